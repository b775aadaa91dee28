"""A run's messages, its progress and its Cancel button."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsProcessingAlgorithm, QgsProcessingFeedback

from .audience import Audience, with_labels


class CanceledError(Exception):
    """The user has pressed Cancel."""


class Log:
    """Texts name parameters by their ids. In a dialog, those of `algorithm` become labels."""

    def __init__(
        self, feedback: QgsProcessingFeedback, algorithm: QgsProcessingAlgorithm | None = None
    ) -> None:
        self._feedback, self._algorithm = feedback, algorithm
        self.audience = Audience.of(feedback)
        self.warnings: list[str] = []
        # The name that each added field got, and the one it was meant to have.
        self.new_fields: dict[str, str] = {}
        self._said: set[str] = set()
        self._at_end: list[Callable[[], str]] = []

    def worded(self, text: str) -> str:
        in_dialog = self.audience.in_dialog and self._algorithm
        return with_labels(self._algorithm, text) if in_dialog else text

    def info(self, text: str) -> None:
        self._feedback.pushInfo(self.worded(text))

    def info_once(self, text: str) -> None:
        if text not in self._said:
            self._said.add(text)
            self.info(text)

    def warn(self, text: str) -> None:
        self.warnings.append(self.worded(text))
        self._feedback.pushWarning(self.warnings[-1])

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
