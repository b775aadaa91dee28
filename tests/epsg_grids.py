"""EPSG's transverse Mercator grids, run through our algorithms and through QGIS's PROJ."""

import re
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
from layers import crs, points, run
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsProjUtils,
    QgsUnitTypes,
)

_QUERY = """
    SELECT 'EPSG:' || p.code FROM projected_crs p JOIN conversion c
    ON c.auth_name = p.conversion_auth_name AND c.code = p.conversion_code
    WHERE p.auth_name = 'EPSG' AND c.method_code IN (9807, 9808) ORDER BY 1
"""


def transverse_mercator_codes():
    paths = (Path(folder) / "proj.db" for folder in QgsProjUtils.searchPaths())
    with closing(sqlite3.connect(next(filter(Path.exists, paths)))) as database:
        return [code for (code,) in database.execute(_QUERY)]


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
    metre = QgsUnitTypes.fromUnitToUnitFactor(grid.mapUnits(), crs("EPSG:3857").mapUnits())
    return np.hypot(*(forward - expected).T).max() * metre, np.hypot(*apart.T).max() * 111_700
