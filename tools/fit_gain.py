"""Measures what "Fit to me" gains, on weeks that had no say in the fit or in keeping it.

    python tools/fit_gain.py LOWCAST COHORTS SPLIT.csv

`lowcast fit` gets the first two thirds of each validation person's readings. The last third is then
forecast with and without the fit. Needs NumPy.
"""

import csv
import io
import json
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

HORIZONS_S = {"low_30min": 32 * 60, "low_60min": 62 * 60, "low_24h": 24 * 3600}
TASKS = [*HORIZONS_S, "low_night"]
LOW, LONGEST_STEP_S, LEAST_COVERAGE = 70, 1200, 0.8
Array = NDArray[np.float64]


def run(*words: str | Path) -> str:
    return subprocess.run([sys.argv[1], *words], capture_output=True, text=True, check=True).stdout


def log_loss(chances: Array, lows: NDArray[np.bool_]) -> float:
    return float(-np.log(np.maximum(np.where(lows, chances, 1 - chances), 1e-6)).sum())


def losses(file: Path, since: str, models: list[str]) -> dict[str, float]:
    """Each task's summed log loss over the forecasts made after `since`."""
    rows = list(csv.DictReader(io.StringIO(run("forecast", file, "--format", "csv", *models))))
    seconds = np.array([row["time"] for row in rows], "datetime64[s]").astype(np.int64)
    seconds = np.maximum.accumulate(seconds)
    steps = np.diff(seconds, prepend=seconds[0])
    seen = np.cumsum(np.where(steps <= LONGEST_STEP_S, steps, 0))
    lows = np.cumsum([int(row["glucose"]) < LOW for row in rows])
    is_later = np.array([row["time"] > since for row in rows])
    result = {}
    for task, horizon in HORIZONS_S.items():
        chances = np.array([row[task] or "nan" for row in rows], float)
        end = np.searchsorted(seconds, seconds + horizon, "right") - 1
        told = is_later & ~np.isnan(chances) & (seen[end] - seen >= LEAST_COVERAGE * horizon)
        result[task] = log_loss(chances[told], (lows[end] > lows)[told])
    nights = json.loads(run("review", file, "--format", "json", *models))["nights"]
    nights = [
        n for n in nights if n["made_at"]["wall"] > since and n["probability"] and n["happened"]
    ]
    result["low_night"] = log_loss(
        np.array([night["probability"] for night in nights]),
        np.array([night["happened"]["event"] for night in nights], bool),
    )
    return result


def measure(files: list[Path], folder: Path) -> dict[str, tuple[bool, float, float]]:
    """For each task: whether a fit was kept, and the later loss without and with it."""
    whole, earlier = folder / "whole.csv", folder / "earlier.csv"
    lines = run("readings", *files).splitlines()
    known = lines[: len(lines) * 2 // 3]
    whole.write_text("\n".join(lines) + "\n")
    earlier.write_text("\n".join(known) + "\n")
    fits = json.loads(run("fit", earlier, "--format", "json", "--output", folder))
    models = [f"--model={path}" for path in folder.glob("*.safetensors")]
    since = known[-1].split(",")[0]
    general, fitted = losses(whole, since, []), losses(whole, since, models)
    kept = {fit["task"]: fit["verdict"] == "kept" for fit in fits}
    return {task: (kept[task], general[task], fitted[task]) for task in TASKS}


def gain(people: Array) -> str:
    """The share of all loss that is saved, with a 95% interval from resampling people."""
    if len(people) == 0:
        return ""
    drawn = people[np.random.default_rng(1).integers(len(people), size=(2000, len(people)))].sum(1)
    low, high = np.percentile(100 * (1 - drawn[:, 2] / drawn[:, 1]), [2.5, 97.5])
    interval = f" ({low:+.1f} to {high:+.1f})" if len(people) > 1 else ""
    return f"{100 * (1 - people[:, 2].sum() / people[:, 1].sum()):+.1f}%{interval}"


def main() -> None:
    files, results = defaultdict(list), []
    with open(sys.argv[3], newline="") as split:
        for row in csv.DictReader(split):
            if row["part"] == "validation":
                files[row["person"]].append(Path(sys.argv[2]) / row["file"])
    for own in files.values():
        with tempfile.TemporaryDirectory() as folder:
            results.append(measure(own, Path(folder)))
    print("| Task | Fit kept for | Log loss saved, for them | For everyone |\n|---|---|---|---|")
    for task in TASKS:
        people = np.array([result[task] for result in results], float)
        kept = people[people[:, 0] > 0]
        print(f"| `{task}` | {len(kept)} of {len(people)} | {gain(kept)} | {gain(people)} |")


if __name__ == "__main__":
    main()
