//! The `[tune]` table: what may vary, and how a point of that space becomes a config.

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;
use toml::{Table, Value};

use crate::config;

/// Anything else would change what the score means, so that trials could not be compared.
const TUNABLE: [&str; 3] = ["network.", "training.", "inputs."];

/// A place along each dimension from 0 up to its [`extent`](Values::extent), or `None` for a key
/// under a table that is left out.
pub type Point = Vec<Option<f64>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Range {
    low: Value,
    high: Value,
    #[serde(default)]
    log: bool,
}

pub enum Values {
    Choices(Vec<Value>),
    /// Both ends are included; `whole` where both were written as integers.
    Range {
        low: f64,
        high: f64,
        log: bool,
        whole: bool,
    },
    /// The key is kept (0) or left out of the config (1).
    Optional,
}

impl Values {
    fn range(Range { low, high, log }: Range) -> Result<Self> {
        let whole = low.is_integer() && high.is_integer();
        let number =
            |value: &Value| value.as_float().or(value.as_integer().map(|whole| whole as f64));
        let (low, high) =
            number(&low).zip(number(&high)).context("low and high must be numbers")?;
        ensure!(low < high && (high - low).is_finite(), "low must be under high, and both finite");
        ensure!(!log || low > 0.0, "a log range must start over 0");
        Ok(Self::Range { low, high, log, whole })
    }

    pub fn is_range(&self) -> bool {
        matches!(self, Self::Range { .. })
    }

    pub fn extent(&self) -> f64 {
        match self {
            Self::Choices(choices) => choices.len() as f64,
            Self::Range { .. } => 1.0,
            Self::Optional => 2.0,
        }
    }

    /// `None` leaves the key out.
    fn at(&self, place: f64) -> Option<Value> {
        match *self {
            Self::Choices(ref choices) => choices.get(place as usize).cloned(),
            Self::Optional => (place < 1.0).then_some(Value::Boolean(true)),
            Self::Range { low, high, log, whole } => {
                let end = if whole { high + 1.0 } else { high };
                let value =
                    if log { low * (end / low).powf(place) } else { low + (end - low) * place };
                let value = value.clamp(low, high);
                Some(if whole { Value::Integer(value.floor() as i64) } else { Value::Float(value) })
            }
        }
    }
}

pub struct Dimension {
    pub key: String,
    pub values: Values,
}

pub struct Space {
    pub dimensions: Vec<Dimension>,
}

impl Space {
    pub fn new(space: &Table, optional: &[String]) -> Result<Self> {
        let mut dimensions = Vec::new();
        collect(space, "", &mut dimensions)?;
        // Last, so that they can take away what the others have set.
        dimensions.extend(
            optional.iter().map(|key| Dimension { key: key.clone(), values: Values::Optional }),
        );
        ensure!(!dimensions.is_empty(), "tune.space names nothing to vary");
        for (place, Dimension { key, values }) in dimensions.iter().enumerate() {
            ensure!(
                TUNABLE.iter().any(|table| key.starts_with(table)),
                "`{key}` cannot be tuned: only keys under network, training and inputs leave trials comparable"
            );
            let is_optional = |values: &Values| matches!(values, Values::Optional);
            let is_same = |other: &Dimension| {
                other.key == *key && is_optional(&other.values) == is_optional(values)
            };
            ensure!(!dimensions[..place].iter().any(is_same), "tune names `{key}` twice");
        }
        Ok(Self { dimensions })
    }

    /// The point at some places, without those that an optional key makes moot.
    pub fn point(&self, places: &[f64]) -> Point {
        let along = || self.dimensions.iter().zip(places);
        let is_moot = |own: &Dimension| {
            let left_out = along().filter(|(other, place)| other.values.at(**place).is_none());
            left_out.filter(|(other, _)| !std::ptr::eq(*other, own)).any(|(other, _)| {
                own.key
                    .strip_prefix(&other.key)
                    .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
            })
        };
        along().map(|(dimension, &place)| (!is_moot(dimension)).then_some(place)).collect()
    }

