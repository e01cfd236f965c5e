//! A batch of windows as dense graphs. Samples run along the last axis, so that every broadcast
//! works on unbroken runs of memory.

use burn::tensor::{Device, Tensor, TensorData};

use super::visibility::Visibility;
use crate::nets::batch::Batch;

/// Added to a score, it leaves the pair no share of a softmax.
const NO_EDGE: f32 = -1e9;

pub(super) struct Graphs {
    /// `[2, nodes × rows]`: the standardised value, and the position from -1 (oldest) to 1.
    pub nodes: Tensor<2>,
    /// `[1, receivers, senders, rows]`: zero along an edge or a self-loop, and otherwise [`NO_EDGE`].
    pub mask: Tensor<4>,
    /// `[1, receivers × senders × rows]`: `ln(1 + distance)`, which keeps a sensor's jump in scale.
    pub distances: Tensor<2>,
}

impl Graphs {
    pub fn new(batch: &Batch, visibility: Visibility, device: &Device) -> Self {
        let (rows, points) = (batch.rows, batch.windows.len() / batch.rows);
        let pairs = points * points * rows;
        let (mut mask, mut distances) = (vec![NO_EDGE; pairs], vec![0.0; pairs]);
        for (row, window) in batch.windows.chunks(points).enumerate() {
            let place = |receiver: usize, sender: usize| (receiver * points + sender) * rows + row;
            (0..points).for_each(|node| mask[place(node, node)] = 0.0);
            for edge in visibility.edges(window) {
                let distance = (1.0 + edge.distance).ln();
                for place in [place(edge.earlier, edge.later), place(edge.later, edge.earlier)] {
                    (mask[place], distances[place]) = (0.0, distance);
                }
            }
        }
        let position = |place: usize| 2.0 * (place / rows) as f32 / (points - 1) as f32 - 1.0;
        let positions =
            TensorData::new((0..points * rows).map(position).collect(), [1, points * rows]);
        let values = batch.standard_windows(device).transpose().reshape([1, points * rows]);
        Self {
            nodes: Tensor::cat(vec![values, Tensor::from_data(positions, device)], 0),
            mask: Tensor::from_data(TensorData::new(mask, [1, points, points, rows]), device),
            distances: Tensor::from_data(TensorData::new(distances, [1, pairs]), device),
        }
    }
}
