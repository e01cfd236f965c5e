"""Runs a program by the clock. Its users import nothing large, because a child's peak memory starts
from its parent's.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def run(*command: str | Path) -> tuple[str, float, int]:
    """Its output, its seconds and its peak memory in bytes."""
    with tempfile.TemporaryFile("w+") as messages:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=messages, text=True)
        assert child.stdout
        output = child.stdout.read()
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        if status:
            messages.seek(0)
            sys.exit(f"{messages.read()}{command} failed")
    return output, seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
