//! A config's samples as a NumPy `.npz` archive.

use std::io::{Cursor, Write};
use std::path::Path;

use anyhow::Result;
use lowcast::internal::labels::CURVE_MINUTES;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::cohort::Part;
use crate::config::ConfigFile;
use crate::dataset::Dataset;
use crate::files::write_whole;

/// Writes the samples as training would use them, and gives their number.
pub fn write_npz(config: &ConfigFile, output: &Path) -> Result<usize> {
    let config = config.config()?;
    let people = config.data.read_people()?;
    let dataset = Dataset::build(&config, &people)?;
    let rows = Part::ALL.map(|part| dataset.rows(part)).concat();
    let (target, columns, count) = (&config.target, dataset.columns(), rows.len());
    let label = |row, (outcome, threshold)| {
        dataset.label(row, outcome, threshold).map_or(-1, i8::from).to_le_bytes()
    };
    let each = |bytes_of: &dyn Fn(usize) -> Vec<u8>| {
        rows.iter().flat_map(|&row| bytes_of(row)).collect::<Vec<u8>>()
    };
    let floats = |values: &[f32]| values.iter().flat_map(|value| value.to_le_bytes()).collect();
    let thresholds = target.thresholds();

    let mut archive = Archive(ZipWriter::new(Cursor::new(Vec::new())));
    archive.add(
        "windows",
        "<f4",
        &[count, config.inputs.window.points],
        &each(&|row| floats(dataset.samples.window(row))),
    )?;
    archive.add(
        "features",
        "<f4",
        &[count, config.inputs.features.len()],
        &each(&|row| floats(dataset.samples.features(row))),
    )?;
    archive.add(
        "label",
        "|i1",
        &[count],
        &each(&|row| label(row, (0, target.threshold)).into()),
    )?;
    let labels = each(&|row| columns.iter().flat_map(|&column| label(row, column)).collect());
    archive.add(
        "labels",
        "|i1",
        &[count, columns.len() / thresholds.len(), thresholds.len()],
        &labels,
    )?;
    archive.add(
        "part",
        "|i1",
        &[count],
        &Part::ALL.map(|part| vec![part as u8; dataset.rows(part).len()]).concat(),
    )?;
    let copy = |row: usize| {
        let origin = dataset.origins[row];
        vec![u8::from(origin.is_varied) + 2 * u8::from(origin.is_noisy)]
    };
    archive.add("copy", "|i1", &[count], &each(&copy))?;
    archive.add(
        "person",
        "<i4",
        &[count],
        &each(&|row| (dataset.origins[row].person as i32).to_le_bytes().into()),
    )?;
    archive.add(
        "time",
        "<M8[s]",
        &[count],
        &each(&|row| dataset.origins[row].reading.time.wall_s().to_le_bytes().into()),
    )?;
    archive.add(
        "thresholds",
        "<u2",
        &[thresholds.len()],
        &Vec::from_iter(thresholds.iter().flat_map(|t| t.to_le_bytes())),
    )?;
    if target.curve {
        let later = each(&|row| floats(&dataset.later(row).map(|own| own.unwrap_or(f32::NAN))));
        archive.add("later", "<f4", &[count, CURVE_MINUTES.len()], &later)?;
    }
    archive.add_names(
        "outcomes",
        target.all_outcomes().iter().map(|&outcome| target.task(outcome)).collect(),
    )?;
    archive.add_names(
        "feature_names",
        config.inputs.features.iter().map(|feature| feature.name().to_owned()).collect(),
    )?;
    archive.add_names("people", people.iter().map(|person| person.name.clone()).collect())?;
    write_whole(output, &archive.0.finish()?.into_inner())?;
    Ok(count)
}

struct Archive(ZipWriter<Cursor<Vec<u8>>>);

impl Archive {
    /// One array in version 1.0 of the `.npy` format.
    fn add(&mut self, name: &str, dtype: &str, shape: &[usize], bytes: &[u8]) -> Result<()> {
        let lengths: String = shape.iter().map(|length| format!("{length},")).collect();
        let header =
            format!("{{'descr': '{dtype}', 'fortran_order': False, 'shape': ({lengths})}}");
        let header = format!("{header:117}\n");
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Stored)
            .large_file(true);
        self.0.start_file(format!("{name}.npy"), options)?;
        let parts = [
            b"\x93NUMPY\x01\x00".as_slice(),
            &(header.len() as u16).to_le_bytes(),
            header.as_bytes(),
            bytes,
        ];
        Ok(parts.iter().try_for_each(|part| self.0.write_all(part))?)
    }

    fn add_names(&mut self, name: &str, names: Vec<String>) -> Result<()> {
        let width = names.iter().map(|name| name.chars().count()).max().unwrap_or(0).max(1);
        let letters =
            names.iter().flat_map(|name| name.chars().chain(std::iter::repeat('\0')).take(width));
        let bytes: Vec<u8> = letters.flat_map(|letter| u32::from(letter).to_le_bytes()).collect();
        self.add(name, &format!("<U{width}"), &[names.len()], &bytes)
    }
}
