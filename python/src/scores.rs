//! A scoring's nested figures as flat tables.

use lowcast::forecast::CardFigure;
use lowcast_research::tables::{Table, Texts};
use lowcast_research::{Difference, Evaluation};

pub fn figures(evaluation: &Evaluation) -> Table {
    let rows = &evaluation.figures;
    let texts = |of: fn(&CardFigure) -> &str| Texts::from_iter(rows.iter().map(of).map(Some));
    let numbers = |of: fn(&CardFigure) -> Option<f64>| {
        Vec::from_iter(rows.iter().map(|row| of(row).unwrap_or(f64::NAN)))
    };
    Table::default()
        .with("task", texts(|row| &row.task))
        .with("part", texts(|row| &row.part))
        .with("metric", texts(|row| &row.metric))
        .with("value", numbers(|row| Some(row.model.value)))
        .with("low", numbers(|row| Some(row.model.low)))
        .with("high", numbers(|row| Some(row.model.high)))
        .with("baseline", numbers(|row| Some(row.baseline?.value)))
        .with("baseline_low", numbers(|row| Some(row.baseline?.low)))
        .with("baseline_high", numbers(|row| Some(row.baseline?.high)))
        .with("baseline_name", texts(|row| &row.baseline_name))
}

pub fn differences(evaluation: &Evaluation) -> Table {
    let rows = evaluation.differences.as_deref().unwrap_or_default();
    let texts = |of: fn(&Difference) -> &str| Texts::from_iter(rows.iter().map(of).map(Some));
    let numbers = |of: fn(&Difference) -> f64| Vec::from_iter(rows.iter().map(of));
    Table::default()
        .with("task", texts(|row| &row.task))
        .with("part", texts(|row| &row.part))
        .with("metric", texts(|row| &row.metric))
        .with("model", numbers(|row| row.model))
        .with("against", numbers(|row| row.against))
        .with("difference", numbers(|row| row.difference.value))
        .with("low", numbers(|row| row.difference.low))
        .with("high", numbers(|row| row.difference.high))
}
