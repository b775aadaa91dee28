"""Zones, UPS and MGRS against GeographicLib's GeoConvert."""

import numpy as np
import pytest
from geoconvert import geoconvert
from oracles import exact_forward

from widestrip.core import Ellipsoid, Strip
from widestrip.core.survey.zones import BANDS, Zones, ZoneSystem, band_at, band_limits, references

WGS84 = Ellipsoid(6378137.0, 298.257223563)


def anywhere():
    random = np.random.default_rng(1)
    caps = random.uniform(79, 90, 2000) * random.choice([-1, 1], 2000)
    return random.uniform(-360, 360, 6000), np.append(random.uniform(-90, 90, 4000), caps)


def borders():
    """Every corner of a zone and a band, with its neighbours 0.1 mm away."""
    steps = np.array([[-1e-9], [0], [1e-9]])
    east = np.append(np.arange(-180, 181, 6.0), [3, 9, 21, 33]) + steps
    north = np.append(np.arange(-80, 81, 8.0), 84) + steps
    return [axis.ravel() for axis in np.meshgrid(east, np.append(north, [-90, 90]))]


@pytest.mark.parametrize("places", [anywhere, borders])
def test_utm_ups_and_mgrs_are_those_of_geoconvert(places):
    longitude, latitude = places()
    expected = geoconvert(longitude, latitude)
    zones = Zones.at(ZoneSystem.UTM, WGS84, longitude, latitude)
    names = [f"{number or ''}{'NS'[int(s)]}" for number, s in zip(zones.number, zones.south)]
    assert names == expected.zone
    easting, northing = zones.forward(longitude, latitude)
    assert np.hypot(easting - expected.easting, northing - expected.northing).max() < 2e-8
    scale, convergence = zones.factors(longitude, latitude)
    assert np.abs(scale - expected.scale).max() < 1e-14
    assert np.abs((convergence - expected.convergence + 180) % 360 - 180).max() < 1e-11
    assert references(zones, latitude, easting, northing) == expected.mgrs


def test_the_last_number_before_a_border_stays_in_its_zone():
    longitude = np.nextafter([-180.0, -6, 0, 3, 6, 180], -np.inf)
    assert ZoneSystem.UTM.zone_at(longitude, 60).tolist() == [60, 29, 30, 31, 32, 60]


@pytest.mark.parametrize(
    ("system", "longitude", "zone", "meridian"),
    [
        # The zones of EPSG's grids for Germany, Russia and China, and their borders.
        (ZoneSystem.GAUSS_KRUGER_3, 10.49, 3, 9),
        (ZoneSystem.GAUSS_KRUGER_3, 10.5, 4, 12),
        (ZoneSystem.GAUSS_KRUGER_3, 116.4, 39, 117),
        (ZoneSystem.GAUSS_KRUGER_3, -179, 60, 180),
        (ZoneSystem.GAUSS_KRUGER_3, -178.5, 61, -177),
        (ZoneSystem.GAUSS_KRUGER_3, 1.4, 120, 0),
        (ZoneSystem.GAUSS_KRUGER_6, 0, 1, 3),
        (ZoneSystem.GAUSS_KRUGER_6, 37.6, 7, 39),
        (ZoneSystem.GAUSS_KRUGER_6, 180, 31, -177),
        (ZoneSystem.GAUSS_KRUGER_6, -0.1, 60, -3),
    ],
)
def test_gauss_kruger_zones_have_their_prefix_and_no_exceptions(system, longitude, zone, meridian):
    latitude = np.array([-90, -33.0, 0, 60, 78, 88])
    longitude = np.full(6, float(longitude))
    zones = Zones.at(system, WGS84, longitude, latitude)
    assert set(zones.number) == {zone}
    strip = Strip(WGS84, meridian, false_easting=zone * 1e6 + 500_000)
    assert system.strip(WGS84, zone, south=True) == strip
    expected = exact_forward(strip, longitude, latitude)
    easting, northing = zones.forward(longitude, latitude)
    assert np.hypot(easting - expected.easting, northing - expected.northing).max() < 5e-8


def test_each_band_holds_its_southern_limit():
    south, north = np.array([band_limits(letter) for letter in BANDS]).T
    assert (south[0], north[-1], band_limits("U")) == (-80, 84, (48, 56))
    assert band_at(south).tolist() == band_at(north - 1e-9).tolist() == list(range(20))
