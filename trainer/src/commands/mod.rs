pub mod alerts;
pub mod augment;
pub mod card;
pub mod dataset;
pub mod devices;
pub mod evaluate;
pub mod fit;
pub mod forecast;
pub mod patterns;
pub mod readings;
pub mod report;
pub mod review;
pub mod study;
pub mod synth;
pub mod train;
pub mod tune;
pub mod watch;

#[derive(Clone, Copy, clap::ValueEnum)]
enum TextOrJson {
    Text,
    Json,
}
