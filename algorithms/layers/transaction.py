"""A run's outputs wait here, and take their places together once all of them are whole."""

from __future__ import annotations

import shutil
import tempfile
import uuid
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Callable, Hashable, NamedTuple, TypeVar, cast

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsProcessingException

from ..framework.i18n import tr
from ..framework.log import Log
from .places import Place
from .schema import Schema
from .snapshots import LoadedLayer

#: Beside a folder of staged files, a folder of this name keeps it from being removed.
KEEP = "keep"


class Change:
    """What a run will do to one file or database. Each step may be left out."""

    # Changes are confirmed in this order, so that the one likeliest to fail has nothing to undo.
    ORDER = 0
    #: Orders changes of one kind, where two runs might otherwise wait for each other.
    sort_key = ""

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
        #: The folders in which files are staged.
        self.folders: list[Path] = []

    def change(self, key: Hashable, make: Callable[[], _Change]) -> _Change:
        """The change to `key`, made if need be. Outputs that go to one database share theirs."""
        if key not in self.changes:
            self.changes[key] = change = make()
            self.cleanup.callback(change.undo)
        return cast("_Change", self.changes[key])

    def commit(self) -> None:
        """If an output cannot take its place, none does, and the error says where they are kept."""
        changes = sorted(self.changes.values(), key=lambda change: (change.ORDER, change.sort_key))
        try:
            for change in changes:
                self.log.check_canceled()
                change.apply(self.log)
            for change in changes:
                change.confirm()
        except QgsProcessingException as error:
            for change in reversed(changes):
                with suppress(QgsProcessingException):
                    change.undo()
            raise QgsProcessingException(f"{error} {self._rescue()}".strip()) from None
        for action in self.afterwards:
            action()

    def _rescue(self) -> str:
        """Keeps the finished files from being removed, and says where they are."""
        folders = [folder for folder in self.folders if folder.is_dir() and any(folder.iterdir())]
        if not folders:
            return ""
        # Unlike Processing's own temporary folder, this one outlasts QGIS.
        kept = Path(tempfile.gettempdir(), f"widestrip-result-{uuid.uuid4().hex[:8]}")
        try:
            for number, folder in enumerate(folders, 1):
                is_taken = any((kept / file.name).exists() for file in folder.iterdir())
                shutil.copytree(
                    folder, kept / str(number) if is_taken else kept, dirs_exist_ok=True
                )
            folders = [kept]
        except OSError:
            shutil.rmtree(kept, ignore_errors=True)
            for folder in folders:
                with suppress(OSError):
                    folder.with_name(KEEP).mkdir()
        text = tr("The finished result is kept in {folders}.")
        return text.format(folders=", ".join(f"'{folder}'" for folder in folders))

    def __enter__(self) -> Transaction:
        return self

    def __exit__(self, *exception: object) -> None:
        self.changes.clear()
        self.afterwards.clear()
        self.cleanup.close()
