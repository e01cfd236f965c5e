use std::io::{self, Write};

use lowcast::Moment;

use super::days::{Day, FIRST_HOUR, SLOT_S};

/// A hundred years, which end before the last year that Lowcast reads.
pub const MOST_DAYS: i64 = 36_500;
/// 2000-01-01.
const FIRST_DATE_S: i64 = 946_684_800;

/// Writes `time,glucose` in mg/dL, with the days end to end on made-up dates.
pub fn write_csv(days: &[Day], output: impl Write) -> io::Result<()> {
    let mut output = io::BufWriter::new(output);
    writeln!(output, "time,glucose")?;
    let seconds = (FIRST_DATE_S + FIRST_HOUR as i64 * 3600..).step_by(SLOT_S as usize);
    for (second, mg_dl) in seconds.zip(days.iter().flat_map(|day| day.0)) {
        writeln!(output, "{},{mg_dl}", Moment::new(second, 0))?;
    }
    output.flush()
}
