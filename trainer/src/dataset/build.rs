use anyhow::Result;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::labelled::Dataset;
use super::split;
use crate::cohort::{Part, Person};
use crate::config::{Config, Protocol};

impl<'a> Dataset<'a> {
    /// Samples, then splits, then balances and augments, as the config says.
    pub fn build(config: &Config, people: &'a [Person]) -> Result<Self> {
        let data = &config.data;
        let mut dataset =
            Self::sample(people, &config.target, &config.inputs, data.every_minutes, Part::Train)?;
        let mut random = ChaCha8Rng::seed_from_u64(config.seed);
        if data.noise_before_split {
            dataset.add_noisy_copies(data.noise_percent, &mut random);
        }
        let rows = std::mem::take(&mut dataset.parts[Part::Train as usize]);
        dataset.parts = match data.protocol {
            Protocol::People => split::by_people(&dataset, rows, data.shares, &mut random),
            Protocol::Time => {
                split::by_time(&dataset, &rows, data.shares, config.inputs.window.length_s())
            }
            Protocol::Shuffled => split::shuffled(&dataset, rows, data.shares, &mut random),
        };
        if data.balance {
            dataset.balance(&mut random);
        }
        if let Some(variation) = data.vary {
            dataset.add_varied_copies(variation, &config.inputs, &mut random);
        }
        if !data.noise_before_split {
            dataset.add_noisy_copies(data.noise_percent, &mut random);
        }
        Ok(dataset)
    }
}
