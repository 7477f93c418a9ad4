"""Applying the errata to the tables as printed."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sealbook.catalog.errors import CatalogError
from sealbook.catalog.files import DATA, read_rows
from sealbook.catalog.vocabulary import OUR_READING

#: One row for the store, by column name.
Record = dict[str, object]


class Change(NamedTuple):
    kind: str
    column: str | None
    printed: str
    corrected: str | None
    reason: str

    def __str__(self) -> str:
        if self.kind == "flagged":
            return f'{self.column} "{self.printed}" is doubted. {self.reason}'
        printed = f'"{self.printed}"' if self.printed else "nothing"
        return f"{self.column} corrected to {self.corrected} from {printed}."


@dataclass
class Row:
    """A table's row, with the errata applied to `cells`."""

    table: str
    number: int
    printed: dict[str, str]
    cells: dict[str, str]
    changes: list[Change] = field(default_factory=list)

    def __getitem__(self, column: str) -> str:
        return self.cells[column]

    @property
    def label(self) -> str:
        return next(iter(self.cells.values()))

    @property
    def origin(self) -> Record:
        source, name = self.table.split("/")
        return {"source": OUR_READING if source == "reference" else source, "source_table": name}

    def fact(self, *columns: str) -> Record:
        """The row's origin, and what happened to these columns or else to any."""
        changes = [change for change in self.changes if not columns or change.column in columns]
        reasons = dict.fromkeys(change.reason for change in changes if change.kind != "flagged")
        return self.origin | {"correction": " ".join([*map(str, changes), *reasons]) or None}

    def fault(self, what: str) -> CatalogError:
        return CatalogError(f"{self.table}, row {self.number} ({self.label}): {what}.")

    def change(self, change: Change) -> None:
        self.changes.append(change)
        if change.column and change.corrected is not None:
            self.cells[change.column] = change.corrected


def read_errata() -> dict[str, Any]:
    return tomllib.loads((DATA / "errata.toml").read_text(encoding="utf-8"))


class Tables:
    """The guides' tables and the list of media, with the errata applied."""

    def __init__(self, errata: Mapping[str, Any]):
        folders = {"extracted": "printed", "transcribed": "transcribed"}
        files = {
            row["table"]: f"{folders[row['method']]}/{row['table']}"
            for row in read_rows("tables")
            if row["method"] != "prose"
        }
        self._tables = {
            name: [
                Row(name, number, row, dict(row)) for number, row in enumerate(read_rows(file), 1)
            ]
            for name, file in (files | {"reference/media": "reference/media"}).items()
        }
        self._misprints = errata.get("misprint", [])
        for erratum in errata.get("erratum", []):
            self._apply(erratum)
        for rule in errata.get("lost_comma", []):
            for name in rule["tables"]:
                if not _restore_commas(self._named(name), rule["ceilings"], rule["reason"]):
                    raise CatalogError(f"the lost-comma rule matches nothing in {name}. Remove it.")

    def __getitem__(self, name: str) -> list[Row]:
        return [row for row in self._named(name) if all(c.kind != "dropped" for c in row.changes)]

    def ending(self, suffix: str) -> Iterator[list[Row]]:
        """Every guide's tables whose name ends so."""
        return (self[name] for name in self._tables if name.endswith(suffix))

    def errata(self) -> Iterator[Record]:
        """Every change and doubt, for the store."""
        for rows in self._tables.values():
            for row in rows:
                place = row.origin | {"row_number": row.number, "row_label": row.label}
                for kind, column, printed, corrected, reason in row.changes:
                    yield place | {
                        "kind": kind,
                        "column_label": column,
                        "printed": printed,
                        "corrected": corrected,
                        "reason": reason,
                    }
        for misprint in self._misprints:
            yield {
                "source": misprint["guide"],
                "source_table": "prose",
                "kind": "corrected",
                "row_label": misprint["place"],
            } | {key: misprint[key] for key in ("printed", "corrected", "reason")}

    def _named(self, name: str) -> list[Row]:
        if name not in self._tables:
            raise CatalogError(f"there is no table {name}. Check errata.toml against tables.csv.")
        return self._tables[name]

    def _apply(self, erratum: Mapping[str, Any]) -> None:
        table, reason = erratum["table"], erratum["reason"]
        for name, column, printed, *corrected in erratum.get("cells", []):
            change = Change("flagged", column, printed, None, reason)
            if corrected:
                change = change._replace(kind="corrected", corrected=corrected[0])
            for row in self._matching(table, name, column, printed):
                row.change(change)
        for name in erratum.get("drop", []):
            for row in self._matching(table, name):
                row.change(Change("dropped", None, " | ".join(row.cells.values()), None, reason))

    def _matching(self, table: str, name: str, column: str = "", printed: str = "") -> list[Row]:
        rows = [
            row
            for row in self._named(table)
            if name in ("*", f"#{row.number}", next(iter(row.printed.values())))
            and (not column or row.printed.get(column) == printed)
        ]
        if not rows:
            raise CatalogError(
                f'the erratum for {table}, row "{name}", column "{column}", printed "{printed}" '
                "matches nothing. Mend it or remove it in errata.toml."
            )
        return rows


def _restore_commas(rows: list[Row], ceilings: Mapping[str, str | float], reason: str) -> int:
    """Apply a lost-comma rule, from the last row up. Returns how many cells it changed."""
    changed = 0
    below: Row | None = None
    for row in reversed(rows):
        for column, rule in ceilings.items():
            match = re.fullmatch(r"(<?)(\d\d+)", row.cells.get(column, ""))
            if not match:
                continue
            if rule == "next row":
                ceiling = float(below[column].replace(",", ".")) if below else float("inf")
            elif rule == "2 × cord":
                ceiling = 2 * float(row["cord"].replace(",", "."))
            else:
                ceiling = float(rule)
            sign, digits = match.groups()
            places = len(digits) - 1 if digits[0] == "0" else 0
            while int(digits) / 10**places > ceiling:
                places += 1
            if places:
                corrected = f"{sign}{digits[:-places]},{digits[-places:]}"
                row.change(Change("lost comma", column, match[0], corrected, reason))
                changed += 1
        below = row
    return changed
