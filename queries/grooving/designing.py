"""`design`: the best standard rings for a bore, a rod or a face, each with its groove."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import inf

from sealbook.catalog import units
from sealbook.catalog.errors import InputError, flag
from sealbook.catalog.units import Quantity, optional
from sealbook.catalog.vocabulary import Names, Status, several
from sealbook.queries.grooving import candidates, machining, ranking
from sealbook.queries.grooving.checking import Check, read_hardware
from sealbook.queries.grooving.compound_choice import judge_material, pick_material
from sealbook.queries.grooving.conditions import Conditions, GrooveOptions, parse_conditions
from sealbook.queries.grooving.dimensions import Dimension
from sealbook.queries.grooving.fitting import Fitter, Trial, has_groove
from sealbook.queries.grooving.gaps import HARDNESSES, softest_hardness
from sealbook.queries.grooving.limits import limits_for
from sealbook.queries.grooving.machining import Groove
from sealbook.queries.sizing import rings
from sealbook.queries.sizing.rings import Ring, Shelf
from sealbook.queries.sizing.tolerances import tolerance
from sealbook.schema.store import Store

DESIGNS, MOST_DESIGNS = 5, 100
_DIAMETERS = {
    "piston": ("bore",),
    "rod": ("rod",),
    "face": ("groove_outer", "groove_inner", "length"),
}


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


def _hardware(store: Store, duty: Conditions, options: DesignOptions) -> dict[str, Dimension]:
    if has_groove(options):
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
    fitter = Fitter(store, duty, hardware, judge_material(store, duty), options.get("groove_fit"))
    limit = MOST_DESIGNS if fitter.existing else DESIGNS
    if (typed_limit := options.get("limit")) is not None:
        limit = units.parse_count(typed_limit, "limit", 1, MOST_DESIGNS)
    trials = list(_trials(fitter, options, nearest=False))
    sound = [trial for trial in trials if trial.check.verdict is not Status.FAIL]
    max_width = optional(units.parse_mm, options.get("max_width"), "max_width") or inf
    max_depth = optional(units.parse_mm, options.get("max_depth"), "max_depth") or inf
    fitting = [t for t in sound if _space(t)[0] <= max_width and _space(t)[1] <= max_depth]
    if fitting:
        fitting.sort(key=lambda trial: ranking.rank(trial.check))
        return Designs(
            tuple(_present(fitter, each) for each in fitting[:limit]), None, tuple(_notes(fitter))
        )
    if sound:
        smallest = min(sound, key=_space)
        width, depth = _space(smallest)
        why_not = (
            f"The smallest sound groove is {width:g} mm wide and {depth:g} mm deep, "
            "which is more than the space given."
        )
        return Designs((), _present(fitter, smallest), (why_not,))
    return _nothing_fits(fitter, trials or list(_trials(fitter, options, nearest=True)))


def _present(fitter: Fitter, trial: Trial) -> Design:
    duty, (check, gland, cut) = fitter.duty, trial
    name = check.ring.designation + (" X-ring" if duty.profile == "x" else "")
    hardness = f"{duty.hardness} Shore A" if duty.hardness else None
    order = ", ".join(filter(None, [name, fitter.material.order or hardness]))
    groove = machining.describe(fitter.store, duty, gland, check.ring.cord_mm, cut)
    return Design(order, check.ring, groove, check, cut.notes if cut else ())


def _space(trial: Trial) -> tuple[float, float]:
    if trial.cut:
        return trial.cut.width_mm, trial.cut.depth_mm
    return trial.gland.width.min if trial.gland.width else 0, trial.gland.basic_depth_mm


def _trials(fitter: Fitter, options: DesignOptions, *, nearest: bool) -> Iterator[Trial]:
    """The rings that may fit; or, failing any, the `nearest` of each cord."""
    store, duty = fitter.store, fitter.duty
    if (typed := options.get("ring")) is not None:
        named = tolerance(store, str(typed), duty.tolerance_class)
        if site := fitter.site(named.ring.cord_mm):
            yield fitter.attempt(named, *site)
        return
    shelf, metric = _shelf(store, options)
    for cord_mm in _cords(fitter, options, shelf, metric):
        if not (site := fitter.site(cord_mm)):
            continue
        window = candidates.id_window(store, duty, site[0], cord_mm)
        if nearest:
            found = (
                [candidates.nearest_ring(store, duty, cord_mm, window[1], shelf)] if shelf else []
            )
        else:
            found = [
                *candidates.rings_near(
                    store, duty, cord_mm, window, shelf, metric, every=fitter.existing
                )
            ]
        for ring in found:
            if ring and ring.id_tol_mm is not None and ring.cord_tol_mm is not None:
                yield fitter.attempt(ring, *site)


def _shelf(store: Store, options: DesignOptions) -> tuple[Shelf | None, bool]:
    """The lists to draw on, if any, and whether whole-millimetre rings are wanted."""
    named = several(options.get("standard"))
    lists = tuple(name for name in named if name.strip().casefold() != candidates.METRIC)
    metric, stock = len(lists) < len(named), bool(options.get("stock"))
    return rings.parse_shelf(store, lists, stock) if lists or stock or not metric else None, metric


def _cords(
    fitter: Fitter, options: DesignOptions, shelf: Shelf | None, metric: bool
) -> list[float]:
    cords = candidates.cords_mm(fitter.store, shelf, metric)
    if fitter.duty.profile == "x":
        table = machining.table_for(fitter.store, fitter.duty._replace(guide=None))
        cords = [cord for cord in cords if machining.cut_for(table, cord, "x")]
    if (typed := options.get("cord")) is None:
        return cords
    wanted = rings.parse_cord(typed)
    if same := [cord for cord in cords if abs(cord - wanted) <= rings.SAME_SIZE_MM]:
        return same
    near = [f"{cord:g}" for cord in sorted(sorted(cords, key=lambda cord: abs(cord - wanted))[:2])]
    raise InputError(
        f"no such ring has a cord of {wanted:g} mm. Nearest: {' and '.join(near)}.", "cord", near
    )


def _nothing_fits(fitter: Fitter, trials: list[Trial]) -> Designs:
    if not trials:
        why_not = (
            "No ring that was asked for has a groove in the guide's table that this hardware can "
            "take."
        )
        return Designs((), None, (why_not,))
    nearest = _present(fitter, min(trials, key=lambda trial: ranking.shortfall(trial.check)))
    failed = [
        f"{f.name.capitalize()}: {f.detail}"
        for f in nearest.check.checks
        if f.status is Status.FAIL
    ]
    why_not = (
        f"Nothing fits. {nearest.ring.designation} came nearest, but fails. {' '.join(failed)}"
    )
    return Designs((), nearest, (why_not,))


def _notes(fitter: Fitter) -> Iterator[str]:
    duty = fitter.duty
    if not fitter.existing and "length" not in fitter.hardware:
        yield "A diameter typed without a tolerance gets the usual fit, as shown."
    if duty.profile == "x":
        yield "The lists are of O-rings. Ask whether the size is made as an X-ring."
    if duty.use == "rotary":
        yield "The shaft needs good bearings and lubrication, and must be smoother than the groove."
    if duty.shape == "trapezoid":
        yield "The guides' text does not give the flank angle. Take it from the cutter's maker."
    if duty.use == "vacuum":
        yield "For vacuum the guides advise FKM, vacuum grease and finer surfaces than shown."
