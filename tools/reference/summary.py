"""Checks the summary against iglu-python, which is only called as an outside reference.

    summary.py fixture                   rewrites tests/summary/reference.json
    summary.py compare LOWCAST FILE...   prints the largest differences on real exports

Needs iglu-python, NumPy and pandas.
"""

import argparse
import io
import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import iglu_python as iglu
import numpy as np
import pandas as pd
from numpy.typing import NDArray

FIXTURE = Path(__file__).parents[2] / "tests/summary/reference.json"
READINGS_A_DAY = 288
EPISODES = {
    "low": ("hypo", "lv1"),
    "very_low": ("hypo", "lv2"),
    "extended_low": ("hypo", "extended"),
    "high": ("hyper", "lv1"),
    "very_high": ("hyper", "lv2"),
}

Values = NDArray[np.int64]


def on_grid(values: Values) -> pd.DataFrame:
    """Five minutes apart from 00:05, where iglu's own grid starts, so that it fills in nothing."""
    time = pd.date_range("2024-01-01 00:05", periods=len(values), freq="5min")
    return pd.DataFrame({"id": "x", "time": time, "gl": values.astype(float)})


def reference(values: Values) -> dict[str, float]:
    """iglu's figures, each under its JSON pointer in Lowcast's."""
    data = on_grid(values)

    def cell(table: pd.DataFrame) -> float:
        return float(table.drop(columns="id").iloc[0, 0])

    def within(low: int, high: int) -> float:
        return cell(iglu.in_range_percent(data, [[low, high]]))

    figures = {
        "/mean": cell(iglu.mean_glu(data)),
        "/sd": cell(iglu.sd_glu(data)),
        "/cv": cell(iglu.cv_glu(data)),
        "/gmi": cell(iglu.gmi(data)),
        "/gri": cell(iglu.gri(data)),
        "/lbgi": cell(iglu.lbgi(data)),
        "/hbgi": cell(iglu.hbgi(data)),
        "/mage": cell(iglu.mage(data)),
        "/coverage": cell(iglu.active_percent(data)),
        "/tight_range": within(70, 140),
        "/ranges/very_low": cell(iglu.below_percent(data, [54])),
        "/ranges/low": within(54, 69),
        "/ranges/in_range": within(70, 180),
        "/ranges/high": within(181, 250),
        "/ranges/very_high": cell(iglu.above_percent(data, [250])),
    }
    episodes = iglu.episode_calculation(data).set_index(["type", "level"])
    for name, key in EPISODES.items():
        row = episodes.loc[key]
        figures[f"/episodes/{name}/total"] = float(row.total_episodes)
        if row.total_episodes and name != "extended_low":
            figures[f"/episodes/{name}/mean_minutes"] = float(row.avg_ep_duration)
    return figures


def profile(values: Values) -> list[list[int]]:
    """NumPy's weighted percentiles at each whole hour, with the documented triangular weights."""
    slot = np.round((np.arange(len(values)) + 1) / 3)
    rows = []
    for hour in range(24):
        away = np.abs((slot - 4 * hour + 48) % 96 - 48)
        weights = np.maximum(4 - away, 0)
        row = np.percentile(values, [5, 25, 50, 75, 95], weights=weights, method="inverted_cdf")
        rows.append([int(value) for value in row])
    return rows


def made_up(seed: int, level: float, spread: float) -> Values:
    """A week of smoothed noise round a daily wave."""
    random = np.random.default_rng(seed)
    count = 7 * READINGS_A_DAY
    wander = np.convolve(random.normal(size=count + 47), np.hanning(48), "valid")
    wave = np.sin(2 * np.pi * np.arange(count) / READINGS_A_DAY)
    glucose = level * np.exp(spread * (wander / wander.std() + 0.5 * wave))
    return np.array(np.clip(glucose + random.normal(0, 3, count), 39, 401).round(), np.int64)


def write_fixture() -> None:
    weeks = [made_up(1, 140, 0.35), made_up(2, 88, 0.35), made_up(3, 195, 0.45)]
    cases = [{"figures": reference(w), "profile": profile(w), "mg_dl": w.tolist()} for w in weeks]
    lines = ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases)
    FIXTURE.write_text(f"[\n{lines}\n]\n")


def compare(lowcast: str, files: list[str]) -> None:
    """Each file's first 4,032 values are laid on the grid, which closes their gaps."""

    def run(*arguments: str) -> str:
        return subprocess.check_output([lowcast, *arguments], text=True, stderr=subprocess.DEVNULL)

    differences = []
    for file in files:
        readings = pd.read_csv(io.StringIO(run("readings", file)))
        values = readings.glucose.to_numpy()[: 14 * READINGS_A_DAY]
        with tempfile.NamedTemporaryFile(suffix=".csv") as table:
            regular = on_grid(values)[["time", "gl"]]
            regular.to_csv(table.name, index=False, header=["time", "glucose"])
            report = json.loads(run("report", table.name, "--format", "json"))
        row = {}
        for pointer, expected in reference(values).items():
            ours: Any = report
            for key in pointer.split("/")[1:]:
                ours = ours[key]
            row[pointer] = abs((ours or 0) - expected)
        differences.append(row)
    apart = pd.DataFrame(differences)
    print(f"{len(files)} files")
    print(pd.DataFrame({"largest": apart.max(), "files over 0.001": (apart > 0.001).sum()}))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("fixture")
    real = commands.add_parser("compare")
    real.add_argument("lowcast")
    real.add_argument("files", nargs="+")
    arguments = parser.parse_args()
    if arguments.command == "fixture":
        write_fixture()
    else:
        compare(arguments.lowcast, arguments.files)


if __name__ == "__main__":
    main()
