"""Times `lowcast metrics` and its peers on one Parquet table, by the clock, and prints JSON."""

import csv
import io
import json
import os
import sys
from pathlib import Path
from statistics import fmean, median

from process import run

HERE = Path(__file__).parent
BASIC = "mean,cv,very_low,low,in_range,high,very_high"
TURNS = 5
IGLU_PEOPLE = 5


def ours(table: str, *flags: str) -> tuple[list[dict[str, str]], float, int]:
    text, seconds, peak = run(os.environ["LOWCAST_COMMAND"], "metrics", table, *flags)
    return list(csv.DictReader(io.StringIO(text))), seconds, peak


def timed(seconds: float, figure: float, peak: int = 0) -> dict[str, float]:
    return {"ms": 1000 * seconds, "figure": figure, "bytes": peak}


def beside_iglu(table: str) -> list[dict[str, float]]:
    runs = [ours(table) for _ in range(3)]
    rows, script = runs[0][0], HERE.parent / "tools/reference/metrics.py"
    peer = json.loads(run(sys.executable, script, "time", table, str(IGLU_PEOPLE))[0])
    figure = fmean(float(row["j_index"]) for row in rows if row["id"] in peer["figures"])
    return [
        timed(median(seconds for _, seconds, _ in runs), figure),
        timed(peer["seconds"] * len(rows), fmean(peer["figures"].values())),
    ]


def beside_polars(table: str) -> list[dict[str, float]]:
    """polars gets its quicker engine's time, without Python's start, and its smaller one's peak."""
    turns: dict[str, list[dict[str, float]]] = {"ours": [], "in-memory": [], "streaming": []}
    for _ in range(TURNS):
        rows, seconds, peak = ours(table, "--only", BASIC)
        turns["ours"].append(timed(seconds, fmean(float(row["mean"]) for row in rows), peak))
        for engine in ["in-memory", "streaming"]:
            text, _, peak = run(sys.executable, HERE / "group_by.py", table, engine)
            turns[engine].append(timed(**json.loads(text), peak=peak))
    own, *engines = (
        {key: median(turn[key] for turn in each) for key in each[0]} for each in turns.values()
    )
    return [own, {key: min(engine[key] for engine in engines) for key in own}]


if __name__ == "__main__":
    peer, table = sys.argv[1:]
    print(json.dumps({"iglu": beside_iglu, "polars": beside_polars}[peer](table)))
