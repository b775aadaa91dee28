"""Bearings and distances as they are written. The expected values are plain arithmetic."""

import math

import numpy as np
import pytest

from widestrip.core.survey.bearings import (
    DISTANCE_UNITS,
    could_be_packed,
    decimal_mark_of,
    dms_bearing,
    quadrant_bearing,
    read_bearing,
    read_distance,
)
from widestrip.core.survey.notation import NotationError, Problem

ANGLE = 45 + 30 / 60 + 15 / 3600
SPELLINGS = [
    "45°30'15\"",
    "45° 30′ 15″",
    "45º30’15’’",
    "45-30-15",
    "45:30:15",
    "45 30 15",
    "045 30 15,0",
    "45.30.15",
    "45d30'15\"",
    "45d30m15s",
    "45*30'15\"",
    "45%%d30'15\"",
    "45 degrees 30 minutes 15 seconds",
    "45 deg. 30 min. 15 sec.",
    "45 Degrees, 30 Minutes, 15 Seconds",
    "45°30.25'",
]


@pytest.mark.parametrize("angle", SPELLINGS)
def test_an_angle_reads_alike_alone_and_in_each_quadrant(angle):
    forms = {"{}": ANGLE, "N {} E": ANGLE, "S{}E": 180 - ANGLE, "s. {} w.": 180 + ANGLE}
    for form, expected in {**forms, "North {} West": 360 - ANGLE}.items():
        assert read_bearing(form.format(angle)) == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize(
    ("value", "options", "expected"),
    [
        (305.25, {}, 305.25),
        ("305,25", {}, 305.25),
        ("7", {}, 7),
        (-30, {}, 330),
        ("360°00'00\"", {}, 0),
        ("N 0 W", {}, 0),
        ("N90E", {}, 90),
        ("N1E", {}, 1),
        ("Due West", {}, 270),
        ("S", {"from_south": True}, 180),
        ("399.5 gon", {}, 359.55),
        ("100 grads", {}, 90),
        ("123g45c67cc", {}, 123.4567 * 0.9),
        (399.5, {"unit": 0.9}, 359.55),
        ("S 100 E", {"unit": 0.9}, 90),
        ("90°", {"unit": 0.9}, 90),
        (math.pi, {"unit": 180 / math.pi}, 180),
        (45.3015, {"packed": True}, ANGLE),
        (345.3, {"packed": True}, 345.5),
        ("45,30155", {"packed": True, "unit": 0.9}, ANGLE + 0.5 / 3600),
        ("S45.3015W", {"packed": True}, 180 + ANGLE),
        ("45°30.6'", {"packed": True}, 45.51),
        (200, {"from_south": True}, 20),
        ("N 20 E", {"from_south": True}, 20),
    ],
)
def test_bearings(value, options, expected):
    assert read_bearing(value, **options) == pytest.approx(expected, abs=1e-12)


def test_a_packed_number_keeps_its_whole_minutes():
    for degrees in range(0, 360, 7):
        for minutes in range(60):
            found = read_bearing(float(f"{degrees}.{minutes:02}"), packed=True)
            assert found == pytest.approx(degrees + minutes / 60, abs=1e-12)


@pytest.mark.parametrize(
    ("value", "problem"),
    [
        (" ", Problem.EMPTY),
        ("N 91 E", Problem.OUT_OF_RANGE),
        (380.0, Problem.OUT_OF_RANGE),
        ("45°61'", Problem.SIXTY),
        ("N 45 O", Problem.AMBIGUOUS_O),
        ("N 45Â°30' E", Problem.GARBLED),
        *(
            (text, Problem.UNREADABLE)
            for text in ("45 W", "45°30' E", "N 45", "E 45 N", "W45", "45 Ost", "N -45 E", "NE")
        ),
        ("N 45 E 100", Problem.UNREADABLE),
        # German for a degree, and English for a gon.
        ("45 Grad", Problem.UNREADABLE),
        (math.nan, Problem.UNREADABLE),
    ],
)
def test_bearings_that_are_refused(value, problem):
    with pytest.raises(NotationError) as caught:
        read_bearing(value)
    assert caught.value.problem is problem


@pytest.mark.parametrize("text", ["123 45 07", "123.45.07"])
def test_three_bare_numbers_are_no_gon(text):
    with pytest.raises(NotationError):
        read_bearing(text, unit=0.9)


@pytest.mark.parametrize("write", [dms_bearing, quadrant_bearing])
def test_labels_read_back(write):
    for bearing in [0, 90, 180, 270, 359.9999999, *np.random.default_rng(3).uniform(0, 360, 300)]:
        error = (read_bearing(write(bearing, 2)) - bearing + 180) % 360 - 180
        assert abs(error) <= 0.005 / 3600


def test_what_could_be_packed():
    values = [45.3015, "N 12.5959 E", 45.6, "45.3060", 45, "45°30'", 45.12345678]
    assert list(map(could_be_packed, values)) == [True, True, False, False, None, None, False]


@pytest.mark.parametrize(
    ("text", "unit", "mark", "expected"),
    [
        ("123.456", 1, None, 123.456),
        ("123,456", 1, ",", 123.456),
        ("1.320", 1, ",", 1320),
        ("12,5 m", 1, None, 12.5),
        ("1,320.50′", 1200 / 3937, None, 1320.5),
        ("1,320 feet", 0.3048, ".", 1320),
        ("40.25 chs.", DISTANCE_UNITS[3], None, 40.25),
        ("16 rods", DISTANCE_UNITS[5], None, 16),
    ],
)
def test_distances(text, unit, mark, expected):
    assert read_distance(text, unit, mark) == expected


@pytest.mark.parametrize(
    ("value", "problem"),
    [
        ("1,320", Problem.AMBIGUOUS_MARK),
        ("100 ft", Problem.OTHER_UNIT),
        ("-5", Problem.OUT_OF_RANGE),
        (math.inf, Problem.OUT_OF_RANGE),
        ("100 E", Problem.UNREADABLE),
        ("E 100", Problem.UNREADABLE),
        ("12' 6\"", Problem.UNREADABLE),
    ],
)
def test_distances_that_are_refused(value, problem):
    with pytest.raises(NotationError) as caught:
        read_distance(value)
    assert caught.value.problem is problem


def test_either_column_may_show_the_decimal_mark():
    assert decimal_mark_of(["N 45 E"], ["1,320'", "80.25'"]) == "."
    assert decimal_mark_of(["45,123"], ["120,455"]) == ","
    assert decimal_mark_of(["45°30'"], ["120,455"]) is None


def test_a_slip_of_the_decimal_mark_is_not_read_as_thousands():
    assert read_distance("1,320", usual_mark=".") == 1320
    assert read_distance("123,456", usual_mark=",") == 123.456
    for text, mark in (("123.456", ","), ("123,456", ".")):
        with pytest.raises(NotationError):
            read_distance(text, usual_mark=mark)
