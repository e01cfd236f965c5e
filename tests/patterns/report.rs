use lowcast::glucose::Unit;
use lowcast::patterns::{PatternFeature, PatternReportOptions, find};
use lowcast::{Language, Record};

use crate::{found, made_up, options, paper, readings};

fn spanish_mmol() -> PatternReportOptions {
    let mut options = PatternReportOptions::default();
    (options.language, options.unit) = (Language::Spanish, Unit::MmolL);
    options
}

/// Days begin at 100, 130, 150, 170 and 100 in turn; 130 and 150 lead to a low at 03:00.
fn lows_from_the_middle() -> Record {
    let glucose = |hour: f64| match [100, 130, 150, 170, 100][hour as usize / 24 % 5] {
        130 | 150 if hour % 24.0 == 3.0 => 60,
        at_midnight if hour % 24.0 == 0.0 => at_midnight,
        _ => 110,
    };
    Record::new(readings(0.0, 60.0 * 24.0, glucose), vec![], vec![])
}

#[test]
fn a_pattern_reads_as_sentences_in_either_language_and_unit() {
    let only_glucose = options(|options| {
        options.without = PatternFeature::ALL[1..].to_vec();
        options.min_share = 0.03;
    });
    let found = find(&lows_from_the_middle(), &only_glucose).unwrap();

    let text = found.text(&PatternReportOptions::default());
    let [pattern] = &text.outcomes[0].patterns[..] else { panic!("{:?}", text.outcomes[0]) };
    assert_eq!(pattern.lead, "A low was more likely over the next 6 hours:");
    assert_eq!(pattern.conditions, ["When you started between 121 and 160\u{a0}mg/dL"]);
    assert_eq!(
        pattern.support,
        "A low followed 24 of these 24 cases (100%, over 24 days), against 0 of 216 otherwise (0%)."
    );
    assert_eq!(pattern.check, "On the days kept for checking: 8 of 8, against 0 of 72. It held.");
    assert_eq!(pattern.days[..3], ["2024-01-02", "2024-01-03", "2024-01-07"]);
    assert!(text.outcomes[1].note.as_ref().unwrap().starts_with("No pattern stood out."));

    let pattern = &found.text(&spanish_mmol()).outcomes[0].patterns[0];
    assert_eq!(pattern.conditions, ["Cuando empezabas entre 6,7 y 8,9\u{a0}mmol/L"]);
    assert_eq!(pattern.status, "Confirmado");
}

#[test]
fn the_report_has_four_parts_and_needs_nothing_else() {
    let found = found(&made_up());
    let html = found.html(&PatternReportOptions::default());
    let parts = ["patterns", "trees", "days", "guide"].map(|id| html.find(&format!("id=\"{id}\"")));
    assert!(parts[0].is_some() && parts.is_sorted());
    assert_eq!(html.matches("<svg").count(), 3 + 3 + found.days.len());
    for outside in ["<script", "<link", "<img", "href=", "src=", "url(", "@import", "http:"] {
        assert!(!html.contains(outside), "{outside}");
    }
    let day = found.day_html(&found.days[3].date, &PatternReportOptions::default()).unwrap();
    assert!(html.contains(&day));
    assert_eq!(found.day_html("1999-01-01", &PatternReportOptions::default()), None);
}

#[test]
fn a_spanish_report_in_mmol_keeps_no_english_and_no_mg_dl() {
    let mut options = spanish_mmol();
    let found = found(&made_up());
    let html = found.html(&options);
    let body = &html[html.find("<body").unwrap()..html.find("<cite").unwrap()];
    for english in [" the ", "The ", " of ", " and ", "mg/dL"] {
        assert!(!body.contains(english), "{english}");
    }
    assert!(body.contains("menos de 3,9\u{a0}mmol/L"));
    options.days = false;
    assert_eq!(found.html(&options).matches("<svg").count(), 3 + 3);
}

#[test]
fn very_high_is_over_250_but_in_the_papers_method() {
    let peaks = readings(0.0, 20.0 * 24.0, |hour| if hour % 24.0 == 20.0 { 245 } else { 110 });
    let record = Record::new(peaks, vec![], vec![]);
    for (found, limit) in [(found(&record), 250), (find(&record, &paper()).unwrap(), 240)] {
        let tree = &found.trees[2];
        assert_eq!((tree.limit_mg_dl, tree.nodes[0].positives > 0), (limit, limit < 245));
        let heading = &found.text(&PatternReportOptions::default()).outcomes[2].heading;
        assert!(heading.contains(&limit.to_string()), "{heading}");
    }
}

#[test]
fn tentative_rules_are_folded_but_not_the_papers() {
    let loose = options(|it| (it.min_share, it.max_impurity) = (0.02, 0.5));
    let html = find(&made_up(), &loose).unwrap().html(&PatternReportOptions::default());
    let rules = &html[html.find("Rules from the").unwrap()..];
    assert!(rules.find("<details").unwrap() < rules.find(">Tentative<").unwrap());
    let html = find(&made_up(), &paper()).unwrap().html(&PatternReportOptions::default());
    assert!(html.contains(">Tentative<") && !html.contains("<details"));
}

#[test]
fn that_highs_come_while_awake_is_not_told_as_a_finding() {
    let mg_dl = |hour: f64| if hour % 24.0 > 6.0 && hour as u32 % 6 == 3 { 200 } else { 110 };
    let record = lowcast::Record::new(crate::readings(0.0, 42.0 * 24.0, mg_dl), vec![], vec![]);
    let by_time = crate::options(|options| {
        use lowcast::patterns::PatternFeature as F;
        options.without =
            F::ALL.iter().copied().filter(|it| ![F::Block, F::Hour].contains(it)).collect();
    });
    let found = lowcast::patterns::find(&record, &by_time).unwrap();
    assert!(found.patterns[0].confirmed);
    assert!(found.text(&Default::default()).outcomes[1].patterns.is_empty());
}
