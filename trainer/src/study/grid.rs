//! The `[study]` table, and the settings that it spans.

use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::Deserialize;
use toml::{Table, Value};

use crate::cohort::Part;
use crate::config::{self, Config, Protocol};

pub const MOST_RUNS: usize = 100_000;
const MOST_SETTINGS: usize = 10_000;

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Grid {
    seeds: Seeds,
    /// A model for each person, in place of one for all.
    pub personal: bool,
    /// Which parts are scored.
    pub parts: Vec<Part>,
    pub keep_models: bool,
    /// Dotted keys of the config, each with the values to try.
    grid: Table,
    /// Named sets of keys that change together.
    variants: Vec<Table>,
}

impl Default for Grid {
    fn default() -> Self {
        Self {
            seeds: Seeds::Count(1),
            personal: false,
            parts: vec![Part::Validation],
            keep_models: false,
            grid: Table::new(),
            variants: Vec::new(),
        }
    }
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a number of seeds, or a list of them")]
enum Seeds {
    /// From the config's own seed upwards.
    Count(u32),
    List(Vec<u64>),
}

/// One point of the grid.
pub struct Setting {
    /// Each key that the study varies, with its value here.
    pub choices: Vec<(String, String)>,
    pub config: Config,
}

impl Setting {
    pub fn is_leaky(&self) -> bool {
        self.config.data.protocol == Protocol::Shuffled
    }

    /// Its choices, and what flatters its figures, so that they are never shown without it.
    pub fn label(&self) -> String {
        let marks = [
            (self.is_leaky(), " [leaky]"),
            (self.config.target.count_current, " [counts current]"),
        ];
        let mut label = name_of(&self.choices);
        label.extend(marks.iter().filter(|(holds, _)| *holds).map(|(_, mark)| *mark));
        label
    }
}

impl Grid {
    /// Takes the study out of a config's table, and leaves what every run shares.
    pub fn take_from(table: &mut Table) -> Result<Self> {
        table.remove("tune");
        let study = table.remove("study").context("it has no [study] table")?;
        let mut study: Self = study
            .try_into()
            .map_err(|error| anyhow!("study: {}", error.to_string().trim().replace('\n', " ")))?;
        study.parts = Part::ALL.into_iter().filter(|part| study.parts.contains(part)).collect();
        ensure!(!study.parts.is_empty(), "study.parts must name at least one part");
        let count = match &study.seeds {
            Seeds::Count(count) => *count as usize,
            Seeds::List(seeds) => seeds.len(),
        };
        ensure!((1..=1000).contains(&count), "study.seeds must give 1 to 1000 seeds");
        ensure!(repeated(&study.seeds(0)).is_none(), "study.seeds names a seed twice");
        Ok(study)
    }

    pub fn seeds(&self, first: u64) -> Vec<u64> {
        match &self.seeds {
            Seeds::Count(count) => (0..u64::from(*count)).map(|step| first + step).collect(),
            Seeds::List(seeds) => seeds.clone(),
        }
    }

    /// Every variant with every combination of the grid's values, each checked as a whole config.
    pub fn settings(&self, shared: &Table, root: &Path) -> Result<Vec<Setting>> {
        let axes = self.axes()?;
        let count = axes.iter().map(|(_, values)| values.len());
        ensure!(
            count.fold(self.variants.len().max(1), usize::saturating_mul) <= MOST_SETTINGS,
            "a study may span at most {MOST_SETTINGS} settings"
        );
        let mut points = self.variant_points(shared, &axes)?;
        for (key, values) in &axes {
            let mut next = Vec::new();
            for (choices, table) in &points {
                for value in values {
                    let (mut choices, mut table) = (choices.clone(), table.clone());
                    config::set(&mut table, key, value.clone())?;
                    let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
                    choices.push((key.clone(), text));
                    next.push((choices, table));
                }
            }
            points = next;
        }
        let setting = |(choices, table): Point| {
            let config = Config::from_table(table, root).with_context(|| name_of(&choices))?;
            ensure!(
                !self.personal || config.data.protocol != Protocol::People,
                "study.personal needs data.protocol = \"time\" or \"shuffled\""
            );
            Ok(Setting { choices, config })
        };
        points.into_iter().map(setting).collect()
    }

