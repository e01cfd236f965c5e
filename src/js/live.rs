//! A followed site. Times are Unix seconds.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::boundary::{device_failure, settings, to_js};
use super::files::GlucoseRecord;
use crate::Result;
use crate::alerts::event::Event;
use crate::follow::{self, LiveStatus};
use crate::forecast::{Forecaster, Model};
use crate::live::{Feed, Next, Reply, Site};
use crate::report::alert::StatusWords;

#[wasm_bindgen]
pub struct Follower(follow::Follower, Option<StatusWords>);

#[wasm_bindgen]
impl Follower {
    #[wasm_bindgen(constructor)]
    pub fn new(
        address: &str,
        token: Option<String>,
        options: &str,
        choices: &str,
        models: Vec<js_sys::Uint8Array>,
    ) -> Result<Self> {
        let feed = Feed::new(Site::new(address, token.as_deref())?, settings(options)?)?;
        let mut forecaster = Forecaster::new()?;
        for file in models {
            forecaster.add_model(Model::from_bytes(&file.to_vec())?)?;
        }
        follow::Follower::new(feed, forecaster, settings(choices)?).map(|inner| Self(inner, None))
    }

    pub fn change_settings(&mut self, choices: &str) -> Result<()> {
        self.0.change_settings(settings(choices)?)
    }

    pub fn next(&mut self, now_s: f64) -> Result<Ts<Next>> {
        to_js(&self.0.next(now_s as i64))
    }

    pub fn receive(
        &mut self,
        status: u16,
        body: Vec<u8>,
        location: Option<String>,
        retry_after_s: Option<u32>,
        now_s: f64,
    ) {
        self.0.receive(Ok(Reply { status, body, location, retry_after_s }), now_s as i64);
    }

    pub fn fail(&mut self, fault: &str, now_s: f64) -> Result<()> {
        self.0.receive(Err(settings(fault)?), now_s as i64);
        Ok(())
    }

    pub fn status(&mut self, now_s: f64) -> Result<Option<Ts<LiveStatus>>> {
        let status = self.0.status(now_s as i64);
        self.1 = status.as_ref().map(StatusWords::new);
        status.as_ref().map(to_js).transpose()
    }

    /// The last status in words.
    pub fn words(&self) -> Result<Option<Ts<StatusWords>>> {
        self.1.as_ref().map(to_js).transpose()
    }

    pub fn pause(&mut self, minutes: u32, now_s: f64) {
        self.0.pause(minutes, now_s as i64);
    }

    /// The snoozes and the pause that are in force, as text that holds no reading.
    pub fn quiet(&self, now_s: f64) -> Result<String> {
        serde_json::to_string(&self.0.quiet(now_s as i64)).map_err(device_failure)
    }

    pub fn adopt_quiet(&mut self, quiet: &str, now_s: f64) -> Result<()> {
        self.0.step(Event::Adopt(settings(quiet)?), now_s as i64);
        Ok(())
    }

    pub fn snooze(&mut self, minutes: u32, now_s: f64) {
        self.0.snooze(minutes, now_s as i64);
    }

    pub fn record(&self) -> Result<Ts<GlucoseRecord>> {
        to_js(&GlucoseRecord::of(self.0.record())?)
    }
}

/// The origin, and the address without its token.
#[wasm_bindgen]
pub fn site(address: &str) -> Result<Vec<String>> {
    Site::new(address, None).map(|site| vec![site.origin().to_owned(), site.to_string()])
}

/// The most bytes and seconds of one reply.
#[wasm_bindgen]
pub fn reply_limits() -> Vec<u32> {
    vec![Reply::MOST_BYTES as u32, Reply::MOST_SECONDS]
}
