"""What a run on a data set has done, for the log and as a report."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np
from osgeo import gdal, osr
from qgis.core import Qgis

from ...crs import wkt
from ...crs.reference_system import Crs
from ...framework.i18n import tr
from ...framework.log import Log
from ...layers.datasets.assembly import Assembly
from ...layers.datasets.merging import ResultTable
from ...layers.datasets.package import Package, SourceTable
from ...pipeline.dataset import TableConversion
from ...reports.report import Report

# Names of fields that may hold what was measured on the old grid, in English and German.
_MEASURES = re.compile(
    r"(?i)area|leng|perim|fl(ä|ae)che|l(ä|ae)nge|umfang|(^|_)(len|x|y|east(ing)?|north(ing)?|rechts(wert)?|hoch(wert)?)($|_)"
)


@dataclass
class DatasetRecord:
    """`work` is that on each table with geometry, and `written` the rows that each has given."""

    results: Sequence[ResultTable]
    work: Mapping[SourceTable, TableConversion]
    written: Mapping[SourceTable, int]
    assembly: Assembly
    crs: Crs

    @property
    def headline(self) -> str:
        return tr("{tables} table(s) with {rows:,} row(s) in {crs}.").format(
            tables=len(self.results), rows=sum(self.written.values()), crs=self.crs.name
        )

    def say(self, log: Log, packages: Sequence[Package]) -> None:
        for package in filter(lambda package: package.left_out, packages):
            text = tr("{file}: these cannot come along, and stay only there: {names}.")
            log.warn(
                text.format(file=package.label, names=", ".join(dict.fromkeys(package.left_out)))
            )
        if renumbered := [
            f"{r.name} ({count})" for r in self.results if (count := self._renumbered(r))
        ]:
            log.warn(
                tr(
                    "Keys that collided were renumbered in {tables}. Relations follow them. For "
                    "anything else that holds such keys, the fields source_file and source_key "
                    "tell the old ones."
                ).format(tables=", ".join(renumbered))
            )
        if measures := self._measures():
            fields = ", ".join(f"{table}.{field}" for table, field in measures)
            log.info(f"{_stale_measures()} {fields}")

    def _renumbered(self, result: ResultTable) -> int:
        counts = self.assembly.keys.renumbered
        return sum(counts.get(table, 0) for table in result.members if table.has_own_key)

    def _converted_fields(self, table: SourceTable) -> list[str]:
        return [table.fields.at(index).name() for index in self.work[table].reader.indices]

    def _measures(self) -> list[tuple[str, str]]:
        return [
            (result.name, field.name())
            for result in self.results
            if (first := result.members[0]).geometry
            for field in first.fields.toList()
            if field.isNumeric()
            and _MEASURES.search(field.name())
            and field.name() not in self._converted_fields(first)
        ]

    def report(self, name: str, warnings: Sequence[str]) -> Report:
        report = Report(tr("Projected data set: {name}").format(name=name))
        proj = f"{osr.GetPROJVersionMajor()}.{osr.GetPROJVersionMinor()}"
        versions = f"QGIS {Qgis.version()}, GDAL {gdal.__version__}, PROJ {proj}"
        report.paragraph(
            f"{self.headline} {datetime.now().astimezone():%Y-%m-%d %H:%M %z}; {versions}."
        )
        for warning in warnings:
            report.warning(warning)
        report.heading(tr("Tables"))
        header = [
            tr("Source"),
            tr("CRS"),
            tr("Rows in"),
            tr("Result"),
            tr("Rows out"),
            tr("Failed"),
            tr("Least scale"),
            tr("Greatest scale"),
        ]
        report.table(
            header, (self._row(r, t) for r in self.results for t in (*r.members, *r.repeats))
        )
        report.paragraph(tr("The scale is that of the new grid, at the table's vertices."))
        report.heading(tr("Datum shifts"))
        shifts = {
            (
                each.start.definition.base.name,
                each.shift.used.entry if each.shift.used else tr("None: the datum stays."),
            ): 0
            for each in (work.conversion for work in self.work.values())
        }
        report.table([tr("From"), tr("Shift and stated accuracy")], shifts)
        converted = [
            (t.label, ", ".join(names)) for t in self.work if (names := self._converted_fields(t))
        ]
        failures = [
            (t.label, str(key), reason)
            for t, work in self.work.items()
            for key, reason in work.failures
        ]
        for heading, text, columns, rows in (
            (
                tr("Converted fields"),
                tr("They hold positions or directions."),
                [tr("Source"), tr("Fields")],
                converted,
            ),
            (
                tr("Stored measures"),
                _stale_measures(),
                [tr("Result"), tr("Fields")],
                self._measures(),
            ),
            (
                tr("Failed features"),
                tr("Up to 1000 of each table."),
                [tr("Source"), tr("Key"), tr("Reason for the failure")],
                failures,
            ),
        ):
            if rows:
                report.heading(heading)
                report.paragraph(text)
                report.table(columns, rows)
        report.heading(tr("The result's CRS"))
        report.preformatted(wkt.text_of(self.crs.qgis))
        return report

    def _row(self, result: ResultTable, table: SourceTable) -> list[str]:
        work = self.work.get(table)
        scales = [
            "–" if np.isnan(each) else f"{each:.7f}"
            for each in (work.scales if work else [np.nan] * 2)
        ]
        rows = f"{self.written[table]:,}" if table in self.written else tr("taken once")
        crs, failed = (work.conversion.start.name, work.tally.failed) if work else ("–", 0)
        return [table.label, crs, f"{table.rows:,}", result.name, rows, f"{failed:,}", *scales]


def _stale_measures() -> str:
    return tr(
        "By their names, these fields hold lengths, areas or coordinates. They are unchanged, and "
        "so may be out of date:"
    )
