"""How `project` grows with the layer. Each run gets a new process, for its peak memory."""

from __future__ import annotations

import multiprocessing
import resource
import tempfile
import threading
import time
from pathlib import Path
from typing import Any

from figures import maps

from .layer_rows import STRIP, convert
from .sample_layers import write_sample

# The name, geometry, features, vertices to a feature, tolerance, and the output's format.
CASES = (
    ("200,000 points", "Point", 200_000, 1, 0, "gpkg"),
    ("2,000,000 points", "Point", 2_000_000, 1, 0, "gpkg"),
    ("200,000 points to FlatGeobuf", "Point", 200_000, 1, 0, "fgb"),
    ("2,000,000 points to FlatGeobuf", "Point", 2_000_000, 1, 0, "fgb"),
    ("One line of 5,000,000 vertices", "LineString", 1, 5_000_000, 0, "gpkg"),
    ("The same with a tolerance of 1 m", "LineString", 1, 5_000_000, 1, "gpkg"),
)


def _megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def _cost(algorithm: str, source: Path, parameters: dict[str, Any]) -> tuple[float, float]:
    """Seconds, and the growth of the peak memory."""
    maps.start_qgis()
    before, start = _megabytes(), time.perf_counter()
    convert(algorithm, source, **parameters)
    return time.perf_counter() - start, _megabytes() - before


def _export_cost(source: Path, suffix: str) -> tuple[float, float]:
    """Seconds, and the peak memory of the whole process."""
    maps.start_qgis()
    import processing

    output, start = source.with_suffix(f".{suffix}"), time.perf_counter()
    given = {"INPUT": str(source), "CRS": STRIP, "OUTPUT": str(output)}
    processing.run("widestrip:exportpoints", given)
    output.unlink()
    return time.perf_counter() - start, _megabytes()


def _cancel_delay(source: Path, parameters: dict[str, Any], after: float) -> float:
    maps.start_qgis()
    from qgis.core import QgsProcessingFeedback

    feedback = QgsProcessingFeedback()
    timer = threading.Timer(after, feedback.cancel)
    pressed = time.perf_counter() + after
    timer.start()
    convert("widestrip:project", source, feedback=feedback, **parameters)
    return max(time.perf_counter() - pressed, 0)


def main() -> None:
    print("| Layer | Time | Memory | Cancel | Reproject layer | Its memory |")
    print("| --- | ---: | ---: | ---: | ---: | ---: |")
    pool = multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1)
    with pool, tempfile.TemporaryDirectory() as folder:
        for name, kind, count, size, tolerance, suffix in CASES:
            source = Path(folder) / f"{kind}{count}.gpkg"
            if not source.exists():
                pool.apply(write_sample, (source, kind, count, size))
            parameters = {"STRIP": STRIP, "TOLERANCE": tolerance, "suffix": suffix}
            target = {"TARGET_CRS": STRIP, "suffix": suffix}
            seconds, memory = pool.apply(_cost, ("widestrip:project", source, parameters))
            theirs = pool.apply(_cost, ("native:reprojectlayer", source, target))
            delay = max(
                pool.apply(_cancel_delay, (source, parameters, share * seconds))
                for share in (0.25, 0.5, 0.75)
            )
            ours = f"{seconds:.1f} s | {memory:.0f} MB | {delay:.2f} s"
            print(f"| {name} | {ours} | {theirs[0]:.1f} s | {theirs[1]:.0f} MB |", flush=True)
        source = Path(folder) / "points.gpkg"
        pool.apply(write_sample, (source, "Point", 1_000_000, 1))
        for suffix in ("csv", "dxf", "xml"):
            seconds, peak = pool.apply(_export_cost, (source, suffix))
            print(f"1,000,000 points exported as {suffix}: {seconds:.0f} s, peak {peak:.0f} MB")


if __name__ == "__main__":
    main()
