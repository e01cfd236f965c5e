//! The GATv2 layer (Brody et al. 2022) as masked dense attention.

use burn::module::{Initializer, Module, Param};
use burn::tensor::activation::{relu, softmax};
use burn::tensor::{Device, Tensor};

use super::settings::Settings;
use crate::nets::dropout::Dropout;
use crate::nets::lstm::Activation;

/// The slope of the leaky ReLU below zero.
const LEAK: f32 = 0.2;
const GLOROT: Initializer = Initializer::XavierUniform { gain: 1.0 };

/// A dense layer on columns: `[inputs, count]` to `[outputs, count]`.
#[derive(Module, Debug)]
pub(super) struct Projection {
    weight: Param<Tensor<2>>,
    bias: Param<Tensor<2>>,
}

impl Projection {
    pub fn new(inputs: usize, outputs: usize, device: &Device) -> Self {
        // Biases that differ give the units on a single input, the distance, different corners.
        let bias = Initializer::Uniform { min: -0.5, max: 0.5 }.init([outputs, 1], device);
        Self { weight: matrix(inputs, outputs, device), bias }
    }

    pub fn forward(&self, columns: Tensor<2>) -> Tensor<2> {
        self.weight.val().matmul(columns) + self.bias.val()
    }
}

fn matrix(inputs: usize, outputs: usize, device: &Device) -> Param<Tensor<2>> {
    GLOROT.init_with([outputs, inputs], Some(inputs), Some(outputs), device)
}

/// For each head, with `message = sender(j) + edge(i, j)`, node `i` becomes the ELU of its
/// neighbours' messages weighted by the softmax of `score · leaky_relu(receiver(i) + message)`.
/// An edge's features enter the message as well as the score, as in TF-GNN, which the thesis uses.
#[derive(Module, Debug)]
pub(super) struct Attention {
    receiver: Projection,
    sender: Projection,
    edge: Option<Param<Tensor<2>>>,
    /// `[heads, 1, channels]`
    score: Param<Tensor<3>>,
    dropout: Dropout,
}

impl Attention {
    pub fn new(inputs: usize, settings: &Settings, device: &Device) -> Self {
        let (width, channels) = (settings.width(), settings.channels);
        Self {
            receiver: Projection::new(inputs, width, device),
            sender: Projection::new(inputs, width, device),
            edge: (settings.edge_units > 0).then(|| matrix(settings.edge_units, width, device)),
            score: GLOROT.init_with([settings.heads, 1, channels], Some(channels), Some(1), device),
            dropout: Dropout::new(settings.edge_dropout),
        }
    }

    /// Takes what [`Graphs`](super::graphs::Graphs) holds, embedded, and gives
    /// `[heads × channels, nodes × rows]`.
    pub fn forward(
        &self,
        nodes: Tensor<2>,
        edges: Option<Tensor<2>>,
        mask: Tensor<4>,
    ) -> Tensor<2> {
        let ([heads, _, channels], [_, points, _, rows]) = (self.score.dims(), mask.dims());
        let receivers =
            self.receiver.forward(nodes.clone()).reshape([heads, channels, points, 1, rows]);
        let mut messages = self.sender.forward(nodes).reshape([heads, channels, 1, points, rows]);
        if let Some((weight, edges)) = self.edge.as_ref().zip(edges) {
            messages = weight.val().matmul(edges).reshape([heads, channels, points, points, rows])
                + messages;
        }
        // leaky_relu(x) is LEAK × x + (1 - LEAK) × relu(x), and in the first term the receiver is the
        // same for all its senders, so the softmax ignores it. That saves passes over every pair.
        let scores = self.scores(messages.clone(), LEAK)
            + self.scores(relu(receivers + messages.clone()), 1.0 - LEAK);
        let shares = self.dropout.forward(softmax(scores + mask, 2));
        let gathered = (messages * shares.reshape([heads, 1, points, points, rows])).sum_dim(3);
        Activation::Elu.apply(gathered.reshape([heads * channels, points * rows]))
    }

    /// Each head's scaled score of its channels, for each pair.
    fn scores(&self, pairs: Tensor<5>, scale: f32) -> Tensor<4> {
        let [heads, _, receivers, senders, rows] = pairs.dims();
        (self.score.val() * scale)
            .matmul(pairs.flatten(2, 4))
            .reshape([heads, receivers, senders, rows])
    }
}
