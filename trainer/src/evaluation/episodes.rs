//! Figures by episode, at the lowest cut that gives at most one false alarm a day.

use lowcast::forecast::{Alarms, Estimate};
use lowcast::internal::labels::Labeler;
use lowcast::internal::scoring::alarms::AlarmScorer;
use lowcast::internal::scoring::{Case, resample_ratio};

use super::scored::Scored;
use crate::dataset::Origin;

/// A warning counts only after this long of readings, so that models whose windows differ are scored
/// at the same moments. A low that had no such moment counts as missed.
const SEEN_BEFORE_S: i64 = 2 * 3600;

/// `cases` are the task's own, with the model's scores or the baseline's.
pub fn figures(scored: &Scored, cases: &[Case]) -> [(&'static str, Option<Estimate>); 3] {
    let (dataset, target) = (scored.dataset, &scored.dataset.target);
    let origin = |place: usize| dataset.origins[scored.rows[place]];
    let labelers: Vec<Labeler> = dataset
        .people
        .iter()
        .map(|person| Labeler::new(person.record.readings(), target.direction))
        .collect();
    let places: Vec<usize> = (0..cases.len()).collect();
    let groups: Vec<(&[usize], AlarmScorer)> = places
        .chunk_by(|&first, &second| cases[first].group == cases[second].group)
        .map(|own| {
            let (first, last) = (origin(own[0]), origin(own[own.len() - 1]));
            let (first_s, last_s) = (first.reading.time.elapsed_s(), last.reading.time.elapsed_s());
            (own, AlarmScorer::of_runs(&labelers[first.person], scored.threshold, first_s, last_s))
        })
        .collect();
    // A warning to someone who is low already is no success, whatever the protocol of the labels.
    let counts = |&place: &usize| {
        let Origin { person, reading, .. } = origin(place);
        let now_s = reading.time.elapsed_s();
        !target.direction.is_beyond(reading.mg_dl, scored.threshold)
            && labelers[person].covers(now_s - SEEN_BEFORE_S, now_s)
    };
    let counts: Vec<bool> = places.iter().map(counts).collect();
    let alarms_at = |cut: f32| -> Vec<Alarms> {
        let warns = |&&place: &&usize| counts[place] && cases[place].score >= cut;
        let raised = |own: &[usize]| {
            Vec::from_iter(own.iter().filter(warns).map(|&place| origin(place).reading.time))
        };
        groups.iter().map(|(own, scorer)| scorer.score(&raised(own))).collect()
    };
    let false_alarms = |alarms: &Alarms| alarms.false_alarms.len() as f64;
    let mut cuts: Vec<f32> = cases.iter().map(|case| case.score).collect();
    cuts.sort_by(f32::total_cmp);
    let too_loose = cuts.partition_point(|&cut| {
        alarms_at(cut).iter().map(|alarms| false_alarms(alarms) - alarms.days).sum::<f64>() > 0.0
    });
    let alarms = alarms_at(cuts.get(too_loose).copied().unwrap_or(f32::INFINITY));
    let ratio = |above: &dyn Fn(&Alarms) -> f64, below: &dyn Fn(&Alarms) -> f64| {
        resample_ratio(&Vec::from_iter(alarms.iter().map(|own| (above(own), below(own)))))
    };
    let warned = |alarms: &Alarms| {
        alarms.episodes.iter().filter(|episode| episode.lead_minutes.is_some()).count() as f64
    };
    let lead_minutes =
        |alarms: &Alarms| alarms.episodes.iter().filter_map(|episode| episode.lead_minutes).sum();
    [
        ("episodes_warned", ratio(&warned, &|alarms| alarms.episodes.len() as f64)),
        ("mean_lead_minutes", ratio(&lead_minutes, &warned)),
        ("false_alarms_a_day", ratio(&false_alarms, &|alarms| alarms.days)),
    ]
}
