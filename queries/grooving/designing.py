"""`design`: the best standard rings for a bore, a rod or a face, each with its groove."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from math import ceil, inf
from typing import NamedTuple

from sealbook.catalog import units
from sealbook.catalog.errors import InputError, flag
from sealbook.catalog.units import Quantity, optional
from sealbook.catalog.vocabulary import Status, several
from sealbook.queries.grooving import candidates, machining, ranking
from sealbook.queries.grooving.checking import Check, backup_width_mm, check_gland, read_hardware
from sealbook.queries.grooving.compound_choice import Compounding, judge_material, pick_material
from sealbook.queries.grooving.conditions import Conditions, GrooveOptions, parse_conditions
from sealbook.queries.grooving.dimensions import Dimension
from sealbook.queries.grooving.fit_checks import FILL, SQUEEZE, SQUEEZE_EXTREMES
from sealbook.queries.grooving.formulas import thinning_pct
from sealbook.queries.grooving.gaps import HARDNESSES, softest_hardness
from sealbook.queries.grooving.glands import Gland, gland_of
from sealbook.queries.grooving.limits import limits_for
from sealbook.queries.grooving.machining import Cut, Groove
from sealbook.queries.selection.narrowing import Names
from sealbook.queries.sizing import rings
from sealbook.queries.sizing.rings import Ring, Shelf
from sealbook.queries.sizing.tolerances import Tolerance, tolerance
from sealbook.schema.store import Store

DESIGNS = 5
_DIAMETERS = {
    "piston": ("bore",),
    "rod": ("rod",),
    "face": ("groove_outer", "groove_inner", "length"),
}
_CUT_NAMES = ("groove_diameter", "groove_depth", "groove_edge")
# Adjustments come in steps that can be machined: 0.05 mm on a diameter or a width.
_DEPTH_STEP_MM, _WIDTH_STEP_MM = 0.025, 0.05


class DesignOptions(GrooveOptions, total=False):
    """The keyword arguments of `Book.design`. Each is described by `sealbook design --help`."""

    cord: Quantity | None
    standard: Names
    stock: bool
    groove_fit: str | None
    max_width: Quantity | None
    max_depth: Quantity | None
    limit: int | str | None


@dataclass(frozen=True)
class Design:
    """A ring with its groove and the check of the two. `order` is the line to order it by."""

    order: str
    ring: Ring
    groove: Groove
    check: Check
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Designs:
    """The designs that do not fail, best first. If there is none, `nearest` came closest."""

    designs: tuple[Design, ...]
    nearest: Design | None
    notes: tuple[str, ...]


class _Trial(NamedTuple):
    check: Check
    gland: Gland
    cut: Cut | None


class _Workshop:
    """Tries rings in the user's hardware: in the groove that it has, or in one cut for each."""

    def __init__(
        self,
        store: Store,
        duty: Conditions,
        hardware: Mapping[str, Dimension],
        material: Compounding,
        groove_fit: str | None,
    ):
        self.store, self.duty, self.material = store, duty, material
        self._hardware, self._groove_fit = hardware, groove_fit
        self.existing = _has_groove(hardware)
        if self.existing:
            self._gland = gland_of(duty.kind, duty.shape, duty.pressure_from, hardware)
        else:
            self._table = machining.table_for(store, duty)

    def site(self, cord_mm: float) -> tuple[Gland, Cut | None] | None:
        """The gland for a cord, if there can be one."""
        if self.existing:
            return self._gland, None
        cut = machining.cut_for(self._table, cord_mm, self.duty.profile)
        if cut is None:
            return None
        try:
            cut = self._with_allowances(cut, cord_mm)
            return self._machined(cut), cut
        except InputError as error:
            if error.option == "groove_diameter" and self._groove_fit:
                raise
            return None

    def _machined(self, cut: Cut) -> Gland:
        return machining.machine(self.store, self.duty, self._hardware, cut, self._groove_fit)

    def _with_allowances(self, cut: Cut, cord_mm: float) -> Cut:
        duty = self.duty
        if duty.profile == "x" and (duty.swell_pct or 0) > 0:
            allowance = limits_for(self.store, "x", "swell_allowance", (), None)[0]
            more = min(duty.swell_pct or 0, allowance.high or 0)
            note = (
                f"The groove is {more:g} % wider for swell; "
                f"{allowance.source} allows {allowance} %."
            )
            cut = _changed(cut, note, width_mm=round(cut.width_mm * (1 + more / 100), 2))
        if backups := backup_width_mm(self.store, duty, cord_mm):
            note = f"The width takes up {backups:g} mm of back-up rings."
            cut = _changed(cut, note, width_mm=round(cut.width_mm + backups, 4))
        return cut

    def attempt(self, ring: Tolerance, gland: Gland, cut: Cut | None) -> _Trial:
        """The ring in the gland, whose section is adjusted where that mends a fault."""
        trial = _Trial(check_gland(self.store, self.duty, gland, ring, self.material), gland, cut)
        for adjust in (_shallower, _wider):
            if trial.cut and (cut := adjust(trial.check, trial.cut)):
                with suppress(InputError):
                    gland = self._machined(cut)
                    check = check_gland(self.store, self.duty, gland, ring, self.material)
                    if ranking.faults(check) < ranking.faults(trial.check):
                        trial = _Trial(check, gland, cut)
        return trial

    def present(self, trial: _Trial) -> Design:
        check, gland, cut = trial
        name = check.ring.designation + (" X-ring" if self.duty.profile == "x" else "")
        hardness = self.duty.hardness and f"{self.duty.hardness} Shore A"
        order = ", ".join(filter(None, [name, self.material.order or hardness or None]))
        groove = machining.describe(self.store, self.duty, gland, check.ring.cord_mm, cut)
        return Design(order, check.ring, groove, check, cut.notes if cut else ())


