//! A config's samples as a NumPy `.npz` archive.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::path::Path;

use anyhow::{Context, Result};
use bytemuck::cast_slice;
use lowcast::Reading;
use lowcast::internal::labels::CURVE_MINUTES;
use lowcast::internal::windows::Scaling;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::{Dataset, Sample};
use crate::cohort::Part;
use crate::config::ConfigFile;
use crate::files::write_whole_with;
use crate::progress::Progress;
use crate::room::require_disk;

/// Writes the samples as training would use them, and gives their number.
pub fn write_npz(file: &ConfigFile, output: &Path) -> Result<usize> {
    let config = file.config()?;
    let people = file.people(&config)?;
    let dataset = Dataset::build(&config, &people)?;
    let count = Part::ALL.into_iter().map(|part| dataset.count(part)).sum();
    let (arrays, target) = (arrays(&dataset), &config.target);
    let folder = output.parent().filter(|own| *own != Path::new("")).unwrap_or(Path::new("."));
    write_whole_with(output, |file| {
        // The array that is being copied into the archive is on the disk twice.
        let sizes = arrays.iter().map(|array| array.row_bytes() * count as u64);
        let bytes = sizes.clone().sum::<u64>() + sizes.max().unwrap_or(0);
        require_disk(folder, bytes, "the arrays", "raise data.every_minutes, or write elsewhere")?;
        let mut archive = Archive(ZipWriter::new(BufWriter::new(file)));
        for (array, mut spool) in arrays.iter().zip(spool(&dataset, &arrays, count, folder)?) {
            archive.start(array.name, array.dtype, &[&[count], &array.shape[..]].concat())?;
            spool.rewind()?;
            io::copy(&mut io::BufReader::with_capacity(1 << 20, spool), &mut archive.0)?;
        }
        let thresholds = target.thresholds();
        archive.start("thresholds", "<u2", &[thresholds.len()])?;
        archive.0.write_all(cast_slice(&thresholds))?;
        let outcomes = target.all_outcomes().into_iter().map(|outcome| target.task(outcome));
        archive.add_names("outcomes", outcomes.collect())?;
        let features = config.inputs.features.iter().map(|feature| feature.name().to_owned());
        archive.add_names("feature_names", features.collect())?;
        archive.add_names("people", people.iter().map(|own| own.entry.name.clone()).collect())?;
        Ok(archive.0.finish()?.flush()?)
    })?;
    Ok(count)
}

/// Some samples of one person and part.
struct Rows<'a> {
    dataset: &'a Dataset<'a>,
    scaling: &'a Scaling,
    samples: &'a [Sample<'a>],
    readings: &'a [Reading],
    part: Part,
}

impl Rows<'_> {
    fn each<T: bytemuck::Pod, R: AsRef<[T]>>(&self, values: impl Fn(usize) -> R) -> Vec<u8> {
        let mut bytes = Vec::new();
        (0..self.samples.len()).for_each(|row| bytes.extend(cast_slice(values(row).as_ref())));
        bytes
    }
}

/// One that has a row a sample.
struct Array {
    name: &'static str,
    dtype: &'static str,
    /// Of a row.
    shape: Vec<usize>,
    bytes_of: fn(&Rows) -> Vec<u8>,
}

impl Array {
    /// A type's name has its size in third place.
    fn row_bytes(&self) -> u64 {
        self.shape.iter().product::<usize>() as u64 * u64::from(self.dtype.as_bytes()[2] - b'0')
    }
}

