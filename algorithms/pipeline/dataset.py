"""The loop over one table of a data set."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsProcessingException

from ...core.arrays import Array
from ...core.projection import ConformalGrid
from ..crs import wkt
from ..framework.i18n import tr
from ..layers.batch import FeatureBatch
from ..layers.datasets.assembly import Assembly, GeometryColumn
from ..layers.datasets.package import TableReader
from ..layers.destination import Destination
from ..layers.formats import GEOPACKAGE
from ..layers.places import Place
from ..layers.reader import LayerReader
from ..layers.schema import Schema, stored_type
from ..layers.snapshots import LayerSnapshot
from ..layers.transaction import Transaction
from .job import Job
from .loop import Operation, RowTally, results_of, run_layer
from .operations import Conversion
from .outcome import Result

# So many of a table's failed features are kept for the report.
_MAX_LISTED = 1000


class TableConversion:
    """Converts a table into an `Assembly`, and keeps what its report needs.

    `failures` has the key and the reason of failed features. With a `grid`, `scales` is the least
    and the greatest scale at the converted vertices.
    """

    def __init__(
        self,
        reader: TableReader,
        conversion: Conversion,
        grid: ConformalGrid | None,
        may_fail: bool,
    ) -> None:
        self.reader, self.conversion, self._grid, self._may_fail = (
            reader,
            conversion,
            grid,
            may_fail,
        )
        self.plan = conversion.plan(reader, GEOPACKAGE)
        reader.indices = conversion.fields.indices if conversion.fields else ()
        self.tally = RowTally()
        self.failures: list[tuple[int, str]] = []
        self.scales = np.full(2, np.nan)

    def run(self, assembly: Assembly) -> int:
        """Returns the number of rows that were written."""
        job = self.conversion.job
        job.log.subject = self.reader.table.label
        rows = assembly.convert(self.reader.table, self.reader.indices, self._batches())
        text = tr(
            "{count} feature(s) could not be converted. Their rows are kept, without a result."
        )
        failures = f"{text.format(count=self.tally.failed)} {self.tally.first}"
        job.report_checks(failures if self.tally.failed else "")
        job.log.subject = ""
        return rows

    def _batches(self) -> Iterator[tuple[Sequence[int], Sequence[bytes], Sequence[Array]]]:
        job, reader = self.conversion.job, self.reader
        for batch, result in results_of(job, reader.batches(), self.conversion, self.tally):
            if result.reasons and not self._may_fail:
                remedy = tr("To go on without the geometry of such features, set $ALLOW_FAILURES.")
                parts = f"{reader.table.label}:", self.tally.first, job.suspicion(), remedy
                raise QgsProcessingException(" ".join(filter(None, parts)))
            failures = [(batch.ids[row], reason) for row, reason in sorted(result.reasons.items())]
            self.failures += failures[: _MAX_LISTED - len(self.failures)]
            if self._grid:
                with np.errstate(all="ignore"):
                    scale, _ = self._grid.factors(
                        *self.conversion.end.system.to_lonlat(*result.vertices)
                    )
                least, greatest = self.scales
                self.scales[:] = (
                    np.fmin.reduce(scale, initial=least),
                    np.fmax.reduce(scale, initial=greatest),
                )
            changed = [result.changed[index] for index in reader.indices]
            yield batch.ids, result.wkb, [*changed, *result.columns]


def geometry_column(members: Sequence[TableConversion]) -> GeometryColumn:
    """For a table of the result that gets the rows of these."""
    first = members[0]
    if len({wkt.text_of(each.plan.crs) for each in members if each.reader.has_z}) > 1:
        raise QgsProcessingException(
            tr(
                "The tables '{name}' cannot be merged, since their heights are on different "
                "datums. Set $TRANSFORM_Z, or turn $MERGE off."
            ).format(name=first.reader.name)
        )
    kind = stored_type({each.plan.wkb_type for each in members}, GEOPACKAGE)
    crs = next((each for each in members if each.reader.has_z), first).plan.crs
    schema = Schema(first.reader.fields, kind, crs).with_fields(
        first.plan.added, first.conversion.job.log
    )
    return GeometryColumn(kind, crs, [*schema.added])


class _Copy(Operation):
    """Leaves a layer as it is."""

    def apply(self, batch: FeatureBatch) -> Result:
        return Result([], {}, len(batch))


def copy_layer(job: Job, layer: LayerSnapshot, place: Place) -> None:
    """Into a file of our own, which is there at once."""
    with Transaction(job.transaction.context, job.log) as transaction:
        output = Destination("OUTPUT", place.uri, place)
        run_layer(Job(transaction), LayerReader(layer, job.log), _Copy(), output)
        transaction.commit()
