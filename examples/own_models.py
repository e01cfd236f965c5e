"""From a long table, through LightGBM and a PyTorch network, to a model that the page loads.

    python made_up_cohort.py cohort.csv    # or bring a table of your own
    python own_models.py cohort.csv out

Both models forecast a low within 30 minutes. Each is compared with the shipped model on the test
people, at the same moments. The network then becomes out/network.safetensors. Needs the `lowcast`
package and command, LightGBM, pandas, PyTorch, safetensors and scikit-learn.
"""

import argparse
import json
import subprocess
from pathlib import Path
from typing import Any

import lightgbm
import numpy as np
import pandas as pd
import torch
from numpy.typing import NDArray
from safetensors.torch import save_file

import lowcast

TASK = "low_30min"
TRAIN = 0
CONFIG = """
[card]
name = "Example network"
author = "The example"
limits = ["An example. Nobody should rely on it."]

[data]
folder = {table}
split = "split.csv"
every_minutes = 5

[target]
outcomes = ["within 30min"]

[inputs]
window = {{ points = 7, step_minutes = 5 }}
features = [
  "glucose", "change 5min", "change 15min", "change 30min", "heading_under100 15min",
  "min 3h", "swing 3h", "hour_sin1", "hour_cos1", "lbgi 24h", "under70 14d",
]

[network.dense]
"""


def write_split(table: Path, path: Path) -> None:
    """Half of the people train, and a quarter each validate and test."""
    people = np.random.default_rng(1).permutation(lowcast.metrics(table, only="mean")["id"])
    parts = np.resize(["train", "validation", "train", "test"], len(people))
    pd.DataFrame({"person": people, "part": parts}).to_csv(path, index=False)


def train_network(inputs: torch.Tensor, labels: torch.Tensor) -> torch.nn.Module:
    torch.manual_seed(1)
    network = torch.nn.Sequential(
        torch.nn.Linear(inputs.shape[1], 32),
        torch.nn.ReLU(),
        torch.nn.Dropout(0.1),
        torch.nn.Linear(32, 16),
        torch.nn.ReLU(),
        torch.nn.Linear(16, 1),
    )
    optimizer = torch.optim.AdamW(network.parameters(), lr=0.005)
    for _ in range(8):
        for rows in torch.randperm(len(inputs)).split(256):
            logits = network(inputs[rows])[:, 0]
            optimizer.zero_grad()
            torch.nn.functional.binary_cross_entropy_with_logits(logits, labels[rows]).backward()
            optimizer.step()
    return network.eval().requires_grad_(False)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("table", type=Path, help="of id, time and glucose, as CSV or Parquet")
    parser.add_argument("folder", type=Path, help="for all that is written")
    args = parser.parse_args()
    table, folder = args.table.resolve(), args.folder
    folder.mkdir(parents=True, exist_ok=True)
    config, split = folder / "network.toml", folder / "split.csv"
    config.write_text(CONFIG.format(table=json.dumps(str(table), ensure_ascii=False)), "utf-8")
    write_split(table, split)

    data = lowcast.dataset(config)
    known = (data["part"] == TRAIN) & (data["label"] >= 0)
    inputs, labels = torch.from_numpy(data["inputs"]), torch.from_numpy(data["label"]).float()

    trees = lightgbm.LGBMClassifier(num_leaves=8, learning_rate=0.05, random_state=1, verbose=-1)
    trees.fit(data["features"][known], data["label"][known])
    network = train_network(inputs[known], labels[known])
    chances: dict[str, NDArray[Any]] = {
        "lightgbm": trees.predict_proba(data["features"])[:, 1],
        "pytorch": network(inputs)[:, 0].sigmoid().numpy(),
    }

    moments = pd.DataFrame({"id": data["people"][data["person"]], "time": data["time"]})
    for name, chance in chances.items():
        predictions = moments.assign(**{TASK: chance})
        scores = lowcast.score(predictions, table, split=split, part="test", against="shipped")
        predictions.to_csv(folder / f"{name}.csv", index=False)
        (folder / f"{name}.json").write_text(json.dumps(scores.json, indent=2))
        shown = scores.differences.query("task == @TASK").drop(columns=["task", "part"])
        print(f"\n{name} against the shipped model\n{shown.round(3).to_string(index=False)}")

    weights, samples = folder / "weights.safetensors", folder / "samples.safetensors"
    some = inputs[torch.randperm(len(inputs))[:256]]
    save_file(network.state_dict(), weights)
    save_file({"inputs": some, "outputs": network(some)}, samples)
    with (folder / "card.md").open("w") as card:
        adopt = ["lowcast", "adopt", config, weights, "--samples", samples]
        subprocess.run(adopt, stdout=card, check=True)


if __name__ == "__main__":
    main()
