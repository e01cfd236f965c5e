//! Five-fold cross-validation, scored by the area under the ROC curve.

use super::cart::leaf_of;
use super::options::PatternMethod;
use super::problem::Problem;
use super::samples::Sample;
use crate::scoring::{Case, Ranking};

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
        let case = |row: usize| Case {
            score: leaf_of(&nodes, &problem.rows[row]).rate() as f32,
            happened: problem.labels[row],
            group: 0,
        };
        Some(Ranking::new(tested.map(case).collect()).separation().auroc)
            .filter(|auc| auc.is_finite())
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
