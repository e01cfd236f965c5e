//! A site followed: its feed, the engine and the alert policy in one object, which the live page
//! and `lowcast watch` both drive.
//!
//! ```
//! use lowcast::alerts::AlertState;
//! use lowcast::follow::Follower;
//! use lowcast::forecast::Forecaster;
//! use lowcast::live::{Feed, FeedOptions, Next, Reply, Site};
//!
//! let feed = Feed::new(Site::new("my.site", None)?, FeedOptions::default())?;
//! let mut follower = Follower::new(feed, Forecaster::new()?, Default::default())?;
//! let now_s = 1_700_000_000;
//! while let Next::Get { url } = follower.next(now_s) {
//!     let body = if url.contains("sgv") { r#"[{"date":1699999940000,"sgv":58}]"# } else { "[]" };
//!     follower.receive(Ok(Reply::new(200, body.into())), now_s);
//! }
//! let status = follower.status(now_s).expect("the first round has ended");
//! assert_eq!((status.state, status.rings, status.age_s), (AlertState::Low, true, Some(60)));
//! # Ok::<(), lowcast::Error>(())
//! ```

mod follower;
mod held;
mod settings;
mod status;

pub use follower::Follower;
pub use settings::FollowSettings;
pub use status::LiveStatus;
