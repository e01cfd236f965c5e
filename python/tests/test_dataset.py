import tomllib
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
import pytest

import lowcast

CONFIG = """
data = { folder = "cohort.csv", every_minutes = 15, shares = [0.5, 0.25, 0.25] }
target = { outcomes = ["within 30min"], curve = true }
inputs = { window = { points = 7, step_minutes = 5 }, features = ["glucose", "change 15min"] }
network.dense = {}
"""


def test_a_file_or_a_dict_gives_the_commands_arrays(cohort: Path, command: Any) -> None:
    config, written = cohort.with_name("config.toml"), cohort.with_name("data.npz")
    config.write_text(CONFIG)
    command.run("dataset", config, "--output", written)

    for arrays in (
        lowcast.dataset(config),
        lowcast.dataset(tomllib.loads(CONFIG), cohort),
        lowcast.dataset(config, pl.read_csv(cohort).rename({"gl": "y"}), glucose_column="y"),
    ):
        with np.load(written) as expected:
            np.testing.assert_equal(arrays, dict(expected))


def test_inputs_are_the_features_scaled_by_the_training_part(cohort: Path, tmp_path: Path) -> None:
    split = tmp_path / "split.csv"
    split.write_text("person,part\np01,test\np02,train\np03,validation\np04,train\n")

    data = lowcast.dataset(tomllib.loads(CONFIG), cohort, split=split)

    train = data["part"] == 0
    assert set(data["people"][data["person"][train]]) == {"p02", "p04"}
    learnt = data["features"][train]
    standard = (data["features"] - np.nanmean(learnt, axis=0)) / np.nanstd(learnt, axis=0)
    np.testing.assert_allclose(data["inputs"], np.nan_to_num(standard).clip(-6, 6), atol=1e-3)


def test_a_wrong_key_is_named(cohort: Path) -> None:
    with pytest.raises(lowcast.LowcastError, match="the config: unknown field `horizon`"):
        lowcast.dataset(tomllib.loads(CONFIG) | {"target": {"horizon": 30}}, cohort)
