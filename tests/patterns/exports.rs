//! Real exports, from the folder that `LOWCAST_SHARED` names.

use std::fs::File;

use lowcast::Record;
use lowcast::import::{ImportOptions, Importer};
use lowcast::patterns::{
    Blocking, CarbMeasure, GlucoseStats, PatternDay, PatternWarning, Patterns, find,
};

use crate::{found, paper};

const PATIENT_1: &str = "exports/libre-desktop-es-patient1.txt";

pub fn read(files: &[&str]) -> Record {
    let data = crate::shared::path("data");
    let mut importer = Importer::new(ImportOptions::default());
    for name in files {
        let file = File::open(data.join(name)).unwrap();
        importer.add(name, file).unwrap();
    }
    importer.finish().unwrap().record
}

fn day<'a>(found: &'a Patterns, date: &str) -> &'a PatternDay {
    found.days.iter().find(|day| day.date == date).unwrap()
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn patient_1_gives_the_table_of_the_papers_appendix_b() {
    let record = read(&[PATIENT_1]);
    for found in [found(&record), find(&record, &paper()).unwrap()] {
        let day = day(&found, "2016-04-03");
        let figures = |it: GlucoseStats| {
            format!("{:.3} {:.4} {} {}", it.mean, it.sd.unwrap(), it.max, it.min)
        };
        let table: Vec<_> = (day.blocks.iter())
            .map(|it| {
                let (carbs, insulin) = (it.intake.carb_servings, it.intake.insulin_units);
                format!("{} {carbs} {insulin} {}", it.number, figures(it.glucose))
            })
            .collect();
        let published = [
            "1 1 1 166.125 38.1454 234 86",
            "0 0 0 136.697 32.3772 197 100",
            "2 1 1 149.042 24.5737 180 93",
            "3 1 1 111.292 40.5114 184 62",
        ];
        assert_eq!(table, published);
        assert_eq!(figures(day.glucose), "140.438 38.8674 234 62");
    }
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn patient_1_gives_the_rows_of_the_papers_table_1() {
    let record = read(&[PATIENT_1]);
    let mut rows = Vec::new();
    for block in &day(&found(&record), "2016-04-05").blocks {
        let (carbs, insulin) = (block.intake.carb_servings, block.intake.insulin_units);
        for it in &block.readings {
            let clock = &it.time.to_string()[11..16];
            if ("07:46"..="08:46").contains(&clock) {
                let (glucose, number, overlapped) = (it.mg_dl, block.number, it.overlapped);
                rows.push(format!("{clock} {glucose} {number} {overlapped} {carbs} {insulin}"));
            }
        }
    }
    rows.sort();
    let published = [
        "07:46 97 1 false 1 1",
        "08:01 94 1 false 1 1",
        "08:16 83 1 false 1 1",
        "08:31 74 1 true 1 1",
        "08:31 74 2 true 1 0",
        "08:46 74 1 true 1 1",
        "08:46 74 2 true 1 0",
    ];
    assert_eq!(rows, published);
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn five_months_with_few_meals_fall_back_but_the_papers_method_warns() {
    let record = read(&["exports/libre-desktop-es-5months.txt"]);
    let found = found(&record);
    assert!(matches!(found.warnings[0], PatternWarning::TimeOfDayFallback { meals: 1.. }));
    assert!(found.days.len() > 120 && found.trees.len() == 3);
    let found = find(&record, &paper()).unwrap();
    assert!(matches!(found.warnings[1], PatternWarning::FewMeals { .. }));
    assert_eq!((found.periods.len(), found.trees.len()), (5, 3));
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn a_t1d_uom_persons_meals_and_boluses_reach_the_blocks() {
    let record = read(&[
        "cohorts/t1d-uom/glucose/UoMGlucose2308.csv",
        "cohorts/t1d-uom/meals/UoMNutrition2308.csv",
        "cohorts/t1d-uom/bolus/UoMBolus2308.csv",
    ]);
    let found = found(&record);
    assert_eq!((found.blocking, found.carb_measure), (Blocking::Meals, CarbMeasure::Grams));
    let blocks = found.days.iter().flat_map(|day| &day.blocks);
    let dosed = blocks.filter(|it| it.intake.carb_grams > 0.0 && it.intake.insulin_units > 0.0);
    assert!(dosed.count() > 100);
    assert!(found.trees.len() == 3 && found.trees.iter().all(|tree| tree.auc.is_some()));
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn an_export_without_meals_gets_trees_by_time_of_day() {
    let record = read(&["cohorts/t1d-uom/glucose/UoMGlucose2308.csv"]);
    let found = found(&record);
    assert_eq!(found.warnings[0], PatternWarning::TimeOfDayFallback { meals: 0 });
    assert!(found.trees.len() == 3 && found.trees.iter().all(|tree| tree.nodes.len() > 1));
}
