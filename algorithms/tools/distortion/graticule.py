"""Draw a graticule."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

from ....core.drawing.graticule import GraticuleLine, angle_label, graticule
from ...framework import compat
from ...framework.i18n import tr
from ..algorithm import Algorithm
from ..parameters.common import add, number, positive, read_tolerance
from ..run import Run
from .drawing import Drawing, DrawnRow, add_drawing, add_map, refuse_too_many
from .styles import Style, style_graticule

MAX_LINES = 5_000
_BLOCK = 100
# The default tolerance as a share of the drawing's diagonal: 0.01 mm on a sheet of a metre.
_SMOOTH = 1e-5


class Graticule(Algorithm):
    ID = "graticule"
    GROUP = "distortion"

    def displayName(self) -> str:
        return tr("Draw a graticule")

    def search_words(self) -> str:
        return tr("meridians,parallels,grid,net,longitude,latitude,outline")

    def shortHelpString(self) -> str:
        return tr(
            "Draws the meridians and parallels of any projected CRS as smooth, labelled lines.\n"
            "Lines stop at the map's edge and at its cuts. One that runs along a cut is drawn on "
            "both sides, so a world map gets its outline.\n"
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
            number("TOLERANCE", tr("Tolerance (metres)")),
            tr(
                "How far a line may stray from the true curve. If empty or 0: a hundred-thousandth "
                "of the drawing's diagonal."
            ),
            advanced=True,
        )
        add_drawing(self, tr("Graticule"), tr("One feature for each line."), compat.LINE_LAYER)

    def process(self, run: Run) -> dict[str, Any]:
        drawing = Drawing(run)
        region = drawing.region
        spacing = positive(run, "SPACING") or region.round_spacing(across=10)
        count = (region.width + region.height) / spacing
        refuse_too_many(count, MAX_LINES)
        tolerance = read_tolerance(run) or _SMOOTH * drawing.size
        run.log.info(
            tr("Spacing {spacing:g}°, tolerance {tolerance:.3g} m.").format(
                spacing=spacing, tolerance=tolerance
            )
        )

        def rows() -> Iterator[DrawnRow]:
            lines, done = graticule(region, spacing, drawing.crs.system), 0
            while block := list(islice(lines, _BLOCK)):
                images = drawing.lines([line.parts for line in block], tolerance)
                for line, image in zip(block, images):
                    yield image, [line.kind, line.degrees, _label(line)]
                done += len(block)
                run.log.progress(done / (count + 3))

        fields = ["kind", "degrees", "label"]
        style = Style(tr("Graticule"), style_graticule)
        return drawing.write(rows(), fields, compat.WkbType.MultiLineString, style)


def _label(line: GraticuleLine) -> str:
    sides = (tr("N"), tr("S")) if line.kind == "parallel" else (tr("E"), tr("W"))
    return angle_label(line.degrees, *sides)
