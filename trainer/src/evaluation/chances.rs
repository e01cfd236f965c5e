//! The figures of one task's chances.

use lowcast::forecast::Estimate;
use lowcast::internal::scoring::{Confusion, Ranking, Steps, resample_ratio};

use super::episodes;
use super::scored::{Figure, Scored};

/// The chance at or over which a forecast counts as a yes.
pub const CUT: f32 = 0.5;

/// Which figures to give.
#[derive(Clone, Copy)]
pub struct Detail {
    /// Those of a yes-or-no forecast: accuracy, sensitivity and the like.
    pub at_cut: bool,
    /// Those by episode, which need a sample at every reading.
    pub episodes: bool,
}

type Metric = (&'static str, fn(Confusion) -> f64);

pub const AT_CUT: [Metric; 5] = [
    ("accuracy", Confusion::accuracy),
    ("sensitivity", Confusion::sensitivity),
    ("specificity", Confusion::specificity),
    ("precision", Confusion::precision),
    ("f2", Confusion::f2),
];

fn within_people(ranking: &Ranking) -> Option<Estimate> {
    let each = ranking.auroc_of_each_group().into_iter();
    let weighted = |(auroc, rarer): (f64, usize)| match rarer {
        0 => (0.0, 0.0),
        _ => (auroc * rarer as f64, rarer as f64),
    };
    resample_ratio(&Vec::from_iter(each.map(weighted)))
}

/// `by_person` says whether the cases' groups are people.
pub fn figures(scored: &Scored, detail: Detail, by_person: bool) -> Vec<Figure> {
    let baseline_cases = scored.baseline_cases();
    let (model, baseline) = (scored.ranking(), Ranking::new(baseline_cases.clone()));
    let [ours, theirs] = [&model, &baseline].map(|ranking| Steps::new(ranking).estimates());
    let mut figures: Vec<Figure> = vec![
        ("auroc".into(), ours.auroc, theirs.auroc),
        ("auprc".into(), ours.auprc, theirs.auprc),
    ];
    figures.extend(detail.at_cut.then(|| ("ks".into(), ours.ks, theirs.ks)));
    figures.push(("calibration_error".into(), model.calibration_error(), None));
    if detail.at_cut {
        figures.extend(AT_CUT.map(|(name, of)| (name.into(), model.estimate_at(CUT, of), None)));
    }
    if by_person && !scored.outcome.is_short() {
        let name = "auroc_within_person".into();
        figures.push((name, within_people(&model), within_people(&baseline)));
    }
    if detail.episodes && scored.outcome.is_short() {
        let of_baseline = episodes::figures(scored, &baseline_cases);
        let pairs = episodes::figures(scored, &scored.cases).into_iter().zip(of_baseline);
        figures.extend(pairs.map(|((name, model), (_, baseline))| (name.into(), model, baseline)));
    }
    figures
}

/// The one figure that tells most: AUPRC where events are rare, and otherwise AUROC.
pub fn main_figure(scored: &Scored) -> Figure {
    let [ours, theirs] = [scored.ranking(), Ranking::new(scored.baseline_cases())]
        .map(|ranking| Steps::new(&ranking).estimates());
    if scored.outcome.is_short() {
        ("auprc".into(), ours.auprc, theirs.auprc)
    } else {
        ("auroc".into(), ours.auroc, theirs.auroc)
    }
}
