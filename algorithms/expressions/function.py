"""An expression function with its arguments and its help."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsExpressionFunction, QgsGeometry, QgsProcessingException

from ..framework.i18n import tr

GROUP = "Wide Strip"


class Argument(NamedTuple):
    """Without a `default` it is required."""

    name: str
    help: str
    default: Any = None


def geometry_argument() -> Argument:
    return Argument("geometry", tr("a geometry; NULL gives NULL"))


class Function(QgsExpressionFunction):
    """`compute` takes the expression's context and the arguments by name."""

    def __init__(
        self,
        name: str,
        compute: Callable[..., Any],
        summary: str,
        arguments: Sequence[Argument],
        example: tuple[str, str],
    ) -> None:
        # With a default that is not NULL, QGIS itself passes a NULL argument through.
        parameters = [
            QgsExpressionFunction.Parameter(each.name, each.default is not None, each.default)
            for each in arguments
        ]
        super().__init__(name, parameters, GROUP, _help(name, summary, arguments, *example))
        self._name, self._compute = name, compute
        self._arguments = [each.name for each in arguments]

    def func(self, values: Any, context: Any, parent: Any, node: Any) -> Any:
        arguments = dict(zip(self._arguments, values))
        try:
            if "geometry" in arguments:
                if not isinstance(arguments["geometry"], QgsGeometry):
                    raise QgsProcessingException(
                        tr("The first argument must be a geometry, such as $geometry.")
                    )
                if arguments["geometry"].isEmpty():
                    return None
            with np.errstate(all="ignore"):
                result = self._compute(context, **arguments)
        # An exception that left this method would open a dialog from a render thread.
        except Exception as error:
            parent.setEvalErrorString(f"{self._name}: {error}")
            return None
        if isinstance(result, float):
            return None if np.isnan(result) else float(result)
        return result

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


def _help(name: str, summary: str, arguments: Sequence[Argument], example: str, result: str) -> str:
    """In the form and with the styles of QGIS's own help."""
    rows = "".join(
        f'<tr><td class="argument">{each.name}</td><td>{escape(each.help)}</td></tr>'
        for each in arguments
    )
    call = ""
    for each in arguments:
        text = f'{", " * bool(call)}<span class="argument">{each.name}</span>'
        call += text if each.default is None else f"[{text}]"
    syntax, listed, shown = tr("Syntax"), tr("Arguments"), tr("Examples")
    return (
        f'<h3>{name}</h3><div class="description"><p>{escape(summary)}</p></div>'
        f'<h4>{syntax}</h4><div class="syntax"><code><span class="functionname">{name}</span>'
        f"({call})</code></div>"
        f'<h4>{listed}</h4><div class="arguments"><table>{rows}</table></div>'
        f'<h4>{shown}</h4><div class="examples"><ul>'
        f"<li><code>{escape(example)}</code> &rarr; {escape(result)}</li></ul></div>"
    )
