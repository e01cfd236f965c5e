//! The language in which to say why the command failed, and what is wrong with a flag.

use std::error::Error;
use std::num::{IntErrorKind, ParseFloatError, ParseIntError, TryFromIntError};

use clap::ArgMatches;
use clap::error::{ContextKind, ErrorKind};
use lowcast::Language;
use lowcast::internal::catalogue::Message;

/// The subcommand's `--language`, if it has one.
pub fn language(matches: &ArgMatches) -> Language {
    let chosen = matches.subcommand().and_then(|(_, own)| own.try_get_one("language").ok()?);
    chosen.copied().unwrap_or_default()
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
