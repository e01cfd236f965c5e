//! What came back, and what it means.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// An HTTP reply, read to its end.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reply {
    /// The HTTP status.
    pub status: u16,
    /// The body, unpacked.
    pub body: Vec<u8>,
    /// The `Location` header. Whoever carries a request follows no redirect.
    pub location: Option<String>,
    /// The `Retry-After` header, where that is a number.
    pub retry_after_s: Option<u32>,
}

/// Why a request gave no readings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Fault {
    /// No connection could be made.
    NoConnection,
    /// The reply took longer than [`Reply::MOST_SECONDS`].
    TimedOut,
    /// The reply is longer than [`Reply::MOST_BYTES`].
    TooLarge,
    /// The reply ended midway.
    CutShort,
    /// The token is wrong, or one is needed.
    Unauthorized,
    /// The site asks for fewer requests.
    RateLimited,
    /// The site failed, with a status of 500 or more.
    ServerError,
    /// The site points to another origin, where the token may not go.
    Redirected,
    /// What answers is no Nightscout.
    NotNightscout,
    /// In a browser: the site answers, but does not allow other pages to read it.
    CorsOff,
    /// In a browser: a page on HTTPS may not read a site on HTTP.
    PlainHttp,
    /// In a browser: the permission to reach this device or its network was refused.
    LocalNetworkRefused,
    /// The site answers, but Lowcast failed to take in its newest readings.
    Unreadable,
}

impl Reply {
    /// The most that is read of a body.
    pub const MOST_BYTES: usize = 16 << 20;
    /// The longest that a request may take, from its start to the end of the body.
    pub const MOST_SECONDS: u32 = 20;

    /// A reply with neither header.
    pub fn new(status: u16, body: Vec<u8>) -> Self {
        Self { status, body, location: None, retry_after_s: None }
    }

    pub(super) fn json<T: DeserializeOwned>(&self) -> Result<T, Fault> {
        match self.status {
            _ if self.body.len() > Self::MOST_BYTES => Err(Fault::TooLarge),
            200..=299 => serde_json::from_slice(&self.body).map_err(|error| match error.is_eof() {
                true => Fault::CutShort,
                false => Fault::NotNightscout,
            }),
            300..=399 => Err(Fault::Redirected),
            401 | 403 => Err(Fault::Unauthorized),
            429 => Err(Fault::RateLimited),
            500.. => Err(Fault::ServerError),
            _ => Err(Fault::NotNightscout),
        }
    }
}
