"""Reading typed coordinates. Expected values are worked by hand or in exact fractions."""

import math
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from widestrip.core.survey.notation import (
    Coordinate,
    Notation,
    NotationError,
    Problem,
    decimal_marks,
    format_dms,
)

LONGITUDE, LATITUDE, EASTING, NORTHING = map(Notation, Coordinate)
fuzz = settings(max_examples=300, deadline=None)


def outcome(notation, text):
    try:
        return notation.read(text)
    except NotationError as error:
        return error.problem


@pytest.mark.parametrize(
    ("notation", "text", "value"),
    [
        (LONGITUDE, "10,5", 10.5),
        (LONGITUDE, "10°30′ E", 10.5),
        (LATITUDE, "51° 15' 00\" N", 51.25),
        (LONGITUDE, "E 10 30", 10.5),
        (LATITUDE, "N51:15:00", 51.25),
        (LONGITUDE, "-0°30'", -0.5),
        (LONGITUDE, "−10.5", -10.5),
        (LONGITUDE, "\u00a0 - 10 ° 30 ' \t\u200b", -10.5),
        (LONGITUDE, "3.500", 3.5),
        (LONGITUDE, "3,500", 3.5),
        (LONGITUDE, "010º30´36´´w", -10.51),
        (LONGITUDE, "10°30,6’ Ost", 10.51),
        (LONGITUDE, "10.5 Ouest", -10.5),
        (LONGITUDE, "10.5E", 10.5),
        (LONGITUDE, "1.05E+01", 10.5),
        (LONGITUDE, "1e-05", 0.00001),
        (LONGITUDE, "10-30-36W", -10.51),
        (LONGITUDE, "350", 350),
        (LONGITUDE, "50 gon", 45),
        (LONGITUDE, "１０．５", 10.5),
        (LONGITUDE, '="10.5"', 10.5),
        (LONGITUDE, "'10.5", 10.5),
        (LATITUDE, "51d15'36\"S", -51.26),
        (LATITUDE, "51d15m36s", 51.26),
        (LATITUDE, "51d 15m 36s S", -51.26),
        (LATITUDE, "51 15 36 s", -51.26),
        (LATITUDE, "0°00'04\".5", 0.00125),
        (LATITUDE, "-,5", -0.5),
        (EASTING, "3 500 123,45", 3500123.45),
        (EASTING, "3\u202f500\u00a0123.45", 3500123.45),
        (EASTING, "3.500.123,45", 3500123.45),
        (EASTING, "3,500,123.45", 3500123.45),
        (EASTING, "35,00,123.45", 3500123.45),
        (EASTING, "3.500.123", 3500123),
        (EASTING, "3500.123", 3500.123),
        (EASTING, "0.500", 0.5),
        (EASTING, "3 500,123", 3500.123),
        (EASTING, "500123 mE", 500123),
        (EASTING, "E -12,5", -12.5),
        (EASTING, "3,500E+06", 3500000),
        (NORTHING, "5'412'345.6", 5412345.6),
        (NORTHING, "5’412’345,6 m", 5412345.6),
        (Notation(Coordinate.EASTING, "."), "3.500", 3.5),
        (Notation(Coordinate.EASTING, ","), "3.500", 3500),
        (Notation(Coordinate.EASTING, ","), "3.5", 3.5),
        (Notation(Coordinate.EASTING, unit=1200 / 3937), "100 ft", 100),
        (Notation(Coordinate.LONGITUDE, letter_o="E"), "10°30' O", 10.5),
        (Notation(Coordinate.LONGITUDE, letter_o="W"), "O 10°30'", -10.5),
        (Notation(Coordinate.LATITUDE, unit=0.9), "100", 100),
        (Notation(Coordinate.LATITUDE, unit=0.9), "45°00'", 50),
    ],
)
def test_values_as_people_type_them(notation, text, value):
    assert notation.read(text) == pytest.approx(value, rel=1e-15)


REFUSED = {
    Problem.EMPTY: [(LATITUDE, ""), (EASTING, " \u00a0"), (EASTING, '""')],
    Problem.AMBIGUOUS_MARK: [(EASTING, "3.500"), (NORTHING, "-512,345")],
    Problem.AMBIGUOUS_O: [(LONGITUDE, "10°30' O"), (LONGITUDE, "o10")],
    Problem.OTHER_AXIS: [(LONGITUDE, "51 N"), (LATITUDE, "10 O"), (EASTING, "N 5400000")],
    Problem.TWO_SIGNS: [
        (LONGITUDE, "0 -30"),
        (LONGITUDE, "-10 W"),
        (LONGITUDE, "+10 W"),
        (LATITUDE, "N-51"),
    ],
    Problem.SIXTY: [(LATITUDE, "51°60'"), (LATITUDE, "51 15 75")],
    Problem.GARBLED: [(LATITUDE, "51\ufffd15'"), (LATITUDE, "51Â°15'")],
    Problem.ANGLE_FOR_LENGTH: [(EASTING, "10°30'"), (NORTHING, "51.25°")],
    Problem.OTHER_UNIT: [(EASTING, "100 ft"), (EASTING, "3500 km")],
    Problem.OUT_OF_RANGE: [
        (LATITUDE, "90°00'01\""),
        (LATITUDE, math.nan),
        (LONGITUDE, "361"),
        (LONGITUDE, "00030.5E"),
        (LONGITUDE, "12 045"),
        (LONGITUDE, "3.500.123,45"),
        (EASTING, "1e999"),
    ],
    Problem.UNREADABLE: [
        *(
            (LATITUDE, text)
            for text in ("51.5°30'", "51 30.5 10", "N 51 S", "51d15m36S", "1 2 3 4")
        ),
        *((LONGITUDE, text) for text in ("10, 51", "1E02", "10²", "nan", "--1", "30'", "1_0")),
        *((EASTING, text) for text in ("3.50.123", "10 30", "1,234.567,8", ".", "5 W", "1" * 101)),
    ],
}