def _changed(cut: Cut, note: str, *, depth_mm: float = 0, width_mm: float = 0) -> Cut:
    return Cut(cut.row, depth_mm or cut.depth_mm, width_mm or cut.width_mm, (*cut.notes, note))


def _shallower(check: Check, cut: Cut) -> Cut | None:
    """Give back the squeeze that thinning took, as far as the limits ask for it."""
    if not check.stretch_pct or check.duty.shape == "triangular":
        return None
    lacking_pct = max(
        found.limit_min - (found.value.nominal if found.name == SQUEEZE else found.value.min)
        for found in check.checks
        if found.name in (SQUEEZE, SQUEEZE_EXTREMES) and found.value and found.limit_min
    )
    taken_mm = cut.depth_mm * thinning_pct(check.stretch_pct.max, check.duty.thinning) / 100
    if lacking_pct <= 0 or not taken_mm:
        return None
    # Half a per cent more, because a larger groove diameter stretches the ring again.
    wanted_mm = min((lacking_pct + 0.5) / 100 * check.ring.cord_mm, taken_mm)
    depth_mm = round(cut.depth_mm - ceil(wanted_mm / _DEPTH_STEP_MM) * _DEPTH_STEP_MM, 4)
    note = (
        f"Stretch thins the cord, so the depth is adjusted from {cut.depth_mm:g} to {depth_mm:g} "
        "mm."
    )
    return _changed(cut, note, depth_mm=depth_mm) if depth_mm > 0 else None


def _wider(check: Check, cut: Cut) -> Cut | None:
    """Widen a groove that the ring would fill too far, new or in service."""
    factor = max(
        (
            found.value.max / found.limit_max
            for found in check.checks
            if found.name.startswith(FILL) and found.value and found.limit_max
        ),
        default=1,
    )
    if factor <= 1 or check.duty.shape != "rectangular":
        return None
    more_mm = (cut.width_mm - check.duty.backup_width_mm) * (factor - 1)
    width_mm = round(cut.width_mm + ceil(more_mm / _WIDTH_STEP_MM) * _WIDTH_STEP_MM, 4)
    note = (
        f"To leave the ring room, the width is adjusted from {cut.width_mm:g} to {width_mm:g} mm."
    )
    return _changed(cut, note, width_mm=width_mm)


