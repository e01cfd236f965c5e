use lowcast::Language;
use lowcast::internal::catalogue::Message;

/// The researchers' commands write English, as their configs, cards and `--help` do.
pub fn english(message: Message) -> String {
    message.text(Language::English)
}
