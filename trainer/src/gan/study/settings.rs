use serde::Serialize;

#[derive(Clone, Serialize)]
pub struct Settings {
    pub seed: u64,
    pub folds: usize,
    /// Classifiers trained for each fold and arm, each from other weights and synthetic days.
    pub repeats: usize,
    /// Numbers of synthetic days, rising.
    pub sizes: Vec<usize>,
    pub gan_steps: u32,
    /// Of the GAN that each fold's starts from. With none, each starts from random weights.
    pub cohort_steps: u32,
    pub classifier_steps: u32,
}

/// One way to train the classifier.
#[derive(Clone, Copy, PartialEq, Serialize)]
pub struct Arm {
    pub synthetic_days: usize,
    pub class_weights: bool,
}

impl Settings {
    /// Real nights alone come first and class weights second: the rest are compared with both.
    pub fn arms(&self) -> Vec<Arm> {
        let arm = |synthetic_days, class_weights| Arm { synthetic_days, class_weights };
        let mut arms = vec![arm(0, false), arm(0, true)];
        arms.extend(self.sizes.iter().map(|&size| arm(size, false)));
        arms.extend(self.sizes.last().map(|&size| arm(size, true)));
        arms
    }
}