def _has_groove(hardware: Mapping[str, object]) -> bool:
    return any(hardware.get(name) is not None for name in _CUT_NAMES)


def _hardware(store: Store, duty: Conditions, options: DesignOptions) -> dict[str, Dimension]:
    if _has_groove(options):
        return read_hardware(store, duty, options)
    given = read_hardware(store, duty, options, machining.FITS)
    names = _DIAMETERS[duty.kind]
    if sum(name in given for name in names) != 1:
        raise InputError(
            f"a {duty.kind} design starts from one size: {' or '.join(map(flag, names))}. "
            "For a groove that exists, give its diameter or its depth too.",
            names[0],
        )
    if "groove_width" in given:
        message = (
            "--groove-width is for a groove that exists. For the space available, use --max-width."
        )
        raise InputError(message, "groove_width")
    return machining.completed(store, duty.kind, given)


def _with_hardness(store: Store, duty: Conditions, hardware: Mapping[str, Dimension]) -> Conditions:
    """The softest compound that the gap and the use allow."""
    if duty.hardness is None and duty.use == "rotary":
        return duty._replace(
            hardness=int(limits_for(store, "x", "hardness", duty.uses, None)[0].low or 0)
        )
    if duty.hardness is not None or duty.pressure_bar is None:
        return duty
    shaft = hardware.get("piston") or hardware.get("rod")
    gap_mm = (hardware["bore"].max_mm - shaft.min_mm) / 2 if shaft and "bore" in hardware else 0
    softest = softest_hardness(store, duty.use, duty.pressure_bar, round(gap_mm, 6))
    return duty._replace(
        hardness=HARDNESSES[0] if duty.profile == "x" else softest or HARDNESSES[-1]
    )


def design(store: Store, kind: str, options: DesignOptions) -> Designs:
    duty = parse_conditions(store, kind, options)
    hardware = _hardware(store, duty, options)
    duty = _with_hardness(store, duty, hardware)
    if duty.media and not duty.material:
        material, why_not = pick_material(store, duty)
        if material is None:
            return Designs((), None, (why_not,))
        duty = duty._replace(material=material)
    shop = _Workshop(store, duty, hardware, judge_material(store, duty), options.get("groove_fit"))
    typed_limit = options.get("limit")
    limit = DESIGNS if typed_limit is None else units.parse_count(typed_limit, "limit", 1, 100)
    trials = list(_trials(shop, options, nearest=False))
    sound = [trial for trial in trials if trial.check.verdict is not Status.FAIL]
    max_width = optional(units.parse_mm, options.get("max_width"), "max_width") or inf
    max_depth = optional(units.parse_mm, options.get("max_depth"), "max_depth") or inf
    fitting = [t for t in sound if _space(t)[0] <= max_width and _space(t)[1] <= max_depth]
    if fitting:
        fitting.sort(key=lambda trial: ranking.rank(trial.check))
        return Designs(tuple(map(shop.present, fitting[:limit])), None, tuple(_notes(shop)))
    if sound:
        smallest = min(sound, key=_space)
        width, depth = _space(smallest)
        why_not = (
            f"The smallest sound groove is {width:g} mm wide and {depth:g} mm deep, "
            "which is more than the space given."
        )
        return Designs((), shop.present(smallest), (why_not,))
    return _nothing_fits(shop, trials or list(_trials(shop, options, nearest=True)))


def _space(trial: _Trial) -> tuple[float, float]:
    if trial.cut:
        return trial.cut.width_mm, trial.cut.depth_mm
    return trial.gland.width.min if trial.gland.width else 0, trial.gland.basic_depth_mm


