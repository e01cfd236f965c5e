//! The report for a paper, from `evaluate` and `score`.

use std::collections::HashMap;
use std::fs;

use crate::Folder;

const CONFIG: &str = r#"
data = { folder = "people", split = "split.csv", every_minutes = 5 }
target = { outcomes = ["within 30min"], threshold = 90 }
inputs = { window = { points = 2, step_minutes = 5 }, features = ["glucose", "change 15min"] }
network.dense = {}
training = { epochs = 1, learning_rate = 0.05 }
card.name = '=<b>50% \x_'
"#;
const SPLIT: &str = "person,part,file,site
a,train,p0.csv,
b,validation,p1.csv,
c,test,p2.csv,@<i>&
d,test,p3.csv,@<i>&
e,test,p4.csv,
";
const DATA: &str = "people --split split.csv --part test";

fn table(folder: &Folder, name: &str) -> Vec<HashMap<String, String>> {
    let mut table = csv::Reader::from_path(folder.path(&format!("out/tables/{name}.csv"))).unwrap();
    table.deserialize().map(Result::unwrap).collect()
}

#[test]
fn a_report_holds_the_printed_figures_keeps_names_as_text_and_leaves_nothing_stale() {
    let folder = Folder::with(5, 4, CONFIG);
    folder.write("split.csv", SPLIT);
    folder.run("train config.toml -o model");
    let printed =
        folder.json(&format!("evaluate model {DATA} --by site --predictions own.csv --report out"));
    assert_eq!(printed, folder.json(&format!("evaluate model {DATA} --by site")));
    let figures = printed.as_array().unwrap();
    let auprc = figures.iter().find(|own| own["metric"] == "auprc").unwrap();
    let row = &table(&folder, "discrimination")[1];
    let number = |column: &str| row[column].parse::<f64>().unwrap();
    assert!((number(r"'=<b>50% \x_ low") - auprc["model"]["low"].as_f64().unwrap()).abs() < 1e-12);
    assert!((number("Difference") - number(r"'=<b>50% \x_") + number("Baseline")).abs() < 1e-12);
    assert_eq!(table(&folder, "attributes")[0]["Value"], "'@<i>&");
    for name in ["report.html", "figures/low_30min-subgroups-auprc.svg"] {
        let text = folder.read(&format!("out/{name}"));
        assert!(
            text.contains("@&lt;i&gt;&amp;") && !text.contains("<i>") && !text.contains("<b>50")
        );
    }
    assert!(folder.read("out/tables/calibration.tex").contains(r"50\% \textbackslash{}x\_ \\"));
    let page = folder.read("out/report.html");
    let links = page.split("href=\"").skip(1).map(|rest| rest.split('"').next().unwrap());
    let files = Vec::from_iter(links.filter(|link| !link.starts_with('#')));
    assert!(files.len() > 20 && files.iter().all(|file| folder.path("out").join(file).exists()));

    folder.write("out/tables/mine.csv", "kept");
    folder.write("split.csv", SPLIT.replace("@<i>&", ""));
    let own = folder.read("own.csv");
    folder.write("twice.csv", format!("{own}{}\n", own.lines().last().unwrap()));
    folder.run(&format!("score twice.csv {DATA} --against own.csv --report out"));
    assert!(
        !folder.path("out/tables/attributes.csv").exists()
            && folder.read("out/tables/mine.csv") == "kept"
    );
    assert_eq!(table(&folder, "rows")[2]["twice.csv"], "1");
    for name in ["matched-specificity", "matched-false-alarms"] {
        let rows = table(&folder, name);
        assert!(rows.len() == 3 && rows.iter().all(|row| row["Difference"] == "0"), "{rows:?}");
        assert!(rows.iter().all(|row| row["twice.csv"] == row["own.csv"]));
    }

    fs::remove_dir_all(folder.path("out")).unwrap();
    folder.write("out", "a file");
    folder.refuses(&format!("evaluate model {DATA} --report out"), "out");
}
