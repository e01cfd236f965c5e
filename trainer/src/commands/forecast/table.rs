//! A replay as CSV.

use std::io::{self, Write};

use lowcast::Record;
use lowcast::forecast::Replay;

/// The built-in tasks keep their columns, whatever models are added.
const COLUMNS: [&str; 6] =
    ["low_30min", "low_60min", "low_night", "low_24h", "low_120min", "high_120min"];

pub fn write_csv(out: &mut impl Write, record: &Record, mut replay: Replay) -> io::Result<()> {
    replay.tasks.sort_by_key(|task| {
        COLUMNS.iter().position(|name| *name == task.task).unwrap_or(COLUMNS.len())
    });
    let minutes = replay.curve.as_ref().map_or(&[][..], |curve| &curve.minutes);
    write!(out, "time,glucose")?;
    replay.tasks.iter().try_for_each(|task| write!(out, ",{}", task.task))?;
    minutes.iter().try_for_each(|m| write!(out, ",q10_{m}min,q50_{m}min,q90_{m}min"))?;
    for (index, reading) in record.readings().iter().enumerate() {
        write!(out, "\n{},{}", reading.time, reading.mg_dl)?;
        for task in &replay.tasks {
            match task.probabilities[index] {
                Some(probability) => write!(out, ",{probability:.6}")?,
                None => write!(out, ",")?,
            }
        }
        match replay.curve.as_ref().and_then(|curve| curve.at(index)) {
            Some(points) => (points.iter())
                .try_for_each(|p| write!(out, ",{:.2},{:.2},{:.2}", p.q10, p.q50, p.q90))?,
            None => write!(out, "{}", ",,,".repeat(minutes.len()))?,
        }
    }
    writeln!(out)
}
