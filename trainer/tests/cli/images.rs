//! Pictures and bodies against PyWavelets and PyTorch (tools/reference/{pictures,bodies}.py).

use burn::tensor::{Device, Tensor, TensorData};
use lowcast::internal::nets::image::{Body, Painter, Settings};
use lowcast::internal::nets::{Architecture, Sizes, Weight, Weights, load_weights, weights_of};
use lowcast::wavelet::Wavelet;
use safetensors::Dtype;
use safetensors::tensor::TensorView;
use serde::Deserialize;
use serde_json::{Value, from_value, json};

use crate::Folder;

pub const FROZEN: &str = r#"
[data]
folder = "people"
protocol = "time"
every_minutes = 180
shares = [0.7, 0.3, 0.0]
[target]
direction = "high"
threshold = 170
count_current = true
outcomes = ["within 2h"]
[inputs]
window = { points = 16 }
features = ["mean 1h"]
[network.image]
body = "resnet18"
size = 32
hidden = [8]
[training]
pretrained = "weights.safetensors"
epochs = 2
"#;

#[derive(Deserialize)]
pub struct Reference {
    size: usize,
    /// The name, shape, centre and spread of each.
    arrays: Vec<(String, Vec<usize>, f32, f32)>,
    features: Vec<f32>,
}

fn noise(salt: usize, count: usize, centre: f32, spread: f32) -> Vec<f32> {
    let mut values = vec![0.0; count];
    for (index, value) in values.iter_mut().enumerate() {
        let mut bits = ((index + salt * 7919) as u32).wrapping_mul(2_654_435_761);
        bits = (bits ^ bits >> 15).wrapping_mul(2_654_435_761);
        *value = centre + spread * (((bits ^ bits >> 15) >> 8) as f32 / 8_388_608.0 - 1.0);
    }
    values
}

impl Reference {
    pub fn of(body: &str) -> Self {
        from_value(
            serde_json::from_str::<Value>(include_str!("../fixtures/bodies.json")).unwrap()[body]
                .take(),
        )
        .unwrap()
    }

    fn weights(&self) -> impl Iterator<Item = (&str, Weight)> {
        self.arrays.iter().zip(1..).map(|((name, shape, centre, spread), salt)| {
            let values = noise(salt, shape.iter().product(), *centre, *spread);
            (name.as_str(), Weight { shape: shape.clone(), values })
        })
    }

    /// As PyTorch would save it, with a classifier that is not needed.
    pub fn file(&self, rename: impl Fn(&str) -> String) -> Vec<u8> {
        let classifier = ("fc.bias", Weight { shape: vec![2], values: vec![0.0; 2] });
        let arrays: Vec<_> = (self.weights().chain([classifier]))
            .map(|(name, own)| {
                (rename(name), own.shape.clone(), TensorData::new(own.values, own.shape))
            })
            .collect();
        let views = arrays.iter().map(|(name, shape, data)| {
            (name, TensorView::new(Dtype::F32, shape.clone(), data.as_bytes()).unwrap())
        });
        safetensors::serialize(views, None).unwrap()
    }

    fn assert_gives_the_features(&self, settings: &Settings, weights: &Weights) {
        let (cpu, size) = (Device::flex(), self.size);
        let picture = TensorData::new(noise(0, 3 * size * size, 0.0, 1.0), [1, 3, size, size]);
        let body = load_weights(Body::new(settings, &cpu), weights).unwrap();
        assert_close(body.forward(Tensor::from_data(picture, &cpu)), &self.features, 2e-5);
    }
}

/// Within a share of the largest value.
fn assert_close<const D: usize>(found: Tensor<D>, expected: &[f32], share: f32) {
    let found: Vec<f32> = found.into_data().iter().collect();
    let tolerance = share * expected.iter().fold(0.0, |most, value| value.abs().max(most));
    assert_eq!(found.len(), expected.len());
    for (found, expected) in found.iter().zip(expected) {
        assert!((found - expected).abs() <= tolerance, "{found} is not {expected}");
    }
}

#[test]
fn pictures_match_pywavelets_for_both_wavelets() {
    let fixture: Value = serde_json::from_str(include_str!("../fixtures/pictures.json")).unwrap();
    let floats = |name: &str| from_value::<Vec<f32>>(fixture[name].clone()).unwrap();
    let (cpu, size) = (Device::flex(), fixture["size"].as_u64().unwrap() as usize);
    for (wavelet, name) in [(Wavelet::MexicanHat, "mexican_hat"), (Wavelet::Morlet, "morlet")] {
        let windows = TensorData::new([vec![0.5; 96], floats("window")].concat(), [2, 96]);
        let painter = Painter::new(wavelet, &floats("scales"), 96, size, &cpu);
        let pictures = painter.paint(Tensor::from_data(windows, &cpu));
        assert_close(pictures.narrow(0, 1, 1), &floats(name), 1e-4);
    }
}

/// From PyTorch's file, through training, into a model file.
fn assert_exported_body_matches(body: &str, rename: impl Fn(&str) -> String) {
    let (folder, reference) = (Folder::with(1, 4, FROZEN), Reference::of(body));
    folder.write("weights.safetensors", reference.file(rename));
    let card = folder.run(&format!("train config.toml --set network.image.body={body}"));
    assert!(card.contains("the weights of weights.safetensors, SHA-256"), "{card}");
    assert_trained_body_matches(&folder, &reference);
}

