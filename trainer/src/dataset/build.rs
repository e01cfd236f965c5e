//! Prepares the people's samples, then splits, then balances and augments, as a config says.

use std::borrow::Cow;
use std::fmt;

use anyhow::{Result, ensure};
use lowcast::internal::windows::Scaling;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::augment::balance;
use super::moments::most_samples;
use super::prepare::{SampleFile, random_for};
use super::sample::{Shape, VARIED};
use super::sheet::{Places, Sheet};
use super::split;
use super::tally::Tally;
use crate::cache::{Cached, Kept, fill};
use crate::cohort::Part;
use crate::config::{Config, Protocol};
use crate::digest::short_digest;
use crate::parallel;
use crate::room::require_disk;

/// The failure of a run that its data or settings doom, so that trying again would not help.
#[derive(Debug)]
pub struct Untrainable(pub String);

impl fmt::Display for Untrainable {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Untrainable {}

pub struct Dataset<'a> {
    pub people: &'a [Cached],
    /// What it was built from.
    pub(super) config: Config,
    pub(super) shape: Shape,
    /// In order of person, and then of kind.
    pub(super) sheets: Vec<Sheet>,
    /// Of the training part.
    tally: Tally,
}

impl<'a> Dataset<'a> {
    /// Fails with [`Untrainable`] where there are no samples.
    pub fn build(config: &Config, people: &'a [Cached]) -> Result<Self> {
        let (data, shape) = (&config.data, Shape::of(config));
        let mut random = ChaCha8Rng::seed_from_u64(config.seed);
        let parts = match data.protocol {
            Protocol::People => split::by_people(people, data.shares, &mut random),
            Protocol::Time | Protocol::Shuffled => vec![Part::Train; people.len()],
        };
        let mut sheets = prepare(config, people, &parts)?;
        let varied = sheets.split_off(people.len());
        ensure!(
            sheets.iter().any(|sheet| sheet.file.rows > 0),
            Untrainable(why_no_samples(config))
        );
        let tally = Tally::new(&shape);
        let mut dataset = Self { people, config: config.clone(), shape, sheets, tally };
        let has_noise = data.noise_percent > 0.0;
        if has_noise && data.noise_before_split {
            dataset.add(dataset.sheets.iter().map(Sheet::noisy_copy).collect());
        }
        match data.protocol {
            Protocol::People => {}
            Protocol::Time => dataset.split_by_time()?,
            Protocol::Shuffled => dataset.shuffle(random),
        }
        if data.balance {
            dataset.balance()?;
        }
        dataset.add(parallel::map(varied, |sheet| dataset.at_training_moments(sheet))?);
        if has_noise && !data.noise_before_split {
            let copies = dataset.sheets.iter().map(Sheet::noisy_copy);
            dataset.add(copies.filter_map(Sheet::for_training_alone).collect());
        }
        dataset.tally = dataset.tally(Part::Train)?;
        Ok(dataset)
    }

    pub fn count(&self, part: Part) -> usize {
        self.sheets.iter().map(|sheet| sheet.count(part)).sum()
    }

    /// The people with samples in a part, in order.
    pub fn people_in(&self, part: Part) -> Vec<usize> {
        let sheets = self.sheets.iter().filter(|sheet| sheet.count(part) > 0);
        let mut people = Vec::from_iter(sheets.map(|sheet| sheet.person));
        people.dedup();
        people
    }

    /// How many samples each person's record gave, with the copies that were added.
    pub fn counts_by_person(&self) -> Vec<usize> {
        let mut counts = vec![0; self.people.len()];
        for sheet in &self.sheets {
            counts[sheet.person] += match sheet.copy {
                0 => sheet.file.rows,
                _ => Part::ALL.into_iter().map(|part| sheet.count(part)).sum(),
            };
        }
        counts
    }

    /// For each of a model's logits, the negatives and the positives in a part.
    pub fn label_counts(&self, part: Part) -> Result<Vec<[usize; 2]>> {
        Ok(if part == Part::Train { self.tally.clone() } else { self.tally(part)? }.labels)
    }

    /// The place among a model's logits of a task at the main threshold.
    pub fn column_of(&self, task: usize) -> usize {
        task * self.config.target.thresholds().len() + self.config.target.main_place()
    }

    /// Fitted to the training part.
    pub fn scaling(&self) -> Scaling {
        Scaling::of_sums(&self.tally.features)
    }

    /// Of all that decides the samples, beside the target and the inputs.
    pub fn digest(&self) -> Result<String> {
        let people = self.people.iter().map(|own| (&own.entry.name, own.entry.part, &own.content));
        let data = &self.config.data;
        let split = (self.config.seed, data.protocol, data.shares, data.every_minutes);
        let copies = (data.balance, data.noise_percent, data.noise_before_split, data.vary);
        Ok(short_digest(serde_json::to_vec(&(Vec::from_iter(people), split, copies))?))
    }

    pub(super) fn sheets_of(&self, person: usize) -> &[Sheet] {
        let start = |person| self.sheets.partition_point(|sheet| sheet.person < person);
        &self.sheets[start(person)..start(person + 1)]
    }

