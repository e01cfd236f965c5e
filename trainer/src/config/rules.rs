use anyhow::{Result, anyhow};

/// Fails with the first rule that does not hold, named within its table.
pub(super) fn require(table: &str, rules: &[(bool, &str)]) -> Result<()> {
    rules
        .iter()
        .try_for_each(|&(holds, rule)| if holds { Ok(()) } else { Err(anyhow!("{table}.{rule}")) })
}
