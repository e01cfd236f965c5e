//! How often tags that mean nothing are found to matter. `docs/comparing.md` quotes what this prints.

use lowcast::report::{Wording, meal_log, note_log};
use lowcast::summary::Difference;
use lowcast::summary::DifferenceVerdict::{Higher, Lower};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::compare_rates::validation_people;
use crate::*;

const DRAWS: u64 = 30;
/// Few of the people logged their meals.
const MEAL_DRAWS: u64 = 600;

/// The days of one tag, drawn from a person's.
type Draw = fn(&[i64], &mut ChaCha8Rng) -> Vec<i64>;

fn scattered(days: &[i64], random: &mut ChaCha8Rng) -> Vec<i64> {
    let count = random.random_range(5..=15);
    days.sample(random, count).copied().collect()
}

/// As an illness or a holiday.
fn in_a_run(days: &[i64], random: &mut ChaCha8Rng) -> Vec<i64> {
    let count = random.random_range(5..=10);
    days[random.random_range(0..=days.len() - count)..][..count].to_vec()
}

fn note(record: &mut Record, wall_s: i64, text: &str) {
    record.add_note(Moment::new(wall_s, 0).to_string().parse().unwrap(), text).unwrap();
}

fn is_clear(figure: &Difference) -> bool {
    matches!(figure.verdict, Higher | Lower)
}

/// The percentage of the draws for which `is_found`, over all the people.
fn rate(
    name: &str,
    draws: u64,
    people: &[(Record, Vec<i64>)],
    is_found: impl Fn(Record, &[i64], &mut ChaCha8Rng) -> bool,
) -> f64 {
    let (mut random, mut all) = (ChaCha8Rng::seed_from_u64(1), Vec::new());
    for (record, days) in people {
        all.extend((0..draws).map(|_| is_found(record.clone(), days, &mut random)));
    }
    let found = all.iter().filter(|&&it| it).count();
    let rate = 100.0 * found as f64 / all.len() as f64;
    println!("{name}: {found} of {}, {rate:.1}%", all.len());
    rate
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn a_random_tag_is_seldom_found_to_matter() {
    let mut people = Vec::new();
    for record in validation_people(&shared::path("data")) {
        let mut days = Vec::from_iter(record.readings().iter().map(|it| it.time.wall_s() / DAY));
        days.sort_unstable();
        days.dedup();
        people.extend((days.len() >= 28).then_some((record, days)));
    }
    let mut rates = Vec::new();
    for (name, draw) in [("scattered", scattered as Draw), ("in a run", in_a_run)] {
        for count in [1, 10] {
            rates.push(rate(
                &format!("{count} {name}"),
                DRAWS,
                &people,
                |mut record, days, random| {
                    for tag in 0..count {
                        for day in draw(days, random) {
                            note(&mut record, day * DAY, &format!("tag {tag}"));
                        }
                    }
                    let tags = note_log(&record, Wording::default()).tags;
                    let mut times = tags.iter().flat_map(|tag| [tag.day, tag.night, tag.next_day]);
                    times.any(|it| is_clear(&it.mean) || is_clear(&it.lows.difference))
                },
            ));
        }
    }
    let mut eaters = people.clone();
    eaters.retain(|(record, _)| meal_log(record, Wording::default()).rows.len() >= 40);
    rates.push(rate("5 on meals", MEAL_DRAWS, &eaters, |mut record, _, random| {
        let meals = meal_log(&record, Wording::default()).found.meals;
        for tag in 0..5 {
            for meal in meals.sample(random, 8) {
                note(&mut record, meal.time.wall_s(), &format!("tag {tag}"));
            }
        }
        let groups = meal_log(&record, Wording::default()).found.groups;
        groups.iter().any(|group| is_clear(&group.rise))
    }));
    rate("50 mg/dL added on ten nights", DRAWS, &people, |record, days, random| {
        let tagged = Vec::from_iter(days.sample(random, 10).copied());
        let raised = |it: &Reading| {
            let (day, second) = (it.time.wall_s() / DAY, it.time.wall_s() % DAY);
            let is_after = second < 6 * HOUR && tagged.contains(&(day - 1));
            Reading { mg_dl: it.mg_dl + 50 * u16::from(is_after), ..*it }
        };
        let mut record = crate::record(record.readings().iter().map(raised).collect());
        tagged.iter().for_each(|day| note(&mut record, day * DAY, "pizza"));
        note_log(&record, Wording::default()).tags[0].night.mean.verdict == Higher
    });
    assert!(rates.iter().all(|&rate| rate <= 6.0), "{rates:?}");
}
