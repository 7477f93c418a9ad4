"""The checks of how a ring fits its groove: stretch, compression, squeeze and fill."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from sealbook.catalog.vocabulary import OUR_READING, Status
from sealbook.queries.grooving.conditions import Conditions
from sealbook.queries.grooving.dimensions import Span, around
from sealbook.queries.grooving.figures import Figures, OffCentre
from sealbook.queries.grooving.formulas import triangle_depth_mm
from sealbook.queries.grooving.glands import Gland
from sealbook.queries.grooving.limits import (
    Finding,
    Limit,
    finding,
    judged,
    limits_for,
    squeeze_bands,
    standing,
    unassessed,
)
from sealbook.queries.grooving.tables import groove_tables, rows_for
from sealbook.schema.store import Store

STRETCH, COMPRESSION, SQUEEZE, FILL = "stretch", "od compression", "squeeze", "fill"
SQUEEZE_EXTREMES = "squeeze extremes"
NO_SQUEEZE = "No squeeze is left at the minimum, so it can leak."
OVERFILLED = "At the maximum the ring is larger than its groove."
FULL = Limit(OUR_READING, None, 100)

# The guides' depths carry a tolerance of +0.05.
_OWN_DEPTH_MM = 0.051


class Case(NamedTuple):
    """A ring in a gland under a duty."""

    store: Store
    duty: Conditions
    gland: Gland
    ring_id: Span
    cord: Span
    figures: Figures

    def limits(self, quantity: str, profile: str | None = None) -> tuple[Limit, ...]:
        duty = self.duty
        return limits_for(self.store, profile or duty.profile, quantity, duty.uses, duty.guide)


def stretch(case: Case) -> Iterator[Finding]:
    value, gland = case.figures.stretch, case.gland
    seated = gland.kind != "rod" and not gland.pushed_outward
    if not value:
        if seated:
            yield unassessed(STRETCH, "Needs --groove-inner or --groove-width.")
        return
    limits = case.limits("stretch")
    found = judged(STRETCH, value, limits, "%", "Take a larger ring.")
    if seated:
        found = _on_its_wall(found, value, case.limits("compression"), "large for its seat")
    yield found


def od_compression(case: Case) -> Iterator[Finding]:
    value, gland = case.figures.od_compression, case.gland
    if value:
        found = judged(COMPRESSION, value, case.limits("compression"), "%", "Take a smaller ring.")
        if gland.kind == "face":
            found = _on_its_wall(
                found, value, case.limits("stretch"), "small to lie against the outer wall"
            )
        yield found
    elif gland.pushed_outward:
        yield unassessed(COMPRESSION, "Needs --groove-outer or --groove-width.")


def _on_its_wall(found: Finding, value: Span, opposite: tuple[Limit, ...], too: str) -> Finding:
    """A ring off its wall is forced onto it, so the opposite limit says how far off it may be."""
    if value.nominal >= 0:
        loose = "At the minimum the ring lies just off its wall." if value.min < 0 else ""
        return replace(found, limit_min=0, detail=found.detail or loose)
    bearable = any(limit.holds(-value.nominal) for limit in opposite)
    status = Status.WARN if bearable else Status.FAIL
    return replace(
        found, status=status, limit_min=0, detail=f"The ring is {'a little ' * bearable}too {too}."
    )


def squeeze(case: Case) -> Iterator[Finding]:
    value, duty, limits = case.figures.squeeze, case.duty, case.limits("squeeze")
    bands = []
    if duty.profile == "o":
        bands = squeeze_bands(case.store, duty.table_use, case.cord.nominal)
    band = next((band for band in bands if band.holds(value.min, value.max)), None)
    # Where a band exists for this cord, the extremes are its to judge.
    status, detail = standing(value, limits, "%", extremes=not bands)
    if value.min <= 0:
        status, detail = Status.FAIL, f"{NO_SQUEEZE} Make the groove shallower."
    elif status is Status.FAIL and band:
        status, detail = Status.WARN, f"Outside the guides' limit, but within {band.source}'s band."
    elif status is Status.FAIL and (guide := _guide_with_this_groove(case)):
        status, detail = (
            Status.WARN,
            f"Outside the guides' limit, but this is {guide}'s own groove.",
        )
    elif status is Status.FAIL:
        low = value.nominal < (limits[0].low or 0)
        detail += f" Make the groove {'shallower' if low else 'deeper'}."
    yield finding(SQUEEZE, status, limits[0], value, "%", detail)
    if band:
        yield finding(SQUEEZE_EXTREMES, Status.PASS, band, value, "%")
    elif bands:
        yield _outside_the_bands(value, bands, limits)


def _outside_the_bands(value: Span, bands: list[Limit], limits: tuple[Limit, ...]) -> Finding:
    nearest = min(
        bands, key=lambda band: max((band.low or 0) - value.min, value.max - (band.high or 0))
    )
    if all(any(limit.holds(end) for limit in (*bands, *limits)) for end in (value.min, value.max)):
        detail = "No one band holds both extremes, but each is within some source's limit."
        return finding(SQUEEZE_EXTREMES, Status.WARN, nearest, value, "%", detail)
    detail = "Outside every band for this cord. Change the depth, or tighten the tolerances."
    return finding(SQUEEZE_EXTREMES, Status.FAIL, nearest, value, "%", detail)


def _guide_with_this_groove(case: Case) -> str | None:
    for guide, table in groove_tables(case.store, case.duty.profile, case.duty.table_use).items():
        rows = rows_for(table, case.cord.nominal)
        if len(rows) == 1:
            depth = rows[0].depth_mm or triangle_depth_mm(rows[0].edge_mm or 0)
            if abs(depth - case.gland.basic_depth_mm) <= _OWN_DEPTH_MM:
                return guide
    return None


def fill(case: Case) -> Iterator[Finding]:
    value, duty = case.figures.fill, case.duty
    if duty.profile == "x":
        allowance = case.limits("swell_allowance")[0]
        yield unassessed(
            FILL,
            "No source gives the area of an X-ring's section. Where it will swell, "
            f"{allowance.source} lets the groove be enlarged by {allowance} %.",
        )
    elif duty.shape == "trapezoid":
        yield unassessed(FILL, "The guides' text does not give the angle of the flanks.")
    elif not value:
        yield unassessed(FILL, "Needs --groove-width.")
    else:
        limit = FULL if duty.shape == "triangular" else case.limits("fill")[0]
        status, detail = _fill_standing(value, limit, duty.use == "vacuum")
        yield finding(FILL, status, limit, value, "%", detail)


def _fill_standing(value: Span, limit: Limit, vacuum: bool) -> tuple[Status, str]:
    # A vacuum groove is meant to be nearly full, and the guides' own pass 100 % at the maximum.
    if not FULL.holds(value.nominal if vacuum else value.max):
        return Status.FAIL, f"{OVERFILLED} Widen the groove."
    if limit.low is not None and value.nominal < limit.low:
        return Status.WARN, "The groove is roomier than advised, so the ring can move in it."
    status, detail = standing(value, (limit._replace(low=None),), "%")
    return status, f"{detail} Widen the groove." if status is Status.FAIL else detail


def assembly(case: Case, value: Span | None) -> Iterator[Finding]:
    """Only one guide gives a figure, which sound small pistons exceed, so beyond it warns."""
    if value:
        limit = case.limits("assembly_stretch", "o")[0]
        status, detail = Status.PASS, ""
        if not limit.holds(value.nominal):
            status = Status.WARN
            detail = "Warm the ring and use a sleeve, or take a thinner cord or a split piston."
        yield finding("assembly stretch", status, limit, value, "%", detail)


def off_centre(worst: OffCentre | None) -> Iterator[Finding]:
    if worst and worst.squeeze_min_pct <= 0:
        detail = "Pushed to one side, the part leaves the ring no squeeze. Guide it."
        value, limit = around(worst.squeeze_min_pct), Limit(OUR_READING, 0, None)
        yield finding("off-centre squeeze", Status.WARN, limit, value, "%", detail)


def rotary_fit(case: Case) -> Iterator[Finding]:
    """A rotary X-ring is larger than its shaft by design: stretched rubber tightens as it warms."""
    shaft = case.gland.dimensions["rod"].span
    oversize = Span(
        100 * (case.ring_id.min / shaft.max - 1),
        100 * (case.ring_id.nominal / shaft.nominal - 1),
        100 * (case.ring_id.max / shaft.min - 1),
    ).rounded()
    found = judged("oversize", oversize, case.limits("oversize"), "%", "Take another ring.")
    if oversize.min < 0:
        found = replace(found, status=Status.FAIL, detail="A rotary ring must never be stretched.")
    yield found
    small = case.limits("small_shaft")[0].holds(case.gland.dimensions["rod"].basic_mm)
    limits = case.limits("small_shaft_cord" if small else "large_shaft_cord")
    found = judged("cord", around(case.cord.nominal), limits, "mm", "Take another cord.")
    if small and case.cord.nominal < (limits[0].low or 0):
        found = replace(found, status=Status.WARN, detail="Thinner than the cords that are named.")
    yield found


def shape(case: Case) -> Iterator[Finding]:
    if case.duty.shape != "rectangular":
        limits = case.limits("cord", "o")
        enough = limits[0].holds(case.cord.nominal)
        detail = "" if enough else f"A {case.duty.shape} groove is advised only for thicker cords."
        status = Status.PASS if enough else Status.WARN
        yield finding("cord", status, limits[0], around(case.cord.nominal), "mm", detail)
