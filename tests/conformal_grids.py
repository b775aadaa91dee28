"""The factors that `addfactors` gives on EPSG's grids, against two oracles.

One takes two short geodesics through each point from pyproj's `Geod`, and projects their ends with
pyproj. The other, for Lambert's cones, is the closed form in GeographicLib's ConicProj.
"""

import math
import subprocess
from typing import NamedTuple

import numpy as np
import pyproj
from layers import points, run
from pyproj.enums import PJType

_HALF_LINE = 50.0
_SIGNS = {"east": 1, "west": -1, "north": 1j, "south": -1j}
_CONFORMAL = ("Mercator", "Conic Conformal", "Stereographic", "Krovak", "New Zealand Map Grid")


class Errors(NamedTuple):
    ppm: float
    seconds: float


def projected_codes():
    codes = pyproj.get_codes("EPSG", PJType.PROJECTED_CRS, allow_deprecated=True)
    return sorted(map(int, codes))


def method_of(code):
    return pyproj.CRS(code).coordinate_operation.method_name


def is_conformal(method):
    return any(word in method for word in _CONFORMAL) and "Pseudo" not in method


def compare(code):
    """The largest errors at five points of the area of use. None where the oracles fail."""
    grid = pyproj.CRS(code)
    try:
        transformer = pyproj.Transformer.from_crs(grid.geodetic_crs, grid, always_xy=True)
    except pyproj.exceptions.ProjError:
        return None
    per_degree = math.radians(1) / grid.geodetic_crs.axis_info[0].unit_conversion_factor

    def project(longitude, latitude):
        return transformer.transform(longitude * per_degree, latitude * per_degree)

    places = _places(grid)
    projected = np.transpose(project(*places))
    if not np.isfinite(projected).any():
        return None
    source = points(projected, f"EPSG:{code}")
    features = run("addfactors", source, OWN_GRID=True).features
    scale, convergence = np.array([[f["scale"] or np.nan, _real(f["converg"])] for f in features]).T
    expected = [_by_geodesics(grid, project, *places), _by_conic_proj(grid, *places)]
    k, gamma = np.stack([each for each in expected if each is not None], axis=1)
    if k.max() < 1e-3:
        # Two deprecated grids state a scale of a millionth, so the lines drown in round-off.
        return None
    turn = (convergence - gamma + 180) % 360 - 180
    return Errors(np.abs(scale - k).max() * 1e6, np.abs(turn).max() * 3600)


def _real(value):
    return value if isinstance(value, float) else np.nan


def _places(grid):
    west, south, east, north = grid.area_of_use.bounds
    width = (east - west) % 360 or 360
    middle = west + width / 2
    if "Transverse" in _method(grid):
        # PROJ's series holds only near the meridian, and some areas of use are far wider.
        width = min(width, 20)
    meridian = grid.prime_meridian
    middle -= math.degrees(meridian.longitude * meridian.unit_conversion_factor)
    u, v = np.array([[0.01, -0.45, -0.45, 0.45, 0.45], [0.01, -0.45, 0.45, -0.45, 0.45]])
    return (middle + u * width + 180) % 360 - 180, (south + north) / 2 + v * (north - south)


def _method(grid):
    return grid.coordinate_operation.method_name


def _by_geodesics(grid, project, longitude, latitude):
    axes = grid.axis_info[:2]
    x, y = (_SIGNS[axis.direction] for axis in axes)
    # Polar maps name their axes by meridians, and only northing with easting is exchanged.
    x, y = (1, 1j) if x == y or (x, y) == (1j, 1) else (x, y)
    north = 0j
    for azimuth in (30.0, 120.0, 210.0, 300.0):
        line = (np.full(len(latitude), value) for value in (azimuth, _HALF_LINE))
        first, second = project(*grid.get_geod().fwd(longitude, latitude, *line)[:2])
        end = (first * x + second * y) * axes[0].unit_conversion_factor
        # Turned back by its azimuth, each half line is an image of a step to the north.
        north = north + end * np.exp(1j * math.radians(azimuth)) / (4 * _HALF_LINE)
    return abs(north), np.angle(north, deg=True) - 90


def _by_conic_proj(grid, longitude, latitude):
    given = {
        each.code: each.value * each.unit_conversion_factor
        for each in grid.coordinate_operation.params
    }
    codes = {
        "Lambert Conic Conformal (1SP)": ("8801", "8801", "8802"),
        "Lambert Conic Conformal (2SP)": ("8823", "8824", "8822"),
    }.get(_method(grid))
    if codes is None:
        return None
    first, second, meridian = (f"{math.degrees(given[code]):.14f}" for code in codes)
    geod = grid.get_geod()
    command = ["ConicProj", "-c", first, second, "-l", meridian, "-k", repr(given.get("8805", 1.0))]
    command += ["-e", repr(geod.a), f"{geod.f:.18f}", "-p", "9"]
    lines = "".join(f"{y:.13f} {x:.13f}\n" for x, y in zip(longitude, latitude))
    output = subprocess.run(command, input=lines, capture_output=True, text=True, check=True).stdout
    _, _, convergence, scale = np.array([row.split() for row in output.splitlines()], float).T
    return scale, convergence
