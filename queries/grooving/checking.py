"""`check`: a ring in a groove, against every limit that the inputs allow."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from sealbook.catalog.errors import InputError, flag
from sealbook.catalog.vocabulary import Status
from sealbook.queries.grooving import duty_checks, fit_checks
from sealbook.queries.grooving.compound_choice import Compounding, judge_material
from sealbook.queries.grooving.conditions import Conditions, GrooveOptions, parse_conditions
from sealbook.queries.grooving.dimensions import Dimension, Span, around, read_dimension
from sealbook.queries.grooving.duty_checks import InService
from sealbook.queries.grooving.figures import (
    OffCentre,
    figures,
    free_area,
    off_centre,
    stretch_over,
)
from sealbook.queries.grooving.fit_checks import Case
from sealbook.queries.grooving.glands import DIMENSIONS, Gland, gland_of
from sealbook.queries.grooving.limits import Finding
from sealbook.queries.grooving.tables import groove_tables, rows_for
from sealbook.queries.sizing.rings import Ring
from sealbook.queries.sizing.tolerances import Tolerance, tolerance
from sealbook.schema.store import Store

#: From best to worst, of the statuses that make a verdict.
SEVERITY = (Status.PASS, Status.WARN, Status.FAIL)


@dataclass(frozen=True)
class Duty:
    """The duty as it was understood."""

    kind: str
    use: str
    profile: str
    shape: str
    pressure_from: str | None
    thinning: str
    pressure_bar: float | None
    hardness_shore_a: int | None
    speed_m_s: float | None
    media: tuple[str, ...]
    min_temp_c: float | None
    max_temp_c: float | None
    compound: str | None
    housing: str | None
    swell_pct: float | None
    backup_rings: int
    backup_width_mm: float


@dataclass(frozen=True)
class Check:
    """A ring in a groove. The figures are for concentric parts; None where one does not apply.

    The verdict is the worst status of the checks that could be made.
    """

    verdict: Status
    stretch_pct: Span | None
    squeeze_pct: Span
    fill_pct: Span | None
    od_compression_pct: Span | None
    radial_gap_mm: Span | None
    assembly_stretch_pct: Span | None
    depth_mm: Span
    width_mm: Span | None
    off_centre: OffCentre | None
    in_service: tuple[InService, ...]
    checks: tuple[Finding, ...]
    unassessed: tuple[str, ...]
    ring: Ring
    dimensions: tuple[Dimension, ...]
    duty: Duty
    notes: tuple[str, ...]


def check(store: Store, kind: str, options: GrooveOptions) -> Check:
    duty = parse_conditions(store, kind, options)
    typed_ring = options.get("ring")
    if typed_ring is None:
        raise InputError("a check needs --ring, such as 214 or 25x3.", "ring")
    ring = tolerance(store, str(typed_ring), duty.tolerance_class)
    gland = gland_of(duty.kind, duty.shape, duty.pressure_from, read_hardware(store, duty, options))
    return check_gland(store, duty, gland, ring, judge_material(store, duty))


def read_hardware(
    store: Store,
    duty: Conditions,
    options: Mapping[str, Any],
    fits: Mapping[str, str] | None = None,
) -> dict[str, Dimension]:
    """The typed dimensions. One without a tolerance takes its entry in `fits`, or is exact."""
    names = DIMENSIONS[duty.kind]
    for name in (name for of_kind in DIMENSIONS.values() for name in of_kind if name not in names):
        if options.get(name) is not None:
            takes = ", ".join(map(flag, names))
            raise InputError(f"a {duty.kind} seal has no {flag(name)}. It takes {takes}.", name)
    return {
        name: read_dimension(store, name, options[name], hole, (fits or {}).get(name))
        for name, hole in names.items()
        if options.get(name) is not None
    }


def backup_width_mm(store: Store, duty: Conditions, cord_mm: float) -> float:
    """What the back-up rings take of the groove's width."""
    if not duty.backup_rings or duty.backup_thickness_mm:
        return duty.backup_rings * (duty.backup_thickness_mm or 0)
    for table in groove_tables(store, duty.profile, duty.table_use).values():
        for row in rows_for(table, cord_mm)[-1:]:
            if wider := (row.width_1_backup_mm, row.width_2_backups_mm)[duty.backup_rings - 1]:
                return round(wider - (row.width_mm or 0), 6)
    message = "no guide gives back-up rings for this groove. Give --backup-thickness."
    raise InputError(message, "backup_thickness")


