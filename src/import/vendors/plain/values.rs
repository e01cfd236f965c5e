//! The column that holds glucose, or in a log whatever each row's label and unit say.

use std::cmp::Reverse;

use super::meaning::{self, Meaning, Memory, Told};
use super::naming;
use crate::Insulin;
use crate::glucose::Unit;
use crate::import::cells::number::{self, Glucose, is_blank};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{Evidence, Header, Naming, Scale, Sheet};

const MG_DL_PER_G_L: f64 = 100.0;
const AMOUNT: &str = "amount|quantity|menge|cantidad|quantite|dose|dosis";
/// Columns whose words never say what the value is.
const ASIDES: &str = "device|source|model|context|kontext|status| state ";
/// A column that was worked out from the readings, or that holds a setting.
const DERIVED: &str = " lag| lead|smooth|filter|next|prev|future|ahead|eventual|pred|imput|interpol|\
    isf| low| high|limit|upper|lower|basel|median|diff|deviation|goal|error|bgi|guard|correct|factor";
/// Columns that say what happened at a reading, and not what it measures.
const HAPPENINGS: &str = "event|ereignis|evenement|activit|aktivit| tag";
/// A reading is less than this many times the one next to it.
const MOST_FOLD_CHANGE: f32 = 3.0;

/// What a column's header says of it, the surest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Heading {
    Sensor,
    Glucose,
    Unit,
    Value,
    Amount,
}

pub struct Values {
    pub column: usize,
    /// Nightscout's `sgv`, which has status codes.
    pub is_sgv: bool,
    /// Further columns that are headed alike: a second sensor's, or other people's.
    pub rivals: Vec<usize>,
    heading: Heading,
    is_g_l: bool,
    label: Option<usize>,
    unit: Option<usize>,
    app: Option<usize>,
    /// What the header or the file's name says of a row that has no label and unit.
    usual: Meaning,
    /// The column has been seen to hold meals or doses.
    is_log: bool,
    /// The table labels its sensor rows as such.
    names_sensor: bool,
    /// Many rows have no label, so one may be only a word on a reading.
    is_sparse: bool,
    /// The labels say what the person was doing.
    has_happenings: bool,
    /// The table is a diary, which has blood glucose among its meals and doses.
    is_diary: bool,
    memory: Memory,
}

pub fn holds_glucose(header: &Header, column: usize) -> bool {
    header.mostly(column, |cell| number::glucose(cell).is_some())
}

fn heading(header: &Header, column: usize) -> Option<Heading> {
    let name = &header.names[column];
    let is_empty = header.cells(column).next().is_none();
    let has_unit = name.unit().is_some();
    let is_other = name.has(words::NOT_SENSOR) && !name.has("cgm|histor")
        || name.has(words::NOT_READING) && !name.has(" 5 min | 15 min ");
    if is_other || !(is_empty || holds_glucose(header, column)) {
        return None;
    }
    let is_glucose = name.has(words::GLUCOSE) || has_unit;
    // With no cells to show otherwise, `CGM model` is not a column of readings.
    let is_cgm = name.has("cgm| sgv | egv ")
        && (!is_empty || name.has(words::VALUE) || name.is("cgm|sgv|egv|cgmvalue"));
    let is_short = name.as_str().split(' ').count() <= 2 && !name.has(words::OTHER_MEASURE);
    Some(match name.has(words::SENSOR) {
        true if is_glucose || is_cgm => Heading::Sensor,
        _ if name.has(words::GLUCOSE) => Heading::Glucose,
        _ if has_unit && !name.has("lact|chol|triglyc|sodium|potass|creatin") => Heading::Unit,
        _ if name.has(words::VALUE) && is_short && !name.has("basal") => Heading::Value,
        _ if name.is(AMOUNT) => Heading::Amount,
        _ => return None,
    })
}

impl Values {
    /// Picks the likeliest of the free columns.
    pub fn find(header: &Header, free: &[usize], has_amounts: bool) -> Option<Self> {
        if header.is_data {
            let &[column] = free else { return None };
            let values = Self::new(header, free, column, Heading::Value);
            return holds_glucose(header, column).then_some(values);
        }
        let ranked = free.iter().filter_map(|&column| {
            Some((heading(header, column)?, Reverse(header.cells(column).count()), column))
        });
        let (heading, _, column) = ranked.clone().min()?;
        let mut values = Self::new(header, free, column, heading);
        let alike =
            ranked.filter(|other| other.0 == heading && other.2 != column && !values.is_log);
        let alike = alike.map(|other| other.2);
        values.rivals = alike.filter(|&at| !header.has(at, DERIVED)).collect();
        // Beside columns of meals or doses, a bare value is glucose only if its row says so.
        let needs_telling = heading == Heading::Amount || heading == Heading::Value && has_amounts;
        let is_told = values.is_log || values.told_in(header).any(Meaning::is_glucose);
        (!needs_telling || is_told).then_some(values)
    }

