"""The exact mapping round the branch point, through the complex latitude and meridian arc.

    w = q + iλ                 isometric coordinates
    Z = northing + i·easting   in units of a
    b                          the complex latitude, whose isometric latitude is w and arc is Z
    θ                          sin θ = 1/(e sin b), which is 0 at the branch point w₀, Z₀
    Δ = √(1 − e² sin²θ)

In θ, the isometric latitude and the meridian arc are

    w − w₀ = artanh(e sin θ) − e artanh(sin θ)           w₀ = i(1−e)π/2
    Z − Z₀ = −(1−e²) ∫ tan²θ dθ/Δ = Aθ − tan θ·P(sin²θ)  Z₀ = i(K′−E′)

with A the rectifying radius and P a power series that converges like (e sin θ)². Each is solved
for θ by Halley's method and the other evaluated. The first quadrant of the ellipsoid lies in
0 ≤ Re θ ≤ π/2, Im θ ≤ 0; the rest follows by symmetry.
"""

from __future__ import annotations

import math
from typing import Any, Callable

from ..arrays import Floats
from ..earth.ellipsoid import Ellipsoid
from ..earth.elliptic import carlson_rd
from ..earth.meridian import rectifying_radius
from .conformal import DEGREE, ConformalLatitude
from .functions import Functions
from .polynomials import NEGLIGIBLE, horner, padded

Complex = Any

# Both sides start as −θ³/3. With r the cube root that this suggests, θ/r is about a polynomial in
# r²: by least squares over the earth's zone, and by reverting tan θ − θ. They are good to 0.2.
_START_FROM_ISOMETRIC = (-0.00092, -0.0075, -0.0354, 1.0)
_START_FROM_ARC = (-2 / 1575, 3 / 175, -2 / 15, 1.0)
# Nearer the branch point the start is exact on the ground, and a step would divide noise by θ².
_AT_BRANCH = 1e-3
_MAX_RESIDUAL = 1e-13
# No point of the map lies this far beyond the branch point's easting.
_MAX_EXCESS = 1.3
# The series hands over no farther than this from the branch point, in η.
WIDTH = 0.62


