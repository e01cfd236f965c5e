//! Reads some columns of a table, a batch of rows at a time, wherever the table is.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};

use super::column::Column;
use super::delimited::{Delimited, GZIP};
use super::folder::{self, Member};
use super::parquet::{self, ParquetFile};
use super::texts::Texts;
use super::{Data, Table};
use crate::files::cannot_read;

/// Few enough that a batch stays in the processor's cache.
pub(super) const BATCH_ROWS: usize = 8192;
const MEMORY_PIECE_ROWS: usize = 32 * BATCH_ROWS;

pub struct Batch {
    /// In the order asked for.
    pub columns: Vec<Column>,
    /// The table's first row is 1.
    pub first_row: u64,
    pub rows: usize,
}

pub struct Reader {
    names: Vec<String>,
    sources: Vec<Source>,
    folder: Option<PathBuf>,
}

struct Source {
    /// Its own columns, without the keys of its folders.
    names: Vec<String>,
    member: Option<Member>,
    cells: Cells,
}

enum Cells {
    Delimited,
    Parquet(Box<ParquetFile>),
    Memory(Arc<Table>),
}

/// Rows that can be read apart from all others, and so at the same time.
#[derive(Clone, Copy)]
pub(crate) struct Piece {
    source: usize,
    place: usize,
}

impl Reader {
    pub fn open(data: &Data) -> Result<Self> {
        let sources = match data {
            Data::Memory(table) => {
                table.check_lengths()?;
                let names = Vec::from_iter(table.columns.iter().map(|(name, _)| name.clone()));
                check_names(&names)?;
                vec![Source { names, member: None, cells: Cells::Memory(table.clone()) }]
            }
            Data::Path(path) if path.is_dir() => {
                folder::members(path)?.into_iter().map(Source::open).collect::<Result<_>>()?
            }
            Data::Path(path) => {
                vec![Source::open(Member { path: path.clone(), keys: Vec::new() })?]
            }
        };
        let mut seen = HashSet::new();
        let names = sources.iter().flat_map(Source::all_names).filter(|&name| seen.insert(name));
        let folder = match data {
            Data::Path(path) if path.is_dir() => Some(path.clone()),
            _ => None,
        };
        Ok(Self { names: names.cloned().collect(), sources, folder })
    }

    /// Whether a file starts as Parquet or gzip does.
    pub(crate) fn is_packed(path: &Path) -> bool {
        magic(path).is_ok_and(|magic| parquet::starts(&magic) || magic.starts_with(GZIP))
    }

    /// In a folder, a file that lacks one of these has no values there.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The column of that name, or else of that name in another case.
    pub fn find(&self, name: &str) -> Option<usize> {
        let exact = self.names.iter().position(|own| own == name);
        exact.or_else(|| self.names.iter().position(|own| own.eq_ignore_ascii_case(name)))
    }

    pub(crate) fn files(&self) -> impl Iterator<Item = &Path> {
        self.sources.iter().filter_map(Source::path)
    }

    /// Its path within the table's folder, or the name of the table's one file.
    pub(crate) fn file_of(&self, piece: Piece) -> Option<&Path> {
        let path = self.sources[piece.source].path()?;
        match &self.folder {
            Some(folder) => path.strip_prefix(folder).ok(),
            None => path.file_name().map(Path::new),
        }
    }

    pub(crate) fn file_without(&self, column: usize) -> Option<&Path> {
        let lacks = |source: &&Source| source.all_names().all(|name| *name != self.names[column]);
        self.sources.iter().find(lacks)?.path()
    }

    /// False for a column of lists, say.
    pub(crate) fn can_read(&self, column: usize) -> bool {
        self.sources.iter().all(|source| match (&source.cells, source.find(&self.names[column])) {
            (Cells::Parquet(file), Some(place)) => file.can_read(place),
            _ => true,
        })
    }

    /// Gives every row once, in order. `columns` are places in [`names`](Self::names).
    pub fn each_batch(
        &self,
        columns: &[usize],
        mut each: impl FnMut(Batch) -> Result<()>,
    ) -> Result<()> {
        let mut next_row = 1;
        self.pieces().into_iter().try_for_each(|piece| {
            self.read_piece(piece, columns, &mut |batch| {
                let first_row = next_row;
                next_row += batch.rows as u64;
                each(Batch { first_row, ..batch })
            })
        })
    }

