"""The geometry of "Points from bearings and distances", against GeodePy, GeodSolve and `reduce`."""

import numpy as np
import pytest
from layers import crs, layer, run, vertices
from oracles import geodesic_direct
from osgeo import gdal
from pyproj import Transformer
from qgis.core import QgsProcessingException
from sites import MINE, reproject, site_grid

from widestrip.core import Ellipsoid

US_FOOT = 1200 / 3937
GRS80 = Ellipsoid(6378137.0, 298.257222101)
# Transverse Mercator; Lambert in metres and in feet; south-oriented; Krovak; Swiss; stereographic.
GRIDS = {
    "EPSG:7855": ((273741.2966, 5796489.7769), 1),
    "EPSG:2154": ((1_000_000, 6_300_000), 1),
    "EPSG:2229": ((6_500_000, 1_850_000), US_FOOT),
    "EPSG:2053": ((80_000, 2_900_000), 1),
    "EPSG:5513": ((1_100_000, 700_000), 1),
    "EPSG:2056": ((2_750_000, 1_150_000), 1),
    "EPSG:3031": ((300_000, -1_200_000), 1),
}


def traverse(rows, system, start, **parameters):
    """Rows of bearing, distance and perhaps height."""
    rows = [[*map(float, row), None][:3] for row in rows]
    table = layer([None] * len(rows), None, "None", "b:double,d:double,h:double", rows)
    place = f"{float(start[0])!r},{float(start[1])!r}"
    usual = {"BEARING_FIELD": "b", "DISTANCE_FIELD": "d", "LINES": "memory:", "ZERO": 0}
    return run("traverse", table, CRS=system, **{"START": place, **usual, **parameters})


def column(result, name):
    return np.array([feature[name] for feature in result.features], float)


def misses(reduced, rows, bearing_type, distance_type, unit=1):
    """Metres between the legs that were given and those that `reduce` finds."""
    bearing = column(reduced, ("grid_brg", "true_az")[bearing_type])
    length = column(reduced, ("grid_len", "ell_len", "ground_len")[distance_type])
    given = rows[:, 1] * unit * np.exp(1j * np.radians(rows[:, 0]))
    return np.abs(length * np.exp(1j * np.radians(bearing)) - given)


@pytest.mark.parametrize(("distance_type", "distance"), [(0, 54992.279), (1, 54972.271)])
def test_flinders_peak_to_buninyong_as_geodepy_gives_it(distance_type, distance):
    start = GRIDS["EPSG:7855"][0]
    result = traverse([(305.28921811, distance)], "EPSG:7855", start, DISTANCE_TYPE=distance_type)
    # The published distances are rounded to the millimetre.
    assert result.xy[0] == pytest.approx((228854.0513, 5828259.0384), abs=5e-4, rel=0)
    (point,) = result.features
    assert (point["easting"], point["northing"]) == tuple(result.xy[0])
    assert point["grid_dist"] == pytest.approx(54992.279, abs=1e-3)
    assert point["ell_dist"] == pytest.approx(54972.271, abs=1e-3)
    assert result.output.crs() == crs("EPSG:7855")
    assert result.log.warnings == []


@pytest.mark.parametrize("distance_type", [0, 1, 2])
@pytest.mark.parametrize("bearing_type", [0, 1])
@pytest.mark.parametrize("system", GRIDS)
def test_traverse_and_reduce_invert_each_other(system, bearing_type, distance_type):
    (start, unit), random = GRIDS[system], np.random.default_rng(4)
    rows = random.uniform((0, -1, -50), (360, 4.8, 3000), (25, 3))
    rows[:, 1] = 10 ** rows[:, 1]
    heights = {"HEIGHT": "field:h", "HEIGHT_UNIT": 2, "GEOID_HEIGHT": -31.5}
    options = {"BEARING_TYPE": bearing_type, "DISTANCE_TYPE": distance_type, **heights}
    result = traverse(rows, system, start, **options)
    reduced = run("reduce", result["LINES"], OWN_GRID=True, **heights)
    assert misses(reduced, rows, bearing_type, distance_type, unit).max() < 1e-6
    for ours, theirs in (("grid_dist", "grid_len"), ("grnd_dist", "ground_len")):
        assert column(result, ours) * unit == pytest.approx(column(reduced, theirs), abs=1e-6)
    assert column(result, "arc_chord") == pytest.approx(column(reduced, "arc_chord"), abs=1e-5)

    # And back: what `reduce` wrote gives the same points.
    again = run(
        "traverse",
        reduced.output,
        BEARING_FIELD=("grid_brg", "true_az")[bearing_type],
        DISTANCE_FIELD=("grid_len", "ell_len", "ground_len")[distance_type],
        CRS=system,
        START=f"{start[0]},{start[1]}",
        DISTANCE_UNIT=1,
        **options,
    )
    assert np.abs(again.xy - result.xy).max() * unit < 1e-5


