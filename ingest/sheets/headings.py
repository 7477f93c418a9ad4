"""What a column's heading means, in the guides' languages, and the unit that it names."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from sealbook.catalog.errors import InputError, quoted
from sealbook.catalog.names import name_key
from sealbook.catalog.units import tidy

_UNITS = r"(?:(?:°|deg) ?)?(c|f|k|mm|cm|in|inch|inches|%|pct|shore[ _]?a)[)\]]?$"
_UNIT = re.compile(rf"(?:[ _(\[/,]+(?:in )?|(?=[°%])){_UNITS}", re.IGNORECASE)

MEDIUM = (
    "medium, media, chemical, chemical name, fluid, substance, Medien, Chemikalie, medio, fluido"
)
MATERIAL = "material, elastomer, polymer, seal material, Werkstoff, materiaal, elastómero"
CONCENTRATION = "concentration, conc, Konzentration, Konz, concentración, concentratie"
TEMPERATURE = (
    "temp, temperature, Temperatur, temperatura, temperatuur, temp range, temperature range"
)
COLDEST = "min temp, temp min, min temperature, temperature min, tmin, min, temp from, cold limit"
HOTTEST = "max temp, temp max, max temperature, temperature max, tmax, max, temp to, heat limit"


class Column(NamedTuple):
    place: int
    heading: str
    unit: str

    def text(self, cells: list[str]) -> str:
        return cells[self.place].strip()


class Headings:
    """Our names for columns, each with the headings that people give it."""

    def __init__(self, spellings: Mapping[str, str]):
        self._names = {
            name_key(spelling): name
            for name, listed in spellings.items()
            for spelling in listed.split(", ")
        }

    def _meaning(self, heading: str) -> tuple[str | None, str]:
        text = tidy(heading[:200]).rstrip(":*")
        if name := self._names.get(name_key(text)):
            return name, ""
        unit = _UNIT.search(text)
        return (
            (self._names.get(name_key(text[: unit.start()])), unit[1].lower())
            if unit
            else (None, "")
        )

    def names(self, header: list[str]) -> set[str]:
        return {name for name, _ in map(self._meaning, header) if name}

    def columns(self, header: list[str]) -> dict[str, Column]:
        """The columns that have a meaning. Of one given in two units, the metric one is read."""
        columns: dict[str, Column] = {}
        for place, heading in enumerate(header):
            name, unit = self._meaning(heading)
            # Two columns of remarks are no riddle: the second is passed over.
            if name is None or (name == "note" and name in columns):
                continue
            other = columns.get(name)
            if other and (
                other.unit == unit
                or not {other.unit, unit} & {"mm", "c"}
                or "" in (other.unit, unit)
            ):
                raise InputError(
                    f"the columns {quoted(other.heading)} and {quoted(heading)} mean the same. "
                    "Remove or rename one.",
                    "file",
                )
            if not other or unit in ("mm", "c"):
                columns[name] = Column(place, tidy(heading), unit)
        return columns


def with_units(header: list[str], cells: list[str]) -> list[str] | None:
    """The header with the units of the row below it; None if that row holds anything else."""
    units = [tidy(cell[:200]).strip("-") for cell in cells]
    # A letter alone may be a rating.
    if any(len(unit) == 1 and unit != "%" for unit in units):
        return None
    if not all(re.match(rf"(?i)[(\[]?{_UNITS}", unit) for unit in filter(None, units)):
        return None
    pairs = zip(header, units, strict=False)
    return [f"{name} ({unit.strip('()[]')})" if unit else name for name, unit in pairs]


def temperature_unit(heading_unit: str) -> str:
    return heading_unit if heading_unit in ("f", "k") else "c"


def refuse_unread_temperature(header: list[str], proper: str) -> None:
    """A column that looks like a temperature must not be passed over in silence."""
    for heading in header:
        if re.search(r"\btemp(?!l)", heading.replace("_", " "), re.IGNORECASE):
            message = f'the column {quoted(heading)} is not understood. Name it "{proper}".'
            raise InputError(message, "file")
