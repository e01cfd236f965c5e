"""The Python peers of `./dev bench`. Prints a run's processor time and a figure of its result."""

import json
import sys
import time
from collections.abc import Callable
from functools import partial
from itertools import product
from pathlib import Path

import iglu_python as iglu
import numpy as np
import pandas as pd
import pywt

RUNS = 2


def measure(work: Callable[[], float]) -> dict[str, float]:
    figure = work()
    times = []
    for _ in range(RUNS):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return {"ms": 1000 * min(times), "figure": figure}


def summary(path: Path) -> float:
    """The figures that both tools give. Lowcast's also has a daily profile and a calendar."""
    data = pd.read_csv(path, header=0, names=["time", "gl"], parse_dates=["time"]).assign(id="one")
    iglu.below_percent(data, [54, 70])
    iglu.in_range_percent(data, [[70, 180], [70, 140]])
    iglu.above_percent(data, [180, 250])
    for metric in (iglu.sd_glu, iglu.cv_glu, iglu.gmi, iglu.gri, iglu.lbgi, iglu.hbgi):
        metric(data)
    iglu.active_percent(data)
    iglu.mage(data)
    iglu.episode_calculation(data)
    return float(iglu.mean_glu(data).iloc[0, 1])


def wavelet(path: Path) -> dict[str, float]:
    """The fastest of PyWavelets' two methods, in our batches or in one call."""
    given = json.loads(path.read_text())
    windows = np.array(given["values"], dtype=np.float32).reshape(-1, given["points"])

    def transform(method: str, batch: int) -> float:
        for start in range(0, len(windows), batch):
            rows = pywt.cwt(windows[start : start + batch], given["scales"], "mexh", method=method)
        return float(rows[0][-1, -1, -1])

    ways = product(["conv", "fft"], [given["batch_rows"], len(windows)])
    return min((measure(partial(transform, *way)) for way in ways), key=lambda own: own["ms"])


if __name__ == "__main__":
    name, file = sys.argv[1], Path(sys.argv[2])
    print(json.dumps(wavelet(file) if name == "wavelet" else measure(lambda: summary(file))))
