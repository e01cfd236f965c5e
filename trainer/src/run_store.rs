//! Finished runs on disk, so that a study can be killed, extended or spread over machines. A file
//! is named after all that decides its contents, so a run is never taken for another.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use lowcast::internal::catalogue::Message;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::english::english;
use crate::files::write_whole;
use crate::version::{FIRST_RELEASE, VERSION};

/// All that decides a run but the code.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RunId {
    /// A digest of the settings, the seed and whose model it is.
    pub settings: String,
    /// A digest of the readings and of any pretrained weights.
    pub data: String,
    /// The first release's name for the same run.
    pub in_first_release: String,
}

/// The runs that one version has left in a folder.
#[derive(Clone)]
pub struct RunStore {
    folder: PathBuf,
    version: String,
}

impl RunStore {
    /// Those of this version.
    pub fn new(folder: &Path) -> Self {
        Self { folder: folder.to_owned(), version: VERSION.to_owned() }
    }

    pub fn version(&self) -> &str {
        &self.version
    }

    pub fn name(&self, id: &RunId) -> String {
        match self.version.as_str() {
            FIRST_RELEASE => id.in_first_release.clone(),
            version => format!("{}-{}-{version}", id.settings, id.data),
        }
    }

    pub fn path(&self, id: &RunId, extension: &str) -> PathBuf {
        self.folder.join(format!("{}.{extension}", self.name(id)))
    }

    /// A folder that cannot be made is better found before the first run than after it.
    pub fn make_folder(&self) -> Result<()> {
        let folder = self.folder.display().to_string();
        fs::create_dir_all(&self.folder)
            .with_context(|| english(Message::new("research-cannot-make").with("folder", folder)))
    }

    pub fn is_finished(&self, id: &RunId) -> bool {
        self.path(id, "json").exists()
    }

    pub fn finish(&self, id: &RunId, result: &impl Serialize) -> Result<()> {
        write_whole(&self.path(id, "json"), &serde_json::to_vec(result)?)
    }

    pub fn read<T: DeserializeOwned>(&self, id: &RunId) -> Result<T> {
        let path = self.path(id, "json");
        let name = || path.display().to_string();
        serde_json::from_slice(&fs::read(&path).with_context(name)?)
            .with_context(|| english(Message::new("research-run-damaged").with("file", name())))
    }

    /// This store or, if it has none of `ids`, that of the version which finished most of them.
    pub fn or_fullest(self, ids: &[&RunId]) -> Self {
        let (listing, mut counts) = (Listing::of(&self.folder), BTreeMap::<_, usize>::new());
        for version in ids.iter().flat_map(|id| listing.versions_of(id)) {
            *counts.entry(version).or_default() += 1;
        }
        if counts.contains_key(self.version()) {
            return self;
        }
        match counts.into_iter().max_by_key(|&(_, count)| count) {
            Some((version, _)) => Self { version: version.to_owned(), ..self },
            None => self,
        }
    }

    /// Says why runs that seem to have been done already will be done again. `ids` are all of the
    /// study's.
    pub fn explain_repeats(&self, ids: &[&RunId]) {
        let listing = Listing::of(&self.folder);
        let (mut by_version, mut on_other_data) = (BTreeMap::<_, usize>::new(), 0_usize);
        let outdated = listing.outdated_by(ids);
        let mut any_new = false;
        for id in ids {
            let versions = listing.versions_of(id);
            match versions.last() {
                _ if versions.contains(self.version()) => {}
                Some(&version) => *by_version.entry(version).or_default() += 1,
                None if outdated.contains(&id.settings) => on_other_data += 1,
                None => any_new = true,
            }
        }
        let say = |message: Message, count: usize| {
            if count > 0 {
                log::info!("{}", english(message.with("count", count)));
            }
        };
        for (version, count) in by_version {
            let message = Message::new("research-repeat-version").with("other", version);
            say(message.with("own", self.version()), count);
        }
        say(Message::new("research-repeat-data"), on_other_data);
        if any_new {
            say(Message::new("research-repeat-settings"), listing.count_unrelated_to(ids));
        }
    }
}

/// What the names of a folder's files tell.
#[derive(Default)]
struct Listing {
    /// The data and the version of each run with those settings.
    by_settings: HashMap<String, Vec<(String, String)>>,
    of_first_release: HashSet<String>,
}

impl Listing {
    fn of(folder: &Path) -> Self {
        let mut listing = Self::default();
        for file in fs::read_dir(folder).into_iter().flatten().flatten() {
            let name = file.file_name().to_string_lossy().into_owned();
            let Some(name) = name.strip_suffix(".json") else { continue };
            if let [settings, data, version] = name.splitn(3, '-').collect::<Vec<_>>()[..] {
                let runs = listing.by_settings.entry(settings.to_owned()).or_default();
                runs.push((data.to_owned(), version.to_owned()));
            } else {
                listing.of_first_release.insert(name.to_owned());
            }
        }
        listing
    }

    fn versions_of(&self, id: &RunId) -> BTreeSet<&str> {
        let runs = self.by_settings.get(&id.settings).into_iter().flatten();
        let first = self.of_first_release.contains(&id.in_first_release).then_some(FIRST_RELEASE);
        runs.filter(|(data, _)| *data == id.data).map(|run| run.1.as_str()).chain(first).collect()
    }

    /// The settings of runs on data that the study no longer has. Runs that differ only in their
    /// people share their settings, so a finished one says nothing of one that waits.
    fn outdated_by(&self, ids: &[&RunId]) -> HashSet<&String> {
        let wanted: HashSet<_> = ids.iter().map(|id| (&id.settings, &id.data)).collect();
        let outdated = self.by_settings.iter().filter(|&(settings, runs)| {
            runs.iter().any(|(data, _)| !wanted.contains(&(settings, data)))
        });
        outdated.map(|(settings, _)| settings).collect()
    }

    fn count_unrelated_to(&self, ids: &[&RunId]) -> usize {
        let wanted: HashSet<_> =
            ids.iter().flat_map(|id| [&id.settings, &id.in_first_release]).collect();
        let found = self.by_settings.keys().chain(&self.of_first_release);
        found.filter(|name| !wanted.contains(name)).count()
    }
}
