"""Every tool on a DERIVEDPROJCRS: one that `sitegrid` makes, and one that is written by hand.

Expected values are pyproj's for the base grid, with the affine step applied here.
"""

from dataclasses import dataclass

import numpy as np
import pyproj
import pytest
from layers import crs, layer, points, run
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils, QgsVectorLayer
from rasters import centres, project_raster, raster
from sites import AROUND, control, reproject, site_grid

from widestrip.algorithms.provider import ALGORITHMS

DATUM, BASE = "EPSG:4283", pyproj.Proj("EPSG:28354")
GEODESICS = pyproj.Geod(ellps="GRS80")
PLACES = np.array([(139.49, -20.71), (139.50, -20.72), (139.485, -20.73)])
BY_HAND = """DERIVEDPROJCRS["Mine",BASEPROJCRS["GDA94 / MGA zone 54",BASEGEOGCRS["GDA94",
DATUM["Geocentric Datum of Australia 1994",ELLIPSOID["GRS 1980",6378137,298.257222101]]],
CONVERSION["Map Grid of Australia zone 54",METHOD["Transverse Mercator",ID["EPSG",9807]],
PARAMETER["Latitude of natural origin",0,ANGLEUNIT["degree",0.0174532925199433]],
PARAMETER["Longitude of natural origin",141,ANGLEUNIT["degree",0.0174532925199433]],
PARAMETER["Scale factor at natural origin",0.9996,SCALEUNIT["unity",1]],
PARAMETER["False easting",500000,LENGTHUNIT["metre",1]],
PARAMETER["False northing",10000000,LENGTHUNIT["metre",1]]]],
DERIVINGCONVERSION["Affine",METHOD["Affine parametric transformation",ID["EPSG",9624]],
PARAMETER["A0",{},LENGTHUNIT["metre",1],ID["EPSG",8623]],
PARAMETER["A1",{},SCALEUNIT["coefficient",1],ID["EPSG",8624]],
PARAMETER["A2",{},SCALEUNIT["coefficient",1],ID["EPSG",8625]],
PARAMETER["B0",{},LENGTHUNIT["metre",1],ID["EPSG",8639]],
PARAMETER["B1",{},SCALEUNIT["coefficient",1],ID["EPSG",8640]],
PARAMETER["B2",{},SCALEUNIT["coefficient",1],ID["EPSG",8641]]],
CS[Cartesian,2],AXIS["(E)",east,ORDER[1],LENGTHUNIT["metre",1]],
AXIS["(N)",north,ORDER[2],LENGTHUNIT["metre",1]]]"""


@dataclass
class Mine:
    """`matrix` has the rows A0 to A2 and B0 to B2, and `unit` is in metres."""

    matrix: np.ndarray
    unit: float
    text: str = ""

    def xy(self, places=PLACES):
        return np.column_stack([np.ones(len(places)), *BASE(*places.T)]) @ self.matrix.T

    def factors(self, place=PLACES[0]):
        (_, a1, a2), (_, b1, b2) = self.matrix
        step, base = complex(a1 + b2, b1 - a2) / 2, BASE.get_factors(*place)
        turn = np.angle(step, deg=True)
        return base.parallel_scale * abs(step) * self.unit, base.meridian_convergence + turn

    def points(self):
        return points(self.xy(), self.text)

    def line(self):
        return layer(["LineString({} {},{} {})".format(*self.xy()[:2].ravel())], self.text)

    def extent(self):
        (west, south), (east, north) = PLACES.min(axis=0) - 0.1, PLACES.max(axis=0) + 0.1
        return f"{west},{east},{south},{north} [{DATUM}]"


