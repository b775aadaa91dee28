"""Every kind of transverse Mercator CRS, and datum shifts. PROJ, through QGIS, is the oracle."""

import numpy as np
import pytest
from epsg_grids import compare_with_qgis, transverse_mercator_codes
from layers import cases, crs, layer, points, run, world
from oracles import exact_forward
from qgis.core import QgsDatumTransform, QgsProcessingContext, QgsProcessingException, QgsProject

from widestrip.core import Ellipsoid, Strip

WGS84 = Ellipsoid(6378137.0, 298.257223563)


def by_qgis(source, target, **parameters):
    return run("native:reprojectlayer", source, TARGET_CRS=target, **parameters).xy


@pytest.mark.parametrize("case", cases("grids.csv"), ids=lambda case: case["kind"])
def test_national_grids_both_ways(case):
    """Coordinates by PROJ 9.1, rounded to 0.01 mm; factors by GeographicLib 2.1."""
    place, grid = (case["longitude"], case["latitude"]), (case["qgis_x"], case["qgis_y"])
    out = run("project", points([place], case["geographic_crs"]), STRIP=case["strip"])
    assert out.output.crs().authid() == case["strip"]
    assert np.abs(out.xy[0] - grid).max() < 1e-5
    back = run("unproject", points([grid], case["strip"]), ADD_FACTORS=True)
    assert back.output.crs().authid() == case["geographic_crs"]
    assert np.abs(back.xy[0] - place).max() < 1e-9
    for result in (out, back):
        assert result.features[0]["scale"] == pytest.approx(case["scale"], abs=1e-12)
        assert result.features[0]["converg"] == pytest.approx(case["convergence"], abs=1e-9)
    assert not out.log.warnings
    assert back.log.warnings == back.warned("count from Ferro")
    assert len(back.log.warnings) == ("Ferro" in case["kind"])


def test_a_seeded_sample_of_epsg_grids():
    """`scripts/check_epsg` runs them all."""
    codes = np.random.default_rng(7).choice(transverse_mercator_codes(), 100, replace=False)
    errors = {code: compare_with_qgis(code) for code in [*codes, "EPSG:29371"]}
    assert {code: error for code, error in errors.items() if not max(error) < 1e-5} == {}


ESRI = (
    'WKT:PROJCS["Zone",GEOGCS["GCS_Pulkovo_1942",DATUM["D_Pulkovo_1942",'
    'SPHEROID["Krasovsky_1940",6378245.0,298.3]],PRIMEM["Greenwich",0.0],'
    'UNIT["Degree",0.0174532925199433]],PROJECTION["Gauss_Kruger"],'
    'PARAMETER["False_Easting",1234.0],PARAMETER["False_Northing",56.0],'
    'PARAMETER["Central_Meridian",11.0],PARAMETER["Scale_Factor",1.0],'
    'PARAMETER["Latitude_Of_Origin",3.0],UNIT["Foot_US",0.3048006096012192]]'
)
TMERC = "PROJ:+proj=tmerc +lon_0=11 +x_0=1000 +y_0=-70 "
BOUND = TMERC + "+ellps=bessel +towgs84=600,70,420,0.2,0.05,-2.5,6.7"
KINDS = {
    "ESRI": ESRI,
    "bound": BOUND,
    "compound": "EPSG:5555",
    "sphere": TMERC + "+R=6371000",
    "kilometres": TMERC + "+ellps=GRS80 +units=km",
    "Paris": TMERC + "+ellps=clrk80ign +pm=paris",
    "west and south": "PROJ:+proj=tmerc +lon_0=11 +ellps=GRS80 +axis=wsu",
    "south and west": TMERC + "+ellps=GRS80 +axis=swu",
    "north and west": TMERC + "+ellps=GRS80 +axis=nwu",
    "south and east": TMERC + "+ellps=GRS80 +axis=seu",
    "UTM string": "PROJ:+proj=utm +zone=32 +south +ellps=intl",
    "Mars": "IAU_2015:49961",
    "Mars, planetocentric": "IAU_2015:49962",
    "Moon": "IAU_2015:30160",
}


