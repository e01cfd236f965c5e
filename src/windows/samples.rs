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

    /// Appends a copy of a row, and lends its window to be altered.
    pub fn copy_row(&mut self, row: usize) -> &mut [f32] {
        self.windows.extend_from_within(row * self.points..(row + 1) * self.points);
        self.features.extend_from_within(row * self.feature_count..(row + 1) * self.feature_count);
        self.days_seen.push(self.days_seen[row]);
        let start = self.windows.len() - self.points;
        &mut self.windows[start..]
    }
}
