"""The ways in which features get into a new file."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ..framework import compat
from ..framework.fields import free_name
from ..framework.i18n import tr
from ..framework.log import Log
from .formats import Layout, dxf_fields, has_fixed_faces
from .places import Place, quiet_gdal
from .source import open_file
from .staged.copying import copy_table
from .staged.files import cannot_write, root_cause

_FIELD_ERRORS = (
    QgsVectorFileWriter.WriterError.ErrAttributeTypeUnsupported,
    QgsVectorFileWriter.WriterError.ErrAttributeCreationFailed,
)
# Lost fields and a lost CRS get warnings of their own.
_HARMLESS = ("arbitrary field creation", "not exportable to PROJ")


def qgis_writer(
    staged: Place, name: str, layout: Layout, context: QgsProcessingContext, encoding: str
) -> QgsFeatureSink:
    """`name` is the file's, for messages."""
    driver = QgsVectorFileWriter.driverForExtension(staged.suffix)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = driver, staged.table, encoding
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = layout.options or QgsVectorFileWriter.defaultLayerOptions(driver)
    # Given a type, QGIS writes an empty geometry for none, which MapInfo puts at 0, 0 or refuses.
    is_typed = staged.suffix != ".tab" or layout.wkb_type == compat.WkbType.NoGeometry
    schema = layout.fields, layout.wkb_type if is_typed else compat.WkbType.Unknown, layout.crs
    writer: Any = QgsVectorFileWriter.create(
        staged.file, *schema, context.transformContext(), options, layout.flags
    )
    if error := writer.hasError():
        cause = writer.errorMessage()
        # Some drivers crash if they are closed after their folder has gone.
        sip.delete(writer)
        if error in _FIELD_ERRORS:
            raise QgsProcessingException(
                tr(
                    "The format of '{path}' cannot hold one of the fields: {cause}. Drop or "
                    "convert that field, or save as GeoPackage."
                ).format(path=name, cause=root_cause(cause))
            )
        raise cannot_write(name, cause)
    return writer


def _complete(feature: QgsFeature, wkb_type: Any) -> None:
    """With the layer's Z and M, as QGIS's file writer does it."""
    geometry = feature.geometry()
    if geometry.wkbType() != wkb_type and not geometry.isNull():
        if QgsWkbTypes.hasZ(wkb_type):
            geometry.get().addZValue(0)
        if QgsWkbTypes.hasM(wkb_type):
            geometry.get().addMValue(0)
        feature.setGeometry(geometry)


class DetourWriter:
    """Fills a GeoPackage through QGIS's provider, and has GDAL copy that to other formats.

    QGIS's file writer drops Z and M from a layer of mixed types, and fails on collections with Z,
    TINs and DXF. In SQLite and KML it puts a row without geometry at 0, 0.
    """

    def __init__(
        self, staged: Place, name: str, layout: Layout, context: QgsProcessingContext, log: Log
    ) -> None:
        self._staged, self._name, self._layout, self._log = staged, name, layout, log
        self._own = staged
        options = layout.options
        if staged.suffix != ".gpkg":
            self._own = Place(str(staged.path.parent.with_name("detour.gpkg")))
            key, shape = (free_name(layout.fields, each) for each in ("fid", "geom"))
            options = ["SPATIAL_INDEX=NO", f"FID={key}", f"GEOMETRY_NAME={shape}"]
        is_open = layout.dimensions or staged.suffix == ".dxf"
        kind = compat.WkbType.Unknown if is_open else layout.wkb_type
        table = Layout(layout.fields, kind, layout.crs, options=options)
        sip.delete(qgis_writer(self._own, name, table, context, "UTF-8"))
        self._layer = open_file(self._own.uri, context)
        stored = self._layer.fields().names()
        given = layout.fields.names()
        self._columns = [given.index(each) if each in given else -1 for each in stored]
        if self._columns and layout.renumbers:
            self._columns[0] = -1
        elif self._columns and self._own is staged and self._columns[0] < 0:
            self._columns[0] = layout.fields.lookupField(stored[0])

    def addFeatures(self, features: Sequence[QgsFeature], _: Any) -> bool:
        for feature in features:
            values = [*feature.attributes(), None]
            feature.setAttributes([values[column] for column in self._columns])
            if self._staged.suffix == ".dxf":
                self._keep_heights(feature)
            elif not self._layout.dimensions:
                _complete(feature, self._layout.wkb_type)
        return self._layer.dataProvider().addFeatures(features)[0]

    def _keep_heights(self, feature: QgsFeature) -> None:
        geometry = feature.geometry()
        if geometry.type() == compat.POLYGON_GEOMETRY and QgsWkbTypes.hasZ(geometry.wkbType()):
            self._log.warn_once(
                tr("A DXF hatch is flat, so polygons with Z are saved as closed 3D polylines.")
            )
            feature.setGeometry(QgsGeometry(geometry.constGet().boundary()))

    def lastError(self) -> str:
        return " ".join(self._layer.dataProvider().errors()[-1:])

    def flushBuffer(self) -> bool:
        """Call it once, at the end."""
        self.close()
        if self._own is not self._staged:
            self._translate()
        return True

    def close(self) -> None:
        if not sip.isdeleted(self._layer):
            sip.delete(self._layer)

    def _translate(self) -> None:
        staged, layout = self._staged, self._layout
        driver = QgsVectorFileWriter.driverForExtension(staged.suffix)
        options = ["-f", driver, "-nln", staged.table or staged.path.stem]
        for each in QgsVectorFileWriter.defaultDatasetOptions(driver):
            options += ["-dsco", each]
        for each in layout.options or QgsVectorFileWriter.defaultLayerOptions(driver):
            options += ["-lco", each]
        if has_fixed_faces(layout.wkb_type) and staged.suffix not in (".shp", ".dxf"):
            z, m = QgsWkbTypes.hasZ(layout.wkb_type), QgsWkbTypes.hasM(layout.wkb_type)
            options += ["-nlt", "MULTIPOLYGON" + "Z" * z + "M" * m]
        elif staged.suffix == ".dxf":
            options += ["-select", ",".join(dxf_fields(layout.fields))]
        elif staged.suffix == ".fgb" and layout.dimensions:
            # Its header states the dimensions of all features.
            options += ["-dim", f"XY{layout.dimensions}"]
        with quiet_gdal() as errors:
            copy_table(self._own.file, staged.file, options, self._log)
        self._log.check_canceled()
        if errors := [text for text in errors if not any(each in text for each in _HARMLESS)]:
            raise cannot_write(self._name, errors[0])
