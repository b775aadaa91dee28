"""Project a whole data set."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
)

from ....core.arrays import Array
from ....core.geometry.longitudes import LongitudeCover
from ....core.projection import ConformalGrid
from ...crs import wkt
from ...crs.areas import points_over
from ...crs.datum_shift import pair_in_project, same_datum
from ...crs.grids import conformal_grid, grid_of
from ...crs.reference_system import Crs, read_crs
from ...crs.shift_choice import best_shift
from ...framework import compat
from ...framework.i18n import tr
from ...layers.datasets.assembly import Assembly, stage_dataset
from ...layers.datasets.merging import result_tables
from ...layers.datasets.package import SourceTable, TableReader
from ...layers.datasets.sources import Sources, files_of
from ...layers.guard import refuse_overlap
from ...layers.ogr_table import unreadable
from ...layers.places import Place
from ...layers.styles import placement_of
from ...pipeline.dataset import TableConversion, copy_layer, geometry_column
from ...pipeline.middle import cover_longitudes
from ...pipeline.operations import Conversion
from ..algorithm import Algorithm
from ..appearance import load_tables
from ..parameters.common import add, add_flag, add_report, add_tolerance, read_tolerance
from ..parameters.factors import add_angle_unit, read_factors
from ..parameters.grids import add_strip_parameters, add_target_crs, choose_strip, read_target_crs
from ..parameters.shifts import (
    add_direction_fields,
    add_shift_parameters,
    choose_operation,
    direction_names,
    field_conversion,
    read_height_shift,
    refuse_unknown_directions,
)
from ..run import Run
from .dataset_record import DatasetRecord

# The shares of the progress bar at which the sources are ready, and the rows are written.
_READ, _WRITTEN = 0.1, 0.9


class ProjectDataset(Algorithm):
    ID = "projectdataset"
    BASIC = "INPUT LAYERS STRIP CONVENTION CENTRAL_MERIDIAN DATUM OPERATION TOLERANCE MERGE"
    MAKES_STRIP = True

    def displayName(self) -> str:
        return tr("Project a whole data set")

    def search_words(self) -> str:
        return tr(
            "batch project,reproject,all layers,folder,GeoPackage,geodatabase,cadastre,merge "
            "zones,migrate,datum,NTv2,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Projects all tables of some files, folders or layers into one strip, or into another "
            "CRS, and writes them to one GeoPackage.\n"
            "Keys, constraints, domains, relations, metadata and styles stay. Pinned labels and "
            "rotated symbols are converted. All tables on one datum get the same datum shift, so "
            "zones meet.\n"
            "With the defaults you get a Gauss-Krüger strip through the middle of all the data. A "
            "feature that cannot be converted stops the run."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for name, label, kind, help_text in (
            (
                "INPUT",
                tr("Files or folders"),
                compat.ANY_FILE,
                tr("All their tables are taken, also from folders within a folder."),
            ),
            (
                "LAYERS",
                tr("Layers of the project"),
                compat.ANY_TABLE,
                tr("With their styles, filters, joins and relations."),
            ),
        ):
            add(
                self,
                QgsProcessingParameterMultipleLayers(name, label, kind, optional=True),
                help_text,
            )
        add_strip_parameters(self, tr("If empty: Gauss-Krüger through the middle of all the data."))
        add_target_crs(self)
        add_shift_parameters(self)
        add_tolerance(self)
        add_flag(
            self,
            "MERGE",
            tr("Merge tables of the same name"),
            tr(
                "Keys that collide are renumbered, and their relations follow. If off, equal names "
                "get a suffix."
            ),
        )
        for name, label, help_text in (
            (
                "ADD_FACTORS",
                tr("Add scale factor and convergence"),
                tr(
                    "Adds the fields scale, scale_ppm and converg; lines and polygons also get "
                    "scale_min and scale_max."
                ),
            ),
            (
                "ALLOW_FAILURES",
                tr("Go on if a feature fails"),
                tr("It keeps its row without geometry, and the report lists it."),
            ),
        ):
            add(self, QgsProcessingParameterBoolean(name, label, False), help_text)
        add_direction_fields(self, of_one_layer=False)
        add_angle_unit(self)
        load = QgsProcessingParameterBoolean("LOAD", tr("Load the result's layers"), False, True)
        load.setGuiDefaultValueOverride(True)
        add(self, load, tr("Adds the tables to the project, with their styles."))
        output = QgsProcessingParameterFileDestination(
            "OUTPUT", tr("Projected data set"), tr("GeoPackage (*.gpkg)")
        )
        add(self, output, tr("One GeoPackage, which appears whole or not at all."))
        add_report(
            self, tr("The record of the run: each table's rows, CRS, datum shift and scale.")
        )
        self.addOutput(QgsProcessingOutputMultipleLayers("TABLES", tr("Tables of the result")))
        self.addOutput(QgsProcessingOutputNumber("FAILED_COUNT", tr("Number of failed features")))

    def process(self, run: Run) -> dict[str, Any]:
        log, output = run.log, run.outputs["OUTPUT"]
        log.stage = 0, _READ
        sources = _read_sources(run)
        results = result_tables(sources.packages, run.flag("MERGE"), log)
        sources.links.redirect(results, os.path.abspath(output.place.file))
        staged = stage_dataset(run.job.transaction, output, results)
        tables = [table for result in results for table in result.members]
        refuse_unknown_directions(run, [table.fields for table in tables])
        readers = [TableReader(table, log) for table in tables if table.geometry]
        systems = _systems(readers)
        end, grid = _target(run, readers, systems)
        _choose_shifts(run, systems, end)
        styles = {table: result.styles for result in results for table in result.members}
        work = {
            each.table: _conversion(
                run, each, systems.get(each, end), end, grid, styles[each.table]
            )
            for each in readers
        }
        columns = {
            result: geometry_column([work[t] for t in result.members])
            for result in results
            if result.members[0].geometry
        }
        assembly = Assembly(staged, output, results, columns, run.job.transaction)
        written: dict[SourceTable, int] = {}
        share = (_WRITTEN - _READ) / max(sum(table.rows for table in tables), 1)
        with assembly.writing():
            for table in tables:
                log.stage = log.stage[1], log.stage[1] + share * table.rows
                written[table] = (
                    work[table].run(assembly) if table in work else assembly.copy(table)
                )
                if written[table] != table.rows:
                    raise unreadable(table.label, tr("its features have changed"))
                log.progress(1)
        record = DatasetRecord(results, work, written, assembly, end)
        record.say(log, sources.packages)
        if "REPORT" in run.outputs:
            run.write_text("REPORT", record.report(output.place.path.name, log.warnings).html())
        run.remarks.append(record.headline)
        run.figure = tr("{count} table(s) written").format(count=len(record.results))
        addresses = [Place(output.place.file, result.name).uri for result in results]
        if run.flag("LOAD"):
            load_tables(run, output.place, results)
        return {
            "TABLES": addresses,
            "FAILED_COUNT": sum(each.tally.failed for each in work.values()),
            "STRIP_WKT": wkt.text_of(end.qgis),
        }


def _read_sources(run: Run) -> Sources:
    transaction = run.job.transaction
    files = files_of(run.files("INPUT"), [output.place for output in run.outputs.values()])
    transaction.inputs += [("INPUT", Place(str(file))) for file in files]
    for output in run.outputs.values():
        refuse_overlap(output.name, output.place, transaction.inputs)
    sources = Sources(transaction, files, run.layers("LAYERS"), partial(copy_layer, run.job))
    if sources.skipped:
        text = tr(
            "These files hold no vector data, and are left out: {files}. For rasters, use 'Project "
            "a raster'."
        )
        run.log.warn(text.format(files=", ".join(sources.skipped)))
    if not any(table.geometry for package in sources.packages for table in package.tables.values()):
        raise QgsProcessingException(
            tr(
                "There is no table with geometry. Give vector files or folders as $INPUT, or "
                "layers as $LAYERS."
            )
        )
    return sources


def _systems(readers: Sequence[TableReader]) -> dict[TableReader, Crs]:
    """Each table's CRS. One without a geometry so far needs none."""
    known: dict[str, Crs] = {}
    result = {}
    for reader in readers:
        if reader.crs.isValid():
            key = f"{wkt.text_of(reader.crs)} {reader.crs.coordinateEpoch()}"
            result[reader] = known[key] = known.get(key) or read_crs(reader.crs)
        elif reader.has_vertices:
            raise QgsProcessingException(
                tr("{table} has no CRS. Load it, set its CRS, and give it under $LAYERS.").format(
                    table=reader.table.label
                )
            )
    return result


