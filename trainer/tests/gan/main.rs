//! `lowcast synth` and `lowcast augment`, run as a researcher runs them.

mod augment;
mod synth;

use std::fmt::Write;
use std::path::PathBuf;
use std::process::{Command, Output};

use lowcast::Moment;

/// A folder that commands run in.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// Writes a made-up person with `days` complete days, of which the first `lows` end in a low.
    fn person(&self, name: &str, seed: i64, days: i64, lows: i64) {
        const SIX_ON_NEW_YEARS_DAY_2024: i64 = 1_704_088_800;
        let mut table = String::from("time,glucose\n");
        for index in 0..days * 288 {
            let (day, slot) = (index / 288, index % 288);
            let wave = (index as f64 / (11 + seed) as f64).sin() * (25 + day) as f64;
            let is_low = day < lows && (240..250).contains(&slot);
            let mg_dl = if is_low { 60.0 } else { 140.0 + wave.round() };
            let time = Moment::new(SIX_ON_NEW_YEARS_DAY_2024 + index * 300, 0);
            writeln!(table, "{time},{mg_dl}").unwrap();
        }
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), table).unwrap();
    }

    fn run(&self, line: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lowcast"));
        command.current_dir(&self.0).args(line.split_whitespace()).output().unwrap()
    }

    /// Standard output and standard error of a command that must succeed.
    #[track_caller]
    fn succeeds(&self, line: &str) -> (String, String) {
        let output = self.run(line);
        let messages = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success(), "{line}: {messages}");
        (String::from_utf8(output.stdout).unwrap(), messages)
    }

    #[track_caller]
    fn refuses(&self, line: &str, cause: &str) {
        let output = self.run(line);
        let messages = String::from_utf8(output.stderr).unwrap();
        assert!(!output.status.success() && output.stdout.is_empty(), "{line}");
        assert!(messages.contains(cause) && !messages.contains("panicked"), "{line}: {messages}");
    }
}
