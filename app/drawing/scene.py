"""What a drawing is made of. Coordinates are mm on the paper, with y upwards."""

from dataclasses import dataclass, field
from math import atan2, cos, dist, sin, tan
from typing import Literal, NamedTuple

Point = tuple[float, float]
#: "free" is the outline of the ring before it is squeezed.
Role = Literal["grooved", "mating", "ring", "backup", "free"]

TEXT_MM = 3.0
#: A generous width of one character, for laying out labels without a font at hand.
CHARACTER_MM = 0.62 * TEXT_MM
ARROW_MM = 2.2


class Shape(NamedTuple):
    points: list[Point]
    role: Role


class Line(NamedTuple):
    start: Point
    end: Point
    #: Whether it ends in an arrow.
    arrow: bool = False


class Label(NamedTuple):
    """Text whose baseline starts at a point. Upright text reads from below."""

    at: Point
    text: str
    upright: bool = False

    def corners(self) -> tuple[Point, Point]:
        (x, y), length = self.at, len(self.text) * CHARACTER_MM
        return (
            ((x - TEXT_MM, y), (x, y + length))
            if self.upright
            else ((x, y), (x + length, y + TEXT_MM))
        )


class Measure(NamedTuple):
    """A distance between two points, drawn along the line through `start` and `end`."""

    first: Point
    second: Point
    start: Point
    end: Point
    label: Label


@dataclass
class Scene:
    #: Millimetres on the paper for each of the part.
    scale: float
    shapes: list[Shape] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    measures: list[Measure] = field(default_factory=list)

    def bounds(self) -> tuple[Point, Point]:
        points = [point for shape in self.shapes for point in shape.points]
        points += [point for line in self.lines for point in (line.start, line.end)]
        for label in (*self.labels, *(measure.label for measure in self.measures)):
            points += label.corners()
        xs, ys = [x for x, _ in points], [y for _, y in points]
        return (min(xs), min(ys)), (max(xs), max(ys))


def arrowhead(start: Point, tip: Point) -> list[Point]:
    angle = atan2(start[1] - tip[1], start[0] - tip[0])
    barbs = (
        (tip[0] + ARROW_MM * cos(angle + s), tip[1] + ARROW_MM * sin(angle + s))
        for s in (-0.2, 0.2)
    )
    return [tip, *barbs]


def arc(centre: Point, radius: float, start: float, end: float, steps: int = 24) -> list[Point]:
    angles = (start + (end - start) * step / steps for step in range(steps + 1))
    return [(centre[0] + radius * cos(angle), centre[1] + radius * sin(angle)) for angle in angles]


def filleted(corners: list[tuple[Point, float]]) -> list[Point]:
    """A polygon whose corners are rounded, each to its radius."""
    points = []
    for place, (corner, radius) in enumerate(corners):
        before, after = corners[place - 1][0], corners[(place + 1) % len(corners)][0]
        if not radius:
            points.append(corner)
            continue
        back, on = (atan2(p[1] - corner[1], p[0] - corner[0]) for p in (before, after))
        turn = atan2(sin(on - back), cos(on - back))
        half = abs(turn) / 2
        radius = min(radius, min(dist(corner, before), dist(corner, after)) / 2 * tan(half))
        away = radius / sin(half)
        centre = (corner[0] + away * cos(back + turn / 2), corner[1] + away * sin(back + turn / 2))
        touch = (
            corner[0] + radius / tan(half) * cos(back),
            corner[1] + radius / tan(half) * sin(back),
        )
        start = atan2(touch[1] - centre[1], touch[0] - centre[0])
        sweep = atan2(sin(turn), -cos(turn))
        points += arc(centre, radius, start, start - sweep, 8)
    return points