def _target(
    run: Run, readers: Sequence[TableReader], systems: dict[TableReader, Crs]
) -> tuple[Crs, ConformalGrid | None]:
    """The result's CRS, and its grid if it is a conformal one."""
    if target := read_target_crs(run):
        needs_grid = run.flag("ADD_FACTORS")
        return target, grid_of(target, "TARGET_CRS") if needs_grid else conformal_grid(target)

    def middle(datum: Crs) -> float:
        cover, rows = LongitudeCover(), sum(reader.count for reader in readers)
        for reader, crs in systems.items():
            way = run.job.quiet_shift(crs, datum).transformation
            cover_longitudes(cover, reader, way, rows)
        return round(cover.middle(), 6)

    largest = max(systems, key=lambda reader: reader.count, default=None)
    chosen = choose_strip(run, systems.get(largest), False, middle)
    return chosen.crs, chosen.grid


def _choose_shifts(run: Run, systems: dict[TableReader, Crs], end: Crs) -> None:
    """One shift for each datum: `OPERATION`, else the project's, else the best for its data."""
    datums: list[tuple[Crs, list[TableReader]]] = []
    for reader, crs in systems.items():
        alike = (own for one, own in datums if same_datum(one.qgis_geographic, crs.qgis_geographic))
        if (readers := next(alike, None)) is None:
            datums.append((crs, readers := []))
        readers.append(reader)
    choose_operation(run, [crs for crs, _ in datums], end)
    job = run.job
    for crs, readers in datums:
        if job.chosen_shift(crs, end) or same_datum(crs.qgis_geographic, end.qgis_geographic):
            continue
        zones = (systems[reader] for reader in readers)
        zone = next((z for z in zones if pair_in_project(z, end, job.transform_context)), None)
        places = np.hstack([_places(reader, systems[reader]) for reader in readers])
        best = None if zone or crs.definition.binding else best_shift(crs, end, *places)
        job.choose_shift(crs, end, best or job.quiet_shift(zone or crs, end).used)


