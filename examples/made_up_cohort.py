"""Writes a long table of made-up people, for trying Lowcast without any data.

    python made_up_cohort.py cohort.csv

Each person's glucose wanders about a level of their own, with some momentum. That models no
physiology, so figures measured on it say nothing of real people. Needs NumPy.
"""

import argparse
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

START = np.datetime64("2024-01-08T00:00:00")
READINGS_A_DAY = 288


def glucose(random: np.random.Generator, readings: int) -> NDArray[np.int64]:
    level = np.log(random.uniform(115, 150))
    logs, distance, speed = np.empty(readings), 0.0, 0.0
    for place, push in enumerate(random.normal(0, 0.016, readings)):
        speed = 0.85 * speed - 0.006 * distance + push
        distance += speed
        logs[place] = level + distance
    measured = np.exp(logs) + random.normal(0, 1.5, readings)
    return np.rint(measured).clip(40, 400).astype(np.int64)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("output", type=Path)
    parser.add_argument("--people", type=int, default=16)
    parser.add_argument("--days", type=int, default=7)
    args = parser.parse_args()
    random, readings = np.random.default_rng(1), args.days * READINGS_A_DAY
    times = START + np.arange(readings) * np.timedelta64(5, "m")
    with args.output.open("w") as file:
        file.write("id,time,gl\n")
        for person in range(args.people):
            worn = np.ones(readings, bool)
            worn[random.integers(readings) :][:30] = False  # A new sensor warms up.
            for time, mg_dl in zip(times[worn], glucose(random, readings)[worn], strict=True):
                file.write(f"p{person + 1:02},{time},{mg_dl}\n")


if __name__ == "__main__":
    main()
