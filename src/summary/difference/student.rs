//! Student's t distribution, for whole degrees of freedom.

use std::f64::consts::FRAC_PI_2;

/// Beyond this the distribution hardly changes, and each degree costs a term.
const MOST_FREEDOM: u32 = 400;

/// The chance that |t| is at most √freedom × tan(angle): Abramowitz and Stegun, 26.7.3 and 26.7.4.
fn within(angle: f64, freedom: u32) -> f64 {
    let (sin, cos) = angle.sin_cos();
    let is_odd = freedom % 2 == 1;
    let (mut term, mut sum) = (if is_odd { cos } else { 1.0 }, 0.0);
    for power in (freedom % 2..freedom - 1).step_by(2) {
        sum += term;
        term *= cos * cos * f64::from(power + 1) / f64::from(power + 2);
    }
    if is_odd { (angle + sin * sum) / FRAC_PI_2 } else { sin * sum }
}

/// The size that t passes with that chance, either way.
pub(super) fn critical(chance: f64, freedom: f64) -> f64 {
    // A whole number of days must not be rounded down for an error in its last digit.
    let freedom = ((freedom + 1e-6) as u32).clamp(1, MOST_FREEDOM);
    let (mut low, mut high) = (0.0, FRAC_PI_2);
    for _ in 0..40 {
        let middle = (low + high) / 2.0;
        *if within(middle, freedom) < 1.0 - chance { &mut low } else { &mut high } = middle;
    }
    f64::from(freedom).sqrt() * high.tan()
}

#[cfg(test)]
mod tests {
    #[test]
    fn critical_values_are_scipys() {
        for (chance, freedom, expected) in [
            (0.05, 1.0, 12.706_205),
            (0.05, 2.0, 4.302_653),
            (0.05, 9.0, 2.262_157),
            (0.05, 26.0, 2.055_529),
            (0.001, 60.0, 3.460_200),
        ] {
            assert!((super::critical(chance, freedom) - expected).abs() < 1e-5, "{freedom}");
        }
    }
}
