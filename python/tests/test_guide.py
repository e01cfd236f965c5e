"""docs/python.md, followed as it is written."""

import os
import re
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.skipif(not find_spec("torch") and not os.environ.get("CI"), reason="needs PyTorch")
def test_the_guides_blocks_run_in_order(tmp_path: Path) -> None:
    guide = (ROOT / "docs/python.md").read_text("utf-8")
    blocks = re.findall(r"^```python\n(.*?)^```", guide, re.MULTILINE | re.DOTALL)
    (tmp_path / "guide.py").write_text("".join(blocks), "utf-8")
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    make, adopt = re.findall(r"^(?:python examples|lowcast adopt).*", guide, re.MULTILINE)
    programs = {"python": sys.executable, "lowcast": os.environ["LOWCAST_COMMAND"]}

    for program, *arguments in map(str.split, [make, "python guide.py", adopt]):
        subprocess.run([programs[program], *arguments], cwd=tmp_path, check=True)

    assert (tmp_path / "mine.safetensors").exists()
