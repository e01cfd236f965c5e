//! SVG charts and the page that holds them, for reports that are one self-contained HTML file.

mod axis;
mod chart;
mod drawing;
mod flow;
mod forest;
mod heat_map;
mod page;

pub use axis::Axis;
pub use chart::{Chart, Ink};
pub use drawing::Drawing;
pub use flow::{Stage, flow};
pub use forest::forest;
pub use heat_map::heat_map;
pub use page::{page, table};
