//! Figures and cards as Markdown, which reads well in a terminal too.

use lowcast::forecast::{Card, CardFigure, Estimate};

pub fn figure_table(figures: &[CardFigure]) -> String {
    let cell = |estimate: Option<Estimate>| match estimate {
        Some(Estimate { value, low, high }) if value >= 10.0 => {
            format!("{value:.1} ({low:.1} to {high:.1})")
        }
        Some(Estimate { value, low, high }) => format!("{value:.3} ({low:.3} to {high:.3})"),
        None => String::new(),
    };
    let line = |[task, part, metric, model, baseline]: [&str; 5]| {
        format!("| {task:18} | {part:10} | {metric:20} | {model:22} | {baseline:22} |\n")
    };
    let mut text =
        line(["Task", "Part", "Metric", "Model (95% interval)", "Baseline"]) + &line(["---"; 5]);
    for figure in figures {
        text += &line([
            &figure.task,
            &figure.part,
            &figure.metric,
            &cell(Some(figure.model)),
            &cell(figure.baseline),
        ]);
    }
    let mut baselines: Vec<&str> =
        figures.iter().map(|figure| figure.baseline_name.as_str()).collect();
    baselines.sort_unstable();
    baselines.dedup();
    text + &format!("\nThe baseline is {}.\n", baselines.join("; and "))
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
