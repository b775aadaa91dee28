"""The dialog's box for a field of a list.

QGIS's own box is empty for a file that QGIS cannot open, and shows a title for the header.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

from qgis.core import (
    Qgis,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui, QgsProcessingGui
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox

from ....core.lists.cells import text_of
from ....core.lists.layout import Hints
from ...framework import compat
from ...framework.log import Log
from ...framework.run import Run
from .files import ListFile
from .messages import excerpt
from .parameters import read_hints
from .reader import is_altered

_READING = ("INPUT", "ENCODING", "DELIMITER", "HEADER_ROW")


class FieldBox:
    """Processing calls this for a parameter's widget. Models keep the usual one, a line of text."""

    def __new__(cls, parameter: Any, dialog: Any, row: int = 0, column: int = 0) -> Any:
        if type(dialog).__name__ == "ModelerParametersDialog":
            return QgsGui.processingGuiRegistry().createModelerParameterWidget(
                dialog.model, dialog.childId, parameter, dialog.context
            )
        # QGIS 3.44 has moved these.
        kinds = getattr(Qgis, "ProcessingMode", None) or QgsProcessingGui.WidgetType
        is_batch = type(dialog).__name__ == "BatchAlgorithmDialog"
        return _Wrapper(parameter, kinds.Batch if is_batch else kinds.Standard)


class _Wrapper(QgsAbstractProcessingParameterWidgetWrapper):
    def createWidget(self) -> QComboBox:
        box = QComboBox()
        box.setEditable(True)
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        # It would complete a typed x to xcoord.
        box.setCompleter(None)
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
        self._others = {name: wrapper for name, wrapper in named if name in _READING}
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
            columns = _columns(Run(algorithm, values, context, Log(QgsProcessingFeedback())))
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


def _columns(run: Run) -> Sequence[tuple[str, str]]:
    """Each name, with the column's first cell if the file shows one."""
    value = run.plain("INPUT")
    file = ListFile.of(value, run.context)
    if file is not None and not is_altered(run, file.layer):
        state = file.path.stat()
        hints = file.with_options(read_hints(run, ()))._replace(names=())
        return _file_columns(file._replace(layer=None), hints, state.st_mtime_ns, state.st_size)
    if isinstance(value, str) and value:
        value = QgsProcessingUtils.mapLayerFromString(value, run.context)
    return (
        [(name, "") for name in value.fields().names()] if isinstance(value, QgsVectorLayer) else ()
    )


@lru_cache(maxsize=4)
def _file_columns(file: ListFile, hints: Hints, *state: int) -> Sequence[tuple[str, str]]:
    """A dialog has several boxes, which need not all read the file."""
    stored = file.read(hints, lambda _: None, layout_only=True)
    stored.close()
    examples = [excerpt(text_of(cell)) for cell in stored.layout.example]
    return [*zip(stored.names, examples + [""] * stored.layout.width)]
