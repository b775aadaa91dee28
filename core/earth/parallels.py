"""What a conformal map needs to know of a latitude."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from .ellipsoid import Ellipsoid
from .latitudes import isometric_latitude


class Parallels(NamedTuple):
    """The radius N·cos φ in metres, and the isometric latitude."""

    radius: Floats
    isometric: Floats

    @classmethod
    def of(cls, ellipsoid: Ellipsoid, latitude: ArrayLike) -> Parallels:
        radius = ellipsoid.normal_radius(latitude) * np.cos(np.radians(latitude))
        return cls(radius, isometric_latitude(ellipsoid, latitude))
