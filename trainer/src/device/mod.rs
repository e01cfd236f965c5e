//! Where networks train.

mod probe;
mod report;

use anyhow::{Context, Result, ensure};
use burn::tensor::Device;
use lowcast::internal::catalogue::Message;

pub use self::report::check_devices;
use crate::english::english;
use crate::training::RunOptions;

/// Where to train. By default that is the CPU.
#[derive(Default)]
pub struct Devices {
    pub kind: DeviceKind,
    /// Places among the GPUs of that kind, which then share each batch. None means the first.
    pub gpus: Vec<usize>,
}

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
pub enum DeviceKind {
    #[default]
    Cpu,
    /// Vulkan, Metal or DirectX 12
    Wgpu,
    Cuda,
}

impl DeviceKind {
    fn name(self) -> &'static str {
        ["cpu", "wgpu", "cuda"][self as usize]
    }

    /// At least one, or else why there is none.
    fn devices(self) -> Result<Vec<Device>> {
        let found = match self {
            Self::Cpu => Some(vec![Device::flex()]),
            Self::Wgpu => wgpu_devices(),
            Self::Cuda => cuda_devices(),
        };
        let lack = |id| english(Message::new(id).with("kind", self.name()));
        let found = found.with_context(|| lack("research-device-not-built"))?;
        ensure!(!found.is_empty(), lack("research-device-not-found"));
        Ok(found)
    }
}

impl Devices {
    pub(crate) fn options(&self) -> Result<RunOptions> {
        if self.kind == DeviceKind::Cpu {
            ensure!(self.gpus.is_empty(), "--gpus needs --device wgpu or --device cuda");
            return Ok(RunOptions::default());
        }
        let (name, found) = (self.kind.name(), self.kind.devices()?);
        let mut devices = Vec::new();
        for &place in if self.gpus.is_empty() { &[0] } else { self.gpus.as_slice() } {
            let last = found.len() - 1;
            ensure!(place <= last, "--device {name} has no GPU {place}; the last is {last}");
            log::info!("GPU {place}: {}", name_of(&found[place]));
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

/// For a command that does not share out its own work: burn's threads cost more than they save.
pub fn keep_to_one_thread_unless_asked() {
    if std::env::var_os("RAYON_NUM_THREADS").is_none() {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(1);
        // It fails only where no thread can be started, which most commands do not need.
        pool.build_global().ok();
    }
}
