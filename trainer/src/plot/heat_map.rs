use maud::{Markup, html};

const LEVELS: usize = 24;
/// Dark blue through green to yellow, steadily lighter.
const RAMP: [[f64; 3]; 4] =
    [[20.0, 20.0, 90.0], [35.0, 110.0, 150.0], [70.0, 180.0, 110.0], [245.0, 235.0, 90.0]];

/// A grid of values from 0 (dark) to `max` (light), the first row at the top, over its scale.
pub fn heat_map(title: &str, rows: &[Vec<f64>], max: f64) -> Markup {
    // One path a colour keeps a large grid to a few elements.
    let mut paths = vec![String::new(); LEVELS];
    for (y, row) in rows.iter().enumerate() {
        for (x, value) in row.iter().enumerate() {
            let level = ((value / max * LEVELS as f64) as usize).min(LEVELS - 1);
            paths[level] += &format!("M{x} {y}h1v1h-1z");
        }
    }
    let columns = rows.first().map_or(0, Vec::len);
    let colours: Vec<String> = (0..LEVELS).map(colour).collect();
    html! {
        figure.heat {
            figcaption { (title) }
            svg viewBox={ "0 0 " (columns) " " (rows.len()) } shape-rendering="crispEdges"
                role="img" aria-label=(title) {
                @for (cells, fill) in paths.iter().zip(&colours) {
                    @if !cells.is_empty() { path d=(cells) fill=(fill) {} }
                }
            }
            div.scale {
                "0"
                i style={ "background:linear-gradient(90deg," (colours.join(",")) ")" } {}
                (format!("{max:.2}"))
            }
        }
    }
}

fn colour(level: usize) -> String {
    let position = level as f64 / (LEVELS - 1) as f64 * (RAMP.len() - 1) as f64;
    let stop = (position as usize).min(RAMP.len() - 2);
    let (from, to) = (RAMP[stop], RAMP[stop + 1]);
    let [red, green, blue] =
        [0, 1, 2].map(|c| (from[c] + (to[c] - from[c]) * (position - stop as f64)).round() as u8);
    format!("#{red:02x}{green:02x}{blue:02x}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zero_is_darkest_and_anything_past_the_maximum_lightest() {
        let svg = heat_map("", &[vec![0.0, 9.0]], 1.0).into_string();
        assert!(svg.contains(r##"d="M0 0h1v1h-1z" fill="#14145a""##), "{svg}");
        assert!(svg.contains(r##"d="M1 0h1v1h-1z" fill="#f5eb5a""##), "{svg}");
    }
}
