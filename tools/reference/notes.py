"""Works out the days after each tag and each meal's rise again, from `lowcast readings` alone.

    notes.py LOWCAST FILE...   prints what agreed for each file, and fails on any difference

It adds a seeded table of notes and meals to each file, and follows docs/comparing.md. The file's
own are left out. As with comparing.py, give it files without a change of the clocks.
"""

import io
import json
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from comparing import DAY_S, lows_of, readings_of, run
from scipy import stats

TAGS = ["football", "pizza", "wine"]
TIMES = {"day": (0, 6, 24), "night": (1, 0, 6), "next_day": (1, 6, 24)}


def interval(days: pd.DataFrame, is_own: pd.Series, tried: int) -> list[float]:
    sides = [days[~is_own], days[is_own]]
    if min((side.weight >= 0.5).sum() for side in sides) < 5:
        return []
    others, own = (np.average(side.value, weights=side.weight) for side in sides)
    sizes = np.array([side.weight.sum() ** 2 / (side.weight**2).sum() for side in sides])
    variances = np.maximum([np.cov(side.value, aweights=side.weight) for side in sides], 0.25**2)
    pooled = np.average(variances, weights=sizes - 1) * (1 / sizes).sum()
    critical = stats.t.ppf(1 - 0.025 / tried, int(sizes.sum() - 2 + 1e-6))
    reach = critical * np.sqrt(1.4 * max((variances / sizes).sum(), pooled))
    return [own - others - reach, own - others + reach]


def same(printed: list[float] | None, expected: list[float]) -> bool:
    return all(abs(a - b) < 1e-6 for a, b in zip(printed or [], expected, strict=True))


def check_tags(table: pd.DataFrame, diary: pd.DataFrame, files: list[str]) -> int:
    in_lows = table.index.isin([index for low in lows_of(table) for index in low.index])
    table = table.assign(is_low=in_lows & (table.glucose < 70), area=table.glucose * table.span)
    tags = json.loads(run("notes", *files, "--format", "json"))["tags"]
    assert sorted(tag["name"] for tag in tags) == TAGS
    intervals = 0
    for tag in tags:
        dates = diary.second[diary.note == tag["name"]] // DAY_S
        for key, (later, first, last) in TIMES.items():
            hours = table[table.hour.between(first, last, inclusive="left")].groupby("day")
            weight = hours.span.sum() / (3600 * (last - first))
            means = pd.DataFrame({"value": hours.area.sum() / hours.span.sum(), "weight": weight})
            lows = pd.DataFrame({"value": 100.0 * hours.is_low.any(), "weight": 1})[weight >= 0.7]
            is_own = lows.index.isin(dates + later)
            for side, days in (("own", lows[is_own]), ("others", lows[~is_own])):
                assert tag[key]["lows"][side] == {"seen": days.value.sum() / 100, "of": len(days)}
            for figure, days in ((tag[key]["lows"]["difference"], lows), (tag[key]["mean"], means)):
                expected = interval(days, days.index.isin(dates + later), 6 * len(TAGS))
                assert same(figure["interval"], expected), (tag["name"], key)
                intervals += bool(expected)
    return intervals


def check_meals(table: pd.DataFrame, diary: pd.DataFrame, files: list[str]) -> int:
    rows = []
    for second, note in zip(diary.second, diary.note, strict=True):
        before = table[table.second.between(second - 1200, second)].glucose
        after = table[table.second.between(second, second + 10_800, inclusive="left")]
        seen = np.minimum(np.diff([*after.second, second + 10_800]), 1200).sum()
        if len(before) > 0 and before.iloc[-1] >= 70 and seen / 10_800 >= 0.7:
            rows.append((second, note, max(after.glucose.max() - before.iloc[-1], 0)))
    meals = pd.DataFrame(rows, columns=["second", "note", "rise"])
    printed = pd.read_csv(io.StringIO(run("meals", *files, "--format", "csv")))
    by_rise = meals.sort_values(["rise", "second"], ascending=[False, True])
    assert printed[["note", "rise"]].values.tolist() == by_rise[["note", "rise"]].values.tolist()

    tried = int((meals.note.value_counts() >= 5).sum())
    for group in json.loads(run("meals", *files, "--format", "json"))["groups"]:
        has_tag = meals.note == group["tag"]
        own = meals[has_tag].groupby(meals.second // DAY_S).rise.agg(["mean", "size"])
        others = meals.rise[~has_tag]
        weights = [*own["size"], *[1] * len(others)]
        days = pd.DataFrame({"value": [*own["mean"], *others], "weight": weights})
        assert np.isclose(group["rise"]["after"], meals.rise[has_tag].mean())
        is_own = days.index < len(own)
        assert same(group["rise"]["interval"], interval(days, is_own, tried)), group["tag"]
    return len(meals)


def check(file: str, folder: Path) -> None:
    table, random = readings_of(file), np.random.default_rng(1)
    days = table.day.unique()
    rows = [
        (day * DAY_S + (8 + 5 * place) * 3600, tag)
        for place, tag in enumerate(TAGS)
        for day in random.choice(days, max(5, len(days) // 5), replace=False)
    ]
    diary = pd.DataFrame(rows, columns=["second", "note"])
    files = [str(folder / "readings.csv"), str(folder / "diary.csv")]
    table[["time", "glucose"]].to_csv(files[0], index=False)
    written = diary.assign(time=pd.to_datetime(diary.second, unit="s"), carbs=50)
    written[["time", "carbs", "note"]].to_csv(files[1], index=False)
    intervals, meals = check_tags(table, diary, files), check_meals(table, diary, files)
    print(f"{file}: every count, {intervals} intervals of tags, and {meals} meals agree")


if __name__ == "__main__":
    for path in sys.argv[2:]:
        with tempfile.TemporaryDirectory() as scratch:
            check(path, Path(scratch))
