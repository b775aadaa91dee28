"""The places at which two definitions of a grid are compared."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ....core.arrays import Array, Vectors
from ..datums import areas
from ..reference_system import Crs

# In metres. A site reaches at least so far from its middle.
_LEAST_REACH = 2000.0
_LATTICE = np.linspace(-1, 1, 9)


class Site(NamedTuple):
    """A lattice of places in degrees, and the sides of the box that it fills, in metres."""

    longitude: Array
    latitude: Array
    size: tuple[float, float]

    @classmethod
    def around(cls, crs: Crs, x: ArrayLike, y: ArrayLike) -> Site:
        """The box round these coordinates, as far as it is on the map."""
        unit = crs.definition.unit
        ends = np.array([(np.nanmin(axis), np.nanmax(axis)) for axis in (x, y)])
        reach = np.maximum(np.ptp(ends, axis=1) / 2, _LEAST_REACH / unit)
        lattice = np.meshgrid(*(ends.mean(axis=1)[:, None] + reach[:, None] * _LATTICE))
        with np.errstate(all="ignore"):
            longitude, latitude = crs.system.to_lonlat(*(axis.ravel() for axis in lattice))
            known = np.isfinite(crs.system.from_lonlat(longitude, latitude)[0])
        return cls(longitude[known], latitude[known], (2 * reach[0] * unit, 2 * reach[1] * unit))

    @classmethod
    def in_middle_of(cls, crs: Crs) -> Site:
        """In the middle of the CRS's area of use, or else at its false origin."""
        area, definition = crs.qgis.bounds(), crs.definition
        if areas.is_stated(area):
            longitude, latitude = areas.middle(area)
            place = np.array([[longitude - definition.prime_meridian], [latitude]])
            return cls.around(crs, *crs.system.from_lonlat(*place))
        given = definition.parameters
        origin = (sum(given[name] for name in given if word in name) for word in ("east", "north"))
        return cls.around(crs, *(value / definition.unit for value in origin))

    def images(self, crs: Crs) -> Vectors:
        """x + i·y, in the CRS's unit."""
        with np.errstate(all="ignore"):
            x, y = crs.system.from_lonlat(self.longitude, self.latitude)
        return x + 1j * y
