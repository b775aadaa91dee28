"""The parameters for what changes beside the projection: the datum, heights and directions."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterField,
    QgsProcessingParameterString,
)

from ...crs import areas
from ...crs.datum_shift import same_datum
from ...crs.reference_system import Crs
from ...crs.shift_choice import known_shifts, named_shift
from ...crs.vertical import (
    KNOWS_HEIGHT_DATUMS,
    HeightDatum,
    HeightShift,
    height_datum,
    with_height_datum,
    with_unchanged_heights,
)
from ...framework.i18n import tr
from ...layers.places import Place
from ...layers.reader import LayerReader
from ...layers.styles import Placement, placement_of
from ...pipeline.job import Job
from ...pipeline.placement import FieldConversion
from ...pipeline.replacing import Refresh
from ..run import Run
from .common import add
from .factors import units_per_degree
from .lists import FIELD_WIDGET


def add_operation(algorithm: QgsProcessingAlgorithm) -> None:
    operation = QgsProcessingParameterString("OPERATION", tr("Datum shift"), optional=True)
    operation.setMetadata({"widget_wrapper": dict(FIELD_WIDGET)})
    help_text = tr(
        "For a change of datum, in any zone: an EPSG code such as EPSG:1776, the path of an NTv2 "
        "file, or the text that 'Reproject layer' shows."
    )
    add(algorithm, operation, help_text)


def add_shift_parameters(algorithm: QgsProcessingAlgorithm) -> None:
    """`OPERATION` and `TRANSFORM_Z`."""
    add_operation(algorithm)
    add(
        algorithm,
        QgsProcessingParameterBoolean("TRANSFORM_Z", tr("Convert heights (Z)"), False, True),
        tr(
            "Converts Z from the height datum of the input's CRS to that of the new one, such as "
            "EPSG:32632+5773. It needs QGIS 3.38 and the geoid's file."
        ),
    )


def add_direction_fields(algorithm: QgsProcessingAlgorithm, of_one_layer: bool = True) -> None:
    name, label = "DIRECTION_FIELDS", tr("Fields with directions")
    help_text = tr(
        "Clockwise bearings on the input's grid, such as a strike or a symbol's angle, in the "
        "angle unit. They are turned onto the new grid."
    )
    if of_one_layer:
        field = QgsProcessingParameterField(
            name, label, parentLayerParameterName="INPUT", allowMultiple=True, optional=True
        )
        add(algorithm, field, help_text)
    else:
        help_text += " " + tr("Separate the names by semicolons.")
        add(algorithm, QgsProcessingParameterString(name, label, optional=True), help_text)


def choose_operation(run: Run, sources: Sequence[Crs], target: Crs) -> None:
    """Has the job use `OPERATION`, if it is set, for whichever of the `sources` it is for."""
    text = run.text("OPERATION")
    if not text:
        return
    others = [
        each for each in sources if not same_datum(each.qgis_geographic, target.qgis_geographic)
    ]
    if not others:
        raise QgsProcessingException(
            tr(
                "$OPERATION is set, but the data stay on {datum}. Choose a CRS on the new datum, "
                "or leave $OPERATION empty."
            ).format(datum=target.definition.base.name)
        )
    fitting = [(each, shift) for each in others if (shift := named_shift(text, each, target))]
    names = {
        "source": " / ".join(each.definition.base.name for each in others),
        "target": target.definition.base.name,
    }
    if not fitting:
        problem = tr("$OPERATION is no shift from {source} to {target}.").format(**names)
        entries = "; ".join([*offered_shifts(others[0], target)][:5])
        remedy = tr("These are: {shifts}.") if entries else tr("Leave it empty.")
        raise QgsProcessingException(f"{problem} {remedy.format(shifts=entries)}")
    if len(fitting) > 1 and fitting[0][1].details is None:
        raise QgsProcessingException(
            tr(
                "$OPERATION does not tell which of the datums {source} it is for. Give an EPSG "
                "code, or convert each datum's data by themselves."
            ).format(**names)
        )
    for source, shift in fitting:
        run.job.choose_shift(source, target, shift)


def offered_shifts(source: Crs, target: Crs) -> dict[str, str]:
    """Those with a code that apply somewhere in the source's area of use, each with its region.

    The installed ones come first, and of those the best.
    """
    if same_datum(source.qgis_geographic, target.qgis_geographic):
        return {}
    box = source.qgis.bounds()
    shares = np.random.default_rng(0).random((2, 2000))
    places = (
        box.xMinimum() + shares[0] * areas.width(box),
        box.yMinimum() + shares[1] * box.height(),
    )
    lacking = tr("{shift} (not installed)")
    return {
        each.entry if each.details.isAvailable else lacking.format(shift=each.entry): (
            each.details.areaOfUse
        )
        for each in sorted(known_shifts(source, target), key=lambda s: not s.details.isAvailable)
        if each.codes and (each.coverage(*places) or not areas.is_stated(box))
    }


def read_height_shift(
    run: Run, stated: QgsCoordinateReferenceSystem, start: Crs, end: Crs, asked: Crs | None
) -> tuple[Crs, HeightShift | None]:
    """For data with Z: `end` with the height datum that they will be in, and their way there.

    `stated` is the input's CRS, and `asked` the new one as the user gave it, if at all. `start` and
    `end` lose their height datums when a value such as the central meridian is changed.
    """
    own, wanted = height_datum(stated), height_datum((asked or end).qgis)
    if run.flag("TRANSFORM_Z"):
        _refuse_without_height_datums(own, wanted)
        end = with_height_datum(end, wanted)
        shift = HeightShift(with_height_datum(start, own), end, run.job.transform_context)
        text = tr("Z is converted from {source} to {target}: {operation}.")
        run.log.info_once(text.format(source=own.name, target=wanted.name, operation=shift.title))
        return end, shift
    if own and wanted and own.name == wanted.name:
        return with_height_datum(end, own), None
    if wanted:
        if own:
            text = tr(
                "Z stays in {own}, so the result does not state {wanted}. To convert Z, set "
                "$TRANSFORM_Z."
            )
        else:
            text = tr(
                "The input's CRS does not say what Z is, so the result does not state {wanted}. If "
                "you know it, assign a CRS with that height datum to the input."
            )
        run.log.warn_once(text.format(own=own and own.name, wanted=wanted.name))
    return with_unchanged_heights(end, own), None


def _refuse_without_height_datums(own: HeightDatum | None, wanted: HeightDatum | None) -> None:
    if not KNOWS_HEIGHT_DATUMS:
        text = tr("$TRANSFORM_Z needs QGIS 3.38 or later. Update QGIS, or turn it off.")
    elif own is None:
        text = tr(
            "$TRANSFORM_Z: the input's CRS does not say what Z is. Assign one that does, such as "
            "EPSG:4979 or EPSG:25832+5783. For a list, give it as $SOURCE_CRS."
        )
    elif wanted is None:
        text = tr(
            "$TRANSFORM_Z: the new CRS has no height datum. Choose one that has, such as "
            "EPSG:32632+5773."
        )
    else:
        return
    raise QgsProcessingException(text)


def direction_names(run: Run) -> list[str]:
    given = run.plain("DIRECTION_FIELDS") if run.is_set("DIRECTION_FIELDS") else []
    return [
        name.strip() for name in (given.split(";") if isinstance(given, str) else given) if name
    ]


def field_conversion(
    job: Job, run: Run, fields: QgsFields, placement: Placement
) -> FieldConversion | None:
    """For a style's `placement`, and those of `DIRECTION_FIELDS` that are among the `fields`."""
    units = {}
    for index in {*map(fields.lookupField, direction_names(run))} - {-1}:
        name = fields.at(index).name()
        if not fields.at(index).isNumeric():
            raise QgsProcessingException(
                tr(
                    "$DIRECTION_FIELDS: '{name}' is no field of numbers. Convert it to one first."
                ).format(name=name)
            )
        placement.rotations.setdefault(name, (1, None))
        units[name] = units_per_degree(run)
    conversion = FieldConversion(job, fields, placement, units)
    return conversion if conversion.indices else None


