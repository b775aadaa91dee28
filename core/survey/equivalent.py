"""The oblique Mercator that comes closest to a grid over a site.

Two conformal maps that agree in position, scale and rotation at a point still part with the square
of the distance, unless their scales also change alike. That is 12 mm in 2 km at the edge of a UTM
zone. So the centre line is searched for, and ends near the grid's own line of least scale.
"""

from __future__ import annotations

import cmath
import math

import numpy as np

from ..arrays import Array, Vectors
from ..earth.ellipsoid import Ellipsoid
from ..earth.latitudes import Parallels
from ..oblique import CentreLine, ObliqueMercator, OnSphere
from .search import best_centre_line
from .similarity import fit_similarity, root_mean_square


def closest_oblique(
    ellipsoid: Ellipsoid, longitude: Array, latitude: Array, images: Vectors
) -> ObliqueMercator | None:
    """`images` are the places' easting + i·northing in metres. None if no such map shows them."""
    places, centred = Parallels.of(ellipsoid, latitude), images - images.mean()

    def misfit(lines: CentreLine) -> Array:
        lines = CentreLine(*(values[..., None] for values in lines))
        own = OnSphere(ellipsoid, lines, longitude, places).image()
        own -= own.mean(axis=-1, keepdims=True)
        factor = (own.conj() * centred).sum(axis=-1) / (abs(own) ** 2).sum(axis=-1)
        squares = abs(centred - factor[..., None] * own) ** 2
        # A hundredth of a millimetre is good enough, which ends the search sooner.
        return np.nan_to_num(np.sqrt(squares.mean(axis=-1) + 1e-10), nan=1e16)

    middle = int(np.abs(centred).argmin())
    size = 3 * root_mean_square(centred) / ellipsoid.a
    with np.errstate(all="ignore"):
        line = best_centre_line(misfit, (longitude[middle], latitude[middle]), size)
        line = CentreLine(*(round(value, 8) for value in line))
        step = fit_similarity(OnSphere(ellipsoid, line, longitude, places).image(), images)
    if not cmath.isfinite(step.factor):
        return None
    skew = math.remainder(-step.rotation, 360)
    return ObliqueMercator(ellipsoid, line, skew, step.scale, step.shift.real, step.shift.imag)
