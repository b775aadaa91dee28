"""A new user's first minutes in QGIS's real window. `scenes.py` has the clicks.

Ground lengths are those of docs/grid-to-ground.md; the site grid's values are the sample's own.
"""

import re

import numpy as np
import pytest
import session
from geoconvert import geoconvert
from oracles import exact_forward, exact_inverse, geodesic_inverse, geodesic_polygon
from pyproj import Proj
from source_tree import ROOT

from widestrip.core import Ellipsoid, Strip

WARNING, SUCCESS = 1, 3


@pytest.fixture(scope="module")
def seen(archive, tmp_path_factory):
    return session.play(archive, tmp_path_factory.mktemp("window"))


def test_nothing_raises_an_error_and_qgis_fetches_no_news(seen):
    assert seen["news_feeds"] == 0
    assert not seen["errors"], "".join(map(str, seen["errors"]))


def test_the_first_run_explains_the_map_and_offers_its_crs(seen):
    run = seen["first_run"]
    assert run["before"] == "EPSG:4326"
    assert run["notice"] == {
        "text": "Scale 1.000–1.028",
        "level": SUCCESS,
        "buttons": ["View in this CRS", "Save CRS…"],
    }
    assert "Done. Projected: 1 feature(s) in WGS 84 / Wide strip 66.9012E." in run["log"]
    assert run["log"].endswith("so the result lies on top of its input.")
    assert run["in_view"]


def test_the_notice_offers_only_what_still_holds(seen):
    run = seen["first_run"]
    assert run["after_view"]["buttons"] == ["Undo", "Save CRS…"]
    assert run["after_save"]["buttons"] == []
    assert "USER:100000" in run["after_save"]["text"]
    assert run["in_next_project"] is None


def test_viewing_the_world_hides_the_inputs_and_can_be_undone(seen):
    (shown, text), (again, _) = seen["world_map"]["viewed"], seen["world_map"]["undone"]
    assert sorted(shown) == ["coasts+", "world_map+"] and text == "2 layer(s) hidden"
    assert sorted(again) == ["coasts", "coasts+", "world_map", "world_map+"]


def test_the_world_map_reaches_a_pdf(seen):
    run = seen["world_map"]
    assert run["renderer"] == "singlebandpseudocolor" and run["with_outline"][-1] == "Outline+"
    assert run["printed"] == 0


def test_the_fitted_strip_halves_the_error_and_leads_back(seen):
    run = seen["first_run"]
    stated = float(re.search(r"Largest error \(ppm\): (\S+)", run["design"])[1])
    before, after = (float(run[key]["scale_max"][1]) - 1 for key in ("fields", "fitted"))
    assert after == pytest.approx(before / 2, rel=0.03)
    assert after * 1e6 == pytest.approx(stated, abs=0.1)
    assert run["back"] == ["EPSG:4326", SUCCESS]


def test_no_label_pushes_a_dialogs_buttons_out_of_sight(seen):
    assert "project" in seen["widths"]
    assert {tool: pixels for tool, pixels in seen["widths"].items() if pixels} == {}


def test_the_default_indicatrices_suit_the_data(seen):
    run = seen["first_run"]
    assert 20 < run["circles"] < 200
    assert 0.01 < run["widest"] < 0.05
    assert run["labelled"]


def test_a_saved_crs_is_no_longer_unknown(seen):
    assert "USER:100000" in seen["first_run"]["status"]
    assert seen["first_run"]["saved"] == "Kazakhstan in one strip"
    assert seen["second_runs"]["saved"].startswith("USER:")
    assert seen["second_runs"]["notice"]["buttons"] == ["View in this CRS"]
    assert "USER:" in seen["site"]["status"]


def test_a_third_result_has_the_look_of_the_first_input_and_a_short_name(seen):
    result = seen["second_runs"]
    assert re.fullmatch(r"parcels \([^()]*\)", result["name"])
    assert result["colour"] == "#12ab34"
    assert result["fields"]["parcel"] == ["", "Mill"]
    assert result["fields"]["level_ft"] == ["Level", "6239.5"]


