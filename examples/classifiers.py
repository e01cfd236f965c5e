"""Runs the ten scikit-learn classifiers of Table 7 in Alvarado et al. 2023 on glucose windows.

    lowcast dataset CONFIG --set seed=1 --output 1.npz
    python classifiers.py 1.npz [2.npz ...]

Each file is one run: the classifiers, with their default settings, learn from its training part
and are scored on its test part. The table gives the mean and standard deviation over the files.
Needs NumPy and scikit-learn.
"""

import argparse
import sys
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn import ensemble, metrics
from sklearn.dummy import DummyClassifier
from sklearn.gaussian_process import GaussianProcessClassifier
from sklearn.linear_model import SGDClassifier
from sklearn.naive_bayes import GaussianNB
from sklearn.neural_network import MLPClassifier
from sklearn.tree import DecisionTreeClassifier

TRAIN, TEST = 0, 2
METRICS = ["Accuracy", "Sensitivity", "Specificity", "Precision", "AUROC"]
GAUSSIAN_PROCESS = "Gaussian process"


def classifiers(seed: int) -> dict[str, Any]:
    return {
        "Extra trees": ensemble.ExtraTreesClassifier(random_state=seed),
        "Bagging": ensemble.BaggingClassifier(random_state=seed),
        "Random forest": ensemble.RandomForestClassifier(random_state=seed),
        "Gradient boosting": ensemble.GradientBoostingClassifier(random_state=seed),
        GAUSSIAN_PROCESS: GaussianProcessClassifier(random_state=seed),
        "Decision tree": DecisionTreeClassifier(random_state=seed),
        "AdaBoost": ensemble.AdaBoostClassifier(random_state=seed),
        "Gaussian naive Bayes": GaussianNB(),
        "Multilayer perceptron": MLPClassifier(random_state=seed),
        "Stochastic gradient descent": SGDClassifier(random_state=seed),
        "Baseline: always the commoner label": DummyClassifier(),
    }


def figures(classifier: Any, windows: NDArray[np.float32], labels: NDArray[np.int8]) -> list[float]:  # noqa: ANN401
    answers = classifier.predict(windows)
    if hasattr(classifier, "predict_proba"):
        scores = classifier.predict_proba(windows)[:, 1]
    else:
        scores = classifier.decision_function(windows)
    return [
        metrics.accuracy_score(labels, answers),
        metrics.recall_score(labels, answers),
        metrics.recall_score(labels, answers, pos_label=0),
        metrics.precision_score(labels, answers, zero_division=0),
        metrics.roc_auc_score(labels, scores),
    ]


def run(path: Path, seed: int, most_for_process: int) -> dict[str, list[float]]:
    with np.load(path) as data:
        windows, labels, parts = data["windows"], data["label"], data["part"]
    # A label of -1 means that the record does not tell.
    train, test = (np.flatnonzero((parts == part) & (labels >= 0)) for part in (TRAIN, TEST))
    if any(len(set(labels[rows])) < 2 for rows in (train, test)):
        sys.exit(f"error: {path}: its training and test parts each need both labels")
    # One scale for all points, near 0 and 1, which the kernel and the gradients need.
    windows = (windows - windows[train].mean()) / windows[train].std()
    train = np.random.default_rng(seed).permutation(train)
    results = {}
    for name, classifier in classifiers(seed).items():
        rows = train[:most_for_process] if name == GAUSSIAN_PROCESS else train
        classifier.fit(windows[rows], labels[rows])
        results[name] = figures(classifier, windows[test], labels[test])
    return results


def cell(values: tuple[float, ...]) -> str:
    spread = f" ± {np.std(values, ddof=1):.3f}" if len(values) > 1 else ""
    return f"{np.mean(values):.3f}{spread}"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("files", nargs="+", type=Path, help="written by `lowcast dataset`")
    parser.add_argument(
        "--gaussian-process-samples",
        type=int,
        default=2000,
        metavar="N",
        help="it learns from no more, since its time grows with the cube (default: %(default)s)",
    )
    args = parser.parse_args()
    for path in args.files:
        if not path.is_file():
            parser.error(f"there is no file {path}")
    runs = [run(path, seed, args.gaussian_process_samples) for seed, path in enumerate(args.files)]
    print(f"| Classifier | {' | '.join(METRICS)} |")
    print("|---" * (1 + len(METRICS)) + "|")
    for name in runs[0]:
        by_metric = zip(*(results[name] for results in runs), strict=True)
        print(f"| {name} | {' | '.join(map(cell, by_metric))} |")


if __name__ == "__main__":
    main()
