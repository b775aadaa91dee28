"""What all layers of a run share: its transaction, its datum shifts and its checks."""

from __future__ import annotations

import copy
from typing import Any

import numpy as np

from ..crs.datum_shift import DatumShift, datum_name, same_datum
from ..crs.reference_system import Crs
from ..crs.shift_choice import ChosenShift
from ..framework.i18n import tr
from ..framework.log import Log
from ..layers.batch import FeatureBatch
from ..layers.transaction import Transaction
from .outcome import Result


class Job:
    """The work of one run, in plain values.

    `strip_is_target` says that the data go to the parameter `STRIP`, which `DATUM` could keep on
    their own datum. `offers_shifts` says that the tool has the parameter `OPERATION`.
    """

    def __init__(
        self, transaction: Transaction, strip_is_target: bool = False, offers_shifts: bool = False
    ) -> None:
        self.transaction, self.log = transaction, transaction.log
        self.transform_context = transaction.context.transformContext()
        self._strip_is_target, self.offers_shifts = strip_is_target, offers_shifts
        self._chosen: list[tuple[Crs, Crs, ChosenShift]] = []
        #: The least and the greatest scale that has been added to a feature, for the summary.
        self.scales = np.full(2, np.nan)
        #: Those that have not reported yet.
        self.checks: list[Check] = []

    def note_scales(self, scales: np.ndarray) -> None:
        values = np.append(scales, self.scales)
        self.scales[:] = np.fmin.reduce(values), np.fmax.reduce(values)

    def branch(self) -> Job:
        """The same job with checks of its own, for one of several layers."""
        job = copy.copy(self)
        job.checks = []
        return job

    def choose_shift(self, source: Crs, target: Crs, shift: ChosenShift) -> None:
        """Sets the shift for all CRSs on the datums of these two."""
        self._chosen.append((source, target, shift))

    def chosen_shift(self, source: Crs, target: Crs) -> ChosenShift | None:
        for start, end, shift in self._chosen:
            pairs = (start, source), (end, target)
            if all(same_datum(one.qgis_geographic, other.qgis_geographic) for one, other in pairs):
                return shift
        return None

    def shift(self, source: Crs, target: Crs) -> DatumShift:
        """The datum shift for data. The log names it, and warns if it is only a ballpark one."""
        to_strip = self._strip_is_target and not target.is_geographic
        shift = DatumShift(
            source,
            target,
            self.transform_context,
            self.log.info_once,
            to_strip,
            self.chosen_shift(source, target),
        )
        _ShiftCheck(self, shift, source, target)
        return shift

    def quiet_shift(self, source: Crs, target: Crs) -> DatumShift:
        """The same without a word, for a mere look at the data."""
        return DatumShift(
            source, target, self.transform_context, given=self.chosen_shift(source, target)
        )

    def suspicion(self) -> str:
        """What the checks take for the likeliest mistake in the input, if any."""
        return next(filter(None, (check.suspicion() for check in self.checks)), "")

    def report_suspicion(self) -> None:
        """It comes before other warnings, which it often explains."""
        if suspicion := self.suspicion():
            self.log.warn_once(suspicion)

    def report_checks(self, failures: str = "") -> None:
        """Has each check say what it has found, after the warning about `failures`, if any."""
        self.report_suspicion()
        if failures:
            self.log.warn(failures)
        checks, self.checks = self.checks, []
        for check in checks:
            check.report(self.log)


class Check:
    """Looks at the data as they pass, and afterwards says what the user should know.

    Making a check enters it in the job, so nobody has to call it. The loop shows it each batch, and
    has it report when the layer is written. Checks outside a loop report at the end of the run.
    """

    def __init__(self, job: Job) -> None:
        job.checks.append(self)

    def observe(self, batch: FeatureBatch, result: Result) -> None:
        """Takes note of a batch, and of what the operation has made of it."""

    def suspicion(self) -> str:
        """A likely mistake in the input, with its remedy. It also explains a run that stops."""
        return ""

    def report(self, log: Log) -> None:
        """Says what was found, if anything."""


class Count(Check):
    """Says how often something has happened, unless it never has. `text` has a {count}."""

    def __init__(self, job: Job, text: str, is_warning: bool = True) -> None:
        super().__init__(job)
        self.count, self._text, self._is_warning = 0, text, is_warning

    def add(self, count: Any = 1) -> None:
        self.count += int(count)

    def report(self, log: Log) -> None:
        if self.count:
            (log.warn if self._is_warning else log.info)(self._text.format(count=self.count))


class _ShiftCheck(Check):
    """Warns of a datum shift that is only a ballpark one for the data, or unlike that of others."""

    def __init__(self, job: Job, shift: DatumShift, source: Crs, target: Crs) -> None:
        super().__init__(job)
        self._shift, self._offers_shifts = shift, job.offers_shifts
        self._names = {"source": source.definition.base.name, "target": target.definition.base.name}
        self._key = "/".join(datum_name(crs.definition) for crs in (source, target))

    def report(self, log: Log) -> None:
        shift = self._shift
        if warning := shift.warning():
            log.warn_once(
                f"{warning} {shift.advice() if self._offers_shifts else ''}".strip(),
                per_subject=False,
            )
        if not (shift.used and self._offers_shifts):
            return
        steps, title = log.first_in_series(self._key, [shift.steps, shift.used.title])
        if steps != shift.steps:
            log.warn_once(
                tr(
                    "From {source} to {target}, an earlier layer got the shift {first}, and this "
                    "one {second}. So the two do not fit together. Give both the same $OPERATION, "
                    "or use 'Project a whole data set'."
                ).format(first=title, second=shift.used.title, **self._names)
            )
