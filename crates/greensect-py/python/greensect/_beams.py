"""Beams as the file that the reader knows."""

import json
import os
from collections.abc import Mapping
from typing import Any

import numpy as np

from ._errors import GreensectError, message
from ._keywords import is_many
from ._native import Source
from ._tables import is_missing


def source(value: Any) -> Source:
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
    return [f"{_toml(str(key))} = {_toml(it)}" for key, it in table.items() if not is_missing(it)]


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
