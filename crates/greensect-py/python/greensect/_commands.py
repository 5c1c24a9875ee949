"""One function for each command."""

from __future__ import annotations

import re
import warnings
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from . import _beams, _images, _keywords, _native, _options, _results, _sections, _tables
from ._errors import GreensectError, GreensectWarning, message
from ._keywords import is_many
from ._native import Outcome, Source
from ._results import Columns, Row

if TYPE_CHECKING:
    from typing_extensions import Unpack

_MEASURED = re.compile(r"(span|force|deflection|slope|curve)\b", re.IGNORECASE)

Function = TypeVar("Function", bound=Callable[..., object])


def _with_keywords(command: str) -> Callable[[Function], Function]:
    def document(function: Function) -> Function:
        function.__doc__ = (function.__doc__ or "").rstrip() + "\n" + _keywords.listing(command)
        return function

    return document


def _run(
    command: str,
    options: Mapping[str, Any],
    source: Source | None,
    *,
    is_batch: bool,
    **tables: Source,
) -> Outcome:
    """Only in a batch is a failure left to the column `error`."""
    words = list(_keywords.words(command, {k: v for k, v in options.items() if k not in tables}))
    # Each - holds the place of a source.
    places = [f"--{name}=-" for name in tables] + ["-"] * (source is not None)
    outcome = _native.run(
        ["greensect", command, *words, *places],
        source=source,
        curve=tables.get("curve"),
        specimens=tables.get("specimens"),
        call=" ".join([f"from Python, {command}", *words]),
        is_previewed=not is_batch,
    )
    failure = None if is_batch else outcome.failure
    for remark in outcome.remarks:
        if remark != failure and not options.get("quiet"):
            warnings.warn(remark, GreensectWarning, stacklevel=3)
    if failure is not None:
        raise GreensectError(failure)
    return outcome


def _shaped(outcome: Outcome, *, as_columns: bool) -> Any:
    return _results.columns(outcome) if as_columns or outcome.rows != 1 else _results.row(outcome)


@_with_keywords("props")
def properties(section: Any, **options: Unpack[_options.Props]) -> Row:
    """The properties of one section: the columns of `greensect props`.

    A section is a shape such as "rect(b=4,h=3)", WKT, WKB, a path, a shapely geometry, GeoJSON
    or anything with `__geo_interface__`, or an (n, 2) array of points. A bad one raises
    `GreensectError`.

    >>> properties("rect(b=4,h=3)")["ixx"]
    9.0
    """
    outcome = _run("props", options, _sections.source(section, options), is_batch=False)
    if outcome.rows != 1:
        cause = f"the input gives {outcome.rows} rows, not one"
        raise GreensectError(message(cause, "use batch, which returns them as columns"))
    return _results.row(outcome)


@_with_keywords("props")
def batch(sections: Any, **options: Unpack[_options.Props]) -> Columns:
    """The properties of many sections, worked out on all cores without the GIL.

    `sections` is a list, array, Series or dict of what `properties` takes, a DataFrame, a file
    or a folder. A bad record fills its `error` and stops nothing else.

    >>> batch(["rect(b=4,h=3)", "POLYGON((0 0, 6 0, 0 3, 0 0))"])["area"].tolist()
    [12.0, 9.0]
    """
    source = _sections.source(sections, options)
    return _results.columns(_run("props", options, source, is_batch=True))


@_with_keywords("props")
def scan(array: Any, **options: Unpack[_options.Props]) -> Any:
    """The properties of an image as a `Row`, or of a stack as `Columns`.

    The axes are [slices,] rows, columns[, colours], with the first row on top. In a mask of
    booleans, True is material. Without `pixel_size`, lengths are in px.

    >>> import numpy as np
    >>> scan(np.pad(np.ones((3, 4), bool), 2), pixel_size=0.5, trace="pixels")["area"]
    3.0
    """
    image = _images.as_array(array)
    is_stack = _images.layout(image)[0]
    if image.dtype.kind == "b" and options.get("foreground") is None:
        options["foreground"] = "light"
    is_batch = is_stack and options.get("at_slice") is None
    outcome = _run("props", options, _images.source(image), is_batch=is_batch)
    return _shaped(outcome, as_columns=is_batch or bool(options.get("split")))


