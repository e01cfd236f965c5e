"""Writes PyWavelets' transforms of made-up signals to tests/fixtures/wavelet.json."""

import json
from pathlib import Path

import numpy as np
import pywt

SCALES = [1.0, 1.25, 2.0, 3.0625, 7.0, 15.0, 21.0, 32.0]
WAVELETS = {"mexican_hat": "mexh", "morlet": "morl"}


def main() -> None:
    random = np.random.default_rng(1)
    cases = []
    for length, scales in [(96, SCALES), (701, [1.5, 64.0])]:
        signal = np.round(140 + np.cumsum(random.normal(0, 5, length)))
        for name, short_name in WAVELETS.items():
            coefficients, _ = pywt.cwt(signal, scales, short_name)
            cases.append(
                {
                    "wavelet": name,
                    "signal": signal.tolist(),
                    "scales": scales,
                    "coefficients": coefficients.ravel().round(3).tolist(),
                }
            )
    path = Path(__file__).parents[2] / "tests/fixtures/wavelet.json"
    path.write_text(json.dumps(cases, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()
