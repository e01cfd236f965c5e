//! The arithmetic alone, for `./dev bench` to time. The module that ships is built without it.

use burn::tensor::{Device, Tensor, TensorData};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::model::Model;
use crate::nets::{self, Architecture, Batch, Network};
use crate::wavelet::Wavelet;

/// Transforms every window, in the batches that forecasts use, and gives the last coefficient.
#[wasm_bindgen]
pub fn transform_windows(values: &[f32], points: usize, scales: &[f32]) -> Result<Option<f32>> {
    let (device, mut last) = (Device::flex(), None);
    let matrix = Wavelet::MexicanHat.tensor(points, scales, &device);
    for windows in values.chunks(Architecture::Scalogram(Default::default()).batch_rows() * points)
    {
        let batch = TensorData::new(windows.to_vec(), [windows.len() / points, points]);
        let coefficients = Tensor::from_data(batch, &device).matmul(matrix.clone());
        last = pollster::block_on(nets::read(coefficients))?.pop();
    }
    Ok(last)
}

/// A model's networks, without what comes before and after them.
#[wasm_bindgen]
pub struct Networks {
    members: Vec<Network>,
    #[wasm_bindgen(readonly)]
    pub batch_rows: usize,
}

#[wasm_bindgen]
impl Networks {
    #[wasm_bindgen(constructor)]
    pub fn new(file: &[u8]) -> std::result::Result<Networks, JsValue> {
        let model = Model::from_bytes(file)?;
        let spec = &model.header.spec;
        let load =
            |weights| nets::load_weights(spec.network.init(spec.sizes(), &Device::flex()), weights);
        let members = model.members.iter().map(load).collect::<std::result::Result<_, _>>()?;
        Ok(Self { members, batch_rows: spec.network.batch_rows() })
    }

    /// The sum of the members' outputs.
    pub fn run(&self, rows: usize, windows: Vec<f32>, features: Vec<f32>) -> Result<Vec<f32>> {
        let batch = Batch { rows, windows, features };
        let outputs = self.members.iter().map(|member| member.forward(&batch, &Device::flex()));
        outputs
            .reduce(Tensor::add)
            .map_or(Ok(Vec::new()), |sum| pollster::block_on(nets::read(sum)))
    }
}
