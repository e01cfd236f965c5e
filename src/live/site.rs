//! A site's address, as a person pastes it.

use std::fmt;

use crate::catalogue::Message;
use crate::{Error, ErrorKind, Result};

/// All that can stand in a query's value without ending it.
const PUNCTUATION: &str = "!$%'()*+,/:;=?@[\\]^`{|}";
const LONGEST_ADDRESS: usize = 2048;
/// People paste the address of an endpoint or of a view as readily as the site's own.
const ENDPOINTS: [&str; 6] =
    ["/api/", "/sgv.json", "/pebble", "/report/", "/clock/", "/index.html"];

/// Where a site is, and the token that reads it. Neither `Display` nor `Debug` shows the token.
#[derive(Clone, PartialEq, Eq)]
pub struct Site {
    origin: String,
    folder: String,
    /// As it stands in a query.
    token: Option<String>,
    /// The same with its punctuation as written, which is how Juggluco compares it.
    other_spelling: Option<String>,
}

impl Site {
    /// Without a scheme the address is HTTPS, or HTTP on this device itself. Its own `?token=` goes
    /// before `token`. No error repeats any of either.
    pub fn new(address: &str, token: Option<&str>) -> Result<Self> {
        let refusal = |id| Error::of(ErrorKind::InvalidSetting, Message::new(id));
        let address = address.trim().split('#').next().unwrap_or_default();
        let (location, query) = address.split_once('?').unwrap_or((address, ""));
        let (scheme, rest) = location.split_once("://").unwrap_or(("", location));
        let (authority, path) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
        let authority = authority.to_ascii_lowercase();
        if authority.contains('@') {
            return Err(refusal("live-address-has-secret"));
        }
        let is_plain = |letter: char| letter.is_ascii_alphanumeric() || "-._~/%".contains(letter);
        let host = host_of(&authority)
            .filter(|_| address.len() <= LONGEST_ADDRESS && path.chars().all(is_plain))
            .ok_or_else(|| refusal("live-address-unreadable"))?;
        let is_own = ["localhost", "127.0.0.1", "[::1]"].contains(&host);
        let (scheme, usual_port) = match scheme.to_ascii_lowercase().as_str() {
            "" if is_own => ("http", ":80"),
            "http" => ("http", ":80"),
            "" | "https" => ("https", ":443"),
            _ => return Err(refusal("live-address-unreadable")),
        };
        let path = format!("{path}/");
        let end = ENDPOINTS.iter().filter_map(|endpoint| path.find(endpoint)).min();
        let given = token.map(str::trim).filter(|token| !token.is_empty());
        let written = token_in(query).map(|token| (token, "%")).or(given.map(|token| (token, "")));
        Ok(Self {
            origin: format!("{scheme}://{}", authority.trim_end_matches(usual_port)),
            folder: path[..end.unwrap_or(path.len())].trim_end_matches('/').to_owned(),
            token: written.map(|(token, kept)| escaped(token, kept)),
            other_spelling: written.map(|(token, _)| escaped(token, PUNCTUATION)),
        })
    }

    /// The scheme, host and port, which are all that is ever asked.
    pub fn origin(&self) -> &str {
        &self.origin
    }

    /// Changes to the token's other spelling, and tells whether that differs.
    pub(super) fn respell_token(&mut self) -> bool {
        std::mem::swap(&mut self.token, &mut self.other_spelling);
        self.token != self.other_spelling
    }

    pub(super) fn url(&self, path_and_query: &str) -> String {
        self.with_token(format!("{self}{path_and_query}"))
    }

    /// Where a redirect leads, unless that is another origin.
    pub(super) fn redirected(&self, location: &str) -> Option<String> {
        let path = location.strip_prefix(&self.origin).unwrap_or(location);
        (path.starts_with('/') && !path.starts_with("//"))
            .then(|| self.with_token(format!("{}{path}", self.origin)))
    }

    fn with_token(&self, url: String) -> String {
        match (&self.token, url.split_once('?')) {
            (Some(token), None) => format!("{url}?token={token}"),
            (Some(token), Some((_, query))) if token_in(query).is_none() => {
                format!("{url}&token={token}")
            }
            _ => url,
        }
    }
}

fn token_in(query: &str) -> Option<&str> {
    query.split('&').find_map(|pair| pair.strip_prefix("token=")).filter(|token| !token.is_empty())
}

/// The host of `host` or `host:port`, if it can be one.
fn host_of(authority: &str) -> Option<&str> {
    let host = match authority.rsplit_once(':') {
        Some((host, port)) if !authority.ends_with(']') => {
            port.parse::<u16>().ok().map(|_| host)?
        }
        _ => authority,
    };
    let is_valid = match host.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        Some(numbers) => numbers.parse::<std::net::Ipv6Addr>().is_ok(),
        None => host.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-._".contains(&byte)),
    };
    (is_valid && !host.is_empty()).then_some(host)
}

fn escaped(text: &str, also_kept: &str) -> String {
    let escape = |byte: u8| match char::from(byte) {
        kept if kept.is_ascii_alphanumeric()
            || "-._~".contains(kept)
            || also_kept.contains(kept) =>
        {
            kept.to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(escape).collect()
}

impl fmt::Display for Site {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", self.origin, self.folder)
    }
}

impl fmt::Debug for Site {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Site({self})")
    }
}
