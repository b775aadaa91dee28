"""How the layers that we draw look when they are loaded."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..framework import compat
from ..framework.i18n import tr

#: A custom property, by which a new layout knows to leave a layer out for a graticule of its own.
IS_GRATICULE = "widestrip/graticule"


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
    root = QgsRuleBasedLabeling.Rule(None)
    for end in (1, 2):
        settings = _labels("#2b5d8a")
        settings.placement, settings.geometryGeneratorEnabled = compat.LABEL_AT_POINT, True
        settings.geometryGeneratorType = compat.POINT_GEOMETRY
        settings.geometryGenerator = f'point_n($geometry, "vertex_{end}")'
        # A millimetre away from the edge.
        side, keys = (
            f'"side_{end}"',
            {v.name(): k for k, v in settings.propertyDefinitions().items()},
        )
        for name, value in (
            ("OffsetQuad", side),
            ("OffsetXY", f"array({side} % 3 - 1, floor({side} / 3) - 1)"),
        ):
            settings.dataDefinedProperties().setProperty(
                keys[name], QgsProperty.fromExpression(value)
            )
        title = tr("At the edge")
        root.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, 0, f"{side} IS NOT NULL", title))
    along = _along_lines("#2b5d8a")
    inner = """"side_1" IS NULL AND NOT ("kind" = 'parallel' AND abs("degrees") = 90)"""
    root.appendChild(QgsRuleBasedLabeling.Rule(along, 0, 0, inner, tr("Other lines")))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)
    layer.setCustomProperty(IS_GRATICULE, True)


def style_outline(layer: QgsVectorLayer) -> None:
    properties = {"color": "#dcebf3", "outline_color": "#4f7390", "outline_width": "0.3"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(properties)))
    root: Any = layer.project() and layer.project().layerTreeRoot()
    if root is not None and (node := root.findLayer(layer.id())) is not None:
        # The sea goes below all other layers.
        root.addChildNode(node.clone())
        node.parent().removeChildNode(node)


def style_isolines(layer: QgsVectorLayer) -> None:
    _draw_lines(
        layer,
        (tr("Above 0"), '"value" > 0', "#c2452d", 0.3),
        ("0", '"value" = 0', "#22303a", 0.45),
        (tr("Below 0"), '"value" < 0', "#1f6fb2", 0.3),
    )
    settings = _along_lines("#22303a")
    settings.labelPerPart = True
    _show(layer, settings)


def style_indicatrices(layer: QgsVectorLayer) -> None:
    properties = {"color": "#66e8743b", "outline_color": "#b5401f", "outline_width": "0.2"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(properties)))
    settings = _labels("#5c1f0d")
    settings.placement = compat.LABEL_BESIDE
    _show(layer, settings)


def style_points(aliases: dict[str, str], names: str, layer: QgsVectorLayer) -> None:
    """The points of a list, labelled by the field `names` if there is one."""
    for field, alias in aliases.items():
        layer.setFieldAlias(layer.fields().lookupField(field), alias)
    if names and not layer.labelsEnabled():
        settings = _labels("#22303a")
        settings.fieldName = names
        # More could not be read, and would only slow the map.
        settings.thinningSettings().setLimitNumberLabelsEnabled(True)
        settings.thinningSettings().setMaximumNumberLabels(2000)
        _show(layer, settings)


def style_sides(field: str, layer: QgsVectorLayer) -> None:
    """The legs of a traverse, with the bearing above the line and the distance below it."""
    symbol = QgsLineSymbol.createSimple({"line_color": "#22303a", "line_width": "0.4"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    settings = _along_lines("#22303a")
    settings.isExpression = True
    settings.fieldName = f"replace({QgsExpression.quotedColumnRef(field)}, '  ', char(10))"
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


def _along_lines(colour: str) -> QgsPalLayerSettings:
    settings = _labels(colour)
    settings.placement = compat.LABEL_ALONG
    settings.lineSettings().setPlacementFlags(compat.LABEL_ON_LINE)
    return settings


def _show(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
