//! HTTP for a followed site and for its notifiers. Their URLs hold secrets, so no error repeats one.

use std::io::{self, Read};
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result};
use jiff::Timestamp;
use lowcast::live::{Fault, Reply};
use ureq::http::{Response, Uri};
use ureq::tls::{PemItem, RootCerts, TlsConfig, parse_pem};
use ureq::{Agent, Body, Proxy};

/// Unix seconds by this machine's clock.
pub fn now_s() -> i64 {
    Timestamp::now().as_second()
}

/// Trusts those of `SSL_CERT_FILE`, which a network with its own authority sets, or else the usual
/// authorities.
pub fn tls() -> Result<TlsConfig> {
    let given = env::var_os("SSL_CERT_FILE").filter(|path| !path.is_empty());
    let Some(path) = given else { return Ok(TlsConfig::default()) };
    let pem = fs::read(path).context("cannot read SSL_CERT_FILE")?;
    let certificate = |item| match item {
        Ok(PemItem::Certificate(certificate)) => Some(certificate),
        _ => None,
    };
    let roots = Vec::from_iter(parse_pem(&pem).filter_map(certificate));
    Ok(TlsConfig::builder().root_certs(RootCerts::new_with_certs(&roots)).build())
}

/// Something to send. It has no `Debug`, since its URL and body hold secrets.
#[derive(Clone)]
pub struct Request {
    pub method: &'static str,
    pub url: String,
    pub headers: Vec<(&'static str, String)>,
    pub body: String,
    pub most_seconds: u32,
}

impl Request {
    /// To a notifier, which gets less time than a site: the next carer is waiting.
    pub fn new(method: &'static str, url: String, body: String) -> Self {
        Self { method, url, headers: Vec::new(), body, most_seconds: 10 }
    }

    pub fn of_site(url: String) -> Self {
        let request = Self::new("GET", url, String::new()).with("Accept", "application/json");
        Self { most_seconds: Reply::MOST_SECONDS, ..request }
    }

    #[must_use]
    pub fn with(mut self, header: &'static str, value: impl Into<String>) -> Self {
        self.headers.push((header, value.into()));
        self
    }
}

/// Follows no redirect, and takes no proxy to this machine itself.
#[derive(Clone)]
pub struct Client {
    direct: Agent,
    usual: Agent,
}

impl Client {
    pub fn new() -> Result<Self> {
        let tls = tls()?;
        let agent = |proxy| {
            let config = Agent::config_builder()
                .tls_config(tls.clone())
                .proxy(proxy)
                .user_agent(concat!("lowcast/", env!("CARGO_PKG_VERSION")))
                .http_status_as_error(false)
                .max_redirects(0)
                // A kept connection that the server has closed would read as a failure.
                .max_idle_connections(0);
            config.build().new_agent()
        };
        Ok(Self { direct: agent(None), usual: agent(Proxy::try_from_env()) })
    }

    pub fn send(&self, request: &Request) -> Result<Reply, Fault> {
        let uri: Uri = request.url.parse().map_err(|_| Fault::NoConnection)?;
        let is_own = uri.host().is_some_and(|it| ["localhost", "127.0.0.1", "[::1]"].contains(&it));
        let agent = if is_own { &self.direct } else { &self.usual };
        let limit = Some(Duration::from_secs(request.most_seconds.into()));
        let headers = request.headers.iter();
        read(if request.method == "POST" {
            let post =
                headers.fold(agent.post(uri), |post, (name, value)| post.header(*name, value));
            post.config().timeout_global(limit).build().send(&request.body)
        } else {
            let start = if request.method == "DELETE" { agent.delete(uri) } else { agent.get(uri) };
            let ask = headers.fold(start, |ask, (name, value)| ask.header(*name, value));
            ask.config().timeout_global(limit).build().call()
        })
    }
}

fn read(response: Result<Response<Body>, ureq::Error>) -> Result<Reply, Fault> {
    let response = response.map_err(|error| fault(&error, Fault::NoConnection))?;
    let header = |name| Some(response.headers().get(name)?.to_str().ok()?.to_owned());
    let mut reply = Reply::new(response.status().as_u16(), Vec::new());
    reply.location = header("location");
    reply.retry_after_s = header("retry-after").and_then(|seconds| seconds.parse().ok());
    // Counted after unpacking, so that a small gzip cannot fill the memory.
    let mut body = response.into_body().into_reader().take(Reply::MOST_BYTES as u64 + 1);
    match body.read_to_end(&mut reply.body) {
        Ok(size) if size > Reply::MOST_BYTES => Err(Fault::TooLarge),
        Ok(_) => Ok(reply),
        Err(error) => Err(fault(&error.into(), Fault::CutShort)),
    }
}

fn fault(error: &ureq::Error, otherwise: Fault) -> Fault {
    match error {
        ureq::Error::Timeout(_) => Fault::TimedOut,
        ureq::Error::Io(error) if error.kind() == io::ErrorKind::TimedOut => Fault::TimedOut,
        ureq::Error::Protocol(_) if otherwise == Fault::NoConnection => Fault::NotNightscout,
        _ => otherwise,
    }
}
