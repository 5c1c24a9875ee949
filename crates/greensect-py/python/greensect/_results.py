"""What the functions return."""

from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._native import Outcome, Preview

Value = TypeVar("Value")


@dataclass(frozen=True)
class Drawn:
    """A preview that has been drawn, and so can be pickled."""

    plain: str
    rich: str

    def text(self) -> str:
        return self.plain

    def html(self) -> str:
        return self.rich


class Shown(dict[str, Value]):
    """A dict that shows itself as the binary does, for as long as it has its first values."""

    units: dict[str, str]
    """The unit of each column; empty for ratios and texts."""

    _preview: Preview | Drawn | None = None
    _previewed: tuple[tuple[str, Any], ...] = ()

    def _fill(self, outcome: Outcome, values: dict[str, Value]) -> None:
        self.update(values)
        self.units = {name: unit for name, unit, _, _ in outcome.columns}
        self._preview, self._previewed = outcome.preview, _head(values)

    def _true_preview(self) -> Preview | Drawn | None:
        return self._preview if _head(self) == self._previewed else None

    def __repr__(self) -> str:
        preview = self._true_preview()
        return preview.text() if preview else super().__repr__()

    def _repr_html_(self) -> str | None:
        preview = self._true_preview()
        return preview.html() if preview else None

    def __getstate__(self) -> dict[str, Any]:
        preview = self._true_preview()
        return vars(self) | {"_preview": preview and Drawn(preview.text(), preview.html())}


def _head(values: dict[str, Any]) -> tuple[tuple[str, Any], ...]:
    """Enough of the values to tell whether those of a preview have been changed."""
    return tuple(
        (name, repr(it[:30].tolist() if isinstance(it, np.ndarray) and it.ndim else it))
        for name, it in values.items()
    )


class Row(Shown[Any]):
    """One row: a dict of numbers and texts by the columns' names, with None for no value.

    A notebook shows it as a picture and a table. `units` has each column's unit.
    """

    __module__ = "greensect"


class Columns(Shown[NDArray[Any]]):
    """Several rows: a dict of NumPy arrays by the columns' names, as `pandas.DataFrame` takes.

    A missing number is NaN, and a missing text None. `units` has each column's unit.
    """

    __module__ = "greensect"


def row(outcome: Outcome) -> Row:
    values = {name: _typed(kind, cells).item(0) for name, _, kind, cells in outcome.columns}
    result = Row()
    result._fill(outcome, {name: it if it == it else None for name, it in values.items()})
    return result


def columns(outcome: Outcome) -> Columns:
    result = Columns()
    result._fill(outcome, {name: _typed(kind, cells) for name, _, kind, cells in outcome.columns})
    return result


def _typed(kind: str, cells: NDArray[Any]) -> NDArray[Any]:
    """NumPy's integers and truths have no way to be missing."""
    if kind == "counts" and not np.isnan(cells).any():
        return cells.astype(np.int64)
    if kind == "truths" and None not in cells.tolist():
        return cells.astype(np.bool_)
    return cells
