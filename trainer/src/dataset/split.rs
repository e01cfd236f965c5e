//! The three ways of dividing samples into training, validation and test.

use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use super::labelled::Dataset;

type Parts = [Vec<usize>; 3];

/// Where the validation and the test part start among `count` things. A part with a share gets at
/// least one if training can spare it.
fn starts(count: usize, shares: [f64; 3]) -> [usize; 2] {
    let size = |share: f64| ((count as f64 * share).round() as usize).max(usize::from(share > 0.0));
    let validation = size(shares[1]).min(count.saturating_sub(1));
    let test = size(shares[2]).min(count.saturating_sub(1 + validation));
    [count - test - validation, count - test]
}

fn part_at(place: usize, starts: [usize; 2]) -> usize {
    starts.iter().filter(|&&start| place >= start).count()
}

pub fn by_people(
    dataset: &Dataset,
    rows: Vec<usize>,
    shares: [f64; 3],
    random: &mut ChaCha8Rng,
) -> Parts {
    let mut places: Vec<usize> = (0..dataset.people.len()).collect();
    places.shuffle(random);
    let starts = starts(places.len(), shares);
    let mut parts = Parts::default();
    for row in rows {
        let person = dataset.origins[row].person;
        let part = dataset.people[person]
            .part
            .map_or_else(|| part_at(places[person], starts), |part| part as usize);
        parts[part].push(row);
    }
    parts
}

/// A sample whose horizon would reach into the first window of a later part is dropped.
pub fn by_time(dataset: &Dataset, rows: &[usize], shares: [f64; 3], window_s: i64) -> Parts {
    // Five minutes more, for the grace that a short horizon gives a late reading.
    let horizon_s = dataset.target.reach_s() + 300;
    let second = |row: usize| dataset.origins[row].reading.time.elapsed_s();
    let mut parts = Parts::default();
    for own in rows
        .chunk_by(|&first, &second| dataset.origins[first].person == dataset.origins[second].person)
    {
        let starts = starts(own.len(), shares);
        for (place, &row) in own.iter().enumerate() {
            let part = part_at(place, starts);
            let next_part = starts.get(part).and_then(|&start| own.get(start));
            if next_part.is_none_or(|&first| second(row) + horizon_s + window_s <= second(first)) {
                parts[part].push(row);
            }
        }
    }
    parts
}

pub fn shuffled(
    dataset: &Dataset,
    mut rows: Vec<usize>,
    shares: [f64; 3],
    random: &mut ChaCha8Rng,
) -> Parts {
    rows.shuffle(random);
    let starts = starts(rows.len(), shares);
    let mut parts = Parts::default();
    rows.into_iter().enumerate().for_each(|(place, row)| parts[part_at(place, starts)].push(row));
    for part in &mut parts {
        part.sort_by_key(|&row| (dataset.origins[row].person, dataset.origins[row].index));
    }
    parts
}