    /// In the order of their rows.
    pub(crate) fn pieces(&self) -> Vec<Piece> {
        let count = |source: &Source| match &source.cells {
            Cells::Delimited => 1,
            Cells::Parquet(file) => file.groups(),
            Cells::Memory(table) => table.rows().div_ceil(MEMORY_PIECE_ROWS),
        };
        let sources = self.sources.iter().map(count).enumerate();
        let pieces = |(source, count)| (0..count).map(move |place| Piece { source, place });
        sources.flat_map(pieces).collect()
    }

    /// Here a batch's first row is counted within its file, and a CSV's header is row 1.
    pub(crate) fn read_piece(
        &self,
        piece: Piece,
        columns: &[usize],
        each: &mut dyn FnMut(Batch) -> Result<()>,
    ) -> Result<()> {
        let source = &self.sources[piece.source];
        let names = Vec::from_iter(columns.iter().map(|&column| &self.names[column]));
        let own = Vec::from_iter(names.iter().filter_map(|name| source.find(name)));
        let named = |error: anyhow::Error| match source.path() {
            Some(path) => error.context(cannot_read(path)),
            None => error,
        };
        let (mut first_row, mut next) = source.batches(piece.place, &own).map_err(named)?;
        loop {
            crate::interrupt::check()?;
            let (read, rows) = next().map_err(named)?;
            if rows == 0 {
                return Ok(());
            }
            let mut read = read.into_iter();
            let column = |name: &&String| {
                let own = source.find(name).and_then(|_| read.next());
                own.unwrap_or_else(|| source.constant(name, rows))
            };
            each(Batch { columns: names.iter().map(column).collect(), first_row, rows })?;
            first_row += rows as u64;
        }
    }
}

/// Gives the next cells and their number of rows, which is 0 at the end.
type Batches<'a> = Box<dyn FnMut() -> Result<(Vec<Column>, usize)> + 'a>;

impl Source {
    fn open(member: Member) -> Result<Self> {
        let open = |path: &Path| {
            ensure!(fs::metadata(path)?.is_file(), "a table must be a file, and not a pipe");
            let (names, cells) = if parquet::starts(&magic(path)?) {
                let file = ParquetFile::open(path)?;
                (file.names(), Cells::Parquet(Box::new(file)))
            } else {
                (Delimited::open(path)?.names, Cells::Delimited)
            };
            check_names(&names)?;
            Ok((names, cells))
        };
        let (names, cells) = open(&member.path).with_context(|| cannot_read(&member.path))?;
        Ok(Self { names, member: Some(member), cells })
    }

    fn path(&self) -> Option<&Path> {
        self.member.as_ref().map(|member| &*member.path)
    }

    fn keys(&self) -> impl Iterator<Item = &(String, String)> {
        self.member.iter().flat_map(|member| &member.keys)
    }

    fn all_names(&self) -> impl Iterator<Item = &String> {
        self.names.iter().chain(self.keys().map(|(key, _)| key))
    }

    fn find(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|own| own == name)
    }

    fn constant(&self, name: &str, rows: usize) -> Column {
        match self.keys().find(|(key, _)| key == name) {
            Some((_, value)) => Texts::from_iter((0..rows).map(|_| Some(value))).into(),
            None => Column::blank(rows),
        }
    }

    /// With the number of the first row.
    fn batches<'a>(&'a self, piece: usize, wanted: &'a [usize]) -> Result<(u64, Batches<'a>)> {
        let path = self.path().unwrap_or(Path::new(""));
        Ok(match &self.cells {
            Cells::Delimited => {
                let mut text = Delimited::open(path)?;
                (2, Box::new(move || text.next(wanted)))
            }
            Cells::Parquet(file) => {
                let mut group = file.group(path, piece, wanted)?;
                (file.rows_before(piece) + 1, Box::new(move || group.next()))
            }
            Cells::Memory(table) => {
                let start = piece * MEMORY_PIECE_ROWS;
                let mut left = start..table.rows().min(start + MEMORY_PIECE_ROWS);
                let next = move || {
                    let rows: Range<usize> = left.start..left.end.min(left.start + BATCH_ROWS);
                    left.start = rows.end;
                    let cells =
                        wanted.iter().map(|&place| table.columns[place].1.slice(rows.clone()));
                    Ok((cells.collect(), rows.len()))
                };
                (start as u64 + 1, Box::new(next))
            }
        })
    }
}

fn magic(path: &Path) -> Result<Vec<u8>> {
    let mut magic = Vec::new();
    File::open(path)?.take(4).read_to_end(&mut magic)?;
    Ok(magic)
}

fn check_names(names: &[String]) -> Result<()> {
    let mut seen = HashSet::new();
    match names.iter().find(|name| !name.is_empty() && !seen.insert(*name)) {
        Some(name) => bail!("two columns are called `{name}`"),
        None => Ok(()),
    }
}
