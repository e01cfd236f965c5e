use lowcast::summary::EpisodeKind;
use lowcast::{Carbs, Insulin, sample};

use crate::*;

const END: Moment = Moment::new(START + 15 * HOUR, 3600);

#[test]
fn a_seed_decides_the_record() {
    assert_eq!(sample::record(3, 7, END), sample::record(3, 7, END));
    assert_ne!(sample::record(3, 7, END), sample::record(4, 7, END));
    assert_eq!(sample::record(3, 0, END), Record::default());
}

#[test]
fn it_ends_when_asked_and_never_low() {
    for seed in 0..300 {
        let end = Moment::new(START + seed * 997, -7200);
        let record = sample::record(seed as u64, 2, end);
        let last = record.readings().last().unwrap();
        assert!(last.time == end && last.mg_dl >= 100, "seed {seed}: {last:?}");
        assert_eq!(record.until(end), record);
    }
}

#[test]
fn it_looks_like_type_1_diabetes() {
    for seed in 0..5 {
        let record = sample::record(seed, 90, END);
        let Summary { current, profile, .. } = summarize(&record, Period::Whole).unwrap();
        assert!((55.0..85.0).contains(&current.ranges.in_range), "{current:?}");
        assert!((1.5..7.0).contains(&current.targets.below_range.value), "{current:?}");
        assert!((27.0..42.0).contains(&current.cv) && (98.0..100.0).contains(&current.coverage));
        assert!(profile[7 * 4].p50 > profile[3 * 4].p50 + 20, "no dawn rise");
        let long = record.doses().iter().filter(|dose| dose.insulin == Insulin::Long);
        assert_eq!(long.count(), 90);
    }
}

#[test]
fn a_large_dinner_foretells_a_night_low() {
    let record = sample::record(1, 180, END);
    let episodes = summarize(&record, Period::Whole).unwrap().episode_list;
    let night_lows: Vec<_> =
        episodes.iter().filter(|low| low.kind == EpisodeKind::Low && low.night).collect();
    let share_followed = |grams: std::ops::Range<f32>| {
        let dinners = record.meals().iter().filter(|meal| {
            meal.time.wall_s() % DAY > 19 * HOUR
                && matches!(meal.carbs, Some(Carbs::Grams(size)) if grams.contains(&size))
        });
        let followed = dinners.clone().filter(|meal| {
            let after_s = |low: Moment| low.elapsed_s() - meal.time.elapsed_s();
            night_lows.iter().any(|low| (0..12 * HOUR).contains(&after_s(low.start)))
        });
        followed.count() as f64 / dinners.count() as f64
    };
    assert!(share_followed(100.0..200.0) > 0.7 && share_followed(30.0..100.0) < 0.15);
}

#[test]
fn its_last_day_has_a_low_with_a_long_fall() {
    for half_hour in 0..7 * 48 {
        let end = Moment::new(START + half_hour * HOUR / 2, 0);
        let record = sample::record(1, 3, end);
        let last_day = &record.readings()[record.readings().len() - 288..];
        // Under 70 with half an hour before it from 70 to 110.
        let falls = |readings: &[Reading]| {
            readings[6].mg_dl < 70 && readings[..6].iter().all(|it| (70..110).contains(&it.mg_dl))
        };
        assert!(last_day.windows(7).any(falls), "{end}");
    }
}
