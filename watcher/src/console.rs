//! Standard output and error, written by threads of their own: a full pipe must not stop the alarm.

use std::io::{self, Write};
use std::sync::mpsc::{self, SyncSender};
use std::thread;

/// While nobody reads, lines past this many are dropped.
const MOST_WAITING: usize = 1000;

pub(crate) struct Console(SyncSender<String>);

impl Console {
    pub fn new(
        mut stream: impl Write + Send + 'static,
        failed: impl Fn(io::Error) + Send + 'static,
    ) -> Self {
        let (sender, lines) = mpsc::sync_channel::<String>(MOST_WAITING);
        thread::spawn(move || {
            for line in lines {
                stream.write_all(format!("{line}\n").as_bytes()).unwrap_or_else(&failed);
            }
        });
        Self(sender)
    }

    pub fn print(&self, line: String) {
        let _ = self.0.try_send(line);
    }
}
