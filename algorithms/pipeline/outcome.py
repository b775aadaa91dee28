"""What became of the rows of a batch, and what that means to a user."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array, Pair
from ...core.geometry.batch import GeometryBatch, Packed
from ..crs.datum_operations import other_shift
from ..crs.reference_system import Crs
from ..framework.i18n import tr


class Cause(Enum):
    """Why a feature failed."""

    NOT_FINITE = auto()
    OFF_SOURCE = auto()
    NO_SHIFT = auto()
    NO_HEIGHT = auto()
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


class Result(NamedTuple):
    """What an operation makes of a batch: its new columns, and the reason for each row that failed.

    `done` counts the rows that got a result. Without `wkb` the geometries stay as they are.
    `vertices` are the x and y of new ones. `changed` has new values for old fields, by their index.
    """

    columns: Sequence[np.ndarray]
    reasons: Mapping[int, str]
    done: int
    wkb: Sequence[bytes] | None = None
    vertices: Pair | None = None
    changed: Mapping[int, Array] | None = None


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


def metres(distance: float) -> str:
    """To the metre, but with two digits at least."""
    return f"{distance:.0f}" if distance >= 10 else f"{distance:.2g}"


def _method_remedy(crs: Crs) -> str:
    if crs.strip is None or crs.strip.method == "auto":
        return ""
    return tr(
        "The vertex {vertex} is beyond the reach of the method '{method}'. Set $METHOD to auto, "
        "which covers the whole ellipsoid."
    ).replace("{method}", crs.strip.method)


def failure_reason(failure: Failure, source: Crs, target: Crs) -> str:
    """The cause and the remedy, short enough for a shapefile's field."""
    if failure.cause == Cause.OFF_SOURCE and source.is_geographic:
        text = tr("The vertex {vertex} is no longitude and latitude. Check it and the layer's CRS.")
    elif failure.cause == Cause.OFF_SOURCE:
        text = _method_remedy(source) or tr(
            "The vertex {vertex} is outside the map of the layer's CRS. Check it and that CRS."
        )
    elif failure.cause == Cause.NO_IMAGE:
        text = _method_remedy(target) or tr(
            "The vertex {vertex} has no image in the target CRS. Choose another central meridian "
            "or CRS, or clip the feature."
        )
    elif failure.cause == Cause.EDGE_LOST:
        text = tr(
            "An edge or the interior leaves the map, or holds a point that has no image. Clip the "
            "feature, or choose another central meridian."
        )
        if _method_remedy(source) or _method_remedy(target):
            text += " " + tr("Or set $METHOD to auto.")
    else:
        text = {
            Cause.NOT_FINITE: tr("The vertex {vertex} is not finite. Correct or remove it."),
            Cause.NO_SHIFT: tr("The datum shift does not cover the vertex {vertex}.")
            + f" {other_shift()}",
            Cause.NO_HEIGHT: tr(
                "PROJ cannot convert the height of the vertex {vertex}. Check that the geoid "
                "covers it, or turn $TRANSFORM_Z off."
            ),
            Cause.OTHER_HEMISPHERE: tr(
                "The feature lies in the hemisphere that this map leaves out. Map the other one."
            ),
            Cause.NO_AREA: tr(
                "The polygon meets the map's cut and has no area left. Repair it. Or set "
                "$TOLERANCE."
            ),
            Cause.NO_SCALE: tr(
                "The map has no finite scale at this feature. Choose another CRS or central "
                "meridian."
            ),
            Cause.INSIDE_OUT: tr(
                "The polygon holds a point that the target CRS spreads round its whole map, so it "
                "would turn inside out. Clip it, or choose another CRS."
            ),
        }[failure.cause]
    return text.format(vertex=f"({failure.x:.12g}, {failure.y:.12g})")


def note_text(note: Note) -> str:
    """With a placeholder for the count."""
    return {
        Note.CUT: tr("{count} feature(s) met a cut of the map and were split or joined there."),
        Note.CLIPPED: tr("{count} feature(s) were clipped to the hemisphere that is mapped."),
        Note.REBUILT_INVALID: tr(
            "{count} invalid polygon(s) met a cut of the map and were rebuilt from the area that "
            "their rings enclose; spikes are gone. To decide that yourself, run 'Fix geometries' "
            "first."
        ),
        Note.SPOILED: tr(
            "{count} polygon(s) became invalid, because their rings pass within the tolerance of "
            "each other. Lower $TOLERANCE."
        ),
    }[note]
