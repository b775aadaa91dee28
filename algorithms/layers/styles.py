"""The fields from which a style takes positions and rotations on the map."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from qgis.core import QgsExpression, QgsFields
from qgis.PyQt.QtXml import QDomDocument, QDomElement

# The data-defined properties of labels, diagrams and callouts, by their names in a QML file.
_POSITIONS = (
    ("PositionX", "PositionY"),
    ("positionX", "positionY"),
    ("OriginX", "OriginY"),
    ("DestinationX", "DestinationY"),
)
_PLACING = {"LabelRotation", "angle", "PositionPoint", *(n for pair in _POSITIONS for n in pair)}
# A field with a constant added, or taken from one: "a", 360 - "a", 90 + ("a"), -"a" + 90.
_LINEAR = re.compile(
    r'(?:[\d.]+\s*(?=[-+]))?(?P<sign>[-+]?)\s*\(?\s*(?:"(?:[^"]|"")+"|[^\W\d]\w*)\s*\)?\s*(?:[-+]\s*[\d.]+)?'
)


@dataclass
class Placement:
    """The fields that depend on a layer's CRS.

    `positions` are pairs of x and y. `rotations` has, for each field, 1 if it counts clockwise and
    −1 if not, and the pair of fields at which it applies, if not at the feature. The `others` are
    used in ways that cannot be undone, as in a formula.
    """

    positions: set[tuple[str, str]] = field(default_factory=set)
    rotations: dict[str, tuple[int, tuple[str, str] | None]] = field(default_factory=dict)
    others: set[str] = field(default_factory=set)

    @property
    def names(self) -> set[str]:
        """Those that can be converted."""
        return {*self.rotations, *(name for pair in self.positions for name in pair)}


def placement_of(styles: Iterable[str], fields: QgsFields) -> Placement:
    """What some styles in QML take from a layer with these fields."""
    result = Placement()
    for style in styles:
        document = QDomDocument()
        document.setContent(style)
        options = document.elementsByTagName("Option")
        for number in range(options.count()):
            option = options.item(number).toElement()
            if option.attribute("name") == "properties" and not _follows_a_line(option):
                _add_properties(result, option, fields)
    result.others -= result.names
    return result


def _add_properties(result: Placement, properties: QDomElement, fields: QgsFields) -> None:
    """Those of one label, diagram, callout or symbol layer."""
    signed: dict[str, tuple[str, int]] = {}
    for each in _children(properties):
        values = {entry.attribute("name"): entry.attribute("value") for entry in _children(each)}
        if each.attribute("name") not in _PLACING or values.get("active") != "true":
            continue
        formula = values.get("expression") or QgsExpression.quotedColumnRef(values.get("field", ""))
        indices = {*map(fields.lookupField, QgsExpression(formula).referencedColumns())} - {-1}
        used = [fields.at(index) for index in indices]
        result.others.update(one.name() for one in used)
        if (linear := _LINEAR.fullmatch(formula.strip())) and used and used[0].isNumeric():
            is_bare = QgsExpression(formula).isField()
            if is_bare or each.attribute("name") in ("LabelRotation", "angle"):
                signed[each.attribute("name")] = used[0].name(), -1 if linear["sign"] == "-" else 1
    pairs = [(signed[x][0], signed[y][0]) for x, y in _POSITIONS if x in signed and y in signed]
    result.positions.update(pairs)
    # A label's properties stand beside its placement, which has the unit of its rotation.
    placement = properties.parentNode().parentNode().parentNode().firstChildElement("placement")
    if placement.attribute("rotationUnit", "AngleDegrees") == "AngleDegrees":
        for name, sign in filter(None, map(signed.get, ("LabelRotation", "angle"))):
            if pairs or name not in result.rotations:
                result.rotations[name] = sign, pairs[0] if pairs else None


def _follows_a_line(element: QDomElement) -> bool:
    """Whether it belongs to a marker along a line, whose angle counts from the line's own."""
    while not (element := element.parentNode().toElement()).isNull():
        if element.attribute("class") in ("MarkerLine", "HashLine"):
            return True
    return False


def _children(element: QDomElement) -> Iterator[QDomElement]:
    child = element.firstChildElement()
    while not child.isNull():
        yield child
        child = child.nextSiblingElement()
