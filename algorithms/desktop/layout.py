"""A print layout of the current view that works at any width. It has only QGIS's own items.

QGIS's grid and scale bar go through PROJ, and vanish where that fails. So the graticule is a layer,
and the scale bar counts in the map's own units. All measures of the sheet are in millimetres.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import count
from typing import Any

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPolyline,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QPolygonF

from ...core.drawing.graticule import angle_label
from ...core.drawing.region import Region
from ..crs.areas import points_over
from ..crs.grids import is_map
from ..crs.reference_system import Crs, read_crs
from ..crs.tissot import Tissot
from ..framework import compat
from ..framework.i18n import tr
from ..pipeline.rasters.mapping import located
from ..tools.styles import IS_GRATICULE, style_graticule, style_outline
from ..tools.summary import crs_name

_A4 = 297, 210
# Beside the frame for the graticule's labels, above it for the title, and below it for the notes.
_SIDE, _HEAD, _FOOT = 22, 20, 36
# The longest that one of the scale bar's two segments may be.
_SEGMENT = 28
# A view is a plan if one scale holds to this share, and one convergence to these degrees.
_PLAN_SCALE, _PLAN_DEGREES = 1e-3, 0.5
# A view wider than so many degrees gets the sea under its layers.
_SEA_DEGREES = 50
# A view that would hold the whole map if it were so much larger is meant to hold it.
_NEARLY_WHOLE = 1.4
# The two arrows to the north are drawn at least so many degrees apart.
_LEAST_ANGLE = 12
_ROUND = np.array([1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10])


class _View:
    """The distortion within a rectangle on the map, and at the place where the scale bar holds.

    That is on a strip's central meridian if a wide view shows it, and else in the middle.
    """

    def __init__(self, crs: Crs, box: QgsRectangle) -> None:
        x, y = points_over(box, 101)
        places = np.array(located(crs.system, 0, x, y))
        found = Tissot(crs).deformation(*places).distortion()
        shown = np.flatnonzero(np.isfinite(found.largest_scale))
        if not len(shown):
            raise QgsProcessingException(
                tr("The view lies off the map. Zoom to your layers first.")
            )
        self.scales = found.smallest_scale[shown].min(), found.largest_scale[shown].max()
        self.is_plan = (
            np.ptp(np.log(found.meridian_scale[shown])) < _PLAN_SCALE
            and np.ptp(found.convergence[shown]) < _PLAN_DEGREES
        )
        region = Region.around(*places[:, shown])
        #: Of the meridians and the parallels. Labels with minutes and seconds need more room.
        self.spacings = region.round_spacings(10 if region.height > 10 else 4)
        off_centre = np.hypot((x - x.mean()) / box.width(), (y - y.mean()) / box.height())
        place = places[:, shown[off_centre[shown].argmin()], None]
        step = np.c_[[1 / 3600] * 2 if self.is_plan else [*self.spacings]]
        place = np.round(place / step) * step
        place[1] = np.clip(place[1], step[1] - 90, 90 - step[1])
        self.place, there = place[:, 0], Tissot(crs).deformation(*place).distortion()
        self.scale, self.convergence = there.meridian_scale[0], there.convergence[0]
        self.is_conformal = found.angular_distortion[shown].max() < math.degrees(_PLAN_SCALE)
        self.meridian = None
        if (strip := crs.strip) and not self.is_plan:
            easting = strip.forward(*places[:, shown])[0]
            if easting.min() < strip.false_easting < easting.max():
                self.meridian, self.scale = strip.central_meridian, strip.scale
        #: A plan's scale is that of its grid, as surveyors expect, unless the grid is far off.
        self.factor = 1.0 if self.is_plan and abs(self.scale - 1) < _PLAN_SCALE else self.scale
        #: The metres in one of the map's units: on the grid, and on the ground.
        self.unit = abs(crs.system.metres_per_unit(y)[1])
        self.metres = self.unit / self.factor
        ends = crs.system.from_lonlat(
            self.place[0] + np.array([0, 0, 1e-6]), self.place[1] + np.array([0, 1e-6, 0])
        )
        here, north, east = ends[0] + 1j * ends[1]
        #: True north on the sheet, and -1 if the CRS's axes mirror the map.
        self.north = (north - here) / abs(north - here)
        self.hand = np.sign(((north - here) * np.conj(east - here)).imag)

    def statement(self) -> str:
        if self.scales[1] / self.scales[0] < 1 + _PLAN_SCALE:
            text = tr("The scale bar holds on the whole plan. Scale factor {scale:.6f}.")
            return text.format(scale=self.scale)
        if self.meridian is not None:
            text = tr("The scale bar holds on the central meridian, {longitude}.")
        elif self.is_conformal:
            text = tr("The scale bar holds at {latitude}, {longitude}.")
        else:
            text = tr("The scale bar holds along the meridian at {latitude}, {longitude}.")
        longitude = self.place[0] if self.meridian is None else self.meridian
        text = text.format(
            longitude=angle_label(longitude, tr("E"), tr("W")),
            latitude=angle_label(self.place[1], tr("N"), tr("S")),
        )
        least, most = (each / self.scale for each in self.scales)
        # Samples miss the poles and the rim, where some maps stretch without limit.
        more = tr("On most of the map, lengths are drawn {least} to {most} times as long.")
        digits = int(np.clip(2 - np.log10(most / least - 1 + 1e-9), 2, 6))
        return f"{text} " + more.format(least=f"{least:.{digits}g}", most=f"{most:.{digits}g}")


def new_layout(
    project: QgsProject, box: QgsRectangle, layers: Sequence[QgsMapLayer]
) -> QgsPrintLayout:
    """Adds a layout of some layers, in a rectangle in the project's CRS, to the project."""
    crs = read_crs(project.crs()) if project.crs().isValid() else None
    if crs is None or not is_map(crs) or box.isEmpty():
        raise QgsProcessingException(
            tr(
                "The map is in no projected CRS. Project a layer and press 'View in this CRS', "
                "or set the project's CRS."
            )
        )
    with np.errstate(all="ignore"):
        box = _with_whole_map(crs, box)
        view = _View(crs, box)
    names = (tr("Map {number}").format(number=number) for number in count(1))
    name = next(each for each in names if not project.layoutManager().layoutByName(each))
    page = _A4 if box.width() > box.height() else _A4[::-1]
    # The notes stand beside the scale bar, or on an upright page below it.
    right, down = (70, 0) if page == _A4 else (0, 12)
    room = page[0] - 2 * _SIDE, page[1] - _HEAD - _FOOT - down
    if view.is_plan:
        box = _at_round_scale(box, room, view.metres)
    lines, outline = _graticule(project, box, view.spacings, name)
    # A world map has no use for the empty part of the view around it.
    box = QgsRectangle(box if view.is_plan else outline.extent())
    is_wide = box.width() * crs.system.degrees_per_unit > _SEA_DEGREES
    below = [layer for layer in layers if not layer.customProperty(IS_GRATICULE)]

    sheet = _Sheet(project, name, page)
    millimetres = min(room[0] / box.width(), room[1] / box.height())
    size = box.width() * millimetres, box.height() * millimetres
    left, top = (page[0] - size[0]) / 2, _HEAD + (room[1] - size[1]) / 2
    main = sheet.map(tr("Map"), box, [*below, *[outline] * is_wide], left, top, *size)
    main.setFrameEnabled(
        math.isclose(next(outline.getFeatures()).geometry().area(), box.area(), rel_tol=1e-4)
    )
    main.setFrameStrokeWidth(QgsLayoutMeasurement(0.3))
    sheet.layout.setReferenceMap(main)
    # The labels stand outside the frame, so the graticule has a larger, transparent map of its own.
    margin = _SIDE - 2
    wider = size[0] + 2 * margin, size[1] + 2 * margin
    place = left - margin, top - margin, *wider
    sheet.map(tr("Graticule"), box.buffered(margin / millimetres), [lines], *place).setLocked(True)

    # A letter is about a fifth of a millimetre wide for each point.
    points = float(np.clip(5 * room[0] / (len(project.title()) + 1), 8, 14))
    sheet.label(tr("Title"), "[% @project_title %]", _SIDE, 6, room[0], 8, points=points)
    foot = _HEAD + room[1] + 8
    sheet.scale_bar(main, view, _SIDE, foot + 2)
    notes = [_literal(view.statement()), _literal(_description(crs))]
    if view.is_plan:
        number = f"map_get(item_variables('{main.id()}'), 'map_scale') / {float(view.factor)!r}"
        notes[0] = f"1 : [% format_number({number}, 0) %]. {notes[0]}"
        notes.insert(1, _convergence(view))
        sheet.north_diagram(view, page[0] - _SIDE - 10, foot + 12)
    width = room[0] - right - 24 * view.is_plan
    sheet.label(tr("Notes"), "\n".join(notes), _SIDE + right, foot + down, width, _FOOT - 12)
    sheet.layout.undoStack().stack().clear()
    project.layoutManager().addLayout(sheet.layout)
    return sheet.layout


