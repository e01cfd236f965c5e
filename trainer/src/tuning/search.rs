//! Which point to try next: a tree-structured Parzen estimator (Bergstra et al. 2011).

use anyhow::Result;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};
use tpe::TpeOptimizerBuilder;

use super::space::{Point, Space};

/// The share of trials that counts as good.
const GOOD_SHARE: f64 = 0.2;
/// Draws that give nothing new before the space counts as exhausted.
const MOST_DRAWS: u32 = 2000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub point: Point,
    /// The score, where higher is better, or why there is none.
    pub outcome: Result<f64, String>,
}

pub struct Search<'a> {
    pub space: &'a Space,
    pub seed: u64,
    /// Drawn evenly, before the estimator has anything to go on.
    pub random_trials: usize,
}

impl Search<'_> {
    /// A point not tried yet. It depends on nothing but the seed and the trials, so a search that is
    /// resumed goes on as an unbroken one would.
    pub fn next(&self, trials: &[Trial]) -> Result<Option<Point>> {
        let mut random = ChaCha8Rng::seed_from_u64(self.seed);
        random.set_stream(trials.len() as u64);
        let mut places = Vec::new();
        for index in 0..self.space.dimensions.len() {
            let is_early = trials.len() < self.random_trials;
            places.push(if is_early {
                self.even(index, &mut random)
            } else {
                self.promising(index, trials, &mut random)?
            });
        }
        let tried: Vec<_> = trials.iter().map(|trial| self.space.values(&trial.point)).collect();
        for _ in 0..MOST_DRAWS {
            let point = self.space.point(&places);
            if !tried.contains(&self.space.values(&point)) {
                return Ok(Some(point));
            }
            // The same settings would give the same score, so wander off one key at a time.
            let index = random.random_range(0..places.len() as u32) as usize;
            places[index] = self.even(index, &mut random);
        }
        Ok(None)
    }

    fn even(&self, index: usize, random: &mut ChaCha8Rng) -> f64 {
        random.random_range(0.0..self.space.dimensions[index].values.extent())
    }

    fn promising(&self, index: usize, trials: &[Trial], random: &mut ChaCha8Rng) -> Result<f64> {
        let values = &self.space.dimensions[index].values;
        let estimator =
            if values.is_range() { tpe::parzen_estimator() } else { tpe::histogram_estimator() };
        let mut optimizer = TpeOptimizerBuilder::new()
            .gamma(GOOD_SHARE)
            .build(estimator, tpe::range(0.0, values.extent())?)?;
        for trial in trials {
            let cost = trial.outcome.as_ref().map_or(f64::INFINITY, |score| -score);
            optimizer.tell(trial.point[index].unwrap_or(f64::NAN), cost)?;
        }
        Ok(optimizer.ask(random)?)
    }
}

/// The place and score of the first trial with the highest score.
pub fn best(trials: &[Trial]) -> Option<(usize, f64)> {
    let scores = trials
        .iter()
        .enumerate()
        .filter_map(|(place, trial)| Some((place, *trial.outcome.as_ref().ok()?)));
    scores.min_by(|first, second| second.1.total_cmp(&first.1))
}

#[cfg(test)]
mod tests {
    use toml::Value;

    use super::*;

    fn run(
        space: &Space,
        seed: u64,
        random_trials: usize,
        score: impl Fn(&[Option<Value>]) -> f64,
    ) -> Vec<Trial> {
        let (search, mut trials) = (Search { space, seed, random_trials }, Vec::new());
        while let Some(point) = search.next(&trials).unwrap().filter(|_| trials.len() < 60) {
            trials.push(Trial { outcome: Ok(score(&space.values(&point))), point });
        }
        trials
    }

    #[test]
    fn it_gets_closer_to_an_optimum_than_random_search() {
        let text = "training = { a = { low = 1e-5, high = 1.0, log = true }, b = { low = 0, high = 50 }, c = [0, 1, 2, 3] }";
        let space = Space::new(&text.parse().unwrap(), &[]).unwrap();
        let score = |values: &[Option<Value>]| {
            let whole = |index: usize| values[index].as_ref().unwrap().as_integer().unwrap() as f64;
            let rate = values[0].as_ref().unwrap().as_float().unwrap();
            -(rate.log10() + 3.0).abs() - (whole(1) - 37.0).abs() / 10.0 - (whole(2) - 2.0).abs()
        };
        let miss = |random_trials| {
            -(0..20)
                .map(|seed| best(&run(&space, seed, random_trials, score)).unwrap().1)
                .sum::<f64>()
        };
        let (guided, blind) = (miss(10), miss(60));
        assert!(guided < 0.6 * blind, "{guided} against {blind}");
    }

    #[test]
    fn a_small_space_is_tried_once_through_and_keys_under_one_left_out_do_not_count() {
        let text = "training = { epochs = { low = 1, high = 3 }, focal.gamma = [1, 2] }";
        let space = Space::new(&text.parse().unwrap(), &["training.focal".into()]).unwrap();
        let trials = run(&space, 0, 2, |_| 0.0);
        let configs = trials
            .iter()
            .map(|trial| space.apply(&trial.point, &toml::Table::new()).unwrap().to_string());
        let configs: std::collections::BTreeSet<String> = configs.collect();
        assert_eq!((trials.len(), configs.len()), (9, 9));
        assert_eq!(configs.iter().filter(|config| !config.contains("focal")).count(), 3);
    }
}
