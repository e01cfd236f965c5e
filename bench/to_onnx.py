"""Rebuilds a shipped model's networks as an ONNX graph, for onnxruntime-web to run beside ours.

Writes NAME.onnx, and NAME.json with the sizes of its inputs.
"""

import json
import sys
from pathlib import Path
from typing import Any

import numpy as np
import onnx
import pywt
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper
from safetensors import safe_open

Array = NDArray[np.float32]
Weights = dict[str, Array]


class Graph:
    def __init__(self) -> None:
        self.nodes: list[Any] = []
        self.constants: list[Any] = []

    def add(self, kind: str, *inputs: str | NDArray[Any], **attributes: object) -> str:
        """Adds a node, and gives its output's name."""
        names = [given if isinstance(given, str) else self.constant(given) for given in inputs]
        self.nodes.append(helper.make_node(kind, names, [f"n{len(self.nodes)}"], **attributes))
        return f"n{len(self.nodes) - 1}"

    def constant(self, values: NDArray[Any]) -> str:
        self.constants.append(numpy_helper.from_array(values, f"c{len(self.constants)}"))
        return f"c{len(self.constants) - 1}"


def under(weights: Weights, prefix: str) -> Weights:
    return {
        name.removeprefix(prefix): own for name, own in weights.items() if name.startswith(prefix)
    }


def layers(weights: Weights, name: str) -> list[tuple[Array, Array]]:
    own = under(weights, f"{name}.")
    return [(own[f"{place}.weight"], own[f"{place}.bias"]) for place in range(len(own) // 2)]


def dense(graph: Graph, weights: Weights, values: str) -> str:
    for weight, bias in layers(weights, "hidden"):
        values = graph.add("Relu", graph.add("Gemm", values, weight, bias))
    values = graph.add("Gemm", values, weights["output.weight"], weights["output.bias"])
    if "skip.weight" not in weights:
        return values
    return graph.add("Add", values, graph.add("MatMul", "features", weights["skip.weight"]))


def wavelet_matrix(settings: dict[str, Any], points: int) -> Array:
    scales = np.round(16 * np.geomspace(1, settings["largest_scale"], settings["scales"])) / 16
    name = {"mexican_hat": "mexh", "morlet": "morl"}[settings["wavelet"]]
    rows = pywt.cwt(np.eye(points), scales, name)[0] / np.sqrt(scales)[:, None, None]
    return np.asarray(rows.transpose(1, 0, 2).reshape(points, -1), np.float32)


def scalogram(graph: Graph, weights: Weights, settings: dict[str, Any], points: int) -> str:
    def number(value: float) -> Array:
        return np.array(value, np.float32)

    maps = graph.add("Div", graph.add("Clip", "windows", number(39), number(401)), number(140))
    maps = graph.add("Div", graph.add("Log", maps), number(0.4))
    maps = graph.add("MatMul", maps, wavelet_matrix(settings, points))
    maps = graph.add("Reshape", maps, np.array([0, 1, -1, points]))
    for place, (weight, bias) in enumerate(layers(weights, "layers")):
        stride, padding = (2, 1) if place else (4, 0)
        maps = graph.add("Conv", maps, weight, bias, strides=[stride] * 2, pads=[padding] * 4)
        maps = graph.add("Relu", maps)
    joined = graph.add("Concat", "features", graph.add("Flatten", maps), axis=1)
    return dense(graph, under(weights, "head."), joined)


def main(path: Path) -> None:
    with safe_open(path, "numpy") as file:
        spec = json.loads(file.metadata()["lowcast"])["model"]["spec"]
        weights = {name: file.get_tensor(name) for name in file.keys()}  # noqa: SIM118
    points, features = spec["inputs"]["window"]["points"], len(spec["inputs"]["features"])
    ((kind, settings),) = spec["network"].items()
    graph, outputs = Graph(), []
    for member in sorted({name.split(".")[0] for name in weights}):
        own = under(weights, f"{member}.{kind.capitalize()}.")
        if kind == "dense":
            outputs.append(dense(graph, own, "features"))
        elif kind == "scalogram":
            outputs.append(scalogram(graph, own, settings, points))
        else:
            sys.exit(f"{path} is a {kind} network, which this script does not rebuild")
    graph.nodes.append(helper.make_node("Sum", outputs, ["outputs"]))
    windows, history, result = (
        helper.make_tensor_value_info(name, TensorProto.FLOAT, ["rows", width])
        for name, width in [("windows", points), ("features", features), ("outputs", None)]
    )
    whole = helper.make_graph(graph.nodes, kind, [windows, history], [result], graph.constants)
    model = helper.make_model(whole, opset_imports=[helper.make_opsetid("", 17)], ir_version=8)
    onnx.save(model, path.with_suffix(".onnx"))
    path.with_suffix(".json").write_text(json.dumps({"points": points, "features": features}))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
