"""The Dutch design tips, whose tables are tab-separated."""

from sealbook.ingest.extract.pages import Pages, Table, filled_down, table

FILE = "design-tips-nl.txt"


def extract(pages: Pages) -> dict[str, Table]:
    pages.seek("d2\tr1")
    radii = table("cord r1 r2", pages.tabbed())
    pages.seek("Soort afdichting\toppervlakte")
    finishes = table("motion surface pressure ra rz rmax", filled_down(pages.tabbed(), 0))
    pages.seek("Soort afdichting\tdruk", "70\t80\t90")
    gaps = table("motion pressure 70 80 90", filled_down(pages.tabbed(), 0))
    return {"radii": radii, "finishes": finishes, "gaps": gaps}
