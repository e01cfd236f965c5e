//! What this build can train on, and whether each device gives the CPU's numbers.

use std::env::consts::{ARCH, OS};
use std::io::Write;

use anyhow::{Result, ensure};
use clap::ValueEnum;
use lowcast::internal::catalogue::Message;

use super::probe::{Probe, TOLERANCE};
use super::{DeviceKind, name_of};
use crate::english::english;
use crate::version::VERSION;

/// Writes its findings in Markdown as they come, and fails if any device disagrees.
pub fn check_devices(mut out: impl Write) -> Result<()> {
    let method = Message::new("research-devices-method").with("limit", format!("{TOLERANCE:e}"));
    writeln!(out, "Lowcast {VERSION}, {OS}, {ARCH}\n\n{}", english(method))?;
    let (probes, mut failures) = (Probe::all()?, 0_usize);
    for kind in DeviceKind::value_variants() {
        let devices = match kind.devices() {
            Ok(devices) => devices,
            Err(lack) => {
                writeln!(out, "\n## {}\n\n{lack}", kind.name())?;
                continue;
            }
        };
        for (place, device) in devices.iter().enumerate() {
            match kind {
                DeviceKind::Cpu => writeln!(out, "\n## cpu\n")?,
                _ => writeln!(out, "\n## {} {place}: {}\n", kind.name(), name_of(device))?,
            }
            let head = english(Message::new("research-devices-head"));
            writeln!(out, "{head}\n|---|---|---|---|")?;
            for probe in &probes {
                let outcome = probe.check(device);
                let agrees = outcome.as_ref().is_ok_and(|errors| errors.are_tolerable());
                failures += usize::from(!agrees);
                let verdict =
                    if agrees { "research-devices-agrees" } else { "research-devices-fails" };
                let verdict = english(Message::new(verdict));
                let cells = match outcome {
                    Ok(errors) => {
                        let backwards = errors.backwards.map(|error| format!("{error:.1e}"));
                        let backwards = backwards
                            .unwrap_or_else(|| english(Message::new("research-devices-frozen")));
                        format!("{:.1e} | {backwards} | {verdict}", errors.forwards)
                    }
                    Err(cause) => {
                        format!("| | {verdict}: {}", cause.to_string().replace('\n', " "))
                    }
                };
                writeln!(out, "| {} | {cells} |", probe.name)?;
            }
        }
    }
    let failed = Message::new("research-devices-failed").with("count", failures);
    ensure!(failures == 0, english(failed));
    Ok(())
}
