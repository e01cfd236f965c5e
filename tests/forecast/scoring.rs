use lowcast::forecast::Estimate;
use lowcast::internal::labels::{Direction, Labeler, Outcome, Span};
use lowcast::internal::scoring::alarms::AlarmScorer;
use lowcast::internal::scoring::{
    Baseline, Case, ChanceSums, Ladder, Ranking, Resampler, Steps, fit_logistic, resample,
};
use proptest::collection::vec;
use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::Value;

use crate::causality::seeded;
use crate::{MINUTE, at, every_five_minutes};

fn ranking(cases: &[(f32, bool)]) -> Ranking {
    Ranking::new(
        cases.iter().map(|&(score, happened)| Case { score, happened, group: 0 }).collect(),
    )
}

#[test]
fn metrics_equal_scikit_learn() {
    let expected: Value = serde_json::from_str(include_str!("../fixtures/scoring.json")).unwrap();
    let numbers =
        |key: &str| -> Vec<f64> { serde_json::from_value(expected[key].clone()).unwrap() };
    let (scores, groups, weights) = (numbers("scores"), numbers("groups"), numbers("weights"));
    let case = |i: usize| Case {
        score: scores[i] as f32,
        happened: expected["happened"][i] == true,
        group: groups[i] as u32,
    };
    let cases: Vec<Case> = (0..scores.len()).map(case).collect();
    let ranking = Ranking::new(cases.clone());
    let counts = ranking.at_cut(0.5, &weights);
    let separation = Steps::new(&ranking).separation(&weights);
    for (name, ours) in [
        ("auroc", separation.auroc),
        ("auprc", separation.auprc),
        ("ks", separation.ks),
        ("accuracy", counts.accuracy()),
        ("precision", counts.precision()),
        ("sensitivity", counts.sensitivity()),
        ("specificity", counts.specificity()),
        ("f2", counts.f2()),
    ] {
        assert!((ours - expected[name].as_f64().unwrap()).abs() < 1e-9, "{name}: {ours}");
    }
    let terms: Vec<_> = cases.iter().map(|case| ([case.score, 1.0], case.happened)).collect();
    let fitted = fit_logistic(&terms, [0.0; 2], expected["penalty"].as_f64().unwrap());
    for (ours, theirs) in fitted.into_iter().zip(numbers("logistic")) {
        assert!((f64::from(ours) - theirs).abs() < 1e-4, "{ours} against {theirs}");
    }
}

#[test]
fn telling_people_apart_counts_for_nothing_within_a_person() {
    let case = |(score, happened, group)| Case { score, happened, group };
    let cases = [(0.9, false, 0), (0.8, true, 0), (0.7, true, 0), (0.2, true, 1), (0.1, false, 1)];
    let each = Ranking::new(cases.map(case).into()).auroc_of_each_group();
    assert_eq!(each, [(0.0, 1), (1.0, 1)]);
}

#[test]
fn tied_scores_share_their_hits() {
    // Two events: the top case, and one place shared by four ties of which one is an event.
    let cases = [(0.9, true), (0.5, true), (0.5, false), (0.5, false), (0.5, false), (0.1, false)];
    assert_eq!(ranking(&cases).hit_rate(&[1.0]), 1.25 / 2.0);
}

fn calibration_error(ranking: &Ranking) -> Estimate {
    let mut sums = ChanceSums::new(ranking.groups());
    sums.add(ranking.cases());
    sums.totals(&Resampler::new(ranking.groups())).calibration_error().unwrap().estimate
}

#[test]
fn calibration_error_sums_each_bin_apart() {
    let cases = ranking(&[(0.25, true), (0.25, false), (0.75, false), (0.75, true)]);
    assert_eq!(calibration_error(&cases).value, 0.25);
}

/// Sixteen people whose events come `excess` less often than their chances say.
fn miscalibrated(seed: u64, excess: f32) -> Ranking {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let case = |place: u32| {
        let score = random.random_range(0.1..1.0);
        Case { score, happened: random.random::<f32>() < score - excess, group: place % 16 }
    };
    Ranking::new((0..4000).map(case).collect())
}

#[test]
fn the_interval_of_the_calibration_error_holds_the_figure_and_the_true_error() {
    for excess in [0.0, 0.1] {
        let estimates = (0..20).map(|seed| calibration_error(&miscalibrated(seed, excess)));
        let estimates = Vec::from_iter(estimates);
        assert!(estimates.iter().all(|own| (own.low..=own.high).contains(&own.value)));
        assert!(estimates.iter().all(|own| own.high - own.low < 0.08), "{estimates:?}");
        let holding = estimates.iter().filter(|own| (own.low..=own.high).contains(&excess.into()));
        assert!(holding.count() >= 18, "{estimates:?}");
    }
}

