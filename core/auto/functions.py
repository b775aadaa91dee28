"""The elementary functions for one float and for arrays, so that each formula is written once."""

from __future__ import annotations

import cmath
import math
from typing import Any, Callable, NamedTuple

import numpy as np

from ..arrays import Array
from .real_functions import arctan2, hyperbolic_angle, periodic_tan, tan


class Functions(NamedTuple):
    """Real functions, then complex ones."""

    tan: Callable[..., Any]  # of an angle and the right angle in its unit, which bounds it
    periodic_tan: Callable[..., Any]
    arctan: Callable[..., Any]
    arctan2: Callable[..., Any]
    arsinh: Callable[..., Any]
    hyperbolic_angle: Callable[..., Any]  # from sinh and cosh
    exp: Callable[..., Any]
    sqrt: Callable[..., Any]
    clip: Callable[..., Any]
    where: Callable[..., Any]
    polar: Callable[..., Any]
    sin_cos: Callable[..., Any]
    log: Callable[..., Any]
    artanh: Callable[..., Any]
    root: Callable[..., Any]


def _clip(x: Array, low: float, high: float) -> Array:
    return np.minimum(np.maximum(x, low), high)


# numpy's complex functions are not vectorised; these are up to thirty times faster.


def _complex(real: Array, imaginary: Array) -> Any:
    z = np.empty(real.shape, dtype=complex)
    z.real, z.imag = real, imaginary
    return z


def _real_sin_cos(angle: Array) -> tuple[Array, Array]:
    """For angles within ±π."""
    t = tan(angle, math.pi)
    weight = 2 / (1 + t * t)
    return t * weight, weight - 1


def _polar(modulus: Array, angle: Array) -> Any:
    sin, cos = _real_sin_cos(angle)
    return _complex(modulus * cos, modulus * sin)


def _sin_cos(z: Any) -> tuple[Any, Any]:
    sin, cos = _real_sin_cos(z.real)
    sinh = np.sinh(z.imag)
    cosh = np.sqrt(1 + sinh * sinh)
    return _complex(sin * cosh, cos * sinh), _complex(cos * cosh, -sin * sinh)


def _log(z: Any) -> Any:
    x, y = z.real, z.imag
    return _complex(0.5 * np.log(x * x + y * y), arctan2(y, x))


def _artanh(z: Any) -> Any:
    """For |z| < 1, with full relative precision near 0."""
    x, y = z.real, z.imag
    rest, y_squared = 1 - x, y * y
    return _complex(
        0.25 * np.log1p(4 * x / (rest * rest + y_squared)),
        0.5 * np.arctan(2 * y / (rest * (1 + x) - y_squared)),
    )


def _root(z: Any) -> Any:
    """The square root in the right half-plane."""
    real = np.sqrt(0.5 * (abs(z) + z.real))
    return _complex(real, 0.5 * z.imag / real)


ARRAY = Functions(
    tan=tan,
    periodic_tan=periodic_tan,
    arctan=np.arctan,
    arctan2=arctan2,
    arsinh=np.arcsinh,
    hyperbolic_angle=hyperbolic_angle,
    exp=np.exp,
    sqrt=np.sqrt,
    clip=_clip,
    where=np.where,
    polar=_polar,
    sin_cos=_sin_cos,
    log=_log,
    artanh=_artanh,
    root=_root,
)

SCALAR = Functions(
    tan=lambda x, right_angle: math.tan(x * (math.pi / 2 / right_angle)),
    periodic_tan=math.tan,
    arctan=math.atan,
    arctan2=math.atan2,
    arsinh=math.asinh,
    hyperbolic_angle=lambda sinh, _cosh: math.asinh(sinh),
    exp=math.exp,
    sqrt=math.sqrt,
    clip=lambda x, low, high: low if x < low else high if x > high else x,
    where=lambda condition, yes, no: yes if condition else no,
    polar=cmath.rect,
    sin_cos=lambda z: (cmath.sin(z), cmath.cos(z)),
    log=cmath.log,
    artanh=cmath.atanh,
    root=cmath.sqrt,
)
