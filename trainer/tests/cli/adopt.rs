//! `lowcast adopt`, on a network whose outputs are worked out here. The example does it with PyTorch.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::Read;

use safetensors::Dtype;
use safetensors::tensor::TensorView;

use crate::Folder;

const CONFIG: &str = r#"
data = { folder = "people", every_minutes = 20, shares = [0.5, 0.5, 0] }
target = { direction = "high", threshold = 170, outcomes = ["within 30min"] }
inputs = { window = { points = 4, step_minutes = 5 }, features = ["glucose", "change 15min"] }
network.dense = {}
"#;
const ADOPT: &str = "adopt config.toml weights --samples samples";

type Tensors = BTreeMap<&'static str, (Vec<usize>, Vec<f32>)>;

/// Neither the order of the names nor the shapes tell that `one` comes before `another`.
fn network() -> Tensors {
    Tensors::from([
        ("one.weight", (vec![2, 2], vec![1.0, 0.5, -1.0, 0.25])),
        ("one.bias", (vec![2], vec![0.1, -0.2])),
        ("another.weight", (vec![2, 2], vec![2.0, -0.5, -0.25, 1.0])),
        ("last.weight", (vec![1, 2], vec![1.5, -1.0])),
        ("last.bias", (vec![1], vec![-3.0])),
    ])
}

fn logit(row: &[f32], activation: fn(f32) -> f32) -> f32 {
    let [a, b] = [row[0] + 0.5 * row[1] + 0.1, -row[0] + 0.25 * row[1] - 0.2].map(activation);
    let [a, b] = [2.0 * a - 0.5 * b, -0.25 * a + b].map(activation);
    1.5 * a - b - 3.0
}

fn own_logit(row: &[f32]) -> f32 {
    logit(row, |x| x.max(0.0))
}

fn save(folder: &Folder, name: &str, tensors: &Tensors) {
    let bytes = |values: &[f32]| Vec::from_iter(values.iter().flat_map(|own| own.to_le_bytes()));
    let all = Vec::from_iter(tensors.values().map(|own| bytes(&own.1)));
    let views = tensors.iter().zip(&all).map(|((name, (shape, _)), bytes)| {
        (name, TensorView::new(Dtype::F32, shape.clone(), bytes).unwrap())
    });
    folder.write(name, safetensors::serialize(views, None).unwrap());
}

fn save_samples(folder: &Folder, inputs: &[f32], output: impl Fn(&[f32]) -> f32) {
    let (rows, outputs) = (inputs.len() / 2, inputs.chunks(2).map(output).collect());
    let inputs = ("inputs", (vec![rows, 2], inputs.to_vec()));
    save(folder, "samples", &Tensors::from([inputs, ("outputs", (vec![rows], outputs))]));
}

/// An array of the dataset, in words of four bytes.
fn array(folder: &Folder, name: &str) -> Vec<[u8; 4]> {
    let mut archive = zip::ZipArchive::new(File::open(folder.path("data.npz")).unwrap()).unwrap();
    let mut bytes = Vec::new();
    archive.by_name(&format!("{name}.npy")).unwrap().read_to_end(&mut bytes).unwrap();
    bytes[128..].as_chunks().0.to_vec()
}

fn floats(folder: &Folder, name: &str) -> Vec<f32> {
    array(folder, name).into_iter().map(f32::from_le_bytes).collect()
}

/// With the weights, and the dataset's inputs.
fn prepared() -> (Folder, Vec<f32>) {
    let folder = Folder::with(2, 4, CONFIG);
    folder.succeeds("dataset config.toml --output data.npz");
    save(&folder, "weights", &network());
    let inputs = floats(&folder, "inputs");
    (folder, inputs)
}

