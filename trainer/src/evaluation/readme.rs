//! A model's card as a README that the Hugging Face hub takes as it is.

use lowcast::forecast::Card;
use lowcast::internal::catalogue::Message;
use serde_json::json;

use super::table::card_text;
use crate::english::english;

/// `file` is the model's name in the repository, and `license` the hub's name for its licence.
pub fn hub_readme(card: &Card, file: &str, license: Option<&str>) -> String {
    let mut tags = vec!["lowcast", "cgm", "glucose", "diabetes"];
    tags.extend(card.tasks.iter().map(String::as_str));
    // No `model-index`: the hub would show its figures without their intervals, baselines and
    // warnings.
    let mut keys = vec![
        ("library_name", json!("lowcast")),
        ("pipeline_tag", json!("time-series-forecasting")),
        ("tags", json!(tags)),
    ];
    keys.extend(license.map(|license| ("license", json!(license))));
    // JSON is YAML too, and its quoting keeps an author's text from becoming a key.
    let front: String = keys.iter().map(|(key, value)| format!("{key}: {value}\n")).collect();
    let usage = english(Message::new("research-card-usage").with("file", file));
    let heading = english(Message::new("research-card-usage-heading"));
    format!("---\n{front}---\n\n{}\n## {heading}\n\n{usage}\n", card_text(card))
}
