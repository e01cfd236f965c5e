//! Nightscout's v1 API, read-only, as xDrip+ and Juggluco serve it too. A [`Feed`] says
//! which request comes next and judges each reply; its caller carries the bytes and tells the time.
//!
//! ```
//! use lowcast::live::{Fault, Feed, FeedOptions, Next, Reply, Site};
//!
//! let site = Site::new("https://my.site/?token=reader-0123456789abcdef", None)?;
//! let (mut feed, now_s) = (Feed::new(site, FeedOptions::default())?, 1_700_000_000);
//! while let Next::Get { url } = feed.next(now_s) {
//!     assert!(url.starts_with("https://my.site/api/v1/"));
//!     feed.receive(Ok(Reply::new(401, Vec::new())), now_s);
//! }
//! assert_eq!(feed.fault(), Some(Fault::Unauthorized));
//! # Ok::<(), lowcast::Error>(())
//! ```

mod about;
mod arrivals;
mod clock;
mod derive;
mod doubts;
mod feed;
mod options;
mod page;
mod planner;
mod reply;
mod request;
mod rows;
mod site;
mod uploads;

pub(crate) use doubts::Doubts;
pub use feed::{Feed, Next};
pub use options::FeedOptions;
pub use reply::{Fault, Reply};
pub use site::Site;
