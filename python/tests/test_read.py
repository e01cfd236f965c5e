"""`lowcast.read`, and with it what every function takes and gives."""

from datetime import datetime, timedelta, timezone
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import polars as pl
import pytest

import lowcast


def test_an_export_gives_the_readings_that_the_command_prints(export: Path, command: Any) -> None:
    readings = lowcast.read(export, frame=pd.DataFrame)

    assert set(readings.id) == {"a"}
    pd.testing.assert_frame_equal(readings.drop(columns="id"), command.table("readings", export))


def test_a_list_of_files_is_one_person_and_a_folder_is_many(tmp_path: Path) -> None:
    march, april = tmp_path / "march.csv", tmp_path / "april.csv"
    march.write_text("time,glucose\n2024-03-31 08:00,101\n2024-03-31 08:05,102\n")
    april.write_text("time;glucose (mmol/L)\n2024-04-01 08:00;5,5\n2024-04-01 08:05;6,0\n")

    merged = lowcast.read([march, april])

    assert merged["glucose"].tolist() == [101, 102, 99, 108]
    assert merged["id"].tolist() == ["march"] * 4
    assert lowcast.read(tmp_path)["id"].tolist() == ["april", "april", "march", "march"]


def test_each_kind_of_table_gives_its_own_kind_back(cohort: Path) -> None:
    arrays = lowcast.read(cohort)
    assert [array.dtype.kind for array in arrays.values()] == ["O", "M", "i"]
    assert arrays["glucose"].flags.writeable
    assert arrays["glucose"].tolist() == pd.read_csv(cohort).gl.tolist()

    from_pandas = lowcast.read(pd.read_csv(cohort, parse_dates=["time"]))
    from_polars = lowcast.read(pl.read_csv(cohort, try_parse_dates=True))
    from_records = lowcast.read(pd.DataFrame(arrays).to_records(index=False))

    assert isinstance(from_pandas, pd.DataFrame) and isinstance(from_polars, pl.DataFrame)
    for table in (from_pandas, from_polars, from_records, lowcast.read(arrays)):
        for name, expected in arrays.items():
            np.testing.assert_array_equal(table[name], expected)
    assert lowcast.read(from_pandas, frame=pl.DataFrame).equals(from_polars)


TIMES = [datetime(2024, 7, 1, 8, minute) for minute in (0, 5, 10, 15)]
PLAIN: dict[str, Any] = {"id": [7] * 4, "time": TIMES, "glucose": [100, None, 120, 130]}
IN_MADRID = pd.Series(TIMES).dt.tz_localize("Europe/Madrid")
SPELLINGS = {
    "lists": PLAIN,
    "masked": PLAIN | {"glucose": np.ma.masked_equal([100, 111, 120, 130], 111)},
    "nanoseconds": PLAIN | {"time": np.array(TIMES, "M8[ns]") + np.timedelta64(1000, "ns")},
    "bytes": PLAIN | {"id": np.array([b"7"] * 4)},
    "float ids": PLAIN | {"id": np.full(4, 7.0)},
    "pandas": pd.DataFrame(PLAIN),
    "pandas, nullable": pd.DataFrame(PLAIN).convert_dtypes(),
    "pandas, unsigned": pd.DataFrame(PLAIN).astype({"glucose": "UInt16"}),
    "pandas, categories": pd.DataFrame(PLAIN).astype("category"),
    "pandas, text": pd.DataFrame(PLAIN).convert_dtypes().astype("string"),
    "pandas, indexed": pd.DataFrame(PLAIN).set_index(["id", "time"]),
    "pandas, backwards": pd.DataFrame(PLAIN)[::-1],
    "pandas, in a zone": pd.DataFrame(PLAIN).assign(time=IN_MADRID),
    "pandas, at an offset": pd.DataFrame(PLAIN).assign(
        time=IN_MADRID.dt.tz_convert(timezone(timedelta(hours=2)))
    ),
    "pandas, with lists": pd.DataFrame(PLAIN).assign(tags=[["a"], [], None, ["b"]]),
    "polars": pl.DataFrame(PLAIN),
    "polars, categories": pl.DataFrame(PLAIN).cast({"id": pl.String}).cast({"id": pl.Categorical}),
    "polars, decimals": pl.DataFrame(PLAIN).cast({"glucose": pl.Decimal(5, 1)}),
    "polars, in a zone": pl.DataFrame(PLAIN).with_columns(
        pl.col("time").dt.replace_time_zone("Europe/Madrid")
    ),
    "polars, with lists": pl.DataFrame(PLAIN | {"tags": [["a"], [], None, ["b"]]}),
}


@pytest.mark.filterwarnings("ignore::lowcast.LowcastWarning")
@pytest.mark.parametrize("spelling", SPELLINGS)
def test_columns_of_any_type_read_alike(spelling: str) -> None:
    readings = lowcast.read(SPELLINGS[spelling], frame=dict)

    assert readings["id"].tolist() == ["7"] * 3
    assert readings["time"].tolist() == [TIMES[0], *TIMES[2:]]
    assert readings["glucose"].tolist() == [100, 120, 130]


def test_keywords_say_what_a_table_leaves_open() -> None:
    table = {"who": ["ana"] * 4, "when": IN_MADRID.dt.tz_convert("UTC"), "y": [5.5, 6, 7, 7.8]}

    readings = lowcast.read(
        table,
        id_column="who",
        time_column="when",
        glucose_column="y",
        unit="mmol/L",
        tz="Europe/Madrid",
    )

    assert readings["time"].tolist() == TIMES
    assert readings["glucose"].tolist() == [99, 108, 126, 140]


def test_a_table_without_ids_is_one_person() -> None:
    readings = lowcast.read({"time": TIMES, "glucose": [100, 110, 120, 130]})

    assert len(set(readings["id"])) == 1 and len(readings["id"]) == 4


def test_what_is_left_out_is_a_warning_at_the_callers_line() -> None:
    with pytest.warns(lowcast.LowcastWarning) as caught:
        readings = lowcast.read(PLAIN | {"glucose": [100, 9999, 120, 130]})

    assert readings["glucose"].tolist() == [100, 120, 130]
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("data", "keywords", "error", "cause"),
    [
        ("nowhere.csv", {}, FileNotFoundError, "nowhere.csv"),
        (PLAIN, {"glucose_column": "sugar"}, lowcast.LowcastError, "sugar"),
        ({"id": [1], "time": TIMES[:1]}, {}, lowcast.LowcastError, "glucose_column="),
        (PLAIN | {"id": [7]}, {}, lowcast.LowcastError, "`time` has 4 rows"),
        (PLAIN, {"unit": "mg"}, lowcast.LowcastError, "unit: .*mg/dL"),
        (PLAIN, {"tz": "Mars/Olympus"}, lowcast.LowcastError, "Mars/Olympus"),
        (PLAIN, {"zone": "UTC"}, TypeError, "'zone'"),
        (PLAIN, {"frame": "pandas"}, TypeError, "the class pandas.DataFrame"),
        (PLAIN | {"glucose": np.ones((4, 1))}, {}, TypeError, r"`glucose` has the shape \(4, 1\)"),
        (pl.LazyFrame(PLAIN), {}, TypeError, "collect"),
        (np.ones(4), {}, TypeError, "not ndarray"),
    ],
)
def test_an_error_names_its_cause(
    data: Any, keywords: dict[str, Any], error: type[Exception], cause: str
) -> None:
    with pytest.raises(error, match=cause):
        lowcast.read(data, **keywords)
