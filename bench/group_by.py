"""The polars peer of `./dev bench metrics`: the mean, the CV and the ranges of each person."""

import json
import sys
import time

import polars as pl

table, engine = sys.argv[1:]
glucose = pl.col("gl")
ranges = {
    "very_low": glucose < 54,
    "low": glucose.is_between(54, 69),
    "in_range": glucose.is_between(70, 180),
    "high": glucose.is_between(181, 250),
    "very_high": glucose > 250,
}
shares = {name: 100 * rows.mean() for name, rows in ranges.items()}
start = time.perf_counter()
people = pl.scan_parquet(table).group_by("id")
query = people.agg(mean=glucose.mean(), cv=100 * glucose.std() / glucose.mean(), **shares)
result = query.collect(engine=engine)
print(json.dumps({"seconds": time.perf_counter() - start, "figure": result["mean"].mean()}))