@pytest.fixture(scope="module", params=["fitted in feet", "by hand"])
def mine(request):
    if request.param == "by hand":
        # Question 353022 on GIS Stack Exchange. Its step misses a similarity by 0.2 ppm.
        rows = [(3099033.308, 0.88866511, -0.459520111), (-6949726.605, 0.459520299, 0.888664756)]
        return Mine(np.array(rows), 1.0, " ".join(BY_HAND.split()).format(*np.ravel(rows)))
    step = 1.0004 / 0.3048 * np.exp(1j * np.radians(125))
    shift = 5000 + 9000j - step * complex(*BASE(*PLACES[0]))
    rows = [(shift.real, step.real, -step.imag), (shift.imag, step.imag, step.real)]
    made = Mine(np.array(rows), 0.3048)
    grid = BASE(*PLACES[0]) + AROUND
    site = made.xy(np.transpose(BASE(*grid.T, inverse=True)))
    made.text = site_grid(control(grid, site, "EPSG:28354"), UNIT=1)["CRS_WKT"]
    return made


def close(expected, tolerance=1e-5):
    return pytest.approx(expected, abs=tolerance, rel=0)


def check_factors(result, mine):
    feature, (scale, convergence) = result.features[0], mine.factors()
    assert feature["scale"] == close(scale, 1e-9)
    assert feature["converg"] == close(convergence, 1e-7)


def test_project(mine):
    result = run("project", points(PLACES, DATUM), STRIP=mine.text)
    assert result.xy == close(mine.xy()) and not result.log.warnings
    assert reproject(result.output, DATUM).xy == close(PLACES, 1e-10)
    check_factors(result, mine)
    onward = run("project", mine.points(), STRIP="EPSG:28354")
    assert onward.xy == close(np.transpose(BASE(*PLACES.T))) and not onward.log.warnings


def test_projectdataset(mine, tmp_path):
    there, back = (str(tmp_path / name) for name in ("there.gpkg", "back.gpkg"))
    result = run("projectdataset", LAYERS=[points(PLACES, DATUM)], STRIP=mine.text, OUTPUT=there)
    assert result.xy == close(mine.xy()) and not result.log.warnings
    assert run("projectdataset", [there], TARGET_CRS=DATUM, OUTPUT=back).xy == close(PLACES, 1e-10)


