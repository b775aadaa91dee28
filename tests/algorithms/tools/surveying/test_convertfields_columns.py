"""What the columns of a list mean: their order, angle formats, zones and grids.

Expected coordinates come from pyproj, and on a site grid from "Reproject layer".
"""

import numpy as np
import pytest
from layers import points, run, vertices
from pyproj import Proj, Transformer
from qgis.core import QgsProcessingException
from sites import MINE, reproject, site_grid


@pytest.fixture
def convert(tmp_path):
    def convert_text(text, **parameters):
        path = tmp_path / "list.txt"
        path.write_text(text, encoding="utf-8")
        return run("convertfields", str(path), **{"FAILED": "memory:", **parameters})

    return convert_text


def moved(source, target, *place):
    return Transformer.from_crs(source, target, always_xy=True).transform(*place)


def check(result, expected, tolerance=1e-6):
    assert result.xy == pytest.approx(np.array(expected), abs=tolerance)


def reasons(result):
    return [feature["reason"] for feature in result.layer("FAILED").getFeatures()]


UTM = {"STRIP": "EPSG:32632"}
PLACE = moved(4326, 32632, 10.5, 51.25)


@pytest.mark.parametrize(
    "header",
    [
        "lat;lon",
        "Breite;LÄNGE",
        " Latitude (deg) ; Long.",
        "decimalLatitude;decimalLongitude",
        "GPS Lat;lon_WGS84",
        "#lat;lon",
    ],
)
def test_clear_headers_of_angles(convert, header):
    check(convert(f"{header}\n51,25;10,5", **UTM), [PLACE])


@pytest.mark.parametrize(
    "header",
    [
        "northing,easting",
        "Hochwert [m],Rechtswert [m]",
        "Grid Northing (m),X/Easting",
        "UTM_N,UTM_E",
        "HW,RW",
    ],
)
def test_the_source_crs_picks_among_clear_headers(convert, header):
    text = f"lon,lat,{header}\n1,2,5400000,500000"
    check(convert(text, SOURCE_CRS="EPSG:32632"), [(500_000, 5_400_000)])


