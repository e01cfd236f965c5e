"""Writes trainer/tests/fixtures/pictures.json: one made-up window as a picture, for each wavelet.

Needs NumPy, PyWavelets and SciPy.
"""

import json
from pathlib import Path

import numpy as np
import pywt
from scipy import ndimage

FIXTURE = Path(__file__).parents[2] / "trainer/tests/fixtures/pictures.json"
SCALES = np.array([1.0, 2.5, 6.0, 14.0, 32.0])
SIZE = 11
# Red, green and blue from the lowest level to the highest, in eighths of the way.
JET = [
    [0, 0, 0, 0, 0.5, 1, 1, 1, 0.5],
    [0, 0, 0.5, 1, 1, 1, 0.5, 0, 0],
    [0.5, 1, 1, 1, 0.5, 0, 0, 0, 0],
]
IMAGENET = [(0.485, 0.229), (0.456, 0.224), (0.406, 0.225)]


def main() -> None:
    time = np.arange(96)
    window = np.round(1.5 * np.sin(time / 9) + 0.7 * np.cos(time / 2), 3)
    pictures = {}
    for name, wavelet in [("mexican_hat", "mexh"), ("morlet", "morl")]:
        rows = pywt.cwt(window, SCALES, wavelet)[0] / np.sqrt(SCALES)[:, None]
        levels = np.tanh(ndimage.zoom(rows, SIZE / np.array(rows.shape), order=1, mode="nearest"))
        colours = [np.interp(levels, np.linspace(-1, 1, 9), ramp) for ramp in JET]
        scaled = [(own - mean) / sd for own, (mean, sd) in zip(colours, IMAGENET, strict=True)]
        pictures[name] = np.round(scaled, 4).ravel().tolist()
    fixture = {"window": window.tolist(), "scales": SCALES.tolist(), "size": SIZE, **pictures}
    FIXTURE.write_text(json.dumps(fixture, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()
