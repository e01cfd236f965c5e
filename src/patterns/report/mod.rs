//! The report: one HTML file with no scripts and nothing to fetch, in the paper's four parts.

mod day;
pub(super) mod spline;
mod tree;

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::text::Writer;
use super::{PatternReportOptions, PatternText, Patterns, RuleText};

const STYLE: &str = concat!(include_str!("report.css"), include_str!("figures.css"));

impl Patterns {
    /// The whole report, as a self-contained HTML document.
    pub fn html(&self, options: &PatternReportOptions) -> String {
        let writer = Writer::new(self, options);
        let text = self.text(options);
        let title = writer.say(["Glucose patterns", "Patrones de glucosa"]);
        let document = html! {
            (DOCTYPE)
            html lang=(writer.say(["en", "es"])) {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta http-equiv="Content-Security-Policy"
                        content="default-src 'none'; style-src 'unsafe-inline'";
                    title { (title) }
                    style { (PreEscaped(STYLE)) }
                }
                body {
                    h1 { (title) }
                    p.muted { (writer.extent_of_record()) }
                    (writer.findings(&text))
                    (writer.trees(&text))
                    @if options.days { (writer.days()) }
                    (writer.guide(&text))
                }
            }
        };
        document.into_string()
    }

    /// One day's chart and table, as an HTML fragment to be styled by `figures.css`. `None` if
    /// the date (`YYYY-MM-DD`) is not among [`days`](Self::days).
    pub fn day_html(&self, date: &str, options: &PatternReportOptions) -> Option<String> {
        let day = self.days.iter().find(|day| day.date == date)?;
        Some(Writer::new(self, options).day(day).into_string())
    }
}

impl Writer<'_> {
    fn extent_of_record(&self) -> String {
        let periods = &self.found.periods;
        let (first, last) = (periods[0].start, periods[periods.len() - 1].end);
        let (from, to) = (self.date(first.day()), self.date(last.day()));
        format!("{from} – {to} · {} · Lowcast", self.unit.label())
    }

    fn findings(&self, text: &PatternText) -> Markup {
        html! {
            section id="patterns" {
                @for warning in &text.warnings { p.warning { (warning) } }
                h2 { (self.say(["Patterns", "Patrones"])) }
                p { (text.method) }
                p.muted { (text.caution) }
                @for outcome in &text.outcomes {
                    h3 { (outcome.heading) }
                    @if let Some(note) = &outcome.note { p { (note) } }
                    @for rule in &outcome.patterns { (pattern(rule)) }
                }
                @for night in &text.nights {
                    div.together {
                        h3 { (night.heading) }
                        p { (night.finding) }
                        p.muted { (night.definition) }
                    }
                }
            }
        }
    }

    fn trees(&self, text: &PatternText) -> Markup {
        html! {
            section id="trees" {
                h2 { (self.say(["Decision trees", "Árboles de decisión"])) }
                p.muted { (self.settings()) }
                @for outcome in &text.outcomes {
                    div.together {
                        h3 { (outcome.heading) }
                        @match &outcome.tree_svg {
                            Some(svg) => div.scroll-x { (PreEscaped(svg)) },
                            None => p { (outcome.note.as_deref().unwrap_or_default()) },
                        }
                        @for note in &outcome.tree_notes { p.muted { (note) } }
                    }
                }
            }
        }
    }

    fn settings(&self) -> String {
        let options = &self.found.options;
        let mut settings = self.fill(
            [
                "Depth up to {}, at least {} of the samples in a leaf, impurity up to {}.",
                "Profundidad de hasta {}, al menos el {} de las muestras por hoja, impureza de \
                 hasta {}.",
            ],
            &[
                &options.max_depth.to_string(),
                &self.percent(options.min_share, 1.0),
                &self.number(options.max_impurity, 3),
            ],
        );
        let without: Vec<_> = options.without.iter().map(|&it| self.feature_name(it)).collect();
        if !without.is_empty() {
            settings +=
                &self.fill([" Switched off: {}.", " Desactivadas: {}."], &[&without.join("; ")]);
        }
        settings
    }

    fn days(&self) -> Markup {
        html! {
            section id="days" {
                h2 { (self.say(["Day by day", "Día a día"])) }
                @for day in &self.found.days {
                    div.together { h3 { (self.day_title(day)) } div.scroll-x { (self.day(day)) } }
                }
            }
        }
    }

    fn guide(&self, text: &PatternText) -> Markup {
        html! {
            section id="guide" {
                h2 { (self.say(["How to read this report", "Cómo leer este informe"])) }
                @for topic in &text.help {
                    div.together { h3 { (topic.question) } p { (topic.answer) } }
                }
                p.muted {
                    (self.say(["Method after ", "Método basado en "]))
                    "Lozano et al., "
                    cite lang="en" {
                        "Identification of Blood Glucose Patterns through Continuous Glucose \
                         Monitoring Sensors and Decision Trees"
                    }
                    "."
                }
            }
        }
    }
}

fn pattern(rule: &RuleText) -> Markup {
    html! {
        article.confirmed[rule.confirmed] {
            p { span.status { (rule.status) } " " strong { (rule.lead) } }
            ul { @for condition in &rule.conditions { li { (condition) } } }
            p { (rule.support) }
            p { (rule.check) }
            p.muted { (rule.figures) }
        }
    }
}
