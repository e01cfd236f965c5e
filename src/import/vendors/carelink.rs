//! Medtronic CareLink: the current export, CareLink Personal of 2015, and iPro.

use crate::import::cells::number::is_blank;
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{
    Event, Format, Header, Layout, Reader, Recognized, Series, Sheet, When,
};
use crate::moment::MINUTE;
use crate::{Carbs, Insulin, Result};

pub const READERS: &[Reader] = &[Reader::Table(recognize)];

static CARELINK: Format = Format::brand("Medtronic CareLink", Series::Single);

const ENTERED: &str = "input|amount|eingabe|saisi|entrada|introduc|inserit|invoer";

struct CareLink {
    when: When,
    sensor: usize,
    new_time: Option<usize>,
    meter: Option<usize>,
    delivered: Option<usize>,
    bolus_source: Option<usize>,
    bolus_kind: Option<usize>,
    /// The kind of the last bolus, and its place among the events.
    last_bolus: Option<(String, usize)>,
    grams: Option<usize>,
    exchanges: Option<usize>,
    marker: Option<usize>,
    excluded: Option<usize>,
    is_daily_totals: bool,
}

fn recognize(header: &Header) -> Option<Recognized> {
    // The sensor's raw signal keeps its name in every language, and follows the readings.
    let signal = header.with(" isig ")?;
    let by_name = header.with(" sensor glucose ");
    let sensor = by_name.or(signal.checked_sub(1).filter(|&at| header.unit(at).is_some()))?;
    let when = match (header.named("date"), header.named("time")) {
        (Some(date), Some(time)) => When::split(date, time),
        _ => When::find(header).unwrap_or(When::split(1, 2)),
    };
    let find = |words, translated: Option<usize>| {
        header.with(words).or(translated.filter(|_| by_name.is_none()))
    };
    // The first two columns in insulin units are the bolus selected and the bolus delivered.
    let in_units =
        |at: usize| ["(U)", "(E)", "(UI)", "(IE)"].iter().any(|u| header.row.get(at).ends_with(u));
    let delivered = (1..sensor).find(|&at| in_units(at - 1) && in_units(at));
    // The ratio has the same words and unit as the amount, and stands before it.
    let carbs_in = |unit| {
        let is_carbs = |name: &Name| name.has(words::CARBS) && name.has(unit) && !name.is_ratio();
        let entered = header.find(|name| is_carbs(name) && name.has(ENTERED));
        entered.or_else(|| header.names.iter().rposition(is_carbs))
    };
    let titles = header.titles.iter().flat_map(Row::cells);
    let layout = CareLink {
        when,
        sensor,
        new_time: find(" new device time ", when.time.map(|time| time + 1)),
        meter: find(
            " bg reading ",
            header.find(|name| name.unit().is_some()).filter(|&at| at < sensor),
        ),
        delivered: find(" bolus volume delivered | insulin units ", delivered),
        bolus_source: header.with(" bolus source "),
        bolus_kind: delivered
            .and_then(|at| at.checked_sub(2))
            .filter(|&at| header.has(at, words::TYPE)),
        last_bolus: None,
        grams: carbs_in(words::GRAMS),
        exchanges: carbs_in(words::SERVINGS),
        marker: find(" event marker ", Some(signal + 1)),
        excluded: header.named("excluded"),
        is_daily_totals: titles.map(Name::new).any(|title| title.has("aggregated")),
    };
    Some((&CARELINK, Box::new(layout)))
}

impl Layout for CareLink {
    fn start(&self, header: &Header, sheet: &mut Sheet) {
        sheet.scale = header.unit(self.sensor).into();
        // Each section starts `-------;model;Pump;serial`, and a phone's can follow a pump's.
        let start = header.titles.iter().rfind(|title| title.get(0).starts_with("---"));
        sheet.keep_time_by(start.map_or("", |start| start.get(3)));
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let Some(stamp) = self.when.of(row) else { return Ok(false) };
        if row.get(self.excluded).eq_ignore_ascii_case("true") {
            sheet.leave_out(row.get(self.sensor), &remarks::EXCLUDED);
        } else {
            sheet.reading(stamp, row.get(self.sensor));
        }
        sheet.leave_out(row.get(self.meter), &remarks::NOT_SENSOR);
        sheet
            .clock_changes
            .extend(Stamp::parse_any(row.get(self.new_time)).map(|new| (stamp, new)));
        // A meal that was entered and abandoned is usually entered again.
        let is_entry = [self.grams, self.exchanges].iter().any(|&at| !is_blank(row.get(at)));
        if is_entry && row.cells().any(|cell| Name::new(cell).has(words::NOT_DELIVERED)) {
            sheet.remark(&remarks::NOT_DELIVERED);
        } else if !sheet.meal(stamp, row.get(self.grams), Carbs::Grams) {
            sheet.meal(stamp, row.get(self.exchanges), Carbs::Servings);
        }
        // Of a bolus's two rows, only the second has the amount delivered.
        let delivered = row.get(self.delivered);
        if !is_blank(delivered) {
            let is_background =
                |cell| Name::new(cell).has(" auto insulin | micro bolus | auto basal ");
            let is_background = match self.bolus_source {
                Some(source) => is_background(row.get(source)),
                None => row.cells().any(is_background),
            };
            if self.is_daily_totals || is_background {
                sheet.remark(&remarks::NOT_A_DOSE);
            } else {
                self.read_bolus(stamp, row, sheet);
            }
        }
        if !row.get(self.marker).is_empty() {
            read_marker(stamp, row.get(self.marker), sheet);
        }
        Ok(true)
    }
}

impl CareLink {
    fn read_bolus(&mut self, stamp: Stamp, row: &Row, sheet: &mut Sheet) {
        let (kind, index) = (row.get(self.bolus_kind), sheet.events.len());
        if !sheet.dose(stamp, row.get(self.delivered), Insulin::Rapid) {
            return sheet.expect_amount(false);
        }
        // The two halves of a dual bolus would pass for one dose written twice.
        if let Some((last_kind, last)) = self.last_bolus.replace((kind.to_owned(), index))
            && let (first, second) = (sheet.events[last], sheet.events[index])
            && let Event::Dose(insulin, Some(units)) = first.value
            && last_kind != kind
            && (first.value, first.stamp.date) == (second.value, second.stamp.date)
            && i64::from(first.stamp.second - second.stamp.second).abs() < MINUTE
        {
            sheet.events[last].value = Event::Dose(insulin, Some(2.0 * units));
            sheet.events.pop();
            self.last_bolus = None;
        }
    }
}

/// Guardian Connect logs `Insulin: 27,00` and `Meal: 45,00grams`, without the kind of insulin.
fn read_marker(stamp: Stamp, marker: &str, sheet: &mut Sheet) {
    let (label, amount) = marker.split_once(':').unwrap_or((marker, ""));
    let (label, amount) = (Name::new(label), amount.trim());
    let carbs = if Name::new(amount).has(words::SERVINGS) { Carbs::Servings } else { Carbs::Grams };
    if label.has(words::INSULIN) && !sheet.dose(stamp, amount, Insulin::Rapid) {
        sheet.event(stamp, Event::Dose(Insulin::Rapid, None));
    } else if label.has(words::MEAL) && !sheet.meal(stamp, amount, carbs) {
        sheet.event(stamp, Event::Meal(None));
    }
}
