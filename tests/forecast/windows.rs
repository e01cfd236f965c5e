use lowcast::forecast::{Model, Withheld};
use lowcast::internal::windows::{Feature, Inputs, Sampler, Samples, Window};
use lowcast::{Moment, Reading};
use proptest::prelude::*;

use crate::causality::{records, seeded};
use crate::{DAY, START_S, every_five_minutes, readings};

fn sample(inputs: &Inputs, readings: &[Reading], index: usize) -> Result<Samples, Withheld> {
    let mut samples = Samples::new(inputs);
    Sampler::new(inputs, readings, index..=index).extend(&[index], &mut samples)[0]
        .map(|()| samples)
}

fn window(points: usize, min_coverage: f32) -> Inputs {
    Inputs { window: Window { points, min_coverage, ..Window::default() }, features: vec![] }
}

#[test]
fn sensors_of_any_interval_give_the_same_window_but_a_fine_one_two_minutes_late() {
    for (step, late) in [(1, 2.0), (5, 0.0), (15, 0.0)] {
        let ramp = readings((0..=120).step_by(step).map(|minute| (minute, 100 + minute as u16)));
        assert_eq!(
            sample(&window(4, 1.0), &ramp, ramp.len() - 1).unwrap().window(0),
            [175.0, 190.0, 205.0, 220.0].map(|mg_dl| mg_dl - late)
        );
    }
}

#[test]
fn a_gap_is_bridged_or_refused() {
    let gap = readings([(0, 100), (15, 100), (60, 190), (75, 190)]);
    assert_eq!(
        sample(&window(6, 0.6), &gap, 3).unwrap().window(0),
        [100.0, 100.0, 130.0, 160.0, 190.0, 190.0]
    );
    assert_eq!(sample(&window(6, 0.7), &gap, 3).unwrap_err(), Withheld::Gap);
    assert_eq!(sample(&window(7, 0.1), &gap, 3).unwrap_err(), Withheld::TooLittleData);
}

#[test]
fn features_can_be_checked_on_paper() {
    // 100 throughout, but for 60 from 01:05 to 03:00 on the second of four days.
    let all = every_five_minutes(94 * 60, |minute| {
        if (25 * 60 + 5..=27 * 60).contains(&minute) { 60 } else { 100 }
    });
    let expected = [
        ("glucose", 100_f32.ln()),
        ("change 30min", 0.0),
        ("interval", 5.0),
        ("hour_cos1", 3_f32.sqrt() / 2.0),
        ("mean 3d", (100.0 - 40.0 / 36.0_f32).ln()),
        ("under70 nights 3d", (2.0 / 24.0_f32).sqrt()),
        ("over70 3d", (70.0 / 72.0_f32).sqrt()),
        ("any_under70 days 3d", 1.0 / 3.0),
        ("any_under70 ahead 2h 3d", 0.0),
        ("any_under70 ahead 4h 3d", 1.0 / 3.0),
        ("min nights 3d", (60_f32.ln() + 2.0 * 100_f32.ln()) / 3.0),
        ("dips70 3d", (1.0 / 3.0_f32).sqrt()),
        ("since_under70 7d", 67.25_f32.ln()),
        ("since_under54 7d", 168.25_f32.ln()),
        ("sd 24h", 5_f32.ln()),
    ];
    let features = expected.map(|(name, _)| Feature::try_from(name.to_owned()).unwrap()).into();
    let samples = sample(&Inputs { features, ..window(4, 1.0) }, &all, all.len() - 1).unwrap();
    for ((name, value), ours) in expected.iter().zip(samples.features(0)) {
        assert!((value - ours).abs() < 1e-5, "{name}: {ours}, not {value}");
    }
}

fn features_at_the_end<const N: usize>(names: [&str; N], readings: &[Reading]) -> [f32; N] {
    let features = names.map(|name| Feature::try_from(name.to_owned()).unwrap()).into();
    let samples = sample(&Inputs { features, ..window(4, 1.0) }, readings, readings.len() - 1);
    samples.unwrap().features(0).try_into().unwrap()
}

