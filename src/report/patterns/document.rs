//! The report: one HTML file with no scripts and nothing to fetch, in the paper's four parts.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::writer::Writer;
use crate::patterns::{PatternReportOptions, PatternText, Patterns, RuleText};
use crate::report::voice::say;

const STYLE: &str = concat!(include_str!("report.css"), include_str!("figures.css"));

impl Patterns {
    /// The whole report, as a self-contained HTML document.
    pub fn html(&self, options: &PatternReportOptions) -> String {
        let writer = Writer::new(self, options);
        let text = self.text(options);
        let title = say!(writer, "pattern-title");
        let document = html! {
            (DOCTYPE)
            html lang=(options.language.code()) {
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
                    // Written in place: the days of a long record are too large to copy.
                    @if options.days {
                        section id="days" {
                            h2 { (say!(writer, "pattern-part-days")) }
                            @for day in &self.days {
                                div.together {
                                    h3 { (writer.day_title(day)) }
                                    div.scroll-x { (writer.day(day)) }
                                }
                            }
                        }
                    }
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
                h2 { (say!(self, "pattern-part-patterns")) }
                p.muted { (text.caution) }
                @if !self.is_paper() {
                    (self.recurring(text))
                    h2 { (say!(self, "pattern-part-rules")) }
                }
                @for warning in &text.warnings { p.warning { (warning) } }
                p { (text.method) }
                @for outcome in &text.outcomes {
                    h3 { (outcome.heading) }
                    @if let Some(note) = &outcome.note { p { (note) } }
                    @if let Some(heading) = &outcome.tentative_heading {
                        @let with = |wanted| outcome.patterns.iter().filter(move |it| it.confirmed == wanted);
                        @for rule in with(true) { (pattern(rule)) }
                        details { summary { (heading) } @for rule in with(false) { (pattern(rule)) } }
                    } @else {
                        @for rule in &outcome.patterns { (pattern(rule)) }
                    }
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
                h2 { (say!(self, "pattern-part-trees")) }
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
        let mut settings = say!(
            self,
            "tree-settings",
            depth = options.max_depth,
            share = self.percent(100.0 * options.min_share, 0),
            impurity = self.number(options.max_impurity, 3),
        );
        let without: Vec<_> = options.without.iter().map(|&it| self.feature_name(it)).collect();
        if !without.is_empty() {
            settings =
                settings + " " + &say!(self, "tree-switched-off", features = without.join("; "));
        }
        settings
    }

    fn guide(&self, text: &PatternText) -> Markup {
        html! {
            section id="guide" {
                h2 { (say!(self, "pattern-part-guide")) }
                @for topic in &text.help {
                    div.together { h3 { (topic.question) } p { (topic.answer) } }
                }
                p.muted {
                    (say!(self, "pattern-method-after", authors = "Lozano et al.")) " "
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
