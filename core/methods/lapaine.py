"""Lapaine's double mapping: ellipsoid, rectifying sphere, plane.

    A        the rectifying radius, and the sphere's
    ξ + iη   the complex latitude (21)
    u + iv   the complex rectifying latitude, by four terms of the arc's series (28)
    q + iλ   the point in the sphere's Mercator plane (27)

The paper goes one way only. The way back undoes each step, and (28) by Newton's method.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Complex
from ..earth.ellipsoid import Ellipsoid
from .base import CENTIMETRE, Method
from .iteration import newton, sine_series, sine_series_slope
from .mercator import complex_latitude, gudermannian, mercator_variable


class Lapaine(Method):
    """The sphere's transverse Mercator projection, after a conformal mapping to that sphere."""

    bound = CENTIMETRE

    def __init__(self, ellipsoid: Ellipsoid) -> None:
        super().__init__(ellipsoid)
        n = ellipsoid.third_flattening
        self.radius = ellipsoid.a * (1 - n) * (1 - n**2) * (1 + 9 / 4 * n**2 + 225 / 64 * n**4)
        self.coefficients = (  # (11), which misprints 3/32 as 537/128
            n * (-3 / 2 + 9 / 16 * n**2 - 3 / 32 * n**4),
            n**2 / 2 * (15 / 8 - 15 / 16 * n**2 + 135 / 1024 * n**4),
            n**3 / 3 * (-35 / 16 + 315 / 256 * n**2),
            n**4 / 4 * (315 / 128 - 189 / 128 * n**2),
        )

    @property
    def quarter_meridian(self) -> float:
        return self.radius * np.pi / 2  # (13)

    def to_sphere(self, w: Complex) -> Complex:
        """q + iλ on the sphere from Q + iΛ on the ellipsoid."""
        rectifying = self._rectifying(complex_latitude(w, self.e).angle)
        return mercator_variable(np.sin(rectifying), np.cos(rectifying), 0.0)  # (30)

    def from_sphere(self, spherical: Complex) -> Complex:
        """Q + iΛ on the ellipsoid from q + iλ on the sphere."""
        b = newton(self._rectifying, self._rectifying_slope, gudermannian(spherical))
        return mercator_variable(np.sin(b), np.cos(b), self.e)  # (22)

    def to_plane(self, w: Complex) -> Complex:
        return self.radius * gudermannian(self.to_sphere(w))  # (33), (34)

    def to_mercator(self, g: Complex) -> Complex:
        rectifying = g / self.radius
        return self.from_sphere(mercator_variable(np.sin(rectifying), np.cos(rectifying), 0.0))

    def derivative(self, w: Complex) -> Complex:
        b = complex_latitude(w, self.e)
        latitude_slope = b.cosine * (1 - self.e2 * b.sine**2) / (1 - self.e2)
        return self.radius * self._rectifying_slope(b.angle) * latitude_slope

    def _rectifying(self, b: Complex) -> Complex:
        return sine_series(b, self.coefficients)

    def _rectifying_slope(self, b: Complex) -> Complex:
        return sine_series_slope(b, self.coefficients)
