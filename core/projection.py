"""What every projection offers, and the results it returns."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple, Protocol

from numpy.typing import ArrayLike

from .arrays import Floats

if TYPE_CHECKING:
    from .cuts import Cut


class RangeError(ValueError):
    """A projection's parameter is out of range. `name` and `value` let a caller word that."""

    def __init__(self, name: str, value: float, remedy: str) -> None:
        super().__init__(name, value, remedy)
        self.name, self.value = name, value

    def __str__(self) -> str:
        return "{} is {}; give {}.".format(*self.args)


class Grid(NamedTuple):
    """Plane coordinates in metres."""

    easting: Floats
    northing: Floats


class Geographic(NamedTuple):
    """Coordinates in degrees."""

    longitude: Floats
    latitude: Floats


class Factors(NamedTuple):
    """The point scale, and the bearing of grid north in degrees clockwise from true north."""

    scale: Floats
    convergence: Floats


class Projection(Protocol):
    """A map of the ellipsoid. A point without an image gives NaN in both outputs."""

    @property
    def cut(self) -> Cut:
        """Where the map is torn open or ends."""

    def forward(self, longitude: ArrayLike, latitude: ArrayLike) -> Grid: ...

    def inverse(self, easting: ArrayLike, northing: ArrayLike) -> Geographic: ...
