"""What examples/own_models.py wrote, against scikit-learn and the reference scorer."""

import importlib
import json
import os
import subprocess
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
from sklearn.metrics import average_precision_score, roc_auc_score

import lowcast

TASK = "low_30min"
MODELS = ["lightgbm", "pytorch"]


def folder_named_by(variable: str) -> Path:
    if variable not in os.environ:
        assert not os.environ.get("CI"), f"CI must set {variable}"
        pytest.skip(f"{variable} is not set")
    return Path(os.environ[variable])


@pytest.fixture(scope="module")
def example() -> Path:
    return folder_named_by("LOWCAST_EXAMPLE")


@pytest.fixture(scope="module")
def readings(example: Path) -> pd.DataFrame:
    """Of the test people."""
    people = pd.read_csv(example / "split.csv").query("part == 'test'").person
    table = pd.read_csv(example / "cohort.csv", parse_dates=["time"])
    return table[table.id.isin(people)]


@pytest.fixture(scope="module")
def predictions(example: Path) -> dict[str, pd.DataFrame]:
    # Not `lowcast.forecast`, which raises a few chances to agree with the curve.
    evaluate = [os.environ["LOWCAST_COMMAND"], "evaluate", "shipped", "cohort.csv"]
    flags = ["--split", "split.csv", "--part", "test", "--predictions", "shipped.csv"]
    subprocess.run(evaluate + flags, cwd=example, check=True, capture_output=True)
    return {
        name: pd.read_csv(example / f"{name}.csv", parse_dates=["time"])[["id", "time", TASK]]
        for name in [*MODELS, "shipped"]
    }


def by_metric(rows: list[dict[str, Any]]) -> dict[str, Any]:
    return {row["metric"]: row for row in rows if row["task"] == TASK}


def labelled(person: pd.DataFrame) -> pd.DataFrame:
    """The scored moments: not low yet, with 80% of the last two hours and the next 30 minutes."""
    glucose = person.set_index("time").gl.asfreq("5min")
    ahead = pd.concat([glucose.shift(-step) for step in range(1, 7)], axis=1)
    is_covered = (glucose.rolling(24, min_periods=0).count() >= 20) & ahead.notna().all(axis=1)
    return (ahead < 70).any(axis=1)[is_covered & (glucose >= 70)].rename("label").reset_index(0)


@pytest.mark.parametrize("name", MODELS)
def test_figures_and_differences_agree_with_scikit_learn(
    name: str, example: Path, readings: pd.DataFrame, predictions: dict[str, pd.DataFrame]
) -> None:
    scores = json.loads((example / f"{name}.json").read_text())
    moments = readings.groupby("id").apply(labelled).reset_index("id")
    own, shipped = (moments.merge(predictions[it], "left").fillna(0) for it in (name, "shipped"))

    assert own.label.sum() > 100
    for metric, reference in {"auroc": roc_auc_score, "auprc": average_precision_score}.items():
        ours, theirs = (reference(rows.label, rows[TASK]) for rows in (own, shipped))
        figure, paired = (by_metric(scores[key])[metric] for key in ("figures", "differences"))
        assert figure["model"]["value"] == pytest.approx(ours, abs=1e-6)
        assert paired["difference"]["value"] == pytest.approx(ours - theirs, abs=1e-6)
        by_chance = reference(own.label, np.zeros(len(own)))
        assert ours > by_chance + 0.25


@pytest.mark.parametrize("name", MODELS)
def test_figures_agree_with_the_reference_scorer(
    name: str,
    example: Path,
    readings: pd.DataFrame,
    predictions: dict[str, pd.DataFrame],
    monkeypatch: pytest.MonkeyPatch,
) -> None:
    monkeypatch.syspath_prepend(folder_named_by("LOWCAST_SHARED") / "tools")
    monkeypatch.setattr("sys.dont_write_bytecode", True)
    reference = importlib.import_module("score")
    scores = json.loads((example / f"{name}.json").read_text())

    for source, figures in [(name, scores["figures"]), ("shipped", scores["against"]["figures"])]:
        table = predictions[source]
        people = readings.set_index("time").groupby("id").gl
        expected = reference.score((own, table[table.id == id]) for id, own in people)[TASK]
        ours = {metric: row["model"]["value"] for metric, row in by_metric(figures).items()}
        # It rounds to three decimals.
        for metric in ("auroc", "auprc", "calibration_error"):
            assert ours[metric] == pytest.approx(expected[metric], abs=5.01e-4), metric


def test_the_adopted_model_gives_pytorchs_logits_calibrated(
    example: Path, readings: pd.DataFrame, predictions: dict[str, pd.DataFrame]
) -> None:
    adopted = lowcast.forecast(readings, models=example / "network.safetensors")

    both = adopted.merge(predictions["pytorch"], on=["id", "time"], suffixes=("", "_pytorch"))
    both = both[both[f"{TASK}_pytorch"].between(1e-4, 0.99)]
    ours, theirs = (np.log(p / (1 - p)) for p in (both[TASK], both[f"{TASK}_pytorch"]))
    assert len(both) > 1000
    np.testing.assert_allclose(ours, np.polyval(np.polyfit(theirs, ours, 1), theirs), atol=1e-3)
    assert "Trained outside Lowcast" in (example / "card.md").read_text()
