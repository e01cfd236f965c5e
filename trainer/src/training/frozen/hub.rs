//! Weights from the Hugging Face hub, by its conventions. Its own Rust client would bring an
//! asynchronous runtime and a second HTTP stack for the sake of one file.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use lowcast::internal::catalogue::Message;
use safetensors::SafeTensors;
use sha2::{Digest, Sha256};
use ureq::typestate::WithoutBody;
use ureq::{Agent, RequestBuilder};

use super::hub_cache::{self, FILE, HubCache, is_commit, is_hex, variable};
use crate::digest::hex;
use crate::english::english;
use crate::files::write_whole;

const DEFAULT_REVISION: &str = "main";
const MOST_RENAMINGS: usize = 5;

#[derive(Clone)]
pub struct Fetched {
    pub path: PathBuf,
    /// For the card: `OWNER/NAME@COMMIT`, or `OWNER/NAME` where the commit is not known.
    pub name: String,
}

/// The file of `OWNER/NAME` or `OWNER/NAME@REVISION`, in the hub's cache.
pub fn fetch(reference: &str, most_bytes: u64) -> Result<Fetched> {
    // A process asks once, so that a branch which moves cannot change a study half way.
    static FETCHED: Mutex<BTreeMap<String, Fetched>> = Mutex::new(BTreeMap::new());
    let mut fetched = FETCHED.lock().unwrap_or_else(PoisonError::into_inner);
    if !fetched.contains_key(reference) {
        fetched.insert(reference.to_owned(), Wanted::parse(reference)?.fetch(most_bytes)?);
    }
    Ok(fetched[reference].clone())
}

struct Wanted<'a> {
    repository: &'a str,
    revision: &'a str,
    cache: HubCache,
}

impl<'a> Wanted<'a> {
    fn parse(reference: &'a str) -> Result<Self> {
        let is_name = |name: &str| {
            name.starts_with(|first: char| first.is_ascii_alphanumeric())
                && name.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c))
        };
        let (repository, revision) =
            reference.split_once('@').unwrap_or((reference, DEFAULT_REVISION));
        ensure!(
            repository.split_once('/').is_some_and(|(owner, name)| is_name(owner) && is_name(name))
                && revision.split('/').all(is_name),
            english(Message::new("research-hub-reference"))
        );
        Ok(Self { repository, revision, cache: HubCache::of(repository)? })
    }

    fn fetch(&self, most_bytes: u64) -> Result<Fetched> {
        let kept = self.kept()?;
        let is_offline = variable("HF_HUB_OFFLINE")
            .is_some_and(|value| ["1", "on", "yes", "true"].contains(&&*value.to_lowercase()));
        if is_offline || is_commit(self.revision) && kept.is_some() {
            return kept.with_context(|| self.says("research-hub-offline"));
        }
        let hub = Hub::new()?;
        let remote = match (hub.look_up(self.repository, self.revision), kept) {
            (Err(error), Some(kept)) if is_outage(&error) => {
                log::info!("{} ({error})", self.says("research-hub-outage"));
                return Ok(kept);
            }
            (Err(error @ ureq::Error::StatusCode(401 | 403)), _) => {
                return Err(error).with_context(|| self.says("research-hub-refused"));
            }
            (remote, _) => remote.with_context(|| self.says("research-hub-cannot-find"))?,
        };
        let pinned = is_commit(self.revision).then_some(self.revision);
        let Some(commit) = remote.commit.as_deref().or(pinned) else {
            let fetched = self.unversioned()?.with_context(|| self.says("research-hub-commit"))?;
            if !fetched.path.exists() {
                write_whole(&fetched.path, &hub.download(&remote, most_bytes)?.0)?;
            }
            return Ok(fetched);
        };
        ensure!(pinned.is_none_or(|own| own == commit), self.says("research-hub-commit"));
        if !self.cache.file(commit).exists() {
            let (bytes, sha256) = hub.download(&remote, most_bytes)?;
            self.cache.keep(commit, &sha256, &bytes)?;
        }
        self.cache.remember(self.revision, commit)?;
        Ok(self.at(commit))
    }

    fn kept(&self) -> Result<Option<Fetched>> {
        Ok(match self.cache.commit_of(self.revision) {
            Some(commit) => Some(self.at(&commit)),
            None => self.unversioned()?.filter(|fetched| fetched.path.exists()),
        })
    }

    fn at(&self, commit: &str) -> Fetched {
        Fetched { path: self.cache.file(commit), name: format!("{}@{commit}", self.repository) }
    }

    /// A file of unknown commit never stands for a pinned revision.
    fn unversioned(&self) -> Result<Option<Fetched>> {
        if self.revision != DEFAULT_REVISION {
            return Ok(None);
        }
        let path = hub_cache::unversioned_file(self.repository)?;
        Ok(Some(Fetched { path, name: self.repository.to_owned() }))
    }

    fn says(&self, id: &'static str) -> String {
        english(Message::new(id).with("model", format!("{}@{}", self.repository, self.revision)))
    }
}

