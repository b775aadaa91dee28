"""How a result looks once it is loaded: its name, its input's style, and its fields' aliases."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from functools import partial
from typing import Any, Callable, NamedTuple

from qgis.core import (
    Qgis,
    QgsAbstractVectorLayerLabeling,
    QgsCoordinateReferenceSystem,
    QgsEditorWidgetSetup,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtXml import QDomDocument

from ..framework import compat
from ..framework.i18n import tr
from ..layers.datasets.links import load_styles
from ..layers.datasets.merging import ResultTable
from ..layers.places import Place
from ..layers.schema import Schema
from ..layers.snapshots import LayerSnapshot
from ..layers.transaction import WrittenLayer
from .run import Run

# Custom properties of a layer: its name with what that was made from, and in a model its lineage.
_NAMES, _LINEAGE = "widestrip/names", "widestrip/lineage"
_Hint = QgsProcessingUtils.LayerHint
_Category = QgsMapLayer.StyleCategory
_STYLE: Any = (
    _Category.Symbology
    | _Category.Labeling
    | _Category.Diagrams
    | _Category.Rendering
    | _Category.MapTips
)
# In the order of ANGLE_UNIT, with the decimals that show 0.01″.
_ANGLE_UNITS = (("°", 6), ("gon", 6), ("rad", 8))
_PIXELS_PER_LETTER, _USUAL_WIDTH = 8, 100
_FACTOR, _PPM, _LENGTH, _AREA, _DEGREES = 9, 2, 3, 2, 9


class _Lineage(NamedTuple):
    """The id and the name of the layer that a result stems from, and the fields added since."""

    origin: str
    stem: str
    fields: dict[str, Any]


def prepare_loading(run: Run) -> None:
    """Has QGIS load the layers that the user wants, styled."""
    context = run.context
    for name, written in run.job.transaction.layers.items():
        definition, lineage = run.output_definition(name), _lineage(run, written.schema)
        if project := definition.destinationProject:
            label = run.outputs[name].label
            title = definition.destinationName
            if title in ("", label):
                title = _title(written.schema.title, run.layer, lineage) or label
            own = run.styles.get(name)
            style = partial(
                _style_layer, project, lineage, name != "FAILED", own, written.schema.crs
            )
            for address, suffix in _by_geometry_type(written).items():
                details = QgsProcessingContext.LayerDetails(
                    title + suffix, project, name, _Hint.Vector
                )
                _load(run, address, details, style)
        elif run.log.audience.series:
            step = context.temporaryLayerStore().mapLayer(written.id)
            if step is not None:
                step.setCustomProperty(_LINEAGE, json.dumps(lineage))


def _by_geometry_type(written: WrittenLayer) -> dict[str, str]:
    """By address, what is added to its name. A layer of QGIS shows only one type of geometry."""
    provider = QgsProviderRegistry.instance().providerMetadata("ogr")
    is_open = QgsWkbTypes.flatType(written.schema.wkb_type) == compat.WkbType.Unknown
    parts = (
        provider.querySublayers(written.id, Qgis.SublayerQueryFlag.ResolveGeometryType)
        if is_open
        else []
    )
    kinds = {part.uri(): QgsWkbTypes.geometryType(part.wkbType()) for part in parts}
    named = {uri: f" {QgsWkbTypes.geometryDisplayString(kind)}" for uri, kind in kinds.items()}
    return named if len(parts) > 1 else {written.id: ""}


def _load(run: Run, address: str, details: Any, style: Callable[[Any], object]) -> None:
    run.context.addLayerToLoadOnCompletion(address, details)
    styler = _Styler(style, run.loaded_ids)
    _WAITING.add(styler)
    run.context.layerToLoadOnCompletionDetails(address).setPostProcessor(styler)


def load_tables(run: Run, file: Place, tables: Sequence[ResultTable]) -> None:
    """Has QGIS load a file's tables in a group, under their names and with their styles."""
    project, loaded = run.context.project(), {}

    def style(address: str, layer: QgsVectorLayer) -> None:
        loaded[address] = layer
        load_styles(loaded if len(loaded) == len(tables) else {address: layer})

    for table in tables if project else ():
        address = Place(os.path.abspath(file.file), table.name).uri
        details = QgsProcessingContext.LayerDetails(table.name, project, "TABLES", _Hint.Vector)
        details.forceName = True
        # Since QGIS 3.32. Points come on top, then lines, polygons and plain tables.
        if hasattr(details, "groupName") and hasattr(details, "layerSortKey"):
            kind = QgsWkbTypes.geometryType(table.members[0].wkb_type)
            details.groupName = file.path.stem
            details.layerSortKey = -int(getattr(kind, "value", kind))
        _load(run, address, details, partial(style, address))


