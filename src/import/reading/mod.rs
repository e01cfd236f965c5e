//! Finds the vendor of each table, object and element in a file, and has it fill a sheet.

mod contents;
mod file;
mod tables;

pub use file::read;
