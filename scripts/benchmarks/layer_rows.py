"""`project` beside QGIS's "Reproject layer", from GeoPackage to GeoPackage."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from figures import maps

from .sample_layers import write_sample
from .timing import Row, race

# The name, geometry, features and vertices to a feature; then the floor without and with factors.
CASES = (
    ("5,000 lines of 1,000 vertices", "LineString", 5000, 1000, 1.5, None),
    ("200,000 points", "Point", 200_000, 1, 0.8, 0.6),
    ("100,000 lines of 12 vertices", "LineString", 100_000, 12, 0.8, 0.6),
    ("100,000 polygons of 12 vertices", "Polygon", 100_000, 12, 0.8, 0.6),
)
STRIP = "EPSG:32633"


def convert(algorithm: str, source: Path, **parameters: object) -> None:
    import processing

    output = source.with_name("output.gpkg")
    processing.run(algorithm, {"INPUT": str(source), "OUTPUT": str(output), **parameters})
    output.unlink()


def rows(rounds: int) -> Iterator[Row]:
    maps.start_qgis()
    for name, kind, count, size, *floors in CASES:
        with tempfile.TemporaryDirectory() as folder:
            source = write_sample(Path(folder) / "input.gpkg", kind, count, size)
            theirs = partial(convert, "native:reprojectlayer", source, TARGET_CRS=STRIP)
            for factors, floor in zip((False, True), floors):
                ours = partial(
                    convert, "widestrip:project", source, STRIP=STRIP, ADD_FACTORS=factors
                )
                times = race(ours, theirs, rounds, clock=time.perf_counter)
                work = f"`project`, {name}" + ", with factors" * factors
                yield Row(work, "Reproject layer", *times, count, "feature", floor)