def load_raster(run: Run, name: str, title: str, style: str) -> None:
    """Has QGIS load a raster output if the user wants that, with a `style` in QML."""
    definition = run.output_definition(name)
    if project := definition.destinationProject:
        if definition.destinationName not in (
            "",
            run.algorithm.parameterDefinition(name).description(),
        ):
            title = definition.destinationName
        details = QgsProcessingContext.LayerDetails(title, project, name, _Hint.Raster)
        _load(run, run.outputs[name].text, details, partial(_style_raster, style, run.new_crs))


def _style_raster(style: str, crs: QgsCoordinateReferenceSystem, layer: QgsRasterLayer) -> None:
    # A GeoTIFF does not keep all of its names.
    layer.setCrs(crs)
    # QGIS takes a mask for one more band, which the input's style may not know of.
    document, alpha = QDomDocument(), layer.renderer().alphaBand()
    if style:
        document.setContent(style)
        layer.importNamedStyle(document, _STYLE)
        if alpha > 0 or layer.renderer().alphaBand() > layer.bandCount():
            layer.renderer().setAlphaBand(alpha)


def _title(title: str, given: LayerSnapshot | None, lineage: _Lineage) -> str:
    """A result of a result is named after the first input, lest its name grow with every run."""
    if given is not None and title.startswith(f"{given.name} ("):
        return lineage.stem + title[len(given.name) :]
    return title


def _lineage(run: Run, schema: Schema) -> _Lineage:
    table = displays(run.choice("ANGLE_UNIT"), run.length_unit)
    added = {name: table[meant] for name, meant in schema.added.items() if meant in table}
    given = run.layer
    if given is None:
        return _Lineage("", "", added)
    stored = given.properties.get(_LINEAGE)
    earlier = _Lineage(*json.loads(stored)) if stored else _Lineage(given.id, _stem(given), {})
    return earlier._replace(fields={**earlier.fields, **added})


def _stem(layer: LayerSnapshot) -> str:
    """Its name without what we have added, unless the user has renamed it."""
    ours, stem = layer.properties.get(_NAMES) or ("", "")
    return stem if ours == layer.name else layer.name


def _style_layer(
    project: QgsProject,
    lineage: _Lineage,
    keeps_style: bool,
    own_style: Callable[[QgsVectorLayer], None] | None,
    crs: QgsCoordinateReferenceSystem,
    layer: QgsVectorLayer,
) -> None:
    if not layer.crs().isValid():
        # A DXF holds none.
        layer.setCrs(crs)
    origin = project.mapLayer(lineage.origin)
    if isinstance(origin, QgsVectorLayer):
        _copy_fields(origin, layer, lineage.fields)
        if keeps_style and origin.geometryType() == layer.geometryType():
            _copy_style(origin, layer)
    for index, name in enumerate(layer.fields().names()):
        if name in lineage.fields:
            show_field(layer, index, Display(*lineage.fields[name]))
    if own_style:
        own_style(layer)
    if layer.name().startswith(f"{lineage.stem} ("):
        layer.setCustomProperty(_NAMES, [layer.name(), lineage.stem])


class _Styler(QgsProcessingLayerPostProcessorInterface):
    """Styles a result when QGIS has loaded it, on the window's thread, and notes its id."""

    def __init__(self, style: Callable[[Any], object], loaded: list[str]) -> None:
        super().__init__()
        self._style, self._loaded = style, loaded

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        _WAITING.discard(self)
        self._style(layer)
        self._loaded.append(layer.id())
        layer.emitStyleChanged()
        layer.legendChanged.emit()
        layer.triggerRepaint()


# QGIS keeps only the C++ half of a post-processor alive. Without its Python half it does nothing.
_WAITING: set[_Styler] = set()


def _copy_style(origin: QgsVectorLayer, layer: QgsVectorLayer) -> None:
    document = QDomDocument()
    origin.exportNamedStyle(document, QgsReadWriteContext(), _STYLE)
    layer.importNamedStyle(document, _STYLE)
    if layer.labeling() and layer.crs() != origin.crs():
        _release_labels(layer.labeling())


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


