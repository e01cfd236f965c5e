"""Made-up people, and the `lowcast` command to compare with."""

import io
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import pandas as pd
import pytest

ROOT = Path(__file__).parents[2]


class Command:
    def run(self, *arguments: object) -> str:
        line = [os.environ["LOWCAST_COMMAND"], *map(str, arguments)]
        done = subprocess.run(line, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def table(self, *arguments: object) -> pd.DataFrame:
        text = io.StringIO(self.run(*arguments))
        table = pd.read_csv(text)
        return table.assign(time=pd.to_datetime(table.time)) if "time" in table else table


@pytest.fixture(scope="session")
def command() -> Command:
    return Command()


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory: pytest.TempPathFactory) -> Iterator[None]:
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LOWCAST_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session")
def cohort(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A long table of `id,time,gl`: four people, for three days each."""
    path: Path = tmp_path_factory.mktemp("data") / "cohort.csv"
    script = ROOT / "examples/made_up_cohort.py"
    subprocess.run([sys.executable, script, path, "--people=4", "--days=3"], check=True)
    return path


@pytest.fixture(scope="session")
def export() -> Path:
    """One person's."""
    return ROOT / "trainer/tests/fixtures/released-0.1.0/people/a.csv"
