//! The frame that every chart of glucose over time is drawn in.

use std::ops::Range;

use maud::{Markup, html};

use crate::glucose::{HIGH, LOW};
use crate::report::voice::Voice;

// In the SVG's units. They are fine enough for whole numbers, which keep the file small.
const LEFT: i64 = 80;
const PLOT_WIDTH: i64 = 1340;
const WIDTH: i64 = LEFT + PLOT_WIDTH + 40;
const PLOT_HEIGHT: i64 = 290;
/// The first line that is free under the time axis.
pub(super) const UNDER_AXIS: i64 = PLOT_HEIGHT + 42;

const FLOOR_MG_DL: f64 = 30.0;

/// Seconds and glucose to the SVG's units.
pub(super) struct Plot {
    seconds: Range<i64>,
    ceiling_mg_dl: u16,
    /// The target band.
    pub range: (u16, u16),
}

impl Plot {
    pub fn new(seconds: Range<i64>, highest_mg_dl: u16) -> Self {
        Self {
            seconds,
            range: (LOW, HIGH),
            ceiling_mg_dl: highest_mg_dl.max(300).div_ceil(100).saturating_mul(100),
        }
    }

    pub fn x(&self, second: i64) -> i64 {
        let (start, end) = (self.seconds.start, self.seconds.end);
        LEFT + (second.clamp(start, end) - start) * PLOT_WIDTH / (end - start)
    }

    pub fn y(&self, mg_dl: f64) -> i64 {
        let height = (mg_dl - FLOOR_MG_DL) / (f64::from(self.ceiling_mg_dl) + 20.0 - FLOOR_MG_DL);
        (PLOT_HEIGHT as f64 * (1.0 - height.clamp(0.0, 1.0))).round() as i64
    }

    /// `marks` over the target band and the axes; `ticks` label the time axis.
    pub fn draw(
        &self,
        voice: Voice,
        label: &str,
        height: i64,
        ticks: &[(i64, String)],
        marks: &Markup,
    ) -> Markup {
        let (high, low) = (self.y(self.range.1.into()), self.y(self.range.0.into()));
        html! {
            svg role="img" aria-label=(label) viewBox={ "0 0 " (WIDTH) " " (height) } {
                rect.target x=(LEFT) y=(high) width=(PLOT_WIDTH) height=(low - high) {}
                @for mg_dl in [self.range.0, self.range.1, self.ceiling_mg_dl] {
                    @let y = self.y(mg_dl.into());
                    path.grid d={ "M" (LEFT) " " (y) "h" (PLOT_WIDTH) } {}
                    text text-anchor="end" x=(LEFT - 8) y=(y + 8) {
                        (voice.glucose_number(mg_dl.into()))
                    }
                }
                @for (second, name) in ticks {
                    @let x = self.x(*second);
                    path.grid d={ "M" (x) " 0v" (PLOT_HEIGHT) } {}
                    text text-anchor="middle" x=(x) y=(PLOT_HEIGHT + 30) { (name) }
                }
                (marks)
            }
        }
    }
}