class Display(NamedTuple):
    """How a field is shown. Without `decimals`, values are shown as they are."""

    alias: str
    decimals: int | None = None


def displays(angle_unit: int = 0, length: str = "m") -> dict[str, Display]:
    """By the field's name."""
    angle, of_angle = _ANGLE_UNITS[angle_unit]
    groups = {
        ("", _FACTOR): {
            "scale": tr("Scale factor"),
            "scale_min": tr("Least scale factor"),
            "scale_max": tr("Greatest scale factor"),
            "elev_fact": tr("Elevation factor"),
            "comb_fact": tr("Combined factor"),
            "line_scale": tr("Line scale factor"),
            "merid_h": tr("Scale along the meridian"),
            "parall_k": tr("Scale along the parallel"),
            "tissot_a": tr("Largest scale"),
            "tissot_b": tr("Smallest scale"),
            "area_scale": tr("Area scale"),
            "scale_az": tr("Scale in the azimuth"),
        },
        ("ppm", _PPM): {"scale_ppm": tr("Scale error")},
        (angle, of_angle): {
            "converg": tr("Convergence"),
            "grid_brg": tr("Grid bearing"),
            "true_az": tr("True azimuth"),
            "arc_chord": tr("Arc-to-chord correction"),
            "tissot_dir": tr("Bearing of the largest scale"),
            "angle_dist": tr("Angular distortion"),
        },
        (length, _LENGTH): {
            "grid_len": tr("Grid length"),
            "ell_len": tr("Ellipsoidal length"),
            "ground_len": tr("Ground length"),
            "perimeter": tr("Grid length"),
        },
        (f"{length}²", _AREA): {
            "grid_area": tr("Grid area"),
            "ell_area": tr("Ellipsoidal area"),
            "grnd_area": tr("Ground area"),
            "area": tr("Grid area"),
        },
        ("acres", 4): {"acres": tr("Grid area")},
        ("ha", 4): {"hectares": tr("Grid area")},
        ("", _LENGTH): {
            "easting": tr("Easting"),
            "northing": tr("Northing"),
            "westing": tr("Westing"),
            "southing": tr("Southing"),
            "grid_dist": tr("Grid distance"),
            "ell_dist": tr("Ellipsoidal distance"),
            "grnd_dist": tr("Ground distance"),
            "corr_x": tr("Correction of x"),
            "corr_y": tr("Correction of y"),
            "res_east": tr("Residual in easting"),
            "res_north": tr("Residual in northing"),
            "residual": tr("Residual"),
        },
        ("", None): {
            "zone": tr("Zone"),
            "epsg": tr("EPSG code"),
            "mgrs": tr("MGRS reference"),
            "blunder": tr("Blunder"),
            "leg": tr("Leg"),
            "reason": tr("Reason for the failure"),
        },
    }
    table = {
        name: Display(f"{alias} ({unit})" if unit else alias, decimals)
        for (unit, decimals), aliases in groups.items()
        for name, alias in aliases.items()
    }
    table["longitude"] = Display(tr("Longitude"), _DEGREES)
    table["latitude"] = Display(tr("Latitude"), _DEGREES)
    return table


def show_field(layer: QgsVectorLayer, index: int, display: Display) -> None:
    """The stored values keep all their digits."""
    taken = {layer.attributeAlias(other) for other in layer.attributeList() if other != index}
    field = layer.fields().at(index)
    alias = f"{display.alias} [{field.name()}]" if display.alias in taken else display.alias
    layer.setFieldAlias(index, alias)
    _widen_column(layer, field.name(), _PIXELS_PER_LETTER * (len(alias) + 3))
    if display.decimals is not None and field.isNumeric():
        limits = {"Min": -1e15, "Max": 1e15, "AllowNull": True, "Style": "SpinBox"}
        setup = QgsEditorWidgetSetup("Range", {**limits, "Precision": display.decimals})
        layer.setEditorWidgetSetup(index, setup)
        # Otherwise saving a feature's form would store the rounded value.
        form = layer.editFormConfig()
        form.setReadOnly(index, True)
        layer.setEditFormConfig(form)


def _widen_column(layer: QgsVectorLayer, name: str, width: int) -> None:
    """The attribute table cuts a long heading off at both ends."""
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    for place, column in enumerate(table.columns()):
        if column.name == name:
            table.setColumnWidth(place, max(width, _USUAL_WIDTH))
    layer.setAttributeTableConfig(table)
