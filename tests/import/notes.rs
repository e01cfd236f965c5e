//! The person's notes and marks: from files, by hand, and through merges and snapshots.

use lowcast::import::{ImportNoteKind as Kind, from_snapshot, to_snapshot};
use lowcast::internal::overlap::fill;
use lowcast::report::{LowLogOptions, Wording, low_log, note_log};
use lowcast::{ErrorKind, Note};

use crate::vendors::{CLARITY, LIBREVIEW, PLAIN, TIDEPOOL, XDRIP};
use crate::*;

const DIARY: &str = include_str!("../fixtures/import/notes.csv");

fn noted(record: &Record) -> Vec<String> {
    record.notes().map(|note| format!("{} {}", &note.time.to_string()[5..16], note.text)).collect()
}

/// The notes of a table, given beside three days of readings.
fn diary(file: &str) -> Vec<String> {
    noted(&merged(&[&table(&person(1)), file]).record)
}

fn with_file(record: &Record, file: &str) -> Record {
    let mut importer = Importer::new(ImportOptions::default());
    importer.add_record(from_snapshot(&to_snapshot(record)).unwrap());
    importer.add("file", Cursor::new(file)).unwrap();
    importer.finish().unwrap().record
}

fn marked(record: &Record) -> Vec<String> {
    let lows = low_log(record, &LowLogOptions::default()).unwrap().found.lows;
    lows.iter().filter(|low| low.pressure).map(|low| low.episode.start.to_string()).collect()
}

#[test]
fn each_vendors_notes_are_kept() {
    assert_eq!(noted(&import(LIBREVIEW).record), ["03-05T19:00 zwei Zeilen"]);
    assert_eq!(noted(&import(PLAIN).record), ["03-15T08:05 café"]);
    assert_eq!(noted(&import(XDRIP).record), ["03-05T08:03 \"late, again"]);
    assert_eq!(note(&import(PLAIN), Kind::Notes).english, "Notes kept: 1 (line 3).");

    let clarity = format!(
        "{CLARITY}10,2024-03-05T09:00:00,Exercice,Léger,,,,,,,00:30:00,,\n\
         11,2024-03-05T10:00:00,Health,Illness,,,,,,,,,\n12,2024-03-05T11:00:00,Alert,High,,,,,,,,,\n"
    );
    assert_eq!(
        noted(&import(clarity).record),
        ["03-05T09:00 Exercice (Léger)", "03-05T10:00 Illness"]
    );

    let site = entry(0, 99, ",\"utcOffset\":60")
        + r#"{"eventType":"Note","created_at":"2024-07-15T12:00Z","notes":"Dentist"}
             {"eventType":"Exercise","created_at":"2024-07-15T13:00Z","duration":40}
             {"eventType":"Carb Correction","created_at":"2024-07-15T14:00Z","carbs":60,"foodType":"🍕"}"#;
    assert_eq!(
        noted(&import(site).record),
        ["07-15T13:00 Dentist", "07-15T14:00 Exercise", "07-15T15:00 🍕"]
    );

    let rows = r#"[
        {"type":"physicalActivity","time":"2024-03-05T14:00Z","activityType":"running","name":"5 km"},
        {"type":"reportedState","time":"2024-03-05T15:00Z","states":[{"state":"stress"}],"notes":["exam"]},
        {"type":"food","time":"2024-03-05T16:00Z","name":"rice","notes":"[\"too much\"]"}]"#;
    let app = r##"{"messages":[{"userid":"324a","timestamp":"2024-03-05T12:00:00-0500","messagetext":"#ill"}]}"##;
    assert_eq!(
        noted(&merged(&[TIDEPOOL, rows, app]).record).join("|"),
        "03-05T09:00 running (5 km)|03-05T10:00 exam|03-05T10:00 stress|03-05T11:00 too much|\
         03-05T11:00 rice|03-05T12:00 #ill"
    );
}

