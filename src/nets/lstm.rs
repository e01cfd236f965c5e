//! Stacked LSTM layers over the window, as in Hüni's thesis, joined with any features.
//!
//! Samples run along the last axis, so that each gate is one unbroken block of memory.

use burn::module::{Initializer, Module, Param};
use burn::nn::{Linear, LinearConfig};
use burn::tensor::activation::{relu, sigmoid};
use burn::tensor::{Device, Tensor, TensorData};
use serde::{Deserialize, Serialize};

use super::batch::{Batch, Sizes};
use super::dense;
use super::dropout::Dropout;

/// Of points times units over all layers, which is what training keeps for each sample.
const MOST_STATES: usize = 1 << 16;
/// Brings the change between neighbouring points to a spread of about one.
const DIFFERENCE_SCALE: f32 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Activation {
    Relu,
    Elu,
    Tanh,
}

impl Activation {
    pub(super) fn apply(self, values: Tensor<2>) -> Tensor<2> {
        match self {
            Self::Relu => relu(values),
            // Burn's own takes the exponential of large values too, and its gradient is then not a number.
            Self::Elu => {
                let positive = relu(values.clone());
                (values - positive.clone()).exp() + positive - 1.0
            }
            // The sigmoid costs a CPU a fraction of its own `tanh`.
            Self::Tanh => sigmoid(values * 2.0) * 2.0 - 1.0,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    /// Of each LSTM layer.
    pub units: Vec<usize>,
    /// Of a dense layer on the last state; 0 leaves it out.
    pub dense_units: usize,
    pub dense_activation: Activation,
    /// Of what goes to the head.
    pub dropout: f64,
    /// Gives the first layer each point's change from the one before, besides its value.
    pub differences: bool,
    pub head: dense::Settings,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            units: vec![32],
            dense_units: 0,
            dense_activation: Activation::Relu,
            dropout: 0.0,
            differences: false,
            head: dense::Settings::default(),
        }
    }
}

impl Settings {
    pub(super) fn validate(&self, sizes: Sizes) -> Result<(), String> {
        if !(1..=6).contains(&self.units.len())
            || self.units.iter().any(|units| !(1..=512).contains(units))
        {
            return Err("units must be 1 to 6 layers of 1 to 512".into());
        }
        if sizes.points.saturating_mul(self.units.iter().sum()) > MOST_STATES {
            return Err(format!(
                "inputs.window.points times the sum of units must be at most {MOST_STATES}"
            ));
        }
        if self.dense_units > 1024 {
            return Err("dense_units must be at most 1024".into());
        }
        if !(0.0..1.0).contains(&self.dropout) {
            return Err("dropout must be at least 0 and under 1".into());
        }
        self.head.validate_layers()
    }

    pub(super) fn init(&self, sizes: Sizes, device: &Device) -> Net {
        let mut width = 1 + usize::from(self.differences);
        let layers = self
            .units
            .iter()
            .map(|&units| Layer::new(std::mem::replace(&mut width, units), units, device));
        let layers = layers.collect();
        let dense = (self.dense_units > 0).then(|| {
            LinearConfig::new(std::mem::replace(&mut width, self.dense_units), self.dense_units)
                .init(device)
        });
        Net {
            differences: self.differences,
            layers,
            dense,
            activation: self.dense_activation,
            dropout: Dropout::new(self.dropout),
            head: self.head.init_joined(sizes, width, device),
        }
    }

    pub(super) fn describe(&self) -> String {
        let units: Vec<String> = self.units.iter().map(usize::to_string).collect();
        let dense = match self.dense_units {
            0 => String::new(),
            units => format!(" and a dense layer of {units}"),
        };
        format!(
            "{}-layer LSTM of {} units{dense}, into a {}",
            units.len(),
            units.join(", "),
            self.head.describe()
        )
    }
}

/// All four gates in one matrix product, in the order input, forget, output, candidate.
#[derive(Module, Debug)]
struct Layer {
    /// `[4 × units, inputs + units]`
    weight: Param<Tensor<2>>,
    bias: Param<Tensor<2>>,
}

/// Each is `[units, rows]`.
struct State {
    output: Tensor<2>,
    cell: Tensor<2>,
}

impl Layer {
    fn new(inputs: usize, units: usize, device: &Device) -> Self {
        let (shape, glorot) =
            ([4 * units, inputs + units], Initializer::XavierUniform { gain: 1.0 });
        // The forget gate starts open, so that early points reach the end.
        let bias: Vec<f32> = (0..4 * units).map(|row| f32::from(row / units == 1)).collect();
        Self {
            weight: glorot.init_with(shape, Some(inputs + units), Some(units), device),
            bias: Param::from_data(TensorData::new(bias, [4 * units, 1]), device),
        }
    }

    fn at_rest(&self, rows: usize, device: &Device) -> State {
        let zeros = Tensor::zeros([self.bias.dims()[0] / 4, rows], device);
        State { output: zeros.clone(), cell: zeros }
    }

    fn step(&self, input: Tensor<2>, before: &State) -> State {
        let units = before.cell.dims()[0];
        let sums = self.weight.val().matmul(Tensor::cat(vec![input, before.output.clone()], 0))
            + self.bias.val();
        let gates = sigmoid(sums.clone().narrow(0, 0, 3 * units));
        let [admit, keep, show] =
            [0, 1, 2].map(|gate| gates.clone().narrow(0, gate * units, units));
        let cell = keep * before.cell.clone()
            + admit * Activation::Tanh.apply(sums.narrow(0, 3 * units, units));
        State { output: show * Activation::Tanh.apply(cell.clone()), cell }
    }
}

#[derive(Module, Debug)]
pub struct Net {
    differences: bool,
    layers: Vec<Layer>,
    dense: Option<Linear>,
    #[module(skip)]
    activation: Activation,
    dropout: Dropout,
    head: dense::Net,
}

impl Net {
    pub(super) fn forward(&self, batch: &Batch, device: &Device) -> Tensor<2> {
        let windows = batch.standard_windows(device).transpose();
        let value_at = |point: usize| windows.clone().narrow(0, point, 1);
        let mut states: Vec<State> =
            self.layers.iter().map(|layer| layer.at_rest(batch.rows, device)).collect();
        for point in 0..windows.dims()[0] {
            let mut signal = value_at(point);
            if self.differences {
                let change =
                    (signal.clone() - value_at(point.saturating_sub(1))) * DIFFERENCE_SCALE;
                signal = Tensor::cat(vec![signal, change], 0);
            }
            for (layer, state) in self.layers.iter().zip(&mut states) {
                *state = layer.step(signal, state);
                signal = state.output.clone();
            }
        }
        let mut encoded = states[states.len() - 1].output.clone().transpose();
        if let Some(dense) = &self.dense {
            encoded = self.activation.apply(dense.forward(encoded));
        }
        self.head.join(batch.feature_tensor(device), Some(self.dropout.forward(encoded)))
    }
}
