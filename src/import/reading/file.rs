//! Tells what each part of a file is by its content, and offers it to the vendors.

use super::contents::Contents;
use super::tables;
use crate::Result;
use crate::import::cells::words::Name;
use crate::import::containers::text::Text;
use crate::import::containers::{self, File, json};
use crate::import::sheets::{Naming, Origin, Reader, Sheet};
use crate::import::{errors, limits, remarks, vendors};

/// `entries` counts what the files added earlier hold.
pub fn read(name: &str, file: &mut dyn File, entries: usize) -> Result<Contents> {
    let mut contents = Contents::after(entries);
    let outcome = containers::unpack(name, file, &mut |part_name, text| {
        let first = contents.sheets.len();
        part(&mut contents, part_name, text)?;
        refuse_other_quantity(&mut contents, first, part_name.strip_prefix(name).unwrap_or(""))
    });
    let passed_over = outcome.map_err(|error| error.in_file(name))?;
    if passed_over > 0 {
        contents.passed_over.count(&remarks::OTHER_FILES, passed_over);
    }
    Ok(contents)
}

/// Refuses a part whose sheets, from `first` on, all measure something else. A workbook's sheet or
/// an archive's member has its name for a title; the person may have called the file itself anything.
fn refuse_other_quantity(contents: &mut Contents, first: usize, inner_path: &str) -> Result<()> {
    let inner_name = inner_path.rsplit('/').next().unwrap_or("");
    let title = |sheet: &Sheet| match &sheet.naming {
        Naming::Other(title) => Some(title.clone()),
        Naming::Nothing if Name::new(inner_name).names_other_quantity() => Some(inner_name.into()),
        _ => None,
    };
    let titles: Option<Vec<String>> = contents.sheets[first..].iter().map(title).collect();
    let Some(title) = titles.as_ref().and_then(|titles| titles.first()) else { return Ok(()) };
    contents.sheets.truncate(first);
    Err(errors::other_quantity(title))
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
        let Some((format, read)) = known else {
            // An object with no time may only wrap those that we look for.
            if ["time", "date", "created_at"].iter().any(|key| object.has(key)) {
                contents.passed_over.add(&remarks::NOTHING_READ, line);
            }
            return Ok(false);
        };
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
