//! Why a network's weights may not give its sample outputs.

use std::f32::consts::FRAC_2_PI;

use super::layers::Stack;
use super::samples::Samples;

type Function = fn(f32) -> f32;

const ACTIVATIONS: [(&str, Function); 8] = [
    ("tanh", f32::tanh),
    ("a sigmoid", sigmoid),
    ("GELU", |x| 0.5 * x * (1.0 + (FRAC_2_PI.sqrt() * (x + 0.044_715 * x.powi(3))).tanh())),
    ("GELU", |x| 0.5 * x * (1.0 + statrs::function::erf::erf(f64::from(x) / 2f64.sqrt()) as f32)),
    ("SiLU", |x| x * sigmoid(x)),
    ("ELU", |x| if x > 0.0 { x } else { x.exp_m1() }),
    ("a leaky ReLU", |x| x.max(0.01 * x)),
    ("no activation", |x| x),
];
const ENDINGS: [(&str, Function); 2] = [("a sigmoid", sigmoid), ("a ReLU", relu)];

fn relu(x: f32) -> f32 {
    x.max(0.0)
}

fn sigmoid(x: f32) -> f32 {
    1.0 / (1.0 + (-x).exp())
}

/// It tries the usual slips, and names the one that would give the samples.
pub fn likely_cause(orders: &[Stack], samples: &Samples) -> String {
    let gives = |activation: Function, ending: Function| {
        let outputs = |stack: &Stack, inputs: &[f32]| {
            stack.forward(inputs, activation).into_iter().map(ending).collect()
        };
        orders.iter().any(|stack| samples.are_given_by(|inputs| outputs(stack, inputs)))
    };
    if let Some((name, _)) = ENDINGS.iter().find(|(_, ending)| gives(relu, *ending)) {
        return format!(
            "They have been through {name} after the last layer; save that layer's own outputs, the logits"
        );
    }
    let fits = |(_, own): &&(&str, Function)| gives(*own, |x| x) || gives(*own, sigmoid);
    match ACTIVATIONS.iter().find(fits) {
        Some((name, _)) => format!("The network has {name} between its layers, and Lowcast runs ReLU; train it with that"),
        None => "The likely causes are dropout that was still on (call eval() first), training that went on between \
                 saving the two files, less than 32-bit arithmetic, or a step that is neither a linear layer nor a ReLU"
            .to_owned(),
    }
}
