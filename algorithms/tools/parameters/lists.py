"""The parameters of a tool that reads a list."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ....core.lists.layout import Hints
from ...framework import compat
from ...framework.i18n import tr
from ...layers.lists.files import RECORD_SUFFIXES, TEXT_SUFFIXES, WORKBOOK_SUFFIXES
from ...layers.lists.messages import delimiter_names, excerpt
from ..run import Run, find_list
from .common import add, add_choice

#: The metadata by which a dialog gets the box that lists a file's columns. The window fills it in.
FIELD_WIDGET: dict[str, str] = {}


class _ListInput(QgsProcessingParameterFeatureSource):
    """Also takes a file that QGIS cannot open, or would load whole just to check it."""

    def clone(self) -> _ListInput:
        return _ListInput(self)

    def checkValueIsAcceptable(
        self, value: Any, context: QgsProcessingContext | None = None
    ) -> bool:
        given = value
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            given = value.source.staticValue()
        if context is not None and isinstance(given, str) and find_list(given, context) is not None:
            return True
        return super().checkValueIsAcceptable(value, context)

    def createFileFilter(self) -> str:
        suffixes = *TEXT_SUFFIXES, *WORKBOOK_SUFFIXES, *RECORD_SUFFIXES, ".xml"
        patterns = " ".join(f"*{suffix}" for suffix in suffixes)
        return f"{super().createFileFilter()};;{tr('Coordinate lists')} ({patterns})"


def add_list_input(algorithm: QgsProcessingAlgorithm, help_text: str) -> None:
    add(algorithm, _ListInput("INPUT", tr("List or table"), [compat.ANY_TABLE]), help_text)


def add_list_field(
    algorithm: QgsProcessingAlgorithm,
    name: str,
    label: str,
    help_text: str,
    optional: bool = False,
) -> None:
    """Its box in the dialog lists the columns as we read them."""
    field = QgsProcessingParameterField(
        name, label, parentLayerParameterName="INPUT", optional=optional
    )
    field.setMetadata({"widget_wrapper": dict(FIELD_WIDGET)})
    add(algorithm, field, help_text)


def add_list_parameters(algorithm: QgsProcessingAlgorithm) -> None:
    """`DECIMAL_MARK`, `ENCODING`, `DELIMITER` and `HEADER_ROW`."""
    add_choice(
        algorithm,
        "DECIMAL_MARK",
        tr("Decimal mark"),
        [tr("As the column shows"), tr("Point (3.500 is 3½)"), tr("Comma (3.500 is 3500)")],
        tr("Decides grid values that read both ways, such as 3.500 and 3,500."),
    )
    add(
        algorithm,
        QgsProcessingParameterString("ENCODING", tr("Encoding"), optional=True),
        tr("Of a text file, such as UTF-8, windows-1250 or cp850. If empty: as the file shows."),
    )
    add_choice(
        algorithm,
        "DELIMITER",
        tr("Delimiter"),
        [*delimiter_names().values()],
        tr("What separates the columns of a text file."),
    )
    add(
        algorithm,
        QgsProcessingParameterNumber(
            "HEADER_ROW", tr("Line of the header"), optional=True, minValue=0
        ),
        tr("The line or row with the columns' names, or 0 for none. If empty: as the file shows."),
    )


def column_letters(run: Run, default: str = "") -> str:
    """`COLUMNS`, such as PNEZD. N and E may stand up to three times in a row."""
    given = run.text("COLUMNS") or default
    letters = re.sub(r"[\s,;]", "", given).upper()
    single = re.sub(r"([NE])\1{1,2}", r"\1", letters)
    counts = [single.count(letter) for letter in "ENZ"]
    if letters and (set(letters) - set("PNEZD-") or counts not in ([1, 1, 0], [1, 1, 1])):
        raise QgsProcessingException(
            tr(
                "$COLUMNS is '{value}'. Give a letter to each column, as in PNEZD or PENZD: P "
                "point, N north, E east, Z height, D description, - any other."
            ).format(value=excerpt(given))
        )
    return letters


def decimal_mark(run: Run) -> str | None:
    return (None, ".", ",")[run.choice("DECIMAL_MARK")]


def read_hints(run: Run, fields: Sequence[str]) -> Hints:
    line = run.number("HEADER_ROW")
    if line is not None and (line < 0 or line % 1):
        raise QgsProcessingException(
            tr("$HEADER_ROW is {value:g}. Give a line's number, or 0 for none.").format(value=line)
        )
    return Hints(
        names=[*filter(None, map(run.text, fields))],
        header_line=None if line is None else int(line),
        delimiter=[*delimiter_names()][run.choice("DELIMITER")],
        encoding=run.text("ENCODING"),
    )
