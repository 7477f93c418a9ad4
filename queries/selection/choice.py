"""`select`: every material's verdict for a duty, with its reasons."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import isfinite
from typing import NamedTuple

from sealbook.catalog.errors import InputError
from sealbook.catalog.materials import MATERIALS, parse_material
from sealbook.catalog.names import UNSTATED, Strength
from sealbook.catalog.units import RESOLUTION, ROOM_TEMP_C, Temperatures, parse_temperatures
from sealbook.catalog.vocabulary import Grade, Verdict
from sealbook.queries.media import find_medium
from sealbook.queries.selection import reasons
from sealbook.queries.selection.dossiers import GRADES, Dossier, dossier_of
from sealbook.queries.selection.limits import (
    SUITABLE,
    UNCONFIRMED,
    VERDICTS,
    limits_of,
)
from sealbook.queries.selection.narrowing import (
    Approval,
    Excluded,
    Narrowing,
    approvals,
    narrow,
    not_chosen,
)
from sealbook.queries.selection.reasons import Finding, Reason
from sealbook.queries.selection.rule import Band, Exposure, Exposures, bands, best_compound
from sealbook.queries.selection.strength import strength_matters
from sealbook.queries.selection.votes import counts_from
from sealbook.schema.store import Store

MOST_MEDIA = 20
# The approval that a medium, or a family of media, usually calls for.
_USUAL_APPROVALS = {"food": "food", "drinking-water": "drinking-water", "fuel_gas": "gas"}


@dataclass(frozen=True)
class DutyMedium:
    """A medium of the duty, at the strength that was asked."""

    id: str
    name: str
    state: str | None
    concentration_pct: float | None

    @property
    def label(self) -> str:
        strength = f" {self.concentration_pct:g} %" if self.concentration_pct else ""
        return self.name + strength + (f" ({self.state})" if self.state else "")


@dataclass(frozen=True)
class RatingBehind:
    """A rating behind a verdict. `role` is "vote", "counts" or why it is set aside."""

    medium: str
    source: str
    grade: Grade
    printed: str | None
    state: str | None
    concentration_min_pct: float | None
    concentration_max_pct: float | None
    temperature_c: float | None
    note: str | None
    role: str


@dataclass(frozen=True)
class MaterialChoice:
    """One material's verdict. The first reason is the one that decided.

    `min_temp_c` and `max_temp_c` are the compound's limits in these media, and `confirmed_to_c`
    is how far it stays suitable. `ratings` and `bands` are filled only when asked with `why`.
    """

    material: str
    verdict: Verdict
    compound: str
    min_temp_c: float | None
    max_temp_c: float | None
    confirmed_to_c: float | None
    disputed: bool
    decided_by: str | None
    reasons: tuple[Reason, ...]
    ratings: tuple[RatingBehind, ...] = ()
    bands: tuple[Band, ...] = ()


@dataclass(frozen=True)
class Choice:
    """Every material for one duty, best first."""

    media: tuple[DutyMedium, ...]
    min_temp_c: float
    max_temp_c: float
    materials: tuple[MaterialChoice, ...]
    excluded: tuple[Excluded, ...]
    notes: tuple[str, ...]

    @property
    def best(self) -> MaterialChoice | None:
        """The first material, if it is suitable or unconfirmed."""
        usable = self.materials and self.materials[0].verdict in VERDICTS[: UNCONFIRMED + 1]
        return self.materials[0] if usable else None

    def material(self, name: str) -> MaterialChoice:
        """One material, by any of its names."""
        id_ = parse_material(name)
        for entry in self.materials:
            if entry.material == id_:
                return entry
        raise not_chosen(id_, self.excluded)

    def verdict(self, name: str) -> Verdict:
        return self.material(name).verdict


class _Duty(NamedTuple):
    media: tuple[DutyMedium, ...]
    coldest_c: float
    hottest_c: float
    unclaimed: Approval | None


def duty_temperatures(temp: Temperatures | None) -> tuple[float, float]:
    return (ROOM_TEMP_C, ROOM_TEMP_C) if temp is None else parse_temperatures(temp)


def duty_media(store: Store, typed: Sequence[str]) -> list[tuple[Dossier, Strength]]:
    if len(typed) > MOST_MEDIA:
        raise InputError(f"{len(typed)} media are too many. Give at most {MOST_MEDIA}.", "medium")
    found = dict.fromkeys(find_medium(store, name) for name in typed)
    return [(dossier_of(store, medium), strength) for medium, strength in found]


def select(
    store: Store,
    media: Sequence[str],
    temp: Temperatures | None,
    narrowing: Narrowing,
    why: bool = False,
) -> Choice:
    asked = duty_media(store, media)
    rule, excluded, unclaimed = narrow(store, narrowing)
    named = tuple(DutyMedium(d.id, d.name, s.state, s.low_pct) for d, s in asked)
    duty = _Duty(named, *duty_temperatures(temp), unclaimed)
    by_medium = [rule.in_medium(*medium) for medium in asked] or [rule.dry]
    ranked, doubts = [], []
    for material in rule.dry:
        exposures = [of_medium[material] for of_medium in by_medium]
        verdict, best = best_compound(exposures, duty.coldest_c, duty.hottest_c)
        verdict = max(verdict, UNCONFIRMED) if unclaimed else verdict
        entry, compound = _explain(duty, verdict, best), best[0].compound
        if verdict <= UNCONFIRMED and not compound.own:
            limits = limits_of(store, compound)
            doubts.append(reasons.stricter_cold_limit(limits, compound.name, duty.coldest_c))
        if why:
            ratings = tuple(
                rating
                for (dossier, _), exposure in zip(asked, best, strict=False)
                for rating in _ratings_behind(dossier, exposure, duty.hottest_c)
            )
            entry = replace(entry, ratings=ratings, bands=bands(exposures))
        ranked.append((verdict, entry))
    ranked.sort(key=lambda pair: pair[0])
    if ranked and ranked[0][0] <= UNCONFIRMED and not MATERIALS[ranked[0][1].material].elastic:
        doubts.append(
            f"{ranked[0][1].material} is not elastic as rubber is, and needs a groove made for it."
        )
    notes = (*_notes(store, asked, temp is None, narrowing.approval), *filter(None, doubts))
    materials = tuple([entry for _, entry in ranked])
    return Choice(named, duty.coldest_c, duty.hottest_c, materials, excluded, notes)


def _explain(duty: _Duty, verdict: int, exposures: Exposures) -> MaterialChoice:
    media, coldest_c, hottest_c, unclaimed = duty
    compound = exposures[0].compound
    tightest = min(exposures, key=lambda exposure: exposure.heat.standard_c)
    findings: list[Finding] = []
    cold = reasons.cold_finding(tightest, coldest_c)
    within = not cold
    decided_by = None
    for place, exposure in enumerate(exposures):
        heat = reasons.heat_finding(exposure, hottest_c)
        within = within and not heat
        found = [heat] if heat else []
        if media:
            found += reasons.rating_findings(exposure, hottest_c)
            if not decided_by and any(finding[0] == verdict for finding in found):
                decided_by = media[place].id
        if len(media) > 1:
            found = [(v, f"{media[place].label}: {text}", source) for v, text, source in found]
        findings += found
    if cold:
        findings.append(cold)
    if within:
        findings.append(reasons.within_limits(tightest))
    if unclaimed:
        text = f"No listed compound is known to be approved for {unclaimed.use}"
        findings.append((UNCONFIRMED, text, unclaimed.source))
    findings.sort(key=lambda finding: -finding[0])
    edge = tightest.heat
    max_temp_c = edge.standard_c if isfinite(edge.standard_c) else edge.outer_c
    return MaterialChoice(
        compound.material,
        VERDICTS[verdict],
        compound.name,
        compound.min_temp_c if isfinite(max_temp_c) else None,
        max_temp_c if isfinite(max_temp_c) else None,
        min(_confirmed_to(e, hottest_c) for e in exposures) if verdict == SUITABLE else None,
        any(exposure.ballot(hottest_c).disputed for exposure in exposures),
        decided_by,
        tuple([Reason(text + ".", source) for _, text, source in findings]),
    )


def _confirmed_to(exposure: Exposure, hottest_c: float) -> float:
    """The highest temperature up to which a suitable compound stays so."""
    steps = (step for step in sorted(exposure.hot_steps()) if step > hottest_c)
    worse_c = next(step for step in steps if exposure.hot_verdict(step) != SUITABLE)
    return round(worse_c - RESOLUTION, 2)


def _ratings_behind(
    dossier: Dossier, exposure: Exposure, hottest_c: float
) -> Iterator[RatingBehind]:
    ballot, material = exposure.ballot(hottest_c), exposure.compound.material
    applying = set(exposure.evidence.ratings)
    voting = {vote.source for vote in ballot.votes}
    for rating in dossier.ratings.get(material) or exposure.evidence.ratings:
        if rating not in applying:
            role = "does not apply"
        elif counts_from(rating) > hottest_c:
            role = "hotter than the duty"
        elif ballot.overruled and rating.source not in voting:
            role = "overruled"
        else:
            role = "vote" if rating in ballot.votes else "counts"
        note = "; ".join(filter(None, [rating.group and f"said of {rating.group}", rating.note]))
        yield RatingBehind(
            dossier.id,
            rating.source,
            GRADES[rating.grade],
            rating.printed,
            rating.state,
            rating.low_pct,
            rating.high_pct,
            rating.temp_c,
            note or None,
            role,
        )


def _notes(
    store: Store, asked: list[tuple[Dossier, Strength]], assumed: bool, approval: str | None
) -> Iterator[str]:
    if assumed:
        yield f"No temperature was given, so {ROOM_TEMP_C:g} °C is assumed."
    if not asked:
        yield "No medium was given, so temperature alone decides."
    uses = [approval] if approval else []
    for dossier, strength in asked:
        if strength == UNSTATED and any(map(strength_matters, dossier.ratings.values())):
            yield (
                f"For {dossier.name}, concentration or state matters. None was given, so the "
                "ratings of all count. Name it, "
                f'as in "{dossier.name} 10%" or "{dossier.name} dry".'
            )
        if dossier.oxidising:
            yield (
                f"{dossier.name} is a strong oxidiser. Resistance says nothing of fire safety: "
                "use only compounds and lubricants that are tested for it."
            )
        usual = _USUAL_APPROVALS.get(dossier.id) or _USUAL_APPROVALS.get(dossier.traits.family)
        uses += [usual] if usual else []
    for use in dict.fromkeys(uses):
        wanted = approvals(store)[use]
        yield (
            f"Resistance is not approval. For {use.replace('-', ' ')}, ask the supplier for: "
            f"{wanted.certificates} ({wanted.source})."
        )
