"""The names in the functions' signatures."""

from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Any, Literal, Protocol, TypeAlias, TypedDict, TypeVar

from numpy.typing import NDArray


class DataFrame(Protocol):
    """What pandas' and polars' have in common."""

    @property
    def columns(self) -> Any: ...


File: TypeAlias = str | PathLike[str]
Arrays: TypeAlias = dict[str, NDArray[Any]]
Plain: TypeAlias = File | Sequence[File] | Mapping[str, Any] | NDArray[Any]
Data: TypeAlias = Plain | DataFrame
Frame = TypeVar("Frame", bound=DataFrame)
Kind = TypeVar("Kind")


class Layout(TypedDict, total=False):
    """What some data may leave open."""

    id_column: str | None
    time_column: str | None
    glucose_column: str | None
    cohort_column: str | None
    bolus_column: str | None
    basal_column: str | None
    carbs_column: str | None
    tz: str | None
    unit: Literal["mg/dL", "mmol/L"] | None
    date_order: Literal["day_first", "month_first"] | None
