"""Keeping the store current: building it, upgrading it and changing it.

Ingest writes rows and the rule derives verdicts from them; this is where the two meet.
What only writing needs is imported when it is needed, so that questions start fast.
"""

import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from sealbook.catalog.errors import StoreError
from sealbook.schema.edition import Edition, current_edition
from sealbook.schema.store import Store, is_writable

if TYPE_CHECKING:
    from sealbook.schema.writing import Draft


@dataclass(frozen=True)
class Built:
    """A store that was built, and the backup of the one that it replaced."""

    path: str
    backup: str | None
    media: int
    ratings: int
    sizes: int
    grooves: int


def open_current(path: Path) -> Store:
    """Open the store, having built it or brought it up to date if it needs that."""
    if path.with_name(path.name + ".work").exists():
        from sealbook.schema.writing import sweep

        sweep(path)
    if path.exists():
        store, edition = _opened(path)
        if edition == current_edition():
            return store
        if not is_writable(path) and edition.revision == current_edition().revision:
            warnings.warn(
                f"the store {path} is read-only and holds another edition of the catalogue "
                f"(release {edition.release}). Its owner can update it with `sealbook build`.",
                stacklevel=2,
            )
            return store
        store.close()
    _build(path, only_if_needed=True)
    return _opened(path)[0]


def _opened(path: Path) -> tuple[Store, Edition]:
    store = Store.open(path)
    try:
        return store, store.edition()
    except StoreError:
        store.close()
        raise


def _edition(path: Path) -> Edition | None:
    if not path.exists():
        return None
    store, edition = _opened(path)
    store.close()
    return edition


def build(path: Path) -> Built:
    """Build the store anew, with the users' rows of the old one."""
    backup = _build(path, only_if_needed=False)
    counts = (
        f"(SELECT count(*) FROM {table})" for table in ("media", "ratings", "sizes", "grooves")
    )
    with closing(Store.open(path)) as store:
        (row,) = store.rows(f"SELECT {', '.join(counts)}")
    return Built(str(path), str(backup) if backup else None, *row)


def _build(path: Path, *, only_if_needed: bool) -> Path | None:
    from sealbook.schema.writing import workshop

    with workshop(path) as folder:
        # Another process may have done the work while this one waited for the lock.
        if only_if_needed and _edition(path) == current_edition():
            return None
        return _rebuild(path, folder)


def _rebuild(path: Path, folder: Path) -> Path | None:
    from sealbook.ingest.carry_over import carry_over
    from sealbook.ingest.load.catalogue import load_catalogue
    from sealbook.queries.selection.suitability import derive_suitability
    from sealbook.schema.migrate import migrate
    from sealbook.schema.writing import Draft, copy_store, put_in_place

    edition, backup = _edition(path), None
    fresh, old = folder / "draft.duckdb", folder / "old.duckdb"
    migrate(fresh)
    with closing(Draft(fresh)) as draft:
        load_catalogue(draft)
        if edition:
            copy_store(path, old)
            migrate(old)
            carry_over(draft, old)
        derive_suitability(draft)
        draft.finish()
    if edition and edition != current_edition():
        backup = path.with_name(f"{path.name}.backup-{edition.release}-{edition.fingerprint}")
        copy_store(path, folder / "backup.duckdb")
        put_in_place(folder / "backup.duckdb", backup)
    put_in_place(fresh, path)
    return backup


@contextmanager
def changing(path: Path, *, keep: bool = True) -> Iterator["Draft"]:
    """A draft of the store, which replaces it if the block ends well and `keep` is set."""
    from sealbook.schema.writing import Draft, copy_store, put_in_place, workshop

    with workshop(path) as folder:
        if _edition(path) != current_edition():
            _rebuild(path, folder)
        copy_store(path, folder / "draft.duckdb")
        with closing(Draft(folder / "draft.duckdb")) as draft:
            yield draft
            draft.finish()
        if keep:
            put_in_place(draft.path, path)
