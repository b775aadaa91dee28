"""Finding the tables of a data set in files, folders and layers, and making a GeoPackage of each.

All later steps then deal with one format.
"""

from __future__ import annotations

import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Callable

from osgeo import gdal
from qgis.core import QgsProcessingException

from ...framework.i18n import tr
from ..formats import GEOPACKAGE, Format, format_of
from ..gdal_calls import copy_table, query, quiet_gdal, root_cause, writing
from ..ogr_table import unreadable
from ..places import Place
from ..snapshots import LayerSnapshot, open_file
from ..transaction import Transaction
from .links import Links
from .merging import unused_name
from .package import Package

#: Copies a layer into a table of a new GeoPackage.
LayerCopier = Callable[[LayerSnapshot, Place], None]

QGIS_METADATA = "http://mrcc.com/qgis.dtd"
_ARCGIS_METADATA = "http://www.esri.com/metadata"
# The items of a file geodatabase that come along, by the first tag of their definitions.
_PLAIN_ITEM = re.compile(
    r"(<\?xml.*?>)?\s*<(\w+:)?(DE(FeatureClassInfo|TableInfo|Workspace|FeatureDataset|RelationshipClassInfo)|GP\w+Domain2)\b"
)


def files_of(given: Sequence[str], outputs: Sequence[Place]) -> dict[Path, bool]:
    """Each data source among files and folders, and whether the user has named it by itself."""
    found: dict[Path, bool] = {}
    for path in (Path(os.path.abspath(text)) for text in given):
        if not path.exists():
            raise QgsProcessingException(
                tr(
                    "$INPUT: there is no '{path}'. Give files or folders, and layers as $LAYERS."
                ).format(path=path)
            )
        # The dialog lists a folder's files, even if the folder is a file geodatabase.
        path = path.parent if format_of(path.parent).is_folder else path
        if path.is_dir() and not format_of(path).is_folder:
            inner = (
                f
                for f in _files_in(path)
                if not any(Place(str(f)).is_same_file(o) for o in outputs)
            )
            found = {**found, **dict.fromkeys(inner, False), **found}
        else:
            found[path] = len(given) == 1
    sides = {side for file in found for side in _side_files(file) if side != file}
    return {file: is_named for file, is_named in found.items() if file not in sides}


