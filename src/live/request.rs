//! The four things that are asked of a site.

use jiff::Timestamp;

use super::rows::Row;

/// 5,000 entries are about 2 MB.
const MOST_ROWS: i64 = 5000;
const LEAST_ROWS: i64 = 200;

pub(super) enum Request {
    Status,
    Profile,
    Entries(Pages),
    Treatments(Pages),
}

/// Everything since some time, asked for from the newest row back.
pub(super) struct Pages {
    pub since_ms: i64,
    rows_a_page: i64,
    pub rows: Vec<Row>,
}

impl Pages {
    pub fn since(since_s: i64, now_s: i64) -> Self {
        // xDrip+ knows no dates, and sends as many rows as are asked for.
        let rows_a_page = ((now_s - since_s) / 60 + 10).clamp(LEAST_ROWS, MOST_ROWS);
        Self { since_ms: since_s * 1000, rows_a_page, rows: Vec::new() }
    }

    pub fn oldest_ms(&self) -> Option<i64> {
        self.rows.iter().map(|row| row.ms).min()
    }

    /// Takes a page, and tells whether to ask for another. A short page proves nothing, since a
    /// site may have a cap of its own.
    pub fn add(&mut self, mut page: Vec<Row>) -> bool {
        let before = self.oldest_ms();
        let reaches_start = page.iter().any(|row| row.ms <= self.since_ms + 1000);
        let is_older = |row: &Row| before.is_none_or(|oldest| row.ms <= oldest);
        page.retain(|row| row.ms >= self.since_ms && is_older(row));
        self.rows.append(&mut page);
        !reaches_start && self.oldest_ms() != before
    }
}

impl Request {
    /// Older releases of xDrip+ have the two endpoints `at_root`.
    pub fn path(&self, at_root: bool) -> String {
        let iso = |ms| format!("{:.3}", Timestamp::from_millisecond(ms).unwrap_or_default());
        match self {
            Self::Status => "/api/v1/status.json".to_owned(),
            Self::Profile => "/api/v1/profile.json?count=10".to_owned(),
            Self::Entries(pages) => format!(
                "{}/sgv.json?count={}&all_data=Y&find[date][$gte]={}{}",
                if at_root { "" } else { "/api/v1/entries" },
                pages.rows_a_page,
                pages.since_ms,
                pages.oldest_ms().map(|ms| format!("&find[date][$lt]={ms}")).unwrap_or_default(),
            ),
            // Treatments share their times, so a page begins with the last one's oldest.
            Self::Treatments(pages) => format!(
                "{}/treatments.json?count={}&find[created_at][$gte]={}{}",
                if at_root { "" } else { "/api/v1" },
                pages.rows_a_page,
                iso(pages.since_ms),
                (pages.oldest_ms().map(|ms| format!("&find[created_at][$lte]={}", iso(ms))))
                    .unwrap_or_default(),
            ),
        }
    }
}
