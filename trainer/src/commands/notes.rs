//! `lowcast notes` and `lowcast meals`: what followed the person's tags, and each of their meals.

use std::io::{self, Write};

use lowcast::glucose::Unit;
use lowcast::patterns::GroupText;
use lowcast::report::{Wording, meal_log, note_log};
use lowcast::{Language, Record};
use serde_json::json;

use super::compare::differences;
use super::format::TextCsvOrJson as Format;
use super::table::table;
use crate::input::{InputArgs, UnitArg};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// CSV has a row for each note or meal. It and JSON are always in mg/dL
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Unit of the text [default: the file's]
    #[arg(long, value_name = "UNIT", ignore_case = true)]
    show_unit: Option<UnitArg>,
    /// The language of the text
    #[arg(long, default_value = "en", value_parser = super::language::by_code())]
    language: Language,
}

impl Args {
    fn load(&self) -> anyhow::Result<(Record, Wording)> {
        let (imported, mut wording) = (self.input.load(self.language)?, Wording::default());
        wording.language = self.language;
        wording.unit = self.show_unit.map_or(imported.unit, Unit::from);
        Ok((imported.record, wording))
    }
}

pub fn notes(args: Args) -> anyhow::Result<()> {
    let (record, wording) = args.load()?;
    let log = note_log(&record, wording);
    let group = |it: &GroupText| {
        format!("{}\n{}\n\n{}", it.heading, it.findings.join("\n"), differences(&it.table))
    };
    print(match args.format {
        Format::Text => {
            Vec::from_iter(log.groups.iter().map(group).chain(log.remarks)).join("\n\n")
        }
        Format::Csv => log.csv,
        Format::Json => serde_json::to_string_pretty(
            &json!({ "notes": Vec::from_iter(record.notes()), "tags": log.tags }),
        )?,
    })
}

pub fn meals(args: Args) -> anyhow::Result<()> {
    let (record, wording) = args.load()?;
    let log = meal_log(&record, wording);
    print(match args.format {
        Format::Text => {
            let rows = (!log.rows.is_empty()).then(|| with_notes(log.columns, log.rows));
            let parts = [rows, log.groups.as_ref().map(differences), Some(log.key)];
            Vec::from_iter(parts.into_iter().flatten()).join("\n\n")
        }
        Format::Csv => log.csv,
        Format::Json => serde_json::to_string_pretty(&log.found)?,
    })
}

/// The last column is a note of any length, so it follows its row and is set left.
fn with_notes(mut head: Vec<String>, mut rows: Vec<Vec<String>>) -> String {
    let notes = Vec::from_iter([&mut head].into_iter().chain(&mut rows).filter_map(Vec::pop));
    let line = |(line, note)| format!("{line}  {note}").trim_end().to_owned();
    Vec::from_iter(table(head, rows).lines().zip(notes).map(line)).join("\n")
}

fn print(output: String) -> anyhow::Result<()> {
    Ok(writeln!(io::stdout().lock(), "{}", output.trim_end())?)
}
