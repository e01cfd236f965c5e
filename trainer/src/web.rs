//! HTTP for a followed site and for its alerts. Their URLs hold secrets, so no error repeats one.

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

/// For one server. It follows no redirect, and takes no proxy to this machine itself.
pub fn agent(address: &str) -> Result<Agent> {
    let is_own = |host: &str| ["localhost", "127.0.0.1", "[::1]"].contains(&host);
    let is_direct = address.parse::<Uri>().is_ok_and(|uri| uri.host().is_some_and(is_own));
    let config = Agent::config_builder()
        .tls_config(tls()?)
        .proxy(if is_direct { None } else { Proxy::try_from_env() })
        .user_agent(concat!("lowcast/", env!("CARGO_PKG_VERSION")))
        .http_status_as_error(false)
        .max_redirects(0)
        // A kept connection that the server has closed would read as a failure.
        .max_idle_connections(0)
        .timeout_global(Some(Duration::from_secs(Reply::MOST_SECONDS.into())));
    Ok(config.build().new_agent())
}

pub fn get(agent: &Agent, url: &str) -> Result<Reply, Fault> {
    read(agent.get(url).header("Accept", "application/json").call())
}

pub fn read(response: Result<Response<Body>, ureq::Error>) -> Result<Reply, Fault> {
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
