//! A report for a paper, after TRIPOD+AI: one page, with each table also as CSV and LaTeX and each
//! figure as SVG. Each section has a file here.

mod calibration;
mod checklist;
mod curve;
mod design;
mod discrimination;
mod document;
mod evidence;
mod gathering;
mod latex;
mod metrics;
mod missing;
mod names;
mod operating;
mod people;
mod request;
mod series;
mod sheet;
mod subgroups;

use std::path::Path;

use anyhow::Result;

use document::Document;
use evidence::Evidence;
pub use metrics::roc;
pub use names::metric_title;
pub use sheet::{Cell, Sheet};

impl Evidence<'_> {
    /// Writes `report.html`, `tables/` and `figures/` in the folder.
    pub fn write(&self, folder: &Path) -> Result<()> {
        let sections = [
            design::add,
            people::add,
            missing::add,
            discrimination::add,
            calibration::add,
            operating::add,
            curve::add,
            subgroups::add,
            checklist::add,
        ];
        let mut document = Document::default();
        sections.iter().try_for_each(|add| add(&mut document, self))?;
        document.write(folder, &self.title)?;
        log::info!("wrote {}", folder.join("report.html").display());
        Ok(())
    }
}
