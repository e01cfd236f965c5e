"""Works out comparisons, lows, weekends and months again from `lowcast readings` alone.

    comparing.py LOWCAST FILE...   prints each file's largest difference, and fails on any

It follows docs/comparing.md and docs/summary.md, and needs NumPy, pandas and SciPy. The readings'
times are on the wall clock, so give it files without a change of the clocks.
"""

import io
import json
import subprocess
import sys
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

DAYS = 14
DAY_S = 86_400
PARTS = {"figures": (0, 24), "night": (0, 6), "day": (6, 24)}


def run(*arguments: str) -> str:
    return subprocess.check_output([sys.argv[1], *arguments], text=True, stderr=subprocess.DEVNULL)


def readings_of(file: str) -> pd.DataFrame:
    table = pd.read_csv(io.StringIO(run("readings", file)), parse_dates=["time"])
    second = table.time.dt.as_unit("s").astype("int64")
    step = second.diff().shift(-1)
    usual = step.where(step.between(45, 1200)).shift().rolling(8, min_periods=1)
    before_gap = usual.quantile(0.5, interpolation="higher").clip(upper=900).fillna(300)
    return table.assign(
        second=second,
        step=step,
        span=step.where(step <= 1200, before_gap),
        day=second // DAY_S,
        hour=second % DAY_S // 3600,
        mean=table.glucose,
        in_range=100.0 * table.glucose.between(70, 180),
        under_70=100.0 * (table.glucose < 70),
    )


def across(days: pd.DataFrame, divide: int) -> tuple[float, float, float, int]:
    """The difference, its plain variance, its degrees of freedom and the shorter side's days."""
    sides = [days.loc[first : first + DAYS - 1] for first in (divide - DAYS, divide)]
    fewest = min(int((side.weight >= 0.5).sum()) for side in sides)
    if fewest < 5:
        return 0, 0, 0, fewest
    means = [np.average(side.value, weights=side.weight) for side in sides]
    sizes = np.array([side.weight.sum() ** 2 / (side.weight**2).sum() for side in sides])
    variances = np.maximum([np.cov(side.value, aweights=side.weight) for side in sides], 0.25**2)
    pooled = np.average(variances, weights=sizes - 1) * (1 / sizes).sum()
    return means[1] - means[0], max((variances / sizes).sum(), pooled), sizes.sum() - 2, fewest


def interval(table: pd.DataFrame, figure: str, hours: tuple[int, int], at: int) -> list[float]:
    part = table[table.hour.between(*hours, inclusive="left") & (table.span > 0)]
    seconds = part.groupby("day").span.sum()
    value = (part[figure] * part.span).groupby(part.day).sum() / seconds
    days = pd.DataFrame({"value": value, "weight": seconds / (3600 * (hours[1] - hours[0]))})
    difference, variance, freedom, fewest = across(days, at)
    if fewest < 5:
        return []
    divides = range(table.day.min() + DAYS, table.day.max() - DAYS + 2)
    pairs = [across(days, it) for it in divides if DAYS <= abs(it - at) <= 180]
    others = np.array([pair[:2] for pair in pairs if pair[3] >= DAYS // 2])
    k, drift = len(others) / DAYS, 1.4
    share = k / (2 * k + 2)
    if k > 0:
        variance = (1 - share) * variance + share * others[:, 1].mean()
        drift = max(1, (14 + k * (others[:, 0] ** 2).sum() / others[:, 1].sum()) / (10 + k))
    reach = stats.t.ppf(0.975, int(freedom / (1 - share) + 1e-6)) * np.sqrt(drift * variance)
    return [difference - reach, difference + reach]


def lows_of(table: pd.DataFrame) -> list[pd.DataFrame]:
    """The readings of each low."""
    is_low = table.glucose < 70
    runs = ((is_low != is_low.shift()) | (table.step.shift() > 1200)).cumsum()
    found: list[list[int]] = []
    is_open = False
    for _, rows in table.groupby(runs):
        seconds = rows.span.sum()
        lasts = seconds + min(seconds // (2 * len(rows)), 60) >= 900
        if not is_low[rows.index[0]]:
            is_open = is_open and not lasts
        elif is_open:
            found[-1][1] = rows.index[-1]
        elif lasts:
            found.append([rows.index[0], rows.index[-1]])
            is_open = True
        is_open = is_open and not rows.step.iloc[-1] > 2700
    return [table.loc[first:last] for first, last in found]


def check(file: str) -> None:
    def printed(*arguments: str) -> dict[str, Any]:
        return dict(json.loads(run(arguments[0], file, *arguments[1:], "--format", "json")))

    table = readings_of(file)
    at = int(table.day.median())
    compared = printed("compare", "--at", str(np.datetime64(at, "D")))
    largest = 0.0
    for part, hours in PARTS.items():
        for figure in ("mean", "in_range", "under_70"):
            expected = interval(table, figure, hours, at)
            for own, other in zip(compared[part][figure]["interval"] or [], expected, strict=True):
                largest = max(largest, abs(own - other))
    assert largest < 1e-6, largest

    lows = lows_of(table)
    log = [low["episode"] for low in printed("lows", "--sort", "latest")["lows"]][::-1]
    assert [(it["start"]["wall"], it["extreme_mg_dl"]) for it in log] == [
        (low.time.iloc[0].isoformat(), low.glucose.min()) for low in lows
    ]

    in_lows = table.index.isin([index for low in lows for index in low.index])
    quarters = table.assign(is_low=in_lows & (table.glucose < 70)).groupby(["day", table.hour // 6])
    had_low = quarters.is_low.any()[quarters.span.sum() >= 0.7 * 6 * 3600]
    for quarter, counts in enumerate(printed("patterns")["weekends"]["lows"]):
        days = had_low.xs(quarter, level=1)
        is_weekend = (days.index + 3) % 7 >= 5
        for key, group in (("own", days[is_weekend]), ("others", days[~is_weekend])):
            assert counts[key] == {"seen": group.sum(), "of": len(group)}, (quarter, key)

    months = printed("report")["months"]
    for month in months:
        rows = table[table.time.dt.strftime("%Y-%m-01") == month["month"]]
        assert abs(month["mean"] - np.average(rows.glucose, weights=rows.span)) < 1e-9
    print(f"{file}: intervals within {largest:.1e}; {len(lows)} lows; {len(months)} months")


if __name__ == "__main__":
    for path in sys.argv[2:]:
        check(path)
