//! Cross-validation: a model for each fold, and one scoring of everyone by the model that never saw
//! them. A fold's model is kept under a name that tells all that decides it, as a study's run is.

mod folds;
mod split;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use lowcast::forecast::Model;

use crate::cache::{Cache, Cached};
use crate::cohort::{Entry, Part, head_count};
use crate::config::{Config, ConfigFile, Protocol};
use crate::dataset::Dataset;
use crate::device::Devices;
use crate::digest::short_digest;
use crate::evaluation::{Columns, Evaluation, FOLD, FoldModels, Scoring, Source, store_cuts};
use crate::files::{read_model, write_whole};
use crate::paper::{Cell, Sheet};
use crate::run_store::{RunId, RunStore};
use crate::tables::Table;
use crate::training::{self, FeatureCache, RunOptions, digest_of_weights};
use folds::Fold;
pub use folds::Folding;

/// More folds than this are too small to be worth a subgroup each.
const MOST_FOLDS_SHOWN: usize = 20;

/// A config, its people, and their folds.
pub struct CrossValidation {
    name: String,
    config: Config,
    folding: Folding,
    people: Vec<Cached>,
    folds: Vec<Fold>,
    /// How many of the split file's test people take no part.
    held_back: usize,
}

impl CrossValidation {
    /// Reads the data and divides the people, but trains nothing. A split file's test people are
    /// left out unless `takes_test_people`.
    pub fn plan(file: &ConfigFile, folding: Folding, takes_test_people: bool) -> Result<Self> {
        let config = file.config()?;
        ensure!(
            config.data.protocol == Protocol::People,
            "cross-validation keeps people apart, so it needs data.protocol = \"people\""
        );
        let (held_back, entries): (Vec<Entry>, Vec<Entry>) = (config.data.entries()?.into_iter())
            .partition(|entry| entry.part == Some(Part::Test) && !takes_test_people);
        if !held_back.is_empty() {
            let count = head_count(held_back.len());
            log::info!("leaving out {count} of the split's test part; --test takes them in");
        }
        let [training, validation, _] = config.data.shares;
        let folds = folding.folds(&entries, validation / (training + validation), config.seed)?;
        let name = match config.card.name.as_str() {
            "" => file.path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
            name => name.to_owned(),
        };
        let people = Cache::open(file.cache.as_deref())?.people(entries)?;
        Ok(Self { name, config, folding, people, folds, held_back: held_back.len() })
    }

    /// The columns `fold`, `id` and `part`, with a row for each fold and person.
    pub fn folds(&self) -> Table {
        folds::table(&self.folds, &self.tested())
    }

    /// Trains the folds that the folder does not hold yet, scores them together, and writes the report
    /// there. `scoring.part` is not used.
    pub fn run(&self, folder: &Path, devices: &Devices, scoring: Scoring) -> Result<Evaluation> {
        let (people, scoring) = (self.tested(), Scoring { part: Some(Part::Test), ..scoring });
        scoring.check(&Columns::of(&self.config.target), &Vec::from_iter(&people))?;
        let split = folder.join("tested.csv");
        let own_split = self.config.data.split.as_deref();
        ensure!(
            own_split.is_none_or(|own| split.canonicalize().ok() != own.canonicalize().ok()),
            "{} would overwrite the config's own split file",
            split.display()
        );
        let store = RunStore::new(&folder.join("runs"));
        store.make_folder()?;
        let paths = self.train(&store, folder, devices)?;

        self.folds().save(&folder.join("folds.csv"))?;
        split::of_tested(&people, own_split)?.save(&split)?;
        let models = FoldModels {
            name: self.name.clone(),
            models: paths.iter().map(|path| read_model(path)).collect::<Result<_>>()?,
            by_person: self.tested_in().map(|(own, fold)| (own.name.clone(), fold)).collect(),
        };
        let (folds, source) = (self.sheet(&models), Source::Folds(models));
        let by = match &self.folding {
            Folding::ByPerson(_) => FOLD,
            Folding::LeavingOut(attribute) => attribute,
        };
        let by = (self.folds.len() <= MOST_FOLDS_SHOWN).then_some(by);
        scoring.report(&source, &people, by, |mut evidence| {
            evidence.title = format!("{}: {}", self.name, self.folding.describe());
            evidence.design.insert(0, self.design());
            evidence.folds = Some(folds);
            evidence
                .left_out
                .insert(0, (self.held_back, "held back as the split's test part".into()));
            evidence.write(folder)
        })
    }

