//! What a forecaster gives at a reading, and the tasks and points of the curve that this answers.

use anyhow::{Result, anyhow, ensure};
use lowcast::glucose::{HIGH, LOW};
use lowcast::internal::labels::{
    CURVE_MINUTES, CURVE_PERCENTILES, CURVE_TASK, Direction, Outcome, Target,
};
use lowcast::internal::scoring::Baseline;

use crate::dataset::BEDTIME_S;

/// The hours at which nights are scored besides, among those that a person can choose.
const OTHER_BEDTIME_HOURS: [i64; 3] = [21, 0, 2];
const FURTHEST_POINT_MINUTES: u16 = 360;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Columns {
    /// As a table of predictions heads them.
    pub names: Vec<String>,
    pub tasks: Vec<Task>,
    pub points: Vec<Point>,
    /// The papers' protocol, which also asks about people who are beyond the threshold already.
    pub counts_current: bool,
}

/// A chance at one setting.
#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    /// As a figure names it.
    pub name: String,
    pub question: Question,
    pub column: usize,
    /// It is not another threshold or bedtime of some task.
    pub is_main: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Question {
    pub direction: Direction,
    pub outcome: Outcome,
    pub threshold: u16,
    /// When a night is asked about, in seconds after midnight.
    pub bedtime_s: i64,
}

/// The curve at one horizon, by the places of its columns.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub minutes: u16,
    pub median: usize,
    pub edges: Option<[usize; 2]>,
}

impl Task {
    /// Whether it is also judged as an alarm, by episode.
    pub fn is_alarm(&self) -> bool {
        self.is_main && self.question.outcome.is_short()
    }
}

impl Question {
    pub fn baseline(self) -> Baseline {
        Baseline { outcome: self.outcome, direction: self.direction, threshold: self.threshold }
    }

    /// The task that a column's name tells, such as `low_30min`, `high_night` or `low_60min <54`.
    fn of_name(name: &str) -> Option<Self> {
        let (task, limit) = name.split_once(' ').map_or((name, None), |own| (own.0, Some(own.1)));
        let (direction, period) = match task.split_once('_')? {
            ("low", period) => (Direction::Low, period.replace('_', " ")),
            ("high", period) => (Direction::High, period.replace('_', " ")),
            _ => return None,
        };
        let outcome = Outcome::try_from(format!("within {period}")).or(period.try_into()).ok()?;
        let threshold = match limit {
            Some(limit) => limit.strip_prefix(sign(direction))?.parse().ok()?,
            None => usual_threshold(direction),
        };
        let question = Self { direction, outcome, threshold, bedtime_s: BEDTIME_S };
        (40..=400).contains(&threshold).then_some(question)
    }
}

impl Point {
    pub fn name(self) -> String {
        format!("{CURVE_TASK}_{}min", self.minutes)
    }
}

impl Columns {
    pub fn of(target: &Target) -> Self {
        let mut columns = Self::default();
        columns.add_target(target);
        columns
    }

    /// Adds a column for each of [`scored_logits`], and then three for each point of any curve.
    pub fn add_target(&mut self, target: &Target) {
        let (direction, thresholds) = (target.direction, target.thresholds());
        self.counts_current |= target.count_current;
        for &outcome in &target.outcomes {
            let (task, main_column) = (target.task(outcome), self.names.len());
            for place in scored_thresholds(target) {
                let (threshold, is_main) = (thresholds[place], place == target.main_place());
                let full = format!("{task} {}{threshold}", sign(direction));
                let name = if is_main { &task } else { &full }.clone();
                let question = Question { direction, outcome, threshold, bedtime_s: BEDTIME_S };
                self.tasks.push(Task { name, question, column: self.names.len(), is_main });
                let is_usual = is_main && threshold == usual_threshold(direction);
                self.names.push(if is_usual { task.clone() } else { full });
            }
            self.add_bedtimes(main_column);
        }
        for minutes in CURVE_MINUTES.into_iter().filter(|_| target.curve) {
            let first = self.names.len();
            self.points.push(Point { minutes, median: first + 1, edges: Some([first, first + 2]) });
            self.names.extend(CURVE_PERCENTILES.map(|percentile| point_name(percentile, minutes)));
        }
    }

