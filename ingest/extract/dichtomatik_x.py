"""Dichtomatik's X-ring guide: a scan with each table in German and in English.

The German tables are read. The English ones repeat them, with slips of the scan.
"""

import re

from sealbook.ingest.extract.pages import Pages, Table, table

FILE = "dichtomatik-x-rings.txt"


def extract(pages: Pages) -> dict[str, Table]:
    tables = {"compounds": _compounds(pages)}
    pages.seek("Tabelle 1:", "W ")
    tables["radii"] = table("cord r2", _figures(pages.until("Einf")))
    pages.seek("Tabelle 2:", "%% C min")
    tables["chamfers"] = table("cord length", _figures(pages.until("The following")))
    tables["finishes"] = _finishes(pages)
    tables["static-grooves"] = _grooves(pages, "Tabelle 4:", "Statische", "cord depth width gap")
    tables["axial-grooves"] = _grooves(pages, "Tabelle 5:", "Druck von", "cord depth width")
    tables["dynamic-grooves"] = _grooves(pages, "Tabelle 6:", "Dynamic", "cord depth width gap")
    return tables


def _figures(lines: list[str]) -> Table:
    return [line.split() for line in lines if re.match(r"<?\d\S* \d", line)]


def _compounds(pages: Pages) -> Table:
    pages.seek("Type XR")
    compounds = re.findall(r"(\w+) (\d+) (\w+)", " ".join(pages.until("Applications")))
    limits = {
        material: re.findall(r"[-+]\d+", pages.seek(f"Temperature {material}:"))
        for material, _, _ in compounds
    }
    return table(
        "material hardness colour cold heat", [[*row, *limits[row[0]]] for row in compounds]
    )


def _finishes(pages: Pages) -> Table:
    """The words for static and dynamic stand on end and are lost; the order gives them."""
    pages.seek("Kind of stressing")
    cells = re.findall(r"(\w+)/.*?(< ?\S+) (< ?\S+)", "\n".join(pages.until("*bei")))
    motions = ["static"] * 3 + ["dynamic"] * 3
    rows = [
        [surface, motion, *rest] for motion, (surface, *rest) in zip(motions, cells, strict=True)
    ]
    pulsating = re.findall(r"< ?\S+", pages.seek("*bei"))
    return table(
        "surface motion ra rz pressure",
        [*rows, [*rows[0][:2], *pulsating, rows[0][3], "pulsating"]],
    )


def _grooves(pages: Pages, start: str, end: str, columns: str) -> Table:
    tolerances = re.findall(r"\+\d,\d+", pages.seek(start, "W "))
    rows = [row[: len(columns.split())] for row in _figures(pages.until(end))]
    return table(columns, [["tolerance", *tolerances], *rows])
