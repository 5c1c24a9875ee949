"""Python's geometries as sources."""

import json
import os
import warnings
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from . import _tables
from ._errors import GreensectError, GreensectWarning, message
from ._keywords import is_many
from ._native import Source

_KINDS = "give a shape, WKT, WKB, a path, a shapely geometry, GeoJSON or an (n, 2) array"


def is_collection(value: Any) -> bool:
    """Whether it holds sections, and is not itself one, nor a file."""
    if _tables.is_frame(value) or _is_series(value):
        return True
    if _is_geojson(value) or hasattr(value, "__geo_interface__") or not is_many(value):
        return False
    if isinstance(value, bytearray | memoryview):
        return False
    if hasattr(value, "__array__") and hasattr(value, "xy"):
        return False
    if isinstance(value, np.ndarray) and value.dtype.kind != "O":
        return value.ndim != 2 or value.dtype.kind in "SU"
    first = value[0] if isinstance(value, list | tuple | np.ndarray) and len(value) else None
    return not (is_many(first) and _is_pair(first))


def source(value: Any, options: Mapping[str, Any]) -> Source:
    """One section, a file, or a collection of sections."""
    if isinstance(value, os.PathLike):
        return Source.path(os.fsdecode(value))
    if isinstance(value, str):
        return Source.text(value) if _is_unicode(value) else Source.path(value)
    if getattr(getattr(value, "crs", None), "is_geographic", False) and not options.get("quiet"):
        cause = "the coordinates are in degrees, which were taken as lengths"
        warnings.warn(cause, GreensectWarning, stacklevel=3)
    if isinstance(value, Iterator):
        value = list(value)
    elif _is_series(value) and _tables.states_a_unit(value):
        value = {value.name: value, "id": [str(it) for it in value.index]}
        return _tables.source(value, "table")
    if _tables.is_frame(value) or _is_table_of_wkt(value):
        is_empty = len(value) == 0
        return Source.list([], None) if is_empty else _tables.source(value, "table")
    if not is_collection(value):
        geo = None if hasattr(value, "wkb") else getattr(value, "__geo_interface__", value)
        if _is_geojson(geo) and geo is not None and geo["type"] == "FeatureCollection":
            return Source.contents("features.geojson", _json(geo).encode())
        return Source.list([_item(value)], None)
    if isinstance(value, np.ndarray) and value.ndim > (1 if value.dtype.kind in "OSU" else 3):
        raise GreensectError(message(f"the array has the shape {value.shape}", "flatten it"))
    ids = None
    if isinstance(value, Mapping):
        ids, value = [str(it) for it in value], value.values()
    elif _is_series(value):
        ids, value = [str(it) for it in value.index.tolist()], value.tolist()
    return Source.list([it if isinstance(it, str) else _item(it) for it in value], ids)


def _item(value: Any) -> tuple[str, object]:
    if isinstance(value, os.PathLike):
        return "path", os.fsdecode(value)
    if _tables.is_missing(value):
        return "invalid", ("there is no section", "fill it in, or leave the item out")
    if _tables.is_frame(value):
        return "table", _tables.columns(value, "table")
    try:
        binary = getattr(value, "wkb", value)
        if isinstance(binary, bytes | bytearray | memoryview):
            return "wkb", bytes(binary)
        geo = getattr(value, "__geo_interface__", value)
        if _is_geojson(geo):
            return "geojson", _json(geo)
        return _points(value)
    except (TypeError, ValueError, OverflowError) as error:
        return "invalid", (f"the {type(value).__name__} is no section: {error}", _KINDS)


def _points(value: Any) -> tuple[str, object]:
    if not is_many(value):
        raise TypeError("it holds no points")
    points = np.asanyarray(value)
    if points.dtype.kind not in "iufO":
        raise TypeError("its coordinates are not real numbers")
    if points.ndim != 2 or points.shape[1] != 2:
        cause = f"the array has the shape {points.shape}"
        return "invalid", (cause, "give one row of x and y for each point, as in np.c_[x, y]")
    filled = np.ma.filled(points.astype(np.float64, copy=False), np.nan)
    return "points", np.require(filled, requirements=["C", "A", "E"])


def _json(geo: Mapping[str, Any]) -> str:
    def plain(value: Any) -> object:
        if isinstance(value, Mapping):
            return dict(value)
        return value.tolist() if hasattr(value, "tolist") else str(value)

    return json.dumps(geo, default=plain)


def _is_geojson(value: object) -> bool:
    members = ("coordinates", "geometry", "geometries", "features")
    return isinstance(value, Mapping) and "type" in value and any(it in value for it in members)


def _is_series(value: object) -> bool:
    return hasattr(value, "iloc") and getattr(value, "ndim", 0) == 1


def _is_table_of_wkt(value: object) -> bool:
    return isinstance(value, Mapping) and is_many(value.get("wkt"))


def _is_pair(value: Any) -> bool:
    return hasattr(value, "__len__") and len(value) == 2 and not any(map(is_many, value))


def _is_unicode(text: str) -> bool:
    return text.isascii() or not any("\ud800" <= it <= "\udfff" for it in text)
