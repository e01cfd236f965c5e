//! What a model's card says of one part.

use anyhow::Result;
use lowcast::forecast::{Card, CardFigure, Estimate};

use super::chances::{Chances, Detail};
use super::curve::{self, Horizon};
use super::cuts::Cuts;
use super::episodes::{CUT_METRIC, HINDSIGHT};
use super::measure::{Measure, named};
use super::scores::Scores;
use super::subgroups::{self, BUILT_IN};
use crate::cohort::Part;

/// The point of the curve that stands for all, where there is room for only one.
const MAIN_MINUTES: u16 = 30;
/// Drawing fewer than this again gives intervals that are too narrow.
pub const FEW_PEOPLE: usize = 10;
const CUT_FINDING: &str = "Each alarm cut is the lowest that gave the validation part at most one \
    false alarm a day. It was fixed before any other part was scored.";

impl Scores {
    /// Adds a part's figures. The validation part chooses the cuts for any that is written after it.
    /// `rounds` drops the digits that say nothing, and would be much of a small model's file.
    pub fn write_card(
        &mut self,
        card: &mut Card,
        part: Part,
        detail: Detail,
        rounds: bool,
    ) -> Result<()> {
        let chooses = part == Part::Validation && detail.episodes;
        self.fix_cuts(&if chooses { self.choose_cuts()? } else { Cuts::of_card(card) });
        let mut measures = self.main_measures(detail, false)?;
        // On validation, hindsight gives the very figures of the fixed cut.
        measures.retain(|own| !(chooses && own.metric.ends_with(HINDSIGHT)));
        if chooses && measures.iter().any(|own| own.metric == CUT_METRIC) {
            card.findings.push(CUT_FINDING.into());
        }
        if let people @ 2..FEW_PEOPLE = self.people().len() {
            card.limits.push(format!(
                "The {part} figures are of only {people} people, so their intervals are too narrow."
            ));
        }
        card.limits.extend(weakness_at_lows(&measures, part));
        measures.extend(self.measures_at_other_settings()?);
        measures.extend(self.main_measures_of_subgroups()?);
        let figures = measures.iter().map(|own| own.figure(&part.to_string()));
        let stored =
            |own: CardFigure| if rounds && own.metric != CUT_METRIC { rounded(own) } else { own };
        card.figures.extend(figures.map(stored));
        Ok(())
    }

    /// One figure of the first task and one of the curve, in each subgroup that is not everything.
    fn main_measures_of_subgroups(&self) -> Result<Vec<Measure>> {
        let Some(whole) = &self.whole() else { return Ok(Vec::new()) };
        let columns = self.columns();
        let point = columns.points.iter().position(|own| own.minutes == MAIN_MINUTES);
        let asked: usize =
            whole.people.iter().filter_map(|own| Some(own.tasks.first()?.asked)).sum();
        let (mut of_task, mut of_curve) = (Vec::new(), Vec::new());
        for subgroup in BUILT_IN.into_iter().flat_map(|by| subgroups::divide(whole, by)) {
            let (slice, suffix) = (&subgroup.slice, &subgroup.suffix);
            let is_all = slice.has_every_moment() && slice.people.len() == whole.people.len();
            if is_all || slice.groups() == 1 {
                continue;
            }
            of_task.extend(self.of_tasks(suffix, &|place, _| place == 0, &|place, task| {
                let chances = Chances::new(slice, task, place)?;
                Ok(Vec::from_iter((chances.moments() < asked).then(|| chances.main_figure())))
            })?);
            if let Some(place) = point {
                let horizon = Horizon::new(slice, columns.points[place], place);
                let name = format!("{}{suffix}", horizon.point.name());
                of_curve.extend(named(&name, curve::BASELINE_NAME, vec![horizon.main_figure()]));
            }
        }
        of_task.append(&mut of_curve);
        Ok(of_task)
    }
}

/// Says where the median is not shown to beat the baseline before a low, in paired draws.
fn weakness_at_lows(measures: &[Measure], part: Part) -> Option<String> {
    let weak = Vec::from_iter(measures.iter().filter_map(|own| {
        let baseline = own.baseline.as_ref().filter(|_| own.metric == "rmse_under_70")?;
        let minutes = own.task.rsplit('_').next()?.strip_suffix("min")?;
        let errors = (own.model.estimate.value, baseline.estimate.value);
        (own.model.less(baseline)?.high >= 0.0).then_some((minutes, errors))
    }));
    let main = weak.iter().find(|own| own.0.parse() == Ok(MAIN_MINUTES));
    let &(shown, (own, unchanged)) = main.or(weak.first())?;
    let minutes = Vec::from_iter(weak.iter().map(|own| own.0)).join(", ");
    Some(format!(
        "Where glucose turned out under 70 mg/dL in the {part} part, the curve's median was not \
         shown to be better than \"stays as it is\" at {minutes} minutes (RMSE at {shown} minutes: {own:.1} \
         against {unchanged:.1} mg/dL)."
    ))
}

fn rounded(figure: CardFigure) -> CardFigure {
    let round = |Estimate { value, low, high }| {
        let [value, low, high] = [value, low, high].map(|own| (own * 1e5).round() / 1e5);
        Estimate { value, low, high }
    };
    CardFigure { model: round(figure.model), baseline: figure.baseline.map(round), ..figure }
}
