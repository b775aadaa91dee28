"""The toolbox group "Surveying"."""

from .convertfields import ConvertFields
from .exportpoints import ExportPoints
from .fitstrip import FitStrip
from .groundgrid import GroundGrid
from .reduce import Reduce
from .sitegrid import SiteGrid
from .traverse import Traverse

ALGORITHMS = (FitStrip, SiteGrid, GroundGrid, Reduce, Traverse, ConvertFields, ExportPoints)
