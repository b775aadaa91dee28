"""GeographicLib's command-line tools as independent sources of expected values."""

import subprocess
from typing import NamedTuple

import numpy as np
from numpy import format_float_positional


class Exact(NamedTuple):
    longitude: np.ndarray
    latitude: np.ndarray
    easting: np.ndarray
    northing: np.ndarray
    scale: np.ndarray
    convergence: np.ndarray


def exact_forward(strip, longitude, latitude):
    """Project by TransverseMercatorProj, good to 9 nm. Only the strip's fields are read."""
    longitude, latitude = _flat(longitude, latitude)
    # The tool puts the far half of the equator on the southern side.
    nudged = np.where(latitude == 0, 1e-30, latitude)
    x, y, convergence, scale = _transverse_mercator(strip, [], nudged, longitude)
    easting, northing = x + strip.false_easting, y + _equator(strip)
    return Exact(longitude, latitude, easting, northing, scale, convergence)


def exact_inverse(strip, easting, northing):
    """Project back by TransverseMercatorProj. It does not notice points outside the map."""
    easting, northing = _flat(easting, northing)
    x, y = easting - strip.false_easting, northing - _equator(strip)
    latitude, longitude, convergence, scale = _transverse_mercator(strip, ["-r"], x, y)
    return Exact(longitude, latitude, easting, northing, scale, convergence)


def geodesic_inverse(ellipsoid, longitude1, latitude1, longitude2, latitude2):
    """The azimuths at both ends and the length of geodesics, by GeodSolve."""
    columns = _flat(latitude1, longitude1, latitude2, longitude2)
    return tuple(_run(["GeodSolve", "-i", "-E", *_options(ellipsoid)], columns))


def geodesic_direct(ellipsoid, longitude, latitude, azimuth, length):
    """The longitude, latitude and azimuth at the end of geodesics, by GeodSolve."""
    columns = _flat(latitude, longitude, azimuth, length)
    latitude, longitude, azimuth = _run(["GeodSolve", "-E", *_options(ellipsoid)], columns)
    return longitude, latitude, azimuth


def geodesic_polygon(ellipsoid, longitude, latitude):
    """The perimeter and the area (positive anticlockwise) of one ring, by Planimeter."""
    _, perimeter, area = _run(["Planimeter", *_options(ellipsoid)], _flat(latitude, longitude))
    return float(perimeter[0]), float(area[0])


def ground_distance(ellipsoid, longitude1, latitude1, longitude2, latitude2):
    """Metres between points that lie within about a kilometre of each other."""
    turn = np.subtract(longitude2, longitude1)
    turn = turn - 360 * np.round(turn / 360)
    radius1, radius2 = (
        ellipsoid.normal_radius(latitude) * np.sin(np.radians(90 - np.abs(latitude)))
        for latitude in (latitude1, latitude2)
    )
    east = 2 * np.sqrt(radius1 * radius2) * np.sin(np.radians(turn) / 2)
    north = ellipsoid.meridian_radius(latitude1) * np.radians(np.subtract(latitude2, latitude1))
    return np.hypot(east, north)


def _equator(strip):
    if strip.origin_latitude == 0:
        return strip.false_northing
    _, arc, _, _ = _transverse_mercator(
        strip, [], [strip.origin_latitude], [strip.central_meridian]
    )
    return strip.false_northing - arc[0]


def _transverse_mercator(strip, options, *columns):
    # The exact method refuses a sphere, on which the series has no terms to drop.
    series = [] if strip.ellipsoid.inverse_flattening else ["-s"]
    place = ["-l", _text(strip.central_meridian), "-k", _text(strip.scale)]
    command = ["TransverseMercatorProj", *series, *options, *place, *_options(strip.ellipsoid)]
    return _run(command, columns)


def _options(ellipsoid):
    return ["-e", _text(ellipsoid.a), repr(float(ellipsoid.flattening)), "-p", "10"]


def _flat(*columns):
    return [column.astype(float).ravel() for column in np.broadcast_arrays(*columns)]


def _text(number):
    """Without an exponent, whose "e" the tools would read as east."""
    text = repr(float(number))
    return format_float_positional(number, trim="0") if "e" in text else text


def _run(command, columns):
    lines = "".join(" ".join(map(_text, row)) + "\n" for row in zip(*columns))
    output = subprocess.run(command, input=lines, capture_output=True, text=True, check=True).stdout
    return np.array([line.split() for line in output.splitlines()], dtype=float).T
