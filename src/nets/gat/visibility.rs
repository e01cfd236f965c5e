//! Visibility graphs of a series (Lacasa et al. 2008; Luque et al. 2009), equal to ts2vg's.

use serde::{Deserialize, Serialize};

/// When two points see each other. A point that only touches the line of sight blocks it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Visibility {
    /// Every point between them is under the straight line that joins them.
    Natural,
    /// Every point between them is under both.
    Horizontal,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub earlier: usize,
    pub later: usize,
    /// Euclidean, with time in steps and values in their own unit.
    pub distance: f32,
}

impl Visibility {
    /// Each edge once, in order of its earlier point and then its later one.
    pub fn edges(self, series: &[f32]) -> Vec<Edge> {
        let mut edges = Vec::new();
        for (earlier, &start) in series.iter().enumerate() {
            // The steps to, and the rise of, the point in between that blocks the most.
            let mut obstacle: Option<(f64, f64)> = None;
            for (later, &end) in series.iter().enumerate().skip(earlier + 1) {
                let (run, rise) = ((later - earlier) as f64, f64::from(end) - f64::from(start));
                let is_seen = obstacle.is_none_or(|(its_run, its_rise)| match self {
                    // Products in place of slopes are exact, and readings often lie on one line.
                    Self::Natural => rise * its_run > its_rise * run,
                    Self::Horizontal => its_rise < rise.min(0.0),
                });
                if is_seen {
                    edges.push(Edge {
                        earlier,
                        later,
                        distance: (run * run + rise * rise).sqrt() as f32,
                    });
                    obstacle = Some((run, rise));
                }
            }
        }
        edges
    }
}
