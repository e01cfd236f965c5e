//! Moment matching: a second loss for the generator, which pulls the averages of simple measures
//! of its days towards those of the real days. With a few dozen days the discriminator alone
//! leaves them wandering.

use burn::tensor::Tensor;
use burn::tensor::activation::sigmoid;
use lowcast::glucose::{HIGH, LOW, TIGHT_HIGH, VERY_HIGH, VERY_LOW};

use super::days::{EVENING, NIGHT, SLOTS, SLOTS_AN_HOUR};
use super::scale::Scale;

/// Halfway between the whole values on the two sides of each limit.
const LIMITS: [f64; 6] = [
    VERY_LOW as f64 - 0.5,
    LOW as f64 - 0.5,
    100.5,
    TIGHT_HIGH as f64 + 0.5,
    HIGH as f64 + 0.5,
    VERY_HIGH as f64 + 0.5,
];
/// How gradually a value counts as under a limit, as a share of the limit.
const SOFTNESS: f64 = 0.03;
/// Slots over which the size of changes is measured: five minutes to six hours.
const LAGS: [usize; 6] = [1, 3, 6, 12, 24, 72];
const BLOCK: usize = 2 * SLOTS_AN_HOUR;
/// Keeps a measure that hardly varies, such as time very low, from outweighing the rest.
const LEAST_SPREAD: f64 = 0.01;
/// The last columns of [`measures`]: so many of the evening, then as many of the night.
const LINKED: usize = 3;

pub struct Matching {
    scale: Scale,
    measures: Standard,
    links: Standard,
}

/// The mean and the spread of each column over the real days.
struct Standard {
    mean: Tensor<2>,
    spread: Tensor<2>,
}

impl Standard {
    fn fit(real: Tensor<2>) -> Self {
        let (variance, mean) = real.var_mean_bias(0);
        Self { mean, spread: variance.sqrt() + LEAST_SPREAD }
    }

    fn apply(&self, columns: Tensor<2>) -> Tensor<2> {
        (columns - self.mean.clone()) / self.spread.clone()
    }
}

impl Matching {
    /// `real` holds a scaled day in each row.
    pub fn new(real: Tensor<2>, scale: Scale) -> Self {
        let real = measures(real, scale);
        let measures = Standard::fit(real.clone());
        Self { scale, links: Standard::fit(links(measures.apply(real))), measures }
    }

    /// The squared distance between the real and the generated averages. Products of a day with
    /// itself are left out; with them the loss would also reward days for being alike.
    pub fn loss(&self, generated: Tensor<2>) -> Tensor<1> {
        let errors = self.measures.apply(measures(generated, self.scale));
        let errors = Tensor::cat(vec![self.links.apply(links(errors.clone())), errors], 1);
        let [days, columns] = errors.dims();
        let products = errors.clone().sum_dim(0).square().sum() - errors.square().sum();
        products / (days * (days - 1) * columns) as f64
    }
}

/// Each standardised measure of the evening times each of the night. Their means are the
/// correlations that a bedtime classifier learns from.
fn links(measures: Tensor<2>) -> Tensor<2> {
    let [days, columns] = measures.dims();
    let evening = measures.clone().narrow(1, columns - 2 * LINKED, LINKED);
    let night = measures.narrow(1, columns - LINKED, LINKED);
    (evening.reshape([days, LINKED, 1]) * night.reshape([days, 1, LINKED])).flatten(1, 2)
}

/// A row of measures for each day.
fn measures(days: Tensor<2>, scale: Scale) -> Tensor<2> {
    let [count, _] = days.dims();
    let blocks = days.clone().reshape([count * SLOTS / BLOCK, BLOCK]).mean_dim(1);
    let blocks = blocks.reshape([count, SLOTS / BLOCK]);
    let level = blocks.clone().mean_dim(1);
    let mut columns = vec![blocks.clone(), blocks.abs(), level.clone(), level.square()];

    let under = |values: Tensor<2>, limit: f64| {
        sigmoid((values - scale.encode(limit)) * (-scale.log_sd / SOFTNESS))
    };
    columns.extend(LIMITS.map(|limit| under(days.clone(), limit).mean_dim(1)));

    let change = |values: Tensor<2>, lag: usize| {
        let length = values.dims()[1] - lag;
        values.clone().narrow(1, lag, length) - values.narrow(1, 0, length)
    };
    columns.extend(LAGS.map(|lag| change(days.clone(), lag).abs().mean_dim(1)));
    columns.push(change(change(days.clone(), 1), 1).abs().mean_dim(1));

    let [evening, night] =
        [EVENING, NIGHT].map(|part| days.clone().narrow(1, part.start, part.len()));
    columns.push(under(night.clone(), LIMITS[1]).mean_dim(1));
    let before_bed = |slots: usize| evening.clone().narrow(1, EVENING.len() - 1 - slots, 1);
    let trend = before_bed(0) - before_bed(SLOTS_AN_HOUR / 2);
    let of_evening: [_; LINKED] = [evening.clone().mean_dim(1), before_bed(0), trend];
    let lowest = night.clone().min_dim(1);
    let of_night: [_; LINKED] = [night.mean_dim(1), under(lowest.clone(), LIMITS[1]), lowest];
    columns.extend(of_evening.into_iter().chain(of_night));
    Tensor::cat(columns, 1)
}

#[cfg(test)]
mod tests {
    use burn::tensor::Device;

    use super::*;
    use crate::gan::random::{normal, stream};

    #[test]
    fn the_loss_sees_a_wrong_level_and_nights_that_follow_the_wrong_evenings() {
        let noise = |seed, columns| normal([200, columns], &mut stream(seed, ""), &Device::flex());
        let days = |seed| noise(seed, 1) + noise(seed + 10, SLOTS) * 0.3;
        let matching = Matching::new(days(1), Scale { log_mean: 4.9, log_sd: 0.3 });
        let loss = |days| matching.loss(days).into_scalar::<f64>();
        let alike = loss(days(2)).abs();
        assert!(alike < 0.02, "{alike}");
        assert!(loss(days(2) + 0.5) > 0.05);
        let parts = vec![days(2).narrow(1, 0, NIGHT.start), -days(2).narrow(1, 0, NIGHT.len())];
        assert!(loss(Tensor::cat(parts, 1)) > 0.05);
    }
}
