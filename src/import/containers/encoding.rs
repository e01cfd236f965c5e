//! Tells a file's encoding, and decodes it a chunk at a time.
//!
//! UTF-8 is decoded apart from the others, so that the page can download their tables later.

use encoding_rs::{CoderResult, Encoding};

use crate::import::cells::words::{self, Name};

pub const SNIFFED_BYTES: usize = 4096;

/// The commonest first, because it wins a tie.
const CODE_PAGES: [&Encoding; 11] = [
    encoding_rs::WINDOWS_1252,
    encoding_rs::WINDOWS_1250,
    encoding_rs::WINDOWS_1251,
    encoding_rs::WINDOWS_1253,
    encoding_rs::WINDOWS_1255,
    encoding_rs::WINDOWS_1256,
    encoding_rs::SHIFT_JIS,
    encoding_rs::GBK,
    encoding_rs::BIG5,
    encoding_rs::EUC_KR,
    encoding_rs::MACINTOSH,
];

pub enum Decoder {
    /// With the start of a character that the last chunk ended in.
    Utf8(Vec<u8>),
    Other(encoding_rs::Decoder),
}

impl Decoder {
    /// For the file that starts with those bytes.
    pub fn for_start(bytes: &[u8]) -> Self {
        let head = &bytes[..bytes.len().min(SNIFFED_BYTES)];
        let zeros = |first| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
        let (even, odd) = (zeros(0), zeros(1));
        let encoding = if odd > head.len() / 4 && even < odd / 8 {
            encoding_rs::UTF_16LE
        } else if even > head.len() / 4 && odd < even / 8 {
            encoding_rs::UTF_16BE
        } else if str::from_utf8(bytes).map_or_else(|error| error.error_len().is_none(), |_| true) {
            return Self::Utf8(Vec::new());
        } else {
            other_guess(head)
        };
        // A byte-order mark overrides the encoding.
        Self::Other(encoding.new_decoder())
    }

    /// Bytes that are no character become U+FFFD.
    pub fn decode(&mut self, bytes: &[u8], is_last: bool, text: &mut String) {
        match self {
            Self::Other(decoder) => other_decode(decoder, bytes, is_last, text),
            Self::Utf8(held) => {
                held.extend_from_slice(bytes);
                let starts_a_character = |byte: &u8| *byte >= 0b1100_0000;
                let open = held.iter().rev().take(3).position(starts_a_character);
                let end = held.len() - open.filter(|_| !is_last).map_or(0, |back| back + 1);
                match str::from_utf8(&held[..end]) {
                    Ok(sound) => text.push_str(sound),
                    Err(_) => text.push_str(&String::from_utf8_lossy(&held[..end])),
                }
                held.drain(..end);
            }
        }
    }
}

fn other_decode(
    decoder: &mut encoding_rs::Decoder,
    mut bytes: &[u8],
    is_last: bool,
    text: &mut String,
) {
    loop {
        text.reserve(bytes.len() + 16);
        let (result, read, _) = decoder.decode_to_string(bytes, text, is_last);
        bytes = &bytes[read..];
        if result == CoderResult::InputEmpty {
            break;
        }
    }
}

/// Only words can be misread in the wrong code page, never figures; so the one is taken in which
/// the most known words appear.
fn other_guess(head: &[u8]) -> &'static Encoding {
    let known_words = |encoding: &&'static Encoding| {
        let text = encoding.decode_without_bom_handling(head).0;
        let name = Name::new(&text);
        // Shift JIS alone can hide a `\` or a `|` in a letter, and its kana give it away.
        let has_kana =
            *encoding == encoding_rs::SHIFT_JIS && text.contains(|c| ('ぁ'..='ヶ').contains(&c));
        let lists = [words::GLUCOSE, words::TIME, words::CARBS, words::INSULIN, words::HIGH];
        let all = lists.into_iter().flat_map(|list| list.split('|'));
        // A single Chinese character turns up by chance in any wrong decoding.
        all.filter(|word| word.chars().count() > 1 && name.holds(word)).count()
            + usize::from(has_kana)
    };
    let candidates = CODE_PAGES.into_iter().chain([encoding_rs::UTF_8]);
    candidates.rev().max_by_key(known_words).unwrap_or(encoding_rs::WINDOWS_1252)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn utf8_in_any_chunks_is_decoded_as_encoding_rs_does(
            sound in ".{0,20}",
            damage in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 0..4),
            chunk in 1..9_usize,
        ) {
            let mut bytes = sound.into_bytes();
            damage.iter().for_each(|(place, byte)| bytes.insert(place.index(bytes.len() + 1), *byte));
            let (mut decoder, mut text) = (Decoder::Utf8(Vec::new()), String::new());
            bytes.chunks(chunk).for_each(|chunk| decoder.decode(chunk, false, &mut text));
            decoder.decode(&[], true, &mut text);
            prop_assert_eq!(text, encoding_rs::UTF_8.decode_without_bom_handling(&bytes).0);
        }
    }
}