    fn axes(&self) -> Result<Vec<(String, Vec<Value>)>> {
        let axis = |(key, values): (String, Value)| match values {
            _ if key == "seed" => bail!("give the seeds in study.seeds, not in study.grid"),
            Value::Array(values) if !values.is_empty() => {
                ensure!(repeated(&values).is_none(), "study.grid gives `{key}` a value twice");
                Ok((key, values))
            }
            _ => bail!("study.grid must give `{key}` a list of values"),
        };
        let axes: Vec<_> = leaves(&self.grid).into_iter().map(axis).collect::<Result<_>>()?;
        for (place, (key, _)) in axes.iter().enumerate() {
            let earlier = axes[..place].iter().any(|(earlier, _)| replaces(key, earlier));
            ensure!(!earlier, "study.grid sets `{key}` twice");
        }
        Ok(axes)
    }

    fn variant_points(&self, shared: &Table, axes: &[(String, Vec<Value>)]) -> Result<Vec<Point>> {
        if self.variants.is_empty() {
            return Ok(vec![(Vec::new(), shared.clone())]);
        }
        let mut points = Vec::new();
        for variant in &self.variants {
            let name = variant.get("name").and_then(Value::as_str);
            let name = name.context("each of study.variants needs a name")?;
            let mut table = shared.clone();
            for (key, value) in leaves(variant).into_iter().filter(|(key, _)| key != "name") {
                let is_varied = axes.iter().any(|(axis, _)| replaces(axis, &key));
                ensure!(!is_varied, "both study.grid and the variant {name} set `{key}`");
                // Another architecture takes the shared one's place, since a config has only one.
                let kind = key.strip_prefix("network.").and_then(|rest| rest.split('.').next());
                if let Some((kind, Value::Table(network))) = kind.zip(table.get_mut("network")) {
                    network.retain(|own, _| own == kind);
                }
                config::set(&mut table, &key, value)?;
            }
            points.push((vec![("variant".to_owned(), name.to_owned())], table));
        }
        let names: Vec<String> = points.iter().map(|(choices, _)| name_of(choices)).collect();
        match repeated(&names) {
            Some(name) => bail!("study.variants names {name} twice"),
            None => Ok(points),
        }
    }
}

/// The choices made so far, and the config with them.
type Point = (Vec<(String, String)>, Table);

/// A table's values by dotted key, whether the keys were quoted or not.
fn leaves(table: &Table) -> Vec<(String, Value)> {
    let within = |(key, value): (&String, &Value)| match value {
        Value::Table(inner) if !inner.is_empty() => {
            leaves(inner).into_iter().map(|(rest, leaf)| (format!("{key}.{rest}"), leaf)).collect()
        }
        _ => vec![(key.clone(), value.clone())],
    };
    table.iter().flat_map(within).collect()
}

/// Whether setting `key` would undo a value given to `other`.
fn replaces(key: &str, other: &str) -> bool {
    other.strip_prefix(key).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

fn repeated<T: PartialEq>(items: &[T]) -> Option<&T> {
    (0..items.len())
        .find(|&place| items[..place].contains(&items[place]))
        .map(|place| &items[place])
}

fn name_of(choices: &[(String, String)]) -> String {
    let name = |(key, value): &(String, String)| match key.rsplit('.').next() {
        Some("variant") | None => value.clone(),
        Some(last) => format!("{last} = {value}"),
    };
    match choices {
        [] => "as configured".into(),
        _ => choices.iter().map(name).collect::<Vec<_>>().join(", "),
    }
}
