use burn::module::Module;
use burn::tensor::activation::relu;
use burn::tensor::{Device, Tensor};

use super::attention::{Attention, Projection};
use super::graphs::Graphs;
use super::settings::{Pooling, Settings};
use super::visibility::Visibility;
use crate::nets::batch::{Batch, Sizes};
use crate::nets::dense;

impl Settings {
    pub(crate) fn init(&self, sizes: Sizes, device: &Device) -> Net {
        let inputs = |layer| if layer == 0 { self.node_units } else { self.width() };
        Net {
            visibility: self.visibility,
            nodes: Projection::new(2, self.node_units, device),
            edges: (self.edge_units > 0).then(|| Projection::new(1, self.edge_units, device)),
            layers: (0..self.layers)
                .map(|layer| Attention::new(inputs(layer), self, device))
                .collect(),
            pooling: self.pooling,
            head: self.head.init_joined(sizes, self.width(), device),
        }
    }
}

#[derive(Module, Debug)]
pub struct Net {
    #[module(skip)]
    visibility: Visibility,
    nodes: Projection,
    edges: Option<Projection>,
    layers: Vec<Attention>,
    #[module(skip)]
    pooling: Pooling,
    head: dense::Net,
}

impl Net {
    pub(crate) fn forward(&self, batch: &Batch, device: &Device) -> Tensor<2> {
        let Graphs { nodes, mask, distances } = Graphs::new(batch, self.visibility, device);
        let edges = self.edges.as_ref().map(|embedding| relu(embedding.forward(distances)));
        let mut states = relu(self.nodes.forward(nodes));
        for layer in &self.layers {
            states = layer.forward(states, edges.clone(), mask.clone());
        }
        let [width, count] = states.dims();
        let states = states.reshape([width, count / batch.rows, batch.rows]);
        let pooled = match self.pooling {
            Pooling::Mean => states.mean_dim(1),
            Pooling::Min => states.min_dim(1),
            Pooling::Max => states.max_dim(1),
        };
        self.head.join(
            batch.feature_tensor(device),
            Some(pooled.reshape([width, batch.rows]).transpose()),
        )
    }
}
