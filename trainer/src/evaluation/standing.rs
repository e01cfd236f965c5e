//! People told apart by what a model has seen of them.

use lowcast::forecast::Card;
use lowcast::internal::catalogue::Message;

use crate::cohort::{Part, Person, marks};
use crate::english::english;

/// What a person is to a model, from the least seen to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Test,
    /// The model's file does not say who trained it.
    Unknown,
    Validation,
    Train,
}

impl Standing {
    pub const ALL: [Self; 4] = [Self::Test, Self::Unknown, Self::Validation, Self::Train];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|own| own.name() == name)
    }

    pub fn of_part(part: Part) -> Self {
        match part {
            Part::Train => Self::Train,
            Part::Validation => Self::Validation,
            Part::Test => Self::Test,
        }
    }

    pub fn of(person: &Person, card: &Card) -> Self {
        let is_marked = |own| marks::are_in(own, person.record.readings());
        match person.part {
            _ if is_marked(&card.training_marks) => Self::Train,
            Some(Part::Train) => Self::Train,
            _ if is_marked(&card.validation_marks) => Self::Validation,
            Some(Part::Validation) => Self::Validation,
            _ if !card.training_marks.is_empty() => Self::Test,
            _ if card.validation_people.contains(&person.name) => Self::Validation,
            _ if card.test_people.contains(&person.name) => Self::Test,
            Some(Part::Test) => Self::Test,
            None => Self::Unknown,
        }
    }

    pub fn name(self) -> &'static str {
        ["test", "unknown", "validation", "train"][self as usize]
    }

    /// Says why some people are not in the part that was asked for.
    pub fn explain(self, names: String) -> Option<String> {
        let id = match self {
            Self::Test => return None,
            Self::Unknown => "research-people-unknown",
            Self::Validation => "research-people-validated",
            Self::Train => "research-people-trained",
        };
        Some(english(Message::new(id).with("names", names)))
    }
}
