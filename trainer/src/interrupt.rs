//! Lets a program that must outlive a long call, such as Python after Ctrl-C, stop that call.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, PoisonError, RwLock};

use anyhow::{Result, ensure};

static STOP: RwLock<Option<Arc<AtomicBool>>> = RwLock::new(None);

/// Once this flag is set, all the library's work in the process fails at its next [`check`].
pub fn heed(stop: Arc<AtomicBool>) {
    *STOP.write().unwrap_or_else(PoisonError::into_inner) = Some(stop);
}

/// For a long loop to call between its steps.
pub fn check() -> Result<()> {
    let stop = STOP.read().unwrap_or_else(PoisonError::into_inner);
    ensure!(!stop.as_ref().is_some_and(|stop| stop.load(Relaxed)), "interrupted");
    Ok(())
}
