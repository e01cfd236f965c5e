//! Linear layers as PyTorch's `state_dict` holds them. The file keeps no order, so that is worked out.

use anyhow::{Result, bail, ensure};
use lowcast::internal::nets::{Sizes, Weight, Weights};

/// The most that a dense network has: eight hidden ones, its output, and its skip.
const MOST_LAYERS: usize = 10;
/// Every order of five layers whose shapes and names tell nothing.
const MOST_ORDERS: usize = 120;

pub struct Layer {
    name: String,
    inputs: usize,
    /// A row an output.
    weight: Vec<f32>,
    bias: Vec<f32>,
}

impl Layer {
    fn outputs(&self) -> usize {
        self.bias.len()
    }

    fn apply(&self, values: &[f32]) -> Vec<f32> {
        let sum = |row: &[f32]| row.iter().zip(values).map(|(a, b)| a * b).sum::<f32>();
        self.weight.chunks(self.inputs).zip(&self.bias).map(|(row, bias)| sum(row) + bias).collect()
    }

    /// As burn holds it, with a row an input.
    fn turned(&self) -> Weight {
        let column = |input| self.weight.iter().skip(input).step_by(self.inputs).copied();
        let values = (0..self.inputs).flat_map(column).collect();
        Weight { shape: vec![self.inputs, self.outputs()], values }
    }

    /// `2` comes before `10`.
    fn sort_key(&self) -> Vec<(String, usize, String)> {
        let part = |part: &str| {
            let (word, number) =
                part.split_at(part.trim_end_matches(|c: char| c.is_ascii_digit()).len());
            (word.to_owned(), number.len(), number.to_owned())
        };
        self.name.split('.').map(part).collect()
    }
}

pub struct Layers {
    /// In order of name.
    stacked: Vec<Layer>,
    /// From the inputs straight to the outputs.
    skip: Option<Layer>,
}

impl Layers {
    pub fn of(mut tensors: Weights) -> Result<Self> {
        if let Some((name, _)) =
            tensors.iter().find(|(_, own)| !own.values.iter().all(|v| v.is_finite()))
        {
            bail!(
                "`{name}` holds NaN or infinity. Training on `features`, which has NaNs, does that; train on `inputs`"
            );
        }
        let is_weight = |name: &&String| name.rsplit('.').next() == Some("weight");
        let mut stacked = Vec::new();
        for name in Vec::from_iter(tensors.keys().filter(is_weight).cloned()) {
            let stem = name.trim_end_matches("weight");
            let Weight { shape, values: weight } = tensors.remove(&name).expect("it is a key");
            let &[outputs @ (1..), inputs @ (1..)] = &shape[..] else {
                bail!(
                    "`{name}` has the shape {shape:?}, so it is of no linear layer. Lowcast runs only those, with ReLU between"
                );
            };
            let bias = tensors.remove(&format!("{stem}bias"));
            let bias = bias.map_or_else(|| vec![0.0; outputs], |bias| bias.values);
            ensure!(
                bias.len() == outputs,
                "`{name}` has the shape {shape:?} and a bias of {}; PyTorch's layout is [outputs, inputs]",
                bias.len()
            );
            stacked.push(Layer {
                name: stem.trim_end_matches('.').to_owned(),
                inputs,
                weight,
                bias,
            });
        }
        if let Some(name) = tensors.keys().next() {
            bail!("`{name}` is no linear layer's weight or bias, and Lowcast runs only those");
        }
        ensure!(
            (1..=MOST_LAYERS).contains(&stacked.len()),
            "it holds {} layers, and may hold 1 to {MOST_LAYERS}",
            stacked.len()
        );
        stacked.sort_by_cached_key(Layer::sort_key);
        let skip = stacked.iter().position(|layer| layer.name.rsplit('.').next() == Some("skip"));
        let skip = skip.filter(|_| stacked.len() > 2).map(|place| stacked.remove(place));
        Ok(Self { stacked, skip })
    }

