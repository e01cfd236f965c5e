use indicatif::{ProgressBar, ProgressStyle};

/// Drawn on standard error if that is a terminal.
pub fn progress_bar(label: &'static str, length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}, {eta} left");
    let bar = ProgressBar::new(length).with_style(style.expect("the template is valid"));
    bar.with_message(label).with_finish(indicatif::ProgressFinish::AndClear)
}
