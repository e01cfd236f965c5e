//! The boundary between Python and the research library. `lowcast/__init__.py` is its only caller, and
//! `lowcast/_lowcast.pyi` has its types. Settings come as JSON, and `tell` is given each note.

mod call;
mod columns;
mod scores;

#[pyo3::pymodule(name = "_lowcast")]
mod native {
    use std::path::PathBuf;

    use anyhow::{Result, anyhow, ensure};
    use lowcast_research::forecasting::Forecasting;
    use lowcast_research::tables::Data;
    use lowcast_research::{
        Against, Cohort, ConfigFile, ForecastSource, Part, PredictionTable, Scoring, readings,
        write_npz,
    };
    use pyo3::prelude::*;
    use serde::Deserialize;
    use serde::de::DeserializeOwned;
    use serde_json::{Map, Value};

    #[pymodule_export]
    use crate::call::LowcastError;
    use crate::call::{call, prepare};
    use crate::columns::{Columns, Given};
    use crate::scores::{differences, figures};

    type Tell<'a, 'py> = &'a Bound<'py, PyAny>;

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        prepare();
        module.add("VERSION", env!("CARGO_PKG_VERSION"))
    }

    #[pyfunction]
    fn read(tell: Tell<'_, '_>, data: Given, layout: String) -> PyResult<Columns> {
        call(tell, move || Ok(readings(&data.into_people(settings(&layout)?)?)?.into()))
    }

    #[pyfunction]
    fn forecast(
        tell: Tell<'_, '_>,
        data: Given,
        layout: String,
        options: String,
        curve: bool,
    ) -> PyResult<Columns> {
        call(tell, move || {
            let forecasting: Forecasting = settings(&options)?;
            Ok(forecasting.table(&data.into_people(settings(&layout)?)?, curve)?.into())
        })
    }

    /// The config is a file, or else JSON.
    #[pyfunction]
    fn dataset(
        tell: Tell<'_, '_>,
        config: (Option<PathBuf>, String),
        data: Option<Given>,
        split: Option<PathBuf>,
        layout: String,
        output: PathBuf,
    ) -> PyResult<usize> {
        call(tell, move || {
            let mut config = match config {
                (Some(path), _) => ConfigFile::read(&path, None, &[])?,
                (None, json) => ConfigFile::of_table(settings(&json)?),
            };
            let data = data.map(Given::into_data).transpose()?;
            config.set_data(data, split.as_deref(), &settings(&layout)?)?;
            write_npz(&config, &output)
        })
    }

    #[pyfunction]
    fn metrics(
        tell: Tell<'_, '_>,
        data: Given,
        layout: String,
        options: String,
        notes: Option<PathBuf>,
    ) -> PyResult<Columns> {
        call(tell, move || {
            let cohort =
                Cohort { data: data.into_data()?, split: None, layout: settings(&layout)? };
            let metrics = lowcast_research::metrics(&cohort, &settings(&options)?)?;
            notes.map(|path| metrics.notes.save(&path)).transpose()?;
            Ok(metrics.table.into())
        })
    }

    #[derive(Default, Deserialize)]
    #[serde(default)]
    struct ScoreOptions {
        split: Option<PathBuf>,
        part: Option<Part>,
        cut: Vec<String>,
        by: Vec<String>,
        answered_only: bool,
    }

    /// The figures, the differences, and the command's JSON and text.
    #[pyfunction]
    fn score(
        tell: Tell<'_, '_>,
        predictions: Given,
        against: Option<Given>,
        data: Given,
        layout: String,
        options: String,
    ) -> PyResult<(Columns, Columns, String, String)> {
        call(tell, move || {
            let ScoreOptions { split, part, cut, by, answered_only } = settings(&options)?;
            ensure!(part.is_none() || split.is_some(), "--part needs --split");
            let cohort = Cohort { data: data.into_data()?, split, layout: settings(&layout)? };
            let table =
                |data, name| PredictionTable::read_as(&data, name).map(ForecastSource::Table);
            let source = match predictions.into_data()? {
                Data::Path(path) => ForecastSource::named(&path)?,
                frame => table(frame, "`predictions`")?,
            };
            let against = match against.map(Given::into_data).transpose()? {
                Some(Data::Path(path)) => Some(Against::named(&path)?),
                Some(frame) => Some(Against::Source(table(frame, "`against`")?)),
                None => None,
            };
            let cuts = cut.iter().map(|cut| cut.parse().map_err(|cause| anyhow!("cut: {cause}")));
            let cuts = cuts.collect::<Result<_>>()?;
            let scoring = Scoring { part, against, cuts, by, answered_only, ..Scoring::default() };
            let own = scoring.run(&source, &cohort)?;
            let json = serde_json::to_string(&own)?;
            Ok((figures(&own).into(), differences(&own).into(), json, own.to_string()))
        })
    }

    /// serde names the value that it refuses but not its key, so each key is tried alone.
    fn settings<T: DeserializeOwned>(json: &str) -> Result<T> {
        let all: Map<String, Value> = serde_json::from_str(json)?;
        for (key, value) in &all {
            let alone = Value::from_iter([(key.clone(), value.clone())]);
            T::deserialize(alone).map_err(|cause| anyhow!("{key}: {cause}"))?;
        }
        Ok(T::deserialize(Value::Object(all))?)
    }
}
