from collections.abc import Callable, Sequence
from typing import Any, Literal, final

from numpy.typing import NDArray

__version__: str

@final
class Source:
    @staticmethod
    def path(path: str) -> Source: ...
    @staticmethod
    def text(text: str) -> Source: ...
    @staticmethod
    def contents(name: str, bytes: bytes) -> Source: ...
    @staticmethod
    def table(name: str, columns: Sequence[tuple[str, Sequence[float | str]]]) -> Source: ...
    @staticmethod
    def list(items: Sequence[object], ids: Sequence[str] | None) -> Source: ...
    @staticmethod
    def stack(shape: tuple[int, ...], page: Callable[[int], NDArray[Any]]) -> Source: ...

@final
class Preview:
    def text(self) -> str: ...
    def html(self) -> str: ...

@final
class Outcome:
    columns: list[tuple[str, str, Literal["numbers", "counts", "truths", "texts"], NDArray[Any]]]
    rows: int
    failure: str | None
    remarks: list[str]
    preview: Preview

def flags(command: str) -> list[tuple[str, str, str]]: ...
def run(
    words: list[str],
    *,
    source: Source | None,
    curve: Source | None,
    specimens: Source | None,
    call: str,
    is_previewed: bool,
) -> Outcome: ...