#[test]
fn an_adopted_network_forecasts_its_own_logits_once_calibrated() {
    let (folder, inputs) = prepared();
    save_samples(&folder, &inputs[..200], own_logit);
    let (card, _) = folder.succeeds(ADOPT);
    assert!(card.contains("Trained outside Lowcast") && card.contains("auprc"), "{card}");
    let platt = folder.model("config.safetensors").header.calibration[0];
    assert!((platt.slope - 1.0).abs() + platt.intercept.abs() > 0.1, "{platt:?}");

    let (table, _) =
        folder.succeeds("forecast people/p1.csv --model config.safetensors --format csv");
    assert!(table.lines().next().unwrap().ends_with(",high_30min"));
    let last_cells = table.lines().map(|line| (&line[..19], line.rsplit(',').next().unwrap()));
    let chances = BTreeMap::from_iter(last_cells);
    let (people, times, mut compared) = (array(&folder, "person"), array(&folder, "time"), 0);
    for row in (0..people.len()).filter(|&row| people[row] == [1, 0, 0, 0]) {
        let time = lowcast::Moment::new(u32::from_le_bytes(times[2 * row]).into(), 0).to_string();
        let calibrated = platt.slope * own_logit(&inputs[2 * row..]) + platt.intercept;
        let chance: f32 = chances[time.as_str()].parse().unwrap();
        assert!((chance - 1.0 / (1.0 + (-calibrated).exp())).abs() < 1e-5, "{time}");
        compared += 1;
    }
    assert!(compared > 100);
}

#[test]
fn samples_that_do_not_match_are_refused_with_the_likely_cause() {
    let (folder, inputs) = prepared();
    let inputs = &inputs[..200];
    let refused = |inputs: &[f32], output: fn(&[f32]) -> f32, cause| {
        save_samples(&folder, inputs, output);
        folder.refuses(ADOPT, cause);
    };
    refused(inputs, |row| 1.0 / (1.0 + (-own_logit(row)).exp()), "a sigmoid after the last layer");
    refused(inputs, |row| logit(row, f32::tanh), "has tanh between its layers");
    refused(inputs, |row| own_logit(row) + 0.05, "call eval()");
    refused(inputs, |_| -3.0, "the same in every row");
    refused(&inputs[..20], own_logit, "it has 10 rows");
    let features = floats(&folder, "features");
    let known = features.chunks(2).filter(|row| row.iter().all(|value| value.is_finite()));
    refused(
        &Vec::from_iter(known.take(100).flatten().copied()),
        own_logit,
        "Train on its `inputs`",
    );
    let rescaled = Vec::from_iter(inputs.iter().map(|value| value * 1.01 + 0.01));
    refused(&rescaled, own_logit, "100 of the 100 rows of `inputs` are not among");

    let mut upside_down = network();
    upside_down.insert("last.weight", (vec![1, 2], vec![-1.5, 1.0]));
    save(&folder, "weights", &upside_down);
    refused(inputs, |row| -own_logit(row) - 6.0, "high_30min ranks no better than chance");
    assert!(!folder.path("config.safetensors").exists());
}

#[test]
fn weights_that_lowcast_cannot_run_are_refused() {
    let folder = Folder::with(0, 0, CONFIG);
    save_samples(&folder, &Vec::from_iter((0..40).map(|own| own as f32)), own_logit);
    for (name, shape, value, cause) in [
        (
            "norm.weight",
            vec![2],
            1.0,
            "`norm.weight` has the shape [2], so it is of no linear layer",
        ),
        ("scale", vec![2], 1.0, "`scale` is no linear layer's"),
        ("one.weight", vec![2, 3], 1.0, "`one` 3 to 2) do not lead from the config's 2 features"),
        ("last.weight", vec![2, 1], 1.0, "PyTorch's layout is [outputs, inputs]"),
        ("one.bias", vec![2], f32::NAN, "`one.bias` holds NaN"),
    ] {
        let (mut tensors, values) = (network(), vec![value; shape.iter().product()]);
        tensors.insert(name, (shape, values));
        save(&folder, "weights", &tensors);
        folder.refuses(ADOPT, cause);
    }
    folder.write("weights", b"PK\x03\x04");
    folder.refuses(ADOPT, "as torch.save");
    folder.write("weights", b"weights");
    folder.refuses(ADOPT, "not a safetensors file");
    folder.refuses(&format!("{ADOPT} --output ./weights"), "would replace");
    assert_eq!(folder.read("weights"), "weights");
}
