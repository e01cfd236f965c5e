"""Writes trainer/tests/fixtures/bodies.json: PyTorch's features of a made-up picture.

The weights and the picture come from a formula that the Rust test repeats, so that the fixture
holds only their names and shapes. One case has timm's DenseNet with its ImageNet weights, which
are downloaded. Needs NumPy, PyTorch, torchvision and timm.
"""

import json
from pathlib import Path
from typing import Any

import numpy as np
import timm
import torch
import torchvision
from numpy.typing import NDArray
from torch import nn

FIXTURE = Path(__file__).parents[2] / "trainer/tests/fixtures/bodies.json"


def noise(salt: int, shape: tuple[int, ...]) -> NDArray[np.float32]:
    """Evenly spread from -1 to 1."""
    bits = np.arange(int(np.prod(shape)), dtype=np.uint32) + np.uint32(salt * 7919)
    for _ in range(2):
        bits *= np.uint32(2654435761)
        bits ^= bits >> np.uint32(15)
    values = (bits >> np.uint32(8)).astype(np.float32) / np.float32(1 << 23) - np.float32(1)
    return np.asarray(values, dtype=np.float32).reshape(shape)


def centre_and_spread(name: str, shape: tuple[int, ...]) -> tuple[float, float]:
    if len(shape) == 4:
        return 0.0, round(float(np.sqrt(5 / np.prod(shape[1:]))), 5)
    return (1.0, 0.5) if name.endswith(("weight", "running_var")) else (0.0, 0.2)


def alexnet(width: float) -> nn.Module:
    """torchvision's AlexNet is the later, narrower one, so the paper's is built here."""
    c1, c2, c3 = (round(channels * width) for channels in (96, 256, 384))
    pool = nn.MaxPool2d(3, 2)
    return nn.Sequential(
        *(nn.Conv2d(3, c1, 11, stride=4), nn.ReLU(), pool),
        *(nn.Conv2d(c1, c2, 5, padding=2), nn.ReLU(), pool),
        *(nn.Conv2d(c2, c3, 3, padding=1), nn.ReLU()),
        *(nn.Conv2d(c3, c3, 3, padding=1), nn.ReLU()),
        *(nn.Conv2d(c3, c2, 3, padding=1), nn.ReLU(), pool),
        nn.Flatten(),
    )


def case(network: nn.Module, size: int) -> dict[str, Any]:
    arrays = []
    floats = [item for item in network.state_dict().items() if item[1].is_floating_point()]
    for salt, (name, tensor) in enumerate(floats, start=1):
        shape = tuple(tensor.shape)
        centre, spread = centre_and_spread(name, shape)
        tensor.copy_(torch.from_numpy(centre + spread * noise(salt, shape)))
        arrays.append([name, shape, centre, spread])
    return {**as_it_is(network, size), "arrays": arrays}


def as_it_is(network: nn.Module, size: int) -> dict[str, Any]:
    with torch.no_grad():
        features = network.eval()(torch.from_numpy(noise(0, (1, 3, size, size))))[0]
    rounded = [float(f"{value:.6g}") for value in features.tolist()]
    return {"size": size, "arrays": [], "features": rounded}


def main() -> None:
    densenet, resnet = torchvision.models.densenet121(), torchvision.models.resnet18()
    densenet.classifier, resnet.fc = nn.Identity(), nn.Identity()
    imagenet = timm.create_model("densenet121.tv_in1k", pretrained=True, num_classes=0)
    cases = {
        "densenet121": case(densenet, 224),
        "resnet18": case(resnet, 224),
        "alexnet": case(alexnet(0.0625), 227),
        "densenet121.tv_in1k": as_it_is(imagenet, 224),
    }
    FIXTURE.write_text(json.dumps(cases, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()