fn arrays(dataset: &Dataset) -> Vec<Array> {
    let (target, inputs) = (&dataset.config.target, &dataset.config.inputs);
    let array = |name, dtype, shape: &[usize], bytes_of: fn(&Rows) -> Vec<u8>| Array {
        name,
        dtype,
        shape: shape.to_vec(),
        bytes_of,
    };
    let (points, features) = ([inputs.window.points], [inputs.features.len()]);
    let labels = [target.all_outcomes().len(), target.thresholds().len()];
    let mut arrays = vec![
        array("windows", "<f4", &points, |own| own.each(|row| own.samples[row].window())),
        array("features", "<f4", &features, |own| own.each(|row| own.samples[row].features())),
        array("inputs", "<f4", &features, |own| {
            cast_slice(&own.dataset.batch(own.scaling, own.samples).features).to_vec()
        }),
        array("label", "|i1", &[], |own| {
            let column = own.dataset.column_of(0);
            own.each(|row| [own.samples[row].labels().get(column).copied().unwrap_or(-1)])
        }),
        array("labels", "|i1", &labels, |own| own.each(|row| own.samples[row].labels())),
        array("part", "|i1", &[], |own| own.each(|_| [own.part as u8])),
        array("copy", "|i1", &[], |own| own.each(|row| [own.samples[row].copy()])),
        array("person", "<i4", &[], |own| own.each(|row| [own.samples[row].person() as i32])),
        array("time", "<M8[s]", &[], |own| {
            own.each(|row| [own.readings[own.samples[row].index()].time.wall_s()])
        }),
    ];
    arrays.extend(target.curve.then(|| {
        array("later", "<f4", &[CURVE_MINUTES.len()], |own| {
            own.each(|row| own.samples[row].later())
        })
    }));
    arrays
}

/// An archive takes one array after another, so one pass fills an unnamed file for each.
fn spool(dataset: &Dataset, arrays: &[Array], count: usize, folder: &Path) -> Result<Vec<File>> {
    let files = arrays.iter().map(|_| tempfile::tempfile_in(folder));
    let mut files = files.collect::<io::Result<Vec<_>>>().context("a temporary file")?;
    let (scaling, progress) = (&dataset.scaling(), Progress::new("writing", count));
    for part in Part::ALL {
        let mut stretches = dataset.stretches(part);
        stretches.sort_by_key(|stretch| stretch.copy());
        for stretches in stretches.chunk_by(|first, second| first.person() == second.person()) {
            let record = dataset.people[stretches[0].person()].read()?.record;
            for stretch in stretches {
                stretch.read(|samples| {
                    let rows =
                        Rows { dataset, scaling, samples, readings: record.readings(), part };
                    for (array, file) in arrays.iter().zip(&mut files) {
                        file.write_all(&(array.bytes_of)(&rows))?;
                    }
                    progress.add(samples.len());
                    Ok(())
                })?;
            }
        }
    }
    Ok(files)
}

struct Archive<'a>(ZipWriter<BufWriter<&'a mut File>>);

impl Archive<'_> {
    /// The header of an array in version 1.0 of the `.npy` format.
    fn start(&mut self, name: &str, dtype: &str, shape: &[usize]) -> Result<()> {
        let lengths: String = shape.iter().map(|length| format!("{length},")).collect();
        let header =
            format!("{{'descr': '{dtype}', 'fortran_order': False, 'shape': ({lengths})}}");
        let header = format!("{header:117}\n");
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Stored)
            .large_file(true);
        self.0.start_file(format!("{name}.npy"), options)?;
        let length = (header.len() as u16).to_le_bytes();
        Ok(self.0.write_all(&[b"\x93NUMPY\x01\x00", &length[..], header.as_bytes()].concat())?)
    }

    fn add_names(&mut self, name: &str, names: Vec<String>) -> Result<()> {
        let width = names.iter().map(|name| name.chars().count()).max().unwrap_or(0).max(1);
        let letters =
            names.iter().flat_map(|name| name.chars().chain(std::iter::repeat('\0')).take(width));
        let bytes: Vec<u8> = letters.flat_map(|letter| u32::from(letter).to_le_bytes()).collect();
        self.start(name, &format!("<U{width}"), &[names.len()])?;
        Ok(self.0.write_all(&bytes)?)
    }
}
