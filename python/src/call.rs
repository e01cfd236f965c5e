//! One call into the library. It runs on a thread of its own, while the caller's thread waits without
//! the GIL, passes notes on, and looks out for Ctrl-C.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::Duration;
use std::{io, process, thread};

use log::{Level, LevelFilter, Log, Metadata, Record};
use lowcast::Language;
use lowcast_research::{failure, interrupt};
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;

pyo3::create_exception!(
    lowcast,
    LowcastError,
    PyValueError,
    "Lowcast refused some data or a setting. The message names the cause."
);

const SIGNAL_CHECK: Duration = Duration::from_millis(50);
/// As much as the command's main thread has.
const STACK_BYTES: usize = 8 << 20;

/// Calls take turns, since each uses every core, and the library has one log and one way to stop.
static TURN: Mutex<()> = Mutex::new(());
/// To the caller whose turn it is.
static NOTES: Mutex<Option<Sender<Note>>> = Mutex::new(None);
static PROCESS: OnceLock<u32> = OnceLock::new();

/// Whether it is a warning, and its text.
type Note = (bool, String);

struct ToCaller;

impl Log for ToCaller {
    fn enabled(&self, metadata: &Metadata) -> bool {
        metadata.target().starts_with("lowcast_research")
    }

    fn log(&self, record: &Record) {
        if let Some(notes) = locked(&NOTES).as_ref().filter(|_| self.enabled(record.metadata())) {
            // A caller who has gone wants none.
            notes
                .send((record.level() <= Level::Warn, with_keywords(record.args().to_string())))
                .ok();
        }
    }

    fn flush(&self) {}
}

pub fn prepare() {
    failure::hush_caught_panics();
    if log::set_logger(&ToCaller).is_ok() {
        log::set_max_level(LevelFilter::Info);
    }
}

/// `tell` is called with each note. If it or a signal's handler raises, the work is stopped.
pub fn call<T: Send + 'static>(
    tell: &Bound<'_, PyAny>,
    work: impl FnOnce() -> anyhow::Result<T> + Send + 'static,
) -> PyResult<T> {
    // A fork copies the library's pools without their threads, so it would wait for ever.
    if *PROCESS.get_or_init(process::id) != process::id() {
        return Err(PyRuntimeError::new_err(
            "lowcast was used before this process was forked, and its threads did not come along; \
             start workers with multiprocessing.get_context(\"spawn\")",
        ));
    }
    let (py, (sender, mut notes)) = (tell.py(), channel());
    let stop = Arc::new(AtomicBool::new(false));
    let own_stop = stop.clone();
    let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
        let _turn = locked(&TURN);
        *locked(&NOTES) = Some(sender);
        interrupt::heed(own_stop);
        let outcome = catch_unwind(AssertUnwindSafe(|| interrupt::check().and_then(|()| work())));
        // Which ends the caller's wait.
        *locked(&NOTES) = None;
        outcome
    })?;
    if let Err(raised) = wait(py, &mut notes, |note| tell.call1(note).map(drop)) {
        stop.store(true, Relaxed);
        // It removes its temporary files as it stops. A second Ctrl-C does not wait for that.
        wait(py, &mut notes, |_| Ok(()))?;
        return Err(raised);
    }
    py.detach(|| worker.join()).flatten().map_err(fault)?.map_err(|error| refusal(&error))
}

fn wait(
    py: Python<'_>,
    notes: &mut Receiver<Note>,
    tell: impl Fn(Note) -> PyResult<()>,
) -> PyResult<()> {
    loop {
        let notes = &mut *notes;
        match py.detach(move || notes.recv_timeout(SIGNAL_CHECK)) {
            Ok(note) => tell(note)?,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return Ok(()),
        }
        py.check_signals()?;
    }
}

/// A file that is missing or forbidden raises what it would anywhere in Python.
fn refusal(error: &anyhow::Error) -> PyErr {
    let sentence = with_keywords(failure::sentence(error, Language::English));
    match error.chain().find_map(|cause| cause.downcast_ref()).map(io::Error::kind) {
        Some(kind @ (io::ErrorKind::NotFound | io::ErrorKind::PermissionDenied)) => {
            io::Error::new(kind, sentence).into()
        }
        _ => LowcastError::new_err(sentence),
    }
}

/// The library's advice names the command's flags.
fn with_keywords(sentence: String) -> String {
    let columns = ["id", "time", "glucose", "cohort", "bolus", "basal", "carbs"];
    let flags = columns.map(|name| format!("{name}-column")).into_iter();
    let others = "tz unit date-order split part against cut by answered-only";
    let flags = flags.chain(others.split(' ').map(String::from));
    flags.fold(sentence, |sentence, flag| {
        sentence.replace(&format!("--{flag}"), &format!("{}=", flag.replace('-', "_")))
    })
}

/// PyO3's own exception for a panic passes through `except Exception`, and ends the program.
fn fault(panic: Box<dyn Any + Send>) -> PyErr {
    let text = panic.downcast_ref::<String>().map(String::as_str);
    let cause = text.or(panic.downcast_ref().copied()).unwrap_or("it gave no cause");
    PyRuntimeError::new_err(format!(
        "a fault in Lowcast itself, which we would like to hear of: {cause}"
    ))
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
