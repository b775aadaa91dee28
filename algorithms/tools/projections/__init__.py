"""The toolbox group "Methods and other projections"."""

from .comparemethods import CompareMethods
from .pseudoproject import PseudoProject
from .sphere import Sphere

ALGORITHMS = (CompareMethods, Sphere, PseudoProject)
