"""Frames, mappings and arrays as tables."""

import os
import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ._errors import GreensectError, message
from ._keywords import is_many
from ._native import Source

Table = list[tuple[str, list[float | str]]]


def is_frame(value: object) -> bool:
    return hasattr(value, "columns") and hasattr(value, "iloc")


def is_missing(value: object) -> bool:
    is_nan = isinstance(value, float | np.floating) and value != value
    is_pandas = type(value).__name__ in ("NAType", "NaTType")
    return value is None or value is np.ma.masked or is_nan or is_pandas


def states_a_unit(values: object) -> bool:
    """Whether it is a Series with a name such as "force [kN]"."""
    return bool(re.search(r"[\[(].+[])]$", str(getattr(values, "name", ""))))


def columns(table: Any, name: str) -> Table:
    """Of a frame, a mapping of columns, or a list of rows that are mappings."""
    table = list(table) if isinstance(table, Iterator) else table
    if is_frame(table):
        pairs = [*table.items(), *_index_columns(table)]
    elif isinstance(table, Mapping) and all(map(is_many, table.values())):
        pairs = list(table.items())
    elif isinstance(table, list | tuple) and all(isinstance(it, Mapping) for it in table):
        keys = dict.fromkeys(key for row in table for key in row)
        pairs = [(key, [row.get(key) for row in table]) for key in keys]
    else:
        remedy = "give a path, a DataFrame, a mapping of columns or a list of mappings"
        raise GreensectError(message(f"{name}: the {type(table).__name__} is no table", remedy))
    found = [(_heading(label), list(map(_cell, values))) for label, values in pairs]
    if len({len(cells) for _, cells in found}) > 1:
        lengths = ", ".join(f"{heading} {len(cells)}" for heading, cells in found)
        cause = f"{name}: the columns differ in length: {lengths}"
        raise GreensectError(message(cause, "give each a value in every row"))
    return found


def _index_columns(frame: Any) -> list[tuple[Any, Any]]:
    """They come last, so that the others keep their numbers. Texts also serve as ids."""
    index, labels = frame.index, {str(it).lower() for it in [*frame.columns, *frame.index.names]}
    levels = [(it, index.get_level_values(at)) for at, it in enumerate(index.names)]
    found = [it for it in levels if it[0] is not None and it[0] not in list(frame.columns)]
    if index.inferred_type == "string" and not labels & {"id", "name", "specimen"}:
        found.append(("id", index))
    return found


def _heading(label: object) -> str:
    parts = map(str, label) if isinstance(label, tuple) else [str(label)]
    return " ".join(it for it in parts if not re.fullmatch(r"Unnamed: \d+_level_\d+", it))


def _cell(value: Any) -> float | str:
    if is_missing(value):
        return ""
    if isinstance(value, float | np.floating):
        return float(value)
    return value.hex() if isinstance(value, bytes) else str(getattr(value, "wkb_hex", value))


def source(table: Any, name: str) -> Source:
    if isinstance(table, str | os.PathLike):
        return Source.path(os.fsdecode(table))
    return Source.table(name, columns(table, name))


def specimens(table: Any) -> Source:
    if is_frame(table) and not {"section", "wkt"} & set(table.columns):
        table = table.rename(columns={"geometry": "section"})
    return source(table, "specimens")


def curve(value: Any, unit: object) -> Source:
    """A table, or deflections and forces: as two arrays, or as the two columns of one."""
    names = ("deflection", "force")
    if isinstance(value, Mapping) or is_frame(value):
        if set(value) not in (set(names), {0, 1}):
            return source(value, "curve")
        value = [value[it] for it in (names if "force" in value else (0, 1))]
    elif is_many(value):
        value = list(value)
    if not is_many(value) or all(isinstance(it, Mapping) for it in value):
        return source(value, "curve")
    if len(value) != 2 or not all(map(is_many, value)):
        if not all(is_many(it) and np.shape(it) == (2,) for it in value):
            remedy = "give two columns, deflection and force, as in np.c_[deflection, force]"
            raise GreensectError(message("curve: the array has not the shape (n, 2)", remedy))
        value = list(zip(*value, strict=True))
    headings = ["deflection [mm]", "force [N]"]
    for place, (role, values) in enumerate(zip(names, value, strict=True)):
        # The name of a Series may state a unit.
        if isinstance(own := getattr(values, "name", None), str) and own not in names:
            headings[place] = f"{role} {own}"
    if unit not in (None, "mm") and not states_a_unit(value[0]):
        cause = f"curve: a bare deflection could be in mm or in {unit}"
        remedy = 'name the units, as in curve={"deflection [um]": d, "force [N]": f}'
        raise GreensectError(message(cause, remedy))
    return source(dict(zip(headings, value, strict=True)), "curve")


def strengths(value: Any) -> Source:
    """A table, or the strengths alone."""
    if is_many(value) and not (isinstance(value, Mapping) or is_frame(value)):
        heading, value = value.name if states_a_unit(value) else "stress", list(value)
        if not any(map(is_many, value)):
            value = {heading: value}
    return source(value, "strengths")
