"""PROJ pipelines as lists of steps, which can be inverted, joined and shortened."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Tuple

# A step's words without their plus signs, sorted so that equal steps compare equal.
ProjStep = Tuple[str, ...]

_WORD = re.compile(r'(?:[^\s"]|"[^"]*")+')
_OPPOSITES = {"xy_in": "xy_out", "xy_out": "xy_in", "omit_fwd": "omit_inv", "omit_inv": "omit_fwd"}
_BOOKKEEPING = {"pipeline", "noop", "axisswap", "unitconvert", "push", "pop", "longlat"}
_SWAP = ("order=2,1", "proj=axisswap")


def _step(words: Iterable[str]) -> ProjStep:
    return tuple(sorted(words))


def parse(pipeline: str) -> list[ProjStep]:
    """The steps that move x and y."""
    groups: list[list[str]] = [[]]
    for word in (word.lstrip("+") for word in _WORD.findall(pipeline)):
        if word == "step":
            groups.append([])
        elif word != "proj=pipeline":
            groups[-1].append(word)
    # Words before the first step hold for every step that does not overrule them.
    shared, groups = (groups[0], groups[1:]) if len(groups) > 1 else ([], groups)
    steps = []
    for words in groups:
        own = {"inv", *(word.partition("=")[0] for word in words)}
        step = _step([*words, *(word for word in shared if word.partition("=")[0] not in own)])
        if "proj=unitconvert" in step:
            # Heights enter as 0 and are not read back, so their unit does not matter.
            step = _step(word for word in step if not word.startswith("z_"))
        if step not in ((), ("proj=noop",), ("proj=unitconvert",)):
            steps.append(step)
    return inverse(steps) if "inv" in shared else steps


def _inverse(step: ProjStep) -> ProjStep:
    words = [word.partition("=") for word in step]
    opposite = {_OPPOSITES.get(key, key) + sign + value for key, sign, value in words}
    is_symmetric = step == _SWAP or ("proj=unitconvert" in step and len(step) == 3)
    if "proj=unitconvert" in step and not is_symmetric:
        opposite = set(step)
    return _step(opposite if is_symmetric else opposite ^ {"inv"})


def inverse(steps: Sequence[ProjStep]) -> list[ProjStep]:
    return [_inverse(step) for step in reversed(steps)]


def shortened(steps: Iterable[ProjStep]) -> list[ProjStep]:
    """Without any step that the next one undoes."""
    kept: list[ProjStep] = []
    for step in steps:
        if kept and kept[-1] == _inverse(step):
            kept.pop()
        else:
            kept.append(step)
    return kept


def text_of(steps: Sequence[ProjStep]) -> str:
    return " +".join(["+proj=pipeline", *(word for step in steps for word in ("step", *step))])


def methods(pipeline: str) -> set[str]:
    """Its projections and transformations, which PROJ keeps when it rewrites a pipeline."""
    return set(re.findall(r"\+proj=(\w+)", pipeline)) - _BOOKKEEPING


def grids(pipeline: str) -> set[str]:
    """The grid files that a pipeline cannot do without."""
    lists = re.findall(r"\+(?:\w*grids|file)=(\S+)", pipeline)
    return {name for names in lists for name in names.split(",") if not name.startswith("@")}
