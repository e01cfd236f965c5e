"""Writes tests/fixtures/lstm_gat.json: ts2vg's visibility graphs of made-up series, and the
outputs of small LSTMs and GATv2s with random weights.

The networks follow the papers' formulas one sample, edge and head at a time, in double precision,
on ts2vg's edge lists; the crate uses batches and masked dense attention.
"""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from ts2vg import HorizontalVG, NaturalVG

Array = NDArray[np.float64]
Settings = dict[str, Any]

GRAPHS = {"natural": NaturalVG, "horizontal": HorizontalVG}
WINDOWS = np.array(
    [
        [131, 120, 118, 101, 96, 97, 84],
        [70, 75, 80, 85, 85, 62, 90],
        [260, 301, 240, 244, 310, 190, 205],
    ],
    dtype=float,
)
OUTPUTS = 2
ACTIVATIONS: dict[str, Callable[[Array], Array]] = {
    "relu": lambda x: np.maximum(x, 0),
    "elu": lambda x: np.where(x > 0, x, np.expm1(x)),
    "tanh": np.tanh,
}
POOLINGS: dict[str, Callable[..., Array]] = {"mean": np.mean, "min": np.min, "max": np.max}


class Weights:
    """Draws each named array the first time that it is asked for."""

    def __init__(self, seed: int) -> None:
        self.random = np.random.default_rng(seed)
        self.arrays: dict[str, Array] = {}

    def __call__(self, name: str, *shape: int) -> Array:
        if name not in self.arrays:
            self.arrays[name] = self.random.uniform(-1, 1, shape).round(2)
        return self.arrays[name]

    def project(self, name: str, values: Array, units: int) -> Array:
        bias = self(f"{name}.bias", units, 1)[:, 0]
        return self(f"{name}.weight", units, len(values)) @ values + bias

    def linear(self, name: str, values: Array, units: int) -> Array:
        return values @ self(f"{name}.weight", len(values), units) + self(f"{name}.bias", units)


def edges_of(series: Array, visibility: str) -> list[tuple[int, int, float]]:
    graph = GRAPHS[visibility](directed="left_to_right", weighted="distance").build(series.copy())
    return sorted((int(first), int(second), float(far)) for first, second, far in graph.edges)


def standard(window: Array) -> Array:
    return np.asarray(np.log(window / 140) / 0.4, dtype=np.float64)


def sigmoid(values: Array) -> Array:
    return np.asarray(1 / (1 + np.exp(-values)), dtype=np.float64)


def lstm(window: Array, settings: Settings, weights: Weights) -> Array:
    values = standard(window)
    changes = [10 * np.diff(values, prepend=values[0])] if settings.get("differences") else []
    sequence = list(np.column_stack([values, *changes]))
    for layer, units in enumerate(settings["units"]):
        output: Array = np.zeros(units)
        cell: Array = np.zeros(units)
        for step, signal in enumerate(sequence):
            sums = weights.project(f"layers.{layer}", np.r_[signal, output], 4 * units)
            admit, keep, show, candidate = np.split(sums, 4)
            cell = sigmoid(keep) * cell + sigmoid(admit) * np.tanh(candidate)
            sequence[step] = output = sigmoid(show) * np.tanh(cell)
    if "dense_units" not in settings:
        return output
    dense = weights.linear("dense", output, settings["dense_units"])
    return ACTIVATIONS[settings["dense_activation"]](dense)


