"""Heights from each source, in each unit, above the ellipsoid or the geoid."""

import numpy as np
import pyproj
import pytest
from layers import layer, points, run
from osgeo import gdal
from qgis.core import NULL, QgsApplication, QgsProcessingException, QgsProperty, QgsRasterLayer
from qgis.PyQt import sip
from rasters import egm96, raster

A, E2 = 6378137.0, 0.00669438002290
UTM = "EPSG:25832"
X, Y = 500e3, 5500e3


def radius(latitude):
    """√(MN) of GRS 80."""
    return A * np.sqrt(1 - E2) / (1 - E2 * np.sin(np.radians(latitude)) ** 2)


def heights_used(result):
    """The ellipsoidal height behind each elevation factor; NaN for NULL."""
    to_degrees = pyproj.Transformer.from_crs(result.output.crs().authid(), 4326, always_xy=True)
    middles = [geometry.centroid().asPoint() for geometry in result.geometries]
    latitude = np.array([to_degrees.transform(*middle)[1] for middle in middles])
    factors = [np.nan if f["elev_fact"] == NULL else f["elev_fact"] for f in result.features]
    return radius(latitude) * (1 / np.array(factors) - 1)


def mean_height(feature):
    """The height behind a ground length or area near X, Y."""
    if "ell_len" in feature.fields().names():
        return radius(49.657) * (feature["ground_len"] / feature["ell_len"] - 1)
    return radius(49.657) * ((feature["grnd_area"] / feature["ell_area"]) ** 0.5 - 1)


def shape(kind, *rings):
    texts = (",".join(f"{X + x} {Y + y} {' '.join(map(str, z))}" for x, y, *z in r) for r in rings)
    text = ",".join(f"({text})" for text in texts)
    return f"{kind}{text}" if kind.startswith("Line") else f"{kind}({text})"


def square(low, high):
    return [(low, low), (high, low), (high, high), (low, high), (low, low)]


@pytest.mark.parametrize(("unit", "metres"), [(0, 1), (1, 0.3048), (2, 1200 / 3937)])
def test_every_source_is_read_in_the_unit_and_the_geoid_in_metres(unit, metres, tmp_path):
    source = layer(
        [f"PointZ({X} {Y} 5000)"], UTM, fields="h:double,t:string", rows=[[5000, "5000"]]
    )
    for given in (
        {"HEIGHT": 5000},
        {"HEIGHT": QgsProperty.fromField("h")},
        {"HEIGHT": QgsProperty.fromField("t")},
        {"HEIGHT": QgsProperty.fromExpression("h / 2 + 2500")},
        {"HEIGHT_FROM_Z": True},
        {"DEM": raster(tmp_path / "dem.tif", [[500] * 2] * 2, X - 9, Y + 9, 10, scale=10)},
    ):
        result = run("addfactors", source, HEIGHT_UNIT=unit, GEOID_HEIGHT=-30, **given)
        assert heights_used(result) == pytest.approx([5000 * metres - 30], abs=1e-5), given
        assert not result.log.warnings


def test_the_geoid_is_interpolated_as_proj_does():
    places = np.random.default_rng(2).uniform([-180, -89], [180, 89], (200, 2))
    places[:4] = (179.9, 10), (-179.95, -30), (180, 45), (10.25, 50.25)
    to_ellipsoid = pyproj.Transformer.from_pipeline(
        f"+proj=vgridshift +grids={egm96()} +multiplier=1"
    )
    expected = to_ellipsoid.transform(*places.T, np.full(200, 100.0))[2]
    result = run("addfactors", points(places), CENTRAL_MERIDIAN=0, HEIGHT=100, GEOID=egm96())
    assert np.ptp(expected) > 100 and result.log.warnings == result.warned("any survey")
    assert heights_used(result) == pytest.approx(expected, abs=1e-5)


