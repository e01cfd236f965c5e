//! The networks. Each takes a [`Batch`] and gives the same kind of output, so that one trainer, one
//! file format and one forecaster serve them all.

mod architecture;
mod batch;
pub mod dense;
mod device;
mod dropout;
pub mod gat;
pub mod image;
pub mod lstm;
mod readout;
pub mod scalogram;
mod weights;

pub use architecture::{Architecture, Network};
pub use batch::{Batch, Sizes, TYPICAL_MG_DL};
pub use device::read;
pub use dropout::seed_dropout;
pub use readout::Readout;
pub use weights::{Weight, Weights, load_weights, weights_of};
