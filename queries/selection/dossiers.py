"""All that the store says of one medium."""

from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from sealbook.catalog.vocabulary import Grade
from sealbook.queries.media import POINT_LOOKUPS
from sealbook.schema.store import Store, per_store

GOOD, FAIR, BAD = range(3)
GRADES = tuple(Grade)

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


_GRADE = "list_position(['good', 'limited', 'bad'], grade) - 1"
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
        said[material] = (*said.get(material, ()), Rating(*rating)._replace(group=group))
    return statements


@per_store
def _cautions(store: Store) -> dict[str, dict[str, str]]:
    cautions: dict[str, dict[str, str]] = {}
    for medium, material, reason in store.rows("SELECT medium, material, reason FROM cautions"):
        cautions.setdefault(medium, {})[material] = reason
    return cautions


def read_dossiers(store: Store, among: str | None = None, *parameters: object) -> Iterator[Dossier]:
    """The dossiers of all media, or of those whose id meets the SQL condition `among`.

    They are streamed: run no other query on the store until the last has been taken.
    """
    statements, cautions = _statements(store), _cautions(store)
    media = {
        id_: (name, oxidising, Traits(*traits))
        for id_, name, oxidising, *traits in store.rows(
            "SELECT media.id, name, oxidising, family, aqueous, harsh, inert, guides_reach_limit "
            "FROM media JOIN families ON families.id = family "
            f"WHERE media.id {among or 'IS NOT NULL'}",
            *parameters,
        )
    }

    def dossier(id_: str, ratings: dict[str, tuple[Rating, ...]]) -> Dossier:
        name, oxidising, traits = media.pop(id_)
        for target in ((traits.family, None), (None, id_)):
            for material, said in statements.get(target, {}).items():
                ratings[material] = said + ratings.get(material, ())
        return Dossier(id_, name, oxidising, traits, ratings, cautions.get(id_, {}))

    rows = store.stream(
        f"SELECT medium, material, {_RATING}, state, concentration_min_pct, concentration_max_pct,"
        " temperature_c, estimate, cure, NULL FROM ratings JOIN sources ON sources.id = source"
        f" WHERE medium {among or 'IS NOT NULL'} ORDER BY medium, material, ratings.id",
        *parameters,
    )
    for id_, of_medium in groupby(rows, itemgetter(0)):
        yield dossier(
            id_,
            {
                material: tuple([Rating._make(row[2:]) for row in of_pair])
                for material, of_pair in groupby(of_medium, itemgetter(1))
            },
        )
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
                read = read_dossiers(self._store, "= ?", medium)
            self._dossiers.update((dossier.id, dossier) for dossier in read)
        return self._dossiers[medium]

    def _is_small(self) -> bool:
        return bool(self._store.rows("SELECT count(*) FROM ratings")[0][0] <= _MOST_RATINGS_TO_KEEP)


@per_store
def _shelf(store: Store) -> _Shelf:
    return _Shelf(store)


def dossier_of(store: Store, medium: str) -> Dossier:
    return _shelf(store).get(medium)
