//! The import note: what was read, and what was left out and why.

use serde::Serialize;

use crate::Language;

const LINES_SHOWN: usize = 5;

/// What an [`ImportNote`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ImportNoteKind {
    /// The format and what it held; the count is of readings, meals and doses before merging.
    Read,
    /// The header names one unit and the values are plainly in the other.
    UnitCorrected,
    /// No header names the unit, and the values tell it.
    UnitInferred,
    /// A spreadsheet had swapped the day and month of some dates.
    DatesRepaired,
    /// Low and High markers, which are kept as 39 and 401 mg/dL.
    OutOfRange,
    /// A repeated hour whose two passes were told apart by their values.
    PassesInferred,
    ClockChange,
    /// UTC times are shown in the zone that the options or a file gave.
    TimeZone,
    /// UTC times are shown in the fallback zone.
    FallbackTimeZone,
    UnknownTimeZone,
    UnreadableTime,
    UnreadableValue,
    ImpossibleValue,
    StatusCode,
    CutShort,
    /// Scans, strip values, calibrations and alert thresholds.
    NotSensor,
    /// Rows that the publisher of a data set filled in between readings.
    Interpolated,
    /// A pump's background insulin, or a day's total.
    NotADose,
    Duplicate,
    /// Readings that differ from another at almost the same time.
    Overlap,
    /// Rows of a table that holds no sensor readings, meals or doses.
    OtherRows,
    /// Files of an archive, or sheets of a workbook, that hold none either.
    OtherFiles,
}

/// One sentence of the import note.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ImportNote {
    /// `None` where the note is about the whole record.
    pub file: Option<String>,
    pub kind: ImportNoteKind,
    pub count: usize,
    /// The first few lines concerned, counted from 1.
    pub lines: Vec<u32>,
    pub english: String,
    pub spanish: String,
}

impl ImportNote {
    pub(super) fn new(
        kind: ImportNoteKind,
        count: usize,
        english: String,
        spanish: String,
    ) -> Self {
        Self { file: None, kind, count, lines: Vec::new(), english, spanish }
    }

    /// The sentence, without the file's name.
    pub fn message(&self, language: Language) -> &str {
        match language {
            Language::Spanish => &self.spanish,
            Language::English => &self.english,
        }
    }
}

/// Something that can be said of some rows of a file.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Remark {
    kind: ImportNoteKind,
    english: &'static str,
    spanish: &'static str,
}

macro_rules! remarks {
    ($($name:ident $kind:ident $english:literal $spanish:literal)*) => {$(
        pub(super) static $name: Remark =
            Remark { kind: ImportNoteKind::$kind, english: $english, spanish: $spanish };
    )*};
}