class ComplexArc:
    """The mapping where η exceeds the branch point's less `WIDTH`. Degrees and metres."""

    def __init__(self, ellipsoid: Ellipsoid, conformal: ConformalLatitude, slack: float) -> None:
        self._a = ellipsoid.a
        self._e = e = ellipsoid.eccentricity
        self._e2 = e2 = ellipsoid.eccentricity_squared
        self._conformal = conformal
        self._slack = slack
        # The count is fixed, so that a point's result does not depend on the rest of its batch.
        self._steps = 2 if e2 < 0.01 else 3
        self._radius = rectifying_radius(ellipsoid) / ellipsoid.a
        self._branch_easting = (1 - e2) / 3 * float(carlson_rd(0, e2, 1))
        # η of the branch point on the conformal sphere and in the plane.
        self.spherical_branch = -math.log(math.tan(e * math.pi / 4))
        self.plane_branch = self._branch_easting / self._radius
        self._arc_series = self._derive_arc_series()

    def forward(self, longitude: Floats, latitude: Floats, f: Functions) -> tuple[Floats, Floats]:
        theta, _ = self._locate(longitude, latitude, f)
        arc = self._arc(theta, *f.sin_cos(theta))
        easting = (self._branch_easting + arc.imag) * self._a
        northing = abs(arc.real)
        northing = f.where(abs(longitude) > 90, math.pi * self._radius - northing, northing)
        return easting * _sign(longitude), northing * self._a * _sign(latitude)

    def factors(self, longitude: Floats, latitude: Floats, f: Functions) -> tuple[Floats, Floats]:
        theta, tangent = self._locate(longitude, latitude, f)
        slope = self.slope(theta, f)
        scale = abs(slope) * f.sqrt(1 + (1 - self._e2) * tangent * tangent)
        convergence = abs(f.arctan2(slope.imag, slope.real)) / DEGREE
        convergence = f.where(abs(longitude) > 90, 180 - convergence, convergence)
        return scale, convergence * _sign(longitude) * _sign(latitude)

    def inverse(self, easting: Floats, northing: Floats, f: Functions) -> tuple[Floats, Floats]:
        half_turn = math.pi * self._radius
        x, y = abs(northing) / self._a, abs(easting) / self._a - self._branch_easting
        behind = x > half_turn / 2
        x = f.where(behind, half_turn - x, x)
        target = f.clip(x, 0.0, 2.0) + 1j * f.clip(y, -WIDTH, _MAX_EXCESS)
        theta = self.solve_arc(target, f)
        sin, cos = f.sin_cos(theta)
        w = self.isometric(sin, cos, f)
        on_map = (
            (abs(self._arc(theta, sin, cos) - target) <= _MAX_RESIDUAL)
            & (y == target.imag)
            # The equator bounds the map; where it runs along x = 0 its scale is near 1/(e cos θ).
            & (x * self._e * abs(cos) >= -self._slack)
            & (w.real >= -self._slack)
            # Roots outside the quadrant belong to other sheets of the mapping.
            & (abs(theta.real - math.pi / 4) <= math.pi / 4 + _AT_BRANCH)
            & (theta.imag <= _AT_BRANCH)
        )

        short_of_90 = (self._e * math.pi / 2 - w.imag) / DEGREE
        longitude = f.where(behind, 90 + short_of_90, 90 - short_of_90)
        growth = f.exp(f.clip(w.real, 0.0, 2.0))
        latitude = self._conformal.latitude((growth - 1 / growth) / 2, f)
        # A latitude of 0 would stand for the northern side.
        latitude = f.where(northing < 0, -latitude - 1e-30, latitude)
        return (
            f.where(on_map, longitude * _sign(easting), math.nan),
            f.where(on_map, latitude, math.nan),
        )

    def isometric(self, sin: Complex, cos: Complex, f: Functions) -> Complex:
        """w − w₀. The logarithm is artanh(sin θ) without its cut on the 90° meridian."""
        return f.artanh(self._e * sin) - self._e * f.log((1 + sin) / cos)

    def slope(self, theta: Complex, f: Functions) -> Complex:
        """dZ/dw, the complex radius of the parallel."""
        sin, cos = f.sin_cos(theta)
        return f.root(1 - self._e2 * sin * sin) / (self._e * cos)

    def solve_isometric(self, target: Complex, f: Functions) -> Complex:
        """θ from w − w₀."""
        factor = self._e * (1 - self._e2)

        def step(theta: Complex) -> Complex:
            sin, cos = f.sin_cos(theta)
            sin2 = sin * sin
            delta2 = 1 - self._e2 * sin2
            newton = (target - self.isometric(sin, cos, f)) * cos * delta2 / (factor * sin2)
            bend = (1 - 0.5 * sin2) / (sin * cos) + self._e2 * sin * cos / delta2
            return newton / (1 - newton * bend)

        return _solve(target / factor, _START_FROM_ISOMETRIC, [step] * self._steps, f)

    def solve_arc(self, target: Complex, f: Functions) -> Complex:
        """θ from Z − Z₀."""
        factor = 1 - self._e2

        def step(theta: Complex) -> Complex:
            sin, cos = f.sin_cos(theta)
            sin2 = sin * sin
            delta2 = 1 - self._e2 * sin2
            excess = target - self._arc(theta, sin, cos)
            newton = excess * f.root(delta2) * cos * cos / (factor * sin2)
            bend = 1 / (sin * cos) + 0.5 * self._e2 * sin * cos / delta2
            return newton / (1 - newton * bend)

        return _solve(target / factor, _START_FROM_ARC, [step] * self._steps, f)

    def _locate(self, longitude: Floats, latitude: Floats, f: Functions) -> tuple[Complex, Floats]:
        """θ and tan φ of a point's mirror image in the first quadrant."""
        tangent = f.tan(abs(latitude), 90.0)
        q = f.arsinh(self._conformal.tangent(tangent))
        past_branch = self._e * math.pi / 2 - abs(90 - abs(longitude)) * DEGREE
        return self.solve_isometric(q + 1j * past_branch, f), tangent

    def _arc(self, theta: Complex, sin: Complex, cos: Complex) -> Complex:
        """Z − Z₀."""
        return self._radius * theta - sin / cos * horner(self._arc_series, sin * sin)

    def _derive_arc_series(self) -> tuple[float, ...]:
        """P, from P + 2x(1−x)P′ − A(1−x) = (1−e²)x/√(1−e²x), solved from the top down."""
        largest = 1.1 / math.sinh(self.spherical_branch - WIDTH)  # bounds |e sin θ|
        order = max(2, math.ceil(math.log(NEGLIGIBLE) / math.log(largest**2)))
        right_side = [1 - self._e2]
        for k in range(1, order + 1):
            right_side.append(right_side[-1] * self._e2 * (k - 0.5) / k)
        series = [0.0] * (order + 2)
        for k in range(order, 0, -1):
            series[k] = ((2 * k + 3) * series[k + 1] - right_side[k]) / (2 * k)
        return padded([self._radius, *series[1:-1]], 2)


def _solve(
    target: Complex,
    start: tuple[float, ...],
    steps: list[Callable[[Complex], Complex]],
    f: Functions,
) -> Complex:
    """Solve −θ³/3 − … = target, whose real part is not negative, in the fourth quadrant."""
    size = (3 * abs(target)) ** (1 / 3)
    r = f.polar(size, (f.arctan2(target.imag, abs(target.real)) - math.pi) / 3)
    first = r * horner(start, r * r)
    at_branch = size < _AT_BRANCH
    theta = f.where(at_branch, -1j, first)  # a stand-in that divides by no zero
    for step in steps:
        theta = theta - step(theta)
    return f.where(at_branch, first, theta)


def _sign(x: Floats) -> Floats:
    """−1 below zero, else 1, for −0.0 too."""
    return 1.0 - 2.0 * (x < 0)
