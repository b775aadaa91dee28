"""The aliases and decimals of the fields that the tools add."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ..i18n import tr

# In the order of ANGLE_UNIT, with the decimals that show 0.01″.
_ANGLE_UNITS = (("°", 6), ("gon", 6), ("rad", 8))
_LENGTH_UNITS = ("m", "ft", "ftUS")
_PIXELS_PER_LETTER, _USUAL_WIDTH = 8, 100
_FACTOR, _PPM, _LENGTH, _AREA, _DEGREES = 9, 2, 3, 2, 9


class Display(NamedTuple):
    """Without `decimals`, values are shown as they are."""

    alias: str
    decimals: int | None = None


def displays(angle_unit: int = 0, length_unit: int = 0) -> dict[str, Display]:
    """By the field's name."""
    (angle, of_angle), length = _ANGLE_UNITS[angle_unit], _LENGTH_UNITS[length_unit]
    groups = {
        ("", _FACTOR): {
            "scale": tr("Scale factor"),
            "scale_min": tr("Least scale factor"),
            "scale_max": tr("Greatest scale factor"),
            "elev_fact": tr("Elevation factor"),
            "comb_fact": tr("Combined factor"),
            "line_scale": tr("Line scale factor"),
            "merid_h": tr("Scale along the meridian"),
            "parall_k": tr("Scale along the parallel"),
            "tissot_a": tr("Largest scale"),
            "tissot_b": tr("Smallest scale"),
            "area_scale": tr("Area scale"),
            "scale_az": tr("Scale in the azimuth"),
        },
        ("ppm", _PPM): {"scale_ppm": tr("Scale error")},
        (angle, of_angle): {
            "converg": tr("Convergence"),
            "grid_brg": tr("Grid bearing"),
            "true_az": tr("True azimuth"),
            "arc_chord": tr("Arc-to-chord correction"),
            "tissot_dir": tr("Bearing of the largest scale"),
            "angle_dist": tr("Angular distortion"),
        },
        (length, _LENGTH): {
            "grid_len": tr("Grid length"),
            "ell_len": tr("Ellipsoidal length"),
            "ground_len": tr("Ground length"),
        },
        (f"{length}²", _AREA): {
            "grid_area": tr("Grid area"),
            "ell_area": tr("Ellipsoidal area"),
            "grnd_area": tr("Ground area"),
        },
        ("", _LENGTH): {
            "easting": tr("Easting"),
            "northing": tr("Northing"),
            "westing": tr("Westing"),
            "southing": tr("Southing"),
            "grid_dist": tr("Grid distance"),
            "ell_dist": tr("Ellipsoidal distance"),
            "grnd_dist": tr("Ground distance"),
            "corr_x": tr("Correction of x"),
            "corr_y": tr("Correction of y"),
            "res_east": tr("Residual in easting"),
            "res_north": tr("Residual in northing"),
            "residual": tr("Residual"),
        },
        ("", None): {
            "zone": tr("Zone"),
            "epsg": tr("EPSG code"),
            "mgrs": tr("MGRS reference"),
            "blunder": tr("Blunder"),
            "leg": tr("Leg"),
            "reason": tr("Reason for the failure"),
        },
    }
    table = {
        name: Display(f"{alias} ({unit})" if unit else alias, decimals)
        for (unit, decimals), aliases in groups.items()
        for name, alias in aliases.items()
    }
    table["longitude"] = Display(tr("Longitude"), _DEGREES)
    table["latitude"] = Display(tr("Latitude"), _DEGREES)
    return table


def show_field(layer: QgsVectorLayer, index: int, display: Display) -> None:
    """The stored values keep all their digits."""
    taken = {layer.attributeAlias(other) for other in layer.attributeList() if other != index}
    field = layer.fields().at(index)
    alias = f"{display.alias} [{field.name()}]" if display.alias in taken else display.alias
    layer.setFieldAlias(index, alias)
    _widen_column(layer, field.name(), _PIXELS_PER_LETTER * (len(alias) + 3))
    if display.decimals is not None and field.isNumeric():
        limits = {"Min": -1e15, "Max": 1e15, "AllowNull": True, "Style": "SpinBox"}
        setup = QgsEditorWidgetSetup("Range", {**limits, "Precision": display.decimals})
        layer.setEditorWidgetSetup(index, setup)
        # Otherwise saving a feature's form would store the rounded value.
        form = layer.editFormConfig()
        form.setReadOnly(index, True)
        layer.setEditFormConfig(form)


def _widen_column(layer: QgsVectorLayer, name: str, width: int) -> None:
    """The attribute table cuts a long heading off at both ends."""
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    for place, column in enumerate(table.columns()):
        if column.name == name:
            table.setColumnWidth(place, max(width, _USUAL_WIDTH))
    layer.setAttributeTableConfig(table)
