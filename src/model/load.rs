//! Models from and to bytes, and those that ship.

use super::contents::Model;
use super::file;
use crate::Result;

const SHIPPED: [&[u8]; 4] = [
    include_bytes!("../../models/night.safetensors"),
    include_bytes!("../../models/hour.safetensors"),
    include_bytes!("../../models/day.safetensors"),
    include_bytes!("../../models/high.safetensors"),
];

impl Model {
    /// Reads a model file, after verifying its version, size, checksum and settings.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        file::read(bytes)
    }

    /// The models built into Lowcast: lows tonight, lows and the curve of the next two hours, lows
    /// in the next day, and highs in the next two hours.
    pub fn shipped() -> Result<Vec<Self>> {
        SHIPPED.into_iter().map(Self::from_bytes).collect()
    }

    /// The model as a file.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        file::write(self)
    }
}
