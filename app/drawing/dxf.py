"""A scene as DXF, in the part's own millimetres, so that CAD can measure it."""

import io

from ezdxf import units
from ezdxf.filemanagement import new

from sealbook.drawing.scene import ARROW_MM, CHARACTER_MM, TEXT_MM, Point, Scene, arrowhead

_COLOURS = {
    "grooved": 7,
    "mating": 7,
    "ring": 5,
    "backup": 2,
    "free": 4,
    "dimensions": 3,
    "hatching": 8,
}
# CAD gives the height of a capital, and SVG that of the whole font.
_CAPITAL = 0.72


def to_dxf(scene: Scene) -> str:
    document = new("R2010", setup=["linetypes"], units=units.MM)
    document.header["$LTSCALE"] = 2 / scene.scale
    for name, colour in _COLOURS.items():
        document.layers.add(
            name, color=colour, linetype="DASHED" if name == "free" else "Continuous"
        )
    space, annotation = document.modelspace(), {"layer": "dimensions"}
    height = _CAPITAL * TEXT_MM / scene.scale

    def real(point: Point) -> Point:
        return point[0] / scene.scale, point[1] / scene.scale

    for points, role in scene.shapes:
        outline = list(map(real, points))
        space.add_lwpolyline(outline, close=True, dxfattribs={"layer": role})
        if role in ("grooved", "mating"):
            hatch = space.add_hatch(dxfattribs={"layer": "hatching"})
            hatch.set_pattern_fill(
                "ANSI31", color=8, scale=0.8 / scene.scale, angle=90 * (role == "mating")
            )
            hatch.paths.add_polyline_path(outline)
    for start, end, arrow in scene.lines:
        space.add_line(real(start), real(end), dxfattribs=annotation)
        if arrow:
            space.add_solid(list(map(real, arrowhead(start, end))), dxfattribs=annotation)
    for label in scene.labels:
        text = space.add_text(
            label.text, height=height, rotation=90 * label.upright, dxfattribs=annotation
        )
        text.set_placement(real(label.at))
    style = {"dimtxt": height, "dimasz": ARROW_MM / scene.scale, "dimgap": 0.5 / scene.scale}
    style |= {"dimexe": 1 / scene.scale, "dimexo": 0, "dimtad": 0, "dimtmove": 2}
    for first, second, start, end, label in scene.measures:
        middle = (label.at[0] + len(label.text) * CHARACTER_MM / 2, label.at[1] + TEXT_MM / 2)
        space.add_linear_dim(
            real(start),
            real(first),
            real(second),
            location=real(middle),
            text=label.text,
            angle=90 * (start[0] == end[0]),
            text_rotation=0,
            dimstyle="Standard",
            override=style,
            dxfattribs=annotation,
        ).render()
    written = io.StringIO()
    document.write(written)
    return written.getvalue()
