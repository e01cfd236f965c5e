//! What a column's stored values stand for.

use parquet::basic::{ConvertedType, LogicalType, TimeUnit, Type};
use parquet::schema::types::ColumnDescriptor;

use super::zones::Zones;

#[derive(Clone)]
pub enum Kind {
    /// Booleans, signed integers, floats and text.
    AsStored,
    Unsigned,
    /// An integer that is so many times the number.
    Decimal(f64),
    Uuid,
    Date,
    TimeOfDay {
        per_second: i64,
    },
    Timestamp {
        per_second: i64,
        zone: Option<String>,
    },
}

impl Kind {
    /// `None` for what is no number, text or time.
    pub fn of(column: &ColumnDescriptor, zones: &Zones) -> Option<Self> {
        use ConvertedType as Older;
        let timestamp = |per_second, is_utc: bool| {
            let zone = zones.named(column.name()).or(is_utc.then_some("UTC"));
            Self::Timestamp { per_second, zone: zone.map(str::to_owned) }
        };
        let per_second = |unit: &TimeUnit| match unit {
            TimeUnit::MILLIS => 1_000,
            TimeUnit::MICROS => 1_000_000,
            TimeUnit::NANOS => 1_000_000_000,
        };
        Some(match (column.logical_type_ref(), column.converted_type()) {
            _ if column.physical_type() == Type::INT96 => timestamp(1, zones.is_sparks),
            (Some(LogicalType::Timestamp(own)), _) => {
                timestamp(per_second(&own.unit), own.is_adjusted_to_u_t_c)
            }
            (Some(LogicalType::Time(own)), _) => {
                Self::TimeOfDay { per_second: per_second(&own.unit) }
            }
            (Some(LogicalType::Uuid), _) => Self::Uuid,
            (_, Older::TIMESTAMP_MILLIS) => timestamp(1_000, true),
            (_, Older::TIMESTAMP_MICROS) => timestamp(1_000_000, true),
            (_, Older::TIME_MILLIS) => Self::TimeOfDay { per_second: 1_000 },
            (_, Older::TIME_MICROS) => Self::TimeOfDay { per_second: 1_000_000 },
            (_, Older::DATE) => Self::Date,
            (_, Older::DECIMAL) => Self::Decimal(10_f64.powi(column.type_scale())),
            (_, Older::UINT_32 | Older::UINT_64) => Self::Unsigned,
            _ if column.physical_type() == Type::FIXED_LEN_BYTE_ARRAY => return None,
            (None | Some(LogicalType::Integer(_) | LogicalType::Unknown), _)
            | (Some(LogicalType::String | LogicalType::Enum | LogicalType::Json), _) => {
                Self::AsStored
            }
            _ => return None,
        })
    }
}
