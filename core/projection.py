"""What every projection offers, and the results it returns."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple, Protocol

from numpy.typing import ArrayLike

from .arrays import Floats

if TYPE_CHECKING:
    from .cuts import Cut
    from .earth.ellipsoid import Ellipsoid
    from .extremes import ScaleExtremes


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
    def cut(self) -> Cut | None:
        """Where the map is torn open or ends, if that is known."""

    def forward(self, longitude: ArrayLike, latitude: ArrayLike) -> Grid: ...

    def inverse(self, easting: ArrayLike, northing: ArrayLike) -> Geographic: ...


class ConformalGrid(Projection, Protocol):
    """A projection that keeps angles, and so has one scale at each point.

    A strip, a Lambert grid and a site grid differ only in these members. Angles are degrees on the
    grid's datum. Eastings and northings are metres, whatever the unit and the directions of its
    CRS's axes.
    """

    @property
    def ellipsoid(self) -> Ellipsoid: ...

    @property
    def scale_extremes(self) -> ScaleExtremes: ...

    def factors(self, longitude: ArrayLike, latitude: ArrayLike) -> Factors: ...
