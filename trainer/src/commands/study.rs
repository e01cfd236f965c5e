//! A grid of settings, people and seeds. Each finished run is a file named by what decides its
//! result, so a study can be killed, extended or spread over machines.

mod curves;
mod grid;
mod plan;
mod report;
mod run;
mod summary;
mod tables;

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use lowcast::internal::catalogue::Message;

use crate::config::ConfigArgs;
use crate::device::DeviceArgs;
use crate::english::english;
use crate::files::write_whole;
use crate::run_store::RunStore;
use crate::training::{FeatureCache, RunOptions};
use crate::version::VERSION;
use plan::{Job, Plan};
use summary::Summary;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    config: ConfigArgs,
    /// The folder for the runs and their results [default: the config's name, ending .study]
    #[arg(long, short, value_name = "FOLDER")]
    output: Option<PathBuf>,
    /// Do only the Ith of every N runs, counting from 1
    #[arg(long, value_name = "I/N", value_parser = Shard::parse)]
    shard: Option<Shard>,
    /// Check the config and the data, and list the runs without starting any
    #[arg(long)]
    list: bool,
    /// Start no run, and write the results of those that have finished
    #[arg(long, conflicts_with_all = ["shard", "list"])]
    merge: bool,
    #[command(flatten)]
    device: DeviceArgs,
}

#[derive(Clone, Copy)]
struct Shard {
    place: usize,
    count: usize,
}

impl Shard {
    const WHOLE: Self = Self { place: 0, count: 1 };

    fn parse(text: &str) -> Result<Self, String> {
        let numbers = text.split_once('/').and_then(|(i, n)| i.parse().ok().zip(n.parse().ok()));
        match numbers {
            Some((number, count)) if (1..=count).contains(&number) => {
                Ok(Self { place: number - 1, count })
            }
            _ => Err("write I/N with I from 1 to N, as in 2/8".into()),
        }
    }
}

pub fn run(args: Args) -> Result<()> {
    let path = &args.config.path;
    let plan = Plan::new(args.config.table()?, args.config.root())
        .with_context(|| path.display().to_string())?;
    let folder = args.output.unwrap_or_else(|| path.with_extension("study"));
    let store = RunStore::new(&folder.join("runs"));

    // Two settings may come to the same run, which is then done once.
    let mut seen = HashSet::new();
    let jobs: Vec<&Job> = plan.jobs.iter().filter(|job| seen.insert(&job.id)).collect();
    let shard = args.shard.unwrap_or(Shard::WHOLE);
    let own: Vec<&Job> = jobs.iter().copied().skip(shard.place).step_by(shard.count).collect();
    let ids = Vec::from_iter(jobs.iter().map(|job| &job.id));
    if !args.merge {
        store.explain_repeats(&ids);
    }
    if args.list {
        let line = |job: &&Job| {
            let state = if store.is_finished(&job.id) { "finished" } else { "waiting" };
            format!("{}\t{state}\t{}\n", store.name(&job.id), plan.describe(job))
        };
        return Ok(io::stdout().write_all(own.iter().map(line).collect::<String>().as_bytes())?);
    }
    if !args.merge {
        let features = FeatureCache::in_folder(folder.join("features"));
        let mut options = RunOptions { features, ..args.device.options()? };
        let waiting: Vec<&Job> =
            own.iter().copied().filter(|job| !store.is_finished(&job.id)).collect();
        eprintln!("{} runs, of which {} are finished", own.len(), own.len() - waiting.len());
        for (place, job) in waiting.iter().enumerate() {
            let (start, name) = (Instant::now(), plan.describe(job));
            let failure =
                run::finish(&store, &plan, job, &mut options).with_context(|| name.clone())?;
            let ending =
                failure.unwrap_or_else(|| format!("{:.0} s", start.elapsed().as_secs_f64()));
            eprintln!("run {} of {}: {name}: {ending}", place + 1, waiting.len());
        }
        let left = jobs.iter().filter(|job| !store.is_finished(&job.id)).count();
        if left > 0 {
            eprintln!("{left} runs are left to other shards; the last to end writes the results");
            return Ok(());
        }
    }
    let store = store.or_fullest(&ids);
    if store.version() != VERSION {
        let message = Message::new("research-merge-version").with("other", store.version());
        eprintln!("{}", english(message.with("own", VERSION)));
    }
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    merge(&plan, &store, &folder, &format!("{name} (Lowcast {})", store.version()))
}

fn merge(plan: &Plan, store: &RunStore, folder: &Path, title: &str) -> Result<()> {
    let finished = plan.jobs.iter().filter(|job| store.is_finished(&job.id));
    let runs = finished.map(|job| Ok((job, store.read(&job.id)?))).collect::<Result<Vec<_>>>()?;
    ensure!(!runs.is_empty(), "{} holds no finished run of this study", folder.display());
    let summary = Summary::new(plan, &runs);
    write_whole(&folder.join("runs.csv"), &tables::runs_csv(plan, store, &runs)?)?;
    write_whole(&folder.join("summary.csv"), &tables::summary_csv(plan, &summary)?)?;
    write_whole(&folder.join("report.html"), report::html(title, plan, &summary).as_bytes())?;
    eprintln!("wrote runs.csv, summary.csv and report.html in {}", folder.display());
    ensure!(!summary.groups.is_empty(), "no run could be scored; report.html says why");
    Ok(io::stdout().write_all(tables::markdown(plan, &summary).as_bytes())?)
}
