"""Krüger's series in three terms, as printed by Bretterbauer (2003).

    n        the third flattening
    A        the rectifying radius
    ξ + iη   the transverse Mercator projection of the conformal sphere (7)
    γ, β     the coefficients from there to the plane (8), and back (10)
    δ        the coefficients from the conformal latitude to B (12)

The paper gives no scale or convergence. Here they come from the derivative of (8).
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Complex
from ..earth.ellipsoid import Ellipsoid
from .base import CENTIMETRE, Method
from .iteration import sine_series, sine_series_slope
from .mercator import gudermannian, mercator_variable


class Bretterbauer(Method):
    """The usual formula of handbooks and pocket calculators."""

    bound = CENTIMETRE

    def __init__(self, ellipsoid: Ellipsoid) -> None:
        super().__init__(ellipsoid)
        n = ellipsoid.third_flattening
        self.radius = ellipsoid.a / (1 + n) * (1 + n**2 / 4 + n**4 / 64)  # (1)
        self.beta = (  # (2)
            n / 2 - 2 / 3 * n**2 + 37 / 96 * n**3 - n**4 / 360,
            n**2 / 48 + n**3 / 15 - 437 / 1440 * n**4,
            17 / 480 * n**3 - 37 / 840 * n**4,
        )
        self.gamma = (  # (3)
            n / 2 - 2 / 3 * n**2 + 5 / 16 * n**3 + 41 / 180 * n**4,
            13 / 48 * n**2 - 3 / 5 * n**3 + 557 / 1440 * n**4,
            61 / 240 * n**3 - 103 / 140 * n**4,
        )
        self.delta = (  # (4)
            2 * n - 2 / 3 * n**2 - 2 * n**3 + 116 / 45 * n**4,
            7 / 3 * n**2 - 8 / 5 * n**3 - 227 / 45 * n**4,
            56 / 15 * n**3 - 136 / 35 * n**4,
        )

    @property
    def quarter_meridian(self) -> float:
        return self.radius * np.pi / 2

    def to_plane(self, w: Complex) -> Complex:
        return self.radius * sine_series(gudermannian(w), self.gamma)  # (7), (8)

    def to_mercator(self, g: Complex) -> Complex:
        zeta = sine_series(g / self.radius, [-beta for beta in self.beta])  # (9), (10)
        return mercator_variable(np.sin(zeta), np.cos(zeta), 0.0)  # (11), (13)

    def latitude(self, q: Array) -> Array:
        return sine_series(np.arctan(np.sinh(q)), self.delta)  # (12)

    def derivative(self, w: Complex) -> Complex:
        return self.radius * sine_series_slope(gudermannian(w), self.gamma) / np.cosh(w)
