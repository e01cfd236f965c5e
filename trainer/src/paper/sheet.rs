//! A table of a report, which is shown on the page and written as CSV and LaTeX.

use lowcast::forecast::Estimate;
use maud::{Markup, html};

use crate::tables::{Column, Table};

/// A longer word may be broken anywhere, so that it cannot push a table off the screen.
const LONGEST_WORD: usize = 20;

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Text(String),
    Count(u64),
    /// With the decimals to show.
    Number(f64, usize),
    Estimate(Estimate),
    /// The least and the greatest of some figures.
    Range(f64, f64),
    /// With the median between them.
    Quartiles([f64; 3]),
    Empty,
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<usize> for Cell {
    fn from(count: usize) -> Self {
        Self::Count(count as u64)
    }
}

impl From<Option<Estimate>> for Cell {
    fn from(estimate: Option<Estimate>) -> Self {
        estimate.map_or(Self::Empty, Self::Estimate)
    }
}

impl Cell {
    pub fn text(&self) -> String {
        match *self {
            Self::Text(ref text) => text.clone(),
            Self::Count(count) => in_thousands(count),
            Self::Number(value, decimals) if value.is_finite() => number(value, decimals),
            Self::Estimate(estimate) => with_interval(estimate),
            Self::Range(low, high) => {
                let [low, high] = [low, high].map(|own| number(own, usual_decimals(high)));
                format!("{low} to {high}")
            }
            Self::Quartiles(all) => {
                let [low, median, high] =
                    all.map(|own| number(own, 1 + usize::from(all[2].abs() < 1.0)));
                format!("{median} ({low} to {high})")
            }
            Self::Number(..) | Self::Empty => String::new(),
        }
    }

    fn value(&self) -> f64 {
        match *self {
            Self::Count(count) => count as f64,
            Self::Number(value, _) | Self::Estimate(Estimate { value, .. }) => value,
            Self::Quartiles([_, median, _]) => median,
            Self::Text(_) | Self::Range(..) | Self::Empty => f64::NAN,
        }
    }

    fn ends(&self) -> Option<[f64; 2]> {
        match *self {
            Self::Estimate(Estimate { low, high, .. }) if low == high => None,
            Self::Estimate(Estimate { low, high, .. })
            | Self::Range(low, high)
            | Self::Quartiles([low, _, high]) => Some([low, high]),
            _ => None,
        }
    }
}

pub fn in_thousands(count: u64) -> String {
    match count / 1000 {
        0 => count.to_string(),
        thousands => format!("{},{:03}", in_thousands(thousands), count % 1000),
    }
}

fn number(value: f64, decimals: usize) -> String {
    format!("{value:.decimals$}").replace('-', "−")
}

fn usual_decimals(value: f64) -> usize {
    match value.abs() {
        5.0.. => 1,
        1.5.. => 2,
        _ => 3,
    }
}

/// With the decimals that tell the interval's ends apart. An interval of no width, as that of a
/// single person, is left out, since it would claim certainty.
pub fn with_interval(Estimate { value, low, high }: Estimate) -> String {
    let usual = usual_decimals(low.abs().max(high.abs()));
    let shows = |&decimals: &usize| (high - low) * 10_f64.powi(decimals as i32) >= 2.0;
    match (usual..=6).find(shows) {
        Some(decimals) => {
            let [value, low, high] = [value, low, high].map(|own| number(own, decimals));
            format!("{value} ({low} to {high})")
        }
        None => number(value, usual),
    }
}

#[derive(Clone)]
pub struct Sheet {
    pub head: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

impl Sheet {
    pub fn new(head: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { head: head.into_iter().map(Into::into).collect(), rows: Vec::new() }
    }

    pub fn push(&mut self, cells: impl IntoIterator<Item = Cell>) {
        let mut row = Vec::from_iter(cells);
        row.resize(self.head.len(), Cell::Empty);
        self.rows.push(row);
    }

