use lowcast::report::{LowLogOptions, WordedLowLog, low_log};
use lowcast::summary::LowOrder;
use lowcast::{Carbs, Dose, Insulin, Meal};

use crate::*;

/// Ten hours, with lows from 01:00 (an hour at 60), 04:00 (15 minutes at Low) and 09:00 (at 68).
fn logged(change: impl FnOnce(&mut LowLogOptions)) -> WordedLowLog {
    let values = [(12, 100), (12, 60), (6, 190), (18, 100), (3, 39), (57, 100), (6, 68), (6, 100)];
    let at = |second| Moment::new(START + second, 0);
    let meal = Meal { time: at(20 * MINUTE), carbs: Some(Carbs::Grams(45.0)) };
    let dose =
        |second, units| Dose { time: at(second), insulin: Insulin::Rapid, units: Some(units) };
    let record =
        Record::new(five_minutes(&values), vec![meal], vec![dose(0, 4.5), dose(150 * MINUTE, 2.0)]);
    let mut options = LowLogOptions::default();
    change(&mut options);
    low_log(&record, &options).unwrap()
}

#[test]
fn each_low_has_what_came_before_and_after_with_the_worst_first() {
    let log = logged(|it| it.warnings = vec![(START + HOUR, Some(25.0)), (START + 4 * HOUR, None)]);
    assert_eq!(
        Vec::from_iter(log.csv.lines().skip(1)),
        [
            "2024-01-01T04:00:00,15,39,true,2024-01-01T02:30:00,rapid,2,2024-01-01T00:20:00,45,,100,false,,false",
            "2024-01-01T01:00:00,60,60,true,2024-01-01T00:00:00,rapid,4.5,2024-01-01T00:20:00,45,,190,true,25,false",
            "2024-01-01T09:00:00,30,68,false,,,,,,,,,,false",
        ]
    );
    assert_eq!(
        log.rows[0].join(" | ").replace('\u{a0}', " "),
        "1 January 2024, 04:00 | 15 min | <40 mg/dL | 2 U rapid, 1 h 30 min before | \
         45 g, 3 h 40 min before | 100 mg/dL | none in time"
    );
    let latest = logged(|it| it.order = LowOrder::Latest).found.lows;
    assert_eq!(Vec::from_iter(latest.iter().map(|low| low.episode.extreme_mg_dl)), [68, 39, 60]);
}

#[test]
fn a_low_put_down_to_pressure_gives_the_figures_with_it_and_without() {
    assert_eq!(logged(|_| ()).found.without_pressure, None);
    let log = logged(|it| it.pressure = vec!["2024-01-01T04:05".parse().unwrap()]).found;
    let figures = log.without_pressure.unwrap();
    assert_eq!((figures.lows, figures.under_54, log.lows[0].pressure), ([3, 2], [2.5, 0.0], true));
    assert_near(figures.under_70[0], 100.0 * 21.0 / 120.0);
    assert_near(figures.under_70[1], 100.0 * 18.0 / 117.0);
}
