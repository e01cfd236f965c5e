"""Writes the metrics of made-up curves to tests/fixtures/curve.json.

The zones are those of the error-grids package; the rest is scikit-learn's and NumPy's.
"""

import json
from pathlib import Path

import error_grids
import numpy as np
from sklearn import metrics

READINGS = 200
STEPS_AHEAD = 6
POINTS = 600
# error-grids tells the upper and the lower part of a zone apart.
ZONES = "ABBCCDDEE"


def main() -> None:
    random = np.random.default_rng(3)
    steps = np.arange(READINGS)
    glucose = (140 + 60 * np.sin(steps / 9) + 25 * np.sin(steps / 3.7)).round()
    actual = glucose[STEPS_AHEAD:]
    # A forecast that runs four readings late.
    median = (glucose[STEPS_AHEAD - 4 : -4] + random.normal(0, 5, len(actual))).round()
    delayed = [glucose[STEPS_AHEAD - late : READINGS - late] for late in range(STEPS_AHEAD + 1)]
    # Off the whole numbers, since implementations differ on a border itself.
    points = random.integers(1, 400, (POINTS, 2)) + np.array([0.25, 0.125])
    clarke = error_grids.clarke_error_zone_detailed(*points.T)
    parkes = error_grids.parkes_error_zone_detailed(*points.T, 1)
    expected = {
        "glucose": glucose.astype(int).tolist(),
        "median": median.astype(int).tolist(),
        "rmse": metrics.root_mean_squared_error(actual, median),
        "mae": metrics.mean_absolute_error(actual, median),
        "lag": 5 * int(np.argmax([np.corrcoef(median, own)[0, 1] for own in delayed])),
        "points": points.tolist(),
        "clarke": "".join(ZONES[zone] for zone in clarke),
        "parkes": "".join(ZONES[zone] for zone in parkes),
    }
    path = Path(__file__).parents[2] / "tests/fixtures/curve.json"
    path.write_text(json.dumps(expected, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()
