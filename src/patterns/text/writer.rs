//! Numbers, dates and sentences in the reader's language and unit.

use crate::Language;
use crate::Moment;
use crate::glucose::Unit;
use crate::moment::{DAY, HOUR, MINUTE};
use crate::patterns::{PatternMethod, PatternReportOptions, Patterns};

/// English, then Spanish.
pub(in crate::patterns) type Phrase = [&'static str; 2];

const WEEKDAYS: Phrase = [
    "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    "lunes martes miércoles jueves viernes sábado domingo",
];
const MONTHS: Phrase = [
    "January February March April May June July August September October November December",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
];

pub(in crate::patterns) struct Writer<'a> {
    pub found: &'a Patterns,
    pub language: Language,
    pub unit: Unit,
}

impl<'a> Writer<'a> {
    pub fn new(found: &'a Patterns, options: &PatternReportOptions) -> Self {
        Self { found, language: options.language, unit: options.unit }
    }

    pub fn is_paper(&self) -> bool {
        self.found.options.method == PatternMethod::Paper
    }

    pub fn say(&self, [english, spanish]: Phrase) -> &'static str {
        match self.language {
            Language::English => english,
            Language::Spanish => spanish,
        }
    }

    /// Puts the values in the place of each `{}` in turn.
    pub fn fill(&self, phrase: Phrase, values: &[&str]) -> String {
        let phrase = self.say(phrase);
        debug_assert_eq!(phrase.matches("{}").count(), values.len(), "{phrase}");
        let mut text = String::new();
        for (index, part) in phrase.split("{}").enumerate() {
            text += part;
            text += values.get(index).unwrap_or(&"");
        }
        text
    }

    /// A count with its noun, which is given as "one|many".
    pub fn count(&self, count: usize, noun: Phrase) -> String {
        let (one, many) = self.say(noun).split_once('|').unwrap_or_default();
        format!("{count} {}", if count == 1 { one } else { many })
    }

    fn localise(&self, number: &str) -> String {
        number.replace('.', self.say([".", ","])).replace('-', "−")
    }

    /// With at most that many decimals.
    pub fn number(&self, value: f64, decimals: i32) -> String {
        let scale = 10_f64.powi(decimals);
        // Adding zero turns −0 into 0.
        self.localise(&((value * scale).round() / scale + 0.0).to_string())
    }

    pub fn percent(&self, part: f64, whole: f64) -> String {
        self.fill(["{}%", "{}\u{a0}%"], &[&self.number(100.0 * part / whole.max(1.0), 0)])
    }

    pub fn glucose_number(&self, mg_dl: f64) -> String {
        self.localise(&self.unit.format(mg_dl))
    }

    pub fn glucose(&self, mg_dl: u16) -> String {
        format!("{}\u{a0}{}", self.glucose_number(mg_dl.into()), self.unit.label())
    }

    pub fn weekday(&self, from_monday: usize) -> &'static str {
        self.say(WEEKDAYS).split(' ').nth(from_monday).unwrap_or_default()
    }

    pub fn date(&self, day: i64) -> String {
        let date = Moment::new(day * DAY, 0).wall().date();
        let month = self.say(MONTHS).split(' ').nth(date.month() as usize - 1).unwrap_or_default();
        let (day, year) = (date.day().to_string(), date.year().to_string());
        self.fill(["{} {} {}", "{} de {} de {}"], &[&day, month, &year])
    }
}

pub(in crate::patterns) fn clock(time: Moment) -> String {
    let second = time.second_of_day();
    format!("{:02}:{:02}", second / HOUR, second % HOUR / MINUTE)
}

pub(in crate::patterns) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}