#[test]
fn a_table_of_notes_is_read_however_it_was_typed() {
    assert_eq!(diary(DIARY)[..2], ["03-15T00:00 football", "03-16T00:00 pizza, café"]);
    for file in [
        DIARY.replace('"', "").trim_end().into(),
        format!("My diary\n\n{}", DIARY.replace("date,note", "Fecha,Notas")),
        DIARY.replace("date,note", "day,tag"),
        "Tag;Notiz\n15.03.24;football\n16.03.24;pizza, café\n18.03.24;Ill (a cold)\n21.03.24;football".into(),
    ] {
        assert_eq!(diary(&file), diary(DIARY), "{file}");
    }
    assert!(diary("date,note\n").is_empty());
    assert_eq!(diary("date,note\n2024-03-15,a, b\n2024-03-16,c").len(), 2);
    assert_eq!(
        diary("date,time,note,who\n2024-03-15,18:30,football,me\n2024-03-16,,ill,me\n"),
        ["03-15T18:30 football", "03-16T00:00 ill"]
    );
}

#[test]
fn notes_alone_or_with_an_open_date_order_are_refused_with_the_cure() {
    assert!(refusal(DIARY).to_string().contains("Add this file to your sensor's export"));
    assert_eq!(refusal("date,note\n03/04/2024,ill\n").kind(), ErrorKind::DateOrderNeeded);
    let unread = refusal("date,glucose,note\n2024-03-15,99,ill\n2024-03-16,99,ill\n");
    assert_eq!(unread.kind(), ErrorKind::UnknownFormat);
}

#[test]
fn a_note_is_one_line_of_bounded_length() {
    let file = format!(
        "date,note\n2024-03-15,\"a\u{1b}[2J\u{202e}\n b\"\n2024-03-16,{}\n",
        "é".repeat(600)
    );
    let imported = merged(&[PLAIN, &file]);
    let texts = Vec::from_iter(imported.record.notes().map(|note| note.text.as_str()));
    assert_eq!(texts, ["a [2J b", "café", &"é".repeat(500)]);
    assert!(
        imported.notes.iter().any(|note| note.english.starts_with("Notes cut") && note.count == 1)
    );

    let mut record = imported.record;
    for (wall, text) in
        [("2024-03-15", " \n"), ("2024-03-15", &"x".repeat(501)), ("0024-03-15", "x")]
    {
        let error = record.add_note(wall.parse().unwrap(), text).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidSetting);
    }
}

#[test]
fn the_csv_holds_no_formula_and_reads_back() {
    let mut record = import(table(&person(1))).record;
    for text in ["=1+1", "@home, \"late\"", "-2 units", "<b>x</b>"] {
        record.add_note("2024-03-15T18:00".parse().unwrap(), text).unwrap();
    }
    let csv = note_log(&record, Wording::default()).csv;
    assert!(csv.contains(",\"'=1+1\"\n") && csv.contains(",\"'@home") && csv.contains(",\"'-2"));
    assert_eq!(diary(&csv), noted(&record));
}

#[test]
fn what_was_done_by_hand_outlasts_the_next_export() {
    let readings = table(&curve("2024-03-15T00:00", 5, 864));
    let mut record = merged(&[&readings, DIARY]).record;
    assert_eq!(with_file(&record, DIARY), record);

    let Note { time, text, .. } = record.notes().nth(1).unwrap().clone();
    record.delete_note(time, &text);
    record.add_note("2024-03-16T19:00".parse().unwrap(), "pasta").unwrap();
    let low = low_log(&record, &LowLogOptions::default()).unwrap().found.lows[0].episode;
    record.mark_pressure(low.start, low.end, true);
    assert!(!String::from_utf8_lossy(&to_snapshot(&record)).contains("pizza"));

    // An earlier file with a change of the clocks moves the steady clock under the record.
    let autumn = table(&shifted(curve("2023-10-28T12:00", 5, 864), 180, -1));
    let other = import(table(&person(2))).record;
    let mut later = with_file(&with_file(&record, DIARY), &autumn);
    for joined in [&later, &fill(&record, &other), &fill(&import(&readings).record, &record)] {
        assert_eq!(noted(joined), noted(&record));
        assert_eq!(marked(joined), [low.start.to_string()]);
    }
    assert_eq!(noted(&fill(&other, &record)), noted(&record));

    later.add_note("2024-03-16".parse().unwrap(), &text).unwrap();
    assert_eq!(later.notes().count(), 5);
    record.mark_pressure(low.start, low.end, false);
    assert!(marked(&record).is_empty());
}

