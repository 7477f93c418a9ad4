"""The rows of an xlsx workbook."""

import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time
from pathlib import Path
from typing import Any

from sealbook.catalog.errors import InputError, SealbookError
from sealbook.catalog.spreadsheets import Number
from sealbook.ingest.sheets.limits import MOST_ROWS, MOST_UNPACKED_BYTES, too_much
from sealbook.ingest.sheets.text_files import Line, Progress, check_cells


@contextmanager
def _understood(path: Path) -> Iterator[None]:
    """A broken workbook fails in the zip, the XML or the library, each with errors of its own."""
    try:
        yield
    except SealbookError:
        raise
    except Exception as error:
        message = (
            f"{path.name} can't be read as an xlsx workbook ({error}). Save it again as .xlsx."
        )
        raise InputError(message, "file") from error


class Workbook:
    def __init__(self, path: Path):
        import openpyxl

        self._path = path
        with _understood(path), zipfile.ZipFile(path) as archive:
            # Python's zipfile unpacks no more than an entry declares.
            if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
                cure = "Save the sheet as CSV."
                raise too_much(f"{path.name}, unpacked,", MOST_UNPACKED_BYTES, "bytes", cure)
        self._file = path.open("rb")
        try:
            with _understood(path), warnings.catch_warnings(action="ignore"):
                book = openpyxl.load_workbook(self._file, read_only=True, data_only=True)
        except InputError:
            self._file.close()
            raise
        self._sheets: dict[str, Any] = {sheet.title: sheet for sheet in book.worksheets}
        self._heights = {name: sheet.max_row or 1 for name, sheet in self._sheets.items()}
        self.names = list(self._sheets)
        self.visible = [name for name in self.names if self._sheets[name].sheet_state == "visible"]

    def rows(self, name: str, progress: Progress | None = None) -> Iterator[Line]:
        sheet = self._sheets[name]
        # Some programs declare a wrong size, and rows beyond it would be dropped without a word.
        sheet.reset_dimensions()
        with _understood(self._path):
            for line, row in enumerate(sheet.iter_rows(), 1):
                if line > MOST_ROWS:
                    raise too_much(self._path.name, MOST_ROWS, "rows")
                cells = ["" if cell.value is None else _text(cell) for cell in row]
                while cells and not cells[-1].strip():
                    cells.pop()
                if cells:
                    check_cells(line, cells)
                    yield line, cells
                if progress and line % 2000 == 0:
                    progress(min(line / self._heights[name], 1))

    def close(self) -> None:
        self._file.close()


def _text(cell: Any) -> str:
    """A cell as the spreadsheet shows it: 0.1 in the format of per cent is 10%."""
    value = cell.value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        shown = cell.number_format or ""
        if "%" in shown and '"%' not in shown.replace(" ", "") and "\\%" not in shown:
            return f"{100 * value:.12g}%"
        number = Number(f"{value:.15g}")
        number.value = value
        return number
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return str(value)
