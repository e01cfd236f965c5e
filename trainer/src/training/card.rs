//! What training can tell a model's card.

use anyhow::Result;
use lowcast::forecast::Card;
use lowcast::internal::catalogue::Message;
use lowcast::internal::labels::CURVE_TASK;

use crate::cohort::{Part, head_count, marks};
use crate::config::{CalibrateOn, Config, Protocol};
use crate::dataset::Dataset;
use crate::english::english;
use crate::parallel;

pub fn describe(config: &Config, dataset: &Dataset) -> Card {
    let target = &config.target;
    let people = Part::ALL.map(|part| dataset.people_in(part));
    let names = |part: Part| {
        people[part as usize]
            .iter()
            .map(|&person| dataset.people[person].entry.name.clone())
            .collect()
    };
    let mut card = Card::default();
    card.name.clone_from(&config.card.name);
    card.author.clone_from(&config.card.author);
    card.credit.clone_from(&config.card.credit);
    card.limits.clone_from(&config.card.limits);
    card.limits.extend(config.inputs.limit());
    card.tasks = target.outcomes.iter().map(|&outcome| target.task(outcome)).collect();
    card.tasks.extend(target.curve.then(|| CURVE_TASK.to_owned()));
    card.architecture = match config.training.members {
        1 => config.network.describe(),
        members => format!("{members} networks, each a {}", config.network.describe()),
    };
    card.data = format!(
        "{} training samples from {}",
        dataset.count(Part::Train),
        head_count(people[0].len())
    );
    let [train, validation, test] = config.data.shares.map(|share| (share * 100.0).round());
    card.split = match config.data.protocol {
        Protocol::People => {
            (card.validation_people, card.test_people) =
                (names(Part::Validation), names(Part::Test));
            format!(
                "People kept apart: {} to train, {} to validate, {} to test",
                people[0].len(),
                people[1].len(),
                people[2].len()
            )
        }
        Protocol::Time => format!(
            "Each person's record in order of time, {train}/{validation}/{test}, with a gap between parts"
        ),
        Protocol::Shuffled => format!(
            "Overlapping windows shuffled, {train}/{validation}/{test}: test data leaks into training"
        ),
    };
    [card.training_marks, card.validation_marks] = [Part::Train, Part::Validation].map(|part| {
        people[part as usize].iter().flat_map(|&own| dataset.people[own].marks.clone()).collect()
    });
    card.leaky = config.data.protocol == Protocol::Shuffled;
    card.counts_current = target.count_current;
    if config.data.balance {
        card.limits.push("Trained and scored with the two labels made equally common, so its chances are not real-life rates.".into());
    } else if config.training.calibrate_on == CalibrateOn::Nothing {
        card.limits.push(
            "Not calibrated: its numbers rank moments, but may be far from real-life rates.".into(),
        );
    }
    card
}

/// Published cohorts can hold one person twice, under two names that a split then parts.
pub fn shared_readings(card: &Card, dataset: &Dataset, part: Part) -> Result<Option<String>> {
    let seen = parallel::map(dataset.people_in(part), |person| {
        let person = dataset.people[person].read()?;
        Ok(marks::are_in(&card.training_marks, person.record.readings()).then_some(person.name))
    })?;
    let names = Vec::from_iter(seen.into_iter().flatten());
    let message = Message::new("research-people-shared").with("part", part.to_string());
    Ok((!names.is_empty()).then(|| english(message.with("names", names.join(", ")))))
}
