"""Which format and which catalogue a store must have to be current."""

import zlib
from functools import cache
from pathlib import Path
from typing import NamedTuple

from sealbook.catalog.release import VERSION

#: Alembic's revisions, oldest first. Listed here so that readers need not import Alembic.
REVISIONS = ("0001",)

# What decides a store's built-in and derived rows, relative to the package.
_INPUTS = (
    "catalog/data/**/*.csv",
    "catalog/data/*.toml",
    "catalog/*.py",
    "ingest/load/*.py",
    "queries/selection/*.py",
)


class Edition(NamedTuple):
    revision: str
    release: str
    fingerprint: str

    def is_newer(self) -> bool:
        """Whether a later release wrote it."""
        return self.revision not in REVISIONS or _numbers(self.release) > _numbers(VERSION)


def _numbers(release: str) -> list[int]:
    return [int(part) for part in release.split(".") if part.isdigit()]


@cache
def current_edition() -> Edition:
    package = Path(__file__).parents[1]
    digest = 0
    for pattern in _INPUTS:
        for path in sorted(package.glob(pattern), key=str):
            digest = zlib.crc32(path.read_bytes(), digest)
    return Edition(REVISIONS[-1], VERSION, f"{digest:08x}")
