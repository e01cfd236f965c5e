"""Glucose data, metrics, forecasts, leak-free datasets and fair scores, for research.

Each function gives what the `lowcast` command of its name gives. The guide is docs/python.md.
Lowcast is not a medical device.
"""

from __future__ import annotations

import json
import logging
import os
import tempfile
import warnings
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Generic

import numpy as np

from . import _lowcast
from ._lowcast import LowcastError
from ._settings import as_json, cuts, layout_json, listed
from ._tables import kind_to_give, pack, unpack
from ._types import Arrays, Data, File, Kind, Layout

if TYPE_CHECKING:
    from typing_extensions import Unpack

# `__init__.pyi` has the signatures that tell which kind of table comes back.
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
__version__ = _lowcast.VERSION


class LowcastWarning(UserWarning):
    """Some data was left out or repaired, or a figure needs care."""


def _tell(is_warning: bool, note: str) -> None:
    if is_warning:
        # Past this frame and the public function's.
        warnings.warn(note.removeprefix("warning: "), LowcastWarning, stacklevel=3)
    else:
        logging.getLogger(__name__).info("%s", note)


def read(data: Data, *, frame: type | None = None, **layout: Unpack[Layout]) -> Any:
    """Every sensor reading as `id`, `time` (the wall clock) and `glucose` (mg/dL), in true order.

    `data` is a long table (a file, a frame or a dict of columns), a folder of people, or one
    person's export or list of exports. The result is of the class `frame`: by default a frame
    for a frame, and otherwise a dict of NumPy arrays.

    `layout` says what the data leaves open: `tz`, `unit`, `date_order`, and the names
    `id_column`, `time_column`, `glucose_column`, `cohort_column`, `bolus_column`,
    `basal_column` and `carbs_column`.
    """
    kind = kind_to_give(frame, data)
    return unpack(_lowcast.read(_tell, pack(data), layout_json(layout)), kind)


def metrics(
    data: Data,
    *,
    period: str | None = None,
    only: str | Sequence[str] = (),
    notes: File | None = None,
    frame: type | None = None,
    **layout: Unpack[Layout],
) -> Any:
    """The consensus figures, episodes and measures of variability, with a row a person.

    A `period` ("day", "week", "month", or as "14d") gives a row for each person and period.
    `only` names the metrics to give. `notes` is a .csv or .parquet file to write, with what was
    read and left out for whom. `data`, `frame` and `layout` are as in `read`.
    """
    kind, options = kind_to_give(frame, data), as_json({"period": period, "only": listed(only)})
    return unpack(_lowcast.metrics(_tell, pack(data), layout_json(layout), options, notes), kind)


def forecast(
    data: Data,
    *,
    curve: bool = False,
    models: File | Sequence[File] = (),
    threshold: float | None = None,
    bedtime: str | None = None,
    frame: type | None = None,
    **layout: Unpack[Layout],
) -> Any:
    """The rows of `read`, with each task's chance at that reading, missing where none is made.

    `curve` adds percentiles of the glucose to come, as `q10_30min`. `models` are model files,
    which take over their tasks from the shipped models. `threshold` is what counts as low, 54 to
    80 mg/dL, and `bedtime` is as "22:00". `data`, `frame` and `layout` are as in `read`.
    """
    kind = kind_to_give(frame, data)
    options = as_json({"models": listed(models), "threshold": threshold, "bedtime": bedtime})
    return unpack(_lowcast.forecast(_tell, pack(data), layout_json(layout), options, curve), kind)


def dataset(
    config: File | Mapping[str, Any],
    data: Data | None = None,
    *,
    split: File | None = None,
    **layout: Unpack[Layout],
) -> Arrays:
    """A config's samples, labelled and divided into parts, as NumPy arrays with a row a sample.

    `config` is a TOML file, or a dict of the same keys. `data`, `split` and `layout` override
    its `data.folder`, `data.split` and `data.layout`. Train on `inputs`, where `part` is 0 and
    `label` is not -1.
    """
    own = (None, as_json(config)) if isinstance(config, Mapping) else (os.fspath(config), "")
    given = None if data is None else pack(data)
    with tempfile.TemporaryDirectory(prefix="lowcast-", ignore_cleanup_errors=True) as folder:
        path = os.path.join(folder, "dataset.npz")
        _lowcast.dataset(_tell, own, given, split, layout_json(layout), path)
        with np.load(path) as archive:
            return dict(archive)


class Scores(Generic[Kind]):
    """What `score` found, which alone makes one. `print` shows the command's text."""

    _figures: Kind
    _differences: Kind
    _json: dict[str, Any]
    _text: str

    @property
    def figures(self) -> Kind:
        """A row a task, part and metric: `value` from `low` to `high`, and a baseline's."""
        return self._figures

    @property
    def differences(self) -> Kind:
        """`model` less `against` is `difference`, from `low` to `high`. Empty if there is none."""
        return self._differences

    @property
    def json(self) -> dict[str, Any]:
        """All of it, as `lowcast score --format json` gives it, with `rows` and `notes`."""
        return self._json

    def __repr__(self) -> str:
        return self._text


def score(
    predictions: Data,
    data: Data,
    *,
    against: Data | None = None,
    split: File | None = None,
    part: str | None = None,
    cut: float | Mapping[str, float] | None = None,
    by: str | Sequence[str] = (),
    answered_only: bool = False,
    frame: type | None = None,
    **layout: Unpack[Layout],
) -> Scores[Any]:
    """Any model's figures on `data`, with 95% intervals from resampling people.

    `predictions` is a table of `id`, `time` and any columns of `forecast`; or a model file, or
    "shipped". `against` is another of those, or "baseline", and gives paired differences.

    `split` is a CSV file of `person,part`. Its `part` is scored, by default "validation". The
    alarm's `cut`, for all tasks or by task, is by default chosen on the validation people. `by`
    names subgroups: "cohort", "interval", "night", "range", or an attribute of the people. A
    missing chance counts as 0, unless `answered_only` leaves those moments out.

    The result's tables are of the class `frame`: by default that of `predictions`, as in `read`.
    """
    kind = kind_to_give(frame, predictions)
    chosen = {"split": split, "part": part, "by": listed(by), "answered_only": answered_only}
    options, other = (
        as_json(chosen | {"cut": cuts(cut)}),
        None if against is None else pack(against),
    )
    figures, differences, whole, text = _lowcast.score(
        _tell, pack(predictions), other, pack(data), layout_json(layout), options
    )
    scores: Scores[Any] = Scores()
    scores._figures, scores._differences = unpack(figures, kind), unpack(differences, kind)
    scores._json, scores._text = json.loads(whole), text
    return scores
