"""The print layout, and which layers a new CRS hides. Lengths and angles are pyproj's."""

import subprocess
import sys

import numpy as np
import pyproj
import pytest
from layers import crs, layer, points, run, world
from qgis.core import QgsLayoutExporter, QgsMapSettings, QgsProcessingException, QgsRectangle
from qgis.PyQt.QtCore import QSize

from widestrip.algorithms.desktop.layout import new_layout
from widestrip.algorithms.desktop.map_view import is_drawn_wrongly

WIDE = "PROJ:+proj=tmerc +lon_0=15 +k=0.9 +datum=WGS84"
WHOLE = QgsRectangle(-27e6, -21e6, 27e6, 21e6)
PRINT_ALONE = """
import os, sys
from qgis.core import *
application = QgsApplication([], False)
application.initQgis()
project = QgsProject.instance()
project.read(sys.argv[1])
exporter = QgsLayoutExporter(project.layoutManager().printLayouts()[0])
exporter.renderPageToImage(0, dpi=50).save(sys.argv[2])
os._exit(0)
"""


def sheet(project, system, box, layers=()):
    project.setCrs(crs(system))
    return new_layout(project, box, layers)


def metres_of_a_segment(layout):
    """What the scale bar says of one segment, and its length in the map's units by the sheet."""
    bar, main = layout.itemById("Scale bar"), layout.referenceMap()
    unit = {"km": 1000, "m": 1, "ft": 1200 / 3937}[bar.unitLabel()]
    bar.setUnitLabel("")
    widths = []
    for count in (2, 3):
        bar.setNumberOfSegments(count)
        widths.append(bar.minimumSize().width())
    drawn = np.diff(widths)[0] * main.extent().width() / main.sizeWithUnits().width()
    return unit * bar.unitsPerSegment() / bar.mapUnitsPerScaleBarUnit(), drawn


def test_the_worlds_scale_bar_holds_on_the_central_meridian(qgis_project):
    layout = sheet(qgis_project, WIDE, WHOLE)
    said, drawn = metres_of_a_segment(layout)
    assert said == pytest.approx(5e6) and drawn == pytest.approx(0.9 * said, rel=1e-3)
    assert "holds on the central meridian, 15°E" in layout.itemById("Notes").currentText()
    assert layout.itemById("GN") is None and not layout.referenceMap().frameEnabled()


@pytest.mark.parametrize(("west", "is_whole"), [(-19e6, True), (-5e6, False)])
def test_a_view_of_nearly_the_whole_map_prints_all_of_it(qgis_project, west, is_whole):
    whole = sheet(qgis_project, WIDE, WHOLE).referenceMap().extent().width()
    shown = sheet(qgis_project, WIDE, QgsRectangle(west, -19e6, 20e6, 19e6)).referenceMap().extent()
    assert shown.width() == pytest.approx(whole if is_whole else 20e6 - west, rel=1e-3)


@pytest.mark.parametrize(
    ("system", "x", "y"),
    [("EPSG:25832", 300_000, 5_600_000), ("EPSG:6428", 3.5e6, 1.56e6), ("EPSG:3857", 1e6, 8e6)],
)
def test_a_plan_has_a_round_scale_and_both_norths(qgis_project, system, x, y):
    layout = sheet(qgis_project, system, QgsRectangle(x - 90, y - 50, x + 90, y + 50))
    grid = pyproj.Proj(system)
    said, drawn = metres_of_a_segment(layout)
    start, end = (grid(x, y + step, inverse=True) for step in (0, drawn))
    assert said == pytest.approx(pyproj.Geod(ellps="GRS80").inv(*start, *end)[2], rel=2e-3)
    notes = layout.itemById("Notes").currentText()
    assert notes.split(".")[0] in ("1 : 250", "1 : 400", "1 : 750") and system in notes
    convergence = grid.get_factors(*start).meridian_convergence
    minutes, seconds = divmod(round(abs(convergence) * 3600), 60)
    side = "east" if convergence > 0 else "west"
    assert f"{minutes // 60}°{minutes % 60:02}′{seconds:02}″ {side}" in notes or not convergence
    (true,) = (i for i in layout.items() if hasattr(i, "nodes") and i.id() == "TN")
    foot, tip = true.nodes()
    assert np.sign(round(foot.x() - tip.x(), 3)) == np.sign(round(convergence, 6))


@pytest.mark.parametrize(
    "box",
    [
        (-500, -500, 500, 500),
        (-5e5, -5e5, 5e5, 5e5),
        (2e4, 2e4, 3e4, 2.7e4),
        (0, 2e6, 900, 2000600),
    ],
)
def test_near_a_pole_the_graticule_stays_legible(qgis_project, box):
    lines = sheet(qgis_project, "EPSG:3031", QgsRectangle(*box)).itemById("Graticule").layers()[0]
    kinds = [feature["kind"] for feature in lines.getFeatures()]
    assert 2 <= kinds.count("meridian") <= 72 and 2 <= kinds.count("parallel") <= 20


