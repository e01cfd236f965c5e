//! Answers about the past, which each new reading would otherwise work out again.

use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::Reading;
use crate::forecast::question::options::ForecastOptions;

/// The last answer for each task, with all that it came from, so that it can never be out of date.
pub(crate) struct Memo<T>(Mutex<Vec<Entry<T>>>);

struct Entry<T> {
    task: String,
    options: ForecastOptions,
    readings: Vec<Reading>,
    answer: T,
}

impl<T: Clone> Memo<T> {
    pub fn new() -> Self {
        Self(Mutex::new(Vec::new()))
    }

    pub fn get(&self, task: &str, options: &ForecastOptions, readings: &[Reading]) -> Option<T> {
        let entries = self.entries();
        let entry = entries.iter().find(|entry| entry.task == task)?;
        (entry.options == *options && entry.readings == readings).then(|| entry.answer.clone())
    }

    pub fn keep(&self, task: &str, options: &ForecastOptions, readings: &[Reading], answer: T) {
        let mut entries = self.entries();
        entries.retain(|entry| entry.task != task);
        let (task, options) = (task.to_owned(), options.clone());
        entries.push(Entry { task, options, readings: readings.to_vec(), answer });
    }

    fn entries(&self) -> MutexGuard<'_, Vec<Entry<T>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
