//! What might divide a table's rows among several people: its other columns, and further columns
//! of glucose. They are only recorded here, and judged once the times are settled.

use std::collections::BTreeMap;

use super::header::Header;
use crate::import::cells::number::is_blank;
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;

/// A second person shows within these; they bound the work on a huge table.
const MOST_ROWS: usize = 500_000;
const MOST_COLUMNS: usize = 16;
const MOST_VALUES: usize = 10_000;

const IDENTIFIER: &str = "id | num | no | nr |number|nummer|numero| code |name| nom |nombre| who | \
    case | pt | child | volunteer | individual | member ";
/// One person can have several of these.
const OF_ONE_PERSON: &str = "device|gerat|dispositiv|appareil|sensor|capteur|serial|serie|transmi|\
    emetteur|source|quelle|fuente|upload| app |model|meter|pump|session|sesion|segment|chunk|batch|\
    page|file|export|sheet|visit|phase|period|stage|block| wear|week|woche|semana|semaine|month|\
    monat| mes | mois |year|jahr| tag | dia | jour |night|hour|season|trend|direction|arrow|status|\
    state|mode|profile|version|firmware|location|country|city| age |condition|treatment|diet";

/// What a column's name says of those whom it tells apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hint {
    Person,
    Identifier,
    Nothing,
    /// Devices, days, phases and the like.
    OfOnePerson,
}

impl Hint {
    pub fn of(name: &Name) -> Self {
        let lists = [OF_ONE_PERSON, words::TIME, words::TYPE, words::ZONE, words::UNIT];
        let more = [words::NOTE, words::OTHER_MEASURE, words::INSULIN, words::SENSOR_BRANDS];
        if lists.iter().chain(&more).any(|words| name.has(words)) {
            Self::OfOnePerson
        } else if name.has(words::PERSON) && !name.has("info|field|subjective|personal|alert") {
            Self::Person
        } else if name.has(IDENTIFIER) {
            Self::Identifier
        } else {
            Self::Nothing
        }
    }
}

/// One column's values, as numbers.
#[derive(Debug)]
pub struct Grouping {
    column: usize,
    pub name: String,
    pub hint: Hint,
    values: BTreeMap<String, u16>,
    /// For each recorded row; 0 where it has none.
    pub of_rows: Vec<u16>,
}

#[derive(Debug, Default)]
pub struct Groups {
    /// Of the recorded rows, in order.
    pub lines: Vec<u32>,
    pub groupings: Vec<Grouping>,
    /// In a plain table, the names of the columns of glucose, first the one that is read.
    pub glucose_names: Vec<String>,
    /// Where there are several, their values, each with an index into those names.
    pub side_by_side: Vec<(Stamp, u16, f32)>,
}

impl Groups {
    /// Watches those of the columns whose names hint at a person most.
    pub fn watch(&mut self, header: &Header, columns: impl Iterator<Item = usize>) {
        let grouping = |column: usize| Grouping {
            column,
            name: match header.row.get(column) {
                name if name.is_empty() || header.is_data => (column + 1).to_string(),
                name => name.to_owned(),
            },
            hint: header.names.get(column).map_or(Hint::Nothing, Hint::of),
            values: BTreeMap::new(),
            of_rows: Vec::new(),
        };
        self.groupings = columns.map(grouping).collect();
        self.groupings.sort_by_key(|grouping| grouping.hint as usize);
        self.groupings.truncate(MOST_COLUMNS);
    }

    pub fn record(&mut self, row: &Row) {
        if self.groupings.is_empty() || self.lines.len() >= MOST_ROWS {
            return;
        }
        self.lines.push(row.line);
        self.groupings.retain_mut(|grouping| {
            let cell = row.get(grouping.column);
            let value = match grouping.values.get(cell) {
                Some(&value) => value,
                // A name may stand only on a person's first row.
                None if is_blank(cell) && grouping.hint <= Hint::Identifier => {
                    grouping.of_rows.last().copied().unwrap_or(0)
                }
                None if is_blank(cell) => 0,
                None => {
                    let value = grouping.values.len() as u16 + 1;
                    grouping.values.insert(cell.to_owned(), value);
                    value
                }
            };
            grouping.of_rows.push(value);
            grouping.values.len() <= MOST_VALUES
        });
    }

    pub fn record_beside(&mut self, stamp: Stamp, index: usize, value: f32) {
        // Under a repeated header, a column may hold glucose that did not on the first page.
        if index < self.glucose_names.len() && self.side_by_side.len() < MOST_ROWS {
            self.side_by_side.push((stamp, index as u16, value));
        }
    }
}
