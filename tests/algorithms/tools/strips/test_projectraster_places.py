"""Where `projectraster` puts cells, by GeographicLib, pyproj and gdalwarp's exact mode.

The inputs hold their own position, as a vector from the earth's centre. That is smooth at the
antimeridian and the poles, so a kernel gives the position at which it was applied.
"""

import numpy as np
import pyproj
import pytest
from layers import points, run
from oracles import exact_forward, exact_inverse
from osgeo import gdal
from rasters import Grid, centres, project_raster, raster

from widestrip.algorithms.pipeline.rasters import warp
from widestrip.core import Ellipsoid, Strip

STRIP = Strip(Ellipsoid(6378137, 298.257223563), 15)
NEAREST, BILINEAR, CUBIC, AVERAGE, MODE = range(5)
CELL = 0.5


def vectors(longitude, latitude):
    lam, phi = np.radians([longitude, latitude])
    return np.array([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])


def degrees_off(values, longitude, latitude):
    direction = values / np.linalg.norm(values, axis=0)
    return np.degrees(np.linalg.norm(direction - vectors(longitude, latitude), axis=0))


def globe(path, west=-180.0, north=90.0, columns=720, rows=360, cell=CELL):
    places = vectors(*centres(west, north, cell, columns, rows))
    return raster(path, places, west, north, cell, "EPSG:4326")


@pytest.fixture(scope="module")
def world(tmp_path_factory):
    return globe(tmp_path_factory.mktemp("world") / "world.tif")


@pytest.fixture(scope="module")
def truth(world, tmp_path_factory):
    """Longitude and latitude of the world map's cells, and which of them lie on the map."""
    path = tmp_path_factory.mktemp("map") / "map.tif"
    grid = project_raster(world, path, CENTRAL_MERIDIAN=15, RESOLUTION=110_000)
    places = exact_inverse(STRIP, grid.x, grid.y)
    again = exact_forward(STRIP, places.longitude, places.latitude)
    on_map = np.hypot(again.easting - places.easting, again.northing - places.northing) < 1
    return [each.reshape(grid.x.shape) for each in (places.longitude, places.latitude, on_map)]


@pytest.mark.parametrize("kernel", range(5))
def test_the_world_map_is_filled_and_every_cell_is_in_its_place(world, truth, kernel, tmp_path):
    longitude, latitude, on_map = truth
    grid = project_raster(
        world, tmp_path / "map.tif", CENTRAL_MERIDIAN=15, RESOLUTION=110_000, RESAMPLING=kernel
    )
    assert grid.x.max() > 25.85e6 and grid.y.max() > 19.9e6 and (grid.shown == on_map).all()
    off = degrees_off(grid.values, longitude, latitude)[on_map] / CELL
    # The nearest cell's centre is up to 0.71 cells away. The mode takes the first under a new cell,
    # which is two wide, and an average the same on the map's edge.
    assert off.max() < {NEAREST: 0.71 + 1 / 8, AVERAGE: 0.71 + 1 / 8, MODE: 2.2}.get(kernel, 0.4)
    if kernel in (BILINEAR, CUBIC):
        # Within the last rows, a kernel has cells on one side of the pole only.
        assert off[abs(latitude[on_map]) < 89].max() < 1 / 8


def test_the_nearest_cell_is_the_one_under_the_centre(truth, tmp_path):
    longitude, latitude, on_map = truth
    source = raster(
        tmp_path / "in.tif", centres(0, 0, 1, 720, 360), -180, 90, CELL, system="EPSG:4326"
    )
    grid = project_raster(source, tmp_path / "map.tif", CENTRAL_MERIDIAN=15, RESOLUTION=110_000)
    across = (grid.values[0] - (longitude + 180) / CELL + 360) % 720 - 360
    down = -grid.values[1] - (90 - latitude) / CELL
    assert np.abs([across, down])[:, on_map].max() < 0.5 + 1 / 8


@pytest.mark.parametrize("kernel", range(5))
def test_the_way_back_has_no_seam_at_the_cut(world, kernel, tmp_path):
    there = project_raster(world, tmp_path / "map.tif", CENTRAL_MERIDIAN=15, RESAMPLING=BILINEAR)
    assert there.cell == pytest.approx(111_000 * CELL, rel=0.01)
    back = project_raster(
        there.path, tmp_path / "back.tif", TARGET_CRS="EPSG:4326", RESOLUTION=0.3, RESAMPLING=kernel
    )
    assert (back.left, back.top, back.shown.shape) == (-180, 90, (600, 1200)) and back.shown.all()
    off = degrees_off(back.values, back.x, back.y) / CELL
    assert off.max() < 1.5
    if kernel in (BILINEAR, CUBIC):
        assert off[(abs(back.y) > 1) & (abs(back.y) < 88)].max() < 1 / 8


