//! What drove a forecast: how its chance differs on records that were flat, or the person's usual.

use super::what_if::{TREND_S, WEEK_DAYS, WhatIf};
use crate::forecast::facts::chance::{AgainstUsual, Driver, DriverFact, Usual};
use crate::forecast::past::usual::{self, DAYS_BACK, Past};
use crate::forecast::question::schedule::last_bedtime;
use crate::forecast::question::task::Task;
use crate::labels::{Direction, NIGHT_LENGTH_S, NIGHT_START_S, Outcome};
use crate::moment::{DAY, MINUTE};
use crate::scoring::logit;
use crate::span::Span;

/// A smaller change in the log odds, about a tenth in the odds, is not worth a sentence.
const LEAST_EFFECT: f32 = 0.1;
/// Nor is a smaller change in the chance, unless it is a tenth of the usual rate.
const LEAST_CHANGE: f32 = 0.005;
const MOST_DRIVERS: usize = 3;
/// A day that stayed this far from the threshold is no reason to fear it.
const CLEAR_MG_DL: i32 = 20;

/// One task's chance on the real record, and on each of [`WhatIf`]'s.
pub(crate) struct Chances {
    pub real: f32,
    pub flat: Option<f32>,
    pub usual_day: Option<f32>,
    pub usual_week: Option<f32>,
    pub usual_level: Option<f32>,
}

/// A fact, and whether it can explain a chance that is raised, and one that is lowered.
struct Explanation {
    fact: DriverFact,
    raises: bool,
    lowers: bool,
}

type Explain<'a> = &'a dyn Fn() -> Option<Explanation>;

/// The strongest first. An effect is named only if its fact points the same way: "lowered by lows on
/// 5 of 7 nights" would name a cause that is not one.
pub(crate) fn drivers(
    task: &Task,
    chances: &Chances,
    usual: Option<Usual>,
    what_if: &WhatIf,
    past: &Past,
) -> Vec<Driver> {
    let rate = usual.map(|usual| usual::centre(usual.events, usual.of));
    // Days are called usual by their lows, which says nothing of highs.
    let of_lows = |chance: Option<f32>| chance.filter(|_| task.direction == Direction::Low);
    // The next hours' usual rate is a mean over all levels, far above the chance at the median one.
    // So what is left of the difference from that rate is the level's doing.
    let usual_levels = rate.filter(|_| task.outcome.is_short());
    let steps: [(Option<f32>, Explain); 4] = [
        (chances.flat, &|| trend(past)),
        (of_lows(chances.usual_day), &|| last_day(task, what_if, past)),
        (of_lows(chances.usual_week), &|| last_week(task, past)),
        (usual_levels.or(chances.usual_level), &|| level(what_if, past, usual_levels.is_some())),
    ];
    let least_change = rate.map_or(LEAST_CHANGE, |rate| LEAST_CHANGE.min(rate / 10.0));
    let (mut drivers, mut with) = (Vec::new(), chances.real);
    for (without, explanation) in steps {
        let Some(without) = without else { continue };
        let effect = logit(with) - logit(without);
        if effect.abs() >= LEAST_EFFECT && (with - without).abs() >= least_change {
            let fitting = explanation().filter(|e| if effect > 0.0 { e.raises } else { e.lowers });
            drivers.extend(fitting.map(|Explanation { fact, .. }| Driver { fact, effect }));
        }
        with = without;
    }
    drivers.sort_by(|first, second| second.effect.abs().total_cmp(&first.effect.abs()));
    drivers.truncate(MOST_DRIVERS);
    drivers
}

/// Where the headline and its first reason disagree, the reassuring one of them is dropped.
pub(crate) fn settle(comparison: &mut Option<AgainstUsual>, drivers: &mut Vec<Driver>) {
    let lowering = drivers.iter().take_while(|driver| driver.effect < 0.0).count();
    match comparison {
        Some(AgainstUsual::Lower) if lowering == 0 && !drivers.is_empty() => *comparison = None,
        Some(AgainstUsual::Higher) => drop(drivers.drain(..lowering)),
        _ => {}
    }
}

fn trend(past: &Past) -> Option<Explanation> {
    let (present, earlier) = past.readings.split_last()?;
    let ages_s = earlier.iter().rev().map(|r| (past.now.elapsed_s() - r.time.elapsed_s(), r.mg_dl));
    let (age_s, before) = (ages_s.take_while(|&(age_s, _)| age_s <= 2 * TREND_S))
        .min_by_key(|&(age_s, _)| (age_s - TREND_S).abs())?;
    let change_mg_dl = i32::from(present.mg_dl) - i32::from(before);
    let fact = DriverFact::Trend { change_mg_dl, minutes: ((age_s + MINUTE / 2) / MINUTE) as u32 };
    let away = change_mg_dl * past.direction.level(1);
    Some(Explanation { fact, raises: away < 0, lowers: away > 0 })
}

fn level(what_if: &WhatIf, past: &Past, is_against_all_levels: bool) -> Option<Explanation> {
    let mg_dl = past.readings.last()?.mg_dl;
    let away = past.direction.level(mg_dl) - past.direction.level(what_if.median_mg_dl);
    let lowers = away > 0 || is_against_all_levels;
    Some(Explanation { fact: DriverFact::Level { mg_dl }, raises: away < 0, lowers })
}

fn last_day(task: &Task, what_if: &WhatIf, past: &Past) -> Option<Explanation> {
    let now_s = past.now.elapsed_s();
    let furthest_mg_dl = past.labeler.furthest_mg_dl(now_s - DAY, now_s)?;
    let margin = i32::from(furthest_mg_dl) - i32::from(task.threshold);
    Some(Explanation {
        fact: DriverFact::LastDay { furthest_mg_dl },
        raises: what_if.is_last_day_lower && margin <= CLEAR_MG_DL,
        lowers: !what_if.is_last_day_lower && margin >= 0,
    })
}

fn last_week(task: &Task, past: &Past) -> Option<Explanation> {
    let (outcome, latest) = if task.outcome.is_night() {
        let minute = (NIGHT_START_S / MINUTE) as u16;
        (Outcome::Night, last_bedtime(past.now.plus(-NIGHT_LENGTH_S), minute))
    } else {
        (Outcome::Within(Span::days(1)), past.now.plus(-DAY))
    };
    let [(events, of), (all_events, all)] =
        [WEEK_DAYS as i64, DAYS_BACK].map(|days| past.count(outcome, task.threshold, latest, days));
    let fact = match outcome {
        Outcome::Night => DriverFact::RecentNights { events, of },
        _ => DriverFact::RecentDays { events, of },
    };
    let (week, usual) = (events * all, all_events * of);
    Some(Explanation { fact, raises: week > usual, lowers: week < usual })
}
