//! The study's results as Markdown tables, which read as well in a terminal.

use std::fmt;

use super::settings::Arm;
use super::summary::{Estimate, Gain, Outcome, Summary};

impl fmt::Display for Summary {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut outcomes: Vec<(String, &Outcome)> =
            self.arms.iter().map(|result| (name(result.arm), &result.outcome)).collect();
        outcomes.push(("Bedtime glucose rule".to_owned(), &self.bedtime_rule));

        let (folds, repeats) = (self.settings.folds, self.settings.repeats);
        writeln!(
            out,
            "The paper's protocol: {folds} stratified folds of each person's shuffled nights,"
        )?;
        writeln!(
            out,
            "tested on real nights only. Means over people ({}) and repeats ({repeats}).\n",
            self.people.len()
        )?;
        let means = outcomes.iter().map(|(name, Outcome { mean: m, .. })| {
            let figures = [m.accuracy, m.sensitivity, m.specificity, m.mcc, m.g_mean, m.auroc];
            row(name, figures.map(|figure| format!("{figure:.3}")))
        });
        let head = ["Training", "Accuracy", "Sensitivity", "Specificity", "MCC", "G-mean", "AUROC"];
        table(out, &head, means)?;

        let interval = if self.people.len() > 1 { ", with 95% intervals over people" } else { "" };
        let head = ["Training", "Mean of five, %", "G-mean", "MCC", "AUROC"];
        writeln!(out, "\nGain over real nights alone{interval}:\n")?;
        table(out, &head, outcomes[1..].iter().map(|(name, o)| gain(name, &o.over_real_only)))?;
        writeln!(out, "\nGain over class weights{interval}:\n")?;
        table(out, &head, outcomes[2..].iter().map(|(name, o)| gain(name, &o.over_class_weights)))?;

        writeln!(out, "\nG-mean of each person:\n")?;
        let shown = [&outcomes[..2], &outcomes[outcomes.len() - 3..]].concat();
        let names = shown.iter().map(|(name, _)| name.as_str());
        let head: Vec<&str> = ["Person", "Low nights"].into_iter().chain(names).collect();
        let people = self.people.iter().enumerate().map(|(index, person)| {
            let g_means = shown.iter().map(|(_, o)| format!("{:.2}", o.by_person[index].g_mean));
            let nights = format!("{} of {}", person.low_nights, person.nights);
            row(&person.name, std::iter::once(nights).chain(g_means))
        });
        table(out, &head, people)
    }
}

fn name(arm: Arm) -> String {
    match (arm.synthetic_days, arm.class_weights) {
        (0, false) => "Real nights alone".to_owned(),
        (0, true) => "Class weights".to_owned(),
        (days, false) => format!("+{days} days"),
        (days, true) => format!("+{days} days, class weights"),
    }
}

fn gain(name: &str, gain: &Gain) -> Vec<String> {
    let cell = |estimate: &Estimate, decimals: usize| {
        let value = format!("{:+.decimals$}", estimate.value);
        match estimate.interval {
            Some([low, high]) => format!("{value} ({low:+.decimals$} to {high:+.decimals$})"),
            None => value,
        }
    };
    row(
        name,
        [
            cell(&gain.overall_percent, 1),
            cell(&gain.g_mean, 2),
            cell(&gain.mcc, 2),
            cell(&gain.auroc, 2),
        ],
    )
}

fn row(name: &str, cells: impl IntoIterator<Item = String>) -> Vec<String> {
    std::iter::once(name.to_owned()).chain(cells).collect()
}

fn table(
    out: &mut fmt::Formatter<'_>,
    head: &[&str],
    body: impl Iterator<Item = Vec<String>>,
) -> fmt::Result {
    let mut rows: Vec<Vec<String>> = vec![head.iter().map(|&name| name.to_owned()).collect()];
    rows.extend(body);
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..head.len()).map(width).collect();
    rows.insert(1, widths.iter().map(|&width| "-".repeat(width)).collect());
    for row in rows {
        let cells: Vec<String> =
            row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}")).collect();
        writeln!(out, "| {} |", cells.join(" | "))?;
    }
    Ok(())
}
