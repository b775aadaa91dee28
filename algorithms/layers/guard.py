"""No output may replace an input, or another output."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ..framework.i18n import tr
from ..framework.run import Run
from .containers import settled_place, tables_read
from .places import SQLITE_FORMATS, Place, asked_place, place_of, split_provider
from .staged.postgis import Database

_LAYER_PARAMETERS = ("source", "vector", "raster", "layer", "multilayer")


def output_text(run: Run, name: str) -> str:
    value, definition = run.plain(name), run.parameters.get(name)
    text = value.strip() if isinstance(value, str) else ""
    if isinstance(definition, QgsProcessingOutputLayerDefinition) and not definition.useRemapping():
        # A script can name the table among the options instead.
        table = definition.createOptions.get("layerName")
        if table and (place := asked_place(name, text)) and not place.table:
            return f"{place.file}|layername={table}"
    return text


def refuse_overwriting(run: Run) -> None:
    """Stop if an output would replace an input, or another output."""
    taken = input_places(run)
    tables: list[Any] = []
    for definition in run.algorithm.destinationParameterDefinitions():
        name = definition.name()
        text = output_text(run, name)
        provider, rest = split_provider(text)
        place = None
        if definition.type() == "sink":
            place = settled_place(name, text)
        elif text not in ("", "TEMPORARY_OUTPUT"):
            place = Place(run.algorithm.parameterAsFileOutput(run.parameters, name, run.context))
        if place:
            refuse_overlap(name, place, taken)
            taken.append((name, place))
        elif provider not in ("", "memory"):
            uri = QgsDataSourceUri(rest)
            read = [(n, e.providerType(), QgsDataSourceUri(e.source())) for n, e in _inputs(run)]
            for other, its_provider, its_uri in read + tables:
                if its_provider == provider and _reads(provider, its_uri, uri):
                    raise _refusal(name, other, uri.table())
            tables.append((name, provider, uri))


def refuse_overlap(name: str, place: Place, taken: list[tuple[str, Place]]) -> None:
    for other, used in taken:
        if place.overwrites(used):
            raise _refusal(name, other, used.file)


def _refusal(name: str, other: str, path: str) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "{parameter} would overwrite {other} in '{path}'. Choose another file, or another "
            "table of the GeoPackage."
        ).format(parameter=name, other=other, path=path)
    )


def _reads(provider: str, source: QgsDataSourceUri, target: QgsDataSourceUri) -> bool:
    """Whether `source` reads the table `target` of a database server."""
    if provider != "postgres":
        return len({(u.host(), u.database(), u.schema(), u.table()) for u in (source, target)}) == 1
    mine, theirs = Database(source), Database(target)
    if mine.identity() != theirs.identity():
        return False
    if source.table().startswith("("):
        return bool(re.search(rf"(?i)(?<!\w){re.escape(target.table())}(?!\w)", source.table()))
    same_name = len({(uri.schema() or "public", uri.table()) for uri in (source, target)}) == 1
    return same_name or bool(mine.relations(source) & theirs.relations(target))


def input_places(run: Run) -> list[tuple[str, Place]]:
    """Each file or table that the run reads, with its parameter."""
    places = [(name, place) for name, layer in _inputs(run) for place in _places_of(layer)]
    places += [(name, Place(file)) for name, file in run.own_files.items()]
    files = (d.name() for d in run.algorithm.parameterDefinitions() if d.type() == "file")
    return places + [(name, Place(text)) for name in files if (text := output_text(run, name))]


def _inputs(run: Run) -> Iterator[tuple[str, QgsMapLayer]]:
    for definition in run.algorithm.parameterDefinitions():
        if definition.type() in _LAYER_PARAMETERS and definition.name() not in run.own_files:
            value = run.plain(definition.name())
            for each in value if isinstance(value, list) else [value]:
                yield from ((definition.name(), layer) for layer in _layers(each, run))


def _layers(value: Any, run: Run) -> Iterator[QgsMapLayer]:
    """A layer, and those behind it if it is virtual or has joins."""
    if isinstance(value, str) and value:
        value = QgsProcessingUtils.mapLayerFromString(value, run.context)
    if not isinstance(value, QgsMapLayer):
        return
    yield value
    if isinstance(value, QgsVectorLayer):
        yield from filter(None, (join.joinLayer() for join in value.vectorJoins()))
    if value.providerType() == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(value.source().encode()))
        for entry in definition.sourceLayers():
            behind = entry.reference() or QgsVectorLayer(entry.source(), "", entry.provider())
            yield from _layers(behind, run)
        for dependency in value.dependencies():
            yield from _layers(dependency.layerId(), run)


def _places_of(layer: QgsMapLayer) -> list[Place]:
    place = place_of(layer)
    if place is None:
        return []
    # An archive is read as a whole.
    archive = re.match(r"(?i)/vsi(?:zip|tar|gzip)/\{?(.+?\.(?:zip|shz|kmz|tar|t?gz))", place.file)
    if archive:
        return [Place(archive[1])]
    if place.suffix in (*SQLITE_FORMATS, ".gdb") or layer.providerType() == "spatialite":
        is_query = isinstance(layer, QgsVectorLayer) and re.match(
            r"(?i)\s*select\s", layer.subsetString()
        )
        return [Place(place.file)] if is_query else tables_read(place)
    if layer.providerType() not in ("ogr", "gdal"):
        return [Place(place.file)]
    files = place.files()
    if place.suffix == ".csv" and layer.isSpatial():
        # GDAL takes the CRS from it, but does not list it.
        files += map(str, filter(Path.exists, [place.path.with_suffix(".prj")]))
    if place.table and place.path.is_dir():
        files = [file for file in files if Path(file).stem == place.table]
    return [Place(file) for file in (place.file, *files)]
