use burn::module::Module;
use burn::optim::{GradientsParams, ModuleOptimizer};
use burn::tensor::Tensor;

/// One step down the gradient of `loss`.
pub fn descend<M: Module>(
    module: M,
    loss: Tensor<1>,
    optimizer: &mut ModuleOptimizer,
    rate: f64,
) -> M {
    let gradients = GradientsParams::from_grads(loss.backward(), &module);
    optimizer.step(rate, module, gradients)
}
