"""Reports and their plots, checked as markup and as Qt draws them."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QByteArray
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

from widestrip.algorithms.reports.plot import Axis, Series, plot
from widestrip.algorithms.reports.report import Report

MARKUP = '<script>alert("x")</script> & <b>'
FIRST_COLOUR = "#0072b2"


def labels(svg):
    """Each text of a plot with its position."""
    texts = ElementTree.fromstring(svg).findall("{*}text")
    return {text.text: (float(text.get("x")), float(text.get("y")) - 4) for text in texts}


def colour_at(svg, x, y):
    renderer = QSvgRenderer(QByteArray(svg.encode()))
    image = QImage(renderer.defaultSize(), QImage.Format.Format_RGB32)
    painter = QPainter(image)
    renderer.render(painter)
    painter.end()
    return image.pixelColor(round(x), round(y)).name()


def test_every_text_is_escaped():
    report = Report(MARKUP)
    report.heading(MARKUP)
    report.paragraph(MARKUP)
    report.preformatted(MARKUP)
    report.table([MARKUP], [[MARKUP]])
    report.plot(Axis(MARKUP), Axis(MARKUP), [Series(MARKUP, [0, 1], [0, 1])], MARKUP)
    page = report.html()
    assert "<script" not in page and "<b>" not in page
    assert page.count("&lt;script&gt;") == 12


def test_a_point_is_drawn_where_the_ticks_say(qgis_app):
    series = Series("s", [100, 300, 900], [1e-9, 1e-5, 1e-2], scatter=True)
    svg = plot(Axis("x"), Axis("y", logarithmic=True), [series])
    ticks = labels(svg)
    assert colour_at(svg, ticks["300"][0], ticks["10⁻⁵"][1]) == FIRST_COLOUR
    assert colour_at(svg, ticks["300"][0], ticks["10⁻⁴"][1]) != FIRST_COLOUR


def test_a_line_breaks_at_values_that_cannot_be_shown():
    series = Series("s", range(8), [1, 2, np.nan, 3, 4, 0, 5, np.inf])
    svg = plot(Axis("x"), Axis("y", logarithmic=True), [series])
    line, dot, _legend = re.findall(f'd="([^"]*)" fill="none" stroke="{FIRST_COLOUR}"', svg)
    assert re.sub("[^ML]", "", line) == "MLML"
    assert dot.count("M") == 1


@pytest.mark.parametrize("values", [[], [np.nan], [0, 0], [7, 7], [1e-300, 1e300], [-1e-9, 2e-9]])
@pytest.mark.parametrize("logarithmic", [False, True])
def test_awkward_data_still_gets_axes(values, logarithmic):
    svg = plot(Axis("x"), Axis("y", logarithmic), [Series("s", values, values)])
    assert "nan" not in svg
    assert 5 <= len(labels(svg)) <= 30


def test_longitudes_wrap_at_the_antimeridian():
    svg = plot(Axis("x", period=360), Axis("y"), [Series("s", [176, 184], [0, 1])])
    ticks = labels(svg)
    assert ticks["179"][0] < ticks["180"][0] < ticks["−179"][0]


def test_an_unwritable_report_names_its_path(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"missing.*Choose another place"):
        Report("t").write(str(tmp_path / "missing" / "report.html"))
