"""Other shapes of work, on two threads, against shapely where that can do them."""

import random
import subprocess
import sys
from functools import partial
from pathlib import Path

import numpy as np
import shapely

from .bench import Bench, fastest, report
from .outlines import SECTIONS, VERTICES, with_shapely

# A child's peak includes its parent's, so a small parent starts it.
PEAK = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(peak / (1e6 if sys.platform == "darwin" else 1e3))"""


def quadrangle(rng: random.Random) -> str:
    b, h, d = 4 + rng.random(), 3 + rng.random(), rng.random() / 10
    return f"POLYGON ((0 0, {b:.4f} {d:.4f}, {b - d:.4f} {h:.4f}, {d:.4f} {h - d:.4f}, 0 0))"


def with_arcs(rng: random.Random) -> str:
    b, h = round(4 + rng.random(), 4), round(1 + rng.random(), 4)
    segment = f"COMPOUNDCURVE((0 0, {b} 0), CIRCULARSTRING({b} 0, 2 {h}, 0 0))"
    tube = f"CIRCULARSTRING(0 0, {b} 0, 0 0), CIRCULARSTRING(0.5 0, 3.5 0, 0.5 0)"
    return f"CURVEPOLYGON({rng.choice([segment, tube])})"


def written(bench: Bench, lines: list[str]) -> Path:
    path = bench.folder / "lines.wkt"
    path.write_text("\n".join(lines))
    return path


def beside_shapely(bench: Bench, name: str, lines: list[str], path: Path) -> None:
    ours = bench.props(path, threads=2, rounds=3)
    theirs, areas = fastest(partial(with_shapely, lines), 2)
    np.testing.assert_allclose(areas, bench.column("area"))
    report(name, ours)
    report("  shapely", theirs, greensect=ours)


def main(bench: Bench) -> None:
    rng = random.Random(1)
    lines = [quadrangle(rng) for _ in range(1_000_000)]
    beside_shapely(bench, "a million of 4 vertices", lines, written(bench, lines))
    few = bench.props(written(bench, lines), "--columns", "area,cx,cy", threads=2, rounds=3)
    report("  greensect, only area and centroid", few)

    lines = bench.outlines(SECTIONS // 2, VERTICES).read_text().splitlines()
    (bench.folder / "many").mkdir()
    for number, line in enumerate(lines):
        (bench.folder / f"many/{number}.wkt").write_text(line)
    beside_shapely(bench, "10,000 files", lines, bench.folder / "many")
    scaled = shapely.transform(shapely.from_wkt(lines), lambda it: it / 3)
    lines = shapely.to_wkt(scaled, rounding_precision=-1).tolist()
    beside_shapely(bench, "10,000 outlines with 17 digits", lines, written(bench, lines))

    lines = [with_arcs(rng) for _ in range(SECTIONS)]
    report("20,000 with arcs", bench.props(written(bench, lines), threads=2))
    lines = [f"i(h={300 + rng.random()},b=150,tw=7.1,tf=10.7,r=15)" for _ in range(SECTIONS)]
    report("20,000 I-sections with fillets", bench.props(written(bench, lines), threads=2))

    small, large = (bench.props(bench.outlines(3, it), threads=2) for it in (10**5, 10**6))
    report("3 of 100,000 vertices", small)
    report("3 of 1,000,000 vertices", large, those=small)
    report("one section from a cold start", bench.props("rect(b=4,h=3)", threads=2, rounds=20))

    huge = bench.outlines(10 * SECTIONS, VERTICES)
    peak = subprocess.check_output([sys.executable, "-Sc", PEAK, *bench.command(huge, threads=2)])
    print(f"{huge.stat().st_size / 1e9:.2f} GB take {float(peak):.0f} MB of memory")
