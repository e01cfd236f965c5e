//! The record that a feed's rows make, and what the models say at its end.

use super::settings::FollowSettings;
use crate::alerts::WARNING_TASK;
use crate::alerts::signs::{Signs, within};
use crate::forecast::{Forecaster, Outlook};
use crate::glucose::Unit;
use crate::import::ImportOptions;
use crate::live::Feed;
use crate::moment::{HOUR, MINUTE};
use crate::{Engine, Moment, Reading, Record};

/// A new row can change how import reads those just before it.
const REREAD_S: i64 = HOUR;
/// Import judges a row by its neighbours.
const CONTEXT_S: i64 = 3 * HOUR;

/// What holds until the readings or the settings change.
pub(super) struct Assessment {
    pub outlook: Option<Outlook>,
    pub signs: Signs,
}

pub(super) struct Held {
    pub engine: Engine,
    pub unit: Option<Unit>,
    pub lacks_treatments: bool,
    /// From when the record is behind the rows. It stays set after a failure, for another try.
    behind_s: Option<i64>,
    /// The low readings that are new, of which some may have come too late to be judged.
    lows_added: Vec<Reading>,
    assessment: Option<Assessment>,
}

impl Held {
    pub fn new(forecaster: Forecaster) -> Self {
        Self {
            engine: Engine::new(Record::default(), forecaster),
            unit: None,
            lacks_treatments: false,
            behind_s: None,
            lows_added: Vec::new(),
            assessment: None,
        }
    }

    pub fn readings(&self) -> &[Reading] {
        self.engine.record().readings()
    }

    /// Whether the rows could not be taken in.
    pub fn has_failed(&self) -> bool {
        self.behind_s.is_some()
    }

    pub fn forget_assessment(&mut self) {
        self.assessment = None;
    }

    /// Takes in the rows that have changed, or else all of them.
    pub fn catch_up(&mut self, feed: &mut Feed, settings: &FollowSettings, is_whole: bool) {
        let Some(changed_s) = feed.take_change().into_iter().chain(is_whole.then_some(0)).min()
        else {
            return;
        };
        let since_s = self.behind_s.unwrap_or(i64::MAX).min(changed_s - REREAD_S);
        let Ok(derived) = feed.derive(self.context_s(since_s), &with_a_zone(&settings.import))
        else {
            return self.behind_s = Some(since_s);
        };
        let is_new = |reading: &&Reading| {
            let second = reading.time.elapsed_s();
            let known = self.readings().binary_search_by_key(&second, |it| it.time.elapsed_s());
            second >= since_s && known.is_err() && reading.mg_dl < settings.threshold()
        };
        let lows = Vec::from_iter(derived.record.readings().iter().filter(is_new));
        self.lows_added.extend(lows);
        self.engine.replace_from(Moment::new(since_s, 0), &derived.record);
        (self.unit, self.lacks_treatments) = (derived.unit.or(self.unit), derived.lacks_treatments);
        (self.behind_s, self.assessment) = (None, None);
    }

    /// The rows are read from a reading already taken, so that of two uploaders the same one is followed.
    fn context_s(&self, since_s: i64) -> i64 {
        let readings = self.readings();
        let kept = &readings[..readings.partition_point(|it| it.time.elapsed_s() < since_s)];
        within(kept, CONTEXT_S).first().map_or(since_s - CONTEXT_S, |it| it.time.elapsed_s())
    }

    /// The low readings that have been taken in since this was last asked.
    pub fn take_lows(&mut self) -> Vec<Reading> {
        std::mem::take(&mut self.lows_added)
    }

    /// There must be a reading. A model that fails leaves the trend line to warn, with a remark that
    /// says so.
    pub fn assess(&mut self, settings: &FollowSettings) -> &Assessment {
        let (engine, past) = (&self.engine, self.engine.record().readings());
        self.assessment.get_or_insert_with(|| {
            let (options, since) =
                (settings.for_models(), past[past.len() - 1].time.plus(-30 * MINUTE));
            let replay = engine.replay_since(since, &[WARNING_TASK], &options).ok();
            let chance_at = |index: usize| {
                let replay = replay.as_ref()?;
                *replay
                    .tasks
                    .first()?
                    .probabilities
                    .get(index.checked_sub(replay.first_reading)?)?
            };
            let signs = Signs::new(past, settings.threshold(), &chance_at);
            Assessment {
                outlook: engine.outlook(&options).ok(),
                signs: signs.with_high(past, settings.high),
            }
        })
    }
}

fn with_a_zone(options: &ImportOptions) -> ImportOptions {
    let mut options = options.clone();
    options.fallback_time_zone.get_or_insert_with(|| "UTC".to_owned());
    options
}
