"""Scale factor as live fields."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsField,
    QgsProcessingException,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterExpression,
    QgsProcessingParameterVectorLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...crs import wkt
from ...crs.grids import grid_of
from ...crs.reference_system import Crs, read_crs
from ...framework import compat
from ...framework.i18n import tr
from ...layers.schema import Schema
from ..algorithm import Algorithm
from ..appearance import displays, show_field
from ..parameters.common import add, add_crs, add_flag, number
from ..parameters.factors import add_unit, read_unit
from ..run import Run

# The layer's custom property that lists the expression of each field that this tool has added.
_ADDED = "widestrip/live/"
_TRIED_FEATURES = 20


class LiveFields(Algorithm):
    """QGIS's "Edit features in place" drops the fields that a tool adds. This stands in for it."""

    ID = "livefields"
    BASIC = "INPUT STRIP HEIGHT HEIGHT_UNIT HEIGHT_FROM_Z GEOID_HEIGHT"

    def displayName(self) -> str:
        return tr("Scale factor as live fields")

    def search_words(self) -> str:
        return tr(
            "virtual field,in place,scale factor,convergence,combined factor,ground length,"
            "ground area"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Adds virtual fields to a layer of the project, instead of making a new layer. They "
            "follow every edit. They are stored in the project, not in the layer's file, and need "
            "this plugin.\n"
            "Every layer gets scale, scale_ppm and converg, and lines also grid_brg and true_az, "
            "in degrees. A height adds comb_fact, and ground_len or grnd_area.\n"
            "Another run replaces them. They are computed whenever a feature is read, so for a "
            "large layer use the tools that write a new one."
        )

    def flags(self) -> Any:
        return super().flags() | compat.NO_THREADING | compat.NOT_IN_QGIS_PROCESS

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        layer = QgsProcessingParameterVectorLayer(
            "INPUT", tr("Input layer"), [compat.ANY_GEOMETRY_LAYER]
        )
        add(self, layer, tr("Points, lines or polygons of the project, in any CRS."))
        add_crs(
            self, "STRIP", tr("Grid"), tr("Any conformal projected CRS. If empty: the layer's.")
        )
        add(
            self,
            QgsProcessingParameterExpression("HEIGHT", tr("Height"), None, "INPUT", True),
            tr("A number, a field or an expression. It is ellipsoidal without a geoid height."),
        )
        text = tr("Areas are in its square. If not set: metres.")
        add_unit(self, "HEIGHT_UNIT", tr("Unit of heights and lengths"), text)
        add_flag(
            self,
            "HEIGHT_FROM_Z",
            tr("Take heights from Z"),
            tr("Uses each point's Z instead of the height above."),
        )
        add(
            self,
            number("GEOID_HEIGHT", tr("Geoid height (metres)"), decimals=4),
            tr("For heights above sea level: the height of the geoid above the ellipsoid."),
        )
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("The layer")))

    def process(self, run: Run) -> dict[str, Any]:
        # This tool runs on the window's thread, so it alone may touch a layer of the project.
        layer = self.parameterAsVectorLayer(run.parameters, "INPUT", run.context)
        project = run.context.project()
        if layer is None or project is None or project.mapLayer(layer.id()) is None:
            raise QgsProcessingException(
                tr("$INPUT is no layer of the project, which stores the fields. Add it first.")
            )
        if not layer.crs().isValid():
            raise QgsProcessingException(tr("$INPUT has no CRS. Give it one first."))
        chosen = run.crs("STRIP")
        crs = chosen or read_crs(layer.crs())
        if crs.is_geographic:
            raise QgsProcessingException(
                tr("{crs} is no grid. Set $STRIP to a projected CRS.").format(crs=crs.name)
            )
        grid_of(crs, "STRIP" if chosen else "INPUT")
        unit = read_unit(run, "HEIGHT_UNIT", crs)
        expressions = _expressions(layer, chosen, _height_arguments(run, crs, unit))
        _try_out(layer, expressions)

        _remove_earlier(layer)
        schema = Schema(layer.fields(), layer.wkbType(), layer.crs())
        names = [*schema.with_fields([*expressions], run.log).added]
        for name, (meant, expression) in zip(names, expressions.items()):
            index = layer.addExpressionField(expression, QgsField(name, compat.DOUBLE_FIELD))
            show_field(layer, index, displays(0, unit or "m")[meant])
            layer.setCustomProperty(_ADDED + name, expression)
        project.setDirty(True)
        run.remarks.append(tr("Added the virtual fields {names}.").format(names=", ".join(names)))
        run.figure = tr("{count} live field(s) added").format(count=len(names))
        return {"OUTPUT": layer.id()}


