use serde::Serialize;

/// Something that may have raised or hidden an alert, or that the person should put right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Remark {
    /// What it is about.
    pub kind: RemarkKind,
    /// The time that the kind speaks of, where it has one.
    pub minutes: Option<u32>,
    /// The glucose that the kind speaks of, where it has one.
    pub mg_dl: Option<u16>,
}

/// What a [`Remark`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum RemarkKind {
    /// A reading of `mg_dl` lies further from the one before than glucose can move.
    SuddenJump,
    /// Readings are back after a gap of `minutes`, as after a new sensor's warm-up.
    AfterGap,
    /// There is no chance to go by, so warnings follow the trend line.
    NoForecast,
    /// Half an hour's steady fall would pass the threshold in 15 minutes more.
    SteadyFall,
    /// A warning is held back, since glucose is rising after a low.
    Recovering,
    /// A reading of `mg_dl` is dated `minutes` ahead, and was left out.
    FutureReading,
    /// This device's clock is `minutes` ahead of the site's.
    ClockAhead,
    /// This device's clock is `minutes` behind the site's.
    ClockBehind,
    /// More than one device is uploading.
    TwoUploaders,
    /// Another uploader's reading of `mg_dl` is low, though the one shown is not.
    OtherUploaderLow,
    /// The site's newest row is a sensor's error code, or otherwise no reading.
    UnusableRow,
    /// The token, or anyone without one, may change the site's data.
    TokenCanWrite,
    /// Some of the earlier days could not be fetched yet.
    HistoryIncomplete,
    /// Meals and doses could not be fetched.
    NoTreatments,
    /// The sensor has given `mg_dl` and nothing else for `minutes`.
    Frozen,
    /// A reading of `mg_dl` has just come, dated `minutes` ago.
    UploaderBehind,
    /// The site's newest values seem to be mmol/L, where mg/dL belongs.
    ValuesInMmol,
    /// The last reply had rows that could not be read.
    RowsLeftOut,
    /// A sensor change was logged, so its warm-up does not ring.
    WarmingUp,
    /// The threshold is higher than the models know, so the chances are of going under `mg_dl`.
    ChancesAtOtherThreshold,
}

impl RemarkKind {
    /// Whether it can have raised or hidden an alert, and so belongs beside one.
    pub fn bears_on_state(self) -> bool {
        !matches!(self, Self::TokenCanWrite | Self::HistoryIncomplete | Self::NoTreatments)
    }
}

impl Remark {
    pub(crate) fn new(kind: RemarkKind) -> Self {
        Self { kind, minutes: None, mg_dl: None }
    }

    pub(crate) fn lasting(self, seconds: i64) -> Self {
        Self { minutes: u32::try_from((seconds + 30) / 60).ok(), ..self }
    }

    pub(crate) fn at(self, mg_dl: u16) -> Self {
        Self { mg_dl: Some(mg_dl), ..self }
    }
}
