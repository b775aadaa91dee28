"""The panel's values in words, and the table from which they are copied."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAction, QApplication, QHeaderView, QTreeWidget, QTreeWidgetItem

from ...core.survey.bearings import dms_angle, dms_bearing, quadrant_bearing
from ...core.survey.notation import Coordinate, format_dms
from ..framework.i18n import tr
from ..tools.surveying.control_points import Unit
from .lookup import ChosenCrs, axis_labels

DMS, QUADRANT, GON, DEGREES = range(4)
#: The values that are angles on the grid.
DIRECTIONS = ("converg", "grid_brg", "true_az")


def angle_formats() -> list[str]:
    return [tr("Deg, min, sec"), tr("Quadrant bearings"), tr("Gon"), tr("Degrees")]


class Section(NamedTuple):
    """A heading, and the name, the value and the unit of each row under it."""

    title: str
    rows: Sequence[tuple[str, str, str]]


class Wording:
    """Writes the values on a grid, with angles in one of the `angle_formats`."""

    def __init__(self, on: ChosenCrs | None, angles: int) -> None:
        self._on, self._angles = on, angles
        self.unit = Unit.of_grid(on.crs).symbol if on else "m"

    def section(self, title: str, values: Mapping[str, Any]) -> Section:
        """A value that is NaN is left out."""
        rows = [
            (label, *self._text(name, values[name]))
            for name, label in self._labels().items()
            if name in values and values[name] == values[name]
        ]
        return Section(f"{title}: {self._on.crs.name}" if "x" in values else title, rows)

    def _labels(self) -> dict[str, str]:
        """They are short, since a dock is narrow."""
        east, north = axis_labels(self._on.crs)
        return {
            "latitude": tr("Latitude"),
            "longitude": tr("Longitude"),
            "easting": east,
            "northing": north,
            "zone": tr("UTM zone"),
            "mgrs": "MGRS",
            "scale": tr("Scale"),
            "converg": tr("Convergence"),
            "comb_fact": tr("Combined"),
            "grid_brg": tr("Bearing (grid)"),
            "true_az": tr("True azimuth"),
            **dict.fromkeys(("grid_dist", "grid_area"), tr("Grid")),
            **dict.fromkeys(("ell_dist", "ell_area"), tr("Ellipsoid")),
            **dict.fromkeys(("grnd_dist", "grnd_area"), tr("Ground")),
        }

    def _text(self, name: str, value: Any) -> tuple[str, str]:
        if isinstance(value, str):
            return value, ""
        if name in ("latitude", "longitude"):
            if self._angles in (GON, DEGREES):
                return f"{value:.9f}", "°"
            return format_dms(value, Coordinate[name.upper()]), ""
        if name in DIRECTIONS:
            return self._direction(value, is_signed=name == "converg")
        if name in ("scale", "comb_fact"):
            return f"{value:.9f}", ""
        if name.endswith("area"):
            return f"{value:.2f}", f" {self.unit}²"
        return f"{round(value, 3) + 0:.3f}", f" {self.unit}"

    def _direction(self, degrees: float, is_signed: bool) -> tuple[str, str]:
        if self._angles in (GON, DEGREES):
            circle, unit = (400, " gon") if self._angles == GON else (360, "°")
            value = round(degrees * circle / 360, 5) + 0
            return (f"{value:+.5f}" if is_signed else f"{value % circle:.5f}"), unit
        write = quadrant_bearing if self._angles == QUADRANT else dms_bearing
        return (dms_angle if is_signed else write)(degrees, 1), ""


class ValueTable(QTreeWidget):
    """A double click or Ctrl+C copies a value without its unit, ready for a spreadsheet."""

    def __init__(self) -> None:
        super().__init__()
        self._rows: list[tuple[str, str, str]] = []
        self.setColumnCount(2)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        for label, command in (
            (tr("Copy the value"), self._copy),
            (tr("Copy all"), self._copy_all),
        ):
            self.addAction(action := QAction(label, self))
            action.triggered.connect(command)
        self.actions()[0].setShortcut(QKeySequence.StandardKey.Copy)
        self.actions()[0].setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.itemDoubleClicked.connect(self._copy)

    def show_sections(self, sections: Sequence[Section]) -> None:
        """Rows are reused, so that the table neither flickers nor scrolls under a moving cursor."""
        old = self._rows
        self._rows = [row for title, rows in sections for row in ((title, "", ""), *rows)]
        while self.topLevelItemCount() > len(self._rows):
            self.takeTopLevelItem(self.topLevelItemCount() - 1)
        for index, (label, value, unit) in enumerate(self._rows):
            item = self.topLevelItem(index) or QTreeWidgetItem(self)
            item.setText(1, value + unit)
            if index >= len(old) or old[index][0] != label:
                font = self.font()
                font.setBold(not value)
                item.setText(0, label)
                item.setFont(0, font)
                item.setFirstColumnSpanned(not value)
                item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight)
                item.setToolTip(0, f"<p>{escape(label)}</p>")
                item.setToolTip(1, tr("Double-click to copy."))

    def _copy(self, *_: object) -> None:
        if (item := self.currentItem()) is not None:
            label, value, _unit = self._rows[self.indexOfTopLevelItem(item)]
            QApplication.clipboard().setText(value or label)

    def _copy_all(self) -> None:
        lines = ("\t".join(cell.strip() for cell in row).strip() for row in self._rows)
        QApplication.clipboard().setText("\n".join(lines))
