"""The fields of an earlier run: which give way to new ones, and which follow a layer that moves."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsField, QgsFields

from ...core.arrays import Array
from ...core.geometry.anchors import anchors
from ...core.geometry.batch import GeometryBatch
from ...core.geometry.coordinate_systems import Transformation
from ..crs.grids import conformal_grid
from ..crs.reference_system import Crs
from ..framework import compat
from ..framework.i18n import is_offered, tr
from ..framework.log import Log
from ..layers.batch import FeatureBatch
from ..layers.reader import Reader
from .factors import FactorFields
from .heights import Heights, HeightSettings
from .job import Job

# The fields that a tool adds side by side, in their order. A star marks a name that is hardly
# anybody else's. Without one beside it, a `scale` or a `grid_len` is the user's own.
_SETS = (
    "scale scale_ppm* converg* scale_min scale_max elev_fact comb_fact*",
    "grid_len ell_len* line_scale* ground_len grid_brg true_az arc_chord* grid_area ell_area* "
    "grnd_area",
    "merid_h* parall_k* tissot_a tissot_b tissot_dir area_scale angle_dist converg scale_az",
)
_LEGS = "grid_brg true_az converg arc_chord* grid_dist* ell_dist* line_scale* grnd_dist elev_fact "
_LEGS += "comb_fact corr_x corr_y"
_ZONE = ("zone", "epsg", "easting", "northing")
_AXES = (("easting", "westing"), ("northing", "southing"))
# These are the same on every grid.
_OF_THE_EARTH = re.compile(r"elev_fact|true_az|(ell|ground|grnd)_.*")


def stale_fields(fields: QgsFields, added: Sequence[str | QgsField], log: Log) -> list[int]:
    """The positions of the fields that those `added` replace, in rising order. Logs them.

    A set goes as a whole: a combined factor that stayed behind would belong to another grid.
    """
    new = {entry if isinstance(entry, str) else entry.name() for entry in added}
    stale: list[int] = []
    for marked in _SETS:
        if len(new.intersection(marked.replace("*", "").split())) > 1:
            for group in _groups(fields.names(), marked):
                stale += _with_zone(fields.names(), [*group]) if "epsg" in new else group
    if stale:
        replaced = ", ".join(fields.at(column).name() for column in stale)
        log.info(tr("Replaced the fields of an earlier run: {names}.").format(names=replaced))
    return stale


def without(fields: QgsFields, stale: Sequence[int]) -> QgsFields:
    kept = QgsFields(fields)
    for column in reversed(stale):
        kept.remove(column)
    return kept


def _with_zone(present: Sequence[str], factors: list[int]) -> list[int]:
    """The columns of the factors, and those that "Zone coordinates and MGRS" has put round them."""
    start, end = factors[0] - len(_ZONE), factors[-1] + 1
    if start < 0 or not all(map(_is_copy, present[start:], _ZONE)):
        return factors
    return [*range(start, end + any(_is_copy(name, "mgrs") for name in present[end : end + 1]))]


def _groups(present: Sequence[str], marked: str) -> Iterator[dict[int, str]]:
    """Neighbouring fields of a set, in its order: the plain name of each by its column."""
    names = marked.replace("*", "").split()
    runs: list[dict[int, int]] = [{}]
    for column, field in enumerate(present):
        rank = next((rank for rank, name in enumerate(names) if _is_copy(field, name)), -1)
        if rank <= runs[-1].get(column - 1, len(names)):
            runs.append({})
        if rank >= 0:
            runs[-1][column] = rank
    for run in runs:
        if len(run) > 1 and any(f"{names[rank]}*" in marked.split() for rank in run.values()):
            yield {column: names[rank] for column, rank in run.items()}


def _is_copy(field: str, name: str) -> bool:
    """Whether `free_name` may have made `field` of `name`."""
    field = field.lower()
    stem = re.sub(r"\d+$", "", field)
    is_cut = len(field) == 10 and len(stem) > 7 and stem != field and name.startswith(stem)
    return field == name or is_cut or (stem == f"{name}_" and stem != field)


class Refresh(NamedTuple):
    """The state of a tool's `REPLACE_FACTORS`, and the unit in which it writes a convergence."""

    is_on: bool
    units_per_degree: float


