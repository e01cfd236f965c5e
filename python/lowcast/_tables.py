"""Frames and arrays to the native module's columns, and back. It imports no frame library."""

import os
import sys
from collections.abc import Iterable, Mapping, Sequence
from datetime import tzinfo
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

# What NumPy stores for NaT.
MISSING = np.iinfo(np.int64).min


class Packed(NamedTuple):
    """A column. Its cells are 8 bytes each: a float, or an integer that may be MISSING."""

    name: str
    kind: Literal["numbers", "integers", "times", "text"]
    cells: bytes | bytearray
    # What the cells of text are places in; or the zone, if any, of times in seconds.
    words: list[str]


class Given(NamedTuple):
    """Some files, or else a table."""

    paths: list[str]
    columns: list[Packed]


def pack(data: object) -> Given:
    paths: Any = data if isinstance(data, list | tuple) else [data]
    if paths and all(isinstance(path, str | os.PathLike) for path in paths):
        return Given([os.fsdecode(path) for path in paths], [])
    return Given([], [_pack_column(str(name), cells) for name, cells in _columns_of(data)])


def _is(value: object, library: str, name: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(library), name, ()))


def _columns_of(data: Any) -> Iterable[tuple[object, object]]:
    if _is(data, "pandas", "DataFrame"):
        levels = [name for name in data.index.names if name is not None and name not in data]
        index = [(name, data.index.get_level_values(name).to_series()) for name in levels]
        return [*index, *data.items()]
    if _is(data, "polars", "DataFrame"):
        return [(column.name, column) for column in data.get_columns()]
    if isinstance(data, Mapping):
        return data.items()
    if isinstance(data, np.ndarray) and data.dtype.names:
        return [(name, data[name]) for name in data.dtype.names]
    hint = "; call its collect()" if _is(data, "polars", "LazyFrame") else ""
    raise TypeError(
        "a table is a path, a pandas or polars DataFrame, a dict of columns or a structured "
        f"array, not {type(data).__name__}{hint}"
    )


def _pack_column(name: str, cells: Any) -> Packed:
    if _is(cells, "pandas", "Index"):
        cells = cells.to_series()
    if _is(cells, "pandas", "Series"):
        return _pack_pandas(name, cells)
    if _is(cells, "polars", "Series"):
        return _pack_polars(name, cells)
    # Plain conversion would show what lies under a mask.
    return _pack_array(name, np.asarray(cells.tolist() if np.ma.is_masked(cells) else cells))


def _pack_array(name: str, array: NDArray[Any], zone: str | None = None) -> Packed:
    if array.ndim != 1:
        raise TypeError(f"the column `{name}` has the shape {array.shape}, and needs one axis")
    if array.dtype.kind == "f":
        return Packed(name, "numbers", array.astype("<f8", copy=False).tobytes(), [])
    if array.dtype.kind == "M":
        return Packed(name, "times", array.astype("<M8[s]").tobytes(), [zone] if zone else [])
    if array.dtype.kind in "iu" and array.max(initial=0) <= np.iinfo(np.int64).max:
        return Packed(name, "integers", array.astype("<i8", copy=False).tobytes(), [])
    places: dict[str, int] = {}
    codes = [places.setdefault(_word(cell), len(places)) for cell in array.tolist()]
    return _pack_text(name, np.array(codes), places)


def _pack_text(name: str, codes: NDArray[Any], cells: Iterable[object]) -> Packed:
    """A negative code is missing."""
    return Packed(name, "text", codes.astype("<i8").tobytes(), [_word(cell) for cell in cells])


def _word(cell: object) -> str:
    if isinstance(cell, bool | np.bool_):
        return str(cell).lower()
    if isinstance(cell, bytes):
        return cell.decode(errors="replace")
    return "" if cell is None else str(cell)


def _pack_pandas(name: str, series: Any) -> Packed:
    kind = series.dtype.kind
    if kind == "f":
        return _pack_array(name, series.to_numpy("f8", na_value=np.nan))
    if kind == "i":
        return _pack_array(name, series.to_numpy("i8", na_value=MISSING))
    if kind == "M" and series.dt.tz is None:
        return _pack_array(name, series.astype("M8[us]").to_numpy())
    if kind == "M" and (zone := _name_of(series.dt.tz)):
        utc = series.dt.tz_convert("UTC").dt.tz_localize(None)
        return _pack_array(name, utc.astype("M8[us]").to_numpy(), zone)
    # Times in a zone that has no name are written with their offsets.
    column = series.map(_word, na_action="ignore") if kind == "O" and _nests(series) else series
    return _pack_text(name, *column.factorize())


def _nests(series: Any) -> bool:
    """Whether its first cell is a list or the like, which cannot be told from others by a hash."""
    return any(isinstance(cell, list | dict | set | np.ndarray) for cell in series.dropna()[:1])


def _name_of(zone: tzinfo) -> str | None:
    # zoneinfo's, then pytz's.
    name: str | None = getattr(zone, "key", None) or getattr(zone, "zone", None)
    return name or ("UTC" if str(zone) == "UTC" else None)


def _pack_polars(name: str, series: Any) -> Packed:
    polars, dtype = sys.modules["polars"], series.dtype
    if dtype.is_float():
        return _pack_array(name, series.to_numpy())
    if dtype.is_integer() and (series.max() or 0) <= np.iinfo(np.int64).max:
        return _pack_array(name, series.cast(polars.Int64).fill_null(MISSING).to_numpy())
    if dtype == polars.Datetime:
        return _pack_array(name, series.to_numpy(), dtype.time_zone)
    if dtype not in (polars.String, polars.Categorical, polars.Enum):
        return _pack_array(name, np.fromiter(series.to_list(), object, len(series)))
    text = series.cast(polars.String)
    words = text.drop_nulls().unique(maintain_order=True)
    codes = text.cast(polars.Enum(words)).to_physical().cast(polars.Int64).fill_null(-1)
    return _pack_text(name, codes.to_numpy(), words)


def kind_to_give(frame: type | None, data: object) -> type:
    """The class that was asked for, or else that of the data. Anything else gives a dict."""
    for library in ("pandas", "polars"):
        own = getattr(sys.modules.get(library), "DataFrame", None)
        if isinstance(own, type) and (frame is own or frame is None and isinstance(data, own)):
            return own
    if frame is None or frame is dict:
        return dict
    raise TypeError(f"frame is the class pandas.DataFrame, polars.DataFrame or dict, not {frame!r}")


def unpack(columns: Sequence[tuple[str, str, bytearray, list[str]]], kind: type) -> Any:
    arrays = {packed[0]: _unpack_column(*packed[1:]) for packed in columns}
    if not kind.__module__.startswith("polars"):
        return kind(arrays)
    polars = sys.modules["polars"]
    return kind(
        polars.Series(name, array.tolist(), polars.String)
        if array.dtype == object
        else polars.Series(name, array, nan_to_null=True)
        for name, array in arrays.items()
    )


def _unpack_column(kind: str, cells: bytearray, words: list[str]) -> NDArray[Any]:
    if kind == "numbers":
        return np.frombuffer(cells, "<f8")
    integers = np.frombuffer(cells, "<i8")
    if kind == "times":
        # polars has no unit as coarse as seconds.
        return integers.view("<M8[s]").astype("M8[us]")
    if kind == "text":
        texts: NDArray[Any] = np.array([*words, None], object).take(np.maximum(integers, -1))
        return texts
    missing = integers == MISSING
    return np.where(missing, np.nan, integers) if missing.any() else integers
