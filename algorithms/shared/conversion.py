"""A whole layer on the road: the geometry block, the loop over batches, and what is said after."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...core.road.batch import Batch
from ...core.road.densify import MAX_ADDED_VERTICES, TooManyVerticesError
from ...core.road.spaces import Leg
from . import messages
from .base import Run
from .datum_shift import DatumShift
from .display_check import DisplayCheck
from .factor_block import FactorBlock
from .fields import append_columns, with_fields
from .frames import Frame
from .i18n import tr
from .layer_types import fitted, is_line_or_polygon, stored_type, without_fixed_faces
from .parameters import add, number
from .reading import batches, extent_of, scan
from .road import Failure, Note, Road
from .signs import Signs
from .writing import Writer

# Smaller than this, a tolerance would chase round-off.
MIN_TOLERANCE = 1e-6
# Without a tolerance, a chord this many metres from its edge's image earns a warning.
_FAR_SAG = 10.0


def add_geometry_block(algorithm: QgsProcessingAlgorithm) -> None:
    add(
        algorithm,
        number("TOLERANCE", tr("Tolerance (metres)"), 0, decimals=6),
        tr(
            "0 moves the vertices and adds none, except along a cut. Above 0, edges and arcs get "
            "vertices until they are this close to their true, curved image."
        ),
    )


def read_tolerance(run: Run) -> float:
    tolerance = run.number("TOLERANCE") or 0.0
    if tolerance != 0 and tolerance < MIN_TOLERANCE:
        raise QgsProcessingException(
            tr("TOLERANCE is {value:g}. Give 0, or at least the limit of {limit:f} m.").format(
                value=tolerance, limit=MIN_TOLERANCE
            )
        )
    return tolerance


@dataclass
class Conversion:
    """Converts `source` from the frame `start` to the frame `end`, and writes the outputs.

    `factors` are taken on the datum of `factor_frame`, by default `end`. `meridian` is where the
    user expects the data, if anywhere.
    """

    run: Run
    source: QgsProcessingFeatureSource
    start: Frame
    end: Frame
    factors: FactorBlock | None = None
    factor_frame: Frame | None = None
    meridian: float | None = None

    def write(self, label: str) -> dict[str, Any]:
        """Do the work; the result is named after the input and `label`."""
        try:
            return self._write(label)
        except TooManyVerticesError:
            raise QgsProcessingException(
                tr(
                    "With this TOLERANCE one feature would need more than the limit of {limit:,} "
                    "added vertices. Raise TOLERANCE: 100 times as much needs a tenth of them."
                ).format(limit=MAX_ADDED_VERTICES)
            ) from None

    def _shift(self) -> DatumShift:
        return self.run.shift(self.start, self.end)

    def _road(self, leg: Leg, tolerance: float) -> Road:
        return Road([leg], tolerance, self.run.heartbeat)

    def _output_road(self, leg: Leg, tolerance: float) -> Road:
        """The road that the output travels; `_road` also serves to look ahead."""
        return self._road(leg, tolerance)

    def _reason(self, failure: Failure) -> str:
        return messages.reason(failure, self.start, self.end)

    def _write(self, label: str) -> dict[str, Any]:
        run, source, factors = self.run, self.source, self.factors
        tolerance = read_tolerance(run)
        shift = self._shift()
        factor_leg = run.shift(self.start, self.factor_frame or self.end).leg if factors else None
        road = self._output_road(shift.leg, tolerance)
        wkb_type = self._output_type(self._road(shift.leg, 0), tolerance)
        fields = with_fields(run, source.fields(), factors.names if factors else [])
        signs, display = Signs(self.start, self.meridian), DisplayCheck(self.end)
        notes: Counter[Note] = Counter()
        converted = 0

        with Writer(run, source, fields, wkb_type, self.end.crs) as writer:
            for features, batch in batches(run, source):
                signs.watch(batch.x, batch.y)
                shift.watch(batch.x, batch.y)
                result = road.convert(batch)
                run.heartbeat()
                if result.notes or tolerance or wkb_type != source.wkbType():
                    result.geometries = fitted(result.geometries, wkb_type)
                for row, failure in sorted(result.failures.items()):
                    writer.fail(features[row], self._reason(failure))
                if factors and factor_leg:
                    columns = np.array(factors.columns(features, batch, factor_leg))
                    columns[:, list(result.failures)] = np.nan
                    append_columns(features, list(columns))
                run.heartbeat()
                _set_geometries(features, result.geometries)
                writer.write(features)
                converted += np.count_nonzero(batch.vertex_counts) - len(result.failures)
                notes.update(note for row, note in result.notes if row not in result.failures)
                shown = Batch(result.geometries) if result.notes or result.failures else result
                display.watch(shown.x, shown.y)
            signs.conclude(run, writer, converted)
            results = writer.finish(f"{source.sourceName()} ({label})")

        for note in filter(notes.get, Note):
            (run.info if note == Note.CUT else run.warn)(messages.note_text(note, notes[note]))
        for warning in filter(None, (_sag_warning(road), display.warning())):
            run.warn(warning)
        if factors:
            factors.heights.finish()
        return results

    def _output_type(self, road: Road, tolerance: float) -> Any:
        """The input's type, but with straight edges if densified, and multipart if cut."""
        given = stored_type(self.run, self.source)
        if not is_line_or_polygon(given):
            return given
        general = without_fixed_faces(given)
        plain = QgsWkbTypes.linearType(general) if tolerance else given
        multi = QgsWkbTypes.multiType(plain if tolerance else general)
        if plain == multi or not road.may_cut(extent_of(self.source)):
            return plain
        if any(road.convert(batch).notes for batch in scan(self.run, self.source)):
            self.run.info(tr("Some features meet a cut of the map, so the output is multipart."))
            return multi
        return plain


def _set_geometries(features: Sequence[QgsFeature], geometries: Sequence[bytes]) -> None:
    geometry = QgsGeometry()
    for feature, data in zip(features, geometries):
        if data:
            geometry.fromWkb(data)
            feature.setGeometry(geometry)
        else:
            feature.clearGeometry()


def _sag_warning(road: Road) -> str:
    if road.worst_sag < _FAR_SAG:
        return ""
    return tr(
        "Some edges are long: as drawn, they lie {distance:.0f} m or more from their true, "
        "curved image, which can also make polygons invalid. Set TOLERANCE, for instance to 1 m, "
        "to add vertices."
    ).format(distance=road.worst_sag)
