"""A line that is converted in stretches comes out as it does in one piece."""

from functools import partial

import numpy as np
import pytest
from layers import layer, run
from qgis.core import QgsProcessingException

from widestrip.core.geometry import stretches

WIECHEL = 2
ALONG = np.linspace(0, 1, 61)


def line(longitude, latitude):
    rows = np.column_stack(np.broadcast_arrays(longitude, latitude, 100 * ALONG, -ALONG))
    return "(" + ", ".join(" ".join(map(str, row)) for row in rows.tolist()) + ")"


NEAR, WAVY = line(60 * ALONG, 40 + ALONG), line(100 + 60 * ALONG, np.round(np.sin(40 * ALONG), 3))
LINES = {
    "plain": f"LineStringZM {NEAR}",
    "cut at the end of a stretch": f"LineStringZM {line(120, np.arange(-30.0, 31))}",
    "cut often": f"MultiLineStringZM ({NEAR}, {NEAR}, {WAVY})",
    "over the horizon": f"LineStringZM {line(100 * ALONG, 30 * np.cos(9 * ALONG))}",
}


@pytest.fixture
def shorten(monkeypatch):
    def shorten():
        monkeypatch.setattr(stretches, "_EDGES", 10)
        monkeypatch.setattr(stretches, "_LEAST_MEAN_VERTICES", 5)

    return shorten


@pytest.mark.parametrize("tolerance", [0, 100])
@pytest.mark.parametrize("name", LINES)
def test_stretches_change_nothing(name, tolerance, shorten):
    source = layer([LINES[name]])
    convert = partial(run, "project", source, CENTRAL_MERIDIAN=0, TOLERANCE=tolerance)
    if name == "over the horizon":
        convert = partial(run, "pseudoproject", source, PROJECTION=WIECHEL, **convert.keywords)
    whole = convert()
    shorten()
    assert stretches.is_huge_line(whole.geometries[0].asWkb().data())
    pieces = convert()
    assert pieces.geometries[0].asWkt(6) == whole.geometries[0].asWkt(6)
    assert pieces.log.warnings == whole.log.warnings


def test_the_limit_on_added_vertices_is_for_the_whole_line(shorten, monkeypatch):
    source = layer([LINES["plain"]])
    added = len(run("project", source, CENTRAL_MERIDIAN=0, TOLERANCE=1).xy) - len(ALONG)
    shorten()
    monkeypatch.setattr(stretches, "MAX_ADDED_VERTICES", added - 1)
    with pytest.raises(QgsProcessingException, match="added vertices"):
        run("project", source, CENTRAL_MERIDIAN=0, TOLERANCE=1)
