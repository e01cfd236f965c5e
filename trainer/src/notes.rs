//! Prints the research library's notes and progress.

use log::{LevelFilter, Log, Metadata, Record};

struct StandardError;

impl Log for StandardError {
    /// Other libraries' words are not for a person, and an HTTP client's could hold a secret.
    fn enabled(&self, metadata: &Metadata) -> bool {
        metadata.target().starts_with("lowcast_research")
    }

    fn log(&self, record: &Record) {
        if self.enabled(record.metadata()) {
            eprintln!("{}", record.args());
        }
    }

    fn flush(&self) {}
}

pub fn print_to_standard_error() {
    if log::set_logger(&StandardError).is_ok() {
        log::set_max_level(LevelFilter::Info);
    }
}
