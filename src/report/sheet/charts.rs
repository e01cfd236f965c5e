//! The sheet's bar of ranges and its typical days.

use maud::{Markup, html};

use crate::moment::{DAY, HOUR, MINUTE};
use crate::report::plot::{Plot, UNDER_AXIS};
use crate::report::voice::{Voice, o_clock, say};
use crate::summary::{BeforeAndAfter, ProfilePoint, Ranges};

type Percentile = fn(&ProfilePoint) -> u16;

pub(super) fn ranges(of: Ranges) -> Markup {
    let shares = [of.very_low, of.low, of.in_range, of.high, of.very_high];
    let classes = ["very-low", "low", "in-range", "high", "very-high"];
    html! {
        svg.ranges viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true" {
            @for (place, class) in classes.into_iter().enumerate() {
                @let from: f64 = shares[..place].iter().sum();
                rect class=(class) x=(format!("{from:.2}")) width=(format!("{:.2}", shares[place])) height="1" {}
            }
        }
    }
}

/// The line of one percentile, or with `back` the band between two. It breaks where points are missing.
fn outline(
    plot: &Plot,
    profile: &[ProfilePoint],
    forth: Percentile,
    back: Option<Percentile>,
) -> String {
    let at = |point: &ProfilePoint, value: Percentile| {
        format!(" {} {}", plot.x(i64::from(point.minute) * MINUTE), plot.y(value(point).into()))
    };
    let mut path = String::new();
    for run in profile.chunk_by(|a, b| b.minute - a.minute == 15) {
        path.push('M');
        path.extend(run.iter().map(|point| at(point, forth)));
        path.extend(run.iter().rev().filter_map(|point| Some(at(point, back?))));
    }
    path
}

impl Voice {
    fn day_chart(self, highest: u16, range: (u16, u16), marks: &dyn Fn(&Plot) -> Markup) -> Markup {
        let mut plot = Plot::new(0..DAY, highest);
        plot.range = range;
        let ticks = [0, 3, 6, 9, 12, 15, 18, 21, 24].map(|hour| (hour * HOUR, o_clock(hour)));
        html! { div.chart { (plot.draw(self, &say!(self, "report-profile"), UNDER_AXIS, &ticks, &marks(&plot))) } }
    }

    pub(super) fn typical_day(self, profile: &[ProfilePoint], range: (u16, u16)) -> Markup {
        self.day_chart(profile.iter().map(|it| it.p95).max().unwrap_or(0), range, &|plot| {
            html! {
                path.band d=(outline(plot, profile, |it| it.p5, Some(|it| it.p95))) {}
                path.band d=(outline(plot, profile, |it| it.p25, Some(|it| it.p75))) {}
                path.median d=(outline(plot, profile, |it| it.p50, None)) {}
            }
        })
    }

    pub(super) fn two_days(self, found: &BeforeAndAfter, range: (u16, u16)) -> Markup {
        let sides = [(true, &found.before.profile), (false, &found.after.profile)];
        let Some(highest) = sides.iter().flat_map(|side| side.1).map(|it| it.p75).max() else {
            return html! {};
        };
        let marks = |plot: &Plot| {
            html! {
                @for (is_before, profile) in sides {
                    path.band.before[is_before] d=(outline(plot, profile, |it| it.p25, Some(|it| it.p75))) {}
                    path.median.before[is_before] d=(outline(plot, profile, |it| it.p50, None)) {}
                }
            }
        };
        html! {
            (self.day_chart(highest, range, &marks))
            p.muted { (say!(self, "sheet-change-key", unit = self.unit.label())) }
        }
    }
}