def _with_whole_map(crs: Crs, box: QgsRectangle) -> QgsRectangle:
    """A view of all land may still cut off some sea, and is then widened to the map's edge."""
    wider = box.scaled(_NEARLY_WHOLE)
    is_on_map = np.isfinite(located(crs.system, 0, *points_over(wider, 101))[0]).reshape(101, 101)
    reaches_frame = is_on_map[[0, -1]].any() or is_on_map[:, [0, -1]].any()
    is_in_view = np.isfinite(located(crs.system, 0, *points_over(box, 101))[0]).any()
    return wider if is_in_view and not reaches_frame else box


def _at_round_scale(box: QgsRectangle, room: tuple[int, int], metres: float) -> QgsRectangle:
    """The rectangle that fills the room at the next smaller round scale."""
    number = 1000 * metres * max(box.width() / room[0], box.height() / room[1])
    steps = _ROUND * 10 ** math.floor(math.log10(number))
    width, height = np.array(room) * steps[steps >= number * (1 - 1e-9)][0] / (1000 * metres)
    return QgsRectangle.fromCenterAndSize(box.center(), width, height)


def _graticule(
    project: QgsProject, box: QgsRectangle, spacings: tuple[float, float], name: str
) -> list[QgsVectorLayer]:
    """The lines and the outline, in files that are saved with the project, and in a group."""
    files = {
        key: project.createAttachedFile(f"{key.lower()}.gpkg") for key in ("OUTPUT", "OUTLINE")
    }
    given = {"CRS": project.crs(), "EXTENT": QgsReferencedRectangle(box, project.crs()), **files}
    given.update(MERIDIAN_SPACING=spacings[0], SPACING=spacings[1])
    context = QgsProcessingContext()
    context.setTransformContext(project.transformContext())
    tool = QgsApplication.processingRegistry().createAlgorithmById("widestrip:graticule")
    results, _ = tool.run(given, context, QgsProcessingFeedback(), {}, False)
    # The layout draws them, whether or not the map view does.
    group = project.layerTreeRoot().addGroup(name)
    group.setItemVisibilityChecked(False)
    layers = []
    for key, title, style in (
        ("OUTPUT", tr("Graticule"), style_graticule),
        ("OUTLINE", tr("Outline"), style_outline),
    ):
        layer = QgsVectorLayer(results[key], title)
        style(layer)
        layer.setCrs(project.crs())
        group.addLayer(project.addMapLayer(layer, False))
        layers.append(layer)
    return layers


