//! Metrics as a reader knows them.

/// A figure's `metric` as a label.
pub fn metric_title(metric: &str) -> String {
    let word = |word| match word {
        "auroc" | "auprc" | "ks" | "rmse" | "mae" | "f2" => str::to_uppercase(word),
        _ => word.to_owned(),
    };
    let title = match metric.split_once('_') {
        Some((grid @ ("clarke" | "parkes"), zone)) => {
            format!("{grid} zone {}", zone.to_uppercase())
        }
        _ => Vec::from_iter(metric.split('_').map(word)).join(" "),
    };
    let mut letters = title.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
