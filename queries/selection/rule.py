"""The selection rule, put together. `select`, `batch` and `suitability` all ask it here."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import inf, isfinite
from operator import attrgetter
from typing import NamedTuple

from sealbook.catalog.materials import MATERIALS
from sealbook.catalog.names import Strength
from sealbook.catalog.units import ABSOLUTE_ZERO_C, HOTTEST_C, RESOLUTION
from sealbook.catalog.vocabulary import Verdict
from sealbook.queries.selection.dossiers import Dossier, Rating, Traits
from sealbook.queries.selection.limits import (
    LIMITED,
    SUITABLE,
    UNCONFIRMED,
    UNSUITABLE,
    VERDICTS,
    Compound,
    Edge,
    cold_edge,
    cold_verdict,
    heat_edge,
    heat_verdict,
    limits_of,
)
from sealbook.queries.selection.strength import Evidence, evidence_at
from sealbook.queries.selection.votes import Ballot, ballots
from sealbook.schema.store import Store

_MOST_TO_KEEP = 200_000
_LIMITS_ALONE = (Ballot(-inf, SUITABLE),)
_CURE = attrgetter("cure")

#: A caution, the best verdict that is left, and each compound's evidence with its ballots.
Weighed = tuple[str | None, int, list[tuple[Evidence, tuple[Ballot, ...]]]]


@dataclass(frozen=True)
class Band:
    """A span of temperatures, both ends included, with one verdict."""

    temp_min_c: float
    temp_max_c: float
    verdict: Verdict
    compound: str | None


class Exposure(NamedTuple):
    """One compound in one medium: its verdict at any temperature."""

    compound: Compound
    cold: Edge
    heat: Edge
    ballots: tuple[Ballot, ...] = _LIMITS_ALONE
    evidence: Evidence = Evidence(())
    caution: str | None = None
    #: The best verdict it can get, given a caution or borrowed ratings.
    ceiling: int = SUITABLE

    def ballot(self, hottest_c: float) -> Ballot:
        for ballot in reversed(self.ballots):
            if ballot.from_c <= hottest_c:
                break
        return ballot

    def hot_verdict(self, hottest_c: float) -> int:
        """All of the verdict but the cold limit."""
        ballot = self.ballot(hottest_c)
        reach = UNCONFIRMED if hottest_c > ballot.reach_c else SUITABLE
        return max(ballot.verdict, reach, self.ceiling, heat_verdict(self.heat, hottest_c))

    def verdict(self, coldest_c: float, hottest_c: float) -> int:
        return max(cold_verdict(self.cold, coldest_c), self.hot_verdict(hottest_c))

    def hot_steps(self) -> set[float]:
        """The temperatures at which `hot_verdict` may change."""
        ends = {self.heat.standard_c, self.heat.outer_c, *[b.reach_c for b in self.ballots]}
        steps = [round(end + RESOLUTION, 2) for end in ends if isfinite(end)]
        return {*steps, *[ballot.from_c for ballot in self.ballots[1:]]}


#: A material's compounds in one medium, in the order that breaks a tie.
Exposures = tuple[Exposure, ...]


def best_compound(
    by_medium: Sequence[Exposures], coldest_c: float, hottest_c: float
) -> tuple[int, Exposures]:
    """The verdict of a material's best compound in the worst of the media, and its exposures."""
    best: tuple[int, Exposures] = (UNSUITABLE + 1, ())
    for exposures in zip(*by_medium, strict=True):
        verdict = max([exposure.verdict(coldest_c, hottest_c) for exposure in exposures])
        # Where all fail, the one that bears most heat shows how far off the material is.
        if verdict < best[0] or (
            verdict == best[0] == UNSUITABLE and exposures[0].heat[0] > best[1][0].heat[0]
        ):
            best = (verdict, exposures)
    return best


def bands(by_medium: Sequence[Exposures]) -> tuple[Band, ...]:
    """A material's verdict along the whole temperature axis."""
    steps = {ABSOLUTE_ZERO_C}
    for exposures in by_medium:
        for exposure in exposures:
            steps |= {exposure.cold.outer_c, exposure.cold.standard_c, *exposure.hot_steps()}
    starts: list[tuple[float, int, str | None]] = []
    for start in sorted(step for step in steps if step <= HOTTEST_C):
        verdict, (best, *_) = best_compound(by_medium, start, start)
        outcome = (verdict, None if verdict == UNSUITABLE else best.compound.name)
        if not starts or starts[-1][1:] != outcome:
            starts.append((start, *outcome))
    ends = [round(start - RESOLUTION, 2) for start, *_ in starts[1:]] + [HOTTEST_C]
    return tuple(
        Band(start, end, VERDICTS[verdict], compound)
        for (start, verdict, compound), end in zip(starts, ends, strict=True)
    )


