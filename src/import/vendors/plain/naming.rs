//! What a table says its values are, where their own column is headed only `Value` or not at all.

use crate::import::cells::number::{number, quantity};
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;
use crate::import::sheets::{Header, Naming};

/// Asks the column itself first, then the titles from the nearest up, then the rest of the header
/// and the file's name.
pub fn of_column(header: &Header, column: usize) -> Naming {
    // A second row of the header, or the values themselves, may give a unit.
    let first = header.cells(column).next().unwrap_or("");
    let unit = first.find(char::is_alphabetic).map_or("", |at| &first[at..]);
    let own = [header.row.get(column), unit];
    let titles: Vec<_> = header.titles.iter().rev().flat_map(title_cells).collect();
    let is_glucose = |name: &Name| name.names_glucose() || name.has(words::SENSOR_BRANDS);
    for cells in [&own[..], &titles] {
        let names_glucose = cells.iter().any(|cell| Name::new(cell).names_glucose());
        match cells.iter().find(|cell| Name::new(cell).names_other_quantity()) {
            Some(other) if !names_glucose => return Naming::Other((*other).to_owned()),
            Some(_) => return Naming::Nothing,
            None if names_glucose => return Naming::Glucose,
            None => {}
        }
    }
    let names = own.iter().chain(&titles).map(|cell| Name::new(cell)).chain([header.stem()]);
    // As `bg_ts`. Another column of glucose says nothing of this one.
    let times = header.names.iter().filter(|name| name.has(words::TIME)).cloned();
    let is_named = names.chain(times).any(|name| is_glucose(&name) || name.unit().is_some());
    if is_named { Naming::Glucose } else { Naming::Nothing }
}

/// Passes over a fact about the person, as `Weight: 70 kg`.
fn title_cells(row: &Row) -> impl Iterator<Item = &str> {
    let is_fact = |at: usize| {
        let own = row.get(at).split_once(':').map(|(_, fact)| fact.trim());
        [own.unwrap_or(""), row.get(at), row.get(at + 1)]
            .iter()
            .any(|cell| quantity(cell).is_some())
    };
    (0..row.len()).filter(move |&at| !is_fact(at)).map(|at| row.get(at))
}

/// Two columns that hold what looks like glucose under names that say nothing, as `Ann` and `Bob`.
pub fn unnamed_pair(header: &Header, mut free: impl Iterator<Item = usize>) -> Option<[usize; 2]> {
    let is_in_range = |cell: &str| number(cell).is_some_and(|value| (2.0..=600.0).contains(&value));
    let is_unnamed = |&at: &usize| {
        let name = &header.names[at];
        let lists = [words::OTHER_MEASURE, words::NOT_READING, words::NOT_SENSOR, words::TIME];
        header.mostly(at, is_in_range)
            && !name.names_other_quantity()
            && !lists.iter().any(|words| name.has(words))
    };
    Some([free.find(is_unnamed)?, free.find(is_unnamed)?])
}
