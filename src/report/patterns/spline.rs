//! The cubic smoothing spline (Reinsch 1967), which minimises Σ(y − f)² + λ∫f″².

pub(super) struct Spline {
    xs: Vec<f64>,
    values: Vec<f64>,
    /// The second derivative at each knot.
    bends: Vec<f64>,
}

impl Spline {
    /// `xs` must rise strictly and hold at least two knots.
    pub fn fit(xs: Vec<f64>, ys: &[f64], lambda: f64) -> Self {
        let count = xs.len();
        let step = |at: usize| xs[at + 1] - xs[at];
        // The three entries of the second-difference matrix Q in the column of an inner knot.
        let column = |at: usize| {
            let (before, after) = (1.0 / step(at - 1), 1.0 / step(at));
            [before, -before - after, after]
        };

        // (R + λQᵀQ) bends = Qᵀy is symmetric with two bands; each row holds it from the diagonal.
        let (mut bands, mut bends) = (vec![[0.0; 3]; count + 1], vec![0.0; count + 1]);
        for at in 1..count - 1 {
            let [a, b, c] = column(at);
            bends[at] = a * ys[at - 1] + b * ys[at] + c * ys[at + 1];
            bands[at][0] = (step(at - 1) + step(at)) / 3.0 + lambda * (a * a + b * b + c * c);
            if at + 2 < count {
                let next = column(at + 1);
                bands[at][1] = step(at) / 6.0 + lambda * (b * next[0] + c * next[1]);
            }
            if at + 3 < count {
                bands[at][2] = lambda * c * column(at + 2)[0];
            }
        }
        for at in 1..count - 1 {
            let [pivot, near, far] = bands[at];
            bands[at + 1][0] -= near * near / pivot;
            bands[at + 1][1] -= near * far / pivot;
            bands[at + 2][0] -= far * far / pivot;
            bends[at + 1] -= bends[at] * near / pivot;
            bends[at + 2] -= bends[at] * far / pivot;
        }
        let mut values = ys.to_vec();
        for at in (1..count - 1).rev() {
            let [pivot, near, far] = bands[at];
            bends[at] = (bends[at] - near * bends[at + 1] - far * bends[at + 2]) / pivot;
            for (value, weight) in values[at - 1..].iter_mut().zip(column(at)) {
                *value -= lambda * weight * bends[at];
            }
        }
        Self { xs, values, bends }
    }

    pub fn at(&self, x: f64) -> f64 {
        let right = self.xs.partition_point(|&knot| knot < x).clamp(1, self.xs.len() - 1);
        let left = right - 1;
        let step = self.xs[right] - self.xs[left];
        let along = (x - self.xs[left]) / step;
        let bend = (2.0 - along) * self.bends[left] + (1.0 + along) * self.bends[right];
        (1.0 - along) * self.values[left] + along * self.values[right]
            - along * (1.0 - along) * step * step / 6.0 * bend
    }
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;

    #[test]
    fn it_equals_scipys() {
        let fixture = include_str!("../../../tests/fixtures/patterns.json");
        let theirs = &serde_json::from_str::<Value>(fixture).unwrap()["spline"];
        let [xs, ys, at, values]: [Vec<f64>; 4] = ["x", "y", "at", "values"]
            .map(|key| serde_json::from_value(theirs[key].clone()).unwrap());
        let spline = Spline::fit(xs, &ys, 300.0);
        assert!(!at.is_empty() && at.len() == values.len());
        for (x, value) in at.into_iter().zip(values) {
            assert!((spline.at(x) - value).abs() < 1e-8, "at {x}");
        }
    }
}