@pytest.mark.parametrize("changed", [{}, {"SCALE": 0.9991}], ids=["as is", "changed"])
@pytest.mark.parametrize("kind", KINDS)
def test_odd_strips_agree_with_qgis_both_ways(kind, changed):
    system = crs(KINDS[kind])
    geographic = run("unproject", points([(0, 0)], system)).output.crs()
    assert "+proj=longlat" in geographic.toProj()
    source = points([(12.5, 48.25)], geographic)
    out = run("project", source, STRIP=system, **changed)
    assert out.xy == pytest.approx(by_qgis(source, out.output.crs()), abs=1e-6, rel=0)
    assert run("unproject", out.output).xy[0] == pytest.approx([12.5, 48.25], abs=1e-11)
    assert not out.warned("ballpark")


def test_a_south_orientated_grid_adds_its_offsets_to_westing_and_southing():
    """As EPSG's method 9808 defines it; PROJ refuses such offsets."""
    plain = crs("EPSG:2053").toWkt()
    moved = plain.replace('easting",0', 'easting",1000').replace(',AUTHORITY["EPSG","2053"]', "")
    source = points([(28.2, -25.7)], "EPSG:4148")
    out = run("project", source, STRIP=crs(f"WKT:{moved}"))
    assert out.xy[0] - by_qgis(source, "EPSG:2053")[0] == pytest.approx([1000, 0], abs=1e-6)


def test_a_bound_crs_brings_its_shift_and_hands_it_on():
    source = points([(20_000, 5_400_000)], BOUND)
    expected = by_qgis(source, "EPSG:32632")
    out = run("project", source, STRIP="EPSG:32632")
    assert out.xy == pytest.approx(expected, abs=1e-5, rel=0)
    assert not out.log.warnings
    moved = run("project", source, CENTRAL_MERIDIAN=13)
    assert by_qgis(moved.output, "EPSG:32632") == pytest.approx(expected, abs=1e-5, rel=0)


@pytest.mark.parametrize(
    ("system", "place"),
    [
        ("EPSG:4807", (1.5, 52)),
        ("EPSG:3035", (4.4e6, 3e6)),
        ("EPSG:4979", (10, 50)),
        ("IAU_2015:49901", (10, 20)),
    ],
    ids=["grads from Paris", "another projection", "three axes", "west on Mars"],
)
def test_other_inputs(system, place):
    source = points([place], system)
    out = run("project", source, CENTRAL_MERIDIAN=5)
    assert out.xy == pytest.approx(by_qgis(source, out.output.crs()), abs=1e-5, rel=0)
    assert not out.log.warnings
    back = run("unproject", out.output, TARGET_CRS=system)
    assert back.xy == pytest.approx(by_qgis(out.output, system), rel=1e-12)


def test_longitudes_past_180():
    out = run("project", points([(190, 10), (-170, 10), (550, 10)]), CENTRAL_MERIDIAN=180)
    exact = exact_forward(Strip(WGS84), 10, 10)
    assert np.abs(out.xy - [exact.easting[0], exact.northing[0]]).max() < 1e-7


def test_the_meridian_stays_put_when_the_datum_counts_from_elsewhere():
    source = points([(11, 47)], "EPSG:4312")
    moved = run("project", source, STRIP="EPSG:31281", DATUM="EPSG:4312")
    assert moved.xy == pytest.approx(by_qgis(source, "EPSG:31281"), abs=1e-6, rel=0)


def with_operation(source, target, pipeline):
    project = QgsProject()
    chosen = project.transformContext()
    chosen.addCoordinateOperation(crs(source), crs(target), pipeline)
    context = QgsProcessingContext()
    context.setTransformContext(chosen)
    return context


def helmert(source, target):
    operations = QgsDatumTransform.operations(crs(source), crs(target))
    return next(o.proj for o in operations if "DHDN to ETRS89 (5)" in o.name)


