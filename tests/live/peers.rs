//! The policy beside the alarms that people have today, on the real cohorts in `LOWCAST_SHARED`.
//! With `--nocapture` it prints the table of docs/live.md.

use lowcast::alerts::{Burden, Sensitivity};
use lowcast::forecast::{ForecastOptions, Forecaster};
use lowcast::internal::alerts::{Policy, Rehearsal, sounds};
use lowcast::internal::scoring::Resampler;
use lowcast::{Engine, Moment, Reading, Record};

use crate::MINUTE;
use crate::people::{people, step_s};

/// Nightscout's forecast from the last two readings: six steps of five minutes.
fn ar2(before: u16, now: u16) -> [f64; 6] {
    let mut last = [before, now].map(|mg_dl| (f64::from(mg_dl) / 140.0).ln());
    [(); 6].map(|()| {
        last = [last[1], 1.716 * last[1] - 0.723 * last[0]];
        (140.0 * last[1].exp()).round().clamp(36.0, 400.0)
    })
}

fn ar2_loss(steps: [f64; 6]) -> f64 {
    steps.iter().map(|mg_dl| (mg_dl / 120.0).log10().powi(2)).sum::<f64>() / 5.0
}

#[test]
fn ar2_is_nightscouts() {
    assert_eq!(ar2(100, 90), [84.0, 80.0, 77.0, 76.0, 75.0, 75.0]);
    assert!((ar2_loss(ar2(100, 90)) - 0.04296).abs() < 5e-6);
}

/// When a rule on the last two readings sounds, silent for half an hour each time. It sounds at once
/// on going under 54 mg/dL too, as the peers' urgent alarms do.
fn rings(readings: &[Reading], holds: fn(&[Reading]) -> bool) -> Vec<Moment> {
    let mut times: Vec<Moment> = Vec::new();
    for pair in readings.windows(2).filter(|pair| pair[1].mg_dl < 70 || holds(pair)) {
        let second = pair[1].time.elapsed_s();
        let is_due = times.last().is_none_or(|rung| second - rung.elapsed_s() >= 29 * MINUTE);
        times.extend((is_due || pair[1].mg_dl < 54 && pair[0].mg_dl >= 54).then_some(pair[1].time));
    }
    times
}

fn ar2_warns(pair: &[Reading]) -> bool {
    let steps = ar2(pair[0].mg_dl, pair[1].mg_dl);
    step_s(pair) <= 7 * MINUTE && ar2_loss(steps) > 0.05 && steps[3] < 80.0
}

fn pooled(each: impl Iterator<Item = Burden>) -> Burden {
    each.fold(Burden::default(), |mut all, one| {
        all += one;
        all
    })
}

fn share(part: u32, whole: u32) -> f64 {
    f64::from(part) / f64::from(whole)
}

fn print(name: &str, people: &[Burden]) -> Burden {
    let all = pooled(people.iter().copied());
    let counts =
        Vec::from_iter(people.iter().map(|it| vec![it.warned.into(), it.serious_lows.into()]));
    let warned = Resampler::new(people.len()).totals(&counts).ratio(0, 1).unwrap().estimate;
    println!(
        "| {name} | {:.2} | {:.1}% | {:.1}% ({:.0} to {:.0}) | {:.0} | {:.1}% | {:.1}% |",
        f64::from(all.sounds) / all.days,
        100.0 * share(all.calm_nights_woken, all.calm_nights),
        100.0 * warned.value,
        100.0 * warned.low,
        100.0 * warned.high,
        all.notice_minutes / f64::from(all.warned),
        100.0 * share(all.told, all.serious_lows),
        100.0 * share(all.very_lows_told, all.very_lows),
    );
    all
}

/// Prints the table, and gives the default level's row and then the peers'.
fn table(part: &str) -> (Burden, [Burden; 3]) {
    let records = Vec::from_iter(people(part).into_iter().map(|(_, record)| record));
    let rehearsals = Vec::from_iter(records.iter().map(|record| {
        let engine = Engine::new(record.clone(), Forecaster::new().unwrap());
        let since = record.readings()[0].time;
        let replay = engine.replay_since(since, &["low_30min"], &ForecastOptions::default());
        let chances = replay.unwrap().tasks.remove(0).probabilities;
        Rehearsal::new(record.readings(), 0, 70, &|index| chances[index])
    }));
    let row = |name: &str, sounded: &dyn Fn(usize) -> Vec<Moment>| {
        let burden =
            |(person, it): (usize, &Record)| Burden::new(it.readings(), &sounded(person), 70);
        print(name, &Vec::from_iter(records.iter().enumerate().map(burden)))
    };
    let levels = Vec::from_iter(Sensitivity::all().map(|level| {
        let sounded = |person: usize| sounds(&rehearsals[person].alerts(&Policy::new(level)));
        row(&format!("Sensitivity {}", level.level()), &sounded)
    }));
    println!("{part}: {} people, {} serious lows", records.len(), levels[2].serious_lows);
    let peer = |name, rule| row(name, &|person| rings(records[person].readings(), rule));
    let peers = [
        peer("Nightscout's AR2", ar2_warns),
        peer("A reading of 80 mg/dL or less", |pair| pair[1].mg_dl <= 80),
        peer("A reading under 70 mg/dL", |_| false),
    ];
    (levels[2], peers)
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn the_default_level_meets_its_targets_on_the_validation_people() {
    let (ours, peers) = table("validation");
    assert!(f64::from(ours.sounds) / ours.days <= 3.0);
    assert!(share(ours.calm_nights_woken, ours.calm_nights) <= 0.15);
    assert!(share(ours.warned, ours.serious_lows) >= 0.83);
    assert!(share(ours.told, ours.serious_lows) >= 0.99);
    assert_eq!(ours.very_lows_told, ours.very_lows);
    assert!(peers.iter().all(|peer| ours.warned > peer.warned));
}

#[test]
#[ignore = "reports on the test people, whom nothing may be tuned on"]
fn print_the_table_of_the_test_people() {
    table("test");
}
