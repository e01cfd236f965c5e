//! Dropout that draws from a generator of its thread's own. burn's draws from one that all threads
//! share, so what a network learnt would depend on their timing.

use std::cell::RefCell;

use burn::module::Module;
use burn::tensor::{Tensor, TensorData};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

thread_local! {
    static RANDOM: RefCell<ChaCha8Rng> = RefCell::new(ChaCha8Rng::seed_from_u64(0));
}

/// Decides what this thread's next passes drop.
pub fn seed_dropout(seed: u64) {
    RANDOM.set(ChaCha8Rng::seed_from_u64(seed));
}

#[derive(Module, Debug)]
pub struct Dropout {
    share: f64,
}

impl Dropout {
    pub fn new(share: f64) -> Self {
        Self { share }
    }

    /// It drops nothing outside training.
    pub fn forward<const D: usize>(&self, values: Tensor<D>) -> Tensor<D> {
        let device = values.device();
        if cfg!(target_arch = "wasm32") || self.share == 0.0 || !device.is_autodiff() {
            return values;
        }
        let (shape, share) = (values.dims(), self.share as f32);
        let mut mask = vec![1.0 / (1.0 - share); shape.iter().product()];
        RANDOM.with_borrow_mut(|random| {
            mask.iter_mut().for_each(|own| *own *= f32::from(random.random::<f32>() >= share));
        });
        values * Tensor::from_data(TensorData::new(mask, shape), &device)
    }
}
