"""The mapping where most data lie, from tables of Taylor polynomials.

They take a third of the calls to numpy that Krüger's series takes, and no elementary function.

    w = q + iλ   the point in the Mercator plane; q is the isometric latitude
    g            (northing + i·easting)/a
    s, c         the sine and cosine of the complex latitude, which is φ on the meridian
    P            c/√(1 − e²s²), the radius of the complex parallel
    K            (1 − e²s²)/(1 − e²)

The coefficients follow from dg/dw = P, dP/dw = −sP, ds/dw = c²K and dφ/dq = cK. Constants are
arrays, since numpy would convert a float anew in every call.
"""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ..arrays import Array, Floats, Pair
from ..earth.ellipsoid import Ellipsoid
from ..earth.latitudes import isometric_latitude
from .conformal import DEGREE
from .power_series import PowerSeries
from .taylor import ComplexTable, RealTable

integral = PowerSeries.integral

# Forward, in degrees: the table's reach, and the nodes to a degree of φ. Those of w are 1° apart.
_LONGITUDE, _LATITUDE, _PER_LATITUDE = 30, 75, 32
# Back: the nodes to a unit of g, the reach in nodes, and the nodes to a degree of q.
_PER_RADIUS, _EASTING, _NORTHING, _PER_ISOMETRIC = 128, 52, 168, 64
_NEWTON_STEPS = 4


class MappingTable:
    """Converts the points of a rectangle round the origin."""

    def __init__(self, first_limit: float, second_limit: float) -> None:
        self._first_limit, self._second_limit = first_limit, second_limit

    def covers(self, first: Floats, second: Floats) -> Any:
        return (abs(first) <= self._first_limit) & (abs(second) <= self._second_limit)

    def convert(self, first: Array, second: Array) -> Pair:
        raise NotImplementedError


class ForwardTable(MappingTable):
    """Up to 30° of longitude from the meridian, and to latitude 75°."""

    def __init__(self, ellipsoid: Ellipsoid) -> None:
        super().__init__(_LONGITUDE, _LATITUDE)
        self._density = np.array(float(_PER_LATITUDE))
        step = DEGREE / _PER_LATITUDE
        latitude = np.arange(_LATITUDE * _PER_LATITUDE + 1) * step
        s: PowerSeries = integral(np.sin(latitude), lambda: c * step)
        c: PowerSeries = integral(np.cos(latitude), lambda: s * -step)
        slope = (c * _K(ellipsoid, s * s)).reciprocal() * (1 / _PER_LATITUDE)
        self._isometric = RealTable(slope, step)

        q, longitude = _nodes(isometric_latitude(ellipsoid, _LATITUDE) / DEGREE, _LONGITUDE)
        sine, _, radius = _complex_latitude(ellipsoid, (q + 1j * longitude) * DEGREE)
        S: PowerSeries = integral(sine, lambda: _sine_rate(ellipsoid, S) * DEGREE)
        P: PowerSeries = integral(radius, lambda: S * P * -DEGREE)
        self._plane = ComplexTable(P * (ellipsoid.a * DEGREE), abs(radius) * DEGREE)

    def convert(self, first: Array, second: Array) -> Pair:
        g = self._plane(self._isometric(second * self._density), first)
        return g.imag, g.real


class InverseTable(MappingTable):
    """On the earth, up to 2590 km from the meridian and 8370 km from the equator.

    `exact` is another inverse, which says where the nodes are.
    """

    def __init__(self, ellipsoid: Ellipsoid, exact: Callable[[Array, Array], Pair]) -> None:
        step = 1 / _PER_RADIUS
        spacing = ellipsoid.a * step
        super().__init__(_EASTING * spacing, _NORTHING * spacing)
        self._spacing, self._density = np.array(spacing), np.array(float(_PER_ISOMETRIC))
        northing, easting = _nodes(_NORTHING, _EASTING)
        longitude, latitude = exact(easting.ravel() * spacing, northing.ravel() * spacing)
        q = isometric_latitude(ellipsoid, latitude)
        w = (q + 1j * DEGREE * longitude).reshape(easting.shape)
        sine, _, radius = _complex_latitude(ellipsoid, w)
        S: PowerSeries = integral(sine, lambda: _sine_rate(ellipsoid, S) * rate)
        rate = integral(radius, lambda: S * -step).reciprocal() * step
        self._mercator = ComplexTable(rate * (1 / DEGREE), step)

        fine = DEGREE / _PER_ISOMETRIC
        sine, cosine, _ = _complex_latitude(ellipsoid, np.arange(q.max() / fine + 2) * fine)
        s: PowerSeries = integral(sine, lambda: c * slope * fine)
        c: PowerSeries = integral(cosine, lambda: s * slope * -fine)
        slope = c * _K(ellipsoid, s * s)
        self._latitude = RealTable(slope * (1 / _PER_ISOMETRIC), cosine * fine)

    def convert(self, first: Array, second: Array) -> Pair:
        w = self._mercator(second / self._spacing, first / self._spacing)
        return w.imag, self._latitude(w.real * self._density)


def _nodes(rows: float, columns: float) -> Any:
    return np.meshgrid(np.arange(rows + 1.0), np.arange(columns + 1.0), indexing="ij")


def _complex_latitude(ellipsoid: Ellipsoid, w: Any) -> tuple[Any, Any, Any]:
    """s, c and P, by Newton's method for ψ = artanh s in w = ψ − e·artanh(es)."""
    e, e2, psi = ellipsoid.eccentricity, ellipsoid.eccentricity_squared, w
    for _ in range(_NEWTON_STEPS):
        s = np.tanh(psi)
        psi = psi + (w - psi + e * np.arctanh(e * s)) * (1 - e2 * s * s) / (1 - e2)
    s, c = np.tanh(psi), 1 / np.cosh(psi)
    return s, c, c / np.sqrt(1 - e2 * s * s)


def _K(ellipsoid: Ellipsoid, sine_squared: PowerSeries) -> PowerSeries:
    # As 1 + e′²c², where no rounded factor biases every node alike.
    e2 = ellipsoid.eccentricity_squared
    return 1 - (1 - sine_squared) * (-e2 / (1 - e2))


def _sine_rate(ellipsoid: Ellipsoid, s: PowerSeries) -> PowerSeries:
    square = s * s
    return (1 - square) * _K(ellipsoid, square)