/// Anything but a plain no.
fn is_outage(error: &ureq::Error) -> bool {
    !matches!(error, ureq::Error::StatusCode(400..=428))
}

struct Hub {
    endpoint: String,
    agent: Agent,
}

/// What the hub says of a file.
struct Remote {
    url: String,
    commit: Option<String>,
    sha256: Option<String>,
}

impl Hub {
    fn new() -> Result<Self> {
        let endpoint = variable("HF_ENDPOINT").unwrap_or_else(|| "https://huggingface.co".into());
        let config = Agent::config_builder()
            .tls_config(lowcast_watcher::web::tls()?)
            .timeout_connect(Some(Duration::from_secs(30)))
            .timeout_global(Some(Duration::from_secs(1800)));
        let endpoint = endpoint.trim_end_matches('/').to_owned();
        Ok(Self { endpoint, agent: config.build().new_agent() })
    }

    fn look_up(&self, repository: &str, revision: &str) -> Result<Remote, ureq::Error> {
        let patience = variable("HF_HUB_ETAG_TIMEOUT").and_then(|text| text.parse::<u32>().ok());
        let patience = Duration::from_secs(patience.unwrap_or(10).into());
        let revision = revision.replace('/', "%2F");
        let mut url = format!("{}/{repository}/resolve/{revision}/{FILE}", self.endpoint);
        for _ in 0..=MOST_RENAMINGS {
            // The commit is in the hub's own answer, not in that of the file server it points to.
            let request = signed(self.agent.head(&url)).config().max_redirects(0);
            let response = request.timeout_global(Some(patience)).build().call()?;
            let header = |name: &str| response.headers().get(name)?.to_str().ok();
            let commit = header("x-repo-commit").filter(|commit| is_commit(commit));
            let is_path = |place: &&str| place.starts_with('/') && !place.starts_with("//");
            if let Some(path) = header("location").filter(is_path).filter(|_| commit.is_none()) {
                let origin: Vec<&str> = self.endpoint.split('/').take(3).collect();
                url = origin.join("/") + path;
                continue;
            }
            // A plain file server's tag need not be a digest.
            let tag = header("x-linked-etag").or(header("etag").filter(|_| commit.is_some()));
            let sha256 = tag.map(|tag| tag.trim_matches('"')).filter(|tag| is_hex(tag, 64));
            let [commit, sha256] = [commit, sha256].map(|text| text.map(str::to_owned));
            return Ok(Remote { url, commit, sha256 });
        }
        Err(ureq::Error::TooManyRedirects)
    }

    /// The bytes and their SHA-256.
    fn download(&self, remote: &Remote, most_bytes: u64) -> Result<(Vec<u8>, String)> {
        let says = |id| english(Message::new(id).with("url", remote.url.as_str()));
        log::info!("{}", says("research-hub-downloading"));
        let bytes = (signed(self.agent.get(&remote.url)).call())
            .and_then(|reply| reply.into_body().into_with_config().limit(most_bytes).read_to_vec())
            .with_context(|| says("research-hub-cannot-download"))?;
        ensure!(SafeTensors::deserialize(&bytes).is_ok(), says("research-hub-not-whole"));
        let sha256 = hex(&Sha256::digest(&bytes));
        if remote.sha256.as_ref().is_some_and(|promised| *promised != sha256) {
            bail!(says("research-hub-other-bytes"));
        }
        Ok((bytes, sha256))
    }
}

/// ureq drops the token at a redirect, so the hub's file servers never see it.
fn signed(request: RequestBuilder<WithoutBody>) -> RequestBuilder<WithoutBody> {
    match hub_cache::token() {
        Some(token) => request.header("Authorization", format!("Bearer {token}")),
        None => request,
    }
}
