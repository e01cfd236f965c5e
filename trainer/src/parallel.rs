//! Work shared out among the cores, so that no result depends on how many there are.
//!
//! burn divides a large operation among the threads of whichever rayon pool it is called in. That
//! costs our networks more than it saves, and a sum then rounds differently from run to run. So
//! each worker here is a pool of one thread.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use anyhow::{Context, Result};
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::interrupt;

/// As much as a main thread has.
const STACK_BYTES: usize = 8 << 20;

static IDLE_WORKERS: Mutex<Vec<ThreadPool>> = Mutex::new(Vec::new());

/// `RAYON_NUM_THREADS`, or else the cores that the process may use. Inside [`map`] it is 1.
pub fn threads() -> usize {
    rayon::current_num_threads()
}

/// Each item's result in order, or the failure of the earliest item that fails.
pub fn map<I: Send, T: Send>(
    items: impl IntoIterator<Item = I, IntoIter: Send>,
    work: impl Fn(I) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    map_on(threads(), items, work)
}

/// [`map`] on at most so many threads.
pub fn map_on<I: Send, T: Send>(
    threads: usize,
    items: impl IntoIterator<Item = I, IntoIter: Send>,
    work: impl Fn(I) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let items = items.into_iter();
    let helpers = threads.min(items.size_hint().1.unwrap_or(usize::MAX)).saturating_sub(1);
    let (waiting, done) = (Mutex::new(items.enumerate()), Mutex::new(Vec::new()));
    let has_failed = AtomicBool::new(false);
    let next = || if has_failed.load(Relaxed) { None } else { locked(&waiting).next() };
    let take_turns = || {
        while let Some((place, item)) = next() {
            let result = interrupt::check().and_then(|()| work(item));
            has_failed.fetch_or(result.is_err(), Relaxed);
            locked(&done).push((place, result));
        }
    };
    alone(|| with_helpers(helpers, &take_turns))?;
    let mut done = std::mem::take(&mut *locked(&done));
    done.sort_by_key(|(place, _)| *place);
    done.into_iter().map(|(_, result)| result).collect()
}

/// Does the work where burn has one thread.
pub fn alone<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    if threads() == 1 { work() } else { with_worker(|worker| worker.install(work)) }
}

/// Another thread's panic is raised again when it is joined, so poison tells nothing new.
pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs `work` here, and at the same time on so many other threads.
fn with_helpers(helpers: usize, work: &(dyn Fn() + Sync)) -> Result<()> {
    if helpers == 0 {
        work();
        return Ok(());
    }
    with_worker(|worker| {
        worker.in_place_scope(|scope| {
            scope.spawn(|_| work());
            with_helpers(helpers - 1, work)
        })
    })
}

fn with_worker<T>(employ: impl FnOnce(&ThreadPool) -> Result<T>) -> Result<T> {
    let idle = locked(&IDLE_WORKERS).pop();
    let start = || ThreadPoolBuilder::new().num_threads(1).stack_size(STACK_BYTES).build();
    let worker =
        idle.map_or_else(start, Ok).context("cannot start a thread; lower RAYON_NUM_THREADS")?;
    let result = employ(&worker);
    locked(&IDLE_WORKERS).push(worker);
    result
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use anyhow::ensure;

    use super::*;

    #[test]
    fn items_run_at_once_each_with_one_thread_and_come_back_in_order() {
        let together = Barrier::new(3);
        let results = map_on(3, 0..9, |item| {
            together.wait();
            Ok((item, threads()))
        });
        assert_eq!(results.unwrap(), Vec::from_iter((0..9).map(|item| (item, 1))));
    }

    #[test]
    fn the_earliest_failure_is_told() {
        let results = map_on(4, 0..1000, |item| {
            ensure!(item < 7, "{item}");
            Ok(())
        });
        assert_eq!(results.unwrap_err().to_string(), "7");
    }
}