class Rule:
    """The rule for some compounds, and for some or all sources."""

    def __init__(
        self,
        store: Store,
        compounds: Iterable[Compound],
        sources: tuple[str, ...] = (),
        prefer: tuple[str, ...] = (),
    ):
        self._sources, self._prefer = sources, prefer
        self._limits = {compound: limits_of(store, compound) for compound in _contenders(compounds)}
        #: Each material's compounds with no medium: temperature alone decides.
        self.dry: dict[str, Exposures] = {}
        for material in MATERIALS:
            if exposures := tuple(
                Exposure(compound, cold_edge(compound, limits), heat_edge(compound, limits, None))
                for compound, limits in self._limits.items()
                if compound.material == material
            ):
                self.dry[material] = exposures
        self._heat: dict[tuple[str, Traits], list[Edge]] = {}
        self._by_medium: dict[tuple[str, Strength], dict[str, Exposures]] = {}

    def in_medium(self, dossier: Dossier, strength: Strength) -> dict[str, Exposures]:
        """Each material's compounds in a medium."""
        key = (dossier.id, strength)
        if key not in self._by_medium:
            if len(self._by_medium) * len(self.dry) > _MOST_TO_KEEP:
                self._by_medium.clear()
            self._by_medium[key] = {
                material: self.expose(
                    material,
                    dossier,
                    evidence_at(self.ratings(material, dossier), strength.state, strength.low_pct),
                )
                for material in self.dry
            }
        return self._by_medium[key]

    def ratings(self, material: str, dossier: Dossier) -> tuple[Rating, ...]:
        """A material's ratings in the sources asked, else those of the material that stands in."""
        stand_in = MATERIALS[material].rated_as or material
        return self._rated(material, dossier) or self._rated(stand_in, dossier)

    def _rated(self, material: str, dossier: Dossier) -> tuple[Rating, ...]:
        ratings = dossier.ratings.get(material, ())
        return (
            tuple([r for r in ratings if r.source in self._sources]) if self._sources else ratings
        )

    def is_borrowed(self, material: str, dossier: Dossier) -> bool:
        has_stand_in = MATERIALS[material].rated_as is not None
        return has_stand_in and not self._rated(material, dossier)

    def expose(self, material: str, dossier: Dossier, evidence: Evidence) -> Exposures:
        """A material's compounds in a medium, on the evidence that applies."""
        caution, ceiling, by_compound = self.weigh(material, dossier, evidence)
        edges = self.heat_edges(material, dossier.traits)
        compounds = zip(self.dry[material], edges, by_compound, strict=True)
        return tuple(
            [
                Exposure(dry.compound, dry.cold, heat, outcome, applying, caution, ceiling)
                for dry, heat, (applying, outcome) in compounds
            ]
        )

    def heat_edges(self, material: str, traits: Traits) -> list[Edge]:
        """All of `expose` that the medium's family decides."""
        if (material, traits) not in self._heat:
            self._heat[material, traits] = [
                heat_edge(dry.compound, self._limits[dry.compound], traits)
                for dry in self.dry[material]
            ]
        return self._heat[material, traits]

    def weigh(self, material: str, dossier: Dossier, evidence: Evidence) -> Weighed:
        """All of `expose` that the ratings decide."""
        caution = dossier.cautions.get(material)
        if caution and any(
            r.source_kind == "own" and r.source in self._prefer for r in evidence.ratings
        ):
            caution = None
        ceiling = (
            LIMITED if caution else UNCONFIRMED if self.is_borrowed(material, dossier) else SUITABLE
        )
        compounds = self.dry[material]
        if not any(map(_CURE, evidence.ratings)):
            outcome = ballots(evidence, dossier.traits, self._prefer)
            return caution, ceiling, [(evidence, outcome)] * len(compounds)
        by_compound = []
        for dry in compounds:
            cured = tuple(r for r in evidence.ratings if r.cure in (None, dry.compound.cure))
            applying = evidence._replace(ratings=cured)
            by_compound.append((applying, ballots(applying, dossier.traits, self._prefer)))
        return caution, ceiling, by_compound


def _contenders(compounds: Iterable[Compound]) -> list[Compound]:
    """The compounds that can be chosen: not those whose range an earlier one of their kind spans.

    So NBR 90 gives way to NBR 70, and a long list of compounds costs little.
    """
    by_kind: dict[object, list[Compound]] = {}
    left = []
    for c in compounds:
        earlier = by_kind.setdefault((c.material, c.cure, c.own), [])
        if not any(e.min_temp_c <= c.min_temp_c and e.max_temp_c >= c.max_temp_c for e in earlier):
            earlier.append(c)
            left.append(c)
    return left
