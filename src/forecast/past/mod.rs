//! Earlier forecasts, set against what then happened, and the fits that are learnt from them.

#[cfg(feature = "cpu")]
pub(super) mod fit;
pub(super) mod judged;
pub(super) mod nights;
pub(super) mod replay;
pub(super) mod review;
pub(super) mod track_record;
pub(super) mod usual;