    fn add(&mut self, sheets: Vec<Sheet>) {
        self.sheets.extend(sheets);
        self.sheets.sort_by_key(|sheet| (sheet.person, sheet.copy));
    }

    /// `parts` are those of every sheet's rows, one sheet after another.
    fn place(&mut self, mut parts: impl Iterator<Item = Option<Part>>) {
        for sheet in &mut self.sheets {
            sheet.places = Places::Each(parts.by_ref().take(sheet.file.rows).collect());
        }
    }

    fn split_by_time(&mut self) -> Result<()> {
        let Config { data, target, inputs, .. } = &self.config;
        // Five minutes more, for the grace that a short horizon gives a late reading.
        let gap_s = inputs.window.length_s() + target.reach_s() + 300;
        let parts = parallel::map(&self.sheets, |sheet| {
            let record = self.people[sheet.person].read()?.record;
            let seconds =
                self.of_rows(sheet, |own| record.readings()[own.index()].time.elapsed_s())?;
            Ok(split::by_time(&seconds, data.shares, gap_s))
        })?;
        self.place(parts.into_iter().flatten());
        Ok(())
    }

    fn shuffle(&mut self, random: ChaCha8Rng) {
        self.place(split::shuffled(self.count(Part::Train), self.config.data.shares, random));
    }

    /// Evens the first task's labels for each person in each part.
    fn balance(&mut self) -> Result<()> {
        let column = self.column_of(0);
        let parts = parallel::map(0..self.people.len(), |person| {
            let (mut parts, mut labels) = (Vec::new(), Vec::new());
            for sheet in self.sheets_of(person) {
                parts.extend((0..sheet.file.rows).map(|row| sheet.part_of(row)));
                labels.extend(self.of_rows(sheet, |sample| sample.labels()[column])?);
            }
            let mut random = random_for("balance", self.config.seed, &self.people[person]);
            balance(&mut parts, &labels, &mut random);
            Ok(parts)
        })?;
        self.place(parts.into_iter().flatten());
        Ok(())
    }

    /// Keeps a varied sample only where the real one trains.
    fn at_training_moments(&self, varied: Sheet) -> Result<Sheet> {
        let real = &self.sheets_of(varied.person)[0];
        let Places::Each(parts) = &real.places else { return Ok(varied) };
        let indices = self.of_rows(real, |sample| sample.index())?;
        let parts = self.of_rows(&varied, |sample| {
            parts[indices.binary_search(&sample.index()).ok()?].filter(|&own| own == Part::Train)
        })?;
        Ok(Sheet { places: Places::Each(parts), ..varied })
    }

    /// Reads only the files that the split divides.
    fn tally(&self, part: Part) -> Result<Tally> {
        let sheets = self.sheets.iter().filter(|sheet| sheet.count(part) > 0);
        let each = parallel::map(sheets, |sheet| {
            if sheet.count(part) == sheet.file.rows {
                return Ok(Cow::Borrowed(&sheet.tally));
            }
            let mut tally = Tally::new(&self.shape);
            for stretch in self.stretches_in(sheet, part) {
                stretch.read(|samples| {
                    samples.iter().for_each(|&sample| tally.add(sample));
                    Ok(())
                })?;
            }
            Ok(Cow::Owned(tally))
        })?;
        let mut tally = Tally::new(&self.shape);
        each.iter().for_each(|own| tally.merge(own));
        Ok(tally)
    }
}

/// Each person's real samples, and after them the varied ones of those who may train.
fn prepare(config: &Config, people: &[Cached], parts: &[Part]) -> Result<Vec<Sheet>> {
    let is_varied = |&person: &usize| config.data.vary.is_some() && parts[person] == Part::Train;
    let varied = (0..people.len()).filter(is_varied).map(|person| (person, VARIED));
    let wanted = Vec::from_iter((0..people.len()).map(|person| (person, 0)).chain(varied));
    let files = wanted.iter().map(|&(own, copy)| SampleFile::new(config, &people[own], copy != 0));
    let files = files.collect::<Result<Vec<_>>>()?;
    let missing = wanted.iter().zip(&files).filter(|(_, file)| !file.path().exists());
    let missing = Vec::from_iter(missing.map(|(&(person, _), _)| &people[person]));
    if let Some(first) = missing.first() {
        let rows = missing.iter().map(|person| most_samples(person, config.data.every_minutes));
        let bytes = rows.sum::<usize>() as u64 * Shape::of(config).bytes() as u64;
        let advice = "raise data.every_minutes, name a folder on a larger disk with --cache, \
            or free what earlier runs left with `lowcast cache --clear`";
        require_disk(first.cache.folder(), bytes, "the samples", advice)?;
    }
    let sheet = |((person, copy), (file, tally)): ((usize, u8), _)| Sheet {
        person,
        copy,
        file,
        tally,
        places: Places::All(parts[person]),
    };
    Ok(wanted.into_iter().zip(fill("preparing", &files)?).map(sheet).collect())
}

fn why_no_samples(config: &Config) -> String {
    let short = "no record is long and whole enough for one window and its horizon";
    match config.inputs.limit() {
        None => short.into(),
        Some(need) => format!(
            "either {short}, or none has what this model reads. {need} A long table's columns are \
             named in data.layout"
        ),
    }
}
