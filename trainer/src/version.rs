//! Which code did a piece of work, so that the work of two versions is never mixed.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use lowcast::internal::catalogue::Message;

use crate::english::english;
use crate::files::with_suffix;

/// The release, and a digest of the source.
pub const VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), "+", env!("LOWCAST_SOURCE_DIGEST"));
/// The one release that did not record its version in its work.
pub const FIRST_RELEASE: &str = "0.1.0";

/// The default of a stored version.
pub fn first_release() -> String {
    FIRST_RELEASE.to_owned()
}

/// Moves another version's unfinished work out of the way, and says why it starts again.
pub fn set_aside(path: &Path, made_by: &str) -> Result<()> {
    let made_by = made_by.replace(|c: char| !c.is_ascii_alphanumeric() && !".+-".contains(c), "_");
    let kept = with_suffix(path, &format!(".{made_by}"));
    fs::rename(path, &kept).with_context(|| path.display().to_string())?;
    let message = Message::new("research-set-aside").with("other", made_by).with("own", VERSION);
    log::info!("{}", english(message.with("file", kept.display().to_string())));
    Ok(())
}
