//! Every metric by its name. What several need is worked out once, and only if one is asked for.

use std::cell::OnceCell;
use std::ops::Bound::{Excluded, Unbounded};

use lowcast::glucose::{HIGH, LOW, TIGHT_HIGH};
use lowcast::internal::stretch::{Distribution, Stretch};
use lowcast::summary::{EpisodeCount, EpisodeCounts};
use lowcast::{Carbs, Dose, Insulin, Moment, Record};

use super::grid::Grid;
use super::indices::{self, LOWER, UPPER};
use super::moments::Moments;

/// One person in one period.
pub struct Row<'a> {
    stretch: Stretch<'a>,
    record: &'a Record,
    pumped: &'a [Dose],
    /// In the order of [`HOURS`].
    distributions: [OnceCell<Distribution>; 3],
    episodes: OnceCell<EpisodeCounts>,
    grid: OnceCell<Grid>,
}

impl<'a> Row<'a> {
    pub fn new(stretch: Stretch<'a>, record: &'a Record, pumped: &'a [Dose]) -> Self {
        let (distributions, episodes, grid) = Default::default();
        Self { stretch, record, pumped, distributions, episodes, grid }
    }

    fn time_at(&self, hours: usize) -> &Distribution {
        self.distributions[hours].get_or_init(|| match hours {
            0 => self.stretch.distribution(),
            _ => self.stretch.distribution_by_night(HOURS[hours] == "_night"),
        })
    }

    fn time(&self) -> &Distribution {
        self.time_at(0)
    }

    fn grid(&self) -> &Grid {
        self.grid.get_or_init(|| Grid::of(self.stretch.readings()))
    }

    fn doses(&self, insulin: Insulin) -> f64 {
        let doses = self.record.doses().iter().chain(self.pumped);
        self.a_day(doses.filter(|dose| dose.insulin == insulin).map(|own| (own.time, own.units)))
    }

    fn grams(&self) -> f64 {
        let grams = |carbs| if let Some(Carbs::Grams(grams)) = carbs { Some(grams) } else { None };
        self.a_day(self.record.meals().iter().map(|meal| (meal.time, grams(meal.carbs))))
    }

    /// Logs often cover only part of a record, so dates with no amount are not counted.
    fn a_day(&self, amounts: impl Iterator<Item = (Moment, Option<f32>)>) -> f64 {
        let inside = amounts.filter(|&(time, _)| self.stretch.holds(time));
        let dated = inside.filter_map(|(time, own)| Some((time.wall_s().div_euclid(86_400), own?)));
        let dated = Vec::from_iter(dated);
        let days = dated.chunk_by(|a, b| a.0 == b.0);
        Moments::of(days.map(|day| day.iter().map(|&(_, amount)| f64::from(amount)).sum())).mean()
    }
}

/// The endings of names: the whole day, 06:00 to midnight, and midnight to 06:00.
const HOURS: [&str; 3] = ["", "_day", "_night"];

