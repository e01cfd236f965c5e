//! The HTML report of `lowcast synth`.

use lowcast::glucose::{HIGH, LOW};
use maud::{Markup, html};

use super::checks::{Checks, Comparison, Pairs, spaced};
use super::days::{Day, FIRST_HOUR, SLOTS, SLOTS_AN_HOUR};
use super::distance::{COPY_FLOOR, COPY_SHARE};
use super::generator::SENSOR_RANGE;
use super::stats;
use crate::plot::{self, Axis, Chart, Ink};

const REAL: Ink = Ink(0);
const SYNTHETIC: Ink = Ink(1);
const EXAMPLES: usize = 4;

pub fn page(real: &[Day], synthetic: &[Day], checks: &Checks) -> String {
    let verdicts = checks.verdicts().map(|(asked, found, met)| {
        vec![asked, found, if met { "met" } else { "MISSED" }.to_owned()]
    });
    let body = html! {
        p {
            (checks.synthetic_days) " synthetic days beside " (checks.real_days) " real ones. "
            strong { "Synthetic days are not anonymous." }
            " They are made to carry the habits of the people behind them, and this page also draws \
             real days. Guard both as you guard the real data."
        }
        (plot::table(&["Check", "Found", "Result"], verdicts))
        h2 { "The days" }
        div.figures {
            (examples("Real days", real))
            (examples("Synthetic days", synthetic))
            (profile(real, synthetic))
            (distribution(real, synthetic))
        }
        h2 { "Time in each range, mean and spread" }
        (measures(checks))
        h2 { "Pairs of days" }
        (pairs(checks))
        h2 { "Copying" }
        (copying(real, synthetic, checks))
    };
    plot::page("Synthetic days", &body)
}

fn measures(checks: &Checks) -> Markup {
    let p = |p: Option<f64>| match p {
        Some(p) if p < 0.001 => "<0.001".to_owned(),
        Some(p) => format!("{p:.3}"),
        None => "–".to_owned(),
    };
    let row = |name: &str, measure: &Comparison| {
        vec![
            name.to_owned(),
            format!("{:.1}", measure.real),
            format!("{:.1}", measure.synthetic),
            p(measure.signed_rank_p),
            p(measure.rank_sum_p),
            measure.z.map_or("–".to_owned(), |z| format!("{z:.2}")),
            p(measure.z_p),
        ]
    };
    let rows = [
        row("High, over 180, %", &checks.high),
        row("In range, 70 to 180, %", &checks.in_range),
        row("Low, under 70, %", &checks.low),
        row("Level 1 low, 54 to 69, %", &checks.level_1_low),
        row("Level 2 low, under 54, %", &checks.level_2_low),
        row("Mean, mg/dL", &checks.mean),
        row("SD, mg/dL", &checks.sd),
        row("Variance, (mg/dL)²", &checks.variance),
        row("Change in five minutes, mg/dL", &checks.step),
        row("Nights with a low, %", &checks.night_low),
    ];
    html! {
        (plot::table(&["A day's", "Real", "Synthetic", "Signed-rank p", "Rank-sum p", "Z", "Z test p"], rows))
        p {
            "Wilcoxon's signed-rank test pairs each real day with a synthetic one, as the paper does. \
             The pairing is arbitrary, so his rank-sum test of all days stands beside it. A p over \
             0.05 means that no difference was found, not that there is none. A dash means that the \
             measure never varies."
        }
    }
}

fn pairs(checks: &Checks) -> Markup {
    let kinds = [
        ("Real and real", &checks.real_real),
        ("Real and synthetic", &checks.real_synthetic),
        ("Synthetic and synthetic", &checks.synthetic_synthetic),
    ];
    let row = |(name, pairs): (&str, &Pairs)| {
        let rest = [pairs.z, pairs.variance, pairs.distance, pairs.nearest_distance];
        let first = [name.to_owned(), format!("{:.3}", pairs.jensen_shannon)];
        first.into_iter().chain(rest.map(|figure| format!("{figure:.1}"))).collect()
    };
    let head = [
        "Mean over pairs",
        "Jensen-Shannon",
        "Size of Z",
        "Variance of difference",
        "Distance",
        "To the nearest",
    ];
    let cells = kinds.iter().flat_map(|(_, pairs)| pairs.jensen_shannon_grid.iter().flatten());
    let max = cells.copied().fold(0.01, f64::max);
    html! {
        p {
            "Of " (checks.real_real.jensen_shannon_grid.len()) " days of each kind. The three rows \
             agree if the synthetic days are as varied as the real ones. Distance is the root of the \
             mean squared difference, in mg/dL."
        }
        (plot::table(&head, kinds.map(row)))
        p {
            "Each cell below is the Jensen-Shannon distance of two days. The darkest are alike in \
             shape, which should happen only on a diagonal, where a day meets itself."
        }
        div.figures {
            @for (name, pairs) in kinds { (plot::heat_map(name, &pairs.jensen_shannon_grid, max)) }
        }
    }
}