    fn new(header: &Header, free: &[usize], column: usize, heading: Heading) -> Self {
        let others = || free.iter().copied().filter(|&other| other != column);
        let is_bare = heading >= Heading::Value;
        // A column of notes has words for meals too, but not on every row that has a value.
        let valued = || header.sample.iter().filter(|row| !is_blank(row.get(column)));
        let blanks = |other: usize| valued().filter(|row| is_blank(row.get(other))).count();
        let is_full = |&other: &usize| 10 * blanks(other) <= valued().count();
        let is_label = |cell: &str| Meaning::of_label(&Name::new(cell)) != Meaning::Unknown;
        let is_sensor = |cell: &str| Meaning::of_label(&Name::new(cell)) == Meaning::Sensor;
        let is_unit = |cell: &str| Meaning::of_unit(cell) != Meaning::Unknown;
        let unit = others().find(|&at| {
            header.mostly(at, is_unit) && (header.has(at, words::UNIT) || is_bare && is_full(&at))
        });
        let texts = || others().filter(|&at| is_bare && Some(at) != unit).filter(is_full);
        let is_type = |&at: &usize| {
            header.has(at, words::TYPE) && !header.has(at, "meal|insul|device|trend|bolus")
        };
        let is_named = |&at: &usize| is_type(&at) || header.has(at, words::LABEL);
        // `sleep` and `exercise` alone say what the person was doing, not what was measured.
        let is_measure = |cell: &str| is_label(cell) && !Name::new(cell).has(words::ACTIVITY);
        let by_cells =
            texts().filter(|&at| !header.has(at, ASIDES) && header.cells(at).any(is_measure));
        let label =
            (by_cells.filter(|&at| header.mostly(at, is_label)).min_by_key(|at| !is_named(at)))
                .or_else(|| others().find(is_type))
                .or_else(|| others().find(|&at| header.mostly(at, is_sensor)))
                .or_else(|| texts().find(is_named));
        let is_mg_dl = |cell: &str| {
            number::number(cell).is_some_and(|value| value > 35.0 || value.fract() == 0.0)
        };
        let mut values = Self {
            column,
            is_sgv: header.has(column, " sgv ") && header.mostly(column, is_mg_dl),
            rivals: Vec::new(),
            heading,
            is_g_l: header.has(column, " g l "),
            label,
            unit,
            app: others().find(|&at| header.has(at, "device|source")),
            usual: if is_bare { usual_meaning(header, column) } else { Meaning::Unknown },
            is_log: false,
            names_sensor: label.is_some_and(|at| header.mostly(at, is_sensor)),
            is_sparse: label.is_some_and(|at| 4 * blanks(at) >= valued().count()),
            has_happenings: label
                .is_some_and(|at| header.has(at, HAPPENINGS) && !header.has(at, "type")),
            is_diary: header.has(column, "blood glucose measurement"),
            memory: Memory::default(),
        };
        let is_log = values.told_in(header).any(Meaning::is_logged);
        values.is_log = is_log;
        values
    }

    fn told_in(&self, header: &Header) -> impl Iterator<Item = Meaning> {
        header.sample.iter().map(|row| self.tell(row.get(self.label), row.get(self.unit)).meaning)
    }

    fn tell(&self, label: &str, unit: &str) -> Told {
        let name = Name::new(label);
        let by_label = match self.heading {
            Heading::Value | Heading::Amount => Meaning::of_label(&name),
            _ if self.names_sensor && Meaning::of_label(&name).is_logged() => Meaning::NotSensor,
            _ => Meaning::of_glucose_label(&name),
        };
        let meaning = match by_label.with_unit(self.usual).with_unit(Meaning::of_unit(unit)) {
            Meaning::Dose(Insulin::Rapid) => Meaning::Dose(meaning::insulin(&name)),
            meaning => meaning,
        };
        Told { meaning, unit: Name::new(unit).unit() }
    }

    pub fn naming(&self, header: &Header) -> Naming {
        if self.heading < Heading::Unit {
            return Naming::Glucose;
        }
        let is_told = |meaning| match meaning {
            Meaning::Unknown => false,
            Meaning::Sensor | Meaning::Glucose => true,
            _ => !self.has_happenings,
        };
        match naming::of_column(header, self.column) {
            // Each row says what it holds, or the title what all do.
            Naming::Other(_) if self.told_in(header).any(is_told) => Naming::Glucose,
            Naming::Nothing if self.told_in(header).any(Meaning::is_glucose) => Naming::Glucose,
            naming => naming,
        }
    }

    /// Notes the values of the columns that are not read, and records them to be compared.
    pub fn read_rivals(&self, stamp: Stamp, row: &Row, sheet: &mut Sheet) {
        if self.rivals.is_empty() {
            return;
        }
        for (index, &column) in [self.column].iter().chain(&self.rivals).enumerate() {
            if let Some(value) = number::quantity(row.get(column)).filter(|&value| value > 0.0) {
                sheet.groups.record_beside(stamp, index, value as f32);
                if index > 0 {
                    sheet.remark(&remarks::SECOND_COLUMN);
                }
            }
        }
    }