type Named<T, U = f64> = (&'static str, fn(&T) -> U);

/// Each is given for all three [`HOURS`].
const BY_HOURS: &[Named<Distribution>] = &[
    ("readings", |time| time.readings() as f64),
    ("mean", Distribution::mean),
    ("sd", sd),
    ("cv", |time| if sd(time).is_nan() { f64::NAN } else { time.cv() }),
    ("very_low", |time| time.ranges().very_low),
    ("low", |time| time.ranges().low),
    ("in_range", |time| time.ranges().in_range),
    ("high", |time| time.ranges().high),
    ("very_high", |time| time.ranges().very_high),
    ("under_70", |time| time.percent_in(..LOW)),
    ("over_180", |time| time.percent_in(HIGH + 1..)),
    ("tight_range", |time| time.percent_in(LOW..=TIGHT_HIGH)),
    ("lbgi", |time| time.risk_indices().0),
    ("hbgi", |time| time.risk_indices().1),
];

fn sd(time: &Distribution) -> f64 {
    if time.readings() < 2 { f64::NAN } else { time.sd() }
}

const OF_VALUES: &[Named<Distribution>] = &[
    ("gmi", Distribution::gmi),
    ("gri", Distribution::gri),
    ("min", |time| time.percentile(0).into()),
    ("q25", |time| time.percentile(25).into()),
    ("median", |time| time.percentile(50).into()),
    ("q75", |time| time.percentile(75).into()),
    ("max", |time| time.percentile(100).into()),
    ("iqr", |time| (time.percentile(75) - time.percentile(25)).into()),
    ("mad", indices::mad),
    ("ea1c", indices::ea1c),
    ("j_index", indices::j_index),
    ("m_value", indices::m_value),
    ("grade", |time| indices::grade(time, ..)),
    ("grade_hypo", |time| indices::grade_share(time, ..LOWER)),
    ("grade_eugly", |time| indices::grade_share(time, LOWER..=UPPER)),
    ("grade_hyper", |time| indices::grade_share(time, (Excluded(UPPER), Unbounded))),
    ("hypo_index", indices::hypo_index),
    ("hyper_index", indices::hyper_index),
    ("igc", |time| indices::hypo_index(time) + indices::hyper_index(time)),
    ("cogi", indices::cogi),
];

const OF_GRID: &[Named<Grid>] = &[
    ("modd", Grid::modd),
    ("conga_1h", |grid| grid.conga(1)),
    ("conga_2h", |grid| grid.conga(2)),
    ("conga_4h", |grid| grid.conga(4)),
    ("conga_24h", |grid| grid.conga(24)),
    ("mag", Grid::mag),
    ("gvp", Grid::gvp),
    ("sd_roc", Grid::sd_roc),
    ("sd_w", |grid| grid.over_days(Moments::sd).mean()),
    ("sd_hhmm", |grid| grid.over_times(Moments::mean, false).sd()),
    ("sd_wsh", Grid::sd_within_hours),
    ("sd_dm", |grid| grid.over_days(Moments::mean).sd()),
    ("sd_b", |grid| grid.over_times(Moments::sd, false).mean()),
    ("sd_bdm", |grid| grid.over_times(Moments::sd, true).mean()),
    ("cv_mean", |grid| grid.over_days(|day| 100.0 * day.sd() / day.mean()).mean()),
    ("cv_sd", |grid| grid.over_days(|day| 100.0 * day.sd() / day.mean()).sd()),
];

const EPISODES: &[Named<EpisodeCounts, EpisodeCount>] = &[
    ("low", |all| all.low),
    ("very_low", |all| all.very_low),
    ("extended_low", |all| all.extended_low),
    ("high", |all| all.high),
    ("very_high", |all| all.very_high),
];

pub struct Metric {
    pub name: String,
    pub is_count: bool,
    /// NaN where the readings give none.
    pub of: Box<dyn Fn(&Row) -> f64 + Sync>,
}

fn metric(name: impl Into<String>, of: impl Fn(&Row) -> f64 + Sync + 'static) -> Metric {
    Metric { name: name.into(), is_count: false, of: Box::new(of) }
}

fn count(name: impl Into<String>, of: impl Fn(&Row) -> f64 + Sync + 'static) -> Metric {
    Metric { is_count: true, ..metric(name, of) }
}

fn by_hours(hours: usize) -> impl Iterator<Item = Metric> {
    BY_HOURS.iter().map(move |&(name, of)| {
        let is_count = name == "readings";
        let of = move |row: &Row| match row.time_at(hours) {
            time if is_count || time.readings() > 0 => of(time),
            _ => f64::NAN,
        };
        Metric { is_count, ..metric(format!("{name}{}", HOURS[hours]), of) }
    })
}

/// In the order of the table's columns.
pub fn all() -> Vec<Metric> {
    let mut all = vec![
        count("days", |row| row.stretch.days() as f64),
        metric("covered_hours", |row| row.time().total_s() as f64 / 3600.0),
        metric("coverage", |row| row.stretch.coverage(row.time().total_s())),
        count("enough", |row| row.stretch.is_consensus(row.time().total_s()).into()),
    ];
    all.extend(by_hours(0));
    all.extend(OF_VALUES.iter().map(|&(name, of)| metric(name, move |row| of(row.time()))));
    all.push(metric("adrr", |row| row.stretch.adrr()));
    all.push(metric("mage", |row| row.stretch.mage().unwrap_or(f64::NAN)));
    all.extend(OF_GRID.iter().map(|&(name, of)| metric(name, move |row| of(row.grid()))));
    for &(name, of) in EPISODES {
        let own = move |row: &Row| of(row.episodes.get_or_init(|| row.stretch.episodes()));
        let minutes = move |row: &Row| own(row).mean_minutes.unwrap_or(f64::NAN);
        all.extend([
            count(format!("{name}_episodes"), move |row| own(row).total as f64),
            count(format!("{name}_episodes_day"), move |row| own(row).day as f64),
            count(format!("{name}_episodes_night"), move |row| own(row).night as f64),
            metric(format!("{name}_episode_minutes"), minutes),
        ]);
    }
    all.extend(by_hours(1).chain(by_hours(2)));
    all.push(metric("daily_bolus", |row| row.doses(Insulin::Rapid)));
    all.push(metric("daily_basal", |row| row.doses(Insulin::Long)));
    all.push(metric("daily_carbs", |row| row.grams()));
    all
}
