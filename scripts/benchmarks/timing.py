"""Times our code and a peer's in turn, and prints the rows as a Markdown table."""

from __future__ import annotations

import ctypes
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Callable, NamedTuple


class Row(NamedTuple):
    """Two timings in seconds for `count` of `unit`, and the speed ratio to reach, if any."""

    work: str
    peer: str
    ours: float
    theirs: float
    count: int = 1
    unit: str = "run"
    floor: float | None = None


def race(
    ours: Callable[[], object],
    theirs: Callable[[], object],
    rounds: int,
    whole_runs: bool = False,
) -> tuple[float, float]:
    """The best time of each. Taking turns exposes both to the same load on the machine.

    `whole_runs` are timed by the wall clock, and start without spare memory.
    """
    times = [(_time(ours, whole_runs), _time(theirs, whole_runs)) for _ in range(rounds)]
    return min(own for own, _ in times), min(other for _, other in times)


def peak_megabytes() -> float:
    """Of this process so far."""
    return int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024


def print_table(rows: Iterable[Row]) -> None:
    print("| Work | Peer | Per | Wide Strip | The peer | Speed ratio | Floor |")
    print("| --- | --- | --- | ---: | ---: | ---: | ---: |")
    for row in rows:
        ratio = row.theirs / row.ours
        floor = "" if row.floor is None else f"{row.floor:g}×" + " (missed)" * (ratio < row.floor)
        ours, theirs = _duration(row.ours / row.count), _duration(row.theirs / row.count)
        cells = row.work, row.peer, row.unit, ours, theirs, f"{ratio:.2f}×", floor
        print(f"| {' | '.join(cells)} |", flush=True)


def _time(work: Callable[[], object], is_whole_run: bool) -> float:
    clock = time.perf_counter if is_whole_run else time.process_time
    if is_whole_run:
        # Else one tool inherits the pages of the other's result, while the other pays for new ones.
        ctypes.CDLL("libc.so.6").malloc_trim(0)
    start = clock()
    result = work()
    seconds = clock() - start
    del result
    return seconds


def _duration(seconds: float) -> str:
    for size, unit in ((1e-9, "ns"), (1e-6, "µs"), (1e-3, "ms")):
        if seconds < 999.5 * size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds:.3g} s"