fn ladder(ranking: &Ranking) -> Ladder {
    let events = ranking.cases().iter().filter(|case| case.happened).map(|case| case.score);
    let mut ladder = Ladder::new(events.collect(), ranking.groups());
    ranking.cases().rchunks(7).for_each(|some| ladder.add(some));
    ladder
}

#[test]
fn a_ladder_gives_the_exact_figures_and_their_intervals_to_within_a_twentieth_of_their_width() {
    let ranking = miscalibrated(3, 0.1);
    let (steps, found) = (Steps::new(&ranking), ladder(&ranking).separation(&Resampler::new(16)));
    let auroc = resample(16, &|weights| steps.separation(weights).auroc);
    let auprc = resample(16, &|weights| steps.separation(weights).auprc);
    for (exact, found) in [(auroc, found.auroc), (auprc, found.auprc)] {
        let (exact, found) = (exact.unwrap(), found.unwrap().estimate);
        let astray = (exact.low - found.low).abs().max((exact.high - found.high).abs());
        assert!((exact.value - found.value).abs() < 1e-12, "{exact:?} {found:?}");
        assert!(astray < (exact.high - exact.low) / 20.0, "{exact:?} {found:?}");
    }
}

#[test]
fn a_paired_difference_finds_a_lead_that_the_two_intervals_hide() {
    let resampler = Resampler::new(20);
    let mean = |lead: f64| {
        let own = |person: u8| vec![f64::from(person) + lead * f64::from(person % 3), 1.0];
        resampler.totals(&Vec::from_iter((0..20).map(own))).ratio(0, 1).unwrap()
    };
    let (first, second) = (mean(0.1), mean(0.0));
    assert!(first.estimate.low < second.estimate.value);
    let lead = first.less(&second).unwrap();
    assert!((lead.value - 0.095).abs() < 1e-12 && lead.low > 0.05 && lead.high < 0.14, "{lead:?}");
}

#[test]
fn the_interval_of_a_mean_is_the_normal_one_to_within_a_twentieth() {
    let parts = Vec::from_iter((0..100).map(|value| vec![f64::from(value), 1.0]));
    let estimate = Resampler::new(100).totals(&parts).ratio(0, 1).unwrap().estimate;
    let reach = 1.96 * (9999.0_f64 / 12.0 / 100.0).sqrt();
    for found in [estimate.value - estimate.low, estimate.high - estimate.value] {
        assert!((found / reach - 1.0).abs() < 0.05, "{estimate:?}");
    }
}

#[test]
fn a_figure_beside_all_its_draws_is_still_inside_its_interval() {
    let left_out =
        resample(50, &|weights| weights.iter().filter(|&&own| own == 0.0).count() as f64);
    assert!(left_out.is_some_and(|own| own.value == 0.0 && own.low == 0.0 && own.high > 18.0));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn separation_is_that_of_counting_every_pair(cases in vec((0..30_u8, 0..5_u8, 0..3_u32), 2..60)) {
        let case = |&(score, luck, group): &(u8, u8, u32)| Case { score: score.into(), happened: luck == 0, group };
        let (cases, weights) = (Vec::from_iter(cases.iter().map(case)), [2, 0, 1]);
        let drawn = cases.iter().flat_map(|case| vec![case; weights[case.group as usize]]);
        let (events, calm): (Vec<&Case>, Vec<&Case>) = drawn.partition(|case| case.happened);
        prop_assume!(!events.is_empty() && !calm.is_empty());
        let from = |own: &[&Case], cut: f32| own.iter().filter(|case| case.score >= cut).count() as f64;
        let share = |own: &[&Case], cut: f32| from(own, cut) / own.len() as f64;
        let mean = |of: &dyn Fn(f32) -> f64| events.iter().map(|case| of(case.score)).sum::<f64>() / events.len() as f64;
        let auroc = mean(&|cut| 1.0 - (share(&calm, cut) + share(&calm, cut + 0.5)) / 2.0);
        let auprc = mean(&|cut| from(&events, cut) / (from(&events, cut) + from(&calm, cut)));
        let ks = cases.iter().map(|case| (share(&events, case.score) - share(&calm, case.score)).abs()).fold(0.0, f64::max);
        let found = Steps::new(&Ranking::new(cases.clone())).separation(&weights.map(|own| own as f64));
        for (ours, counted) in [(found.auroc, auroc), (found.auprc, auprc), (found.ks, ks)] {
            prop_assert!((ours - counted).abs() < 1e-12, "{found:?}");
        }
        let each = Ranking::new(events.iter().chain(&calm).map(|&&case| Case { group: 0, ..case }).collect());
        let found = ladder(&each).exact();
        for (ours, counted) in [(found.auroc, auroc), (found.auprc, auprc), (found.ks, ks)] {
            prop_assert!((ours - counted).abs() < 1e-12, "{found:?}");
        }
    }

    #[test]
    fn the_hit_rate_needs_no_full_sort(cases in vec((0..6_u8, any::<bool>()), 1..40)) {
        let case = |&(score, happened): &(u8, bool)| Case { score: score.into(), happened, group: 0 };
        let cases = Vec::from_iter(cases.iter().map(case));
        let sorted = Ranking::new(cases.clone()).hit_rate(&[1.0]);
        let quick = Ranking::hit_rate_of(cases);
        prop_assert!((sorted - quick).abs() < 1e-12 || sorted.is_nan() && quick.is_nan());
    }
}

