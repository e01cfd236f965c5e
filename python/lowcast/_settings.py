"""Keyword arguments as the JSON that the native module reads."""

import json
import os
from collections.abc import Mapping

import numpy as np

from ._types import Layout


def as_json(settings: Mapping[str, object]) -> str:
    return json.dumps(dict(settings), default=_plain, allow_nan=False)


def _plain(value: object) -> object:
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    kind = type(value).__name__
    advice = "; save a split as CSV, and give its path" if kind == "DataFrame" else f": {value!r}"
    raise TypeError(f"a setting cannot be a {kind}{advice}")


def listed(one_or_more: object) -> object:
    return [one_or_more] if isinstance(one_or_more, str | os.PathLike) else one_or_more


def layout_json(layout: Mapping[str, object]) -> str:
    for key in layout.keys() - Layout.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {key!r}")
    return as_json({key.removesuffix("_column"): value for key, value in layout.items()})


def cuts(cut: float | Mapping[str, float] | None) -> list[str]:
    """As the command's `--cut` takes them."""
    if isinstance(cut, Mapping):
        return [f"{task}={float(chance)}" for task, chance in cut.items()]
    return [] if cut is None else [str(float(cut))]
