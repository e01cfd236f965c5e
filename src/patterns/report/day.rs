//! One day's chart and table.

use maud::{Markup, html};

use super::spline::Spline;
use crate::glucose::{HIGH, LOW};
use crate::moment::{DAY, HOUR, MINUTE};
use crate::patterns::days::{AFTER_MEAL_S, BEFORE_MEAL_S, around, weekday};
use crate::patterns::stats::readings_in;
use crate::patterns::text::{Phrase, Writer, capitalised, clock};
use crate::patterns::{Blocking, GlucoseStats, Intake, PatternDay};
use crate::record::MAX_STEP_S;
use crate::{Moment, Reading};

// In the SVG's units. They are fine enough for whole numbers, which keep the file small.
const LEFT: i64 = 80;
const PLOT_WIDTH: i64 = 1340;
const WIDTH: i64 = LEFT + PLOT_WIDTH + 40;
const PLOT_HEIGHT: i64 = 290;
const FIRST_LANE: i64 = PLOT_HEIGHT + 42;
const LANE: i64 = 30;

const FLOOR_MG_DL: f64 = 30.0;
/// In minutes³; it smooths over about a quarter of an hour and keeps the peaks of meals.
const SMOOTHING: f64 = 300.0;
const CURVE_STEP_S: i64 = 5 * MINUTE;

const COLUMNS: [Phrase; 7] = [
    ["Block", "Bloque"],
    ["Carbs", "Hidratos"],
    ["Rapid insulin", "Insulina rápida"],
    ["Mean", "Media"],
    ["SD", "DE"],
    ["Highest", "Máxima"],
    ["Lowest", "Mínima"],
];

/// Wall-clock time and glucose to the SVG's units.
struct Scale {
    wall_s: std::ops::Range<i64>,
    ceiling_mg_dl: u16,
}

impl Scale {
    fn x(&self, wall_s: i64) -> i64 {
        let (start, end) = (self.wall_s.start, self.wall_s.end);
        LEFT + (wall_s.clamp(start, end) - start) * PLOT_WIDTH / (end - start)
    }

    fn y(&self, mg_dl: f64) -> i64 {
        let height = (mg_dl - FLOOR_MG_DL) / (f64::from(self.ceiling_mg_dl) + 20.0 - FLOOR_MG_DL);
        (PLOT_HEIGHT as f64 * (1.0 - height.clamp(0.0, 1.0))).round() as i64
    }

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
fn bars(day: &PatternDay, scale: &Scale) -> Vec<Bar> {
    let mut bars: Vec<Bar> = Vec::new();
    for block in &day.blocks {
        let parted_s = if block.number == 0 { BEFORE_MEAL_S + AFTER_MEAL_S } else { DAY };
        for run in block.readings.chunk_by(|a, b| b.time.wall_s() - a.time.wall_s() < parted_s) {
            let (start_s, end_s) = match block.meal {
                Some(meal) => (meal.wall_s() - BEFORE_MEAL_S, meal.wall_s() + AFTER_MEAL_S),
                None => (run[0].time.wall_s(), run[run.len() - 1].time.wall_s()),
            };
            let (left, right) = (scale.x(start_s), scale.x(end_s));
            let mut top = FIRST_LANE;
            while bars.iter().any(|bar| bar.top == top && bar.left < right && left < bar.right) {
                top += LANE;
            }
            let meal_x = block.meal.map(|meal| scale.x(meal.wall_s()));
            bars.push(Bar { number: block.number, left, right, top, meal_x });
        }
    }
    bars
}

impl Writer<'_> {
    pub(super) fn day_title(&self, day: &PatternDay) -> String {
        capitalised(&format!("{}, {}", self.weekday(weekday(day.day)), self.date(day.day)))
    }

