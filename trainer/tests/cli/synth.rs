use crate::Folder;

#[test]
fn days_are_seeded_and_a_saved_generator_gives_the_same_ones() {
    let folder = Folder::new();
    folder.add_nights("real.csv", 1, 15, 3);
    let (days, _) = folder.succeeds("synth real.csv --steps 3 --days 3 --save generator");
    assert_eq!(days.lines().count(), 1 + 3 * 288);
    assert_eq!(folder.succeeds("synth real.csv --steps 3 --days 3 --save generator").0, days);
    assert!(folder.succeeds("synth --generator generator --days 70").0.starts_with(&days));
    assert_ne!(folder.succeeds("synth --generator generator --days 3 --seed 2").0, days);
    assert_ne!(folder.succeeds("synth real.csv --steps 3 --days 3 --start-from generator").0, days);
}

#[test]
fn lowcast_reads_the_days_back_and_the_report_stands_alone() {
    let folder = Folder::new();
    folder.add_nights("real.csv", 1, 15, 3);
    let (days, messages) = folder
        .succeeds("synth real.csv --steps 3 --days 14 --report page.html --checks checks.json");
    std::fs::write(folder.path("synthetic.csv"), &days).unwrap();
    assert_eq!(folder.succeeds("readings synthetic.csv").0, days);

    let checks: serde_json::Value = serde_json::from_str(&folder.read("checks.json")).unwrap();
    assert_eq!((&checks["real_days"], &checks["night_low"]["real"]), (&15.into(), &20.0.into()));
    let page = folder.read("page.html");
    assert_eq!(page.matches("<svg").count(), 9);
    assert!(["NaN", "src=", "href=", "url("].iter().all(|text| !page.contains(text)));
    for text in [page, messages] {
        assert!(text.contains("not anonymous"));
        assert!(text.contains("MISSED"), "three steps of training cannot meet every check");
    }
    folder.succeeds("synth real.csv --steps 1 --days 14 --report page.html --checks checks.json");
}

#[test]
fn a_cohort_is_its_train_part_unless_told_otherwise() {
    let folder = Folder::new();
    folder.add_nights("people/a.csv", 1, 8, 0);
    folder.add_nights("people/b.csv", 2, 9, 0);
    folder.add_nights("people/c.csv", 3, 20, 0);
    let split = "person,part,file\na,train,a.csv\nb,train,b.csv\nc,test,c.csv\n";
    std::fs::write(folder.path("split.csv"), split).unwrap();
    let synth = "synth --steps 1 --days 1 --cohort people";
    assert!(folder.succeeds(synth).1.contains("on 37 complete days"));
    assert!(
        folder.succeeds(&format!("{synth} --split split.csv")).1.contains("on 17 complete days")
    );
    folder.refuses(&format!("{synth} --split split.csv --person c"), "nobody called c");
}

#[test]
fn bad_requests_are_refused_before_training() {
    let folder = Folder::new();
    folder.add_nights("real.csv", 1, 13, 0);
    let real = folder.read("real.csv");
    folder.refuses("synth", "give export FILEs");
    folder.refuses("synth real.csv", "there are 13");
    folder.refuses("synth real.csv --days 36501", "36501 is out of range for --days");
    folder.refuses("synth real.csv --cohort .", "cannot be used with");
    folder.refuses("synth real.csv --days 5 --report page.html", "--days 14 or more");
    folder.refuses("synth real.csv --save nowhere/generator", "does not exist");
    folder.refuses("synth real.csv --save out --report out", "two outputs");
    folder.refuses("synth --generator real.csv", "cannot read real.csv as a generator");
    folder.refuses("synth --generator real.csv --report page.html", "need the real days");
    for output in ["--save", "--report", "--checks"] {
        folder.refuses(&format!("synth real.csv {output} real.csv"), "would be overwritten");
    }
    assert_eq!(folder.read("real.csv"), real);
}
