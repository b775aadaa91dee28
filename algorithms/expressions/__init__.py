"""The expression functions.

Render threads call them, so they read only the expression's context, never a layer or the project.
"""

from __future__ import annotations

from qgis.core import QgsExpression, QgsProject, QgsVectorLayer

from ..framework import compat
from .calls import Function, forget_converters
from .functions import label_functions, strip_functions

# QGIS does not own a registered function, so it has to be kept alive here.
_registered: list[Function] = []


def _reparse_virtual_fields() -> None:
    """A parsed expression knows a function by its place in a list, and crashes if that is gone."""
    for layer in QgsProject.instance().mapLayers().values():
        if isinstance(layer, QgsVectorLayer):
            for index in layer.attributeList():
                if layer.fields().fieldOrigin(index) == compat.VIRTUAL_FIELD:
                    layer.updateExpressionField(index, layer.expressionField(index))


def register_functions() -> None:
    _registered.extend(
        filter(QgsExpression.registerFunction, [*strip_functions(), *label_functions()])
    )
    _reparse_virtual_fields()


def unregister_functions() -> None:
    for function in _registered:
        QgsExpression.unregisterFunction(function.name())
    _reparse_virtual_fields()
    _registered.clear()
    forget_converters()
