"""Builds a large cohort for benchmarks, as a long Parquet table with a split file beside it.

    cohort.py FOLDER PEOPLE...      writes FOLDER/PEOPLE.parquet and FOLDER/PEOPLE.split.csv

Its people are synthetic copies of the real ones in $LOWCAST_SHARED, which $LOWCAST_COMMAND reads:
each is repeated to length, moved by whole days, stretched and given noise. So it measures speed and
memory, and says nothing of accuracy. It is as private as the data that it is made from.
"""

import io
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
from numpy.typing import NDArray

READINGS = 16_000
PEOPLE_A_ROW_GROUP = 64
DAY_S = 86_400
SCHEMA = pa.schema(
    {"id": pa.string(), "cohort": pa.string(), "time": pa.timestamp("us"), "gl": pa.float64()},
    metadata={"about": "Synthetic copies of real people, for benchmarks only"},
)


@dataclass
class Original:
    name: str
    part: str
    seconds: NDArray[np.int64]
    mg_dl: NDArray[np.float64]


def originals() -> list[Original]:
    data = Path(os.environ["LOWCAST_SHARED"]) / "data"
    people = []
    for name, rows in pd.read_csv(data / "split-repaired.csv").groupby("person"):
        files = [data / "cohorts" / file for file in rows.file]
        command = [os.environ["LOWCAST_COMMAND"], "readings", *map(str, files)]
        text = subprocess.run(command, check=True, capture_output=True).stdout
        own = pd.read_csv(io.BytesIO(text)).drop_duplicates("time").sort_values("time")
        seconds = own.time.to_numpy("datetime64[s]").astype(np.int64)
        people.append(Original(str(name), rows.part.iloc[0], seconds, own.glucose.to_numpy(float)))
    return people


def copy_of(original: Original, number: int) -> pa.Table:
    random = np.random.default_rng(number)
    count = len(original.seconds)
    laps, places = np.divmod(random.integers(count) + np.arange(READINGS), count)
    lap_days = (original.seconds[-1] - original.seconds[0]) // DAY_S + 2
    seconds = original.seconds[places] + (laps * lap_days + random.integers(365)) * DAY_S
    stretched = 70 * (original.mg_dl[places] / 70) ** random.uniform(0.85, 1.15)
    mg_dl = stretched + random.uniform(-8, 8) + random.normal(0, 2, READINGS)
    columns = [
        pa.repeat(name_of(number), READINGS),
        pa.repeat(original.name.split("/")[0], READINGS),
        seconds * 1_000_000,
        mg_dl.round().clip(40, 400),
    ]
    return pa.table(columns, schema=SCHEMA)


def name_of(number: int) -> str:
    return f"synthetic-{number:05}"


def write(real: list[Original], people: int, folder: Path) -> None:
    """A copy is in the same part as its original, so that the split does not leak."""
    copied = [real[number % len(real)] for number in range(people)]
    with pq.ParquetWriter(folder / f"{people}.parquet", SCHEMA) as writer:
        for start in range(0, people, PEOPLE_A_ROW_GROUP):
            numbers = range(start, min(people, start + PEOPLE_A_ROW_GROUP))
            writer.write_table(pa.concat_tables(copy_of(copied[at], at) for at in numbers))
    lines = [f"{name_of(number)},{own.part},{own.name}\n" for number, own in enumerate(copied)]
    (folder / f"{people}.split.csv").write_text("".join(["person,part,copy_of\n", *lines]))


if __name__ == "__main__":
    real = originals()
    for size in sys.argv[2:]:
        write(real, int(size), Path(sys.argv[1]))
