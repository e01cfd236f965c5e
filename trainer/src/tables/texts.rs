//! A column of text, which holds a word once however many rows in a row repeat it.

use std::ops::Range;
use std::sync::Arc;

/// An empty text is a missing one.
#[derive(Clone, Debug, Default)]
pub struct Texts {
    words: Arc<Words>,
    /// For each row, 0 or the number of its word.
    codes: Vec<u32>,
}

/// Counted from 1.
#[derive(Clone, Debug, Default)]
pub(super) struct Words {
    letters: String,
    ends: Vec<usize>,
}

impl Words {
    pub fn push(&mut self, word: &str) -> u32 {
        self.letters.push_str(word);
        self.ends.push(self.letters.len());
        self.count()
    }

    pub fn count(&self) -> u32 {
        self.ends.len() as u32
    }

    fn get(&self, code: u32) -> &str {
        let Some(place) = (code as usize).checked_sub(1) else { return "" };
        let start = place.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.letters[start..self.ends[place]]
    }
}

impl Texts {
    pub(super) fn coded(words: Arc<Words>, codes: Vec<u32>) -> Self {
        Self { words, codes }
    }

    pub fn len(&self) -> usize {
        self.codes.len()
    }

    pub fn is_empty(&self) -> bool {
        self.codes.is_empty()
    }

    pub fn get(&self, row: usize) -> Option<&str> {
        Some(self.words.get(self.codes[row])).filter(|word| !word.is_empty())
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<&str>> {
        (0..self.len()).map(|row| self.get(row))
    }

    pub fn push(&mut self, word: &str) {
        let code = match self.codes.last() {
            _ if word.is_empty() => 0,
            Some(&last) if self.words.get(last) == word => last,
            _ => Arc::make_mut(&mut self.words).push(word),
        };
        self.codes.push(code);
    }

    /// Rows with the same code have the same text.
    pub(super) fn codes(&self) -> &[u32] {
        &self.codes
    }

    pub(super) fn slice(&self, rows: Range<usize>) -> Self {
        Self { words: self.words.clone(), codes: self.codes[rows].to_vec() }
    }

    pub(super) fn append(&mut self, more: Self) {
        if self.is_empty() {
            *self = more;
        } else if Arc::ptr_eq(&self.words, &more.words) {
            self.codes.extend(more.codes);
        } else {
            more.iter().for_each(|word| self.push(word.unwrap_or("")));
        }
    }
}

impl PartialEq for Texts {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl<T: AsRef<str>> FromIterator<Option<T>> for Texts {
    fn from_iter<I: IntoIterator<Item = Option<T>>>(words: I) -> Self {
        let mut texts = Self::default();
        words.into_iter().for_each(|word| texts.push(word.as_ref().map_or("", T::as_ref)));
        texts
    }
}
