//! The forecasts that a record ends with.

use super::run::Run;
use super::usual::Past;
use super::{
    Forecast, ForecastOptions, Forecaster, NightHalves, Withheld, drivers, nights, readings_of,
    schedule,
};
use crate::labels::{Labeler, Outcome};
use crate::moment::DAY;
use crate::scoring::sigmoid;
use crate::{Moment, Record, Result};

/// When a forecast is made: at a reading, or at a bedtime that had none.
#[derive(Clone, Copy, PartialEq)]
struct Occasion {
    moment: Moment,
    index: Option<usize>,
}

/// Logits of every outcome: a row as things are, then a row for each group of inputs hidden.
type Answer = std::result::Result<Vec<f32>, Withheld>;

impl Forecaster {
    pub(crate) async fn latest_async(
        &self,
        record: &Record,
        options: &ForecastOptions,
    ) -> Result<Vec<Forecast>> {
        options.validate()?;
        let readings = readings_of(record)?;
        let mut forecasts = Vec::new();
        for slot in &self.slots {
            let run = Run::new(&slot.ensemble, readings, options);
            let mut last: Option<(Occasion, Answer)> = None;
            for &place in &slot.served {
                let occasion = occasion(&run, run.target().outcomes[place], options);
                // A model's tasks mostly share their occasion, and then one run serves them all.
                let answer = match last {
                    Some((known, answer)) if known == occasion => answer,
                    _ => answer(&run, occasion).await?,
                };
                forecasts.push(describe(&run, place, occasion, &answer));
                last = Some((occasion, answer));
            }
        }
        Ok(forecasts)
    }
}

fn occasion(run: &Run, outcome: Outcome, options: &ForecastOptions) -> Occasion {
    let last = run.readings.len() - 1;
    if outcome.period(run.readings[last].time).is_some() {
        return Occasion { moment: run.readings[last].time, index: Some(last) };
    }
    let bedtime = schedule::last_bedtime(run.readings[last].time, options.bedtime_minute);
    let index = schedule::bedtime_reading(run.readings, bedtime);
    Occasion { moment: index.map_or(bedtime, |index| run.readings[index].time), index }
}

async fn answer(run: &Run<'_>, occasion: Occasion) -> Result<Answer> {
    let sample =
        occasion.index.ok_or(Withheld::NoBedtimeReading).and_then(|index| run.batch_at(index));
    Ok(match sample {
        Ok(sample) => {
            let batch = drivers::with_groups_hidden(&sample, &run.ensemble.header.spec);
            Ok(run.logits(&batch, &vec![occasion.moment; batch.rows]).await?)
        }
        Err(reason) => Err(reason),
    })
}

fn describe(run: &Run, place: usize, occasion: Occasion, answer: &Answer) -> Forecast {
    let (target, now) = (run.target(), occasion.moment);
    let outcomes = target.all_outcomes();
    let outcome = outcomes[place];
    let (from, until) = outcome.period(now).unwrap_or((now, now));
    let logits = answer.as_ref().ok();
    let chance_of =
        |wanted| Some(sigmoid(logits?[outcomes.iter().position(|&known| known == wanted)?]));
    let halves = || {
        let half = |outcome| Some(chance_of(outcome)?.min(chance_of(Outcome::Night)?));
        let (first, second) = (half(Outcome::EarlyNight)?, half(Outcome::LateNight)?);
        Some(NightHalves { middle: Outcome::LateNight.period(now)?.0, first, second })
    };
    let past = Past::new(run.readings, now, target.direction, run.threshold);
    let at_last_reading = occasion.index == Some(run.readings.len() - 1);
    let happened = || {
        let since = run
            .readings
            .partition_point(|reading| reading.time.elapsed_s() < now.elapsed_s() - DAY);
        nights::happened(
            &Labeler::new(&run.readings[since..], target.direction),
            outcome,
            now,
            run.threshold,
        )
    };
    Forecast {
        task: target.task(outcome),
        direction: target.direction,
        threshold_mg_dl: run.threshold,
        made_at: now,
        at_last_reading,
        from,
        until,
        probability: chance_of(outcome),
        withheld: answer.as_ref().err().copied(),
        usual: past.usual(outcome, chance_of(outcome)),
        drivers: logits.map_or_else(Vec::new, |logits| {
            drivers::drivers(
                &logits.iter().copied().skip(place).step_by(outcomes.len()).collect::<Vec<_>>(),
                &past,
            )
        }),
        halves: if outcome == Outcome::Night { halves() } else { None },
        happened: if at_last_reading { None } else { happened() },
        fitted: run
            .ensemble
            .header
            .personal
            .iter()
            .any(|fit| fit.outcome == place && fit.applies_at(now)),
    }
}
