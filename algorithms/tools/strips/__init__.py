"""The toolbox group "Projection and factors"."""

from .addfactors import AddFactors
from .addzones import AddZones
from .livefields import LiveFields
from .project import Project
from .projectdataset import ProjectDataset
from .projectraster import ProjectRaster
from .unproject import Unproject

ALGORITHMS = (Project, Unproject, ProjectDataset, ProjectRaster, AddFactors, AddZones, LiveFields)
