//! Graph attention over the window's visibility graph, as in Hüni's thesis, joined with any features.

mod attention;
mod graphs;
mod net;
mod settings;
mod visibility;

pub use net::Net;
pub use settings::{Pooling, Settings};
pub use visibility::{Edge, Visibility};
