//! What a vendor's reader is given, and what it fills.

mod format;
mod header;
mod named_zone;
mod reader;
mod sheet;
mod when;

pub use format::{Format, Series};
pub use header::Header;
pub use named_zone::{NamedZone, Namer};
pub use reader::{Layout, LeftOut, Reader, Recognized};
pub use sheet::{Entry, Event, Evidence, Logged, Origin, Scale, Sheet, Uploader};
pub use when::When;
