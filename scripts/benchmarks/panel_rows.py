"""One move of the cursor that the panel follows, beside our expressions for the same values."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from figures import maps

from .timing import Row, race

MOVES = 200
# The map's CRS, the grid if it is another, and a place on the map.
CASES = (
    ("meridian 15°, in Malaysia", "PROJ:+proj=tmerc +lon_0=15 +datum=WGS84", "", (2e7, 5e6)),
    ("State Plane in feet", "EPSG:6428", "", (3_184_500, 1_562_000)),
    ("Web Mercator to Gauss-Krüger on DHDN", "EPSG:3857", "EPSG:31467", (1e6, 6.5e6)),
)


def _follow(panel: Any, places: list[Any]) -> None:
    from qgis.PyQt.QtWidgets import QApplication

    for place in places:
        panel.follow(place)
        QApplication.processEvents()


def _evaluate(shown: str, grid: str, places: list[Any]) -> None:
    from qgis.core import QgsExpression

    for place in places:
        point = f"make_point({place.x()}, {place.y()})"
        given = f"({point}, strip:='{grid}', crs:='{shown}')"
        calls = (f"strip_{name}{given}" for name in ("scale", "convergence", "project"))
        QgsExpression(f"array({', '.join(calls)})").evaluate()


def rows(rounds: int) -> Iterator[Row]:
    maps.start_qgis()
    from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY
    from qgis.gui import QgsMapCanvas

    from widestrip.algorithms.desktop.panel import Panel

    canvas = QgsMapCanvas()
    panel = Panel(canvas)
    panel.resize(280, 700)
    panel.show()
    panel.follow_box.setChecked(True)
    panel.height_box.setText("300")
    for name, shown, grid, (x, y) in CASES:
        canvas.setDestinationCrs(QgsCoordinateReferenceSystem(shown))
        panel.grid_box.setCrs(QgsCoordinateReferenceSystem(grid))
        places = [QgsPointXY(x + 7 * step, y + 3 * step) for step in range(MOVES)]
        ways = partial(_follow, panel, places), partial(_evaluate, shown, grid or shown, places)
        times = race(*ways, rounds)
        yield Row(f"The panel on {name}, drawn", "Three expressions", *times, MOVES, "move")
    panel.remove()