fn copying(real: &[Day], synthetic: &[Day], checks: &Checks) -> Markup {
    let nearest = &checks.nearest;
    let row = |name: &str, least: f64, median: f64| {
        vec![name.to_owned(), format!("{least:.1}"), format!("{median:.1}")]
    };
    let rows = [
        row("From a real day", nearest.real_least, nearest.real_median),
        row("From a synthetic day", nearest.synthetic_least, nearest.synthetic_median),
    ];
    let farthest = nearest.real.iter().chain(&nearest.synthetic).copied().fold(0.0, f64::max);
    let curve = |distances: &[f64]| -> Vec<_> {
        let point = |percent: f64| (stats::quantile(distances, percent / 100.0), percent);
        (0..=100).map(f64::from).map(point).collect()
    };
    let distances = Chart::new(
        "Distance to the nearest real day",
        Axis::new("mg/dL", 0.0..=farthest),
        Axis::new("Days at most this far, %", 0.0..=100.0),
    );
    let distances =
        distances.line(REAL, curve(&nearest.real)).line(SYNTHETIC, curve(&nearest.synthetic));
    let closest = day_chart("The closest pair of all")
        .line(REAL, trace(&real[nearest.closest.1]))
        .line(SYNTHETIC, trace(&synthetic[nearest.closest.0]));
    html! {
        p {
            "Every synthetic day is compared with every real one, slid by up to an hour. It is a copy \
             if it is within " (COPY_FLOOR) " mg/dL of the nearest, or within " (COPY_SHARE) " times \
             that day's distance to its own nearest neighbour. Copies found: " (nearest.copies) "."
        }
        (plot::table(&["To the nearest real day, mg/dL", "Least", "Median"], rows))
        div.figures { (keyed(distances)) (keyed(closest)) }
    }
}

fn examples(title: &str, days: &[Day]) -> Markup {
    let lines = spaced(days, EXAMPLES).into_iter().enumerate();
    lines
        .fold(day_chart(title), |chart, (index, day)| chart.line(Ink(2 + index), trace(day)))
        .draw()
}

fn profile(real: &[Day], synthetic: &[Day]) -> Markup {
    let mut chart = day_chart("Median, and 5th to 95th percentile");
    for (ink, days) in [(REAL, real), (SYNTHETIC, synthetic)] {
        let percentiles = |slot: usize| {
            let values =
                stats::sorted(&days.iter().map(|day| day.0[slot].into()).collect::<Vec<_>>());
            (slot as f64, [0.05, 0.5, 0.95].map(|share| stats::quantile(&values, share)))
        };
        let slots: Vec<_> = (0..SLOTS).map(percentiles).collect();
        chart = chart
            .band(ink, slots.iter().map(|&(slot, [lower, _, upper])| (slot, lower, upper)))
            .line(ink, slots.iter().map(|&(slot, [_, median, _])| (slot, median)));
    }
    keyed(chart)
}

fn distribution(real: &[Day], synthetic: &[Day]) -> Markup {
    const BIN: f64 = 10.0;
    let (least, most) = SENSOR_RANGE;
    let [real, synthetic] = [real, synthetic].map(|days| {
        let bins = ((most - least) / BIN) as usize;
        let mut points: Vec<_> =
            (0..bins).map(|bin| (least + (bin as f64 + 0.5) * BIN, 0.0)).collect();
        for mg_dl in days.iter().flat_map(Day::values) {
            let bin = (((mg_dl - least) / BIN) as usize).min(bins - 1);
            points[bin].1 += 100.0 / (days.len() * SLOTS) as f64;
        }
        points
    });
    let top = 1.05 * real.iter().chain(&synthetic).map(|point| point.1).fold(0.0, f64::max);
    let time = Axis::new("Time in each 10 mg/dL, %", 0.0..=top);
    let chart = Chart::new("All values", Axis::new("mg/dL", least..=most), time)
        .guide((LOW.into(), 0.0), (LOW.into(), top))
        .guide((HIGH.into(), 0.0), (HIGH.into(), top));
    keyed(chart.line(REAL, real).line(SYNTHETIC, synthetic))
}

fn day_chart(title: &str) -> Chart {
    let tick = |hour: usize| {
        ((hour * SLOTS_AN_HOUR) as f64, format!("{:02}:00", (FIRST_HOUR + hour) % 24))
    };
    let end = SLOTS as f64;
    let time = Axis::new("Time of day", 0.0..=end).ticks((0..=24).step_by(4).map(tick));
    Chart::new(title, time, Axis::new("mg/dL", SENSOR_RANGE.0..=SENSOR_RANGE.1))
        .guide((0.0, LOW.into()), (end, LOW.into()))
        .guide((0.0, HIGH.into()), (end, HIGH.into()))
}

fn trace(day: &Day) -> impl Iterator<Item = (f64, f64)> + '_ {
    day.values().enumerate().map(|(slot, mg_dl)| (slot as f64, mg_dl))
}

fn keyed(chart: Chart) -> Markup {
    chart.key(REAL, "Real").key(SYNTHETIC, "Synthetic").draw()
}
