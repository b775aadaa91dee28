"""What the writing thread must leave alone, lest it slow the run down."""

import threading
import weakref

from layers import points, run

from widestrip.algorithms.layers.writer import Writer


def test_written_features_are_freed_by_the_run_and_soon(tmp_path, monkeypatch):
    threads, waiting, write = [], [], Writer.write

    def watched(writer, batch):
        features = batch.features
        for feature in features:
            weakref.finalize(feature, lambda: threads.append(threading.current_thread()))
        waiting.append(len(features))
        write(writer, batch)
        assert sum(waiting) - len(threads) <= 2 * max(waiting)

    monkeypatch.setattr(Writer, "write", watched)
    source = points([(10 + row / 1e4, 50) for row in range(10_000)])
    run("project", source, STRIP="EPSG:32632", OUTPUT=str(tmp_path / "out.gpkg"))
    assert threads == [threading.current_thread()] * 10_000