    pub fn holds(&self, point: &Point) -> bool {
        let is_inside = |(dimension, place): (&Dimension, &Option<f64>)| {
            place.is_none_or(|place| (0.0..dimension.values.extent()).contains(&place))
        };
        point.len() == self.dimensions.len() && self.dimensions.iter().zip(point).all(is_inside)
    }

    /// What each key is set to; an optional key that is kept reads `true`.
    pub fn values(&self, point: &Point) -> Vec<Option<Value>> {
        self.dimensions
            .iter()
            .zip(point)
            .map(|(dimension, place)| dimension.values.at((*place)?))
            .collect()
    }

    pub fn apply(&self, point: &Point, base: &Table) -> Result<Table> {
        let mut table = base.clone();
        for (Dimension { key, values }, place) in self.dimensions.iter().zip(point) {
            let Some(place) = *place else { continue };
            match values.at(place) {
                None => remove(&mut table, key)?,
                Some(_) if matches!(values, Values::Optional) => {
                    find(&mut table, key)
                        .with_context(|| format!("the optional `{key}` is set nowhere"))?;
                }
                Some(value) => set(&mut table, key, value)?,
            }
        }
        Ok(table)
    }

    pub fn first(&self) -> Point {
        vec![Some(0.0); self.dimensions.len()]
    }

    /// The first value of everything; then each other choice, and each range's far end, in turn.
    pub fn probes(&self) -> Vec<(Option<&str>, Point)> {
        let mut probes = vec![(None, self.first())];
        for (index, Dimension { key, values }) in self.dimensions.iter().enumerate() {
            let last = if values.is_range() { 1 } else { values.extent() as usize - 1 };
            for place in 1..=last {
                let mut places = vec![0.0; self.dimensions.len()];
                places[index] = place as f64;
                probes.push((Some(key.as_str()), self.point(&places)));
            }
        }
        probes
    }
}

/// Keys may be quoted whole or written as nested tables.
fn collect(table: &Table, prefix: &str, dimensions: &mut Vec<Dimension>) -> Result<()> {
    for (name, value) in table {
        let key = format!("{prefix}{name}");
        let values = match value {
            Value::Array(choices) if !choices.is_empty() => Values::Choices(choices.clone()),
            Value::Table(inner) if inner.contains_key("low") || inner.contains_key("high") => {
                let range =
                    inner.clone().try_into().map_err(anyhow::Error::from).and_then(Values::range);
                range.with_context(|| format!("tune.space: `{key}`"))?
            }
            Value::Table(inner) if !inner.is_empty() => {
                collect(inner, &format!("{key}."), dimensions)?;
                continue;
            }
            _ => bail!(
                "tune.space: `{key}` must be a list of choices, or a range such as {{ low = 1, high = 5 }}"
            ),
        };
        dimensions.push(Dimension { key, values });
    }
    Ok(())
}

fn find<'a>(table: &'a mut Table, key: &str) -> Option<&'a mut Value> {
    let mut names = key.split('.');
    let first = table.get_mut(names.next()?);
    names.try_fold(first?, |value, name| value.get_mut(name))
}

/// A key that ends in a number names that item, from 0, of a list in the config.
fn set(table: &mut Table, key: &str, value: Value) -> Result<()> {
    let item =
        key.rsplit_once('.').and_then(|(list, index)| Some((list, index.parse::<usize>().ok()?)));
    let Some((list, index)) = item else { return config::set(table, key, value) };
    let slot = find(table, list).and_then(|list| list.get_mut(index));
    *slot.with_context(|| {
        format!("cannot set `{key}`: the config has no list `{list}` with an item {index}")
    })? = value;
    Ok(())
}

fn remove(table: &mut Table, key: &str) -> Result<()> {
    let (parent, name) =
        key.rsplit_once('.').with_context(|| format!("`{key}` cannot be left out"))?;
    if let Some(Value::Table(parent)) = find(table, parent) {
        parent.remove(name);
    }
    Ok(())
}
