"""What a file may not exceed. Each is far above real use, and is checked before it costs memory."""

from sealbook.catalog.errors import InputError

MOST_FILE_BYTES = 250_000_000
MOST_UNPACKED_BYTES = 250_000_000
MOST_ROWS = 2_000_000
MOST_COLUMNS = 1_000
MOST_LINE_CHARACTERS = 1_000_000
#: A spreadsheet's own limit.
MOST_CELL_CHARACTERS = 32_767
#: Different ranges of concentration for one medium and material. Their overlaps grow as the square.
MOST_RANGES_OF_A_PAIR = 200
#: The header must be among this many first rows.
HEADER_WITHIN_ROWS = 100


def too_much(what: str, limit: int, unit: str, cure: str = "Split the file.") -> InputError:
    return InputError(f"{what} is over the limit of {limit:,} {unit}. {cure}", "file")
