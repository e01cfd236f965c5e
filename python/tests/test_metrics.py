from pathlib import Path
from typing import Any

import pandas as pd
import polars as pl
import pytest

import lowcast


def test_a_frame_gives_the_commands_row_for_each_person(cohort: Path, command: Any) -> None:
    metrics = lowcast.metrics(pd.read_csv(cohort))

    assert metrics.id.tolist() == ["p01", "p02", "p03", "p04"]
    printed = command.table("metrics", cohort)
    pd.testing.assert_frame_equal(metrics, printed, check_dtype=False, check_exact=True)


def test_some_metrics_can_be_had_for_each_day(cohort: Path, command: Any, tmp_path: Path) -> None:
    notes = tmp_path / "notes.csv"

    daily = lowcast.metrics(pl.read_csv(cohort), period="day", only=["mean", "cv"], notes=notes)

    printed = command.table("metrics", cohort, "--period=day", "--only=mean,cv")
    assert daily.to_dict(as_series=False) == printed.to_dict("list")
    assert daily.height == 12 and "p04" in notes.read_text()


def test_an_unknown_metric_or_period_is_named(cohort: Path) -> None:
    with pytest.raises(lowcast.LowcastError, match="no metric `average`"):
        lowcast.metrics(cohort, only="average")
    with pytest.raises(lowcast.LowcastError, match="period: a period is day, week"):
        lowcast.metrics(cohort, period="fortnight")
