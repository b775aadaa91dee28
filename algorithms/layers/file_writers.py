"""The ways in which features get into a new file."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsGeometry,
    QgsProcessingContext,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ..framework import compat
from ..framework.fields import free_name
from ..framework.i18n import tr
from ..framework.log import Log
from .formats import Layout, dxf_fields
from .places import Place, quiet_gdal
from .source import open_file
from .staged.files import cannot_write


def qgis_writer(
    staged: Place, name: str, layout: Layout, context: QgsProcessingContext, encoding: str
) -> QgsFeatureSink:
    """`name` is the file's, for messages."""
    driver = QgsVectorFileWriter.driverForExtension(staged.suffix)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = driver, staged.table, encoding
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = layout.options or QgsVectorFileWriter.defaultLayerOptions(driver)
    schema = layout.fields, layout.wkb_type, layout.crs
    writer: Any = QgsVectorFileWriter.create(
        staged.file, *schema, context.transformContext(), options, layout.flags
    )
    if writer.hasError():
        cause = writer.errorMessage()
        # Some drivers crash if they are closed after their folder has gone.
        sip.delete(writer)
        raise cannot_write(name, cause)
    return writer


class DetourWriter:
    """Fills a GeoPackage through QGIS's provider, and has GDAL copy that to other formats.

    QGIS's file writer drops Z and M from a layer of mixed types, and fails on collections with Z
    and on DXF.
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
        table = Layout(layout.fields, compat.WkbType.Unknown, layout.crs, options=options)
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
        if staged.suffix == ".dxf":
            options += ["-select", ",".join(dxf_fields(layout.fields))]
        elif staged.suffix == ".fgb":
            # Its header states the dimensions of all features.
            options += ["-dim", f"XY{layout.dimensions}"]
        with quiet_gdal() as errors:
            gdal.VectorTranslate(
                staged.file,
                self._own.file,
                options=options,
                callback=lambda *_: int(not self._log.is_canceled),
            )
        self._log.check_canceled()
        if errors := [text for text in errors if "arbitrary field creation" not in text]:
            raise cannot_write(self._name, errors[0][-300:])
