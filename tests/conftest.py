"""Loads the checkout as the package `widestrip`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

_spec = importlib.util.spec_from_file_location("widestrip", ROOT / "__init__.py")
sys.modules["widestrip"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["widestrip"])
