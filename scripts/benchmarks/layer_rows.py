"""`project`, with its factors, beside QGIS's "Reproject layer" and GDAL's plain copy."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from figures import maps
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from .sample_layers import write_sample
from .timing import Row, race

STRIP = "EPSG:32633"
# From WGS 84 to DHDN by seven parameters, for the samples that lie in Germany.
SHIFTED_STRIP, GERMANY = "EPSG:31467", ((7.6, 48), (10.4, 53))


class Sample(NamedTuple):
    name: str
    kind: str
    features: int
    vertices: int


POINTS = Sample("200,000 points", "Point", 200_000, 1)
SHORT_LINES = Sample("100,000 lines of 12 vertices", "LineString", 100_000, 12)
PARCELS = Sample("100,000 polygons of 12 vertices", "Polygon", 100_000, 12)
LONG_LINES = Sample("5,000 lines of 1,000 vertices", "LineString", 5000, 1000)
FEW = Sample("50 polygons of 12 vertices", "Polygon", 50, 12)
TEMPORARY, SELECTION = "", "selection"


class Case(NamedTuple):
    """`given` and `wanted` are formats. The `floor` holds where GDAL can write columns."""

    sample: Sample
    floor: float | None
    given: str = "gpkg"
    wanted: str = "gpkg"
    strip: str = STRIP


CASES = (
    Case(POINTS, 1.7),
    Case(SHORT_LINES, 1.7),
    Case(PARCELS, 1.7),
    Case(LONG_LINES, 2),
    Case(FEW, 0.6),
    Case(PARCELS, 1.5, "shp", "shp"),
    Case(PARCELS, 1.5, "fgb", "fgb"),
    Case(POINTS, 1.2, strip=SHIFTED_STRIP),
    Case(PARCELS, 1.2, strip=SHIFTED_STRIP),
    Case(POINTS, 1, wanted=TEMPORARY),
    Case(PARCELS, 1, wanted=TEMPORARY),
    Case(POINTS, 0.6, TEMPORARY, TEMPORARY),
    Case(PARCELS, 0.6, TEMPORARY, TEMPORARY),
    Case(PARCELS, None, SELECTION),
    Case(PARCELS, None, "geojson"),
)
_NAMES = {
    "gpkg": "GeoPackage",
    "shp": "shapefile",
    "fgb": "FlatGeobuf",
    "geojson": "GeoJSON",
    TEMPORARY: "temporary layer",
    SELECTION: "every other one selected",
}


def convert(
    algorithm: str, source: Path, suffix: str = "gpkg", feedback: object = None, **values: object
) -> object:
    """Returns a temporary layer, so that freeing it is not timed."""
    import processing

    with tempfile.TemporaryDirectory(dir=source.parent) as folder:
        output = f"{folder}/output.{suffix}" if suffix else "TEMPORARY_OUTPUT"
        parameters = {"INPUT": str(source), "OUTPUT": output, **values}
        return processing.run(algorithm, parameters, feedback=feedback)


def _copy(source: Path) -> None:
    """No conversion can be faster than this."""
    with tempfile.TemporaryDirectory(dir=source.parent) as folder:
        gdal.VectorTranslate(f"{folder}/output.gpkg", str(source))


def _input(source: Path, given: str) -> object:
    if given not in (TEMPORARY, SELECTION):
        return str(source)
    layer = QgsVectorLayer(str(source))
    if given == TEMPORARY:
        return layer.materialize(QgsFeatureRequest())
    QgsProject.instance().addMapLayer(layer).selectByIds([*range(1, layer.featureCount(), 2)])
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def rows(rounds: int) -> Iterator[Row]:
    maps.start_qgis()
    peer = f"Reproject layer, QGIS {Qgis.version().partition('-')[0]}"
    has_columns = int(gdal.VersionInfo()) >= 3_08_04_00
    for sample, floor, given, wanted, strip in CASES:
        area = [GERMANY] * (strip == SHIFTED_STRIP)
        suffix = "gpkg" if given in (TEMPORARY, SELECTION) else given
        work = f"{sample.name}, {_NAMES[given]} to {_NAMES[wanted]}" + ", datum shift" * len(area)
        count = sample.features // (1 + (given == SELECTION))
        with tempfile.TemporaryDirectory() as folder:
            source = write_sample(Path(folder) / f"input.{suffix}", *sample[1:], *area)
            run = partial(convert, source=source, suffix=wanted, INPUT=_input(source, given))
            ours = partial(run, "widestrip:project", STRIP=strip)
            theirs = partial(run, "native:reprojectlayer", TARGET_CRS=strip)
            times = race(ours, theirs, rounds, whole_runs=True)
            yield Row(work, peer, *times, count, "feature", floor if has_columns else None)
            if given == wanted == "gpkg" and not area:
                times = race(ours, partial(_copy, source), rounds, whole_runs=True)
                yield Row(work, "GDAL's plain copy", *times, count, "feature")
            QgsProject.instance().clear()
