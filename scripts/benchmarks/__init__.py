"""The rows of scripts/benchmark. Importing this loads the checkout as `widestrip`."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

if "widestrip" not in sys.modules:
    _spec = importlib.util.spec_from_file_location("widestrip", ROOT / "__init__.py")
    sys.modules["widestrip"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["widestrip"])
