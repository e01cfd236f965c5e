//! The period's last two weeks, day by day, with what was logged.

use std::collections::BTreeMap;

use maud::{Markup, html};

use crate::moment::{DAY, MINUTE};
use crate::record::MAX_STEP_S;
use crate::report::voice::{Voice, say};
use crate::summary::days::{date_of, day_of};
use crate::summary::{CalendarDay, Summary};
use crate::{Carbs, Insulin, Reading, Record};

const DAYS_DRAWN: i64 = 14;
/// Every day is drawn to the same scale, in mg/dL down from this.
const TOP_MG_DL: u16 = 410;

/// Rapid units, long-acting units, grams and servings; `None` where no amount was logged.
type Logged = [Option<f32>; 4];

fn logged_by_day(record: &Record) -> BTreeMap<i64, Logged> {
    let mut days = BTreeMap::<i64, Logged>::new();
    let doses = record
        .doses()
        .iter()
        .filter_map(|it| Some((it.time, usize::from(it.insulin == Insulin::Long), it.units?)));
    let meals = record.meals().iter().filter_map(|it| match it.carbs? {
        Carbs::Grams(grams) => Some((it.time, 2, grams)),
        Carbs::Servings(servings) => Some((it.time, 3, servings)),
    });
    for (time, kind, amount) in doses.chain(meals) {
        *days.entry(time.day()).or_default()[kind].get_or_insert(0.0) += amount;
    }
    days
}

fn outline(readings: &[Reading], day: i64) -> String {
    let near = &readings[readings.partition_point(|it| it.time.elapsed_s() < (day - 1) * DAY)..];
    let near = near.iter().take_while(|it| it.time.elapsed_s() < (day + 2) * DAY);
    let (mut path, mut last_s) = (String::new(), None);
    for Reading { time, mg_dl } in near.filter(|it| it.time.day() == day) {
        let second = time.second_of_day();
        let point = format!("{} {}", second / MINUTE, TOP_MG_DL.saturating_sub(*mg_dl));
        path += &match last_s.replace(second) {
            Some(last_s) if (0..=MAX_STEP_S).contains(&(second - last_s)) => format!("L{point}"),
            _ => format!("M{point}h0"),
        };
    }
    path
}

impl Voice {
    pub(super) fn last_days(self, record: &Record, summary: &Summary) -> Markup {
        let (first, last) = (day_of(summary.current.first_date), day_of(summary.current.last_date));
        let (low, high) = summary.current.chosen_targets.set.range();
        let logged = logged_by_day(record);
        let mean = |kind: usize| {
            let amounts =
                Vec::from_iter(logged.range(first..=last).filter_map(|(_, day)| day[kind]));
            let mean = amounts.iter().sum::<f32>() / amounts.len() as f32;
            (!amounts.is_empty()).then(|| {
                say!(self, "sheet-on-days", amount = self.amount(kind, mean), days = amounts.len())
            })
        };
        let means = Vec::from_iter((0..4).filter_map(mean));
        let figures = |day: &CalendarDay| {
            html! {
                span {
                    @if day.enough { (self.percent(day.chosen_ranges.in_range, 0)) } @else { "–" }
                    @if day.lows > 0 { " ▼" (day.lows) }
                }
            }
        };
        html! {
            section {
                h3 { (say!(self, "sheet-days")) }
                div.days {
                    @for day in first.max(last - DAYS_DRAWN + 1)..=last {
                        @let date = date_of(day);
                        @let weekday = i16::from(date.weekday().to_monday_zero_offset());
                        div {
                            p {
                                b { (say!(self, "report-weekday-short", weekday = weekday)) " " (date.day()) }
                                @if let Some(day) = summary.calendar.iter().rfind(|it| it.date == date) { (figures(day)) }
                            }
                            svg viewBox="0 0 1440 390" preserveAspectRatio="none" aria-hidden="true" {
                                rect.target y=(TOP_MG_DL - high) width="1440" height=(high - low) {}
                                path d=(outline(record.readings(), day)) {}
                            }
                            @for (kind, amount) in logged.get(&day).into_iter().flatten().enumerate() {
                                @if let Some(amount) = amount { p { (self.amount(kind, *amount)) } }
                            }
                        }
                    }
                }
                p.muted { (say!(self, "sheet-days-key")) }
                @if !means.is_empty() { p { (say!(self, "sheet-logged", amounts = means.join("; "))) } }
            }
        }
    }

    /// `kind` is a place in [`Logged`].
    fn amount(self, kind: usize, amount: f32) -> String {
        let units = Some((amount * 10.0).round() / 10.0);
        match kind {
            0 => self.dose(Insulin::Rapid, units),
            1 => self.dose(Insulin::Long, units),
            2 => self.meal(Some(Carbs::Grams(amount))),
            _ => self.meal(Some(Carbs::Servings(amount))),
        }
    }
}
