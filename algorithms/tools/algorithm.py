"""What every algorithm has in common."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path
from threading import Event, get_ident
from typing import Any
from weakref import WeakSet

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingProvider,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon

from ..framework import compat
from ..framework.i18n import label_of, tr, using_labels
from ..framework.log import CanceledError, Log
from ..framework.manual import help_url
from .appearance import prepare_loading
from .run import Run
from .summary import Summary, audience_of, listeners

ICONS = Path(__file__).resolve().parents[2] / "icons"

# The copies of tools that dialogs, models and tasks hold.
_INSTANCES: WeakSet[Algorithm] = WeakSet()
# The runs at work, each with its thread and its Cancel button.
_AT_WORK: dict[Event, tuple[int, QgsProcessingFeedback]] = {}
_LONGEST_WAIT_SECONDS = 30
# Ours for parameters of "Reproject layer".
_COUNTERPARTS = {"TARGET_CRS": ("STRIP", "CRS"), "CONVERT_CURVED_GEOMETRIES": ("TOLERANCE",)}


class Algorithm(QgsProcessingAlgorithm):
    """A tool. It sets `ID` and `GROUP`, and implements `process`. Its icon is icons/ID.svg."""

    ID = ""
    GROUP = "strips"
    #: The inputs that its job needs, at most nine. The others are under Advanced Parameters.
    BASIC = ""
    #: Whether its job is to project, so that it may put a strip through the data unasked.
    MAKES_STRIP = False
    #: Whether `INPUT` may be a text file or a workbook, which we read ourselves.
    READS_LISTS = False
    successor: QgsProcessingProvider | None = None
    _run: Run | None = None
    _summary: Summary | None = None

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        # The toolbox sorts by name.
        return {
            "strips": tr("1 Projecting and factors"),
            "surveying": tr("2 Surveying"),
            "distortion": tr("3 Distortion"),
            "projections": tr("4 Methods and other projections"),
        }[self.GROUP]

    def tags(self) -> list[str]:
        return self.search_words().split(",")

    def search_words(self) -> str:
        """What the toolbox finds it by, in the spellings that people type, separated by commas."""
        return self.ID

    def reads_list(self, parameters: dict[str, Any]) -> bool:
        return self.READS_LISTS

    def svgIconPath(self) -> str:
        own = ICONS / f"{self.ID}.svg"
        return str(own if own.exists() else ICONS / "widestrip.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def helpUrl(self) -> str:
        return help_url(self.ID)

    def createInstance(self) -> Algorithm:
        instance = type(self)()
        _INSTANCES.add(instance)
        return instance

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        """QGIS calls this on the thread that owns the layers, before the work."""
        self._run = Run(self, parameters, context, self.reads_list(parameters))
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        run, self._run = (
            self._run or Run(self, parameters, context, self.reads_list(parameters)),
            None,
        )
        feedback = feedback or QgsProcessingFeedback()
        audience = audience_of(feedback, context)
        labels, advanced = dialog_labels(self)
        if not audience.in_dialog:
            labels, advanced = {name: name for name in labels}, []
        log = Log(feedback, audience, advanced)
        try:
            with _at_work(feedback), using_labels(labels):
                return self._work(run, context, log)
        except QgsProcessingException as error:
            message = log.with_hint(str(error))
        # QGIS never frees the traceback of a failed run. What it refers to would stay in memory,
        # and the run's files would stay open.
        del parameters, context, feedback, log, run
        raise QgsProcessingException(message)

    def _work(self, run: Run, context: QgsProcessingContext, log: Log) -> dict[str, Any]:
        try:
            with run.started(context, log):
                _warn_of_unknown(run)
                results = self.process(run)
                run.job.report_checks()
                run.job.transaction.commit()
        except CanceledError:
            log.warn(tr("Canceled. Nothing was written or replaced."))
            return {}
        written = run.job.transaction.layers
        for name, output in run.outputs.items():
            results[name] = written[name].id if name in written else output.text
        self._summary = summary = Summary.of(run, results)
        prepare_loading(run)
        if summary.audience.series or not summary.audience.in_dialog:
            log.info(summary.headline)
        return results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        """QGIS calls this just before a dialog lists the results and loads the layers."""
        summary, self._summary = self._summary, None
        if summary and summary.audience.in_dialog:
            if not summary.audience.series:
                summary.feedback = feedback
            for listener in listeners:
                listener(summary)
        return {}

    def process(self, run: Run) -> dict[str, Any]:
        """Does the work, and returns the results other than layers and files."""
        raise NotImplementedError


def _warn_of_unknown(run: Run) -> None:
    """Processing passes any name on, such as one of "Reproject layer" or a misspelt one."""
    known = [parameter.name() for parameter in run.algorithm.parameterDefinitions()]
    for name in run.parameters:
        if name not in known and run.is_set(name):
            text = tr("{name} is no parameter of this tool, and was ignored.").format(name=name)
            meant = [each for each in _COUNTERPARTS.get(name, ()) if each in known]
            if meant := meant or get_close_matches(name.upper(), known, 1, 0.75):
                text += " " + tr("Use {parameter} instead.").format(parameter=label_of(meant[0]))
            run.log.warn(text)


@contextmanager
def _at_work(feedback: QgsProcessingFeedback) -> Iterator[None]:
    ended = Event()
    _AT_WORK[ended] = get_ident(), feedback
    try:
        yield
    finally:
        del _AT_WORK[ended]
        ended.set()


def release_tools(successor: QgsProcessingProvider) -> None:
    """Makes it safe to unload the plugin, whatever still uses its tools.

    A run may be evaluating one of our expression functions, so it is canceled and waited for. Open
    dialogs and models point to the provider that is about to be deleted, and get its `successor`.
    """
    for ended, (thread, feedback) in list(_AT_WORK.items()):
        feedback.cancel()
        if thread != get_ident():
            ended.wait(_LONGEST_WAIT_SECONDS)
    for instance in list(_INSTANCES):
        if not sip.isdeleted(instance):
            instance.setProvider(successor)
            # QGIS holds no reference that would keep it alive.
            instance.successor = successor


def dialog_labels(algorithm: QgsProcessingAlgorithm) -> tuple[dict[str, str], list[str]]:
    """What a dialog's messages call each parameter, and those of them that are advanced."""
    labels, advanced = {}, []
    for parameter in algorithm.parameterDefinitions():
        # Without the unit, which a label has in brackets.
        label, bracket, unit = parameter.description().rpartition(" (")
        label = label if bracket and unit.endswith(")") else parameter.description()
        labels[parameter.name()] = tr("'{label}'").format(label=label)
        if parameter.flags() & compat.ADVANCED:
            advanced.append(labels[parameter.name()])
    return labels, advanced
