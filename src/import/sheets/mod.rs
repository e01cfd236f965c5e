//! What a vendor's reader is given, and what it fills.

mod format;
mod groups;
mod header;
mod named_zone;
mod reader;
mod sheet;
mod when;

pub use format::{Format, Series};
pub use groups::{Grouping, Groups, Hint};
pub use header::Header;
pub use named_zone::{NamedZone, Namer};
pub use reader::{Layout, LeftOut, Reader, Recognized};
pub use sheet::{Entry, Event, Evidence, Logged, Naming, Origin, Scale, Sheet, Uploader};
pub use when::When;
