//! The figures of the curve at one horizon.

use anyhow::Result;
use lowcast::internal::labels::{Direction, glucose_later};
use lowcast::internal::scoring::{
    CurveCase, CurveSums, CurveTotals, Drawn, ErrorGrid, TimeLag, Zone,
};

use super::columns::Point;
use super::measure::{Figure, count};
use super::moments::has_history;
use super::person::{Judged, Scorer};
use super::row::{Side, Situation};
use super::shelf::Shelved;
use super::slice::Slice;

pub const BASELINE_NAME: &str = "for the curve, that glucose stays as it is";

/// One person's errors at one point of the curve.
pub struct PointSums {
    /// For each group, situation and side.
    sums: Vec<[[CurveSums; 2]; Situation::COUNT]>,
    /// For each group and side, if the scorer is thorough.
    lags: Vec<[TimeLag; 2]>,
    /// The glucose that came and its median, if the scorer keeps them.
    dots: Shelved,
}

/// Where a median is missing, the baseline's stands in for it.
pub fn sums(scorer: &Scorer, record: &Judged) -> Result<Vec<PointSums>> {
    let (points, forecasts, groups) = (&scorer.columns.points, record.forecasts, &record.groups);
    let Some(furthest) = points.iter().map(|point| point.minutes).max() else { return Ok(vec![]) };
    let lagged = if scorer.is_thorough { groups.count() } else { 0 };
    let mut found = Vec::from_iter(points.iter().map(|point| {
        let lags = vec![Side::BOTH.map(|_| TimeLag::new(point.minutes)); lagged];
        (vec![[[CurveSums::default(); 2]; Situation::COUNT]; groups.count()], lags, Vec::new())
    }));
    for (row, &index) in forecasts.indices.iter().enumerate() {
        let reading = record.readings[index];
        let is_free = forecasts.is_asked_where_it_answers;
        if !is_free && !has_history(record.labeler(Direction::Low), reading) {
            continue;
        }
        let (group, situation) = (groups.at(reading.time.elapsed_s()), Situation::of(reading));
        let path = scorer.is_thorough.then(|| TimeLag::path(record.readings, index, furthest));
        for (point, (sums, lags, dots)) in points.iter().zip(&mut found) {
            let Some(actual) = glucose_later(record.readings, index, point.minutes) else {
                continue;
            };
            let [low, high] = point.edges.unwrap_or([point.median; 2]);
            let value = |column: usize| forecasts.columns[column][row];
            let band = [value(low), value(point.median), value(high)];
            let is_answered = !(band[0] + band[1] + band[2]).is_nan();
            if is_free && !is_answered {
                continue;
            }
            let unchanged = CurveCase { band: [reading.mg_dl.into(); 3], actual, is_answered };
            let own = if is_answered { CurveCase { band, ..unchanged } } else { unchanged };
            for (side, case) in [(0, own), (1, unchanged)] {
                let sums = &mut sums[group][situation.place()][side];
                sums.add(case);
                if let Some(path) = &path {
                    sums.add_zones(case);
                    lags[group][side].add(path, case.band[1]);
                }
            }
            if scorer.keeps_dots {
                dots.extend_from_slice([actual, own.band[1]].map(f32::to_le_bytes).as_flattened());
            }
        }
    }
    let kept = |(sums, lags, dots): (_, _, Vec<u8>)| {
        Ok(PointSums { sums, lags, dots: scorer.shelf.put(&dots)? })
    };
    found.into_iter().map(kept).collect()
}

impl PointSums {
    /// The model's, at every moment.
    pub fn whole(&self) -> CurveSums {
        let mut whole = CurveSums::default();
        self.sums.iter().flatten().for_each(|sides| whole += &sides[0]);
        whole
    }

    fn of_groups(&self, slice: &Slice, side: Side) -> Vec<CurveSums> {
        let of_group = |situations: &[[CurveSums; 2]; Situation::COUNT]| {
            let mut sums = CurveSums::default();
            for situation in Situation::all().filter(|&own| slice.has(own)) {
                sums += &situations[situation.place()][side as usize];
            }
            sums
        };
        self.sums.iter().map(of_group).collect()
    }
}

/// One point of the curve in one slice, summed up.
pub struct Horizon<'a> {
    slice: &'a Slice<'a>,
    pub point: Point,
    place: usize,
    totals: [CurveTotals; 2],
    /// The model's sums of each person.
    people: Vec<CurveSums>,
}

type Metric = fn(&CurveTotals) -> Option<Drawn>;

/// Two forecasters skip different moments, so a figure of the answered ones alone is never compared.
fn unpaired(figure: Drawn) -> Drawn {
    Drawn::unpaired(figure.estimate)
}

