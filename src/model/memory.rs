//! The memory that a model takes, worked out from its settings before any of it is allocated. Each
//! setting has a limit of its own, but it is their product that counts.

use crate::catalogue::Message;
use crate::nets::{Architecture, Sizes, Weights, dense, gat, image, lstm, scalogram};
use crate::{Error, ErrorKind, Result};

const MB: u64 = 1 << 20;
const BYTES_A_NUMBER: u64 = size_of::<f32>() as u64;
/// The largest buffer that WebGPU promises. All of a batch's tensors together stay within it, so
/// each of them does.
pub const BATCH_BYTES: u64 = 128 * MB;
/// For the wavelet matrices of all members, which are computed and so not bounded by the file.
const COMPUTED_BYTES: u64 = 256 * MB;

/// Upper bounds, in numbers.
struct Needs {
    /// Computed once for each member.
    computed: u64,
    /// Alive at once for each sample of a batch.
    sample: u64,
}

/// How many samples such a model can run at once; an error if it cannot be held at all. The
/// settings must have passed their own limits.
pub fn rows_at_once(network: &Architecture, sizes: Sizes, members: usize) -> Result<usize> {
    let needs = needs(network, sizes);
    let computed_bytes = needs.computed * members as u64 * BYTES_A_NUMBER;
    let sample_bytes = sample_bytes(network, sizes);
    require("model-needs-too-much-memory", computed_bytes, COMPUTED_BYTES)?;
    require("model-needs-too-much-memory", sample_bytes, BATCH_BYTES)?;
    Ok(network.batch_rows().min((BATCH_BYTES / sample_bytes) as usize))
}

/// The most that each sample of a batch takes, outside training.
pub fn sample_bytes(network: &Architecture, sizes: Sizes) -> u64 {
    // The inputs, and the outputs once they are spread over every threshold.
    let ends = (4 * (sizes.points + sizes.features) + 64 * sizes.outputs) as u64;
    (needs(network, sizes).sample + ends) * BYTES_A_NUMBER
}

fn needs(network: &Architecture, sizes: Sizes) -> Needs {
    match network {
        Architecture::Dense(settings) => Needs { computed: 0, sample: head(settings, 0) },
        Architecture::Scalogram(settings) => of_scalogram(settings, sizes),
        Architecture::Lstm(settings) => of_lstm(settings),
        Architecture::Gat(settings) => of_gat(settings, sizes),
        Architecture::Image(settings) => of_image(settings, sizes),
    }
}

/// A GPU in a browser can give wrong numbers, and no error, for a buffer past its limit.
pub fn check_buffers(members: &[Weights]) -> Result<()> {
    let lengths = members.iter().flat_map(Weights::values).map(|weight| weight.values.len());
    let largest_bytes = lengths.max().unwrap_or(0) as u64 * BYTES_A_NUMBER;
    require("model-layer-too-large-for-webgpu", largest_bytes, BATCH_BYTES)
}

fn require(message: &'static str, bytes: u64, most_bytes: u64) -> Result<()> {
    if bytes <= most_bytes {
        return Ok(());
    }
    let message = Message::new(message).with("needed", bytes.div_ceil(MB));
    Err(Error::of(ErrorKind::TooLarge, message.with("most", most_bytes / MB)))
}

fn widest(layers: &[usize]) -> u64 {
    layers.iter().copied().max().unwrap_or(0) as u64
}

// Below, a factor counts the copies of a tensor that are alive at once: an operation's input, its
// output, and what a back end makes in between.

fn head(settings: &dense::Settings, encoded: u64) -> u64 {
    3 * encoded + 4 * widest(&settings.hidden)
}

fn of_scalogram(settings: &scalogram::Settings, sizes: Sizes) -> Needs {
    let (scales, points) = (settings.scales as u64, sizes.points as u64);
    let mut extent = [scales / scalogram::TILE[0] as u64, points / scalogram::TILE[1] as u64];
    let (mut largest, mut last) = (0, 0);
    for &channels in &settings.channels {
        last = channels as u64 * extent[0] * extent[1];
        largest = largest.max(last);
        extent = extent.map(|length| length.div_ceil(2));
    }
    let sample = 3 * scales * points + 7 * largest + head(&settings.head, last);
    Needs { computed: scales * points * points, sample }
}

fn of_lstm(settings: &lstm::Settings) -> Needs {
    let (units, dense_units) = (widest(&settings.units), settings.dense_units as u64);
    let states = 2 * settings.units.iter().sum::<usize>() as u64;
    let sample =
        states + 24 * units + 2 * dense_units + head(&settings.head, units.max(dense_units));
    Needs { computed: 0, sample }
}

fn of_gat(settings: &gat::Settings, sizes: Sizes) -> Needs {
    let (points, width) = (sizes.points as u64, (settings.heads * settings.channels) as u64);
    let pair = 4 + 3 * settings.edge_units as u64 + 4 * width + 6 * settings.heads as u64;
    let node = 3 * settings.node_units as u64 + 6 * width;
    Needs { computed: 0, sample: points * (points * pair + node) + head(&settings.head, width) }
}

fn of_image(settings: &image::Settings, sizes: Sizes) -> Needs {
    /// The widest maps of the three bodies have 16 numbers to a pixel of the picture.
    const NUMBERS_A_PIXEL: u64 = 6 * 16;
    let [scales, points, size] = [settings.scales, sizes.points, settings.size()].map(|n| n as u64);
    let painting = 2 * scales * (points + size);
    let head = head(&settings.layers(), settings.encoded() as u64);
    Needs {
        computed: scales * points * points + (scales + points) * size,
        sample: painting + NUMBERS_A_PIXEL * size * size + head,
    }
}
