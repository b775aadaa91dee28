"""The papers' own ways to compute the mapping, for reproducing or auditing older work."""

from __future__ import annotations

from ..earth.ellipsoid import Ellipsoid
from .base import Method
from .bounded import Bounded
from .bretterbauer import Bretterbauer
from .ecker import Ecker
from .klotz import Klotz
from .lapaine import Lapaine
from .schreiber import Schreiber
from .simpson import Simpson
from .stuifbergen import Stuifbergen

#: The methods by name, unchecked: outside their domains they show how wrong they go.
PAPERS: dict[str, type[Method]] = {
    "stuifbergen": Stuifbergen,
    "klotz": Klotz,
    "simpson": Simpson,
    "ecker": Ecker,
    "bretterbauer": Bretterbauer,
    "lapaine": Lapaine,
    "schreiber": Schreiber,
}
# Stored models hold positions in this order.
METHODS = (
    "auto",
    "stuifbergen",
    "klotz",
    "simpson",
    "ecker",
    "bretterbauer",
    "lapaine",
    "schreiber",
)


def create(name: str, ellipsoid: Ellipsoid) -> Bounded | Method:
    """The named method, giving NaN wherever it would exceed its bound."""
    if name not in PAPERS:
        raise ValueError(f"method is {name!r}; give one of {', '.join(PAPERS)}.")
    return Bounded(PAPERS[name](ellipsoid))
