"""What all layers of a run share: its transaction, its datum shifts and its checks."""

from __future__ import annotations

from typing import Any

from ..crs.datum_shift import DatumShift
from ..crs.reference_system import Crs
from ..framework.log import Log
from ..layers.batch import FeatureBatch
from ..layers.transaction import Transaction
from .outcome import Result


class Job:
    """The work of one run, in plain values.

    `strip_is_target` says that the data go to the parameter `STRIP`, which `DATUM` could keep on
    their own datum.
    """

    def __init__(self, transaction: Transaction, strip_is_target: bool = False) -> None:
        self.transaction, self.log = transaction, transaction.log
        self.transform_context = transaction.context.transformContext()
        self._strip_is_target = strip_is_target
        #: Those that have not reported yet.
        self.checks: list[Check] = []

    def shift(self, source: Crs, target: Crs) -> DatumShift:
        """The datum shift for data. The log names it, and warns if it is only a ballpark one."""
        to_strip = self._strip_is_target and not target.is_geographic
        shift = DatumShift(source, target, self.transform_context, self.log.info_once, to_strip)
        _ShiftCheck(self, shift)
        return shift

    def quiet_shift(self, source: Crs, target: Crs) -> DatumShift:
        """The same without a word, for a mere look at the data."""
        return DatumShift(source, target, self.transform_context)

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
    """Warns of a datum shift that is only a ballpark one for the data."""

    def __init__(self, job: Job, shift: DatumShift) -> None:
        super().__init__(job)
        self._shift = shift

    def report(self, log: Log) -> None:
        if warning := self._shift.warning():
            log.warn_once(warning)
