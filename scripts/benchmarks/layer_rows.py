"""`project`, with its factors, beside QGIS's "Reproject layer"."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from figures import maps
from osgeo import gdal
from qgis.core import Qgis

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
# The sample, the formats in and out, the strip, and the floor where GDAL can write columns.
CASES = (
    (POINTS, "gpkg", "gpkg", STRIP, 1.5),
    (SHORT_LINES, "gpkg", "gpkg", STRIP, 1.5),
    (PARCELS, "gpkg", "gpkg", STRIP, 1.5),
    (PARCELS, "shp", "shp", STRIP, 1.5),
    (PARCELS, "fgb", "fgb", STRIP, 1.5),
    (LONG_LINES, "gpkg", "gpkg", STRIP, 2),
    (POINTS, "gpkg", "gpkg", SHIFTED_STRIP, 1.2),
    (PARCELS, "gpkg", "gpkg", SHIFTED_STRIP, 1.2),
    (POINTS, "gpkg", "", STRIP, 0.8),
    (PARCELS, "gpkg", "", STRIP, 0.8),
)
_ROUTES = {"gpkg": "", "shp": ", shapefile", "fgb": ", FlatGeobuf", "": ", to a temporary layer"}


def convert(
    algorithm: str, source: Path, suffix: str = "gpkg", feedback: object = None, **values: object
) -> object:
    """Returns a temporary layer, so that freeing it is not timed."""
    import processing

    with tempfile.TemporaryDirectory(dir=source.parent) as folder:
        output = f"{folder}/output.{suffix}" if suffix else "TEMPORARY_OUTPUT"
        parameters = {"INPUT": str(source), "OUTPUT": output, **values}
        return processing.run(algorithm, parameters, feedback=feedback)


def rows(rounds: int) -> Iterator[Row]:
    maps.start_qgis()
    peer = f"Reproject layer, QGIS {Qgis.version().partition('-')[0]}"
    has_columns = int(gdal.VersionInfo()) >= 3_08_04_00
    for sample, given, wanted, strip, floor in CASES:
        area = [GERMANY] * (strip == SHIFTED_STRIP)
        with tempfile.TemporaryDirectory() as folder:
            source = write_sample(Path(folder) / f"input.{given}", *sample[1:], *area)
            ours = partial(convert, "widestrip:project", source, wanted, STRIP=strip)
            theirs = partial(convert, "native:reprojectlayer", source, wanted, TARGET_CRS=strip)
            times = race(ours, theirs, rounds, whole_runs=True)
        work = sample.name + _ROUTES[wanted] + ", with a datum shift" * len(area)
        yield Row(work, peer, *times, sample.features, "feature", floor if has_columns else None)
