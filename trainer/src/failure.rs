//! Says why something failed, in our own words and the person's language.

use std::error::Error;
use std::{io, panic};

use lowcast::Language;
use lowcast::internal::catalogue::Message;

use crate::english::Said;

/// Each cause in turn, as far as the first that is the system's or a library's.
pub fn sentence(error: &anyhow::Error, language: Language) -> String {
    let said = error.downcast_ref::<Said>();
    let mut parts = Vec::new();
    for cause in error.chain() {
        if let Some(message) = in_our_words(cause) {
            parts.push(message.text(language));
            break;
        }
        parts.push(match (cause.downcast_ref::<lowcast::Error>(), said) {
            (Some(own), _) => own.message(language).to_owned(),
            // A context shows in the chain only as its text.
            (_, Some(said)) if said.to_string() == cause.to_string() => said.0.text(language),
            _ => cause.to_string(),
        });
    }
    parts.join(": ")
}

fn in_our_words(cause: &(dyn Error + 'static)) -> Option<Message> {
    if let Some(fault) = cause.downcast_ref::<io::Error>() {
        return of_system(fault);
    }
    let is_a_parsers = cause.is::<serde_json::Error>()
        || cause.is::<safetensors::SafeTensorError>()
        || cause.is::<zip::result::ZipError>()
        || cause.is::<csv::Error>();
    is_a_parsers.then(|| Message::new("failure-damaged"))
}

fn of_system(fault: &io::Error) -> Option<Message> {
    use io::ErrorKind::*;
    Some(Message::new(match fault.kind() {
        NotFound | NotADirectory | InvalidFilename => "failure-not-found",
        PermissionDenied | ReadOnlyFilesystem => "failure-not-allowed",
        IsADirectory => "failure-folder",
        AlreadyExists => "failure-in-the-way",
        StorageFull | QuotaExceeded => "failure-full",
        ConnectionRefused | ConnectionReset | ConnectionAborted | HostUnreachable
        | NetworkUnreachable | TimedOut => "failure-no-connection",
        InvalidData | UnexpectedEof => "failure-damaged",
        _ => return Some(Message::new("failure-system").with("code", fault.raw_os_error()?)),
    }))
}

/// A library's panic on a damaged workbook or table becomes an error, which says all there is to say.
pub fn hush_caught_panics() {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |fault| {
        let file = fault.location().map_or("", |place| place.file());
        if !["calamine", "parquet-", "bytes-", "arrow-"].iter().any(|name| file.contains(name)) {
            report(fault);
        }
    }));
}
