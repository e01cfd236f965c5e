"""Writes scikit-learn's metrics of made-up forecasts to tests/fixtures/scoring.json."""

import json
from pathlib import Path

import numpy as np
from sklearn import metrics
from sklearn.linear_model import LogisticRegression

CASES = 300
WEIGHTS = np.array([2.0, 0.0, 1.0, 3.0])
PENALTY = 2.0


def main() -> None:
    random = np.random.default_rng(2)
    # Two decimals, so that many scores tie.
    scores = random.beta(2, 3, CASES).round(2)
    happened = random.random(CASES) < scores**1.5
    groups = random.integers(0, len(WEIGHTS), CASES)
    weight = {"sample_weight": WEIGHTS[groups]}
    called = scores >= 0.5
    false_rate, true_rate, _ = metrics.roc_curve(happened, scores, **weight)
    fit = LogisticRegression(C=1 / PENALTY, fit_intercept=False, tol=1e-10)
    fit.fit(np.c_[scores, np.ones(CASES)], happened)
    expected = {
        "scores": scores.tolist(),
        "happened": happened.tolist(),
        "groups": groups.tolist(),
        "weights": WEIGHTS.tolist(),
        "auroc": metrics.roc_auc_score(happened, scores, **weight),
        "auprc": metrics.average_precision_score(happened, scores, **weight),
        "ks": np.abs(true_rate - false_rate).max(),
        "accuracy": metrics.accuracy_score(happened, called, **weight),
        "precision": metrics.precision_score(happened, called, **weight),
        "sensitivity": metrics.recall_score(happened, called, **weight),
        "specificity": metrics.recall_score(~happened, ~called, **weight),
        "f2": metrics.fbeta_score(happened, called, beta=2, **weight),
        "penalty": PENALTY,
        "logistic": fit.coef_[0].tolist(),
    }
    path = Path(__file__).parents[2] / "tests/fixtures/scoring.json"
    path.write_text(json.dumps(expected, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()