#[test]
fn clock_features_keep_to_the_wall_clock_across_a_change_and_the_released_ones_do_not() {
    // A low from 22:05 to 22:35 each evening. Two days before the end, the clock goes back an hour.
    let reading = |minute: i64| {
        let time =
            Moment::new(START_S + minute * 60, if minute < 8 * 1440 + 720 { 3600 } else { 0 });
        let is_low = (1325..1355).contains(&(time.wall_s() % DAY / 60));
        Reading { time, mg_dl: if is_low { 60 } else { 120 } }
    };
    let readings: Vec<Reading> = (0..=10 * 1440 + 1320).step_by(5).map(reading).collect();
    let names = [
        "any_under70 clock nights 8d",
        "any_under70 clock ahead 60min 8d",
        "any_under70 nights 8d",
        "any_under70 ahead 60min 8d",
    ];
    assert_eq!(features_at_the_end(names, &readings), [1.0, 1.0, 0.25, 0.25]);
}

#[test]
fn a_noisy_one_minute_sensor_gives_the_features_of_a_five_minute_one() {
    let wave = |minute: i64| (120.0 + 60.0 * (minute as f32 / 40.0).sin()) as u16;
    let noisy = (0..=1500).map(|minute| (minute, wave(minute) + (minute * 7 % 9) as u16 - 4));
    let names = ["glucose", "change 15min", "swing 24h", "dips70 24h"];
    let fine = features_at_the_end(names, &readings(noisy));
    let coarse = features_at_the_end(names, &every_five_minutes(1500, wave));
    for ((name, fine), coarse) in names.iter().zip(fine).zip(coarse) {
        assert!(
            (fine - coarse).abs() < 0.04 * coarse.abs().max(1.0),
            "{name}: {fine}, not {coarse}"
        );
    }
}

#[test]
fn a_stray_reading_among_five_minute_ones_is_not_smoothed() {
    let mut all = every_five_minutes(120, |_| 100);
    all.extend(readings([(121, 100), (125, 70)]));
    assert_eq!(features_at_the_end(["glucose"], &all), [70_f32.ln()]);
}

#[test]
fn jitter_is_nothing_on_a_steady_rise_and_twice_the_swing_on_a_zigzag() {
    let rise = every_five_minutes(120, |minute| 100 + minute as u16);
    assert_eq!(features_at_the_end(["jitter 60min"], &rise), [5_f32.ln()]);
    let zigzag = every_five_minutes(120, |minute| 100 + (minute % 10) as u16);
    let found = features_at_the_end(["swing 60min", "jitter 60min"], &zigzag);
    assert_eq!(found, [65_f32.ln(), 125_f32.ln()]);
}

#[test]
fn a_wrong_feature_is_named() {
    for name in [
        "",
        "median 24h",
        "mean",
        "under 24h",
        "mean days 36h",
        "min ahead 25h 7d",
        "change 5min 10min",
        "mean 0h",
        "mean clock 24h",
    ] {
        assert!(
            Feature::try_from(name.to_owned())
                .unwrap_err()
                .starts_with(&format!("feature `{name}`"))
        );
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_sampler_that_slides_on_or_is_altered_gives_what_a_new_one_does(record in records(), backs in [1..400_usize, 1..400]) {
        let bits = |samples: &Samples, row| Vec::from_iter(samples.window(row).iter().chain(samples.features(row)).map(|value| value.to_bits()));
        let (real, last) = (record.readings(), record.readings().len() - 1);
        let variants = backs.map(|back| {
            let mut altered = real.to_vec();
            altered.iter_mut().rev().take(back).for_each(|reading| reading.mg_dl = 440 - reading.mg_dl);
            altered
        });
        for model in Model::shipped().unwrap() {
            let inputs = Inputs { window: window(2, 0.1).window, ..model.header.spec.inputs };
            let (mut sampler, mut samples) = (Sampler::new(&inputs, real, 0..=last), Samples::new(&inputs));
            let along = Vec::from_iter((last.saturating_sub(600)..=last).filter(|index| index % 50 < 4 || last - index < 30));
            let mut rows = 0..;
            for (&index, outcome) in along.iter().zip(sampler.extend(&along, &mut samples)) {
                let found = outcome.map(|()| bits(&samples, rows.next().unwrap()));
                prop_assert_eq!(found, sample(&inputs, real, index).map(|own| bits(&own, 0)));
            }
            for readings in &variants {
                sampler.alter(readings);
                let found = sampler.extend(&[last], &mut samples)[0].map(|()| bits(&samples, samples.rows() - 1));
                prop_assert_eq!(found, sample(&inputs, readings, last).map(|own| bits(&own, 0)));
            }
        }
    }
}
