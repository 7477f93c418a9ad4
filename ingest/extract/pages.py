"""Finding a table's lines in a guide's text."""

from itertools import pairwise
from pathlib import Path

from sealbook.catalog.errors import CatalogError

#: A table as printed. The first row holds our names for its columns.
Table = list[list[str]]


class Pages:
    """A guide's text, read forwards from one landmark to the next."""

    def __init__(self, path: Path):
        self._name = path.name
        try:
            self._lines = path.read_text(encoding="utf-8").splitlines()
        except (OSError, UnicodeError) as error:
            raise CatalogError(f"can't read the guide {path}: {error}.") from error
        self._at = 0

    def seek(self, *landmarks: str) -> str:
        """Move past the next line that starts with each landmark in turn; return the last."""
        for landmark in landmarks:
            self._at = self._find(landmark) + 1
        return self._lines[self._at - 1]

    def until(self, landmark: str) -> list[str]:
        """The lines with text in them from here up to the landmark."""
        start, self._at = self._at, self._find(landmark)
        return [line for line in self._lines[start : self._at] if line.strip()]

    def block(self) -> list[str]:
        """The lines from here to the next empty one."""
        start = self._at
        while self._at < len(self._lines) and self._lines[self._at].strip():
            self._at += 1
        return self._lines[start : self._at]

    def tabbed(self) -> Table:
        """The next block as rows of tab-separated cells."""
        return [[cell.strip() for cell in line.split("\t")] for line in self.block()]

    def _find(self, landmark: str) -> int:
        for number in range(self._at, len(self._lines)):
            if self._lines[number].strip().startswith(landmark):
                return number
        raise CatalogError(f'{self._name} has no line "{landmark}" after line {self._at}.')


def table(columns: str, rows: Table) -> Table:
    """Rows under our column names, each with as many cells as there are columns."""
    names = columns.split()
    for row in rows:
        if len(row) > len(names):
            raise CatalogError(f"the row {row} has more cells than the columns {names}.")
    return [names, *(row + [""] * (len(names) - len(row)) for row in rows)]


def filled_down(rows: Table, *columns: int) -> Table:
    """Rows in which a merged cell's text is repeated in each row that it spans."""
    for above, row in pairwise(rows):
        for column in columns:
            row[column] = row[column] or above[column]
    return rows
