"""The keywords of each function, for type checkers and editors."""

import os
from collections.abc import Iterable
from typing import Any, Literal, SupportsFloat, SupportsIndex, TypeAlias, TypedDict

import numpy as np

Switch: TypeAlias = bool | np.bool_
Quantity: TypeAlias = SupportsFloat | str | None
Quantities: TypeAlias = str | Iterable[SupportsFloat | str] | None
Names: TypeAlias = str | Iterable[str] | None
Column: TypeAlias = str | int | None
File: TypeAlias = str | os.PathLike[str] | None


class Output(TypedDict, total=False):
    columns: Names
    threads: SupportsIndex | None
    quiet: Switch


class Tables(Output, total=False):
    sheet: Column
    encoding: str | None
    decimal: Literal["point", "comma"] | None
    plot: File
    report: File


class Sections(Tables, total=False):
    unit: str | None
    repair: Switch
    rotate: SupportsFloat | None
    flip: Switch
    tessellate: SupportsFloat | None
    split: Switch
    pixel_size: SupportsFloat | Quantities
    layer: Names
    gap: Quantity
    baseline: Quantity
    level: Switch
    wkt_column: Column
    id_column: Column
    x_column: Column
    y_column: Column
    keep: Names
    slice_spacing: Quantity
    threshold: SupportsFloat | None
    foreground: Literal["light", "dark"] | None
    trace: Literal["subpixel", "pixels"] | None
    crop: Quantities
    fill_holes: Switch
    min_area: Quantity
    largest: Switch
    at_slice: SupportsIndex | None
    axis: Literal["x", "y", "z"] | None
    slices: SupportsIndex | None
    step: Quantity


class Solved(Sections, total=False):
    poisson: SupportsFloat | None
    torsion_tolerance: SupportsFloat | None


class Props(Solved, total=False):
    about: Quantities
    out_unit: str | None
    with_: Names
    explain: Switch


class Bend(Sections, total=False):
    span: Quantity
    inner_span: Quantity
    measured: Literal["load-points", "midspan"] | None
    free: Switch
    force: Quantity | Iterable[SupportsFloat]
    deflection: Quantity | Iterable[SupportsFloat]
    slope: Quantity
    strength: Quantity
    compliance: Quantity
    large_deflection: Switch
    outline_uncertainty: Quantity
    weibull_modulus: SupportsFloat | None
    curve: Any
    curve_sheet: Column
    force_column: Column
    deflection_column: Column
    fit: Quantities
    yield_offset: Quantity
    specimens: Any
    summary: Switch


class Weibull(Tables, total=False):
    strength_column: Column
    group_column: Column
    censored_column: Column


class Beam(Sections, total=False):
    at: SupportsFloat | Quantities


class Stress(Solved, total=False):
    n: Quantity
    mx: Quantity
    my: Quantity
    vx: Quantity
    vy: Quantity
    torque: Quantity
    at: Quantities | Iterable[Quantities]
    cut: SupportsFloat | Quantities
    contour: Literal["sigma", "tau", "von_mises"] | None


class Verify(Output, total=False):
    tessellate: SupportsFloat | None
    disturb: SupportsFloat | None
    benchmark: Switch