def _ring_spans(ring: Tolerance) -> tuple[Span, Span]:
    id_tol, cord_tol = ring.id_tol_mm, ring.cord_tol_mm
    id_mm, cord_mm = ring.ring.id_mm, ring.ring.cord_mm
    if id_tol is None or cord_tol is None or id_tol >= id_mm or cord_tol >= cord_mm:
        cause = " ".join(ring.notes[-1:]) if None in (id_tol, cord_tol) else "They exceed its size."
        raise InputError(
            f"the ring has no usable tolerances. {cause} "
            f"Type them, as in {id_mm:g}±{id_mm / 100:.2g}x{cord_mm:g}±{cord_mm / 40:.2g}.",
            "ring",
        )
    return around(id_mm, id_tol), around(cord_mm, cord_tol)


def check_gland(
    store: Store, duty: Conditions, gland: Gland, ring: Tolerance, material: Compounding
) -> Check:
    ring_id, cord = _ring_spans(ring)
    backups_mm = backup_width_mm(store, duty, cord.nominal)
    if gland.width and backups_mm >= gland.width.min:
        message = f"impossible geometry: back-up rings of {backups_mm:g} mm fill the whole groove."
        raise InputError(f"{message} Widen it by their thickness.", "groove_width")
    area = free_area(gland, backups_mm) if duty.profile == "o" else None
    found = figures(gland, ring_id, cord, duty.thinning, area)
    case = Case(store, duty, gland, ring_id, cord, found)
    gap = gland.clearance.scaled(0.5).rounded() if gland.clearance else None
    assembly = None
    if gland.kind == "piston":
        land = gland.dimensions.get("piston") or gland.dimensions["bore"]
        assembly = stretch_over(land.span, ring_id).rounded()
    worst = off_centre(gland, found.cord)
    ends, service_findings = duty_checks.in_service(case, area)
    findings = (
        *_fit_findings(case),
        *fit_checks.assembly(case, assembly),
        *fit_checks.off_centre(worst),
        *_duty_findings(case, gap),
        *service_findings,
        *material.findings,
    )
    statuses = {finding.status for finding in findings}
    return Check(
        next(status for status in reversed(SEVERITY) if status in statuses),
        found.stretch,
        found.squeeze,
        found.fill,
        found.od_compression,
        gap,
        assembly,
        gland.depth.rounded(),
        gland.width and gland.width.rounded(),
        worst,
        ends,
        findings,
        tuple([finding.name for finding in findings if finding.status is Status.UNASSESSED]),
        ring.ring,
        tuple(gland.dimensions.values()),
        _understood(duty, material, backups_mm),
        (*_assumptions(gland, ring), *duty.assumptions, *material.notes),
    )


def _fit_findings(case: Case) -> Iterator[Finding]:
    if case.duty.use == "rotary":
        yield from fit_checks.rotary_fit(case)
    else:
        yield from fit_checks.stretch(case)
        yield from fit_checks.od_compression(case)
    yield from fit_checks.squeeze(case)
    yield from fit_checks.fill(case)
    yield from fit_checks.shape(case)


def _duty_findings(case: Case, gap: Span | None) -> Iterator[Finding]:
    yield from duty_checks.gap(case, gap)
    yield from duty_checks.pressure(case)
    yield from duty_checks.speed(case)
    if case.duty.use == "rotary":
        yield from duty_checks.rotary_duty(case)


def _assumptions(gland: Gland, ring: Tolerance) -> Iterator[str]:
    yield f"Ring tolerances: ±{ring.id_tol_mm:g} and ±{ring.cord_tol_mm:g} mm ({ring.basis})."
    yield from ring.notes
    yield from ring.ring.notes
    if exact := [flag(name) for name, each in gland.dimensions.items() if not each.tolerance]:
        yield f"Taken as exact, for want of a tolerance: {', '.join(exact)}."


def _understood(duty: Conditions, material: Compounding, backups_mm: float) -> Duty:
    return Duty(
        duty.kind,
        duty.use,
        duty.profile,
        duty.shape,
        duty.pressure_from,
        duty.thinning,
        duty.pressure_bar,
        duty.hardness,
        duty.speed_m_s,
        duty.media,
        duty.temp_c[0] if duty.temp_c else None,
        duty.temp_c[1] if duty.temp_c else None,
        material.order,
        duty.housing if duty.temp_c else None,
        duty.swell_pct,
        duty.backup_rings,
        backups_mm,
    )
