//! Figures and cards as Markdown, which reads well in a terminal too.

use lowcast::forecast::{Card, CardFigure, Estimate};

use super::card::FEW_PEOPLE;
use super::episodes::{CUT_METRIC, HINDSIGHT};
use super::measure::Difference;

/// Counts and settings have no interval.
const EXACT: [&str; 4] = ["people", "n", "serious_lows", CUT_METRIC];

fn number(value: f64, beside: f64) -> String {
    if beside.abs() >= 10.0 { format!("{value:.1}") } else { format!("{value:.3}") }
}

/// Each column is as wide as its longest cell, and at least as `widths` says.
fn markdown<const N: usize>(
    head: [&str; N],
    mut widths: [usize; N],
    rows: Vec<[String; N]>,
) -> String {
    let mut rows = [vec![head.map(String::from), ["---"; N].map(String::from)], rows].concat();
    for (place, cell) in rows.iter_mut().flat_map(|row| row.iter_mut().enumerate()) {
        // A subgroup's name is its author's text.
        *cell = cell.replace(char::is_control, " ").replace('|', "\\|");
        widths[place] = widths[place].max(cell.chars().count());
    }
    let line = |row: &[String; N]| {
        let cells = row.iter().zip(widths).map(|(cell, width)| format!("| {cell:width$} "));
        cells.collect::<String>() + "|\n"
    };
    rows.iter().map(line).collect()
}

pub fn figure_table(figures: &[CardFigure]) -> String {
    let row = |figure: &CardFigure| {
        let cell = |estimate: Option<Estimate>| match estimate {
            Some(own) if EXACT.contains(&figure.metric.as_str()) => own.value.to_string(),
            // As when it rests on one person. An interval of no width would claim certainty.
            Some(Estimate { value, low, high }) if low == high => number(value, value),
            Some(Estimate { value, low, high }) => {
                let [value, low, high] = [value, low, high].map(|own| number(own, value));
                format!("{value} ({low} to {high})")
            }
            None => String::new(),
        };
        let CardFigure { task, part, metric, model, baseline, .. } = figure.clone();
        [task, part, metric, cell(Some(model)), cell(baseline)]
    };
    let head = ["Task", "Part", "Metric", "Model (95% interval)", "Baseline"];
    let text = markdown(head, [18, 10, 20, 22, 22], figures.iter().map(row).collect());
    let mut baselines: Vec<&str> =
        figures.iter().map(|figure| figure.baseline_name.as_str()).collect();
    baselines.sort_unstable();
    baselines.dedup();
    text + &format!("\nThe baseline is {}.\n", baselines.join("; and ")) + &footnotes(figures)
}

/// What some kinds of figure need said of them.
fn footnotes(figures: &[CardFigure]) -> String {
    let has = |ending: &str| figures.iter().any(|figure| figure.metric.ends_with(ending));
    let footnotes = [
        (
            has(CUT_METRIC),
            "Episodes are judged at `alarm_cut`, the score from which the alarm warns.",
        ),
        (
            has(HINDSIGHT),
            "A figure that ends in `_at_hindsight_cut` has the cut that gives these very people one \
             false alarm a day, which no alarm could have known beforehand.",
        ),
        (
            figures.iter().any(|figure| figure.task.ends_with(']')),
            "Brackets name a subgroup. Where that has only a few people, its interval is too narrow.",
        ),
        (
            figures.iter().any(|own| {
                own.metric == "people"
                    && !own.task.ends_with(']')
                    && own.model.value < FEW_PEOPLE as f64
            }),
            "Some figures are of under ten people, so their intervals are too narrow for anyone else.",
        ),
    ];
    footnotes.iter().filter(|own| own.0).map(|own| format!("\n{}\n", own.1)).collect()
}

pub fn difference_table(differences: &[Difference]) -> String {
    let row = |own: &Difference| {
        let Difference { task, part, metric, model, against, difference } = own.clone();
        let Estimate { value, low, high } = difference;
        let digits = if model.abs() >= 10.0 { 2 } else { 4 };
        let difference = format!("{value:+.digits$} ({low:+.digits$} to {high:+.digits$})");
        [task, part, metric, number(model, model), number(against, against), difference]
    };
    let head = ["Task", "Part", "Metric", "Model", "Against", "Difference (95% interval)"];
    markdown(head, [0; 6], differences.iter().map(row).collect())
}

/// A card as Markdown.
pub fn card_text(card: &Card) -> String {
    let list = |title: &str, items: &[String]| match items {
        [] => String::new(),
        _ => format!("\n## {title}\n\n- {}\n", items.join("\n- ")),
    };
    let warnings = [
        (card.leaky, "Scored under a leaky protocol: its figures overstate it."),
        (
            card.counts_current,
            "People who were already low count as successes: its figures overstate it.",
        ),
        (card.fitted_to_a_person, "Fitted to one person after its figures were measured."),
    ];
    let facts = [
        ("Tasks", card.tasks.join(", ")),
        ("Trained by", card.author.clone()),
        ("Network", card.architecture.clone()),
        ("Data", card.data.clone()),
        ("Split", card.split.clone()),
        ("Validation people", card.validation_people.join(", ")),
        ("Test people", card.test_people.join(", ")),
    ];
    let mut text =
        format!("# {}\n\n", if card.name.is_empty() { "Unnamed model" } else { &card.name });
    text.extend(
        warnings
            .iter()
            .filter(|(holds, _)| *holds)
            .map(|(_, warning)| format!("**{warning}**\n\n")),
    );
    text.extend(
        facts
            .iter()
            .filter(|(_, fact)| !fact.is_empty())
            .map(|(name, fact)| format!("- {name}: {fact}\n")),
    );
    if !card.figures.is_empty() {
        text += &format!("\n## Figures\n\n{}", figure_table(&card.figures));
    }
    text + &list("Findings", &card.findings)
        + &list("Limits", &card.limits)
        + &list("Credit", &card.credit)
}
