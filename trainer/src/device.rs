//! Where networks train.

use anyhow::{Result, bail, ensure};
use burn::tensor::Device;

use crate::training::RunOptions;

#[derive(clap::Args)]
pub struct DeviceArgs {
    /// Where to train; wgpu and cuda need a build with the cargo feature of that name
    #[arg(long, value_enum, default_value = "cpu")]
    device: Kind,
    /// Which of its GPUs, counting from 0; several share each batch [default: 0]
    #[arg(long, value_name = "I,J", value_delimiter = ',')]
    gpus: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Kind {
    Cpu,
    /// Vulkan, Metal or DirectX 12
    Wgpu,
    Cuda,
}

impl DeviceArgs {
    pub fn options(&self) -> Result<RunOptions> {
        let (name, needs, found) = match self.device {
            Kind::Cpu => {
                ensure!(self.gpus.is_empty(), "--gpus needs --device wgpu or --device cuda");
                return Ok(RunOptions::default());
            }
            Kind::Wgpu => ("wgpu", "a Vulkan, Metal or DirectX 12 driver", wgpu_devices()),
            Kind::Cuda => ("cuda", "an NVIDIA GPU and its driver", cuda_devices()),
        };
        let Some(found) = found else {
            bail!("this lowcast was built without {name}; install it with `--features {name}`")
        };
        ensure!(!found.is_empty(), "--device {name} found no device; it needs {needs}");
        let mut devices = Vec::new();
        for &place in if self.gpus.is_empty() { &[0] } else { self.gpus.as_slice() } {
            let last = found.len() - 1;
            ensure!(place <= last, "--device {name} has no GPU {place}; the last is {last}");
            eprintln!("GPU {place}: {}", name_of(&found[place]));
            devices.push(found[place].clone());
        }
        Ok(RunOptions { device: devices.remove(0), more_devices: devices, ..RunOptions::default() })
    }
}

/// `None` in a build without them.
fn wgpu_devices() -> Option<Vec<Device>> {
    cfg_select! {
        feature = "wgpu" => Some(Device::enumerate(burn::tensor::DeviceType::Wgpu).into_vec()),
        _ => None,
    }
}

fn cuda_devices() -> Option<Vec<Device>> {
    cfg_select! {
        feature = "cuda" => Some(Device::enumerate(burn::tensor::DeviceType::Cuda).into_vec()),
        _ => None,
    }
}

fn name_of(device: &Device) -> String {
    #[cfg(any(feature = "wgpu", feature = "cuda"))]
    if let Some(identity) = device.identity() {
        return identity.name;
    }
    format!("{device:?}")
}