def test_new_fields_have_aliases_with_their_units_and_few_decimals(seen):
    fields = seen["second_runs"]["fields"]
    shown = {name: (alias, len(text.partition(".")[2])) for name, (alias, text) in fields.items()}
    assert shown["scale"] == ("Scale factor", 9)
    assert shown["converg"] == ("Convergence (gon)", 6)
    assert shown["grid_area"] == ("Grid area (ftUS²)", 2)
    assert "scale_2" not in fields


def test_a_warning_ends_the_log_and_reaches_the_message_bar(seen):
    run = seen["messages"]
    assert run["notice"]["level"] == WARNING
    assert run["notice"]["buttons"] == ["2 warning(s)"]
    assert run["log"].splitlines()[-1] in run["details"]


def test_the_message_bar_is_never_clipped(seen):
    assert seen["clipped"] == []


def test_a_dialog_asks_for_a_grid_instead_of_making_one(seen):
    assert "Choose your grid as 'Grid', such as UTM zone 42." in seen["messages"]["without_grid"]
    assert "Execution failed" in seen["messages"]["without_grid"]


def test_a_list_of_grid_values_is_asked_for_its_crs(seen):
    assert "give their grid as 'Source CRS'." in seen["messages"]["without_crs"]


def test_a_drawing_comes_back_as_a_layer_for_each_geometry_type(seen):
    assert seen["to_cad"]["mixed"] == [[["EPSG:6428", 1, 0], ["EPSG:6428", 1, 1]]] * 2


def test_a_deeds_areas_name_their_units(seen):
    aliases = {name: alias for name, (alias, _) in seen["lists"]["polygon"].items()}
    assert (aliases["grnd_area"], aliases["acres"]) == ("Ground area (ftUS²)", "Grid area (acres)")


def test_a_rasters_dialog_lists_the_datum_shifts(seen):
    assert seen["world_map"]["shifts"] > 2


def test_a_point_file_stays_on_its_grid_with_named_columns_and_labels(seen):
    run = seen["to_cad"]
    aliases = [run["fields"][f"field_{number}"][0] for number in range(1, 6)]
    assert aliases == ["Point", "North, as read", "East, as read", "Height", "Description"]
    assert (run["crs"], run["label"]) == ("EPSG:6428", "field_1")


def test_a_dialog_names_labels_and_a_script_ids(seen):
    run = seen["messages"]
    assert "'Tolerance for adding vertices' is -1" in run["refusal"]
    assert run["script"].startswith("TOLERANCE is -1")
    assert run["notice_of_script"] is None


def test_a_samples_advice_ends_under_a_later_message(seen):
    assert seen["advice"]["left"] == "Later"


def test_typed_numbers_keep_their_decimals(seen):
    assert seen["typing"] == {"first": [0.99956468, 123.45, -10.25], "again": 1.00043}


def test_a_batch_says_once_that_each_layer_got_its_own_strip(seen):
    notice = seen["batch"]["notice"]
    assert "each layer gets one of its own" in seen["batch"]["log"]
    assert (notice["level"], notice["buttons"]) == (WARNING, ["1 warning(s)"])


def test_the_example_model_takes_points_and_keeps_their_look(seen):
    result = seen["model"]
    assert result["name"].startswith("control (")
    assert result["colour"] == "#12ab34"
    assert result["fields"]["comb_fact"][0] == "Combined factor"
    assert float(result["fields"]["comb_fact"][1]) == pytest.approx(1, abs=1e-8)
    assert "Save CRS…" in result["notice"]["buttons"]


