"""The duty of a groove: what `check` and `design` are told besides the hardware."""

import re
from typing import NamedTuple, TypedDict

from sealbook.catalog import units
from sealbook.catalog.errors import InputError, flag
from sealbook.catalog.materials import parse_material
from sealbook.catalog.names import name_key
from sealbook.catalog.units import Quantity, Temperatures, optional
from sealbook.catalog.vocabulary import (
    CURES,
    GROOVE_USES,
    GUIDES,
    KINDS,
    MOVING_USES,
    PRESSURE_SIDES,
    SHAPES,
    THINNINGS,
    USES,
    Names,
    one_of,
    several,
)
from sealbook.queries.grooving.lookup import parse_profile
from sealbook.queries.selection.limits import all_compounds
from sealbook.queries.selection.narrowing import Narrowing, parse_narrowing
from sealbook.queries.sizing.tolerances import parse_class
from sealbook.schema.store import Store, literal, per_store

ASSUMED_HOUSING = "steel"


class GrooveOptions(TypedDict, total=False):
    """The keyword arguments of `Book.check`. Each is described by `sealbook check --help`."""

    ring: str | None
    class_: str | None
    bore: Quantity | None
    piston: Quantity | None
    rod: Quantity | None
    groove_diameter: Quantity | None
    groove_width: Quantity | None
    groove_depth: Quantity | None
    groove_outer: Quantity | None
    groove_inner: Quantity | None
    groove_edge: Quantity | None
    length: Quantity | None
    shape: str | None
    pressure_from: str | None
    use: str | None
    profile: str | None
    guide: str | None
    thinning: str | None
    pressure: Quantity | None
    hardness: Quantity | None
    backup_rings: int | str | None
    backup_thickness: Quantity | None
    speed: Quantity | None
    medium: Names
    temp: Temperatures | None
    material: str | None
    approval: str | None
    source: Names
    prefer: Names
    housing: str | None
    swell: Quantity | None
    ring_expansion: Quantity | None
    housing_expansion: Quantity | None


class Conditions(NamedTuple):
    kind: str
    shape: str
    pressure_from: str | None
    use: str
    profile: str
    guide: str | None
    thinning: str
    tolerance_class: str | None
    pressure_bar: float | None
    hardness: int | None
    backup_rings: int
    backup_thickness_mm: float | None
    speed_m_s: float | None
    media: tuple[str, ...]
    temp_c: tuple[float, float] | None
    material: str | None
    narrowing: Narrowing
    swell_pct: float | None
    ring_expansion: float | None
    housing: str
    housing_expansion: float
    assumptions: tuple[str, ...]

    @property
    def table_use(self) -> str:
        """The use under which the guides table this groove."""
        if self.shape != "rectangular":
            return self.shape
        return "axial" if (self.kind, self.use) == ("face", "static") else self.use

    @property
    def uses(self) -> tuple[str, ...]:
        """The uses whose limits hold. A vacuum seal is a static one too."""
        return tuple(
            dict.fromkeys((self.table_use, self.use, *["static"] * (self.use == "vacuum")))
        )


@per_store
def expansions(store: Store, part: str) -> dict[str, float]:
    return dict(
        store.rows(f"SELECT material, linear_per_k FROM expansions WHERE part = {literal(part)}")
    )


