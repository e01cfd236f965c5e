//! The LSTM, the graph attention network and `lowcast tune`, run as a researcher runs them.

mod networks;
mod tune;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use lowcast::Moment;
use tempfile::TempDir;

/// A folder whose `people/` holds made-up records.
fn workspace(people: u64) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("people")).unwrap();
    for seed in 1..=people {
        let record = lowcast::sample::record(seed, 14, Moment::new(1_720_000_000, 0));
        let lines: String = record
            .readings()
            .iter()
            .map(|reading| format!("{},{}\n", reading.time, reading.mg_dl))
            .collect();
        fs::write(
            folder.path().join(format!("people/{seed}.csv")),
            format!("time,glucose\n{lines}"),
        )
        .unwrap();
    }
    folder
}

/// A path from the root of the repository.
fn shipped(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

fn lowcast(folder: &TempDir, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lowcast"));
    command.current_dir(folder).args(line.split_whitespace());
    command
}

/// Standard output of a command that succeeds, or standard error of one that fails.
fn outcome(command: &mut Command) -> Result<String, String> {
    let output = command.output().unwrap();
    let [data, messages] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(!messages.contains("panicked"), "{messages}");
    if output.status.success() { Ok(data) } else { Err(messages) }
}
