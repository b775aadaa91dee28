"""The region that a drawing covers: from `EXTENT`, or else from its CRS."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsProcessingException, QgsRectangle

from ....core.cuts import HemisphereEdge, longitude_from
from ....core.drawing.region import Region
from ...crs.areas import holds, points_over
from ...crs.reference_system import Crs
from ...crs.tissot import Tissot
from ...framework.i18n import tr
from ..parameters.common import read_extent
from ..run import Run

# By default a map is drawn only where it enlarges areas by less: Mercator up to 84°.
_MAX_AREA_SCALE = 100.0
_SAMPLES = 65


class Coverage(NamedTuple):
    """A box on the map's datum, and the rectangle on the map to trim the drawing to, if any."""

    region: Region
    window: QgsRectangle | None = None


def coverage(run: Run, tissot: Tissot) -> Coverage:
    crs = tissot.crs
    found = _given(run, crs) or Coverage(_area_of_use(crs) or _whole_map(tissot))
    region, cut = found.region.about(_central_meridian(crs)), crs.system.cut
    if isinstance(cut, HemisphereEdge) and cut.south:
        region = replace(region, north=min(region.north, 0))
    elif isinstance(cut, HemisphereEdge):
        region = replace(region, south=max(region.south, 0))
    if not (region.width > 0 and region.height > 0):
        raise off_map(crs)
    return found._replace(region=region)


def off_map(crs: Crs) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "No part of $EXTENT lies on the map of {crs}. Check the extent and its CRS, or leave "
            "it empty."
        ).format(crs=crs.name)
    )


def _central_meridian(crs: Crs) -> float:
    return crs.system.cut.central_meridian if crs.system.cut else 0.0


def _area_of_use(crs: Crs) -> Region | None:
    usage = crs.definition.tree.find("USAGE")
    box = usage.find("BBOX") if usage else None
    if box:
        south, west, north, east = (float(box.text(position)) for position in range(4))
    else:
        # A compound or bound CRS states its area outside the horizontal part.
        area = crs.qgis.bounds()
        west, east, south, north = _sides(area)
        if area.isNull() or not -90 <= south < north <= 90:
            return None
    shift = crs.definition.prime_meridian
    return Region(west - shift, east - shift + 360 * (east < west), south, north)


def _whole_map(tissot: Tissot) -> Region:
    world = Region.world(_central_meridian(tissot.crs))
    strip = tissot.crs.strip
    if strip and not strip.ellipsoid.flattening:
        # A sphere's strip is infinitely wide.
        return world.grown(-100, 0)
    if tissot.crs.projection:
        return world
    longitude, latitude = (table.ravel() for table in world.probes(90))
    shown = tissot.deformation(longitude, latitude).distortion().area_scale < _MAX_AREA_SCALE
    if not shown.any():
        return world
    return Region.around(longitude[shown], latitude[shown]).grown(2, 1)


def _sides(box: QgsRectangle) -> tuple[float, float, float, float]:
    return box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()


def _given(run: Run, crs: Crs) -> Coverage | None:
    if (extent := read_extent(run, crs)) is None:
        return None
    box, own = extent
    region = _angular_box(own, box) if own.is_geographic else _under_rectangle(own, box)
    if region is None:
        raise off_map(crs)
    return Coverage(_on_datum(run, region, own, crs), box if own.qgis == crs.qgis else None)


def _angular_box(own: Crs, box: QgsRectangle) -> Region:
    left, right, bottom, top = (side * own.system.degrees_per_unit for side in _sides(box))
    if "west" in own.definition.directions:
        left, right = -right, -left
    return Region(left, right, max(bottom, -90), min(top, 90))


def _under_rectangle(own: Crs, box: QgsRectangle) -> Region | None:
    """A box of longitude and latitude that holds all that a map shows in a rectangle."""
    longitude, latitude = own.system.to_lonlat(*points_over(box, _SAMPLES))
    known = np.isfinite(latitude)
    # Going the other way finds the poles, and the edge of a map that the rectangle overshoots.
    world = [t.ravel() for t in np.meshgrid(np.arange(-180.0, 180, 2), np.arange(-90.0, 91, 2))]
    inside = holds(box, *own.system.from_lonlat(*world))
    if not (known.any() or inside.any()):
        return None
    region = Region.around(
        np.append(longitude[known], world[0][inside]), np.append(latitude[known], world[1][inside])
    )
    least = 0.0 if known.all() else 2.0
    return region.grown(max(region.width / 100, least), max(region.height / 100, least))


def _on_datum(run: Run, region: Region, own: Crs, crs: Crs) -> Region:
    """Move a box by as much as the datum shift, with its prime meridians, moves its middle."""
    middle = region.about(0).probes(1)
    longitude, latitude = middle[0].ravel(), middle[1].ravel()
    moved = run.job.shift(own.geographic, crs).transformation.shift(longitude, latitude)
    east = float(longitude_from(0.0, moved[0] - longitude)[0])
    north = float(moved[1][0] - latitude[0])
    meridians = own.definition.prime_meridian - crs.definition.prime_meridian
    # A shift too small to see would only cost a box in round degrees its outermost lines.
    if not abs(east - meridians) + abs(north) > min(region.width, region.height) / 100:
        east, north = meridians, 0.0
    south, north = (
        side if abs(side) == 90 else float(np.clip(side + north, -90, 90))
        for side in (region.south, region.north)
    )
    return Region(region.west + east, region.east + east, south, north)
