//! The same data, as people and their programs save it.

use lowcast::ErrorKind;
use lowcast::import::{DateOrder, ImportNoteKind as Kind};

use crate::vendors::{CLARITY, LIBREVIEW, PLAIN, SAMPLES};
use crate::*;

#[test]
fn encodings_and_line_ends_change_nothing() {
    for sample in SAMPLES {
        let utf16 = |mark: &str, order: fn(u16) -> [u8; 2]| {
            mark.encode_utf16().chain(sample.encode_utf16()).flat_map(order).collect()
        };
        let saved: [Vec<u8>; 9] = [
            format!("\u{feff}{sample}").into(),
            sample.replace('\n', "\r\n").into(),
            sample.replace('\n', "\r").into(),
            sample.replace('\n', "\r\r\n").into(),
            sample.trim_end_matches('\n').into(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            encoding_rs::WINDOWS_1252.encode(sample).0.into(),
        ];
        for (index, bytes) in saved.iter().enumerate() {
            assert_eq!(import(bytes).record, import(sample).record, "form {index} of {sample}");
        }
    }
}

#[test]
fn headers_are_read_in_legacy_code_pages() {
    for (header, encoding) in [
        ("Время;Глюкоза", encoding_rs::WINDOWS_1251),
        ("日時;血糖値", encoding_rs::SHIFT_JIS),
        ("时间;血糖", encoding_rs::GBK),
        ("시간;혈당", encoding_rs::EUC_KR),
    ] {
        let file = format!("{header}\n2024-03-15 08:00;99\n");
        assert_eq!(values(&import(encoding.encode(&file).0)), [99], "{header}");
    }
}

#[test]
fn separators_case_titles_and_padding_change_nothing() {
    let each_line = |change: fn(&str) -> String| PLAIN.lines().map(change).collect::<String>();
    for file in [
        PLAIN.replace(',', ";").replace('.', ","),
        PLAIN.replace(',', "\t"),
        PLAIN.replace(',', " | "),
        PLAIN.to_uppercase(),
        format!("sep=,\nMy glucose, March\nExported,2024-03-20 10:00\n\n{PLAIN}"),
        each_line(|line| format!("{line},,,\n,,,\n\n")),
        each_line(|line| format!("\"{}\"\n", line.replace(',', "\", \""))),
        each_line(|line| format!("\"{line}\"\n")),
        PLAIN.replace("café", "\"a stray quote"),
        format!("{PLAIN}{PLAIN}"),
    ] {
        assert_eq!(
            without_notes(&import(&file).record),
            without_notes(&import(PLAIN).record),
            "{file}"
        );
    }
    for sample in [LIBREVIEW, CLARITY] {
        let [lower, own] = [&sample.to_lowercase(), sample].map(|file| import(file).record);
        assert_eq!(without_notes(&lower), without_notes(&own));
    }
}

#[test]
fn a_line_end_split_between_two_reads_is_one() {
    let file = table(&curve("2024-03-01T00:00", 5, 6_000)).replace('\n', "\r\n") + "nonsense\r\n";
    for padding in 0..25 {
        let imported = import(" ".repeat(padding) + &file);
        assert_eq!(note(&imported, Kind::UnreadableTime).lines, [6_002]);
    }
}

#[test]
fn dates_are_read_however_they_are_written() {
    for written in [
        "2024-03-15T20:05:00.123",
        "2024/3/15 20:05",
        "15.03.2024 20.05",
        "15/03/24 20h05",
        "3/15/24 8:05 PM",
        "03-15-2024 08:05\u{202f}p. m.",
        "15-Mar-24 20:05",
        "Friday, March 15, 2024 at 8:05 pm",
        "15 de marzo de 2024 a las 20:05",
        "15. März 2024, 20:05 Uhr",
        "2024年3月15日 午後8:05",
        "2024. 3. 15. 오후 8:05",
        "20:05 15/03/2024",
        "20240315200500",
        "٢٠٢٤-٠٣-١٥ ٢٠:٠٥",
        "45366,836805556",
        "2024-03-15 20:05:00+05:30",
        "Fri Mar 15 2024 20:05:00 GMT-0400 (Eastern Daylight Time)",
    ] {
        assert_eq!(
            times(&import(format!("time;glucose\n{written};99\n"))),
            ["2024-03-15T20:05:00"],
            "{written}"
        );
    }
}

#[test]
fn columns_are_found_by_their_contents() {
    for file in [
        "Wert;Uhrzeit;Datum\n5,5;20:05;15.03.2024\n",
        "date,time,half,value,unit\n3/15/2024,8:05,PM,5.5,mmol/L\n",
        "id,time,gl\na,2024-03-15 20:05,99\n",
        "meter glucose,UTC time,local time,sensor glucose\n180,2024-03-15 19:05,2024-03-15 20:05,99\n",
        "Time (UTC+1),Glycémie (g/L)\n2024-03-15 20:05,0.99\n",
        "time,type,glucose\n2024-03-15 20:00,Calibration,180\n2024-03-15 20:05,EGV,99\n",
        "time,glucose\n2024-03-15 20:05,5,5\n",
        "2024-03-15 20:05,99\n",
        "date time glucose\n2024-03-15   20:05  99\n",
    ] {
        let imported = import(file);
        assert_eq!(
            (times(&imported), values(&imported)),
            (vec!["2024-03-15T20:05:00".into()], vec![99]),
            "{file}"
        );
    }
}

fn dated(dates: &[&str]) -> String {
    dates.iter().fold("Hora,Glucosa\n".to_owned(), |file, date| file + date + ",99\n")
}

#[test]
fn twelve_past_midnight_is_am() {
    let imported =
        import(dated(&["03/14/2024 11:55 PM", "03/15/2024 12:05 AM", "03/15/2024 12:05 PM"]));
    assert_eq!(
        times(&imported),
        ["2024-03-14T23:55:00", "2024-03-15T00:05:00", "2024-03-15T12:05:00"]
    );
}

#[test]
fn the_date_order_comes_from_the_data_once_a_file() {
    let first = |dates| times(&import(dated(dates)))[0][..10].to_owned();
    assert_eq!(first(&["03/05/2024 08:00", "03/25/2024 08:00"]), "2024-03-05");
    assert_eq!(first(&["03/05/2024 08:00", "25/05/2024 08:00"]), "2024-05-03");
    assert_eq!(first(&["03/05/2024 23:55", "03/06/2024 00:00"]), "2024-03-05");
    assert_eq!(first(&["03/05/2024 23:55", "04/05/2024 00:00"]), "2024-05-03");
    assert_eq!(first(&["24/05/03 23:55", "24/05/04 00:00"]), "2024-05-03");
    assert_eq!(first(&["05/05/2024 08:00"]), "2024-05-05");
}

#[test]
fn an_open_date_order_is_asked_for() {
    let file = dated(&["03/05/2024 08:00", "03/06/2024 08:00"]);
    let error = refusal(&file);
    assert_eq!(error.kind(), ErrorKind::DateOrderNeeded);
    assert!(error.to_string().contains("03/05 on line 2"), "{error}");
    for (order, date) in
        [(DateOrder::DayFirst, "2024-05-03"), (DateOrder::MonthFirst, "2024-03-05")]
    {
        let mut options = ImportOptions::default();
        options.date_order = Some(order);
        assert!(times(&import_with(options, &[file.as_bytes()]).unwrap())[0].starts_with(date));
    }
}

#[test]
fn dates_that_a_spreadsheet_swapped_are_put_right() {
    let imported = import(dated(&["2024-12-03 23:50", "2024-12-03 23:55", "13-03-2024 00:00"]));
    assert_eq!(times(&imported)[0], "2024-03-12T23:50:00");
    assert_eq!(note(&imported, Kind::DatesRepaired).lines, [2, 3]);
}

#[test]
fn dates_that_cannot_be_trusted_are_refused() {
    for dates in
        [["13/03/2024 08:00", "03/14/2024 08:00"], ["2024-03-15 12:55", "2024-03-15 01:00"]]
    {
        let error = refusal(dated(&dates));
        assert_eq!(error.kind(), ErrorKind::DamagedFile);
        assert!(error.to_string().contains("line 3"), "{error}");
    }
}

#[test]
fn xdrips_dates_are_day_first_only_as_it_wrote_them() {
    let file = "DAY;TIME;UDT_CGMS\n04.09.2024;08:00;99\n";
    assert_eq!(times(&import(file)), ["2024-09-04T08:00:00"]);
    assert_eq!(refusal(file.replace('.', "/")).kind(), ErrorKind::DateOrderNeeded);
}
