//! `lowcast patterns`

use std::io::{self, BufWriter, Write};

use lowcast::Language;
use lowcast::glucose::Unit;
use lowcast::internal::catalogue::Message;
use lowcast::patterns::{
    self, Blocking, GroupText, PatternFeature, PatternMethod, PatternOptions, PatternReportOptions,
    PatternText,
};
use serde::de::{DeserializeOwned, IntoDeserializer, value};

use crate::input::{InputArgs, UnitArg};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// The language of text and html
    #[arg(long, default_value = "en", value_parser = super::language::by_code())]
    language: Language,
    /// The unit of text and html [default: the file's]
    #[arg(long, value_name = "UNIT", ignore_case = true)]
    show_unit: Option<UnitArg>,
    /// Leave the day charts out of html
    #[arg(long)]
    no_days: bool,
    /// Print the tentative rules too, and what was looked for but does not stand out
    #[arg(long)]
    tentative: bool,
    /// past-only, or paper for the published method
    #[arg(long, default_value = "past-only", value_parser = named::<PatternMethod>)]
    method: PatternMethod,
    /// meals or time-of-day [default: meals where enough are logged]
    #[arg(long, value_parser = named::<Blocking>)]
    blocking: Option<Blocking>,
    /// The most splits from a tree's root to a leaf, 1 to 10
    #[arg(long, value_name = "N", default_value_t = PatternOptions::default().max_depth)]
    max_depth: u32,
    /// The smallest share of the samples in a leaf, 0.01 to 0.5
    #[arg(long, value_name = "SHARE", default_value_t = PatternOptions::default().min_share)]
    #[arg(value_parser = super::number::decimal)]
    min_share: f64,
    /// The highest Gini impurity of a pattern, 0 to 0.5
    #[arg(long, value_name = "GINI", default_value_t = PatternOptions::default().max_impurity)]
    #[arg(value_parser = super::number::decimal)]
    max_impurity: f64,
    /// Features to switch off, such as weekday,previous-day-mage; a wrong name lists all 22
    #[arg(long, value_name = "FEATURES", value_delimiter = ',', value_parser = named::<PatternFeature>)]
    without: Vec<PatternFeature>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The patterns in sentences
    Text,
    /// Days, blocks, trees, their patterns and the recurring ones, in mg/dL
    Json,
    /// The whole report as one self-contained file
    Html,
}

/// Reads a value by its name in JSON, written with hyphens or underscores.
fn named<T: DeserializeOwned>(name: &str) -> Result<T, String> {
    T::deserialize(name.replace('-', "_").into_deserializer()).map_err(|cause: value::Error| {
        // serde sets the wrong name, and then each right one, between backticks.
        let cause = cause.to_string().replace('_', "-");
        let known: Vec<_> = cause.split('`').skip(3).step_by(2).collect();
        format!("choose one of {}", known.join(", "))
    })
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let imported = args.input.load(args.language)?;
    let mut options = PatternOptions::default();
    options.method = args.method;
    options.blocking = args.blocking;
    options.max_depth = args.max_depth;
    options.min_share = args.min_share;
    options.max_impurity = args.max_impurity;
    options.without = args.without;
    let mut report = PatternReportOptions::default();
    report.language = args.language;
    report.unit = args.show_unit.map_or(imported.unit, Unit::from);
    report.days = !args.no_days;

    let found = patterns::find(&imported.record, &options)
        .map_err(|error| anyhow::anyhow!("{}", error.message(args.language)))?;
    // The patterns hold every reading again, and a long record is large.
    drop(imported);
    let mut out = BufWriter::new(io::stdout().lock());
    match args.format {
        Format::Text => {
            let text = found.text(&report);
            if args.method != PatternMethod::Paper {
                write_recurring(&mut out, &text, args.tentative)?;
            }
            write_trees(
                &mut out,
                &text,
                args.tentative || args.method == PatternMethod::Paper,
                args.language,
            )?;
        }
        Format::Json => {
            serde_json::to_writer(&mut out, &found).map_err(io::Error::from)?;
            writeln!(out)?;
        }
        Format::Html => writeln!(out, "{}", found.html(&report))?,
    }
    Ok(out.flush()?)
}

fn write_recurring(out: &mut impl Write, text: &PatternText, unfolded: bool) -> io::Result<()> {
    for pattern in text.recurring.iter().filter(|pattern| pattern.stands_out || unfolded) {
        writeln!(out, "[{}] {}", pattern.status, pattern.heading)?;
        writeln!(out, "  {}\n  {}\n  {}\n", pattern.finding, pattern.check, pattern.definition)?;
    }
    if let Some(dips) = &text.dips {
        writeln!(out, "{dips}\n")?;
    }
    write_group(out, &text.weekends, unfolded)?;
    if text.meals.is_empty() { Ok(()) } else { writeln!(out, "{}\n", text.meals.join("\n")) }
}

fn write_group(out: &mut impl Write, group: &GroupText, unfolded: bool) -> io::Result<()> {
    writeln!(out, "{}\n  {}\n", group.heading, group.findings.join("\n  "))?;
    if unfolded { writeln!(out, "{}\n", super::compare::differences(&group.table)) } else { Ok(()) }
}

fn write_trees(
    out: &mut impl Write,
    text: &PatternText,
    unfolded: bool,
    language: Language,
) -> io::Result<()> {
    for warning in &text.warnings {
        writeln!(out, "! {warning}")?;
    }
    writeln!(out, "{}", text.method)?;
    for outcome in &text.outcomes {
        writeln!(out, "\n{}", outcome.heading)?;
        if let Some(note) = &outcome.note {
            writeln!(out, "  {note}")?;
        }
        let fold = outcome.tentative_heading.as_deref().filter(|_| !unfolded);
        for pattern in outcome.patterns.iter().filter(|it| it.confirmed || fold.is_none()) {
            writeln!(out, "  [{}] {}", pattern.status, pattern.lead)?;
            for condition in &pattern.conditions {
                writeln!(out, "    - {condition}")?;
            }
            for line in [&pattern.support, &pattern.check]
                .into_iter()
                .chain(unfolded.then_some(&pattern.figures))
            {
                writeln!(out, "    {line}")?;
            }
        }
        if let Some(heading) = fold {
            writeln!(
                out,
                "  {}",
                Message::new("pattern-folded").with("heading", heading).text(language)
            )?;
        }
        for note in outcome.tree_notes.iter().filter(|_| unfolded) {
            writeln!(out, "  {note}")?;
        }
    }
    for night in &text.nights {
        writeln!(out, "\n{}\n  {}\n  {}", night.heading, night.finding, night.definition)?;
    }
    writeln!(out, "\n{}", text.caution)
}
