"""The programs to run, and the clock."""

import csv
import os
import subprocess
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

Result = TypeVar("Result")


@dataclass
class Bench:
    release: Path
    folder: Path

    def example(self, name: str, *words: str | Path) -> float:
        return float(subprocess.check_output([self.release / "examples" / name, *words]))

    def outlines(self, sections: int, vertices: int) -> Path:
        path = self.folder / f"{sections}x{vertices}.wkt"
        with path.open("wb") as file:
            maker = self.release / "examples/workload"
            subprocess.run([maker, str(sections), str(vertices)], stdout=file, check=True)
        return path

    def command(self, *words: str | Path, threads: int) -> list[str | Path]:
        output = ["--threads", str(threads), "-o", str(self.folder / "rows.csv")]
        return [self.release / "greensect", "props", *words, *output]

    def props(self, *words: str | Path, threads: int, rounds: int = 5) -> float:
        """The seconds of the whole process, from its start until its CSV is on the disk."""
        command, times = self.command(*words, threads=threads), []
        for _ in range(rounds):
            # The disk is not to be busy with the input, or with the rows of the last round.
            (self.folder / "rows.csv").unlink(missing_ok=True)
            os.sync()
            times.append(fastest(lambda: subprocess.run(command, check=True), 1)[0])
        return min(times)

    def column(self, name: str) -> list[float]:
        """Of the last run."""
        with (self.folder / "rows.csv").open(newline="") as file:
            return [float(row[name]) for row in csv.DictReader(file)]


def fastest(run: Callable[[], Result], rounds: int = 3) -> tuple[float, Result]:
    """The seconds of the fastest round, which other load disturbs least, and a result."""
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        result = run()
        times.append(time.perf_counter() - start)
    return min(times), result


def report(name: str, seconds: float, **others: float) -> None:
    """Prints a time, and how many times as long it is as each of the others."""
    ratios = "".join(f"  {seconds / it:9.2f} × {label}" for label, it in others.items())
    print(f"{name:44}{1e3 * seconds:12.3f} ms{ratios}", flush=True)
