"""Times Wide Strip and its peers in turn in one process, and prints the ratios."""

from __future__ import annotations

import argparse
import importlib
import os
import platform
import sys
from pathlib import Path

from .timing import print_table

# A group is a module NAME_rows.py whose function `rows(rounds)` gives its rows.
GROUPS = sorted(path.stem.removesuffix("_rows") for path in Path(__file__).parent.glob("*_rows.py"))
AVX512 = "AVX512F AVX512CD AVX512_SKX AVX512_CLX AVX512_CNL AVX512_ICL"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("groups", nargs="*", help=f"any of {', '.join(GROUPS)}; default: all")
    parser.add_argument("--rounds", type=int, default=5, help="keep the best of so many (5)")
    parser.add_argument("--no-avx512", action="store_true", help="switch AVX-512 off in numpy")
    options = parser.parse_args()
    if options.rounds < 1 or not set(options.groups) <= set(GROUPS):
        parser.error(f"give at least 1 round, and groups from: {', '.join(GROUPS)}")
    if options.no_avx512:
        # numpy reads this when it is first imported.
        os.environ["NPY_DISABLE_CPU_FEATURES"] = AVX512

    print(describe_machine())
    for group in options.groups or GROUPS:
        print()
        print_table(importlib.import_module(f".{group}_rows", __package__).rows(options.rounds))


def describe_machine() -> str:
    import numpy

    from widestrip.core.auto.real_functions import VECTORISED

    lines = Path("/proc/cpuinfo").read_text().splitlines() if sys.platform == "linux" else []
    models = (line.partition(": ")[2] for line in lines if line.startswith("model name"))
    return (
        f"{next(models, platform.machine())}, {os.cpu_count()} cores, "
        f"AVX-512 {'on' if VECTORISED else 'off'}; "
        f"Python {platform.python_version()}, numpy {numpy.__version__}."
    )


if __name__ == "__main__":
    main()
