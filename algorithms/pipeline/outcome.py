"""What became of the geometries of a batch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.geometry.batch import GeometryBatch, Packed


class Cause(Enum):
    NOT_FINITE = auto()
    OFF_SOURCE = auto()
    NO_SHIFT = auto()
    NO_IMAGE = auto()
    OTHER_HEMISPHERE = auto()
    EDGE_LOST = auto()
    NO_AREA = auto()
    NO_SCALE = auto()
    INSIDE_OUT = auto()


class Failure(NamedTuple):
    """Why a feature failed, and at which vertex, if one is to blame."""

    cause: Cause
    x: float = np.nan
    y: float = np.nan


class Note(Enum):
    """What happened to a feature that did convert."""

    CUT = auto()
    CLIPPED = auto()
    REBUILT_INVALID = auto()
    SPOILED = auto()


@dataclass
class Converted:
    """New geometries in WKB, empty for the `failures`. `x` and `y` are the moved vertices."""

    geometries: Packed
    x: Array
    y: Array
    failures: dict[int, Failure] = field(default_factory=dict)
    notes: set[tuple[int, Note]] = field(default_factory=set)

    def fail(self, feature: int, failure: Failure) -> None:
        self.failures.setdefault(feature, failure)
        self.geometries[feature] = b""


def vertex_failures(
    batch: GeometryBatch, stages: Sequence[tuple[Cause, Array]]
) -> dict[int, Failure]:
    """For each feature, the first stage that gave NaN for one of its vertices."""
    failures: dict[int, Failure] = {}
    bad_input = ~(np.isfinite(batch.x) & np.isfinite(batch.y))
    for cause, bad in [(Cause.NOT_FINITE, bad_input), *((c, np.isnan(v)) for c, v in stages)]:
        vertices = np.flatnonzero(bad)
        features, first = np.unique(batch.vertex_feature[vertices], return_index=True)
        for feature, vertex in zip(features.tolist(), vertices[first]):
            failures.setdefault(feature, Failure(cause, batch.x[vertex], batch.y[vertex]))
    return failures
