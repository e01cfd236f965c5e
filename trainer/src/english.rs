use lowcast::Language;
use lowcast::internal::catalogue::Message;

/// The researchers' commands write English, as their configs, cards and `--help` do.
pub fn english(message: Message) -> String {
    message.text(Language::English)
}

/// An error, or the context of one, that shows in English and that a caller can translate.
#[derive(Debug)]
pub struct Said(pub Message);

impl std::fmt::Display for Said {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.0.text(Language::English))
    }
}

impl std::error::Error for Said {}
