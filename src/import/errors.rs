//! Every sentence with which an import can fail.

use std::fmt::Display;

use super::limits;
use super::source::Source;
use crate::{Error, ErrorKind};

pub(super) fn empty() -> Error {
    Error::new(ErrorKind::EmptyFile, "The file is empty.").spanish("El archivo está vacío.")
}

fn unknown(english: &str, spanish: &str) -> Error {
    Error::new(ErrorKind::UnknownFormat, english).spanish(spanish)
}

pub(super) fn binary(head: &[u8]) -> Error {
    let is_image = [&b"\x89PNG"[..], b"\xff\xd8\xff", b"GIF8"].iter().any(|m| head.starts_with(m));
    if head.starts_with(b"%PDF") {
        unknown(
            "This is a PDF, which holds a report and not the readings. Export the data as CSV.",
            "Es un PDF, que contiene un informe y no las lecturas. Exporta los datos como CSV.",
        )
    } else if is_image {
        unknown(
            "This is a picture. Export the data as CSV.",
            "Es una imagen. Exporta los datos como CSV.",
        )
    } else if head.starts_with(b"\x1f\x8b") {
        unknown(
            "This file is packed with gzip. Unpack it first.",
            "El archivo está comprimido con gzip. Descomprímelo primero.",
        )
    } else {
        unknown(
            "This is a binary file, not a sensor export in text, zip or Excel form.",
            "Es un archivo binario, no una exportación de un sensor en texto, zip o Excel.",
        )
    }
}

pub(super) fn no_table() -> Error {
    unknown(
        "This is not a sensor export that Lowcast knows, nor a table with a column of dates and \
         times and a column headed as glucose.",
        "No es una exportación de un sensor que Lowcast conozca, ni una tabla con una columna de \
         fecha y hora y otra con un título de glucosa.",
    )
}

pub(super) fn foreign_json() -> Error {
    unknown(
        "This JSON file holds no Nightscout or Tidepool data.",
        "Este archivo JSON no contiene datos de Nightscout ni de Tidepool.",
    )
}

pub(super) fn foreign_markup() -> Error {
    unknown(
        "This is a web page or an XML file other than Apple Health's export.xml.",
        "Es una página web o un archivo XML distinto del export.xml de Apple Salud.",
    )
}

pub(super) fn foreign_archive() -> Error {
    unknown(
        "Nothing in this archive is a sensor export that Lowcast knows.",
        "Nada de este archivo comprimido es una exportación de un sensor que Lowcast conozca.",
    )
}

pub(super) fn damaged(cause: impl Display) -> Error {
    let english = format!("The file is damaged, cut short or locked ({cause}). Export it again.");
    Error::new(ErrorKind::DamagedFile, english).spanish(format!(
        "El archivo está dañado, incompleto o protegido ({cause}). Vuelve a exportarlo."
    ))
}

pub(super) fn damaged_at(line: u32) -> Error {
    let english = format!("The file is damaged or cut short at line {line}. Export it again.");
    Error::new(ErrorKind::DamagedFile, english).spanish(format!(
        "El archivo está dañado o incompleto en la línea {line}. Vuelve a exportarlo."
    ))
}

pub(super) fn several_people(line: u32) -> Error {
    unknown(
        &format!("The table holds several people: another starts at line {line}. Split it."),
        &format!("La tabla contiene a varias personas: otra empieza en la línea {line}. Divídela."),
    )
}

pub(super) fn date_order_needed(line: u32, first: u8, second: u8) -> Error {
    let date = format!("{first:02}/{second:02}");
    let english = format!(
        "The dates can be read with the day or the month first, as {date} on line {line}. \
         Which comes first?"
    );
    Error::new(ErrorKind::DateOrderNeeded, english).spanish(format!(
        "Las fechas pueden leerse con el día o el mes primero, como {date} en la línea {line}. \
         ¿Cuál va primero?"
    ))
}

pub(super) fn mixed_date_orders(day_line: u32, month_line: u32) -> Error {
    let english = format!(
        "The day comes first on line {day_line}, but the month on line {month_line}. \
         Export the file again, or write all its dates one way."
    );
    Error::new(ErrorKind::DamagedFile, english).spanish(format!(
        "El día va primero en la línea {day_line}, pero el mes en la línea {month_line}. \
         Vuelve a exportar el archivo o escribe todas las fechas igual."
    ))
}

