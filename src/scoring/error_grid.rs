//! Zones of clinical risk for a glucose value that is wrong: A does no harm, and E would lead to the
//! opposite treatment.

/// A pair in mg/dL: the true glucose, and the forecast.
pub type Point = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zone {
    A,
    B,
    C,
    D,
    E,
}

impl Zone {
    pub const ALL: [Self; 5] = [Self::A, Self::B, Self::C, Self::D, Self::E];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorGrid {
    /// Clarke et al. 1987.
    Clarke,
    /// Parkes et al. 2000, for type 1 diabetes.
    Parkes,
}

/// From the worst zone to the mildest, the border beyond which a forecast is too high for the next.
const PARKES_OVER: [(Zone, &[Point]); 4] = [
    (Zone::E, &[(0., 150.), (35., 155.), (50., 550.)]),
    (Zone::D, &[(0., 100.), (25., 100.), (50., 125.), (80., 215.), (125., 550.)]),
    (Zone::C, &[(0., 60.), (30., 60.), (50., 80.), (70., 110.), (260., 550.)]),
    (Zone::B, &[(0., 50.), (30., 50.), (140., 170.), (280., 380.), (430., 550.)]),
];
/// The same for a forecast that is too low.
const PARKES_UNDER: [(Zone, &[Point]); 3] = [
    (Zone::D, &[(250., 0.), (250., 40.), (550., 150.)]),
    (Zone::C, &[(120., 0.), (120., 30.), (260., 130.), (550., 250.)]),
    (Zone::B, &[(50., 0.), (50., 30.), (170., 145.), (385., 300.), (550., 450.)]),
];
const CLARKE_BORDERS: [&[Point]; 7] = [
    &[(0., 70.), (70. / 1.2, 70.), (400. / 1.2, 400.)],
    &[(70., 0.), (70., 56.), (400., 320.)],
    &[(70., 84.), (70., 400.)],
    &[(0., 180.), (70., 180.), (290., 400.)],
    &[(130., 0.), (180., 70.), (400., 70.)],
    &[(180., 0.), (180., 70.)],
    &[(240., 70.), (240., 180.), (400., 180.)],
];

impl ErrorGrid {
    pub const ALL: [Self; 2] = [Self::Clarke, Self::Parkes];

    pub fn zone(self, point: Point) -> Zone {
        match self {
            Self::Clarke => clarke(point),
            Self::Parkes => parkes(point),
        }
    }

    /// The lines between the zones, for drawing.
    pub fn borders(self) -> Vec<&'static [Point]> {
        match self {
            Self::Clarke => CLARKE_BORDERS.into(),
            Self::Parkes => PARKES_OVER.iter().chain(&PARKES_UNDER).map(|own| own.1).collect(),
        }
    }
}

fn clarke((actual, forecast): Point) -> Zone {
    let says_in_range = (70.0..=180.0).contains(&forecast);
    if (forecast - actual).abs() <= 0.2 * actual || actual < 70.0 && forecast < 70.0 {
        Zone::A
    } else if actual <= 70.0 && forecast >= 180.0 || actual >= 180.0 && forecast <= 70.0 {
        Zone::E
    } else if says_in_range && !(70.0..=240.0).contains(&actual) {
        Zone::D
    } else if forecast > actual + 110.0 || actual <= 180.0 && forecast < 1.4 * (actual - 130.0) {
        Zone::C
    } else {
        Zone::B
    }
}

fn parkes((actual, forecast): Point) -> Zone {
    let over = PARKES_OVER.iter().find(|(_, border)| forecast > height(border, actual));
    let is_under =
        |border: &[Point]| actual > border[0].0 && forecast < height(&border[1..], actual);
    over.or(PARKES_UNDER.iter().find(|(_, border)| is_under(border))).map_or(Zone::A, |own| own.0)
}

/// Of a line through some points, whose last stretch goes on.
fn height(line: &[Point], x: f64) -> f64 {
    let end = line.partition_point(|point| point.0 < x).clamp(1, line.len() - 1);
    let (from, to) = (line[end - 1], line[end]);
    from.1 + (x - from.0) * (to.1 - from.1) / (to.0 - from.0)
}
