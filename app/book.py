"""The Python entry point: one method for each command.

Each method imports its own subject, so that a process pays only for the question it asks.
"""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Self, Unpack

from sealbook import upkeep
from sealbook.catalog import units, vocabulary
from sealbook.catalog.errors import InputError, StoreError, quoted
from sealbook.catalog.units import Quantity, Temperatures, optional
from sealbook.catalog.vocabulary import Names, one_of, several
from sealbook.schema.store import Store, store_path

if TYPE_CHECKING:
    from sealbook.importing import Imported
    from sealbook.queries.conflicts import Conflict
    from sealbook.queries.grooving.checking import Check
    from sealbook.queries.grooving.conditions import GrooveOptions
    from sealbook.queries.grooving.designing import Design, DesignOptions, Designs
    from sealbook.queries.grooving.lookup import GuideGroove
    from sealbook.queries.materials import DataSheet
    from sealbook.queries.media import Medium
    from sealbook.queries.provenance import Erratum, Source
    from sealbook.queries.selection.batch import Batch
    from sealbook.queries.selection.choice import Choice
    from sealbook.queries.sizing.inspection import Inspection
    from sealbook.queries.sizing.rings import Ring
    from sealbook.queries.sizing.tolerances import Tolerance
    from sealbook.queries.tables import Export, Table

File = str | os.PathLike[str]
#: Told the share of the work that is done, from 0 to 1.
Progress = Callable[[float], None]
_MOST_RESULTS = 1_000_000


