//! Parquet says only whether a time is in UTC. pandas, polars, R and Arrow keep the zone's name in a
//! copy of Arrow's schema, a FlatBuffer, of which this reads just that.

use std::collections::HashMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use parquet::file::metadata::FileMetaData;

// The places of fields in Arrow's Message.fbs and Schema.fbs.
const MESSAGE_HEADER: usize = 2;
const SCHEMA_FIELDS: usize = 1;
const FIELD_NAME: usize = 0;
const FIELD_TYPE_TAG: usize = 2;
const FIELD_TYPE: usize = 3;
const TIMESTAMP_ZONE: usize = 1;
const TIMESTAMP_TAG: u8 = 10;

pub struct Zones {
    by_column: HashMap<String, String>,
    /// Spark writes its INT96 times in UTC, and says so nowhere.
    pub is_sparks: bool,
}

impl Zones {
    pub fn of(file: &FileMetaData) -> Self {
        let pairs = || file.key_value_metadata().into_iter().flatten();
        let schema = pairs().find(|pair| pair.key == "ARROW:schema");
        let bytes = schema.and_then(|pair| STANDARD.decode(pair.value.as_ref()?).ok());
        Self {
            by_column: bytes.and_then(|bytes| by_column(&bytes)).unwrap_or_default(),
            is_sparks: pairs().any(|pair| pair.key.starts_with("org.apache.spark")),
        }
    }

    pub fn named(&self, column: &str) -> Option<&str> {
        self.by_column.get(column).map(String::as_str)
    }
}

fn by_column(message: &[u8]) -> Option<HashMap<String, String>> {
    // The message follows its length, and since 2019 a marker before that.
    let buffer = Buffer(message.strip_prefix(&[0xff; 4]).unwrap_or(message).get(4..)?);
    let schema = buffer.object(buffer.follow(0)?, MESSAGE_HEADER)?;
    let fields = buffer.object(schema, SCHEMA_FIELDS)?;
    let zone = |field: usize| {
        let tag = buffer.0.get(buffer.slot(field, FIELD_TYPE_TAG)?);
        let timestamp = buffer.object(field, FIELD_TYPE).filter(|_| tag == Some(&TIMESTAMP_TAG))?;
        let zone = buffer.text(timestamp, TIMESTAMP_ZONE).filter(|zone| !zone.is_empty())?;
        Some((buffer.text(field, FIELD_NAME)?, zone))
    };
    let places = (1..=buffer.length(fields)?).map_while(|place| buffer.follow(fields + 4 * place));
    Some(places.filter_map(zone).collect())
}

struct Buffer<'a>(&'a [u8]);

impl Buffer<'_> {
    fn bytes<const N: usize>(&self, at: usize) -> Option<[u8; N]> {
        self.0.get(at..)?.first_chunk().copied()
    }

    fn length(&self, at: usize) -> Option<usize> {
        Some(u32::from_le_bytes(self.bytes(at)?) as usize)
    }

    fn follow(&self, at: usize) -> Option<usize> {
        at.checked_add(self.length(at)?)
    }

    /// Where a table keeps a field, by the list of offsets that the table points back to.
    fn slot(&self, table: usize, field: usize) -> Option<usize> {
        let list = table.checked_add_signed(-(i32::from_le_bytes(self.bytes(table)?) as isize))?;
        let short = |at| Some(usize::from(u16::from_le_bytes(self.bytes(list + at)?)));
        let (size, at) = (short(0)?, 4 + 2 * field);
        short(at).filter(|&offset| at < size && offset > 0).map(|offset| table + offset)
    }

    fn object(&self, table: usize, field: usize) -> Option<usize> {
        self.follow(self.slot(table, field)?)
    }

    fn text(&self, table: usize, field: usize) -> Option<String> {
        let at = self.object(table, field)?;
        String::from_utf8(self.0.get(at + 4..)?.get(..self.length(at)?)?.to_vec()).ok()
    }
}
