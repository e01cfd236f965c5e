//! Answers about the past, which each new reading would otherwise work out again.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::panel::Panel;
use crate::forecast::question::options::ForecastOptions;
use crate::windows::Logs;
use crate::{Dose, Meal, Reading};

/// The last answer for each task, with all that it came from, so that it can never be out of date.
pub(crate) struct Memo<T>(Mutex<Vec<Entry<T>>>);

struct Entry<T> {
    task: String,
    options: ForecastOptions,
    readings: Vec<Reading>,
    meals: Vec<Meal>,
    doses: Vec<Dose>,
    answer: T,
}

impl<T: Clone> Memo<T> {
    pub fn new() -> Self {
        Self(Mutex::new(Vec::new()))
    }

    pub fn get(&self, task: &str, panel: &Panel, readings: &[Reading]) -> Option<T> {
        let entries = self.entries();
        let entry = entries.iter().find(|entry| entry.task == task)?;
        let logs = Logs { meals: &entry.meals, doses: &entry.doses };
        let is_same = entry.options == *panel.options
            && entry.readings == readings
            && logs == logs_seen(panel, readings);
        is_same.then(|| entry.answer.clone())
    }

    pub fn keep(&self, task: &str, panel: &Panel, readings: &[Reading], answer: T) {
        let mut entries = self.entries();
        entries.retain(|entry| entry.task != task);
        let Logs { meals, doses } = logs_seen(panel, readings);
        entries.push(Entry {
            task: task.to_owned(),
            options: panel.options.clone(),
            readings: readings.to_vec(),
            meals: meals.to_vec(),
            doses: doses.to_vec(),
            answer,
        });
    }

    fn entries(&self) -> MutexGuard<'_, Vec<Entry<T>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn logs_seen<'a>(panel: &Panel<'a>, readings: &[Reading]) -> Logs<'a> {
    readings.last().map_or(Logs::default(), |last| panel.logs.until(last.time))
}
