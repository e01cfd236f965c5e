//! Reads a glucose sensor's export and gives a summary, the patterns that precede lows and highs,
//! the next two hours as a curve, and the chance of a low then, tonight and within 24 hours. It can
//! also follow a Nightscout site, and say when to ring.
//!
//! The crate touches no file system, network or clock, so the same code runs natively and in a
//! browser. Lowcast is not a medical device and does not replace a sensor's alarms.

#![warn(missing_docs)]

#[cfg_attr(not(feature = "cpu"), expect(dead_code, reason = "only the CPU module follows a site"))]
pub mod alerts;
mod annotate;
mod catalogue;
mod engine;
mod error;
#[cfg(feature = "cpu")]
pub mod follow;
pub mod forecast;
pub mod glucose;
pub mod import;
#[cfg(target_arch = "wasm32")]
mod js;
#[expect(missing_docs, reason = "internal")]
mod labels;
mod language;
#[cfg(feature = "cpu")]
pub mod live;
#[expect(missing_docs, reason = "internal")]
mod model;
mod moment;
#[expect(missing_docs, reason = "internal")]
mod nets;
mod note;
mod overlap;
pub mod patterns;
mod record;
pub mod report;
pub mod sample;
#[expect(missing_docs, reason = "internal")]
mod scoring;
mod search;
#[expect(missing_docs, reason = "internal")]
mod span;
pub mod summary;
pub mod wavelet;
#[expect(missing_docs, reason = "internal")]
mod windows;

pub use engine::Engine;
pub use error::{Error, ErrorKind, Result};
pub use language::Language;
pub use moment::Moment;
pub use note::Note;
pub use record::{Carbs, Dose, Insulin, Meal, Reading, Record};

/// What the `lowcast` command trains with. It is no part of the stable interface: any release may
/// change it.
#[doc(hidden)]
pub mod internal {
    pub mod alerts {
        pub use crate::alerts::event::*;
        pub use crate::alerts::outbox::{Carer, Letter, News};
        pub use crate::alerts::policy::Policy;
        pub use crate::alerts::signs::Signs;
        pub use crate::alerts::track_record::{Rehearsal, sounds, warnings};
    }
    pub mod catalogue {
        pub use crate::catalogue::*;
    }
    pub mod labels {
        pub use crate::labels::*;
        pub use crate::span::Span;
    }
    pub mod long {
        pub use crate::import::long::*;
    }
    pub mod lows {
        pub use crate::summary::lows::check_marks;
    }
    pub mod model {
        pub use crate::model::*;
    }
    pub mod nets {
        pub use crate::nets::*;
    }
    pub mod overlap {
        pub use crate::overlap::*;
    }
    pub mod scoring {
        pub use crate::scoring::*;
    }
    pub mod stretch {
        pub use crate::summary::distribution::Distribution;
        pub use crate::summary::stretch::*;
    }
    pub mod tables {
        pub use crate::report::tables::{Rows, Tables};
    }
    pub mod voice {
        pub use crate::report::voice::*;
    }
    pub mod windows {
        pub use crate::windows::*;
    }
    pub mod words {
        #[cfg(feature = "cpu")]
        pub use crate::report::alert::*;
        pub use crate::report::forecast::*;
        pub use crate::report::levels::*;
        pub use crate::report::phrase::*;
    }
}
