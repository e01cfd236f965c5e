//! The recurring patterns in the HTML report, with their map and the meals' curves.

use maud::{Markup, html};

use super::writer::Writer;
use crate::moment::{HOUR, MINUTE};
use crate::patterns::{MealCurve, MealCurvePoint, PatternText, RecurrenceText};
use crate::report::groups::group_html;
use crate::report::plot::{Plot, UNDER_AXIS};
use crate::report::voice::{capitalised, say};

/// The darkest cell still shows its number.
const DARKEST_PERCENT: f64 = 70.0;

impl Writer<'_> {
    pub fn recurring(&self, text: &PatternText) -> Markup {
        let (notable, ordinary): (Vec<_>, Vec<_>) =
            text.recurring.iter().partition(|it| it.stands_out);
        html! {
            @for pattern in notable { (article(pattern)) }
            @if !ordinary.is_empty() {
                details {
                    summary { (say!(self, "recurring-ordinary-heading")) }
                    @for pattern in ordinary { (article(pattern)) }
                }
            }
            @if let Some(dips) = &text.dips { p.muted { (dips) } }
            (self.low_map())
            (group_html(&text.weekends))
            @if !text.meals.is_empty() {
                h3 { (say!(self, "recurring-meal-heading")) }
                p.muted { (say!(self, "recurring-meal-note")) }
                @for (curve, sentence) in self.found.recurring.meals.iter().zip(&text.meals) {
                    div.together {
                        p { (sentence) }
                        div.scroll-x { div.patterns-day { (self.meal_chart(curve, sentence)) } }
                    }
                }
            }
        }
    }

    fn low_map(&self) -> Markup {
        let map = &self.found.recurring.low_map;
        let worst = map.iter().flatten().map(|cell| cell.percent()).fold(1.0, f64::max);
        html! {
            div.together {
                h3 { (say!(self, "recurring-map")) }
                div.scroll-x { table.low-map {
                    tr { td {} @for hour in 0..24 { th scope="col" { (format!("{hour:02}")) } } }
                    @for (weekday, row) in map.iter().enumerate() {
                        tr {
                            th scope="row" { (capitalised(&self.weekday(weekday))) }
                            @for cell in row {
                                @let depth = (DARKEST_PERCENT * cell.percent() / worst) as u8;
                                td style={ "--depth:" (depth) "%" } {
                                    @if cell.of == 0 { "–" } @else if cell.seen > 0 { (cell.seen) }
                                }
                            }
                        }
                    }
                } }
                p.muted { (say!(self, "recurring-map-note")) }
            }
        }
    }

    fn meal_chart(&self, curve: &MealCurve, label: &str) -> Markup {
        let points = &curve.points;
        let plot =
            Plot::new(-HOUR / 2..4 * HOUR, points.iter().map(|it| it.p75).max().unwrap_or(0));
        let line = |value: fn(&MealCurvePoint) -> u16| {
            let plot = &plot;
            points.iter().map(move |point| {
                format!(
                    "{} {} ",
                    plot.x(i64::from(point.minute) * MINUTE),
                    plot.y(value(point).into())
                )
            })
        };
        let band: String = line(|it| it.p75).chain(line(|it| it.p25).rev()).collect();
        let marks = html! {
            path.block d={ "M" (band) "z" } {}
            path.curve d={ "M" (line(|it| it.p50).collect::<String>()) } {}
        };
        let ticks = [0, 1, 2, 3, 4]
            .map(|hours| (hours * HOUR, say!(self, "recurring-hours-after", hours = hours)));
        plot.draw(**self, label, UNDER_AXIS, &ticks, &marks)
    }
}

fn article(pattern: &RecurrenceText) -> Markup {
    html! {
        article.confirmed[pattern.confirmed] {
            p { span.status { (pattern.status) } " " strong { (pattern.heading) } }
            p { (pattern.finding) }
            p { (pattern.check) }
            p.muted { (pattern.definition) }
        }
    }
}
