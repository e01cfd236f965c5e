use burn::tensor::Tensor;

use crate::catalogue::Message;
use crate::{Error, ErrorKind};

/// Brings a tensor's values back from its device.
pub async fn read<const D: usize>(tensor: Tensor<D>) -> crate::Result<Vec<f32>> {
    let data = tensor.into_data_async().await.map_err(|cause| device_error(&cause))?;
    data.try_into_vec().map_err(|cause| device_error(&cause))
}

fn device_error(cause: &dyn std::fmt::Display) -> Error {
    Error::of(ErrorKind::Device, Message::new("network-failed").with("cause", cause.to_string()))
}
