use super::inputs::Inputs;

/// Unscaled input, a row a sample.
#[derive(Clone, Debug)]
pub struct Samples {
    pub(super) points: usize,
    pub(super) feature_count: usize,
    pub(super) windows: Vec<f32>,
    pub(super) features: Vec<f32>,
    pub(super) days_seen: Vec<f32>,
}

impl Samples {
    pub fn new(inputs: &Inputs) -> Self {
        let (points, feature_count) = (inputs.window.points, inputs.features.len());
        Self {
            points,
            feature_count,
            windows: Vec::new(),
            features: Vec::new(),
            days_seen: Vec::new(),
        }
    }

    pub fn rows(&self) -> usize {
        self.days_seen.len()
    }

    /// In mg/dL, oldest first.
    pub fn window(&self, row: usize) -> &[f32] {
        &self.windows[row * self.points..][..self.points]
    }

    pub fn features(&self, row: usize) -> &[f32] {
        &self.features[row * self.feature_count..][..self.feature_count]
    }

    /// Its window, its features, and how many days of history they rest on.
    pub fn row(&self, row: usize) -> (&[f32], &[f32], f32) {
        (self.window(row), self.features(row), self.days_seen[row])
    }
}
