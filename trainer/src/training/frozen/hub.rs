//! Weights from the Hugging Face hub, downloaded once.

use std::path::PathBuf;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use safetensors::SafeTensors;
use ureq::tls::{PemItem, RootCerts, TlsConfig, parse_pem};

use crate::files::write_whole;

/// The file of a repository such as `timm/resnet18.a1_in1k`, in the user's cache.
pub fn fetch(repository: &str, most_bytes: u64) -> Result<PathBuf> {
    let is_name = |name: &str| {
        name.starts_with(|first: char| first.is_ascii_alphanumeric())
            && name.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_.".contains(letter))
    };
    let names = repository.split_once('/').filter(|(owner, name)| is_name(owner) && is_name(name));
    let (owner, name) = names.context("write a model on the hub as hf:OWNER/NAME")?;
    let path = cache()?.join(owner).join(format!("{name}.safetensors"));
    if !path.exists() {
        let hub = env::var("HF_ENDPOINT").unwrap_or_else(|_| "https://huggingface.co".into());
        let url =
            format!("{}/{repository}/resolve/main/model.safetensors", hub.trim_end_matches('/'));
        eprintln!("downloading {url} to {}", path.display());
        let bytes = download(&url, most_bytes).with_context(|| format!("cannot download {url}"))?;
        ensure!(SafeTensors::deserialize(&bytes).is_ok(), "{url} is not a whole safetensors file");
        write_whole(&path, &bytes)?;
    }
    Ok(path)
}

fn cache() -> Result<PathBuf> {
    let given = env::var_os("XDG_CACHE_HOME").filter(|folder| !folder.is_empty());
    let folder = given.map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cache")));
    Ok(folder.context("there is no home folder to keep it in; set XDG_CACHE_HOME")?.join("lowcast"))
}

fn download(url: &str, most_bytes: u64) -> Result<Vec<u8>> {
    let config = ureq::Agent::config_builder()
        .tls_config(TlsConfig::builder().root_certs(root_certificates()?).build())
        .timeout_connect(Some(Duration::from_secs(30)))
        .timeout_global(Some(Duration::from_secs(1800)));
    let mut response = config.build().new_agent().get(url).call()?;
    Ok(response.body_mut().with_config().limit(most_bytes).read_to_vec()?)
}

/// Those of `SSL_CERT_FILE`, which a network with its own authority sets, or else the usual ones.
fn root_certificates() -> Result<RootCerts> {
    let Some(path) = env::var_os("SSL_CERT_FILE") else { return Ok(RootCerts::WebPki) };
    let pem = fs::read(path).context("cannot read SSL_CERT_FILE")?;
    let certificate = |item| match item {
        Ok(PemItem::Certificate(certificate)) => Some(certificate),
        _ => None,
    };
    Ok(RootCerts::new_with_certs(&parse_pem(&pem).filter_map(certificate).collect::<Vec<_>>()))
}