@pytest.mark.parametrize(
    "pair", [("EPSG:31467", "EPSG:25832"), ("EPSG:4314", "EPSG:4258"), ("EPSG:25832", "EPSG:31467")]
)
def test_the_projects_operation_is_used(pair):
    source = points([(3_500_000, 5_900_000)], "EPSG:31467")
    expected = by_qgis(source, "EPSG:25832", OPERATION=helmert("EPSG:31467", "EPSG:25832"))
    assert np.abs(expected - by_qgis(source, "EPSG:25832")).max() > 0.01
    pipeline = helmert(*pair)
    out = run("project", source, with_operation(*pair, pipeline), STRIP="EPSG:25832")
    assert out.xy == pytest.approx(expected, abs=1e-5, rel=0)
    context = with_operation(*pair, pipeline)
    custom = run("project", source, context, STRIP="EPSG:25832", FALSE_EASTING=0)
    assert np.add(custom.xy, [500_000, 0]) == pytest.approx(expected, abs=1e-5, rel=0)


@pytest.mark.parametrize(
    ("place", "system", "strip"),
    [
        ((-2388.8, 5340177.5), "EPSG:31283", "EPSG:32633"),
        ((16.3, 48.2), "EPSG:4326", "EPSG:31283"),
        ((39, 55), "EPSG:4326", "EPSG:28407"),
        ((10, 50), "PROJ:+proj=longlat +ellps=WGS84 +nadgrids=@null", "EPSG:32632"),
        ((1e5, 5e6), "PROJ:+proj=tmerc +lon_0=9 +R_A +datum=WGS84", "EPSG:32632"),
    ],
)
def test_the_default_shift_is_that_of_reproject_layer(place, system, strip):
    source = points([place], system)
    out = run("project", source, STRIP=strip)
    assert out.xy == pytest.approx(by_qgis(source, strip), abs=1e-5, rel=0)


def test_beyond_the_default_grid_the_shift_is_ballpark_and_says_so():
    places = [(9, 50), (2, 47), (20, 52)]
    out = run("project", points(places), STRIP="EPSG:31467")
    expected = np.concatenate([by_qgis(points([place]), "EPSG:31467") for place in places])
    assert out.xy == pytest.approx(expected, abs=1e-5, rel=0)
    assert len(out.warned("ballpark")) == 1


def test_a_ballpark_shift_is_announced_once():
    unrelated = run("project", points([(10, 50)] * 600, "EPSG:4314"), DATUM="EPSG:4214")
    assert len(unrelated.warned("ballpark")) == 1
    assert run("project", points([(100, 20)], "EPSG:4230"), DATUM="EPSG:4326").warned("ballpark")
    assert not run("project", points([(10, 50)], "EPSG:4314"), DATUM="EPSG:4258").log.warnings
    assert not run("project", points([(-110, 40)], "EPSG:4269"), DATUM="EPSG:4326").log.warnings


def test_a_missing_grid_is_an_error():
    pipeline = (
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=hgridshift "
        "+grids=absent.tif +step +proj=unitconvert +xy_in=rad +xy_out=deg"
    )
    context = with_operation("EPSG:4314", "EPSG:4258", pipeline)
    with pytest.raises(QgsProcessingException, match=r"grid absent\.tif.*Install it"):
        run("project", points([(10, 50)], "EPSG:4314"), context, STRIP="EPSG:25832")
    bound = points([(10, 50)], "PROJ:+proj=longlat +ellps=bessel +nadgrids=absent.gsb")
    with pytest.raises(QgsProcessingException, match=r"grid absent\.gsb"):
        run("project", bound, STRIP="EPSG:32632")


def test_a_nameless_sphere_that_qgis_takes_for_the_moon():
    out = run("project", points([(0, 45)], "PROJ:+proj=longlat +R=1737400"), CENTRAL_MERIDIAN=0)
    assert out.xy[0] == pytest.approx([0, 1737400 * np.pi / 4], abs=1e-8)


def test_another_planet_is_refused():
    with pytest.raises(QgsProcessingException, match="no way from the datum"):
        run("project", points([(10, 50)], "IAU_2015:49900"), STRIP="EPSG:32632")


