"""All that the store says of one medium."""

from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from sealbook.catalog.vocabulary import Grade
from sealbook.queries.media import POINT_LOOKUPS
from sealbook.schema.store import Store, literal, per_store

GOOD, FAIR, BAD = range(3)
GRADES = tuple(Grade)
#: The SQL condition that every medium meets.
EVERY = "IS NOT NULL"

# Above this many ratings, reading them all would cost more time and memory than it saves.
_MOST_RATINGS_TO_KEEP = 200_000
_MOST_DOSSIERS_TO_KEEP = 50_000


class Rating(NamedTuple):
    """A chart's rating, or a guide's statement on the medium's group."""

    source: str
    lineage: str
    source_kind: str
    grade: int
    printed: str | None
    note: str | None
    state: str | None = None
    low_pct: float | None = None
    high_pct: float | None = None
    temp_c: float | None = None
    estimate: bool = False
    cure: str | None = None
    group: str | None = None


class Traits(NamedTuple):
    """What the rule needs to know of a medium besides its ratings."""

    family: str
    aqueous: bool
    harsh: bool
    inert: bool
    guides_reach_limit: bool


class Dossier(NamedTuple):
    id: str
    name: str
    oxidising: bool
    traits: Traits
    #: By material.
    ratings: dict[str, tuple[Rating, ...]]
    cautions: dict[str, str]


_GRADE = f"CASE grade WHEN 'good' THEN {GOOD} WHEN 'limited' THEN {FAIR} ELSE {BAD} END"
_UNSTATED = tuple(Rating._field_defaults.values())[:-1]
_RATING = f"source, lineage, kind, {_GRADE}, printed, note"


@per_store
def _statements(store: Store) -> dict[tuple[str | None, str | None], dict[str, tuple[Rating, ...]]]:
    """The guides' votes by (family, medium), then by material."""
    statements: dict[tuple[str | None, str | None], dict[str, tuple[Rating, ...]]] = {}
    for family, medium, material, group, *rating in store.rows(
        f"SELECT family, medium, material, media_group, {_RATING} "
        "FROM statements JOIN sources ON sources.id = source ORDER BY statements.id"
    ):
        said = statements.setdefault((family, medium), {})
        said[material] = (*said.get(material, ()), Rating._make((*rating, *_UNSTATED, group)))
    return statements


@per_store
def _cautions(store: Store) -> dict[str, dict[str, str]]:
    cautions: dict[str, dict[str, str]] = {}
    for medium, material, reason in store.rows("SELECT medium, material, reason FROM cautions"):
        cautions.setdefault(medium, {})[material] = reason
    return cautions


def read_dossiers(store: Store, among: str = EVERY, relation: str = "ratings") -> Iterator[Dossier]:
    """The dossiers of the media whose id meets the SQL condition `among`, by these ratings.

    They are streamed: run no other query on the store until the last has been taken.
    """
    statements, cautions = _statements(store), _cautions(store)
    media = {
        id_: (name, oxidising, Traits(*traits))
        for id_, name, oxidising, *traits in store.rows(
            "SELECT media.id, name, oxidising, family, aqueous, harsh, inert, guides_reach_limit "
            "FROM media JOIN families ON families.id = family "
            f"WHERE media.id {among}"
        )
    }

    def dossier(id_: str, ratings: dict[str, tuple[Rating, ...]]) -> Dossier:
        name, oxidising, traits = media.pop(id_)
        for target in ((traits.family, None), (None, id_)):
            for material, said in statements.get(target, {}).items():
                ratings[material] = said + ratings.get(material, ())
        return Dossier(id_, name, oxidising, traits, ratings, cautions.get(id_, {}))

    rows = store.stream(
        f"SELECT {_RATING}, state, concentration_min_pct, concentration_max_pct, temperature_c,"
        f" estimate, cure, NULL, medium, material FROM {relation} rated"
        f" JOIN sources ON sources.id = source WHERE medium {among} ORDER BY medium, rated.id"
    )
    for id_, of_medium in groupby(rows, itemgetter(-2)):
        by_material: dict[str, list[Rating]] = {}
        for row in of_medium:
            by_material.setdefault(row[-1], []).append(Rating._make(row[:-2]))
        yield dossier(id_, {material: tuple(rated) for material, rated in by_material.items()})
    for id_ in list(media):
        yield dossier(id_, {})


class _Shelf:
    def __init__(self, store: Store):
        self._store = store
        self._dossiers: dict[str, Dossier] = {}

    def get(self, medium: str) -> Dossier:
        if medium not in self._dossiers:
            if len(self._dossiers) > _MOST_DOSSIERS_TO_KEEP:
                self._dossiers.clear()
            if len(self._dossiers) == POINT_LOOKUPS and self._is_small():
                read = read_dossiers(self._store)
            else:
                read = read_dossiers(self._store, f"= {literal(medium)}")
            self._dossiers.update((dossier.id, dossier) for dossier in read)
        return self._dossiers[medium]

    def _is_small(self) -> bool:
        return bool(self._store.rows("SELECT count(*) FROM ratings")[0][0] <= _MOST_RATINGS_TO_KEEP)


@per_store
def _shelf(store: Store) -> _Shelf:
    return _Shelf(store)


def dossier_of(store: Store, medium: str) -> Dossier:
    return _shelf(store).get(medium)
