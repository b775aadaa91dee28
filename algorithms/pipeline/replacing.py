"""Which fields stem from an earlier run, and so may give way to new ones."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from qgis.core import QgsField, QgsFields

from ..framework.i18n import tr
from ..framework.log import Log

# The fields that a tool adds side by side, in their order. A star marks a name that is hardly
# anybody else's. Without one beside it, a `scale` or a `grid_len` is the user's own.
_SETS = (
    "scale scale_ppm* converg* scale_min scale_max elev_fact comb_fact*",
    "grid_len ell_len* line_scale* ground_len grid_brg true_az arc_chord* grid_area ell_area* "
    "grnd_area",
    "merid_h* parall_k* tissot_a tissot_b tissot_dir area_scale angle_dist converg scale_az",
)
_ZONE = ("zone", "epsg", "easting", "northing")


def stale_fields(fields: QgsFields, added: Sequence[str | QgsField], log: Log) -> list[int]:
    """The positions of the fields that those `added` replace, in rising order. Logs them.

    A set goes as a whole: a combined factor that stayed behind would belong to another grid.
    """
    new = {entry if isinstance(entry, str) else entry.name() for entry in added}
    stale: list[int] = []
    for marked in map(str.split, _SETS):
        names = [name.rstrip("*") for name in marked]
        if sum(name in new for name in names) < 2:
            continue
        for group in _groups(fields.names(), names):
            if len(group) > 1 and any(marked[rank] != names[rank] for rank in group.values()):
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
    """The columns of the factors, and those that "Add zone coordinates" has put round them."""
    start, end = factors[0] - len(_ZONE), factors[-1] + 1
    if start < 0 or not all(map(_is_copy, present[start:], _ZONE)):
        return factors
    return [*range(start, end + any(_is_copy(name, "mgrs") for name in present[end : end + 1]))]


def _groups(present: Sequence[str], names: Sequence[str]) -> Iterator[dict[int, int]]:
    """Neighbouring fields in the order of `names`, as their columns and their ranks in it."""
    group: dict[int, int] = {}
    for column, field in enumerate(present):
        rank = next((rank for rank, name in enumerate(names) if _is_copy(field, name)), -1)
        if rank <= group.get(column - 1, len(names)):
            yield group
            group = {}
        if rank >= 0:
            group[column] = rank
    yield group


def _is_copy(field: str, name: str) -> bool:
    """Whether `free_name` may have made `field` of `name`."""
    field = field.lower()
    stem = re.sub(r"\d+$", "", field)
    is_cut = len(field) == 10 and len(stem) > 7 and stem != field and name.startswith(stem)
    return field == name or is_cut or (stem == f"{name}_" and stem != field)
