"""Well-known text of coordinate reference systems (ISO 19162) as a tree."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Union

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..framework import compat

_WORD = re.compile(r'"(?:[^"]|"")*"|[\[\]]|[^\s,\[\]"]+')

Item = Union["Node", str]


@dataclass(frozen=True)
class Node:
    """A keyword and its items: nodes, or values as they are written, with their quotes."""

    keyword: str
    items: tuple[Item, ...]

    def __str__(self) -> str:
        return f"{self.keyword}[{','.join(map(str, self.items))}]"

    @property
    def name(self) -> str:
        return self.text(0)

    def text(self, position: int) -> str:
        value = str(self.items[position])
        return value[1:-1].replace('""', '"') if value.startswith('"') else value

    def all(self, *keywords: str) -> list[Node]:
        return [item for item in self.items if isinstance(item, Node) and item.keyword in keywords]

    def find(self, *keywords: str) -> Node | None:
        return next(iter(self.all(*keywords)), None)

    def without(self, keyword: str) -> Node:
        return Node(
            self.keyword, tuple(item for item in self.items if item not in self.all(keyword))
        )

    def child(self, *keywords: str) -> Node:
        """Like `find`, for a node that the standard requires."""
        return self.all(*keywords)[0]

    @property
    def first_node(self) -> Node:
        return next(item for item in self.items if isinstance(item, Node))

    @property
    def unit(self) -> float:
        """The node's unit in metres or degrees; 1 if it names none."""
        unit = self.find("LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT")
        if unit is None:
            return 1.0
        size = float(unit.text(1))
        # The 15 digits of a degree in radians would make it 0.9999999999999999 degrees.
        return float(f"{math.degrees(size):.13g}") if unit.keyword == "ANGLEUNIT" else size

    @property
    def value(self) -> float:
        """The number after the name, in metres or degrees."""
        return float(self.text(1)) * self.unit

    @property
    def code(self) -> str:
        """The identifier, such as EPSG:4326, or an empty string."""
        identifier = self.find("ID")
        return f"{identifier.name}:{identifier.text(1)}" if identifier else ""


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def digits(value: float) -> str:
    """A number as exactly as WKT holds it, without an exponent, for a name."""
    return np.format_float_positional(float(f"{value + 0:.15g}"), trim="-")


def node(keyword: str, *items: Item | float) -> Node:
    """Build a node. Strings are taken as they are, so names need `quoted`."""
    values = (item if isinstance(item, (Node, str)) else f"{item + 0:.15g}" for item in items)
    return Node(keyword, tuple(values))


# A run reads the same few definitions again and again.
@lru_cache(maxsize=64)
def parse(text: str) -> Node:
    open_nodes: list[list[Item]] = [[]]
    for word in _WORD.findall(text):
        if word == "[":
            open_nodes.append([open_nodes[-1].pop()])
        elif word == "]":
            keyword, *items = open_nodes.pop()
            open_nodes[-1].append(Node(str(keyword), tuple(items)))
        else:
            open_nodes[-1].append(word)
    return Node("", tuple(open_nodes[0])).first_node


def text_of(crs: QgsCoordinateReferenceSystem, name: str = "") -> str:
    """`name` is for a new CRS, which QGIS names after any equal one that the user has saved."""
    text = crs.toWkt(compat.WKT2)
    return text.replace(quoted(parse(text).name), quoted(legible(name)), 1) if name else text


def legible(name: str) -> str:
    """Where QGIS garbles all but ASCII in the WKT that it reads, the name loses its accents."""
    probe = 'GEOGCS["ü",DATUM["d",SPHEROID["e",6543210,321]],PRIMEM["p",0],UNIT["radian",1]]'
    if name.isascii() or "ü" in QgsCoordinateReferenceSystem.fromWkt(probe).toWkt(compat.WKT2):
        return name
    letters = unicodedata.normalize("NFKD", name.replace("ß", "ss"))
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return bare.encode("ascii", "replace").decode()


def crs_of(tree: Node) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(str(tree))


METRE = parse('LENGTHUNIT["metre",1]')
DEGREE = parse('ANGLEUNIT["degree",0.0174532925199433]')
UNITY = parse('SCALEUNIT["unity",1]')
