//! Where networks train.

use anyhow::Result;

use crate::training::RunOptions;

#[derive(clap::Args)]
pub struct DeviceArgs {}

impl DeviceArgs {
    pub fn options(&self) -> Result<RunOptions> {
        Ok(RunOptions::default())
    }
}