@pytest.mark.parametrize(
    ("header", "parameters", "message"),
    [
        ("X,Y", {}, "X and Y are not enough.*'X', 'Y'"),
        ("Easting RMS,Northing RMS", {}, "not clear which columns hold the coordinates. Set"),
        ("a,b", {"COLUMNS": "NEN"}, "COLUMNS is 'NEN'"),
        ("a,b", {"COLUMNS": "NEE"}, "E in place 3"),
        ("a,b,c", {"COLUMNS": "NNE", "SOURCE_CRS": "EPSG:32632"}, "COLUMNS repeats N or E"),
        ("a,b", {"COLUMNS": "PXY"}, "COLUMNS is 'PXY'"),
        ("a,b", {"COLUMNS": "PNE"}, "E in place 3"),
        ("a,b", {"COLUMNS": "NE", "EAST_FIELD": "a"}, "by COLUMNS it would be 'b'"),
    ],
)
def test_unclear_columns_are_refused(convert, header, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        convert(f"{header}\n10.5,51.25", **parameters)


def test_letters_against_the_header_are_warned_of(convert):
    assert convert("lon,lat\n10.5,51.25", COLUMNS="NE").warned("against their names")


@pytest.mark.parametrize(
    "parameters",
    [{"COLUMNS": "p,n,e,z,d"}, {"COLUMNS": "-NE", "Z_FIELD": "field_4"}],
    ids=["letter", "field"],
)
def test_points_with_z(convert, parameters):
    result = convert("1;51,25;10,5;312,45;a\n2;51,25;10,5;;b", **parameters, **UTM)
    first, second = (vertices(geometry)[0, :3] for geometry in result.geometries)
    assert first == pytest.approx([*PLACE, 312.45], abs=1e-6) and np.isnan(second[2])
    assert result.warned("1 point(s) have no usable Z, so theirs is NaN. Line 2")


@pytest.mark.parametrize(
    ("form", "text"),
    [
        (1, "lon,lat\n-10.3015,51.15"),
        (1, "lon;lat\n10,3015 W;51°15'"),
        (2, "lon,lat\n01030.25W,5115.000N"),
        (2, "lat,a,lon,b\n5115.000,N,01030.2500,W"),
    ],
)
def test_angle_formats(convert, form, text):
    expected = moved(4326, 32629, -(10 + 30 / 60 + 15 / 3600), 51.25)
    check(convert(text, ANGLE_FORMAT=form, STRIP="EPSG:32629"), [expected])


@pytest.mark.parametrize(
    ("text", "letters"),
    [
        ("lat,lat_min,lat_sec,lon,lon_min,lon_sec\n51,15,00.0,-0,30,36", ""),
        ("Lat Deg;Min;Sec;NS;Lon Deg;Min;Sec;EW\n51;15;0;N;0;30;36,0;W", ""),
        ("Breite;Minuten;Länge;Minuten\n51;15;-0;30,6", ""),
        ("101 51 15 00.0 -0 30 36.0 312.5", "PNNNEEE"),
        ("A,0,30.6,W,51,15,N", "PEE-NN"),
    ],
)
def test_degrees_minutes_and_seconds_in_columns_of_their_own(convert, text, letters):
    result = convert(text, COLUMNS=letters, STRIP="EPSG:32630")
    check(result, [moved(4326, 32630, -0.51, 51.25)])
    assert result.log.warnings == []


def test_seconds_do_not_move_up_to_missing_minutes(convert):
    result = convert("51,15,0,10,30,0\n51,,15,10,30,0", COLUMNS="NNNEEE", **UTM)
    assert ["'51 ? 15' is no angle" in reason for reason in reasons(result)] == [True]


def test_the_least_latitude_is_no_minutes(convert):
    result = convert("lat,lat_min,lon,lon_min\n51.25,51,10.5,10", **UTM)
    check(result, [PLACE])
    assert result.log.warnings == []


@pytest.mark.parametrize(
    ("text", "parameters", "expected"),
    [
        ("Latitude,,,Longitude,,\n51,15,0,10,30,0", {}, "as in PNNNEEE"),
        ("CP 1 51.25 10.5 EP\nCP 2 51.5 10.5 EP", {"COLUMNS": "PNED"}, "names such as CP 1"),
        ("CP 1 51.25 10.5 EP\nCP 2 51.5 10.5 EP", {"COLUMNS": "P-NED"}, None),
        ("lat,lon,NS,EW\n51.25,10.5,N,W", {}, "'EW' seems to say west or south"),
        ("lat,lon,NS,EW\n51.25,-10.5,N,W", {}, None),
        ("lat,lon,aspect\n51.25,10.5,W\n51.5,10.5,S", {}, None),
        ("lat,lon,count\n51,10,30", {}, None),
        ("Longitude (W),lat\n10.5,51.25", {}, "says west or south"),
        ("Longitude (W),lat\n-10.5,51.25", {}, None),
        ("lon E/W,lat (d m s)\n10.5,51 15 00", {"COLUMNS": "EN"}, None),
        ("lon [gon],lat\n10.5,51.25", {}, "another unit"),
        ("East (m),North\n3000000,1500000", {"SOURCE_CRS": "EPSG:2232"}, "another unit"),
        ("East (ft),North (usft)\n3000000,1500000", {"SOURCE_CRS": "EPSG:2232"}, None),
        ("East (ft),North (usft)\n700000,900000", {"SOURCE_CRS": "EPSG:2222"}, "another unit"),
        ("101,5400000,500000", {"SOURCE_CRS": "EPSG:32632", "COLUMNS": "NE"}, "far outside"),
        ("101,5400000", {"SOURCE_CRS": "EPSG:32632", "COLUMNS": "NE", "ONE_ZONE": True}, None),
    ],
)
def test_numbers_that_are_not_what_they_are_read_as(convert, text, parameters, expected):
    # Angles get a strip, which they must ask for.
    warnings = convert(text, OWN_GRID="SOURCE_CRS" in parameters, **parameters).log.warnings
    assert [expected in warning for warning in warnings] == ([True] if expected else [])


def test_angles_in_another_format_fail_with_the_remedy(convert):
    assert "ANGLE_FORMAT" in reasons(convert("lon,lat\n10.75,51.25", ANGLE_FORMAT=1))[0]
    assert "ANGLE_FORMAT" in reasons(convert("lon,lat\n00030.5,0015.5"))[0]


@pytest.mark.parametrize(
    ("count", "last", "warns"), [(30, "", True), (30, "10.7,51.1", False), (3, "", False)]
)
def test_a_long_list_that_could_be_packed(convert, count, last, warns):
    rows = [f"10.{row:02}15,51.{59 - row}30" for row in range(count)]
    assert bool(convert("\n".join(["lon,lat", *rows, last])).warned("DDD.MMSS")) == warns


def zoned(convert, rows, **parameters):
    text = "\n".join(["zone;east;north", *(";".join(map(str, row)) for row in rows)])
    return convert(text, **{"ZONE_FIELD": "zone", "INVERSE": True, **parameters})


@pytest.mark.parametrize(
    "rows",
    [
        [("32", 5.4e6, 32632), ("33N", 5.4e6, 32633), ("33 u", 5.4e6, 32633), (1, 1e5, 32601)],
        [("34H", 6.2e6, 32734), ("EPSG:32718", 4e6, 32718), ("60 south", 4e6, 32760)],
        [("34S", 6.2e6, 32734), ("18S", 4e6, 32718), ("19", 4e6, 32719)],
        [("33T", 4.6e6, 32633), ("33S", 4.2e6, 32633)],
        [("33N", 4.6e6, 32633), ("18S", 4.2e6, 32718)],
    ],
    ids=["north", "south", "S by the northing", "S among bands", "S among hemispheres"],
)
def test_each_row_in_its_own_zone(convert, rows):
    result = zoned(convert, [(label, 400_000, int(north)) for label, north, _ in rows])
    places = [moved(code, 4326, 400_000, north) for _, north, code in rows]
    check(result, places, 1e-11)
    for feature, place, (_, _, code) in zip(result.features, places, rows):
        factors = Proj(code).get_factors(*place)
        assert feature["converg"] == pytest.approx(factors.meridian_convergence, abs=1e-7)
    assert result.log.warnings == []


@pytest.mark.parametrize(
    ("label", "reason"),
    [
        ("33S", "S may be the southern hemisphere or the band"),
        ("33U", "not lie in the latitude band"),
        ("61", "is no zone"),
        ("", "is no zone"),
        ("4326", "not the EPSG code of a zone"),
    ],
)
def test_a_zone_that_is_in_doubt_fails_its_row(convert, label, reason):
    result = zoned(convert, [("32", 400_000, 4_200_000), (label, 400_000, 4_200_000)])
    (found,) = reasons(result)
    assert found.startswith("Line 3: zone") and reason in found


def test_zones_lie_on_the_datum_of_the_source_crs(convert):
    rows = [("33N", 33_300_000, 5_400_000), (25833, 300_000, 5_400_000)]
    result = zoned(convert, rows, INVERSE=False, SOURCE_CRS="EPSG:4230", STRIP="EPSG:23032")
    check(result, [moved(23033, 23032, 300_000, 5_400_000)])
    assert "another datum than SOURCE_CRS" in reasons(result)[0]


@pytest.mark.parametrize(
    ("source", "rows"),
    [
        (31467, [(2_550_000, 31466), (3_450_000, 31467), (5_410_000, 31469)]),
        (28405, [(5_650_000, 28405), (6_350_000, 28406)]),
    ],
    ids=["3°", "6°"],
)
def test_prefixes_are_followed_row_by_row(convert, source, rows):
    text = "\n".join(f"{east} 5700000" for east, _ in rows)
    result = convert(text, COLUMNS="EN", SOURCE_CRS=f"EPSG:{source}")
    check(result, [moved(code, source, east, 5_700_000) for east, code in rows])
    assert result.log.warnings == []


def test_a_utm_easting_may_begin_with_its_own_zone(convert):
    text = "32512345.5 5400000\n512345.5 5400000\n33312345.5 5400000"
    result = convert(text, COLUMNS="EN", SOURCE_CRS="EPSG:25832")
    assert [f["easting"] for f in result.features[:2]] == pytest.approx([512345.5] * 2, abs=1e-6)
    assert [reason[:6] for reason in reasons(result)] == ["Line 3"]


def test_the_list_that_addzones_writes_is_read_back(tmp_path):
    places = [(10.5, 51.25), (5.3, 60.4), (151.2, -33.9), (30, 88), (-60, -85)]
    written = run("addzones", points(places), OUTPUT=str(tmp_path / "zones.csv"))
    result = run("convertfields", written["OUTPUT"], ZONE_FIELD="zone", INVERSE=True)
    check(result, places, 1e-9)
    assert written.log.warnings == result.log.warnings == []


def test_a_wide_strip_has_no_prefixes(convert):
    settings = {"COLUMNS": "EN", "SOURCE_CRS": "EPSG:31467"}
    check(convert("4400000 5400000", ONE_ZONE=True, **settings), [(4_400_000, 5_400_000)])
    assert convert("4400000 5400000", **settings).warned("set ONE_ZONE")


@pytest.mark.parametrize(
    ("parameters", "warnings"),
    [
        ({"STRIP": "EPSG:31467"}, ["satellite receiver"]),
        ({"STRIP": "EPSG:31467", "SOURCE_CRS": "EPSG:4314"}, []),
        ({"STRIP": "EPSG:31467", "DATUM": "EPSG:4326"}, ["are not shifted"]),
        ({"STRIP": "EPSG:5649"}, []),
    ],
)
def test_angles_on_an_old_datum_are_warned_of(convert, parameters, warnings):
    east = 31_500_000 if "5649" in parameters["STRIP"] else 3_500_000
    result = convert(f"{east} 5400000", COLUMNS="EN", INVERSE=True, **parameters)
    assert len(result.log.warnings) == len(warnings) and all(map(result.warned, warnings))


def test_longitudes_from_ferro_are_warned_of(convert):
    result = convert("-812.5 5234000", COLUMNS="EN", INVERSE=True, STRIP="EPSG:31252")
    assert result.warned("count from Ferro")


@pytest.mark.parametrize(
    ("code", "datum", "place"),
    [(2154, 4171, (3.5, 46.25)), (2263, 4269, (-73.5, 40.75)), (28992, 4289, (5.5, 52.25))],
    ids=["Lambert", "Lambert in feet", "stereographic"],
)
def test_any_conformal_grid_there_and_back(convert, code, datum, place):
    settings = {"COLUMNS": "EN", "STRIP": f"EPSG:{code}", "SOURCE_CRS": f"EPSG:{datum}"}
    grid = moved(datum, code, *place)
    there = convert("{} {}".format(*place), **settings)
    check(there, [grid])
    scale = Proj(code).get_factors(*place).meridional_scale
    assert there.features[0]["scale"] == pytest.approx(scale, abs=1e-9)
    check(convert("{} {}".format(*grid), INVERSE=True, **settings), [place], 1e-10)


def test_a_site_grid_there_and_back(convert):
    site, grid = site_grid()["CRS_WKT"], MINE[:, 2:]
    local = reproject(points(grid, "EPSG:28350"), site).xy
    there, back = ("\n".join(f"{x:.7f} {y:.7f}" for x, y in rows) for rows in (grid, local))
    check(convert(there, COLUMNS="EN", SOURCE_CRS="EPSG:28350", STRIP=site), local)
    check(convert(back, COLUMNS="EN", SOURCE_CRS=site, STRIP="EPSG:28350"), grid)
    angles = convert(back, COLUMNS="EN", STRIP=site, INVERSE=True)
    check(angles, np.transpose(moved(28350, 4283, *grid.T)), 1e-10)
