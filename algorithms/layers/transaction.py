"""A run's outputs wait here, and take their places together once all of them are whole."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from typing import Callable, Hashable, NamedTuple, TypeVar, cast

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext

from ..framework.log import Log
from .places import Place
from .schema import Schema
from .snapshots import LoadedLayer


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


class WrittenLayer(NamedTuple):
    """A finished output layer. `id` finds it once the transaction is committed.

    `stored_crs` is the CRS that its file states, if it has one.
    """

    id: str
    schema: Schema
    rows: int
    stored_crs: QgsCoordinateReferenceSystem | None = None


class Transaction:
    """Collects the changes of a run, and makes all of them or none.

    Leaving its `with` block without `commit` undoes them and removes what was staged. Temporary
    layers go into `context`. `loaded` are the layers that an output may replace under the user.
    """

    def __init__(
        self, context: QgsProcessingContext, log: Log, loaded: Sequence[LoadedLayer] = ()
    ) -> None:
        self.context, self.log, self.loaded = context, log, loaded
        #: Each file or table that the run reads, with its parameter.
        self.inputs: list[tuple[str, Place]] = []
        #: The finished layers, by the name of their destination.
        self.layers: dict[str, WrittenLayer] = {}
        self.cleanup = ExitStack()
        self.afterwards: list[Callable[[], object]] = []
        self.changes: dict[Hashable, Change] = {}

    def change(self, key: Hashable, make: Callable[[], _Change]) -> _Change:
        """The change to `key`, made if need be. Outputs that go to one database share theirs."""
        if key not in self.changes:
            self.changes[key] = change = make()
            self.cleanup.callback(change.undo)
        return cast("_Change", self.changes[key])

    def commit(self) -> None:
        changes = sorted(self.changes.values(), key=lambda change: change.ORDER)
        for change in changes:
            self.log.check_canceled()
            change.apply(self.log)
        for change in changes:
            change.confirm()
        for action in self.afterwards:
            action()

    def __enter__(self) -> Transaction:
        return self

    def __exit__(self, *exception: object) -> None:
        self.changes.clear()
        self.afterwards.clear()
        self.cleanup.close()
