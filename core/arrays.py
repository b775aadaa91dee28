"""Names for the arrays that the core passes around."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Tuple

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[np.float64]
    Indices = NDArray[np.intp]
    Mask = NDArray[np.bool_]
    Complex = NDArray[np.complex128]
else:
    # numpy 1.20 has no NDArray.
    Array = Indices = Mask = Complex = np.ndarray

#: Points of a plane, as x + iy.
Vectors = Complex
#: A float for scalar input, else a float array of the input's shape.
Floats = Any
Pair = Tuple[Array, Array]
