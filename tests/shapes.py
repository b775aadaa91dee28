"""Shapes on WGS 84, their exact images by GeographicLib, and questions to GEOS about them."""

import numpy as np
from layers import layer, run
from oracles import exact_forward
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle

from widestrip.core import Ellipsoid, Strip

WGS84 = Ellipsoid(6378137.0, 298.257223563)
STRIP = Strip(WGS84)
BRANCH = 90 * (1 - WGS84.eccentricity)
HALF_MERIDIAN = exact_forward(STRIP, 180, 0).northing[0]


def box(west, south, east, north):
    return QgsGeometry.fromRect(QgsRectangle(west, south, east, north))


def project(geometries, meridian=0, **parameters):
    return run("project", layer(geometries), CENTRAL_MERIDIAN=meridian, **parameters)


def strip_layer(geometries):
    return layer(geometries, project(["Point (0 0)"]).output.crs())


def parts(geometry):
    return geometry.asGeometryCollection()


def image(longitude, latitude, strip=STRIP):
    exact = exact_forward(strip, longitude, latitude)
    return np.column_stack([exact.easting, exact.northing])


def contains(geometry, rows):
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    probes = [QgsGeometry.fromPointXY(QgsPointXY(*row)) for row in rows]
    return np.array([engine.intersects(probe.constGet()) for probe in probes])


def scattered(count):
    random = np.random.default_rng(3)
    longitude = random.uniform(-180, 180, count)
    return longitude, np.degrees(np.arcsin(random.uniform(-1, 1, count)))


def assert_covers_the_same(source, projected, strip=STRIP, count=400):
    """A point is inside the input exactly if its image is inside the output."""
    longitude, latitude = scattered(count)
    before = [contains(source, zip(longitude + turn, latitude)) for turn in (-360, 0, 360)]
    assert (np.any(before, axis=0) == contains(projected, image(longitude, latitude, strip))).all()
