//! One day's chart and table.

use maud::{Markup, html};

use super::spline::Spline;
use super::writer::Writer;
use crate::glucose::LOW;
use crate::moment::{DAY, HOUR, MINUTE};
use crate::patterns::dates::weekday;
use crate::patterns::sittings::{AFTER_MEAL_S, BEFORE_MEAL_S};
use crate::patterns::{Blocking, GlucoseStats, Intake, PatternDay};
use crate::record::MAX_STEP_S;
use crate::report::plot::{Plot, UNDER_AXIS};
use crate::report::voice::{capitalised, clock, o_clock, say};
use crate::{Moment, Reading};

/// In the SVG's units.
const LANE: i64 = 30;
/// In minutes³; it smooths over about a quarter of an hour and keeps the peaks of meals.
const SMOOTHING: f64 = 300.0;
const CURVE_STEP_S: i64 = 5 * MINUTE;

const COLUMNS: [&str; 7] = [
    "pattern-column-block",
    "pattern-column-carbs",
    "pattern-column-insulin",
    "pattern-column-mean",
    "pattern-column-sd",
    "pattern-column-highest",
    "pattern-column-lowest",
];

impl Plot {
    fn dots(&self, readings: &[Reading], low: bool) -> String {
        let mut path = String::new();
        for reading in readings.iter().filter(|reading| (reading.mg_dl < LOW) == low) {
            path +=
                &format!("M{} {}h0", self.x(reading.time.wall_s()), self.y(reading.mg_dl.into()));
        }
        path
    }

    /// The smoothed curve, broken at gaps and at changes of the clock.
    fn curve(&self, readings: &[Reading]) -> String {
        let mut path = String::new();
        for run in readings.chunk_by(|a, b| is_unbroken(a.time, b.time)) {
            let mut run = run.to_vec();
            run.dedup_by_key(|reading| reading.time.wall_s() / MINUTE);
            let [first, .., last] = run[..] else { continue };
            let (start_s, end_s) = (first.time.wall_s(), last.time.wall_s());
            let minute = |wall_s: i64| (wall_s - start_s) as f64 / MINUTE as f64;
            let xs = run.iter().map(|reading| minute(reading.time.wall_s())).collect();
            let ys: Vec<f64> = run.iter().map(|reading| reading.mg_dl.into()).collect();
            let spline = Spline::fit(xs, &ys, SMOOTHING);
            path.push('M');
            for wall_s in (start_s..end_s).step_by(CURVE_STEP_S as usize).chain([end_s]) {
                path += &format!("{} {} ", self.x(wall_s), self.y(spline.at(minute(wall_s))));
            }
        }
        path
    }
}

fn is_unbroken(earlier: Moment, later: Moment) -> bool {
    later.elapsed_s() - earlier.elapsed_s() <= MAX_STEP_S && earlier.offset_s() == later.offset_s()
}

/// A stretch of a block, under the plot.
struct Bar {
    number: usize,
    left: i64,
    right: i64,
    top: i64,
    meal_x: Option<i64>,
}

/// Each bar takes the first lane in which it overlaps no other.
fn bars(day: &PatternDay, plot: &Plot) -> Vec<Bar> {
    let mut bars: Vec<Bar> = Vec::new();
    for block in &day.blocks {
        let parted_s = if block.number == 0 { BEFORE_MEAL_S + AFTER_MEAL_S } else { DAY };
        for run in block.readings.chunk_by(|a, b| b.time.wall_s() - a.time.wall_s() < parted_s) {
            let (start_s, end_s) = match block.meal {
                Some(meal) => (meal.wall_s() - BEFORE_MEAL_S, meal.wall_s() + AFTER_MEAL_S),
                None => (run[0].time.wall_s(), run[run.len() - 1].time.wall_s()),
            };
            let (left, right) = (plot.x(start_s), plot.x(end_s));
            let mut top = UNDER_AXIS;
            while bars.iter().any(|bar| bar.top == top && bar.left < right && left < bar.right) {
                top += LANE;
            }
            let meal_x = block.meal.map(|meal| plot.x(meal.wall_s()));
            bars.push(Bar { number: block.number, left, right, top, meal_x });
        }
    }
    bars
}