remarks! {
    REALLY_MG_DL UnitCorrected
        "Values read as mg/dL, which they plainly are, although the header says mmol/L"
        "Valores leídos en mg/dL, pues claramente lo son, aunque el encabezado dice mmol/L"
    REALLY_MMOL_L UnitCorrected
        "Values read as mmol/L, which they plainly are, although the header says mg/dL"
        "Valores leídos en mmol/L, pues claramente lo son, aunque el encabezado dice mg/dL"
    LOOKS_MG_DL UnitInferred
        "Values with no stated unit, read as mg/dL from their size"
        "Valores sin unidad indicada, leídos en mg/dL por su magnitud"
    LOOKS_MMOL_L UnitInferred
        "Values with no stated unit, read as mmol/L from their size"
        "Valores sin unidad indicada, leídos en mmol/L por su magnitud"
    DATES_REPAIRED DatesRepaired
        "Dates put right after a spreadsheet swapped their day and month"
        "Fechas corregidas porque una hoja de cálculo intercambió el día y el mes"
    OUT_OF_RANGE OutOfRange
        "Readings beyond the sensor's range, counted as very low or very high"
        "Lecturas fuera del rango del sensor, contadas como muy bajas o muy altas"
    PASSES_INFERRED PassesInferred
        "Readings of a repeated hour, put in the order that gives the smoothest curve"
        "Lecturas de una hora repetida, puestas en el orden que da la curva más suave"
    UNKNOWN_ZONE UnknownTimeZone
        "Time zones left out because their names are not known"
        "Zonas horarias omitidas porque su nombre es desconocido"
    UNREADABLE_TIME UnreadableTime
        "Rows left out because they have no readable date and time"
        "Filas omitidas porque no tienen una fecha y hora legibles"
    UNREADABLE_VALUE UnreadableValue
        "Values left out because they are not numbers"
        "Valores omitidos porque no son números"
    IMPOSSIBLE_VALUE ImpossibleValue
        "Values left out because they are impossibly small or large"
        "Valores omitidos porque son imposibles, por pequeños o por grandes"
    STATUS_CODE StatusCode
        "Values left out because they are the sensor's status codes"
        "Valores omitidos porque son códigos de estado del sensor"
    CUT_SHORT CutShort
        "Values left out because the file ends in the middle of their row"
        "Valores omitidos porque el archivo termina en mitad de su fila"
    SCAN NotSensor
        "Scans left out because the sensor's own history is used"
        "Escaneos omitidos porque se usa el historial del propio sensor"
    NOT_SENSOR NotSensor
        "Strip values, calibrations and alert thresholds left out"
        "Valores de tiras, calibraciones y umbrales de alerta omitidos"
    EXCLUDED NotSensor
        "Readings left out because the file marks them as excluded"
        "Lecturas omitidas porque el archivo las marca como excluidas"
    INTERPOLATED Interpolated
        "Rows left out because they were filled in, not measured"
        "Filas omitidas porque fueron rellenadas, no medidas"
    NOT_A_DOSE NotADose
        "Rows left out because they are a pump's background insulin or a day's total"
        "Filas omitidas porque son insulina basal de la bomba o el total de un día"
    DUPLICATE Duplicate
        "Repeated readings, meals or doses, counted once"
        "Lecturas, comidas o dosis repetidas, contadas una sola vez"
    OVERLAP Overlap
        "Readings left out because another covers the same minutes"
        "Lecturas omitidas porque otra cubre los mismos minutos"
    OTHER_ROWS OtherRows
        "Rows left out because their table holds no sensor readings, meals or doses"
        "Filas omitidas porque su tabla no contiene lecturas del sensor, comidas ni dosis"
    OTHER_FILES OtherFiles
        "Inner files or sheets left out because they hold nothing that Lowcast reads"
        "Archivos u hojas interiores omitidos porque no contienen nada que Lowcast lea"
}

/// How often each remark applies to a file, and where first.
#[derive(Debug, Default)]
pub(super) struct Tally(Vec<(&'static Remark, usize, Vec<u32>)>);

impl Tally {
    pub(super) fn add(&mut self, remark: &'static Remark, line: u32) {
        let lines = self.count(remark, 1);
        let place = lines.partition_point(|&earlier| earlier < line);
        if place < LINES_SHOWN && lines.get(place) != Some(&line) {
            lines.insert(place, line);
            lines.truncate(LINES_SHOWN);
        }
    }

    pub(super) fn count(&mut self, remark: &'static Remark, more: usize) -> &mut Vec<u32> {
        let known = self.0.iter().position(|entry| std::ptr::eq(entry.0, remark));
        let index = known.unwrap_or_else(|| {
            self.0.push((remark, 0, Vec::new()));
            self.0.len() - 1
        });
        self.0[index].1 += more;
        &mut self.0[index].2
    }

    pub(super) fn notes(&self, file: Option<&str>) -> Vec<ImportNote> {
        let note = |(remark, count, lines): &(&Remark, usize, Vec<u32>)| {
            let list = lines.iter().map(u32::to_string).collect::<Vec<_>>().join(", ");
            let more =
                if lines.len() == LINES_SHOWN && *count > LINES_SHOWN { ", …" } else { "" };
            let sentence = |what, line| match lines.len() {
                0 => format!("{what}: {count}."),
                1 => format!("{what}: {count} ({line} {list})."),
                _ => format!("{what}: {count} ({line}s {list}{more})."),
            };
            ImportNote {
                file: file.map(str::to_owned),
                kind: remark.kind,
                count: *count,
                lines: lines.clone(),
                english: sentence(remark.english, "line"),
                spanish: sentence(remark.spanish, "línea"),
            }
        };
        let mut notes: Vec<_> = self.0.iter().map(note).collect();
        notes.sort_by_key(|note| note.kind);
        notes
    }
}
