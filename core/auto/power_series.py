"""Power series whose terms are computed on demand, to solve differential equations by Taylor.

A term is a number or an array, so one series can stand for those about many points.
"""

from __future__ import annotations

from typing import Callable

from ..arrays import Floats


class PowerSeries:
    """A power series that computes each term when it is first asked for.

    `series[k]` is the coefficient of the k-th power. A rule may use the earlier ones.

    Examples
    --------
    >>> exp = PowerSeries.integral(1.0, lambda: exp)
    >>> exp[2]
    0.5
    """

    def __init__(self, rule: Callable[[int], Floats]) -> None:
        self._rule = rule
        self._terms: list[Floats] = []

    @classmethod
    def integral(cls, start: Floats, rate: Callable[[], PowerSeries]) -> PowerSeries:
        """The series with this value at 0 and this derivative, which may depend on itself."""
        derivative: list[PowerSeries] = []

        def rule(k: int) -> Floats:
            if k == 1:
                derivative.append(rate())
            return derivative[0][k - 1] / k if k else start

        return cls(rule)

    def __getitem__(self, k: int) -> Floats:
        while len(self._terms) <= k:
            self._terms.append(self._rule(len(self._terms)))
        return self._terms[k]

    def __mul__(self, other: PowerSeries | complex) -> PowerSeries:
        if isinstance(other, PowerSeries):
            return PowerSeries(lambda k: sum(self[j] * other[k - j] for j in range(k + 1)))
        return PowerSeries(lambda k: self[k] * other)

    def __rsub__(self, number: float) -> PowerSeries:
        return PowerSeries(lambda k: -self[k] if k else number - self[0])

    def reciprocal(self) -> PowerSeries:
        def rule(k: int) -> Floats:
            rest = sum(self[j] * result[k - j] for j in range(1, k + 1))
            return -rest * result[0] if k else 1 / self[0]

        result = PowerSeries(rule)
        return result
