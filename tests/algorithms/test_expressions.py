"""The expression functions against GeographicLib's TransverseMercatorProj."""

import html
import re
import threading
import time

import numpy as np
import pytest
from evaluation import evaluate, xy
from layers import crs, layer, points, run, vertices
from oracles import exact_forward
from qgis.core import (
    QgsExpression,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsMarkerSymbol,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtCore import QSize

from widestrip.algorithms.expressions import register_functions, unregister_functions
from widestrip.core import Ellipsoid, Strip

NAMES = ("strip_scale", "strip_convergence", "strip_project", "strip_unproject")
WIDE = Strip(Ellipsoid(6378137.0, 298.257223563), 15)
WIDE_CRS = "PROJ:+proj=tmerc +lon_0=15 +datum=WGS84"
FAR = exact_forward(WIDE, 100, 3)
FAR_GRID = np.ravel(FAR[2:4])


def test_the_default_is_the_layers_own_custom_crs():
    source = points([FAR_GRID], WIDE_CRS)
    assert evaluate("strip_scale($geometry)", source) == pytest.approx(FAR.scale[0], rel=1e-12)
    assert evaluate("strip_convergence($geometry)", source) == pytest.approx(FAR.convergence[0])
    assert xy(evaluate("strip_unproject($geometry)", source)) == pytest.approx([100, 3], abs=1e-11)
    projected = evaluate("strip_project(make_point(100, 3))", source)
    assert xy(projected) == pytest.approx(FAR_GRID, abs=1e-6)


@pytest.mark.parametrize("strip", ["15", f"'{WIDE_CRS}'", "'+proj=tmerc +lon_0=15 +datum=WGS84'"])
def test_a_strip_for_a_geographic_layer(strip):
    source = points([(100, 3)])
    scale = evaluate(f"strip_scale($geometry, {strip})", source)
    assert scale == pytest.approx(FAR.scale[0], rel=1e-12)
    there = f"strip_project($geometry, strip:={strip})"
    assert xy(evaluate(there, source)) == pytest.approx(FAR_GRID, abs=1e-6)
    back = evaluate(f"strip_unproject({there}, {strip})", source)
    assert xy(back) == pytest.approx([100, 3], abs=1e-11)


def test_lines_take_their_middle_and_are_split_at_the_cut():
    source = layer(["LineStringZ(100 -1 7,100 7 7)"])
    assert evaluate("strip_scale($geometry, 15)", source) == pytest.approx(FAR.scale[0], rel=1e-12)
    projected = evaluate("strip_project($geometry, 15)", source)
    assert projected.constGet().numGeometries() == 2 and (vertices(projected)[:, 2] == 7).all()


def test_a_point_keeps_z_and_m():
    projected = evaluate("strip_project($geometry, 15)", layer(["PointZM(100 3 7 8)"]))
    assert vertices(projected)[0] == pytest.approx([*FAR_GRID, 7, 8], abs=1e-6)


def test_the_projects_datum_shift_is_used():
    project = QgsProject()
    context = project.transformContext()
    context.addCoordinateOperation(crs("EPSG:4326"), crs("EPSG:4314"), "+proj=noop")
    project.setTransformContext(context)
    text = "x(strip_project(make_point(9, 50), 'EPSG:31467', 'EPSG:4326'))"
    assert evaluate(text, project=project) == pytest.approx(3_500_000, abs=1e-6)
    assert 50 < evaluate(text) - 3_500_000 < 100


@pytest.mark.parametrize("name", NAMES)
def test_null_passes_through(name):
    source = layer([None], "EPSG:25832", "Point")
    for arguments in (
        "NULL",
        "$geometry",
        "make_point(9, 50), NULL",
        "geom_from_wkt('Point EMPTY')",
    ):
        assert evaluate(f"{name}({arguments}) IS NULL", source)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("strip_scale($geometry)", "EPSG:4326 is not a transverse Mercator CRS"),
        ("strip_scale(5, 15)", "must be a geometry"),
        ("strip_scale($geometry, 'nonsense')", "does not know the CRS 'nonsense'"),
        ("strip_scale($geometry, 25832)", "a meridian"),
        ("strip_convergence(make_point(9, 95), 15)", r"\(9, 95\) is no longitude and latitude"),
        ("strip_unproject(make_point(9e7, 0), 15)", "outside the map"),
    ],
)
def test_errors_name_their_cause(text, message):
    with pytest.raises(ValueError, match=message):
        evaluate(text, points([(9, 50)]))


@pytest.mark.parametrize("name", NAMES)
def test_the_example_in_the_help_is_true(name):
    function = QgsExpression.Functions()[QgsExpression.functionIndex(name)]
    example = re.search("<li><code>(.*)</code> &rarr; (.*)</li>", function.helpText())
    assert evaluate(html.unescape(example[1])) == evaluate(html.unescape(example[2]))


def test_the_field_calculator():
    source = points([FAR_GRID], WIDE_CRS)
    result = run("native:fieldcalculator", source, FIELD_NAME="k", FORMULA="strip_scale($geometry)")
    assert result.features[0]["k"] == pytest.approx(FAR.scale[0], rel=1e-12)


def test_symbols_turn_in_parallel_render_threads():
    longitude = np.linspace(-20, 50, 20)

    def picture(angle):
        layers = []
        for latitude in range(30, 70, 5):
            turn = -exact_forward(WIDE, longitude, latitude).convergence
            places = [(x, latitude) for x in longitude]
            layers.append(points(places, fields="turn:double", rows=turn[:, None].tolist()))
            symbol = QgsMarkerSymbol.createSimple({"name": "arrow", "size": "5"})
            symbol.setDataDefinedAngle(QgsProperty.fromExpression(f"round({angle}, 3)"))
            layers[-1].setRenderer(QgsSingleSymbolRenderer(symbol))
        settings = QgsMapSettings()
        settings.setLayers(layers)
        settings.setExtent(QgsRectangle(-25, 25, 55, 70))
        settings.setOutputSize(QSize(500, 300))
        job = QgsMapRendererParallelJob(settings)
        job.start()
        job.waitForFinished()
        return job.renderedImage()

    assert picture("-strip_convergence($geometry, 15)") == picture("turn") != picture("0")


def test_a_datum_shift_outlives_the_thread_that_first_used_it():
    # No other test uses these CRSs, so QGIS first sets them up in a thread that then ends.
    text = "x(strip_project(make_point(23, 58.5), 'EPSG:28404', 'EPSG:4180'))"
    eastings = []
    for _ in range(4):
        thread = threading.Thread(target=lambda: eastings.append(evaluate(text)))
        thread.start()
        thread.join()
        time.sleep(0.05)  # QGIS clears up after the thread has returned
    (unshifted,) = exact_forward(Strip(Ellipsoid(6378245.0, 298.3), 21), 23, 58.5).easting
    assert eastings == [evaluate(text)] * 4
    assert 100 < eastings[0] - 4_500_000 - unshifted < 150


def test_the_functions_go_away_and_come_back():
    unregister_functions()
    gone = [QgsExpression.isFunctionName(name) for name in NAMES]
    register_functions()
    assert not any(gone) and all(map(QgsExpression.isFunctionName, NAMES))
