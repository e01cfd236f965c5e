"""Trains a config's network with PyTorch, and prints its samples a second.

It has the layers, loss, batch size and optimiser that Lowcast trains with, and must have as many
weights as the model file that Lowcast wrote. Its data is random, scaled already and in memory.
"""

import json
import math
import statistics
import sys
import time
import tomllib
from itertools import pairwise
from pathlib import Path
from typing import Any

import torch
from torch import Tensor, nn
from torch.nn import functional

Settings = dict[str, Any]
CURVE_PERCENTILES = torch.tensor([0.1, 0.5, 0.9] * 6)


class Network:
    def __init__(self, config: Settings, outputs: int, *, folded: bool) -> None:
        self.folded = folded
        ((self.kind, own),) = config["network"].items()
        self.points = config["inputs"]["window"]["points"]
        self.features = len(config["inputs"].get("features", []))
        self.body = nn.ModuleList()
        if self.kind == "scalogram":
            self.transform = torch.randn(self.points, own["scales"] * self.points) / self.points
            self.body.append(nn.Conv2d(1, own["channels"][0], 4, 4))
            self.body.extend(nn.Conv2d(*pair, 3, 2, 1) for pair in pairwise(own["channels"]))
        elif self.kind == "lstm":
            self.body.extend(nn.LSTM(*pair) for pair in pairwise([1, *own["units"]]))
            self.dropout = nn.Dropout(own["dropout"])
        widths = [self.features + self.encode(torch.zeros(1, self.points)).shape[1]]
        widths += own.get("hidden", [])
        hidden = [layer for pair in pairwise(widths) for layer in (nn.Linear(*pair), nn.ReLU())]
        self.head = nn.Sequential(*hidden, nn.Linear(widths[-1], outputs))
        self.skip = nn.Linear(self.features, outputs, bias=False) if hidden else None
        self.all = nn.ModuleList([self.body, self.head, self.skip or nn.Identity()])

    def first_sums(self, windows: Tensor) -> Tensor:
        """Folded, the transform and the first layer are multiplied first, as Lowcast does."""
        first = self.body[0]
        if not self.folded:
            return first((windows @ self.transform).reshape(len(windows), 1, -1, self.points))
        scalograms = self.transform.reshape(self.points, 1, -1, self.points)
        matrix = functional.conv2d(scalograms, first.weight, stride=4)
        sums = (windows @ matrix.flatten(1)).unflatten(1, matrix.shape[1:])
        return sums + first.bias[:, None, None]

    def encode(self, windows: Tensor) -> Tensor:
        if self.kind == "scalogram":
            maps = self.first_sums(windows).relu()
            for layer in self.body[1:]:
                maps = layer(maps).relu()
            return maps.flatten(1)
        if self.kind == "lstm":
            states = windows.T[..., None]
            for layer in self.body:
                states = layer(states)[0]
            return self.dropout(states[-1])
        return windows[:, :0]

    def __call__(self, windows: Tensor, features: Tensor) -> Tensor:
        encoded = [] if self.kind == "dense" else [self.encode(windows)]
        outputs = self.head(torch.cat([features, *encoded], 1) if encoded else features)
        return outputs + self.skip(features) if self.skip else outputs

    def weights(self) -> int:
        """PyTorch's LSTM has a second bias, which adds nothing."""
        return sum(
            own.numel() for name, own in self.all.named_parameters() if "bias_hh" not in name
        )


def weights_in(model: Path) -> int:
    data = model.read_bytes()
    header = json.loads(data[8 : 8 + int.from_bytes(data[:8], "little")])
    return sum(math.prod(own["shape"]) for name, own in header.items() if name != "__metadata__")


def rate(
    config: Settings, model: Path, samples: int, epochs: int, *, fused: bool, folded: bool
) -> float:
    target, training = config["target"], config["training"]
    outcomes = len(target["outcomes"]) + len(target.get("other_outcomes", []))
    distances = torch.linspace(-1, 1, 1 + len(target.get("other_thresholds", [])))
    curve = len(CURVE_PERCENTILES) if target.get("curve") else 0
    network = Network(config, outcomes * min(len(distances), 2) + curve, folded=folded)
    if network.weights() != weights_in(model):
        sys.exit(f"PyTorch's network has {network.weights()} weights, not {weights_in(model)}")
    optimizer = torch.optim.AdamW(
        network.all.parameters(), training["learning_rate"], eps=1e-7, fused=fused
    )
    windows, features, later = (
        torch.randn(samples, width) for width in (network.points, network.features, curve)
    )
    labels = (torch.rand(samples, outcomes * len(distances)) < 0.1).float()  # noqa: PLR2004
    weights = torch.rand_like(labels)

    def loss(rows: Tensor) -> Tensor:
        outputs = network(windows[rows], features[rows])
        logits = outputs[:, :outcomes]
        if len(distances) > 1:
            slopes = functional.softplus(outputs[:, outcomes : 2 * outcomes])
            logits = (logits[..., None] + slopes[..., None] * distances).flatten(1)
        total = functional.binary_cross_entropy_with_logits(logits, labels[rows], weights[rows])
        if curve:
            errors = later[rows] - outputs[:, -curve:]
            total = total + (errors.abs() / 2 + errors * (CURVE_PERCENTILES - 0.5)).mean()
        return total

    def epoch() -> float:
        start = time.perf_counter()
        for rows in torch.randperm(samples).split(training["batch_size"]):
            optimizer.zero_grad()
            loss(rows).backward()
            optimizer.step()
        return samples / (time.perf_counter() - start)

    return statistics.median(epoch() for _ in range(epochs))


if __name__ == "__main__":
    path, file, count, rounds, threads = sys.argv[1:]
    torch.set_num_threads(int(threads))
    given = tomllib.loads(Path(path).read_text()), Path(file), int(count), int(rounds)
    folds = (False, True) if "scalogram" in given[0]["network"] else (False,)
    print(max(rate(*given, fused=fused, folded=fold) for fused in (False, True) for fold in folds))
