//! How a run is carried out.

use std::path::PathBuf;

use burn::tensor::Device;

use super::frozen::FeatureCache;
use crate::parallel;

/// How a run is carried out. None of it changes what is learnt.
pub struct RunOptions {
    pub device: Device,
    /// They share each batch with `device`.
    pub more_devices: Vec<Device>,
    pub features: FeatureCache,
    /// Resumed if it is there. The caller deletes it once the model is safe.
    pub checkpoint: Option<PathBuf>,
    /// Whether each epoch gets a line in the log.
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

/// How many threads run networks on a device. One keeps a GPU's queue full.
pub fn threads_on(device: &Device) -> usize {
    if *device == Device::flex() { parallel::threads() } else { 1 }
}
