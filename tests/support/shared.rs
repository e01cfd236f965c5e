//! Where the real data is. It is not in the repository.

use std::env;
use std::path::PathBuf;

/// The `data` folder in `LOWCAST_SHARED`. Without one a test skips, except in CI.
pub fn data() -> Option<PathBuf> {
    let shared = env::var_os("LOWCAST_SHARED");
    if shared.is_none() {
        assert!(env::var_os("CI").is_none(), "CI must set LOWCAST_SHARED");
        println!("skipped: LOWCAST_SHARED is not set");
    }
    Some(PathBuf::from(shared?).join("data"))
}
