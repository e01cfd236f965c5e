//! What a researcher can say of how their data is written.

use lowcast::glucose::Unit;
use lowcast::import::{DateOrder, ImportOptions};
use serde::{Deserialize, Serialize};

use crate::files::import_options;

/// The names of a long table's columns, and what else the data may leave open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Layout {
    pub id: Option<String>,
    pub time: Option<String>,
    pub glucose: Option<String>,
    /// The study or site, within which an id is one person's.
    pub cohort: Option<String>,
    pub bolus: Option<String>,
    pub basal: Option<String>,
    pub carbs: Option<String>,
    pub unit: Option<Unit>,
    /// Everyone's zone, as `Europe/Madrid` or `+04:00`.
    pub tz: Option<String>,
    pub date_order: Option<DateOrder>,
}

impl Layout {
    pub(crate) fn is_default(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn columns(&self) -> [Option<&str>; 7] {
        let Self { id, time, glucose, cohort, bolus, basal, carbs, .. } = self;
        [id, time, glucose, cohort, bolus, basal, carbs].map(Option::as_deref)
    }

    pub(super) fn names_columns(&self) -> bool {
        self.columns().iter().any(Option::is_some)
    }

    pub(super) fn import_options(&self) -> ImportOptions {
        let mut options = import_options();
        options.time_zone.clone_from(&self.tz);
        (options.unit, options.date_order) = (self.unit, self.date_order);
        options
    }
}
