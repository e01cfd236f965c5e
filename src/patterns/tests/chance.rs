//! "Confirmed" must find what is there and refuse what is not.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{planted, samples_of};
use crate::moment::HOUR;
use crate::patterns::findings::Limit;
use crate::patterns::mining::mine;
use crate::patterns::samples::Samples;
use crate::patterns::{
    PatternFeature, PatternOptions, PatternOutcome, PatternRule, confirm, find, rules,
};

const RUNS: u64 = 400;

#[test]
fn a_planted_pattern_is_found_and_confirmed() {
    let is_planted_confirmed = |&seed: &u64| {
        let found = find(&planted(seed, 60), &PatternOptions::default()).unwrap();
        found.patterns.iter().any(|pattern| {
            let [rule] = pattern.rules[..] else { return false };
            pattern.confirmed
                && pattern.outcome == PatternOutcome::Low
                && rule.feature == PatternFeature::PreviousBlockCarbs
                && rule.above.is_some_and(|grams| (84.0..96.0).contains(&grams))
        })
    };
    let confirmed = (0..20).filter(is_planted_confirmed).count();
    println!("planted: found and confirmed in {confirmed} of 20 records");
    assert!(confirmed >= 19);
}

/// Relabels the planted record's blocks `RUNS` times, with the default settings and with ones that
/// try as many patterns as possible.
fn assert_rarely_confirmed(name: &str, relabel: fn(&mut Samples, &mut ChaCha8Rng)) {
    let loose = PatternOptions { min_share: 0.03, max_impurity: 0.5, ..PatternOptions::default() };
    for (settings, options) in [("default", PatternOptions::default()), ("loose", loose)] {
        let mut samples = samples_of(&planted(0, 45), &options);
        let (mut found, mut confirmed) = (0, 0);
        for run in 0..RUNS {
            relabel(&mut samples, &mut ChaCha8Rng::seed_from_u64(run));
            let mined = mine(&samples, &options);
            let mut all = mined.patterns.iter().chain(&mined.weaker_patterns);
            found += u64::from(!mined.patterns.is_empty());
            confirmed += u64::from(all.any(|pattern| pattern.confirmed));
        }
        println!(
            "{name}, {settings}: of {RUNS} runs {found} found a pattern, {confirmed} confirmed"
        );
        assert!(found > RUNS / 10, "the runs must put patterns to the test");
        assert!(confirmed <= RUNS / 20);
    }
}

#[test]
fn labels_shuffled_by_block_confirm_in_at_most_one_run_in_twenty() {
    assert_rarely_confirmed("shuffled", |samples, rng| {
        let mut labels: Vec<_> = samples.rows.iter().map(|row| row.next_extremes).collect();
        labels.shuffle(rng);
        samples.rows.iter_mut().zip(labels).for_each(|(row, label)| row.next_extremes = label);
    });
}

/// Fisher's test takes blocks to be independent, and those of one day are not.
#[test]
fn good_and_bad_days_at_random_confirm_in_at_most_one_run_in_twenty() {
    assert_rarely_confirmed("random bad days", |samples, rng| {
        for day in samples.rows.chunk_by_mut(|a, b| a.day == b.day) {
            let [low, high] = [0; 2].map(|_| if rng.random() { 0.7 } else { 0.2 });
            for row in day {
                let pick = |rng: &mut ChaCha8Rng, chance, out| {
                    if rng.random_bool(chance) { out } else { 120 }
                };
                row.next_extremes = [pick(rng, low, 60), pick(rng, high, 200)];
            }
        }
    });
}

#[test]
fn the_trees_do_not_depend_on_the_unseen_days() {
    let options = PatternOptions::default();
    let mut samples = samples_of(&planted(1, 30), &options);
    let before = mine(&samples, &options);
    for row in samples.rows.iter_mut().filter(|row| Some(row.day) >= before.unseen_from) {
        row.next_extremes = [100, 100];
    }
    let after = mine(&samples, &options);
    for (before, after) in before.trees.iter().zip(&after.trees) {
        assert_eq!(format!("{:?}", before.nodes), format!("{:?}", after.nodes));
    }
    assert!(before.patterns.iter().any(|pattern| pattern.confirmed));
    assert!(!after.patterns.iter().any(|pattern| pattern.confirmed));
}

#[test]
fn blocks_that_share_their_readings_count_once_in_the_check() {
    let mut rows = samples_of(&planted(1, 5), &PatternOptions::default()).rows;
    rows.truncate(4);
    for (row, hour) in rows.iter_mut().zip([0, 1, 3, 4]) {
        row.next_span = hour * HOUR..(hour + 4) * HOUR;
    }
    let rows: Vec<_> = rows.iter().collect();
    assert_eq!(confirm::support(&[], Limit::Under(70), &rows).blocks, 4);
    assert_eq!(confirm::check(&[], Limit::Under(70), &rows, 1).support.blocks, 2);
}

#[test]
fn a_rule_that_another_implies_is_not_told() {
    let rows = samples_of(&planted(1, 20), &PatternOptions::default()).rows;
    let over = |feature, limit| PatternRule { feature, above: Some(limit), at_most: None };
    let all = [
        over(PatternFeature::PreviousBlockMax, 130.0),
        over(PatternFeature::Glucose, 120.0),
        over(PatternFeature::PreviousBlockMean, 132.0),
    ];
    assert_eq!(rules::without_implied(&all, &rows.iter().collect::<Vec<_>>()), all[1..]);
}