def test_a_terrain_model_in_another_crs_and_over_many_tiles(tmp_path):
    longitude, latitude = np.meshgrid(
        8.5 + np.arange(0.5, 600) / 600, 50 - np.arange(0.5, 600) / 600
    )
    dem = raster(tmp_path / "d.tif", 100 * longitude - 7 * latitude, 8.5, 50, 1 / 600, "EPSG:4258")
    places = np.random.default_rng(3).uniform([8.51, 49.01], [9.49, 49.99], (50, 2))
    source = points(np.transpose(pyproj.Proj(UTM)(*places.T)), UTM)
    result = run("addfactors", source, DEM=dem)
    assert heights_used(result) == pytest.approx(places @ [100, -7], abs=1e-5)


@pytest.mark.parametrize(("name", "more"), [("DEM", {}), ("GEOID", {"HEIGHT": 0})])
def test_outside_a_raster_and_on_no_data_the_factors_are_null_and_counted(name, more, tmp_path):
    path = raster(tmp_path / "r.tif", [[40, 40, -1]] * 2, X, Y + 20, 10, no_data=-1)
    source = points([(X + x, Y + 10) for x in (1, 19, 25, 31, -1)], UTM)
    result = run("addfactors", source, **{name: path}, **more)
    assert heights_used(result) == pytest.approx([40, 40, *[np.nan] * 3], abs=1e-5, nan_ok=True)
    assert [f["comb_fact"] == NULL for f in result.features] == [False] * 2 + [True] * 3
    assert all(f["scale"] > 0.999 for f in result.features)
    (warning,) = result.log.warnings
    assert "3 feature(s)" in warning and f"outside {name}" in warning


def test_along_a_line_z_counts_segment_by_segment():
    # 900 m at a mean of 50, and 100 m at a mean of 1100.
    line = shape("LineStringZ", [(0, 0, 0), (0, 900, 100), (0, 1000, 2100)])
    source = layer([line], UTM)
    (feature,) = run("reduce", source, HEIGHT_FROM_Z=True).features
    assert mean_height(feature) == pytest.approx(0.9 * 50 + 0.1 * 1100, abs=1e-3)
    at_middle = heights_used(run("addfactors", source, HEIGHT_FROM_Z=True))
    assert at_middle == pytest.approx([100 * 500 / 900], abs=1e-5)


@pytest.mark.parametrize("mark", [-9999, -32768, -3.4e38])
@pytest.mark.parametrize(("name", "field"), [("reduce", "ground_len"), ("addfactors", "comb_fact")])
def test_a_mark_of_no_data_is_no_height(mark, name, field):
    line = shape("LineStringZ", [(0, 0, 100), (0, 900, mark)])
    source = layer([line], UTM, fields="h:double", rows=[[mark]])
    for given in ({"HEIGHT_FROM_Z": True}, {"HEIGHT": QgsProperty.fromField("h")}):
        result = run(name, source, **given)
        assert result.features[0][field] == NULL and result.warned("1 feature(s)")


def test_a_polygon_takes_the_mean_z_of_its_rings():
    ring = [(0, 0, 100), (300, 0, 100), (300, 100, 500), (0, 100, 900), (0, 0, 100)]
    (feature,) = run("reduce", layer([shape("PolygonZ", ring)], UTM), HEIGHT_FROM_Z=True).features
    assert mean_height(feature) == pytest.approx((3 * 100 + 300 + 3 * 700 + 500) / 8, abs=1e-3)


def test_a_hill_between_the_vertices_counts(tmp_path):
    values = np.zeros((100, 100))
    values[25:75, 25:75] = 800
    dem = raster(tmp_path / "hill.tif", values, X, Y + 1000, 10)
    lines = [shape("LineString", [(0, 500), (end, 500)]) for end in (1000, 1100)]
    result = run("reduce", layer(lines, UTM), DEM=dem)
    across, beyond = result.features
    assert mean_height(across) == pytest.approx(400, abs=0.01)
    assert beyond["ground_len"] == NULL and beyond["ell_len"] > 0 and result.warned("1 feature(s)")
    (area,) = run("reduce", layer([shape("Polygon", square(0, 1000))], UTM), DEM=dem).features
    assert mean_height(area) == pytest.approx(200, abs=0.01)


