"""The datum shifts that there are between two datums, and the one that a user names.

They are defined between longitudes and latitudes, so each serves every zone of its datum.
"""

from __future__ import annotations

import math
import os
import re
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsDatumTransform, QgsProcessingException

from ...core.arrays import Array
from ..framework.i18n import tr
from . import areas, proj_steps
from .datum_operations import is_ballpark, title
from .reference_system import Crs, read_crs

# ETRS89, SIRGAS 2000 and WGS 84. EPSG equates many national datums with one of them.
_HUBS = ("EPSG:4258", "EPSG:4674", "EPSG:4326")
# The steps of PROJ that can begin and end a shift of longitude and latitude.
_OUTER_STEPS = {"push", "pop", "cart", "hgridshift", "gridshift", "molodensky", "geogoffset"}
_PLANE_STEPS = {"helmert", "affine", "tinshift", "horner"}
_CODES = re.compile(r"(?i)(?:EPSG:\s*)?(\d+(?:\+\d+)*)(\s|$)")


class ChosenShift(NamedTuple):
    """A PROJ `pipeline` from coordinates in `start` to coordinates in `end`.

    `details` are what QGIS tells of it, unless it is the user's own. `accuracy` is in metres.
    """

    title: str
    pipeline: str
    start: Crs
    end: Crs
    details: Any = None
    accuracy: float = math.inf

    @property
    def codes(self) -> list[str]:
        """EPSG's codes of its steps, or the one that they have together."""
        for parts in ([self.details], self.details.operationDetails) if self.details else ():
            if codes := [each.code for each in parts if "EPSG" in each.authority and each.code]:
                return codes
        return []

    @property
    def entry(self) -> str:
        """How a list shows it, which `named_shift` also reads."""
        return f"EPSG:{'+'.join(self.codes)} {self.title}" if self.codes else self.title

    def coverage(self, longitude: Array, latitude: Array) -> float:
        """The share of some places, counted from Greenwich, that lie in its area of use."""
        outside = areas.degrees_outside(self.details.bounds, longitude, latitude)
        return float(np.mean(outside <= areas.MARGIN))


def known_shifts(source: Crs, target: Crs, superseded: bool = False) -> list[ChosenShift]:
    """All that are better than a ballpark shift, also by way of a datum that equals one end."""
    source, target = source.geographic, target.geographic
    routes = [(source, target, "", 0.0)]
    for hub in (read_crs(QgsCoordinateReferenceSystem(code)) for code in _HUBS):
        for own, route in ((target, (source, hub)), (source, (hub, target))):
            if (accuracy := _equal_within(own, hub)) is not None:
                names = {"one": own.definition.base.name, "other": hub.definition.base.name}
                note = tr("; {one} is taken for {other}").format(**names)
                routes.append((*route, note, accuracy))
    shifts: dict[str, ChosenShift] = {}
    for start, end, note, more in routes:
        for each in QgsDatumTransform.operations(start.qgis, end.qgis, superseded):
            if not is_ballpark(each) and (proj_steps.parse(each.proj) or not note):
                accuracy = each.accuracy + more if each.accuracy >= 0 else math.inf
                shift = ChosenShift(title(each) + note, each.proj, start, end, each, accuracy)
                shifts.setdefault("+".join(shift.codes) or shift.title, shift)
    return sorted(shifts.values(), key=lambda shift: shift.accuracy)


def _equal_within(datum: Crs, hub: Crs) -> float | None:
    """The metres within which EPSG equates two datums that are not the same, if it does."""
    if datum.qgis == hub.qgis:
        return None
    stated = (
        each.accuracy
        for each in QgsDatumTransform.operations(datum.qgis, hub.qgis)
        if each.code and 0 <= each.accuracy <= 2 and not proj_steps.parse(each.proj)
    )
    return min(stated, default=None)


def best_shift(source: Crs, target: Crs, longitude: Array, latitude: Array) -> ChosenShift | None:
    """Of the installed shifts that cover most of some places, the most accurate."""
    longitude = longitude + source.definition.prime_meridian
    usable = [each for each in known_shifts(source, target) if each.details.isAvailable]
    best = max(usable, key=lambda each: each.coverage(longitude, latitude), default=None)
    return best if best and best.coverage(longitude, latitude) > 0 else None


