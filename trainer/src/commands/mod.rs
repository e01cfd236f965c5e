pub mod augment;
pub mod patterns;
pub mod readings;
pub mod report;
pub mod synth;
