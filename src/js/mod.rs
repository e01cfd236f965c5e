//! The JavaScript boundary, which pkg/ wraps. A record crosses as its snapshot and a model as its
//! file. The WebGPU module has only what runs a network.

#[cfg(feature = "cpu")]
mod analysis;
mod boundary;
#[cfg(feature = "cpu")]
mod files;
mod forecast;
#[cfg(all(feature = "cpu", feature = "bench"))]
mod kernels;
#[cfg(feature = "cpu")]
mod live;
#[cfg(feature = "cpu")]
mod notes;
#[cfg(feature = "cpu")]
mod overlap;
