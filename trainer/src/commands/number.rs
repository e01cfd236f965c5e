use std::num::ParseFloatError;

/// Reads a flag's number, with a decimal point or a decimal comma.
pub fn decimal(text: &str) -> Result<f64, ParseFloatError> {
    // Rust's parser takes `inf` and `NaN` too, which are nobody's setting.
    let is_word = text.contains(['n', 'N']);
    if is_word { "".parse() } else { text.trim().replace(',', ".").parse() }
}
