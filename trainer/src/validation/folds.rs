//! Who trains, validates and tests each fold's model.

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use crate::cohort::{Entry, Part, head_count};
use crate::tables::{Column, Table};

const MOST_FOLDS: usize = 1000;

/// How people are divided into folds.
#[derive(Clone)]
pub enum Folding {
    /// At random, with each cohort spread evenly over this many folds.
    ByPerson(usize),
    /// A fold for each value of an attribute, or of `cohort`.
    LeavingOut(String),
}

pub struct Fold {
    pub name: String,
    /// Each person's part, in the order of the people.
    pub parts: Vec<Part>,
}

impl Fold {
    pub fn count(&self, part: Part) -> usize {
        self.parts.iter().filter(|&&own| own == part).count()
    }
}

impl Folding {
    /// Everyone is tested in exactly one fold. `validating` is the share of the others who validate it.
    pub(super) fn folds(&self, people: &[Entry], validating: f64, seed: u64) -> Result<Vec<Fold>> {
        let cohorts = Vec::from_iter(people.iter().map(|own| own.cohort.as_deref()));
        let (names, tested_in) = match self {
            &Self::ByPerson(count) => at_random(&cohorts, count, seed)?,
            Self::LeavingOut(attribute) => by_value(people, attribute)?,
        };
        let fold = |(place, name): (usize, String)| {
            let is_tested = Vec::from_iter(tested_in.iter().map(|&own| own == place));
            let parts = parts(&is_tested, mixed(&cohorts, seed, 1 + place as u64), validating);
            Ok(Fold { parts: parts.with_context(|| format!("fold {name}"))?, name })
        };
        names.into_iter().enumerate().map(fold).collect()
    }

    pub(super) fn describe(&self) -> String {
        match self {
            Self::ByPerson(count) => format!("{count}-fold cross-validation by person"),
            Self::LeavingOut(attribute) => format!("leave-one-{attribute}-out cross-validation"),
        }
    }
}

/// The folds' names, and the fold that tests each person.
type Division = (Vec<String>, Vec<usize>);

fn at_random(cohorts: &[Option<&str>], count: usize, seed: u64) -> Result<Division> {
    ensure!((2..=MOST_FOLDS).contains(&count), "--folds must be 2 to {MOST_FOLDS}");
    let people = cohorts.len();
    ensure!(count <= people, "{count} folds need as many people, and there are only {people}");
    let mut tested_in = vec![0; people];
    for (turn, person) in mixed(cohorts, seed, 0).into_iter().enumerate() {
        tested_in[person] = turn % count;
    }
    Ok(((1..=count).map(|number| number.to_string()).collect(), tested_in))
}

fn by_value(people: &[Entry], attribute: &str) -> Result<Division> {
    let value = |person: &Entry| match attribute {
        "cohort" => person.cohort.clone(),
        _ => person.attributes.get(attribute).cloned(),
    };
    let known = BTreeSet::from_iter(people.iter().flat_map(|own| own.attributes.keys().cloned()));
    let known = if known.is_empty() { "none".to_owned() } else { Vec::from_iter(known).join(", ") };
    let without = |person: &Entry| {
        format!(
            "{} has no {attribute}, so no fold would test them. A column of the table or of the split \
             file can give it; the people's attributes are: {known}",
            person.name
        )
    };
    let values = people.iter().map(|own| value(own).with_context(|| without(own)));
    let values = values.collect::<Result<Vec<_>>>()?;
    let names = Vec::from_iter(BTreeSet::from_iter(values.iter().cloned()));
    ensure!(
        (2..=MOST_FOLDS).contains(&names.len()),
        "leaving one {attribute} out needs 2 to {MOST_FOLDS} of them, and these people have {}",
        names.len()
    );
    let tested_in = values.iter().map(|own| names.partition_point(|name| name < own)).collect();
    Ok((names, tested_in))
}

/// People in a random order within each cohort, so that every few in turn are a fair sample of all.
fn mixed(cohorts: &[Option<&str>], seed: u64, stream: u64) -> Vec<usize> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    random.set_stream(stream);
    let mut order = Vec::from_iter(0..cohorts.len());
    order.shuffle(&mut random);
    order.sort_by_key(|&person| cohorts[person]);
    order
}

fn parts(is_tested: &[bool], mut order: Vec<usize>, validating: f64) -> Result<Vec<Part>> {
    order.retain(|&person| !is_tested[person]);
    let left = order.len();
    ensure!(left >= 2, "it leaves {}, too few to both train and validate", head_count(left));
    let count = ((left as f64 * validating).round() as usize).clamp(1, left - 1);
    let mut parts =
        Vec::from_iter(is_tested.iter().map(|&is| if is { Part::Test } else { Part::Train }));
    for turn in 0..count {
        parts[order[(2 * turn + 1) * left / (2 * count)]] = Part::Validation;
    }
    Ok(parts)
}

/// A row for each fold and person.
pub fn table(folds: &[Fold], people: &[Entry]) -> Table {
    let column = |cell: &dyn Fn(&Fold, usize) -> String| {
        let rows = folds.iter().flat_map(|fold| (0..people.len()).map(move |own| (fold, own)));
        Column::Text(rows.map(|(fold, person)| Some(cell(fold, person))).collect())
    };
    Table::default()
        .with("fold", column(&|fold, _| fold.name.clone()))
        .with("id", column(&|_, person| people[person].name.clone()))
        .with("part", column(&|fold, person| fold.parts[person].to_string()))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn folds_share_each_cohort_evenly_and_never_validate_on_the_tested(
            cohorts in prop::collection::vec(prop::sample::select(vec![None, Some("a"), Some("b")]), 6..60),
            count in 2..6_usize,
            validating in 0.0..1.0,
            seed: u64,
        ) {
            let (_, tested_in) = at_random(&cohorts, count, seed).unwrap();
            for cohort in [None, Some("a"), Some("b")] {
                let mut sizes = vec![0; count];
                let own = tested_in.iter().zip(&cohorts).filter(|own| *own.1 == cohort);
                own.for_each(|(&fold, _)| sizes[fold] += 1);
                prop_assert!(sizes.iter().max().unwrap() - sizes.iter().min().unwrap() <= 1);
            }
            let is_tested = Vec::from_iter(tested_in.iter().map(|&fold| fold == 0));
            let parts = parts(&is_tested, mixed(&cohorts, seed, 1), validating).unwrap();
            prop_assert!(parts.iter().zip(&is_tested).all(|(&part, &is)| (part == Part::Test) == is));
            let fold = Fold { name: String::new(), parts };
            let [train, validation, _] = Part::ALL.map(|part| fold.count(part) as f64);
            prop_assert!(train >= 1.0 && validation >= 1.0);
            prop_assert!((validation - (train + validation) * validating).abs() <= 1.0);
        }
    }
}
