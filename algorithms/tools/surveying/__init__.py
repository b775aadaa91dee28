"""The toolbox group "Surveying"."""

from .convertfields import ConvertFields
from .fitstrip import FitStrip
from .reduce import Reduce

ALGORITHMS = (FitStrip, Reduce, ConvertFields)
