//! The summary as rows of words, which the terminal and the visit sheet each lay out.

use super::voice::{Voice, o_clock};
use crate::catalogue::{Argument, Message};
use crate::glucose::{HIGH, LOW, TIGHT_HIGH, Unit, VERY_HIGH, VERY_LOW};
use crate::summary::{
    CalendarDay, ChosenTargets, EpisodeCount, EpisodeCounts, Figures, Month, Ranges, Summary,
    Target, TargetSet,
};

const MINUTES_BETWEEN_PROFILE_ROWS: u16 = 120;
const COMPARED: [&str; 3] = ["report-now", "report-before", "report-target"];
const STRETCH: [&str; 7] = [
    "report-hours",
    "report-mean",
    "report-day-below",
    "report-day-in-range",
    "report-day-above",
    "report-lows",
    "report-highs",
];

/// A table's cells. The first row is its head.
pub type Rows = Vec<Row>;
pub type Row = Vec<String>;

fn table(head: Row, rows: impl IntoIterator<Item = Row>) -> Rows {
    [head].into_iter().chain(rows).collect()
}

pub struct Tables<'a> {
    summary: &'a Summary,
    previous: Option<&'a Figures>,
    voice: Voice,
}

impl<'a> Tables<'a> {
    pub fn new(summary: &'a Summary, voice: Voice) -> Self {
        let previous = summary.previous.as_ref().filter(|previous| previous.enough.figures);
        Self { summary, previous, voice }
    }

    pub fn say(&self, id: &'static str) -> String {
        Message::new(id).text(self.voice.language)
    }

    fn fill(&self, id: &'static str, name: &'static str, value: impl Into<Argument>) -> String {
        Message::new(id).with(name, value).text(self.voice.language)
    }