class Book:
    """An open store. It sees another process's import at once, and may be shared by threads.

    Arguments take what the command line takes: 80, "176F", "1/8in", "10MPa". A bare number is
    mm, °C or bar.
    """

    def __init__(self, path: File | None = None):
        self.path: Path = store_path(path)
        self._lock = threading.RLock()
        self._store: Store | None = upkeep.open_current(self.path)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        with self._lock:
            if self._store:
                self._store.close()
            self._store = None

    @contextmanager
    def _reading(self) -> Iterator[Store]:
        with self._lock:
            if self._store is None:
                raise StoreError("this book is closed. Open another with sealbook.open().")
            if self._store.is_replaced():
                replaced, self._store = self._store, upkeep.open_current(self.path)
                replaced.close()
            yield self._store

    @contextmanager
    def _writing(self) -> Iterator[None]:
        """Let go of the file meanwhile: Windows can't replace one that is open."""
        with self._reading():
            self.close()
            try:
                yield
            finally:
                self._store = upkeep.open_current(self.path)

    def select(
        self,
        medium: Names = None,
        temp: Temperatures | None = None,
        *,
        approval: str | None = None,
        hardness: Quantity | None = None,
        require: Names = None,
        profile: str | None = None,
        source: Names = None,
        prefer: Names = None,
        why: bool = False,
    ) -> Choice:
        """Every material's verdict in one or several media over a range of temperatures."""
        from sealbook.queries.selection import choice, narrowing

        with self._reading() as store:
            narrowed = narrowing.parse_narrowing(
                store, approval, hardness, require, source, prefer, profile
            )
            return choice.select(store, several(medium), temp, narrowed, why)

    def media(
        self, query: str | None = None, *, limit: int | str | None = None
    ) -> tuple[Medium, ...]:
        """The media whose name, alias, CAS number or family holds the query, or all."""
        from sealbook.queries.media import search_media

        with self._reading() as store:
            return search_media(store, query)[: _limit(limit)]

    def material(self, *names: str) -> tuple[DataSheet, ...]:
        """The data sheets of the named materials, or of all."""
        from sealbook.queries.materials import data_sheets

        with self._reading() as store:
            return data_sheets(store, tuple(each for name in names for each in several(name)))

    def size(
        self,
        ring: str | int | None = None,
        *,
        id: Quantity | None = None,
        od: Quantity | None = None,
        cord: Quantity | None = None,
        standard: Names = None,
        stock: bool = False,
        limit: int | str | None = None,
    ) -> tuple[Ring, ...]:
        """Rings by code, or by measurements or ranges, nearest first."""
        from sealbook.queries.sizing import rings, search

        measured = _given({"id": id, "od": od, "cord": cord})
        with self._reading() as store:
            shelf = rings.parse_shelf(store, several(standard), stock)
            return search.size(store, ring, measured, shelf, _limit(limit))

    def tolerance(self, ring: str | int, *, class_: str | None = None) -> Tolerance:
        """A ring's tolerances: those of the class, else its list's, else class B."""
        from sealbook.queries.sizing import tolerances

        with self._reading() as store:
            return tolerances.tolerance(store, str(ring), tolerances.parse_class(class_))

    def inspect(
        self,
        *,
        cord: Quantity | None = None,
        id: Quantity | None = None,
        ring: str | int | None = None,
        grade: str | None = None,
        offset: Quantity | None = None,
        flash: Quantity | None = None,
        notch_width: Quantity | None = None,
        notch_depth: Quantity | None = None,
        flow_length: Quantity | None = None,
        flow_depth: Quantity | None = None,
        pore_width: Quantity | None = None,
        pore_depth: Quantity | None = None,
        deburred_cord: Quantity | None = None,
    ) -> Inspection:
        """ISO 3601-3's limits for a cord, and a verdict on the deviations that were measured."""
        from sealbook.queries.sizing import inspection

        typed = (offset, flash, notch_width, notch_depth, flow_length, flow_depth)
        typed_all = (*typed, pore_width, pore_depth, deburred_cord)
        measured = _given(dict(zip(inspection.MEASURED, typed_all, strict=True)))
        with self._reading() as store:
            return inspection.inspect(store, ring, cord, id, grade, measured)

    def groove(
        self,
        cord: Quantity,
        *,
        use: str | None = None,
        profile: str | None = None,
        guide: str | None = None,
        pressure: Quantity | None = None,
        hardness: Quantity | None = None,
    ) -> tuple[GuideGroove, ...]:
        """Each guide's groove for a cord."""
        from sealbook.queries.grooving import lookup
        from sealbook.queries.sizing.rings import parse_cord

        use = one_of(vocabulary.GROOVE_USES, use or "static", "use")
        with self._reading() as store:
            return lookup.grooves(
                store,
                parse_cord(cord),
                use,
                lookup.parse_profile(profile, use),
                one_of(vocabulary.GUIDES, guide, "guide") if guide else None,
                optional(units.parse_pressure, pressure, "pressure"),
                optional(units.parse_hardness, hardness, "hardness"),
            )

    def check(self, kind: str, **options: Unpack[GrooveOptions]) -> Check:
        """A ring in the groove of a "piston", "rod" or "face", against the sources' limits."""
        from sealbook.queries.grooving import checking, conditions

        _refuse_unknown(options, conditions.GrooveOptions.__annotations__)
        with self._reading() as store:
            return checking.check(store, kind, options)

    def design(self, kind: str, **options: Unpack[DesignOptions]) -> Designs:
        """The best standard rings for a "piston", "rod" or "face", each with its groove."""
        from sealbook.queries.grooving import designing

        _refuse_unknown(options, designing.DesignOptions.__annotations__)
        with self._reading() as store:
            return designing.design(store, kind, options)

    def drawing(self, seal: Check | Design, format: str = "svg") -> str:
        """A dimensioned section to scale, as the text of an "svg" or "dxf" file."""
        from sealbook.drawing.render import draw

        return draw(seal, one_of(("svg", "dxf"), format, "drawing"))

    def report(self, seal: Check | Design) -> str:
        """One printable HTML sheet with inputs, drawing, checks and sources."""
        from sealbook.drawing.report import report

        return report(seal, self.sources())

    def batch(
        self,
        file: File,
        *,
        approval: str | None = None,
        hardness: Quantity | None = None,
        require: Names = None,
        profile: str | None = None,
        source: Names = None,
        prefer: Names = None,
        sheet: str | None = None,
        encoding: str | None = None,
        progress: Progress | None = None,
    ) -> Batch:
        """The answers to a sheet of duties. A bad row gets its error in place."""
        from sealbook.ingest.sheets import duties
        from sealbook.ingest.sheets.sheet import open_sheet
        from sealbook.queries.selection import batch, narrowing

        with (
            self._reading() as store,
            open_sheet(file, duties.WANTED, encoding, sheet, progress) as read,
        ):
            narrowed = narrowing.parse_narrowing(
                store, approval, hardness, require, source, prefer, profile
            )
            return batch.batch(store, read.header, duties.duties(read), narrowed, read.notes)

    def import_(
        self,
        kind: str,
        file: File,
        *,
        source: str,
        scale: str | None = None,
        temps: str | None = None,
        lineage: str | None = None,
        strict: bool = False,
        sheet: str | None = None,
        encoding: str | None = None,
        dry_run: bool = False,
        progress: Progress | None = None,
    ) -> Imported:
        """Import "ratings", "compounds" or "sizes", in place of the source's earlier ones."""
        from sealbook.importing import Reading, import_file

        reading = Reading(scale, temps, strict, encoding, sheet)
        with self._writing():
            return import_file(self.path, kind, file, source, lineage, reading, dry_run, progress)

    def export(
        self,
        table: str,
        *,
        source: Names = None,
        output: File | None = None,
        format: str | None = None,
    ) -> Export:
        """One table, or "all". With `output` they are written out and not kept in memory."""
        from sealbook.output.exporting import export

        with self._reading() as store:
            return export(store, table, several(source), Path(output) if output else None, format)

    def sql(self, query: str) -> Table:
        """The result of one SELECT."""
        from sealbook.queries.tables import run_sql

        with self._reading():
            return run_sql(self.path, query)

    def sources(self, *, remove: str | None = None) -> tuple[Source, ...]:
        """Every source, after removing the imported one that is named."""
        from sealbook.queries.provenance import sources

        if remove is not None:
            from sealbook.importing import remove_source

            with self._writing():
                remove_source(self.path, remove)
        with self._reading() as store:
            return sources(store)

    def errata(self, *, source: Names = None) -> tuple[Erratum, ...]:
        """Every figure that was corrected or is doubted, with the reason."""
        from sealbook.queries.provenance import errata

        with self._reading() as store:
            return errata(store, several(source))

    def conflicts(self, *, topic: Names = None) -> tuple[Conflict, ...]:
        """Where the sources disagree, with each one's value."""
        from sealbook.queries.conflicts import conflicts

        topics = tuple(one_of(vocabulary.CONFLICT_TOPICS, each, "topic") for each in several(topic))
        with self._reading() as store:
            return conflicts(store, topics)

    def build(self) -> upkeep.Built:
        """Build the store anew from the catalogue, keeping what users imported."""
        with self._writing():
            return upkeep.build(self.path)


def _limit(typed: int | str | None) -> int | None:
    return None if typed is None else units.parse_count(typed, "limit", 1, _MOST_RESULTS)


def _given(values: Mapping[str, Quantity | None]) -> dict[str, Quantity]:
    return {name: value for name, value in values.items() if value is not None}


def _refuse_unknown(options: Iterable[str], known: Iterable[str]) -> None:
    for name in set(options).difference(known):
        raise InputError(f"there is no argument {quoted(name)}. Use: {', '.join(known)}.", name)