def _places(reader: TableReader, crs: Crs) -> Array:
    """Longitudes and latitudes all over a table's extent."""
    with np.errstate(all="ignore"):
        places = np.array(crs.system.to_lonlat(*points_over(reader.box, 3)))
    return places[:, ~np.isnan(places[1])]


def _conversion(
    run: Run,
    reader: TableReader,
    start: Crs,
    end: Crs,
    grid: ConformalGrid | None,
    styles: Sequence[str],
) -> TableConversion:
    table, log = reader.table, run.log
    # Each table has checks of its own.
    job = run.job.branch()
    log.subject = table.label
    placement = placement_of(styles, table.fields)
    if others := placement.others - {*direction_names(run)}:
        log.warn_once(
            tr(
                "A style computes positions or rotations from the fields {fields}, which are not "
                "converted. If they hold bearings, name them in $DIRECTION_FIELDS."
            ).format(fields=", ".join(sorted(others)))
        )
    fields, heights = field_conversion(job, run, table.fields, placement), None
    factors = read_factors(run, reader, grid, end) if run.flag("ADD_FACTORS") else None
    if reader.has_z:
        end, heights = read_height_shift(run, table.crs, start, end, run.crs("STRIP"))
    conversion = Conversion(
        job, start, end, read_tolerance(run), "", factors=factors, heights=heights, fields=fields
    )
    result = TableConversion(
        reader, conversion, grid if "REPORT" in run.outputs else None, run.flag("ALLOW_FAILURES")
    )
    log.subject = ""
    return result
