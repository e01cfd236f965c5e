use serde::Serialize;

/// Why a forecast is not made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Withheld {
    /// The reading is beyond the threshold already: low, or high for a model of highs.
    AlreadyBeyond,
    /// The record is shorter than the model's window: a day, five hours for the night, or an hour.
    TooLittleData,
    /// Too much of that window is missing.
    Gap,
    /// There is no reading in the 20 minutes up to bedtime.
    NoBedtimeReading,
    /// The model in use did not learn the chosen threshold.
    ThresholdNotLearnt,
    /// The model reads insulin or carbs, and no amount of one of them was logged in the last two days.
    NotLogged,
}