#[test]
fn one_outcome_alone_gives_no_estimate() {
    let ranking = ranking(&[(0.2, false), (0.4, false)]);
    assert!(ladder(&ranking).separation(&Resampler::new(1)).auroc.is_none());
    assert!(Ladder::new(vec![], 1).separation(&Resampler::new(1)).auroc.is_none());
}

#[test]
fn alarms_are_judged_by_episode() {
    let is_low =
        |minute| (120..140).contains(&minute) || (400..420).contains(&minute) || minute == 600;
    let readings = every_five_minutes(700, |minute| if is_low(minute) { 60 } else { 100 });
    let labeler = Labeler::new(&readings, Direction::Low);
    let scorer = AlarmScorer::new(&labeler, 70, at(0).elapsed_s(), at(700 * MINUTE).elapsed_s());
    // In time; twice for nothing, the second while silent; too late; before a dip too brief to be an episode.
    let alarms = scorer.score(&[95, 100, 200, 210, 390, 580].map(|minute| at(minute * MINUTE)));
    let leads: Vec<_> = alarms.episodes.iter().map(|episode| episode.lead_minutes).collect();
    assert_eq!(leads, [Some(25.0), None]);
    assert_eq!(alarms.false_alarms, [at(200 * MINUTE)]);
}

#[test]
fn a_low_after_a_dip_or_another_low_is_judged_from_its_own_first_dip() {
    let readings = every_five_minutes(700, |minute| match minute {
        100..110 | 120..180 | 400..415 | 435..460 => 60,
        _ => 100,
    });
    let labeler = Labeler::new(&readings, Direction::Low);
    let (first_s, last_s) = (at(0).elapsed_s(), at(700 * MINUTE).elapsed_s());
    let scorer = AlarmScorer::new(&labeler, 70, first_s, last_s);
    let judged = |minutes: &[i64]| {
        scorer.score(&Vec::from_iter(minutes.iter().map(|minute| at(minute * MINUTE)))).episodes
    };
    let times = judged(&[]).into_iter().map(|low| [low.first_dip, low.onset]);
    let expected = [[100, 120], [400, 400], [435, 435]].map(|low| low.map(|it| at(it * MINUTE)));
    assert_eq!(Vec::from_iter(times), expected);
    let leads = |minutes| Vec::from_iter(judged(minutes).iter().map(|low| low.lead_minutes));
    assert_eq!(leads(&[80, 380]), [Some(20.0), Some(20.0), None]);
    assert_eq!(leads(&[95, 420]), [None, None, Some(15.0)]);
    assert_eq!(AlarmScorer::of_runs(&labeler, 70, first_s, last_s).score(&[]).episodes.len(), 1);
}

#[test]
fn the_trend_line_is_carried_fifteen_minutes_on() {
    let readings = every_five_minutes(30, |minute| 120 - minute as u16);
    let baseline = Baseline {
        outcome: Outcome::Within(Span::minutes(30)),
        direction: Direction::Low,
        threshold: 70,
    };
    assert_eq!(baseline.scores(&readings, &[0, 6]), [-50.0, -5.0]);
}

#[test]
fn a_long_records_rule_scores_are_those_of_each_reading_alone() {
    let readings =
        every_five_minutes(130 * 24 * 60, |minute| 50 + (minute * minute / 977 % 150) as u16);
    let baseline = Baseline { outcome: Outcome::Night, direction: Direction::Low, threshold: 70 };
    let indices = Vec::from_iter((300..readings.len()).step_by(1499));
    let alone = indices.iter().flat_map(|&index| baseline.scores(&readings, &[index]));
    let together = baseline.scores(&readings, &indices);
    assert_eq!(together, Vec::from_iter(alone));
    assert!(together.iter().all(|&score| score > 0.0));
}
