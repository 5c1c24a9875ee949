"""Frames, mappings and arrays as the tables and files that the readers know."""

import csv
import io
import json
import os
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ._errors import GreensectError, message
from ._keywords import is_many, plain
from ._native import Source


def is_frame(value: object) -> bool:
    return hasattr(value, "columns") and hasattr(value, "iloc")


def is_missing(value: object) -> bool:
    is_nan = isinstance(value, float | np.floating) and value != value
    return value is None or value is np.ma.masked or is_nan or type(value).__name__ == "NAType"


def source(table: Any, name: str) -> Source:
    """A path, a frame, a mapping of columns, or a list of rows that are mappings."""
    if isinstance(table, str | os.PathLike):
        return Source.path(os.fsdecode(table))
    if is_frame(table):
        table = table.reset_index() if any(table.index.names) else table
        columns = list(table.items())
    elif isinstance(table, Mapping) and all(map(is_many, table.values())):
        columns = list(table.items())
    elif isinstance(table, list | tuple) and all(isinstance(it, Mapping) for it in table):
        keys = dict.fromkeys(key for row in table for key in row)
        columns = [(key, [row.get(key) for row in table]) for key in keys]
    else:
        remedy = "give a path, a DataFrame, a mapping of columns or a list of mappings"
        raise GreensectError(message(f"{name}: the {type(table).__name__} is no table", remedy))
    cells = [[str(heading), *map(_cell, values)] for heading, values in columns]
    if len({len(it) for it in cells}) > 1:
        lengths = ", ".join(f"{it[0]} {len(it) - 1}" for it in cells)
        cause = f"{name}: the columns differ in length: {lengths}"
        raise GreensectError(message(cause, "give each a value in every row"))
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(zip(*cells, strict=True))
    return Source.contents(name, text.getvalue().encode(errors="replace"))


def _cell(value: Any) -> str:
    if is_missing(value):
        return ""
    if isinstance(value, float | np.floating):
        # Unlike 1.234, 1.2340 cannot be taken for a thousand and more.
        return re.sub(r"^(-?[1-9]\d{0,2}\.\d{3})$", r"\g<1>0", plain(value))
    if hasattr(value, "wkb_hex"):
        return str(value.wkb_hex)
    return value.hex() if isinstance(value, bytes) else plain(value)


def curve(value: Any, unit: object) -> Source:
    """A table, or deflections and forces: as two arrays, or as the two columns of one."""
    names = ("deflection", "force")
    if isinstance(value, Mapping) or is_frame(value):
        if set(value) not in (set(names), {0, 1}):
            return source(value, "curve")
        value = [value[it] for it in (names if "force" in value else (0, 1))]
    elif not is_many(value):
        return source(value, "curve")
    elif len(value) != 2 or not all(map(is_many, value)):
        rows: Any = np.ma.asarray(value, dtype=object)
        if rows.ndim != 2 or rows.shape[1] != 2:
            remedy = "give two columns, deflection and force, as in np.c_[deflection, force]"
            raise GreensectError(message(f"curve: the array has the shape {rows.shape}", remedy))
        value = rows.T
    if unit not in (None, "mm"):
        cause = f"curve: a bare deflection could be in mm or in {unit}"
        remedy = 'name the units, as in curve={"deflection [um]": d, "force [N]": f}'
        raise GreensectError(message(cause, remedy))
    return source(dict(zip(("deflection [mm]", "force [N]"), value, strict=True)), "curve")


def strengths(value: Any) -> Source:
    """A table, or the strengths alone."""
    if is_many(value) and not (isinstance(value, Mapping) or is_frame(value)):
        value = list(value)
        if not any(map(is_many, value)):
            value = {"stress": value}
    return source(value, "strengths")


def beam(value: Any) -> Source:
    """A path, the text of a beam file, or a mapping of the same keys."""
    if isinstance(value, Mapping):
        value = "".join(f"{pair}\n" for pair in _pairs(value))
    elif not isinstance(value, str | os.PathLike):
        remedy = "give a path, the text of a beam file, or a mapping of its keys"
        raise GreensectError(message(f"the {type(value).__name__} is no beam", remedy))
    if isinstance(value, str) and "\n" in value:
        return Source.contents("beam", value.encode(errors="replace"))
    return Source.path(os.fsdecode(value))


def _pairs(table: Mapping[Any, Any]) -> list[str]:
    return [f"{_toml(str(key))} = {_toml(it)}" for key, it in table.items() if it is not None]


def _toml(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(_pairs(value)) + "}"
    if is_many(value):
        return "[" + ", ".join(map(_toml, value)) + "]"
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if isinstance(value, int | float | np.integer | np.floating):
        return repr(float(value))
    return json.dumps(getattr(value, "wkb_hex", None) or str(value), ensure_ascii=False)
