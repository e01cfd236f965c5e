use std::collections::BTreeMap;

use burn::tensor::Device;
use lowcast::internal::nets::{Architecture, Batch, Network, Sizes, Weight, load_weights};
use serde::Deserialize;
use serde_json::json;

#[derive(Deserialize)]
struct Example {
    network: Architecture,
    windows: Vec<Vec<f32>>,
    features: Vec<f32>,
    weights: BTreeMap<String, (Vec<usize>, Vec<f32>)>,
    outputs: Vec<f32>,
}

impl Example {
    fn sizes(&self) -> Sizes {
        let rows = self.windows.len();
        Sizes {
            points: self.windows[0].len(),
            features: self.features.len() / rows,
            outputs: self.outputs.len() / rows,
        }
    }

    fn network(&self, device: &Device) -> Network {
        self.network.validate(self.sizes()).unwrap();
        let kind = if matches!(self.network, Architecture::Lstm(_)) { "Lstm" } else { "Gat" };
        let weights =
            self.weights.clone().into_iter().map(|(name, (shape, values))| {
                (format!("{kind}.{name}"), Weight { shape, values })
            });
        load_weights(self.network.init(self.sizes(), device), &weights.collect()).unwrap()
    }

    fn batch(&self, rows: usize) -> Batch {
        Batch {
            rows,
            windows: self.windows[..rows].concat(),
            features: self.features[..rows * self.sizes().features].to_vec(),
        }
    }

    /// The largest difference from the reference over the first rows.
    fn error(&self, rows: usize, device: &Device) -> f32 {
        let outputs: Vec<f32> =
            self.network(device).forward(&self.batch(rows), device).into_data().iter().collect();
        assert!(
            outputs.len() == rows * self.sizes().outputs
                && outputs.iter().all(|output| output.is_finite())
        );
        outputs
            .iter()
            .zip(&self.outputs)
            .map(|(ours, theirs)| (ours - theirs).abs())
            .fold(0.0, f32::max)
    }
}

#[test]
fn networks_match_the_worked_examples_alone_and_in_a_batch() {
    for example in crate::fixture::<Example>("examples") {
        for rows in [1, example.windows.len()] {
            let error = example.error(rows, &Device::flex());
            assert!(error < 1e-4, "{:?} is off by {error}", example.network);
        }
    }
}

#[test]
fn dropout_acts_in_training() {
    let device = Device::flex().autodiff();
    device.seed(1);
    for example in crate::fixture::<Example>("examples") {
        assert!(example.error(example.windows.len(), &device) > 1e-2, "{:?}", example.network);
    }
}

#[test]
fn settings_out_of_bounds_are_named() {
    for (network, points, cause) in [
        (json!({"lstm": {"units": []}}), 6, "units must"),
        (json!({"lstm": {"units": [usize::MAX, 2]}}), 6, "units must"),
        (json!({"lstm": {"units": [512]}}), 576, "points times"),
        (json!({"lstm": {"dense_units": 5000}}), 6, "dense_units"),
        (json!({"lstm": {"dropout": 1.0}}), 6, "dropout"),
        (json!({"lstm": {"head": {"hidden": [0]}}}), 6, "hidden"),
        (json!({"gat": {"heads": 0}}), 6, "heads must"),
        (json!({"gat": {"channels": usize::MAX}}), 6, "channels must"),
        (json!({"gat": {"layers": 9}}), 6, "layers must"),
        (json!({"gat": {}}), 576, "points squared"),
        (json!({"gat": {"edge_units": 512}}), 24, "points squared"),
        (json!({"gat": {"edge_dropout": -0.1}}), 6, "edge_dropout"),
        (json!({"gat": {"head": {"dropout": 2.0}}}), 6, "dropout"),
    ] {
        let network: Architecture = serde_json::from_value(network).unwrap();
        let message = network.validate(Sizes { points, features: 0, outputs: 1 }).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}
