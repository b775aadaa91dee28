"""One run of a tool: from Processing's parameters to plain values.

QGIS prepares a run on the thread that owns the layers, and does the work on another. Whatever a
parameter may take from a layer or from the project is taken when the `Run` is made.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedGeometryBase,
    QgsSettings,
    QgsVectorLayer,
)

from ...core.arrays import Pair
from ..crs.reference_system import Crs, given_crs
from ..framework import compat
from ..framework.compat import is_null
from ..framework.i18n import label_of, tr
from ..framework.log import Log
from ..layers.destination import Destination
from ..layers.formats import DXF
from ..layers.guard import refuse_overwriting
from ..layers.lists.files import ListFile
from ..layers.places import Address, Place
from ..layers.reader import LayerReader, Reader
from ..layers.snapshots import LayerSnapshot, RasterSnapshot, addresses_read, loaded_layers
from ..layers.staging import write_text
from ..layers.transaction import Transaction
from ..pipeline.job import Job
from ..pipeline.loop import Operation, run_layer

# Or else GDAL tries a list as a raster, and prints its errors.
_VECTOR = QgsProcessingUtils.LayerHint.Vector
_LAYER_PARAMETERS = ("source", "vector", "raster")


class Run:
    """The parameters of a run. Once it is started, it also has the `log` and the `job`.

    Making it raises no error, since QGIS would hide the message. A bad value is refused when a tool
    asks for it. With `reads_lists`, `INPUT` may be a file that we read ourselves.
    """

    log: Log
    job: Job

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        reads_lists: bool = False,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        project = context.project()
        self.project_crs = project.crs() if project else QgsCoordinateReferenceSystem()
        self.expression_context: QgsExpressionContext | None = None
        #: For the summary: what was done other than writing layers.
        self.remarks: list[str] = []
        #: The figure that matters most, in a few words for the message bar.
        self.figure = ""
        #: The symbol for the lengths that are added.
        self.length_unit = "m"
        #: The CRS of the result, if the run has made or chosen one.
        self.new_crs: QgsCoordinateReferenceSystem | None = None
        #: What styles each output layer when it is loaded, if it has a style of its own.
        self.styles: dict[str, Callable[[QgsVectorLayer], None]] = {}
        #: It fills as QGIS loads the results.
        self.loaded_ids: list[str] = []
        self.outputs: dict[str, Destination] = {}
        self._loaded = loaded_layers(context)
        self._taken: dict[str, Any] = {}
        self._addresses: list[tuple[str, Address]] = []
        for definition in algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind in _LAYER_PARAMETERS and self.is_set(name):
                self._take_layer(name, kind, reads_lists and name == "INPUT")
            elif kind == "multilayer" and self.is_set(name) and name != "INPUT":
                self._take_layers(name)
            elif kind == "crs" and self.text(name).lower().endswith(".prj"):
                # QGIS would try to open it as a layer. `given_crs` reads it.
                self._taken[name] = QgsCoordinateReferenceSystem()
            elif kind == "crs":
                self._taken[name] = algorithm.parameterAsCrs(parameters, name, context)
            elif kind == "extent" and self.is_set(name):
                box = algorithm.parameterAsExtent(parameters, name, context)
                self._taken[name] = box, algorithm.parameterAsExtentCrs(parameters, name, context)

    def _take_layer(self, name: str, kind: str, may_be_list: bool) -> None:
        given, value = self.parameters[name], self.plain(name)
        if not isinstance(given, QgsProcessingFeatureSourceDefinition):
            given = QgsProcessingFeatureSourceDefinition("")
        # Only QGIS can apply these, so they need a layer.
        limit, expression = given.featureLimit, getattr(given, "filterExpression", "")
        if kind == "raster":
            value = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
        elif isinstance(value, str) and may_be_list and limit < 0 and not expression:
            value = find_list(value, self.context)
        elif isinstance(value, str):
            value = QgsProcessingUtils.mapLayerFromString(value, self.context, True, _VECTOR)
        if isinstance(value, ListFile):
            self._taken[name] = value
        elif isinstance(value, QgsRasterLayer) and value.isValid() and kind == "raster":
            self._taken[name] = RasterSnapshot(value, with_style=name == "INPUT")
        elif isinstance(value, QgsVectorLayer) and value.isValid():
            self._taken[name] = LayerSnapshot(value, given.selectedFeaturesOnly, limit, expression)
        layer = value if isinstance(value, QgsMapLayer) else None
        # The snapshot's own address comes first, since it remembers what it has read of its file.
        own = [self._taken[name].address] if layer is not None and name in self._taken else []
        addresses = dict.fromkeys([*own, *addresses_read(layer, self.context)])
        self._addresses += [(name, each) for each in addresses]
        if name == "INPUT" and any(self.expression(key) for key in self.parameters):
            self.expression_context = self.algorithm.createExpressionContext(
                self.parameters, self.context
            )
            if layer is not None:
                self.expression_context.appendScope(QgsExpressionContextUtils.layerScope(layer))

    def _take_layers(self, name: str) -> None:
        """One that is no vector layer stays as it was given, for `layers` to refuse."""
        given = self.plain(name)
        self._taken[name] = []
        for value in given if isinstance(given, (list, tuple)) else [given]:
            layer = value
            if isinstance(value, str):
                layer = QgsProcessingUtils.mapLayerFromString(value, self.context, True, _VECTOR)
            if isinstance(layer, QgsVectorLayer) and layer.isValid():
                value = LayerSnapshot(layer)
                self._addresses += [(name, each) for each in addresses_read(layer, self.context)]
            self._taken[name].append(value.name() if isinstance(value, QgsMapLayer) else value)

    @contextmanager
    def started(self, context: QgsProcessingContext, log: Log) -> Iterator[None]:
        """Settles the outputs, and refuses any that would destroy something.

        Nothing is changed unless the job's transaction is committed within the block.
        """
        self.context, self.log = context, log
        with Transaction(context, log, self._loaded) as transaction:
            to_strip = self.is_set("STRIP") and not self.is_set("TARGET_CRS")
            self.job = Job(transaction, to_strip, self.offers("OPERATION"))
            for definition in self.algorithm.destinationParameterDefinitions():
                if self.is_set(definition.name()) or not definition.flags() & compat.OPTIONAL:
                    self.outputs[definition.name()] = self._destination(definition)
            files = [
                (name, str(v.path)) for name, v in self._taken.items() if isinstance(v, ListFile)
            ]
            refuse_overwriting(transaction, self._addresses, files, self.outputs.values())
            try:
                yield
            finally:
                # Checks may refer to the run, which would keep its files open for a while.
                self.job.checks.clear()

    def _destination(self, definition: QgsProcessingParameterDefinition) -> Destination:
        name = definition.name()
        if definition.type() != "sink":
            path = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
            if definition.type() == "rasterDestination" and self.text(name) == "TEMPORARY_OUTPUT":
                # QGIS names it after the format that the user prefers for other tools.
                path = str(Path(path).with_suffix(".tif"))
            return Destination(name, path, Place(path))
        given, text = self.output_definition(name), self.text(name)
        is_drawing = self.layer and self.layer.driver == DXF.driver
        if text == "TEMPORARY_OUTPUT" and is_drawing and self.log.audience.in_dialog:
            # A drawing mixes points, lines and polygons, which a layer in memory cannot.
            text = QgsProcessingUtils.generateTempFilename(f"{name}.gpkg")
        return Destination.of_layer(
            name,
            text,
            self.log,
            label=definition.description(),
            encoding=self._chosen_encoding(given),
            options=given.createOptions,
            remapping=given.remappingDefinition() if given.useRemapping() else None,
        )

    def _chosen_encoding(self, output: QgsProcessingOutputLayerDefinition) -> str:
        """Empty for the system's, which on Windows would lose most of the world's letters."""
        name = output.createOptions.get("fileEncoding") or ""
        if self.log.audience.in_dialog and name == self.context.defaultEncoding():
            # A dialog always fills in an encoding, but stores one only when the user chooses it.
            name = name if name == QgsSettings().value("Processing/encoding") else ""
        return "" if name.lower() == "system" else name

    def output_definition(self, name: str) -> QgsProcessingOutputLayerDefinition:
        """It has an output's options, and says whether the result is to be loaded."""
        value = self.parameters.get(name)
        is_definition = isinstance(value, QgsProcessingOutputLayerDefinition)
        return value if is_definition else QgsProcessingOutputLayerDefinition()

    def offers(self, name: str) -> bool:
        """Whether the tool has this parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def is_set(self, name: str) -> bool:
        """Dialogs, batch rows and models each have their own way of leaving a value out."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = self.plain(name)
        if isinstance(value, QgsCoordinateReferenceSystem):
            return value.isValid()
        return not (is_null(value) or (isinstance(value, str) and not value.strip()))

    def number(self, name: str) -> float | None:
        # QGIS itself reads any text in an optional number as 0.
        given = self.plain(name)
        if not self.is_set(name) or is_null(given):
            return None
        try:
            value = float(given)
        except (TypeError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise QgsProcessingException(
                tr(
                    "{parameter} is '{value}'. Give a finite number with a decimal point, such as "
                    "10.5, or leave it empty."
                ).format(parameter=label_of(name), value=given)
            )
        return value

    def choice(self, name: str) -> int:
        """0 if the tool lacks the parameter."""
        if not self.offers(name):
            return 0
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        """False if the tool lacks the parameter."""
        return self.offers(name) and self.algorithm.parameterAsBoolean(
            self.parameters, name, self.context
        )

    def plain(self, name: str) -> Any:
        """A parameter's value without Processing's wrappers."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return value

    def text(self, name: str) -> str:
        value = self.plain(name)
        return "" if is_null(value) else str(value).strip()

    def expression(self, name: str) -> QgsProperty | None:
        """A parameter's field or expression, if it is data-defined."""
        value = self.parameters.get(name)
        if QgsProcessingParameters.isDynamic(self.parameters, name):
            return QgsProperty(value)
        # Newer versions of qgis_process read these two forms themselves.
        kind, _, text = value.partition(":") if isinstance(value, str) else ("", "", "")
        make = {"field": QgsProperty.fromField, "expression": QgsProperty.fromExpression}.get(kind)
        return make(text) if make else None

    def crs(self, name: str) -> Crs | None:
        """None if it is empty."""
        return self.required_crs(name) if self.is_set(name) and self.offers(name) else None

    def required_crs(self, name: str) -> Crs:
        """Also from the parameter's default."""
        return given_crs(self._taken[name], name, self.plain(name) or "")

    def point(self, name: str) -> tuple[Pair, Crs | None]:
        """Its x and y as arrays, and the CRS that it names. QGIS would assume the project's."""
        point, value = (
            self.algorithm.parameterAsPoint(self.parameters, name, self.context),
            self.plain(name),
        )
        crs, text = QgsCoordinateReferenceSystem(), ""
        if isinstance(value, QgsReferencedGeometryBase):
            crs = value.crs()
        elif (
            named := re.search(r"\[(.*)\]\s*$", value, re.DOTALL)
            if isinstance(value, str)
            else None
        ):
            # A click on a map whose CRS has no code leaves the brackets empty.
            text = named[1].strip()
            crs = QgsCoordinateReferenceSystem(text) if text else self.project_crs
        xy = np.array([point.x()]), np.array([point.y()])
        return xy, given_crs(crs, name, text) if text or crs.isValid() else None

    def extent(self, name: str) -> tuple[QgsRectangle, QgsCoordinateReferenceSystem] | None:
        """None if it is empty. The CRS is invalid if it names none."""
        return self._taken.get(name)

    def raster(self, name: str) -> RasterSnapshot | None:
        """None if it is empty, or a parameter for another kind of data."""
        if self.is_set(name) and self.offers(name) and name not in self._taken:
            raise QgsProcessingException(self.algorithm.invalidRasterError(self.parameters, name))
        taken = self._taken.get(name)
        return taken if isinstance(taken, RasterSnapshot) else None

    def layers(self, name: str) -> list[LayerSnapshot]:
        """Those of a parameter that takes several. Each comes once."""
        taken = self._taken.get(name, [])
        for each in taken:
            if not isinstance(each, LayerSnapshot):
                text = tr("{parameter}: '{value}' is no vector layer that QGIS can read.")
                raise QgsProcessingException(text.format(parameter=label_of(name), value=each))
        return [*{layer.id: layer for layer in taken}.values()]

    def files(self, name: str) -> list[str]:
        """Those of a parameter that takes several."""
        given = self.plain(name) if self.is_set(name) else []
        return [
            str(each) for each in (given if isinstance(given, (list, tuple)) else [given]) if each
        ]

    @property
    def layer(self) -> LayerSnapshot | None:
        """`INPUT`, if it is a layer."""
        taken = self._taken.get("INPUT")
        return taken if isinstance(taken, LayerSnapshot) else None

    @property
    def list_file(self) -> ListFile | None:
        """`INPUT`, if it is a text file or a workbook."""
        return ListFile.of_layer(self.layer) if self.layer else self._taken.get("INPUT")

    def reader(self) -> LayerReader:
        """Of `INPUT`."""
        if self.layer is None:
            raise QgsProcessingException(
                self.algorithm.invalidSourceError(self.parameters, "INPUT")
            )
        return LayerReader(self.layer, self.log)

    def convert(self, reader: Reader, operation: Operation) -> dict[str, Any]:
        """Writes `OUTPUT`, and `FAILED` if it is wanted. Returns `FAILED_COUNT` for the results."""
        output, failed = self.outputs["OUTPUT"], self.outputs.get("FAILED")
        replaces = self.flag("REPLACE_FACTORS")
        return {"FAILED_COUNT": run_layer(self.job, reader, operation, output, failed, replaces)}

    def write_text(self, name: str, text: str) -> None:
        """Writes the file output `name`, which must be set."""
        write_text(self.job.transaction, self.outputs[name], text)


def find_list(text: str, context: QgsProcessingContext) -> QgsMapLayer | ListFile | None:
    """The layer that a text names, or else the file. QGIS opens only files with unusual names."""
    file = ListFile.of_path(text)
    may_load = file is None or not file.has_known_suffix
    layer = QgsProcessingUtils.mapLayerFromString(text, context, may_load, _VECTOR)
    return layer if isinstance(layer, QgsVectorLayer) else file