class EarlierFields:
    """Our own fields in a layer that moves from one CRS to another, where they would mislead.

    Coordinates and factors are brought up to date if the `refresh` is on. The log names whatever
    still belongs to the old grid. `adds_factors` says that the run makes new ones anyway.
    """

    def __init__(
        self,
        job: Job,
        reader: Reader,
        ends: tuple[Crs, Crs],
        refresh: Refresh | None,
        adds_factors: bool,
    ) -> None:
        is_on = bool(refresh and refresh.is_on)
        replaces_factors = is_on and adds_factors
        (start, self._end), names = ends, reader.fields.names()
        # "Zone coordinates and MGRS" has put the name of their grid beside its values.
        groups = [
            group
            for marked in (*_SETS, _LEGS) * (start.qgis != self._end.qgis)
            for group in _groups(names, marked)
            if len(_with_zone(names, [*group])) == len(group)
        ]
        sets = [group for group in groups if "scale_ppm" in group.values()]
        stale = {
            c for group in groups for c, name in group.items() if not _OF_THE_EARTH.match(name)
        }
        stale -= {column for group in sets * replaces_factors for column in group}
        self._axes = _coordinate_fields(reader.fields, groups)
        stale |= {*self._axes}
        may_update = is_on and not self._end.is_geographic
        if not (may_update and self._axes and _holds_the_points(reader, start, self._axes)):
            self._axes = {}
        # A westing stays one, and has no value on a grid that counts east.
        self._ways = self._end.ordered(*self._end.definition.directions)
        grid = conformal_grid(self._end) if may_update and sets and not replaces_factors else None
        self._sets = sets if grid else []
        if grid:
            heights = Heights(job, HeightSettings(), None, self._end)
            self._factors = FactorFields(job, grid, heights, refresh.units_per_degree, True)
        updated = stale & {*self._axes, *(column for group in self._sets for column in group)}
        self._names = names
        self._report(job.log, updated, stale - updated, bool(refresh) and not is_on)

    def _report(self, log: Log, updated: set[int], left: set[int], is_off: bool) -> None:
        new, old = (", ".join(self._names[c] for c in sorted(each)) for each in (updated, left))
        if new:
            log.info(tr("These fields now hold the new grid's values: {names}.").format(names=new))
        if old:
            text = tr(
                "The fields {names} are from an earlier run, and do not hold the values of the new "
                "CRS. Delete them, or run their tool again."
            ).format(names=old)
            remedy = tr("$REPLACE_FACTORS brings coordinates and factors up to date.")
            # Beside longitude and latitude, nobody takes them for those.
            say = log.info if self._end.is_geographic else log.warn
            say(f"{text} {remedy}" if is_off and is_offered("REPLACE_FACTORS") else text)

    def columns(
        self, batch: FeatureBatch, given: GeometryBatch, moved: Sequence[bytes], way: Transformation
    ) -> dict[int, Array]:
        """The new values by each field's index, with NaN for NULL."""
        new = {}
        values = self._end.ordered(*anchors(GeometryBatch(moved))) if self._axes else ()
        for column, (axis, name) in self._axes.items():
            is_true = name == _AXES[axis][0] or name == f"{self._ways[axis]}ing"
            new[column] = values[axis] if is_true else np.full(len(batch), np.nan)
        if self._sets:
            factors = dict(zip(self._factors.names, self._factors.columns(batch, given, way)))
        for group in self._sets:
            old = {name: batch.columns[column].numbers() for column, name in group.items()}
            ratio = old.get("elev_fact", old.get("comb_fact", np.nan) / old.get("scale", np.nan))
            factors["comb_fact"] = factors["scale"] * ratio
            new.update({column: factors[name] for column, name in group.items() if name in factors})
        return new


def _coordinate_fields(
    fields: QgsFields, groups: Sequence[dict[int, str]]
) -> dict[int, tuple[int, str]]:
    """The axis and the name of each column: the last pair before our factors, and their twins."""
    found = {
        column: (axis, name)
        for column, field in enumerate(fields.toList())
        for axis, names in enumerate(_AXES)
        for name in names
        if field.type() == compat.DOUBLE_FIELD and _is_copy(field.name(), name)
    }
    end = max((min(group) for group in groups), default=0)
    pairs = [c for c in found if c + 1 in found and found[c][0] != found[c + 1][0] and c < end]
    zones = {c + 1 for c, name in enumerate(fields.names()) if _is_copy(name, "epsg")}
    start = max({*pairs} - zones, default=None)
    twins = [c for c, (axis, name) in found.items() if name == _AXES[axis][1] and c > (start or 0)]
    return {} if start is None else {column: found[column] for column in (start, start + 1, *twins)}


def _holds_the_points(reader: Reader, crs: Crs, axes: dict[int, tuple[int, str]]) -> bool:
    """A user's own easting may be on any grid, and must then stay."""
    for batch in reader.batches(with_progress=False):
        values = crs.ordered(*anchors(batch.geometries))
        apart = np.abs([batch.columns[c].numbers() - values[axis] for c, (axis, _) in axes.items()])
        if (known := np.isfinite(apart)).any():
            # The user may have moved a few points since.
            return bool(np.mean(apart[known] < 1e-3) > 0.8)
    return False
