use lowcast::Record;
use lowcast::report::{VisitSheetOptions, Wording, meal_log, note_log, visit_sheet};

use crate::{at, meal, readings};

fn note(record: &mut Record, hours: f64, text: &str) {
    record.add_note(at(hours).to_string().parse().unwrap(), text).unwrap();
}

/// 79 days with football on nine of them, and a low at 03:00 on the days picked.
fn footballer(is_low: impl Fn(u32) -> bool) -> Record {
    let mg_dl = |hour: f64| match is_low(hour as u32 / 24) && (3.0..3.25).contains(&(hour % 24.0)) {
        true => 65,
        false => 110 + (hour as u16 / 24 % 5) * 10,
    };
    let mut record = Record::new(readings(0.0, 79.0 * 24.0 - 0.25, mg_dl), vec![], vec![]);
    for week in 0..9 {
        let text = ["Football", "football (away)", "won! #football"][week % 3];
        note(&mut record, week as f64 * 168.0 + 18.0, text);
    }
    record
}

fn said(record: &Record) -> Vec<String> {
    note_log(record, Wording::default()).groups.remove(0).findings
}

#[test]
fn the_nights_after_a_tag_are_held_against_the_others() {
    let record = footballer(|day| day % 7 == 1 && day < 49 || day % 7 == 4);
    assert_eq!(
        said(&record),
        [
            "A low followed on 7 of 9 nights after “football”, and 11 of 70 others. That is more than \
          your usual swing."
        ]
    );
    assert!(said(&footballer(|day| day % 3 == 0))[0].ends_with("it could be chance."));
}

#[test]
fn each_further_tag_that_is_tried_raises_the_bar() {
    let mut record = footballer(|day| day % 7 == 1 && day < 49 || day % 7 == 4);
    note(&mut record, 30.0, "Pizza, 2, ill.");
    assert!(said(&record)[0].ends_with("more than your usual swing."));
    assert!(note_log(&record, Wording::default()).remarks[1].ends_with("pizza (1); ill (1)."));
    for (tag, day) in (0..19).flat_map(|tag| (0..5).map(move |day| (tag, day))) {
        note(&mut record, f64::from(24 * (tag + 11 * day)), &format!("tag {tag}"));
    }
    assert!(said(&record)[0].ends_with("it could be chance."));
}

#[test]
fn meals_are_listed_by_rise_and_grouped_by_note() {
    // Lunch rises by 40 or more, and by 100 more on every third day. Supper is eaten while low.
    let mg_dl = |hour: f64| match (hour as u16 / 24, hour % 24.0) {
        (day, 13.0..14.0) => 140 + day + if day % 3 == 0 { 100 } else { 0 },
        (_, 19.0..19.5) => 60,
        _ => 100,
    };
    let meals = (0..18).flat_map(|day| [12.0, 19.0].map(|hour| meal(f64::from(24 * day) + hour)));
    let mut record = Record::new(readings(0.0, 18.0 * 24.0, mg_dl), meals.collect(), vec![]);
    for day in (0..18).step_by(3) {
        note(&mut record, f64::from(24 * day) + 12.25, "=Pizza");
        note(&mut record, f64::from(24 * day) + 15.0, "too late to be the meal's");
    }
    let log = meal_log(&record, Wording::default());
    assert_eq!(log.rows.len(), 18);
    assert_eq!(log.csv.lines().nth(1), Some("2024-01-16T12:00:00,50,,100,255,155,60,\"'=Pizza\""));
    let [pizza] = &log.groups.unwrap().rows[..] else { panic!("one group") };
    assert_eq!(
        [&pizza.name, &pizza.before, &pizza.after, &pizza.meaning],
        ["=pizza (6 meals), mg/dL", "49", "148", "Higher"]
    );
}

#[test]
fn the_sheet_has_notes_only_on_request_and_as_text() {
    let mut record = footballer(|day| day % 7 == 1);
    note(&mut record, 78.0 * 24.0, "<script>x</script>");
    let mut options = VisitSheetOptions::default();
    assert!(!visit_sheet(&record, &options).unwrap().html.contains("script"));
    options.notes = true;
    let html = visit_sheet(&record, &options).unwrap().html;
    assert!(html.contains("&lt;script&gt;x") && !html.contains("<script"));
    assert!(html.contains("9 of 9 nights after “football”"));
}
