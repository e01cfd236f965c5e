"""Times `lowcast train` of the shipped next-hour config from an empty cache, and prints JSON.

whole_run.py THREADS [ARGUMENT...]
"""

import hashlib
import json
import os
import sys
import tempfile
from pathlib import Path

from process import run

CONFIG = Path(__file__).parents[1] / "models/hour.toml"

if __name__ == "__main__":
    os.environ["RAYON_NUM_THREADS"], *arguments = sys.argv[1:]
    # Not in the temporary folder, which may be in memory.
    with tempfile.TemporaryDirectory(dir=".") as folder:
        model, cache = Path(folder, "hour.safetensors"), Path(folder, "cache")
        command = [os.environ["LOWCAST_COMMAND"], "train", str(CONFIG), *arguments]
        _, seconds, peak = run(*command, "--output", model, "--cache", cache)
        measured = {
            "seconds": seconds,
            "bytes": peak,
            "cacheBytes": sum(file.stat().st_size for file in cache.iterdir()),
            "model": hashlib.sha256(model.read_bytes()).hexdigest(),
        }
    print(json.dumps(measured))