def test_the_way_back_finds_the_cells_that_geographiclib_names(world, tmp_path):
    there = project_raster(world, tmp_path / "map.tif", CENTRAL_MERIDIAN=15, RESOLUTION=100_000)
    system = there.result["STRIP_WKT"]
    source = raster(tmp_path / "xy.tif", [there.x, there.y], there.left, there.top, 1e5, system)
    back = project_raster(source, tmp_path / "back.tif", TARGET_CRS="EPSG:4326")
    assert (back.left, back.top) == pytest.approx((-180, 90)) and back.shown.all()
    exact = exact_forward(STRIP, back.x, back.y)
    off = back.values.reshape(2, -1) - [exact.easting, exact.northing]
    assert np.abs(off).max() / 1e5 < 0.5 + 1 / 8


@pytest.mark.parametrize("kernel", [NEAREST, CUBIC, AVERAGE])
def test_the_result_does_not_depend_on_how_it_is_split(world, kernel, tmp_path, monkeypatch):
    given = {"CENTRAL_MERIDIAN": 100, "RESOLUTION": 200_000, "RESAMPLING": kernel}
    whole = project_raster(world, tmp_path / "whole.tif", **given)
    monkeypatch.setattr(warp, "_WINDOW_BYTES", 200_000)
    split = project_raster(world, tmp_path / "split.tif", **given)
    np.testing.assert_allclose(split.values, whole.values, atol=1e-9)


@pytest.mark.parametrize(
    "box",
    [
        pytest.param((0.0, 90, 720, 360), id="from 0 to 360"),
        pytest.param((-180.25, 90.25, 721, 361), id="nodes on both edges"),
        pytest.param((160.0, 10, 80, 60), id="past 180"),
        pytest.param((-180.0, -60, 720, 60), id="polar cap"),
        pytest.param((60.0, 30, 160, 120), id="across the cut"),
    ],
)
def test_any_part_of_the_world_arrives_whole(box, truth, tmp_path):
    west, north, columns, rows = box
    grid = project_raster(
        globe(tmp_path / "in.tif", *box),
        tmp_path / "out.tif",
        CENTRAL_MERIDIAN=15,
        RESOLUTION=110_000,
        RESAMPLING=BILINEAR,
    )
    longitude, latitude, on_map = truth
    inside = ((longitude - west) % 360 < columns * CELL) & on_map
    inside &= (latitude < north) & (latitude > north - rows * CELL)
    assert grid.shown.sum() == pytest.approx(inside.sum(), rel=1e-3)
    places = exact_inverse(STRIP, grid.x[grid.shown][::7], grid.y[grid.shown][::7])
    assert degrees_off(grid.values[:, grid.shown][:, ::7], *places[:2]).max() < 1.2 * CELL


def test_the_default_strip_runs_through_the_middle_also_across_180(tmp_path):
    grid = project_raster(globe(tmp_path / "in.tif", 170.0, 0, 60, 40), tmp_path / "out.tif")
    assert pyproj.CRS(grid.result["STRIP_WKT"]).to_cf()["longitude_of_central_meridian"] == -175


@pytest.mark.parametrize(
    "system",
    [
        "+proj=moll +lon_0=150 +datum=WGS84",
        "+proj=ortho +lat_0=50 +lon_0=170 +datum=WGS84",
        "+proj=igh +datum=WGS84",
        "+proj=bonne +lat_1=45 +lon_0=20 +datum=WGS84",
        "+proj=laea +lat_0=90 +datum=WGS84",
        "+proj=eqc +lon_0=30 +datum=WGS84",
    ],
)
def test_other_maps_there_and_back(world, system, tmp_path):
    target = f"PROJ:{system}"
    there = project_raster(
        world, tmp_path / "map.tif", TARGET_CRS=target, RESOLUTION=60_000, RESAMPLING=BILINEAR
    )
    places = pyproj.Proj(system)(there.x[there.shown], there.y[there.shown], inverse=True)
    assert degrees_off(there.values[:, there.shown], *places)[abs(places[1]) < 88].max() < CELL / 8
    back = project_raster(there.path, tmp_path / "back.tif", TARGET_CRS="EPSG:4326", RESOLUTION=1)
    visible = np.isfinite(pyproj.Proj(system)(back.x, back.y)[0])
    assert not (back.shown & ~visible).any() and back.shown[visible].mean() > 0.999
    assert np.quantile(degrees_off(back.values, back.x, back.y)[back.shown], 0.9) < 2


