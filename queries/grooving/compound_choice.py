"""The ring's material: judging the one that was named, or picking one for a duty."""

from typing import NamedTuple

from sealbook.catalog.errors import InputError
from sealbook.catalog.materials import MATERIALS
from sealbook.catalog.vocabulary import Status, Verdict
from sealbook.queries.grooving.conditions import Conditions
from sealbook.queries.grooving.limits import Finding, unassessed
from sealbook.queries.selection.choice import Choice, MaterialChoice, select
from sealbook.queries.selection.limits import all_compounds
from sealbook.schema.store import Store

MATERIAL = "material"
_STATUSES = {Verdict.SUITABLE: Status.PASS, Verdict.UNSUITABLE: Status.FAIL}


class Compounding(NamedTuple):
    """What to order, the check of it, and what to say about it."""

    order: str | None = None
    findings: tuple[Finding, ...] = ()
    notes: tuple[str, ...] = ()


def _choice(store: Store, duty: Conditions, hardness: int | None = None) -> Choice:
    return select(store, duty.media, duty.temp_c, duty.narrowing._replace(hardness=hardness))


def _entry(choice: Choice, material: str | None) -> MaterialChoice | None:
    return next((entry for entry in choice.materials if entry.material == material), None)


def pick_material(store: Store, duty: Conditions) -> tuple[str | None, str]:
    """The best elastic material for the duty, or None and what came nearest.

    Of equally good ones, one that is listed in the hardness that the duty needs goes first.
    """
    elastic = [e for e in _choice(store, duty).materials if MATERIALS[e.material].elastic]
    if elastic and elastic[0].verdict in (Verdict.SUITABLE, Verdict.UNCONFIRMED):
        listed = _choice(store, duty, duty.hardness).materials
        equal = (
            e for e in listed if e.verdict is elastic[0].verdict and MATERIALS[e.material].elastic
        )
        return next(equal, elastic[0]).material, ""
    nearest = "".join(
        f" Nearest: {e.compound}, {e.verdict}. {e.reasons[0].text}" for e in elastic[:1]
    )
    return None, f"No elastic material is suitable for this duty.{nearest} See `sealbook select`."


def judge_material(store: Store, duty: Conditions) -> Compounding:
    if duty.material is None:
        if duty.media:
            _choice(store, duty)  # A misspelt medium is an error even so.
            return Compounding(findings=(unassessed(MATERIAL, "Needs --material."),))
        return Compounding()
    notes = []
    if not MATERIALS[duty.material].elastic:
        notes.append(f"The groove rules are made for rubber, and may not hold for {duty.material}.")
    choice = _choice(store, duty, duty.hardness)
    entry = _entry(choice, duty.material)
    order = entry.compound if entry else ""
    if entry is None:
        choice = _choice(store, duty)
        entry = _entry(choice, duty.material)
        if entry is None:
            why = next(each.reason for each in choice.excluded if each.material == duty.material)
            raise InputError(f"{duty.material} is ruled out: {why}.", MATERIAL)
        cure = next(c.cure for c in all_compounds(store) if c.name == entry.compound)
        order = f"{duty.material} {duty.hardness} {cure or ''}".strip()
        notes.append(
            f"No guide lists {order}. The limits are those of {entry.compound}: confirm them."
        )
    if not duty.media and not duty.temp_c:
        return Compounding(order, notes=tuple(notes))
    reason = entry.reasons[0]
    status = _STATUSES.get(entry.verdict, Status.WARN)
    found = Finding(
        MATERIAL, status, reason.source, f"{entry.compound} is {entry.verdict}. {reason.text}"
    )
    # Asked about this compound alone, the choice has no notes on other materials.
    alone = duty.narrowing._replace(compound=entry.compound)
    return Compounding(
        order, (found,), (*notes, *select(store, duty.media, duty.temp_c, alone).notes)
    )
