from collections.abc import Mapping, Sequence
from typing import Any, Generic, Literal, overload

from typing_extensions import Unpack

from ._lowcast import LowcastError
from ._types import Arrays, Data, File, Frame, Kind, Layout, Plain

__all__ = [
    "LowcastError",
    "LowcastWarning",
    "Scores",
    "dataset",
    "forecast",
    "metrics",
    "read",
    "score",
]
__version__: str

class LowcastWarning(UserWarning): ...

class Scores(Generic[Kind]):
    @property
    def figures(self) -> Kind: ...
    @property
    def differences(self) -> Kind: ...
    @property
    def json(self) -> dict[str, Any]: ...

class _Metrics(Layout, total=False):
    period: str | None
    only: str | Sequence[str]
    notes: File | None

class _Forecast(Layout, total=False):
    curve: bool
    models: File | Sequence[File]
    threshold: float | None
    bedtime: str | None

class _Score(Layout, total=False):
    against: Data | None
    split: File | None
    part: Literal["train", "validation", "test"] | None
    cut: float | Mapping[str, float] | None
    by: str | Sequence[str]
    answered_only: bool

@overload
def read(data: Data, *, frame: type[Frame], **options: Unpack[Layout]) -> Frame: ...
@overload
def read(data: Data, *, frame: type[dict[Any, Any]], **options: Unpack[Layout]) -> Arrays: ...
@overload
def read(data: Plain, *, frame: None = None, **options: Unpack[Layout]) -> Arrays: ...
@overload
def read(data: Frame, *, frame: None = None, **options: Unpack[Layout]) -> Frame: ...
@overload
def metrics(data: Data, *, frame: type[Frame], **options: Unpack[_Metrics]) -> Frame: ...
@overload
def metrics(data: Data, *, frame: type[dict[Any, Any]], **options: Unpack[_Metrics]) -> Arrays: ...
@overload
def metrics(data: Plain, *, frame: None = None, **options: Unpack[_Metrics]) -> Arrays: ...
@overload
def metrics(data: Frame, *, frame: None = None, **options: Unpack[_Metrics]) -> Frame: ...
@overload
def forecast(data: Data, *, frame: type[Frame], **options: Unpack[_Forecast]) -> Frame: ...
@overload
def forecast(
    data: Data, *, frame: type[dict[Any, Any]], **options: Unpack[_Forecast]
) -> Arrays: ...
@overload
def forecast(data: Plain, *, frame: None = None, **options: Unpack[_Forecast]) -> Arrays: ...
@overload
def forecast(data: Frame, *, frame: None = None, **options: Unpack[_Forecast]) -> Frame: ...
def dataset(
    config: File | Mapping[str, Any],
    data: Data | None = None,
    *,
    split: File | None = None,
    **options: Unpack[Layout],
) -> Arrays: ...
@overload
def score(
    predictions: Data, data: Data, *, frame: type[Frame], **options: Unpack[_Score]
) -> Scores[Frame]: ...
@overload
def score(
    predictions: Data, data: Data, *, frame: type[dict[Any, Any]], **options: Unpack[_Score]
) -> Scores[Arrays]: ...
@overload
def score(
    predictions: Plain, data: Data, *, frame: None = None, **options: Unpack[_Score]
) -> Scores[Arrays]: ...
@overload
def score(
    predictions: Frame, data: Data, *, frame: None = None, **options: Unpack[_Score]
) -> Scores[Frame]: ...
