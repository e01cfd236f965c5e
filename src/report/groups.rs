//! Groups of days in words.

use maud::{Markup, html};

use super::voice::{Voice, o_clock, say};
use crate::patterns::{GroupText, LowDays, Tally, Weekends};
use crate::summary::{Difference, DifferenceTable, DifferenceText};

impl Voice {
    pub(super) fn weekends(self, found: &Weekends) -> GroupText {
        let mut rows = Vec::new();
        let mut sentences = Vec::new();
        for (quarter, lows) in found.lows.iter().enumerate() {
            let [from, to] = [6 * quarter, 6 * quarter + 6].map(o_clock);
            rows.push(self.low_days(say!(self, "groups-low-between", from = from, to = to), lows));
            let finding = say!(
                self,
                "weekends-lows",
                quarter = quarter,
                others = self.tally(lows.others),
                own = self.tally(lows.own)
            );
            sentences.push((finding, &lows.difference));
        }
        for (id, row, difference) in [
            (
                "weekends-mean",
                self.mean_difference(say!(self, "compare-mean"), &found.mean),
                &found.mean,
            ),
            (
                "weekends-in-range",
                self.share_difference(say!(self, "compare-in-range"), &found.in_range),
                &found.in_range,
            ),
        ] {
            let [others, own] = [&row.before, &row.after].map(String::as_str);
            sentences.push((
                say!(self, id, others = others, own = own, unit = self.unit.label()),
                difference,
            ));
            rows.push(row);
        }
        let columns = ["weekends-weekdays", "weekends-weekends", "compare-difference"];
        let table = DifferenceTable {
            heading: say!(self, "groups-whole-record"),
            columns: columns.map(|id| say!(self, id)),
            rows,
        };
        let findings = self.picked(&sentences, found.lows.len());
        GroupText { heading: say!(self, "weekends-heading"), findings, table }
    }

    pub(super) fn tally(self, Tally { seen, of }: Tally) -> String {
        say!(self, "groups-tally", seen = seen, of = of)
    }

    pub(super) fn low_days(self, name: String, lows: &LowDays) -> DifferenceText {
        let (before, after) = (self.tally(lows.others), self.tally(lows.own));
        DifferenceText { before, after, ..self.points_difference(name, &lows.difference) }
    }

    /// The sentences whose difference is more than chance. If none of the first `of_lows` is among
    /// them, the one of those with the largest difference is added, and said to be within chance.
    pub(super) fn picked(self, sentences: &[(String, &Difference)], of_lows: usize) -> Vec<String> {
        let with = |id, (finding, _): &(String, _)| say!(self, id, finding = finding.as_str());
        let is_clear = |it: &(_, &Difference)| it.1.verdict.is_clear();
        let clear = sentences.iter().filter(|it| is_clear(it));
        let mut picked = Vec::from_iter(clear.map(|it| with("groups-clear", it)));
        let lows = &sentences[..of_lows];
        if !lows.iter().any(is_clear) {
            let size =
                |it: &(_, &Difference)| it.1.interval.and(it.1.difference).map_or(0.0, f64::abs);
            let largest = lows.iter().max_by(|a, b| size(a).total_cmp(&size(b)));
            picked.extend(largest.filter(|it| size(it) > 0.0).map(|it| with("groups-unclear", it)));
        }
        if picked.is_empty() {
            let is_judged = sentences.iter().any(|it| it.1.interval.is_some());
            picked.push(say!(self, if is_judged { "groups-alike" } else { "groups-too-little" }));
        }
        picked
    }
}

pub(super) fn table_html(table: &DifferenceTable) -> Markup {
    html! {
        table.differences {
            tr {
                th scope="col" { (table.heading) }
                @for column in &table.columns { th scope="col" { (column) } }
                td {} td {}
            }
            @for row in &table.rows {
                tr {
                    th scope="row" { (row.name) }
                    td { (row.before) } td { (row.after) } td { (row.difference) }
                    td { (row.interval) }
                    td.clear[row.verdict.is_clear()] { (row.meaning) }
                }
            }
        }
    }
}

pub(super) fn group_html(group: &GroupText) -> Markup {
    html! {
        div.together {
            h3 { (group.heading) }
            @for finding in &group.findings { p { (finding) } }
            div.scroll-x { (table_html(&group.table)) }
        }
    }
}
