"""A run's messages, its progress and its Cancel button."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsProcessingFeedback


class CanceledError(Exception):
    """The user has pressed Cancel."""


class Log:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self._said: set[str] = set()
        self._at_end: list[Callable[[], str]] = []

    def info(self, text: str) -> None:
        self._feedback.pushInfo(text)

    def info_once(self, text: str) -> None:
        if text not in self._said:
            self._said.add(text)
            self.info(text)

    def warn(self, text: str) -> None:
        self._feedback.pushWarning(text)

    def warn_once(self, text: str) -> None:
        if text not in self._said:
            self._said.add(text)
            self.warn(text)

    def warn_at_end(self, warning: Callable[[], str]) -> None:
        """For a warning that depends on all the data. An empty text is none."""
        self._at_end.append(warning)

    def finish(self) -> None:
        for text in filter(None, dict.fromkeys(warning() for warning in self._at_end)):
            self.warn(text)

    def progress(self, share: float) -> None:
        self._feedback.setProgress(100 * share)

    @property
    def is_canceled(self) -> bool:
        return self._feedback.isCanceled()

    def check_canceled(self) -> None:
        """Call this often in long work; it ends the run on Cancel."""
        if self.is_canceled:
            raise CanceledError