    pub(super) fn day(&self, day: &PatternDay) -> Markup {
        let mage = day.mage.map_or("–".into(), |mage| self.glucose_number(mage));
        html! {
            div.patterns-day {
                (self.chart(day))
                table {
                    thead { tr { @for column in COLUMNS { th scope="col" { (self.say(column)) } } } }
                    tbody {
                        @for block in &day.blocks {
                            @let meal = block.meal.map(|time| format!(" ({})", clock(time)));
                            @let name = format!("{}{}", block.number, meal.unwrap_or_default());
                            (self.row(&name, &block.intake, &block.glucose))
                        }
                    }
                    tfoot { (self.row(self.say(["Day", "Día"]), &day.intake, &day.glucose)) }
                }
                p {
                    (self.fill(["Glucose in {}. MAGE: {}.", "Glucosa en {}. MAGE: {}."],
                        &[self.unit.label(), &mage]))
                    @if self.found.blocking == Blocking::Meals {
                        (self.say([
                            " The day's glucose is taken over its blocks; overlaps count in each.",
                            " La glucosa del día se calcula sobre sus bloques; los solapes cuentan \
                             en cada uno.",
                        ]))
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
        let servings = self.say(["serv.", "rac."]);
        let figures =
            [Some(glucose.mean), glucose.sd, Some(glucose.max.into()), Some(glucose.min.into())];
        html! {
            tr {
                th scope="row" { (name) }
                td { (amounts(&[(intake.carb_grams, "g"), (intake.carb_servings, servings)])) }
                td { (amounts(&[(intake.insulin_units, "U")])) }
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
        let mut readings = readings_in(&self.found.readings, &around(day.day)).to_vec();
        readings.retain(|reading| wall_s.contains(&reading.time.wall_s()));
        let highest = readings.iter().map(|reading| reading.mg_dl).max().unwrap_or(0);
        let scale =
            Scale { wall_s, ceiling_mg_dl: highest.max(300).div_ceil(100).saturating_mul(100) };
        let bars = bars(day, &scale);
        let height = bars.iter().map(|bar| bar.top).max().unwrap_or(FIRST_LANE) + LANE;
        html! {
            svg role="img" aria-label=(self.day_title(day)) viewBox={ "0 0 " (WIDTH) " " (height) } {
                (self.axes(midnight_s, &scale))
                path.curve d=(scale.curve(&readings)) {}
                path.dots d=(scale.dots(&readings, false)) {}
                path.dots.low d=(scale.dots(&readings, true)) {}
                @for bar in &bars {
                    @let width = (bar.right - bar.left).max(4);
                    rect.block.rest[bar.number == 0] x=(bar.left) y=(bar.top) width=(width)
                        height=(LANE - 4) rx="6" {}
                    @if width > 28 { text x=(bar.left + 8) y=(bar.top + 21) { (bar.number) } }
                    @if let Some(x) = bar.meal_x {
                        path.meal d={ "M" (x) " " (bar.top + 4) "l10 18h-20z" } {}
                    }
                }
            }
        }
    }

    fn axes(&self, midnight_s: i64, scale: &Scale) -> Markup {
        let (high, low) = (scale.y(HIGH.into()), scale.y(LOW.into()));
        html! {
            rect.target x=(LEFT) y=(high) width=(PLOT_WIDTH) height=(low - high) {}
            @for mg_dl in [LOW, HIGH, scale.ceiling_mg_dl] {
                @let y = scale.y(mg_dl.into());
                path.grid d={ "M" (LEFT) " " (y) "h" (PLOT_WIDTH) } {}
                text text-anchor="end" x=(LEFT - 8) y=(y + 8) { (self.glucose_number(mg_dl.into())) }
            }
            @for hour in (0..=24).step_by(6) {
                @let x = scale.x(midnight_s + hour * HOUR);
                path.grid d={ "M" (x) " 0v" (PLOT_HEIGHT) } {}
                text text-anchor="middle" x=(x) y=(PLOT_HEIGHT + 30) { (format!("{hour:02}:00")) }
            }
        }
    }
}
