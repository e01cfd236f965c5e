from collections.abc import Callable
from typing import TypeAlias

from ._tables import Given
from ._types import File

_Tell: TypeAlias = Callable[[bool, str], None]
_Columns: TypeAlias = list[tuple[str, str, bytearray, list[str]]]

__all__ = ["VERSION", "LowcastError", "dataset", "forecast", "metrics", "read", "score"]
VERSION: str

class LowcastError(ValueError): ...

def read(tell: _Tell, data: Given, layout: str) -> _Columns: ...
def metrics(
    tell: _Tell, data: Given, layout: str, options: str, notes: File | None
) -> _Columns: ...
def forecast(tell: _Tell, data: Given, layout: str, options: str, curve: bool) -> _Columns: ...
def dataset(
    tell: _Tell,
    config: tuple[str | None, str],
    data: Given | None,
    split: File | None,
    layout: str,
    output: str,
) -> int: ...
def score(
    tell: _Tell, predictions: Given, against: Given | None, data: Given, layout: str, options: str
) -> tuple[_Columns, _Columns, str, str]: ...
