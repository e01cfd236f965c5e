//! A network's weights as plain named arrays, apart from any device.

use std::collections::BTreeMap;

use burn::module::{Module, ModuleMapper, ModuleVisitor, Param, ParamId};
use burn::tensor::{Tensor, TensorData};

#[derive(Clone, Debug, PartialEq)]
pub struct Weight {
    pub shape: Vec<usize>,
    pub values: Vec<f32>,
}

/// By dotted path of field names.
pub type Weights = BTreeMap<String, Weight>;

/// Reads the weights back from their device, which blocks; not for a browser's GPU.
pub fn weights_of(module: &impl Module) -> Weights {
    struct Collector {
        path: Vec<String>,
        weights: Weights,
    }
    impl ModuleVisitor for Collector {
        fn enter_module(&mut self, name: &str, _: &str) {
            self.path.push(name.to_owned());
        }
        fn exit_module(&mut self, _: &str, _: &str) {
            self.path.pop();
        }
        fn visit_float<const D: usize>(&mut self, param: &Param<Tensor<D>>) {
            let tensor = param.val();
            let weight = Weight {
                shape: tensor.dims().to_vec(),
                values: tensor.into_data().iter().collect(),
            };
            self.weights.insert(self.path.join("."), weight);
        }
    }
    let mut collector = Collector { path: Vec::new(), weights: Weights::new() };
    module.visit(&mut collector);
    collector.weights
}

/// Puts weights into a module. They must be all that it has, in its shapes, and no more.
pub fn load_weights<M: Module>(module: M, weights: &Weights) -> Result<M, String> {
    struct Loader<'a> {
        path: Vec<String>,
        weights: &'a Weights,
        loaded: usize,
        fault: Option<String>,
    }
    impl ModuleMapper for Loader<'_> {
        fn enter_module(&mut self, name: &str, _: &str) {
            self.path.push(name.to_owned());
        }
        fn exit_module(&mut self, _: &str, _: &str) {
            self.path.pop();
        }
        fn map_float<const D: usize>(&mut self, param: Param<Tensor<D>>) -> Param<Tensor<D>> {
            let (name, shape) = (self.path.join("."), param.lazy_shape().dims::<D>());
            let fault = match self.weights.get(&name) {
                Some(weight) if weight.shape == shape => {
                    self.loaded += 1;
                    let tensor = Tensor::from_data(
                        TensorData::new(weight.values.clone(), shape),
                        &param.lazy_device(),
                    );
                    // Numbered in order, so that a saved optimiser finds its parameters again.
                    return param.transform_for_load(tensor, ParamId::from(self.loaded as u64));
                }
                Some(weight) => format!(
                    "`{name}` has shape {:?} where the network needs {shape:?}",
                    weight.shape
                ),
                None => format!("`{name}` is missing"),
            };
            self.fault.get_or_insert(fault);
            param
        }
    }
    let mut loader = Loader { path: Vec::new(), weights, loaded: 0, fault: None };
    let module = module.map(&mut loader);
    match loader.fault {
        Some(fault) => Err(fault),
        None if loader.loaded < weights.len() => {
            Err("it holds weights that the network does not have".into())
        }
        None => Ok(module),
    }
}
