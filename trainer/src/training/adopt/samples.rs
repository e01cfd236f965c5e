//! Some inputs, and what the network gave for them where it was trained.

use anyhow::{Context, Result, bail, ensure};
use lowcast::internal::nets::{Sizes, Weights};

const LEAST_ROWS: usize = 16;
const MOST_ROWS: usize = 10_000;
/// Of an output, and as a share of it. Rounding in 32 bits stays a hundred times under this.
const OUTPUT_TOLERANCE: f32 = 1e-3;
/// Another machine's logarithms may round otherwise.
const INPUT_TOLERANCE: f32 = 1e-4;

pub struct Samples {
    sizes: Sizes,
    pub inputs: Vec<f32>,
    pub outputs: Vec<f32>,
}

impl Samples {
    pub fn of(mut tensors: Weights, sizes: Sizes) -> Result<Self> {
        let mut take = |name| {
            tensors.remove(name).with_context(|| {
                format!("it needs the tensors `inputs` and `outputs`, and has no `{name}`")
            })
        };
        let (inputs, outputs) = (take("inputs")?, take("outputs")?);
        let rows = match inputs.shape[..] {
            [rows, features] if features == sizes.features => rows,
            _ => bail!(
                "`inputs` has the shape {:?}, and the config has {} features",
                inputs.shape,
                sizes.features
            ),
        };
        ensure!(
            outputs.shape == [rows, sizes.outputs] || sizes.outputs == 1 && outputs.shape == [rows],
            "`outputs` has the shape {:?}, where {:?} is needed",
            outputs.shape,
            [rows, sizes.outputs]
        );
        ensure!(
            (LEAST_ROWS..=MOST_ROWS).contains(&rows),
            "it has {rows} rows, and needs {LEAST_ROWS} to {MOST_ROWS}"
        );
        let samples = Self { sizes, inputs: inputs.values, outputs: outputs.values };
        ensure!(
            samples.inputs.iter().all(|value| value.is_finite()),
            "`inputs` holds NaN or infinity. {UNSCALED}"
        );
        ensure!(
            samples.outputs.iter().all(|value| value.is_finite()),
            "`outputs` holds NaN or infinity"
        );
        let first = &samples.outputs[..sizes.outputs];
        ensure!(
            !samples.outputs.chunks(sizes.outputs).all(|row| agree(row, first)),
            "`outputs` is the same in every row, which proves nothing; draw the rows at random"
        );
        Ok(samples)
    }

    pub fn features(&self) -> usize {
        self.sizes.features
    }

    pub fn rows(&self) -> usize {
        self.inputs.len() / self.sizes.features
    }

    /// Whether a function of one sample's inputs gives the outputs of all.
    pub fn are_given_by(&self, network: impl Fn(&[f32]) -> Vec<f32>) -> bool {
        let outputs = self.outputs.chunks(self.sizes.outputs);
        self.inputs
            .chunks(self.sizes.features)
            .zip(outputs)
            .all(|(own, out)| agree(&network(own), out))
    }

    /// A search for the samples' inputs among many more rows.
    pub fn search(&self) -> Search<'_> {
        let rows = self.inputs.chunks(self.sizes.features);
        let mut sought = Vec::from_iter(rows.map(|row| (row.iter().sum::<f32>(), row)));
        sought.sort_by(|first, second| first.0.total_cmp(&second.0));
        Search { sought }
    }
}

pub const UNSCALED: &str =
    "These look like the dataset's `features`, which are not scaled. Train on its `inputs`";

pub fn agree(ours: &[f32], theirs: &[f32]) -> bool {
    let is_near = |(a, b): (&f32, &f32)| (a - b).abs() <= OUTPUT_TOLERANCE * (1.0 + b.abs());
    ours.len() == theirs.len() && ours.iter().zip(theirs).all(is_near)
}

pub struct Search<'a> {
    /// The rows not yet seen, each after its sum and in order of that.
    sought: Vec<(f32, &'a [f32])>,
}

impl Search<'_> {
    pub fn see(&mut self, row: &[f32]) {
        let (sum, slack) = (row.iter().sum::<f32>(), 2.0 * INPUT_TOLERANCE * row.len() as f32);
        let mut place = self.sought.partition_point(|own| own.0 < sum - slack);
        while let Some((_, own)) = self.sought.get(place).filter(|own| own.0 <= sum + slack) {
            if own.iter().zip(row).all(|(a, b)| (a - b).abs() <= INPUT_TOLERANCE) {
                self.sought.remove(place);
            } else {
                place += 1;
            }
        }
    }

    pub fn unseen(&self) -> usize {
        self.sought.len()
    }
}