impl Writer<'_> {
    pub(super) fn day_title(&self, day: &PatternDay) -> String {
        let (weekday, date) = (self.weekday(weekday(day.day)), self.date(day.day));
        capitalised(&say!(self, "report-weekday-and-date", weekday = weekday, date = date))
    }

    pub(super) fn day(&self, day: &PatternDay) -> Markup {
        let mage = day.mage.map_or("–".into(), |mage| self.glucose_number(mage));
        html! {
            div.patterns-day {
                (self.chart(day))
                table {
                    thead { tr { @for column in COLUMNS { th scope="col" { (say!(self, column)) } } } }
                    tbody {
                        @for block in &day.blocks {
                            @let meal = block.meal.map(|time| format!(" ({})", clock(time)));
                            @let name = format!("{}{}", block.number, meal.unwrap_or_default());
                            (self.row(&name, &block.intake, &block.glucose))
                        }
                    }
                    tfoot { (self.row(&say!(self, "pattern-day-row"), &day.intake, &day.glucose)) }
                }
                p {
                    (say!(self, "pattern-day-note", unit = self.unit.label(), mage = mage))
                    @if self.found.blocking == Blocking::Meals {
                        " " (say!(self, "pattern-day-overlaps"))
                    }
                }
            }
        }
    }

    fn row(&self, name: &str, intake: &Intake, glucose: &GlucoseStats) -> Markup {
        let amounts = |amounts: &[(f64, &str)]| {
            let logged = amounts.iter().filter(|(amount, _)| *amount > 0.0);
            let parts: Vec<String> = logged
                .map(|(amount, unit)| format!("{}\u{a0}{unit}", self.number(*amount, 1)))
                .collect();
            if parts.is_empty() { "–".into() } else { parts.join(", ") }
        };
        let [servings, units] =
            ["pattern-servings-short", "pattern-units-short"].map(|id| say!(self, id));
        let figures =
            [Some(glucose.mean), glucose.sd, Some(glucose.max.into()), Some(glucose.min.into())];
        html! {
            tr {
                th scope="row" { (name) }
                td { (amounts(&[(intake.carb_grams, "g"), (intake.carb_servings, &servings)])) }
                td { (amounts(&[(intake.insulin_units, &units)])) }
                @for figure in figures {
                    td { (figure.map_or("–".into(), |mg_dl| self.glucose_number(mg_dl))) }
                }
            }
        }
    }

    fn chart(&self, day: &PatternDay) -> Markup {
        let midnight_s = day.day * DAY;
        let wall_s = match self.found.blocking {
            Blocking::Meals => midnight_s - BEFORE_MEAL_S..midnight_s + DAY + AFTER_MEAL_S,
            Blocking::TimeOfDay => midnight_s..midnight_s + DAY,
        };
        let readings = self.found.readings_near(day.day, &wall_s);
        let plot = Plot::new(wall_s, readings.iter().map(|it| it.mg_dl).max().unwrap_or(0));
        let bars = bars(day, &plot);
        let height = bars.iter().map(|bar| bar.top).max().unwrap_or(UNDER_AXIS) + LANE;
        let ticks = [0, 6, 12, 18, 24].map(|hour| (midnight_s + hour * HOUR, o_clock(hour)));
        let marks = html! {
            path.curve d=(plot.curve(&readings)) {}
            path.dots d=(plot.dots(&readings, false)) {}
            path.dots.low d=(plot.dots(&readings, true)) {}
            @for bar in &bars {
                @let width = (bar.right - bar.left).max(4);
                rect.block.rest[bar.number == 0] x=(bar.left) y=(bar.top) width=(width)
                    height=(LANE - 4) rx="6" {}
                @if width > 28 { text x=(bar.left + 8) y=(bar.top + 21) { (bar.number) } }
                @if let Some(x) = bar.meal_x {
                    path.meal d={ "M" (x) " " (bar.top + 4) "l10 18h-20z" } {}
                }
            }
        };
        plot.draw(**self, &self.day_title(day), height, &ticks, &marks)
    }
}
