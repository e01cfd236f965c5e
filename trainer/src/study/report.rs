//! A study's results as one HTML page.

use lowcast::internal::scoring::CUT;
use maud::{Markup, html};

use super::curves::{self, Curves};
use super::plan::Plan;
use super::readable::{method, sheets, warnings};
use super::summary::{Group, Summary};
use crate::evaluation::Side;
use crate::paper::Cell;
use crate::plot::{Axis, Chart, Ink, page};

const MODEL: Ink = Ink(0);
const OTHER: Ink = Ink(1);
/// A calibration bin with a smaller share of the samples is too noisy to draw.
const LEAST_BIN_SHARE: f64 = 0.005;

pub fn html(title: &str, plan: &Plan, summary: &Summary) -> String {
    let body = html! {
        @for warning in warnings(plan, summary) { p { strong { (warning) } } }
        p {
            (summary.finished) " runs. " (method(plan)) " A chance of " (CUT) " or more counts as a \
            yes. The baseline is a simple rule, which each setting's details name. The curves are \
            means, in a band of one standard deviation."
        }
        @for (place, groups) in summary.sections().iter().enumerate() {
            h2 { (groups[0].task) ", " (groups[0].part) " part" }
            (figures(plan, groups))
            @for group in groups {
                details open[place == 0] {
                    summary { (plan.settings[group.setting].label()) }
                    (details(plan, summary, group))
                }
            }
        }
        @if !summary.notes.is_empty() {
            h2 { "Left out" }
            ul {
                @for ((setting, person, cause), seeds) in &summary.notes {
                    li {
                        (plan.settings[*setting].label())
                        @if let Some(person) = person { ", " (person) }
                        ": " (cause) " (seeds: " (seeds) ")"
                    }
                }
            }
        }
    };
    page(&format!("Study: {title}"), &body)
}

fn figures(plan: &Plan, groups: &[&Group]) -> Markup {
    html! { @for sheet in sheets(plan, groups) { div.sheet { (sheet.html()) } } }
}

fn details(plan: &Plan, summary: &Summary, group: &Group) -> Markup {
    let people = summary.people_in(group);
    let baseline = group.scores().flat_map(|score| &score.figures).next();
    let samples = group.spread(|score| Some(score.samples as f64)).map_or(0.0, |own| own.mean);
    let share = group.spread(|score| Some(score.positives? as f64 / score.samples as f64));
    html! {
        p {
            "Network: " (plan.settings[group.setting].config.network.describe()) ". "
            @if let Some(figure) = baseline { "Baseline: " (figure.baseline_name) ". " }
            "A run scores " (format!("{samples:.0}")) " samples on average"
            @if let Some(share) = share {
                ", of which " (format!("{:.1}%", 100.0 * share.mean)) " have the event"
            }
            "."
        }
        @if share.is_some() { div.figures { (roc(group)) (ks(group)) (calibration(group)) } }
        @if !people.is_empty() { (figures(plan, &people)) }
    }
}

fn cell(group: &Group, metric: &str, side: Side) -> String {
    Cell::from(group.estimate(metric, side)).text()
}

fn unit_chart(title: &str, x: &str, y: &str) -> Chart {
    Chart::new(title, Axis::new(x, 0.0..=1.0), Axis::new(y, 0.0..=1.0))
}

/// Adds a curve's mean, in a band of one standard deviation.
fn with_curve(
    chart: Chart,
    group: &Group,
    (ink, name): (Ink, &str),
    curve: fn(&Curves) -> &[f64],
) -> Chart {
    let at = |(step, x)| {
        Some((x, group.spread(|score| curve(score.curves.as_ref()?).get(step).copied())?))
    };
    let spreads: Vec<_> = curves::steps().enumerate().filter_map(at).collect();
    let band = spreads.iter().filter_map(|&(x, y)| Some((x, y.mean - y.sd?, y.mean + y.sd?)));
    chart.band(ink, band).line(ink, spreads.iter().map(|&(x, y)| (x, y.mean))).key(ink, name)
}

fn roc(group: &Group) -> Markup {
    let chart =
        unit_chart("ROC", "False-positive rate", "Sensitivity").guide((0.0, 0.0), (1.0, 1.0));
    let model = format!("Model, AUROC {}", cell(group, "auroc", Side::Model));
    let baseline = format!("Baseline, {}", cell(group, "auroc", Side::Baseline));
    let chart = with_curve(chart, group, (MODEL, &model), |curves| &curves.roc);
    with_curve(chart, group, (OTHER, &baseline), |curves| &curves.baseline_roc).draw()
}

fn ks(group: &Group) -> Markup {
    let title = format!("KS distance {}", cell(group, "ks", Side::Model));
    let chart = unit_chart(&title, "Forecast chance", "Share of samples up to it");
    let chart = with_curve(chart, group, (MODEL, "With the event"), |curves| &curves.cumulative[1]);
    with_curve(chart, group, (OTHER, "Without"), |curves| &curves.cumulative[0]).draw()
}

fn calibration(group: &Group) -> Markup {
    let all: usize = group.scores().map(|score| score.samples).sum();
    let mut bins = Vec::new();
    for curves in group.scores().filter_map(|score| score.curves.as_ref()) {
        bins.resize(curves.calibration.len(), curves::Bin::default());
        for (sum, bin) in bins.iter_mut().zip(curves.calibration) {
            sum.samples += bin.samples;
            sum.events += bin.events;
            sum.sum_of_chances += bin.sum_of_chances;
        }
    }
    bins.retain(|bin| bin.samples as f64 >= LEAST_BIN_SHARE * all as f64);
    let point = |bin: &curves::Bin| {
        (bin.sum_of_chances / bin.samples as f64, bin.events as f64 / bin.samples as f64)
    };
    let chart = unit_chart("Calibration, runs pooled", "Forecast chance", "Share with the event");
    let chart = chart.guide((0.0, 0.0), (1.0, 1.0)).line(MODEL, bins.iter().map(point));
    // A tick at each bin, so that a model with a single bin still shows.
    let tick = |chart: Chart, (x, y)| chart.line(MODEL, [(x, y - 0.015), (x, y + 0.015)]);
    bins.iter().map(point).fold(chart, tick).draw()
}