def named_shift(text: str, source: Crs, target: Crs) -> ChosenShift | None:
    """From an EPSG code, the path of a grid, or PROJ's text. None if it is for other datums."""
    if found := _CODES.match(text):
        wanted = set(found[1].split("+"))
        shifts = [each for each in known_shifts(source, target, True) if wanted <= {*each.codes}]
        return min(shifts, key=lambda each: len(each.codes), default=None)
    steps, radii = _steps_of_text(text) if "proj=" in text else _steps_of_grid(text)
    for shift in known_shifts(source, target, True) if steps else ():
        if _core(proj_steps.parse(shift.pipeline)) in (steps, proj_steps.inverse(steps)):
            return shift
    own = [source.ellipsoid.a, target.ellipsoid.a]
    # A radius that is not told is NaN, and contradicts nothing.
    if (np.abs(np.subtract(radii, own)) > 0.01).any():
        if (np.abs(np.subtract(radii[::-1], own)) > 0.01).any():
            return None
        steps = proj_steps.inverse(steps)
    start, end = source.geographic, target.geographic
    whole = [*_to_radians(start), *steps, *proj_steps.inverse(_to_radians(end))]
    name = f"{text}, {tr('accuracy not stated')}"
    return ChosenShift(name, proj_steps.text_of(whole), start, end)


def _to_radians(crs: Crs) -> list[proj_steps.ProjStep]:
    """From a geographic CRS to radians counted from Greenwich."""
    unit = "grad" if math.isclose(crs.definition.unit, 0.9) else "deg"
    text = f"+proj=pipeline +step +proj=unitconvert +xy_in={unit} +xy_out=rad"
    if meridian := crs.definition.prime_meridian:
        text += f" +step +inv +proj=longlat +ellps=GRS80 +pm={meridian!r}"
    return proj_steps.parse(text)


def _core(steps: list[proj_steps.ProjStep]) -> list[proj_steps.ProjStep]:
    """Those that shift longitude and latitude, without the projections around them."""
    outer = [n for n, step in enumerate(steps) if {f"proj={m}" for m in _OUTER_STEPS} & {*step}]
    return steps[outer[0] : outer[-1] + 1] if outer else []


def _steps_of_text(text: str) -> tuple[list[proj_steps.ProjStep], list[float]]:
    """The shift without the projections around it, and the radii of its two ellipsoids."""
    steps = proj_steps.parse(text)
    methods = [dict(word.partition("=")[::2] for word in step).get("proj") for step in steps]
    outer = [place for place, method in enumerate(methods) if method in _OUTER_STEPS]
    inner = range(outer[0], outer[-1] + 1) if outer else range(0)
    if any(method in _PLANE_STEPS for place, method in enumerate(methods) if place not in inner):
        raise QgsProcessingException(
            tr(
                "$OPERATION does not work on longitude and latitude, so it cannot serve every "
                "zone. Give an EPSG code, or the whole text that 'Reproject layer' shows."
            )
        )
    if not outer:
        return [], [math.nan] * 2
    core, radii = _core(steps), []
    # An end's ellipsoid is that of its projection, or of its way to geocentric coordinates.
    for around, inward in ((steps[: outer[0]], core), (steps[: outer[-1] : -1], core[::-1])):
        first = next((step for step in inward if not {"proj=push", "proj=pop"} & {*step}), ())
        told = [*around, *[first] * ("proj=cart" in first)]
        radii.append(next(filter(None, map(_radius, told)), math.nan))
    return core, radii


def _radius(step: proj_steps.ProjStep) -> float:
    """Of the ellipsoid that a step names; 0 if it names none."""
    words = [f"+{word}" for word in step if re.match("(ellps|a|b|rf|R)=", word)]
    if not words:
        return 0.0
    crs = QgsCoordinateReferenceSystem.fromProj(" ".join(["+proj=longlat", *words]))
    return read_crs(crs).ellipsoid.a if crs.isValid() else 0.0


def _grid_file(path: str) -> Path | None:
    """A bare name is looked for among PROJ's files."""
    places = (Path(folder, path) for folder in ("", *osr.GetPROJSearchPaths()))
    return next(filter(os.path.isfile, places), None)


def _steps_of_grid(path: str) -> tuple[list[proj_steps.ProjStep], list[float]]:
    """An NTv2 file states its ellipsoids."""
    file = _grid_file(path)
    driver = gdal.IdentifyDriver(str(file)) if file else None
    if driver is None or driver.ShortName not in ("NTv2", "GTiff") or "," in str(file.resolve()):
        raise QgsProcessingException(
            tr(
                "$OPERATION is '{value}'. Give an EPSG code such as EPSG:1776, the path of an NTv2 "
                "file without a comma in it, or the text that 'Reproject layer' shows."
            ).format(value=path[:200])
        )
    stated = gdal.Open(str(file)).GetMetadata()
    radii = [float(stated.get(key, "nan")) for key in ("MAJOR_F", "MAJOR_T")]
    name = str(file.resolve()).replace('"', '""')
    return proj_steps.parse(f'+proj=hgridshift +grids="{name}"'), radii
