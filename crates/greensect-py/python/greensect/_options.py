"""The keywords of each function, for type checkers and editors."""

import os
from collections.abc import Iterable
from typing import Any, Literal, TypeAlias, TypedDict

Quantity: TypeAlias = float | str | None
Quantities: TypeAlias = str | Iterable[float | str] | None
Names: TypeAlias = str | Iterable[str] | None
Column: TypeAlias = str | int | None
File: TypeAlias = str | os.PathLike[str] | None


class Output(TypedDict, total=False):
    columns: Names
    threads: int | None
    quiet: bool


class Tables(Output, total=False):
    sheet: Column
    encoding: str | None
    decimal: Literal["point", "comma"] | None
    plot: File
    report: File


class Sections(Tables, total=False):
    unit: str | None
    repair: bool
    rotate: float | None
    flip: bool
    tessellate: float | None
    split: bool
    pixel_size: float | Quantities
    layer: Names
    gap: Quantity
    baseline: Quantity
    level: bool
    wkt_column: Column
    id_column: Column
    x_column: Column
    y_column: Column
    keep: Names
    slice_spacing: Quantity
    threshold: float | None
    foreground: Literal["light", "dark"] | None
    trace: Literal["subpixel", "pixels"] | None
    crop: Quantities
    fill_holes: bool
    min_area: Quantity
    largest: bool
    at_slice: int | None
    axis: Literal["x", "y", "z"] | None
    slices: int | None
    step: Quantity


class Solved(Sections, total=False):
    poisson: float | None
    torsion_tolerance: float | None


class Props(Solved, total=False):
    about: Quantities
    out_unit: str | None
    with_: Names
    explain: bool


class Bend(Sections, total=False):
    span: Quantity
    inner_span: Quantity
    measured: Literal["load-points", "midspan"] | None
    free: bool
    force: Quantity | Iterable[float]
    deflection: Quantity | Iterable[float]
    slope: Quantity
    strength: Quantity
    compliance: Quantity
    large_deflection: bool
    outline_uncertainty: Quantity
    weibull_modulus: float | None
    curve: Any
    curve_sheet: Column
    force_column: Column
    deflection_column: Column
    fit: Quantities
    yield_offset: Quantity
    specimens: Any
    summary: bool


class Weibull(Tables, total=False):
    strength_column: Column
    group_column: Column
    censored_column: Column


class Beam(Sections, total=False):
    at: float | Quantities


class Stress(Solved, total=False):
    n: Quantity
    mx: Quantity
    my: Quantity
    vx: Quantity
    vy: Quantity
    torque: Quantity
    at: Quantities | Iterable[Quantities]
    cut: float | Quantities
    contour: Literal["sigma", "tau", "von_mises"] | None


class Verify(Output, total=False):
    tessellate: float | None
    disturb: float | None
    benchmark: bool
