//! The summary as a person reads it in a terminal.

use lowcast::internal::tables::{Rows, Tables};
use lowcast::internal::voice::Voice;
use lowcast::report::{OverviewOptions, WordedFinding};
use lowcast::summary::Summary;

use crate::commands::table::table;

pub fn report(
    summary: &Summary,
    findings: &[WordedFinding],
    remarks: Vec<String>,
    options: &OverviewOptions,
) -> String {
    let tables = Tables::new(summary, Voice { unit: options.unit, language: options.language });
    let set = |mut rows: Rows| table(rows.remove(0), rows);
    let mut sections = vec![tables.heading()];
    sections.extend(remarks);
    if !findings.is_empty() {
        let lines: Vec<_> = findings.iter().map(|it| format!("* {}", it.sentence)).collect();
        sections.push(lines.join("\n"));
    }
    if summary.current.enough.figures {
        let episodes = format!("{}\n{}", set(tables.episodes()), tables.say("report-night-rule"));
        sections.extend([set(tables.ranges()), set(tables.figures()), episodes]);
    } else {
        sections.push(tables.say("report-needs-hours"));
    }
    sections.push(match summary.current.enough.profile {
        true => set(tables.profile()),
        false => tables.say("report-needs-days"),
    });
    sections.extend((!summary.months.is_empty()).then(|| set(tables.months())));
    sections.extend([set(tables.calendar()), tables.closing()]);
    sections.join("\n\n")
}
