"""Writes tests/fixtures/patterns.json: scikit-learn's trees, SciPy's Fisher test and spline."""

import json
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import make_smoothing_spline
from scipy.stats import fisher_exact
from sklearn.model_selection import cross_val_score
from sklearn.tree import DecisionTreeClassifier

FIXTURE = Path(__file__).parents[2] / "tests/fixtures/patterns.json"
ROWS, FEATURES = 403, 6
SETTINGS = [(5, 0.1), (2, 0.25), (4, 0.05), (7, 0.07)]

Json = dict[str, Any]


def fit(x: NDArray[Any], y: NDArray[Any], depth: int, share: float, seed: int) -> Json:
    model = DecisionTreeClassifier(max_depth=depth, min_samples_leaf=share, random_state=seed)
    tree = model.fit(x, y).tree_
    return {
        "max_depth": depth,
        "min_share": share,
        "samples": tree.n_node_samples.tolist(),
        "positives": np.rint(tree.value[:, 0, 1] * tree.n_node_samples).astype(int).tolist(),
        "impurity": tree.impurity.round(12).tolist(),
        "feature": tree.feature.tolist(),
        "threshold": tree.threshold.tolist(),
        "importances": model.feature_importances_.round(12).tolist(),
        "auc": cross_val_score(model, x, y, cv=5, scoring="roc_auc").round(12).tolist(),
    }


def trees() -> Json:
    """The first data with no equally good splits, which scikit-learn would choose among by seed."""
    for data_seed in range(1000):
        rng = np.random.default_rng(data_seed)
        x = np.stack([rng.permutation(1000)[:ROWS] for _ in range(FEATURES)], axis=1)
        signal = x[:, 0] - np.abs(x[:, 2] - 500) + x[:, 4] / 2
        y = signal + rng.normal(0, 400, ROWS) > 550
        fits = [fit(x, y, *setting, seed=0) for setting in SETTINGS]
        if all(
            fit(x, y, *setting, seed=seed) == first
            for seed in range(1, 20)
            for setting, first in zip(SETTINGS, fits, strict=True)
        ):
            return {"rows": x.tolist(), "labels": y.astype(int).tolist(), "trees": fits}
    raise RuntimeError("no tie-free data was found")


def fisher() -> list[Json]:
    tables = [(7, 2, 9, 21), (0, 4, 3, 9), (3, 0, 0, 3), (40, 25, 180, 420), (5, 0, 12, 0)]
    return [
        {"table": [a, b, c, d], "p": fisher_exact([[a, b], [c, d]], alternative="greater").pvalue}
        for a, b, c, d in tables
    ]


def spline() -> Json:
    rng = np.random.default_rng(0)
    x = np.cumsum(rng.integers(4, 17, 30))
    y = np.rint(140 + 60 * np.sin(x / 40) + rng.normal(0, 8, 30))
    at = np.linspace(x[0], x[-1], 41).round(3)
    values = make_smoothing_spline(x, y, lam=300)(at).round(9)
    return {"x": x.tolist(), "y": y.tolist(), "at": at.tolist(), "values": values.tolist()}


if __name__ == "__main__":
    fixture = {**trees(), "fisher": fisher(), "spline": spline()}
    FIXTURE.write_text(json.dumps(fixture, separators=(",", ":")) + "\n")
