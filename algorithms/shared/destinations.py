"""Where outputs go, and what must be settled before a file is opened."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from . import compat
from .base import Run
from .i18n import tr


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


def destination(run: Run, name: str) -> Place | None:
    """Where a sink will write, unless that is memory or a database server."""
    value = run.plain(name)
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


def _place_of(layer: QgsVectorLayer | None) -> Place | None:
    if layer is None:
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path, table = parts.get("path"), parts.get("layerName")
    if not isinstance(table, str) and layer.storageType() == "GPKG":
        # Without a name, the layer is the file's first table.
        table = next(iter(QgsProviderRegistry.instance().querySublayers(path)), None)
        table = table.name() if table else ""
    return Place(Path(path), table if isinstance(table, str) else "") if path else None


def refuse_overwriting(run: Run) -> None:
    """Stop if an output would replace the input, or another output."""
    taken = {"INPUT": _place_of(run.input_layer())}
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
    layer = run.input_layer()
    if layer is not None and not layer.isModified() and layer.primaryKeyAttributes() == [column]:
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
