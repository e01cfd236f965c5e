use clap::builder::{PossibleValuesParser, TypedValueParser};
use lowcast::Language;

/// Reads `--language`, and lists the codes in the help and in errors.
pub fn by_code() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::ALL.iter().map(|language| language.code()))
        .try_map(|code| Language::from_code(&code).ok_or("no such language"))
}
