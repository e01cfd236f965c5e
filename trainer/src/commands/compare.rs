//! `lowcast compare`: the days after a change, beside those before.

use std::io::{self, Write};

use jiff::civil::Date;
use lowcast::report::{ComparisonOptions, WordedComparison, comparison};
use lowcast::summary::{Change, DifferenceTable};

use super::format::TextOrJson;
use super::reader::ReaderArgs;
use super::table::table;
use crate::input::InputArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// The first date with the change
    #[arg(long, value_name = "YYYY-MM-DD")]
    at: Date,
    /// How many days to compare on each side
    #[arg(long, value_name = "N", default_value_t = 14)]
    days: u32,
    /// JSON also has each side's typical day
    #[arg(long, value_enum, default_value_t = TextOrJson::Text)]
    format: TextOrJson,
    #[command(flatten)]
    reader: ReaderArgs,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let mut options = ComparisonOptions::default();
    (options.targets, options.language) = (args.reader.targets()?, args.reader.language);
    let imported = args.input.load_covering(args.days.saturating_mul(2), options.language)?;
    options.unit = args.reader.unit(imported.unit);
    let worded = comparison(&imported.record, Change::new(args.at, args.days), &options)
        .map_err(|error| args.reader.worded(&error))?;
    let output = match args.format {
        TextOrJson::Text => text(&worded),
        TextOrJson::Json => serde_json::to_string_pretty(&worded.found)?,
    };
    Ok(writeln!(io::stdout().lock(), "{output}")?)
}

pub fn text(worded: &WordedComparison) -> String {
    let tables = Vec::from_iter(worded.tables.iter().map(differences)).join("\n\n");
    format!("{}\n{}\n\n{tables}\n\n{}", worded.periods, worded.lead, worded.caution)
}

/// Each verdict is a phrase, so it follows its row and is set left.
pub fn differences(of: &DifferenceTable) -> String {
    let head = [&of.heading].into_iter().chain(&of.columns).cloned().collect();
    let cells = of.rows.iter().map(|row| {
        [&row.name, &row.before, &row.after, &row.difference, &row.interval]
            .map(String::clone)
            .into()
    });
    let set = table(head, cells);
    let mut lines = Vec::from_iter(set.lines().map(String::from));
    for (line, row) in lines[1..].iter_mut().zip(&of.rows) {
        *line = format!("{line}  {}", row.meaning);
    }
    lines.join("\n")
}
