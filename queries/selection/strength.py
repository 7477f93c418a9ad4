"""Step 2 of the rule: which ratings apply at a state and a concentration."""

from bisect import bisect_right
from collections.abc import Iterable
from typing import NamedTuple

from sealbook.catalog.vocabulary import PHYSICAL_STATES
from sealbook.queries.selection.dossiers import BAD, Rating


class Evidence(NamedTuple):
    """The ratings that apply."""

    ratings: tuple[Rating, ...]
    #: Bad ratings of weaker solutions, from sources that are silent on this concentration.
    bad_when_weaker: tuple[Rating, ...] = ()
    #: No concentration was given, so the ratings of every one apply.
    every_strength: bool = True


def _by_source(ratings: Iterable[Rating]) -> Iterable[list[Rating]]:
    grouped: dict[str, list[Rating]] = {}
    for rating in ratings:
        grouped.setdefault(rating.source, []).append(rating)
    return grouped.values()


def in_state(ratings: tuple[Rating, ...], state: str | None) -> tuple[Rating, ...]:
    """Each source's ratings of this state, else those of no state. Molten only when asked for."""
    if state is None:
        return tuple([rating for rating in ratings if rating.state != "molten"])
    applying: list[Rating] = []
    for said in _by_source(ratings):
        applying += [rating for rating in said if rating.state == state] or [
            rating for rating in said if rating.state not in PHYSICAL_STATES
        ]
    return tuple(applying)


class _SourceRatings:
    """One source's ratings of a pair, indexed by concentration."""

    def __init__(self, ratings: list[Rating]):
        self.unfigured: list[Rating] = []
        self.bad: list[Rating] = []
        self._spans: list[tuple[float, float, Rating]] = []
        self._starting: dict[float, list[Rating]] = {}
        for rating in ratings:
            low, high = rating.low_pct, rating.high_pct
            if rating.grade == BAD:
                self.bad.append(rating)
            if low is not None and high is not None:
                self._starting.setdefault(low, []).append(rating)
                if high > low:
                    self._spans.append((low, high, rating))
            elif rating.state != "dilute":
                self.unfigured.append(rating)
        self._starts = sorted(self._starting)

    def at(self, pct: float) -> list[Rating]:
        """Those that cover it, else the next stronger, else those with no figure."""
        if not self._starts:
            return self.unfigured
        covering = [r for low, high, r in self._spans if low < pct <= high] if self._spans else []
        if covering or pct in self._starting:
            return self._starting.get(pct, []) + covering
        stronger = bisect_right(self._starts, pct)
        if stronger < len(self._starts):
            return self._starting[self._starts[stronger]]
        return self.unfigured


class ByConcentration:
    """A pair's ratings, ready to be asked about many concentrations."""

    def __init__(self, ratings: tuple[Rating, ...]):
        self._sources = [_SourceRatings(said) for said in _by_source(ratings)]

    def at(self, pct: float) -> Evidence:
        applying: list[Rating] = []
        weaker: list[Rating] = []
        for source in self._sources:
            said = source.at(pct)
            applying += said
            if not said:
                weaker += source.bad
        return Evidence(tuple(applying), tuple(weaker), every_strength=False)


def evidence_at(ratings: tuple[Rating, ...], state: str | None, pct: float | None) -> Evidence:
    ratings = in_state(ratings, state)
    return Evidence(ratings) if pct is None else ByConcentration(ratings).at(pct)


def strength_matters(ratings: tuple[Rating, ...]) -> bool:
    """Whether the grades differ, and some hold only for a concentration or a state."""
    specific = any(
        r.low_pct is not None or r.state in ("dilute", "concentrated", "wet", "dry")
        for r in ratings
    )
    return specific and len({rating.grade for rating in ratings}) > 1
