//! Five-fold cross-validation, scored by the area under the ROC curve.

use super::PatternMethod;
use super::cart::leaf_of;
use super::mining::Problem;
use super::samples::Sample;
use super::stats::ascending;

const FOLDS: usize = 5;

/// The AUC of each fold that holds both classes. `days` are those of the rows, in order.
pub(super) fn by_fold(problem: &Problem, days: &[i64]) -> Vec<f64> {
    let folds = match problem.options.method {
        PatternMethod::PastOnly => day_folds(problem.rows, days),
        PatternMethod::Paper => stratified_folds(&problem.labels),
    };
    let auc_of = |fold| {
        let held_out: Vec<bool> = folds.iter().map(|&of_row| of_row == fold).collect();
        let nodes = problem.grow_without(&held_out);
        let tested = (0..folds.len()).filter(|&row| held_out[row] && problem.eligible[row]);
        let (scores, labels): (Vec<f64>, Vec<bool>) = tested
            .map(|row| (leaf_of(&nodes, &problem.rows[row]).rate(), problem.labels[row]))
            .unzip();
        area_under_curve(&scores, &labels)
    };
    (0..FOLDS).filter_map(auc_of).collect()
}

/// Five runs of whole days.
pub(super) fn day_folds(rows: &[Sample], days: &[i64]) -> Vec<usize> {
    let place = |day| days.partition_point(|&other| other < day);
    rows.iter().map(|row| place(row.day) * FOLDS / days.len()).collect()
}

/// scikit-learn's `StratifiedKFold` without shuffling, which the paper's `cross_val_score` uses:
/// each class is cut in order into five runs, sized by dealing the sorted labels out in turn.
fn stratified_folds(labels: &[bool]) -> Vec<usize> {
    let class = |label| usize::from(label != labels[0]);
    let first_class = labels.iter().filter(|&&label| class(label) == 0).count();
    let mut room = [[0_usize; FOLDS]; 2];
    for dealt in 0..labels.len() {
        room[usize::from(dealt >= first_class)][dealt % FOLDS] += 1;
    }
    let mut current = [0; 2];
    let take_place = |&label| {
        let (room, fold) = (&mut room[class(label)], &mut current[class(label)]);
        while room[*fold] == 0 {
            *fold += 1;
        }
        room[*fold] -= 1;
        *fold
    };
    labels.iter().map(take_place).collect()
}

/// The chance that a positive outscores a negative, with ties counting half.
fn area_under_curve(scores: &[f64], labels: &[bool]) -> Option<f64> {
    let (mut wins, mut positives, mut negatives) = (0.0, 0.0, 0.0);
    for tied in ascending(scores).chunk_by(|&a, &b| scores[a] == scores[b]) {
        let tied_positives = tied.iter().filter(|&&row| labels[row]).count() as f64;
        let tied_negatives = tied.len() as f64 - tied_positives;
        wins += tied_positives * (negatives + tied_negatives / 2.0);
        positives += tied_positives;
        negatives += tied_negatives;
    }
    (positives * negatives > 0.0).then(|| wins / (positives * negatives))
}
