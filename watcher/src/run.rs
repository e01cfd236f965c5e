//! Carries a [`Watcher`]'s outputs. The thread that decides never waits for the network, a pipe or the
//! disk.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Sender};
use std::time::Duration;
use std::{io, thread};

use anyhow::{Result, bail};
use lowcast::internal::catalogue::Message;
use signal_hook::consts::{SIGINT, SIGTERM};

use crate::console::Console;
use crate::notify;
use crate::plan::Plan;
use crate::store::{Store, ledger_file, person_file};
use crate::watcher::{Farewell, Input, Output, Watcher};
use crate::web::{Client, Request, now_s};

const TICK: Duration = Duration::from_millis(500);
/// How often the state's folder is looked at, for a pause and for the other watchers' ledgers.
const LOOK: Duration = Duration::from_secs(2);
const FAREWELL_S: u32 = 4;

enum Wake {
    Input(Input),
    Remark(Message),
    OutputFailed(io::Error),
}

/// Watches until it is told to stop. That may be half of a restart, so the message for a dead watcher
/// is called off only if `could_start_again`.
pub fn run(plan: Plan, could_start_again: impl FnOnce() -> bool) -> Result<()> {
    let (store, client, language) = (Store::usual(), Client::new()?, plan.language);
    let (wake, woken) = mpsc::channel();
    let has_carers = plan.people.iter().any(|person| !person.usual.carers.is_empty());
    let keys = Vec::from_iter(plan.people.iter().map(|person| person.key.clone()));
    let locks = Vec::from_iter(keys.iter().map(|key| store.lock(key)));
    if has_carers && locks.iter().any(Result::is_err) {
        bail!("{}", Message::new("watch-running-already").text(language));
    }
    let read = |key: &String| {
        store.read(&person_file(key)).unwrap_or_else(|path| {
            let damaged =
                Message::new("watch-state-damaged").with("file", path.display().to_string());
            let _ = wake.send(Wake::Remark(damaged));
            Default::default()
        })
    };
    let ledger = keys.first().and_then(|key| store.read(&ledger_file(key)).ok());
    let mut watcher =
        Watcher::new(plan, keys.iter().map(read).collect(), ledger.unwrap_or_default())?;

    let is_stopped = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        // A second signal does not wait for the farewell.
        signal_hook::flag::register_conditional_default(signal, Arc::clone(&is_stopped))?;
        signal_hook::flag::register(signal, Arc::clone(&is_stopped))?;
    }
    let failed = wake.clone();
    let lines =
        Console::new(io::stdout(), move |error| drop(failed.send(Wake::OutputFailed(error))));
    let remarks = Console::new(io::stderr(), drop);
    let files = keep_writing(store.clone(), wake.clone());
    keep_looking(store.clone(), keys, wake.clone());
    keep_ticking(wake.clone());

    while !is_stopped.load(Ordering::Relaxed) {
        let outputs = match woken.recv()? {
            Wake::Input(input) => watcher.step(input, now_s()),
            Wake::Remark(message) => vec![Output::Remark(message.text(language))],
            // With nobody to ring, the lines are all that it is for.
            Wake::OutputFailed(error) if !has_carers => return Err(error.into()),
            Wake::OutputFailed(_) => continue,
        };
        for output in outputs {
            match output {
                Output::Line(line) => lines.print(line),
                Output::Remark(remark) => remarks.print(remark),
                Output::Store(file, bytes) => drop(files.send((file, bytes))),
                Output::Send(ticket, request) => {
                    let (client, wake) = (client.clone(), wake.clone());
                    thread::spawn(move || {
                        // A request with no outcome would leave its site unpolled for good.
                        let sent = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
                            client.send(&request)
                        }));
                        let outcome = sent.unwrap_or(Err(lowcast::live::Fault::NoConnection));
                        let _ = wake.send(Wake::Input(Input::Outcome(ticket, outcome)));
                    });
                }
            }
        }
    }
    let mut farewell = watcher.stop(now_s());
    farewell.call_off = farewell.call_off.filter(|_| could_start_again());
    take_leave(farewell, &store, &client);
    Ok(())
}

/// Whatever fails here leaves the message for a dead watcher to say as much.
fn take_leave(Farewell { ledger, notes, call_off }: Farewell, store: &Store, client: &Client) {
    let arrives = |request| {
        let outcome = client.send(&Request { most_seconds: FAREWELL_S, ..request });
        notify::failure("", &outcome).is_none()
    };
    let is_stored = store.write(&ledger.0, &ledger.1).is_ok();
    let is_told = thread::scope(|scope| {
        let sent = Vec::from_iter(notes.into_iter().map(|note| scope.spawn(|| arrives(note))));
        sent.into_iter().all(|thread| thread.join().unwrap_or(false))
    });
    call_off.filter(|_| is_stored && is_told).map(arrives);
}

fn keep_ticking(wake: Sender<Wake>) {
    thread::spawn(move || {
        while wake.send(Wake::Input(Input::Time)).is_ok() {
            thread::sleep(TICK);
        }
    });
}

/// Writes the newest contents of each file, and tries a failed one again with the next.
fn keep_writing(store: Store, wake: Sender<Wake>) -> Sender<(String, Vec<u8>)> {
    let (sender, files) = mpsc::channel();
    thread::spawn(move || {
        let mut waiting: BTreeMap<String, Vec<u8>> = BTreeMap::new();
        while let Ok(first) = files.recv() {
            let was_failing = !waiting.is_empty();
            waiting.extend([first].into_iter().chain(files.try_iter()));
            let mut failure = None;
            waiting.retain(|file, bytes| {
                store.write(file, bytes).map_err(|it| failure = Some(it)).is_err()
            });
            if let Some(error) = failure.filter(|_| !was_failing) {
                let message =
                    Message::new("watch-state-unwritable").with("cause", error.to_string());
                let _ = wake.send(Wake::Remark(message));
            }
        }
    });
    sender
}

fn keep_looking(store: Store, keys: Vec<String>, wake: Sender<Wake>) {
    thread::spawn(move || {
        for round in (0..15).cycle() {
            let order =
                |(place, key): (usize, &String)| Some(Input::Pause(place, store.take_order(key)?));
            let ledgers = keys.first().filter(|_| round == 0).map(|key| store.other_ledgers(key));
            let mut inputs =
                keys.iter().enumerate().filter_map(order).chain(ledgers.map(Input::Ledgers));
            if inputs.any(|input| wake.send(Wake::Input(input)).is_err()) {
                return;
            }
            thread::sleep(LOOK);
        }
    });
}
