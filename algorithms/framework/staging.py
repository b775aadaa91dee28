"""A run's outputs wait here, and take their places together once all of them are whole."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any, Callable, Hashable, TypeVar, cast

from .log import Log


class Change:
    """What a run will do to one file or database. Each step may be left out."""

    # Changes are confirmed in this order, so that the one likeliest to fail has nothing to undo.
    ORDER = 0

    def apply(self, log: Log) -> None:
        """Do as much as `undo` can take back."""

    def confirm(self) -> None:
        """Make it final."""

    def undo(self) -> None:
        """Take back what is not confirmed, also after half an `apply`, or none."""


_Change = TypeVar("_Change", bound=Change)


class Staging:
    """Use it in a `with` statement; leaving that without `commit` changes nothing."""

    def __init__(self) -> None:
        self.results: dict[str, Any] = {}
        self.cleanup = ExitStack()
        self.afterwards: list[Callable[[], object]] = []
        self._changes: dict[Hashable, Change] = {}

    def change(self, key: Hashable, make: Callable[[], _Change]) -> _Change:
        """The change to `key`. Outputs that go to one database share it, and so a transaction."""
        if key not in self._changes:
            self._changes[key] = change = make()
            self.cleanup.callback(change.undo)
        return cast("_Change", self._changes[key])

    def __contains__(self, key: Hashable) -> bool:
        return key in self._changes

    def __getitem__(self, key: Hashable) -> Any:
        return self._changes[key]

    def commit(self, log: Log) -> None:
        changes = sorted(self._changes.values(), key=lambda change: change.ORDER)
        for change in changes:
            log.check_canceled()
            change.apply(log)
        for change in changes:
            change.confirm()
        for action in self.afterwards:
            action()

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *exception: object) -> None:
        self._changes.clear()
        self.afterwards.clear()
        self.cleanup.close()
