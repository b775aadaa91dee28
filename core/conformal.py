"""The factors of a conformal grid that is known only by its coordinates.

Notation
--------
w       λ + i·q, with the isometric latitude q: the plane of Mercator's map
f(w)    easting + i·northing. It is analytic, since the grid is conformal, and
        f′(w) = N·cos φ · scale · exp(i·convergence)

The w-plane is divided into square cells. Sixteen points on a circle round a cell give the Taylor
series of f there (Cauchy's integral, as a Fourier transform), so a point costs one short
polynomial, and its result does not depend on the other points of the call.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, Complex, Floats, Pair, Vectors
from .distortion import Deformation, Forward, differentiate
from .earth.ellipsoid import Ellipsoid
from .earth.latitudes import latitude_of_conformal_tangent
from .extremes import ScaleExtremes
from .projection import Factors, Geographic, Grid

if TYPE_CHECKING:
    from .cuts import Cut

# The side of a cell and the radius of its circle, in radians: 200 km at the equator.
_CELL = 1 / 32
_CIRCLE = np.exp(2j * np.pi * np.arange(16) / 16)
_TERMS = 7
# The higher terms exceed this share of the first where a circle meets a tear or a singularity.
_NEGLIGIBLE = 1e-10
# Nearer to a pole, a cell is so small on the ground that round-off shows.
_POLAR = 89.0
#: The most by which the scales in two directions may differ from their mean, as a share of it.
MOST_ANISOTROPY = 1e-8
# The same at a single point. PROJ's series for Laborde's grid reaches 1.1e-7 in Madagascar.
_MOST_LOCAL_ANISOTROPY = 2e-7


def anisotropy(deformation: Deformation) -> Array:
    """(a − b)/(a + b) of Tissot's axes: 0 if angles are kept, and above 1 in a mirror image."""
    east, north = deformation
    return abs(east + 1j * north) / abs(east - 1j * north)


class SampledGrid:
    """A conformal grid whose `forward` and `inverse` on flat arrays are computed elsewhere.

    With `refine`, the inverse is only a start for Newton's method. A grid with a slight
    `anisotropy` everywhere, as from rounded coefficients, gives the mean over all directions.
    """

    def __init__(
        self,
        ellipsoid: Ellipsoid,
        forward: Forward,
        inverse: Forward,
        cut: Cut | None = None,
        refine: bool = False,
        anisotropy: float = 0.0,
    ) -> None:
        self.ellipsoid, self.cut, self.anisotropy = ellipsoid, cut, anisotropy
        self._forward, self._inverse = forward, inverse
        self._refine = refine
        self._series: dict[int, Complex] = {}
        self.scale_extremes = ScaleExtremes(self.factors)

    def forward(self, longitude: ArrayLike, latitude: ArrayLike) -> Grid:
        return Grid(*_in_any_shape(self._forward, longitude, latitude))

    def inverse(self, easting: ArrayLike, northing: ArrayLike) -> Geographic:
        inverse = self._refined if self._refine else self._inverse
        return Geographic(*_in_any_shape(inverse, easting, northing))

    def factors(self, longitude: ArrayLike, latitude: ArrayLike) -> Factors:
        """NaN where the map has no derivative, or has ceased to be conformal."""
        return Factors(*_in_any_shape(self._factors, longitude, latitude))

    def _refined(self, easting: Array, northing: Array) -> Pair:
        # The inverse errs alike at neighbouring points, so aim beside the target by as much.
        x, y = self._forward(*self._inverse(easting, northing))
        return self._inverse(2 * easting - x, 2 * northing - y)

    def _factors(self, longitude: Array, latitude: Array) -> Pair:
        known = np.isfinite(longitude) & (np.abs(latitude) <= 90)
        usual = known & (np.abs(latitude) < _POLAR)
        east = np.full(len(longitude), np.nan, complex)
        if usual.any():
            rows = slice(None) if usual.all() else usual
            east[rows] = self._from_series(longitude[rows], latitude[rows])
        left = np.flatnonzero(known & np.isnan(east))
        if len(left):
            found = differentiate(self._forward, self.ellipsoid, longitude[left], latitude[left])
            mean = (found.east - 1j * found.north) / 2
            keeps_angles = anisotropy(found) < self.anisotropy + _MOST_LOCAL_ANISOTROPY
            east[left] = np.where(keeps_angles, mean, np.nan)
        return abs(east), np.angle(east, deg=True) + 0.0

    def _from_series(self, longitude: Array, latitude: Array) -> Vectors:
        """The image of a unit step east; NaN in cells without a series."""
        e, phi = self.ellipsoid.eccentricity, np.radians(latitude)
        sine = np.sin(phi)
        u = np.radians(np.fmod(longitude, 360)) / _CELL
        v = (np.arctanh(sine) - e * np.arctanh(e * sine)) / _CELL
        column, row = np.rint(u), np.rint(v)
        offset = (u - column) + 1j * (v - row)
        keys = ((column + 512) * 1024 + (row + 512)).astype(np.intp)
        if keys.min() == keys.max():
            series = self._series_of(keys[:1].tolist())[0]
        else:
            cells, cell = np.unique(keys, return_inverse=True)
            series = self._series_of(cells.tolist()).T[:, cell]
        slope = series[-1] * offset
        for coefficient in series[-2:0:-1]:
            slope += coefficient
            slope *= offset
        slope += series[0]
        return slope * (np.sqrt(1 - (e * sine) ** 2) / (self.ellipsoid.a * np.cos(phi)))

    def _series_of(self, keys: list[int]) -> Complex:
        """A row to a cell: the coefficients of f′ in powers of (w − centre)/`_CELL`."""
        new = [key for key in keys if key not in self._series]
        if new:
            column, row = np.divmod(new, 1024)
            w = _CELL * (((column - 512) + 1j * (row - 512))[:, None] + _CIRCLE).ravel()
            latitude = latitude_of_conformal_tangent(self.ellipsoid, np.sinh(w.imag))
            x, y = self._forward(np.degrees(w.real), latitude)
            terms = np.fft.fft((x + 1j * y).reshape(len(new), -1)) / len(_CIRCLE)
            analytic = abs(terms[:, _TERMS + 1 :]).max(axis=1) < _NEGLIGIBLE * abs(terms[:, 1])
            series = terms[:, 1 : _TERMS + 1] * np.arange(1, _TERMS + 1) / _CELL
            self._series.update(zip(new, np.where(analytic[:, None], series, np.nan)))
        return np.array([self._series[key] for key in keys])


def _in_any_shape(
    convert: Callable[[Array, Array], Pair], first: ArrayLike, second: ArrayLike
) -> tuple[Floats, Floats]:
    one, two = np.broadcast_arrays(np.asarray(first, float), np.asarray(second, float))
    with np.errstate(all="ignore"):
        x, y = convert(one.ravel(), two.ravel())
    if not one.shape:
        return float(x[0]), float(y[0])
    return x.reshape(one.shape), y.reshape(one.shape)
