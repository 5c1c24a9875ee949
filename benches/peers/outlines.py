"""20,000 scan-like outlines of 256 vertices. The peers in Python start from strings in memory."""

import math
from functools import partial
from typing import Any

import genkai
import numpy as np
import shapely
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry

import greensect

from .bench import Bench, fastest, report

SECTIONS, VERTICES = 20_000, 256


def with_shapely(lines: list[str]) -> Any:
    polygons = shapely.from_wkt(lines)
    assert shapely.is_valid(polygons).all()
    shapely.centroid(polygons)
    return shapely.area(polygons)


def with_genkai(rings: list[list[list[tuple[float, float]]]]) -> list[float]:
    geometries = (genkai.Geometry(outers=[shell], holes=holes) for shell, *holes in rings)
    return [genkai.Section(it).geometric().area for it in geometries]


def with_sectionproperties(polygons: Any) -> list[float]:
    sections = [Section(Geometry(it).create_mesh(0, coarse=True)) for it in polygons]
    for section in sections:
        section.calculate_geometric_properties()
    return [it.get_area() for it in sections]


def main(bench: Bench) -> None:
    path = bench.outlines(SECTIONS, VERTICES)
    lines = path.read_text().splitlines()
    # They take turns, so that all meet the same load from elsewhere.
    rounds = [
        (
            bench.example("floor", path),
            fastest(partial(greensect.batch, lines, threads=2), 1)[0],
            *(bench.props(path, threads=it, rounds=1) for it in (1, 2)),
        )
        for _ in range(20)
    ]
    (floor, module, one, two), areas = map(min, zip(*rounds, strict=True)), bench.column("area")
    np.testing.assert_array_equal(greensect.batch(lines)["area"], areas)
    report("floor: fast-float2 on bytes in memory", floor)
    report("greensect, one thread", one, floor=floor)
    report("greensect, two threads", two)
    report("greensect.batch, two threads", module)

    seconds, total = fastest(lambda: bench.example("with_geo", path))
    assert math.isclose(total, sum(areas))
    report("wkt and geo", seconds, one=one, two=two)
    seconds, theirs = fastest(partial(with_shapely, lines))
    np.testing.assert_allclose(theirs, areas)
    report("shapely", seconds, one=one, two=two, batch=module)

    # These two get their outlines parsed, and only a sample of them.
    polygons = shapely.from_wkt(lines[:3000])
    rings = [[ring.coords[:-1] for ring in shapely.get_rings(it)] for it in polygons]
    for name, run in [
        ("genkai", partial(with_genkai, rings)),
        ("sectionproperties", partial(with_sectionproperties, polygons[:30])),
    ]:
        seconds, theirs = fastest(run)
        np.testing.assert_allclose(theirs, areas[: len(theirs)])
        report(
            f"{name}, scaled from {len(theirs)}", seconds * SECTIONS / len(theirs), one=one, two=two
        )
