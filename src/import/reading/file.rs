//! Tells what each part of a file is by its content, and offers it to the vendors.

use super::contents::Contents;
use super::tables;
use crate::Result;
use crate::import::containers::text::Text;
use crate::import::containers::{self, File, json};
use crate::import::sheets::{Origin, Reader, Sheet};
use crate::import::{errors, limits, remarks, vendors};

/// `entries` counts what the files added earlier hold.
pub fn read(name: &str, file: &mut dyn File, entries: usize) -> Result<Contents> {
    let mut contents = Contents::after(entries);
    let outcome = containers::unpack(name, file, &mut |name, text| part(&mut contents, name, text));
    let passed_over = outcome.map_err(|error| error.in_file(name))?;
    if passed_over > 0 {
        contents.passed_over.count(&remarks::OTHER_FILES, passed_over);
    }
    Ok(contents)
}

fn part(contents: &mut Contents, name: &str, text: &mut Text) -> Result<()> {
    if let Some(head) = text.binary_head() {
        let advice = vendors::readers().find_map(|reader| match reader {
            Reader::Binary(advise) => advise(name, head),
            _ => None,
        });
        return Err(advice.unwrap_or_else(|| errors::binary(head)));
    }
    let head = text.ahead(limits::LINE_BYTES)?.trim_start();
    if head.is_empty() {
        Err(errors::empty())
    } else if json::starts(head) {
        objects(contents, name, text)
    } else if head.starts_with('<') {
        elements(contents, name, text)
    } else {
        tables::read(contents, name, text)
    }
}

/// Gives each object to the first vendor that knows it.
fn objects(contents: &mut Contents, name: &str, text: &mut Text) -> Result<()> {
    let mut sheets: Vec<Sheet> = Vec::new();
    let has_objects = json::each_object(text, &mut |object, line| {
        let known = vendors::readers().find_map(|reader| match *reader {
            Reader::Json { format, knows, read } if knows(object) => Some((format, read)),
            _ => None,
        });
        let Some((format, read)) = known else { return Ok(false) };
        let index = sheets.iter().position(|sheet| sheet.format == format).unwrap_or_else(|| {
            sheets.push(Sheet::new(name, format));
            sheets.len() - 1
        });
        sheets[index].origin = Origin { line, ..Origin::default() };
        read(object, &mut sheets[index]);
        contents.check_room(&sheets[index]).map(|()| true)
    })?;
    if sheets.is_empty() {
        return Err(if has_objects { errors::foreign_json() } else { errors::empty() });
    }
    sheets.into_iter().try_for_each(|sheet| contents.keep(sheet))
}

fn elements(contents: &mut Contents, name: &str, text: &mut Text) -> Result<()> {
    let head = text.ahead(limits::LINE_BYTES)?;
    let known = vendors::readers().find_map(|reader| match reader {
        Reader::Xml { format, search, read } if search.has_root(head) => {
            Some((*format, search, read))
        }
        _ => None,
    });
    let (format, search, read) = known.ok_or_else(errors::foreign_markup)?;
    let mut sheet = Sheet::new(name, format);
    search.run(text, &mut |element, line| {
        sheet.origin = Origin { line, ..Origin::default() };
        read(element, &mut sheet);
        contents.check_room(&sheet)
    })?;
    contents.keep(sheet)
}
