"""A table in batches of rows, with its cells as they were written."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsFeature, QgsProcessingException

from ....core.lists.cells import Cell
from ....core.lists.headers import bare
from ...framework import compat
from ...framework.i18n import tr
from ...framework.run import Run
from ..source import Source
from .messages import excerpt


class Rows:
    """A batch. `faults` has the reason for each row whose cells may be in the wrong columns."""

    def __init__(self, features: Sequence[QgsFeature] = ()) -> None:
        self._features = features
        self.faults: dict[int, str] = {}

    def __len__(self) -> int:
        return len(self._features)

    def cells(self, column: int) -> Sequence[Cell]:
        """Texts, and numbers where the table holds numbers. An empty cell is ""."""
        return [cell_of(feature[column]) for feature in self._features]

    def feature(self, row: int) -> QgsFeature:
        return self._features[row]

    def features(self) -> Sequence[QgsFeature]:
        return self._features

    def extended(self, columns: Sequence[Sequence[Any]]) -> Sequence[QgsFeature]:
        """The features with more values, for writing. Do not use the rows afterwards."""
        for feature, values in zip(self._features, zip(*columns)):
            feature.setAttributes([*feature.attributes(), *values])
        return self._features

    def place(self, row: int) -> str:
        """Where the user finds the row."""
        return tr("Feature {id}").format(id=self._features[row].id())

    def located(self, row: int, reason: str) -> str:
        """The reason with the row's line, if it is from a file."""
        return reason


class Table:
    """Any layer. A file that we read ourselves is a `ListTable`."""

    #: Whether a time of day may be a duration that has lost its whole days.
    drops_days = False
    #: Whether the delimiter may also stand inside an angle, and no header shows if it does.
    splits_numbers = False
    #: Whether the delimiter may also stand inside a name.
    splits_names = False

    def __init__(self, run: Run, source: Source) -> None:
        self.run, self.source = run, source
        self.names: list[str] = source.fields.names()

    def batches(self, with_progress: bool = True) -> Iterator[Rows]:
        for features, _ in self.source.batches():
            yield Rows(features)

    def column(self, parameter: str) -> int | None:
        """The column that a field parameter names, or None if it is not set."""
        name = self.run.plain(parameter) if self.run.is_set(parameter) else None
        if compat.is_null(name) or name == "":
            return None
        index = self.find(str(name))
        if index is None:
            raise QgsProcessingException(
                tr("{parameter}: there is no field '{name}'. {choice}").format(
                    parameter=parameter, name=excerpt(name), choice=self.choice()
                )
            )
        return index

    def find(self, name: str) -> int | None:
        """Spaces and letter case count only where two fields differ in nothing else."""
        return find_name(name, self.names)

    def choice(self) -> str:
        """The fields, for a message."""
        if not self.names:
            return tr("INPUT has no fields.")
        names = ", ".join(f"'{excerpt(name, 40)}'" for name in self.names[:20])
        return tr("The fields are {names}.").format(names=names + "…" * (len(self.names) > 20))

    def layer_mark(self, column: int) -> str | None:
        """The decimal mark with which the layer's own settings have made numbers of a column."""
        return None


def find_name(name: str, names: Sequence[str]) -> int | None:
    if name in names:
        return names.index(name)
    alike = [index for index, other in enumerate(names) if bare(other) == bare(name)]
    return alike[0] if len(alike) == 1 else None


def cell_of(value: Any) -> Cell:
    if isinstance(value, (str, int, float)) and not isinstance(value, bool):
        return value
    # A date or a time is no coordinate, though its digits might read as one.
    return "" if compat.is_null(value) else f"<{type(value).__name__}>"
