//! The chances as a yes or a no: at the cut that was fixed beforehand, and at matched costs.

use anyhow::Result;
use lowcast::alerts::Sensitivity;
use lowcast::internal::scoring::{Drawn, Ranking};
use maud::html;

use super::document::Document;
use super::evidence::{Evidence, Forecaster};
use super::metrics::{Tally, Tradeoff, cuts_at_shares};
use super::series::{Lines, unit};
use super::sheet::{Cell, Sheet};
use crate::evaluation::Task;
use crate::plot::{Axis, Ink};

pub const HEADING: &str = "Operating points";
const FALSE_POSITIVE_RATES: [f64; 3] = [0.1, 0.05, 0.01];
const FALSE_ALARMS_A_DAY: [f64; 3] = [0.5, 1.0, 2.0];
const MOST_DRAWN_A_DAY: f64 = 4.0;
const CUTS_OF_MOMENTS: usize = 96;
/// Fewer, because each takes a pass over everyone's rows.
const CUTS_OF_EPISODES: usize = 32;

pub fn add(document: &mut Document, evidence: &Evidence) -> Result<()> {
    let tasks = evidence.ranked_tasks();
    if tasks.is_empty() {
        return Ok(());
    }
    document.heading(HEADING);
    at_fixed_cuts(document, evidence)?;
    let mut by_moment = evidence.side_by_side(&["Task", "Specificity"]);
    let mut by_episode = evidence.side_by_side(&["Task", "False alarms a day"]);
    let mut panels = Vec::new();
    for task in tasks {
        let none = || Vec::from_iter(evidence.forecasters.iter().map(|_| None));
        let (mut of_moments, mut of_episodes) = (none(), none());
        for (place, own) in evidence.answering(task) {
            let ranking = Ranking::new(own.cases(task)?);
            let cuts = cuts_at_shares(&ranking, CUTS_OF_MOMENTS, &FALSE_POSITIVE_RATES);
            of_moments[place] = Some(Tradeoff::of_moments(&ranking, &cuts, &evidence.resampler));
            if task.is_alarm() {
                of_episodes[place] = Some(episodes(own, task, &ranking, evidence)?);
            }
        }
        for rate in FALSE_POSITIVE_RATES {
            add_match(&mut by_moment, (task, Cell::Number(1.0 - rate, 2)), &of_moments, rate);
        }
        let rows = by_episode.rows.len();
        for rate in FALSE_ALARMS_A_DAY {
            add_match(&mut by_episode, (task, Cell::Number(rate, 1)), &of_episodes, rate);
        }
        if by_episode.rows.len() > rows {
            let x = Axis::new("False alarms a day", 0.0..=MOST_DRAWN_A_DAY);
            let mut lines =
                Lines::new(&format!("{}: episodes", task.name), x, unit("Share warned of"));
            for (place, (own, tradeoff)) in
                evidence.forecasters.iter().zip(&of_episodes).enumerate()
            {
                if let Some(tradeoff) = tradeoff {
                    lines.line(Ink(place), &own.name, tradeoff.curve(MOST_DRAWN_A_DAY));
                }
            }
            panels.push(lines.panel(format!("{}-episodes", task.name)));
        }
    }
    let method = format!(
        "The match is made on the scored people, between neighbouring cuts and again in every draw, so it \
         compares forecasts and is not what a cut fixed beforehand would give. {}",
        evidence.difference()
    );
    let caption = format!("Sensitivity at matched specificity. {method}");
    document.table("matched-specificity", &caption, by_moment)?;
    let caption = format!("The share of episodes warned of, at matched false alarms. {method}");
    document.table("matched-false-alarms", &caption, by_episode)?;
    document.figure("Episodes warned of against false alarms, as the cut is lowered.", panels)
}

fn at_fixed_cuts(document: &mut Document, evidence: &Evidence) -> Result<()> {
    let alarms =
        Vec::from_iter(evidence.tasks().filter(|task| task.is_alarm()).map(|own| &own.name));
    let metrics = ["alarm_cut", "episodes_warned", "mean_lead_minutes", "false_alarms_a_day"];
    let sheet = evidence.figures(&alarms, &metrics);
    if !alarms.is_empty() {
        document.add(html! {
            p {
                "An episode is warned of if the first warning in the hour before it comes 15 minutes or \
                 more ahead. A false alarm is a warning with no reading beyond the threshold in the next \
                 hour, and silences the alarm for 30 minutes."
                @if sheet.rows.is_empty() {
                    " " strong { "No cut was fixed before the test, so there are no figures at one." }
                    " Choose it on the validation people, and give it with --cut."
                }
            }
        });
    }
    let caption = "Alarms at cuts that were fixed before this scoring. A cut is shown where everyone has \
                   the same; the baseline's is in mg/dL.";
    document.table("fixed-cut", &format!("{caption} {}", evidence.difference()), sheet)?;

    let level = Sensitivity::default().level();
    let name = format!("alarm_level_{level}");
    let is_meant =
        |task: &&&str| task.strip_prefix(&name).is_some_and(|rest| !rest.starts_with('_'));
    let metrics = ["sounds_a_day", "calm_nights_woken", "warned_10min_ahead", "told_at_54"];
    let tasks = Vec::from_iter(evidence.task_names.iter().filter(is_meant));
    let lows = |task: &&&str| evidence.model().figure(task, "serious_lows").map(|own| own.value);
    let lows: f64 = tasks.iter().filter_map(lows).sum();
    let caption = format!(
        "The chances run through Lowcast's alert policy at its usual sensitivity, {level}: its sounds, and \
         the shares of calm nights woken, of serious lows warned of, and of falls under 54 mg/dL told. \
         The baseline is the same policy with no forecast. Serious lows in all: {lows}. {}",
        evidence.difference()
    );
    document.table("alarm-cost", &caption, evidence.figures(&tasks, &metrics))
}

fn episodes(
    own: &Forecaster,
    task: &Task,
    ranking: &Ranking,
    evidence: &Evidence,
) -> Result<Tradeoff> {
    let mut cuts = cuts_at_shares(ranking, CUTS_OF_EPISODES, &[]);
    for rate in FALSE_ALARMS_A_DAY {
        let cut = own.scores.cut_for(&task.name, own.side, rate)?;
        let next = ranking.cases().iter().map(|case| case.score).find(|&score| Some(score) < cut);
        cuts.extend(cut.into_iter().chain(next));
    }
    cuts.sort_by(|first, second| second.total_cmp(first));
    cuts.dedup();
    let mut tallies = Vec::new();
    for cut in cuts {
        let counts = own.scores.episodes_at(&task.name, own.side, cut)?.into_iter();
        tallies.push(Vec::from_iter(counts.map(|own| Tally {
            found: own.warned,
            events: own.episodes,
            false_alarms: own.false_alarms,
            exposure: own.days,
        })));
    }
    Ok(Tradeoff::new(&tallies, &evidence.resampler))
}

/// `tradeoffs` has a place for each forecaster. There is no row where the model has no figure.
fn add_match(
    sheet: &mut Sheet,
    (task, point): (&Task, Cell),
    tradeoffs: &[Option<Tradeoff>],
    rate: f64,
) {
    let found = Vec::from_iter(tradeoffs.iter().map(|own| own.as_ref()?.found_at(rate)));
    let Some(model) = &found[0] else { return };
    let difference = found[1].as_ref().and_then(|other| model.less(other));
    let each = found.iter().map(|own| own.as_ref().map(|own: &Drawn| own.estimate));
    let cells = each.chain([difference]).map(Cell::from);
    sheet.push([task.name.as_str().into(), point].into_iter().chain(cells));
}
