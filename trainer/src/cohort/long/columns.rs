//! Which of a long table's columns hold what.

use anyhow::{Result, anyhow, bail, ensure};
use lowcast::internal::long::What;

use crate::cohort::Layout;
use crate::tables::{Reader, is_index};

/// Names in lower case, without signs or units. A later list serves only where no earlier one does.
const ID: &[&str] = &[
    "personid person subjectid subject subjid usubjid patientid patient participantid participant \
     ptid userid",
    "id",
    "uniqueid pid deidentid",
];
const TIME: &[&str] = &[
    "displaytime localtime timelocal",
    "timestamp datetime",
    "time",
    "date ds ts devicedttm eventdatetime timeutc utctime",
];
const GLUCOSE: &[&str] =
    &["gl glucose cgm sgv egv sensorglucose cgmglucose cgmvalue glucosevalue glucoselevel", "bg"];
const COHORT: &[&str] = &[SOURCE_FILE, "cohort", "study studyid", "dataset", "site siteid"];
const BOLUS: &[&str] = &["bolus bolusu bolusunits"];
const BASAL: &[&str] = &["basal basalu basalunits"];
const CARBS: &[&str] = &["carbs carbsg carbsgrams carbohydrates carb cho"];
const ZONE: &[&str] = &["tz timezone"];
/// MetaboNet's name for the study, and many another table's for the export that a row came from.
pub const SOURCE_FILE: &str = "sourcefile";
const MOST_NAMES_SHOWN: usize = 40;

/// Places among the reader's names.
pub struct Columns {
    /// Without one, each file is a person.
    pub id: Option<usize>,
    pub cohort: Option<usize>,
    pub time: usize,
    /// It is needed where `time` is only a time of day.
    pub date: Option<usize>,
    /// Glucose, and then any insulin and carbs.
    pub values: Vec<(What, usize)>,
    /// They may be attributes.
    pub others: Vec<usize>,
    /// Of those, the one that names each person's zone.
    pub zone: Option<usize>,
}

pub fn plain(name: &str) -> String {
    let plain = name.to_lowercase().replace(|letter: char| !letter.is_alphanumeric(), "");
    plain.trim_end_matches("mgdl").trim_end_matches("mmoll").trim_end_matches("mmol").to_owned()
}

impl Columns {
    pub fn find(reader: &Reader, layout: &Layout) -> Result<Self> {
        let named = layout.columns().into_iter().flatten();
        let named = Vec::from_iter(named.filter_map(|name| reader.find(name)));
        let find = |role, given: &Option<String>, lists| match given.as_deref() {
            Some("") => Ok(None),
            Some(name) => match reader.find(name) {
                None => bail!("it has no column `{name}`. {}", listed(reader)),
                found => Ok(found),
            },
            None => usual(reader, role, lists, &named),
        };
        let unnamed = |role| {
            anyhow!("no column is named as the {role}: {}. {}", advice(role), listed(reader))
        };
        let require = |role, given, lists| find(role, given, lists)?.ok_or_else(|| unnamed(role));
        let (id, time) = (find("id", &layout.id, ID)?, require("time", &layout.time, TIME)?);
        let mut values = vec![(What::Glucose, require("glucose", &layout.glucose, GLUCOSE)?)];
        for (what, role, given, lists) in [
            (What::Bolus, "bolus", &layout.bolus, BOLUS),
            (What::Basal, "basal", &layout.basal, BASAL),
            (What::Carbs, "carbs", &layout.carbs, CARBS),
        ] {
            values.extend(find(role, given, lists)?.map(|column| (what, column)));
        }
        let mut columns = Self {
            id,
            cohort: find("cohort", &layout.cohort, COHORT)?,
            time,
            date: reader.find("date").filter(|&date| date != time && !named.contains(&date)),
            values,
            others: Vec::new(),
            zone: usual(reader, "zone", ZONE, &named).ok().flatten(),
        };
        let used = columns.to_read();
        for (place, &column) in used.iter().enumerate() {
            let name = &reader.names()[column];
            ensure!(!used[..place].contains(&column), "the column `{name}` is given two uses");
        }
        let is_other = |&column: &usize| {
            !used.contains(&column) && !is_index(&reader.names()[column]) && reader.can_read(column)
        };
        columns.others = (0..reader.names().len()).filter(is_other).collect();
        // Any other column could be telling people apart.
        if id.is_none() && layout.id.is_none() && !columns.others.is_empty() {
            return Err(unnamed("id"));
        }
        for column in [id, Some(time), Some(columns.values[0].1)].into_iter().flatten() {
            if let Some(file) = reader.file_without(column) {
                bail!("{} lacks the column `{}`", file.display(), reader.names()[column]);
            }
        }
        Ok(columns)
    }

    /// The time, any id, cohort and date, the values and the others.
    pub fn to_read(&self) -> Vec<usize> {
        let first = [Some(self.time), self.id, self.cohort, self.date].into_iter().flatten();
        let values = self.values.iter().map(|&(_, column)| column);
        first.chain(values).chain(self.others.iter().copied()).collect()
    }
}

fn usual(reader: &Reader, role: &str, lists: &[&str], taken: &[usize]) -> Result<Option<usize>> {
    let names = reader.names();
    for list in lists {
        let is_listed = |&column: &usize| {
            let own = plain(&names[column]);
            !taken.contains(&column) && list.split_whitespace().any(|name| name == own)
        };
        match Vec::from_iter((0..names.len()).filter(is_listed))[..] {
            [] => {}
            [only] => return Ok(Some(only)),
            [first, second, ..] => {
                let (first, second) = (&names[first], &names[second]);
                bail!("both `{first}` and `{second}` could be the {role}: {}", advice(role));
            }
        }
    }
    Ok(None)
}

fn advice(role: &str) -> String {
    format!("name the right one with --{role}-column, or with data.layout.{role} in a config")
}

fn listed(reader: &Reader) -> String {
    let names = reader.names().iter().take(MOST_NAMES_SHOWN);
    let names = names.map(|name| format!("{:?}", String::from_iter(name.chars().take(40))));
    let more = if reader.names().len() > MOST_NAMES_SHOWN { " and more" } else { "" };
    format!(
        "Its header, which a CSV must have on the first line, names {}{more}",
        Vec::from_iter(names).join(", ")
    )
}
