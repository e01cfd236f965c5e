//! How far glucose rose after each meal, and after the meals of each tag.

use serde::Serialize;

use super::groups::judged;
use super::sittings::sittings;
use super::stats::{ascending, coverage, reading_at, readings_in, within};
use super::tags::ByTag;
use crate::glucose::LOW;
use crate::moment::{HOUR, MINUTE};
use crate::summary::Difference;
use crate::summary::difference::{FEWEST_DAYS, Sample};
use crate::{Carbs, Moment, Note, Record};

const RISE_S: i64 = 3 * HOUR;
/// With less of that time covered, the peak could have passed unseen.
const COVERAGE: f64 = 0.7;
/// A note this near a meal is about it.
const NOTE_WITHIN_S: i64 = 30 * MINUTE;
/// It bounds the work on a file with all its notes at one time.
const NOTES_A_MEAL: usize = 8;

/// One meal, and the three hours after it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MealRise {
    /// When it was eaten.
    pub time: Moment,
    /// Of all that was logged at that moment, in the measure of the first amount.
    pub carbs: Option<Carbs>,
    /// The notes within half an hour of it, joined by semicolons.
    pub note: String,
    /// The last reading until then.
    pub start_mg_dl: u16,
    /// The highest reading of the three hours, or that one if none is higher.
    pub peak_mg_dl: u16,
    /// From the meal to that reading.
    pub peak_minutes: u32,
}

impl MealRise {
    /// From the start to the peak.
    pub fn rise_mg_dl(&self) -> u16 {
        self.peak_mg_dl - self.start_mg_dl
    }
}

/// The meals whose notes have one tag.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MealGroup {
    /// In lower case.
    pub tag: String,
    /// How many there are.
    pub meals: usize,
    /// Their mean rise in mg/dL (`after`), against that of the other meals (`before`). The interval
    /// takes one date's meals as alike, and allows for every group tried.
    pub rise: Difference,
}

/// The meals after which glucose was seen. Food that was taken while low is left out.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MealLog {
    /// The largest rise first.
    pub meals: Vec<MealRise>,
    /// Those of two meals or more, the commonest first.
    pub groups: Vec<MealGroup>,
}

pub(crate) fn log(record: &Record) -> MealLog {
    let notes = Vec::from_iter(record.notes().filter(|note| !note.is_of_whole_date()));
    let (mut meals, mut by_tag) = (Vec::new(), ByTag::default());
    for sitting in sittings(record.meals()) {
        let (time, second) = (sitting.time, sitting.time.elapsed_s());
        let after = second..second + RISE_S;
        let start = reading_at(record.readings(), second).filter(|start| start.mg_dl >= LOW);
        let Some(start) = start.filter(|_| coverage(record.readings(), &after) >= COVERAGE) else {
            continue;
        };
        let later = readings_in(record.readings(), &after).iter();
        let peak = later.fold(start, |peak, it| if it.mg_dl > peak.mg_dl { it } else { peak });
        let near = second - NOTE_WITHIN_S..second + NOTE_WITHIN_S + 1;
        let near = within(&notes, |note: &&Note| note.time, &near).iter().take(NOTES_A_MEAL);
        for tag in near.clone().flat_map(|note| note.tags()) {
            by_tag.add(tag, meals.len() as i64);
        }
        meals.push(MealRise {
            time,
            carbs: sitting.meals.iter().filter_map(|meal| meal.carbs).reduce(sum),
            note: Vec::from_iter(near.map(|note| note.text.as_str())).join("; "),
            start_mg_dl: start.mg_dl,
            peak_mg_dl: peak.mg_dl,
            peak_minutes: ((peak.time.elapsed_s() - second).max(0) / MINUTE) as u32,
        });
    }
    let order = ascending(&Vec::from_iter(meals.iter().map(|it| -f64::from(it.rise_mg_dl()))));
    MealLog {
        groups: groups(&meals, by_tag),
        meals: order.into_iter().map(|place| meals[place].clone()).collect(),
    }
}

fn sum(first: Carbs, next: Carbs) -> Carbs {
    match (first, next) {
        (Carbs::Grams(first), Carbs::Grams(next)) => Carbs::Grams(first + next),
        (Carbs::Servings(first), Carbs::Servings(next)) => Carbs::Servings(first + next),
        _ => first,
    }
}

/// `meals` are in order of time, and `by_tag` has their places.
fn groups(meals: &[MealRise], by_tag: ByTag) -> Vec<MealGroup> {
    let mut tags = by_tag.commonest();
    tags.retain(|(_, places)| places.len() > 1);
    let sides = |(_, places): &(String, Vec<i64>)| {
        let ([mut others, mut own], mut place) = ([Sample::default(); 2], 0);
        for day in meals.chunk_by(|a, b| a.time.day() == b.time.day()) {
            let (mut sum, mut count) = (0.0, 0.0);
            for meal in day {
                let rise = f64::from(meal.rise_mg_dl());
                if places.binary_search(&place).is_ok() {
                    (sum, count) = (sum + rise, count + 1.0);
                } else {
                    // Singly, since a day's mean would hide how much one meal varies.
                    others.add(rise, 1.0);
                }
                place += 1;
            }
            if count > 0.0 {
                own.add(sum / count, count);
            }
        }
        [others, own]
    };
    let sides = Vec::from_iter(tags.iter().map(sides));
    let tried = sides.iter().filter(|[_, own]| own.days >= FEWEST_DAYS).count();
    let group = |((tag, places), [others, own]): ((String, Vec<i64>), [Sample; 2])| MealGroup {
        tag,
        meals: places.len(),
        rise: judged(&others, &own, tried),
    };
    tags.into_iter().zip(sides).map(group).collect()
}
