import json
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import polars as pl
import pytest

import lowcast

pytestmark = pytest.mark.filterwarnings("ignore::lowcast.LowcastWarning")


@pytest.fixture(scope="module")
def by_level(cohort: Path) -> pd.DataFrame:
    """A model of one's own: the lower the glucose, the likelier a low."""
    readings = lowcast.read(cohort, frame=pd.DataFrame)
    return readings.assign(low_30min=1 / (1 + np.exp((readings.glucose - 80) / 8)))


def test_the_scores_are_the_commands(
    by_level: pd.DataFrame, cohort: Path, command: Any, tmp_path: Path
) -> None:
    file, split = tmp_path / "own.csv", tmp_path / "split.csv"
    by_level.to_csv(file, index=False)
    split.write_text("person,part\np01,validation\np02,validation\np03,test\np04,test\n")
    line = [
        "score",
        file,
        cohort,
        "--against=shipped",
        "--by=night",
        "--part=test",
        "--split",
        split,
    ]
    keywords: dict[str, Any] = dict(against="shipped", by="night", part="test", split=split)

    of_files = lowcast.score(file, cohort, **keywords)
    of_frames = lowcast.score(by_level, pl.read_csv(cohort), **keywords)

    assert of_files.json == json.loads(command.run(*line, "--format=json"))
    assert str(of_files) == command.run(*line)
    for key in ("figures", "differences", "rows"):
        assert of_frames.json[key] == of_files.json[key]


def test_figures_and_differences_come_as_tables(by_level: pd.DataFrame, cohort: Path) -> None:
    scores = lowcast.score(by_level, cohort, against=by_level.assign(low_30min=0.5), cut=0.25)

    figures = scores.figures.set_index(["task", "metric"])
    assert figures.value["low_30min", "alarm_cut"] == 0.25
    auroc = next(own for own in scores.json["figures"] if own["metric"] == "auroc")
    row = figures.loc["low_30min", "auroc"]
    assert row[["value", "low", "high"]].tolist() == [*auroc["model"].values()]
    assert row[["baseline", "baseline_low", "baseline_high"]].tolist() == [
        *auroc["baseline"].values()
    ]
    gain = scores.differences.set_index(["task", "metric"]).loc["low_30min", "auroc"]
    assert (gain.model, gain.against) == (row.value, 0.5)
    assert [gain.difference, gain.low, gain.high] == pytest.approx(
        [row.value - 0.5, row.low - 0.5, row.high - 0.5]
    )


def test_missing_and_doubled_rows_are_warned_of(by_level: pd.DataFrame, cohort: Path) -> None:
    flawed = pd.concat([by_level[:-300], by_level[:7]])

    with pytest.warns(lowcast.LowcastWarning, match="missing from `predictions`"):
        scores = lowcast.score(flawed, cohort, frame=pl.DataFrame)

    assert scores.json["rows"]["doubled"] == 7
    assert scores.differences.is_empty() and "difference" in scores.differences.columns


def test_an_error_names_its_cause(by_level: pd.DataFrame, cohort: Path) -> None:
    with pytest.raises(lowcast.LowcastError, match="row 1: low_30min is -3, not a chance"):
        lowcast.score(by_level.assign(low_30min=-3), cohort)
    with pytest.raises(lowcast.LowcastError, match="`against`.*needs the columns id and time"):
        lowcast.score(by_level, cohort, against=by_level.drop(columns="id"))
    with pytest.raises(lowcast.LowcastError, match="part= needs split="):
        lowcast.score(by_level, cohort, part="test")
    with pytest.raises(lowcast.LowcastError, match="cut: a cut is a chance"):
        lowcast.score(by_level, cohort, cut={"low_30min": 30})
