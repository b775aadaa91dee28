"""One typed point. The expected values are the ones that the texts spell."""

import pytest

from widestrip.core.lists.typed_point import readings_of


@pytest.mark.parametrize(
    "text",
    [
        "51.25, -10.5",
        "51.25,-10.5",
        "(51,25 -10,5)",
        "51,25, -10,5",
        "51,25;-10,5",
        "51.25\t-10.5",
        "51°15'00\"N 10°30'00\"W",
        "10° 30′ W 51° 15′ N",
        "N 51 15 W 10 30",
        "51 15 00 N, 10 30 00 W",
        "51:15:00 -10:30:00",
        "51.25,N,10.5,W",
        "1\t51.25\t-10.5\t312.4",
        "Lat: 51.25, Long: -10.5",
        "POINT(-10.5 51.25)",
        "5115.000,N,01030.000,W",
    ],
)
def test_angles(text):
    assert readings_of(text)[0][:3] == (-10.5, 51.25, True)


@pytest.mark.parametrize(
    "text",
    [
        "604685.25 5678652.5",
        "604685.25,5678652.5",
        "604 685,25 5 678 652,5",
        "604,685.25, 5,678,652.5",
        "N 5678652.5 E 604685.25",
        "604685.25 mE 5678652.5 mN",
        "32U 604685.25 5678652.5",
        "32 north, 5678652.5, 604685.25",
    ],
)
def test_grid_values(text):
    reading = readings_of(text)[0]
    assert reading[:3] == (604685.25, 5678652.5, False)
    assert reading.zone == ((32, False) if text.startswith("32") else None)


def test_what_is_open_has_several_readings():
    assert [each[:3] for each in readings_of("51 10")][:2] == [(10, 51, True), (51, 10, True)]
    assert [each.zone for each in readings_of("33S 500000 4000000")] == [(33, False), (33, True)]
    assert [each.zone for each in readings_of("33S 500000 7000000")] == [(33, True)]


@pytest.mark.parametrize(
    "text", ["", "51", "Oslo", "51 N 10 N", "51 N 10", "1 " * 500, "nan inf", "31U 448251 1411932"]
)
def test_what_is_no_point(text):
    assert readings_of(text) == []


def test_a_points_number_is_no_part_of_an_angle():
    assert not any(each.are_angles for each in readings_of("1 48.858 2.294"))
    assert readings_of("1\t604 685\t5 678 652")[0][:2] == (604685, 5678652)
