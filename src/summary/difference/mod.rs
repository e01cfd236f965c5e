//! Whether two sets of days differ by more than chance.

mod daily;
mod rule;
mod student;
mod text;

pub(crate) use daily::{ALL_DAY, DAYTIME, Daily, Measure, NIGHT, Quarters};
pub use rule::{Difference, DifferenceVerdict};
pub(crate) use rule::{FEWEST_DAYS, Sample, Swing};
pub use text::{DifferenceTable, DifferenceText};

/// A person's swing is taken from this many days either way, so that it follows them over the years.
const NEARBY_DAYS: i64 = 180;

impl Daily {
    /// The `days` dates from `at` on, against as many before. The usual swing comes from pairs of
    /// periods that `at` does not fall within, so a real change does not hide itself.
    pub(crate) fn across(
        &self,
        at: i64,
        days: u32,
        measure: Measure,
        quarters: &Quarters,
    ) -> Difference {
        let length = i64::from(days);
        let sides = |divide: i64| {
            [divide - length, divide]
                .map(|first| self.sample(measure, quarters, &mut (first..first + length)))
        };
        let (extent, mut swing) = (self.extent(), Swing::default());
        let divides = (extent.start + length).max(at - NEARBY_DAYS)
            ..=(extent.end - length).min(at + NEARBY_DAYS);
        for divide in divides.filter(|divide| (divide - at).abs() >= length) {
            let [before, after] = sides(divide);
            swing.add(&before, &after, days);
        }
        let [before, after] = sides(at);
        Difference::of(&before, &after, &swing, 1)
    }
}
