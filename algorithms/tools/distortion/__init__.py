"""The toolbox group "Distortion"."""

from .adddistortion import AddDistortion
from .graticule import Graticule
from .indicatrices import Indicatrices
from .isolines import Isolines

ALGORITHMS = (AddDistortion, Graticule, Isolines, Indicatrices)