def test_a_turned_grid_keeps_its_arrows_on_the_page(qgis_project):
    turned = "PROJ:+proj=omerc +lat_0=50 +lonc=10 +alpha=89.9 +gamma=-40 +ellps=GRS80"
    layout = sheet(qgis_project, turned, QgsRectangle(-300, -200, 400, 200))
    named = [item for item in layout.items() if hasattr(item, "id") and item.id() in ("GN", "TN")]
    assert len(named) == 4 and max(item.sceneBoundingRect().bottom() for item in named) < 207


def test_a_sheet_names_a_prime_meridian_other_than_greenwich(qgis_project):
    layout = sheet(qgis_project, "EPSG:27572", QgsRectangle(2e5, 1.8e6, 1e6, 2.6e6))
    assert "Longitudes count from Paris." in layout.itemById("Notes").currentText()


def test_the_name_of_a_crs_stays_text(qgis_project):
    name = "[% 6 * 7 %] <b>"
    text = crs("EPSG:25832").toWkt().replace("ETRS89 / UTM zone 32N", name).replace("500000", "5")
    text = text.replace(',AUTHORITY["EPSG","25832"]', "")
    layout = sheet(qgis_project, f"WKT:{text}", QgsRectangle(0, 5e6, 100, 5e6 + 100))
    assert name in layout.itemById("Notes").currentText()


@pytest.mark.parametrize(
    ("system", "box", "message"),
    [
        ("EPSG:4326", WHOLE, "no projected CRS"),
        (WIDE, QgsRectangle(3e7, 0, 4e7, 1e7), "off the map"),
    ],
)
def test_a_view_without_a_map_is_refused(qgis_project, system, box, message):
    with pytest.raises(QgsProcessingException, match=message):
        sheet(qgis_project, system, box)
    assert not qgis_project.count() and not qgis_project.layoutManager().layouts()


@pytest.mark.parametrize("suffix", ["qgz", "qgs"])
def test_a_saved_layout_prints_the_same_without_the_plugin(qgis_project, tmp_path, suffix):
    box = layer(["Polygon((60 -20, 140 -20, 140 40, 60 40, 60 -20))"])
    path = str(tmp_path / "box.gpkg")
    land = qgis_project.addMapLayer(run("project", box, STRIP=WIDE, OUTPUT=path).output)
    layout = sheet(qgis_project, WIDE, WHOLE, [land])
    here = QgsLayoutExporter(layout).renderPageToImage(0, dpi=50)
    files = [str(tmp_path / name) for name in (f"map.{suffix}", "alone.png")]
    assert qgis_project.write(files[0])
    qgis_project.clear()
    subprocess.run([sys.executable, "-c", PRINT_ALONE, *files], check=True, capture_output=True)
    mine, theirs = (
        np.frombuffer(image.constBits().asstring(image.sizeInBytes()), "u4")
        for image in (here, type(here)(files[1]).convertToFormat(here.format()))
    )
    differ = (mine != theirs).reshape(here.height(), -1)
    # In the middle, a label has several equally good places along its parallel.
    differ[100:300, 200:400] = False
    assert differ.mean() < 1e-3 and np.mean(mine == 0xFFDCEBF3) > 0.2


def view_of(system, box):
    settings = QgsMapSettings()
    settings.setDestinationCrs(crs(system))
    settings.setOutputSize(QSize(1000, 800))
    settings.setExtent(box)
    return settings


EUROPE = QgsRectangle(-2e6, 4e6, 2e6, 7e6)


@pytest.mark.parametrize(
    ("make", "box", "is_wrong"),
    [
        (world, WHOLE, True),
        (world, EUROPE, False),
        (lambda: points([(10, 50), (40, -20)]), WHOLE, False),
        # PROJ has no image of this point, and tears this polygon at the far equator.
        (lambda: points([(10, 50), (104, 1)]), WHOLE, True),
        (lambda: layer(["Polygon((170 -5, 179 -5, 179 5, 170 -5))"]), WHOLE, True),
        (lambda: points([(170, -5), (179, 5)]), WHOLE, False),
        (lambda: run("project", points([(104, 1), (0, 0)]), STRIP=WIDE).output, WHOLE, False),
        (
            lambda: run("project", points([(10, 3), (20, 1)]), CENTRAL_MERIDIAN=105).output,
            WHOLE,
            True,
        ),
        (lambda: layer([None], kind="None"), WHOLE, False),
    ],
)
def test_only_what_proj_would_spoil_is_hidden(make, box, is_wrong):
    assert is_drawn_wrongly(make(), view_of(WIDE, box)) == is_wrong