def test_the_samples_serve_their_walk_throughs(seen):
    assert "+lon_0=10.5 " in seen["zones"]["crs"]
    assert seen["grid_to_ground"]["fields"]["ground_len"][1] == "5001.740"
    assert seen["grid_to_ground"]["notice"]["level"] == seen["site"]["notice"]["level"] == SUCCESS
    log = seen["site"]["log"]
    assert not seen["site"]["drawing_has_crs"]
    assert float(re.search(r"site over grid: (\S+)", log)[1]) == pytest.approx(1.00031, abs=1e-5)
    assert float(re.search(r"site north \(degrees\): (\S+)", log)[1]) == pytest.approx(
        23.5, abs=1e-3
    )
    assert seen["lists"]["points"]["easting"] == ["Easting", "604685.183"]
    assert seen["lists"]["notice"]["text"].startswith("2 ")
    assert "Misclosure: 0.1897" in seen["lists"]["traverse"]


def test_live_fields_come_without_a_new_layer(seen):
    run = seen["live_fields"]
    assert run["layers"] == 2
    assert run["fields"]["ground_len"] == ["Ground length (ftUS)", "5001.740"]
    assert run["notice"]["text"] == "7 live field(s) added"


def test_three_zones_become_one_labelled_layer(seen):
    run = seen["dataset"]
    assert "BETA2007" in run["shifts"][1]
    assert any(re.match(r"EPSG:1776 DHDN to ETRS89 \(2\), 3 m: Germany", s) for s in run["shifts"])
    assert (
        run["log"].count("Datum shift from DHDN to ETRS89: EPSG:1776 DHDN to ETRS89 (2), 3 m.") == 1
    )
    assert (run["rows"], run["labelled"], run["labels_inside"]) == (6, True, [True] * 6)


def test_points_go_to_cad_on_the_ground_and_come_back(seen):
    run, page = seen["to_cad"], (ROOT / "docs/points.md").read_text(encoding="utf-8")
    assert run["levels"] == [SUCCESS] * 6 and run["text"].splitlines()[0] in page
    assert " ".join(re.findall(r"^> (.*)", page, re.M)) in run["groundgrid"]
    for found in (run["before"], run["from_text"], run["from_drawing"]):
        assert found == [pytest.approx([3141250.480, 1694321.125], abs=0.001, rel=0)]


def test_a_deed_is_drawn_with_labelled_sides(seen):
    assert (
        seen["lists"]["labelled"] and seen["lists"]["traverse_notice"]["text"] == "Closure: 1:8,053"
    )


def figures(section):
    """A section of the panel, with its angles in degrees and its numbers without their units."""
    values = {}
    for label, text in section.items():
        if angle := re.fullmatch(r"([-+]?)(\d+)°(\d\d)'([\d.]+)\"([NSEW]?)", text):
            sign = -1 if angle[1] == "-" or angle[5] in ("S", "W") else 1
            values[label] = sign * sum(float(angle[2 + i]) / 60**i for i in range(3))
        elif number := re.fullmatch(r"(-?[\d.]+)( \S+)?", text):
            values[label] = float(number[1])
    return values


def check_measures(run, figure, longitude, latitude, metres=1.0):
    """Against GeodSolve and Planimeter, to the last digit that is shown."""
    point, leg, whole, enclosed = map(figures, run["sections"])
    assert point["Longitude"] == pytest.approx(longitude[2], abs=1e-5 / 3600)
    assert point["Latitude"] == pytest.approx(latitude[2], abs=1e-5 / 3600)
    ends = longitude[:-1], latitude[:-1], longitude[1:], latitude[1:]
    azimuth, _, length = geodesic_inverse(figure, *ends)
    assert leg["True azimuth"] == pytest.approx(azimuth[1] % 360, abs=0.06 / 3600)
    assert leg["Ellipsoid"] == pytest.approx(length[1] / metres, abs=6e-4)
    assert whole["Ellipsoid"] == pytest.approx(sum(length) / metres, abs=6e-4)
    area = abs(geodesic_polygon(figure, longitude, latitude)[1]) / metres**2
    assert enclosed["Ellipsoid"] == pytest.approx(area, abs=0.006, rel=1e-10)
    step = np.diff(run["clicked"], axis=0)[1]
    assert leg["Grid"] == pytest.approx(np.hypot(*step), abs=6e-4)
    bearing = np.degrees(np.arctan2(*step)) % 360
    assert leg["Bearing (grid)"] == pytest.approx(bearing, abs=0.06 / 3600)
    return point, leg


