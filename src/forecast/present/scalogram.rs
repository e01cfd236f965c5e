use serde::Serialize;

use crate::catalogue::Message;
use crate::forecast::question::options::readings_of;
use crate::moment::HOUR;
use crate::wavelet::{Wavelet, geometric_scales};
use crate::windows::Window;
use crate::{Error, ErrorKind, Moment, Record, Result};

const SCALES: usize = 32;
const LARGEST_SCALE: f32 = 24.0;
/// The Mexican hat answers most to a wave this many times as long as its scale.
const WAVELENGTH_PER_SCALE: f32 = 4.0;

/// The Mexican-hat transform of a record's last day, less its mean, for drawing.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Scalogram {
    /// The first of the evenly spaced columns.
    pub from: Moment,
    /// The last of them.
    pub until: Moment,
    /// The length of the swings that each row answers to, shortest first.
    pub wavelength_hours: Vec<f32>,
    /// Positive at a peak and negative in a trough.
    pub rows: Vec<Vec<f32>>,
}

/// The scalogram of a record's last 24 hours.
pub fn scalogram(record: &Record) -> Result<Scalogram> {
    let readings = readings_of(record)?;
    let window = Window::default();
    let mut points = vec![0.0; window.points];
    window.fill(readings, &mut points).map_err(|_| {
        Error::of(ErrorKind::TooLittleData, Message::new("forecast-error-scalogram"))
    })?;
    let mean = points.iter().sum::<f32>() / points.len() as f32;
    let scales = geometric_scales(SCALES, LARGEST_SCALE);
    let mut coefficients = vec![0.0; SCALES * window.points];
    for (point, taps) in points
        .iter()
        .zip(Wavelet::MexicanHat.matrix(window.points, &scales).chunks(coefficients.len()))
    {
        coefficients.iter_mut().zip(taps).for_each(|(sum, tap)| *sum += (point - mean) * tap);
    }
    let until = readings[readings.len() - 1].time;
    let step_hours = window.step_s() as f32 / HOUR as f32;
    Ok(Scalogram {
        from: until.plus(-window.length_s()),
        until,
        wavelength_hours: scales
            .iter()
            .map(|scale| scale * WAVELENGTH_PER_SCALE * step_hours)
            .collect(),
        rows: coefficients.chunks(window.points).map(Vec::from).collect(),
    })
}
