//! The model hub's conventions, against a stand-in on loopback.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};

use sha2::{Digest, Sha256};

use crate::images::{FROZEN, Reference};
use crate::{Folder, in_repository, outcome, said};

const FIRST: &str = "1111111111111111111111111111111111111111";
const SECOND: &str = "2222222222222222222222222222222222222222";
/// The stand-in's file is of another network, so this refusal shows that it was fetched and read.
const READ: &str = "`conv1.weight` is missing";

struct Hub {
    folder: Folder,
    address: String,
    /// Each one's first line, and its token if it had one.
    requests: Arc<Mutex<Vec<String>>>,
}

fn weights() -> Vec<u8> {
    Reference::of("alexnet").file(str::to_owned)
}

fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A status with its headers, and a body.
fn answer(path: &str, has_token: bool, weights: &[u8]) -> (String, Vec<u8>) {
    let parts: Vec<&str> = path.split('/').collect();
    let pointer = |commit: &str, sha256: &str| {
        format!(
            "302 Found\r\nLocation: /files\r\nX-Repo-Commit: {commit}\r\nX-Linked-Etag: \"{sha256}\""
        )
    };
    let head = match parts[1..] {
        ["files"] | ["owner", "plain", ..] => return ("200 OK".into(), weights.to_vec()),
        ["owner", "short", ..] => return ("200 OK".into(), weights[..99].to_vec()),
        ["owner", "private", ..] if !has_token => "401 Unauthorized".into(),
        ["owner", "renamed", ..] => {
            format!("307 Moved\r\nLocation: {}", path.replace("renamed", "net"))
        }
        ["owner", "altered", ..] => pointer(FIRST, &sha256(b"other")),
        ["owner", "net" | "private", "resolve", revision, "model.safetensors"] => {
            let is_first = ["main", FIRST].contains(&revision);
            pointer(if is_first { FIRST } else { SECOND }, &sha256(weights))
        }
        ["down", ..] => "503 Unavailable".into(),
        _ => "404 Not Found".into(),
    };
    (head, Vec::new())
}

impl Hub {
    fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = format!("http://{}", listener.local_addr().unwrap());
        let requests = Arc::new(Mutex::new(Vec::new()));
        let (log, weights) = (Arc::clone(&requests), weights());
        std::thread::spawn(move || {
            for mut stream in listener.incoming().map(Result::unwrap) {
                let lines = BufReader::new(&stream).lines().map(Result::unwrap);
                let lines: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
                let token = lines.iter().find_map(|line| line.split_once("Bearer "));
                let line = lines[0].trim_end_matches("HTTP/1.1");
                log.lock().unwrap().push(format!("{line}{}", token.map_or("", |own| own.1)));
                let (method, path) = line.trim().split_once(' ').unwrap();
                let (head, body) = answer(path, token.is_some(), &weights);
                let size = body.len();
                let head = format!("{head}\r\nConnection: close\r\nContent-Length: {size}");
                write!(stream, "HTTP/1.1 {head}\r\n\r\n").unwrap();
                stream.write_all(if method == "GET" { &body } else { &[] }).unwrap();
            }
        });
        Self { folder: Folder::with(1, 2, &format!("{FROZEN}[study]")), address, requests }
    }

    /// Asserts what the command says, and gives the requests that it made.
    #[track_caller]
    fn fetch(&self, model: &str, variables: &[(&str, &str)], says: &str) -> Vec<String> {
        let line = format!("study config.toml --list --set training.pretrained=hf:{model}");
        let mut command = self.folder.command(&line);
        command.env_clear().env("HF_ENDPOINT", &self.address).env("HOME", self.folder.path("home"));
        command.env("LOWCAST_CACHE", self.folder.path("prepared"));
        command.env("HF_HOME", self.folder.path("hf")).envs(variables.iter().copied());
        let message = said(command.output().unwrap(), false);
        assert!(message.contains(says) && !message.contains("secret"), "{message}");
        std::mem::take(&mut self.requests.lock().unwrap())
    }
}