def _trials(shop: _Workshop, options: DesignOptions, *, nearest: bool) -> Iterator[_Trial]:
    """The rings that may fit; or, failing any, the `nearest` of each cord."""
    store, duty = shop.store, shop.duty
    if (typed := options.get("ring")) is not None:
        named = tolerance(store, str(typed), duty.tolerance_class)
        if site := shop.site(named.ring.cord_mm):
            yield shop.attempt(named, *site)
        return
    shelf, metric = _shelf(store, options)
    for cord_mm in _cords(shop, options, shelf, metric):
        if not (site := shop.site(cord_mm)):
            continue
        window = candidates.id_window(store, duty, site[0], cord_mm)
        if nearest:
            found = (
                [candidates.nearest_ring(store, duty, cord_mm, window[1], shelf)] if shelf else []
            )
        else:
            found = [
                *candidates.rings_near(
                    store, duty, cord_mm, window, shelf, metric, every=shop.existing
                )
            ]
        for ring in found:
            if ring and ring.id_tol_mm is not None and ring.cord_tol_mm is not None:
                yield shop.attempt(ring, *site)


def _shelf(store: Store, options: DesignOptions) -> tuple[Shelf | None, bool]:
    """The lists to draw on, if any, and whether whole-millimetre rings are wanted."""
    named = several(options.get("standard"))
    lists = tuple(name for name in named if name.strip().casefold() != candidates.METRIC)
    metric, stock = len(lists) < len(named), bool(options.get("stock"))
    return rings.parse_shelf(store, lists, stock) if lists or stock or not metric else None, metric


def _cords(
    shop: _Workshop, options: DesignOptions, shelf: Shelf | None, metric: bool
) -> list[float]:
    cords = candidates.cords_mm(shop.store, shelf, metric)
    if shop.duty.profile == "x":
        table = machining.table_for(shop.store, shop.duty._replace(guide=None))
        cords = [cord for cord in cords if machining.cut_for(table, cord, "x")]
    if (typed := options.get("cord")) is None:
        return cords
    wanted = rings.parse_cord(typed)[0]
    if same := [cord for cord in cords if abs(cord - wanted) <= rings.SAME_SIZE_MM]:
        return same
    near = [f"{cord:g}" for cord in sorted(sorted(cords, key=lambda cord: abs(cord - wanted))[:2])]
    raise InputError(
        f"no such ring has a cord of {wanted:g} mm. Nearest: {' and '.join(near)}.", "cord", near
    )


def _nothing_fits(shop: _Workshop, trials: list[_Trial]) -> Designs:
    if not trials:
        why_not = (
            "No ring that was asked for has a groove in the guide's table that this hardware can "
            "take."
        )
        return Designs((), None, (why_not,))
    nearest = shop.present(min(trials, key=lambda trial: ranking.shortfall(trial.check)))
    failed = [f"{f.name} ({f.detail})" for f in nearest.check.checks if f.status is Status.FAIL]
    why_not = (
        f"Nothing fits. {nearest.ring.designation} came nearest, but fails on: {'; '.join(failed)}"
    )
    return Designs((), nearest, (why_not,))


def _notes(shop: _Workshop) -> Iterator[str]:
    duty = shop.duty
    if not shop.existing:
        yield "A diameter typed without a tolerance gets the usual fit, as shown."
    if duty.profile == "x":
        yield "The lists are of O-rings. Ask whether the size is made as an X-ring."
    if duty.use == "rotary":
        yield "The shaft needs good bearings and lubrication, and must be smoother than the groove."
    if duty.shape == "trapezoid":
        yield "The guides' text does not give the flank angle. Take it from the cutter's maker."
    if duty.use == "vacuum":
        yield "For vacuum the guides advise FKM, vacuum grease and finer surfaces than shown."
