//! A fit to one person, kept apart from the model that it adjusts.

use std::collections::HashMap;

use safetensors::SafeTensors;
use safetensors::tensor::TensorView;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use sha2::{Digest, Sha256};

use crate::catalogue::Message;
use crate::model::{Card, Model, Personal};
use crate::{Error, ErrorKind, Result};

const FORMAT_VERSION: u32 = 1;
const METADATA_KEY: &str = "lowcast-fit";

/// What fitting changed, and the identity of the model that it was fitted to. It applies to that
/// model alone, so a person who keeps it still gets the models of a later release.
#[derive(Clone, Debug, PartialEq)]
pub struct Adjustment(Contents);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Contents {
    model: [u8; 32],
    tasks: Vec<String>,
    personal: Vec<Personal>,
    card: Card,
}

#[derive(Serialize, Deserialize)]
struct Envelope<'a> {
    format_version: u32,
    /// Of `fit`'s text.
    sha256: [u8; 32],
    #[serde(borrow)]
    fit: &'a RawValue,
}

impl Adjustment {
    /// The fit that a model holds, if it was fitted to a person.
    pub fn of(model: &Model) -> Option<Self> {
        let (header, target) = (&model.header, &model.header.spec.target);
        let task = |fit: &Personal| Some(target.task(*target.outcomes.get(fit.outcome)?));
        (!header.personal.is_empty()).then(|| {
            Self(Contents {
                model: identity(model),
                tasks: header.personal.iter().filter_map(task).collect(),
                personal: header.personal.clone(),
                card: brief(&header.card),
            })
        })
    }

    /// Whether a file holds an adjustment alone, and so cannot be read as a [`Model`].
    pub fn is_file(bytes: &[u8]) -> bool {
        envelope_text(bytes).is_some()
    }

    /// Reads an adjustment's own file, or takes the adjustment from a whole fitted model's.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let Some(text) = envelope_text(bytes) else {
            let no_fit = Message::new("forecast-error-no-fit");
            return Self::of(&Model::from_bytes(bytes)?)
                .ok_or_else(|| Error::of(ErrorKind::InvalidSetting, no_fit));
        };
        let envelope: Envelope = serde_json::from_str(&text).map_err(|_| damaged())?;
        if envelope.format_version > FORMAT_VERSION {
            let newer = Message::new("forecast-error-newer-fit");
            return Err(Error::of(ErrorKind::NewerFormat, newer));
        }
        serde_json::from_str::<Contents>(envelope.fit.get())
            .ok()
            .filter(|_| checksum(envelope.fit) == envelope.sha256)
            .filter(|contents| contents.personal.iter().all(Personal::is_sound))
            .map(Self)
            .ok_or_else(damaged)
    }

    /// The adjustment as a safetensors file that holds no tensor.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        let fit = serde_json::value::to_raw_value(&self.0).map_err(|_| damaged())?;
        let envelope =
            Envelope { format_version: FORMAT_VERSION, sha256: checksum(&fit), fit: &fit };
        let text = serde_json::to_string(&envelope).map_err(|_| damaged())?;
        let metadata = HashMap::from([(METADATA_KEY.to_owned(), text)]);
        safetensors::serialize(Vec::<(String, TensorView)>::new(), Some(metadata))
            .map_err(|_| damaged())
    }

    /// The tasks that it adjusts.
    pub fn tasks(&self) -> &[String] {
        &self.0.tasks
    }

    /// The card of the model that it was fitted to, without its subgroups and its people's digests.
    pub fn card(&self) -> &Card {
        &self.0.card
    }

    /// Puts the fit into `model` if that is the one that it was made for, and says whether it did.
    #[doc(hidden)]
    pub fn apply_to(&self, model: &mut Model) -> bool {
        let outcomes = model.header.spec.target.outcomes.len();
        let fits = self.0.personal.iter().all(|fit| fit.outcome < outcomes)
            && identity(model) == self.0.model;
        if fits {
            model.header.personal.clone_from(&self.0.personal);
            model.header.card.fitted_to_a_person = true;
        }
        fits
    }
}

/// A fit is kept in the browser and in each backup, so it leaves the bulk of the card to the model.
fn brief(card: &Card) -> Card {
    let mut card =
        Card { training_marks: Vec::new(), validation_marks: Vec::new(), ..card.clone() };
    card.figures.retain(|figure| !figure.task.ends_with(']'));
    card
}

/// Of the numbers that training gave, so that a new card or file format leaves a fit in force.
fn identity(model: &Model) -> [u8; 32] {
    let weights = model.members.iter().flat_map(|member| member.values());
    let calibration =
        model.header.calibration.iter().flat_map(|platt| [platt.slope, platt.intercept]);
    let numbers = weights.flat_map(|weight| weight.values.iter().copied()).chain(calibration);
    Sha256::digest(numbers.flat_map(f32::to_le_bytes).collect::<Vec<u8>>()).into()
}

fn envelope_text(bytes: &[u8]) -> Option<String> {
    let (_, metadata) = SafeTensors::read_metadata(bytes).ok()?;
    metadata.metadata().as_ref()?.get(METADATA_KEY).cloned()
}

fn checksum(fit: &RawValue) -> [u8; 32] {
    Sha256::digest(fit.get()).into()
}

fn damaged() -> Error {
    Error::of(ErrorKind::DamagedModel, Message::new("forecast-error-damaged-fit"))
}
