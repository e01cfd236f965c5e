//! A temporary folder of made-up people, in which commands run.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use lowcast::forecast::Model;
use lowcast::{Moment, Reading};
use serde_json::Value;

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With `people/p0.csv` onwards, and a `config.toml`.
    pub fn with(people: u64, days: u32, config: &str) -> Self {
        let folder = Self::new();
        (0..people).for_each(|seed| folder.add_person(&format!("p{seed}"), seed, days));
        folder.write("config.toml", config);
        folder
    }

    pub fn add_person(&self, name: &str, seed: u64, days: u32) {
        let record = lowcast::sample::record(seed, days, Moment::new(1_750_000_200, 0));
        self.write_readings(&format!("people/{name}.csv"), record.readings().iter().copied());
    }

    /// Writes `days` days from 06:00, of which the first `lows` end in a night low.
    pub fn add_nights(&self, name: &str, seed: i64, days: i64, lows: i64) {
        const SIX_ON_NEW_YEARS_DAY_2024: i64 = 1_704_088_800;
        let reading = |index: i64| {
            let (day, slot) = (index / 288, index % 288);
            let wave = (index as f64 / (11 + seed) as f64).sin() * (25 + day) as f64;
            let is_low = day < lows && (240..250).contains(&slot);
            let mg_dl = if is_low { 60 } else { (140.0 + wave).round() as u16 };
            Reading { time: Moment::new(SIX_ON_NEW_YEARS_DAY_2024 + index * 300, 0), mg_dl }
        };
        self.write_readings(name, (0..days * 288).map(reading));
    }

    pub fn write_readings(&self, name: &str, readings: impl Iterator<Item = Reading>) {
        let rows: String = readings.map(|row| format!("{},{}\n", row.time, row.mg_dl)).collect();
        self.write(name, format!("time,glucose\n{rows}"));
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn model(&self, name: &str) -> Model {
        Model::from_bytes(&fs::read(self.path(name)).unwrap()).unwrap()
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lowcast"));
        command.current_dir(&self.0).args(line.split_whitespace());
        command.env("LOWCAST_CACHE", self.path(".cache")).env("XDG_STATE_HOME", self.path("state"));
        command
    }

    /// Standard output and standard error of a command that must succeed.
    #[track_caller]
    pub fn succeeds(&self, line: &str) -> (String, String) {
        let (succeeded, data, messages) = streams(self.command(line).output().unwrap());
        assert!(succeeded, "{line}: {messages}");
        (data, messages)
    }

    /// Both streams together.
    #[track_caller]
    pub fn run(&self, line: &str) -> String {
        said(self.command(line).output().unwrap(), true)
    }

    #[track_caller]
    pub fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.succeeds(&format!("{line} --format json")).0).unwrap()
    }

    /// Standard error of a command that must fail, and print no data.
    #[track_caller]
    pub fn fail(&self, line: &str) -> String {
        let (succeeded, data, messages) = streams(self.command(line).output().unwrap());
        assert!(!succeeded && data.is_empty(), "{line}: {messages}");
        messages
    }

    #[track_caller]
    pub fn refuses(&self, line: &str, cause: &str) {
        let messages = self.fail(line);
        assert!(messages.contains(cause), "{line}: {messages}");
    }
}

pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// Standard output of a command that succeeds, or standard error of one that fails.
pub fn outcome(command: &mut Command) -> Result<String, String> {
    let (succeeded, data, messages) = streams(command.output().unwrap());
    if succeeded { Ok(data) } else { Err(messages) }
}

/// Standard error, then standard output.
#[track_caller]
pub fn said(output: Output, succeeds: bool) -> String {
    let (succeeded, data, messages) = streams(output);
    assert_eq!(succeeded, succeeds, "{messages}");
    messages + &data
}

#[track_caller]
fn streams(output: Output) -> (bool, String, String) {
    let [data, messages] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(!messages.contains("panicked"), "{messages}");
    (output.status.success(), data, messages)
}
