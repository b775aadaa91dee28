"""A Gauss-Krüger strip of any width."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, Floats, Pair
from .auto import AutoMapping, auto_mapping
from .cuts import ON_CUT, EquatorCut, longitude_from
from .earth.ellipsoid import Ellipsoid, finite_number
from .extremes import ScaleExtremes, StripExtremes
from .methods import METHODS, create
from .methods.base import Method
from .methods.bounded import Bounded
from .projection import Factors, Geographic, Grid, RangeError

# Points converted at a time, which bounds the memory that a call needs beside its results.
_SLAB = 256_000
_NUMBER = (float, int)
_NUMBER_FIELDS = ("central_meridian", "scale", "origin_latitude", "false_easting", "false_northing")


@dataclass(frozen=True)
class Strip:
    """The transverse Mercator projection of the whole ellipsoid.

    Angles are in degrees and lengths in metres. The methods take numbers, or arrays that
    broadcast together. A point without an image, or out of the method's reach, gives NaN.

    Parameters
    ----------
    ellipsoid
        The ellipsoid or sphere.
    central_meridian
        The meridian that is mapped true to length, apart from `scale`.
    scale
        The scale on the central meridian.
    origin_latitude
        Where the northing on the central meridian equals `false_northing`.
    false_easting, false_northing
        The coordinates of the origin. A zone prefix is part of the false easting.
    method
        One of `METHODS`. Only "auto" is exact everywhere.

    Examples
    --------
    >>> strip = Strip(Ellipsoid(6378388.0, 297.0))
    >>> easting, northing = strip.forward(30, 52)
    >>> print(f"{easting:.6f} {northing:.6f}")
    2033568.765094 6200529.355136
    """

    ellipsoid: Ellipsoid
    central_meridian: float = 0.0
    scale: float = 1.0
    origin_latitude: float = 0.0
    false_easting: float = 0.0
    false_northing: float = 0.0
    method: str = "auto"

    def __post_init__(self) -> None:
        if not isinstance(self.ellipsoid, Ellipsoid):
            raise ValueError(f"ellipsoid is {self.ellipsoid!r}; give an Ellipsoid.")
        for name in _NUMBER_FIELDS:
            object.__setattr__(self, name, finite_number(name, getattr(self, name)))
        if self.scale <= 0:
            raise RangeError("scale", self.scale, "a scale above 0, such as 1 or 0.9996")
        if abs(self.origin_latitude) > 90:
            raise RangeError("origin_latitude", self.origin_latitude, "degrees from -90 to 90")
        if self.method not in METHODS:
            raise ValueError(f"method is {self.method!r}; give one of {', '.join(METHODS)}.")

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle the parameters without the cached constants."""
        return type(self), tuple(getattr(self, field.name) for field in fields(self))

    @property
    def cut(self) -> EquatorCut:
        """The part of the equator along which the map is torn open."""
        return EquatorCut(self.central_meridian, (1 - self.ellipsoid.eccentricity) * 90)

    @cached_property
    def scale_extremes(self) -> ScaleExtremes:
        """Where the scale is least and greatest."""
        is_exact = self.method == "auto"
        return StripExtremes(
            self.central_meridian, self.scale, self.ellipsoid.eccentricity, is_exact
        )

    def forward(self, longitude: ArrayLike, latitude: ArrayLike) -> Grid:
        """Project. A point on the cut takes its northern image."""
        mapping = self._mapping
        if isinstance(mapping, AutoMapping) and (point := self._plain_point(longitude, latitude)):
            x, y = mapping.forward.point(*point)
            return Grid(x * self.scale + self.false_easting, y * self.scale + self._equator)
        return Grid(*_apply(self._forward, longitude, latitude))

    def inverse(self, easting: ArrayLike, northing: ArrayLike) -> Geographic:
        """Project back, to longitudes in [−180, 180].

        A point more than about a micrometre on the ground outside the map gives NaN.
        """
        mapping = self._mapping
        if (
            isinstance(mapping, AutoMapping)
            and isinstance(easting, _NUMBER)
            and isinstance(northing, _NUMBER)
        ):
            longitude, latitude = mapping.inverse.point(
                (float(easting) - self.false_easting) / self.scale,
                (float(northing) - self._equator) / self.scale,
            )
            return Geographic(_wrap_one(longitude + self._meridian), latitude)
        return Geographic(*_apply(self._inverse, easting, northing))

    def factors(self, longitude: ArrayLike, latitude: ArrayLike) -> Factors:
        """The point scale, the central meridian's included, and the grid convergence."""
        mapping = self._mapping
        if isinstance(mapping, AutoMapping) and (point := self._plain_point(longitude, latitude)):
            scale, convergence = mapping.factors.point(*point)
            return Factors(scale * self.scale, convergence)
        return Factors(*_apply(self._factors, longitude, latitude))

    @cached_property
    def _mapping(self) -> AutoMapping | Bounded | Method:
        if self.method == "auto":
            return auto_mapping(self.ellipsoid)
        return create(self.method, self.ellipsoid)

    @cached_property
    def _meridian(self) -> float:
        return math.remainder(self.central_meridian, 360)

    @cached_property
    def _equator(self) -> float:
        """The northing of the equator, from the exact arc whatever the method."""
        if self.origin_latitude == 0:
            return self.false_northing
        _, arc = auto_mapping(self.ellipsoid).forward.point(0.0, self.origin_latitude)
        return self.false_northing - arc * self.scale

    @cached_property
    def _constants(self) -> tuple[Array, ...]:
        """As arrays, since numpy would convert a float anew in every call."""
        return tuple(map(np.array, (self._meridian, self.scale, self.false_easting, self._equator)))

    def _forward(self, longitude: Array, latitude: Array) -> Pair:
        meridian, scale, false_easting, equator = self._constants
        mapping, found = self._mapping, None
        if isinstance(mapping, AutoMapping):
            found = mapping.forward.look_up(longitude - meridian, latitude)
        if not found:
            with np.errstate(all="ignore"):
                found = mapping.forward(*self._centred(longitude, latitude))
        x, y = found
        easting, northing = x * scale, y * scale
        easting += false_easting
        northing += equator
        return easting, northing

    def _inverse(self, easting: Array, northing: Array) -> Pair:
        meridian, scale, false_easting, equator = self._constants
        x, y = easting - false_easting, northing - equator
        mapping, found = self._mapping, None
        if isinstance(mapping, AutoMapping):
            found = mapping.inverse.look_up(x, y, self.scale)
        # The table ends less than 90° from the meridian, so there may be nothing to wrap.
        if found and abs(self._meridian) <= 90:
            return found[0] + meridian, found[1]
        with np.errstate(all="ignore"):
            offset, latitude = found or mapping.inverse(x / scale, y / scale)
            longitude = offset + meridian
            beyond = _beyond(longitude, 180)
            if beyond.size:
                longitude[beyond] = longitude_from(0.0, longitude[beyond])
        return longitude, latitude

    def _factors(self, longitude: Array, latitude: Array) -> Pair:
        with np.errstate(all="ignore"):
            scale, convergence = self._mapping.factors(*self._centred(longitude, latitude))
            return scale * self.scale, convergence

    def _centred(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        """Longitudes from the central meridian in [−180, 180]; latitudes in [−90, 90] or NaN."""
        offset = longitude - self._meridian
        beyond = _beyond(offset, 180)
        if beyond.size:
            offset[beyond] = longitude_from(self._meridian, np.fmod(longitude[beyond], 360))
        if _beyond(latitude, 90).size:
            latitude = np.where(abs(latitude) <= 90 + ON_CUT, np.clip(latitude, -90, 90), np.nan)
        return offset, latitude

    def _plain_point(self, longitude: object, latitude: object) -> tuple[float, float] | None:
        """`_centred` for two numbers in the usual ranges; None for anything else."""
        if (
            isinstance(longitude, _NUMBER)
            and isinstance(latitude, _NUMBER)
            and -360 <= longitude <= 360
            and -90 <= latitude <= 90
        ):
            return _wrap_one(float(longitude) - self._meridian), float(latitude)
        return None


def _beyond(values: Array, limit: float) -> Any:
    return (abs(values) > limit).nonzero()[0]


def _wrap_one(longitude: float) -> float:
    """`longitude_from` for one float within 540° of the meridian."""
    if not abs(longitude) > 180:
        return longitude
    if abs(longitude) <= 180 + ON_CUT:
        return math.copysign(180, longitude)
    return longitude - math.copysign(360, longitude)


def _apply(
    convert: Callable[[Array, Array], Pair], first: ArrayLike, second: ArrayLike
) -> tuple[Floats, Floats]:
    """Run a conversion of flat arrays over input of any shape."""
    one, two = np.asarray(first, dtype=float), np.asarray(second, dtype=float)
    if one.shape != two.shape:
        one, two = np.broadcast_arrays(one, two)
    if one.ndim == 1 and 0 < one.size <= _SLAB:
        return convert(one, two)
    shape = one.shape
    one, two = one.reshape(-1), two.reshape(-1)
    out = np.empty((2, one.size))
    for start in range(0, one.size, _SLAB):
        slab = slice(start, start + _SLAB)
        out[0, slab], out[1, slab] = convert(one[slab], two[slab])
    if not shape:
        return float(out[0, 0]), float(out[1, 0])
    return out[0].reshape(shape), out[1].reshape(shape)