def parse_conditions(store: Store, typed_kind: str, options: GrooveOptions) -> Conditions:
    kind = one_of(KINDS, typed_kind, "kind")
    use, shape = _use_and_shape(kind, options)
    profile = parse_profile(options.get("profile"), use)
    assumptions = []
    pressure_from = None
    if kind == "face":
        # The wall that the user names is the one that the ring is to lie against.
        only_inner = options.get("groove_inner") is not None and options.get("groove_outer") is None
        side = options.get("pressure_from") or (
            "outside" if only_inner or use == "vacuum" else "inside"
        )
        pressure_from = one_of(PRESSURE_SIDES, side, "pressure_from")
        if (
            not options.get("pressure_from")
            and shape == "rectangular"
            and not options.get("length")
        ):
            assumptions.append(f"Pressure from {pressure_from} is assumed.")
    temp_c = optional(units.parse_temperatures, options.get("temp"), "temp")
    housing, housing_expansion = _housing(store, options)
    if temp_c and not options.get("housing") and options.get("housing_expansion") is None:
        assumptions.append(f"A {ASSUMED_HOUSING} housing is assumed.")
    material, compound, hardness = _material(store, options.get("material"))
    typed_hardness = optional(units.parse_hardness, options.get("hardness"), "hardness")
    if hardness and typed_hardness not in (None, hardness):
        message = f"--material says {hardness} Shore A and --hardness {typed_hardness}. Give one."
        raise InputError(message, "hardness")
    narrowing = parse_narrowing(
        store,
        options.get("approval"),
        source=options.get("source"),
        prefer=options.get("prefer"),
        profile=profile,
    )
    guide = options.get("guide")
    return Conditions(
        kind,
        shape,
        pressure_from,
        use,
        profile,
        one_of(GUIDES, guide, "guide") if guide else None,
        one_of(THINNINGS, options.get("thinning") or THINNINGS[0], "thinning"),
        parse_class(options.get("class_")),
        optional(units.parse_pressure, options.get("pressure"), "pressure"),
        typed_hardness or hardness,
        *_backups(options, profile, shape),
        optional(units.parse_speed, options.get("speed"), "speed"),
        several(options.get("medium")),
        temp_c,
        material,
        narrowing._replace(compound=compound),
        optional(units.parse_swell, options.get("swell"), "swell"),
        optional(units.parse_expansion, options.get("ring_expansion"), "ring_expansion"),
        housing,
        housing_expansion,
        tuple(assumptions),
    )


def _use_and_shape(kind: str, options: GrooveOptions) -> tuple[str, str]:
    use = one_of(GROOVE_USES, options.get("use") or USES[0], "use")
    shape = one_of(SHAPES, options.get("shape") or (use if use in SHAPES else SHAPES[0]), "shape")
    if kind != "face":
        wrong = {
            "use": use not in USES,
            "shape": shape != SHAPES[0],
            "pressure_from": options.get("pressure_from"),
        }
        for name in (name for name, given in wrong.items() if given):
            raise InputError(f"that {flag(name)} is for a face seal, not a {kind} seal.", name)
    elif use in MOVING_USES:
        raise InputError(f"a face seal does not move. Use static or vacuum, not {use}.", "use")
    if (kind, use) == ("piston", "rotary"):
        raise InputError(
            "a rotary ring must not sit in a groove of the shaft, or it turns with it (ttv). "
            "Put it in the housing: use `rod` with --rod.",
            "kind",
        )
    return use if use in USES else USES[0], shape


def _housing(store: Store, options: GrooveOptions) -> tuple[str, float]:
    typed = optional(units.parse_expansion, options.get("housing_expansion"), "housing_expansion")
    if typed is not None:
        return options.get("housing") or "as typed", typed
    known = expansions(store, "housing")
    name = options.get("housing") or ASSUMED_HOUSING
    name = next((each for each in known if name_key(each) == name_key(name)), name)
    housing = one_of(known, name, "housing")
    return housing, known[housing]


def _material(store: Store, typed: str | None) -> tuple[str | None, str | None, int | None]:
    """The material, and the compound and hardness if its name gives them."""
    if typed is None:
        return None, None, None
    named = [c for c in all_compounds(store) if name_key(c.name) == name_key(typed)]
    if named and named[0].name != named[0].material:
        return named[0].material, named[0].name, named[0].hardness_shore_a
    words = typed.split()
    cure = next((CURES[word.lower()] for word in words if word.lower() in CURES), None)
    material = parse_material(" ".join(word for word in words if word.lower() not in CURES))
    cured = [
        c.name for c in all_compounds(store) if cure and (c.material, c.cure) == (material, cure)
    ]
    if cure and not cured:
        message = f"no {cure} compound of {material} is listed. Leave out the cure, or import one."
        raise InputError(message, "material")
    hardness = re.search(r"\b[3-9][05]\b", typed)
    return material, cured[0] if cured else None, int(hardness[0]) if hardness else None


def _backups(options: GrooveOptions, profile: str, shape: str) -> tuple[int, float | None]:
    thickness = optional(units.parse_mm, options.get("backup_thickness"), "backup_thickness")
    typed = options.get("backup_rings")
    count = (
        int(bool(thickness)) if typed is None else units.parse_count(typed, "backup_rings", 0, 2)
    )
    if count and shape != SHAPES[0]:
        raise InputError(f"a {shape} groove has no room for back-up rings.", "backup_rings")
    if count and thickness is None and profile == "o":
        message = "no guide gives the thickness of a back-up ring. Give it with --backup-thickness."
        raise InputError(message, "backup_thickness")
    return count, thickness
