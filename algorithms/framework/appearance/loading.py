"""Gives a loaded result the look of its input, and its new fields their aliases."""

from __future__ import annotations

import json
from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsAbstractVectorLayerLabeling,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ..run import Run
from .aliases import Display, displays, show_field

# Custom properties of a layer: its name with what that was made from, and a model's `Look`.
_NAMES, _LOOK = "widestrip/names", "widestrip/look"
_Category = QgsMapLayer.StyleCategory
_STYLE: Any = (
    _Category.Symbology
    | _Category.Labeling
    | _Category.Diagrams
    | _Category.Rendering
    | _Category.MapTips
)


class Look(NamedTuple):
    """The id and the name of the layer that a result stems from, and the fields added since."""

    origin: str
    stem: str
    fields: dict[str, Any]


def given_layer(run: Run) -> QgsVectorLayer | None:
    """`INPUT`, if it is open as a layer."""
    value = run.plain("INPUT")
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, run.context, False)
    return value if isinstance(value, QgsVectorLayer) else None


def dress_results(run: Run, results: dict[str, Any], loaded: list[str]) -> None:
    """Arrange for the look of each output layer. The ids of those that get loaded join `loaded`."""
    context, given = run.context, given_layer(run)
    look = _look(run, given)
    for parameter in run.algorithm.destinationParameterDefinitions():
        name = parameter.name()
        if parameter.type() != "sink" or not (identifier := results.get(name)):
            continue
        if context.willLoadLayerOnCompletion(identifier):
            details = context.layerToLoadOnCompletionDetails(identifier)
            if given is not None and details.name.startswith(f"{given.name()} ("):
                details.name = look.stem + details.name[len(given.name()) :]
            dresser = _Dresser(look, name != "FAILED", run.styles.get(name), loaded)
            _WAITING.add(dresser)
            details.setPostProcessor(dresser)
        elif run.log.audience.series:
            step = context.temporaryLayerStore().mapLayer(identifier)
            if step is not None:
                step.setCustomProperty(_LOOK, json.dumps(look))


def _look(run: Run, given: QgsVectorLayer | None) -> Look:
    def unit(name: str) -> int:
        return run.choice(name) if run.algorithm.parameterDefinition(name) else 0

    table = displays(unit("ANGLE_UNIT"), unit("LENGTH_UNIT"))
    added = {name: table[meant] for name, meant in run.log.new_fields.items() if meant in table}
    if given is None:
        return Look("", "", added)
    stored = given.customProperty(_LOOK)
    earlier = Look(*json.loads(stored)) if stored else Look(given.id(), _stem(given), {})
    return earlier._replace(fields={**earlier.fields, **added})


def _stem(layer: QgsVectorLayer) -> str:
    """Its name without what we have added, unless the user has renamed it."""
    ours, stem = layer.customProperty(_NAMES) or ("", "")
    return stem if ours == layer.name() else layer.name()


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(
        self,
        look: Look,
        keeps_style: bool,
        own_style: Callable[[QgsVectorLayer], None] | None,
        loaded: list[str],
    ) -> None:
        super().__init__()
        self._look, self._keeps_style, self._own_style = look, keeps_style, own_style
        self._loaded = loaded

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        _WAITING.discard(self)
        if not isinstance(layer, QgsVectorLayer):
            return
        origin = context.project().mapLayer(self._look.origin) if context.project() else None
        if isinstance(origin, QgsVectorLayer):
            _copy_fields(origin, layer, self._look.fields)
            if self._keeps_style and origin.geometryType() == layer.geometryType():
                _copy_style(origin, layer)
        for index, name in enumerate(layer.fields().names()):
            if name in self._look.fields:
                show_field(layer, index, Display(*self._look.fields[name]))
        if self._own_style:
            self._own_style(layer)
        if layer.name().startswith(f"{self._look.stem} ("):
            layer.setCustomProperty(_NAMES, [layer.name(), self._look.stem])
        self._loaded.append(layer.id())
        layer.triggerRepaint()


# QGIS keeps only the C++ half of a post-processor alive. Without its Python half it does nothing.
_WAITING: set[_Dresser] = set()


def _copy_style(origin: QgsVectorLayer, layer: QgsVectorLayer) -> None:
    document = QDomDocument()
    origin.exportNamedStyle(document, QgsReadWriteContext(), _STYLE)
    layer.importNamedStyle(document, _STYLE)
    if layer.labeling() and layer.crs() != origin.crs():
        _release_labels(layer.labeling())
    layer.emitStyleChanged()


def _release_labels(labeling: QgsAbstractVectorLayerLabeling) -> None:
    """The positions of labels that were moved by hand are coordinates in the old CRS."""
    known = QgsPalLayerSettings.propertyDefinitions()
    for rule in labeling.subProviders():
        settings = labeling.settings(rule)
        properties = settings.dataDefinedProperties()
        for key in properties.propertyKeys():
            if known[key].name() in ("PositionX", "PositionY", "PositionPoint"):
                properties.property(key).setActive(False)
        labeling.setSettings(settings, rule)


def _copy_fields(origin: QgsVectorLayer, layer: QgsVectorLayer, but: dict[str, Any]) -> None:
    """Aliases and widgets, such as value maps. Joins and virtual fields are plain fields now."""
    form = layer.editFormConfig()
    for own, field in enumerate(origin.fields().toList()):
        index = layer.fields().lookupField(field.name())
        if index >= 0 and field.name() not in but:
            if field.alias():
                layer.setFieldAlias(index, field.alias())
            layer.setEditorWidgetSetup(index, origin.editorWidgetSetup(own))
            form.setReadOnly(index, origin.editFormConfig().readOnly(own))
    layer.setEditFormConfig(form)
