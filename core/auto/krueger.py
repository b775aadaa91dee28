"""Krüger's double mapping: to the conformal sphere, across it, and by a series to the plane.

    ζ′ = ξ′ + iη′    the transverse Mercator coordinates of the conformal sphere
    ζ = ξ + iη       (northing + i·easting)/A, with A the rectifying radius
    t = tan(λ/2)
    (c, s, p)        the point on the sphere, towards λ = 0, λ = 90° and the pole, at radius R
    r² = c² + p²

Then tan ξ′ = p/c and sinh η′ = s/r, and the functions of 2ξ′ and 2η′ follow by algebra. Every
formula takes floats or arrays. Augmented assignments and `del` keep few enough arrays alive to fit
the processor's cache.
"""

from __future__ import annotations

import math
from operator import attrgetter
from typing import Callable

import numpy as np

from ..arrays import Floats
from ..earth.ellipsoid import Ellipsoid
from ..earth.meridian import rectifying_radius
from .coefficients import Band, KruegerSeries
from .conformal import DEGREE, ConformalLatitude
from .functions import SCALAR, Functions
from .polynomials import remainder

_SHIFT, _SLOPE = attrgetter("shift"), attrgetter("slope")


class Krueger:
    """The mapping in degrees and metres. Beyond the series' reach the first result is NaN."""

    def __init__(
        self,
        ellipsoid: Ellipsoid,
        conformal: ConformalLatitude,
        series: tuple[KruegerSeries, KruegerSeries],
        slack: float,
    ) -> None:
        self._radius = rectifying_radius(ellipsoid)
        self._relative_radius = self._radius / ellipsoid.a
        self._polar_ratio_squared = 1 - ellipsoid.eccentricity_squared
        self._conformal = conformal
        self._there, self._back = series
        self._slack = slack

    def forward(self, longitude: Floats, latitude: Floats, f: Functions) -> tuple[Floats, Floats]:
        c, s, p = self._on_sphere(longitude, latitude, f)[:3]
        northing = f.arctan2(p, c)
        sin, cos, sinh, cosh = _double_angles(c, s, p, f)[:4]
        del c, s, p
        along, across = _shift(self._there, sin, cos, sinh, cosh, f)
        easting = f.hyperbolic_angle(sinh, cosh)
        easting *= 0.5
        easting += across
        easting *= self._radius
        northing += along
        northing *= self._radius
        return easting, northing

    def factors(self, longitude: Floats, latitude: Floats, f: Functions) -> tuple[Floats, Floats]:
        c, s, p, tangent, secant_squared = self._on_sphere(longitude, latitude, f)
        sin, cos, sinh, cosh, R, weight = _double_angles(c, s, p, f)
        # The sphere's convergence is arg(Rc + ips).
        p *= s
        c *= R
        convergence = f.arctan2(p, c)
        del c, s, p, R
        # The sphere's scale is sec²(λ/2)·√(1 + (1−e²)tan²φ)/r.
        tangent *= tangent
        tangent *= self._polar_ratio_squared
        tangent += 1.0
        tangent *= weight
        del weight

        # The series stretches by its derivative's modulus and turns back by its argument.
        real, imaginary = _evaluate(self._there, _SLOPE, sin, cos, sinh, cosh, f)
        modulus = real * real
        modulus += imaginary * imaginary
        tangent *= modulus
        scale = f.sqrt(tangent)
        scale *= secant_squared
        scale *= self._relative_radius * math.sqrt(0.5)
        imaginary /= real
        convergence -= f.arctan(imaginary)
        convergence /= DEGREE
        return scale, convergence

    def inverse(self, easting: Floats, northing: Floats, f: Functions) -> tuple[Floats, Floats]:
        xi, eta = northing / self._radius, easting / self._radius
        t = f.periodic_tan(xi)
        cos = t * t
        cos += 1.0
        cos = 2.0 / cos
        t *= cos
        cos -= 1.0
        cosh = f.exp(eta + eta)
        half_inverse = 0.5 / cosh
        cosh *= 0.5
        sinh = cosh - half_inverse
        cosh += half_inverse
        del half_inverse
        along, across = _shift(self._back, t, cos, sinh, cosh, f)
        xi += along
        eta += across
        if not (abs(xi) if f is SCALAR else abs(xi).max()) <= math.pi:
            # The far half of the equator is the map's edge. Its scale is about cosh η.
            outside = abs(xi) - math.pi > self._slack * f.sqrt(0.5 * cosh + 0.5)
            xi = f.where(outside, math.nan, f.clip(xi, -math.pi, math.pi))
        del t, cos, sinh, cosh, along, across

        # With t = tan(ξ′/2), (c, s, p) is (cos ξ′, sinh η′, sin ξ′)·(1 + t²)/2.
        p = f.tan(xi, math.pi)
        c = p * p
        s = f.exp(eta)
        s -= 1.0 / s
        s *= c + 1.0
        s *= 0.25
        c *= -0.5
        c += 0.5
        longitude = f.arctan2(s, c)
        longitude /= DEGREE
        c *= c
        s *= s
        c += s
        c += 1e-60  # keeps tan χ finite at the poles
        p /= f.sqrt(c)
        return longitude, self._conformal.latitude(p, f)

    def _on_sphere(self, longitude: Floats, latitude: Floats, f: Functions) -> tuple[Floats, ...]:
        """c, s, p, tan φ and sec²(λ/2)."""
        tangent = f.tan(latitude + 0.0, 90.0)  # −0.0 belongs to the northern side
        p = self._conformal.tangent(tangent)
        s = f.tan(longitude, 180.0)
        secant_squared = s * s
        c = 1.0 - secant_squared
        secant_squared += 1.0
        p *= secant_squared
        s *= 2.0
        return c, s, p, tangent, secant_squared


