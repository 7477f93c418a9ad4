"""The checks of a groove under its duty: gap, pressure, speed, heat and swell."""

from collections.abc import Iterator
from dataclasses import dataclass

from sealbook.catalog.materials import SILICONES
from sealbook.catalog.units import ROOM_TEMP_C
from sealbook.catalog.vocabulary import MOVING_USES, OUR_READING, Status
from sealbook.queries.grooving import fit_checks, formulas
from sealbook.queries.grooving.conditions import expansions
from sealbook.queries.grooving.dimensions import Span, around
from sealbook.queries.grooving.figures import figures
from sealbook.queries.grooving.fit_checks import Case
from sealbook.queries.grooving.gaps import (
    HARDNESSES,
    AllowedGap,
    o_ring_gaps,
    softest_hardness,
    x_ring_gaps,
)
from sealbook.queries.grooving.limits import Finding, Limit, finding, judged, unassessed
from sealbook.queries.grooving.tables import in_order

GAP = "extrusion gap"
_BACKUPS = "back-up rings (--backup-rings, --backup-thickness)"


@dataclass(frozen=True)
class InService:
    """Squeeze and fill at one end of the temperature range."""

    temp_c: float
    swell_pct: float
    squeeze_pct: Span
    fill_pct: Span | None


def gap(case: Case, value: Span | None) -> Iterator[Finding]:
    duty = case.duty
    if duty.pressure_bar is None and (duty.profile == "o" or not value):
        if duty.kind != "face":
            yield unassessed(GAP, "Needs --pressure and --hardness.", value, "mm")
        return
    if duty.material in SILICONES:
        yield unassessed(GAP, "The gap tables do not hold for silicone.", value, "mm")
    elif duty.profile == "x":
        yield _against_tables(case, value, x_ring_gaps(case.store, duty.use, case.cord.nominal))
    elif duty.hardness is None:
        yield unassessed(GAP, "Needs --hardness.", value, "mm")
    elif duty.hardness < HARDNESSES[0]:
        yield unassessed(GAP, f"The gap tables start at {HARDNESSES[0]} Shore A.", value, "mm")
    else:
        pressure = duty.pressure_bar or 0
        allowed = o_ring_gaps(case.store, duty.use, pressure, duty.hardness, case.cord.nominal)
        yield _against_tables(case, value, allowed)


def _against_tables(case: Case, value: Span | None, allowed: list[AllowedGap]) -> Finding:
    duty = case.duty
    if not allowed:
        return unassessed(GAP, "No guide gives a gap for this cord.", value, "mm")
    chosen = min(allowed, key=lambda each: in_order(duty.guide).index(each.source))
    widest = max(allowed, key=lambda each: each.gap_mm or 0)

    def found(status: Status, detail: str = "") -> Finding:
        return Finding(GAP, status, chosen.source, detail, value, "mm", None, chosen.gap_mm)

    if duty.kind == "face":
        within = f"by no more than {chosen.gap_mm:g} mm" if chosen.gap_mm else "not at all"
        return found(Status.UNASSESSED, f"Under pressure the joint may open {within}.")
    if value and chosen.gap_mm and value.max <= chosen.gap_mm:
        return found(Status.PASS)
    if duty.backup_rings:
        detail = "Back-up rings are the guides' cure here. Ask their maker what gap they bridge."
        return found(Status.UNASSESSED, detail)
    if widest.gap_mm and not value:
        return found(Status.UNASSESSED, f"Needs --{'piston' if duty.kind == 'piston' else 'bore'}.")
    if widest.gap_mm and value and value.max <= widest.gap_mm:
        detail = f"Outside this limit, but within {widest.source}'s ({widest.gap_mm:g} mm)."
        return found(Status.WARN, detail)
    cures = []
    if duty.profile == "o":
        harder = softest_hardness(
            case.store, duty.use, duty.pressure_bar or 0, value.max if value else 0
        )
        cures += [f"a harder compound ({harder} Shore A)"] if harder else []
    if chosen.gap_mm:
        cures.append(
            f"a tighter fit (a clearance of at most {2 * chosen.gap_mm:g} mm on the diameter)"
        )
    cause = "The gap is too wide" if widest.gap_mm else "No table allows a gap at this pressure"
    return found(Status.FAIL, f"{cause}. Use {', or '.join([*cures, _BACKUPS])}.")


def pressure(case: Case) -> Iterator[Finding]:
    duty = case.duty
    if duty.pressure_bar is not None:
        helped = case.limits("pressure_with_backup")
        limits = helped if helped and duty.backup_rings else case.limits("pressure")
        # A rotary limit is not softened by another guide's general one.
        limits = limits[:1] if duty.use == "rotary" else limits
        cure = (
            f"Use {_BACKUPS}." if helped and not duty.backup_rings else "Use another kind of seal."
        )
        yield judged("pressure", around(duty.pressure_bar), limits, "bar", cure)


