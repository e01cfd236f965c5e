//! The mean and spread of some values, of which NaN is a missing one.

#[derive(Clone, Copy, Default)]
pub struct Moments {
    count: f64,
    sum: f64,
    squares: f64,
}

impl Moments {
    pub fn of(values: impl IntoIterator<Item = f64>) -> Self {
        let mut moments = Self::default();
        values.into_iter().for_each(|value| moments.add(value));
        moments
    }

    pub fn add(&mut self, value: f64) {
        if !value.is_nan() {
            self.count += 1.0;
            self.sum += value;
            self.squares += value * value;
        }
    }

    /// NaN of no values.
    pub fn mean(self) -> f64 {
        self.sum / self.count
    }

    /// Over n - 1, and so NaN of fewer than two.
    pub fn sd(self) -> f64 {
        if self.count < 2.0 {
            return f64::NAN;
        }
        ((self.squares - self.sum * self.mean()).max(0.0) / (self.count - 1.0)).sqrt()
    }
}