def _description(crs: Crs) -> str:
    base, method = crs.definition.base, crs.definition.conversion.child("METHOD").name
    # A CRS from a PROJ string lacks some names.
    parts = base, base.child("DATUM", "ENSEMBLE"), crs.definition.ellipsoid
    datum = next((n for each in parts if "unknown" not in (n := each.name).lower()), "?")
    text = tr("{method} on {datum}").format(method=method, datum=datum)
    if (name := crs_name(crs.qgis)) != "unknown":
        text = name + f" ({crs.code})" * bool(crs.code) + f". {text}"
    if strip := crs.strip:
        more = tr("central meridian {meridian}, scale {scale:.10g}")
        meridian = angle_label(strip.central_meridian, tr("E"), tr("W"))
        text += ", " + more.format(meridian=meridian, scale=strip.scale)
    if crs.definition.prime_meridian:
        more = tr("Longitudes count from {meridian}")
        text += ". " + more.format(meridian=crs.definition.prime_meridian_name)
    return f"{text}.".replace("_", " ")


def _convergence(view: _View) -> str:
    seconds = round(abs(view.convergence) * 3600)
    if not seconds:
        return tr("Grid north (GN) is true north (TN) in the middle.")
    if view.convergence > 0:
        text = tr("Convergence in the middle: grid north (GN) is {angle} east of true north (TN).")
    else:
        text = tr("Convergence in the middle: grid north (GN) is {angle} west of true north (TN).")
    text = text.format(angle=angle_label(seconds / 3600, "", ""))
    is_enlarged = abs(view.convergence) < _LEAST_ANGLE
    return f"{text} " + tr("The diagram enlarges that angle.") if is_enlarged else text


def _literal(text: str) -> str:
    """A label would compute what stands between [% and %], also in the name of a CRS."""
    return text.replace("[%", "[% '[' %]%")


