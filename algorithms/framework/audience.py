"""Who reads a run's messages, and how parameters are named for them."""

from __future__ import annotations

import re
from typing import Any, Callable, NamedTuple
from uuid import uuid4

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingFeedback
from qgis.PyQt.QtCore import QThread

from . import compat
from .i18n import tr

#: The window registers here to be told of each run. `qgis_process` has none.
listeners: list[Callable[[Any], None]] = []

_SERIES = "widestrip_series"
# Quoted text is the user's. So is a word within a path, a file's name or WKT.
_WORDS = re.compile(
    r"(?<!\w)'.*?'(?!\w)|\".*?\"|„.*?“|(?<![\w/\\.|-])([A-Z][A-Z0-9_]+)(?![\w/\\\[-]|\.\w)"
)
# CRS is an id, and in English a plain word too.
_BEFORE_THE_ID = re.compile(r"(^|\. |\b([Ss]et|[Ll]eave|[Gg]ive|[Cc]heck( it and)?) )$")


class Audience(NamedTuple):
    """The steps of a model, or the rows of a batch, share a `series`."""

    in_dialog: bool = False
    in_batch: bool = False
    series: str = ""

    @classmethod
    def of(cls, feedback: QgsProcessingFeedback) -> Audience:
        if not listeners:
            return cls()
        if feedback.inherits("QgsProcessingMultiStepFeedback"):
            if not feedback.property(_SERIES):
                feedback.setProperty(_SERIES, uuid4().hex)
            return cls(
                True, "Batch" in feedback.metaObject().className(), feedback.property(_SERIES)
            )
        # A script in the console runs on the window's thread, with a feedback of its own.
        in_task = QThread.currentThread() != QgsApplication.instance().thread()
        return cls(in_task or feedback.inherits("QgsProcessingAlgorithmDialogFeedback"))


def with_labels(algorithm: QgsProcessingAlgorithm, text: str) -> str:
    """The text with each parameter's id replaced by its label in the dialog."""
    parameters = {each.name(): each for each in algorithm.parameterDefinitions()}
    folded_away = {}

    def label(match: re.Match[str]) -> str:
        parameter = parameters.get(match[1])
        is_word = match[1] == tr("CRS") and not _BEFORE_THE_ID.search(text[: match.start()])
        if is_word or not parameter:
            return match[0]
        quoted = tr("'{label}'").format(label=re.sub(r" \([^()]*\)$", "", parameter.description()))
        if parameter.flags() & compat.ADVANCED:
            folded_away[quoted] = True
        return quoted

    result = _WORDS.sub(label, text)
    if folded_away:
        hint = tr("Under Advanced Parameters: {labels}.").format(labels=", ".join(folded_away))
        return f"{result} {hint}"
    return result
