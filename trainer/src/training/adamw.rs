//! burn's AdamW, with a shorter way on the CPU. There each of its dozen operations is a pass over
//! the weights, and together they take longer than a small batch does.

use burn::optim::{AdamW, AdamWConfig, AdamWState, LearningRate, Optimizer};
use burn::tensor::{Device, Tensor, TensorData};

const BETAS: [f32; 2] = [0.9, 0.999];
pub const EPSILON: f32 = 1e-7;

#[derive(Clone)]
pub struct OnePassAdamW {
    burns: AdamW,
    weight_decay: f32,
}

impl OnePassAdamW {
    pub fn new(weight_decay: f32) -> Self {
        let config = AdamWConfig::new().with_beta_1(BETAS[0]).with_beta_2(BETAS[1]);
        let burns = config.with_epsilon(EPSILON).with_weight_decay(weight_decay).build();
        Self { burns, weight_decay }
    }

    /// The same arithmetic as burn's, in the same order.
    fn update(&self, rate: LearningRate, time: usize, data: &mut [TensorData; 4]) {
        let [weights, gradients, means, squares] =
            data.each_mut().map(|own| own.as_mut_slice::<f32>().expect("networks are of f32"));
        let corrections = BETAS.map(|beta| 1.0 - beta.powi(time as i32));
        let (kept, rate) = ((1.0 - rate * f64::from(self.weight_decay)) as f32, rate as f32);
        for (((weight, gradient), mean), square) in
            weights.iter_mut().zip(&*gradients).zip(means).zip(squares)
        {
            *mean = *mean * BETAS[0] + gradient * (1.0 - BETAS[0]);
            *square = *square * BETAS[1] + gradient * gradient * (1.0 - BETAS[1]);
            let change = (*mean / corrections[0]) / ((*square / corrections[1]).sqrt() + EPSILON);
            *weight = *weight * kept - change * rate;
        }
    }
}

impl Optimizer for OnePassAdamW {
    type State<const D: usize> = AdamWState<D>;

    fn step<const D: usize>(
        &self,
        rate: LearningRate,
        weights: Tensor<D>,
        gradients: Tensor<D>,
        state: Option<AdamWState<D>>,
    ) -> (Tensor<D>, Option<AdamWState<D>>) {
        let device = weights.device();
        let mut moments = match state {
            Some(state) if device == Device::flex() => state.momentum,
            state => return self.burns.step(rate, weights, gradients, state),
        };
        moments.time += 1;
        let mut data =
            [weights, gradients, moments.moment_1, moments.moment_2].map(Tensor::into_data);
        self.update(rate, moments.time, &mut data);
        let [weights, _, means, squares] = data;
        let tensor = |own| Tensor::from_data(own, &device);
        (moments.moment_1, moments.moment_2) = (tensor(means), tensor(squares));
        (tensor(weights), Some(AdamWState { momentum: moments }))
    }

    fn to_device<const D: usize>(state: AdamWState<D>, device: &Device) -> AdamWState<D> {
        AdamW::to_device(state, device)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after_steps(optimizer: &impl Optimizer) -> Vec<f32> {
        let tensor = |seed: usize| {
            let values: Vec<f32> = (0..35).map(|at| ((at * 7 + seed * 13) as f32).sin()).collect();
            Tensor::<2>::from_data(TensorData::new(values, [5, 7]), &Device::flex())
        };
        let (mut weights, mut state) = (tensor(0).transpose(), None);
        for step in 1..20 {
            (weights, state) = optimizer.step(0.01, weights, tensor(step).transpose(), state);
        }
        weights.into_data().as_slice().unwrap().to_vec()
    }

    #[test]
    fn gives_the_weights_that_burns_own_gives() {
        for weight_decay in [0.0, 0.3] {
            let ours = OnePassAdamW::new(weight_decay);
            for (own, burns) in after_steps(&ours).into_iter().zip(after_steps(&ours.burns)) {
                assert!((own - burns).abs() < 1e-6, "{own} against {burns}");
            }
        }
    }
}