class _Sheet:
    """A layout of one page, and short ways to put items on it."""

    def __init__(self, project: QgsProject, name: str, page: tuple[float, float]) -> None:
        self.layout = QgsPrintLayout(project)
        self.layout.initializeDefaults()
        self.layout.setName(name)
        self.layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*page))

    def _add(self, item: Any, name: str, left: float, top: float, *size: float) -> None:
        item.setId(name)
        self.layout.addLayoutItem(item)
        if size:
            item.attemptResize(QgsLayoutSize(size[0], size[1]))
        item.attemptMove(QgsLayoutPoint(left, top))

    def map(
        self, name: str, box: QgsRectangle, layers: list[QgsMapLayer], *place: float
    ) -> QgsLayoutItemMap:
        item = QgsLayoutItemMap(self.layout)
        item.setKeepLayerSet(True)
        item.setLayers(layers)
        item.setCrs(self.layout.project().crs())
        item.setBackgroundEnabled(False)
        self._add(item, name, *place)
        item.zoomToExtent(box)
        return item

    def label(self, name: str, text: str, *place: float, points: float = 8) -> QgsLayoutItemLabel:
        item = QgsLayoutItemLabel(self.layout)
        item.setText(text)
        item.setHAlign(Qt.AlignmentFlag.AlignLeft)
        if hasattr(item, "setTextFormat"):
            item.setTextFormat(_sized(item.textFormat(), points))
        else:
            font = item.font()
            font.setPointSizeF(points)
            item.setFont(font)
        self._add(item, name, *place)
        return item

    def scale_bar(self, main: QgsLayoutItemMap, view: _View, *place: float) -> None:
        longest = _SEGMENT * main.extent().width() / main.sizeWithUnits().width() * view.metres
        name, unit = ("km", 1000.0) if longest > 1000 else ("m", 1.0)
        if view.is_plan and math.isclose(view.unit, 0.3048, rel_tol=1e-5):
            name, unit = "ft", view.unit
        steps = np.array([1, 2, 2.5, 5]) * 10.0 ** math.floor(math.log10(longest / unit))
        bar = QgsLayoutItemScaleBar(self.layout)
        bar.setLinkedMap(main)
        bar.setStyle("Single Box")
        bar.setUnits(compat.MAP_UNITS)
        bar.setMapUnitsPerScaleBarUnit(unit / view.metres)
        bar.setUnitsPerSegment(steps[steps <= longest / unit][-1] * unit / view.metres)
        bar.setUnitLabel(name)
        bar.setNumberOfSegments(2)
        bar.setNumberOfSegmentsLeft(0)
        bar.setHeight(1.5)
        bar.setLabelBarSpace(1)
        bar.setTextFormat(_sized(bar.textFormat(), 8))
        self._add(bar, tr("Scale bar"), *place)
        bar.refresh()
        bar.resizeToMinimumWidth()

    def north_diagram(self, view: _View, x: float, y: float) -> None:
        """Two arrows, about this point."""

        def turned(direction: complex, clockwise: float) -> complex:
            return direction * cmath.rect(1, -view.hand * math.radians(clockwise))

        grid = turned(view.north, view.convergence)
        apart = np.sign(round(view.convergence * 3600)) * max(abs(view.convergence), _LEAST_ANGLE)
        true, length = turned(grid, -apart), 14 if abs(apart) < 60 else 8
        # The sheet's y runs downwards.
        foot = complex(x, y) - 0.28 * length * (grid + true).conjugate()
        for name, direction, side in ((tr("GN"), grid, 1), (tr("TN"), true, -1)):
            tip = foot + length * direction.conjugate()
            line = QPolygonF([QPointF(end.real, end.imag) for end in (foot, tip)])
            arrow = QgsLayoutItemPolyline(line, self.layout)
            arrow.setEndMarker(QgsLayoutItemPolyline.MarkerMode.ArrowHead)
            arrow.setArrowHeadWidth(1.6)
            arrow.setArrowHeadStrokeWidth(0.2)
            arrow.setId(name)
            self.layout.addLayoutItem(arrow)
            at = tip + 3.5 * turned(direction, math.copysign(55, apart) * side).conjugate()
            label = self.label(name, name, at.real - 4, at.imag - 2, 8, 4, points=7)
            label.setHAlign(Qt.AlignmentFlag.AlignHCenter)


def _sized(text: QgsTextFormat, points: float) -> QgsTextFormat:
    text.setSize(points)
    return text