def test_projectraster(mine, tmp_path):
    source = raster(
        tmp_path / "in.tif", centres(139.48, -20.7, 1e-4, 300, 300), 139.48, -20.7, 1e-4, DATUM
    )
    there = project_raster(source, tmp_path / "there.tif", STRIP=mine.text, RESAMPLING=1)
    rows, columns = there.shown.shape
    middle = np.s_[rows // 2, columns // 2 : columns // 2 + 3]
    places = there.values[(slice(None), *middle)].T
    assert np.transpose([there.x[middle], there.y[middle]]) == close(
        mine.xy(places), there.cell / 8
    )
    back = project_raster(there.path, tmp_path / "back.tif", TARGET_CRS=DATUM, RESAMPLING=1)
    assert np.nanmedian(np.hypot(*(back.values - [back.x, back.y]))) < 1e-4 / 8
    assert not there.result.log.warnings + back.result.log.warnings


def test_unproject(mine):
    result = run("unproject", mine.points(), ADD_FACTORS=True)
    assert result.xy == close(PLACES, 1e-10) and not result.log.warnings
    check_factors(result, mine)
    there = run(
        "unproject", points(np.transpose(BASE(*PLACES.T)), "EPSG:28354"), TARGET_CRS=mine.text
    )
    assert there.xy == close(mine.xy())


def test_addfactors(mine):
    check_factors(run("addfactors", mine.points()), mine)
    check_factors(run("addfactors", points(PLACES, DATUM), STRIP=mine.text), mine)


def test_livefields(mine, qgis_project):
    source = qgis_project.addMapLayer(mine.points())
    run("livefields", source.id())
    feature, (scale, convergence) = next(source.getFeatures()), mine.factors()
    assert feature["scale"] == close(scale, 1e-9)
    assert feature["converg"] == close(convergence, 1e-7)


def test_addzones(mine):
    feature = run("addzones", mine.points()).features[0]
    assert (feature["easting"], feature["northing"]) == close(BASE(*PLACES[0]))


def test_reduce(mine):
    (feature,) = run("reduce", mine.line()).features
    azimuth, _, length = GEODESICS.inv(*PLACES[:2].ravel())
    east, north = np.diff(mine.xy()[:2], axis=0)[0] * mine.unit
    assert (feature["ell_len"], feature["true_az"]) == close((length, azimuth % 360))
    assert feature["grid_len"] == close(np.hypot(east, north))
    assert feature["grid_brg"] == close(np.degrees(np.arctan2(east, north)) % 360)


def test_traverse(mine):
    azimuth, _, length = GEODESICS.inv(*PLACES[:2].ravel())
    legs = layer([None], None, "None", "b:double,d:double", [(azimuth, length)])
    result = run(
        "traverse",
        legs,
        BEARING_FIELD="b",
        DISTANCE_FIELD="d",
        CRS=mine.text,
        START="{},{}".format(*mine.xy()[0]),
        BEARING_TYPE=1,
        DISTANCE_TYPE=1,
        DISTANCE_UNIT=1,
    )
    assert result.xy[-1] == close(mine.xy()[1])


def test_exportpoints(mine, tmp_path):
    given = {"CRS": mine.text, "COLUMNS": "EN", "DECIMALS": 9, "OUTPUT": str(tmp_path / "a.csv")}
    path = run("exportpoints", points(PLACES, DATUM), **given)["OUTPUT"]
    assert np.loadtxt(path, delimiter=",") == close(mine.xy())


def test_convertfields(mine):
    def convert(values, **parameters):
        table = layer([None] * len(values), None, "None", "e:double,n:double", values.tolist())
        return run("convertfields", table, EAST_FIELD="e", NORTH_FIELD="n", **parameters)

    there = convert(PLACES, SOURCE_CRS=DATUM, STRIP=mine.text)
    assert [(f["easting"], f["northing"]) for f in there.features] == close(mine.xy())
    check_factors(there, mine)
    back = convert(mine.xy(), STRIP=mine.text, INVERSE=True)
    assert back.xy == close(PLACES, 1e-10) and not back.log.warnings
    onward = convert(mine.xy(), SOURCE_CRS=mine.text, STRIP="EPSG:28354")
    assert onward.xy == close(np.transpose(BASE(*PLACES.T))) and not onward.log.warnings


def test_groundgrid(mine):
    base = mine.xy()[0]
    result = run("groundgrid", CRS=mine.text, BASE_POINT="{},{}".format(*base), HEIGHT=0)
    assert result["COMBINED_FACTOR"] == close(mine.factors()[0], 1e-9)
    expected = base + (mine.xy() - base) / result["COMBINED_FACTOR"]
    assert reproject(points(PLACES, DATUM), result["CRS_WKT"]).xy == close(expected)


def test_sitegrid(mine):
    plant = mine.xy() @ [(0, 1), (-1, 0)] + 700
    result = site_grid(control(mine.xy(), plant, mine.text))
    assert (result["SCALE"], result["ROTATION"]) == close((1, 90), 1e-9)
    assert reproject(points(PLACES, DATUM), result["CRS_WKT"]).xy == close(plant)


def test_fitstrip(mine):
    found, expected = (run("fitstrip", each) for each in (mine.points(), points(PLACES, DATUM)))
    assert found["STRIP_WKT"] == expected["STRIP_WKT"]


def test_sphere(mine):
    sources = mine.points(), points(PLACES, DATUM)
    found, expected = (run("sphere", each, CENTRAL_MERIDIAN=141).xy for each in sources)
    assert found == close(expected, 1e-10)


def test_pseudoproject(mine):
    found = run("pseudoproject", mine.points(), CENTRAL_MERIDIAN=135, STANDARD_PARALLEL=-25).xy
    bonne = pyproj.Proj(proj="bonne", lon_0=135, lat_1=-25, ellps="GRS80")
    assert found == close(np.transpose(bonne(*PLACES.T)), 1e-3)


def test_comparemethods(mine):
    sources = points(mine.xy()[:1], mine.text), points(PLACES[:1], DATUM)
    found, expected = (run("comparemethods", each, CENTRAL_MERIDIAN=90) for each in sources)
    found, expected = (
        [value for row in each.features for value in row.attributes() if isinstance(value, float)]
        for each in (found, expected)
    )
    assert expected and found == pytest.approx(expected, rel=1e-6, abs=1e-6)


def test_adddistortion(mine):
    feature, (scale, convergence) = run("adddistortion", mine.points()).features[0], mine.factors()
    assert (feature["tissot_a"] + feature["tissot_b"]) / 2 == close(scale, 1e-8)
    assert feature["converg"] == close(convergence, 2e-5)


def test_graticule(mine):
    result = run("graticule", CRS=mine.text, EXTENT=mine.extent(), SPACING=0.1)
    degrees = reproject(result.output, DATUM)
    assert len(degrees.features) >= 4
    for feature in degrees.features:
        axis = int(feature["kind"] == "parallel")
        values = [(vertex.x(), vertex.y())[axis] for vertex in feature.geometry().vertices()]
        assert values == close([feature["degrees"]] * len(values), 1e-8)
    assert run("graticule", CRS=mine.text).features


def test_isolines(mine):
    result = run("isolines", CRS=mine.text, EXTENT=mine.extent(), MEASURE=2, SPACING=50)
    place = reproject(result.output, DATUM).xy[0]
    assert (mine.factors(place)[0] ** 2 - 1) * 1e6 == close(result.features[0]["value"], 0.02)


def test_indicatrices(mine):
    result = run("indicatrices", CRS=mine.text, EXTENT=mine.extent(), SPACING=0.1)
    middle = run("native:centroids", result.output).output
    scale, _ = mine.factors(reproject(middle, DATUM).xy[0])
    assert result.features[0]["area_scale"] == close(scale**2, 1e-7)


def test_no_tool_is_left_out():
    assert [each.ID for each in ALGORITHMS if f"test_{each.ID}" not in globals()] == []


def test_expression_functions(mine):
    def value(text, source):
        scopes = QgsExpressionContextUtils.globalProjectLayerScopes(source)
        context, expression = QgsExpressionContext(scopes), QgsExpression(text)
        context.setFeature(next(source.getFeatures()))
        found = expression.evaluate(context)
        assert not expression.evalErrorString()
        return found

    scale, convergence = mine.factors()
    azimuth, _, length = GEODESICS.inv(*PLACES[:2].ravel())
    assert value("strip_scale($geometry)", mine.points()) == close(scale, 1e-9)
    assert value("strip_convergence($geometry)", mine.points()) == close(convergence, 1e-7)
    assert value("y(strip_unproject($geometry))", mine.points()) == close(PLACES[0, 1], 1e-10)
    assert value("strip_true_azimuth($geometry)", mine.line()) == close(azimuth % 360)
    assert value("strip_ground_length($geometry, 0)", mine.line()) == close(length)


@pytest.mark.parametrize("tool", ["project", "addfactors"])
def test_a_shapefile_gets_the_nearest_oblique_mercator(tool, mine, tmp_path):
    source = points(PLACES, DATUM) if tool == "project" else mine.points()
    result = run(tool, source, STRIP=mine.text, OUTPUT=str(tmp_path / "site.shp"))
    (warning,) = result.log.warnings
    assert "oblique Mercator" in warning and "GeoPackage" in warning
    assert result.xy == close(mine.xy())
    stored = crs((tmp_path / "site.prj").read_text(encoding="utf-8"))
    for system in (stored, result.output.crs()):
        assert reproject(points(PLACES, DATUM), system).xy == close(mine.xy(), 1e-3 / mine.unit)


@pytest.mark.parametrize("suffix", ["gpkg", "fgb", "sqlite", "geojson"])
def test_other_formats_keep_the_crs_or_say_that_they_do_not(suffix, mine, tmp_path):
    path = tmp_path / f"site.{suffix}"
    result = run("project", points(PLACES, DATUM), STRIP=mine.text, OUTPUT=str(path))
    if suffix != "gpkg" and result.warned("Save as GeoPackage"):
        return
    assert not result.log.warnings
    assert reproject(QgsVectorLayer(str(path)), DATUM).xy == close(PLACES, 1e-10)
