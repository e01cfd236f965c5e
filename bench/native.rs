//! The native half of `./dev bench`: repeats one piece of work, and prints a figure of its result.

use std::error::Error;
use std::hint::black_box;
use std::io::Cursor;

use lowcast::import::{ImportOptions, Importer};
use lowcast::summary::{Period, summarize};
use lowcast::wavelet::Wavelet;
use serde::Deserialize;

type Outcome = Result<f64, Box<dyn Error>>;

/// As many windows as PyWavelets is given at once.
const BATCH: usize = 256;

#[derive(Deserialize)]
struct Windows {
    points: usize,
    scales: Vec<f32>,
    values: Vec<f32>,
}

fn mean_glucose(file: &[u8]) -> Outcome {
    let mut importer = Importer::new(ImportOptions::default());
    importer.add("export", Cursor::new(file))?;
    Ok(black_box(summarize(&importer.finish()?.record, Period::Whole)?).current.mean)
}

fn last_coefficient(Windows { points, scales, values }: &Windows) -> Outcome {
    let (mut transform, mut coefficients) = (Wavelet::MexicanHat.at_scales(scales)?, vec![]);
    for windows in values.chunks(BATCH * points) {
        coefficients.clear();
        windows.chunks(*points).for_each(|window| transform.append(window, &mut coefficients));
        black_box(&coefficients);
    }
    Ok(coefficients.last().copied().unwrap_or_default().into())
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [work, path, times] = arguments.as_slice() else {
        return Err("usage: bench summary|wavelet FILE TIMES".into());
    };
    let file = std::fs::read(path)?;
    let windows = (work == "wavelet").then(|| serde_json::from_slice(&file)).transpose()?;
    let mut figure = 0.0;
    for _ in 0..times.parse()? {
        figure = windows.as_ref().map_or_else(|| mean_glucose(&file), last_coefficient)?;
    }
    println!("{figure}");
    Ok(())
}
