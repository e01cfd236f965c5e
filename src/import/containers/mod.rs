//! Unpacks and decodes files, and splits their text into rows, objects and elements.

mod archive;
mod compound;
mod encoding;
pub mod json;
pub mod row;
pub mod rows;
pub mod text;
mod unpack;
mod workbook;
pub mod xml;

pub use archive::File;
pub use unpack::unpack;
#[cfg(all(target_arch = "wasm32", feature = "cpu"))]
pub use workbook::interrupted_workbook;