impl<'a> Horizon<'a> {
    /// `place` is the point's among the columns' points.
    pub fn new(slice: &'a Slice<'a>, point: Point, place: usize) -> Self {
        let each =
            |side| slice.people.iter().map(move |own| own.points[place].of_groups(slice, side));
        let totals = Side::BOTH
            .map(|side| CurveTotals::new(&Vec::from_iter(each(side).flatten()), &slice.resampler));
        let people = each(Side::Model).map(|groups| {
            let mut whole = CurveSums::default();
            groups.iter().for_each(|own| whole += own);
            whole
        });
        Self { slice, point, place, totals, people: people.collect() }
    }

    fn of_both(&self, name: &str, metric: impl Fn(&CurveTotals) -> Option<Drawn>) -> Figure {
        (name.to_owned(), metric(&self.totals[0]), metric(&self.totals[1]))
    }

    pub fn main_figure(&self) -> Figure {
        self.of_both("rmse", CurveTotals::rmse)
    }

    pub fn figures(&self) -> Vec<Figure> {
        let mut figures = vec![self.main_figure(), self.of_both("mae", CurveTotals::mae)];
        let of_band: [(&str, Metric); 3] = [
            ("in_band", CurveTotals::in_band),
            ("under_band_near_lows", CurveTotals::under_band_near_lows),
            ("band_width", CurveTotals::band_width),
        ];
        let of_band = of_band.into_iter().filter(|_| self.point.edges.is_some());
        figures.extend(of_band.map(|(name, metric)| {
            let is_of_answered = name != "in_band" && self.skips();
            let figure = metric(&self.totals[0]);
            (name.into(), if is_of_answered { figure.map(unpaired) } else { figure }, None)
        }));
        figures.extend([
            self.of_both("rmse_under_70", CurveTotals::rmse_under_70),
            self.of_both("mae_under_70", CurveTotals::mae_under_70),
            self.of_both("bias_under_70", CurveTotals::bias_under_70),
        ]);
        figures
    }

    /// What the figures rest on.
    pub fn counts(&self) -> Vec<Figure> {
        let mut figures = vec![
            count("people", self.people.iter().filter(|own| own.cases() > 0).count()),
            count("n", self.moments()),
            ("answered".into(), self.totals[0].answered(), None),
        ];
        if self.skips() {
            let (name, model, baseline) = self.of_both("rmse_answered", CurveTotals::rmse_answered);
            figures.push((name, model.map(unpaired), baseline));
        }
        figures
    }

    fn skips(&self) -> bool {
        self.people.iter().any(|own| own.answered() < own.cases())
    }

    pub fn moments(&self) -> usize {
        self.people.iter().map(CurveSums::cases).sum()
    }

    /// The median's time lag, and its shares in the zones of each error grid. They need a thorough
    /// scorer.
    pub fn clinical_figures(&self) -> Vec<Figure> {
        let groups = self.slice.people.iter().flat_map(|own| &own.points[self.place].lags);
        if groups.clone().count() < self.slice.groups() {
            return Vec::new();
        }
        let [model, baseline] = [0, 1].map(|side| {
            let lags = Vec::from_iter(groups.clone().map(|own| &own[side]));
            TimeLag::minutes(&lags, &self.slice.resampler)
        });
        let mut figures = vec![("time_lag_minutes".into(), model, baseline)];
        for grid in ErrorGrid::ALL {
            figures.extend(Zone::ALL.map(|zone| {
                let name = format!("{grid:?}_{zone:?}").to_lowercase();
                self.of_both(&name, |totals| totals.zone_share(grid, zone))
            }));
        }
        figures
    }

    pub fn zone_share(&self, grid: ErrorGrid, zone: Zone) -> f64 {
        self.totals[0].zone_share(grid, zone).map_or(0.0, |share| share.estimate.value)
    }

    /// At most so many pairs of the glucose that came and its median, evenly spaced.
    pub fn dots(&self, most: usize) -> Result<Vec<(f64, f64)>> {
        let (step, mut seen, mut dots) =
            (self.moments().div_ceil(most).max(1), 0_usize, Vec::new());
        for person in &self.slice.people {
            let bytes = person.points[self.place].dots.bytes()?;
            let pairs = bytes.as_chunks::<4>().0.as_chunks::<2>().0;
            let drawn = pairs.iter().skip(seen.next_multiple_of(step) - seen).step_by(step);
            dots.extend(drawn.map(|pair| pair.map(f32::from_le_bytes).map(f64::from)));
            seen += pairs.len();
        }
        Ok(dots.into_iter().map(Into::into).collect())
    }
}
