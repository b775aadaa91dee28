"""The ties between tables that only their QGIS styles know: relations, and lists of values.

Keys must follow them when tables are merged. In the result they must lead to its own tables, and
have new ids, or loading it would replace the relations between the user's original layers.
"""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

from qgis.core import (
    QgsMapLayer,
    QgsProviderRegistry,
    QgsReadWriteContext,
    QgsRelation,
    QgsRelationContext,
)
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ..places import Place
from .merging import ResultTable
from .package import KeyLookup, Package, SourceTable

# The names under which a style states the other layer's id, source and name.
_RELATION = "layerId", "dataSource", "layerName"
_WIDGETS = {
    "ValueRelation": ("Layer", "LayerSource", "LayerName"),
    "RelationReference": ("ReferencedLayerId", "ReferencedLayerDataSource", "ReferencedLayerName"),
}


class _Link(NamedTuple):
    """A relation's or a widget's `element`, and the id and the source of the layer it leads to."""

    element: QDomElement
    layer: str
    source: str

    @property
    def table_name(self) -> str:
        file, _, options = self.source.replace("\\", "/").partition("|")
        return options.partition("layername=")[2].partition("|")[0] or PurePosixPath(file).stem


class _Join(NamedTuple):
    """What a link says about keys, which is the same in every copy of a template.

    `pairs` are the child's fields, each with the parent's. `several` names a field that lists keys.
    """

    table_name: str
    pairs: tuple[tuple[str, str], ...]
    is_relation: bool
    is_to_parent: bool = True
    several: str = ""


def _document(style: str) -> QDomDocument:
    document = QDomDocument()
    document.setContent(style)
    return document


def _elements(parent: QDomDocument | QDomElement, tag: str) -> list[QDomElement]:
    found = parent.elementsByTagName(tag)
    return [found.item(number).toElement() for number in range(found.count())]


def _options(widget: QDomElement) -> dict[str, QDomElement]:
    return {each.attribute("name"): each for each in _elements(widget, "Option")}


def _value(widget: QDomElement, name: str) -> str:
    return _options(widget).get(name, QDomElement()).attribute("value")


def _links(document: QDomDocument) -> Iterator[_Link]:
    for relation in _elements(document, "relation"):
        yield _Link(relation, *map(relation.attribute, _RELATION[:2]))
    for widget in _elements(document, "editWidget"):
        if names := _WIDGETS.get(widget.attribute("type")):
            yield _Link(widget, _value(widget, names[0]), _value(widget, names[1]))


def _is_to_parent(relation: QDomElement) -> bool:
    return relation.parentNode().nodeName() == "referencedLayers"


def _pairs(relation: QDomElement) -> list[tuple[str, str]]:
    """The child's fields, each with the parent's."""
    fields = _elements(relation, "fieldRef")
    return [(f.attribute("referencingField"), f.attribute("referencedField")) for f in fields]


def _join_of(link: _Link) -> _Join:
    element = link.element
    if element.tagName() == "relation":
        return _Join(link.table_name, (*_pairs(element),), True, _is_to_parent(element))
    column, key = element.parentNode().toElement().attribute("name"), _value(element, "Key")
    several = column if _value(element, "AllowMulti") == "true" else ""
    return _Join(link.table_name, ((column, key),) if key else (), False, several=several)