    /// Takes those of a table's headings that name a forecast, in small letters.
    pub fn of_headings(headings: &[String]) -> Result<Self> {
        let mut columns = Self::default();
        let chances = headings.iter().filter_map(|name| Some((name, Question::of_name(name)?)));
        let mut chances = Vec::from_iter(chances);
        // A task's main column is the one that names no threshold, or else its first.
        chances.sort_by_key(|(name, _)| name.contains(' '));
        while let Some(&(_, first)) = chances.first() {
            let is_same = |own: Question| Question { threshold: first.threshold, ..own } == first;
            let main_column = columns.names.len();
            for (name, question) in chances.extract_if(.., |own| is_same(own.1)) {
                if let Some(twin) = columns.tasks.iter().find(|own| own.question == question) {
                    return Err(anyhow!("the columns {} and {name} are one task", twin.name));
                }
                let (column, is_main) = (columns.names.len(), question == first);
                columns.tasks.push(Task { name: name.clone(), question, column, is_main });
                columns.names.push(name.clone());
            }
            columns.add_bedtimes(main_column);
        }
        for minutes in (5..=FURTHEST_POINT_MINUTES).step_by(5) {
            let names = CURVE_PERCENTILES.map(|percentile| point_name(percentile, minutes));
            let [low, median, high] = names.clone().map(|name| {
                headings.contains(&name).then(|| {
                    columns.names.push(name);
                    columns.names.len() - 1
                })
            });
            let is_whole = low.is_some() == high.is_some() && (median.is_some() || low.is_none());
            ensure!(is_whole, "a band needs all three of {}", names.join(", "));
            let edges = low.zip(high).map(<[usize; 2]>::from);
            columns.points.extend(median.map(|median| Point { minutes, median, edges }));
        }
        Ok(columns)
    }

    fn add_bedtimes(&mut self, main_column: usize) {
        let is_night =
            |task: &&Task| task.column == main_column && task.question.outcome.is_night();
        let Some(main) = self.tasks.iter().find(is_night).cloned() else { return };
        self.tasks.extend(OTHER_BEDTIME_HOURS.map(|hour| Task {
            name: format!("{} at {hour:02}:00", main.name),
            question: Question { bedtime_s: hour * 3600, ..main.question },
            column: main_column,
            is_main: false,
        }));
    }

    /// Only what `other` answers too, under the names that it has there.
    pub fn shared_with(mut self, other: &Self) -> Self {
        let shared = |theirs: &Task| {
            let own = self.tasks.iter().find(|own| own.question == theirs.question)?;
            Some(Task { column: own.column, ..theirs.clone() })
        };
        self.tasks = other.tasks.iter().filter_map(shared).collect();
        self.points.retain(|own| other.points.iter().any(|point| point.minutes == own.minutes));
        Self { counts_current: other.counts_current, ..self }
    }

    /// How many of one model's or one table's columns are chances. They come first.
    pub fn chances(&self) -> usize {
        self.tasks.iter().map(|task| task.column + 1).max().unwrap_or(0)
    }

    pub fn is_empty(&self) -> bool {
        self.tasks.is_empty() && self.points.is_empty()
    }
}

/// The places in a row of a model's logits that are scored, each with its outcome and threshold.
pub fn scored_logits(target: &Target) -> Vec<(usize, Outcome, u16)> {
    let thresholds = &target.thresholds();
    let of_outcome = |(task, &outcome): (usize, &Outcome)| {
        let places = scored_thresholds(target).into_iter();
        places.map(move |place| (task * thresholds.len() + place, outcome, thresholds[place]))
    };
    target.outcomes.iter().enumerate().flat_map(of_outcome).collect()
}

/// The places of the main threshold, the hardest and the easiest.
fn scored_thresholds(target: &Target) -> Vec<usize> {
    let (main, ends) = (target.main_place(), [0, target.thresholds().len() - 1]);
    [main].into_iter().chain(ends.into_iter().filter(|&place| place != main)).collect()
}

fn point_name(percentile: u8, minutes: u16) -> String {
    format!("q{percentile}_{minutes}min")
}

fn sign(direction: Direction) -> char {
    if direction == Direction::Low { '<' } else { '>' }
}

fn usual_threshold(direction: Direction) -> u16 {
    if direction == Direction::Low { LOW } else { HIGH }
}
