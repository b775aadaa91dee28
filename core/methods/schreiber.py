"""The classical power series of Gauss and Schreiber (1866), as Quaiser describes them.

    G      the meridian arc
    s, c   sin B and cos B
    P      N·c, the radius of the parallel
    K      (1 − e²s²)/(1 − e²)

Forward, g is expanded in L about the point's own latitude on the meridian. Back, B and L are
expanded in the easting about the footpoint, where G equals the northing. Handbooks differ in which
small terms of each coefficient they drop. Here none is: the coefficients follow from
dg/dw = P, dP/dw = −sP, ds/dw = c²K and dB/dq = cK.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Complex
from ..auto.polynomials import horner
from ..auto.power_series import PowerSeries
from ..earth.meridian import latitude_of_arc, meridian_arc, quarter_meridian
from .base import CENTIMETRE, Method
from .mercator import isometric_latitude

integral = PowerSeries.integral

# The usual length: the easting to L⁵ and the northing to L⁶.
_ORDER = 6


class Schreiber(Method):
    """The formula of older survey software, made for strips 3° or 6° wide."""

    bound = CENTIMETRE

    @property
    def quarter_meridian(self) -> float:
        return quarter_meridian(self.ellipsoid)

    def to_plane(self, w: Complex) -> Complex:
        B = self.latitude(w.real)
        P = self._radius_series(B)
        g = integral(meridian_arc(self.ellipsoid, np.degrees(B)), lambda: P * self.ellipsoid.a)
        return _sum(g, _ORDER, 1j * w.imag)

    def derivative(self, w: Complex) -> Complex:
        P = self._radius_series(self.latitude(w.real))
        return self.ellipsoid.a * _sum(P, _ORDER - 1, 1j * w.imag)

    def to_mercator(self, g: Complex) -> Complex:
        footpoint = np.radians(np.minimum(latitude_of_arc(self.ellipsoid, g.real), 90))
        # Along the line of constant northing, in the easting over a.
        s: PowerSeries = integral(np.sin(footpoint), lambda: (1 - s * s) * self._K(s) * dw)
        dw = integral(self._radius(footpoint), lambda: s * -1j).reciprocal() * 1j
        dq, dL = PowerSeries(lambda k: dw[k].real), PowerSeries(lambda k: dw[k].imag)
        sine: PowerSeries = integral(np.sin(footpoint), lambda: cosine * dB)
        cosine: PowerSeries = integral(np.cos(footpoint), lambda: sine * dB * -1.0)
        dB = cosine * self._K(sine) * dq

        easting = g.imag / self.ellipsoid.a
        B = _sum(integral(footpoint, lambda: dB), _ORDER, easting)
        L = _sum(integral(0.0, lambda: dL), _ORDER, easting)
        return isometric_latitude(B.real, self.e) + 1j * L

    def _radius_series(self, B: Array) -> PowerSeries:
        """P/a in powers of w − q."""
        s: PowerSeries = integral(np.sin(B), lambda: (1 - s * s) * self._K(s))
        P: PowerSeries = integral(self._radius(B), lambda: s * P * -1.0)
        return P

    def _radius(self, B: Array) -> Array:
        return np.cos(B) / np.sqrt(1 - self.e2 * np.sin(B) ** 2)

    def _K(self, s: PowerSeries) -> PowerSeries:
        return (1 - s * s * self.e2) * (1 / (1 - self.e2))


def _sum(series: PowerSeries, order: int, x: Array | Complex) -> Complex:
    return horner([series[k] for k in range(order, -1, -1)], x)
