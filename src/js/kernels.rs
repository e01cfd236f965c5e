//! The arithmetic alone, for `./dev bench` to time. The module that ships is built without it.

use burn::tensor::{Device, Tensor};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::model::Model;
use crate::nets::{self, Batch, Network};
use crate::wavelet::Wavelet;

/// Transforms every window, 256 at a time as PyWavelets does, and gives the last coefficient.
#[wasm_bindgen]
pub fn transform_windows(values: &[f32], points: usize, scales: &[f32]) -> Option<f32> {
    let (mut transform, mut coefficients) = (Wavelet::MexicanHat.at_scales(scales).ok()?, vec![]);
    for windows in values.chunks(256 * points) {
        coefficients.clear();
        windows.chunks(points).for_each(|window| transform.append(window, &mut coefficients));
        std::hint::black_box(&coefficients);
    }
    coefficients.pop()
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
