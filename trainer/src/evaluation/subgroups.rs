//! The figures again, for some of the people or some of their moments.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};

use super::person::{PersonScores, Subject};
use super::row::{RANGES, Situation};
use super::slice::Slice;

/// What every cohort can be divided by. Any other name is an attribute's.
pub const BUILT_IN: [&str; 4] = ["cohort", "interval", "night", "range"];
/// The attribute that names the fold in which a person is tested. Its numbers are no amounts.
pub const FOLD: &str = "fold";
/// An attribute with more numbers than this is divided into thirds.
const MOST_NUMBERS: usize = 6;
const MOST_SUBGROUPS: usize = 50;
const UNKNOWN: &str = "unknown";

pub struct Subgroup<'a> {
    /// What follows a task's name, as ` [cohort: north]`.
    pub suffix: String,
    pub slice: Slice<'a>,
}

/// Refuses a name that divides nobody, or that would give a table too long to read.
pub fn check(by: &str, people: &[Subject]) -> Result<()> {
    let known = BTreeSet::from_iter(people.iter().flat_map(|own| own.attributes.keys()));
    let names = Vec::from_iter(BUILT_IN.into_iter().chain(known.iter().map(|own| own.as_str())));
    ensure!(names.contains(&by), "--by knows no `{by}`; these people have {}", names.join(", "));
    let count = BTreeSet::from_iter(of_attribute(by, &Vec::from_iter(people))).len();
    ensure!(
        count <= MOST_SUBGROUPS,
        "--by {by} gives {count} subgroups, of {MOST_SUBGROUPS} at most"
    );
    Ok(())
}

pub fn divide<'a>(whole: &Slice<'a>, by: &str) -> Vec<Subgroup<'a>> {
    let subgroup = |name: &str, slice| Subgroup { suffix: format!(" [{by}: {name}]"), slice };
    let subjects = Vec::from_iter(whole.people.iter().map(|own| &own.subject));
    let labels: Vec<Label> = match by {
        "night" => {
            let hours = [("06:00 to 24:00", false), ("00:00 to 06:00", true)];
            let at = |is_night| whole.only(|own: Situation| own.is_night() == is_night);
            return hours.map(|(name, is_night)| subgroup(name, at(is_night))).into();
        }
        "range" => {
            return RANGES
                .map(|(name, _)| subgroup(name, whole.only(|own| own.range() == name)))
                .into();
        }
        "interval" => {
            let minutes = whole.people.iter().map(|own| ((own.step_s + 30) / 60).max(1));
            minutes.map(|minutes| (minutes, format!("{minutes} min"))).collect()
        }
        "cohort" => subjects.iter().map(|own| label(own.cohort.as_deref())).collect(),
        _ => of_attribute(by, &subjects),
    };
    let mut people = BTreeMap::<Label, Vec<&PersonScores>>::new();
    labels
        .into_iter()
        .zip(&whole.people)
        .for_each(|(label, own)| people.entry(label).or_default().push(own));
    people
        .into_iter()
        .filter_map(|((_, name), own)| Some(subgroup(&name, Slice::of(own)?)))
        .collect()
}

/// A subgroup's rank, and its name.
type Label = (i64, String);

fn label(value: Option<&str>) -> Label {
    value.map_or((i64::MAX, UNKNOWN.to_owned()), |value| {
        (value.parse().unwrap_or(0), value.to_owned())
    })
}

fn of_attribute(name: &str, people: &[&Subject]) -> Vec<Label> {
    let values = people.iter().map(|own| own.attributes.get(name).map(String::as_str));
    let values = Vec::from_iter(values.map(|value| value.filter(|value| !value.is_empty())));
    let number = |value: &str| value.parse::<f64>().ok().filter(|number| number.is_finite());
    let numbers = values.iter().flatten().map(|value| number(value)).collect::<Option<Vec<f64>>>();
    let distinct = BTreeSet::from_iter(values.iter().flatten()).len();
    let Some(mut numbers) = numbers.filter(|_| distinct > MOST_NUMBERS && name != FOLD) else {
        return values.into_iter().map(label).collect();
    };
    numbers.sort_by(f64::total_cmp);
    let limits = [1, 2].map(|thirds| numbers[(thirds * numbers.len()).div_ceil(3) - 1]);
    let third = |own: f64| limits.iter().filter(|&&limit| own > limit).count();
    let names = BTreeMap::from_iter(
        numbers
            .chunk_by(|&a, &b| third(a) == third(b))
            .map(|own| (third(own[0]), format!("{} to {}", own[0], own[own.len() - 1]))),
    );
    let of_value = |value: Option<&str>| match value.and_then(number).map(third) {
        Some(third) => (third as i64, names[&third].clone()),
        None => label(None),
    };
    values.into_iter().map(of_value).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(values: &[&str]) -> Vec<String> {
        let subject = |&value: &&str| Subject {
            attributes: [("age".to_owned(), value.to_owned())].into(),
            ..Subject::default()
        };
        let people = Vec::from_iter(values.iter().map(subject));
        of_attribute("age", &Vec::from_iter(&people)).into_iter().map(|own| own.1).collect()
    }

    #[test]
    fn many_numbers_fall_into_thirds_and_a_few_stay_as_they_are() {
        let thirds = labels(&["9", "10", "", "30", "8", "41", "20", "50", "21", "60"]);
        let (young, middle, old) = ("8 to 10", "20 to 30", "41 to 60");
        assert_eq!(thirds, [young, young, "unknown", middle, young, old, middle, old, middle, old]);
        assert_eq!(labels(&["1", "2", "1"]), ["1", "2", "1"]);
    }
}
