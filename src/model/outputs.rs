use super::calibration::{Platt, calibrate};
use super::curve::{Curve, curve_of};
use crate::catalogue::Message;
use crate::labels::Target;
use crate::nets::{Batch, Readout};
use crate::{Error, ErrorKind, Result};

/// What a model gives for some samples.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outputs {
    /// Calibrated, a row a sample, with each outcome's thresholds together. One means nothing where
    /// the sample is beyond its threshold already.
    pub logits: Vec<f32>,
    /// One a sample, in order and within what a sensor can show; none if the target has no curve.
    pub curves: Vec<Curve>,
}

impl Outputs {
    /// From the [`Readout`]'s values for a batch. Each curve starts from the end of its window.
    pub fn of(
        target: &Target,
        calibration: &[Platt],
        batch: &Batch,
        values: &[f32],
    ) -> Result<Self> {
        let readout = Readout::new(target);
        if values.len() != batch.rows * readout.width() || !values.iter().all(|v| v.is_finite()) {
            return Err(Error::of(ErrorKind::Device, Message::new("network-gave-no-number")));
        }
        let (mut outputs, points) = (Self::default(), batch.windows.len() / batch.rows.max(1));
        for (row, own) in values.chunks(readout.width()).enumerate() {
            let (logits, curve) = own.split_at(readout.columns());
            outputs.logits.extend_from_slice(logits);
            if target.curve {
                outputs.curves.push(curve_of(batch.windows[(row + 1) * points - 1], curve));
            }
        }
        calibrate(target, calibration, &mut outputs.logits);
        Ok(outputs)
    }

    /// Adds the outputs for more samples.
    pub fn append(&mut self, mut more: Self) {
        self.logits.append(&mut more.logits);
        self.curves.append(&mut more.curves);
    }
}
