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

# The name, geometry, features, vertices to a feature, and tolerance.
CASES = (
    ("200,000 points", "Point", 200_000, 1, 0),
    ("2,000,000 points", "Point", 2_000_000, 1, 0),
    ("One line of 5,000,000 vertices", "LineString", 1, 5_000_000, 0),
    ("The same with a tolerance of 1 m", "LineString", 1, 5_000_000, 1),
)
ROUNDS = 3


def _megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def _cost(algorithm: str, source: Path, parameters: dict[str, Any]) -> tuple[float, float, float]:
    """Seconds in all, the growth of the peak memory, and the seconds of our indexing step."""
    maps.start_qgis()
    from widestrip.algorithms.layers import sink

    add_index, indexing = sink.add_spatial_index, []

    def timed(*arguments: Any) -> None:
        start = time.perf_counter()
        add_index(*arguments)
        indexing.append(time.perf_counter() - start)

    sink.add_spatial_index = timed
    before, start = _megabytes(), time.perf_counter()
    convert(algorithm, source, **parameters)
    return time.perf_counter() - start, _megabytes() - before, sum(indexing)


def _cancel_delay(source: Path, parameters: dict[str, Any], after: float) -> float:
    maps.start_qgis()
    import processing
    from qgis.core import QgsProcessingFeedback

    feedback = QgsProcessingFeedback()
    files = {"INPUT": str(source), "OUTPUT": str(source.with_name("canceled.gpkg"))}
    timer = threading.Timer(after, feedback.cancel)
    pressed = time.perf_counter() + after
    timer.start()
    processing.run("widestrip:project", files | parameters, feedback=feedback)
    return time.perf_counter() - pressed


def main() -> None:
    print("| Layer | Converting | Indexing | Memory | Cancel | Reproject layer | Its memory |")
    print("| --- | ---: | ---: | ---: | ---: | ---: | ---: |")
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        for name, kind, count, size, tolerance in CASES:
            with tempfile.TemporaryDirectory() as folder:
                source = pool.apply(write_sample, (Path(folder) / "in.gpkg", kind, count, size))
                parameters = {"STRIP": STRIP, "TOLERANCE": tolerance}
                runs = (
                    ("widestrip:project", source, parameters),
                    ("native:reprojectlayer", source, {"TARGET_CRS": STRIP}),
                )
                rounds = [[pool.apply(_cost, run) for run in runs] for _ in range(ROUNDS)]
                (total, memory, index), theirs = map(min, zip(*rounds))
                delay = max(
                    pool.apply(_cancel_delay, (source, parameters, share * total))
                    for share in (0.2, 0.4, 0.6, 0.8)
                )
            ours = f"{total - index:.1f} s | {index:.1f} s | {memory:.0f} MB | {delay:.2f} s"
            print(f"| {name} | {ours} | {theirs[0]:.1f} s | {theirs[1]:.0f} MB |", flush=True)


if __name__ == "__main__":
    main()
