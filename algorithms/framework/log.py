"""A run's messages, its progress and its Cancel button."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsProcessingFeedback

from .i18n import tr


class CanceledError(Exception):
    """The user has pressed Cancel."""


class Audience(NamedTuple):
    """Who reads a run's messages. A model's steps, or a batch's rows, share a `series`."""

    in_dialog: bool = False
    in_batch: bool = False
    series: str = ""


class Log:
    """Passes messages and progress on to QGIS, and keeps the warnings for the run's summary.

    `advanced` has the labels that a dialog hides under Advanced Parameters. A message that names
    one of them also says where to find it.
    """

    def __init__(
        self,
        feedback: QgsProcessingFeedback,
        audience: Audience | None = None,
        advanced: Sequence[str] = (),
    ) -> None:
        self._feedback, self._advanced = feedback, advanced
        self.audience = audience or Audience()
        self.warnings: list[str] = []
        self._said: set[str] = set()
        #: The part of the progress bar that the present work fills.
        self.stage = 0.0, 1.0
        #: Which of several layers the warnings are about.
        self.subject = ""

    def with_hint(self, text: str) -> str:
        hidden = sorted((label for label in self._advanced if label in text), key=text.index)
        if not hidden:
            return text
        hint = tr("Under Advanced Parameters: {labels}.").format(labels=", ".join(hidden))
        return f"{text} {hint}"

    def info(self, text: str) -> None:
        self._feedback.pushInfo(self.with_hint(text))

    def debug(self, text: str) -> None:
        self._feedback.pushDebugInfo(text)

    def info_once(self, text: str) -> None:
        if text not in self._said:
            self._said.add(text)
            self.info(text)

    def warn(self, text: str) -> None:
        self.warnings.append(self.with_hint(f"{self.subject}: {text}" if self.subject else text))
        self._feedback.pushWarning(self.warnings[-1])

    def warn_once(self, text: str, per_subject: bool = True) -> None:
        key = self.subject * per_subject + text
        if key not in self._said:
            self._said.add(key)
            self.warn(text)

    def progress(self, share: float) -> None:
        start, end = self.stage
        self._feedback.setProgress(100 * (start + share * (end - start)))

    def first_in_series(self, key: str, value: list[str]) -> list[str]:
        """The first value that was given for a key, in this run or in its batch or model."""
        name = f"widestrip_{key.encode().hex()}"
        if not self._feedback.property(name):
            self._feedback.setProperty(name, value)
        return self._feedback.property(name)

    @property
    def is_canceled(self) -> bool:
        return self._feedback.isCanceled()

    def check_canceled(self) -> None:
        """Raises `CanceledError` after Cancel, which ends the run. Long work calls it often."""
        if self.is_canceled:
            raise CanceledError
