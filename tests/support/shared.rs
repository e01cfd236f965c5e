//! Where the real data is. It is not in the repository.

use std::env;
use std::path::PathBuf;

/// A path within `LOWCAST_SHARED`. Mark a test that calls this `#[ignore = "needs LOWCAST_SHARED"]`:
/// by those words `./dev test` finds it, and runs it where there is data.
pub fn path(relative: &str) -> PathBuf {
    let shared = env::var_os("LOWCAST_SHARED").expect("this test needs LOWCAST_SHARED");
    PathBuf::from(shared).join(relative)
}
