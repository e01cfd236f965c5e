use burn::tensor::Tensor;

use crate::catalogue::Message;
use crate::{Error, ErrorKind};

/// Brings a tensor's values back from its device.
pub async fn read<const D: usize>(tensor: Tensor<D>) -> crate::Result<Vec<f32>> {
    let data = tensor.into_data_async().await.map_err(|_| device_error())?;
    data.try_into_vec().map_err(|_| device_error())
}

fn device_error() -> Error {
    Error::of(ErrorKind::Device, Message::new("network-failed"))
}
