"""Reading a printed cell. An unknown symbol stops the build."""

import re
from collections.abc import Mapping
from typing import TypeVar

from sealbook.ingest.load.errata import Row

Meaning = TypeVar("Meaning")

#: What the guides and their scans print for "none".
DASHES = ("", "-", "–", "—", "=", "_")

_FIGURE = r"\d+(?:[.,]\d+)?"
# Figures, with the signs of limits, ranges and tolerances between them and a unit or mark after.
_CELL = re.compile(rf"(?:[<>≤ +–—-]*{_FIGURE})+ ?(?:mm|%|\*+)?")


def figures(row: Row, column: str) -> list[float]:
    """Every figure in a cell, without signs; none for a dash or a missing column."""
    cell = row.cells.get(column, "")
    if cell in DASHES:
        return []
    if not _CELL.fullmatch(cell):
        raise row.fault(f'"{cell}" in column {column} holds an unknown symbol')
    return [float(text.replace(",", ".")) for text in re.findall(_FIGURE, cell)]


def first(row: Row, column: str) -> float | None:
    return next(iter(figures(row, column)), None)


def meaning(row: Row, column: str, words: Mapping[str, Meaning]) -> Meaning:
    """What a label means, by the first of `words` (patterns) that it holds."""
    for pattern, meant in words.items():
        if re.search(pattern, row[column], re.IGNORECASE):
            return meant
    raise row.fault(f'the label "{row[column]}" in column {column} is unknown')
