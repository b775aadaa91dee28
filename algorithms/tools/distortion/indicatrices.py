"""Draw Tissot's indicatrices."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ....core.arrays import Array, Vectors
from ....core.cuts import longitude_from
from ....core.drawing.gaps import image
from ....core.drawing.graticule import crossings
from ....core.geometry import wkb
from ...crs.tissot import FIELDS, columns
from ...framework import compat
from ...framework.geometries import geometry_of
from ...framework.i18n import tr
from ..algorithm import Algorithm
from ..parameters.common import add, number, positive
from ..run import Run
from ..styles import Style, style_indicatrices
from .drawing import FLAT, Drawing, DrawnRow, add_drawing, add_map, refuse_too_many

MAX_ELLIPSES = 100_000
_VERTICES = 72
_BLOCK = 2_000
# An ellipse with a smaller ratio of axes has collapsed into a line.
_FLATTEST = 1e-6


class Indicatrices(Algorithm):
    ID = "indicatrices"
    GROUP = "distortion"
    BASIC = "CRS EXTENT SPACING RADIUS"

    def displayName(self) -> str:
        return tr("Draw Tissot's indicatrices")

    def search_words(self) -> str:
        return tr("indicatrix,ellipses,circles,distortion,deformation,scale factor")

    def shortHelpString(self) -> str:
        return tr(
            "Draws Tissot's ellipses for any projected CRS, where meridians and parallels cross. "
            "Each is the image of an infinitely small circle, enlarged to the radius.\n"
            "They carry longitude, latitude and the fields of 'Add distortion measures', with "
            "angles in degrees. The label gives the largest and the smallest scale.\n"
            "The poles get no ellipse. The limit is {limit:,} ellipses."
        ).format(limit=MAX_ELLIPSES)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        # Ellipses that suit a strip's whole map would each cover a country.
        add_map(self, over_the_data=True)
        add(
            self,
            number("SPACING", tr("Spacing (degrees)")),
            tr("Between neighbouring ellipses. If empty: a round value that suits the extent."),
        )
        add(
            self,
            number("RADIUS", tr("Radius (metres)")),
            tr("The radius of an undistorted circle. If empty: one that suits the spacing."),
        )
        add_drawing(self, tr("Indicatrices"), tr("One polygon for each."), compat.POLYGON_LAYER)

    def process(self, run: Run) -> dict[str, Any]:
        drawing = Drawing(run)
        region = drawing.region
        spacing = positive(run, "SPACING") or region.round_spacing(across=5.9)
        count = max(region.width / spacing, 1) * max(region.height / spacing, 1)
        refuse_too_many(count, MAX_ELLIPSES)
        centres = crossings(region, spacing, drawing.crs.system)
        radius = positive(run, "RADIUS") or _radius(drawing, spacing, centres.imag)
        run.log.info(
            tr("Spacing {spacing:g}°, radius {radius:.8g} m.").format(
                spacing=spacing, radius=radius
            )
        )

        def rows() -> Iterator[DrawnRow]:
            singular = 0
            for first in range(0, len(centres), _BLOCK):
                run.log.progress(first / len(centres))
                block = _on_map(drawing, centres[first : first + _BLOCK])
                drawn = list(_ellipses(drawing, block.real.copy(), block.imag.copy(), radius))
                singular += len(block) - len(drawn)
                yield from drawn
            if singular:
                run.log.info(
                    tr(
                        "{count} point(s) get no ellipse, because the map has no finite, positive "
                        "scale there."
                    ).format(count=singular)
                )

        fields = ["longitude", "latitude", *FIELDS, "label"]
        style = Style(tr("Indicatrices"), style_indicatrices)
        return drawing.write(rows(), fields, compat.WkbType.Polygon, style)


def _radius(drawing: Drawing, spacing: float, latitude: Array) -> float:
    """Two digits of a radius at which neighbours do not overlap, unless they are near a pole."""
    narrowest = math.cos(math.radians(np.abs(latitude).max(initial=0)))
    share = min(max(0.2 * narrowest, 0.06), 0.15)
    return float(f"{share * math.radians(min(spacing, 90)) * drawing.crs.ellipsoid.a:.2g}")


def _on_map(drawing: Drawing, centres: Vectors) -> Vectors:
    system, window = drawing.crs.system, drawing.window
    place = image(system, centres) / system.degrees_per_unit
    shown = np.isfinite(place)
    if window:
        shown &= (window.xMinimum() <= place.real) & (place.real <= window.xMaximum())
        shown &= (window.yMinimum() <= place.imag) & (place.imag <= window.yMaximum())
    return centres[shown]


def _ellipses(
    drawing: Drawing, longitude: Array, latitude: Array, radius: float
) -> Iterator[DrawnRow]:
    deformation = drawing.tissot.deformation(longitude, latitude)
    x, y = drawing.crs.system.from_lonlat(longitude, latitude)
    rings = (x + 1j * y)[:, None] + drawing.tissot.on_axes(
        deformation.indicatrices(radius, _VERTICES)
    )
    # Rounding takes off the step that put a centre on one side of a cut.
    place = np.round([longitude_from(0.0, longitude), latitude], 8) + 0.0
    table = np.column_stack([*place, *columns(deformation)]).tolist()
    measures = deformation.distortion()
    for ring, values, a, b in zip(rings, table, measures.largest_scale, measures.smallest_scale):
        if b > _FLATTEST * a and np.isfinite(ring).all():
            data = wkb.polygon([np.column_stack([ring.real, ring.imag])], FLAT)
            yield geometry_of(data), [*values, _label(a, b)]


def _label(a: float, b: float) -> str:
    """The two scales, or one for a circle; with more digits near 1."""
    error = max(abs(a - 1), abs(b - 1))
    digits = 2 if error >= 0.05 else 4 if error >= 0.002 else 5
    return "\n".join(dict.fromkeys(f"{scale:.{digits}f}" for scale in (a, b)))
