"""Writes trainer/src/gan/reference.json: SciPy's and scikit-learn's answers on made-up numbers."""

import json
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import stats
from scipy.spatial.distance import jensenshannon
from sklearn import metrics

Array = NDArray[np.float64]
FIXTURE = Path(__file__).resolve().parents[2] / "trainer/src/gan/reference.json"
NIGHT_START = 192


def z_score(first: Array, second: Array) -> float:
    """Welch's statistic, which the Z test reads against the normal distribution."""
    return float(stats.ttest_ind(first, second, equal_var=False).statistic)


def tests(first: Array, second: Array) -> dict[str, float]:
    z = z_score(first, second)
    return {
        "z": z,
        "z_p": 2 * stats.norm.sf(abs(z)),
        "signed_rank_p": stats.wilcoxon(first[: len(second)], second, method="asymptotic").pvalue,
        "rank_sum_p": stats.mannwhitneyu(first, second, method="asymptotic").pvalue,
    }


def samples(first: Array, second: Array) -> dict[str, object]:
    is_first = np.r_[np.ones_like(first), np.zeros_like(second)]
    return {
        "first": first.tolist(),
        "second": second.tolist(),
        "variance": first.var(ddof=1),
        "quantile_05": np.quantile(first, 0.05),
        "jensen_shannon": jensenshannon(first, second, base=2),
        "auroc": metrics.roc_auc_score(is_first, np.r_[first, second]),
        **tests(first, second),
    }


def measures(days: Array) -> dict[str, Array]:
    def percent(inside: NDArray[np.bool_]) -> Array:
        return np.asarray(100.0 * inside.sum(axis=1) / days.shape[1])

    low = days[:, NIGHT_START:] < 70
    return {
        "in_range": percent((days >= 70) & (days <= 180)),
        "low": percent(days < 70),
        "level_1_low": percent((days >= 54) & (days < 70)),
        "level_2_low": percent(days < 54),
        "high": percent(days > 180),
        "mean": days.mean(axis=1),
        "sd": days.std(axis=1, ddof=1),
        "variance": days.var(axis=1, ddof=1),
        "step": np.abs(np.diff(days)).mean(axis=1),
        "night_low": 100.0 * (low[:, 2:] & low[:, 1:-1] & low[:, :-2]).any(axis=1),
    }


def distance(first: Array, second: Array) -> float:
    return float(np.sqrt(np.mean((first - second) ** 2)))


def slid_distance(first: Array, second: Array) -> float:
    return min(
        distance(early[: len(early) - shift], late[shift:])
        for shift in range(13)
        for early, late in [(first, second), (second, first)]
    )


def partners(rows: Array, columns: Array) -> list[list[tuple[Array, Array]]]:
    """For each row, its pairs with every column but itself."""
    return [
        [(row, column) for j, column in enumerate(columns) if rows is not columns or i != j]
        for i, row in enumerate(rows)
    ]


def pairs(rows: Array, columns: Array) -> dict[str, float]:
    grouped = partners(rows, columns)
    every = [pair for group in grouped for pair in group]
    figures = {
        "jensen_shannon": [jensenshannon(a, b, base=2) for a, b in every],
        "z": [abs(z_score(a, b)) for a, b in every],
        "variance": [(a - b).var(ddof=1) for a, b in every],
        "distance": [distance(a, b) for a, b in every],
        "nearest_distance": [min(distance(a, b) for a, b in group) for group in grouped],
    }
    return {name: float(np.mean(values)) for name, values in figures.items()}


def days_case(random: np.random.Generator) -> dict[str, object]:
    """Days of twelve two-hour steps, many of them on a limit or next to it."""
    levels = [45, 53, 54, 69, 70, 95, 120, 150, 180, 181, 260]
    blocks = random.choice(levels, (2, 16, 12))
    real, synthetic = np.repeat(blocks, 24, axis=2).astype(float)
    checks = {
        name: {"real": of_real.mean(), "synthetic": of_synthetic.mean()}
        | tests(of_synthetic, of_real)
        for (name, of_real), of_synthetic in zip(
            measures(real).items(), measures(synthetic).values(), strict=True
        )
    }
    checks["real_real"] = pairs(real, real)
    checks["real_synthetic"] = pairs(synthetic, real)
    checks["synthetic_synthetic"] = pairs(synthetic, synthetic)
    checks["nearest"] = {}
    for kind, days in [("real", real), ("synthetic", synthetic)]:
        nearest = [min(slid_distance(a, b) for a, b in group) for group in partners(days, real)]
        checks["nearest"] |= {f"{kind}_least": min(nearest), f"{kind}_median": np.median(nearest)}
    return {"real": blocks[0].tolist(), "synthetic": blocks[1].tolist(), "checks": checks}


def classifier(lows: Array, scores: Array) -> dict[str, object]:
    """The two halves are two folds."""
    warned = scores > 0
    sensitivity = metrics.recall_score(lows, warned)
    specificity = metrics.recall_score(lows, warned, pos_label=0)
    folds = zip(np.split(lows, 2), np.split(scores, 2), strict=True)
    return {
        "lows": lows.tolist(),
        "scores": scores.tolist(),
        "accuracy": metrics.accuracy_score(lows, warned),
        "sensitivity": sensitivity,
        "specificity": specificity,
        "mcc": metrics.matthews_corrcoef(lows, warned),
        "g_mean": stats.gmean([sensitivity, specificity]),
        "auroc": np.mean([metrics.roc_auc_score(*fold) for fold in folds]),
    }


def main() -> None:
    random = np.random.default_rng(6)
    lows = (np.arange(40) % 4 == 0).astype(float)
    scores = (random.normal(size=40) + lows - 0.5).round(1)
    gains = random.normal(size=10).round(2)
    interval = stats.bootstrap(
        (gains,), np.mean, method="percentile", n_resamples=100_000, rng=random
    ).confidence_interval
    fixture = {
        "samples": [
            samples(*random.gamma(9, 15, (2, 30)).round(3)),
            samples(*random.integers(1, 5, (2, 56)).astype(float)),
            samples(random.normal(150, 9, 20).round(), random.normal(135, 20, 20).round()),
        ],
        "days": [days_case(random)],
        "classifiers": [classifier(lows, scores), classifier(lows, scores - 9)],
        "bootstrap": [{"values": gains.tolist(), "interval": list(interval)}],
    }
    FIXTURE.write_text(json.dumps(fixture, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()