def speed(case: Case) -> Iterator[Finding]:
    duty = case.duty
    if duty.speed_m_s is None:
        return
    value = around(duty.speed_m_s)
    if duty.use not in MOVING_USES:
        moves = duty.speed_m_s > 0
        detail = f"A {duty.use} groove is not for moving parts. Change --use." if moves else ""
        status = Status.FAIL if moves else Status.PASS
        yield finding("speed", status, Limit(OUR_READING, None, 0), value, "m/s", detail)
    elif limits := case.limits("speed"):
        yield judged("speed", value, limits, "m/s", "Use a lip seal.")
    else:
        like = case.limits("speed", "x")[0]
        detail = (
            "The guides ask O-rings for low speeds, "
            f"and give a figure only for X-rings ({like} m/s)."
        )
        if like.holds(duty.speed_m_s):
            yield unassessed("speed", detail, value, "m/s")
        else:
            yield finding("speed", Status.WARN, like, value, "m/s", detail)


def rotary_duty(case: Case) -> Iterator[Finding]:
    duty = case.duty
    if duty.hardness is None:
        yield unassessed("hardness", "Needs --hardness.")
    else:
        limits = case.limits("hardness")
        yield judged(
            "hardness", around(duty.hardness), limits, "Shore A", "Take a harder compound."
        )
    if duty.temp_c is None:
        yield unassessed("temperature", "Needs --temp.")
    else:
        limit = case.limits("temperature")[0]
        status = Status.PASS if limit.holds(*duty.temp_c) else Status.FAIL
        detail = "Outside the range for a rotary X-ring." if status is Status.FAIL else ""
        value = Span(duty.temp_c[0], sum(duty.temp_c) / 2, duty.temp_c[1])
        yield finding("temperature", status, limit, value, "°C", detail)
    if duty.speed_m_s is None:
        yield unassessed("speed", "Needs --speed.")


def in_service(case: Case, area: Span | None) -> tuple[tuple[InService, ...], list[Finding]]:
    """Both ends of the range. Swell is taken at the hot end and shrinkage at the cold."""
    duty = case.duty
    swell = duty.swell_pct or 0.0
    ring_per_k = duty.ring_expansion
    if ring_per_k is None:
        ring_per_k = expansions(case.store, "ring").get(duty.material or "")
    temps, findings = duty.temp_c, []
    if temps and ring_per_k is None:
        cure = f"No source gives {duty.material}'s" if duty.material else "Needs --material for the"
        findings.append(unassessed("heat", f"{cure} expansion, or give --ring-expansion."))
        temps = None
    if not temps and not swell:
        return (), findings
    cold, hot = temps or (ROOM_TEMP_C, ROOM_TEMP_C)
    ends = []
    for temp_c, swell_pct in dict.fromkeys([(cold, min(swell, 0.0)), (hot, max(swell, 0.0))]):
        if temps or swell_pct:
            # Only ratios count, so the housing's growth is taken off the ring's.
            factor = formulas.growth(ring_per_k or 0, temp_c, swell_pct)
            factor /= formulas.growth(duty.housing_expansion, temp_c)
            ring = (case.ring_id.scaled(factor), case.cord.scaled(factor))
            grown = figures(case.gland, *ring, duty.thinning, area)
            ends.append(InService(temp_c, swell_pct, grown.squeeze, grown.fill))
    return tuple(ends), findings + [each for end in ends for each in _at_end(case, end)]


def _at_end(case: Case, end: InService) -> Iterator[Finding]:
    """The guides' limits are for a new ring at room temperature, so here they only warn."""
    where = f" at {end.temp_c:g} °C" + (f", {end.swell_pct:+g} % swell" if end.swell_pct else "")
    limit = case.limits("squeeze")[0]
    status, detail = Status.PASS, ""
    if end.squeeze_pct.min <= 0:
        status, detail = Status.FAIL, fit_checks.NO_SQUEEZE
    elif not limit.holds(end.squeeze_pct.nominal):
        status, detail = Status.WARN, "In service the nominal squeeze is outside the limit."
    yield finding(fit_checks.SQUEEZE + where, status, limit, end.squeeze_pct, "%", detail)
    if end.fill_pct:
        status, detail = Status.PASS, ""
        if not fit_checks.FULL.holds(end.fill_pct.max):
            tolerated = case.duty.use == "vacuum" and fit_checks.FULL.holds(end.fill_pct.nominal)
            status, detail = Status.WARN if tolerated else Status.FAIL, fit_checks.OVERFILLED
        yield finding(fit_checks.FILL + where, status, fit_checks.FULL, end.fill_pct, "%", detail)