def test_no_data_in_a_hole_does_no_harm(tmp_path):
    values = np.full((100, 100), 300.0)
    values[40:60, 40:60] = -9999
    dem = raster(tmp_path / "lake.tif", values, X, Y + 1000, 10)
    source = layer([shape("Polygon", square(0, 1000), square(390, 610))], UTM)
    assert mean_height(run("reduce", source, DEM=dem).features[0]) == pytest.approx(300, abs=0.01)


@pytest.mark.parametrize("system", ["EPSG:2232", "EPSG:2222"], ids=["US feet", "feet"])
def test_a_grid_in_feet_asks_for_the_unit(system):
    source = points([(3e6, 1.5e6) if system == "EPSG:2232" else (7e5, 5e5)], system)
    assert run("addfactors", source, OWN_GRID=True, HEIGHT=5000).warned("HEIGHT_UNIT")
    for parameters in ({}, {"HEIGHT": 1500, "HEIGHT_UNIT": 0}):
        assert not run("addfactors", source, OWN_GRID=True, **parameters).log.warnings


def test_a_z_that_its_crs_describes_otherwise_is_warned_of():
    # UTM zone 32 with DHHN92 heights, and degrees with NGVD29 heights in US survey feet.
    levelled = layer([f"PointZ({X} {Y} 300)"], "EPSG:5555")
    assert run("addfactors", levelled, HEIGHT_FROM_Z=True).warned("GEOID")
    assert not run("addfactors", levelled, HEIGHT_FROM_Z=True, GEOID_HEIGHT=48).log.warnings
    feet = layer(["PointZ(-105 39 5000)"], "EPSG:7406")
    assert run("addfactors", feet, HEIGHT_FROM_Z=True, GEOID_HEIGHT=-16).warned("HEIGHT_UNIT")


def test_a_geoid_that_cannot_apply_is_warned_of():
    assert run("addfactors", points([(9, 50)]), GEOID_HEIGHT=47).warned("no height")
    bessel = points([(3500e3, Y)], "EPSG:31467")
    assert run("addfactors", bessel, HEIGHT=100, GEOID=egm96()).warned("Bessel")
    # The Greek datum has the ellipsoid of WGS 84 to 0.1 mm, but 320 m from the earth's centre.
    greek = points([(476e3, 4205e3)], "EPSG:2100")
    assert len(run("addfactors", greek, HEIGHT=100, GEOID=egm96()).warned("GGRS87")) == 1
    fiji = points([(2130e3, 4020e3)], "EPSG:3460")
    assert not run("addfactors", fiji, HEIGHT=100, GEOID=egm96()).log.warnings


