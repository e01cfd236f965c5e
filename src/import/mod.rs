//! File bytes to a [`Record`](crate::Record).
//!
//! ```
//! use std::io::Cursor;
//!
//! use lowcast::import::{ImportOptions, Importer};
//!
//! let file = "time;glucose\n2024-03-01 08:00;5,5\n2024-03-01 08:05;Low\n";
//! let mut importer = Importer::new(ImportOptions::default());
//! importer.add("march.csv", Cursor::new(file))?;
//! let record = importer.finish()?.record;
//! assert_eq!(record.readings()[0].mg_dl, 99);
//! assert_eq!(record.readings()[1].mg_dl, lowcast::glucose::LOW_MARKER);
//! # Ok::<(), lowcast::Error>(())
//! ```

// Each part uses only those listed before it.

// The vocabulary: what can be asked, said and refused.
mod errors;
mod limits;
mod note;
mod options;
mod remarks;

// One cell's text as a number, a time or a name.
mod cells;
// Archives, workbooks, encodings, rows, JSON and XML, with no thought of what they hold.
mod containers;
// What a vendor's reader is given, and what it fills.
mod sheets;
// Where each vendor keeps things.
mod vendors;
// Finds the vendor of each table and object in a file.
mod reading;
// From dates and times as written to one steady clock.
mod time;
// Settles a sheet's unit, and which of its values are a sensor's readings.
mod sources;
// Puts all sources on the person's clock, and removes what is there twice.
mod joining;

mod importer;
#[expect(missing_docs, reason = "internal")]
pub(crate) mod long;
mod snapshot;

#[cfg(all(target_arch = "wasm32", feature = "cpu"))]
pub(crate) use containers::interrupted_workbook;
pub use importer::{Imported, Importer};
pub use note::{ImportNote, ImportNoteKind};
pub use options::{DateOrder, ImportOptions};
pub use snapshot::{from_snapshot, to_snapshot};
