//! How a run is carried out, and how it can fail.

use std::fmt;
use std::path::PathBuf;

use anyhow::Result;
use burn::tensor::Device;
use indicatif::{ProgressBar, ProgressStyle};

use super::frozen::FeatureCache;

/// How a run is carried out. None of it changes what is learnt.
pub struct RunOptions {
    pub device: Device,
    /// They share each batch with `device`.
    pub more_devices: Vec<Device>,
    pub features: FeatureCache,
    /// Resumed if it is there. The caller deletes it once the model is safe.
    pub checkpoint: Option<PathBuf>,
    pub show_progress: bool,
}

impl Default for RunOptions {
    fn default() -> Self {
        Self {
            device: Device::flex(),
            more_devices: Vec::new(),
            features: FeatureCache::default(),
            checkpoint: None,
            show_progress: false,
        }
    }
}

impl RunOptions {
    pub(super) fn progress_bar(&self, template: &str) -> Result<ProgressBar> {
        let bar = if self.show_progress { ProgressBar::new(1000) } else { ProgressBar::hidden() };
        Ok(bar.with_style(ProgressStyle::with_template(template)?))
    }
}

/// The failure of a run that its data or settings doom, so that trying again would not help.
#[derive(Debug)]
pub struct Untrainable(pub String);

impl fmt::Display for Untrainable {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Untrainable {}
