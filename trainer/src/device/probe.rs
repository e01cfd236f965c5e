//! Runs a small network of every architecture on a device, and compares it with the CPU. A GPU's
//! faulty kernel can give plausible numbers and no error.

use std::panic::{self, AssertUnwindSafe};

use anyhow::{Result, anyhow};
use burn::module::{Module, ModuleVisitor, Param};
use burn::tensor::{Device, Gradients, Tensor, TensorData};
use lowcast::internal::nets::{Architecture, Batch, Sizes, Weights, load_weights, weights_of};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// Rounding stays well under this, even in a tensor core's ten bits; a faulty kernel is far over.
pub const TOLERANCE: f64 = 1e-2;
const SIZES: Sizes = Sizes { points: 24, features: 3, outputs: 4 };
const ROWS: usize = 3;

/// Each is a config's `network` table, without dropout, which devices draw differently.
const NETWORKS: [(&str, &str); 8] = [
    ("dense", "dense = { hidden = [16, 8] }"),
    ("scalogram", "scalogram = { scales = 8, channels = [4, 4], head = { hidden = [8] } }"),
    ("lstm", "lstm = { units = [8, 6], dense_units = 4, differences = true }"),
    ("gat", "gat = { node_units = 8, channels = 3, pooling = 'mean' }"),
    ("gat, edge features", "gat = { node_units = 8, channels = 3, edge_units = 4 }"),
    ("image, alexnet", "image = { size = 67, width = 0.05, hidden = [16], dropout = 0.0 }"),
    ("image, resnet18", "image = { body = 'resnet18', size = 32, hidden = [16] }"),
    ("image, densenet121", "image = { body = 'densenet121', size = 32, hidden = [16] }"),
];

/// A network with fixed weights and input, and what the CPU makes of them.
pub struct Probe {
    pub name: &'static str,
    architecture: Architecture,
    weights: Weights,
    batch: Batch,
    on_cpu: Pass,
}

#[derive(Default)]
struct Pass {
    outputs: Vec<f32>,
    /// Of each array of weights; none for a frozen body, which is never run backwards.
    gradients: Vec<Vec<f32>>,
}

/// Distances from the CPU's numbers, as shares of their size.
pub struct Errors {
    pub forwards: f64,
    /// Of the array of weights that is furthest off.
    pub backwards: Option<f64>,
}

impl Errors {
    pub fn are_tolerable(&self) -> bool {
        self.forwards <= TOLERANCE && self.backwards.is_none_or(|error| error <= TOLERANCE)
    }
}

impl Probe {
    pub fn all() -> Result<Vec<Self>> {
        NETWORKS.into_iter().map(Self::new).collect()
    }

    fn new((name, table): (&'static str, &str)) -> Result<Self> {
        let architecture: Architecture = toml::from_str(table)?;
        architecture.validate(SIZES).map_err(|cause| anyhow!(cause))?;
        let (cpu, mut random) = (Device::flex(), ChaCha8Rng::seed_from_u64(0));
        cpu.seed(0);
        let mut weights = weights_of(&architecture.init(SIZES, &cpu));
        // A layer that starts at zero would hide the layers before it, in both directions.
        for weight in weights.values_mut().filter(|own| own.values.iter().all(|&v| v == 0.0)) {
            weight.values.fill_with(|| random.random_range(-0.3..0.3));
        }
        let windows = (0..ROWS * SIZES.points).map(|_| random.random_range(50.0..300.0)).collect();
        let features = (0..ROWS * SIZES.features).map(|_| random.random_range(-1.0..1.0)).collect();
        let batch = Batch { rows: ROWS, windows, features };
        let probe = Self { name, architecture, weights, batch, on_cpu: Pass::default() };
        Ok(Self { on_cpu: probe.run(&cpu)?, ..probe })
    }

    pub fn check(&self, device: &Device) -> Result<Errors> {
        // burn reports a kernel that does not compile or launch by panicking.
        let pass =
            panic::catch_unwind(AssertUnwindSafe(|| self.run(device))).map_err(|fault| {
                let text = fault.downcast_ref::<String>().map(String::as_str);
                anyhow!("{}", text.or(fault.downcast_ref::<&str>().copied()).unwrap_or_default())
            })??;
        Ok(pass.errors_from(&self.on_cpu))
    }

    fn run(&self, device: &Device) -> Result<Pass> {
        let is_frozen = matches!(&self.architecture, Architecture::Image(own) if own.is_frozen());
        let device = if is_frozen { device.clone() } else { device.clone().autodiff() };
        let network = load_weights(self.architecture.init(SIZES, &device), &self.weights)
            .map_err(|cause| anyhow!(cause))?;
        let outputs = network.forward(&self.batch, &device);
        let mut pass = Pass { outputs: values_of(outputs.clone()), gradients: Vec::new() };
        if !is_frozen {
            // Each output counts differently, so that two which swap places are noticed.
            let shares: Vec<f32> = (1..=pass.outputs.len()).map(|n| (n as f32).sin()).collect();
            let shares = Tensor::from_data(TensorData::new(shares, outputs.dims()), &device);
            let gradients = (outputs * shares).sum().backward();
            network.visit(&mut GradientReader { gradients, arrays: &mut pass.gradients });
        }
        Ok(pass)
    }
}

struct GradientReader<'a> {
    gradients: Gradients,
    arrays: &'a mut Vec<Vec<f32>>,
}

