//! Gives each state of the source a digest, because builds from git share one version number.

use std::path::Path;
use std::{fs, io};

/// What decides a run's result.
const OWN: [&str; 2] = ["src", "Cargo.lock"];
/// A packaged command has none of these; there, the version number names the library exactly.
const IN_CHECKOUT: [&str; 2] = ["../src", "../Cargo.lock"];

const FNV_START: u64 = 0xcbf2_9ce4_8422_2325;
const FNV_PRIME: u64 = 0x0100_0000_01b3;

fn main() -> io::Result<()> {
    let is_packaged = Path::new("Cargo.toml.orig").exists();
    let paths = OWN.iter().chain(IN_CHECKOUT.iter().filter(|_| !is_packaged)).map(Path::new);
    let mut digest = FNV_START;
    for path in paths.filter(|path| path.exists()) {
        println!("cargo::rerun-if-changed={}", path.display());
        digest = add(digest, path)?;
    }
    println!("cargo::rustc-env=LOWCAST_SOURCE_DIGEST={:08x}", digest >> 32);
    Ok(())
}

fn add(digest: u64, path: &Path) -> io::Result<u64> {
    if path.is_dir() {
        let mut paths =
            fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        paths.retain(|path| path.is_dir() || path.extension().is_some_and(|end| end == "rs"));
        paths.sort();
        return paths.iter().try_fold(digest, |digest, path| add(digest, path));
    }
    // Git on Windows may add carriage returns.
    let bytes = fs::read(path)?.into_iter().filter(|&byte| byte != b'\r');
    Ok(bytes.fold(digest, |digest, byte| (digest ^ u64::from(byte)).wrapping_mul(FNV_PRIME)))
}
