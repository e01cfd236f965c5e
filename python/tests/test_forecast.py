from pathlib import Path
from typing import Any

import pandas as pd
import polars as pl
import pytest

import lowcast


def as_printed(table: pd.DataFrame) -> pd.DataFrame:
    """The command prints chances with six decimals, and percentiles with two."""
    floats = {name: 2 if name[0] == "q" else 6 for name in table.select_dtypes("float")}
    rounded = {name: [round(cell, floats[name]) for cell in table[name]] for name in floats}
    return table.drop(columns="id").assign(**rounded)


def test_each_reading_has_the_commands_chances_and_curve(export: Path, command: Any) -> None:
    forecasts = lowcast.forecast(export, curve=True, frame=pd.DataFrame)

    printed = command.table("forecast", export, "--curve", "--format=csv")
    pd.testing.assert_frame_equal(as_printed(forecasts), printed, check_exact=True)
    assert forecasts.low_30min.count() > 100 and forecasts.q50_60min.count() > 100


def test_a_threshold_and_a_model_file_are_heeded(export: Path, command: Any) -> None:
    model = Path(__file__).parents[2] / "tests/fixtures/models-1/lstm.safetensors"
    shipped = lowcast.forecast(export, frame=pd.DataFrame)

    cases: list[tuple[dict[str, Any], list[object]]] = [
        ({"models": model}, ["--model", model]),
        ({"threshold": 4.4, "bedtime": "23:30"}, ["--threshold=4.4", "--bedtime=23:30"]),
    ]
    for keywords, flags in cases:
        own = lowcast.forecast(export, frame=pd.DataFrame, **keywords)
        printed = command.table("forecast", export, "--format=csv", *flags)
        pd.testing.assert_frame_equal(as_printed(own), printed, check_exact=True)
        assert not own.equals(shipped)


def test_each_person_of_a_long_table_is_forecast_alone(cohort: Path) -> None:
    table = pl.read_csv(cohort)

    everyone = lowcast.forecast(table)

    assert everyone.filter(id="p03").equals(lowcast.forecast(table.filter(id="p03")))
    assert everyone["low_30min"].null_count() > 0 and everyone["low_30min"].is_nan().sum() == 0


def test_too_short_a_record_is_a_warning(cohort: Path) -> None:
    with pytest.warns(lowcast.LowcastWarning, match="p01, at the last reading: low_"):
        forecasts = lowcast.forecast(pl.read_csv(cohort).head(3))

    assert forecasts["low_24h"].null_count() == 3


def test_a_setting_out_of_range_or_a_wrong_file_is_named(export: Path) -> None:
    with pytest.raises(lowcast.LowcastError, match="54.*80"):
        lowcast.forecast(export, threshold=120)
    with pytest.raises(lowcast.LowcastError, match="bedtime"):
        lowcast.forecast(export, bedtime="late")
    with pytest.raises(lowcast.LowcastError, match="a.csv.*model"):
        lowcast.forecast(export, models=export)
