//! A scored moment, in the few bytes in which it is put aside.

use lowcast::Reading;

use super::moments::{DAY_S, HOUR_S};

/// The night of the consensus and of the alarm starts at midnight.
const NIGHT_S: i64 = 6 * HOUR_S;
/// Each range of the present glucose, with the mg/dL from which it starts.
pub const RANGES: [(&str, u16); 4] =
    [("under 70", 0), ("70 to 99", 70), ("100 to 180", 100), ("over 180", 181)];

/// Whose scores are meant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Model,
    Baseline,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Model, Self::Baseline];
}

/// A kind of moment: by day or by night, and in one of the ranges.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Situation(u8);

impl Situation {
    pub const COUNT: usize = 2 * RANGES.len();

    pub fn of(reading: Reading) -> Self {
        let range = RANGES.partition_point(|&(_, from)| from <= reading.mg_dl) - 1;
        Self(2 * range as u8 + u8::from(reading.time.wall_s().rem_euclid(DAY_S) < NIGHT_S))
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..Self::COUNT as u8).map(Self)
    }

    pub fn place(self) -> usize {
        self.0.into()
    }

    pub fn is_night(self) -> bool {
        self.0 & 1 == 1
    }

    pub fn range(self) -> &'static str {
        RANGES[self.place() / 2].0
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Row {
    /// For each [`Side`]. A missing chance is 0.
    pub scores: [f32; 2],
    /// Elapsed since the person's first reading.
    pub second: u32,
    pub situation: Situation,
    pub happened: bool,
    pub is_answered: bool,
    /// Glucose is beyond the threshold already.
    pub is_beyond: bool,
    /// A warning here would count.
    pub can_warn: bool,
}

impl Row {
    pub const BYTES: usize = 13;

    pub fn write(self, bytes: &mut Vec<u8>) {
        bytes.extend_from_slice(&self.scores[0].to_le_bytes());
        bytes.extend_from_slice(&self.scores[1].to_le_bytes());
        bytes.extend_from_slice(&self.second.to_le_bytes());
        bytes.push(
            self.situation.0 << 4
                | u8::from(self.happened)
                | u8::from(self.is_answered) << 1
                | u8::from(self.is_beyond) << 2
                | u8::from(self.can_warn) << 3,
        );
    }

    pub fn read(&[a, b, c, d, e, f, g, h, i, j, k, l, flags]: &[u8; Self::BYTES]) -> Self {
        Self {
            scores: [f32::from_le_bytes([a, b, c, d]), f32::from_le_bytes([e, f, g, h])],
            second: u32::from_le_bytes([i, j, k, l]),
            situation: Situation(flags >> 4),
            happened: flags & 1 != 0,
            is_answered: flags & 2 != 0,
            is_beyond: flags & 4 != 0,
            can_warn: flags & 8 != 0,
        }
    }
}
