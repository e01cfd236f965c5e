//! Studies, image networks and devices, run as a researcher runs them.

mod devices;
mod frozen;
mod images;
mod study;

use std::fmt::Write;
use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use lowcast::Moment;
use tempfile::TempDir;

/// A folder with made-up people under `people/`, and a `config.toml`.
struct Bench(TempDir);

impl Bench {
    fn new(people: u64, days: u32, config: &str) -> Self {
        let bench = Self(tempfile::tempdir().unwrap());
        fs::create_dir(bench.path("people")).unwrap();
        (0..people).for_each(|seed| bench.add_person(&format!("p{seed}"), seed, days));
        bench.write("config.toml", config);
        bench
    }

    fn add_person(&self, name: &str, seed: u64, days: u32) {
        let mut table = String::from("time,glucose\n");
        for reading in lowcast::sample::record(seed, days, Moment::new(1_750_000_200, 0)).readings()
        {
            writeln!(table, "{},{}", reading.time, reading.mg_dl).unwrap();
        }
        self.write(&format!("people/{name}.csv"), table);
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, words: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lowcast"));
        command.current_dir(self.0.path()).args(words.split_whitespace());
        command
    }

    /// Standard error, then standard output, of a command that must succeed.
    fn run(&self, words: &str) -> String {
        said(self.command(words).output().unwrap(), true)
    }

    fn fail(&self, words: &str) -> String {
        said(self.command(words).output().unwrap(), false)
    }
}

fn said(output: Output, succeeds: bool) -> String {
    let text = String::from_utf8([output.stderr, output.stdout].concat()).unwrap();
    assert!(output.status.success() == succeeds && !text.contains("panicked"), "{text}");
    text
}