pub(super) fn half_day_clock(line: u32) -> Error {
    let english = format!(
        "The times are on a 12-hour clock with no AM or PM, as line {line} shows. \
         Export the file again, or save it with 24-hour times."
    );
    Error::new(ErrorKind::DamagedFile, english).spanish(format!(
        "Las horas son de un reloj de 12 horas sin AM ni PM, como muestra la línea {line}. \
         Vuelve a exportar el archivo o guárdalo con horas de 24 horas."
    ))
}

pub(super) fn unit_needed() -> Error {
    let english = "Neither the header nor the values tell the unit. Is it mg/dL or mmol/L?";
    Error::new(ErrorKind::UnitNeeded, english)
        .spanish("Ni el encabezado ni los valores indican la unidad. ¿Es mg/dL o mmol/L?")
}

pub(super) fn time_zone_needed() -> Error {
    let english = "The times are in UTC and no file gives a time zone. Which zone were you in?";
    Error::new(ErrorKind::TimeZoneNeeded, english).spanish(
        "Las horas están en UTC y ningún archivo indica la zona horaria. ¿En qué zona estabas?",
    )
}

pub(super) fn unknown_zone(name: &str) -> Error {
    let english = format!("\"{name}\" is not a time zone. Write it as Europe/Madrid or +01:00.");
    Error::new(ErrorKind::InvalidSetting, english)
        .spanish(format!("«{name}» no es una zona horaria. Escríbela como Europe/Madrid o +01:00."))
}

/// Says what the files held instead.
pub(super) fn no_readings(sources: &[Source]) -> Error {
    let mut english = String::from("There are no sensor readings.");
    let mut spanish = String::from("No hay lecturas del sensor.");
    for note in sources.iter().flat_map(Source::notes).take(4) {
        english = format!("{english} {}", note.english);
        spanish = format!("{spanish} {}", note.spanish);
    }
    let error = Error::new(ErrorKind::NoReadings, english).spanish(spanish);
    match sources.first().and_then(|source| source.file.as_deref()) {
        Some(file) if sources.iter().all(|s| s.file.as_deref() == Some(file)) => {
            error.in_file(file)
        }
        _ => error,
    }
}

#[derive(Clone, Copy)]
pub(super) enum Limit {
    File,
    Unpacked,
    Held,
    WorkbookUnpacked,
    Packing,
    ArchiveDepth,
    Parts,
    Entries,
    Line,
    Item,
    Nesting,
}

pub(super) fn too_large(limit: Limit) -> Error {
    let mb = |bytes: u64| bytes / 1_000_000;
    let (most, english, spanish) = match limit {
        Limit::File => (mb(limits::FILE_BYTES), "MB in a file", "MB por archivo"),
        Limit::Unpacked => (mb(limits::UNPACKED_BYTES), "MB unpacked", "MB descomprimidos"),
        Limit::Held => (
            mb(limits::HELD_BYTES),
            "MB in a workbook or an inner archive",
            "MB por libro de Excel o zip interior",
        ),
        Limit::WorkbookUnpacked => (
            mb(limits::WORKBOOK_UNPACKED_BYTES),
            "MB in an unpacked workbook",
            "MB por libro de Excel descomprimido",
        ),
        Limit::Packing => (
            limits::PACKING_RATIO,
            "times its size when unpacked",
            "veces su tamaño al descomprimirse",
        ),
        Limit::ArchiveDepth => (
            limits::ARCHIVE_DEPTH as u64,
            "archives inside one another",
            "archivos comprimidos uno dentro de otro",
        ),
        Limit::Parts => (limits::PARTS as u64, "files or tables", "archivos o tablas"),
        Limit::Entries => {
            (limits::ENTRIES as u64, "readings, meals and doses", "lecturas, comidas y dosis")
        }
        Limit::Line => (limits::LINE_BYTES as u64, "bytes in a line", "bytes por línea"),
        Limit::Item => (mb(limits::ITEM_BYTES as u64), "MB in one entry", "MB por entrada"),
        Limit::Nesting => (limits::NESTING as u64, "levels of nesting", "niveles de anidación"),
    };
    Error::new(ErrorKind::TooLarge, format!("The file is over the limit of {most} {english}."))
        .spanish(format!("El archivo supera el límite de {most} {spanish}."))
}
