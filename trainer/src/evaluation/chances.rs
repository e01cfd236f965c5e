//! The figures of one task's chances.

use lowcast::forecast::Estimate;
use lowcast::internal::scoring::{Ranking, resample, resample_ratio};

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

type Metric = (&'static str, fn(&Ranking, &[f64]) -> f64);

const RANKING: [Metric; 2] = [("auroc", Ranking::auroc), ("auprc", Ranking::auprc)];
const CALIBRATION: Metric = ("calibration_error", Ranking::calibration_error);
const KS: Metric = ("ks", Ranking::ks);
const AT_CUT: [Metric; 5] = [
    ("accuracy", |ranking, weights| ranking.at_cut(CUT, weights).accuracy()),
    ("sensitivity", |ranking, weights| ranking.at_cut(CUT, weights).sensitivity()),
    ("specificity", |ranking, weights| ranking.at_cut(CUT, weights).specificity()),
    ("precision", |ranking, weights| ranking.at_cut(CUT, weights).precision()),
    ("f2", |ranking, weights| ranking.at_cut(CUT, weights).f2()),
];

fn estimate(ranking: &Ranking, (_, metric): Metric) -> Option<Estimate> {
    resample(ranking.groups(), &|weights| metric(ranking, weights))
}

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
    let both = |own: Metric| (own.0.into(), estimate(&model, own), estimate(&baseline, own));
    let mut figures: Vec<Figure> =
        RANKING.into_iter().chain(detail.at_cut.then_some(KS)).map(both).collect();
    let alone = [CALIBRATION].into_iter().chain(AT_CUT.into_iter().filter(|_| detail.at_cut));
    figures.extend(alone.map(|own| (own.0.into(), estimate(&model, own), None)));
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
    let metric = RANKING[usize::from(scored.outcome.is_short())];
    let baseline = Ranking::new(scored.baseline_cases());
    (metric.0.into(), estimate(&scored.ranking(), metric), estimate(&baseline, metric))
}
