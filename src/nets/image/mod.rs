//! The wavelet paper's networks, which read a window's scalogram as a colour picture.

mod body;
mod layouts;
mod net;
mod picture;
mod settings;

pub use body::{Body, StateDict};
pub use net::Net;
pub use picture::Painter;
pub use settings::{BodyKind, Settings};