def _files_in(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if path.name.startswith("."):
            continue
        if path.is_dir() and not format_of(path).is_folder and not path.is_symlink():
            yield from _files_in(path)
        else:
            yield path


def holds_vectors(kind: Format) -> bool:
    """Whether a file's name promises tables, so that one without any must be damaged."""
    return not (kind in (Format(), format_of("a.tif")) or kind.is_unexpected)


def _side_files(file: Path) -> list[Path]:
    """Those that are read with it, or are of no use without it."""
    kind = format_of(file)
    if kind == Format():
        return []
    suffixes = (*kind.side_files, *kind.unlisted_files, ".qml", ".qmd")
    journals = (Path(f"{file}-{tail}") for tail in ("wal", "shm", "journal"))
    return [*(file.with_suffix(s) for each in suffixes for s in (each, each.upper())), *journals]


class Sources:
    """The `packages` of a data set, in the order in which they were given."""

    def __init__(
        self,
        transaction: Transaction,
        files: dict[Path, bool],
        layers: Sequence[LayerSnapshot],
        copy: LayerCopier,
    ) -> None:
        self._context, self._log, self._copy = transaction.context, transaction.log, copy
        with writing(tempfile.gettempdir()):
            self._folder = Path(tempfile.mkdtemp(prefix="widestrip-"))
        # On Windows, a virus scanner may still hold one of its files.
        transaction.cleanup.callback(shutil.rmtree, self._folder, ignore_errors=True)
        self.packages: list[Package] = []
        #: The files that are no vector data.
        self.skipped: list[str] = []
        places = {layer.id: place for layer in layers if (place := _plain_table(layer))}
        wanted: dict[Path, set[str] | None] = dict.fromkeys(files)
        for place in places.values():
            path = Path(os.path.abspath(place.file))
            if (tables := wanted.setdefault(path, set())) is not None:
                tables.add(place.table or path.stem)
        labels, by_file = _labels([*wanted]), {}
        start, end = self._log.stage
        for number, (path, tables) in enumerate(wanted.items()):
            self._log.check_canceled()
            step = (end - start) / len(wanted)
            self._log.stage = start + number * step, start + (number + 1) * step
            own = {
                (place.table or path.stem): layer
                for layer in layers
                if (place := places.get(layer.id)) and Path(os.path.abspath(place.file)) == path
            }
            by_file[path] = packages = self._of_file(path, labels[path], tables, own)
            if not packages and files.get(path):
                raise QgsProcessingException(
                    tr("$INPUT: GDAL finds no table in '{path}'. Give a vector file.").format(
                        path=path
                    )
                )
            self.packages += packages
            self.skipped += [labels[path]] * (not packages)
        self._log.stage = end, end
        found = {}
        for layer in layers:
            if place := places.get(layer.id):
                path = Path(os.path.abspath(place.file))
                tables_found = (each.table(place.table or path.stem) for each in by_file[path])
                table = next(filter(None, tables_found), None)
            if not place or table is None:
                self.packages.append(self._of_layer(layer, layer.name, self._label_of(layer)))
                (table,) = self.packages[-1].tables.values()
            table.crs, table.styles = layer.crs, [layer.style] if layer.style else table.styles
            if layer.metadata:
                table.metadata = [(QGIS_METADATA, layer.metadata)]
            found[layer.id] = table
        for layer in layers:
            for column, parent, key in layer.references:
                if parent in found:
                    found[layer.id].refer(column, found[parent], key, is_new=True)
        self.links = Links(self.packages, found)
        self.links.refer()

    def _label_of(self, layer: LayerSnapshot) -> str:
        """Its file's name, or else its own, and unlike those of the other packages."""
        place, taken = layer.address.place(), [package.label.lower() for package in self.packages]
        return unused_name(place.path.name if place else layer.name, taken)

    def _new_file(self) -> Path:
        return self._folder / f"{len(os.listdir(self._folder))}.gpkg"

    def _of_file(
        self, path: Path, label: str, wanted: set[str] | None, loaded: dict[str, LayerSnapshot]
    ) -> list[Package]:
        """A table that is `loaded` is read as its layer reads it, such as in another encoding."""
        kind = format_of(path)
        if kind.is_geopackage:
            packages = [Package(path, label, self._log, wanted)]
        elif kind.is_database:
            packages = [self._of_database(path, label, wanted)]
        else:
            names = Place(str(path)).tables()
            if not names and holds_vectors(kind):
                raise unreadable(label, tr("GDAL finds no table in it"))
            packages = []
            for name in names:
                own = name if len(names) > 1 else path.stem
                layer = loaded.get(own) or loaded.get(name)
                if layer or wanted is None:
                    layer = layer or LayerSnapshot(
                        open_file(Place(str(path), name).uri, self._context, label)
                    )
                    packages.append(self._of_layer(layer, own, label))
        tables = [table for package in packages for table in package.tables.values()]
        for table in tables if len(tables) == 1 and wanted is None else ():
            table.styles += _text_of(path.with_suffix(".qml"))
            table.metadata += [(QGIS_METADATA, text) for text in _text_of(path.with_suffix(".qmd"))]
        return packages

    def _of_layer(self, layer: LayerSnapshot, name: str, label: str) -> Package:
        file = self._new_file()
        self._log.subject = label
        self._copy(layer, Place(str(file), name))
        self._log.subject = ""
        package = Package(file, label, self._log)
        for table in package.tables.values():
            table.crs, table.has_own_key = layer.crs, layer.fields.lookupField(table.key) >= 0
        return package

    def _of_database(self, path: Path, label: str, wanted: set[str] | None) -> Package:
        """GDAL's own copy keeps keys, constraints, defaults, domains and aliases."""
        file = self._new_file()
        options = ["-f", "GPKG", "-preserve_fid", "-lco", *GEOPACKAGE.layer_options]
        with quiet_gdal() as errors:
            copy_table(str(path), str(file), [*options, *sorted(wanted or ())], self._log)
        self._log.check_canceled()
        if errors or not file.exists():
            raise unreadable(label, root_cause("".join(errors[:1])))
        package = Package(file, label, self._log)
        with quiet_gdal():
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
            _add_relations(package, dataset)
            if format_of(path).is_folder:
                _add_items(package, path, wanted is None)
            elif wanted is None:
                kinds = "type IN ('view', 'trigger', 'index') AND sql NOT NULL"
                rows = query(
                    dataset,
                    " ".join(("SELECT name, tbl_name, type FROM sqlite_master WHERE", kinds)),
                )
                package.left_out += [
                    name
                    for name, table, kind in rows
                    if kind != "view"
                    and package.table(table)
                    and not re.match("g[a-z]{2}_|tm[uid]_", name)
                ]
        return package


def _plain_table(layer: LayerSnapshot) -> Place | None:
    """Its table in a file, unless QGIS lays something over it, such as a filter or a join."""
    address = layer.address
    place = address.place() if address.provider == "ogr" else None
    is_changed = address.subset or layer.is_modified or layer.has_extra_fields
    if place is None or place.is_virtual or is_changed or "|geometrytype=" in address.source:
        return None
    return place if holds_vectors(place.format) and place.path.exists() else None


def _labels(paths: Sequence[Path]) -> dict[Path, str]:
    """The files' names, with as many of their folders as it takes to tell them apart."""
    depth = 1
    while len({path.parts[-depth:] for path in paths}) < len(paths):
        depth += 1
    return {path: "/".join(path.parts[-depth:]) for path in paths}


def _text_of(file: Path) -> list[str]:
    """Empty if there is no such file."""
    return [file.read_text("utf-8", "replace")] if file.is_file() else []


def _add_relations(package: Package, dataset: gdal.Dataset) -> None:
    """They become foreign keys, which QGIS and GDAL read as relations. It needs GDAL 3.6."""
    if not hasattr(dataset, "GetRelationshipNames"):
        return
    for relation in map(dataset.GetRelationship, dataset.GetRelationshipNames() or ()):
        left = relation.GetLeftTableName(), relation.GetLeftTableFields()
        right = relation.GetRightTableName(), relation.GetRightTableFields()
        links = [(right, left)]
        if mapping := relation.GetMappingTableName():
            links = [
                ((mapping, relation.GetLeftMappingTableFields()), left),
                ((mapping, relation.GetRightMappingTableFields()), right),
            ]
        for (name, columns), (other, keys) in links:
            child, parent = package.table(name), package.table(other)
            if child and parent and len(columns or ()) == len(keys or ()) == 1:
                child.refer(columns[0], parent, keys[0], is_new=True)
            elif child or parent:
                package.left_out.append(relation.GetName())


def _add_items(package: Package, path: Path, is_whole: bool) -> None:
    """Takes a file geodatabase's metadata, and names its topologies, subtypes and the like."""
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=["LIST_ALL_TABLES=YES"])
    for item in dataset.GetLayerByName("GDB_Items") or ():
        name, definition = item["Name"], item["Definition"] or ""
        if table := package.table(name):
            if item["Documentation"]:
                table.metadata.append((_ARCGIS_METADATA, item["Documentation"]))
            if re.search("<(Subtype|AttributeRule)[ >]", definition):
                package.left_out.append(tr("the subtypes or rules of {table}").format(table=name))
        elif is_whole and name and definition and not _PLAIN_ITEM.match(definition):
            package.left_out.append(name)
