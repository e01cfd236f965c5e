//! A column of text, page by page. The crate's reader of text makes a counted reference of every
//! cell, so a page that points into a dictionary is read as a page of integers: the words' numbers.

use std::sync::Arc;

use parquet::basic::{Encoding, Type as Stored};
use parquet::column::page::{Page, PageMetadata, PageReader};
use parquet::column::reader::ColumnReaderImpl;
use parquet::data_type::{ByteArray, ByteArrayType, Int32Type};
use parquet::errors::{ParquetError, Result};
use parquet::schema::types::{ColumnDescPtr, ColumnDescriptor, Type};

use super::cells::read;
use crate::tables::texts::{Texts, Words};

pub struct TextPages {
    column: ColumnDescPtr,
    pages: Box<dyn PageReader>,
    words: Arc<Words>,
    /// A dictionary page in which each word is its number.
    numbers: Option<Page>,
    page: Option<OpenPage>,
}

enum OpenPage {
    Coded(ColumnReaderImpl<Int32Type>),
    Spelled(ColumnReaderImpl<ByteArrayType>),
}

impl TextPages {
    pub fn new(column: ColumnDescPtr, pages: Box<dyn PageReader>) -> Self {
        Self { column, pages, words: Arc::default(), numbers: None, page: None }
    }

    pub fn read(&mut self, rows: usize) -> Result<Texts> {
        let mut texts = Texts::default();
        while texts.len() < rows {
            let wanted = rows - texts.len();
            let more = match &mut self.page {
                Some(OpenPage::Coded(page)) => {
                    Texts::coded(self.words.clone(), read(page, wanted, 0, |code| code as u32)?)
                }
                Some(OpenPage::Spelled(page)) => {
                    let cells: Vec<Option<ByteArray>> = read(page, wanted, None, Some)?;
                    let cells = cells.iter().map(Option::as_ref);
                    cells.map(|cell| Some(String::from_utf8_lossy(cell?.data()))).collect()
                }
                None => Texts::default(),
            };
            if !more.is_empty() {
                texts.append(more);
            } else if !self.turn_page()? {
                break;
            }
        }
        Ok(texts)
    }

    /// False at the end.
    fn turn_page(&mut self) -> Result<bool> {
        let Some(page) = self.pages.get_next_page()? else { return Ok(false) };
        self.page = match page.encoding() {
            _ if page.is_dictionary_page() => {
                self.learn(&page)?;
                None
            }
            Encoding::RLE_DICTIONARY | Encoding::PLAIN_DICTIONARY => {
                let numbers =
                    self.numbers.clone().ok_or_else(|| broken("a dictionary is missing"))?;
                let stored = Type::primitive_type_builder("code", Stored::INT32).build()?;
                let (levels, path) = (self.column.max_def_level(), self.column.path().clone());
                let column = Arc::new(ColumnDescriptor::new(stored.into(), levels, 0, path));
                Some(OpenPage::Coded(ColumnReaderImpl::new(column, held(vec![numbers, page]))))
            }
            _ => Some(OpenPage::Spelled(ColumnReaderImpl::new(
                self.column.clone(),
                held(vec![page]),
            ))),
        };
        Ok(true)
    }

    /// Each word of a dictionary page follows its length.
    fn learn(&mut self, page: &Page) -> Result<()> {
        let (mut words, mut rest) = (Words::default(), &page.buffer()[..]);
        for _ in 0..page.num_values() {
            let word = rest.split_first_chunk().and_then(|(length, after)| {
                after.split_at_checked(u32::from_le_bytes(*length) as usize)
            });
            let (word, after) = word.ok_or_else(|| broken("a dictionary ends early"))?;
            words.push(&String::from_utf8_lossy(word));
            rest = after;
        }
        self.numbers = Some(Page::DictionaryPage {
            buf: Vec::from_iter((1..=words.count()).flat_map(u32::to_le_bytes)).into(),
            num_values: words.count(),
            encoding: Encoding::PLAIN,
            is_sorted: false,
        });
        self.words = Arc::new(words);
        Ok(())
    }
}

fn broken(cause: &str) -> ParquetError {
    ParquetError::General(cause.to_owned())
}

fn held(pages: Vec<Page>) -> Box<dyn PageReader> {
    Box::new(Held(pages.into_iter()))
}

struct Held(std::vec::IntoIter<Page>);

impl Iterator for Held {
    type Item = Result<Page>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(Ok)
    }
}

impl PageReader for Held {
    fn get_next_page(&mut self) -> Result<Option<Page>> {
        Ok(self.0.next())
    }

    fn peek_next_page(&mut self) -> Result<Option<PageMetadata>> {
        Ok(self.0.as_slice().first().map(|page| PageMetadata {
            num_rows: None,
            num_levels: Some(page.num_values() as usize),
            is_dict: page.is_dictionary_page(),
        }))
    }

    fn skip_next_page(&mut self) -> Result<()> {
        self.0.next();
        Ok(())
    }
}
