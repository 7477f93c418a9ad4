"""Timing a piece of work beside its baseline."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import NamedTuple

SEALBOOK = str(Path(sys.executable).with_name("sealbook"))


class Run(NamedTuple):
    seconds: float
    peak_mb: float = 0


class Row(NamedTuple):
    """Medians of paired runs. A ratio must stay under its target, or `at_least` reach it."""

    work: str
    measured: str
    baseline: str
    ratio: float
    target: float
    at_least: bool = False
    peak_mb: float = 0
    most_mb: float = 0

    @property
    def holds(self) -> bool:
        fast = self.ratio >= self.target if self.at_least else self.ratio <= self.target
        return fast and not 0 < self.most_mb <= self.peak_mb

    def __str__(self) -> str:
        memory = f", {self.peak_mb:.0f} MB" if self.peak_mb else ""
        target = f"{'≥' if self.at_least else '≤'} {self.target:g}"
        cells = (self.work, self.measured + memory, self.baseline, f"{self.ratio:.2f}", target)
        return "| " + " | ".join([*cells, "yes" if self.holds else "NO"]) + " |"


def process(*command: object) -> Run:
    """A whole process. Exit status 1 is an answer too: nothing suits."""
    with tempfile.TemporaryFile() as errors:
        start = perf_counter()
        child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        said = errors.read().decode()
    if child.returncode not in (0, 1) or "Traceback" in said or "Error: " in said:
        raise SystemExit(f"{command} failed: {said}")
    return Run(seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def calls(work: Callable[[], object], times: int) -> Run:
    """The mean time of a call."""
    start = perf_counter()
    for _ in range(times):
        work()
    return Run((perf_counter() - start) / times)


def _time(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def paired(
    name: str, work: Callable[[], Run], baseline: Callable[[], Run], pairs: int, target: float
) -> Row:
    runs = [(work(), baseline()) for _ in range(pairs)]
    ours, theirs = (_time(median(pair[side].seconds for pair in runs)) for side in (0, 1))
    ratio = median(run.seconds / base.seconds for run, base in runs)
    return Row(name, ours, theirs, ratio, target, peak_mb=max(run.peak_mb for run, _ in runs))
