"""Draw a graticule."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingParameterFeatureSink

from ....core.arrays import Vectors
from ....core.drawing.graticule import GraticuleLine, angle_label, graticule, outward
from ...framework import compat
from ...framework.i18n import tr
from ..algorithm import Algorithm
from ..parameters.common import add, number, positive, read_tolerance
from ..run import Run
from ..styles import Style, style_graticule, style_outline
from .drawing import Drawing, DrawnRow, add_drawing, add_map, refuse_too_many

MAX_LINES = 5_000
_BLOCK = 100
# By default, more than these are thinned out near a pole.
_MOST_MERIDIANS = 72
# The default tolerance as a share of the drawing's diagonal: 0.01 mm on a sheet of a metre.
_SMOOTH = 1e-5


class Graticule(Algorithm):
    ID = "graticule"
    GROUP = "distortion"
    BASIC = "CRS EXTENT SPACING"

    def displayName(self) -> str:
        return tr("Draw a graticule")

    def search_words(self) -> str:
        return tr("meridians,parallels,grid,net,longitude,latitude,outline,ocean,frame,world map")

    def shortHelpString(self) -> str:
        return tr(
            "Draws the meridians and parallels of any projected CRS as smooth, labelled lines.\n"
            "Lines stop at the map's edge and at its cuts, and are labelled there. The map's "
            "outline is a polygon, for the ocean and the frame.\n"
            "Each line has the fields kind, degrees and label. Longitudes count from the prime "
            "meridian of the CRS's datum. The limit is {limit:,} lines."
        ).format(limit=MAX_LINES)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_map(self)
        add(
            self,
            number("SPACING", tr("Spacing (degrees)")),
            tr("Between neighbouring lines. If empty: a round value that suits the extent."),
        )
        add(
            self,
            number("MERIDIAN_SPACING", tr("Spacing of the meridians (degrees)")),
            tr("For a map near a pole, where they crowd. If empty: the spacing above."),
        )
        add(
            self,
            number("TOLERANCE", tr("Tolerance (metres)")),
            tr(
                "How far a line may stray from the true curve. If empty or 0: a hundred-thousandth "
                "of the drawing's diagonal."
            ),
        )
        add_drawing(self, tr("Graticule"), tr("One feature for each line."), compat.LINE_LAYER)
        outline = QgsProcessingParameterFeatureSink(
            "OUTLINE", tr("Outline of the map"), compat.POLYGON_LAYER, None, True, False
        )
        add(self, outline, tr("One polygon of all that is drawn. It loads below the other layers."))

    def process(self, run: Run) -> dict[str, Any]:
        drawing = Drawing(run)
        region = drawing.region
        spacing = meridians = positive(run, "SPACING") or region.round_spacing(across=10)
        if not run.is_set("SPACING") and region.width / spacing > _MOST_MERIDIANS:
            meridians, spacing = region.round_spacings(across=10)
        meridians = positive(run, "MERIDIAN_SPACING") or meridians
        count = region.width / meridians + region.height / spacing
        refuse_too_many(count, MAX_LINES)
        tolerance = read_tolerance(run) or _SMOOTH * drawing.size
        run.log.info(
            tr("Spacing {spacing:g}°, tolerance {tolerance:.3g} m.").format(
                spacing=spacing, tolerance=tolerance
            )
        )

        outline = drawing.outline(tolerance)
        edge = _Edge(outline, drawing, 3 * drawing.in_units(tolerance))

        def rows() -> Iterator[DrawnRow]:
            lines, done = graticule(region, spacing, drawing.crs.system, meridians), 0
            while block := list(islice(lines, _BLOCK)):
                images = drawing.lines([line.parts for line in block], tolerance)
                for line, image in zip(block, images):
                    # A pole's label would stand in one row with those of the meridians.
                    is_pole = line.kind == "parallel" and abs(line.degrees) == 90
                    places = edge.label_places(QgsGeometry() if is_pole else image)
                    yield image, [line.kind, line.degrees, _label(line), *places]
                done += len(block)
                run.log.progress(done / (count + 3))

        fields = ["kind", "degrees", "label", "vertex_1", "side_1", "vertex_2", "side_2"]
        style = Style(tr("Graticule"), style_graticule)
        drawing.write(rows(), fields, compat.WkbType.MultiLineString, style)
        if "OUTLINE" in run.outputs:
            style = Style(tr("Outline"), style_outline)
            drawing.write([(outline, [])], [], compat.WkbType.MultiPolygon, style, "OUTLINE")
        return {}


class _Edge:
    """Finds where lines meet the outline, if they come within `slack` of it."""

    def __init__(self, outline: QgsGeometry, drawing: Drawing, slack: float) -> None:
        polygons = [] if outline.isEmpty() else outline.asMultiPolygon()
        self._rings, self._slack = [_vertices(r) for rings in polygons for r in rings], slack
        x, y = drawing.crs.system.from_lonlat(np.array([10.0, 100] * 2), np.repeat([90.0, -90], 2))
        one, other = (x + 1j * y).reshape(2, 2).T
        # All meridians end at a pole that is a point, so a label there would name none of them.
        self._poles = one[abs(one - other) <= slack]

    def label_places(self, line: QgsGeometry) -> list[int | None]:
        """For the first and the last meeting: the vertex, counted from 1, and the label's side."""
        if line.isEmpty() or not self._rings:
            return [None] * 4
        parts = [*map(_vertices, line.asMultiPolyline())]
        sizes = np.array([*map(len, parts)])
        numbers = np.column_stack([sizes.cumsum() - sizes + 1, sizes.cumsum()]).ravel()
        ends = np.concatenate([part[[0, -1]] for part in parts])
        # The next vertex may lie too close to show the line's direction.
        offsets = [way[0] - way for part in parts for way in (part, part[::-1])]
        headings = np.array([each[np.argmax(abs(each) > self._slack)] for each in offsets])
        normals = outward(ends, headings, self._rings, self._slack)
        at_pole = (abs(ends[:, None] - self._poles) <= self._slack).any(axis=1)
        met = np.flatnonzero((normals != 0) & ~at_pole)
        places: list[int | None] = []
        for end in dict.fromkeys([*met[:1], *met[-1:]]):
            direction = np.exp(1j * np.pi / 4 * round(np.angle(normals[end]) / (np.pi / 4)))
            # QGIS numbers the nine places around a point row by row, from the upper left.
            places += [int(numbers[end]), 4 + round(direction.real) - 3 * round(direction.imag)]
        return [*places, None, None, None, None][:4]


def _vertices(points: list[QgsPointXY]) -> Vectors:
    return np.array([complex(point.x(), point.y()) for point in points])


def _label(line: GraticuleLine) -> str:
    sides = (tr("N"), tr("S")) if line.kind == "parallel" else (tr("E"), tr("W"))
    return angle_label(line.degrees, *sides)