def _double_angles(c: Floats, s: Floats, p: Floats, f: Functions) -> tuple[Floats, ...]:
    """sin 2ξ′, cos 2ξ′, sinh 2η′, cosh 2η′, R and 2/r²."""
    cos, cosh, R = c * c, s * s, p * p
    R += cos
    weight = 2.0 / R
    R += cosh
    R = f.sqrt(R)
    sin = p * c
    sin *= weight
    cos *= weight
    cos -= 1.0
    sinh = s * R
    sinh *= weight
    cosh *= weight
    cosh += 1.0
    return sin, cos, sinh, cosh, R, weight


def _shift(
    series: KruegerSeries, sin: Floats, cos: Floats, sinh: Floats, cosh: Floats, f: Functions
) -> tuple[Floats, Floats]:
    """The real and imaginary parts of Σ αₖ sin 2kζ. Overwrites `sin` and `cos`."""
    real, imaginary = _evaluate(series, _SHIFT, sin, cos, sinh, cosh, f)
    sin *= cosh
    cos *= sinh
    along = sin * real
    along -= cos * imaginary
    real *= cos
    imaginary *= sin
    real += imaginary
    return along, real


def _evaluate(
    series: KruegerSeries,
    polynomial: Callable[[Band], tuple[float, ...]],
    sin: Floats,
    cos: Floats,
    sinh: Floats,
    cosh: Floats,
    f: Functions,
) -> tuple[Floats, Floats]:
    """The real and imaginary parts of each point's own band's polynomial at z = ρ cos 2ζ."""
    trace = cos * cosh
    trace *= 2.0 * series.ratio
    minus_norm = sin * sin
    minus_norm -= cosh * cosh
    minus_norm *= series.ratio**2
    if f is SCALAR:
        for band in series.bands:
            if cosh <= band.limit:
                u, v = remainder(polynomial(band), trace, minus_norm)
                break
        else:
            u = v = math.nan
    else:
        u, v = _remainder_by_band(series.bands, polynomial, trace, minus_norm, cosh)
    del minus_norm
    trace *= u
    trace *= 0.5
    v += trace
    u *= sin
    u *= sinh
    u *= -series.ratio
    return v, u


def _remainder_by_band(
    bands: tuple[Band, ...],
    polynomial: Callable[[Band], tuple[float, ...]],
    trace: Floats,
    minus_norm: Floats,
    cosh: Floats,
) -> tuple[Floats, Floats]:
    if not bands:
        return np.full_like(trace, np.nan), np.full_like(trace, np.nan)
    beyond = (cosh > bands[0].limit).nonzero()[0]
    if beyond.size == cosh.size:
        return _remainder_by_band(bands[1:], polynomial, trace, minus_norm, cosh)
    u, v = remainder(polynomial(bands[0]), trace, minus_norm)
    if beyond.size:
        u[beyond], v[beyond] = _remainder_by_band(
            bands[1:], polynomial, trace[beyond], minus_norm[beyond], cosh[beyond]
        )
    return u, v