    /// Each person, with the place of the fold that tests them.
    fn tested_in(&self) -> impl Iterator<Item = (&Entry, usize)> {
        self.people.iter().enumerate().filter_map(|(place, person)| {
            Some((&person.entry, self.folds.iter().position(|own| own.parts[place] == Part::Test)?))
        })
    }

    fn tested(&self) -> Vec<Entry> {
        let tested = |(entry, fold): (&Entry, usize)| {
            let mut entry = entry.clone();
            entry.part = Some(Part::Test);
            entry.attributes.insert(FOLD.to_owned(), self.folds[fold].name.clone());
            entry
        };
        self.tested_in().map(tested).collect()
    }

    /// Gives each fold's model file.
    fn train(&self, store: &RunStore, folder: &Path, devices: &Devices) -> Result<Vec<PathBuf>> {
        let settings = serde_json::to_string(&(self.config.essentials(), self.folding.describe()))?;
        let weights = digest_of_weights(&self.config)?;
        let id = |fold: &Fold| {
            let people = self.seen_in(fold);
            let people = people.iter().map(|own| (&own.entry.name, own.entry.part, &own.content));
            let data = short_digest(serde_json::to_vec(&(Vec::from_iter(people), &weights))?);
            let settings = short_digest(format!("{settings} {}", fold.name));
            Ok(RunId { settings, data, in_first_release: String::new() })
        };
        let ids = self.folds.iter().map(id).collect::<Result<Vec<_>>>()?;
        store.explain_repeats(&Vec::from_iter(&ids));
        let features = FeatureCache::in_folder(folder.join("features"));
        let mut options = RunOptions { features, ..devices.options()? };
        let paths = Vec::from_iter(ids.iter().map(|id| store.path(id, "safetensors")));
        for (place, ((fold, id), path)) in self.folds.iter().zip(&ids).zip(&paths).enumerate() {
            let progress = format!("fold {} of {}", place + 1, self.folds.len());
            if store.is_finished(id) && path.exists() {
                log::info!("{progress}: finished already");
                continue;
            }
            let [train, validation, test] = Part::ALL.map(|part| fold.count(part));
            log::info!("{progress}: {train} to train, {validation} to validate, {test} to test");
            let checkpoint = store.path(id, "checkpoint");
            options.checkpoint = Some(checkpoint.clone());
            let model =
                self.model(fold, &options).with_context(|| format!("fold {}", fold.name))?;
            write_whole(path, &model.to_bytes()?)?;
            store.finish(id, &fold.name)?;
            if checkpoint.exists() {
                fs::remove_file(checkpoint)?;
            }
        }
        Ok(paths)
    }

    /// Those who train and validate a fold. Training is never handed its test people.
    fn seen_in(&self, fold: &Fold) -> Vec<Cached> {
        let seen = self.people.iter().zip(&fold.parts).filter(|(_, part)| **part != Part::Test);
        Vec::from_iter(seen.map(|(person, &part)| {
            let mut person = person.clone();
            person.entry.part = Some(part);
            person
        }))
    }

    fn model(&self, fold: &Fold, options: &RunOptions) -> Result<Model> {
        let people = self.seen_in(fold);
        let dataset = Dataset::build(&self.config, &people)?;
        let mut model = training::train(&self.config, &dataset, options)?.model;
        let validating = people.iter().filter(|own| own.entry.part == Some(Part::Validation));
        store_cuts(&mut model, &Vec::from_iter(validating))?;
        Ok(model)
    }

    fn design(&self) -> String {
        format!(
            "This is {}, with seed {}. Each person was forecast by the one model that never saw them, \
             and those forecasts are pooled. The config's settings were the same in every fold; if they \
             were chosen on these people, the figures are flattered by that.",
            self.folding.describe(),
            self.config.seed
        )
    }

    fn sheet(&self, models: &FoldModels) -> Sheet {
        let cuts = models.cuts();
        let tasks = cuts.first().into_iter().flatten().map(|(task, _)| format!("Cut of {task}"));
        let head = ["Fold", "Train", "Validation", "Test"].map(String::from);
        let mut sheet = Sheet::new(head.into_iter().chain(tasks));
        for (fold, cuts) in self.folds.iter().zip(&cuts) {
            let counts = Part::ALL.map(|part| fold.count(part).into());
            let cuts = cuts.iter().map(|&(_, cut)| Cell::Number(cut, 3));
            sheet.push([fold.name.as_str().into()].into_iter().chain(counts).chain(cuts));
        }
        sheet
    }
}
