"""The height datum of a CRS, and heights from one to another. QGIS knows those from 3.38."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Callable, NamedTuple

from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProcessingException,
)

from ...core.arrays import Array
from ..framework.i18n import tr
from . import wkt
from .datum_operations import title
from .definitions import Definition
from .qgis_system import ArrayTransform
from .reference_system import Crs

KNOWS_HEIGHT_DATUMS = hasattr(QgsCoordinateReferenceSystem, "verticalCrs")


class HeightDatum(NamedTuple):
    """What a CRS says of Z. Without the `tree` of a vertical CRS, Z is above the ellipsoid."""

    name: str
    tree: wkt.Node | None = None


def height_datum(crs: QgsCoordinateReferenceSystem) -> HeightDatum | None:
    """None if the CRS says nothing of Z."""
    if not (hasattr(crs, "hasVerticalAxis") and crs.isValid() and crs.hasVerticalAxis()):
        return None
    if (vertical := crs.verticalCrs()).isValid():
        tree = wkt.parse(wkt.text_of(vertical))
        return HeightDatum(vertical.description() or tree.name, tree)
    datum = Definition.of(crs).base.name
    return HeightDatum(tr("ellipsoidal height on {datum}").format(datum=datum))


def with_height_datum(crs: Crs, datum: HeightDatum | None) -> Crs:
    """The same horizontal CRS with this height datum, or with none."""
    own = height_datum(crs.qgis)
    if (own and own.name) == (datum and datum.name):
        return crs
    result = _changed(crs.qgis, lambda system: system.DemoteTo2D(None)) if own else crs.qgis
    if datum and datum.tree:
        flat = wkt.parse(wkt.text_of(result))
        name = wkt.quoted(f"{crs.definition.tree.name} + {datum.name}")
        result = wkt.crs_of(wkt.node("COMPOUNDCRS", name, flat, datum.tree))
    elif datum:
        result = _changed(result, lambda system: system.PromoteTo3D(None))
    return replace(crs, qgis=crs.definition.dated(result))


def with_unchanged_heights(crs: Crs, own: HeightDatum | None) -> Crs:
    """The CRS for data whose heights stay in their `own` datum. It states that if it can."""
    # A CRS in three dimensions has no code as a grid, and a site grid can have no vertical CRS.
    holds = own and own.tree and not crs.definition.is_derived
    return with_height_datum(crs, own if holds else None)


def _changed(
    crs: QgsCoordinateReferenceSystem, change: Callable[[osr.SpatialReference], object]
) -> QgsCoordinateReferenceSystem:
    system = osr.SpatialReference()
    system.ImportFromWkt(wkt.text_of(crs))
    change(system)
    return QgsCoordinateReferenceSystem.fromWkt(system.ExportToWkt(["FORMAT=WKT2_2019"]))


class HeightShift:
    """Converts Z between two CRSs that have height datums. `title` names PROJ's operation."""

    def __init__(self, source: Crs, target: Crs, context: QgsCoordinateTransformContext) -> None:
        self._transform = ArrayTransform(source.qgis, target.qgis, context)
        details = self._transform.details
        self.title = title(details)
        is_complete = all(grid.isAvailable for grid in details.grids)
        if details.proj and is_complete and not re.search("(?i)ballpark vertical", details.name):
            return
        operations = QgsDatumTransform.operations(source.qgis, target.qgis)
        grids = {g.shortName: 0 for each in operations for g in each.grids if not g.isAvailable}
        if grids:
            text = tr(
                "Converting Z from {source} to {target} needs the file {grids}, which is not "
                "installed. Install it among PROJ's data, or turn $TRANSFORM_Z off."
            )
        else:
            text = tr("PROJ knows no way from {source} to {target}. Turn $TRANSFORM_Z off.")
        names = {"source": height_datum(source.qgis).name, "target": height_datum(target.qgis).name}
        raise QgsProcessingException(text.format(grids=tr(" or ").join([*grids][:3]), **names))

    def __call__(self, x: Array, y: Array, z: Array) -> Array:
        """The new Z at coordinates in the source CRS; NaN beyond the geoid's file."""
        return self._transform.heights(x, y, z)
