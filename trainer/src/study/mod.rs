//! A grid of settings, people and seeds. Each finished run is a file named by what decides its
//! result, so a study can be killed, extended or spread over machines.

mod curves;
mod grid;
mod plan;
mod readable;
mod report;
mod run;
mod summary;
mod tables;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use lowcast::internal::catalogue::Message;

use crate::cache::Cache;
use crate::config::ConfigFile;
use crate::device::Devices;
use crate::english::english;
use crate::files::write_whole;
use crate::progress::time_left;
use crate::run_store::{RunId, RunStore};
use crate::training::{FeatureCache, RunOptions};
use crate::version::VERSION;
use plan::{Job, Plan};
use summary::Summary;

/// One of several equal shares of a study's runs, written `2/8`.
#[derive(Clone, Copy)]
pub struct Shard {
    place: usize,
    count: usize,
}

impl Shard {
    pub const WHOLE: Self = Self { place: 0, count: 1 };
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numbers = text.split_once('/').and_then(|(i, n)| i.parse().ok().zip(n.parse().ok()));
        match numbers {
            Some((number, count)) if (1..=count).contains(&number) => {
                Ok(Self { place: number - 1, count })
            }
            _ => Err("write I/N with I from 1 to N, as in 2/8".into()),
        }
    }
}

/// A config's `[study]`, and the folder that keeps its runs.
pub struct Study {
    name: String,
    plan: Plan,
    folder: PathBuf,
    store: RunStore,
}

impl Study {
    /// Checks every setting and reads the data, but starts no run.
    pub fn plan(config: &ConfigFile, folder: &Path) -> Result<Self> {
        let cache = Cache::open(config.cache.as_deref())?;
        let plan = Plan::new(config.table.clone(), &config.root, &cache)
            .with_context(|| config.path.display().to_string())?;
        let name = config.path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let store = RunStore::new(&folder.join("runs"));
        Ok(Self { name, plan, folder: folder.to_owned(), store })
    }

    /// A line for each of the shard's runs: its name, whether it is finished, and its settings.
    pub fn list(&self, shard: Shard) -> String {
        let Self { plan, store, .. } = self;
        store.explain_repeats(&self.ids());
        let line = |job: &Job| {
            let state = if store.is_finished(&job.id) { "finished" } else { "waiting" };
            format!("{}\t{state}\t{}\n", store.name(&job.id), plan.describe(job))
        };
        self.jobs(shard).map(line).collect()
    }

    /// Does the shard's unfinished runs, and gives how many are left to other shards.
    pub fn run(&self, shard: Shard, devices: &Devices) -> Result<usize> {
        let Self { plan, store, .. } = self;
        store.explain_repeats(&self.ids());
        let features = FeatureCache::in_folder(self.folder.join("features"));
        let mut options = RunOptions { features, ..devices.options()? };
        let (finished, waiting): (Vec<&Job>, Vec<&Job>) =
            self.jobs(shard).partition(|job| store.is_finished(&job.id));
        let count = finished.len() + waiting.len();
        log::info!("{count} runs, of which {} are finished", finished.len());
        let began = Instant::now();
        for (place, job) in waiting.iter().enumerate() {
            let (start, name) = (Instant::now(), plan.describe(job));
            let failure =
                run::finish(store, plan, job, &mut options).with_context(|| name.clone())?;
            let ending =
                failure.unwrap_or_else(|| format!("{:.0} s", start.elapsed().as_secs_f64()));
            let (done, all) = (place + 1, waiting.len());
            let left = (done < all)
                .then(|| format!("; {}", time_left(began.elapsed(), done as u64, all as u64)));
            log::info!("run {done} of {all}: {name}: {ending}{}", left.unwrap_or_default());
        }
        Ok(self.jobs(Shard::WHOLE).filter(|job| !store.is_finished(&job.id)).count())
    }

    /// Writes the finished runs' tables and report in the folder, and gives a summary in Markdown.
    pub fn merge(&self) -> Result<String> {
        let Self { name, plan, folder, .. } = self;
        let store = self.store.clone().or_fullest(&self.ids());
        if store.version() != VERSION {
            let message = Message::new("research-merge-version").with("other", store.version());
            log::warn!("{}", english(message.with("own", VERSION)));
        }
        let finished = plan.jobs.iter().filter(|job| store.is_finished(&job.id));
        let runs =
            finished.map(|job| Ok((job, store.read(&job.id)?))).collect::<Result<Vec<_>>>()?;
        ensure!(!runs.is_empty(), "{} holds no finished run of this study", folder.display());
        let summary = Summary::new(plan, &runs);
        let title = format!("{name} (Lowcast {})", store.version());
        write_whole(&folder.join("runs.csv"), &tables::runs_csv(plan, &store, &runs)?)?;
        write_whole(&folder.join("summary.csv"), &tables::summary_csv(plan, &summary)?)?;
        write_whole(&folder.join("report.html"), report::html(&title, plan, &summary).as_bytes())?;
        log::info!("wrote runs.csv, summary.csv and report.html in {}", folder.display());
        ensure!(!summary.groups.is_empty(), "no run could be scored; report.html says why");
        Ok(readable::markdown(plan, &summary))
    }

    /// Two settings may come to the same run, which is then done once.
    fn jobs(&self, shard: Shard) -> impl Iterator<Item = &Job> {
        let mut seen = HashSet::new();
        let distinct = self.plan.jobs.iter().filter(move |&job| seen.insert(&job.id));
        distinct.skip(shard.place).step_by(shard.count)
    }

    fn ids(&self) -> Vec<&RunId> {
        self.jobs(Shard::WHOLE).map(|job| &job.id).collect()
    }
}
