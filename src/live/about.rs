//! What a site's `status.json` says of it.

use serde_json::Value;

use crate::glucose::Unit;

/// The years 2000 to 2100. Any other time is in another unit, or nonsense.
const LIKELY_S: std::ops::Range<i64> = 946_684_800..4_102_444_800;

#[derive(Default)]
pub(super) struct About {
    pub time_s: Option<i64>,
    pub can_write: bool,
    pub unit: Option<Unit>,
}

impl About {
    pub fn new(status: &Value) -> Self {
        Self {
            time_s: status["serverTimeEpoch"]
                .as_i64()
                .map(|ms| ms / 1000)
                .filter(|it| LIKELY_S.contains(it)),
            can_write: can_write(&status["authorized"]["permissionGroups"]),
            unit: unit_named(&status["settings"]["units"]),
        }
    }
}

/// Sites write `mmol`, `mmol/L`, `mg/dl` and `mgdl`.
pub(super) fn unit_named(name: &Value) -> Option<Unit> {
    let is_mmol = name.as_str()?.to_ascii_lowercase().starts_with("mmol");
    Some(if is_mmol { Unit::MmolL } else { Unit::MgDl })
}

/// Nightscout's permissions are such as `*:*:read`, `api:treatments:create` and `*`.
fn can_write(permissions: &Value) -> bool {
    match permissions {
        Value::Array(each) => each.iter().any(can_write),
        Value::String(permission) => !permission.ends_with(":read"),
        _ => false,
    }
}
