use std::f64::consts::PI;
use std::path::PathBuf;

use anyhow::Result;
use lowcast::internal::model::MOST_MEMBERS;
use serde::{Deserialize, Serialize};

use super::rules::require;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Optimizer {
    /// Weight decay is an L2 penalty in the loss.
    Adam,
    /// Weight decay is applied apart from the gradient.
    Adamw,
    Sgd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Schedule {
    Constant,
    Cosine,
    /// `rate / (1 + k × epoch)`, where `k` is the first rate over the number of epochs.
    TimeDecay,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum CalibrateOn {
    Validation,
    /// For a model too simple to overfit, where a few validation people would only add noise.
    TrainAndValidation,
    Nothing,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Focal {
    /// The weight of positives; negatives get the rest of 1.
    pub alpha: f32,
    pub gamma: f32,
}

/// Where a frozen body's weights come from: `hf:OWNER/NAME`, `random` or a path.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(from = "String")]
pub enum Pretrained {
    Hub(String),
    Random,
    File(PathBuf),
}

impl From<String> for Pretrained {
    fn from(text: String) -> Self {
        match text.strip_prefix("hf:") {
            Some(repository) => Self::Hub(repository.to_owned()),
            None if text == "random" => Self::Random,
            None => Self::File(text.into()),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TrainingSettings {
    /// Left out of a run's digest, which takes the weights themselves, wherever they lie.
    #[serde(skip_serializing)]
    pub pretrained: Option<Pretrained>,
    /// Networks trained from different seeds and averaged.
    pub members: usize,
    pub epochs: usize,
    /// Draws only so many training samples an epoch, and validates on no more.
    pub samples_per_epoch: Option<usize>,
    pub batch_size: usize,
    /// The pieces of each batch, which the CPU's threads share. Written only where it is set, so
    /// that the runs of earlier studies keep their digests.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shards: Option<usize>,
    pub optimizer: Optimizer,
    pub learning_rate: f64,
    pub schedule: Schedule,
    /// For SGD.
    pub momentum: f64,
    pub weight_decay: f32,
    /// Gives positives and negatives the same weight in all.
    pub class_weights: bool,
    pub focal: Option<Focal>,
    /// What the curve's loss counts for beside that of the chances. Written only where it is set, so
    /// that the runs of earlier studies keep their digests.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub curve_weight: Option<f32>,
    /// 0 weighs all samples alike, and 1 all people.
    pub person_balance: f32,
    pub validate_every: usize,
    /// Stops after so many validations without a lower loss, and keeps the best weights.
    /// 0 runs every epoch and keeps the last.
    pub patience: usize,
    pub calibrate_on: CalibrateOn,
    /// Rounds the trained weights to the precision of bfloat16, so that the file gzips to half.
    pub round_weights: bool,
    /// The least time between checkpoints, which are written at the ends of epochs.
    pub checkpoint_seconds: u64,
}

impl Default for TrainingSettings {
    fn default() -> Self {
        Self {
            pretrained: None,
            members: 1,
            epochs: 20,
            samples_per_epoch: None,
            batch_size: 128,
            shards: None,
            optimizer: Optimizer::Adam,
            learning_rate: 1e-3,
            schedule: Schedule::Constant,
            momentum: 0.0,
            weight_decay: 0.0,
            class_weights: false,
            focal: None,
            curve_weight: None,
            person_balance: 0.0,
            validate_every: 1,
            patience: 5,
            calibrate_on: CalibrateOn::Validation,
            round_weights: false,
            checkpoint_seconds: 20,
        }
    }
}

impl TrainingSettings {
    pub(super) fn validate(&self) -> Result<()> {
        let is_sound = |focal: Focal| {
            focal.alpha > 0.0 && focal.alpha < 1.0 && (0.0..=10.0).contains(&focal.gamma)
        };
        require(
            "training",
            &[
                ((1..=MOST_MEMBERS).contains(&self.members), "members must be 1 to 16"),
                ((1..=100_000).contains(&self.epochs), "epochs must be 1 to 100000"),
                (self.samples_per_epoch != Some(0), "samples_per_epoch must be at least 1"),
                ((1..=65_536).contains(&self.batch_size), "batch_size must be 1 to 65536"),
                (self.shards.is_none_or(|own| (1..=256).contains(&own)), "shards must be 1 to 256"),
                (
                    self.learning_rate > 0.0 && self.learning_rate <= 10.0,
                    "learning_rate must be over 0 and at most 10",
                ),
                ((0.0..1.0).contains(&self.momentum), "momentum must be at least 0 and under 1"),
                ((0.0..=100.0).contains(&self.weight_decay), "weight_decay must be 0 to 100"),
                (
                    self.focal.is_none_or(is_sound),
                    "focal needs an alpha between 0 and 1, and a gamma of 0 to 10",
                ),
                ((0.0..=1.0).contains(&self.person_balance), "person_balance must be 0 to 1"),
                (
                    self.curve_weight.is_none_or(|weight| weight > 0.0 && weight <= 100.0),
                    "curve_weight must be over 0 and at most 100",
                ),
                (self.validate_every > 0, "validate_every must be at least 1"),
            ],
        )
    }

    /// `epochs_done` counts the part of the present epoch too.
    pub fn learning_rate_at(&self, epochs_done: f64) -> f64 {
        let epochs = self.epochs as f64;
        match self.schedule {
            Schedule::Constant => self.learning_rate,
            Schedule::Cosine => {
                self.learning_rate * (1.0 + (PI * epochs_done / epochs).cos()) / 2.0
            }
            Schedule::TimeDecay => {
                self.learning_rate / (1.0 + self.learning_rate / epochs * epochs_done.floor())
            }
        }
    }
}
