"""The dock panel that looks up a point and measures between points, with its map tool."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsPointLocator,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import (
    QgsDockWidget,
    QgsMapCanvas,
    QgsMapMouseEvent,
    QgsMapTool,
    QgsProjectionSelectionWidget,
    QgsRubberBand,
    QgsSnapIndicator,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QIcon, QKeyEvent
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ...core.arrays import Array
from ...core.survey.notation import Coordinate, Notation, NotationError
from ..framework import compat
from ..framework.i18n import tr
from ..tools.algorithm import ICONS
from ..tools.appearance import displays, show_field
from .lookup import ChosenCrs, Lookup, Spot, axis_labels
from .value_table import DIRECTIONS, GON, Section, ValueTable, Wording, angle_formats

_ANGLES_SETTING = "widestrip/panel/angles"
_COLOUR = "#d55e00"
_MOST_POINTS = 500
# Metres, from the deepest trench to above the highest summit.
_HIGHEST = 12_000


class _PickTool(QgsMapTool):
    """A click adds a point, and a right click or Esc starts again. Both obey QGIS's snapping."""

    def __init__(self, canvas: QgsMapCanvas, panel: Panel) -> None:
        super().__init__(canvas)
        self._panel, self.indicator = panel, QgsSnapIndicator(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        point = event.snapPoint()
        self.indicator.setMatch(event.mapPointMatch())
        self._panel.follow(point)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._panel.add_click(event.snapPoint())
        elif event.button() == Qt.MouseButton.RightButton:
            self._panel.clear()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._panel.clear()
        elif event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            self._panel.remove_last()
            # Unlike elsewhere in Qt, this keeps the canvas from deleting selected features.
            event.ignore()

    def deactivate(self) -> None:
        self.indicator.setMatch(QgsPointLocator.Match())
        super().deactivate()


class Panel(QgsDockWidget):
    """It keeps the points as they were given, and shows their values on the present grid."""

    def __init__(self, canvas: QgsMapCanvas, parent: QWidget | None = None) -> None:
        super().__init__(tr("Look up and measure"), parent)
        self.setObjectName("WideStripPanel")
        self._canvas, self._project = canvas, QgsProject.instance()
        self._spots: list[Spot] = []
        self._lookup: Lookup | None = None
        self._measures: list[Section] = []
        self._notes: list[str] = []
        self._metres = 1.0
        self._tool = _PickTool(canvas, self)
        self._bands = [
            QgsRubberBand(canvas, k) for k in (compat.POINT_GEOMETRY, compat.LINE_GEOMETRY)
        ]
        for band in self._bands:
            band.setColor(QColor(_COLOUR))
            band.setWidth(2)
            band.setIconSize(7)
        self._build()
        self._outer_signals = (
            (canvas.destinationCrsChanged, self._renew),
            (canvas.mapToolSet, self._show_tool),
            (self._project.transformContextChanged, self._renew),
            (self._project.cleared, self.clear),
        )
        for signal, slot in self._outer_signals:
            signal.connect(slot)
        self.closed.connect(self._leave)
        self.refresh()

    def _build(self) -> None:
        self.grid_box, option = (
            QgsProjectionSelectionWidget(),
            QgsProjectionSelectionWidget.CrsOption,
        )
        self.grid_box.setNotSetText(tr("Project or UTM"))
        self.grid_box.setOptionVisible(option.CrsNotSet, True)
        self.grid_box.setOptionVisible(option.DefaultCrs, False)
        self.grid_box.setCrs(QgsCoordinateReferenceSystem())
        self.height_box, self.point_box, self.angle_box = QLineEdit(), QLineEdit(), QComboBox()
        self.height_box.setToolTip(
            tr("Above the ellipsoid: add the geoid's height to a levelled one.")
        )
        self.point_box.setPlaceholderText(tr("Type, then Enter"))
        self.angle_box.addItems(angle_formats())
        remembered = QgsSettings().value(_ANGLES_SETTING, 0, int)
        self.angle_box.setCurrentIndex(
            remembered if 0 <= remembered < self.angle_box.count() else 0
        )
        self.height_box.setPlaceholderText(tr("Above the ellipsoid"))
        form, self.height_label = QFormLayout(), QLabel(tr("Height"))
        self.height_label.setTextFormat(Qt.TextFormat.PlainText)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for label, box in (
            (QLabel(tr("Grid")), self.grid_box),
            (self.height_label, self.height_box),
            (QLabel(tr("Angles")), self.angle_box),
            (QLabel(tr("Point")), self.point_box),
        ):
            # A long name must not keep the dock wide.
            box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            form.addRow(label, box)
        self.pick_button = QPushButton(QIcon(str(ICONS / "panel.svg")), tr("Pick"))
        self.pick_button.setCheckable(True)
        self.pick_button.setToolTip(tr("Click points on the map. A right click starts again."))
        self.follow_box = QCheckBox(tr("Follow the cursor"))
        self.clear_button, self.keep_button = (
            QPushButton(tr("Clear")),
            QPushButton(tr("Keep as layer")),
        )
        self.table, self.message = ValueTable(), QLabel()
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        self.message.setWordWrap(True)
        self.message.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        layout.addLayout(form)
        layout.addLayout(_row(self.pick_button, self.follow_box))
        layout.addWidget(self.table, 1)
        layout.addWidget(self.message)
        layout.addLayout(_row(self.clear_button, self.keep_button))

        self.grid_box.crsChanged.connect(self._renew)
        self.height_box.textChanged.connect(self.refresh)
        self.angle_box.currentIndexChanged.connect(self._choose_angles)
        self.point_box.returnPressed.connect(self._add_typed)
        self.pick_button.clicked.connect(self.pick)
        self.follow_box.toggled.connect(self._choose_following)
        self.clear_button.clicked.connect(self.clear)
        self.keep_button.clicked.connect(self._keep)

    def pick(self, is_on: bool = True) -> None:
        (self._canvas.setMapTool if is_on else self._canvas.unsetMapTool)(self._tool)
        self._show_tool()

    def _show_tool(self, *_: object) -> None:
        self.pick_button.setChecked(self._canvas.mapTool() is self._tool)

    def _choose_following(self, is_on: bool) -> None:
        if is_on:
            self.pick()
        self.refresh()

    def _choose_angles(self, index: int) -> None:
        QgsSettings().setValue(_ANGLES_SETTING, index)
        self.refresh()

    def _renew(self, *_: object) -> None:
        self._lookup = None
        self.refresh()

    def _leave(self) -> None:
        self.pick(False)
        self.clear()

    def remove(self) -> None:
        """Takes the tool and the marks off the canvas, which would outlive the panel."""
        self.pick(False)
        for signal, slot in self._outer_signals:
            signal.disconnect(slot)
        self.closed.disconnect(self._leave)
        for owned in (*self._bands, self._tool.indicator, self._tool):
            sip.delete(owned)

    @contextmanager
    def _working(self) -> Iterator[list[str]]:
        """Shows the notes that the block adds, or the sentence that stops it."""
        notes: list[str] = []
        try:
            with np.errstate(all="ignore"):
                yield notes
        except QgsProcessingException as error:
            notes = [str(error)]
        self.message.setText("\n".join(dict.fromkeys(notes)))

    @property
    def lookup(self) -> Lookup:
        if self._lookup is None:
            shown = self._canvas.mapSettings().destinationCrs()
            self._lookup = Lookup(shown, self.grid_box.crs(), self._project.transformContext())
        return self._lookup

    def _height(self, metres: float, notes: list[str]) -> float | None:
        """In a unit of so many `metres`."""
        text = self.height_box.text().strip()
        with suppress(NotationError):
            height = Notation(Coordinate.EASTING, None if "," in text else ".", unit=metres).read(
                text
            )
            if abs(height * metres) <= _HIGHEST:
                return height
        if text:
            notes.append(tr("The height cannot be used. Write it like 1609.3, in the grid's unit."))
        return None

    def _take_unit(self, metres: float, symbol: str) -> None:
        """The height stays the same when the grid's unit changes."""
        height, before, self._metres = self._height(self._metres, []), self._metres, metres
        self.height_label.setText(f"{tr('Height')} ({symbol})")
        if height and not math.isclose(before, metres):
            self.height_box.blockSignals(True)
            self.height_box.setText(f"{height * before / metres:.2f}")
            self.height_box.blockSignals(False)

    def add_click(self, point: QgsPointXY) -> None:
        with self._working() as notes:
            self._add([self.lookup.clicked(point.x(), point.y())], notes)

    def _add_typed(self) -> None:
        """Text that was pasted may have a point on each line."""
        with self._working() as notes:
            lines = [*filter(str.strip, self.point_box.text().splitlines())][: _MOST_POINTS + 1]
            first = self._spots[0] if self._spots else None
            self._add(self.lookup.typed(lines, first, self._canvas.extent(), notes), notes)
            self.point_box.clear()

    def _add(self, spots: list[Spot], notes: list[str]) -> None:
        if len(self._spots + spots) > _MOST_POINTS:
            text = tr("The panel takes {limit} points. For more, use 'Convert a coordinate list'.")
            raise QgsProcessingException(text.format(limit=_MOST_POINTS))
        self._show(self._spots + spots, notes)
        self._spots += spots

    def remove_last(self) -> None:
        del self._spots[-1:]
        self.refresh()

    def clear(self, *_: object) -> None:
        self._spots = []
        self.point_box.clear()
        self.refresh()

    def refresh(self, *_: object) -> None:
        # Values of another grid or height must not stay if the new ones cannot be had.
        self._show_nothing()
        with self._working() as notes:
            self._show(self._spots, notes)

    def _show_nothing(self) -> None:
        self._measures, self._notes = [], []
        self.table.show_sections([])
        self.keep_button.setEnabled(False)
        for band, kind in zip(self._bands, (compat.POINT_GEOMETRY, compat.LINE_GEOMETRY)):
            band.reset(kind)

    def _show(self, spots: list[Spot], notes: list[str]) -> None:
        lookup = self.lookup
        on = lookup.grid_at(spots[0]) if spots else lookup.fixed
        words = Wording(on, self.angle_box.currentIndex())
        self._take_unit(on.crs.definition.unit if on else 1.0, words.unit)
        if not spots:
            notes.append(tr("Click on the map, or type a point. More points are measured."))
            return
        # Only the last point is shown, so only its factor may be doubted.
        height = self._height(self._metres, notes)
        points = [lookup.point(spot, on, None, notes) for spot in spots[:-1]]
        points.append(lookup.point(spots[-1], on, height, notes))
        said = len(notes)
        places, measures = np.array([(each["x"], each["y"]) for each in points]), []
        if len(spots) > 1:
            legs = lookup.legs(places, on, height)
            title = tr("From {start} to {end}").format(start=len(spots) - 1, end=len(spots))
            measures.append(words.section(title, {name: each[-1] for name, each in legs.items()}))
            if np.isnan(legs["grid_dist"]).any():
                notes.append(tr("The line crosses the map's cut, so it has no length on the grid."))
        if len(spots) > 2:
            whole = {name: each.sum() for name, each in legs.items() if name.endswith("dist")}
            title = tr("Length from 1 to {end}").format(end=len(spots))
            measures.append(words.section(title, whole))
            if area := lookup.area(places, on, height, notes):
                measures.append(words.section(tr("Area"), area))
        shapes = lookup.on_map(places, on)
        self._measures, self._notes = measures, notes[said:]
        title = tr("Point {number}").format(number=len(spots))
        self.table.show_sections([words.section(title, points[-1]), *measures])
        self.keep_button.setEnabled(True)
        for band, shape in zip(self._bands, shapes):
            band.setToGeometry(shape, None)

    def follow(self, point: QgsPointXY) -> None:
        if not self.follow_box.isChecked():
            return
        sections = [Section(tr("Cursor"), [])]
        with self._working() as notes:
            spot = self.lookup.clicked(point.x(), point.y())
            on = self.lookup.grid_at(self._spots[0] if self._spots else spot)
            values = self.lookup.point(spot, on, self._height(self._metres, notes), notes)
            notes += self._notes
            sections = [Wording(on, self.angle_box.currentIndex()).section(tr("Cursor"), values)]
        self.table.show_sections([*sections, *self._measures])

    def _keep(self) -> None:
        with self._working() as notes:
            on = self.lookup.grid_at(self._spots[0])
            height = self._height(self._metres, notes)
            rows = [self.lookup.point(spot, on, height, []) for spot in self._spots]
            places = np.array([(each.pop("x"), each.pop("y")) for each in rows])
            legs = self.lookup.legs(places, on, height) if len(rows) > 1 else {}
            for number, row in enumerate(rows[1:]):
                row.update({name: float(values[number]) for name, values in legs.items()})
            is_gon = self.angle_box.currentIndex() == GON
            self._project.addMapLayer(_layer_of(rows, places, on, is_gon))
            notes.append(tr("The layer is temporary. Save it, or export its points."))


def _row(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    return row


def _layer_of(
    rows: list[dict[str, Any]], places: Array, on: ChosenCrs, is_gon: bool
) -> QgsVectorLayer:
    """Each point has its number, its values and those of the leg that ends at it."""
    fields, kinds = QgsFields(), {"zone": compat.TEXT_FIELD, "mgrs": compat.TEXT_FIELD}
    fields.append(QgsField("point", compat.INTEGER_FIELD))
    names = [*{name: None for row in rows for name in row}]
    for name in names:
        fields.append(QgsField(name, kinds.get(name, compat.DOUBLE_FIELD)))
    title, kind = tr("Looked-up points"), compat.WkbType.Point
    layer = QgsMemoryProviderUtils.createMemoryLayer(title, fields, kind, on.crs.qgis)
    for number, (row, place) in enumerate(zip(rows, places.tolist()), 1):
        feature = QgsFeature(fields)
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*place)))
        feature["point"] = number
        for name, value in row.items():
            if value == value:
                feature[name] = value / 0.9 if is_gon and name in DIRECTIONS else value
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    shown = displays(int(is_gon))
    for index, name in enumerate(names, 1):
        show_field(layer, index, shown[name])
    for name, label in zip(("easting", "northing"), axis_labels(on.crs)):
        layer.setFieldAlias(fields.indexOf(name), label)
    return layer
