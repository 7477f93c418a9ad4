"""The German note, whose tables are in Markdown."""

import re

from sealbook.ingest.extract.pages import Pages, Table, table

FILE = "technical-note-de.txt"


def extract(pages: Pages) -> dict[str, Table]:
    tables = {}
    cords, (pressure_heading, *_), *gaps = _rows(pages, "| O-Ring Härte 70")
    unit = re.findall(r"\((.+)\)", pressure_heading)[0]
    columns = " ".join(cord.replace(" ", "") for cord in cords[1:])
    tables["gaps"] = table(f"pressure unit {columns}", [[row[0], unit, *row[1:]] for row in gaps])
    tables["radii"] = table("cord r1 r2", _rows(pages, "| Schnurstärke D2 | R1"))
    headings = _cells(pages.seek("| Schnurstärke D2 | R1"))[1:]
    tables["chamfers"] = table("cord first second", [["angle", *headings], *_rows(pages)])
    tables["finishes"] = table("surface motion rz ra", _rows(pages, "| Fläche"))
    tables["squeeze"] = table("cord static hydraulic pneumatic", _rows(pages, "| D2 | statisch"))
    tables["rectangular-grooves"] = table(
        "cord piston_dynamic piston_static rod_dynamic rod_static width axial_depth r2",
        [["tolerance", *_cells(pages.seek("| D2 | D3h9"))[1:-1]], *_rows(pages)],
    )
    tables["triangular-grooves"] = table("cord edge r2", _rows(pages, "| O-Ring Schnurstärke D2"))
    tolerances = re.findall(r"\+/- [\d,]+", pages.seek("| O-Ring Schnurstärke D2"))
    tables["trapezoid-grooves"] = table(
        "cord width depth r2 r1", [["tolerance", *tolerances], *_rows(pages)]
    )
    return tables


def _cells(line: str) -> list[str]:
    return [cell.strip() for cell in line.strip().strip("|").split("|")]


def _rows(pages: Pages, *landmarks: str) -> Table:
    if landmarks:
        pages.seek(*landmarks)
    return [_cells(line) for line in pages.block() if not line.startswith("|--")]
