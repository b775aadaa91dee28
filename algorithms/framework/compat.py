"""What differs between QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from functools import reduce
from typing import Any

from qgis import core
from qgis.PyQt import QtCore

_VERSION = core.Qgis.QGIS_VERSION_INT


def _since(version: int, new: str, old: str) -> Any:
    """Look up a dotted name in `qgis.core`, as it is spelt in the running version."""
    return reduce(getattr, (new if version <= _VERSION else old).split("."), core)


WkbType = _since(33000, "Qgis.WkbType", "QgsWkbTypes.Type")
POINT_GEOMETRY = _since(33000, "Qgis.GeometryType.Point", "QgsWkbTypes.PointGeometry")
LINE_GEOMETRY = _since(33000, "Qgis.GeometryType.Line", "QgsWkbTypes.LineGeometry")
POLYGON_GEOMETRY = _since(33000, "Qgis.GeometryType.Polygon", "QgsWkbTypes.PolygonGeometry")

_SOURCE = "Qgis.ProcessingSourceType."
ANY_GEOMETRY_LAYER = _since(
    33600, _SOURCE + "VectorAnyGeometry", "QgsProcessing.TypeVectorAnyGeometry"
)
POINT_LAYER = _since(33600, _SOURCE + "VectorPoint", "QgsProcessing.TypeVectorPoint")
LINE_LAYER = _since(33600, _SOURCE + "VectorLine", "QgsProcessing.TypeVectorLine")
POLYGON_LAYER = _since(33600, _SOURCE + "VectorPolygon", "QgsProcessing.TypeVectorPolygon")
ANY_FILE = _since(33600, _SOURCE + "File", "QgsProcessing.TypeFile")
ANY_TABLE = _since(33600, _SOURCE + "Vector", "QgsProcessing.TypeVector")

DOUBLE_PARAMETER = _since(
    33600, "Qgis.ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Double"
)
ADVANCED = _since(
    33600, "Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.FlagAdvanced"
)
OPTIONAL = _since(
    33600, "Qgis.ProcessingParameterFlag.Optional", "QgsProcessingParameterDefinition.FlagOptional"
)
NO_THREADING = _since(
    33600, "Qgis.ProcessingAlgorithmFlag.NoThreading", "QgsProcessingAlgorithm.FlagNoThreading"
)
NOT_IN_QGIS_PROCESS = _since(
    33600,
    "Qgis.ProcessingAlgorithmFlag.NotAvailableInStandaloneTool",
    "QgsProcessingAlgorithm.FlagNotAvailableInStandaloneTool",
)
NO_GEOMETRY = _since(33600, "Qgis.FeatureRequestFlag.NoGeometry", "QgsFeatureRequest.NoGeometry")
VIRTUAL_FIELD = _since(33800, "Qgis.FieldOrigin.Expression", "QgsFields.OriginExpression")
WKT2 = _since(33600, "Qgis.CrsWktVariant.Wkt2_2019", "QgsCoordinateReferenceSystem.WKT2_2019")
WKT1_ESRI = _since(33600, "Qgis.CrsWktVariant.Wkt1Esri", "QgsCoordinateReferenceSystem.WKT1_ESRI")


def _field_type(new: str, old: str) -> Any:
    if _VERSION >= 33800:
        return getattr(QtCore.QMetaType.Type, new)
    return getattr(QtCore.QVariant, old)


DOUBLE_FIELD = _field_type("Double", "Double")
TEXT_FIELD = _field_type("QString", "String")
INTEGER_FIELD = _field_type("Int", "Int")
LONG_FIELD = _field_type("LongLong", "LongLong")
BOOLEAN_FIELD = _field_type("Bool", "Bool")
DATE_FIELD = _field_type("QDate", "Date")
TIME_FIELD = _field_type("QTime", "Time")
DATE_TIME_FIELD = _field_type("QDateTime", "DateTime")


def is_null(value: object) -> bool:
    """NULL is a `QVariant` under Qt 5 and `None` under Qt 6."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


LABEL_ALONG = _since(32600, "Qgis.LabelPlacement.Line", "QgsPalLayerSettings.Line")
LABEL_AT_POINT = _since(32600, "Qgis.LabelPlacement.OverPoint", "QgsPalLayerSettings.OverPoint")
LABEL_BESIDE = _since(
    32600, "Qgis.LabelPlacement.OutsidePolygons", "QgsPalLayerSettings.OutsidePolygons"
)
LABEL_ON_LINE = _since(33200, "Qgis.LabelLinePlacementFlag.OnLine", "QgsLabeling.OnLine")
MAP_UNITS = _since(33000, "Qgis.DistanceUnit.Unknown", "QgsUnitTypes.DistanceUnknownUnit")


def task_pool() -> QtCore.QThreadPool:
    """The threads that run algorithms in the background. Older versions use Qt's global pool."""
    manager = core.QgsApplication.taskManager()
    return getattr(manager, "threadPool", QtCore.QThreadPool.globalInstance)()


def model_saved(designer: Any) -> Any:
    """The model designer's signal that it has saved, which QGIS 4.4 renamed."""
    return designer.update_model if hasattr(designer, "update_model") else designer.modelUpdated


def keep_worker_threads() -> None:
    """Qt ends a thread after 30 idle seconds, and QGIS then empties each CRS that it has made.

    A result layer would lose its strip, and be drawn and saved without one. Unloading the plugin
    does not undo this, since those layers stay.
    """
    for pool in (QtCore.QThreadPool.globalInstance(), task_pool()):
        pool.setExpiryTimeout(-1)


#: The feedback of a batch's rows, which got a class of its own in QGIS 3.26.
BatchFeedback = getattr(core, "QgsProcessingBatchFeedback", core.QgsProcessingMultiStepFeedback)
