//! The policy beside the alarms that people have today, on the real cohorts in `LOWCAST_SHARED`.
//! With `--nocapture` it prints the table of docs/live.md.

use std::fs::{self, File};

use lowcast::alerts::Sensitivity;
use lowcast::forecast::{Alarms, Direction, ForecastOptions, Forecaster};
use lowcast::import::{ImportOptions, Importer};
use lowcast::internal::alerts::{Rehearsal, warnings};
use lowcast::internal::labels::Labeler;
use lowcast::internal::scoring::alarms::AlarmScorer;
use lowcast::internal::scoring::resample;
use lowcast::{Engine, Moment, Reading, Record};

use crate::MINUTE;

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

fn step_s(pair: &[Reading]) -> i64 {
    pair[1].time.elapsed_s() - pair[0].time.elapsed_s()
}

/// When a rule on the last two readings rings before a low, silent for half an hour each time.
fn rings(readings: &[Reading], holds: fn(&[Reading]) -> bool) -> Vec<Moment> {
    let raised = readings.windows(2).filter(|pair| pair[1].mg_dl >= 70 && holds(pair));
    let mut times: Vec<Moment> = raised.map(|pair| pair[1].time).collect();
    times.dedup_by(|next, rung| next.elapsed_s() - rung.elapsed_s() < 29 * MINUTE);
    times
}

fn ar2_warns(pair: &[Reading]) -> bool {
    let steps = ar2(pair[0].mg_dl, pair[1].mg_dl);
    step_s(pair) <= 7 * MINUTE && ar2_loss(steps) > 0.05 && steps[3] < 80.0
}

/// The people of one part whose sensors read every five minutes.
fn people(part: &str) -> Option<Vec<Record>> {
    let data = crate::shared::data()?;
    let split = fs::read_to_string(data.join("split-repaired.csv")).unwrap();
    let files = split.lines().filter_map(|line| line.split_once(&format!(",{part},")));
    let read = |(_, file): (&str, &str)| {
        let mut importer = Importer::new(ImportOptions::default());
        importer.add(file, File::open(data.join("cohorts").join(file)).unwrap()).unwrap();
        importer.finish().unwrap().record
    };
    let is_five_minute = |record: &Record| {
        let mut steps = Vec::from_iter(record.readings().windows(2).map(step_s));
        steps.sort_unstable();
        steps[steps.len() / 2] <= 6 * MINUTE
    };
    Some(files.map(read).filter(is_five_minute).collect())
}

struct Score(Vec<Alarms>);

impl Score {
    fn leads(&self) -> impl Iterator<Item = f64> {
        self.0.iter().flat_map(|person| &person.episodes).filter_map(|low| low.lead_minutes)
    }

    fn false_alarms(&self) -> usize {
        self.0.iter().map(|person| person.false_alarms.len()).sum()
    }

    fn print(&self, name: &str) {
        let share = |counts: &[f64]| {
            let total = |is_counted: fn(Option<f64>) -> bool| -> f64 {
                let lows = |person: &Alarms| {
                    person.episodes.iter().filter(|low| is_counted(low.lead_minutes)).count()
                };
                self.0.iter().zip(counts).map(|(person, count)| lows(person) as f64 * count).sum()
            };
            100.0 * total(|lead| lead.is_some()) / total(|_| true)
        };
        let warned = resample(self.0.len(), &share).unwrap();
        let lead = self.leads().sum::<f64>() / self.leads().count() as f64;
        let rate = self.false_alarms() as f64 / self.0.iter().map(|it| it.days).sum::<f64>();
        let (value, low, high) = (warned.value, warned.low, warned.high);
        println!("| {name} | {rate:.2} | {value:.0}% ({low:.0} to {high:.0}) | {lead:.0} |");
    }
}

fn beats_the_peers(part: &str) {
    let Some(records) = people(part) else { return };
    let labelers =
        Vec::from_iter(records.iter().map(|it| Labeler::new(it.readings(), Direction::Low)));
    let scorers =
        Vec::from_iter(labelers.iter().map(|it| AlarmScorer::new(it, 70, 0, i64::MAX / 2)));
    let rehearsals = Vec::from_iter(records.iter().map(|record| {
        let engine = Engine::new(record.clone(), Forecaster::new().unwrap());
        let since = record.readings()[0].time;
        let replay = engine.replay_since(since, &["low_30min"], &ForecastOptions::default());
        let chances = replay.unwrap().tasks.remove(0).probabilities;
        Rehearsal::new(record.readings(), 0, 70, &|index| chances[index])
    }));
    let score = |rung: &dyn Fn(usize) -> Vec<Moment>| {
        Score(scorers.iter().enumerate().map(|(person, it)| it.score(&rung(person))).collect())
    };
    let lowcast = |chance: f32| score(&|person| warnings(&rehearsals[person].alerts(chance)));
    let lows: usize = lowcast(1.0).0.iter().map(|person| person.episodes.len()).sum();
    println!("{part}: {} people, {lows} lows", records.len());
    for level in Sensitivity::all() {
        lowcast(level.chance()).print(&format!("Sensitivity {}", level.level()));
    }
    let at_80: fn(&[Reading]) -> bool = |pair| pair[1].mg_dl <= 80;
    for (name, rule) in [("A reading of 80 or less", at_80), ("Nightscout's AR2", ar2_warns)] {
        let peer = score(&|person| rings(records[person].readings(), rule));
        let chances =
            Vec::from_iter((5..1000).rev().map(|thousandths| thousandths as f32 / 1000.0));
        let allowed =
            chances.partition_point(|&it| lowcast(it).false_alarms() <= peer.false_alarms());
        let ours = lowcast(chances[allowed - 1]);
        peer.print(name);
        ours.print("Lowcast, with no more false alarms");
        assert!(ours.false_alarms() <= peer.false_alarms());
        assert!(ours.leads().count() > peer.leads().count(), "{name} warns of as many");
    }
}

#[test]
fn it_warns_of_more_lows_than_either_on_the_validation_people() {
    beats_the_peers("validation");
}

#[test]
fn it_warns_of_more_lows_than_either_on_the_test_people() {
    beats_the_peers("test");
}