class Links:
    """Those among some packages. `loaded` has the tables of the project's layers, by their ids."""

    def __init__(self, packages: Sequence[Package], loaded: Mapping[str, SourceTable]) -> None:
        self._tables = [table for package in packages for table in package.tables.values()]
        self._loaded = loaded
        self._by_name: dict[str, list[SourceTable]] = {}
        for table in self._tables:
            self._by_name.setdefault(table.name.lower(), []).append(table)

    def _other(self, table: SourceTable, style: str, link: _Link) -> SourceTable | None:
        if table in self._loaded.values() and style in table.styles:
            return self._loaded.get(link.layer)
        return self._nearest(table, link.table_name)

    def _nearest(self, table: SourceTable, name: str) -> SourceTable | None:
        """Files are often copies of one template, so a stored link means the nearest namesake."""
        folder = PurePosixPath(table.package.label).parent
        named = self._by_name.get(name.lower(), [])
        beside = [each for each in named if PurePosixPath(each.package.label).parent == folder]
        nearest = beside or named
        return table.package.table(name) or (nearest[0] if len(nearest) == 1 else None)

    def refer(self) -> None:
        """Enters each link among its table's references, and then among those of its namesakes.

        Once they are merged, the style of one shows the rows of all.
        """
        joins: dict[str, dict[_Join, None]] = {name: {} for name in self._by_name}
        for table in self._tables:
            for style in (*table.styles, *table.stored_qml()):
                document = _document(style)
                for link in _links(document):
                    join = _join_of(link)
                    joins[table.name.lower()][join] = None
                    if other := self._other(table, style, link):
                        _refer(table, other, join, is_own=True)
        for table in self._tables:
            has_namesakes = len(self._by_name[table.name.lower()]) > 1
            for join in joins[table.name.lower()] if has_namesakes else ():
                if other := self._nearest(table, join.table_name):
                    _refer(table, other, join, is_own=False)

    def redirect(self, results: Sequence[ResultTable], file: str) -> None:
        """Rewrites the styles for the tables of the result, which will be in `file`."""
        places = {t: Place(file, r.name) for r in results for t in (*r.members, *r.repeats)}
        for table in self._tables:
            for row in table.package.stored_styles(table):
                row["styleQML"] = self._redirected(table, row.get("styleQML"), places)
            table.styles = [self._redirected(table, style, places) for style in table.styles]

    def _redirected(
        self, table: SourceTable, style: str, places: Mapping[SourceTable, Place]
    ) -> str:
        document, ids = _document(style or ""), {}
        links, own = [*_links(document)], _id_of(places[table].uri)
        for link in links:
            element, other = link.element, places.get(self._other(table, style, link))
            new = (_id_of(other.uri), other.uri, other.table) if other else ()
            if element.tagName() != "relation":
                options = _options(element)
                for name, value in zip(_WIDGETS[element.attribute("type")], new):
                    options.get(name, QDomElement()).setAttribute("value", value)
                continue
            for name, value in zip((*_RELATION, "providerKey"), new and (*new, "ogr")):
                element.setAttribute(name, value)
            ends = (own, element.attribute("layerId"))[:: 1 if _is_to_parent(element) else -1]
            element.setAttribute("referencingLayer", ends[0])
            element.setAttribute("referencedLayer", ends[1])
            ids[element.attribute("id")] = _id_of(repr((ends, _pairs(element))))
        _rename_relations(document.documentElement(), ids)
        return document.toString() if links else style


def _refer(table: SourceTable, other: SourceTable, join: _Join, is_own: bool) -> None:
    child, parent = (table, other) if join.is_to_parent else (other, table)
    is_new = is_own and join.is_relation and len(join.pairs) == 1
    for column, key in () if join.several else join.pairs:
        child.refer(column, parent, key, is_new)
    keys = tuple(parent.column(key) for _, key in join.pairs)
    if keys and all(keys):
        child.lookups.append(KeyLookup(parent, keys, join.several))


def _id_of(text: str) -> str:
    return f"widestrip_{hashlib.sha256(text.encode()).hexdigest()[:20]}"


def _rename_relations(element: QDomElement, ids: Mapping[str, str]) -> None:
    """In an element and those within it: in relations, in forms and in expressions."""
    holders = {"relation", "nmRelationId"}
    holders |= {"relation": {"id"}, "widget": {"name"}}.get(element.tagName(), set())
    holders |= {"value"} if element.attribute("name") in ("Relation", "nm-rel") else set()
    attributes = element.attributes()
    for attribute in (attributes.item(number).toAttr() for number in range(attributes.count())):
        value = attribute.value()
        if attribute.name() in holders:
            attribute.setValue(ids.get(value, value))
        for old, new in ids.items() if "relation_aggregate" in value else ():
            attribute.setValue(attribute.value().replace(f"'{old}'", f"'{new}'"))
    child = element.firstChildElement()
    while ids and not child.isNull():
        _rename_relations(child, ids)
        child = child.nextSiblingElement()


def load_styles(layers: Mapping[str, QgsMapLayer]) -> None:
    """Gives a result's layers, which are keyed by address, their styles and their relations.

    QGIS itself would link them by their names, which the user's original layers have too.
    """
    for address, layer in layers.items():
        style = QgsProviderRegistry.instance().loadStyle("ogr", address, "")
        for other, loaded in layers.items():
            style = style.replace(_id_of(other), loaded.id())
        document, project = _document(style), layer.project()
        if style:
            layer.importNamedStyle(document)
        for element in _elements(document, "relation") if project else ():
            context = QgsRelationContext(project)
            relation = QgsRelation.createFromXml(element, QgsReadWriteContext(), context)
            if relation.isValid():
                project.relationManager().addRelation(relation)
        layer.emitStyleChanged()