    /// The orders in which the layers fit each other and the sizes. That of their names comes first.
    pub fn orders(&self, sizes: Sizes) -> Result<Vec<Stack<'_>>> {
        let fits =
            |layer: &Layer| (layer.inputs, layer.outputs()) == (sizes.features, sizes.outputs);
        let mut found = Vec::new();
        if self.skip.as_ref().is_none_or(fits) {
            self.extend(&mut Vec::new(), sizes, &mut found);
        }
        let shape = |own: &Layer| format!("`{}` {} to {}", own.name, own.inputs, own.outputs());
        ensure!(
            !found.is_empty(),
            "its layers ({}) do not lead from the config's {} features to the {} outputs of its target",
            Vec::from_iter(self.stacked.iter().chain(&self.skip).map(shape)).join(", "),
            sizes.features,
            sizes.outputs
        );
        Ok(found)
    }

    fn extend<'a>(&'a self, order: &mut Vec<usize>, sizes: Sizes, found: &mut Vec<Stack<'a>>) {
        let width = order.last().map_or(sizes.features, |&last| self.stacked[last].outputs());
        if order.len() == self.stacked.len() && width == sizes.outputs {
            let layers = order.iter().map(|&place| &self.stacked[place]).collect();
            found.push(Stack { layers, skip: self.skip.as_ref() });
        }
        for (place, layer) in self.stacked.iter().enumerate() {
            if layer.inputs == width && !order.contains(&place) && found.len() < MOST_ORDERS {
                order.push(place);
                self.extend(order, sizes, found);
                order.pop();
            }
        }
    }
}

/// The layers in one order. There is at least one.
pub struct Stack<'a> {
    layers: Vec<&'a Layer>,
    skip: Option<&'a Layer>,
}

impl Stack<'_> {
    fn split(&self) -> (&Layer, &[&Layer]) {
        let (output, hidden) = self.layers.split_last().expect("a stack has a layer");
        (output, hidden)
    }

    pub fn hidden_units(&self) -> Vec<usize> {
        self.split().1.iter().map(|layer| layer.outputs()).collect()
    }

    /// One sample's outputs with any activation, which Lowcast's own network cannot give.
    pub fn forward(&self, inputs: &[f32], activation: fn(f32) -> f32) -> Vec<f32> {
        let (output, hidden) = self.split();
        let step = |values: Vec<f32>, layer: &&Layer| {
            layer.apply(&values).into_iter().map(activation).collect()
        };
        let mut outputs = output.apply(&hidden.iter().fold(inputs.to_vec(), step));
        let added = self.skip.map(|skip| skip.apply(inputs)).unwrap_or_default();
        outputs.iter_mut().zip(added).for_each(|(own, added)| *own += added);
        outputs
    }

    /// As Lowcast's dense network names them and lays them out.
    pub fn weights(&self) -> Weights {
        let (output, hidden) = self.split();
        let vector = |values: Vec<f32>| Weight { shape: vec![values.len()], values };
        let mut weights = Weights::new();
        for (place, layer) in hidden.iter().enumerate() {
            weights.insert(format!("hidden.{place}.weight"), layer.turned());
            weights.insert(format!("hidden.{place}.bias"), vector(layer.bias.clone()));
        }
        // Its skip has no bias, and every network with hidden layers has a skip.
        let mut bias = output.bias.clone();
        if let Some(skip) = self.skip {
            bias.iter_mut().zip(&skip.bias).for_each(|(own, added)| *own += added);
            weights.insert("skip.weight".into(), skip.turned());
        } else if let Some(first) = hidden.first() {
            let shape = vec![first.inputs, output.outputs()];
            let values = vec![0.0; shape[0] * shape[1]];
            weights.insert("skip.weight".into(), Weight { shape, values });
        }
        weights.insert("output.weight".into(), output.turned());
        weights.insert("output.bias".into(), vector(bias));
        weights.into_iter().map(|(name, weight)| (format!("Dense.{name}"), weight)).collect()
    }
}