@_with_keywords("bend")
def bend(section: Any = None, **options: Unpack[_options.Bend]) -> Any:
    """Stress, strain and modulus from bend tests: a `Row` for one test, else `Columns`.

    Bare numbers are in mm, N and MPa. `curve` is a file, a table, (deflections, forces) or an
    array of those two columns; arrays for `deflection` and `force` do the same. `specimens` is a
    file or a table of one test a row.

    >>> bend("rect(b=4,h=3)", span=40, force="0.3kN")["stress"]
    500.0
    """
    given: dict[str, Any] = dict(options)
    if given.get("curve") is None and all(is_many(given.get(it)) for it in ("deflection", "force")):
        if _sections.is_collection(section) and not _tables.is_frame(section):
            cause = "arrays of force and deflection are one curve, but there are several sections"
            raise GreensectError(message(cause, "for one reading each, give specimens= a table"))
        given["curve"] = {it: given.pop(it) for it in ("deflection", "force")}
    if _tables.is_frame(section) and any(_MEASURED.match(str(it)) for it in section.columns):
        cause = "the table of sections has columns of tests, which would not be read"
        raise GreensectError(message(cause, "give it as specimens="))
    tables = {}
    if given.get("curve") is not None:
        tables["curve"] = _tables.curve(given["curve"], given.get("unit"))
    if given.get("specimens") is not None:
        tables["specimens"] = _tables.specimens(given["specimens"])
    is_batch = "specimens" in tables or _sections.is_collection(section)
    is_in_table = section is None and "specimens" in tables
    source = None if is_in_table else _sections.source(section, options)
    outcome = _run("bend", given, source, is_batch=is_batch, **tables)
    return _shaped(outcome, as_columns=is_batch)


@_with_keywords("weibull")
def weibull(table: Any, **options: Unpack[_options.Weibull]) -> Any:
    """Weibull statistics: a `Row`, or with `group_column` `Columns` of a row for each group.

    `table` is a file, a DataFrame, a mapping of columns such as `bend` returns, or the strengths.

    >>> weibull([310, 342, 365, 388, 420])["n"]
    5
    """
    is_grouped = options.get("group_column") is not None
    outcome = _run("weibull", options, _tables.strengths(table), is_batch=is_grouped)
    return _shaped(outcome, as_columns=is_grouped)


@_with_keywords("beam")
def beam(file: Any, **options: Unpack[_options.Beam]) -> Any:
    """Shear, moment, stress and deflection of a beam: `Columns`, or a `Row` for one `at`.

    `file` is the path of a beam file, its text, or a mapping of its keys.

    >>> cantilever = dict(section="rect(b=4,h=3)", length=90, modulus="100 GPa",
    ...     support=[dict(kind="fixed", at=0)], load=[dict(kind="point", at=90, force=10)])
    >>> round(beam(cantilever, at=90)["deflection"], 9)
    2.7
    """
    outcome = _run("beam", options, _beams.source(file), is_batch=False)
    return _shaped(outcome, as_columns=is_many(options.get("at")))


@_with_keywords("stress")
def stress(section: Any, **options: Unpack[_options.Stress]) -> Any:
    """The stresses in a section: `Columns`, or a `Row` for one point `at` or one `cut`.

    >>> stress("rect(b=4,h=3)", mx="6 Nm")["sigma"].tolist()
    [1000.0, -1000.0]
    """
    given: dict[str, Any] = dict(options)
    at = given["at"] = _keywords.listed(given.get("at"))
    is_batch = _sections.is_collection(section)
    outcome = _run("stress", given, _sections.source(section, options), is_batch=is_batch)
    has_places = is_many(given.get("cut")) or not _keywords.is_one_point(at)
    return _shaped(outcome, as_columns=is_batch or has_places)


@_with_keywords("verify")
def verify(**options: Unpack[_options.Verify]) -> Columns:
    """Compares the engine with published formulas. A row's `status` is pass, fail or erratum."""
    # The errata are warnings, which tell of the sources and not of this call.
    given = {"quiet": True, **options}
    return _results.columns(_run("verify", given, None, is_batch=True))
