"""The duties in a sheet for `batch`."""

from collections.abc import Iterator

from sealbook.ingest.sheets import headings
from sealbook.ingest.sheets.headings import Headings, refuse_unread_temperature, temperature_unit
from sealbook.ingest.sheets.sheet import Sheet, Wanted

_HEADINGS = Headings(
    {
        "medium": headings.MEDIUM,
        "concentration": headings.CONCENTRATION,
        "temp": headings.TEMPERATURE,
        "coldest": headings.COLDEST,
        "hottest": headings.HOTTEST,
    }
)
WANTED = Wanted(lambda cells: "medium" in _HEADINGS.names(cells), "the columns medium and temp")


def duties(sheet: Sheet) -> Iterator[tuple[int, list[str], str, tuple[str, ...], str | None]]:
    """Each row's line, cells, medium and temperatures, and what is wrong with its shape.

    A temperature is text, followed by the unit that holds if the text names none.
    """
    columns = _HEADINGS.columns(sheet.header)
    temps = {name: each for name, each in columns.items() if name in ("temp", "coldest", "hottest")}
    if not temps:
        refuse_unread_temperature(sheet.header, "temp")
    places = [(column.place, temperature_unit(column.unit)) for column in temps.values()]
    medium, concentration = columns["medium"].place, columns.get("concentration")
    width = len(sheet.header)
    for line, cells in sheet.rows:
        name = cells[medium]
        if concentration and (strength := concentration.text(cells)):
            name = (
                f"{name} {strength.rstrip('%')}%" if strength[0].isdigit() else f"{name} {strength}"
            )
        typed: tuple[str, ...] = ()
        for place, unit in places:
            if cells[place].strip():
                typed += (cells[place], unit)
        yield line, cells, name, typed, sheet.overflow(cells) if len(cells) > width else None
