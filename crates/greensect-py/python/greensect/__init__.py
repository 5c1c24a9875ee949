"""Exact properties of cross-sections of any outline, and the bend tests that depend on them.

The functions are the commands of the program `greensect`, their keywords its flags, and their
results its columns. `--with` is `with_`.

>>> import greensect
>>> greensect.properties("POLYGON((0 0, 4 0, 4 3, 0 3, 0 0))", with_="plastic")["wpl_x"]
9.0
"""

from ._commands import batch, beam, bend, properties, scan, stress, verify, weibull
from ._errors import GreensectError, GreensectWarning
from ._native import __version__
from ._results import Columns, Row

__all__ = [
    "Columns",
    "GreensectError",
    "GreensectWarning",
    "Row",
    "__version__",
    "batch",
    "beam",
    "bend",
    "properties",
    "scan",
    "stress",
    "verify",
    "weibull",
]
