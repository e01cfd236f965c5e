//! How far a long step has got: a bar on a terminal, and elsewhere a line in the log now and then.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::parallel::locked;

const BETWEEN_LINES: Duration = Duration::from_secs(30);

/// Threads can share it. The bar goes when it is dropped.
pub struct Progress {
    doing: &'static str,
    total: u64,
    bar: ProgressBar,
    started: Instant,
    last_line: Mutex<Instant>,
}

impl Progress {
    pub fn new(doing: &'static str, total: usize) -> Self {
        let style = ProgressStyle::with_template("{msg} {wide_bar} {percent}%, {eta} left");
        let bar = ProgressBar::new(total as u64).with_style(style.expect("the template is valid"));
        let bar = bar.with_message(doing).with_finish(ProgressFinish::AndClear);
        let started = Instant::now();
        Self { doing, total: total as u64, bar, started, last_line: Mutex::new(started) }
    }

    pub fn add(&self, done: usize) {
        self.bar.inc(done as u64);
        if let Some(line) = self.line_due(Instant::now()).filter(|_| self.bar.is_hidden()) {
            log::info!("{line}");
        }
    }

    /// Keeps the bar out of the way of what `print` prints.
    pub fn beside(&self, print: impl FnOnce()) {
        self.bar.suspend(print);
    }

    fn line_due(&self, now: Instant) -> Option<String> {
        let (mut last_line, done) = (locked(&self.last_line), self.bar.position());
        if now - *last_line < BETWEEN_LINES || !(1..self.total).contains(&done) {
            return None;
        }
        *last_line = now;
        let left = time_left(now - self.started, done, self.total);
        Some(format!("{}: {}%, {left}", self.doing, 100 * done / self.total))
    }
}

/// In words, if the rest goes at the pace so far.
pub fn time_left(spent: Duration, done: u64, total: u64) -> String {
    let seconds = spent.as_secs_f64() * total.saturating_sub(done) as f64 / done.max(1) as f64;
    match seconds {
        ..90.0 => format!("about {seconds:.0} s left"),
        ..5400.0 => format!("about {:.0} min left", seconds / 60.0),
        _ => format!("about {:.1} h left", seconds / 3600.0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_with_the_time_left_is_due_every_half_minute() {
        let progress = Progress::new("training", 200);
        progress.bar.set_position(50);
        let after = |seconds| progress.line_due(progress.started + Duration::from_secs(seconds));
        assert_eq!(after(29), None);
        assert_eq!(after(40).unwrap(), "training: 25%, about 2 min left");
        assert_eq!(after(60), None);
        assert_eq!(after(3600).unwrap(), "training: 25%, about 3.0 h left");
    }
}
