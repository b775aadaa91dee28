"""How the drawings look when they are loaded."""

from __future__ import annotations

from typing import Callable, NamedTuple

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...framework import compat
from ...framework.i18n import tr


class Style(NamedTuple):
    """The start of a layer's name, and what styles the layer."""

    title: str
    apply: Callable[[QgsVectorLayer], None]


def style_graticule(layer: QgsVectorLayer) -> None:
    main = '"degrees" IN (0, 180) OR "kind" = \'edge\''
    _draw_lines(
        layer,
        (tr("Equator, prime meridian and edge"), main, "#4f7390", 0.3),
        (tr("Other lines"), f"NOT ({main})", "#86a5bc", 0.15),
    )
    _label_lines(layer, "#2b5d8a")


def style_isolines(layer: QgsVectorLayer) -> None:
    _draw_lines(
        layer,
        (tr("Above 0"), '"value" > 0', "#c2452d", 0.3),
        ("0", '"value" = 0', "#22303a", 0.45),
        (tr("Below 0"), '"value" < 0', "#1f6fb2", 0.3),
    )
    _label_lines(layer, "#22303a", each_part=True)


def style_indicatrices(layer: QgsVectorLayer) -> None:
    properties = {"color": "#66e8743b", "outline_color": "#b5401f", "outline_width": "0.2"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(properties)))
    settings = _labels("#5c1f0d")
    settings.placement = compat.LABEL_BESIDE
    _show(layer, settings)


def _draw_lines(layer: QgsVectorLayer, *rules: tuple[str, str, str, float]) -> None:
    """Each rule is a legend entry, a filter, a colour and a width in millimetres."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, colour, width in rules:
        symbol = QgsLineSymbol.createSimple({"line_color": colour, "line_width": str(width)})
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _labels(colour: str) -> QgsPalLayerSettings:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    halo.setColor(QColor("white"))
    text = QgsTextFormat()
    text.setSize(8)
    text.setColor(QColor(colour))
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName = "label"
    settings.setFormat(text)
    return settings


def _label_lines(layer: QgsVectorLayer, colour: str, each_part: bool = False) -> None:
    settings = _labels(colour)
    settings.labelPerPart = each_part
    settings.placement = compat.LABEL_ALONG
    settings.lineSettings().setPlacementFlags(compat.LABEL_ON_LINE)
    _show(layer, settings)


def _show(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