@pytest.mark.parametrize(
    ("system", "place", "longest"),
    [
        ("EPSG:2154", (7, 44), 3e5),
        ("EPSG:25832", (11, 50), 2e6),
        ("EPSG:3832", (179.9, -17), 1e5),
        ("EPSG:3031", (40, -89.9), 2e4),
    ],
)
@pytest.mark.parametrize("radial", [0, 1])
def test_true_azimuths_follow_the_geodesics_of_geodsolve(system, place, longest, radial):
    ellipsoid = (
        GRS80 if system in ("EPSG:2154", "EPSG:25832") else Ellipsoid(6378137, 298.257223563)
    )
    project = Transformer.from_crs(crs(system).geographicCrsAuthId(), system, always_xy=True)
    rows = np.random.default_rng(5).uniform((0, 0), (360, longest), (8, 2))
    places = [place]
    for azimuth, length in rows:
        end = geodesic_direct(ellipsoid, *places[0 if radial else -1], azimuth, length)
        places.append((end[0][0], end[1][0]))
    start, *expected = np.transpose(project.transform(*np.transpose(places)))
    result = traverse(rows, system, start, BEARING_TYPE=1, DISTANCE_TYPE=1, MODE=radial)
    assert np.abs(result.xy - expected).max() < 1e-5
    lines = np.array([vertices(f.geometry())[:, :2] for f in result.layer("LINES").getFeatures()])
    assert np.array_equal(lines[:, 1], result.xy)
    assert np.array_equal(lines[:, 0], [start] * 8 if radial else [start, *result.xy[:-1]])


def test_thousands_of_legs_stay_in_order_and_gather_no_error():
    # Due north along one meridian, the legs add up to one geodesic.
    project = Transformer.from_crs(4258, 25832, always_xy=True)
    rows, start = [(0, 100)] * 3000, project.transform(12, 48)
    result = traverse(rows, "EPSG:25832", start, BEARING_TYPE=1, DISTANCE_TYPE=1)
    longitude, latitude, _ = geodesic_direct(GRS80, 12, 48, 0, 100.0 * np.arange(1, 3001))
    assert np.abs(result.xy.T - project.transform(longitude, latitude)).max() < 1e-5
    assert column(result, "leg").tolist() == list(range(1, 3001))