#[test]
fn an_older_backup_takes_away_no_note_that_was_typed() {
    let (mut record, wall) =
        (import(table(&person(1))).record, "2024-03-15T18:00".parse().unwrap());
    let mut change = |to| {
        let old = record.notes().next().cloned();
        old.inspect(|old| record.delete_note(old.time, &old.text));
        record.add_note(wall, to).unwrap();
        from_snapshot(&to_snapshot(&record)).unwrap()
    };
    let [_, backup, now] = ["run", "walk", "run"].map(&mut change);
    assert_eq!(noted(&fill(&now, &backup)), ["03-15T18:00 run", "03-15T18:00 walk"]);
}

#[test]
fn a_mark_follows_its_low_whichever_clock_a_corrected_zone_moves() {
    let readings = table(&curve("2024-03-15T00:00", 5, 864));
    let [madrid, mut new_york] = ["Europe/Madrid", "America/New_York"]
        .map(|zone| import_with(zoned(zone), &[readings.as_bytes()]).unwrap().record);
    let low = low_log(&madrid, &LowLogOptions::default()).unwrap().found.lows[0].episode;
    assert_ne!(madrid.readings()[0].time.elapsed_s(), new_york.readings()[0].time.elapsed_s());
    new_york.mark_pressure(low.start, low.end, true);
    assert_eq!(marked(&new_york), [low.start.to_string()]);
}

#[test]
fn a_notes_words_are_kept_as_written_and_nothing_else_is() {
    assert_eq!(
        diary("date,note\n2024-03-15,basal 0,8, not 1,0"),
        ["03-15T00:00 basal 0,8, not 1,0"]
    );
    assert_eq!(diary("date,note,note by\n2024-03-15,ill,Dr Doe"), ["03-15T00:00 ill"]);
    let span = "date,note\n2024-03-15,ill\n2024-03-16 - 2024-03-17,away\n2024-03-17 1830,run";
    assert_eq!(diary(span), ["03-15T00:00 ill", "03-17T18:30 run"]);
    let noted_last =
        table(&person(1)).replacen('\n', ",note\n", 1).trim_end().to_owned() + ",pizza, wine\n";
    assert!(noted(&import(noted_last).record)[0].ends_with(" pizza, wine"));
}

#[test]
fn a_note_follows_its_instant_into_a_corrected_zone() {
    let site = String::from_iter((0..24).map(|step| entry(5 * step, 99, "")))
        + r#"{"eventType":"Note","created_at":"2024-07-15T12:30Z","notes":"Dentist"}"#;
    let [madrid, tokyo] = ["Europe/Madrid", "Asia/Tokyo"]
        .map(|zone| import_with(zoned(zone), &[site.as_bytes()]).unwrap().record);
    assert_eq!(noted(&fill(&tokyo, &madrid)), ["07-15T21:30 Dentist"]);
}

/// People's browsers hold these bytes, so they must stay readable.
#[test]
fn the_third_snapshot_format_is_fixed() {
    let mut record = merged(&[&table(&curve("2024-03-15T00:00", 5, 96)), DIARY]).record;
    let first = record.notes().next().unwrap().clone();
    record.delete_note(first.time, &first.text);
    let low = low_log(&record, &LowLogOptions::default()).unwrap().found.lows[0].episode;
    record.mark_pressure(low.start, low.end, true);
    let bytes = include_bytes!("../fixtures/import/snapshot-3.bin");
    assert_eq!(to_snapshot(&record), bytes);
    assert_eq!(from_snapshot(bytes).unwrap(), record);
}