def _height_arguments(run: Run, crs: Crs, unit: str | None) -> str:
    """Those that the functions take after the geometry; empty without a height."""
    height = str(run.plain("HEIGHT")).strip() if run.is_set("HEIGHT") else ""
    geoid = run.number("GEOID_HEIGHT")
    if height and QgsExpression(height).hasParserError():
        raise QgsProcessingException(
            tr("$HEIGHT is no valid expression: {cause}").format(
                cause=QgsExpression(height).parserErrorString().strip()
            )
        )
    if height and run.flag("HEIGHT_FROM_Z"):
        raise QgsProcessingException(tr("Set either $HEIGHT or $HEIGHT_FROM_Z, not both."))
    if not (height or run.flag("HEIGHT_FROM_Z")):
        if geoid is not None:
            run.log.warn(tr("$GEOID_HEIGHT is of no use without $HEIGHT or $HEIGHT_FROM_Z."))
        return ""
    if unit is None and crs.definition.unit != 1:
        run.log.warn(
            tr("The grid is not in metres, but heights and lengths are. Check $HEIGHT_UNIT.")
        )
    # The line break ends any comment.
    value = f"({height}\n)" if height else "'z'"
    return f"{value}, '{unit or 'm'}', {geoid or 0.0!r}"


def _expressions(layer: QgsVectorLayer, grid: Crs | None, height: str) -> dict[str, str]:
    on_grid = ""
    if grid:
        code = grid.qgis.authid()
        definition = code if code.startswith("EPSG:") else wkt.text_of(grid.qgis)
        on_grid = f", {QgsExpression.quotedString(definition)}"
    kind = QgsWkbTypes.geometryType(layer.wkbType())
    fields = {
        "scale": f"strip_scale($geometry{on_grid})",
        "scale_ppm": f"(strip_scale($geometry{on_grid}) - 1) * 1e6",
        "converg": f"strip_convergence($geometry{on_grid})",
    }
    if height:
        fields["comb_fact"] = f"strip_combined_factor($geometry, {height}{on_grid})"
    if height and kind == compat.LINE_GEOMETRY:
        fields["ground_len"] = f"strip_ground_length($geometry, {height})"
    if height and kind == compat.POLYGON_GEOMETRY:
        fields["grnd_area"] = f"strip_ground_area($geometry, {height})"
    if kind == compat.LINE_GEOMETRY:
        fields["grid_brg"] = f"strip_grid_bearing($geometry{on_grid})"
        fields["true_az"] = "strip_true_azimuth($geometry)"
    return fields


def _try_out(layer: QgsVectorLayer, expressions: dict[str, str]) -> None:
    """A virtual field hides its errors behind NULL, so refuse one that never has a value."""
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    features = list(layer.getFeatures(QgsFeatureRequest().setLimit(_TRIED_FEATURES)))
    for name, text in expressions.items():
        expression, errors = QgsExpression(text), []
        for feature in features:
            context.setFeature(feature)
            expression.evaluate(context)
            errors.append(expression.evalErrorString())
        if errors and all(errors):
            raise QgsProcessingException(
                tr("The field '{name}' cannot be computed: {cause}").format(
                    name=name, cause=errors[0]
                )
            )


def _remove_earlier(layer: QgsVectorLayer) -> None:
    """But not a field whose expression the user has changed since."""
    for index in reversed(layer.attributeList()):
        key = _ADDED + layer.fields().at(index).name()
        is_virtual = layer.fields().fieldOrigin(index) == compat.VIRTUAL_FIELD
        if is_virtual and layer.expressionField(index) == layer.customProperty(key):
            layer.removeFieldAlias(index)
            layer.removeExpressionField(index)
            layer.removeCustomProperty(key)
