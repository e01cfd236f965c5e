use lowcast::summary::{TraceQuery, TraceView, trace};
use lowcast::{ErrorKind, Meal};

use crate::*;

fn view(record: &Record, from_s: i64, to_s: i64, max_points: usize) -> TraceView {
    trace(record, TraceQuery::new(START + from_s, START + to_s, max_points)).unwrap()
}

#[test]
fn a_short_span_has_every_reading_and_breaks_at_gaps() {
    let readings = [five_minutes(&[(3, 100)]), runs(HOUR, 300, &[(3, 110)])].concat();
    let view = view(&record(readings), 300, HOUR + 600, 100);
    assert_eq!((view.mg_dl, view.gaps_after), (vec![100, 100, 110, 110], vec![1]));
    assert!(!view.thinned);
}

#[test]
fn thinning_keeps_a_single_low_and_a_single_high() {
    let readings = five_minutes(&[(3001, 120), (1, 45), (3002, 120), (1, 350), (2000, 120)]);
    let view = view(&record(readings), 0, 30 * DAY, 40);
    assert!(view.thinned && view.mg_dl.len() <= 40 && view.gaps_after.is_empty());
    let time_of = |value| view.elapsed_s[view.mg_dl.iter().position(|&at| at == value).unwrap()];
    assert_eq!([time_of(45), time_of(350)], [START + 3001 * 300, START + 6004 * 300]);
}

#[test]
fn an_episode_that_began_before_the_span_is_given_whole() {
    let record = record(five_minutes(&[(24, 100), (48, 60), (24, 100)]));
    let episodes = view(&record, 4 * HOUR, 4 * HOUR + 600, 100).episodes;
    assert_eq!(episodes.iter().map(|low| low.minutes).collect::<Vec<_>>(), [240.0]);
}

#[test]
fn too_many_meals_are_left_out_and_said_to_be() {
    let meal = |hour| Meal { time: Moment::new(START + hour * HOUR, 0), carbs: None };
    let record = Record::new(five_minutes(&[(288, 100)]), (0..20).map(meal).collect(), vec![]);
    let (few, many) = (view(&record, HOUR, 4 * HOUR, 10), view(&record, 0, DAY, 10));
    assert_eq!((few.meals.len(), few.events_left_out), (3, false));
    assert_eq!((many.meals.len(), many.events_left_out), (0, true));
}

#[test]
fn a_backward_span_or_a_single_point_is_refused() {
    for query in [TraceQuery::new(10, 10, 100), TraceQuery::new(0, 10, 1)] {
        assert_eq!(trace(&record(vec![]), query).unwrap_err().kind(), ErrorKind::InvalidSetting);
    }
}
