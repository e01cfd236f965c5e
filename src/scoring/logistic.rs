pub fn sigmoid(logit: f32) -> f32 {
    1.0 / (1.0 + (-logit).exp())
}

pub fn logit(probability: f32) -> f32 {
    let probability = probability.clamp(1e-6, 1.0 - 1e-6);
    (probability / (1.0 - probability)).ln()
}

/// Logistic regression by Newton's method, pulled towards `prior` by `penalty` times half the
/// squared distance. The penalty must be positive.
pub fn fit_logistic<const N: usize>(
    cases: &[([f32; N], bool)],
    prior: [f32; N],
    penalty: f64,
) -> [f32; N] {
    fit_counted_logistic(
        cases.iter().map(|(inputs, happened)| (inputs, *happened, 1.0)),
        prior,
        penalty,
    )
}

/// The same, where each case stands for so many that are alike.
pub fn fit_counted_logistic<'a, const N: usize>(
    cases: impl Iterator<Item = (&'a [f32; N], bool, f64)> + Clone,
    prior: [f32; N],
    penalty: f64,
) -> [f32; N] {
    let prior = prior.map(f64::from);
    let predict = |weights: &[f64; N], inputs: &[f32; N]| {
        (0..N).map(|i| weights[i] * f64::from(inputs[i])).sum::<f64>()
    };
    let loss = |weights: &[f64; N]| {
        let misfit = cases.clone().map(|(inputs, happened, count)| {
            let against = predict(weights, inputs) * if happened { -1.0 } else { 1.0 };
            count * (against.max(0.0) + (-against.abs()).exp().ln_1p())
        });
        misfit.sum::<f64>()
            + penalty / 2.0 * (0..N).map(|i| (weights[i] - prior[i]).powi(2)).sum::<f64>()
    };
    let (mut weights, mut least) = (prior, loss(&prior));
    for _ in 0..50 {
        let mut gradient: [f64; N] = std::array::from_fn(|i| penalty * (weights[i] - prior[i]));
        let mut hessian = [[0.0; N]; N];
        (0..N).for_each(|i| hessian[i][i] = penalty);
        for (inputs, happened, count) in cases.clone() {
            let chance = 1.0 / (1.0 + (-predict(&weights, inputs)).exp());
            for (i, &input) in inputs.iter().enumerate() {
                gradient[i] += count * (chance - f64::from(happened)) * f64::from(input);
                (0..N).for_each(|j| {
                    hessian[i][j] += count * chance * (1.0 - chance) * f64::from(input * inputs[j])
                });
            }
        }
        // A full step can overshoot when the start is far off, so it is halved until it helps.
        let step = solve(hessian, gradient);
        let tries = (0..20)
            .map(|halvings| std::array::from_fn(|i| weights[i] - step[i] * 0.5_f64.powi(halvings)));
        let Some((next, next_loss)) =
            tries.map(|next| (next, loss(&next))).find(|(_, loss)| *loss <= least)
        else {
            break;
        };
        let gain = least - next_loss;
        (weights, least) = (next, next_loss);
        if gain <= 1e-8 * least {
            break;
        }
    }
    weights.map(|weight| weight as f32)
}

/// Gauss-Jordan elimination, which needs no pivoting on a positive definite matrix.
fn solve<const N: usize>(mut matrix: [[f64; N]; N], mut values: [f64; N]) -> [f64; N] {
    for pivot in 0..N {
        for row in (0..N).filter(|&row| row != pivot) {
            let factor = matrix[row][pivot] / matrix[pivot][pivot];
            matrix[row] =
                std::array::from_fn(|column| matrix[row][column] - factor * matrix[pivot][column]);
            values[row] -= factor * values[pivot];
        }
    }
    std::array::from_fn(|row| values[row] / matrix[row][row])
}
