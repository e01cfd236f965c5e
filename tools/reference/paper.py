"""Writes scikit-learn's and statsmodels' figures for the tests of a paper's report."""

import json
from pathlib import Path

import numpy as np
import statsmodels.api as sm
from numpy.typing import NDArray
from scipy.special import expit, logit
from sklearn import metrics

CASES = 900
PEOPLE = 18
RATES = [0.01, 0.05, 0.1]
BIN_STARTS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]

Numbers = NDArray[np.float64]


def intercept_and_slope(happened: Numbers, scores: Numbers, weights: Numbers) -> list[float]:
    shared = {"family": sm.families.Binomial(), "freq_weights": weights}
    in_the_large = sm.GLM(happened, np.ones(CASES), offset=logit(scores), **shared).fit()
    line = sm.GLM(happened, sm.add_constant(logit(scores)), **shared).fit()
    return [in_the_large.params[0], line.params[1]]


def sensitivity(happened: Numbers, scores: Numbers, weights: Numbers, at: list[float]) -> Numbers:
    false_rate, true_rate, _ = metrics.roc_curve(happened, scores, sample_weight=weights)
    return np.asarray(np.interp(at, false_rate, true_rate))


def net_benefit(happened: Numbers, called: NDArray[np.bool_], threshold: float) -> float:
    _, false, _, true = metrics.confusion_matrix(happened, called).ravel()
    return float(true - false * threshold / (1 - threshold)) / CASES


def main() -> None:
    random = np.random.default_rng(5)
    groups = random.integers(0, PEOPLE, CASES)
    risk = random.normal(-2, 1.8, CASES)
    # Too extreme, too low, and off by each person's own amount. Two decimals make many ties.
    truth = expit(0.7 * risk + random.normal(0, 0.6, PEOPLE)[groups])
    happened = (random.random(CASES) < truth).astype(float)
    scores = expit(risk).round(2).clip(0.003, 0.99)
    other_scores = (risk + random.normal(0, 1.5, CASES)).round()
    draws = random.multinomial(PEOPLE, np.full(PEOPLE, 1 / PEOPLE), 2000).astype(float)
    once = np.ones(CASES)
    refits = [intercept_and_slope(happened, scores, draw[groups]) for draw in draws]
    precision, recall, _ = metrics.precision_recall_curve(happened, scores)
    tenths = [step / 10 for step in range(1, 11)]
    bins = np.digitize(scores, BIN_STARTS)

    def leads(weights: Numbers) -> Numbers:
        own, other = (sensitivity(happened, s, weights, RATES) for s in (scores, other_scores))
        return own - other

    expected = {
        "scores": scores,
        "other_scores": other_scores.astype(int),
        "happened": happened.astype(int),
        "groups": groups,
        "intercept_and_slope": intercept_and_slope(happened, scores, once),
        "intervals": np.percentile(refits, [2.5, 97.5], axis=0).T,
        "precision_by_recall": [precision[recall >= tenth][-1] for tenth in tenths],
        "roc": sensitivity(happened, scores, once, tenths),
        "net_benefit": [net_benefit(happened, scores >= n / 100, n / 100) for n in range(1, 100)],
        "net_benefit_of_always": net_benefit(happened, scores >= 0, 0.3),
        "bins": [[scores[bins == n].mean(), happened[bins == n].mean()] for n in np.unique(bins)],
        "matched": sensitivity(happened, scores, once, RATES),
        "leads": leads(once),
        "lead_intervals": np.percentile([leads(d[groups]) for d in draws], [2.5, 97.5], axis=0).T,
    }
    flat = {key: np.ravel(values).tolist() for key, values in expected.items()}
    path = Path(__file__).parents[2] / "trainer/src/paper/metrics/reference.json"
    path.write_text(json.dumps(flat, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()
