//! Real exports and cohorts, from the folder that `LOWCAST_SHARED` names.

use std::fs;

use lowcast::ErrorKind;

use crate::*;

fn read(paths: &[&str], options: ImportOptions) -> Result<Imported> {
    let data = shared::path("data");
    let mut importer = Importer::new(options);
    for path in paths {
        importer.add(path, fs::File::open(data.join(path)).unwrap()).unwrap();
    }
    importer.finish()
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn every_export_gives_its_expected_figures() {
    let data = shared::path("data");
    let expected = fs::read_to_string(data.join("exports-expected.csv")).unwrap();
    assert!(expected.lines().count() > 1);
    for line in expected.lines().skip(1) {
        let [file, _, distinct, mean, clock, first, last] = line.split(',').collect::<Vec<_>>()[..]
        else {
            panic!("{line}")
        };
        // The table's figures lack four readings of 32 to 38 mg/dL at the bottom of one real low.
        let (distinct, mean) = match (file.starts_with("nightscout-entries"), distinct) {
            (true, "996") => ("1000", "167.5"),
            _ => (distinct, mean),
        };
        let options = if clock == "utc" { zoned("UTC") } else { ImportOptions::default() };
        let imported = read(&[&format!("exports/{file}")], options).unwrap();
        let (values, times) = (values(&imported), times(&imported));
        let own_mean = values.iter().copied().map(f64::from).sum::<f64>() / values.len() as f64;
        assert_eq!(values.len().to_string(), distinct, "{file}");
        assert!((own_mean - mean.parse::<f64>().unwrap()).abs() < 0.1, "{file}: {own_mean}");
        assert_eq!((&times[0][..16], &times[times.len() - 1][..16]), (first, last), "{file}");
    }
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn exports_with_no_readings_say_so() {
    for file in
        ["libreview-notes-only.csv", "nightscout-profile.json", "nightscout-treatments.json"]
    {
        let outcome = read(&[&format!("exports/{file}")], zoned("UTC"));
        assert_eq!(outcome.unwrap_err().kind(), ErrorKind::NoReadings);
    }
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn a_nightscout_profile_gives_the_zone_and_the_unit() {
    let files =
        ["entries", "treatments", "profile"].map(|part| format!("exports/nightscout-{part}.json"));
    let imported = read(&files.each_ref().map(String::as_str), ImportOptions::default());
    let imported = imported.unwrap();
    assert_eq!(times(&imported).last().unwrap(), "2026-04-05T23:30:29");
    assert_eq!(imported.unit, lowcast::glucose::Unit::MmolL);
    assert!(!imported.record.meals().is_empty() && !imported.record.doses().is_empty());
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn a_real_autumn_night_is_in_true_order() {
    let file = "exports/clarity-autumn-clock-change.csv";
    let imported = read(&[file], ImportOptions::default());
    let record = imported.unwrap().record;
    let night: Vec<_> = record
        .readings()
        .iter()
        .filter(|r| r.time.to_string().starts_with("2019-10-27T03"))
        .collect();
    assert_eq!(night.len(), 24);
    for two in night.windows(2) {
        assert!((295..=305).contains(&(two[1].time.elapsed_s() - two[0].time.elapsed_s())));
    }
}

/// The counts are those of an independent reading with pandas.
#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn a_file_of_each_cohort_is_read_as_published() {
    for (file, count) in [
        ("azt1d/Subject 3.csv", 10_108),
        ("brist1d/P13.csv", 8_739),
        ("hupa-ucm/HUPA0001P.csv", 3_568),
        ("hupa-ucm/HUPA0027P.csv", 51_303),
        ("shanghai-t1dm/1001_0_20210730.xlsx", 658),
        ("shanghai-t1dm/1002_0_20210504.xls", 948),
        ("t1d-uom/glucose/UoMGlucose2301.csv", 31_385),
    ] {
        let imported = read(&[&format!("cohorts/{file}")], ImportOptions::default());
        assert_eq!(imported.unwrap().record.readings().len(), count, "{file}");
    }
}
