"""EPSG's projected CRSs, run through our algorithms and through QGIS's PROJ."""

import re
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
from layers import crs, points, run
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsProjUtils,
    QgsUnitTypes,
)

from widestrip.algorithms.crs.definitions import Definition

_QUERY = """
    SELECT 'EPSG:' || p.code FROM projected_crs p JOIN conversion c
    ON c.auth_name = p.conversion_auth_name AND c.code = p.conversion_code
    WHERE p.auth_name = 'EPSG' AND c.method_code IN (9807, 9808) ORDER BY 1
"""


def transverse_mercator_codes():
    return _codes(_QUERY)


def projected_codes():
    return _codes("SELECT 'EPSG:' || code FROM projected_crs WHERE auth_name = 'EPSG' ORDER BY 1")


def _codes(query):
    paths = (Path(folder) / "proj.db" for folder in QgsProjUtils.searchPaths())
    with closing(sqlite3.connect(next(filter(Path.exists, paths)))) as database:
        return [code for (code,) in database.execute(query)]


def compare_with_qgis(code):
    """The largest disagreement in metres, forward and back, some 3° from the grid's meridian."""
    grid = crs(str(code))
    geographic = crs(grid.geographicCrsAuthId())
    # WKT1 gives the meridian in the unit of the geographic CRS, from its prime meridian.
    meridian = float(re.search(r'"central_meridian",([^\]]+)', grid.toWkt())[1])
    latitudes = np.clip([grid.bounds().yMinimum(), grid.bounds().yMaximum()], -85, 85)
    places = np.column_stack([meridian + np.array([-2.5, 3.5]), latitudes])
    to_grid = QgsCoordinateTransform(geographic, grid, QgsCoordinateTransformContext())
    expected = np.array([tuple(to_grid.transform(*place)) for place in places])

    forward = run("project", points(places, geographic), STRIP=grid, ADD_FACTORS=False).xy
    back = run("unproject", points(expected, grid)).xy
    apart = (back - places + 180) % 360 - 180
    apart[:, 0] *= np.cos(np.radians(places[:, 1]))
    return np.hypot(*(forward - expected).T).max() * _metres(grid), np.hypot(
        *apart.T
    ).max() * 111_700


def _metres(grid):
    return QgsUnitTypes.fromUnitToUnitFactor(grid.mapUnits(), crs("EPSG:3857").mapUnits())


def _reprojected(source, target):
    return run("native:reprojectlayer", source, TARGET_CRS=target)


def compare_with_reproject_layer(code):
    """The disagreement in metres from a place in the CRS's area to its UTM zone, and back.

    None if QGIS cannot make both conversions.
    """
    grid = crs(str(code))
    area = grid.bounds()
    # Off the middle, which is often the projection's origin.
    longitude = area.xMinimum() + 0.4 * ((area.xMaximum() - area.xMinimum()) % 360 or 360)
    longitude = (longitude + 180) % 360 - 180
    latitude = area.yMinimum() + 0.6 * (area.yMaximum() - area.yMinimum())
    definition = Definition.of(grid)
    geographic = definition.geographic_crs()
    angles = Definition.of(geographic).geographic_system()
    place = angles.from_lonlat(np.array(longitude - definition.prime_meridian), latitude)
    to_grid = QgsCoordinateTransform(geographic, grid, QgsCoordinateTransformContext())
    if not (to_grid.isValid() and to_grid.instantiatedCoordinateOperationDetails().proj):
        return None
    zone = crs(f"EPSG:{(32601 if latitude >= 0 else 32701) + int((longitude + 180) // 6)}")
    try:
        source = points([tuple(to_grid.transform(*map(float, place)))], grid)
    except QgsCsException:
        return None
    there = _reprojected(source, zone)
    back = _reprojected(there.output, grid)
    if not (len(there.xy) and len(back.xy)):
        return None
    forward = run("project", source, STRIP=zone, ADD_FACTORS=False).xy - there.xy
    backward = run("unproject", there.output, TARGET_CRS=grid).xy - back.xy
    return np.hypot(*forward[0]), np.hypot(*backward[0]) * _metres(grid)
