//! Files that were once misread, from the folder that `LOWCAST_SHARED` names.

use std::fs;

use lowcast::glucose::Unit;

use crate::*;

/// The number just before those words, as in `540 g`.
fn figure(note: &str, words: &str) -> Option<f32> {
    note.match_indices(words).find_map(|(at, _)| note[..at].rsplit(' ').next()?.parse().ok())
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn every_case_gives_its_expected_figures() {
    let folder = shared::path("cases");
    let mut expected = csv::Reader::from_path(folder.join("expected.csv")).unwrap();
    let rows: Vec<[String; 8]> = expected.deserialize().map(|row| row.unwrap()).collect();
    assert!(rows.len() >= 20);
    for [file, args, count, mean, first, last, least, note] in &rows {
        let mut options = ImportOptions::default();
        options.fallback_time_zone = Some("UTC".to_owned());
        options.time_zone = args.strip_prefix("--tz ").map(str::to_owned);
        options.unit = (args == "--unit mg/dL").then_some(Unit::MgDl);
        let outcome = import_with(options, &[&fs::read(folder.join(file)).unwrap()]);
        if count.is_empty() {
            let error = outcome.unwrap_err().to_string();
            assert!(note.split("; ").all(|words| error.contains(words)), "{file}: {error}");
            continue;
        }
        let imported = outcome.unwrap_or_else(|error| panic!("{file}: {error}"));
        let (values, times) = (values(&imported), times(&imported));
        // The expected means round 7.8 mmol/L to 141 mg/dL, where Lowcast keeps it at its limit.
        let is_7_8 = |mg_dl| mg_dl == 140 && file.starts_with("diasend");
        let rounded =
            values.iter().map(|&mg_dl| if is_7_8(mg_dl) { 141.0 } else { f64::from(mg_dl) });
        let own_mean = rounded.sum::<f64>() / values.len() as f64;
        assert_eq!(&values.len().to_string(), count, "{file}");
        assert!((own_mean - mean.parse::<f64>().unwrap()).abs() < 0.06, "{file}: {own_mean}");
        assert_eq!(&values.iter().min().unwrap().to_string(), least, "{file}");
        assert_eq!([&times[0][..16], &times[times.len() - 1][..16]], [first, last], "{file}");

        let grams = meals(&imported).into_iter().map(|carbs| match carbs {
            Some(Carbs::Grams(grams)) => grams,
            _ => 0.0,
        });
        let units = doses(&imported).into_iter().filter_map(|(_, units)| units).sum();
        for (words, own) in [(" meals", grams.len() as f32), (" g ", grams.sum()), (" U ", units)] {
            assert_eq!(figure(note, words).unwrap_or(own), own, "{file}:{words}");
        }
    }
}

fn open_case(file: &str) -> Result<Imported> {
    let path = crate::shared::path("cases/open").join(file);
    import_with(ImportOptions::default(), &[&fs::read(path).unwrap()])
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn several_people_and_a_pulse_are_refused() {
    for (file, words) in [
        ("people-sorted-by-time.csv", "several people, told apart by the column \"id\""),
        ("people-unusual-id.csv", "several people, told apart by the column \"DeidentID\""),
        ("pulse-under-a-title.csv", "\"Heart rate (bpm)\", which is not glucose"),
    ] {
        let error = open_case(file).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn dexcom_studio_is_on_its_display_clock() {
    let imported = open_case("dexcom-studio-two-clocks.csv").unwrap();
    let (values, times) = (values(&imported), times(&imported));
    assert_eq!(values.len(), 288);
    assert!((values.iter().copied().map(f64::from).sum::<f64>() / 288.0 - 135.1).abs() < 0.06);
    assert_eq!([&times[0], &times[287]], ["2016-03-21T00:02:10", "2016-03-21T23:57:10"]);
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn a_phone_runs_straight_through_its_pumps_clock_change() {
    assert_eq!(steps(&open_case("pump-clock-beside-phone.zip").unwrap().record), [5; 575]);
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn carelinks_abandoned_entries_are_no_meals() {
    let imported = open_case("carelink-abandoned-wizard.csv").unwrap();
    let grams = [45.0, 30.0, 50.0, 70.0, 35.0, 40.0].map(|grams| Some(Carbs::Grams(grams)));
    assert_eq!(meals(&imported), grams);
    assert_eq!(doses(&imported).into_iter().filter_map(|(_, units)| units).sum::<f32>(), 27.0);
}
