"""ttv's guide, whose tables are tab-separated."""

import re

from sealbook.ingest.extract.pages import Pages, Table, filled_down, table

FILE = "ttv-o-and-x-rings.txt"

ELASTOMER_COLUMNS = "property NBR FKM EPDM:sulphur EPDM:peroxide VMQ HNBR FFKM FVMQ CR AU/EU"
_GROOVE_HEADING = "Grosor de filamento Cord thickness\tProfundidad de ranura"


def extract(pages: Pages) -> dict[str, Table]:
    tables = {}
    pages.seek("d_2\tr1")
    tables["radii"] = table("cord r1 r2", pages.tabbed())
    pages.seek("Tipo de sellado Type of seal")
    finishes = filled_down(pages.tabbed(), 0, 2)
    tables["finishes"] = table("motion surface pressure ra rz rmax", finishes)
    pages.seek("Tipo de sellado Sealing type", "70\t80\t90")
    tables["gaps"] = table("motion pressure 70 80 90", filled_down(pages.tabbed(), 0))
    tables["static-grooves"] = _grooves(pages, "chamfer")
    tables["axial-grooves"] = _grooves(pages, "")
    tables["vacuum-grooves"] = _grooves(pages, "r1 r2")
    tables["hydraulic-grooves"] = _grooves(pages, "chamfer")
    tables["pneumatic-grooves"] = _grooves(pages, "chamfer")
    tables["deviations"] = _deviations(pages)
    tables["x-ring-grooves"] = _x_ring_grooves(pages)
    pages.seek("NBR\tFPM")
    tables["elastomer-properties"] = table(ELASTOMER_COLUMNS, pages.tabbed())
    return tables


def _grooves(pages: Pages, more_columns: str) -> Table:
    tolerances = re.findall(r"\^\{(.+?)\}", pages.seek(_GROOVE_HEADING))
    return table(f"cord depth width {more_columns}", [["tolerance", *tolerances], *pages.tabbed()])


def _deviations(pages: Pages) -> Table:
    cords = pages.seek("Grosor de filamento d_2", "1.8\t2.65").split()
    columns = [f"{'NS'[place // 5]}:{cord}" for place, cord in enumerate(cords)]
    rows, kind = [], ""
    for first, symbol, *figures in pages.tabbed():
        kind = first or kind
        # A kind has a line of its own, and deburring has a sentence in place of figures.
        if any(figures):
            spanned = filled_down([[figure] for figure in figures], 0)
            rows.append([f"{kind} {symbol}".strip(), *(figure for (figure,) in spanned)])
    return table(" ".join(["deviation", *columns]), rows)


def _x_ring_grooves(pages: Pages) -> Table:
    widths = re.findall(r"Nb (\+ [\d.]+)", pages.seek("*** d"))
    return table(
        "cord dynamic_depth static_depth width width_1_backup width_2_backups r2 diametral_gap",
        [["tolerance", "", "", *widths], *pages.tabbed()],
    )
