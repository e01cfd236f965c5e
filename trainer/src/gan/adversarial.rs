//! Trains the generator against the discriminator. Unlike `training`, it steps two networks in
//! turn, and has no labels, epochs or validation.

use anyhow::{Result, ensure};
use burn::module::Module;
use burn::optim::AdamConfig;
use burn::tensor::{Device, Tensor, TensorData};
use indicatif::ProgressBar;
use rand::RngExt;

use super::days::{Day, SLOTS, SLOTS_AN_HOUR};
use super::generator::{Generator, LATENT, Network};
use super::layers::pace;
use super::matching::Matching;
use super::random::{self, Random};
use super::scale::Scale;
use super::scorer::{Scorer, cross_entropy};
use crate::training::descend;

/// With fewer days there is little to learn but the days themselves.
pub const LEAST_DAYS: usize = 14;
/// Enough for one person, from random weights.
pub const STEPS: u32 = 2000;
const BATCH: usize = 32;
const RATE: f64 = 1e-3;
const MATCHING_WEIGHT: f64 = 20.0;
/// The generator that is kept is a running average over about this many steps.
const AVERAGED_STEPS: u32 = 100;

pub fn ensure_enough(days: &[Day]) -> Result<()> {
    ensure!(
        days.len() >= LEAST_DAYS,
        "a generator needs {LEAST_DAYS} complete days (06:00 to 06:00 with no gap of an hour), \
         and there are {}",
        days.len()
    );
    Ok(())
}

/// Trains for `steps`, from `start`'s weights if given. The discriminator always starts afresh.
pub fn train_generator(
    days: &[Day],
    start: Option<&Generator>,
    steps: u32,
    random: &mut Random,
    progress: &ProgressBar,
) -> Result<Generator> {
    ensure_enough(days)?;
    let device = Device::flex().autodiff();
    let rows = || days.iter().map(|day| &day.0[..]);
    let scale = Scale::fit(rows());
    let real = scale.tensor(rows(), &device);
    let matching = Matching::new(real.clone(), scale);

    let mut network = match start {
        Some(start) => start.network.clone().train(),
        None => Network::new(random, &device),
    };
    let mut average = network.valid();
    let mut discriminator = Scorer::discriminator(random, &device);
    let adam = AdamConfig::new().with_beta_1(0.5).with_beta_2(0.99);
    let (mut network_optimizer, mut discriminator_optimizer) = (adam.init(), adam.init());

    for step in 0..steps {
        let rate = RATE * pace(step, steps);
        let generated = network.forward(random::normal([BATCH, LATENT], random, &device));
        let shown = disguise(random::rows(&real, BATCH, random), random);
        let disguised = disguise(generated.clone(), random);

        let log_odds =
            discriminator.forward(Tensor::cat(vec![shown, disguised.clone().detach()], 0));
        let loss = cross_entropy(log_odds.clone().narrow(0, 0, BATCH)).mean()
            + cross_entropy(-log_odds.narrow(0, BATCH, BATCH)).mean();
        discriminator = descend(discriminator, loss, &mut discriminator_optimizer, rate);

        let loss = cross_entropy(discriminator.clone().no_grad().forward(disguised)).mean()
            + matching.loss(generated) * MATCHING_WEIGHT;
        network = descend(network, loss, &mut network_optimizer, rate);
        average =
            average.towards(&network.valid(), 1.0 / f64::from((1 + step / 10).min(AVERAGED_STEPS)));
        progress.inc(1);
    }
    Ok(Generator { network: average, scale })
}

/// Rolls each day in time, stretches it and moves its level before the discriminator sees it, real
/// and generated alike, so that it cannot learn the few real days by heart.
fn disguise(days: Tensor<2>, random: &mut Random) -> Tensor<2> {
    const MOST_SHIFT: usize = 3 * SLOTS_AN_HOUR;
    const STRETCH_SD: f64 = 0.1;
    const LEVEL_SD: f64 = 0.2;
    let ([count, _], device) = (days.dims(), days.device());
    let rolled = (0..count).flat_map(|_| {
        let first = random.random_range(SLOTS - MOST_SHIFT..=SLOTS + MOST_SHIFT);
        (first..first + SLOTS).map(|slot| (slot % SLOTS) as i32)
    });
    let slots = Tensor::from_data(TensorData::new(rolled.collect(), [count, SLOTS]), &device);
    let mut noise = |sd: f64| random::normal([count, 1], random, &device) * sd;
    days.gather(1, slots) * (noise(STRETCH_SD) + 1.0) + noise(LEVEL_SD)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gan::days::{NIGHT, Selection, cut};
    use crate::gan::random::stream;
    use crate::gan::stats;

    #[test]
    fn training_learns_high_days_and_lower_nights_and_a_warm_start_keeps_them() {
        let record = lowcast::sample::record(1, 30, lowcast::Moment::new(1_700_000_000, 0));
        let mut days: Vec<Day> =
            cut(&record, Selection::default()).into_iter().map(|real| real.day).collect();
        for day in &mut days {
            day.0[..NIGHT.start].iter_mut().for_each(|mg_dl| *mg_dl += 80);
        }
        let run = |start: Option<&Generator>, steps| {
            train_generator(&days, start, steps, &mut stream(1, "test"), &ProgressBar::hidden())
                .unwrap()
        };
        let fall = |days: &[Day]| {
            let fall = |day: &Day| {
                let values: Vec<f64> = day.values().collect();
                stats::mean(&values[..NIGHT.start]) - stats::mean(&values[NIGHT])
            };
            stats::mean(&days.iter().map(fall).collect::<Vec<_>>())
        };
        let learnt = |generator: &Generator| {
            fall(&generator.days(64, &mut stream(1, "days")).unwrap()) / fall(&days)
        };
        let trained = run(None, 300);
        let shares = [&run(None, 1), &trained, &run(Some(&trained), 1)].map(learnt);
        assert!(
            shares[0] < 0.3 && shares[1..].iter().all(|s| (0.6..1.4).contains(s)),
            "{shares:?}"
        );
    }
}