def refuse_unknown_directions(run: Run, tables: Sequence[QgsFields]) -> None:
    for name in direction_names(run):
        if all(fields.lookupField(name) < 0 for fields in tables):
            raise QgsProcessingException(
                tr(
                    "$DIRECTION_FIELDS: the input has no field '{name}'. Check its spelling."
                ).format(name=name)
            )


def read_changes(
    run: Run, source: LayerReader, start: Crs, end: Crs, asked: Crs | None
) -> tuple[Crs, dict[str, Any]]:
    """For a tool with one layer: the result's CRS, and what else changes in a `Conversion`."""
    _name_other_layers(run, source)
    choose_operation(run, [start], end)
    refuse_unknown_directions(run, [source.fields])
    directions, heights = Placement(), None
    fields = field_conversion(run.job, run, source.fields, directions)
    if run.output_definition("OUTPUT").destinationProject and start.qgis != end.qgis:
        style = placement_of([source.layer.style], source.fields)
        if left := sorted((style.names | style.others) - directions.names):
            run.log.warn(
                tr(
                    "The style takes positions or rotations from the fields {fields}, which still "
                    "refer to the old grid. Any pinned labels are released. 'Project a whole data "
                    "set' converts these fields. For rotations, $DIRECTION_FIELDS does too."
                ).format(fields=", ".join(left))
            )
    if source.has_z:
        end, heights = read_height_shift(run, source.crs, start, end, asked)
    refresh = Refresh(run.flag("REPLACE_FACTORS"), units_per_degree(run))
    return end, {"heights": heights, "fields": fields, "refresh": refresh}


def _name_other_layers(run: Run, source: LayerReader) -> None:
    """QGIS opens only the first layer of a file or folder that is given without a layer's name."""
    given, place = run.plain("INPUT"), source.layer.address.place()
    if not (isinstance(given, str) and place and Place(given).is_same_file(place)):
        return
    tables = [name for name in source.layer.address.contents.tables if name != "layer_styles"]
    if others := [name for name in tables if name != (place.table or tables[0])]:
        run.log.warn(
            tr(
                "Only '{first}' is converted. '{path}' also holds {others}. To convert all, use "
                "'Project a whole data set' (widestrip:projectdataset)."
            ).format(
                first=place.table or tables[0],
                path=place.path.name,
                others=", ".join(others[:20]) + "…" * (len(others) > 20),
            )
        )
