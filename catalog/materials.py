"""The materials, and the names that people and charts give them."""

import re
from functools import cache
from typing import NamedTuple

from sealbook.catalog.errors import InputError, quoted
from sealbook.catalog.names import name_key


class Material(NamedTuple):
    id: str
    name: str
    aliases: str
    #: False where the groove rules, which are made for rubber, do not hold.
    elastic: bool = True
    #: The material whose ratings stand in, where no source rates this one.
    rated_as: str | None = None


#: Common materials before exotic ones: the order within a verdict.
MATERIALS = {
    material.id: material
    for material in (
        Material("NBR", "Nitrile rubber", "nitrile, Buna-N, Buna, Perbunan, Nitril, nitrilo"),
        Material("EPDM", "Ethylene propylene diene rubber", "EPM, EPR, EP, ethylene propylene"),
        Material(
            "FKM",
            "Fluorocarbon rubber",
            "FPM, Viton, Viton A, fluorocarbon, fluoroelastomer, Fluorkautschuk",
        ),
        Material("HNBR", "Hydrogenated nitrile rubber", "HSN, Therban, Zetpol"),
        Material("VMQ", "Silicone rubber", "MVQ, silicone, Silikon, silicona, siliconen, SI"),
        Material("CR", "Chloroprene rubber", "neoprene, Neopren, neopreno, polychloroprene"),
        Material("AU/EU", "Polyurethane", "AU, EU, PU, PUR, TPU, urethane, Polyurethan"),
        Material("FVMQ", "Fluorosilicone rubber", "MFQ, FMQ, Fluorsilikon"),
        Material("FFKM", "Perfluoroelastomer", "FFPM, Kalrez, Chemraz, Perlast, Simriz, Isolast"),
        Material("PTFE", "Polytetrafluoroethylene", "Teflon, TFE", False),
        Material("FEP/FKM", "FEP-encapsulated FKM", "FEP Viton, FEP FPM", False, "PTFE"),
        Material("FEP/VMQ", "FEP-encapsulated VMQ", "FEP silicone, FEP MVQ", False, "PTFE"),
    )
}

#: The guides' gap tables do not hold for these.
SILICONES = ("VMQ", "FVMQ")

_FILLER = r"(?i)\b(?:rubber|kautschuk|shore ?a?|sha)\b|(?<!\d)[3-9][05]\b"

# What else chemical charts rate: metals, plastics, ceramics, and rubbers we keep no limits for.
_OTHER_MATERIALS = (
    r"(?i)\b(?:steel|stahl|edelstahl|stainless|iron|alumin\w*|al|brass|messing|bronze|copper|kupfer"
    r"|titan\w*|hastelloy|monel|inconel|carpenter|alloy|nickel|zinc|v[24]a|ss|(?:ss)?3(?:04|16)l?"
    r"|ceramic|graphite|glass|epoxy|plastic|abs|acetal|delrin|pom|c?pvc|pvdf|kynar|[hl]dpe|pe|pp"
    r"|uhmw\w*|polyethylene?|polypropylene?|nylon|polyamide?|pa ?\d*|pc|polycarbonate?|petg?|pmp"
    r"|ps|psu|san|peek|pps|ryton|noryl|tygon|kel-f|pctfe|ectfe|etfe|fep|pfa|pmma|acrylic|hytrel"
    r"|hypalon|csm|natural|nr|sbr|butyl|iir|acm|aem|eco|aflas|fepm|tpe|tpv|santoprene)\b"
)


def _key(text: str) -> str:
    return name_key(re.sub(_FILLER, "", text)).replace("/", "")


@cache
def _by_key() -> dict[str, str]:
    return {
        _key(name): material.id
        for material in MATERIALS.values()
        for name in (material.id, material.name, *material.aliases.split(", "))
    }


def is_other_material(text: str) -> bool:
    """Whether a chart's heading names a metal, a plastic or a rubber that we don't cover."""
    return bool(re.search(_OTHER_MATERIALS, text.replace("®", " ")))


def recognise_material(text: str) -> str | None:
    """The material that a name or a chart's heading stands for.

    >>> [recognise_material(t) for t in ("Viton®", "Buna N (Nitrile)", "NBR 70", "Teflon FEP")]
    ['FKM', 'NBR', 'NBR', None]
    """
    if whole := _by_key().get(_key(text)):
        return whole
    if is_other_material(text):
        return None
    named = {_by_key().get(_key(part)) for part in re.split(r"[()/,]", text) if _key(part)}
    if len(named) != 1:
        named = {_by_key().get(_key(word)) for word in text.split() if _key(word)}
    return named.pop() if len(named) == 1 else None


def parse_material(text: str, option: str = "material") -> str:
    """The id of a material that the user named."""
    if material := recognise_material(text):
        return material
    message = f"no material is called {quoted(text)}. Use one of: {', '.join(MATERIALS)}."
    raise InputError(message, option, MATERIALS)