def meridian_of(result):
    return float(result.log.infos[0].split("central meridian ")[1].split("°")[0])


@pytest.mark.parametrize(
    ("geometries", "system", "expected"),
    [
        (["Point (10 50)", None, "Point (14 50)"], "EPSG:4326", 12),
        (["Point (0 -90)", "Point (160 -80)", "Point (170 -78)"], "EPSG:4326", 165),
        (["Point (177 -17)", "Point (-179 -17)"], "EPSG:4326", 179),
        (["Point (179 -17)", "Point (185 -17)"], "EPSG:4326", -178),
        (["LineString (-170 10, 150 10)"], "EPSG:4326", -10),
        (["LineString (-180 10, 180 10)"], "EPSG:4326", 0),
        (["LineString (100000 1000000, 900000 1000000)"], "EPSG:32660", 177),
    ],
)
def test_the_automatic_meridian(geometries, system, expected):
    assert meridian_of(run("project", layer(geometries, system))) == pytest.approx(expected)


@pytest.mark.parametrize("name", ["Fiji", "Russia"])
def test_the_automatic_meridian_of_countries_on_the_antimeridian(name):
    countries = world()
    countries.setSubsetString(f"NAME = '{name}'")
    geometry = next(countries.getFeatures()).geometry()
    east = np.array([vertex.x() for vertex in geometry.vertices()]) % 360
    middle = (east.min() + east.max()) / 2
    assert meridian_of(run("project", countries)) % 360 == pytest.approx(middle, abs=1e-6)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "fgb"])
@pytest.mark.parametrize(
    ("system", "parameters"),
    [
        ("EPSG:4326", {"CENTRAL_MERIDIAN": 13 + 1 / 3, "ORIGIN_LATITUDE": 7, "SCALE": 0.99912}),
        ("EPSG:4314", {"CENTRAL_MERIDIAN": 11, "FALSE_EASTING": 11.5e6}),
        ("EPSG:4805", {"CENTRAL_MERIDIAN": 30}),
        ("EPSG:4269", {"STRIP": "EPSG:2222", "CENTRAL_MERIDIAN": 11}),
        ("EPSG:4148", {"STRIP": "EPSG:2053", "CENTRAL_MERIDIAN": 11.5}),
        ("PROJ:+proj=longlat +a=6376723.661 +rf=302.78", {"CENTRAL_MERIDIAN": 11}),
    ],
)
def test_the_crs_survives_the_file(system, parameters, suffix, tmp_path):
    path = str(tmp_path / f"out.{suffix}")
    out = run("project", points([(25, 48)], system), OUTPUT=path, **parameters)
    back = run("unproject", path, TARGET_CRS=crs(system))
    assert back.xy[0] == pytest.approx([25, 48], abs=1e-11)
    assert out.log.warnings == back.log.warnings == []


def test_geojson_warns_only_of_a_custom_strip(tmp_path):
    source = points([(10, 50)])
    custom = run("project", source, CENTRAL_MERIDIAN=11, OUTPUT=str(tmp_path / "a.geojson"))
    assert custom.warned("cannot hold this CRS")
    coded = run("project", source, STRIP="EPSG:32632", OUTPUT=str(tmp_path / "b.geojson"))
    assert not coded.log.warnings


def test_far_data_are_announced_with_the_error_of_qgis_s_display():
    out = run("project", points([(77, 1), (10, 1)]), CENTRAL_MERIDIAN=0)
    error = np.hypot(*(by_qgis(out.output, "EPSG:4326")[0] - (77, 1))) * 111_300
    (warning,) = out.warned("on-the-fly")
    assert float(warning.split("up to ")[1].split(" m")[0]) == pytest.approx(error, rel=0.1)
    assert run("project", points([(88, 1)]), CENTRAL_MERIDIAN=0).warned("cannot show at all")
    assert not run("project", points([(55, 1), (120, 60)]), CENTRAL_MERIDIAN=0).log.warnings
