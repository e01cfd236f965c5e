//! The three bodies as lists of steps. Names are those of torchvision's and timm's weights.

use super::settings::{BodyKind, Settings};

#[derive(Clone, Debug)]
pub enum Step {
    Conv {
        name: String,
        shape: [usize; 4],
        stride: usize,
        padding: usize,
    },
    Bias {
        channels: usize,
    },
    /// Batch normalisation with fixed statistics, which is a scale and a shift.
    Norm {
        name: String,
        channels: usize,
    },
    Relu,
    /// 3×3, with a stride of 2.
    MaxPool {
        padding: usize,
    },
    /// 2×2.
    MeanPool,
    /// Over the whole picture.
    Mean,
    /// Puts a copy of the maps aside.
    Keep,
    /// Exchanges the maps with those put aside.
    Swap,
    AddKept,
    AppendToKept,
}

pub struct Layout {
    pub steps: Vec<Step>,
    /// How many numbers come of the last step; until then, how many channels.
    pub features: usize,
}

pub fn of(settings: &Settings) -> Layout {
    let mut layout = Layout { steps: Vec::new(), features: 3 };
    match settings.body {
        BodyKind::AlexNet => layout.alexnet(settings.width, settings.size()),
        BodyKind::DenseNet121 => layout.densenet121(),
        BodyKind::ResNet18 => layout.resnet18(),
    }
    layout
}

impl Layout {
    /// Krizhevsky, Sutskever and Hinton 2012, in one tower and without response normalisation.
    fn alexnet(&mut self, width: f32, size: usize) {
        let layers = [
            (96, 11, 4, 0, true),
            (256, 5, 1, 2, true),
            (384, 3, 1, 1, false),
            (384, 3, 1, 1, false),
            (256, 3, 1, 1, true),
        ];
        let mut side = size;
        for (channels, kernel, stride, padding, is_pooled) in layers {
            let channels = (channels as f32 * width).round() as usize;
            let shape = [channels, self.features, kernel, kernel];
            self.steps.push(Step::Conv { name: String::new(), shape, stride, padding });
            self.steps.push(Step::Bias { channels });
            (self.features, side) = (channels, (side + 2 * padding - kernel) / stride + 1);
            if is_pooled {
                self.steps.push(Step::MaxPool { padding: 0 });
                side = (side - 3) / 2 + 1;
            }
            // The same as before the pooling, on a quarter of the numbers.
            self.steps.push(Step::Relu);
        }
        self.features *= side * side;
    }

    /// Huang, Liu, van der Maaten and Weinberger 2017.
    fn densenet121(&mut self) {
        const GROWTH: usize = 32;
        self.stem("features.conv0", "features.norm0");
        for (block, layers) in [(1, 6), (2, 12), (3, 24), (4, 16)] {
            for layer in 1..=layers {
                let name = format!("features.denseblock{block}.denselayer{layer}");
                let kept = self.features;
                self.steps.push(Step::Keep);
                self.norm_relu(format!("{name}.norm1"));
                self.conv(format!("{name}.conv1"), 4 * GROWTH, 1, 1);
                self.norm_relu(format!("{name}.norm2"));
                self.conv(format!("{name}.conv2"), GROWTH, 3, 1);
                self.steps.push(Step::AppendToKept);
                self.features += kept;
            }
            if block < 4 {
                self.norm_relu(format!("features.transition{block}.norm"));
                // The same as after the 1×1 convolution, on a quarter of the numbers.
                self.steps.push(Step::MeanPool);
                self.conv(format!("features.transition{block}.conv"), self.features / 2, 1, 1);
            }
        }
        self.norm_relu("features.norm5".into());
        self.steps.push(Step::Mean);
    }

    /// He, Zhang, Ren and Sun 2016.
    fn resnet18(&mut self) {
        self.stem("conv1", "bn1");
        for (layer, channels) in [(1, 64), (2, 128), (3, 256), (4, 512)] {
            for block in 0..2 {
                let (name, kept) = (format!("layer{layer}.{block}"), self.features);
                let stride = channels / kept;
                self.steps.push(Step::Keep);
                self.conv(format!("{name}.conv1"), channels, 3, stride);
                self.norm_relu(format!("{name}.bn1"));
                self.conv(format!("{name}.conv2"), channels, 3, 1);
                self.norm(format!("{name}.bn2"));
                if stride > 1 {
                    self.steps.push(Step::Swap);
                    self.features = kept;
                    self.conv(format!("{name}.downsample.0"), channels, 1, stride);
                    self.norm(format!("{name}.downsample.1"));
                }
                self.steps.extend([Step::AddKept, Step::Relu]);
            }
        }
        self.steps.push(Step::Mean);
    }

    fn stem(&mut self, conv: &str, norm: &str) {
        self.conv(conv.into(), 64, 7, 2);
        self.norm_relu(norm.into());
        self.steps.push(Step::MaxPool { padding: 1 });
    }

    fn conv(&mut self, name: String, channels: usize, kernel: usize, stride: usize) {
        let shape = [channels, std::mem::replace(&mut self.features, channels), kernel, kernel];
        self.steps.push(Step::Conv { name, shape, stride, padding: kernel / 2 });
    }

    fn norm(&mut self, name: String) {
        self.steps.push(Step::Norm { name, channels: self.features });
    }

    fn norm_relu(&mut self, name: String) {
        self.norm(name);
        self.steps.push(Step::Relu);
    }
}
