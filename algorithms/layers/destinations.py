"""Where each output goes, and the way it takes there once the run has succeeded."""

from __future__ import annotations

import locale
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)

from ..framework.i18n import tr
from ..framework.run import Run
from . import loaded
from .containers import settled_place
from .file_writers import DetourWriter, qgis_writer
from .formats import Layout
from .guard import input_places, output_text, refuse_overlap, refuse_overwriting
from .ogr_table import same_encoding
from .places import SQLITE_FORMATS, Place, named_place, split_provider
from .staged.files import is_open, stage_files, writing
from .staged.postgis import Database, PostgisTransaction
from .staged.tables import stage_table

__all__ = ["Destination", "refuse_overwriting", "stage_file", "write_text"]


def stage_file(run: Run, name: str) -> str:
    """The path at which to write the file output `name`, or "" if it is not wanted.

    When the run has succeeded, the file moves to its destination, and that enters the results.
    """
    if not run.is_set(name):
        return ""
    refuse_overwriting(run)
    final = run.algorithm.parameterAsFileOutput(run.parameters, name, run.context)
    run.staging.results[name] = final
    return stage_files(run.staging, Place(final)).file


def write_text(run: Run, name: str, text: str) -> None:
    """Write the file output `name` in UTF-8, if it is wanted. It enters the results by itself."""
    if path := stage_file(run, name):
        with writing(run.staging.results[name]):
            Path(path).write_bytes(text.encode("utf-8", "replace"))


class Destination:
    """A sink parameter. `place` is its file, unless it is memory or a database server.

    `open` gives QGIS's sink. Another writer may fill the file that `stage` names instead. Either
    way, call `finish` when the layer is whole and closed.
    """

    def __init__(self, run: Run, name: str) -> None:
        refuse_overwriting(run)
        self.name, self.context, self.staging, self._run = name, run.context, run.staging, run
        self._text, value = output_text(run, name), run.parameters.get(name)
        is_definition = isinstance(value, QgsProcessingOutputLayerDefinition)
        self._definition = value if is_definition else QgsProcessingOutputLayerDefinition()
        self.appends = self._definition.useRemapping()
        self.place = (named_place if self.appends else settled_place)(name, self._text)
        if self.place and self.place.table and not named_place(name, self._text).table:
            run.log.info_once(
                tr(
                    "'{path}' holds other tables too. They are kept, and the result is the table "
                    "'{table}'."
                ).format(path=self.place.file, table=self.place.table)
            )
        self.staged: Place | None = None
        # Whether the staged table will be copied into another file, and get its index there.
        self.is_imported = False
        provider, rest = split_provider(self._text)
        self._table = QgsDataSourceUri(rest) if provider == "postgres" else None
        self._postgis: tuple[PostgisTransaction, QgsDataSourceUri] | None = None
        self._id = self.place.uri if self.place else self._text
        self._loaded: list[QgsVectorLayer] = []
        if self.place:
            self._loaded = loaded.layers_on(self.place, self.context)
        elif self._table:
            self._loaded = loaded.layers_on_table(self._table, self.context)
        if not self.appends:
            loaded.refuse_edited(name, self._loaded)

    def stage(self) -> Place:
        """A new file, and the name of its one table, to write in place of `place`."""
        place, staging = self.place, self.staging
        is_sqlite = place.suffix in SQLITE_FORMATS or split_provider(self._text)[0] == "spatialite"
        if is_sqlite and not place.table and place.exists() and (self._loaded or is_open(place)):
            # Windows cannot replace an open file, and elsewhere its journal would go astray.
            place = Place(place.file, "".join(place.tables()[:1]) or place.path.stem)
        if place.table:
            self.staged, self.is_imported = stage_table(staging, place, is_sqlite)
        else:
            self.staged = stage_files(staging, place)
        return self.staged

    def open(self, layout: Layout) -> QgsFeatureSink:
        if self.place and not self.appends:
            return self._open_file(self.staged or self.stage(), layout)
        definition = QgsProcessingOutputLayerDefinition(self._definition)
        definition.destinationProject = None
        text = self._text or "memory:"
        if self.appends:
            # That layer has its own CRS, and QGIS reprojects to it only if it is told ours.
            remapping = definition.remappingDefinition()
            remapping.setSourceCrs(layout.crs)
            definition.setRemappingDefinition(remapping)
        elif self._table:
            key = Database(self._table).identity(), self._table.username()
            change = self.staging.change(key, partial(PostgisTransaction, self._table))
            self._postgis = change, change.stage(self._table)
            text = f"postgres:{self._postgis[1].uri(False)}"
        definition.sink = QgsProperty.fromValue(text)
        algorithm, parameters = self._run.algorithm, {self.name: definition}
        sink, identifier = algorithm.parameterAsSink(
            parameters, self.name, self.context, layout.fields, layout.wkb_type, layout.crs
        )
        if sink is None:
            raise QgsProcessingException(algorithm.invalidSinkError(parameters, self.name))
        if not self._postgis:
            self._id = identifier
        return sink

    def _open_file(self, staged: Place, layout: Layout) -> Any:
        if layout.needs_detour:
            return DetourWriter(staged, self.place.file, layout, self.context, self._run.log)
        return qgis_writer(staged, self.place.file, layout, self.context, self.encoding)

    @property
    def is_temporary(self) -> bool:
        """Whether it is a new layer in memory."""
        in_memory = self._text in ("", "TEMPORARY_OUTPUT") or self._text.startswith("memory:")
        return in_memory and not self.appends

    @property
    def encoding(self) -> str:
        chosen = self._definition.createOptions.get("fileEncoding")
        name = chosen or self.context.defaultEncoding() or "system"
        # By its name, the encoding is stated in a shapefile, which can then be written in columns.
        if name.lower() == "system" and self.place and self.place.suffix == ".shp":
            return "UTF-8" if same_encoding(locale.getpreferredencoding(False), "UTF-8") else name
        return name

    def finish(self, layout: Layout, rows: int) -> str:
        """Returns the layer's id for the results; a file is there only after the run."""
        run = self._run
        run.written[self.name] = rows, layout.crs
        if self._postgis:
            change, staged = self._postgis
            if layout.crs.isValid():
                change.keep_crs(staged, layout.crs, run.log)
            change.replace(staged, self._table.table(), rows)
        elif self.staged and not self.staged.table:
            # Only now is it known which side files GDAL has made.
            taken = input_places(run)
            for file in self.staged.path.parent.iterdir():
                refuse_overlap(self.name, Place(str(self.place.path.with_name(file.name))), taken)
        if self.staged and self.place.exists():
            run.staging.afterwards.append(partial(loaded.forget, self._id, self.context))
        run.staging.afterwards.append(partial(loaded.reload, self._loaded))
        if project := self._definition.destinationProject:
            label = self._definition.destinationName or self._description()
            details = QgsProcessingContext.LayerDetails(
                label, project, self.name, QgsProcessingUtils.LayerHint.Vector
            )
            self.context.addLayerToLoadOnCompletion(self._id, details)
        return self._id

    def _description(self) -> str:
        return self._run.algorithm.parameterDefinition(self.name).description()

    def name_layer(self, identifier: str, name: str) -> None:
        """Name a result that will be loaded, unless the user or a model has named it."""
        if self.context.willLoadLayerOnCompletion(identifier):
            details = self.context.layerToLoadOnCompletionDetails(identifier)
            if details.name in ("", self._description()):
                details.name = name