    pub fn without_empty_columns(mut self) -> Self {
        for column in (0..self.head.len()).rev() {
            if self.cells(column).all(|cell| *cell == Cell::Empty) {
                self.head.remove(column);
                self.rows.iter_mut().for_each(|row| drop(row.remove(column)));
            }
        }
        self
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &Cell> {
        self.rows.iter().map(move |row| &row[column])
    }

    pub fn is_text(&self, column: usize) -> bool {
        self.cells(column).any(|cell| matches!(cell, Cell::Text(_)))
    }

    /// The texts of some rows, without the leading labels that repeat those of the row above. A row
    /// whose first text is not empty so starts a group.
    pub fn texts(rows: &[Vec<Cell>]) -> Vec<Vec<String>> {
        let texts = |(place, row): (usize, &Vec<Cell>)| {
            let above = rows[..place].last().into_iter().flatten();
            let is_same =
                |(own, above): &(&Cell, &Cell)| matches!(own, Cell::Text(_)) && own == above;
            let repeated = row.iter().zip(above).take_while(is_same).count();
            let shown = row[repeated..].iter().map(Cell::text);
            vec![String::new(); repeated].into_iter().chain(shown).collect()
        };
        rows.iter().enumerate().map(texts).collect()
    }

    pub fn html(&self) -> Markup {
        let is_text = Vec::from_iter((0..self.head.len()).map(|column| self.is_text(column)));
        let is_long = |text: &str| text.split(' ').any(|word| word.len() > LONGEST_WORD);
        html! {
            div.table { table {
                thead { tr {
                    @for (name, &is_text) in self.head.iter().zip(&is_text) {
                        th.text[is_text].long[is_long(name)] scope="col" { (name) }
                    }
                } }
                tbody {
                    @for row in Self::texts(&self.rows) {
                        tr.first[!row[0].is_empty()] {
                            @for (cell, &is_text) in row.iter().zip(&is_text) {
                                td.text[is_text].long[is_long(cell)] {
                                    // Where room is short, an interval goes whole under its figure.
                                    @match cell.split_once(" (").filter(|_| !is_text) {
                                        Some((value, rest)) => { (value) " " span { "(" (rest) } }
                                        None => { (cell) }
                                    }
                                }
                            }
                        }
                    }
                }
            } }
        }
    }

    pub fn markdown(&self) -> String {
        let rule = vec!["---".to_owned(); self.head.len()];
        let rows = [self.head.clone(), rule].into_iter().chain(Self::texts(&self.rows));
        let line = |row: Vec<String>| {
            let cells = Vec::from_iter(row.iter().map(|cell| cell.replace('|', "\\|")));
            format!("| {} |", cells.join(" | "))
        };
        Vec::from_iter(rows.map(line)).join("\n")
    }

    /// With every digit, and the ends of an interval in columns of their own.
    pub fn table(&self) -> Table {
        let mut columns = Vec::new();
        for (column, name) in self.head.iter().enumerate() {
            let cells = || self.cells(column);
            if self.is_text(column) {
                let texts = cells().map(|cell| Some(cell.text()));
                columns.push((name.clone(), Column::Text(texts.collect())));
                continue;
            }
            columns.push((name.clone(), Column::Numbers(cells().map(Cell::value).collect())));
            if cells().any(|cell| matches!(cell, Cell::Estimate(_)) || cell.ends().is_some()) {
                for (place, end) in ["low", "high"].into_iter().enumerate() {
                    let ends = cells().map(|cell| cell.ends().map_or(f64::NAN, |ends| ends[place]));
                    columns.push((format!("{name} {end}"), Column::Numbers(ends.collect())));
                }
            }
        }
        Table { columns }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_interval_gets_the_decimals_that_show_it_and_one_of_no_width_is_left_out() {
        let text = |value, low, high| with_interval(Estimate { value, low, high });
        assert_eq!(text(0.5, 0.4, 0.61234), "0.500 (0.400 to 0.612)");
        assert_eq!(text(26.64, 24.0, 29.0), "26.6 (24.0 to 29.0)");
        assert_eq!(text(0.0002, -0.0001, 0.0004), "0.0002 (−0.0001 to 0.0004)");
        assert_eq!(text(0.5, 0.5, 0.5), "0.500");
        assert_eq!([7, 1005, 48_000_020].map(in_thousands), ["7", "1,005", "48,000,020"]);
    }

    #[test]
    fn only_leading_labels_are_left_out_where_they_repeat() {
        let row = |first: &str, second: &str| vec![first.into(), second.into(), 1.into()];
        let texts = Sheet::texts(&[row("a", "x"), row("a", "x"), row("b", "x")]);
        assert_eq!(texts, [["a", "x", "1"], ["", "", "1"], ["b", "x", "1"]]);
    }
}
