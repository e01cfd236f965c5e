use burn::tensor::Device;

use super::contents::Model;
use super::file;
use super::header::Header;
use super::memory::{self, rows_at_once};
use super::outputs::Outputs;
use crate::Result;
use crate::nets::{self, Batch, Network, Readout};

/// A model on a device, ready to run.
pub struct Ensemble {
    pub header: Header,
    members: Vec<Network>,
    readout: Readout,
    rows_at_once: usize,
    device: Device,
}

impl Ensemble {
    pub fn new(model: &Model, device: &Device) -> Result<Self> {
        let spec = &model.header.spec;
        let rows_at_once = rows_at_once(&spec.network, spec.sizes(), model.members.len())?;
        if cfg!(feature = "webgpu") {
            memory::check_buffers(&model.members)?;
        }
        let load = |weights| nets::load_weights(spec.network.init(spec.sizes(), device), weights);
        let members = model.members.iter().map(load).collect::<std::result::Result<_, _>>();
        Ok(Self {
            header: model.header.clone(),
            members: members.map_err(|fault| file::damaged(&fault))?,
            readout: Readout::new(&spec.target),
            rows_at_once,
            device: device.clone(),
        })
    }

    /// The members' average for each sample of a batch, calibrated.
    pub async fn outputs(&self, batch: &Batch) -> Result<Outputs> {
        if (1..=self.rows_at_once).contains(&batch.rows) {
            return self.outputs_at_once(batch).await;
        }
        let mut outputs = Outputs::default();
        for part in batch.parts(self.rows_at_once) {
            outputs.append(self.outputs_at_once(&part).await?);
        }
        Ok(outputs)
    }

    async fn outputs_at_once(&self, batch: &Batch) -> Result<Outputs> {
        let mut each = Network::forward_each(&self.members, batch, &self.device);
        let first = each.next().ok_or_else(file::no_network)?;
        let values = nets::read(self.readout.mean_values(first, each)).await?;
        Outputs::of(&self.header.spec.target, &self.header.calibration, batch, &values)
    }

    /// The logits of [`outputs`](Self::outputs).
    pub async fn logits(&self, batch: &Batch) -> Result<Vec<f32>> {
        Ok(self.outputs(batch).await?.logits)
    }

    /// [`outputs`](Self::outputs), waited for; not for a browser's GPU.
    pub fn outputs_now(&self, batch: &Batch) -> Result<Outputs> {
        pollster::block_on(self.outputs(batch))
    }
}
