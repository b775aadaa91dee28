"""The mapping in 60 digits by mpmath, along another route than the core's.

It solves artanh s − e·artanh(es) = q + iλ for s = sin b in the open first quadrant, where the root
is unique, and takes the meridian arc of b in Carlson's form.
"""

import mpmath
import numpy as np
from oracles import Exact

mp = mpmath.mp.clone()
mp.dps = 60
# Moves points off the quadrant's sides, where the functions have their cuts.
NUDGE = mp.mpf("1e-24")


def precise_forward(ellipsoid, longitude, latitude):
    """The mapping with scale 1 on meridian 0, for longitudes in [−180, 180], rounded to doubles."""
    longitude, latitude = np.asarray(longitude, dtype=float), np.asarray(latitude, dtype=float)
    rows = [_point(ellipsoid, *point) for point in zip(longitude.tolist(), latitude.tolist())]
    return Exact(longitude, latitude, *np.array(rows, dtype=float).T)


def _point(ellipsoid, longitude, latitude):
    f = 1 / mp.mpf(ellipsoid.inverse_flattening) if ellipsoid.inverse_flattening else mp.zero
    m = f * (2 - f)
    e = mp.sqrt(m)
    folded = 90 - abs(90 - abs(mp.mpf(longitude)))
    phi, lam = (mp.radians(min(max(x, NUDGE), 90 - NUDGE)) for x in (mp.mpf(abs(latitude)), folded))
    q = mp.asinh(mp.tan(phi)) - e * mp.atanh(e * mp.sin(phi))
    s = _complex_sine(e, mp.mpc(q, lam))

    arc = _arc(m, s)
    slope = mp.sqrt(1 - s * s) / mp.sqrt(1 - m * s * s)
    scale = abs(slope) * mp.sqrt(1 - m * mp.sin(phi) ** 2) / mp.cos(phi)
    northing, convergence = arc.real, -mp.degrees(mp.arg(slope))
    if abs(longitude) > 90:
        northing, convergence = 2 * mp.ellipe(m) - northing, 180 - convergence
    east, north = (-1 if longitude < 0 else 1), (-1 if latitude < 0 else 1)
    a = ellipsoid.a
    return a * arc.imag * east, a * northing * north, scale, convergence * east * north


def _arc(m, s):
    arguments = 1 - s * s, 1, 1 - m * s * s
    return (1 - m) * (s * mp.elliprf(*arguments) + m * s**3 / 3 * mp.elliprd(*arguments))


def _complex_sine(e, w):
    starts = [mp.tanh(w)]
    if e:
        from_branch = w - 1j * (1 - e) * mp.pi / 2
        size = mp.cbrt(3 * e * e * abs(from_branch))
        starts.append(mp.expj((mp.pi - mp.arg(from_branch)) / 3) / size)

    def excess(s):
        return mp.atanh(s) - e * mp.atanh(e * s) - w

    for s in sorted(starts, key=lambda start: abs(excess(start))):
        for _ in range(100):
            miss = excess(s)
            if abs(miss * (1 - s * s)) < 1e-45 * max(1, abs(s)) ** 2 and abs(miss) < 1e-8:
                return s
            step = miss * (1 - s * s) * (1 - (e * s) ** 2) / (1 - e * e)
            s -= step * min(1, abs(s / step) / 3)
            s = mp.mpc(abs(s.real), abs(s.imag))
    raise ArithmeticError(f"No complex latitude found for {w}.")