@pytest.mark.parametrize("projection", range(3))
def test_our_own_projections_agree_with_the_vector_tools(world, projection, tmp_path):
    places = np.array([(10.2, 50.3), (-100.4, 20.1), (140.7, 70.6), (179.2, 5.4)])
    drawn = run("pseudoproject", points(places), PROJECTION=projection)
    there = project_raster(world, tmp_path / "map.tif", TARGET_CRS=drawn.output.crs())
    column, row = ((drawn.xy - [there.left, there.top]) / [there.cell, -there.cell]).astype(int).T
    assert degrees_off(there.values[:, row, column], *places.T).max() < 3 * CELL
    back = project_raster(
        there.path, tmp_path / "back.tif", TARGET_CRS="EPSG:4326", RESOLUTION=0.25
    )
    north = back.y > 1
    assert back.shown[north].all() and degrees_off(back.values, back.x, back.y)[north].max() < 2
    assert not back.result.log.warnings and len(back.shown) == (360 if projection == 2 else 720)


def test_a_map_without_end_is_cut_off_with_a_warning(world, tmp_path):
    grid = project_raster(world, tmp_path / "out.tif", TARGET_CRS="EPSG:3857")
    _, top = pyproj.Proj("EPSG:3857")(0, np.degrees(np.arccos(1 / 25)))
    assert grid.top == pytest.approx(top, abs=2 * grid.cell) and grid.shown.all()
    assert len(grid.result.log.warnings) == len(grid.result.warned("has no end")) == 1


def test_a_sheet_across_180_is_told_how_to_stay_small(tmp_path):
    source = raster(tmp_path / "in.tif", np.ones((20, 30)), 8e5, 8.1e6, 1000, "EPSG:32760")
    wide = project_raster(source, tmp_path / "wide.tif", TARGET_CRS="EPSG:4326")
    assert wide.result.warned("from about 179.8")
    extent = "179.8,180.2,-17.4,-17.1 [EPSG:4326]"
    small = project_raster(source, tmp_path / "small.tif", TARGET_CRS="EPSG:4326", EXTENT=extent)
    assert small.shown.sum() == pytest.approx(600, rel=0.06) and not small.result.log.warnings


def test_what_lies_off_the_map_is_named(world, tmp_path):
    grid = project_raster(world, tmp_path / "out.tif", TARGET_CRS="PROJ:+proj=ortho +datum=WGS84")
    assert grid.result.warned("About 50% of the raster is left out")


@pytest.mark.parametrize("kernel", range(5))
def test_within_a_zone_it_agrees_with_gdalwarp(kernel, tmp_path):
    noise = np.random.default_rng(1).integers(1, 200, (700, 600))
    noise[300:340, 200:260] = 0
    source = raster(tmp_path / "in.tif", noise, 3_720_000, 5_500_000, 10, "EPSG:31467", no_data=0)
    ours = project_raster(
        source, tmp_path / "out.tif", STRIP="EPSG:25833", OPERATION="EPSG:1776", RESAMPLING=kernel
    )
    assert ours.cell == 10 and not (ours.left % 10 or ours.top % 10)
    group = pyproj.transformer.TransformerGroup("EPSG:31467", "EPSG:25833")
    (shift,) = (each for each in group.transformers if "DHDN to ETRS89 (2)" in each.description)
    rows, columns = ours.shown.shape
    gdal.Warp(
        str(tmp_path / "gdal.tif"),
        source,
        dstSRS="EPSG:25833",
        coordinateOperation=shift.to_proj4(),
        outputBounds=(ours.left, ours.top - 10 * rows, ours.left + 10 * columns, ours.top),
        xRes=10,
        yRes=10,
        errorThreshold=0,
        resampleAlg=warp.KERNELS[kernel].name,
        warpOptions=["XSCALE=1", "YSCALE=1"],
    )
    theirs = Grid(tmp_path / "gdal.tif")
    both = ours.shown & theirs.shown
    # To cover a cell, GDAL also fills one whose centre is off the input.
    assert not (ours.shown & ~theirs.shown).any()
    assert both.sum() / theirs.shown.sum() > (0.99 if kernel in (AVERAGE, MODE) else 0.9999)
    assert np.mean(abs(ours.values - theirs.values)[0, both] < 0.1) > 0.9999


def test_control_points_place_a_scan(tmp_path):
    path = raster(tmp_path / "plain.tif", centres(0, 0, 1, 200, 100), 0, 0, 1)

    def place(column, row):
        return 500_000 + 8 * column + 6 * row, 5_500_000 + 6 * column - 8 * row

    control = [gdal.GCP(*place(*at), 0, *at) for at in ((0, 0), (200, 0), (0, 100), (200, 100))]
    gdal.Translate(str(tmp_path / "scan.tif"), path, GCPs=control, outputSRS="EPSG:25832")
    grid = project_raster(str(tmp_path / "scan.tif"), tmp_path / "out.tif", STRIP="EPSG:25832")
    x, y = place(grid.values[0], -grid.values[1])
    assert grid.shown.sum() == pytest.approx(20_000, rel=0.01)
    assert np.nanmax(np.hypot(x - grid.x, y - grid.y)) < 7.1
