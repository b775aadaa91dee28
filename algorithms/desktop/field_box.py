"""The dialogs' box for a field of a list, and for a datum shift.

QGIS's own box for a field is empty for a file that QGIS cannot open, and shows a title for the
header.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

from qgis import gui
from qgis.core import (
    Qgis,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingParameterField,
    QgsProject,
)
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsGui,
    QgsProcessingGui,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox

from ...core.lists.cells import text_of
from ...core.lists.layout import Hints
from ..crs.reference_system import read_crs
from ..framework import compat
from ..layers.datasets.sources import files_of, holds_vectors
from ..layers.formats import format_of
from ..layers.lists.files import ListFile
from ..layers.lists.messages import excerpt
from ..layers.snapshots import open_file
from ..tools.parameters.lists import FIELD_WIDGET, read_hints
from ..tools.parameters.shifts import offered_shifts
from ..tools.run import Run

_WIDGET_TYPE = "widestrip_list_field"
_READING = ("INPUT", "ENCODING", "DELIMITER", "HEADER_ROW")
_SHIFTING = ("INPUT", "LAYERS", "SOURCE_CRS", "STRIP", "DATUM", "TARGET_CRS")
# QGIS 3.44 has moved these.
_Mode: Any = getattr(Qgis, "ProcessingMode", None) or QgsProcessingGui.WidgetType


class FieldBoxes:
    """Gives the tools' dialogs our box, until `remove`."""

    def __init__(self) -> None:
        self._factory = _Factory()
        registry = QgsGui.processingGuiRegistry()
        registry.addParameterWidgetFactory(self._factory)
        trial = QgsProcessingParameterField("TRIAL")
        trial.setMetadata({"widget_wrapper": {"widget_type": _WIDGET_TYPE}})
        if isinstance(registry.createParameterWidgetWrapper(trial, _Mode.Standard), _Wrapper):
            FIELD_WIDGET["widget_type"] = _WIDGET_TYPE
        else:
            FIELD_WIDGET["class"] = f"{__name__}.{FieldBoxOfOldQgis.__name__}"

    def remove(self) -> None:
        FIELD_WIDGET.clear()
        QgsGui.processingGuiRegistry().removeParameterWidgetFactory(self._factory)


class _Factory(QgsProcessingParameterWidgetFactoryInterface):
    """What QGIS asks for the widget of a parameter that names our type of widget."""

    def parameterType(self) -> str:
        return _WIDGET_TYPE

    def createWidgetWrapper(self, parameter: Any, type: Any) -> _Wrapper:
        return _Wrapper(parameter, type)

    def compatibleParameterTypes(self) -> list[str]:
        """In a model, the field can come from one of these inputs."""
        return ["field", "string"]

    def compatibleOutputTypes(self) -> list[str]:
        return ["outputString", "outputVariant"]


class FieldBoxOfOldQgis:
    """Older versions know no types of widgets, and call a class that the parameter names."""

    def __new__(cls, parameter: Any, dialog: Any, row: int = 0, column: int = 0) -> Any:
        if not isinstance(dialog, gui.QgsProcessingAlgorithmDialogBase):
            # A model keeps the usual widget, a line of text.
            return QgsGui.processingGuiRegistry().createModelerParameterWidget(
                dialog.model, dialog.childId, parameter, dialog.context
            )
        # Only a batch has columns, and its first one is the input's.
        return _Wrapper(parameter, _Mode.Batch if column else _Mode.Standard)


class _Wrapper(QgsAbstractProcessingParameterWidgetWrapper):
    """A box that lists what suits the dialog's other values, and also takes typed text."""

    def createWidget(self) -> QComboBox:
        box = QComboBox()
        box.setEditable(True)
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        # It would complete a typed x to xcoord.
        box.setCompleter(None)
        # A long entry must not widen the dialog.
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setToolTip(self.parameterDefinition().toolTip())
        box.currentTextChanged.connect(self._changed)
        self._others: dict[str, Any] = {}
        return box

    @property
    def _box(self) -> Any:
        """QGIS gives the widget a new Python object, and the first one is then void."""
        return self.wrappedWidget()

    def _changed(self) -> None:
        self.widgetValueHasChanged.emit(self)

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        self._box.setCurrentText("" if compat.is_null(value) else str(value))

    def widgetValue(self) -> str | None:
        return self._box.currentText() or None

    def postInitialize(self, wrappers: Iterable[Any]) -> None:
        named = ((each.parameterDefinition().name(), each) for each in wrappers if each is not None)
        watched = _SHIFTING if self.parameterDefinition().name() == "OPERATION" else _READING
        self._others = {name: wrapper for name, wrapper in named if name in watched}
        for wrapper in self._others.values():
            wrapper.widgetValueHasChanged.connect(self._refill)
        self._refill()

    def _refill(self) -> None:
        if self._box is None:
            return
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        values = {name: wrapper.parameterValue() for name, wrapper in self._others.items()}
        algorithm = self.parameterDefinition().algorithm()
        try:
            run = Run(algorithm, values, context, getattr(algorithm, "READS_LISTS", False))
            columns = (_shifts if self.parameterDefinition().name() == "OPERATION" else _columns)(
                run
            )
        except (QgsProcessingException, OSError):
            # The run will say why.
            columns = ()
        box, text = self._box, self._box.currentText()
        was_chosen = box.findText(text) > 0
        box.clear()
        box.addItem("")
        for name, example in columns:
            box.addItem(name)
            box.setItemData(box.count() - 1, example, Qt.ItemDataRole.ToolTipRole)
        # A typed name stays, and so does a chosen one that the new table has too.
        box.setCurrentText("" if was_chosen and columns and box.findText(text) < 0 else text)


def _shifts(run: Run) -> Sequence[tuple[str, str]]:
    """The datum shifts for the input's CRS. The box may cut their regions off, a tooltip not."""
    target = run.crs("TARGET_CRS") or run.crs("DATUM") or run.crs("STRIP")
    if target is None:
        return ()
    source = run.crs("SOURCE_CRS")
    if source is None:
        single = run.layer or (not run.offers("LAYERS") and run.raster("INPUT"))
        layers = [single] if single else run.layers("LAYERS")
        own = next((layer.crs for layer in layers if layer.crs.isValid()), None)
        for file in files_of(run.files("INPUT"), ()) if run.offers("LAYERS") else ():
            if not (own and own.isValid()) and holds_vectors(format_of(file)):
                own = open_file(str(file), run.context).crs()
        source = read_crs(own) if own and own.isValid() else None
    shifts = offered_shifts(source, target) if source else {}
    return [(f"{entry}: {region}",) * 2 for entry, region in shifts.items()]


def _columns(run: Run) -> Sequence[tuple[str, str]]:
    """Each name, with the column's first cell if the file shows one."""
    file = run.list_file
    if file is not None and not file.is_altered:
        state = file.path.stat()
        hints = file.with_options(read_hints(run, ()))._replace(names=())
        return _file_columns(file._replace(layer=None), hints, state.st_mtime_ns, state.st_size)
    return [(name, "") for name in run.layer.fields.names()] if run.layer else ()


@lru_cache(maxsize=4)
def _file_columns(file: ListFile, hints: Hints, *state: int) -> Sequence[tuple[str, str]]:
    """A dialog has several boxes, which need not all read the file."""
    stored = file.read(hints, lambda _: None, layout_only=True)
    stored.close()
    examples = [excerpt(text_of(cell)) for cell in stored.layout.example]
    return [*zip(stored.names, examples + [""] * stored.layout.width)]
