//! Reads a dataset's samples from the cache, in order or shuffled.

use std::ops::Range;

use anyhow::Result;
use lowcast::internal::nets::Batch;
use lowcast::internal::windows::Scaling;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use super::augment::add_noise;
use super::build::Dataset;
use super::prepare::{SampleFile, random_for};
use super::sample::{Sample, Shape};
use super::sheet::Sheet;
use crate::cache::repair;
use crate::cohort::Part;
use crate::parallel;

/// How many samples are shuffled together, from blocks that were shuffled first. A part that has no
/// more is shuffled perfectly. It must not depend on the machine, since it decides the order.
pub fn shuffled_rows(shape: &Shape) -> usize {
    (1 << 16).min((32 << 20) / shape.bytes())
}

/// One shuffled pass over a part.
pub struct Draw {
    pub part: Part,
    /// It ends after so many samples.
    pub most: Option<usize>,
    pub batch_rows: usize,
    /// Those that read.
    pub threads: usize,
}

/// Some thousands of one person's samples that follow each other, not yet read.
pub struct Stretch<'a> {
    dataset: &'a Dataset<'a>,
    sheet: &'a Sheet,
    blocks: Range<usize>,
    part: Part,
}

impl Stretch<'_> {
    pub fn person(&self) -> usize {
        self.sheet.person
    }

    /// It is of a varied copy of the record, which nobody lived.
    pub fn is_varied(&self) -> bool {
        self.sheet.is_varied()
    }

    /// As [`Sample::copy`] gives it.
    pub fn copy(&self) -> u8 {
        self.sheet.copy
    }

    /// Lends its samples, of which there is at least one, in order of time.
    pub fn read<T>(&self, take: impl FnOnce(&[Sample]) -> Result<T>) -> Result<T> {
        let blocks = self.dataset.read(self.sheet, self.blocks.clone(), self.part)?;
        let mut samples = self.dataset.samples_in(&blocks);
        samples.sort_by_cached_key(Sample::index);
        take(&samples)
    }
}

