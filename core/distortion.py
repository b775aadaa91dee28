"""Tissot's measures of a map, from its deformation tensor (Joos 1989, sections 2 and 3).

Notation
--------
A vector on the map is the complex number easting + i·northing.

E, N    the images of a unit step east and north on the ground
c       the deformation tensor in those two directions, [[E·E, E·N], [E·N, N·N]], (9)
h, k    the scales along the meridian and the parallel; Joos names them the other way round
a, b    the principal scales, the roots of c's eigenvalues, (13)
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, Floats, Pair, Vectors
from .earth.ellipsoid import Ellipsoid

Forward = Callable[[Array, Array], Pair]

# With axes that differ by less than this share, an indicatrix is a circle and has no direction.
_ROUND = 1e-9


class Distortion(NamedTuple):
    """Tissot's measures at a point. Angles are in degrees."""

    meridian_scale: Floats
    parallel_scale: Floats
    largest_scale: Floats
    smallest_scale: Floats
    #: The grid bearing of the indicatrix's long axis, in [0, 180); 0 for a circle.
    direction: Floats
    area_scale: Floats
    #: The most by which any angle is changed.
    angular_distortion: Floats
    #: The bearing of grid north, clockwise on the map from the meridian's image.
    convergence: Floats


class Deformation(NamedTuple):
    """The images E and N of a unit step east and north; NaN where the map has no derivative."""

    east: Vectors
    north: Vectors

    @classmethod
    def conformal(cls, scale: ArrayLike, convergence: ArrayLike) -> Deformation:
        """The deformation of a map that keeps angles."""
        east = np.asarray(scale) * np.exp(1j * np.radians(convergence))
        return cls(east, 1j * east)

    def distortion(self) -> Distortion:
        """Tissot's measures."""
        # A step z becomes P·z + Q·z̄, so a ± b = 2|P| and 2|Q|. These are the roots (32) and (33),
        # without the subtraction that costs a nearly conformal map half its digits.
        P, Q = (self.east - 1j * self.north) / 2, (self.east + 1j * self.north) / 2
        mean, excess = np.maximum(abs(P), abs(Q)), np.minimum(abs(P), abs(Q))
        a, b = mean + excess, mean - excess
        with np.errstate(invalid="ignore"):  # numpy 1.20 warns of NaN's remainder
            bearing = np.round(90 - np.angle(P * Q, deg=True) / 2, 10) % 180
        return Distortion(
            meridian_scale=abs(self.north),
            parallel_scale=abs(self.east),
            largest_scale=a,
            smallest_scale=b,
            direction=np.where(excess <= _ROUND * mean, 0.0, bearing)[()],
            area_scale=a * b,
            angular_distortion=2 * np.degrees(np.arctan2(excess, np.sqrt(a * b))),
            convergence=np.angle(-1j * self.north, deg=True) + 0.0,
        )

    def indicatrices(self, radius: float, vertices: int) -> Vectors:
        """Closed rings about the origin, one a row: the images of a circle on the ground."""
        angle = 2 * np.pi * (np.arange(vertices + 1) % vertices) / vertices
        east, north = radius * np.sin(angle), radius * np.cos(angle)
        return self.east[:, None] * east + self.north[:, None] * north


# Five-point first derivatives, exact to the fourth order: (steps, weights).
_STENCILS = (
    (np.arange(-2.0, 3), np.array([1, -8, 0, 8, -1]) / 12),
    (np.arange(0.0, 5), np.array([-25, 48, -36, 16, -3]) / 12),
    (-np.arange(0.0, 5), -np.array([-25, 48, -36, 16, -3]) / 12),
)
# In radians: 640 m keeps round-off near 1e-11; shorter steps serve close to a singularity.
_STEPS = (1e-4, 1e-5, 1e-6)
_FOURTH_DIFFERENCE = np.array([1.0, -4, 6, -4, 1])
_SMOOTH = 1e-7
_POLAR = 86.0


def differentiate(
    forward: Forward, ellipsoid: Ellipsoid, longitude: Array, latitude: Array
) -> Deformation:
    """The deformation of a map known only by its values, for flat arrays of points.

    `forward` gives metres, and NaN off the map. Beside an edge or a tear the differences are
    taken on the point's own side. Where the map is smooth on neither side the result is NaN.
    """
    east = _derivative(forward, longitude, latitude, 1) / ellipsoid.normal_radius(latitude)
    north = _derivative(forward, longitude, latitude, 1j) / ellipsoid.meridian_radius(latitude)
    known = np.isfinite(east) & np.isfinite(north)
    return Deformation(np.where(known, east, np.nan), np.where(known, north, np.nan))


def _derivative(forward: Forward, longitude: Array, latitude: Array, heading: complex) -> Vectors:
    """Map metres per radian that the ellipsoid's normal turns towards the heading."""
    result = np.full(longitude.shape, np.nan, dtype=complex)
    pending = np.flatnonzero(np.isfinite(longitude) & (np.abs(latitude) <= 90))
    for step in _STEPS:
        for multiples, weights in _STENCILS:
            if not pending.size:
                return result
            turned = _turn(longitude[pending], latitude[pending], heading * step * multiples)
            easting, northing = forward(turned[0].ravel(), turned[1].ravel())
            images = (easting + 1j * northing).reshape(-1, len(multiples))
            images = images - images[:, :1]
            change = (images * weights).sum(axis=1)
            smooth = abs((images * _FOURTH_DIFFERENCE).sum(axis=1)) < _SMOOTH * abs(change)
            result[pending[smooth]] = change[smooth] / step
            pending = pending[~smooth]
    return result


def _turn(longitude: Array, latitude: Array, turns: Vectors) -> tuple[Array, Array]:
    """Tilt each point's normal by each turn, east + i·north in radians."""
    phi = np.radians(latitude)[:, None]
    longitudes = longitude[:, None] + np.degrees(turns.real) / np.cos(phi)
    latitudes = latitude[:, None] + np.degrees(turns.imag)
    # Near a pole a parallel curls up, so follow a great circle instead.
    polar = np.abs(latitude) > _POLAR
    phi = phi[polar]
    outward = np.cos(phi) - turns.imag * np.sin(phi)
    upward = np.sin(phi) + turns.imag * np.cos(phi)
    longitudes[polar] = longitude[polar, None] + np.degrees(np.arctan2(turns.real, outward))
    latitudes[polar] = np.degrees(np.arctan2(upward, np.hypot(turns.real, outward)))
    return longitudes, latitudes
