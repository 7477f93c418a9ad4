"""`batch`: the verdicts for many duties, without the reasons."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from itertools import accumulate, pairwise
from math import inf
from typing import NamedTuple

from sealbook.catalog.errors import InputError
from sealbook.catalog.units import ROOM_TEMP_C, parse_temperatures
from sealbook.queries.selection.choice import duty_media
from sealbook.queries.selection.limits import LIMITED, SUITABLE, UNCONFIRMED, cold_verdict
from sealbook.queries.selection.narrowing import Narrowing, narrow
from sealbook.queries.selection.rule import Exposure
from sealbook.schema.store import Store

ANSWER_COLUMNS = ("best", "suitable", "unconfirmed", "limited", "error")

#: A row's line, cells, media, temperatures (text and unit in turn), and a fault of its shape.
DutyRow = tuple[int, list[str], str, tuple[str, ...], str | None]
#: One verdict for each compound. Unlike a tuple, bytes keep their hash.
_Verdicts = bytes

_JOINED = re.compile(r"\s\+\s")


class Answer(NamedTuple):
    """The materials by verdict, best first, or what was wrong with the duty."""

    best: str | None = None
    suitable: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    limited: tuple[str, ...] = ()
    error: str | None = None


class BatchRow(NamedTuple):
    line: int
    cells: tuple[str, ...]
    answer: Answer


@dataclass(frozen=True)
class Batch:
    """A sheet of duties, each with its answer."""

    columns: tuple[str, ...]
    rows: tuple[BatchRow, ...]
    errors: int
    notes: tuple[str, ...]


class _Steps:
    """Each compound's verdict along the temperature axis. It changes only at the steps."""

    def __init__(self, steps: Iterable[float], verdicts_at: Callable[[float], _Verdicts]):
        self._steps = sorted({-inf, *steps})
        self._verdicts_at = verdicts_at
        self._verdicts: list[_Verdicts | None] = [None] * len(self._steps)

    def at(self, temp_c: float) -> _Verdicts:
        place = bisect_right(self._steps, temp_c) - 1
        verdicts = self._verdicts[place]
        if verdicts is None:
            verdicts = self._verdicts[place] = self._verdicts_at(temp_c)
        return verdicts


class _Judge:
    def __init__(self, store: Store, narrowing: Narrowing):
        self._store = store
        self._rule, _, unclaimed = narrow(store, narrowing)
        self._ceiling = UNCONFIRMED if unclaimed else SUITABLE
        dry = self._rule.dry
        ends = pairwise(accumulate(map(len, dry.values()), initial=0))
        self._materials = [(id_, slice(*of_it)) for id_, of_it in zip(dry, ends, strict=True)]
        edges = [exposure.cold for exposures in dry.values() for exposure in exposures]
        cold = _Steps(
            (end for edge in edges for end in (edge.standard_c, edge.outer_c)),
            lambda temp_c: bytes([cold_verdict(edge, temp_c) for edge in edges]),
        )
        self._cold_at = cold.at
        # These grow no faster than the rows, which are all kept anyway.
        self._medium = cache(self._hot_steps)
        self._answer = cache(self._by_verdict)
        self._named = cache(self._by_material)

    def _hot_steps(self, typed: str) -> _Steps | str:
        """A medium's verdicts, or why there is no such medium."""
        try:
            (medium,) = duty_media(self._store, [typed])
        except InputError as error:
            return str(error)
        of_medium = self._rule.in_medium(*medium).values()
        exposures: list[Exposure] = [each for of_material in of_medium for each in of_material]
        return _Steps(
            set().union(*[exposure.hot_steps() for exposure in exposures]),
            lambda temp_c: bytes([exposure.hot_verdict(temp_c) for exposure in exposures]),
        )

    def _by_verdict(self, *verdicts: _Verdicts) -> Answer:
        return self._named(bytes(map(max, *verdicts)))

    def _by_material(self, worst: _Verdicts) -> Answer:
        named: list[list[str]] = [[] for _ in range(LIMITED + 1)]
        for material, compounds in self._materials:
            verdict = max(min(worst[compounds]), self._ceiling)
            if verdict <= LIMITED:
                named[verdict].append(material)
        suitable, unconfirmed, limited = map(tuple, named)
        return Answer(next(iter(suitable + unconfirmed), None), suitable, unconfirmed, limited)

    def answer(self, media: str, coldest_c: float, hottest_c: float) -> Answer:
        if "+" not in media and not isinstance(steps := self._medium(media), str):
            return self._answer(self._cold_at(coldest_c), steps.at(hottest_c))
        verdicts = [self._cold_at(coldest_c)]
        for typed in _JOINED.split(media):
            steps = self._medium(typed)
            if isinstance(steps, str):
                return Answer(error=steps)
            verdicts.append(steps.at(hottest_c))
        return self._answer(*verdicts)


def _temperatures(typed: tuple[str, ...]) -> tuple[float, float]:
    """The range that a row's temperature columns span."""
    if len(typed) == 2:
        return parse_temperatures(typed[0], "temp", typed[1])
    ranges = [_temperatures(typed[place : place + 2]) for place in range(0, len(typed), 2)]
    ends = [end for each in ranges for end in each] or [ROOM_TEMP_C]
    return min(ends), max(ends)


def batch(
    store: Store,
    columns: list[str],
    duties: Iterable[DutyRow],
    narrowing: Narrowing,
    notes: list[str],
) -> Batch:
    judge = _Judge(store, narrowing)
    rows, assumed, errors = [], 0, 0
    for line, cells, media, temps, fault in duties:
        try:
            answer = Answer(error=fault) if fault else judge.answer(media, *_temperatures(temps))
        except InputError as error:
            answer = Answer(error=str(error))
        assumed += not temps
        errors += answer.error is not None
        rows.append(BatchRow(line, tuple(cells), answer))
    if assumed:
        notes = [
            *notes,
            f"Rows without a temperature ({assumed}) were taken at {ROOM_TEMP_C:g} °C.",
        ]
    return Batch(tuple(columns), tuple(rows), errors, tuple(notes))
