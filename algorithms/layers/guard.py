"""No output may replace an input, another output, or a layer that is being edited."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from qgis.core import QgsDataSourceUri, QgsProcessingException

from ..framework.i18n import label_of, tr
from .destination import Destination
from .places import Address, Place
from .postgis import Database
from .transaction import Transaction


def refuse_overwriting(
    transaction: Transaction,
    layers: Sequence[tuple[str, Address]],
    files: Sequence[tuple[str, str]],
    destinations: Iterable[Destination],
) -> None:
    """Stops the run before any work. It reads these `layers` and `files`, each for a parameter."""
    transaction.inputs += [(name, place) for name, layer in layers for place in layer.places()]
    transaction.inputs += [(name, Place(file)) for name, file in files]
    taken = list(transaction.inputs)
    tables = [(name, layer.provider, QgsDataSourceUri(layer.source)) for name, layer in layers]
    for output in destinations:
        if output.place:
            refuse_overlap(output.name, output.place, taken)
            taken.append((output.name, output.place))
        elif output.provider not in ("", "memory"):
            for other, provider, uri in tables:
                if provider == output.provider and _reads(provider, uri, output.uri):
                    raise _refusal(output.name, other, output.uri.table())
            tables.append((output.name, output.provider, output.uri))
        output.refuse_if_edited(transaction.loaded)


def refuse_overlap(name: str, place: Place, taken: list[tuple[str, Place]]) -> None:
    for other, used in taken:
        if place.overwrites(used):
            raise _refusal(name, other, used.file)


def _refusal(name: str, other: str, path: str) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "{parameter} would overwrite {other} in '{path}'. Choose another file, or another "
            "table of the GeoPackage."
        ).format(parameter=label_of(name), other=label_of(other), path=path)
    )


def _reads(provider: str, source: QgsDataSourceUri, target: QgsDataSourceUri) -> bool:
    """Whether `source` reads the table `target` of a database server."""
    if provider != "postgres":
        return len({(u.host(), u.database(), u.schema(), u.table()) for u in (source, target)}) == 1
    mine, theirs = Database(source), Database(target)
    if mine.identity() != theirs.identity():
        return False
    if source.table().startswith("("):
        return bool(re.search(rf"(?i)(?<!\w){re.escape(target.table())}(?!\w)", source.table()))
    same_name = len({(uri.schema() or "public", uri.table()) for uri in (source, target)}) == 1
    return same_name or bool(mine.relations(source) & theirs.relations(target))