@pytest.fixture
def terrain(tmp_path):
    """Hills of 2 km, 10 km square, in UTM zone 32."""
    path = str(tmp_path / "terrain.tif")
    raster = gdal.GetDriverByName("GTiff").Create(path, 50, 50, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((700_000, 200, 0, 5_210_000, 0, -200))
    raster.SetProjection(crs("EPSG:25832").toWkt())
    cells = np.random.default_rng(6).uniform(0, 2000, 2500).astype("f4")
    raster.GetRasterBand(1).WriteRaster(0, 0, 50, 50, cells.tobytes())
    return path


def test_ground_distances_over_a_terrain_model_and_a_geoid(terrain):
    # The first leg runs along the raster's edge, which its azimuth as a grid bearing would cross.
    rows = np.array([(1.5, 8000), (250, 3000), (170, 2345.678)])
    heights = {"DEM": terrain, "GEOID": "/usr/share/proj/egm96_15.gtx"}
    options = {"BEARING_TYPE": 1, "DISTANCE_TYPE": 2, **heights}
    result = traverse(rows, "EPSG:25832", (709_990, 5_201_000), **options)
    assert misses(run("reduce", result["LINES"], **heights), rows, 1, 2).max() < 1e-6
    assert (column(result, "elev_fact") < 0.9999).all()
    with pytest.raises(QgsProcessingException, match="Feature 2: The leg has no height"):
        traverse([(0, 100), (90, 100)], "EPSG:25832", (709_990, 5_201_000), **options)


def test_a_ground_distance_shrinks_by_ngs_combined_factor():
    # NGS OPUS gives 0.99953095 at this point; the leg is centred on it.
    start = (913395.438 - 50, 427323.497)
    result = traverse([(90, 100)], "EPSG:6427", start, DISTANCE_TYPE=2, HEIGHT=2608.189)
    assert (result.xy[0, 0] - start[0]) / 100 == pytest.approx(0.99953095, abs=1e-8)


def test_a_height_beside_grid_distances_moves_nothing_and_says_so():
    result = traverse([(90, 100)], "EPSG:25832", (500_000, 5_400_000), HEIGHT=2000)
    assert result.xy.tolist() == [[500_100, 5_400_000]]
    assert any("set DISTANCE_TYPE" in line for line in result.log.infos)


def test_a_rotated_site_grid_gives_the_places_that_its_parent_gives():
    # QGIS's "Reproject layer" leads from one grid to the other.
    site, rows = crs(site_grid()["CRS_WKT"]), [(10, 900), (130, 2500), (275, 1200)]
    options = {"BEARING_TYPE": 1, "DISTANCE_TYPE": 2, "HEIGHT": 700}
    parent = traverse(rows, "EPSG:28350", MINE[0, 2:], **options)
    start = "{},{} [EPSG:28350]".format(*MINE[0, 2:])
    local = traverse(rows, site, (0, 0), **options, START=start)
    assert np.abs(local.xy - reproject(parent.output, site).xy).max() < 1e-5
    assert local.output.crs() == site
    assert local.log.warnings == []


def test_the_compass_rule_shares_the_misclosure_by_length():
    rows, start = [(0, 100), (90, 300), (180, 100.04), (270, 299.97)], (500_000, 5_400_000)
    drawn = traverse(rows, "EPSG:25832", start, CLOSED=True)
    numbers = [drawn[f"MISCLOSURE{part}"] for part in ("", "_X", "_Y", "_RATIO")]
    assert numbers == pytest.approx([0.05, 0.03, -0.04, 800.01 / 0.05], rel=1e-9)
    assert any("1:16,000" in line for line in drawn.log.infos)
    assert drawn.xy[-1] - start == pytest.approx((0.03, -0.04), abs=1e-9)

    adjusted = traverse(rows, "EPSG:25832", start, END="500000,5400000", ADJUST=True)
    corrections = np.outer([100, 400, 500.04, 800.01], [-0.03, 0.04]) / 800.01
    assert adjusted.xy - drawn.xy == pytest.approx(corrections, abs=1e-9)
    assert column(adjusted, "corr_y") == pytest.approx(corrections[:, 1], abs=1e-12)
    assert tuple(adjusted.xy[-1]) == start
    assert adjusted["MISCLOSURE"] == drawn["MISCLOSURE"]
    reduced = run("reduce", adjusted["LINES"])
    assert column(adjusted, "grid_brg") == pytest.approx(column(reduced, "grid_brg"), abs=1e-8)
    assert drawn.log.warnings == adjusted.log.warnings == []


def test_an_exact_loop_has_no_ratio_and_a_blunder_a_warning():
    rows, start = [(30, 100), (150, 100), (270, 100)], (6_500_000, 1_850_000)
    exact = traverse(rows, "EPSG:2229", start, CLOSED=True)
    assert (exact["LENGTH"], exact["MISCLOSURE"]) == pytest.approx((300, 0), abs=1e-9)
    assert exact["MISCLOSURE_RATIO"] is None
    assert any("set CLOSED" in line for line in traverse(rows, "EPSG:2229", start).log.infos)
    blunder = traverse([*rows[:2], (270, 110)], "EPSG:2229", start, CLOSED=True)
    assert blunder["MISCLOSURE_X"] == pytest.approx(-10)
    assert blunder.warned("1:31 points to a blunder")


@pytest.mark.parametrize(
    ("system", "names"),
    [("EPSG:2053", ("westing", "southing")), ("EPSG:5513", ("southing", "westing"))],
)
def test_directions_from_south_on_a_south_oriented_grid(system, names):
    # There, southing = distance · cos and westing = distance · sin.
    start, step = GRIDS[system][0], {"westing": 50, "southing": 50 * 3**0.5}
    result = traverse([(30, 100)], system, start, ZERO=1)
    (point,) = result.features
    assert result.xy[0] - start == pytest.approx([step[name] for name in names])
    assert [point[name] for name in names] == result.xy[0].tolist()
    assert result.log.warnings == []
    unsaid = traverse([(210, 100)], system, start, ZERO=None)
    assert unsaid.xy == pytest.approx(result.xy)
    assert unsaid.warned("Set ZERO")


def test_a_leg_without_length_stays_on_its_station():
    options = {"BEARING_TYPE": 1, "DISTANCE_TYPE": 2, "HEIGHT": 10}
    result = traverse([(10, 0), (20, 5), (30, 0)], "EPSG:2154", (7e5, 66e5), **options)
    assert result.xy[0].tolist() == [7e5, 66e5]
    assert result.xy[1].tolist() == result.xy[2].tolist()
    assert [bool(point["grid_brg"]) for point in result.features] == [False, True, False]
    assert result.log.warnings == []
