"""The toolbox group "Wide strips"."""

from .addfactors import AddFactors
from .project import Project
from .unproject import Unproject

ALGORITHMS = (Project, Unproject, AddFactors)
