"""The loop by itself, on plain values. Coordinates are those that define UTM."""

import numpy as np
import pytest
from files import read_wkts, snapshot, table_names
from layers import Log as Feedback
from layers import crs, points
from qgis.core import QgsProcessingContext, QgsProcessingException
from qgis.PyQt import sip

from widestrip.algorithms.crs.reference_system import read_crs
from widestrip.algorithms.framework.log import Log
from widestrip.algorithms.layers.destination import Destination
from widestrip.algorithms.layers.reader import LayerReader
from widestrip.algorithms.layers.snapshots import LayerSnapshot
from widestrip.algorithms.layers.transaction import Transaction
from widestrip.algorithms.pipeline.job import Check, Job
from widestrip.algorithms.pipeline.loop import run_layer
from widestrip.algorithms.pipeline.operations import Conversion


@pytest.fixture
def feedback():
    return Feedback()


@pytest.fixture
def job(feedback):
    with Transaction(QgsProcessingContext(), Log(feedback)) as transaction:
        yield Job(transaction)


def convert(job, layer, text):
    """The layer is deleted before it is read."""
    reader = LayerReader(LayerSnapshot(layer), job.log)
    sip.delete(layer)
    conversion = Conversion(job, read_crs(reader.crs), read_crs(crs("EPSG:32632")), 0, "UTM")
    return run_layer(job, reader, conversion, Destination.of_layer(text, text, job.log))


def test_two_layers_go_into_one_file_in_one_transaction(job, tmp_path):
    path = tmp_path / "all.gpkg"
    assert convert(job, points([(9, 0), (9, 95)]), f"{path}|layername=a") == 1
    assert convert(job, points([(500000, 1000)], "EPSG:32632"), f"{path}|layername=b") == 0
    assert not path.exists()
    job.transaction.commit()
    assert table_names(path) == ["a", "b"]
    assert read_wkts(f"{path}|layername=a")[0] == "Point (500000 0)"
    assert read_wkts(f"{path}|layername=b") == ["Point (500000 1000)"]


def test_a_second_layer_that_fails_leaves_nothing_of_the_first(feedback, tmp_path):
    transaction = Transaction(QgsProcessingContext(), Log(feedback))
    with pytest.raises(QgsProcessingException, match="No feature"), transaction:
        convert(Job(transaction), points([(9, 0)]), str(tmp_path / "a.gpkg"))
        convert(Job(transaction), points([(9, 95)]), str(tmp_path / "b.gpkg"))
    assert snapshot(tmp_path) == {}


def test_a_check_sees_its_layer_and_reports_once_without_being_called(job, feedback):
    class Northernmost(Check):
        latitude = -np.inf

        def observe(self, batch, result):
            self.latitude = max(self.latitude, batch.geometries.y.max())

        def report(self, log):
            log.warn(f"Up to {self.latitude:g}")

    Northernmost(job)
    convert(job, points([(9, row / 100) for row in range(5001)]), "memory:")
    convert(job, points([(9, 60)]), "memory:")
    job.report_checks()
    assert feedback.warnings == ["Up to 50"]