    /// A table's first row.
    fn head(&self, title: String, columns: &[&'static str]) -> Row {
        [title].into_iter().chain(columns.iter().map(|id| self.say(id))).collect()
    }

    pub fn heading(&self) -> String {
        let describe = |period: &Figures| {
            let dates = Message::new("report-dates")
                .with("first", period.first_date.to_string())
                .with("last", period.last_date.to_string())
                .with("days", period.days)
                // Rounded down, so that 69.6% does not read as the 70% that would be enough.
                .with("coverage", self.whole_percent(period.coverage.floor()))
                .text(self.voice.language);
            if period.enough.consensus {
                dates
            } else {
                format!("{dates}\n  {}", self.say("report-not-typical"))
            }
        };
        let before = self.previous.map_or_else(|| self.say("report-too-little"), describe);
        let period = self.fill("report-period", "dates", describe(&self.summary.current));
        format!("{period}\n{}", self.fill("report-period-before", "dates", before))
    }

    pub fn closing(&self) -> String {
        let set = match self.summary.current.chosen_targets.set {
            TargetSet::Older => "older",
            TargetSet::Pregnancy => "pregnancy",
            TargetSet::Own { .. } => "own",
            TargetSet::Adults => "adults",
        };
        format!("{}\n{}", self.fill("report-target-set", "set", set), self.say("report-caution"))
    }

    fn glucose(&self, mg_dl: impl Into<f64>) -> String {
        self.voice.glucose_number(mg_dl.into())
    }

    fn with_unit(&self, mg_dl: f64) -> String {
        format!("{} {}", self.glucose(mg_dl), self.voice.unit.label())
    }

    /// Rounds halves up, as the targets are judged; formatting alone would round them to even.
    fn tenths(&self, value: f64) -> String {
        Argument::decimal((value * 10.0).round() / 10.0, 1).text(self.voice.language)
    }

    fn percent(&self, value: f64) -> String {
        self.fill("report-percent", "number", self.tenths(value))
    }

    fn whole_percent(&self, value: f64) -> String {
        self.voice.percent(value, 0)
    }

    /// A name, its value in this period, and its value in the one before.
    fn compared(&self, name: String, value: impl Fn(&Figures) -> String) -> Row {
        vec![name, value(&self.summary.current), self.previous.map_or("-".into(), value)]
    }

    fn targeted(&self, mut row: Row, bound: &'static str, target: Option<Target>) -> Row {
        if let Some(Target { limit, met, .. }) = target {
            row.push(self.fill(bound, "limit", self.whole_percent(limit)));
            row.push(self.say(if met { "report-met" } else { "report-not-met" }));
        }
        row
    }

    pub fn ranges(&self) -> Rows {
        let chosen = self.summary.current.chosen_targets;
        let ChosenTargets { low_mg_dl: low, high_mg_dl: high, .. } = chosen;
        // The next value that a sensor can show in this unit.
        let step = if self.voice.unit == Unit::MgDl { 1 } else { 2 };
        let beyond = |id, limit: u16| self.fill(id, "glucose", self.glucose(limit));
        let between = |id, from: u16, to: u16| {
            self.fill(id, "range", format!("{}-{}", self.glucose(from.min(to)), self.glucose(to)))
        };
        let share = |name, value: fn(Ranges) -> f64| {
            self.compared(name, |period| self.percent(value(period.chosen_targets.ranges)))
        };
        let below = |row, target| self.targeted(row, "report-below", target);
        let in_range = share(between("report-in-range", low, high), |it| it.in_range);
        let tight = between("report-tight-range", LOW, TIGHT_HIGH);
        let rows = [
            below(
                share(beyond("report-very-high", VERY_HIGH), |it| it.very_high),
                chosen.very_high,
            ),
            share(between("report-high-range", high + step, VERY_HIGH), |it| it.high),
            self.targeted(in_range, "report-over", chosen.in_range),
            share(between("report-low-range", VERY_LOW, low - step), |it| it.low),
            below(share(beyond("report-very-low", VERY_LOW), |it| it.very_low), chosen.very_low),
            below(
                share(beyond("report-all-over", high), |it| it.high + it.very_high),
                chosen.above_range,
            ),
            below(
                share(beyond("report-all-under", low), |it| it.very_low + it.low),
                chosen.below_range,
            ),
            self.compared(tight, |period| self.percent(period.tight_range)),
        ];
        table(
            self.head(self.fill("report-ranges", "unit", self.voice.unit.label()), &COMPARED),
            rows,
        )
    }

    pub fn figures(&self) -> Rows {
        let row = |id, value: &dyn Fn(&Figures) -> String| self.compared(self.say(id), value);
        let long_term = |period: &Figures, text: String| {
            if period.enough.consensus { text } else { self.say("report-too-little") }
        };
        let cv = row("report-cv", &|period| self.percent(period.cv));
        let rows = [
            row("report-mean", &|period| self.with_unit(period.mean)),
            row("report-sd", &|period| self.with_unit(period.sd)),
            self.targeted(cv, "report-at-most", Some(self.summary.current.chosen_targets.cv)),
            row("report-gmi", &|period| long_term(period, self.percent(period.gmi))),
            row("report-gri", &|period| long_term(period, self.tenths(period.gri))),
            row("report-lbgi", &|period| self.tenths(period.lbgi)),
            row("report-hbgi", &|period| self.tenths(period.hbgi)),
            row("report-mage", &|period| {
                period.mage.map_or_else(|| self.say("report-no-swings"), |it| self.with_unit(it))
            }),
        ];
        table(self.head(self.say("report-figures"), &COMPARED), rows)
    }

    pub fn episodes(&self) -> Rows {
        let row = |id, limit: u16, pick: fn(&EpisodeCounts) -> EpisodeCount| {
            let name = self.fill(id, "glucose", self.glucose(limit));
            let EpisodeCount { day, night, mean_minutes, .. } =
                pick(&self.summary.current.episodes);
            let length = mean_minutes.map_or("-".into(), |mean| {
                self.fill("report-minutes", "minutes", mean.round() as u64)
            });
            let mut row = self.compared(name, |period| pick(&period.episodes).total.to_string());
            row.extend([day.to_string(), night.to_string(), length]);
            row
        };
        let rows = [
            row("report-low", LOW, |all| all.low),
            row("report-very-low", VERY_LOW, |all| all.very_low),
            row("report-long-low", LOW, |all| all.extended_low),
            row("report-high", HIGH, |all| all.high),
            row("report-very-high", VERY_HIGH, |all| all.very_high),
        ];
        let columns = [
            "report-now",
            "report-before",
            "report-by-day",
            "report-by-night",
            "report-mean-length",
        ];
        table(self.head(self.say("report-episodes"), &columns), rows)
    }

    pub fn profile(&self) -> Rows {
        let points = self.summary.profile.iter();
        let rows = points.filter(|at| at.minute % MINUTES_BETWEEN_PROFILE_ROWS == 0).map(|at| {
            let values = [at.p5, at.p25, at.p50, at.p75, at.p95].map(|mg_dl| self.glucose(mg_dl));
            [o_clock(at.minute / 60)].into_iter().chain(values).collect()
        });
        let [p5, p25, p75, p95] = [5.0, 25.0, 75.0, 95.0].map(|rank| self.whole_percent(rank));
        table(vec![self.say("report-profile"), p5, p25, self.say("report-median"), p75, p95], rows)
    }

    pub fn months(&self) -> Rows {
        let row = |it: &Month| {
            let name = format!("{}-{:02}", it.month.year(), it.month.month());
            let mut row =
                self.stretch(name, it.covered_hours, it.enough, it.mean, it.chosen_ranges);
            row.push(it.lows.to_string());
            row
        };
        let columns = &STRETCH[..STRETCH.len() - 1];
        table(self.head(self.say("report-months"), columns), self.summary.months.iter().map(row))
    }

    /// The cells that a day and a month share.
    fn stretch(&self, name: String, hours: f64, enough: bool, mean: f64, ranges: Ranges) -> Row {
        let if_enough = |text: String| if enough { text } else { "-".into() };
        vec![
            name,
            self.tenths(hours),
            if_enough(self.glucose(mean)),
            if_enough(self.percent(ranges.very_low + ranges.low)),
            if_enough(self.percent(ranges.in_range)),
            if_enough(self.percent(ranges.high + ranges.very_high)),
        ]
    }

    pub fn calendar(&self) -> Rows {
        let row = |day: &CalendarDay| {
            let weekday = i16::from(day.date.weekday().to_monday_zero_offset());
            let name =
                format!("{} {}", self.fill("report-weekday-short", "weekday", weekday), day.date);
            let mut row =
                self.stretch(name, day.covered_hours, day.enough, day.mean, day.chosen_ranges);
            row.extend([day.lows.to_string(), day.highs.to_string()]);
            row
        };
        table(self.head(self.say("report-days"), &STRETCH), self.summary.calendar.iter().map(row))
    }
}
