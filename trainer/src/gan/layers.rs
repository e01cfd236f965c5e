//! One-dimensional convolutions over `[batch, time, channels]`, each as a gather of windows and
//! one matrix product, which is what burn's CPU back end does quickest.

use burn::module::Param;
use burn::nn::Linear;
use burn::tensor::activation::relu;
use burn::tensor::{Device, Int, Tensor, TensorData};

use super::random::{self, Random};

/// The taps of every convolution that follows an upsampling.
pub const UPSAMPLING_TAPS: usize = 3;
const LEAK: f64 = 0.2;

/// Weights of variance `gain² / inputs`, and no bias to start with.
pub fn dense(shape: [usize; 2], gain: f64, random: &mut Random, device: &Device) -> Linear {
    let weight = random::normal(shape, random, device) * (gain / (shape[0] as f64).sqrt());
    from_tensors(weight, Tensor::zeros([shape[1]], device))
}

pub fn from_tensors(weight: Tensor<2>, bias: Tensor<1>) -> Linear {
    let (weight, bias) = (weight.detach(), bias.detach());
    Linear { weight: Param::from_tensor(weight), bias: Some(Param::from_tensor(bias)) }
}

pub fn bias(layer: &Linear) -> Tensor<1> {
    layer.bias.as_ref().expect("every layer is made with a bias").val()
}

/// Made of `relu`, whose backward pass needs no mask, unlike that of burn's `leaky_relu`.
pub fn leaky_relu<const D: usize>(input: Tensor<D>) -> Tensor<D> {
    relu(input.clone() * (1.0 - LEAK)) + input * LEAK
}

/// The share of the learning rate at `step`: all of it for half the run, then falling to none.
pub fn pace(step: u32, steps: u32) -> f64 {
    (2.0 * f64::from(steps - step) / f64::from(steps)).min(1.0)
}

/// A row for each output step, holding its `taps` input steps. The ends are padded by repetition.
fn windows(input: Tensor<3>, taps: usize, stride: usize) -> Tensor<2> {
    let [batch, length, channels] = input.dims();
    let (steps, padding) = (length / stride, (taps - stride) / 2);
    let integers = |values: Vec<i32>, shape: [usize; 2]| {
        Tensor::<2, Int>::from_data(TensorData::new(values, shape), &input.device())
    };
    let source = |index: usize| (index / taps * stride + index % taps).saturating_sub(padding);
    let within = (0..steps * taps).map(|index| source(index).min(length - 1) as i32).collect();
    let starts = (0..batch).map(|row| (row * length) as i32).collect();
    let rows = integers(starts, [batch, 1]) + integers(within, [1, steps * taps]);
    let gathered =
        input.reshape([batch * length, channels]).select(0, rows.reshape([batch * steps * taps]));
    gathered.reshape([batch * steps, taps * channels])
}

/// `layer` has a row of weights for each tap and input channel, tap by tap.
pub fn convolve(layer: &Linear, input: Tensor<3>, stride: usize) -> Tensor<3> {
    let [batch, length, channels] = input.dims();
    let [inputs, outputs] = layer.weight.dims();
    layer.forward(windows(input, inputs / channels, stride)).reshape([
        batch,
        length / stride,
        outputs,
    ])
}

/// Doubles the length by linear interpolation, then convolves. Both steps are linear, so they are
/// folded into one kernel that reads the short sequence and writes two steps at a time.
pub fn upsample_and_convolve(layer: &Linear, input: Tensor<3>) -> Tensor<3> {
    // How much each tap of the kernel sees of the step before, the step itself and the step after,
    // for the even and then the odd output.
    const BLEND: [[f32; UPSAMPLING_TAPS]; 6] = [
        [0.75, 0.25, 0.0],
        [0.25, 0.0, 0.0],
        [0.25, 0.75, 0.75],
        [0.75, 0.75, 0.25],
        [0.0, 0.0, 0.25],
        [0.0, 0.25, 0.75],
    ];
    let [batch, length, channels] = input.dims();
    let [_, outputs] = layer.weight.dims();
    let kernel = Tensor::<2>::from_floats(BLEND, &input.device())
        .matmul(layer.weight.val().reshape([UPSAMPLING_TAPS, channels * outputs]))
        .reshape([UPSAMPLING_TAPS, 2, channels, outputs])
        .swap_dims(1, 2)
        .reshape([UPSAMPLING_TAPS * channels, 2 * outputs]);
    let bias = Tensor::cat(vec![bias(layer), bias(layer)], 0);
    burn::tensor::module::linear(windows(input, UPSAMPLING_TAPS, 1), kernel, Some(bias)).reshape([
        batch,
        2 * length,
        outputs,
    ])
}

#[cfg(test)]
mod tests {
    use burn::tensor::module::{conv1d, interpolate};
    use burn::tensor::ops::{ConvOptions, InterpolateMode, InterpolateOptions};

    use super::*;

    fn layer_and_input(taps: usize) -> (Linear, Tensor<3>) {
        let mut random = random::stream(1, "test");
        let mut normal = |shape| random::normal(shape, &mut random, &Device::flex());
        let layer = from_tensors(normal([taps * 3, 5]), normal([1, 5]).reshape([5]));
        (layer, normal([2, 24]).reshape([2, 8, 3]))
    }

    /// burn's own convolution of `[batch, channels, time]`, with each end repeated once.
    fn assert_is_conv1d(ours: Tensor<3>, layer: &Linear, input: Tensor<3>, stride: usize) {
        let end = |step| input.clone().narrow(2, step, 1);
        let padded = Tensor::cat(vec![end(0), input.clone(), end(input.dims()[2] - 1)], 2);
        let weight = layer.weight.val().reshape([-1, 3, 5]).swap_dims(0, 2);
        let options = ConvOptions::new([stride], [0], [1], 1);
        let theirs = conv1d(padded, weight, Some(bias(layer)), options).swap_dims(1, 2);
        assert_eq!(ours.dims(), theirs.dims());
        assert!((ours - theirs).abs().max().into_scalar::<f32>() < 1e-4);
    }

    #[test]
    fn a_strided_convolution_equals_burns() {
        let (layer, input) = layer_and_input(4);
        assert_is_conv1d(convolve(&layer, input.clone(), 2), &layer, input.swap_dims(1, 2), 2);
    }

    #[test]
    fn the_folded_kernel_equals_upsampling_and_then_convolving() {
        let (layer, input) = layer_and_input(UPSAMPLING_TAPS);
        let options = InterpolateOptions::new(InterpolateMode::Bilinear)
            .with_align_corners(false)
            .with_output_size([1, 16]);
        let doubled = interpolate(input.clone().swap_dims(1, 2).reshape([2, 3, 1, 8]), options);
        let ours = upsample_and_convolve(&layer, input);
        assert_is_conv1d(ours, &layer, doubled.reshape([2, 3, 16]), 1);
    }
}
