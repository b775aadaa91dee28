"""Odd functions as tables of Taylor polynomials about whole numbers, real or complex.

A table is made from the series of the derivative. The constant terms follow by joining each
polynomial to its neighbour's, outward from f(0) = 0. Summed without round-off, they are more
accurate than a closed formula in doubles would make them.
"""

from __future__ import annotations

import operator
import timeit
from typing import Any, Callable

import numpy as np

from ..arrays import Array, Complex, Floats, Indices
from .polynomials import NEGLIGIBLE, horner
from .power_series import PowerSeries

_MOST_TERMS = 14


def _faster_look_up() -> Callable[[Any, Indices], Any]:
    """`take` or indexing. They give the same, but either may take three times as long as the
    other, depending on how numpy was built. Finding out takes 0.1 ms.
    """
    values, index = np.zeros(2000, complex), np.arange(2000)

    def seconds(look_up: Callable[[Any, Indices], Any]) -> float:
        return min(timeit.repeat(lambda: look_up(values, index), repeat=7, number=1))

    candidates: tuple[Any, ...] = operator.getitem, np.ndarray.take
    return min(candidates, key=seconds)


_look_up = _faster_look_up()


class RealTable:
    """f(x) for |x| up to the last node.

    `slope` is f′ about 0, 1, 2, …, and `ground` is a step of x there, in radians on the ground.
    """

    def __init__(self, slope: PowerSeries, ground: Floats) -> None:
        terms, needed = _integrate(slope, ground, 0.5)
        terms[0] = _running_sum(_steps(terms, 0.5))
        self._terms = _with_negative_nodes(terms[:needed])

    def __call__(self, x: Array) -> Array:
        """Overwrites `x`."""
        node = np.rint(x)
        x -= node
        return _evaluate(self._terms, node.astype(np.intp), x)


class ComplexTable:
    """f(x + iy) in a rectangle round 0, for an f that is real on the real axis.

    `slope` and `ground` are given about the first quadrant's nodes, with a row for each x.
    """

    def __init__(self, slope: PowerSeries, ground: Floats) -> None:
        terms, needed = _integrate(slope, ground, 0.5**0.5)
        along, across = _steps(terms[:, :, 0], 0.5), _steps(terms, 0.5j)
        terms[0] = _running_sum(along)[:, None] + _running_sum(across)
        terms = terms[:needed]
        terms = np.concatenate([terms[:, :, :0:-1].conj(), terms], axis=2)
        width = terms.shape[2]
        # Row by row from the node 0 on. The nodes before it are the same ones, negated.
        self._terms = _with_negative_nodes(terms.reshape(needed, -1)[:, width // 2 :])
        self._width = np.array(float(width))

    def __call__(self, x: Array, y: Array) -> Complex:
        row, column = np.rint(x), np.rint(y)
        z = np.empty(x.size, complex)
        np.subtract(x, row, z.real)
        np.subtract(y, column, z.imag)
        row *= self._width
        row += column
        return _evaluate(self._terms, row.astype(np.intp), z)


def _evaluate(terms: list[Any], node: Indices, offset: Any) -> Any:
    """Horner's rule with each point's own coefficients."""
    value = _look_up(terms[0], node)
    for term in terms[1:]:
        value *= offset
        value += _look_up(term, node)
    return value


def _integrate(slope: PowerSeries, ground: Floats, radius: float) -> tuple[Any, int]:
    """The terms of f, lowest first and the constant still 0, and how many a table needs.

    Errors add up where polynomials are joined, so there are more terms than that.
    """
    terms, sizes = [np.zeros_like(slope[0])], [1.0]
    weight = ground / abs(slope[0])
    while len(terms) < _MOST_TERMS and max(sizes[-2:]) > NEGLIGIBLE / 10:
        k = len(terms)
        terms.append(slope[k - 1] / k)
        sizes.append((abs(terms[k]) * weight).max() * radius**k)
    return np.array(terms), int(np.count_nonzero(np.cumsum(sizes[::-1]) > NEGLIGIBLE))


def _steps(terms: Any, half: complex) -> Any:
    """How much f grows from each node to the next along the last axis."""
    descending = terms[::-1]
    return horner(descending[..., :-1], half) - horner(descending[..., 1:], -half)


def _running_sum(steps: Any) -> Any:
    """0 and the partial sums along the last axis. Their leading digits add up exactly."""
    unit = 2.0 ** (np.frexp(abs(steps).max())[1] - 30)
    leading = np.rint(steps / unit) * unit
    return np.insert(leading.cumsum(-1) + (steps - leading).cumsum(-1), 0, 0, axis=-1)


def _with_negative_nodes(terms: Any) -> list[Any]:
    """An array for each power, highest first. A negative index finds its node at the end."""
    both = [np.concatenate([term, term[:0:-1] * (-1) ** (k + 1)]) for k, term in enumerate(terms)]
    return both[::-1]
