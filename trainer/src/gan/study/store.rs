//! Finished work on disk, so that a study can be stopped and resumed. A file is named after
//! everything that went into it, so changed days or settings never meet an old result.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde::Serialize;
use sha2::{Digest, Sha256};

use super::FoldScores;
use crate::files::write_whole;
use crate::gan::days::Day;
use crate::gan::file;
use crate::gan::generator::Generator;
use crate::training::hex;

pub struct Store<'a>(Option<&'a Path>);

impl<'a> Store<'a> {
    /// Without a folder nothing is kept.
    pub fn open(folder: Option<&'a Path>) -> Result<Self> {
        if let Some(folder) = folder {
            std::fs::create_dir_all(folder)
                .with_context(|| format!("cannot make the folder {}", folder.display()))?;
        }
        Ok(Self(folder))
    }

    pub fn generator(
        &self,
        inputs: &impl Serialize,
        train: impl FnOnce() -> Result<Generator>,
    ) -> Result<Generator> {
        let Some(path) = self.path("cohort", inputs, "safetensors")? else { return train() };
        if !path.exists() {
            file::save(&train()?, &path)?;
        }
        file::load(&path)
    }

    pub(super) fn fold(
        &self,
        inputs: &impl Serialize,
        run: impl FnOnce() -> Result<FoldScores>,
    ) -> Result<FoldScores> {
        let Some(path) = self.path("fold", inputs, "json")? else { return run() };
        if !path.exists() {
            write_whole(&path, &serde_json::to_vec(&run()?)?)?;
        }
        serde_json::from_slice(&std::fs::read(&path)?)
            .with_context(|| format!("{} is damaged; delete it to redo that fold", path.display()))
    }

    fn path(
        &self,
        kind: &str,
        inputs: &impl Serialize,
        extension: &str,
    ) -> Result<Option<PathBuf>> {
        let name = hash(&serde_json::to_vec(&(env!("CARGO_PKG_VERSION"), inputs))?);
        Ok(self.0.map(|folder| folder.join(format!("{kind}-{name}.{extension}"))))
    }
}

pub fn digest<'a>(days: impl IntoIterator<Item = &'a Day>) -> String {
    hash(&days.into_iter().flat_map(|day| day.0).flat_map(u16::to_le_bytes).collect::<Vec<_>>())
}

fn hash(bytes: &[u8]) -> String {
    hex(&Sha256::digest(bytes)[..12])
}
