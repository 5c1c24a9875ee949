"""Keywords as the binary's flags, so that one parser reads both."""

import difflib
import numbers
import os
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any

import numpy as np

from . import _native
from ._errors import GreensectError, KeywordError, message


@cache
def flags(command: str) -> dict[str, tuple[str, str, str]]:
    """For each keyword, its flag, the kind of its value and its help."""
    return {
        "with_" if flag == "with" else flag.replace("-", "_"): (flag, kind, text)
        for flag, kind, text in _native.flags(command)
    }


def is_many(value: object) -> bool:
    return (
        isinstance(value, Iterable)
        and not isinstance(value, str | bytes)
        and getattr(value, "ndim", 1) > 0
    )


def listed(value: Any) -> Any:
    """Several values as a list. That of a frame has its rows, and not its labels."""
    if hasattr(value, "to_numpy"):
        value = value.to_numpy()
    return list(value) if is_many(value) and not isinstance(value, Mapping) else value


def is_one_point(value: Any) -> bool:
    """Whether it is "1,2" or (1, 2), and not a list of those."""
    return not is_many(value) or (
        len(value) > 0 and not any(is_many(it) or "," in str(it) for it in value)
    )


def words(command: str, options: Mapping[str, Any]) -> Iterator[str]:
    known = flags(command)
    for keyword, value in options.items():
        name = "with_" if keyword == "with" else keyword
        if name not in known:
            near = difflib.get_close_matches(name, known, 1)
            remedy = f"did you mean {near[0]}?" if near else f"use {', '.join(known)}"
            raise KeywordError(message(f"there is no keyword '{keyword}'", remedy))
        if value is not None:
            yield from _words_of(keyword, *known[name][:2], value)


def _words_of(keyword: str, flag: str, kind: str, value: Any) -> list[str]:
    if kind == "switch":
        if not isinstance(value, int | np.integer | np.bool_) or value not in (0, 1):
            raise GreensectError(message(f"{keyword} is {value!r}", "give True or False"))
        return [f"--{flag}"] if value else []
    if isinstance(value := listed(value), Mapping):
        raise GreensectError(message(f"{keyword} cannot be a mapping", "give its values"))
    repeats = is_many(value) if kind == "values" else kind == "tuples" and not is_one_point(value)
    texts = [
        ",".join(_text(keyword, part) for part in it)
        if is_many(it) and kind.startswith("tuple")
        else _text(keyword, it)
        for it in (value if repeats else [value])
    ]
    if repeats and not texts:
        raise GreensectError(message(f"{keyword} is empty", "give a place, or leave it out"))
    return [] if texts == [""] and is_many(value) else [f"--{flag}={it}" for it in texts]


def _text(keyword: str, value: Any) -> str:
    if is_many(value) or isinstance(value, bool | np.bool_):
        remedy = "give one number or text; an uncertainty is written as '5+-0.02mm'"
        raise GreensectError(message(f"{keyword} cannot be a {type(value).__name__}", remedy))
    return os.fsdecode(value) if isinstance(value, os.PathLike) else _plain(value)


def _plain(value: object) -> str:
    """Any type of number has the digits that read back as the same double."""
    if isinstance(value, numbers.Real) and not isinstance(value, numbers.Integral):
        return repr(float(value)).removesuffix(".0")
    return str(value)


def listing(command: str) -> str:
    """The keywords, for a docstring."""
    lines = (f"    {name}: {text}" for name, (_, _, text) in flags(command).items())
    return "\n    Keywords\n    --------\n" + "\n".join(lines) + "\n"
