//! Every random number comes from a stream named by the seed and its purpose, never from burn's
//! shared generator, so a result does not depend on what ran before it.

use burn::tensor::{Device, Tensor, TensorData};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;
use sha2::{Digest, Sha256};

pub type Random = ChaCha8Rng;

pub fn stream(seed: u64, purpose: &str) -> Random {
    Random::from_seed(Sha256::digest(format!("{seed} {purpose}")).into())
}

pub fn normal(shape: [usize; 2], random: &mut Random, device: &Device) -> Tensor<2> {
    let values: Vec<f32> =
        (0..shape[0] * shape[1]).map(|_| random.sample(StandardNormal)).collect();
    Tensor::from_data(TensorData::new(values, shape), device)
}

/// `count` of the rows, drawn with replacement.
pub fn rows(table: &Tensor<2>, count: usize, random: &mut Random) -> Tensor<2> {
    let rows = table.dims()[0] as i32;
    let picks: Vec<i32> = (0..count).map(|_| random.random_range(0..rows)).collect();
    table.clone().select(0, Tensor::from_data(TensorData::new(picks, [count]), &table.device()))
}
