"""Building layers, running our algorithms and reading their results."""

import csv
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsVectorLayer,
    QgsWkbTypes,
)

DATA = Path(__file__).parent / "data"


def cases(name):
    """The rows of a table in tests/data, with numbers as floats."""

    def typed(text):
        try:
            return float(text)
        except ValueError:
            return text

    with open(DATA / name, encoding="utf-8") as table:
        return [{key: typed(text) for key, text in row.items()} for row in csv.DictReader(table)]


def crs(definition):
    if isinstance(definition, QgsCoordinateReferenceSystem):
        return definition
    return QgsCoordinateReferenceSystem(definition or "")


def layer(geometries, system="EPSG:4326", kind=None, fields="", rows=None):
    """A memory layer from WKT, geometries or None. `fields` reads like "name:string,h:double"."""
    geometries = [QgsGeometry.fromWkt(g) if isinstance(g, str) else g for g in geometries]
    kind = kind or QgsWkbTypes.displayString(next(g for g in geometries if g).wkbType())
    columns = "".join(f"&field={field}" for field in fields.split(",") if field)
    result = QgsVectorLayer(f"{kind}?crs=EPSG:4326{columns}", "input", "memory")
    result.setCrs(crs(system))
    features = []
    for number, geometry in enumerate(geometries):
        feature = QgsFeature(result.fields())
        if geometry is not None:
            feature.setGeometry(geometry)
        if rows:
            feature.setAttributes(list(rows[number]))
        features.append(feature)
    assert result.dataProvider().addFeatures(features)[0]
    result.updateExtents()
    return result


def points(coordinates, system="EPSG:4326", **options):
    return layer([f"Point({float(x)!r} {float(y)!r})" for x, y in coordinates], system, **options)


def world():
    """The 240 countries that QGIS ships."""
    path = Path(QgsApplication.pkgDataPath()) / "resources/data/world_map.gpkg"
    return QgsVectorLayer(f"{path}|layername=countries", "countries")


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.details = [], [], []

    def pushDebugInfo(self, text):
        self.details.append(text)

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.warnings.append(text)


class Result(dict):
    """An algorithm's outputs, with its log."""

    def layer(self, name="OUTPUT"):
        if isinstance(self[name], str):
            self[name] = QgsVectorLayer(self[name], name)
        return self[name]

    @property
    def output(self):
        return self.layer()

    @property
    def features(self):
        return list(self.output.getFeatures())

    @property
    def geometries(self):
        return [QgsGeometry(feature.geometry()) for feature in self.features]

    @property
    def xy(self):
        """All vertices of the output, as rows."""
        return np.concatenate([vertices(geometry)[:, :2] for geometry in self.geometries])

    def warned(self, text):
        """The warnings that hold the text."""
        return [warning for warning in self.log.warnings if text in warning]


def run(name, source=None, context=None, log=None, **parameters):
    """Run one of our algorithms through `processing.run`, into memory by default."""
    import processing

    log = log or Log()
    if source is not None:
        parameters["INPUT"] = source
    name = name if ":" in name else f"widestrip:{name}"
    if QgsApplication.processingRegistry().algorithmById(name).parameterDefinition("OUTPUT"):
        parameters.setdefault("OUTPUT", "memory:")
    result = Result(processing.run(name, parameters, feedback=log, context=context))
    result.log = log
    return result


def save(source, path):
    return run("native:savefeatures", source, OUTPUT=str(path))["OUTPUT"]


def vertices(geometry):
    """Rows of x, y, z and m."""
    return np.array([(v.x(), v.y(), v.z(), v.m()) for v in geometry.vertices()]).reshape(-1, 4)
