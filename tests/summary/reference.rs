//! Against iglu-python and NumPy, on the made-up weeks that tools/reference/summary.py writes.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::*;

#[derive(Deserialize)]
struct Week {
    figures: BTreeMap<String, f64>,
    profile: Vec<[u16; 5]>,
    mg_dl: Vec<u16>,
}

fn weeks() -> Vec<(Week, Summary)> {
    let weeks: [Week; 3] = serde_json::from_str(include_str!("reference.json")).unwrap();
    let summarised = weeks.map(|week| {
        let readings = week.mg_dl.iter().zip(1..).map(|(&mg_dl, step)| reading(step * 300, mg_dl));
        let summary = whole(readings.collect());
        (week, summary)
    });
    summarised.into()
}

#[test]
fn figures_match_iglu() {
    for (week, summary) in weeks() {
        let ours = serde_json::to_value(summary.current).unwrap();
        for (pointer, expected) in week.figures {
            let actual = ours.pointer(&pointer).and_then(serde_json::Value::as_f64).unwrap();
            // iglu multiplies the risk indices by 22.7708 where the consensus rounds to 22.77.
            let tolerance = if pointer.ends_with("bgi") { 4e-5 * expected } else { 1e-9 };
            assert!(
                (actual - expected).abs() <= tolerance,
                "{pointer}: {actual} is not {expected}"
            );
        }
    }
}

#[test]
fn the_profile_matches_numpy() {
    for (week, summary) in weeks() {
        let hourly = summary.profile.iter().step_by(4);
        let ours: Vec<_> = hourly.map(|at| [at.p5, at.p25, at.p50, at.p75, at.p95]).collect();
        assert_eq!(ours, week.profile);
    }
}
