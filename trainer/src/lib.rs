//! Lowcast's research library: cohorts, training, scoring, studies, tuning and synthetic days.
//!
//! **This interface is not stable.** It serves the `lowcast` command, and may change in any release.
//! What is stable is that command, and the files that it reads and writes.
//!
//! ```no_run
//! use lowcast_research::{ConfigFile, Training};
//!
//! let config = ConfigFile::read("hour.toml".as_ref(), None, &["training.epochs=5".into()])?;
//! let model = Training::default().run(&config, "hour.safetensors".as_ref())?;
//! println!("{}", lowcast_research::card_text(model.card()));
//! # anyhow::Ok(())
//! ```
//!
//! Results are returned. Notes and progress go to the [`log`] crate, and progress bars are drawn only
//! where standard error is a terminal.

mod cache;
mod cohort;
mod config;
mod dataset;
mod device;
mod digest;
mod english;
mod evaluation;
pub mod failure;
pub mod files;
pub mod forecasting;
mod gan;
pub mod interrupt;
mod metrics;
mod paper;
mod parallel;
mod plot;
mod progress;
mod readings;
mod room;
mod run_store;
mod study;
pub mod tables;
mod training;
mod tuning;
mod validation;
mod version;

pub use cache::{Cache, CacheSize};
pub use cohort::{Cohort, Entry, Layout, Part, Person};
pub use config::ConfigFile;
pub use dataset::write_npz;
pub use device::{DeviceKind, Devices, check_devices, keep_to_one_thread_unless_asked};
pub use english::Said;
pub use evaluation::{
    Against, Difference, Evaluation, GivenCut, PredictionTable, Scoring, Source as ForecastSource,
    card_text, hub_readme,
};
pub use gan::{Augmentation, AugmentationSummary, RealDays, Selection, Source, Synthesis};
pub use metrics::{Metrics, MetricsOptions, Period, metrics};
pub use readings::readings;
pub use study::{Shard, Study};
pub use training::{Adoption, Training};
pub use tuning::{Tuned, tune};
pub use validation::{CrossValidation, Folding};