    pub fn scale(&self, header: &Header) -> Scale {
        let in_cells = || Name::new(header.cells(self.column).next()?).unit();
        match self.is_g_l || self.is_sgv {
            true => Scale::MgDl(Some(Unit::MgDl)),
            false => header.unit(self.column).or_else(in_cells).into(),
        }
    }

    /// `cell` is the row's value.
    pub fn read(&mut self, stamp: Stamp, cell: &str, row: &Row, sheet: &mut Sheet) {
        let (label, unit) = (row.get(self.label), row.get(self.unit));
        let mut memory = std::mem::take(&mut self.memory);
        let told = memory.recall(label, unit, || self.tell(label, unit));
        self.memory = memory;
        self.is_log |= told.meaning.is_logged();
        let logged = told.meaning.logged(|| number::quantity(cell));
        let is_open =
            self.may_annotate(label, unit, told.meaning) && may_come_next(cell, told.unit, sheet);
        if let Some(logged) = logged.filter(|_| !is_open) {
            return sheet.log(stamp, cell, logged);
        }
        let index = sheet.readings.len();
        self.read_glucose(stamp, cell, told, row, sheet);
        if is_open && sheet.readings.len() > index {
            sheet.annotations.insert(index, (cell.to_owned(), logged));
        }
    }

    /// Whether a label that could cost a reading may be only a word on it, as `snack` at a low.
    fn may_annotate(&self, label: &str, unit: &str, meaning: Meaning) -> bool {
        let is_at_stake = match meaning {
            _ if is_blank(label) => false,
            Meaning::Sensor => false,
            Meaning::Glucose => self.names_sensor,
            Meaning::Unknown => {
                self.names_sensor || self.is_log && (self.is_sparse || self.has_happenings)
            }
            _ if self.names_sensor => false,
            Meaning::NotSensor => {
                let name = Name::new(label);
                name.has("alarm|alert|warnung") || Meaning::of_label(&name).is_logged()
            }
            _ if self.is_sparse => true,
            // A pump's rate and a pulse come as steadily as readings do.
            Meaning::Basal | Meaning::Background => false,
            Meaning::Other => self.has_happenings && Name::new(label).has(words::ACTIVITY),
            _ => self.has_happenings,
        };
        is_at_stake
            && self.heading != Heading::Amount
            && self.usual == Meaning::Unknown
            && matches!(Meaning::of_unit(unit), Meaning::Unknown | Meaning::Glucose)
    }

    fn read_glucose(&self, stamp: Stamp, cell: &str, told: Told, row: &Row, sheet: &mut Sheet) {
        let (label, app) = (row.get(self.label), row.get(self.app));
        match told.meaning {
            _ if self.heading == Heading::Sensor => {}
            // Rows that are called a sensor's are judged apart from the rest.
            Meaning::Sensor => sheet.device("sensor"),
            Meaning::Unknown if self.is_log || self.heading == Heading::Amount => {
                sheet.device(label);
                sheet.ask_for_rhythm(Evidence::Logged);
            }
            Meaning::Unknown if label.starts_with(char::is_alphabetic) => {
                sheet.ask_for_rhythm(Evidence::Logged);
            }
            _ if self.is_log || self.is_diary => sheet.ask_for_rhythm(Evidence::Logged),
            _ => sheet.ask_for_rhythm(Evidence::Glucose),
        }
        let is_mg_dl = sheet.scale == Some(Unit::MgDl).into();
        let may_be_code = || cell == "38" && Name::new(app).has("xdrip");
        if let Some(unit) = told.unit {
            sheet.relayed_reading(stamp, cell, unit, app);
        } else if self.is_sgv || label == "sgv" && is_mg_dl || may_be_code() {
            sheet.uploaded_reading(stamp, cell, app);
        } else if let Some(value) = sheet.glucose(cell) {
            sheet.push(stamp, if self.is_g_l { value.times(MG_DL_PER_G_L) } else { value });
        }
    }
}

/// Whether the cell is of a size to follow the sheet's last reading.
fn may_come_next(cell: &str, unit: Option<Unit>, sheet: &Sheet) -> bool {
    let value = number::glucose(cell).map(|value| unit.map_or(value, |unit| value.in_mg_dl(unit)));
    match (value, sheet.readings.last().map(|entry| entry.value)) {
        (Some(Glucose::Number(a)), Some(Glucose::Number(b))) => {
            a.max(b) < MOST_FOLD_CHANGE * a.min(b)
        }
        (value, _) => value.is_some(),
    }
}

/// As `Value (g)`, or a bare value in `bolus.csv`.
fn usual_meaning(header: &Header, column: usize) -> Meaning {
    let last_word = header.names.get(column).and_then(|name| name.as_str().rsplit(' ').next());
    let stem = header.stem();
    match Meaning::of_unit(last_word.unwrap_or_default()) {
        Meaning::Unknown if stem.is("carbs|carbohydrates|insulin|bolus|basal|meal|food|smbg") => {
            Meaning::of_label(&stem)
        }
        meaning => meaning,
    }
}
