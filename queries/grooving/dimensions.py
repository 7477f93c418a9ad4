"""Dimensions with their limits, and ISO 286 fits."""

from dataclasses import dataclass

from sealbook.catalog.dimensions import parse_dimension
from sealbook.catalog.errors import InputError, flag, quoted
from sealbook.catalog.units import Quantity
from sealbook.schema.store import Store, per_store


@dataclass(frozen=True)
class Span:
    """A figure at its least, with every dimension at mid-tolerance, and at its greatest."""

    min: float
    nominal: float
    max: float

    def rounded(self) -> "Span":
        return Span(round(self.min, 6), round(self.nominal, 6), round(self.max, 6))

    def less(self, other: "Span", times: float = 1) -> "Span":
        """(self - other) × times, each end at its worst."""
        return Span(
            (self.min - other.max) * times,
            (self.nominal - other.nominal) * times,
            (self.max - other.min) * times,
        )

    def scaled(self, factor: float, shift: float = 0) -> "Span":
        """self × factor + shift. The factor may be negative."""
        low, high = (self.min, self.max) if factor > 0 else (self.max, self.min)
        return Span(low * factor + shift, self.nominal * factor + shift, high * factor + shift)


def around(nominal: float, tolerance: float = 0) -> Span:
    return Span(nominal - tolerance, nominal, nominal + tolerance)


@dataclass(frozen=True)
class Dimension:
    """A dimension of the hardware. `name` is the argument of `check` that takes its `text`."""

    name: str
    basic_mm: float
    min_mm: float
    max_mm: float
    tolerance: str | None
    text: str

    @property
    def span(self) -> Span:
        return Span(self.min_mm, (self.min_mm + self.max_mm) / 2, self.max_mm)


def _dimension(name: str, basic: float, lower: float, upper: float, label: str | None) -> Dimension:
    text = f"{round(basic, 4):.10g}{label or ''}"
    return Dimension(name, basic, round(basic + lower, 9), round(basic + upper, 9), label, text)


def with_deviations(name: str, basic_mm: float, lower_mm: float, upper_mm: float) -> Dimension:
    lower, upper = round(lower_mm, 5), round(upper_mm, 5)
    label = "/".join(f"{end:+g}" for end in (upper, lower) if end)
    if upper and lower == -upper:
        label = f"±{upper:g}"
    return _dimension(name, basic_mm, lower_mm, upper_mm, label or None)


@per_store
def _fits(store: Store) -> dict[str, list[tuple[float, int, int]]]:
    fits: dict[str, list[tuple[float, int, int]]] = {}
    for fit, upto, lower, upper in store.rows(
        "SELECT fit, upto_mm, lower_um, upper_um FROM fits ORDER BY upto_mm"
    ):
        fits.setdefault(fit, []).append((upto, lower, upper))
    return fits


def with_fit(store: Store, name: str, basic_mm: float, fit: str, hole: bool | None) -> Dimension:
    """A dimension with an ISO 286 fit. `hole` says which kind it must be, if that is known."""
    if fit not in _fits(store):
        raise InputError(
            f"the fit {quoted(fit)} is not in the tables, which have d to h and D to H, grades 5 "
            f"to 11. Type its deviations instead, as in {basic_mm:g}+0.02/-0.01.",
            name,
        )
    if hole is not None and fit.isupper() != hole:
        part, mended = "a hole" if hole else "a shaft", f"{basic_mm:g}{fit.swapcase()}"
        message = f"{flag(name)} is {part}, and {fit} is not the fit of one. Did you mean {mended}?"
        raise InputError(message, name, [mended])
    for upto, lower, upper in _fits(store)[fit]:
        if basic_mm <= upto:
            return _dimension(name, basic_mm, lower / 1000, upper / 1000, fit)
    message = f"ISO 286 fits end at {upto:g} mm. Type the tolerance, as in {basic_mm:g}+0.5."
    raise InputError(message, name)


def read_dimension(
    store: Store, name: str, typed: Quantity, hole: bool | None, default_fit: str | None = None
) -> Dimension:
    """A typed dimension. Without a tolerance it takes `default_fit`, or is exact."""
    basic, lower, upper, fit, toleranced = parse_dimension(typed, name)
    fit = fit if toleranced else default_fit
    dimension = (
        with_fit(store, name, basic, fit, hole)
        if fit
        else with_deviations(name, basic, lower, upper)
    )
    if dimension.min_mm <= 0:
        message = f"{quoted(typed)} can be zero or less. Check the size and its tolerance."
        raise InputError(message, name)
    return dimension
