"""All constants of torsion and shear of an IPE 300 on one thread, with J to about 1e-4."""

from typing import Any

import genkai
from sectionproperties.analysis import Section
from sectionproperties.pre.library import i_section

from .bench import Bench, fastest, report

SHAPE = "i(h=300,b=150,tw=7.1,tf=10.7,r=15)"
COPIES = 200
POINTS_IN_A_FILLET, ELEMENT_AREA = 64, 1.5


def outline() -> Any:
    return i_section(d=300, b=150, t_f=10.7, t_w=7.1, r=15, n_r=POINTS_IN_A_FILLET)


def with_genkai(points: list[tuple[float, float]]) -> float:
    section = genkai.Section(genkai.Geometry(outers=[points]))
    return float(section.analyze(mesh_size=ELEMENT_AREA).warping().j)


def with_sectionproperties() -> float:
    section = Section(outline().create_mesh(ELEMENT_AREA))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    return float(section.get_j())


def main(bench: Bench) -> None:
    bench.props(SHAPE, "--with=torsion", "--torsion-tolerance=1e-9", threads=1, rounds=1)
    exact = bench.column("j")[0]
    alone = bench.props(SHAPE, "--with=torsion", threads=1, rounds=20)
    one, two = (
        bench.props(*[SHAPE] * COPIES, "--with=torsion", threads=it) / COPIES for it in (1, 2)
    )
    report(f"greensect in a batch, {bench.column('j')[0] / exact - 1:.1e} off", one, two=two)
    report("greensect as a process for one section", alone)
    points = outline().geom.exterior.coords[:-1]
    seconds, j = fastest(lambda: with_genkai(points), 20)
    report(f"genkai, {j / exact - 1:.1e} off", seconds, batch=one, process=alone)
    seconds, j = fastest(with_sectionproperties, 2)
    report(f"sectionproperties, {j / exact - 1:.1e} off", seconds, batch=one, process=alone)

    report(
        "greensect, noisy and of 10,000 vertices",
        bench.props(bench.outlines(1, 10_000), "--with=torsion", "-q", threads=1, rounds=1),
    )
