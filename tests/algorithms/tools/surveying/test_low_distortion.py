"""`fitstrip`'s projections, objectives and heights. Its CRSs are measured with PROJ's factors."""

import numpy as np
import pyproj
import pytest
from layers import crs, layer, run
from osgeo import gdal
from qgis.core import QgsProcessingException
from sites import handed_on

VALLEY = "Polygon((10 46,10.1 45.95,10.7 46.55,10.6 46.6,10 46))"
BOX = "Polygon((10.1 46.1,10.5 46.1,10.5 46.4,10.1 46.4,10.1 46.1))"
# Cells of 0.01° from 10° E and 46.6° N.
LONGITUDE, LATITUDE = np.meshgrid(10.005 + np.arange(70) / 100, 46.595 - np.arange(60) / 100)
IN_BOX = (np.abs(LONGITUDE - 10.3) < 0.2) & (np.abs(LATITUDE - 46.25) < 0.15)
SLOPE = 900 + 500 * (LONGITUDE - 10) + 300 * (LATITUDE - 46) + 40 * np.sin(40 * LATITUDE)


def terrain(path, heights, west=10):
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 70, 60, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((west, 0.01, 0, 46.6, 0, -0.01))
    raster.SetProjection(crs("EPSG:4326").toWkt())
    raster.GetRasterBand(1).SetNoDataValue(-1)
    raster.GetRasterBand(1).WriteRaster(0, 0, 70, 60, heights.tobytes())
    raster.FlushCache()
    return str(path)


def ppm(result, longitude, latitude, height):
    scale = pyproj.Proj(result["STRIP_WKT"]).get_factors(longitude, latitude).parallel_scale
    radius = 6356752.314245 / (1 - 0.00669437999014 * np.sin(np.radians(latitude)) ** 2)
    return (scale * radius / (radius + height) - 1) * 1e6


@pytest.mark.parametrize(
    ("geometry", "winner", "method"),
    [
        ("Polygon((10 45,10.2 45,10.2 48,10 48,10 45))", 0, "Transverse Mercator"),
        ("Polygon((8 46,13 46,13 46.2,8 46.2,8 46))", 1, "Lambert Conic Conformal (1SP)"),
        (VALLEY, 2, "Hotine Oblique Mercator"),
    ],
)
def test_the_best_projection_follows_the_shape(geometry, winner, method, tmp_path):
    result = run("fitstrip", layer([geometry]), PROJECTION=3)
    assert result["PROJECTION"] == winner and method in result["STRIP_WKT"]
    outline = run("native:densifygeometries", layer([geometry]), VERTICES=40).xy
    assert np.abs(ppm(result, *outline.T, 0)).max() == pytest.approx(result["MAX_PPM"], rel=0.005)
    expected = np.transpose(pyproj.Proj(result["STRIP_WKT"])(*outline.T))
    for found in handed_on(result["STRIP_WKT"], outline, "EPSG:4326", tmp_path):
        np.testing.assert_allclose(found, expected, rtol=0, atol=1e-6)
    assert expected.min() > 0


@pytest.mark.parametrize("projection", range(3))
def test_a_terrain_model_and_the_rms(projection, tmp_path):
    dem, report = terrain(tmp_path / "dem.tif", SLOPE), tmp_path / "report.html"
    result = run(
        "fitstrip", layer([BOX]), PROJECTION=projection, OBJECTIVE=1, DEM=dem, REPORT=str(report)
    )
    errors = ppm(result, LONGITUDE[IN_BOX], LATITUDE[IN_BOX], SLOPE[IN_BOX])
    # Between the cell centres the terrain is a little smoother than at them.
    assert result["RMS_PPM"] == pytest.approx(np.sqrt(np.mean(errors**2)), rel=0.02)
    assert abs(errors.mean()) < 0.13 * result["RMS_PPM"]
    for limit in (10, 20):
        share = 100 * np.mean(np.abs(errors) <= limit)
        assert result[f"WITHIN_{limit}_PPM"] == pytest.approx(share, abs=2)
    page = report.read_text(encoding="utf-8")
    assert "lies within 10 ppm" in page and "The error over the area" in page


def test_one_high_cell_inside_counts_but_none_outside_or_in_a_hole(tmp_path):
    heights = np.full(SLOPE.shape, 1000.0)
    heights[25, 17], heights[35, 30], heights[5, 5] = 1400, 3000, 3000
    holed = BOX[:-1] + ",(10.28 46.22,10.33 46.22,10.33 46.27,10.28 46.27,10.28 46.22))"
    result = run("fitstrip", layer([holed]), DEM=terrain(tmp_path / "dem.tif", heights))
    (peak,) = ppm(result, LONGITUDE[25, 17:18], LATITUDE[25, 17:18], 1400)
    assert result["MAX_PPM"] == pytest.approx(-peak, rel=0.01)
    assert 31 < result["MAX_PPM"] < 33


def test_a_terrain_model_across_the_antimeridian(tmp_path):
    heights = np.full(SLOPE.shape, 0.0)
    heights[25, 44] = 400
    area = "Polygon((179.8 46.1,180.2 46.1,180.2 46.4,179.8 46.4,179.8 46.1))"
    result = run("fitstrip", layer([area]), DEM=terrain(tmp_path / "dem.tif", heights, 179.7))
    (peak,) = ppm(result, np.array([-179.855]), LATITUDE[25, :1], 400)
    assert result["MAX_PPM"] == pytest.approx(-peak, rel=0.01) and not result.log.warnings


def test_what_the_terrain_model_lacks_is_reported(tmp_path):
    dem = terrain(tmp_path / "dem.tif", np.where(LONGITUDE < 10.2, -1, SLOPE))
    result = run("fitstrip", layer([BOX]), DEM=dem)
    assert result.warned("Up to 25% of INPUT") or result.warned("Up to 26% of INPUT")
    with pytest.raises(QgsProcessingException, match="No part of INPUT has a usable height"):
        run("fitstrip", layer(["Point(20 20)"]), DEM=dem)


def test_z_in_feet_above_the_geoid_counts_along_a_line():
    line = layer(["LineStringZ(10 46 3000,10 46.1 4000,10 46.2 3000)"])
    result = run("fitstrip", line, HEIGHT_FROM_Z=True, HEIGHT_UNIT=1, GEOID_HEIGHT=48)
    heights = np.array([3000, 4000]) * 0.3048 + 48
    errors = ppm(result, np.full(2, 10.0), np.array([46, 46.1]), heights)
    assert errors == pytest.approx([result["MAX_PPM"], -result["MAX_PPM"]], rel=0.02)


def test_an_old_call_keeps_its_figures_unless_it_asks_for_round_ones():
    area = layer(["Polygon((10.02 46,11.31 46,11.31 47,10.02 47,10.02 46))"])
    old, rounded = (run("fitstrip", area, HEIGHT=700, ROUND=value) for value in (None, True))
    # Release 1.0.0 gave these.
    assert (old["CENTRAL_MERIDIAN"], old["SCALE"]) == (10.665, 1.0000944)
    assert rounded["CENTRAL_MERIDIAN"] == pytest.approx(10 + 40 / 60, abs=1e-12)
    assert rounded["SCALE"] == round(rounded["SCALE"], 7)
    assert rounded["MAX_PPM"] < 1.01 * old["MAX_PPM"]


def test_an_area_round_the_pole_has_no_oblique_grid():
    cap = layer(["Polygon((-180 80,180 80,180 90,-180 90,-180 80))"])
    with pytest.raises(QgsProcessingException, match="Choose another PROJECTION"):
        run("fitstrip", cap, PROJECTION=2)
