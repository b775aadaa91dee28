"""Rows for an existing layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsProcessingException

from ...framework.i18n import tr
from ...framework.staging import Change
from .files import root_cause


class Append(Change):
    """Stands in for the sink of an existing layer, and holds its rows until the run succeeds."""

    # After the tables, whose transaction may lock the layer's file.
    ORDER = 2

    def __init__(self, sink: QgsFeatureSink, name: str) -> None:
        self._sink: Any = sink
        self._name = name
        self._rows: list[QgsFeature] = []

    def addFeatures(self, features: Sequence[QgsFeature], _: Any) -> bool:
        self._rows += features
        return True

    def flushBuffer(self) -> bool:
        return True

    def confirm(self) -> None:
        # QGIS appends row by row and tells no ids, so nothing can be taken back.
        for count, row in enumerate(self._rows):
            if not self._sink.addFeature(row):
                raise self._failure(count)
        if not self._sink.flushBuffer():
            raise self._failure(len(self._rows))
        self.undo()

    def _failure(self, count: int) -> QgsProcessingException:
        return QgsProcessingException(
            tr(
                "Appending to {parameter} stopped: {cause}. The first {count} of {total} row(s) "
                "were added and stay in the layer. Remove them before you run again, and check "
                "the layer's fields, its constraints and the free disk space."
            ).format(
                parameter=self._name,
                cause=root_cause(self._sink.lastError()),
                count=count,
                total=len(self._rows),
            )
        )

    def undo(self) -> None:
        self._sink, self._rows = None, []