impl ModuleVisitor for GradientReader<'_> {
    fn visit_float<const D: usize>(&mut self, param: &Param<Tensor<D>>) {
        self.arrays.push(param.val().grad(&self.gradients).map(values_of).unwrap_or_default());
    }
}

fn values_of<const D: usize>(tensor: Tensor<D>) -> Vec<f32> {
    tensor.into_data().iter().collect()
}

impl Pass {
    fn errors_from(&self, reference: &Self) -> Errors {
        // A gradient that should be zero is all rounding, so it is measured against the others.
        let least = 1e-3 * length(reference.gradients.iter().flatten().copied());
        let pairs = self.gradients.iter().zip(&reference.gradients);
        Errors {
            forwards: relative_error(&self.outputs, &reference.outputs, 0.0),
            backwards: pairs.map(|(own, right)| relative_error(own, right, least)).reduce(f64::max),
        }
    }
}

/// Infinite where anything is missing or no number, and where there is nothing to compare with.
fn relative_error(own: &[f32], right: &[f32], least_size: f64) -> f64 {
    let distance = length(own.iter().zip(right).map(|(own, right)| own - right));
    let error = distance / length(right.iter().copied()).max(least_size);
    if error.is_nan() || own.len() != right.len() { f64::INFINITY } else { error }
}

fn length(values: impl Iterator<Item = f32>) -> f64 {
    values.map(|value| f64::from(value).powi(2)).sum::<f64>().sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_architecture_has_a_probe() {
        let refusal = serde_json::from_str::<Architecture>(r#"{"?": {}}"#).unwrap_err().to_string();
        let names: Vec<&str> = refusal.split('`').skip(3).step_by(2).collect();
        assert!(names.len() >= 5, "{refusal}");
        for name in names {
            assert!(NETWORKS.iter().any(|(_, table)| table.starts_with(name)), "{name}");
        }
    }

    #[test]
    fn a_fault_in_any_layer_or_gradient_is_found() {
        let cpu = Device::flex();
        let mut probe = Probe::new(NETWORKS[0]).unwrap();
        assert!(probe.check(&cpu).unwrap().are_tolerable());
        for name in Vec::from_iter(probe.weights.keys().cloned()) {
            let right = probe.weights.clone();
            probe.weights.get_mut(&name).unwrap().values.iter_mut().for_each(|v| *v += 0.5);
            assert!(probe.check(&cpu).unwrap().forwards > TOLERANCE, "{name}");
            probe.weights = right;
        }
        let faults: [fn(&mut Vec<f32>); 3] =
            [|own| own.fill(0.0), |own| own[0] = f32::NAN, Vec::clear];
        for array in 0..probe.on_cpu.gradients.len() {
            for fault in faults {
                let mut pass = probe.run(&cpu).unwrap();
                fault(&mut pass.gradients[array]);
                assert!(!pass.errors_from(&probe.on_cpu).are_tolerable(), "{array}");
            }
        }
    }
}
