"""How the package behaves in the program around it."""

import subprocess
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import lowcast

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs named pipes and fork")
EXPORT = "time,glucose\n2024-03-01 08:00,101\n2024-03-01 08:05,102\n"
CONFIG = """
target.outcomes = ["within 30min"]
inputs = { window.points = 4, features = ["glucose"] }
network.dense = {}
"""


def python(folder: Path, *arguments: object) -> str:
    """A new interpreter, outside the checkout. One that hangs fails."""
    line = [sys.executable, *map(str, arguments)]
    done = subprocess.run(line, cwd=folder, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@posix
def test_other_threads_run_during_a_call(tmp_path: Path, cohort: Path) -> None:
    # The call cannot end until Python has written the config that it reads.
    script = f"""if True:
        import os, threading, lowcast
        os.mkfifo("config")
        def write():
            with open("config", "w") as pipe:
                pipe.write({CONFIG!r})
        threading.Thread(target=write).start()
        print(lowcast.dataset("config", {str(cohort)!r})["feature_names"])
    """
    assert python(tmp_path, "-c", script) == "['glucose']\n"


@posix
def test_ctrl_c_stops_the_work_and_the_next_call_does_it(tmp_path: Path, cohort: Path) -> None:
    # The signal comes while the call waits for its config. Work that went on would fill the cache.
    script = f"""if True:
        import os, pathlib, signal, threading, time, tomllib, lowcast
        os.mkfifo("config")
        os.environ["LOWCAST_CACHE"] = "cache"
        has_worked = lambda: any(own.is_file() and own.stat().st_size > 1000
                                 for own in pathlib.Path("cache").rglob("*"))
        heard = threading.Event()
        def hear(*arguments):
            heard.set()
            signal.default_int_handler(*arguments)
        signal.signal(signal.SIGINT, hear)
        def write():
            with open("config", "w") as pipe:
                os.kill(os.getpid(), signal.SIGINT)
                heard.wait()
                time.sleep(0.5)
                pipe.write({CONFIG!r})
        threading.Thread(target=write).start()
        try:
            lowcast.dataset("config", {str(cohort)!r})
        except KeyboardInterrupt:
            print(has_worked())
        lowcast.dataset(tomllib.loads({CONFIG!r}), {str(cohort)!r})
        print(has_worked())
    """
    assert python(tmp_path, "-c", script) == "False\nTrue\n"


def test_calls_from_several_threads_each_get_their_own_result(cohort: Path, export: Path) -> None:
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lowcast.read, [cohort, export] * 4))

    assert [table["id"][0] for table in results] == ["p01", "a"] * 4


def test_a_warning_can_be_made_an_error(tmp_path: Path, export: Path) -> None:
    (tmp_path / "ana.csv").write_text(EXPORT + "2024-03-01 08:10,9999\n")

    with warnings.catch_warnings():
        warnings.simplefilter("error", lowcast.LowcastWarning)
        with pytest.raises(lowcast.LowcastWarning, match="ana"):
            lowcast.read(tmp_path / "ana.csv")
    assert len(lowcast.read(export)["time"]) > 0


@posix
def test_a_forked_child_is_refused_and_does_not_hang(tmp_path: Path, export: Path) -> None:
    script = f"""if True:
        import os, lowcast
        lowcast.read({str(export)!r})
        if os.fork() == 0:
            try:
                lowcast.read({str(export)!r})
            except RuntimeError as error:
                print(error, flush=True)
            os._exit(0)
        os.wait()
    """
    assert 'get_context("spawn")' in python(tmp_path, "-c", script)


def test_no_frame_library_is_imported(tmp_path: Path, cohort: Path) -> None:
    script = f"""if True:
        import sys, lowcast
        lowcast.metrics(lowcast.read({str(cohort)!r}))
        print(sys.modules.keys() & {{"pandas", "polars", "pyarrow", "typing_extensions"}})
    """
    assert python(tmp_path, "-c", script) == "set()\n"


def test_the_installed_stubs_match_the_package_and_type_its_results(tmp_path: Path) -> None:
    (tmp_path / "use.py").write_text("""if True:
        from typing import Any, assert_type
        import lowcast, numpy.typing, polars as pl

        frame = assert_type(lowcast.read("a.csv", frame=pl.DataFrame), pl.DataFrame)
        assert_type(lowcast.metrics(frame, period="week", tz="UTC"), pl.DataFrame)
        assert_type(lowcast.forecast(["a.csv"])["time"], numpy.typing.NDArray[Any])
        assert_type(lowcast.score(frame, "a.csv", against="shipped").figures, pl.DataFrame)
        lowcast.read("a.csv", unit="mg")  # type: ignore[call-overload]
    """)
    python(tmp_path, "-m", "mypy", "--strict", "use.py")
    python(tmp_path, "-m", "mypy.stubtest", "lowcast")
