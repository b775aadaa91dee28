"""The one pipeline for geometry, and what a step of it offers."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.geometry.batch import GeometryBatch
from ..framework.log import Log
from .outcome import Converted


class Step:
    """Takes a batch one step further."""

    def apply(self, given: GeometryBatch, earlier: Converted | None) -> Converted:
        """`given` entered the pipeline; `earlier` is what the steps before have made of it."""
        raise NotImplementedError

    def may_cut(self, batch: GeometryBatch) -> bool:
        """False only if this step, as the first, cuts no geometry within these."""
        return True

    @property
    def worst_sag(self) -> float:
        """Without a tolerance: how many metres a chord has strayed from its edge's image."""
        return 0.0

    @property
    def worst_arc(self) -> float:
        """The same for the arcs that have visibly lost their shape."""
        return 0.0

    def report(self, log: Log) -> None:
        """Say what the user should know after the last batch."""


class Pipeline:
    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps = steps

    @property
    def worst_sag(self) -> float:
        return max(step.worst_sag for step in self.steps)

    @property
    def worst_arc(self) -> float:
        return max(step.worst_arc for step in self.steps)

    def may_cut(self, batch: GeometryBatch) -> bool:
        with np.errstate(all="ignore"):
            return len(self.steps) > 1 or self.steps[0].may_cut(batch)

    def convert(self, batch: GeometryBatch) -> Converted:
        result = None
        with np.errstate(all="ignore"):
            for step in self.steps:
                result = step.apply(batch, result)
        return result
