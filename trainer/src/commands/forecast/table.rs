//! A replay as CSV.

use std::io::{self, Write};

use lowcast_research::tables::{Column, Table};

/// Chances have six decimals, and percentiles two.
pub fn write_csv(out: &mut impl Write, table: &Table) -> io::Result<()> {
    let names = Vec::from_iter(table.columns.iter().map(|(name, _)| name.as_str()));
    writeln!(out, "{}", names.join(","))?;
    for row in 0..table.rows() {
        for (place, (name, column)) in table.columns.iter().enumerate() {
            out.write_all(if place == 0 { b"" } else { b"," })?;
            let decimals = if name.starts_with('q') { 2 } else { 6 };
            match column {
                Column::Numbers(numbers) if numbers[row].is_nan() => {}
                Column::Numbers(numbers) => write!(out, "{:.decimals$}", numbers[row] as f32)?,
                other => out.write_all(other.text(row).unwrap_or_default().as_bytes())?,
            }
        }
        writeln!(out)?;
    }
    Ok(())
}
