//! Says why the command failed, in our own words and the person's language.

use std::error::Error;
use std::io;
use std::num::{IntErrorKind, ParseFloatError, ParseIntError, TryFromIntError};

use clap::ArgMatches;
use clap::error::{ContextKind, ErrorKind};
use lowcast::Language;
use lowcast::internal::catalogue::Message;
use lowcast_research::Said;

/// The subcommand's `--language`, if it has one.
pub fn language(matches: &ArgMatches) -> Language {
    let chosen = matches.subcommand().and_then(|(_, own)| own.try_get_one("language").ok()?);
    chosen.copied().unwrap_or_default()
}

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

/// What is wrong with a flag's value, where its parser would say so in words of its own. Like
/// `--help`, it is in English.
pub fn of_flag(error: &clap::Error) -> Option<String> {
    let cause = error.source().filter(|_| error.kind() == ErrorKind::ValueValidation)?;
    let flag = error.get(ContextKind::InvalidArg)?.to_string();
    let value = error.get(ContextKind::InvalidValue)?.to_string();
    let (name, form) = flag.split_once(' ').unwrap_or((&flag, ""));
    let wanted = match cause.downcast_ref::<ParseIntError>().map(ParseIntError::kind) {
        Some(IntErrorKind::PosOverflow) => "failure-flag-range",
        Some(_) => "failure-flag-whole",
        None if cause.is::<TryFromIntError>() => "failure-flag-range",
        None if cause.to_string().starts_with(&format!("{value} is not in ")) => {
            "failure-flag-range"
        }
        None if cause.is::<ParseFloatError>() => "failure-flag-number",
        None if cause.is::<jiff::Error>() && form.contains("HH") => "failure-flag-time",
        None if cause.is::<jiff::Error>() => "failure-flag-date",
        None => return None,
    };
    Some(Message::new(wanted).with("flag", name).with("value", value).text(Language::English))
}
