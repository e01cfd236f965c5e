use super::card::Card;
use super::header::Header;
use crate::nets::Weights;

pub const MOST_MEMBERS: usize = 16;

/// The contents of a model file.
///
/// ```
/// let models = lowcast::forecast::Model::shipped()?;
/// assert!(models.iter().any(|model| model.card().tasks == ["low_24h"]));
/// # Ok::<(), lowcast::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    #[doc(hidden)]
    pub header: Header,
    /// Networks whose outputs are averaged.
    #[doc(hidden)]
    pub members: Vec<Weights>,
}

impl Model {
    /// What the model says about itself.
    pub fn card(&self) -> &Card {
        &self.header.card
    }
}
