"""The region that a drawing covers: from `EXTENT`, or else from its CRS."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsProcessingException, QgsRectangle

from ...core.cuts import HemisphereEdge, longitude_from
from ...core.drawing.region import Region
from .base import Run
from .frames import Frame, frame_of
from .i18n import tr
from .tissot import Tissot

# By default a map is drawn only where it enlarges areas by less: Mercator up to 84°.
_MAX_AREA_SCALE = 100.0
_SAMPLES = 65


class Coverage(NamedTuple):
    """A box on the map's datum, and the rectangle on the map to trim the drawing to, if any."""

    region: Region
    window: QgsRectangle | None = None


def coverage(run: Run, tissot: Tissot) -> Coverage:
    frame = tissot.frame
    found = _given(run, frame) or Coverage(_area_of_use(frame) or _whole_map(tissot))
    region, cut = found.region.about(_central_meridian(frame)), frame.space.cut
    if isinstance(cut, HemisphereEdge) and cut.south:
        region = replace(region, north=min(region.north, 0))
    elif isinstance(cut, HemisphereEdge):
        region = replace(region, south=max(region.south, 0))
    if not (region.width > 0 and region.height > 0):
        raise off_map(frame)
    return found._replace(region=region)


def off_map(frame: Frame) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "No part of EXTENT lies on the map of {crs}. Check the extent and its CRS, or leave it "
            "empty."
        ).format(crs=frame.name)
    )


def _central_meridian(frame: Frame) -> float:
    return frame.space.cut.central_meridian if frame.space.cut else 0.0


def _area_of_use(frame: Frame) -> Region | None:
    usage = frame.definition.tree.find("USAGE")
    box = usage.find("BBOX") if usage else None
    if box:
        south, west, north, east = (float(box.text(position)) for position in range(4))
    else:
        # A compound or bound CRS states its area outside the horizontal part.
        area = frame.crs.bounds()
        west, east, south, north = _sides(area)
        if area.isNull() or not -90 <= south < north <= 90:
            return None
    shift = frame.definition.prime_meridian
    return Region(west - shift, east - shift + 360 * (east < west), south, north)


def _whole_map(tissot: Tissot) -> Region:
    world = Region.world(_central_meridian(tissot.frame))
    strip = tissot.frame.strip
    if strip and not strip.ellipsoid.flattening:
        # A sphere's strip is infinitely wide.
        return world.grown(-100, 0)
    if tissot.frame.projection:
        return world
    longitude, latitude = (table.ravel() for table in world.probes(90))
    shown = tissot.deformation(longitude, latitude).distortion().area_scale < _MAX_AREA_SCALE
    if not shown.any():
        return world
    return Region.around(longitude[shown], latitude[shown]).grown(2, 1)


def _sides(box: QgsRectangle) -> tuple[float, float, float, float]:
    return box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()


def _given(run: Run, frame: Frame) -> Coverage | None:
    if not run.is_set("EXTENT"):
        return None
    box = run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context)
    left, right, bottom, top = sides = _sides(box)
    if not (np.isfinite(sides).all() and left < right and bottom < top):
        raise QgsProcessingException(
            tr(
                "EXTENT has no area. Give it as xmin,xmax,ymin,ymax [CRS], such as "
                "5,15,47,55 [EPSG:4326], or leave it empty."
            )
        )
    crs = run.algorithm.parameterAsExtentCrs(run.parameters, "EXTENT", run.context)
    if crs.isValid():
        home = frame_of(crs, "EXTENT")
    else:
        in_degrees = max(-left, right) <= 360 and max(-bottom, top) <= 90
        home = frame.geographic if in_degrees else frame
        run.info(tr("EXTENT names no CRS, and is read in {crs}.").format(crs=home.name))
    region = _angular_box(home, box) if home.is_geographic else _under_rectangle(home, box)
    if region is None:
        raise off_map(frame)
    return Coverage(_on_datum(run, region, home, frame), box if home.crs == frame.crs else None)


def _angular_box(home: Frame, box: QgsRectangle) -> Region:
    left, right, bottom, top = (side * home.space.degrees_per_unit for side in _sides(box))
    if "west" in home.definition.directions:
        left, right = -right, -left
    return Region(left, right, max(bottom, -90), min(top, 90))


def _under_rectangle(home: Frame, box: QgsRectangle) -> Region | None:
    """A box of longitude and latitude that holds all that a map shows in a rectangle."""
    left, right, bottom, top = _sides(box)
    x, y = np.meshgrid(np.linspace(left, right, _SAMPLES), np.linspace(bottom, top, _SAMPLES))
    longitude, latitude = home.space.to_lonlat(x.ravel(), y.ravel())
    known = np.isfinite(latitude)
    # Going the other way finds the poles, and the edge of a map that the rectangle overshoots.
    world = [t.ravel() for t in np.meshgrid(np.arange(-180.0, 180, 2), np.arange(-90.0, 91, 2))]
    x, y = home.space.from_lonlat(*world)
    inside = (left <= x) & (x <= right) & (bottom <= y) & (y <= top)
    if not (known.any() or inside.any()):
        return None
    region = Region.around(
        np.append(longitude[known], world[0][inside]), np.append(latitude[known], world[1][inside])
    )
    least = 0.0 if known.all() else 2.0
    return region.grown(max(region.width / 100, least), max(region.height / 100, least))


def _on_datum(run: Run, region: Region, home: Frame, frame: Frame) -> Region:
    """Move a box by as much as the datum shift, with its prime meridians, moves its middle."""
    middle = region.about(0).probes(1)
    longitude, latitude = middle[0].ravel(), middle[1].ravel()
    moved = run.shift(home.geographic, frame).leg.shift(longitude, latitude)
    east = float(longitude_from(0.0, moved[0] - longitude)[0])
    north = float(moved[1][0] - latitude[0])
    meridians = home.definition.prime_meridian - frame.definition.prime_meridian
    # A shift too small to see would only cost a box in round degrees its outermost lines.
    if not abs(east - meridians) + abs(north) > min(region.width, region.height) / 100:
        east, north = meridians, 0.0
    south, north = (
        side if abs(side) == 90 else float(np.clip(side + north, -90, 90))
        for side in (region.south, region.north)
    )
    return Region(region.west + east, region.east + east, south, north)
