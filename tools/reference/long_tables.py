"""Rewrites trainer/tests/fixtures/tables: the same two people, as other programs write them.

Person 7 reads 100, 101 and so on every five minutes from 2024-06-01 08:00 on their own clock, and
person 12 reads 200, 201 and so on. Each has twelve rows, of which the fourth has no reading.
Needs pandas, polars and pyarrow.
"""

import shutil
from decimal import Decimal
from pathlib import Path

import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq

FOLDER = Path(__file__).parents[2] / "trainer/tests/fixtures/tables"
ROWS = 12


def main() -> None:
    shutil.rmtree(FOLDER, ignore_errors=True)
    FOLDER.mkdir()
    values = [None if row == 3 else start + row for start in [100, 200] for row in range(ROWS)]
    times = pd.date_range("2024-06-01 08:00", periods=ROWS, freq="5min").tolist() * 2
    data = pd.DataFrame({"id": [7] * ROWS + [12] * ROWS, "time": times, "gl": values})
    zoned = data.assign(time=data.time.dt.tz_localize("America/New_York"))

    data.to_parquet(FOLDER / "pandas.parquet")
    data.to_parquet(FOLDER / "pandas-by-id", partition_cols=["id"], basename_template="{i}.parquet")
    zoned.set_index("time").to_parquet(FOLDER / "pandas-zoned-index.parquet", compression="gzip")
    zoned.to_csv(FOLDER / "pandas-zoned.csv.gz", compression={"method": "gzip", "mtime": 0})
    pl.from_pandas(zoned).write_parquet(FOLDER / "polars-zoned.parquet")
    narrow = pl.from_pandas(data).with_columns(
        pl.col("id").cast(pl.String).cast(pl.Categorical),
        pl.col("time").dt.cast_time_unit("ns"),
        pl.col("gl").cast(pl.UInt16),
        tags=pl.lit([1, 2]),
    )
    narrow.write_parquet(FOLDER / "polars-narrow.parquet", compression="lz4")

    def write(name: str, columns: dict[str, object], **settings: object) -> None:
        table = pa.table({"id": data.id, "time": data.time, "gl": values} | columns)
        pq.write_table(table, FOLDER / f"{name}.parquet", **settings)

    in_mmol_l = [value and Decimal(f"{value / 18.01559:.2f}") for value in values]
    text = {"id": data.id.astype(str), "time": data.time.dt.strftime("%d %b %Y %H:%M")}
    apart = {"date": data.time.dt.date, "time": data.time.dt.time, "id": data.id.astype("float32")}
    write("arrow-int96", {}, use_deprecated_int96_timestamps=True, store_schema=False)
    write("arrow-decimal", {"gl": in_mmol_l}, coerce_timestamps="ms", data_page_version="2.0")
    write("arrow-text", text, use_dictionary=False, row_group_size=16, compression="none")
    write("arrow-date-and-time", apart, compression="zstd")
    write("refused-brotli", {}, compression="brotli")
    write("refused-lists", {"gl": [[value] for value in values]})


if __name__ == "__main__":
    main()
