//! A file of rows of 32-bit words, made to be shuffled without being held in memory.
//!
//! Each stretch of rows is dealt out into blocks as cards are, so one read of a block gives rows from
//! all over the stretch. A block ends with its checksum. After the last come a summary in JSON, its
//! length and its checksum.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom, Write};
use std::iter::StepBy;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::Result;
use bytemuck::{cast_slice, cast_slice_mut};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::checksum;

const BLOCK_ROWS: usize = 128;
const BLOCKS_A_STRETCH: usize = 128;
pub const STRETCH_ROWS: usize = BLOCK_ROWS * BLOCKS_A_STRETCH;
const WORD: usize = size_of::<u32>();

#[derive(Clone)]
pub struct RowFile {
    path: PathBuf,
    /// Words in a row.
    width: usize,
    pub rows: usize,
}

impl RowFile {
    /// With its summary. The blocks are checked as they are read.
    pub fn open<S: DeserializeOwned>(path: &Path, width: usize) -> Option<(Self, S)> {
        let (mut file, mut ending) = (File::open(path).ok()?, [0_u32; 2]);
        let summary_end = file.seek(SeekFrom::End(-2 * WORD as i64)).ok()?;
        file.read_exact(cast_slice_mut(&mut ending)).ok()?;
        let blocks_end = summary_end.checked_sub(ending[0].into())?;
        let mut summary = Vec::new();
        file.seek(SeekFrom::Start(blocks_end)).ok()?;
        file.take(u64::from(ending[0]).min(1 << 20)).read_to_end(&mut summary).ok()?;
        (checksum(path, &summary) == ending[1]).then_some(())?;
        let (rows, summary) = serde_json::from_slice(&summary).ok()?;
        let file = Self { path: path.to_owned(), width, rows };
        (blocks_end == ((rows * width + file.blocks()) * WORD) as u64).then_some((file, summary))
    }

    pub fn blocks(&self) -> usize {
        self.rows.div_ceil(BLOCK_ROWS)
    }

    /// The blocks of each stretch.
    pub fn stretches(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let blocks = self.blocks();
        let firsts = (0..blocks).step_by(BLOCKS_A_STRETCH);
        firsts.map(move |first| first..blocks.min(first + BLOCKS_A_STRETCH))
    }

    /// The numbers of a block's rows.
    pub fn rows_in(&self, block: usize) -> StepBy<Range<usize>> {
        let stretch = self.stretch_of(block);
        let blocks = stretch.len().div_ceil(BLOCK_ROWS);
        (stretch.start + block % BLOCKS_A_STRETCH..stretch.end).step_by(blocks)
    }

    /// Each block's words, or `None` where the file is missing or damaged.
    pub fn read(&self, blocks: Range<usize>) -> Option<Vec<Vec<u32>>> {
        let (stretch, dealt) = (self.stretch_of(blocks.start), blocks.start % BLOCKS_A_STRETCH);
        let hands = stretch.len().div_ceil(BLOCK_ROWS);
        let before =
            stretch.start + dealt * (stretch.len() / hands) + dealt.min(stretch.len() % hands);
        let mut file = File::open(&self.path).ok()?;
        file.seek(SeekFrom::Start(((before * self.width + blocks.start) * WORD) as u64)).ok()?;
        let read = |block| {
            let mut words = vec![0; self.rows_in(block).len() * self.width + 1];
            file.read_exact(cast_slice_mut(&mut words)).ok()?;
            (words.pop()? == seal(&self.path, block, &words)).then_some(words)
        };
        blocks.map(read).collect()
    }

    fn stretch_of(&self, block: usize) -> Range<usize> {
        let first = block / BLOCKS_A_STRETCH * STRETCH_ROWS;
        first..self.rows.min(first + STRETCH_ROWS)
    }
}

fn seal(path: &Path, block: usize, words: &[u32]) -> u32 {
    checksum(path, cast_slice(words)) ^ block as u32
}

pub struct RowWriter<'a> {
    out: &'a mut dyn Write,
    /// What has been written so far.
    file: RowFile,
    stretch: Vec<u32>,
}

impl<'a> RowWriter<'a> {
    /// `path` is where the file will lie.
    pub fn new(out: &'a mut dyn Write, path: &Path, width: usize) -> Self {
        let file = RowFile { path: path.to_owned(), width, rows: 0 };
        Self { out, file, stretch: Vec::with_capacity(STRETCH_ROWS * width) }
    }

    pub fn push(&mut self, row: &[u32]) -> Result<()> {
        self.stretch.extend_from_slice(row);
        if self.stretch.len() == STRETCH_ROWS * self.file.width { self.deal() } else { Ok(()) }
    }

    pub fn finish(mut self, summary: &impl Serialize) -> Result<()> {
        self.deal()?;
        let summary = serde_json::to_vec(&(self.file.rows, summary))?;
        self.out.write_all(&summary)?;
        let ending = [summary.len() as u32, checksum(&self.file.path, &summary)];
        Ok(self.out.write_all(cast_slice(&ending))?)
    }

    fn deal(&mut self) -> Result<()> {
        let (first_row, first_block, width) = (self.file.rows, self.file.blocks(), self.file.width);
        self.file.rows += self.stretch.len() / width;
        let mut words = Vec::new();
        for block in first_block..self.file.blocks() {
            words.clear();
            for row in self.file.rows_in(block) {
                words.extend_from_slice(&self.stretch[(row - first_row) * width..][..width]);
            }
            words.push(seal(&self.file.path, block, &words));
            self.out.write_all(cast_slice(&words))?;
        }
        self.stretch.clear();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    fn written(path: &Path, rows: usize) -> Vec<u8> {
        let mut bytes = Vec::new();
        let mut writer = RowWriter::new(&mut bytes, path, 2);
        (0..rows as u32).for_each(|row| writer.push(&[row, !row]).unwrap());
        writer.finish(&"summary").unwrap();
        bytes
    }

    fn read_whole(path: &Path) -> Option<Vec<Vec<u32>>> {
        let (file, _): (_, String) = RowFile::open(path, 2)?;
        Some(file.stretches().map(|own| file.read(own)).collect::<Option<Vec<_>>>()?.concat())
    }

    #[test]
    fn every_row_is_in_one_block_and_a_block_reads_alone_as_with_its_stretch() {
        let path = tempfile::NamedTempFile::new().unwrap().into_temp_path();
        for rows in [0, 1, 128, 129, 1000, STRETCH_ROWS, STRETCH_ROWS + 1, 2 * STRETCH_ROWS + 300] {
            fs::write(&path, written(&path, rows)).unwrap();
            let (file, _): (_, String) = RowFile::open(&path, 2).unwrap();
            let mut seen = Vec::new();
            for (block, words) in read_whole(&path).unwrap().into_iter().enumerate() {
                let expected = file.rows_in(block).flat_map(|row| [row as u32, !(row as u32)]);
                assert_eq!(words, Vec::from_iter(expected));
                assert_eq!(file.read(block..block + 1).unwrap(), [words]);
                seen.extend(file.rows_in(block));
            }
            seen.sort_unstable();
            assert!(seen.into_iter().eq(0..rows));
        }
    }

    #[test]
    fn any_changed_byte_or_cut_is_noticed() {
        let path = tempfile::NamedTempFile::new().unwrap().into_temp_path();
        let whole = written(&path, 130);
        for place in 0..whole.len() {
            let mut changed = whole.clone();
            changed[place] ^= 1 << (place % 8);
            for bytes in [&changed[..], &whole[..place]] {
                fs::write(&path, bytes).unwrap();
                assert!(read_whole(&path).is_none(), "{place}");
            }
        }
    }
}
