use serde::{Deserialize, Serialize};

use crate::nets::dense;
use crate::wavelet::Wavelet;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum BodyKind {
    /// Trained from scratch.
    #[default]
    AlexNet,
    DenseNet121,
    ResNet18,
}

/// What is left out takes the paper's value for the body.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    pub body: BodyKind,
    pub wavelet: Wavelet,
    /// How many scales, from 1 to `largest_scale` in equal ratios.
    pub scales: usize,
    pub largest_scale: f32,
    /// Pixels a side.
    pub size: Option<usize>,
    /// The share of AlexNet's channels that each convolution keeps.
    pub width: f32,
    /// Units in each layer of the head.
    pub hidden: Option<Vec<usize>>,
    pub dropout: Option<f64>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            body: BodyKind::default(),
            wavelet: Wavelet::default(),
            scales: 32,
            largest_scale: 32.0,
            size: None,
            width: 1.0,
            hidden: None,
            dropout: None,
        }
    }
}

impl Settings {
    pub(crate) fn describe(&self) -> String {
        let body = match self.body {
            BodyKind::AlexNet if self.width < 1.0 => format!("AlexNet of width {}", self.width),
            BodyKind::AlexNet => "AlexNet".into(),
            BodyKind::DenseNet121 => "frozen DenseNet-121".into(),
            BodyKind::ResNet18 => "frozen ResNet-18".into(),
        };
        let wavelet = match self.wavelet {
            Wavelet::MexicanHat => "Mexican-hat",
            Wavelet::Morlet => "Morlet",
        };
        let units: Vec<String> = self.layers().hidden.iter().map(usize::to_string).collect();
        let head = match units.len() {
            0 => "a linear layer".into(),
            _ => format!("dense layers of {} units", units.join(", ")),
        };
        format!("{body} on a {wavelet} scalogram of {0}×{0} pixels, into {head}", self.size())
    }

    /// Whether the body keeps the weights that it is given, so that only the head is trained.
    pub fn is_frozen(&self) -> bool {
        self.body != BodyKind::AlexNet
    }

    pub(crate) fn size(&self) -> usize {
        self.size.unwrap_or(if self.is_frozen() { 224 } else { 227 })
    }

    pub(crate) fn layers(&self) -> dense::Settings {
        let (hidden, dropout) =
            if self.is_frozen() { (vec![512], 0.0) } else { (vec![4096; 2], 0.5) };
        dense::Settings {
            hidden: self.hidden.clone().unwrap_or(hidden),
            dropout: self.dropout.unwrap_or(dropout),
        }
    }
}
