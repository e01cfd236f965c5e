//! Picks elements out of XML that runs to gigabytes of others: the text is searched, and only what
//! is wanted is parsed.

use memchr::memmem::Finder;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::text::Text;
use crate::Result;
use crate::import::errors::{self, Limit};
use crate::import::limits;

const WINDOW_BYTES: usize = 64_000;

/// Which elements to pick.
pub struct Search {
    pub root: &'static str,
    pub element: &'static str,
    /// An element is wanted if its text has one of these.
    pub marks: &'static [&'static str],
}

#[derive(Default)]
pub struct Element {
    attributes: Vec<(String, String)>,
    /// At any depth.
    pub descendants: Vec<Element>,
}

impl Element {
    /// An attribute's value, or nothing.
    pub fn get(&self, key: &str) -> &str {
        self.attributes.iter().find(|(name, _)| name == key).map_or("", |(_, value)| value)
    }

    fn of(tag: &BytesStart) -> Option<Self> {
        let mut attributes = tag.attributes();
        let pairs = attributes
            .with_checks(false)
            .map(|attribute| attribute.ok().map(|a| (a.key.0.to_owned(), a.value.into_owned())));
        Some(Self { attributes: pairs.collect::<Option<_>>()?, ..Self::default() })
    }

    /// The element that starts the text, and its length.
    fn parse(text: &str, name: &str) -> Option<(Self, usize)> {
        let mut reader = Reader::from_str(text);
        let (mut element, mut is_open) = match reader.read_event().ok()? {
            Event::Empty(tag) => (Self::of(&tag)?, false),
            Event::Start(tag) => (Self::of(&tag)?, true),
            _ => return None,
        };
        while is_open {
            match reader.read_event().ok()? {
                Event::Empty(tag) | Event::Start(tag) => element.descendants.push(Self::of(&tag)?),
                Event::End(tag) => is_open = tag.name().0 != name,
                Event::Eof => return None,
                _ => {}
            }
        }
        Some((element, reader.buffer_position() as usize))
    }
}

impl Search {
    pub fn has_root(&self, head: &str) -> bool {
        head.contains(&format!("<{}", self.root))
    }

    /// Gives `each` every wanted element, with its line.
    pub fn run(
        &self,
        text: &mut Text,
        each: &mut dyn FnMut(&Element, u32) -> Result<()>,
    ) -> Result<()> {
        let (start, end) = (format!("<{}", self.element), format!("</{}>", self.root));
        let (starts, mut wanted) = (Finder::new(&start), WINDOW_BYTES);
        let marks: Vec<_> = self.marks.iter().map(Finder::new).collect();
        loop {
            let line = text.line();
            let window = text.ahead(wanted)?;
            let is_last = window.len() < wanted;
            let taken = match starts.find(window.as_bytes()) {
                Some(0) => {
                    let next = starts.find(&window.as_bytes()[start.len()..]);
                    let own = &window[..next.map_or(window.len(), |next| next + start.len())];
                    let is_marked = marks.iter().any(|mark| mark.find(own.as_bytes()).is_some());
                    let may_go_on = next.is_none() && !is_last;
                    let parsed =
                        (is_marked || may_go_on).then(|| Element::parse(own, self.element));
                    match parsed {
                        Some(None) if may_go_on && wanted <= limits::ITEM_BYTES => {
                            wanted = (2 * window.len()).min(limits::ITEM_BYTES + 1);
                            continue;
                        }
                        Some(None) if own.len() <= limits::ITEM_BYTES => {
                            return Err(errors::damaged_at(line));
                        }
                        Some(Some((element, ..=limits::ITEM_BYTES))) if is_marked => {
                            each(&element, line)?;
                        }
                        Some(Some((_, ..=limits::ITEM_BYTES))) | None => {}
                        Some(_) => return Err(errors::too_large(Limit::Item)),
                    }
                    next.unwrap_or(0) + start.len()
                }
                Some(at) => at,
                None if !is_last => window.floor_char_boundary(window.len() - WINDOW_BYTES / 2),
                None if window.contains(&end) => return Ok(()),
                None => return Err(errors::damaged_at(line)),
            };
            text.consume(taken);
            wanted = WINDOW_BYTES;
        }
    }
}