#[test]
fn weights_are_downloaded_once_into_the_hubs_own_layout() {
    let hub = Hub::start();
    let offline = [("HF_HUB_OFFLINE", "1")];
    assert!(hub.fetch("owner/net", &offline, "HF_HUB_OFFLINE forbids").is_empty());
    assert_eq!(hub.fetch("owner/net", &[], READ).len(), 3);
    let cache = "hf/hub/models--owner--net";
    assert_eq!(hub.folder.read(&format!("{cache}/refs/main")), FIRST);
    for file in
        [format!("snapshots/{FIRST}/model.safetensors"), format!("blobs/{}", sha256(&weights()))]
    {
        assert!(fs::read(hub.folder.path(&format!("{cache}/{file}"))).unwrap() == weights());
    }
    assert_eq!(
        hub.fetch("owner/net", &[], READ),
        ["HEAD /owner/net/resolve/main/model.safetensors "]
    );
    assert!(hub.fetch("owner/net", &offline, READ).is_empty());
    hub.fetch(
        "owner/net",
        &[("HF_ENDPOINT", &format!("{}/down", hub.address))],
        "cached owner/net",
    );
    hub.fetch("owner/renamed", &[], &format!("snapshots/{FIRST}"));
}

#[test]
fn a_pinned_revision_is_that_revision_or_an_error() {
    let hub = Hub::start();
    let requests = hub.fetch("owner/net@refs/pr/1", &[], &format!("snapshots/{SECOND}"));
    assert_eq!(requests[0], "HEAD /owner/net/resolve/refs%2Fpr%2F1/model.safetensors ");
    assert!(hub.fetch(&format!("owner/net@{SECOND}"), &[], READ).is_empty());
    hub.fetch(&format!("owner/net@{FIRST}"), &[("HF_HUB_OFFLINE", "true")], "forbids");
    hub.fetch(&format!("owner/net@{}", "3".repeat(40)), &[], "did not confirm");
    hub.fetch("owner/plain@v1", &[], "did not confirm");
    assert!(hub.fetch("owner/net@../x", &[], "hf:OWNER/NAME@REVISION").is_empty());
}

#[test]
fn the_token_goes_to_the_hub_and_not_where_it_redirects() {
    let hub = Hub::start();
    hub.fetch("owner/private", &[], "set HF_TOKEN");
    let requests = hub.fetch("owner/private", &[("HF_TOKEN", "secret")], READ);
    assert!(requests[..2].iter().all(|request| request.ends_with(" secret")), "{requests:?}");
    assert_eq!(requests[2], "GET /files ");
    hub.folder.write("hf/token", "saved\n");
    assert!(hub.fetch("owner/private", &[], READ)[0].ends_with(" saved"));
}

#[test]
fn a_failed_download_is_not_kept() {
    let hub = Hub::start();
    hub.fetch("owner/absent", &[], "404");
    hub.fetch("owner/short", &[], "not a whole safetensors file");
    hub.fetch("owner/altered", &[], "does not have the SHA-256");
    assert!(!hub.folder.path("hf").exists() && !hub.folder.path("home").exists());
}

#[test]
fn the_first_releases_cache_and_a_plain_file_server_still_serve() {
    let hub = Hub::start();
    hub.folder.write("home/.cache/lowcast/owner/old.safetensors", weights());
    hub.fetch("owner/old", &[("HF_HUB_OFFLINE", "1")], READ);
    assert_eq!([0, 1].map(|_| hub.fetch("owner/plain", &[], READ).len()), [2, 1]);
}

#[test]
fn a_card_is_a_readme_with_front_matter() {
    let folder = Folder::new();
    let mut command = folder.command("card --license mit");
    let readme = outcome(command.arg(in_repository("models/night.safetensors"))).unwrap();
    let (front, body) = readme.strip_prefix("---\n").unwrap().split_once("---\n\n").unwrap();
    assert!(front.contains("license: \"mit\"\n") && front.contains("\"low_night\"]\n"), "{front}");
    assert!(body.starts_with("# Lowcast night\n") && body.contains("| auroc"), "{body}");
    assert!(body.contains("--model night.safetensors`") && body.contains("not a medical device"));
}
