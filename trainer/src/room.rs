//! How much memory and disk a run may take, so that one that cannot fit is refused before it starts.

use std::path::Path;
use std::{env, fs, io};

use anyhow::{Context, Result};
use sysinfo::{ProcessRefreshKind, ProcessesToUpdate, System};

/// The variable that overrules the system.
pub const FREE_MEMORY: &str = "LOWCAST_MEMORY_MB";

/// As `840 MB` or `31.2 GB`.
pub fn size_in_words(bytes: u64) -> String {
    match bytes {
        ..1_000_000 => format!("{} kB", bytes.div_ceil(1000)),
        1_000_000..1_000_000_000 => format!("{} MB", bytes.div_ceil(1_000_000)),
        _ => format!("{:.1} GB", bytes as f64 / 1e9),
    }
}

/// Fails as a full disk does, so that a search does not blame its settings.
pub fn require_disk(folder: &Path, bytes: u64, what: &str, advice: &str) -> Result<()> {
    // Some network file systems tell nothing of their size.
    let disk = fs4::statvfs(folder).ok().filter(|disk| disk.total_space() > 0);
    let Some(free) = disk.map(|disk| disk.available_space()).filter(|&free| free < bytes) else {
        return Ok(());
    };
    let (needed, free, folder) = (size_in_words(bytes), size_in_words(free), folder.display());
    let sentence = format!("{what} need about {needed} of disk, and {folder} has {free}; {advice}");
    Err(io::Error::other(sentence).into())
}

/// What this process can still take, or what the user says that it can. `None` where nobody tells.
pub fn free_memory() -> Result<Option<u64>> {
    let Some(given) = env::var(FREE_MEMORY).ok().filter(|text| !text.is_empty()) else {
        return Ok(memory_left());
    };
    let megabytes = given.parse::<u32>().ok();
    let megabytes = megabytes.with_context(|| format!("{FREE_MEMORY} must be a whole number"))?;
    Ok(Some(u64::from(megabytes) * 1_000_000))
}

/// The least that the machine, the control group (a container's, or a Slurm job's) and `ulimit -v`
/// leave.
fn memory_left() -> Option<u64> {
    let (mut system, pid) = (System::new(), sysinfo::get_current_pid().ok()?);
    system.refresh_memory();
    let wanted = ProcessRefreshKind::nothing().with_memory().without_tasks();
    system.refresh_processes_specifics(ProcessesToUpdate::Some(&[pid]), false, wanted);
    let process = system.process(pid)?;
    let machine = system.available_memory() + system.free_swap();
    // A group's own figure of what is free counts the files that it has read, which the kernel drops.
    let groups = [process.cgroup_limits(), system.cgroup_limits()].into_iter().flatten();
    let limited = groups.filter(|group| group.total_memory < system.total_memory());
    let in_groups = limited.map(|group| group.total_memory.saturating_sub(group.rss));
    let addresses = address_limit().map(|limit| limit.saturating_sub(process.virtual_memory()));
    in_groups.chain(addresses).chain((machine > 0).then_some(machine)).min()
}

fn address_limit() -> Option<u64> {
    let limits = fs::read_to_string("/proc/self/limits").ok()?;
    let line = limits.lines().find_map(|line| line.strip_prefix("Max address space"))?;
    line.split_whitespace().next()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn more_than_a_disk_holds_is_refused_with_the_figure() {
        let folder = env::temp_dir();
        require_disk(&folder, 1, "the samples", "choose fewer").unwrap();
        let error =
            require_disk(&folder, 10_u64.pow(18), "the samples", "choose fewer").unwrap_err();
        let sentence = error.to_string();
        assert!(sentence.starts_with("the samples need about 1000000000.0 GB of disk, and "));
        assert!(sentence.ends_with("; choose fewer") && error.is::<io::Error>());
    }
}