def gat(window: Array, settings: Settings, weights: Weights) -> Array:
    relu, heads, channels = ACTIVATIONS["relu"], settings["heads"], settings["channels"]
    width, edge_units = heads * channels, settings["edge_units"]
    neighbours = [[(node, 0.0)] for node in range(len(window))]
    for first, second, distance in edges_of(window, settings["visibility"]):
        neighbours[first].append((second, distance))
        neighbours[second].append((first, distance))
    nodes = np.column_stack([standard(window), np.linspace(-1, 1, len(window))])
    states = [relu(weights.project("nodes", node, settings["node_units"])) for node in nodes]

    def message(layer: str, sender: Array, distance: float) -> Array:
        value = weights.project(f"{layer}.sender", sender, width)
        if edge_units:
            edge = relu(weights.project("edges", np.log1p([distance]), edge_units))
            value = value + weights(f"{layer}.edge", width, edge_units) @ edge
        return value.reshape(heads, channels)

    def update(layer: str, before: list[Array], node: int) -> Array:
        query = weights.project(f"{layer}.receiver", before[node], width).reshape(heads, channels)
        messages = np.array([message(layer, before[j], far) for j, far in neighbours[node]])
        gathered = []
        for head in range(heads):
            sums = query[head] + messages[:, head]
            leaky = np.where(sums > 0, sums, 0.2 * sums)
            shares = np.exp(leaky @ weights(f"{layer}.score", heads, 1, channels)[head, 0])
            gathered.append(shares / shares.sum() @ messages[:, head])
        return ACTIVATIONS["elu"](np.concatenate(gathered))

    for layer in range(settings["layers"]):
        states = [update(f"layers.{layer}", states, node) for node in range(len(window))]
    return POOLINGS[settings["pooling"]](states, axis=0)


def example(seed: int, kind: str, settings: Settings, feature_count: int) -> dict[str, Any]:
    weights = Weights(seed)
    features = weights.random.normal(0, 1, (len(WINDOWS), feature_count)).round(2)
    encode = {"lstm": lstm, "gat": gat}[kind]
    outputs = [
        weights.linear("head.output", np.r_[own, encode(window, settings, weights)], OUTPUTS)
        for window, own in zip(WINDOWS, features, strict=True)
    ]
    return {
        "network": {kind: settings},
        "windows": WINDOWS.tolist(),
        "features": features.ravel().tolist(),
        "weights": {name: [a.shape, a.ravel().tolist()] for name, a in weights.arrays.items()},
        "outputs": np.ravel(outputs).round(6).tolist(),
    }


def networks() -> list[tuple[str, Settings, int]]:
    dense = {"dense_units": 4, "dropout": 0.3}
    graph = {"node_units": 4, "layers": 2, "heads": 2, "channels": 3, "edge_dropout": 0.4}
    return [
        ("lstm", {"units": [4, 3], "dropout": 0.4}, 0),
        ("lstm", {"units": [3, 2, 4, 2], "dense_activation": "elu", **dense}, 0),
        ("lstm", {"units": [4, 3], "dense_activation": "relu", **dense}, 0),
        ("lstm", {"units": [3], "dense_activation": "tanh", "differences": True, **dense}, 2),
        ("gat", {"visibility": "natural", "edge_units": 0, "pooling": "min", **graph}, 0),
        ("gat", {"visibility": "natural", "edge_units": 5, "pooling": "min", **graph}, 0),
        ("gat", {"visibility": "horizontal", "edge_units": 0, "pooling": "max", **graph}, 0),
        ("gat", {"visibility": "horizontal", "edge_units": 5, "pooling": "mean", **graph}, 2),
    ]


def series() -> list[Array]:
    """Ties and straight stretches, which whole mg/dL are full of, then random walks."""
    random = np.random.default_rng(1)
    plain = [[90, 95], [100] * 6, range(60, 90, 3), [9, 4, 1, 0, 1, 4, 9], [0, 5, 8, 9, 8, 5, 0]]
    walks = [140 + np.cumsum(random.normal(0, step, 24)).round() for step in [0.7, 1, 2, 5, 9]]
    thirds = np.array([100, 100, 101, 101, 101, 102, 102, 102, 103, 103])
    fractions = 140 + np.cumsum(random.integers(-40, 40, 24)) / 8
    return [np.array(values, dtype=float) for values in [*plain, *walks, thirds, fractions]]


def main() -> None:
    graphs = [
        {
            "visibility": visibility,
            "series": values.tolist(),
            "edges": [(a, b, round(far, 4)) for a, b, far in edges_of(values, visibility)],
        }
        for values in series()
        for visibility in GRAPHS
    ]
    examples = [example(seed, *network) for seed, network in enumerate(networks())]
    path = Path(__file__).parents[2] / "tests/fixtures/lstm_gat.json"
    fixture = {"graphs": graphs, "examples": examples}
    path.write_text(json.dumps(fixture, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()
