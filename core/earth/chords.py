"""Short geodesics from their chords in space, for many at once.

Notation
--------
p, n    a point of the ellipsoid in geocentric coordinates, and its unit normal
d, c    the chord from one point to the next, and its length
κ       the curvature of the ellipsoid in the chord's direction, at its middle
η²      e′²·cos² φ

Up to `longest`, 25 km on the earth, lengths are within 0.01 µm of the geodesic's, azimuths within
0.0001″ beyond round-off, and areas within 10⁻¹¹ of an edge's square.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Indices
from .ellipsoid import Ellipsoid

# Beside a shorter edge, in equatorial radii, the area between geodesic and great circle is 1 mm².
_STRAIGHT = 1.5e-6


def longest(ellipsoid: Ellipsoid) -> float:
    """The longest geodesic that the formulas here hold for."""
    return 0.004 * ellipsoid.a


class SpacePoints:
    """Points of an ellipsoid, from degrees. Vectors have a row to an axis."""

    def __init__(self, ellipsoid: Ellipsoid, longitude: Array, latitude: Array) -> None:
        self.ellipsoid = ellipsoid
        self._e2 = e2 = ellipsoid.eccentricity_squared
        lam, phi = np.radians(longitude), np.radians(latitude)
        self._cos_lam, self._sin_lam = np.cos(lam), np.sin(lam)
        self._cos_phi, sine = np.cos(phi), np.sin(phi)
        self._n = np.array([self._cos_phi * self._cos_lam, self._cos_phi * self._sin_lam, sine])
        self._N = ellipsoid.a / np.sqrt(1 - e2 * sine * sine)
        self._p = self._n * self._N
        self._p[2] *= 1 - e2

    def lengths(self) -> Array:
        """From each point to the next."""
        c2, bend = self._bend(np.diff(self._p), (self._N[:-1] + self._N[1:]) / 2)
        # The arc of a circle over its chord, with x = (κ·c)².
        x = bend * bend / np.maximum(c2, 1e-300)
        return np.sqrt(c2) * (1 + x * (1 / 24 + x * (3 / 640)))

    def chords_to(self, others: SpacePoints) -> Array:
        return np.sqrt(_dot(others._p - self._p, others._p - self._p))

    def azimuths_to(self, others: SpacePoints) -> Array:
        """At these points, in degrees clockwise from north."""
        d, sine, cosine = others._p - self._p, self._n[2], self._cos_phi
        east = d[1] * self._cos_lam - d[0] * self._sin_lam
        north = d[2] * cosine - (d[0] * self._cos_lam + d[1] * self._sin_lam) * sine
        # The geodesic leaves the normal section by η²·(east/N)·(north/N − tan φ·c²/(4N²))/6.
        N, second = self._N, self._e2 / (1 - self._e2)
        apart = second * cosine * east * (north * cosine - sine * _dot(d, d) / (4 * N)) / (6 * N**2)
        return np.degrees(np.arctan2(east, north) - apart)

    def triangles(self, apex: Indices) -> Array:
        """The signed area between each edge and the point `apex` of that edge, within 60° of it.

        Over a closed ring with one apex they add up to its area, positive anticlockwise.
        """
        on_sphere, radius_squared = self._authalic(self._n)
        start, end = on_sphere[:, :-1], on_sphere[:, 1:]
        excess = _excess(np.take(on_sphere, apex, axis=1), start, end)
        # On the sphere a geodesic is a slight parabola, which adds 4/3 of the triangle with its
        # middle (Archimedes).
        d = np.diff(self._p)
        c2, bend = self._bend(d, (self._N[:-1] + self._N[1:]) / 2)
        edge = np.flatnonzero(c2 > (_STRAIGHT * self.ellipsoid.a) ** 2)
        middle = np.take(self._p[:, :-1] + d / 2, edge, axis=1)
        middle += self._normals(middle) * (bend[edge] / 8)
        start, end = np.take(start, edge, axis=1), np.take(end, edge, axis=1)
        excess[edge] += 4 / 3 * _excess(start, self._authalic(self._normals(middle))[0], end)
        return radius_squared * excess

    def _bend(self, d: Array, N: Array) -> tuple[Array, Array]:
        """c² and κ·c²."""
        level, up = d[0] * d[0] + d[1] * d[1], d[2] * d[2]
        return level + up, (level + up / (1 - self._e2)) / N

    def _normals(self, p: Array) -> Array:
        n = p * np.array([[1], [1], [1 / (1 - self._e2)]])
        return n / np.sqrt(_dot(n, n))

    def _authalic(self, n: Array) -> tuple[Array, float]:
        """Unit vectors on the sphere of equal area, from normals; and its radius squared."""
        e, e2, s = self.ellipsoid.eccentricity, self._e2, np.abs(n[2])
        if e == 0:
            return n, self.ellipsoid.a**2
        # The polar cap's share of a hemisphere, per u = 1 − sin φ, keeps its digits at the pole.
        u = np.maximum((n[0] * n[0] + n[1] * n[1]) / (1 + s), 1e-100)
        hemisphere = 1 + (1 - e2) * np.arctanh(e) / e
        cap = (1 + e2 * s) / (1 - e2 * s * s) + (1 - e2) / e * np.arctanh(e * u / (1 - e2 * s)) / u
        share = cap / hemisphere
        on_sphere = n * np.sqrt(share * (2 - share * u) / (1 + s))
        on_sphere[2] = np.copysign(1 - share * u, n[2])
        return on_sphere, self.ellipsoid.a**2 * hemisphere / 2


def _dot(one: Array, other: Array) -> Array:
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2]


def _excess(a: Array, b: Array, c: Array) -> Array:
    """The signed area of triangles on the unit sphere. Differences keep a small one's digits."""
    u, v = b - a, c - a
    volume = (
        a[0] * (u[1] * v[2] - u[2] * v[1])
        + a[1] * (u[2] * v[0] - u[0] * v[2])
        + a[2] * (u[0] * v[1] - u[1] * v[0])
    )
    return 2 * np.arctan(volume / (4 - _dot(u, u) - _dot(v, v) + _dot(u, v)))
