"""The panel on a bare canvas. Expected values come from GeographicLib's GeoConvert and pyproj."""

import os
import subprocess
import sys

import pytest
from geoconvert import geoconvert
from layers import crs
from pyproj import Transformer
from qgis.core import QgsPointXY, QgsSettings
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from source_tree import ROOT

from widestrip.algorithms.desktop.panel import Panel


@pytest.fixture
def panel(qgis_project):
    canvas = QgsMapCanvas()
    panel = Panel(canvas)

    def enter(*texts, shown="EPSG:4326", grid=None):
        canvas.setDestinationCrs(crs(shown))
        panel.grid_box.setCrs(crs(grid))
        for text in texts:
            panel.point_box.setText(text)
            panel.point_box.returnPressed.emit()
        items = map(panel.table.topLevelItem, range(panel.table.topLevelItemCount()))
        return {item.text(0): item.text(1) for item in items}

    panel.enter = enter
    yield panel
    panel.remove()
    sip.delete(panel)
    sip.delete(canvas)
    QgsSettings().remove("widestrip/panel")


@pytest.mark.parametrize("shown", ["EPSG:4326", "EPSG:3857", None])
@pytest.mark.parametrize(
    "place", [(7.7, 51.25), (5.3, 60.4), (-70.5, -33.4), (40, 87), (-180, -85)]
)
def test_without_a_grid_a_point_has_its_utm_zone(panel, shown, place):
    values, expected = panel.enter("{1}, {0}".format(*place), shown=shown), geoconvert(*zip(place))
    assert (
        values["Easting"] == f"{expected.easting[0]:.3f} m" and values["MGRS"] == expected.mgrs[0]
    )
    assert float(values["Scale"]) == pytest.approx(expected.scale[0], abs=1e-9)
    assert "Read as Latitude, Longitude in WGS 84" in panel.message.text()


def test_a_convergence_has_a_sign_in_every_format(panel):
    expected = ["-1°00'50.1\"", "-1°00'50.1\"", "-1.12658 gon", "-1.01392°"]
    assert geoconvert([7.7], [51.25]).convergence[0] == pytest.approx(-1.01392, abs=5e-6)
    for index, text in enumerate(expected):
        panel.angle_box.setCurrentIndex(index)
        assert panel.enter("51.25 N 7.7 E")["Convergence"] == text


@pytest.mark.parametrize(
    ("grid", "text"),
    [
        ("EPSG:6428", "1694321.125, 3141250.48"),
        ("EPSG:6428", "3141250.48 1694321.125"),
        ("EPSG:5513", "1694321.125 N 3141250.48 E"),
        ("EPSG:6428", "12,1694321.125,3141250.480,5282.31,CP"),
    ],
)
def test_the_grids_area_or_letters_tell_the_order(panel, grid, text):
    values = [*panel.enter(text, grid=grid).values()]
    assert [value.split()[0] for value in values[3:5]] == ["3141250.480", "1694321.125"]


def test_pasted_lines_have_one_order_and_a_projected_map_its_own_values(panel):
    assert panel.enter("-80.2,25.8\n-122.4,37.8")["Latitude"] == "37°48'00.00000\"N"
    assert panel.enter("-70.5,25.8\n-122.4,37.8\n-80.2,25.8")["Latitude"] == "25°48'00.00000\"N"
    x, y = Transformer.from_crs(4326, 3857).transform(51.25, 10.5)
    assert panel.enter(f"{x},{y}", shown="EPSG:3857")["Latitude"] == "51°15'00.00000\"N"
    assert "Easting, Northing in EPSG:3857" in panel.message.text()
    panel.clear()
    assert panel.enter("1043000,743000", shown="EPSG:5513")["Southing"] == "1043000.000 m"


def test_a_height_stays_the_same_when_the_unit_changes(panel):
    panel.enter(grid="EPSG:6428")
    panel.height_box.setText("5280")
    panel.enter("39.7 N 105 W", grid="EPSG:26913")
    assert (panel.height_label.text(), panel.height_box.text()) == ("Height (m)", "1609.35")


def test_a_change_of_datum_is_named_and_a_change_of_grid_keeps_the_point(panel):
    panel.enter(grid="EPSG:31467")
    panel.add_click(QgsPointXY(9.5, 50))
    assert "Datum shift from WGS 84 to DHDN: " in panel.message.text()
    east, _ = Transformer.from_crs(4326, 32633).transform(50, 9.5)
    assert panel.enter(grid="EPSG:32633")["Easting"] == f"{east:.3f} m"
    assert "Datum shift" not in panel.message.text()


@pytest.mark.parametrize(
    ("texts", "grid", "height", "sentence"),
    [
        (["50 N 9 E"], "EPSG:3035", "", "not conformal"),
        (["50 N 9 E"], None, "high", "height cannot be used"),
        (["50 N 60 E"], "EPSG:32632", "100", "further from 1"),
        (["50 N 90 E"], "EPSG:31467", "", "hundreds of metres"),
        (["500000 5400000"], None, "", "choose a grid"),
        (["33S 500000 4000000"], None, "", "33 south"),
        (["1 N 120 E\n1 S 120 E"], "EPSG:32632", "", "crosses the map's cut"),
        (["50 N 9 E", "51 N 10 E", "50 N 10 E", "51 N 9 E"], None, "", "crosses itself"),
        (["50 N 9 E\n" * 501], None, "", "takes 500 points"),
    ],
)
def test_what_cannot_be_had_gets_a_sentence(panel, texts, grid, height, sentence):
    panel.height_box.setText(height)
    values = panel.enter(*texts, grid=grid)
    assert sentence in panel.message.text() and not any("nan" in text for text in values.values())


def test_without_a_window_nothing_of_the_desktop_is_loaded():
    """`qgis_process` calls `initProcessing` alone, as `start_qgis` does."""
    code = (
        "import sys; from figures import maps; maps.start_qgis(); print(*sys.modules, flush=True)"
    )
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "scripts")}
    done = subprocess.run([sys.executable, "-c", code], env=environment, capture_output=True)
    assert b"algorithms.provider" in done.stdout and b"algorithms.desktop" not in done.stdout