impl Dataset<'_> {
    /// Those of a part, person by person.
    pub fn stretches(&self, part: Part) -> Vec<Stretch<'_>> {
        self.sheets.iter().flat_map(|sheet| self.stretches_in(sheet, part)).collect()
    }

    /// Lends `take` each batch of a pass. All but the last have the size that was asked for.
    pub fn each_batch(
        &self,
        draw: &Draw,
        random: &mut ChaCha8Rng,
        mut take: impl FnMut(&[Sample], &mut ChaCha8Rng) -> Result<()>,
    ) -> Result<()> {
        let (mut blocks, rows) = (Vec::new(), self.count(draw.part));
        for (place, sheet) in self.sheets.iter().enumerate() {
            let own = (0..sheet.file.blocks()).filter(|&own| sheet.holds(own..own + 1, draw.part));
            blocks.extend(own.map(|block| [place as u32, block as u32]));
        }
        blocks.shuffle(random);
        // Equal helpings, so that a pass does not end on a few people.
        let helpings = rows.div_ceil(shuffled_rows(&self.shape));
        let (mut left, mut carried) = (draw.most.unwrap_or(rows).min(rows), Vec::new());
        for helping in 0..helpings {
            let [start, end] = [helping, helping + 1].map(|own| own * blocks.len() / helpings);
            let read = |&own: &[u32; 2]| {
                let [sheet, block] = own.map(|own| own as usize);
                Ok(self.read(&self.sheets[sheet], block..block + 1, draw.part)?.remove(0))
            };
            let mut words = parallel::map_on(draw.threads, &blocks[start..end], read)?;
            words.push(std::mem::take(&mut carried));
            let mut samples = self.samples_in(&words);
            samples.shuffle(random);
            samples.truncate(left);
            let spare = if samples.len() == left { 0 } else { samples.len() % draw.batch_rows };
            let (now, later) = samples.split_at(samples.len() - spare);
            now.chunks(draw.batch_rows).try_for_each(|batch| take(batch, random))?;
            later.iter().for_each(|sample| carried.extend_from_slice(sample.words));
            left -= now.len();
            if left == 0 {
                break;
            }
        }
        Ok(())
    }

    /// A network's input.
    pub fn batch(&self, scaling: &Scaling, samples: &[Sample]) -> Batch {
        let rows = samples.iter().map(|own| (own.window(), own.features(), own.days_seen()));
        scaling.batch_of(&self.config.inputs.features, rows)
    }

    pub(super) fn stretches_in<'a>(
        &'a self,
        sheet: &'a Sheet,
        part: Part,
    ) -> impl Iterator<Item = Stretch<'a>> {
        let wanted = sheet.file.stretches().filter(move |blocks| sheet.holds(blocks.clone(), part));
        wanted.map(move |blocks| Stretch { dataset: self, sheet, blocks, part })
    }

    /// Something of each row of a sheet's file, whatever its part, by the rows' numbers.
    pub(super) fn of_rows<T: Clone + Default>(
        &self,
        sheet: &Sheet,
        take: impl Fn(Sample) -> T,
    ) -> Result<Vec<T>> {
        let mut taken = vec![T::default(); sheet.file.rows];
        for blocks in sheet.file.stretches() {
            for (block, words) in blocks.clone().zip(self.read_as_stored(sheet, blocks)?) {
                for (row, sample) in sheet.file.rows_in(block).zip(self.shape.samples(&words)) {
                    taken[row] = take(sample);
                }
            }
        }
        Ok(taken)
    }

    fn samples_in<'a>(&'a self, blocks: &'a [Vec<u32>]) -> Vec<Sample<'a>> {
        blocks.iter().flat_map(|words| self.shape.samples(words)).collect()
    }

    /// The part's rows of each block.
    fn read(&self, sheet: &Sheet, blocks: Range<usize>, part: Part) -> Result<Vec<Vec<u32>>> {
        let (mut stored, width) = (self.read_as_stored(sheet, blocks.clone())?, self.shape.width);
        let purpose = if sheet.is_varied() { "noise in varied" } else { "noise" };
        let mut noise = (sheet.is_noisy())
            .then(|| random_for(purpose, self.config.seed, &self.people[sheet.person]));
        for (block, words) in blocks.zip(&mut stored) {
            let mut kept = 0;
            for (place, row) in sheet.file.rows_in(block).enumerate() {
                if sheet.part_of(row) != Some(part) {
                    continue;
                }
                if kept < place {
                    words.copy_within(place * width..(place + 1) * width, kept * width);
                }
                let window = self.shape.own(&mut words[kept * width..], sheet.person, sheet.copy);
                if let Some(random) = &mut noise {
                    // A row gets the same noise whenever it is read.
                    random.set_stream(row as u64);
                    random.set_word_pos(0);
                    add_noise(window, self.config.data.noise_percent, random);
                }
                kept += 1;
            }
            words.truncate(kept * width);
            words.shrink_to_fit();
        }
        Ok(stored)
    }

    fn read_as_stored(&self, sheet: &Sheet, blocks: Range<usize>) -> Result<Vec<Vec<u32>>> {
        let read = || sheet.file.read(blocks.clone());
        let file = || SampleFile::new(&self.config, &self.people[sheet.person], sheet.is_varied());
        read().map_or_else(|| repair(&file()?, read), Ok)
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;
    use crate::cache::{Cache, made_up_person};
    use crate::config::Config;

    #[test]
    fn a_pass_of_several_helpings_gives_each_sample_once_even_if_the_cache_is_cleared() {
        let text = r#"
            data = { protocol = "time", every_minutes = 5, noise_percent = 1 }
            target = { outcomes = ["within 30min"] }
            inputs = { window = { points = 2 }, features = ["glucose"] }
            network.dense = {}
        "#;
        let folder = tempfile::tempdir().unwrap();
        let config = Config::from_table(text.parse().unwrap(), folder.path()).unwrap();
        let people = made_up_person(folder.path(), 180);
        let dataset = Dataset::build(&config, &people).unwrap();
        assert!(dataset.count(Part::Train) > shuffled_rows(&dataset.shape));
        let known = |own: &Sample| (own.copy(), own.index(), own.window()[0].to_bits());
        let mut in_order = Vec::new();
        for stretch in dataset.stretches(Part::Train) {
            in_order.extend(stretch.read(|own| Ok(Vec::from_iter(own.iter().map(known)))).unwrap());
        }
        assert!(in_order.len() == dataset.count(Part::Train) && in_order.is_sorted());

        Cache::open(Some(folder.path())).unwrap().clear().unwrap();
        let draw = Draw { part: Part::Train, most: None, batch_rows: 1000, threads: 3 };
        let mut batches = Vec::new();
        let take = |batch: &[Sample], _: &mut ChaCha8Rng| {
            batches.push(Vec::from_iter(batch.iter().map(known)));
            Ok(())
        };
        dataset.each_batch(&draw, &mut ChaCha8Rng::seed_from_u64(0), take).unwrap();
        assert!(batches[..batches.len() - 1].iter().all(|batch| batch.len() == 1000));
        let days =
            std::collections::HashSet::<_>::from_iter(batches[0].iter().map(|own| own.1 / 288));
        assert!(days.len() > 120, "a batch is from all over the record");
        let mut drawn = batches.concat();
        drawn.sort_unstable();
        assert!(drawn == in_order);
    }
}
