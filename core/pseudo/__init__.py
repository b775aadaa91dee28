"""The pseudoconic and pseudoazimuthal projections of Joos (1989)."""

from .azimuthal import EquidistantPseudoazimuthal, Pseudoazimuthal, Wiechel
from .bonne import Bonne

__all__ = ["Bonne", "EquidistantPseudoazimuthal", "Pseudoazimuthal", "Wiechel"]
