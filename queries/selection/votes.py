"""Steps 3 to 6 of the rule: the sources' votes, and how far their evidence reaches."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from sealbook.queries.selection.dossiers import BAD, GOOD, Rating, Traits
from sealbook.queries.selection.limits import LIMITED, SUITABLE, UNCONFIRMED, UNKNOWN, UNSUITABLE
from sealbook.queries.selection.strength import Evidence

#: A rating with no temperature, or a lower one, is taken to hold up to this.
AMBIENT_REACH_C = 40.0
# The least certain of the charts votes, but is no evidence for a harsh medium.
_UNCERTAIN_SOURCES = ("engtools",)
_CONCLUSIVE_KINDS = ("publication", "own")


class Ballot(NamedTuple):
    """The outcome of the votes from `from_c` upwards."""

    from_c: float
    verdict: int
    #: Each lineage's worst rating.
    votes: tuple[Rating, ...] = ()
    reach_c: float = inf
    disputed: bool = False
    #: Rated good, but on too little evidence for a harsh medium.
    thin: bool = False
    bad_when_weaker: Rating | None = None
    #: A preferred source has set the other votes aside.
    overruled: bool = False


_UNRATED = (Ballot(-inf, UNKNOWN),)


def counts_from(rating: Rating) -> float:
    """A fair or bad rating in the heat says nothing against a cooler duty."""
    if rating.grade != GOOD and rating.temp_c is not None and rating.temp_c > AMBIENT_REACH_C:
        return rating.temp_c
    return -inf


def ballots(evidence: Evidence, traits: Traits, prefer: tuple[str, ...]) -> tuple[Ballot, ...]:
    """The outcome at every temperature, coolest first."""
    ratings, bad_when_weaker, every_strength = evidence
    if not ratings:
        return _UNRATED
    starts = list(map(counts_from, ratings))
    if not bad_when_weaker and max(starts) == -inf:
        return (_ballot(-inf, ratings, (), every_strength, traits, prefer),)
    timed = list(zip(starts, ratings, strict=True))
    weaker = [(counts_from(rating), rating) for rating in bad_when_weaker]
    earliest: dict[tuple[str, int], float] = {}
    for from_c, rating in timed + weaker:
        if from_c < earliest.get(voice := (rating.source, rating.grade), inf):
            earliest[voice] = from_c
    outcomes = []
    for from_c in sorted({-inf, *earliest.values()}):
        counting = [rating for start_c, rating in timed if start_c <= from_c]
        bad = tuple([rating for start_c, rating in weaker if start_c <= from_c]) if weaker else ()
        outcomes.append(_ballot(from_c, counting, bad, every_strength, traits, prefer))
        # More heat mends nothing, even if a fair rating that joins in would thin out the bad ones.
        if outcomes[-1].verdict == UNSUITABLE and not prefer:
            break
    return tuple(outcomes)


def outcome(ballots: tuple[Ballot, ...]) -> tuple[float, ...]:
    """All of some ballots that the verdicts depend on; the rest explains them."""
    figures: list[float] = []
    before = None
    for ballot in ballots:
        if (now := (ballot.verdict, ballot.reach_c)) != before:
            figures += (ballot.from_c, *now)
            before = now
    return tuple(figures)


def _ballot(
    from_c: float,
    counting: Sequence[Rating],
    bad_when_weaker: tuple[Rating, ...],
    every_strength: bool,
    traits: Traits,
    prefer: tuple[str, ...],
) -> Ballot:
    preferred = [rating for rating in counting if rating.source in prefer] if prefer else []
    worst: dict[str, Rating] = {}
    for rating in preferred or counting:
        if rating.grade > worst.setdefault(rating.lineage, rating).grade:
            worst[rating.lineage] = rating
    votes, overruled = tuple(worst.values()), bool(preferred)
    grades = [vote.grade for vote in votes]
    good, bad = grades.count(GOOD), grades.count(BAD)
    if not votes:
        return Ballot(from_c, UNKNOWN)
    if 2 * bad > len(votes):
        return Ballot(from_c, UNSUITABLE, votes, overruled=overruled)
    if bad or 2 * good <= len(votes):
        return Ballot(from_c, LIMITED, votes, disputed=bool(good and bad), overruled=overruled)
    if bad_when_weaker and not overruled:
        return Ballot(from_c, LIMITED, votes, disputed=True, bad_when_weaker=bad_when_weaker[0])
    doubting = {rating.lineage for rating in counting if rating.grade != GOOD}
    # Charts that agree with a preferred source still lend it their reach.
    backers = preferred if preferred and doubting else counting
    backing = [r for r in backers if r.grade == GOOD and (preferred or r.lineage not in doubting)]
    thin = traits.harsh and not _is_enough(backing)
    reach_c = _reach(backing, traits, every_strength)
    verdict = UNCONFIRMED if thin else SUITABLE
    return Ballot(from_c, verdict, votes, reach_c, thin=thin, overruled=overruled)


def _is_enough(backing: list[Rating]) -> bool:
    firm = [r for r in backing if not r.estimate and r.source not in _UNCERTAIN_SOURCES]
    conclusive = any(rating.source_kind in _CONCLUSIVE_KINDS for rating in firm)
    return conclusive or len({rating.lineage for rating in firm}) >= 2


def _reach(backing: list[Rating], traits: Traits, every_strength: bool) -> float:
    if traits.inert or (traits.guides_reach_limit and any(r.group for r in backing)):
        return inf
    reaches: dict[str, dict[float | None, float]] = {}
    for rating in backing:
        of_source = reaches.setdefault(rating.source, {})
        strength = rating.high_pct if every_strength else None
        of_source[strength] = max(of_source.get(strength, AMBIENT_REACH_C), rating.temp_c or 0)
    # With the concentration unknown, a source reaches as far as it does for all that it rates.
    return max(min(of_source.values()) for of_source in reaches.values())
