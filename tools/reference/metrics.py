"""Checks `lowcast metrics` against iglu-python, which is only called as an outside reference.

    metrics.py fixture                   rewrites trainer/tests/fixtures/iglu.json
    metrics.py compare LOWCAST FILE...   prints the differences on real exports' first 14 days
    metrics.py time TABLE PEOPLE         times iglu-python on a Parquet table's first people

Needs iglu-python, NumPy, pandas and pyarrow.
"""

import io
import json
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import iglu_python as iglu
import numpy as np
import pandas as pd

from summary import EPISODES, made_up

FIXTURE = Path(__file__).parents[2] / "trainer/tests/fixtures/iglu.json"
NAMED_ALIKE = "gmi gri lbgi hbgi ea1c j_index m_value grade grade_hypo grade_hyper"
NAMED_ALIKE += " hypo_index hyper_index igc cogi adrr mage modd mag gvp"


def reference(data: pd.DataFrame) -> dict[str, float]:
    """iglu's figures of one person, under Lowcast's names."""

    def of(function: str, **settings: object) -> list[float]:
        table = getattr(iglu, function)(data.copy(), **settings)
        return [float(cell) for cell in table.drop(columns="id").iloc[0]]

    ranges = [[54, 69], [70, 180], [181, 250], [70, 140]]
    groups = {
        "low in_range high tight_range": of("in_range_percent", target_ranges=ranges),
        "very_low under_70": of("below_percent", targets_below=[54, 70]),
        "over_180 very_high": of("above_percent", targets_above=[180, 250]),
        "min q25 median q75 max": of("quantile_glu"),
        "sd_w sd_hhmm sd_wsh sd_dm sd_b sd_bdm": of("sd_measures"),
        "cv_mean cv_sd": of("cv_measures"),
        "grade_eugly": of("grade_eugly", lower=80),
        "sd_roc": of("sd_roc", dt0=round(data.time.diff().median().total_seconds() / 60)),
        "coverage": [coverage(data)],
    }
    groups |= {name: of(name) for name in NAMED_ALIKE.split()}
    groups |= {name: of(f"{name}_glu") for name in ["mean", "sd", "cv", "iqr", "mad"]}
    groups |= {f"conga_{hours}h": of("conga", n=hours) for hours in [1, 2, 4, 24]}
    figures: dict[str, float] = {}
    for names, values in groups.items():
        figures |= dict(zip(names.split(), values, strict=True))
    episodes = iglu.episode_calculation(data.copy()).set_index(["type", "level"])
    for name, key in EPISODES.items():
        row = episodes.loc[key]
        figures[f"{name}_episodes"] = float(row.total_episodes)
        if row.total_episodes and name != "extended_low":
            figures[f"{name}_episode_minutes"] = float(row.avg_ep_duration)
    return figures


def coverage(data: pd.DataFrame) -> float:
    return float(iglu.active_percent(data.copy()).active_percent.iloc[0])


def by_hours(data: pd.DataFrame) -> dict[str, float]:
    figures = {}
    for hours, rows in {"night": data.time.dt.hour < 6, "day": data.time.dt.hour >= 6}.items():
        glucose = data.gl[rows]
        for name in ["mean_glu", "sd_glu", "cv_glu", "lbgi", "hbgi"]:
            figures[f"{name.removesuffix('_glu')}_{hours}"] = float(getattr(iglu, name)(glucose))
        figures[f"in_range_{hours}"] = float(iglu.in_range_percent(glucose)["in_range_70_180"])
    return figures


def write_fixture() -> None:
    """A five-minute sensor that is off iglu's grid and has long gaps, and a fifteen-minute one."""
    cases = []
    for start, minutes, values, gaps in [
        ("2024-01-01T07:02:00", 5, made_up(1, 140, 0.45), [(300, 330), (700, 1400)]),
        ("2024-01-01T00:15:00", 15, made_up(2, 100, 0.4)[::3], []),
    ]:
        glucose = pd.Series(values, dtype=float)
        for first, end in gaps:
            glucose[first:end] = np.nan
        times = pd.date_range(start, periods=len(values), freq=f"{minutes}min")
        data = pd.DataFrame({"id": "x", "time": times, "gl": glucose}).dropna()
        data = data.reset_index(drop=True)
        mg_dl = [None if np.isnan(value) else int(value) for value in glucose]
        figures = reference(data) | by_hours(data)
        if times[0].minute % minutes:
            # iglu finds these on its grid's values, and Lowcast on the readings.
            figures = {k: v for k, v in figures.items() if "episode" not in k and k != "mage"}
        cases.append({"start": start, "minutes": minutes, "figures": figures, "mg_dl": mg_dl})
    lines = ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases)
    FIXTURE.write_text(f"[\n{lines}\n]\n")


def compare(lowcast: str, files: list[str]) -> None:
    """Both get the readings as they are, with their gaps and their uneven steps."""

    def run(*arguments: str) -> pd.DataFrame:
        text = subprocess.check_output([lowcast, *arguments], stderr=subprocess.DEVNULL)
        return pd.read_csv(io.BytesIO(text))

    people = []
    for number, file in enumerate(files):
        own = run("readings", file).rename(columns={"glucose": "gl"}).assign(id=number)
        own = own.astype({"time": "datetime64[ns]", "gl": float}).drop_duplicates("time")
        own = own[own.time < own.time.min() + pd.Timedelta(days=14)]
        people.append(own.sort_values("time", ignore_index=True))
    with tempfile.NamedTemporaryFile(suffix=".parquet") as table:
        pd.concat(people).to_parquet(table.name, index=False)
        ours = run("metrics", table.name).set_index("id").sort_index()
    theirs = pd.DataFrame([reference(own) | by_hours(own) for own in people])
    apart = (ours[theirs.columns] - theirs).abs()
    columns = {"iglu's median": theirs.median(), "median": apart.median(), "largest": apart.max()}
    print(f"{len(files)} people\n{pd.DataFrame(columns).to_string(float_format='{:.3g}'.format)}")


def time_first(table: str, count: int) -> None:
    """Prints the seconds a person, without the reading of the file, and each one's J-index."""
    ids = pd.read_parquet(table, columns=["id"]).id.unique()[:count].tolist()
    rows = pd.read_parquet(table, columns=["id", "time", "gl"], filters=[("id", "in", ids)])
    people = {name: own.reset_index(drop=True) for name, own in rows.groupby("id")}
    start = time.perf_counter()
    figures = {name: reference(own)["j_index"] for name, own in people.items()}
    print(json.dumps({"seconds": (time.perf_counter() - start) / count, "figures": figures}))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    match sys.argv[1:]:
        case ["fixture"]:
            write_fixture()
        case ["compare", lowcast, *files]:
            compare(lowcast, files)
        case ["time", table, count]:
            time_first(table, int(count))
        case _:
            sys.exit(__doc__)
