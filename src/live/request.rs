//! The four things that are asked of a site.

use jiff::Timestamp;

use super::rows::Row;

/// 5,000 entries are about 2 MB.
const MOST_ROWS: i64 = 5000;
const LEAST_ROWS: i64 = 200;

pub(super) enum Request {
    Status,
    Profile,
    /// Each page is kept as it comes.
    Entries(Pages),
    /// With the rows of the pages so far, which are kept together.
    Treatments(Pages, Vec<Row>),
}

/// Everything since some time, asked for from the newest row back.
#[derive(Clone, Copy)]
pub(super) struct Pages {
    pub since_ms: i64,
    /// The oldest row so far.
    pub reached_ms: Option<i64>,
    pub rows_seen: usize,
    /// Whether `since_ms` is the start of all the days asked for.
    pub is_history: bool,
    rows_a_page: i64,
}

impl Pages {
    pub fn since(since_s: i64, now_s: i64, is_history: bool) -> Self {
        // xDrip+ knows no dates, and sends as many rows as are asked for.
        let rows_a_page = ((now_s - since_s) / 60 + 10).clamp(LEAST_ROWS, MOST_ROWS);
        Self { since_ms: since_s * 1000, reached_ms: None, rows_seen: 0, is_history, rows_a_page }
    }

    /// Leaves in a page what was asked for, and tells whether to ask for another. A short page proves
    /// nothing, since a site may have a cap of its own.
    pub fn turn(&mut self, page: &mut Vec<Row>) -> bool {
        let before = self.reached_ms;
        let reaches_start = page.iter().any(|row| row.ms <= self.since_ms + 1000);
        page.retain(|row| row.ms >= self.since_ms && before.is_none_or(|oldest| row.ms <= oldest));
        self.reached_ms = page.iter().map(|row| row.ms).min().or(before);
        self.rows_seen += page.len();
        !reaches_start && self.reached_ms != before
    }
}

impl Request {
    /// Older releases of xDrip+ have the two endpoints `at_root`.
    pub fn path(&self, at_root: bool) -> String {
        let iso = |ms| format!("{:.3}", Timestamp::from_millisecond(ms).unwrap_or_default());
        match self {
            Self::Status => "/api/v1/status.json".to_owned(),
            Self::Profile => "/api/v1/profile.json?count=10".to_owned(),
            // Without an `interval`, Juggluco gives only one reading in five.
            Self::Entries(pages) => format!(
                "{}/sgv.json?count={}&all_data=Y&interval=30&find[date][$gte]={}{}",
                if at_root { "" } else { "/api/v1/entries" },
                // The first page is small, so that the newest rows come however slow the site is.
                if pages.reached_ms.is_none() { LEAST_ROWS } else { pages.rows_a_page },
                pages.since_ms,
                pages.reached_ms.map(|ms| format!("&find[date][$lt]={ms}")).unwrap_or_default(),
            ),
            // Treatments share their times, so a page begins with the last one's oldest.
            Self::Treatments(pages, _) => format!(
                "{}/treatments.json?count={}&find[created_at][$gte]={}{}",
                if at_root { "" } else { "/api/v1" },
                pages.rows_a_page,
                iso(pages.since_ms),
                (pages.reached_ms.map(|ms| format!("&find[created_at][$lte]={}", iso(ms))))
                    .unwrap_or_default(),
            ),
        }
    }
}
