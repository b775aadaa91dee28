"""Where outputs go, and what must be settled before a file is opened."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsFields,
    QgsMapLayer,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ..framework import compat
from ..framework.i18n import tr
from ..framework.log import Log
from ..framework.run import Run
from .source import Source, input_layer


class Place(NamedTuple):
    """A file, and the table in it; no table means the whole file."""

    path: Path
    table: str = ""

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    @property
    def is_whole_geopackage(self) -> bool:
        return self.suffix == ".gpkg" and not self.table

    def overlaps(self, other: Place) -> bool:
        mine, theirs = (
            p.path.with_suffix(".dbf") if p.suffix == ".shp" else p.path for p in (self, other)
        )
        exist = mine.exists() and theirs.exists()
        same_file = mine.samefile(theirs) if exist else mine.resolve() == theirs.resolve()
        tables = {self.table.lower(), other.table.lower()}
        return same_file and ("" in tables or len(tables) == 1)


class Destination:
    """A sink parameter. `place` is its file, unless it is memory or a database server."""

    def __init__(self, run: Run, name: str) -> None:
        self.name, self.place, self.context = name, _place(run, name), run.context
        self._algorithm, self._value = run.algorithm, run.parameters.get(name)
        self.appends = (
            isinstance(self._value, QgsProcessingOutputLayerDefinition)
            and self._value.useRemapping()
        )

    def open(
        self,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        flags: Any,
        options: list[str],
    ) -> tuple[QgsFeatureSink, str]:
        """The sink, and its id for the results."""
        # A layer to append to has its own CRS, and QGIS reprojects to it only if it is told ours.
        parameters = {self.name: _appending_from(self._value, crs) if self.appends else self._value}
        sink, identifier = self._algorithm.parameterAsSink(
            parameters, self.name, self.context, fields, wkb_type, crs, flags, {}, [], options
        )
        if sink is None:
            raise QgsProcessingException(self._algorithm.invalidSinkError(parameters, self.name))
        return sink, identifier

    def name_layer(self, identifier: str, name: str) -> None:
        """Name a result that will be loaded, unless the user or a model has named it."""
        if self.context.willLoadLayerOnCompletion(identifier):
            details = self.context.layerToLoadOnCompletionDetails(identifier)
            if details.name in ("", self._algorithm.parameterDefinition(self.name).description()):
                details.name = name


def _appending_from(
    definition: QgsProcessingOutputLayerDefinition, crs: QgsCoordinateReferenceSystem
) -> QgsProcessingOutputLayerDefinition:
    remapping = definition.remappingDefinition()
    remapping.setSourceCrs(crs)
    definition = QgsProcessingOutputLayerDefinition(definition)
    definition.setRemappingDefinition(remapping)
    return definition


def _place(run: Run, name: str) -> Place | None:
    """Where a sink will write, unless that is memory or a database server."""
    value = run.plain(name)
    if not isinstance(value, str) or value in ("", "TEMPORARY_OUTPUT"):
        return None
    if table := re.match(r"ogr:dbname='(.+?)' +table=\"(.+?)\"", value):
        return Place(Path(table[1]), table[2])
    if re.match(r"(?:ogr:)?(?!ogr:)\w{3,}:", value):
        return None
    if value.startswith("ogr:") or "|" in value:
        # QGIS would write a file that it cannot open under the name that it returns.
        raise QgsProcessingException(
            tr(
                "QGIS cannot write to {parameter}={value}. Give a plain file name, or for a table "
                "of a GeoPackage: {example}"
            ).format(parameter=name, value=value, example="ogr:dbname='a.gpkg' table=\"b\" (geom)")
        )
    path = Path(value)
    extension = run.context.preferredVectorFormat()
    return Place(path if path.suffix else Path(f"{path}.{extension}"))


def _places_of(layer: QgsMapLayer | None, run: Run) -> list[Place]:
    """The files that a layer reads, also through a folder, a VRT or a virtual layer."""
    if not isinstance(layer, QgsVectorLayer):
        return []
    if layer.providerType() == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode()))
        names = [entry.reference() or entry.source() for entry in definition.sourceLayers()]
        names += [dependency.layerId() for dependency in layer.dependencies()]
        sources = (QgsProcessingUtils.mapLayerFromString(name, run.context) for name in names)
        return [place for source in sources for place in _places_of(source, run)]
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return []
    path, table = Path(parts["path"]), parts.get("layerName")
    table = table if isinstance(table, str) else ""
    if layer.providerType() != "ogr":
        return [Place(path)]
    if (
        path.is_dir()
        or path.suffix.lower() == ".vrt"
        or (layer.storageType() == "GPKG" and not table)
    ):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        if layer.storageType() == "GPKG":
            return [Place(path, dataset.GetLayer(0).GetName())]
        files = [Path(name) for name in dataset.GetFileList() or []]
        return [
            Place(file) for file in files if not (path.is_dir() and table) or file.stem == table
        ]
    return [Place(path, table)]


def refuse_overwriting(run: Run) -> None:
    """Stop if an output would replace the input, or another output."""
    taken = [("INPUT", place) for place in _places_of(input_layer(run), run)]
    for name in (d.name() for d in run.algorithm.destinationParameterDefinitions()):
        place = _place(run, name)
        if place is None:
            continue
        for other, used in taken:
            if place.overlaps(used):
                raise QgsProcessingException(
                    tr(
                        "{parameter} would overwrite {other} in '{path}'. Choose another file, "
                        "or another table of the GeoPackage."
                    ).format(parameter=name, other=other, path=place.path)
                )
        taken.append((name, place))


def has_unusable_fids(source: Source, log: Log) -> bool:
    """Whether the field `fid` cannot serve as a GeoPackage's key."""
    column = source.fields.lookupField("fid")
    layer = source.layer
    if layer is not None and not layer.isModified() and layer.primaryKeyAttributes() == [column]:
        return False
    request = QgsFeatureRequest().setFlags(compat.NO_GEOMETRY).setSubsetOfAttributes([column])

    def key(value: Any) -> int:
        log.check_canceled()
        # GDAL takes −1 for "no id yet".
        return -1 if compat.is_null(value) else value

    features = source.features(request)
    keys = np.sort(np.fromiter((key(feature[column]) for feature in features), np.int64))
    unset = keys == -1
    return not unset.all() and bool(unset.any() or (np.diff(keys) == 0).any())
