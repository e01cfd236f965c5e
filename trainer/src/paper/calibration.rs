//! Whether the chances can be taken at their word, and what acting on them would be worth.

use anyhow::Result;
use lowcast::forecast::Estimate;
use lowcast::internal::scoring::Case;

use super::document::{Document, Panel};
use super::evidence::Evidence;
use super::metrics::{Calibration, net_benefit, net_benefit_of_always, reliability};
use super::series::{GREY, Lines, unit};
use super::sheet::Sheet;
use crate::evaluation::Side;
use crate::plot::{Axis, Ink};

pub const HEADING: &str = "Calibration and net benefit";
/// A bin with fewer cases is too noisy to draw.
const LEAST_CASES: usize = 20;
/// Net benefit is given for so many moments, since that of one is tiny where events are rare.
const PER: f64 = 1000.0;

pub fn add(document: &mut Document, evidence: &Evidence) -> Result<()> {
    let tasks = evidence.ranked_tasks();
    if tasks.is_empty() {
        return Ok(());
    }
    let models = evidence.forecasters.iter().filter(|own| own.side == Side::Model);
    let mut sheet = Sheet::new(["Task", "Metric"].into_iter().chain(models.map(|own| &*own.name)));
    let mut figures = Vec::new();
    for task in tasks {
        let (name, resampler) = (task.name.as_str(), &evidence.resampler);
        let (mut models, mut columns) = (Vec::new(), Vec::new());
        for (place, own) in
            evidence.answering(task).into_iter().filter(|own| own.1.side == Side::Model)
        {
            let cases = own.cases(task)?;
            let Calibration { expected, intercept, slope } = Calibration::of(&cases, resampler);
            let [observed, brier, error] =
                ["prevalence", "brier", "calibration_error"].map(|metric| own.figure(name, metric));
            columns.push([observed, expected, intercept, slope, brier, error]);
            models.push((Ink(place), own.name.as_str(), cases));
        }
        let metrics =
            ["Observed", "Mean chance", "Intercept", "Slope", "Brier score", "Calibration error"];
        for (row, metric) in metrics.into_iter().enumerate() {
            let cells = columns.iter().map(|column| column[row].into());
            sheet.push([name.into(), metric.into()].into_iter().chain(cells));
        }
        figures.push((
            name,
            vec![calibration(name, &models, evidence), decision(name, &models, evidence)],
        ));
    }
    document.heading(HEADING);
    let caption = "Calibration, with 95% intervals. The intercept, found with the slope held at 1, is \
                   ideally 0; over 0, the chances are too low. The slope is ideally 1; under 1, they are \
                   too extreme. The calibration error is the mean gap in ten equal bins.";
    document.table("calibration", caption, sheet)?;
    for (name, panels) in figures {
        let caption = format!(
            "Calibration of {name}, in bins of {LEAST_CASES} moments or more, and its decision curve. \
             Net benefit is the true warnings less the false ones weighted by the threshold's odds, for \
             1,000 moments; never warning gives 0, and what falls under the chart is drawn at its \
             edge. Bands are 95% intervals."
        );
        document.figure(&caption, panels)?;
    }
    Ok(())
}

type Models<'a> = [(Ink, &'a str, Vec<Case>)];

fn calibration(task: &str, models: &Models, evidence: &Evidence) -> Panel {
    let title = format!("{task}: calibration");
    let mut lines = Lines::new(&title, unit("Forecast chance"), unit("Share with the event"));
    lines.guide((0.0, 0.0), (1.0, 1.0));
    for (ink, name, cases) in models {
        let bins = reliability(cases, &evidence.resampler).into_iter();
        let points =
            bins.filter(|bin| bin.cases >= LEAST_CASES).map(|bin| (bin.mean_chance, bin.observed));
        lines.dotted_band(*ink, name, &Vec::from_iter(points));
    }
    lines.panel(format!("{task}-calibration"))
}

fn decision(task: &str, models: &Models, evidence: &Evidence) -> Panel {
    let cases = &models[0].2;
    let share = cases.iter().filter(|case| case.happened).count() as f64 / cases.len() as f64;
    let curves = Vec::from_iter(models.iter().map(|(_, _, cases)| {
        let scaled = |(threshold, benefit): (f64, Option<Estimate>)| {
            let Estimate { value, low, high } = benefit?;
            Some((threshold, Estimate { value: PER * value, low: PER * low, high: PER * high }))
        };
        Vec::from_iter(net_benefit(cases, &evidence.resampler).into_iter().filter_map(scaled))
    }));
    let most = curves.iter().flatten().map(|(_, own)| own.high).fold(PER * share, f64::max);
    let least = -0.2 * share;
    let benefit = Axis::new("Net benefit per 1,000", PER * least..=1.05 * most);
    let mut lines =
        Lines::new(&format!("{task}: decision curve"), unit("Threshold chance"), benefit);
    lines.guide((0.0, 0.0), (1.0, 0.0));
    models.iter().zip(&curves).for_each(|((ink, name, _), points)| lines.band(*ink, name, points));
    // Where it leaves the chart.
    let last = (share - least) / (1.0 - least);
    let thresholds = (0..=50).map(|step| last * f64::from(step) / 50.0);
    lines.line(
        GREY,
        "Always warn",
        thresholds.map(|own| (own, PER * net_benefit_of_always(share, own))),
    );
    lines.panel(format!("{task}-decision-curve"))
}
