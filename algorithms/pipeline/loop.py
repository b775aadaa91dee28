"""The one loop over a layer: read a batch, apply the operation, run the checks, write.

It takes plain values, so a run may call it for any number of layers.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsProcessingException

from ..framework import compat
from ..framework.i18n import tr
from ..layers.back_ends import open_writer
from ..layers.batch import FeatureBatch
from ..layers.destination import Destination
from ..layers.formats import Format
from ..layers.reader import Reader
from ..layers.schema import Schema, stored_type, with_type
from ..layers.transaction import WrittenLayer
from ..layers.writer import Writer
from .job import Job
from .outcome import Result
from .replacing import stale_fields, without


class Plan(NamedTuple):
    """The layer that an operation makes: its new fields, type and CRS, and a word for its name.

    A bare name among the fields is a real number. With `coordinates_in_columns`, a format that
    holds no geometry earns no warning.
    """

    added: Sequence[str | QgsField]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    label: str
    coordinates_in_columns: bool = False


class Operation(ABC):
    """What a tool does to each batch of a layer."""

    #: The new fields, and the word for the result's name, unless `plan` says otherwise.
    added: Sequence[str | QgsField] = ()
    label = ""

    def plan(self, reader: Reader, output: Format) -> Plan:
        """By default the geometries and the CRS stay as they are."""
        return Plan(self.added, stored_type(reader.geometry_types, output), reader.crs, self.label)

    @abstractmethod
    def apply(self, batch: FeatureBatch) -> Result: ...

    def refusal(self, has_failed_output: bool) -> str:
        """What stops a run in which every row fails; empty if it shall finish."""
        return tr("No feature could be converted.")


def run_layer(
    job: Job,
    reader: Reader,
    operation: Operation,
    output: Destination,
    failed: Destination | None = None,
    replace_fields: bool = False,
) -> int:
    """Writes every row to `output`, and copies those that fail to `failed`. Returns their number.

    With `replace_fields`, the fields of an earlier run give way to the new ones.
    """
    log, plan = job.log, operation.plan(reader, output.format)
    stale = stale_fields(reader.fields, plan.added, log) if replace_fields else []
    title = f"{reader.name} ({plan.label})"
    kept = Schema(
        without(reader.fields, stale), plan.wkb_type, plan.crs, title, plan.coordinates_in_columns
    )
    schema = kept.with_fields(plan.added, log)
    writer = open_writer(output, schema, job.transaction, reader, in_columns=True)
    failures = _failures_writer(job, reader, failed, plan) if failed else None
    tally = RowTally()
    for batch, result in results_of(job, reader.batches_for(writer), operation, tally):
        if failures and result.reasons:
            failures.write(_failed_rows(batch, result.reasons))
        wkb = result.wkb
        if len(reader.geometry_types) > 1:
            wkb = with_type(batch.wkb if wkb is None else wkb, plan.wkb_type)
        writer.write(
            batch.with_values(result.changed or {}).with_results(result.columns, wkb, stale)
        )
    if tally.failed and not tally.done and (refusal := operation.refusal(failed is not None)):
        raise _stop(job, refusal, tally.first)
    job.report_suspicion()
    for each in filter(None, (writer, failures)):
        each.close()
    job.report_checks(_failure_warning(tally, is_listed=failed is not None))
    return tally.failed


def read_layer(job: Job, batches: Iterable[FeatureBatch], operation: Operation) -> None:
    """The same loop for an operation that collects what it reads, and writes no layer.

    Rows that fail are left out with a warning. If none is left, the run stops.
    """
    tally = RowTally()
    for _ in results_of(job, batches, operation, tally):
        pass
    if not tally.done:
        hint = tr("Check its filter and its selection, and that it has geometry.")
        raise _stop(job, operation.refusal(False), tally.first or ("" if job.suspicion() else hint))
    text = tr("{count} feature(s) were left out of the fit. {first}")
    job.report_checks(text.format(count=tally.failed, first=tally.first) if tally.failed else "")


def write_layer(
    job: Job,
    output: Destination,
    schema: Schema,
    batches: Iterable[FeatureBatch],
    source: Reader | None = None,
) -> WrittenLayer:
    """Writes rows that are finished already. `source` is the input that they stem from, if any."""
    writer = open_writer(output, schema, job.transaction, source)
    for batch in batches:
        job.log.check_canceled()
        writer.write(batch)
    return writer.close()


@dataclass
class RowTally:
    """How many rows got a result, how many failed, and why the first of those did."""

    done: int = 0
    failed: int = 0
    first: str = ""


def results_of(
    job: Job, batches: Iterable[FeatureBatch], operation: Operation, tally: RowTally
) -> Iterator[tuple[FeatureBatch, Result]]:
    """The loop itself, for a caller that stores the results in a way of its own."""
    for batch in batches:
        result = operation.apply(batch)
        job.log.check_canceled()
        for check in job.checks:
            check.observe(batch, result)
        if result.reasons and not tally.failed:
            row = min(result.reasons)
            tally.first = f"{batch.place(row)}: {result.reasons[row]}"
        tally.done += result.done
        tally.failed += len(result.reasons)
        yield batch, result


def _stop(job: Job, problem: str, detail: str) -> QgsProcessingException:
    return QgsProcessingException(" ".join(filter(None, (problem, job.suspicion(), detail))))


def _failures_writer(job: Job, reader: Reader, failed: Destination, plan: Plan) -> Writer:
    kind = stored_type(reader.geometry_types, failed.format)
    schema = Schema(reader.fields, kind, reader.crs, "", plan.coordinates_in_columns)
    schema = schema.with_fields([QgsField("reason", compat.TEXT_FIELD)], job.log)
    return open_writer(failed, schema, job.transaction, reader)


def _failed_rows(batch: FeatureBatch, reasons: Mapping[int, str]) -> FeatureBatch:
    """The rows as they came in, with their reasons. No format holds a vertex that is not finite."""
    rows = sorted(reasons)
    texts = [
        f"{batch.place(row)}: {reasons[row]}" if batch.line_of else reasons[row] for row in rows
    ]
    copies = batch.take(rows)
    vertices = copies.geometries
    broken = set(vertices.features_with(~(np.isfinite(vertices.x) & np.isfinite(vertices.y))))
    wkb = [b"" if row in broken else data for row, data in enumerate(copies.wkb)]
    return copies.with_results([np.array(texts, object)], wkb if broken else None)


def _failure_warning(tally: RowTally, is_listed: bool) -> str:
    if not tally.failed:
        return ""
    text = tr("{count} feature(s) could not be converted. Their rows are kept, without a result.")
    parts = [text.format(count=tally.failed), tally.first]
    if is_listed:
        parts.append(tr("The output $FAILED lists them with reasons."))
    elif tally.failed > 1:
        parts.append(tr("Set the output $FAILED to get a list with reasons."))
    return " ".join(parts)
