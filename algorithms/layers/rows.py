"""The attributes of a batch, a column at a time."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeature
from qgis.PyQt.QtCore import QLocale

from ...core.arrays import Array


def numbers(features: Sequence[QgsFeature], name: str) -> Array:
    """A field of a batch, with NaN for NULL and for what is no number.

    Prefer this to a loop: a batch that was read in columns makes its features only on demand.
    """
    own = getattr(features, "numbers", None)
    values = own(name) if own else None
    if values is not None:
        return values
    column = features[0].fields().lookupField(name) if len(features) else -1
    return np.array([_number(feature[column]) for feature in features], float)


def _number(value: object) -> float:
    if isinstance(value, (int, float)):
        return value
    if isinstance(value, str):
        number, is_number = QLocale.c().toDouble(value)
        if is_number and "," not in value:
            return number
    return np.nan
