"""Guards on an output file, before it is opened and after it is closed."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from . import compat
from .base import Run
from .frames import frame_of
from .i18n import tr

# GDAL can read these back, so a file that it cannot open is a damaged one.
_READABLE = (".gpkg", ".shp", ".fgb", ".geojson", ".sqlite")


class Place(NamedTuple):
    """A file, and the table in it; no table means the whole file."""

    path: Path
    table: str = ""

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    def overlaps(self, other: Place) -> bool:
        mine, theirs = (
            p.path.with_suffix(".dbf") if p.suffix == ".shp" else p.path for p in (self, other)
        )
        exist = mine.exists() and theirs.exists()
        same_file = mine.samefile(theirs) if exist else mine.resolve() == theirs.resolve()
        tables = {self.table.lower(), other.table.lower()}
        return same_file and ("" in tables or len(tables) == 1)


def _plain(run: Run, name: str) -> Any:
    value = run.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(run.context.expressionContext())[0]
    return value


def destination(run: Run, name: str) -> Place | None:
    """Where a sink will write, unless that is memory or a database server."""
    value = _plain(run, name)
    if not isinstance(value, str) or value in ("", "TEMPORARY_OUTPUT"):
        return None
    if table := re.match(r"ogr:dbname='(.+?)' +table=\"(.+?)\"", value):
        return Place(Path(table[1]), table[2])
    value = value.removeprefix("ogr:")
    if re.match(r"\w{3,}:", value):
        return None
    path = Path(value.split("|")[0])
    extension = run.context.preferredVectorFormat()
    return Place(path if path.suffix else Path(f"{path}.{extension}"))


def _input_layer(run: Run) -> QgsVectorLayer | None:
    value = _plain(run, "INPUT")
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, run.context)
    return value if isinstance(value, QgsVectorLayer) else None


def _place_of(layer: QgsVectorLayer | None) -> Place | None:
    if layer is None:
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path, table = parts.get("path"), parts.get("layerName")
    return Place(Path(path), table if isinstance(table, str) else "") if path else None


def refuse_overwriting(run: Run) -> None:
    """Stop if an output would replace the input, or another output."""
    taken = {"INPUT": _place_of(_input_layer(run))}
    for name in (d.name() for d in run.algorithm.destinationParameterDefinitions()):
        place = destination(run, name)
        for other, used in taken.items():
            if place and used and place.overlaps(used):
                raise QgsProcessingException(
                    tr(
                        "{parameter} would overwrite {other} in '{path}'. Choose another file, "
                        "or another table of the GeoPackage."
                    ).format(parameter=name, other=other, path=place.path)
                )
        taken[name] = place


def has_unusable_fids(run: Run, source: QgsProcessingFeatureSource) -> bool:
    """Whether the field `fid` cannot serve as a GeoPackage's key."""
    column = source.fields().lookupField("fid")
    layer = _input_layer(run)
    if layer and not layer.isModified() and layer.primaryKeyAttributes() == [column]:
        return False
    request = QgsFeatureRequest().setFlags(compat.NO_GEOMETRY).setSubsetOfAttributes([column])

    def key(value: Any) -> int:
        run.heartbeat()
        # GDAL takes −1 for "no id yet".
        return -1 if compat.is_null(value) else value

    features = source.getFeatures(request, compat.SKIP_VALIDITY_CHECKS)
    keys = np.sort(np.fromiter((key(feature[column]) for feature in features), np.int64))
    unset = keys == -1
    return not unset.all() and bool(unset.any() or (np.diff(keys) == 0).any())


def _same_meaning(
    written: QgsCoordinateReferenceSystem, read: QgsCoordinateReferenceSystem
) -> bool:
    if written == read or not read.isValid():
        return written == read
    try:
        meant, found = frame_of(written), frame_of(read)
    except QgsProcessingException:
        return False
    middle = meant.space.cut.central_meridian if meant.space.cut else 0.0
    lonlat = middle + np.array([1.0, 2.0]), np.array([40.0, -30.0])
    mine, theirs = (np.array(frame.space.from_lonlat(*lonlat)) for frame in (meant, found))
    slack = 1e-8 / meant.space.degrees_per_unit
    return np.allclose(mine, theirs, rtol=0, atol=slack, equal_nan=True)


def verify(run: Run, place: Place, uri: str, count: int, crs: QgsCoordinateReferenceSystem) -> None:
    """Read a closed file back. QGIS reports no error that arises while it closes one."""
    if count == 0:
        return
    options = QgsVectorLayer.LayerOptions(run.context.transformContext(), False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(uri, "", "ogr", options)
    if not layer.isValid() and place.suffix not in _READABLE:
        return
    found = layer.featureCount() if layer.isValid() else 0
    if 0 <= found < count or (place.suffix in (".shp", ".fgb") and not _ends_whole(layer, count)):
        raise QgsProcessingException(
            tr(
                "'{path}' does not hold all {count} features that were written. Free some disk "
                "space, or choose another folder or format."
            ).format(path=place.path, count=count)
        )
    if crs.isValid() and not (layer.isSpatial() and _same_meaning(crs, layer.crs())):
        run.warn(
            tr(
                "The format of '{path}' cannot hold this CRS, so the file will open without it or "
                "with a wrong one. Save as GeoPackage instead, or assign the CRS after loading."
            ).format(path=place.path.name)
        )


def _ends_whole(layer: QgsVectorLayer, count: int) -> bool:
    """These formats state their count in a header, even if their end is missing."""
    last = layer.getFeature(count - 1)
    return last.isValid() and not layer.dataProvider().hasErrors()
