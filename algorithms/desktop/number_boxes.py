"""Gives an unset number a sensible first value when its arrow is clicked.

QGIS steps up from the box's minimum, to −999999999. A minimum on the parameter would mend that,
but also refuse values that scripts may pass.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject, QSignalBlocker, pyqtSlot
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QLineEdit, QWidget

_NAME = "widestrip_parameter"
# The first value and the step, where they are not 0 and 1.
_SCALE, _POSITIVE = (1.0, 1e-4), (1.0, 1.0)
_FIRST = {
    "SCALE": _SCALE,
    "FIXED_SCALE": _SCALE,
    "COMBINED_FACTOR": _SCALE,
    "SPACING": _POSITIVE,
    "RADIUS": (1000.0, 1000.0),
}
# A turn of the wheel or Page Up takes several steps at once.
_MOST_STEPS = 1000


class NumberBoxes(QObject):
    """A box gets the focus before its first step, in a dialog, a batch or the model designer."""

    def __init__(self) -> None:
        super().__init__()
        QgsApplication.instance().focusChanged.connect(self._focused)

    def remove(self) -> None:
        QgsApplication.instance().focusChanged.disconnect(self._focused)

    def _focused(self, _: QWidget | None, box: Any) -> None:
        is_unbounded = isinstance(box, QDoubleSpinBox) and box.minimum() < -1e8
        if is_unbounded and not box.property(_NAME) and (name := _parameter_of(box)):
            box.setProperty(_NAME, name)
            box.valueChanged.connect(self._changed)

    @pyqtSlot(float)
    def _changed(self, value: float) -> None:
        # A closure over the box would be garbage to Python, while Qt could still call it.
        box: Any = self.sender()
        _start_at(box, *_FIRST.get(box.property(_NAME), (0.0, 1.0)), value)


def _parameter_of(box: QDoubleSpinBox) -> str:
    """The id of our parameter that the box stands for. Its tool tip is the only sign."""
    provider = QgsApplication.processingRegistry().providerById("widestrip")
    for algorithm in provider.algorithms() if provider else ():
        for parameter in algorithm.parameterDefinitions():
            if parameter.type() == "number" and parameter.toolTip() == box.toolTip():
                return parameter.name()
    return ""


def _start_at(box: QDoubleSpinBox, first: float, step: float, value: float) -> None:
    # Qt takes a small step from the minimum for no change, and does not report it.
    _set_step(box, step if value > box.minimum() else 1)
    if 0 < value - box.minimum() <= _MOST_STEPS:
        box.setValue(first)


def _set_step(box: QDoubleSpinBox, step: float) -> None:
    """Qt pads the text with zeros at this, and would then refuse the decimals being typed."""
    if step == box.singleStep():
        return
    edit = box.findChild(QLineEdit)
    text, cursor = edit.text(), edit.cursorPosition()
    box.setSingleStep(step)
    with QSignalBlocker(edit):
        edit.setText(text)
        edit.setCursorPosition(cursor)
