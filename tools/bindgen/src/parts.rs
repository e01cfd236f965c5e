//! The CPU module in two downloads, so that the page's first result waits only for what it needs.
//!
//! The first part is the module with the rest blanked out. It runs alone, and traps on entering a
//! blank function, since a zero is the instruction `unreachable`. The second part is the patches
//! that make it whole: each is an offset and a length, as little-endian `u32`, and that many bytes.

use std::ops::Range;

use crate::layout::Layout;
use crate::reach::Unreached;

/// Functions that a plain export does not need on its way to the first view, by a piece of their
/// name. Whatever only they reach goes with them. Ours are marked `#[inline(never)]`.
const LATER: &[&str] = &[
    "workbook::read_xls",
    "containers::encoding::other_",
    "nets::lstm::Net::forward",
    "nets::lstm::Settings::init",
    "nets::gat::net::Net::forward",
    "nets::gat::net::<impl lowcast::nets::gat::settings::Settings>::init",
    "nets::image::net::Net::forward",
    "nets::image::net::<impl lowcast::nets::image::settings::Settings>::init",
    "follower_",
    "openengine_fit",
    "openengine_replay",
    "patternsearch_",
    // What burn keeps for drawing weights, for training and for numbers other than `f32`.
    "burn_flex::ops::bool::",
    "burn_flex::ops::comparison::",
    "burn_flex::ops::mask::",
    "burn_flex::ops::qtensor::",
    "burn_flex::ops::reduce::",
    "burn_linalg::",
    "TensorData>::try_cast_clone",
    "TensorData>::try_cast_inplace",
    "gemm_f16::",
    "gemm_f64::",
    ">::float_cast",
    ">::float_mask_fill",
    ">::random",
    "quantize",
];

/// A gap shorter than a patch's own numbers does not start a new patch.
const LEAST_GAP: usize = 16;

fn readable(mangled: &str) -> String {
    format!("{:#}", rustc_demangle::demangle(mangled))
}

pub fn is_later(mangled: &str) -> bool {
    let name = readable(mangled);
    LATER.iter().any(|piece| name.contains(piece))
}

/// A function that was renamed or inlined would slip back into the first part unnoticed.
pub fn check_names(layout: &Layout) -> Result<(), String> {
    let names: Vec<String> = layout.functions.iter().map(|it| readable(it.name)).collect();
    let lost: Vec<_> =
        LATER.iter().filter(|&piece| !names.iter().any(|name| name.contains(piece))).collect();
    if lost.is_empty() { Ok(()) } else { Err(format!("no function is named like {lost:?}")) }
}

/// `layout` is that of `whole`, but for custom sections after its data.
pub fn split(whole: &[u8], layout: &Layout, later: &Unreached) -> [Vec<u8>; 2] {
    let mut first = whole.to_vec();
    for function in layout.functions.iter().filter(|it| later.functions.contains(it.name)) {
        // The last byte ends the function.
        first[function.body.start..function.body.end - 1].fill(0);
    }
    for segment in &layout.segments {
        let is_later = later.is_data.iter().skip(segment.address);
        for (byte, _) in first[segment.bytes.clone()].iter_mut().zip(is_later).filter(|it| *it.1) {
            *byte = 0;
        }
    }
    let mut patches: Vec<Range<usize>> = Vec::new();
    for byte in (0..whole.len()).filter(|&byte| whole[byte] != first[byte]) {
        match patches.last_mut() {
            Some(last) if byte - last.end < LEAST_GAP => last.end = byte + 1,
            _ => patches.push(byte..byte + 1),
        }
    }
    let mut rest = Vec::new();
    for patch in patches {
        rest.extend([patch.start, patch.len()].iter().flat_map(|&it| (it as u32).to_le_bytes()));
        rest.extend_from_slice(&whole[patch]);
    }
    [first, rest]
}