def test_the_panel_in_malaysia_on_meridian_15(seen):
    run, strip = seen["panel_in_malaysia"], Strip(Ellipsoid(6378137, 298.257223563), 15)
    exact = exact_inverse(strip, *np.transpose(run["clicked"]))
    point, _ = check_measures(run, strip.ellipsoid, exact.longitude, exact.latitude)
    assert 100 < point["Longitude"] < 104
    assert point["Scale"] == pytest.approx(exact.scale[2], abs=1e-9)
    assert point["Convergence"] == pytest.approx(exact.convergence[2], abs=0.06 / 3600)
    assert run["sections"][0]["MGRS"] == geoconvert(exact.longitude, exact.latitude).mgrs[2]
    typed = exact_forward(strip, 101.7, 3.15)
    assert figures(run["typed"])["Easting"] == pytest.approx(typed.easting[0], abs=6e-4)
    assert "off the map" in run["off_the_map"] and "is no point" in run["unreadable"]
    assert run["line"] == run["clicked"] and run["followed"][0] != run["followed"][1]


def test_the_panel_on_state_plane_in_feet(seen):
    """The points are snapped to the traverse, whose ground length docs/grid-to-ground.md has."""
    run, grs80 = seen["panel_on_state_plane"], Ellipsoid(6378137, 298.257222101)
    assert run["clicked"] == [[3180000, 1560000], [3183000, 1564000], [3189000, 1564000]]
    longitude, latitude = Proj(6428)(*np.transpose(run["clicked"]), inverse=True)
    point, leg = check_measures(run, grs80, longitude, latitude, 1200 / 3937)
    factors = Proj(6428).get_factors(longitude[2], latitude[2])
    assert point["Scale"] == pytest.approx(factors.meridional_scale, abs=1e-9)
    assert leg["Ground"] == pytest.approx(6002.117, abs=1e-3)
    assert run["copied"] == "6000.000" and run["quadrant"] == "N 90°00'00.0\" E"
    assert run["kept"] == [[1, None], [2, pytest.approx(5000)], [3, pytest.approx(6000)]]
    assert "For MGRS: Datum shift from NAD83(2011) to WGS 84" in run["message"]


def test_the_panel_on_a_rotated_site_grid(seen):
    run, grs80 = seen["panel_on_a_site"], Ellipsoid(6378137, 298.257222101)
    utm = Strip(grs80, 9, 0.9996, false_easting=500_000)
    # By the definition of the grid: turned to true north about its base, and scaled.
    base = exact_inverse(utm, 700_000, 5_400_000)
    turn = 0.9999 * np.exp(1j * np.radians(base.convergence[0]))
    on_utm = (np.array(run["clicked"]) @ [1, 1j] - 700_000 - 5_400_000j) * turn
    exact = exact_inverse(utm, 700_000 + on_utm.real, 5_400_000 + on_utm.imag)
    point, _ = check_measures(run, grs80, exact.longitude, exact.latitude)
    assert point["Scale"] == pytest.approx(exact.scale[2] / 0.9999, abs=1e-9)
    convergence = exact.convergence[2] - base.convergence[0]
    assert -0.1 < convergence < 0 and point["Convergence"] == pytest.approx(convergence, abs=2e-5)
    assert run["remembered"] == "Quadrant bearings"


def test_unloading_takes_the_panel_its_tool_and_its_marks(seen):
    run = seen["panel_unloaded"]
    assert run["open"] == [1, 1, True, 2] and run["gone"] == [0, 0, False, 0]
