//! The memory that a run will take, worked out before it starts.

use anyhow::{Result, bail};
use burn::module::{Module, ModuleVisitor, Param};
use burn::tensor::{Device, Tensor};
use lowcast::internal::model::{rows_at_once, sample_bytes};
use lowcast::internal::nets::Architecture;

use super::options::{RunOptions, threads_on};
use super::step::shards;
use crate::cache::{Cached, STRETCH_ROWS};
use crate::config::{Config, Protocol};
use crate::dataset::{Shape, most_samples, shuffled_rows};
use crate::room::{FREE_MEMORY, free_memory, size_in_words};

const NUMBER: u64 = size_of::<f32>() as u64;
/// For each reading of the person whom a thread is preparing or scoring: the record, its varied
/// copies and labels, and a model's outputs.
const BYTES_A_READING: u64 = 400;
/// For each unit and point, training keeps the four gates before and after their activation, the
/// layer's inputs and its states.
const LSTM_NUMBERS: usize = 20;

/// Some bytes, what they are for, and how to make them fewer.
struct Need(u64, &'static str, &'static str);

/// Refuses a run that the free memory cannot hold. It needs no samples to have been prepared.
pub fn require_memory(config: &Config, people: &[Cached], options: &RunOptions) -> Result<()> {
    refuse_beyond(&needs(config, people, options)?, free_memory()?)
}

/// A frozen body's features are the one thing that is held for every sample.
pub fn require_features(samples: usize, width: usize) -> Result<()> {
    const KEYS_BYTES: u64 = 200;
    let bytes = samples as u64 * (width as u64 * NUMBER + KEYS_BYTES);
    let advice = "raise data.every_minutes, or keep fewer data.people";
    refuse_beyond(&[Need(bytes, "the frozen body's features", advice)], free_memory()?)
}

fn refuse_beyond(needs: &[Need], free: Option<u64>) -> Result<()> {
    let total = needs.iter().map(|need| need.0).sum();
    let largest = needs.iter().max_by_key(|need| need.0);
    if let Some((free, Need(_, what, advice))) = free.filter(|&free| free < total).zip(largest) {
        let (total, free) = (size_in_words(total), size_in_words(free));
        bail!(
            "this run needs about {total} of memory and {free} is free; the largest part is for {what}, \
            so {advice} (or set {FREE_MEMORY}, if more is free)"
        );
    }
    Ok(())
}

fn needs(config: &Config, people: &[Cached], options: &RunOptions) -> Result<Vec<Need>> {
    let Config { data, training, network, .. } = config;
    let (shape, sizes) = (Shape::of(config), config.spec().sizes());
    let copies =
        (1 + usize::from(data.vary.is_some())) * (1 + usize::from(data.noise_percent > 0.0));
    let each = people.iter().map(|person| most_samples(person, data.every_minutes));
    let samples = each.clone().sum::<usize>() * copies;
    let (threads, members, shards) =
        (threads_on(&options.device), training.members, shards(config));
    let (members_at_once, shards_at_once) = (members.min(threads), (members * shards).min(threads));

    let longest = people.iter().map(|person| person.readings).max().unwrap_or(0) as u64;
    let stretch = each.max().unwrap_or(0).min(STRETCH_ROWS) * shape.bytes();
    let records = threads.min(people.len()) as u64 * (longest * BYTES_A_READING + stretch as u64);
    let shuffled = members_at_once * samples.min(shuffled_rows(&shape) + training.batch_size);
    let is_divided = data.protocol != Protocol::People || data.balance;
    let mut needs = vec![
        Need(records, "the people whom the threads work on", "lower RAYON_NUM_THREADS"),
        Need((shuffled * shape.bytes()) as u64, "shuffling", "lower RAYON_NUM_THREADS"),
        Need(
            2 * (usize::from(is_divided) * samples) as u64,
            "the split",
            "raise data.every_minutes",
        ),
    ];
    if options.device != Device::flex() {
        return Ok(needs);
    }

    let (weights, kept) = match network {
        Architecture::Image(image) if image.is_frozen() => {
            let weights = weights_in(&image.head_alone(sizes, &options.device));
            (weights, 8 * image.encoded() as u64 * NUMBER)
        }
        _ => (weights_in(&network.init(sizes, &options.device)), kept_bytes(config)),
    };
    // The weights, their stored and best copies, the optimiser's two moments, and a checkpoint's.
    let networks = (8 * members + 2 * members_at_once * shards) as u64 * weights * NUMBER;
    let shard_rows = training.batch_size.min(samples).div_ceil(shards);
    let pass_rows = rows_at_once(network, sizes, members)?.min(samples);
    let batches = (shards_at_once * shard_rows) as u64 * kept;
    let passes = (threads * pass_rows) as u64 * sample_bytes(network, sizes) / 2;
    needs.push(Need(
        networks,
        "the weights",
        "make the network smaller, or lower training.members",
    ));
    needs.push(match batches > passes {
        true => Need(batches, "a batch", "lower training.batch_size, or raise training.shards"),
        false => Need(passes, "scoring", "lower RAYON_NUM_THREADS"),
    });
    Ok(needs)
}

/// What training keeps of each sample for the way back, beside what running it takes.
fn kept_bytes(config: &Config) -> u64 {
    let sizes = config.spec().sizes();
    let numbers = match &config.network {
        Architecture::Lstm(own) => LSTM_NUMBERS * sizes.points * own.units.iter().sum::<usize>(),
        Architecture::Dense(own) => 2 * own.hidden.iter().sum::<usize>(),
        _ => 0,
    };
    numbers as u64 * NUMBER + sample_bytes(&config.network, sizes)
}

/// Without drawing them, which would take the memory in question.
fn weights_in(module: &impl Module) -> u64 {
    struct Counter(u64);
    impl ModuleVisitor for Counter {
        fn visit_float<const D: usize>(&mut self, param: &Param<Tensor<D>>) {
            self.0 += param.lazy_shape().num_elements() as u64;
        }
    }
    let mut counter = Counter(0);
    module.visit(&mut counter);
    counter.0
}