fn assert_trained_body_matches(folder: &Folder, reference: &Reference) {
    let model = folder.model("config.safetensors");
    let Architecture::Image(settings) = &model.header.spec.network else {
        panic!("another network")
    };
    let of_body = |(name, weight): (&String, &Weight)| {
        Some((name.split_once(".body.")?.1.to_owned(), weight.clone()))
    };
    reference.assert_gives_the_features(
        settings,
        &model.members[0].iter().filter_map(of_body).collect(),
    );
}

#[test]
fn densenet_matches_pytorch_under_torchvisions_published_names() {
    assert_exported_body_matches("densenet121", |name| {
        let dotted = |name: String, part: &str| {
            name.replace(&format!(".{}.", part.replace('.', "")), &format!(".{part}."))
        };
        ["norm.1", "norm.2", "conv.1", "conv.2"].into_iter().fold(name.to_owned(), dotted)
    });
}

#[test]
#[ignore = "downloads 32 MB from the model hub"]
fn densenet_matches_timm_with_its_imagenet_weights() {
    let config = FROZEN.replace("weights.safetensors", "hf:timm/densenet121.tv_in1k");
    let folder = Folder::with(1, 4, &config.replace("resnet18", "densenet121"));
    folder.run("train config.toml");
    assert_trained_body_matches(&folder, &Reference::of("densenet121.tv_in1k"));
}

#[test]
fn resnet_matches_pytorch() {
    assert_exported_body_matches("resnet18", str::to_owned);
}

#[test]
fn alexnet_matches_pytorch() {
    let reference = Reference::of("alexnet");
    let by_place = reference.weights().enumerate().map(|(place, (_, mut weight))| {
        if let [channels] = weight.shape[..] {
            weight.shape = vec![1, channels, 1, 1];
        }
        (format!("weights.{place}"), weight)
    });
    reference.assert_gives_the_features(
        &Settings { width: 0.0625, ..Settings::default() },
        &by_place.collect(),
    );
}

#[test]
fn the_defaults_have_the_sizes_of_the_papers_networks() {
    use burn::module::Module;
    let alexnet = Settings::default();
    let convolutions = Body::new(&alexnet, &Device::flex()).num_params();
    assert_eq!((convolutions, alexnet.encoded()), (3_747_200, 6 * 6 * 256));
    assert!(
        Architecture::Image(alexnet)
            .describe()
            .ends_with("227×227 pixels, into dense layers of 4096, 4096 units")
    );
    let densenet: Settings = from_value(json!({"body": "densenet121"})).unwrap();
    let head = densenet.head_alone(Sizes { points: 96, features: 0, outputs: 1 }, &Device::flex());
    assert_eq!(
        weights_of(&head).values().map(|own| own.values.len()).sum::<usize>(),
        1025 * 512 + 513
    );
    assert!(Architecture::Image(densenet).describe().contains("224×224"));
}

#[test]
fn a_narrow_alexnet_learns_by_sgd_and_the_same_seed_gives_the_same_file() {
    let config = FROZEN
        .replace(
            "pretrained = \"weights.safetensors\"",
            "optimizer = 'sgd'\nlearning_rate = 0.02\npatience = 0",
        )
        .replace(
            "body = \"resnet18\"\nsize = 32\nhidden = [8]",
            "size = 67\nwidth = 0.05\nhidden = [16]\ndropout = 0.1",
        )
        .replace("features = [\"mean 1h\"]", "");
    let folder = Folder::with(1, 6, &config);
    let train = "train config.toml --set training.epochs=12 --set training.batch_size=8 --losses losses.csv -o";
    let files = ["first", "second"].map(|name| {
        folder.run(&format!("{train} {name}"));
        std::fs::read(folder.path(name)).unwrap()
    });
    assert!(files[0] == files[1]);
    let losses = folder.read("losses.csv");
    let losses: Vec<f64> = losses
        .lines()
        .skip(1)
        .map(|line| line.split(',').nth(2).unwrap().parse().unwrap())
        .collect();
    assert!(losses[8..].iter().sum::<f64>() / 4.0 < 0.8 * losses[0], "{losses:?}");
}

#[test]
fn settings_that_would_crash_or_exhaust_memory_are_refused() {
    let sizes = Sizes { points: 96, features: 0, outputs: 1 };
    let refused = [
        (json!({"size": 66}), "size"),
        (json!({"body": "resnet18", "size": 4096}), "size"),
        (json!({"width": 0.0}), "width"),
        (json!({"body": "densenet121", "width": 0.5}), "width"),
        (json!({"scales": 1}), "scales"),
        (json!({"hidden": [4096, 4096, 4096, 4096]}), "hidden"),
        (json!({"dropout": 1.0}), "dropout"),
    ];
    for (settings, key) in refused {
        let fault = Architecture::Image(from_value(settings).unwrap()).validate(sizes).unwrap_err();
        assert!(fault.contains(key), "{fault}");
    }
}
