"""Freudenberg's brochure: a scan, with tables side by side and some run column by column."""

import re

from sealbook.ingest.extract.pages import Pages, Table, filled_down, table
from sealbook.ingest.extract.ttv import ELASTOMER_COLUMNS

FILE = "freudenberg-o-rings.txt"

_LIMITS = "The values listed"


def extract(pages: Pages) -> dict[str, Table]:
    tables = {"elastomer-properties": _elastomers(pages)}
    tables["static-grooves"] = _grooves(pages, "Groove depth |", "MOUNTING", "depth width chamfer")
    tables["axial-grooves"] = _axial_grooves(pages)
    tables["trapezoid-grooves"] = _grooves(pages, "depth t*", "TECHNICAL", "depth width r2 r1")
    # Of the tolerances in this table's headings, only the drawing's for the width is legible.
    tables["trapezoid-grooves"].insert(1, ["tolerance", "", pages.seek("p£"), "", ""])
    tables["triangular-grooves"] = _grooves(
        pages, "GROOVE DIMENSIONS", "STATIC SEALS", "edge edge_tolerance r2"
    )
    tables["vacuum-grooves"] = _vacuum_grooves(pages)
    for name, end in (("hydraulic", "MOUNTING"), ("pneumatic", "DESIGN GUIDELINES")):
        tables[f"{name}-grooves"] = _grooves(pages, "Groove depth |", end, "depth width chamfer")
    pages.seek("the cord thickness:")
    tables["radii"] = table("cord r1 r2", [line.split() for line in pages.until("* For dynamic")])
    tables["finishes"] = _finishes(pages)
    tables["gaps"] = _gaps(pages)
    return tables


def _elastomers(pages: Pages) -> Table:
    """The left page has the labels and four columns; the right page the other six."""
    pages.seek("Sulfur peroxid")
    left: Table = []
    label = ""
    for line in pages.until("1=verygood"):
        words = line.split()
        if len(words) >= 4 and all(re.fullmatch(r"[-\d—=][-\d*%\"]*", w) for w in words[-4:]):
            own_label = " ".join(word for word in words[:-4] if word.isalpha())
            left.append([own_label or label, *words[-4:]])
        elif "materials" in line:
            left[-1][0] += " " + " ".join(words[:2])
        else:
            label = line
    pages.seek("VMQ HNBR")
    right = [line.split() for line in pages.until("koK")]
    for row in right:
        # The scan dropped FFKM's footnote mark from the steam row, and with it the cell.
        if len(row) == 5:
            row.insert(2, "")
    return table(ELASTOMER_COLUMNS, [a + b for a, b in zip(left, right, strict=True)])


def _side_by_side(lines: Table, width: int) -> Table:
    """The left half's rows, then the right half's. A short row has lost its cord."""
    right = [row[width:] for row in lines if row[width:]]
    return [row[:width] for row in lines] + [[""] * (width - len(row)) + row for row in right]


def _grooves(pages: Pages, start: str, end: str, columns: str) -> Table:
    pages.seek(start)
    lines = [line.split() for line in pages.until(end)]
    return table(f"cord {columns}", _side_by_side(lines, len(columns.split()) + 1))


def _axial_grooves(pages: Pages) -> Table:
    pages.seek("Groove depth Groove width", "d2 ")
    figures = pages.until("For axial installation")
    # The left half runs column by column: what is left of its cords, then 25 depths and widths.
    cords, depths, widths = figures[:-50], figures[-50:-25], figures[-25:]
    cords.insert(cords.index("2,2"), "")
    cords += [""] * (len(depths) - len(cords))
    left = [list(row) for row in zip(cords, depths, widths, strict=True)]
    tolerances = pages.seek("d2 ").split()[1:]
    right = [line.split() for line in pages.until("MOUNTING")]
    return table("cord depth width", [["tolerance", *tolerances], *left, *right])


def _vacuum_grooves(pages: Pages) -> Table:
    pages.seek("deptht")
    first, depths, *lines = (line.split() for line in pages.until("DYNAMIC SEALS"))
    # The first line's two depths have slipped to a line of their own.
    first = [first[0], depths[0], *first[1:5], depths[1], *first[5:]]
    return table("cord depth width r1 r2", _side_by_side([first, *lines], 5))


def _finishes(pages: Pages) -> Table:
    pages.seek("SURFACE FINISHES")
    rows = []
    for line in pages.until(_LIMITS):
        labels = re.findall(r"^([^A-Z]*?) ?([A-Z].*?) *((?:non-)?pulsating)? *<", line)[0]
        figures = re.findall(r"<\S+", line)
        if len(figures) == 2:
            figures.insert(1, "")
        rows.append([*labels, *figures])
    return table("motion surface pressure ra rz rmax", filled_down(rows, 0, 2))


def _gaps(pages: Pages) -> Table:
    """The labels come first, then the figures, whose empty cells are on the left."""
    pages.seek("Sealing gap [g]")
    lines = pages.until(_LIMITS)
    half = len(lines) // 2
    rows = []
    for label, figures in zip(lines[:half], lines[half:], strict=True):
        motion, _, pressure = label.rpartition(" ")
        gaps = figures.split()
        rows.append([motion, pressure, *[""] * (3 - len(gaps)), *gaps])
    return table("motion pressure 70 80 90", filled_down(rows, 0))
