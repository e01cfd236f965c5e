//! The arithmetic alone, for `./dev bench` to time. The module that ships is built without it.

use burn::tensor::{Device, Tensor, TensorData};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::model::Model;
use crate::nets::{self, Batch, Network};
use crate::wavelet::Wavelet;

/// The wavelet transform as the networks do it: a batch of windows times a matrix made beforehand.
#[wasm_bindgen]
pub struct WaveletMatrix(Tensor<2>);

#[wasm_bindgen]
impl WaveletMatrix {
    #[wasm_bindgen(constructor)]
    pub fn new(points: usize, scales: &[f32]) -> Self {
        Self(Wavelet::MexicanHat.tensor(points, scales, &Device::flex()))
    }

    /// Transforms every window, so many at a time, and gives the last coefficient.
    pub fn transform(&self, values: &[f32], batch_rows: usize) -> Result<Option<f32>> {
        let ([points, _], mut last) = (self.0.dims(), None);
        for windows in values.chunks(batch_rows * points) {
            let windows = TensorData::new(windows.to_vec(), [windows.len() / points, points]);
            let product = Tensor::from_data(windows, &Device::flex()).matmul(self.0.clone());
            last = pollster::block_on(nets::read(product))?.pop();
        }
        Ok(last)
    }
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
        Network::forward_each(&self.members, &batch, &Device::flex())
            .reduce(Tensor::add)
            .map_or(Ok(Vec::new()), |sum| pollster::block_on(nets::read(sum)))
    }
}
