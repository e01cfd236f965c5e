//! The native half of `./dev bench`: repeats one piece of work, and prints a figure of its result.

use std::error::Error;
use std::hint::black_box;
use std::io::Cursor;

use burn::tensor::{Device, Tensor, TensorData};
use lowcast::import::{ImportOptions, Importer};
use lowcast::internal::nets;
use lowcast::summary::{Period, summarize};
use lowcast::wavelet::Wavelet;
use serde::Deserialize;

type Outcome = Result<f64, Box<dyn Error>>;

#[derive(Deserialize)]
struct Windows {
    batch_rows: usize,
    points: usize,
    scales: Vec<f32>,
    values: Vec<f32>,
}

fn mean_glucose(file: &[u8]) -> Outcome {
    let mut importer = Importer::new(ImportOptions::default());
    importer.add("export", Cursor::new(file))?;
    Ok(black_box(summarize(&importer.finish()?.record, Period::Whole)?).current.mean)
}

/// The transform as the networks do it: a batch of windows times a matrix made beforehand.
fn last_coefficient(
    Windows { batch_rows, points, values, .. }: &Windows,
    matrix: &Tensor<2>,
) -> Outcome {
    let mut last = None;
    for windows in values.chunks(batch_rows * points) {
        let windows = TensorData::new(windows.to_vec(), [windows.len() / points, *points]);
        let product = Tensor::from_data(windows, &Device::flex()).matmul(matrix.clone());
        last = black_box(pollster::block_on(nets::read(product))?).pop();
    }
    Ok(last.ok_or("no windows")?.into())
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [work, path, times] = arguments.as_slice() else {
        return Err("usage: bench summary|wavelet FILE TIMES".into());
    };
    let file = std::fs::read(path)?;
    let work: Box<dyn Fn() -> Outcome> = if work == "wavelet" {
        let windows: Windows = serde_json::from_slice(&file)?;
        let matrix = Wavelet::MexicanHat.tensor(windows.points, &windows.scales, &Device::flex());
        Box::new(move || last_coefficient(&windows, &matrix))
    } else {
        Box::new(move || mean_glucose(&file))
    };
    let mut figure = 0.0;
    for _ in 0..times.parse()? {
        figure = work()?;
    }
    println!("{figure}");
    Ok(())
}
