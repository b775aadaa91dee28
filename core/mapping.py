"""What a way of computing the Gauss-Krüger mapping offers to `Strip`."""

from __future__ import annotations

from typing import Protocol

from .arrays import Array

# Stored models hold positions in this order.
METHODS = (
    "auto",
    "stuifbergen",
    "klotz",
    "simpson",
    "ecker",
    "bretterbauer",
    "lapaine",
    "schreiber",
)


class Mapping(Protocol):
    """The mapping of one ellipsoid with scale 1 on meridian 0 and its origin on the equator.

    Arguments are flat arrays in degrees and metres, with longitudes in [−180, 180].
    NaN goes in and comes out; a point out of reach gives NaN in both outputs.
    """

    def forward(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        """Return easting and northing."""

    def inverse(self, easting: Array, northing: Array) -> tuple[Array, Array]:
        """Return longitude and latitude."""

    def factors(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        """Return scale and convergence."""
