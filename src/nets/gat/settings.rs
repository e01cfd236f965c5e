use serde::{Deserialize, Serialize};

use super::visibility::Visibility;
use crate::nets::batch::Sizes;
use crate::nets::dense;

/// Of numbers that a layer holds for one sample's pairs of nodes. A batch of 64 is then 64 MB, half
/// of the largest buffer that WebGPU promises.
const MOST_PAIR_VALUES: usize = 1 << 18;

/// How the nodes' states become one for the graph, channel by channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Pooling {
    Mean,
    Min,
    Max,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    pub visibility: Visibility,
    /// Of the dense layer on each node's value and position.
    pub node_units: usize,
    /// Of the dense layer on each edge's distance; 0 leaves edge features out.
    pub edge_units: usize,
    pub layers: usize,
    pub heads: usize,
    /// Of each head.
    pub channels: usize,
    /// The chance that a head ignores an edge in a training step.
    pub edge_dropout: f64,
    pub pooling: Pooling,
    pub head: dense::Settings,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            visibility: Visibility::Natural,
            node_units: 16,
            edge_units: 0,
            layers: 2,
            heads: 2,
            channels: 8,
            edge_dropout: 0.0,
            pooling: Pooling::Min,
            head: dense::Settings::default(),
        }
    }
}

impl Settings {
    pub(crate) fn validate(&self, sizes: Sizes) -> Result<(), String> {
        let counts = [
            ("node_units", self.node_units, 1..=512),
            ("edge_units", self.edge_units, 0..=512),
            ("layers", self.layers, 1..=8),
            ("heads", self.heads, 1..=16),
            ("channels", self.channels, 1..=64),
        ];
        if let Some((name, _, range)) =
            counts.iter().find(|(_, count, range)| !range.contains(count))
        {
            return Err(format!("{name} must be {} to {}", range.start(), range.end()));
        }
        if sizes.points.saturating_pow(2).saturating_mul(self.width().max(self.edge_units))
            > MOST_PAIR_VALUES
        {
            return Err(format!(
                "inputs.window.points squared, times the larger of heads × channels and edge_units, \
                 must be at most {MOST_PAIR_VALUES}"
            ));
        }
        if !(0.0..1.0).contains(&self.edge_dropout) {
            return Err("edge_dropout must be at least 0 and under 1".into());
        }
        self.head.validate_layers()
    }

    pub(crate) fn describe(&self) -> String {
        let graph = match self.visibility {
            Visibility::Natural => "natural",
            Visibility::Horizontal => "horizontal",
        };
        let edges = if self.edge_units > 0 { "with" } else { "without" };
        format!(
            "{}-layer GATv2 of {} × {} channels on a {graph} visibility graph {edges} edge features, into a {}",
            self.layers,
            self.heads,
            self.channels,
            self.head.describe()
        )
    }

    pub(crate) fn width(&self) -> usize {
        self.heads * self.channels
    }
}
