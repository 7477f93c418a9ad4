"""Each result as one flat table, for CSV, xlsx and Parquet."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from typing import TYPE_CHECKING, Any

from sealbook.queries.tables import Table

if TYPE_CHECKING:
    from sealbook.queries.grooving.checking import Check
    from sealbook.queries.grooving.designing import Designs
    from sealbook.queries.grooving.dimensions import Span
    from sealbook.queries.materials import DataSheet
    from sealbook.queries.selection.batch import Batch
    from sealbook.queries.selection.choice import Choice
    from sealbook.queries.sizing.inspection import Inspection

Record = dict[str, object]
_ENDS = ("min", "nominal", "max")


def _cell(value: object) -> object:
    """A list becomes text joined by semicolons, and a part of it its fields joined by spaces."""
    if isinstance(value, tuple):
        return "; ".join(str(_cell(each)) for each in value)
    if is_dataclass(value):
        return " ".join(str(each) for each in vars(value).values() if each is not None)
    return value


def _record(result: Any, *without: str) -> Record:
    return {f.name: _cell(getattr(result, f.name)) for f in fields(result) if f.name not in without}


def _table(records: Iterable[Mapping[str, object]], when_empty: str = "") -> Table:
    rows = list(records)
    columns = tuple(rows[0] if rows else when_empty.split())
    return Table(columns, tuple(tuple(map(row.get, columns)) for row in rows))


def _spread(name: str, span: Span | None, unit: str = "") -> Record:
    return {f"{name}_{end}{unit}": getattr(span, end, None) for end in _ENDS}


def _select(choice: Choice) -> Table:
    return _table(
        (
            _record(entry, "bands", "ratings")
            | {"reasons": " ".join(f"{each.text} [{each.source}]" for each in entry.reasons)}
            | ({"ratings": _cell(entry.ratings)} if entry.bands else {})
            for entry in choice.materials
        ),
        "material verdict",
    )


def _sheet_rows(sheet: DataSheet) -> Iterator[tuple[str, str, object, str]]:
    for compound in sheet.compounds:
        name = compound.name + " (X-ring)" * (compound.profile == "x")
        yield "min_temp_c", name, compound.min_temp_c, compound.source
        yield "max_temp_c", name, compound.max_temp_c, compound.source
    for rated in sheet.properties:
        yield "rating", f"{rated.property} {rated.cure or ''}".strip(), rated.worst, rated.source
    for limit in sheet.limits:
        yield (
            "limit_c",
            " ".join(filter(None, (limit.kind, limit.family, limit.cure))),
            limit.temp_c,
            limit.source,
        )
    for said in sheet.resistance:
        yield "resistance", said.media_group, said.grade, said.source
    for rule in sheet.storage:
        yield "storage", rule.topic, rule.rule, rule.source


def _material(sheets: tuple[DataSheet, ...]) -> Table:
    rows = tuple((sheet.material, *row) for sheet in sheets for row in _sheet_rows(sheet))
    return Table(("material", "section", "item", "value", "source"), rows)


def _inspect(inspection: Inspection) -> Table:
    limits = vars(inspection.limits_mm) | {m.deviation: m.limit_mm for m in inspection.measurements}
    measured = {each.deviation: each for each in inspection.measurements}
    return _table(
        {
            "deviation": name,
            "limit_mm": limit,
            "measured_mm": getattr(measured.get(name), "measured_mm", None),
            "accepted": getattr(measured.get(name), "accepted", None),
            "grade": inspection.grade,
            "verdict": inspection.verdict,
            "source": inspection.source,
        }
        for name, limit in limits.items()
    )


def _check(check: Check) -> Table:
    return _table(
        {"name": found.name, "status": found.status}
        | _spread("value", found.value)
        | _record(found, "value")
        | {"verdict": check.verdict}
        for found in check.checks
    )


def _design(designs: Designs) -> Table:
    sizes = (
        "diameter_mm",
        "depth_mm",
        "width_mm",
        "edge_mm",
        "r1_mm",
        "r2_mm",
        "chamfer_mm",
        "guide",
    )
    return _table(
        (
            {"order": each.order, "verdict": each.check.verdict}
            | {name: getattr(each.ring, name) for name in ("standard", "code", "id_mm", "cord_mm")}
            | {name: getattr(each.groove, name) for name in sizes}
            | {"dimensions": "; ".join(f"{d.name} {d.text}" for d in each.groove.dimensions)}
            | _spread("stretch", each.check.stretch_pct, "_pct")
            | _spread("squeeze", each.check.squeeze_pct, "_pct")
            | _spread("fill", each.check.fill_pct, "_pct")
            | {"notes": _cell(each.notes)}
            for each in designs.designs
        ),
        "order verdict",
    )


def _batch(batch: Batch) -> Table:
    from sealbook.queries.selection.batch import ANSWER_COLUMNS

    # Rows share a few answers, which are slow to hash.
    answers = {id(row.answer): row.answer for row in batch.rows}
    written = {
        key: (answer.best, *(";".join(names) for names in answer[1:4]), answer.error)
        for key, answer in answers.items()
    }

    # Answers from an earlier run give way to the new ones.
    again = batch.columns[-len(ANSWER_COLUMNS) :] == ANSWER_COLUMNS
    width = (
        len(batch.columns) - len(ANSWER_COLUMNS)
        if again
        else max((len(row.cells) for row in batch.rows), default=len(batch.columns))
    )
    blanks = ("",) * width
    rows = ((row.cells + blanks)[:width] + written[id(row.answer)] for row in batch.rows)
    return Table((batch.columns + blanks)[:width] + ANSWER_COLUMNS, rows, "answers", verbatim=width)


_TABULATORS: dict[str, Callable[[Any], Table]] = {
    "select": _select,
    "material": _material,
    "tolerance": lambda found: _table(
        [
            _record(found.ring, "source", "notes", "id_diff_mm", "cord_diff_mm", "od_diff_mm")
            | _record(found, "ring")
        ]
    ),
    "inspect": _inspect,
    "check": _check,
    "design": _design,
    "batch": _batch,
    "conflicts": lambda found: _table(
        (_record(each, "claims") | _record(claim) for each in found for claim in each.claims),
        "topic",
    ),
    "sql": lambda table: table,
}


def tabulate(command: str, result: Any) -> Table:
    if command in _TABULATORS:
        return _TABULATORS[command](result)
    return _table(map(_record, result if isinstance(result, tuple) else [result]), "id")
