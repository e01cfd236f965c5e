//! A model's card as a README that the Hugging Face hub takes as it is.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use lowcast::internal::catalogue::Message;
use serde_json::json;

use crate::english::english;
use crate::evaluation::card_text;
use crate::files::read_model;

#[derive(clap::Args)]
pub struct Args {
    /// A model file, under the name that it will have in the repository
    #[arg(value_name = "MODEL")]
    model: PathBuf,
    /// The hub's name for the model's licence, as mit or cc-by-4.0
    #[arg(long, value_name = "ID")]
    license: Option<String>,
}

pub fn run(args: Args) -> Result<()> {
    let model = read_model(&args.model)?;
    let card = model.card();
    let mut tags = vec!["lowcast", "cgm", "glucose", "diabetes"];
    tags.extend(card.tasks.iter().map(String::as_str));
    // No `model-index`: the hub would show its figures without their intervals, baselines and
    // warnings.
    let mut keys = vec![
        ("library_name", json!("lowcast")),
        ("pipeline_tag", json!("time-series-forecasting")),
        ("tags", json!(tags)),
    ];
    keys.extend(args.license.map(|license| ("license", json!(license))));
    // JSON is YAML too, and its quoting keeps an author's text from becoming a key.
    let front: String = keys.iter().map(|(key, value)| format!("{key}: {value}\n")).collect();
    let file = args.model.file_name().unwrap_or_default().to_string_lossy();
    let usage = english(Message::new("research-card-usage").with("file", &*file));
    let heading = english(Message::new("research-card-usage-heading"));
    Ok(write!(io::stdout(), "---\n{front}---\n\n{}\n## {heading}\n\n{usage}\n", card_text(card))?)
}
