"""A user's file as a header and rows, whatever it was saved as."""

import os
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from sealbook.catalog.errors import InputError, quoted
from sealbook.catalog.vocabulary import one_of
from sealbook.ingest.sheets import limits
from sealbook.ingest.sheets.encodings import encoding_of
from sealbook.ingest.sheets.headings import with_units
from sealbook.ingest.sheets.text_files import DELIMITERS, Line, Progress, text_rows
from sealbook.ingest.sheets.workbooks import Workbook


class Wanted(NamedTuple):
    """How to know the header, and how to describe it when there is none."""

    is_header: Callable[[list[str]], bool]
    description: str


class Sheet(NamedTuple):
    file_name: str
    header: list[str]
    #: The rows below the header, each at least as long as it is. Empty ones are left out.
    rows: Iterator[Line]
    #: In a text file, a row longer than the header has a stray delimiter in it.
    delimited: bool
    #: Titles above the header, and the tops of a workbook's other sheets.
    captions: Callable[[], list[str]]
    notes: list[str]

    def overflow(self, cells: list[str]) -> str | None:
        """What is wrong with a row that has too many cells, if it has."""
        if self.delimited and any(cell.strip() for cell in cells[len(self.header) :]):
            return (
                f"the row has {len(cells)} cells and the header {len(self.header)}. "
                "Put quotation marks around a cell that holds the delimiter."
            )
        return None


@contextmanager
def open_sheet(
    file: str | os.PathLike[str],
    wanted: Wanted,
    encoding: str | None = None,
    sheet: str | None = None,
    progress: Progress | None = None,
) -> Iterator[Sheet]:
    path = Path(file)
    try:
        if path.exists() and not path.is_file():
            raise InputError(f"{path} is not a file. Name a CSV, TSV or xlsx file.", "file")
        if path.stat().st_size > limits.MOST_FILE_BYTES:
            raise limits.too_much(path.name, limits.MOST_FILE_BYTES, "bytes")
        with path.open("rb") as opened:
            start = opened.read(4)
    except OSError as error:
        raise InputError(f"can't read {path}: {error.strerror}. Check the name.", "file") from error
    if start == b"\xd0\xcf\x11\xe0":
        message = f"{path.name} is an old .xls file or has a password. Save it as .xlsx or CSV."
        raise InputError(message, "file")
    if start == b"PK\x03\x04":
        with closing(Workbook(path)) as book:
            yield _workbook_sheet(path, book, wanted, sheet, progress)
    else:
        yield _text_sheet(path, wanted, encoding, progress)


def _top(rows: Iterator[Line]) -> list[Line]:
    return list(islice(rows, limits.HEADER_WITHIN_ROWS))


def _header_of(top: list[Line], wanted: Wanted) -> Line | None:
    for line, cells in top:
        if len(cells) > limits.MOST_COLUMNS:
            raise limits.too_much(f"line {line}", limits.MOST_COLUMNS, "columns", "Remove some.")
        if wanted.is_header(cells):
            return line, cells
    return None


def _no_header(path: Path, wanted: Wanted, top: list[Line]) -> InputError:
    seen = f"Its first row is {quoted(' | '.join(top[0][1]), 120)}." if top else "It is empty."
    return InputError(f"{path.name} has no header with {wanted.description}. {seen}", "file")


def _below(header: Line, rows: Iterator[Line]) -> Iterator[Line]:
    """The rows under a header. Comments, and the header repeated on a new page, are left out."""
    header_line, names = header
    for line, cells in rows:
        if line > header_line and cells != names:
            if len(cells) < len(names):
                if len(cells) == 1 and cells[0].startswith("#"):
                    continue
                cells += [""] * (len(names) - len(cells))
            yield line, cells


def _table(header: Line, rows: Iterator[Line]) -> tuple[list[str], Iterator[Line]]:
    """The headings, with the units of a row under them, and the rows below."""
    below = _below(header, rows)
    for first in below:
        if merged := with_units(header[1], first[1]):
            return merged, below
        return header[1], chain([first], below)
    return header[1], below


def _texts(top: list[Line], before: float = float("inf")) -> list[str]:
    return [cell for line, cells in top if line < before for cell in cells]


def _text_sheet(
    path: Path, wanted: Wanted, encoding: str | None, progress: Progress | None
) -> Sheet:
    encoding, notes = encoding_of(path, encoding)
    tops: dict[str, list[Line]] = {}
    for delimiter in DELIMITERS:
        tops[delimiter] = []
        # With the wrong delimiter, quotation marks stand in the wrong places.
        with suppress(InputError):
            tops[delimiter].extend(
                islice(text_rows(path, encoding, delimiter), limits.HEADER_WITHIN_ROWS)
            )
    headers = {each: header for each, top in tops.items() if (header := _header_of(top, wanted))}
    if not headers:
        raise _no_header(
            path, wanted, max(tops.values(), key=len) or _top(text_rows(path, encoding, ","))
        )
    delimiter = min(headers, key=lambda each: (headers[each][0], -len(headers[each][1])))
    header = headers[delimiter]
    names, rows = _table(header, text_rows(path, encoding, delimiter, progress))
    return Sheet(path.name, names, rows, True, lambda: _texts(tops[delimiter], header[0]), notes)


def _workbook_sheet(
    path: Path, book: Workbook, wanted: Wanted, typed: str | None, progress: Progress | None
) -> Sheet:
    names = [one_of(book.names, typed, "sheet")] if typed else book.visible
    tops = {name: _top(book.rows(name)) for name in names}
    headers = {name: header for name, top in tops.items() if (header := _header_of(top, wanted))}
    if not headers:
        raise _no_header(path, wanted, next(filter(None, tops.values()), []))
    if len(headers) > 1:
        message = (
            f"{path.name} has several such sheets: {', '.join(headers)}. Name one with --sheet."
        )
        raise InputError(message, "sheet", headers)
    ((name, header),) = headers.items()

    def captions() -> list[str]:
        others = (_texts(_top(book.rows(other))) for other in book.names if other != name)
        return _texts(tops[name], header[0]) + [text for texts in others for text in texts]

    headings, rows = _table(header, book.rows(name, progress))
    return Sheet(path.name, headings, rows, False, captions, [])