def test_a_source_that_states_another_unit_is_warned_of(tmp_path):
    dem = raster(tmp_path / "dem.tif", [[5000]], X - 5, Y + 5, 10)
    dataset = gdal.Open(dem, gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType("US survey foot")
    del dataset
    compound = raster(tmp_path / "compound.tif", [[5000]], X - 5, Y + 5, 10, f"{UTM}+6360")
    source = points([(X, Y)], UTM, fields="elev_ft:double", rows=[[5000]])
    for given in ({"DEM": dem}, {"DEM": compound}, {"HEIGHT": "field:elev_ft"}):
        (warning,) = run("addfactors", source, GEOID_HEIGHT=48, **given).log.warnings
        assert "read in 'm'. Set HEIGHT_UNIT" in warning
        assert not run("addfactors", source, GEOID_HEIGHT=48, HEIGHT_UNIT=1, **given).log.warnings
    metres = layer([f"PointZ({X} {Y} 300)"], "EPSG:5555")
    assert run("addfactors", metres, HEIGHT_FROM_Z=True, HEIGHT_UNIT=1).warned("in 'metre'")


def test_a_depth_and_a_picture_are_warned_of(tmp_path):
    # ETRS89 with depths below the lowest astronomical tide.
    sounding = layer(["PointZ(4 53 300)"], "EPSG:9289")
    assert run("addfactors", sounding, HEIGHT_FROM_Z=True).warned("Z is a depth")
    advised = run("addfactors", sounding, HEIGHT="expression:-z($geometry)")
    assert advised.features[0]["elev_fact"] == pytest.approx(1 + 300 / radius(53), abs=1e-8)
    grey, picture = raster(tmp_path / "g.tif", [[99]], X - 5, Y + 5, 10), str(tmp_path / "rgb.tif")
    gdal.Translate(picture, grey, bandList=[1, 1, 1], outputType=gdal.GDT_Byte)
    assert run("addfactors", points([(X, Y)], UTM), DEM=picture).warned("picture")


@pytest.mark.parametrize("name", ["addfactors", "reduce"])
def test_a_height_that_no_ground_has_is_warned_of(name):
    for height, count in ((8849, 0), (-10_900, 0), (32_767, 1), (-99_999, 1)):
        source = layer([shape("LineStringZ", [(0, 0, height), (0, 9, height)])] * 2, UTM)
        for given in ({"HEIGHT": height}, {"HEIGHT_FROM_Z": True}):
            assert len(run(name, source, **given).warned(f"{height} m was used")) == count
    olympus = layer(["LineString(-134 18,-134 19)"], "PROJ:+proj=longlat +a=3396190 +rf=169.8944")
    assert not run(name, olympus, HEIGHT=21_000).warned("was used")


def test_lowland_given_as_the_geoid_is_warned_of(tmp_path):
    source, terrain = points([(X, Y)], UTM), raster(tmp_path / "t.tif", [[400]], X - 5, Y + 5, 10)
    for name, value in (("GEOID_HEIGHT", 400), ("GEOID", terrain)):
        assert run("addfactors", source, HEIGHT=47, **{name: value}).warned(f"{name} reaches 400 m")
    assert not run("addfactors", source, HEIGHT=47, GEOID_HEIGHT=-106).log.warnings


def test_the_log_says_how_heights_are_read():
    def said(**given):
        return " ".join(run("addfactors", points([(9, 50)]), HEIGHT=500, **given).log.infos)

    assert "Height: 500 m. It counts from the ellipsoid." in said()
    assert "Height: 500 ft above the geoid (47 m)." in said(HEIGHT_UNIT=1, GEOID_HEIGHT=47)


def with_typed_heights(name, texts, **parameters):
    rows = [[text, f"{X:.0f}", f"{Y:.0f}", "0", "2"] for text in texts]
    fields = ",".join(f"{field}:string" for field in "hxybd")
    own = {
        "addfactors": {},
        "convertfields": {"EAST_FIELD": "x", "NORTH_FIELD": "y", "INVERSE": True, "STRIP": UTM},
        "traverse": {"BEARING_FIELD": "b", "DISTANCE_FIELD": "d", "CRS": UTM, "START": f"{X},{Y}"},
    }[name]
    source = points([(X, Y)] * len(rows), UTM, fields=fields, rows=rows)
    return run(name, source, **{"HEIGHT": "field:h", **own, **parameters})


@pytest.mark.parametrize("height", ["field:h", "expression:trim(h)"])
@pytest.mark.parametrize("name", ["addfactors", "convertfields", "traverse"])
def test_all_tools_read_typed_heights_alike(name, height):
    texts = ["512,3", " 512.3 m", "1 250,5", "−3,5", "", "4101 ft", "high"]
    result = with_typed_heights(name, texts, HEIGHT=height)
    expected = [512.3, 512.3, 1250.5, -3.5, *[np.nan] * 3]
    assert heights_used(result) == pytest.approx(expected, abs=1e-4, nan_ok=True)
    (warning,) = result.log.warnings
    assert "3 feature(s)" in warning and "'4101 ft' is in another unit" in warning


def test_a_layer_does_not_guess_what_a_comma_before_three_digits_means():
    result = with_typed_heights("addfactors", ["512.300", "512,300"])
    assert heights_used(result) == pytest.approx([512.3, np.nan], abs=1e-4, nan_ok=True)
    assert result.warned("'512,300' may have decimals or thousands")


@pytest.mark.parametrize("name", ["convertfields", "traverse"])
def test_a_list_settles_the_decimal_mark_of_its_heights_or_asks(name):
    assert heights_used(with_typed_heights(name, ["1.250", "512,3"])) == pytest.approx(
        [1250, 512.3]
    )
    if name == "traverse":
        assert heights_used(with_typed_heights(name, ["312.450"])) == pytest.approx([312.45])
        with pytest.raises(QgsProcessingException, match=r"Feature 1: .*'1,250'.*DECIMAL_MARK"):
            with_typed_heights(name, ["1,250"], DISTANCE_TYPE=2)
    stated = with_typed_heights(name, ["1,250"], DECIMAL_MARK=2)
    assert heights_used(stated) == pytest.approx([1.25], abs=1e-5)


def test_bad_heights_are_refused(tmp_path):
    no_crs = raster(tmp_path / "r.tif", [[1]], 0, 0, 1, system=None)
    terrain = raster(tmp_path / "t.tif", [[1900]], 8, 51, 2, "EPSG:4326")
    for parameters, message in [
        ({"HEIGHT": 1, "DEM": egm96()}, "HEIGHT, DEM exclude"),
        ({"HEIGHT": 1, "GEOID_HEIGHT": 1, "GEOID": egm96()}, "GEOID_HEIGHT, GEOID exclude"),
        ({"HEIGHT_FROM_Z": True}, "has no Z"),
        ({"HEIGHT": 1, "GEOID_HEIGHT": 2500}, "goes into HEIGHT"),
        ({"HEIGHT": 1, "GEOID": terrain}, "goes into DEM"),
        ({"DEM": no_crs}, "has no CRS"),
        ({"DEM": str(tmp_path / "absent.tif")}, "DEM"),
    ]:
        with pytest.raises(QgsProcessingException, match=message):
            run("addfactors", points([(9, 50)]), **parameters)


@pytest.mark.parametrize("name", ["project", "unproject"])
def test_the_tools_that_convert_take_the_same_heights(name):
    source = layer([f"PointZ({X + 1e5} {Y} 3000)"], UTM)
    heights = {"HEIGHT_FROM_Z": True, "HEIGHT_UNIT": 1, "GEOID": egm96(), "STRIP": UTM}
    (found,) = run(name, source, ADD_FACTORS=True, **heights).features
    (expected,) = run("addfactors", source, **heights).features
    assert found["comb_fact"] == pytest.approx(expected["comb_fact"], abs=1e-14)


@pytest.mark.parametrize("name", ["addfactors", "reduce"])
def test_a_dialog_picks_no_raster_and_takes_the_grids_unit(
    name, qgis_project, qgis_iface, monkeypatch
):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)
    line = layer(["LineString(3100000 1600000,3100600 1600800)"], "EPSG:2232")
    qgis_project.addMapLayers([line, QgsRasterLayer(egm96(), "geoid")])
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"widestrip:{name}")
    dialog = AlgorithmDialog(algorithm, parent=qgis_iface.mainWindow())
    values = {**dialog.createProcessingParameters(), "HEIGHT": 5000, "OUTPUT": "memory:"}
    sip.delete(dialog)
    assert not values["DEM"] and not values["GEOID"] and values["OWN_GRID"]
    assert any(
        text.startswith("Height: 5000 ftUS.") for text in run(name, line, **values).log.infos
    )
