//! The three ways of dividing samples into training, validation and test.

use rand::RngExt;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use crate::cache::Cached;
use crate::cohort::Part;

/// Where the validation and the test part start among `count` things. A part with a share gets at
/// least one if training can spare it.
fn starts(count: usize, shares: [f64; 3]) -> [usize; 2] {
    let size = |share: f64| ((count as f64 * share).round() as usize).max(usize::from(share > 0.0));
    let validation = size(shares[1]).min(count.saturating_sub(1));
    let test = size(shares[2]).min(count.saturating_sub(1 + validation));
    [count - test - validation, count - test]
}

fn part_at(place: usize, starts: [usize; 2]) -> Part {
    Part::ALL[starts.iter().filter(|&&start| place >= start).count()]
}

/// Each person's part.
pub fn by_people(people: &[Cached], shares: [f64; 3], random: &mut ChaCha8Rng) -> Vec<Part> {
    let mut places: Vec<usize> = (0..people.len()).collect();
    places.shuffle(random);
    let starts = starts(places.len(), shares);
    let part = |(person, place): (&Cached, _)| person.entry.part.unwrap_or(part_at(place, starts));
    people.iter().zip(places).map(part).collect()
}

/// The part of each of one person's samples, from their elapsed seconds. A sample less than `gap_s`
/// before the first of a later part is dropped.
pub fn by_time(seconds: &[i64], shares: [f64; 3], gap_s: i64) -> Vec<Option<Part>> {
    let starts = starts(seconds.len(), shares);
    let part = |(place, &second): (usize, &i64)| {
        let part = part_at(place, starts);
        let next_part = starts.get(part as usize).and_then(|&start| seconds.get(start));
        next_part.is_none_or(|&first| second + gap_s <= first).then_some(part)
    };
    seconds.iter().enumerate().map(part).collect()
}

/// The part of each of so many samples, drawn without putting back.
pub fn shuffled(
    count: usize,
    shares: [f64; 3],
    mut random: ChaCha8Rng,
) -> impl Iterator<Item = Option<Part>> {
    let mut starts = starts(count, shares);
    (1..=count).rev().map(move |left| {
        let part = part_at(random.random_range(0..left), starts);
        starts[part as usize..].iter_mut().for_each(|start| *start -= 1);
        Some(part)
    })
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;

    #[test]
    fn shuffling_gives_each_part_exactly_its_share_from_all_over() {
        let parts = Vec::from_iter(shuffled(2000, [0.75, 0.15, 0.1], ChaCha8Rng::seed_from_u64(0)));
        let counts = |parts: &[Option<Part>]| {
            Part::ALL.map(|part| parts.iter().filter(|&&own| own == Some(part)).count())
        };
        assert_eq!(counts(&parts), [1500, 300, 200]);
        let [_, validation, test] = counts(&parts[..1000]);
        assert!(validation.abs_diff(150) < 30 && test.abs_diff(100) < 25);
    }
}