@pytest.mark.parametrize(
    ("problem", "notation", "text"),
    [(problem, *case) for problem, cases in REFUSED.items() for case in cases],
)
def test_refusals_name_their_reason(problem, notation, text):
    assert outcome(notation, text) is problem


@pytest.mark.parametrize(
    ("column", "marks"),
    [
        (["3.500", "12.25"], "."),
        (["3.500", "12,25"], ","),
        (["3.500", "1.200.000", "", "n/a"], ","),
        (["3.500", "4.250", "17", "1 000"], ""),
        (["3.500", "12.25", "12,25"], ".,"),
    ],
)
def test_a_column_shows_its_decimal_marks(column, marks):
    assert decimal_marks(column) == set(marks)


@pytest.mark.parametrize(
    ("degrees", "coordinate", "text"),
    [
        (10.51, Coordinate.LONGITUDE, "10°30'36.00000\"E"),
        (-0.5, Coordinate.LATITUDE, "0°30'00.00000\"S"),
        (10.9999999999, Coordinate.LATITUDE, "11°00'00.00000\"N"),
        (-1e-12, Coordinate.LONGITUDE, "0°00'00.00000\"E"),
    ],
)
def test_formatting(degrees, coordinate, text):
    assert format_dms(degrees, coordinate) == text


@fuzz
@given(st.floats(-180, 180), st.integers(0, 7))
def test_fuzz_formatted_angles_read_back(degrees, decimals):
    text = format_dms(degrees, Coordinate.LONGITUDE, decimals)
    assert abs(LONGITUDE.read(text) - degrees) <= 0.5 * 10**-decimals / 3600 + 1e-13


@fuzz
@given(
    parts=st.tuples(st.integers(0, 89), st.integers(0, 59), st.integers(0, 59_999)),
    marks=st.sampled_from(["°'\"", "°′″", "º’”", "d'\"", ":: ", "-- ", "   "]),
    side=st.sampled_from(["{}", "+{}", "-{}", "−{}", "N{}", "{}n", "S{}", "{}S"]),
    decimal_mark=st.sampled_from(".,"),
    gap=st.sampled_from(["", " ", "  ", "\u00a0"]),
)
def test_fuzz_sexagesimal_spellings(parts, marks, side, decimal_mark, gap):
    degrees, minutes, milliseconds = parts
    seconds = f"{milliseconds // 1000}{decimal_mark}{milliseconds % 1000:03}"
    body = gap.join(f"{part}{gap}{mark}" for part, mark in zip((degrees, minutes, seconds), marks))
    exact = degrees + Fraction(minutes, 60) + Fraction(milliseconds, 3_600_000)
    sign = -1 if set(side) & set("-−S") else 1
    assert LATITUDE.read(side.format(gap + body)) == pytest.approx(sign * float(exact), abs=1e-13)


@fuzz
@given(
    numbers=st.lists(
        st.tuples(st.integers(0, 999) | st.integers(0, 10**8), st.text("0123456789", max_size=4)),
        min_size=1,
        max_size=4,
    ),
    marks=st.sampled_from([".", ",", ".,", ",.", ". ", ", ", ".'", ",\u202f"]),
)
def test_fuzz_a_column_in_one_style_is_right_or_called_ambiguous(numbers, marks):
    mark, group = marks[0], marks[1:]
    texts = [
        f"{whole:,}".replace(",", group) + (mark + fraction if fraction else "")
        for whole, fraction in numbers
    ]
    assert decimal_marks(texts) <= {mark}
    settled = Notation(Coordinate.EASTING, min(decimal_marks(texts), default=None))
    for text, (whole, fraction) in zip(texts, numbers):
        value = float(f"{whole}.{fraction}")
        assert outcome(settled, text) in (value, Problem.AMBIGUOUS_MARK)
        assert Notation(Coordinate.EASTING, mark).read(text) == value


@fuzz
@given(
    st.sampled_from([LONGITUDE, LATITUDE, EASTING, NORTHING]),
    st.text() | st.text("0123456789.,'\"°:+-− eEdmsNSWOg", max_size=12),
)
def test_fuzz_any_text_gives_a_finite_number_or_a_reason(notation, text):
    result = outcome(notation, text)
    assert isinstance(result, Problem) or math.isfinite(result)
