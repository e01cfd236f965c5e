use lowcast::alerts::{AlertState, RemarkKind};
use lowcast::live::{Fault, Next, Reply};

use crate::{START_S, Scene, entries, sample, says};

impl Scene {
    /// Answers every request of a round alike, and gives the wait that follows.
    fn fails(&mut self, outcome: Result<Reply, Fault>) -> u32 {
        loop {
            match self.follower.next(self.now_s) {
                Next::Wait { seconds } => return seconds,
                Next::Get { .. } => self.follower.receive(outcome.clone(), self.now_s),
            }
        }
    }
}

fn reply(status: u16, body: &str) -> Result<Reply, Fault> {
    Ok(Reply::new(status, body.into()))
}

#[test]
fn each_bad_reply_is_named_and_none_looks_like_calm() {
    for (outcome, fault) in [
        (reply(401, "{}"), Fault::Unauthorized),
        (reply(429, ""), Fault::RateLimited),
        (reply(503, "<html>"), Fault::ServerError),
        (reply(200, "<!doctype html><title>Log in</title>"), Fault::NotNightscout),
        (reply(200, r#"{"rows":[]}"#), Fault::NotNightscout),
        (reply(200, r#"[{"name":"tea"}]"#), Fault::NotNightscout),
        (reply(404, ""), Fault::NotNightscout),
        (reply(200, r#"[{"date":1728043200000,"sgv":1"#), Fault::CutShort),
        (reply(302, ""), Fault::Redirected),
        (Err(Fault::TimedOut), Fault::TimedOut),
    ] {
        let mut scene = Scene::steady(150);
        assert_eq!(scene.poll().state, AlertState::Quiet);
        scene.now_s += 60;
        scene.fails(outcome);
        let status = scene.follower.status(scene.now_s).unwrap();
        assert_eq!((status.state, status.fault), (AlertState::Unreachable, Some(fault)));
        assert!(!status.rings, "one failure is no reason to wake anyone");
        assert_eq!(scene.values().len(), 25);
        assert_eq!(scene.after(5).state, AlertState::Quiet);
    }
}

#[test]
fn a_failed_poll_hides_no_low_and_rings_once_the_readings_are_stale() {
    let mut scene = Scene::steady(62);
    scene.poll();
    scene.now_s += 60;
    scene.fails(Err(Fault::NoConnection));
    assert_eq!(scene.follower.status(scene.now_s).unwrap().state, AlertState::Low);
    let status = scene.follower.status(START_S + 901).unwrap();
    assert_eq!((status.state, status.rings), (AlertState::Unreachable, true));
    assert!(status.forecasts.is_empty() && status.curve.is_none());
}

#[test]
fn the_wait_doubles_and_obeys_retry_after() {
    let mut scene = Scene::steady(120);
    let waits = [(); 5].map(|()| {
        let seconds = scene.fails(reply(500, ""));
        scene.now_s += i64::from(seconds);
        seconds
    });
    assert_eq!(waits, [60, 120, 240, 300, 300]);
    assert_eq!(scene.carry(), 60);
    scene.now_s += 60;
    let mut limited = Reply::new(429, Vec::new());
    limited.retry_after_s = Some(600);
    assert_eq!(scene.fails(Ok(limited)), 600);
}

#[test]
fn the_older_address_of_xdrip_is_tried_but_not_kept_when_it_fails() {
    let mut scene = Scene::steady(120);
    let mut carry = |answer: fn(bool) -> Option<u16>| {
        scene.now_s += 300;
        while let Next::Get { url } = scene.follower.next(scene.now_s) {
            let (status, body) = scene.site.answer(&url, scene.now_s);
            let status = answer(url.contains("/api/v1/")).unwrap_or(status);
            scene.follower.receive(reply(status, &body), scene.now_s);
        }
        scene.follower.status(scene.now_s).unwrap().fault
    };
    assert_eq!(carry(|is_v1| Some(if is_v1 { 404 } else { 401 })), Some(Fault::Unauthorized));
    assert_eq!(carry(|is_v1| (!is_v1).then_some(401)), None);
    assert_eq!(carry(|is_v1| is_v1.then_some(404)), None);
}

#[test]
fn a_redirect_is_followed_only_within_the_origin() {
    let asked_after = |location: &str| {
        let mut scene = Scene::steady(120);
        let mut moved = Reply::new(302, Vec::new());
        moved.location = Some(location.to_owned());
        scene.follower.next(START_S);
        scene.follower.receive(Ok(moved.clone()), START_S);
        let Next::Get { url } = scene.follower.next(START_S) else { panic!() };
        scene.fails(Ok(moved));
        assert_eq!(scene.follower.status(START_S).unwrap().fault, Some(Fault::Redirected));
        url
    };
    assert_eq!(
        asked_after("/new/status.json"),
        "https://my.site/new/status.json?token=secret-token"
    );
    for other in ["https://my.site.example/", "//example/", "http://my.site/", "https://my.site:8/"]
    {
        assert!(asked_after(other).starts_with("https://my.site/api/v1/"), "{other}");
    }
}

#[test]
fn the_newest_page_is_used_though_an_older_one_fails() {
    let mut scene = Scene::new(entries(&sample(25, START_S)));
    while let Next::Get { url } = scene.follower.next(START_S) {
        let (status, body) = scene.site.answer(&url, START_S);
        let status = if url.contains("[$lt]") { 500 } else { status };
        scene.follower.receive(reply(status, &body), START_S);
    }
    let status = scene.poll();
    assert!(status.is_fresh && says(&status, RemarkKind::HistoryIncomplete));
    assert!(!says(&scene.after(5), RemarkKind::HistoryIncomplete));
    assert_eq!(scene.values().len(), scene.site.entries.len());
}
