//! The summary as a person reads it in a terminal.

use lowcast::glucose::{HIGH, LOW, TIGHT_HIGH, Unit, VERY_HIGH, VERY_LOW};
use lowcast::summary::{
    CalendarDay, EpisodeCount, EpisodeCounts, Figures, Summary, Target, Targets,
};

const TOO_LITTLE: &str = "too little data";
const MINUTES_BETWEEN_PROFILE_ROWS: u16 = 120;

type Row = Vec<String>;

pub fn report(summary: &Summary, unit: Unit) -> String {
    let previous = summary.previous.as_ref().filter(|previous| previous.enough.figures);
    let report = Report { summary, previous, unit };
    let mut sections = vec![report.heading()];
    if summary.current.enough.figures {
        sections.extend([report.ranges(), report.figures(), report.episodes()]);
    } else {
        sections
            .push("Too little data for ranges, figures and episodes: they need 17 hours.".into());
    }
    sections.extend([report.profile(), report.calendar()]);
    sections.push("Lowcast is not a medical device. Your care team may set other targets.".into());
    sections.join("\n\n")
}

struct Report<'a> {
    summary: &'a Summary,
    previous: Option<&'a Figures>,
    unit: Unit,
}

impl Report<'_> {
    fn heading(&self) -> String {
        let describe = |period: &Figures| {
            let Figures { first_date, last_date, days, coverage, .. } = period;
            // Rounded down, so that 69.6% does not read as the 70% that would be enough.
            let coverage = coverage.floor();
            let plural = if *days == 1 { "" } else { "s" };
            let caveat = if period.enough.consensus {
                ""
            } else {
                "\n  It may not be typical: that takes 14 days with 70% of the time covered."
            };
            format!("{first_date} to {last_date}, {days} day{plural}, {coverage}% covered{caveat}")
        };
        let before = self.previous.map_or(TOO_LITTLE.into(), describe);
        format!("Period: {}\nBefore: {before}", describe(&self.summary.current))
    }

    fn glucose(&self, mg_dl: impl Into<f64>) -> String {
        self.unit.format(mg_dl.into())
    }

    fn with_unit(&self, mg_dl: f64) -> String {
        format!("{} {}", self.glucose(mg_dl), self.unit.label())
    }

    /// A name, its value in this period, and its value in the one before.
    fn compared(&self, name: &str, value: impl Fn(&Figures) -> String) -> Row {
        vec![name.into(), value(&self.summary.current), self.previous.map_or("-".into(), value)]
    }

    fn share(&self, name: &str, value: fn(&Figures) -> f64) -> Row {
        self.compared(name, |period| percent(value(period)))
    }

    fn targeted(&self, name: &str, bound: &str, pick: fn(&Targets) -> Target) -> Row {
        let Target { limit, met, .. } = pick(&self.summary.current.targets);
        let mut row = self.compared(name, |period| percent(pick(&period.targets).value));
        row.extend([format!("{bound} {limit}%"), if met { "met" } else { "not met" }.into()]);
        row
    }

    fn ranges(&self) -> String {
        let [very_low, low, tight, high, very_high] =
            [VERY_LOW, LOW, TIGHT_HIGH, HIGH, VERY_HIGH].map(|limit| self.glucose(limit));
        // The next value that a sensor can show in this unit.
        let step = if self.unit == Unit::MgDl { 1 } else { 2 };
        let (over_high, under_low) = (self.glucose(HIGH + step), self.glucose(LOW - step));
        let title = format!("Time in ranges, {}", self.unit.label());
        let rows = [
            self.targeted(&format!("Very high, over {very_high}"), "below", |all| all.very_high),
            self.share(&format!("High, {over_high}-{very_high}"), |period| period.ranges.high),
            self.targeted(&format!("In range, {low}-{high}"), "over", |all| all.in_range),
            self.share(&format!("Low, {very_low}-{under_low}"), |period| period.ranges.low),
            self.targeted(&format!("Very low, under {very_low}"), "below", |all| all.very_low),
            self.targeted(&format!("All time over {high}"), "below", |all| all.above_range),
            self.targeted(&format!("All time under {low}"), "below", |all| all.below_range),
            self.share(&format!("Tight range, {low}-{tight}"), |period| period.tight_range),
        ];
        table(&[&title, "Period", "Before", "Target"], rows)
    }

    fn figures(&self) -> String {
        let long_term = |period: &Figures, text: String| {
            if period.enough.consensus { text } else { TOO_LITTLE.into() }
        };
        let rows = [
            self.compared("Mean", |period| self.with_unit(period.mean)),
            self.compared("Standard deviation", |period| self.with_unit(period.sd)),
            self.targeted("Coefficient of variation", "at most", |all| all.cv),
            self.compared("Glucose management indicator (GMI)", |period| {
                long_term(period, percent(period.gmi))
            }),
            self.compared("Glycemia risk index (GRI)", |period| {
                long_term(period, tenths(period.gri))
            }),
            self.compared("Low blood glucose index (LBGI)", |period| tenths(period.lbgi)),
            self.compared("High blood glucose index (HBGI)", |period| tenths(period.hbgi)),
            self.compared("Mean large swing (MAGE)", |period| {
                period.mage.map_or("no swings".into(), |mage| self.with_unit(mage))
            }),
        ];
        table(&["Figures", "Period", "Before", "Target"], rows)
    }

    fn episodes(&self) -> String {
        let row = |name: &str, limit: u16, pick: fn(&EpisodeCounts) -> EpisodeCount| {
            let name = format!("{name} {}", self.glucose(limit));
            let EpisodeCount { day, night, mean_minutes, .. } =
                pick(&self.summary.current.episodes);
            let length = mean_minutes.map_or("-".into(), |mean| format!("{:.0} min", mean.round()));
            let mut row = self.compared(&name, |period| pick(&period.episodes).total.to_string());
            row.extend([day.to_string(), night.to_string(), length]);
            row
        };
        let rows = [
            row("Low, under", LOW, |all| all.low),
            row("Very low, under", VERY_LOW, |all| all.very_low),
            row("Over 2 hours under", LOW, |all| all.extended_low),
            row("High, over", HIGH, |all| all.high),
            row("Very high, over", VERY_HIGH, |all| all.very_high),
        ];
        let title = "Episodes of 15 minutes or more";
        table(&[title, "Period", "Before", "Day 06-24", "Night 00-06", "Mean length"], rows)
    }

    fn profile(&self) -> String {
        if !self.summary.current.enough.profile {
            return "Too little data for the daily profile: it needs five days.".into();
        }
        let points = self.summary.profile.iter();
        let rows = points.filter(|at| at.minute % MINUTES_BETWEEN_PROFILE_ROWS == 0).map(|at| {
            let values = [at.p5, at.p25, at.p50, at.p75, at.p95].map(|mg_dl| self.glucose(mg_dl));
            [format!("{:02}:00", at.minute / 60)].into_iter().chain(values).collect()
        });
        table(&["Daily profile", "5%", "25%", "Median", "75%", "95%"], rows)
    }

    fn calendar(&self) -> String {
        let row = |day: &CalendarDay| {
            let if_enough = |text: String| if day.enough { text } else { "-".into() };
            let ranges = day.ranges;
            vec![
                day.date.strftime("%a %F").to_string(),
                tenths(day.covered_hours),
                if_enough(self.glucose(day.mean)),
                if_enough(percent(ranges.very_low + ranges.low)),
                if_enough(percent(ranges.in_range)),
                if_enough(percent(ranges.high + ranges.very_high)),
                day.lows.to_string(),
                day.highs.to_string(),
            ]
        };
        let head = ["Days", "Hours", "Mean", "Below", "In range", "Above", "Lows", "Highs"];
        table(&head, self.summary.calendar.iter().map(row))
    }
}

/// Rounds halves up, as the targets are judged; formatting alone would round them to even.
fn tenths(value: f64) -> String {
    format!("{:.1}", (value * 10.0).round() / 10.0)
}

fn percent(value: f64) -> String {
    tenths(value) + "%"
}

/// The first column is set left and the others right.
fn table(head: &[&str], rows: impl IntoIterator<Item = Row>) -> String {
    let head: Row = head.iter().map(ToString::to_string).collect();
    let rows: Vec<Row> = [head].into_iter().chain(rows).collect();
    let width = |column| rows.iter().filter_map(|row| row.get(column)).map(String::len).max();
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let line = |row: &Row| {
        let cells = row.iter().zip(&widths).enumerate();
        let cells = cells.map(|(column, (cell, &width))| match column {
            0 => format!("{cell:<width$}"),
            _ => format!("{cell:>width$}"),
        });
        cells.collect::<Vec<_>>().join("  ")
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}
