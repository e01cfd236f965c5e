//! A program written against the first release, which uses all that it made public. It is never
//! adapted to a later one.

mod types;

use std::io::Cursor;

use burn::tensor::Device;
use lowcast::forecast::{ForecastOptions, Forecaster, Model, scalogram};
use lowcast::glucose::{self, Unit};
use lowcast::import::{ImportOptions, Importer, from_snapshot, to_snapshot};
use lowcast::patterns::{self, PatternFeature, PatternOptions, PatternReportOptions};
use lowcast::summary::{self, Period, TraceQuery};
use lowcast::wavelet::{Wavelet, geometric_scales};
use lowcast::{Error, ErrorKind, Language, Moment, Reading, Record, Result};

const END: Moment = Moment::new(1_736_971_200, 3600);

fn sample() -> Record {
    lowcast::sample::record(1, 20, END)
}

#[test]
fn records_are_made_read_and_stored() -> Result<()> {
    assert_eq!(
        (END.wall_s() - END.elapsed_s(), END.to_string()),
        (3600, "2025-01-15T21:00:00".into())
    );
    let sample = sample();
    let copy =
        Record::new(sample.readings().to_vec(), sample.meals().to_vec(), sample.doses().to_vec());
    assert_eq!(from_snapshot(&to_snapshot(&copy.until(END)))?, sample);

    let mut options = ImportOptions::default();
    options.unit = Some(Unit::MgDl);
    let mut importer = Importer::new(options);
    importer.add_record(sample);
    importer.add(
        "more.csv",
        Cursor::new("time,glucose\n2025-01-15T21:10:00,Low\n2025-01-15T21:15:00,99\n"),
    )?;
    let imported = importer.finish()?;
    assert!(matches!(
        imported.record.readings(),
        [.., Reading { mg_dl: glucose::LOW_MARKER, .. }, _]
    ));
    assert_eq!(imported.notes[0].message(Language::Spanish), imported.notes[0].spanish);
    Ok(())
}

#[test]
fn glucose_has_its_limits_and_units() {
    let limits =
        [glucose::VERY_LOW, glucose::LOW, glucose::TIGHT_HIGH, glucose::HIGH, glucose::VERY_HIGH];
    assert_eq!((limits, glucose::HIGH_MARKER), ([54, 70, 140, 180, 250], 401));
    assert_eq!(
        (Unit::MmolL.format(glucose::MG_DL_PER_MMOL_L), Unit::MmolL.label()),
        ("1.0".into(), "mmol/L")
    );
}

#[test]
fn a_record_is_summarised_and_searched_for_patterns() -> Result<()> {
    let record = sample();
    assert_eq!(summary::summarize(&record, Period::Last { days: 7 })?.current.days, 7);
    assert!(summary::summarize(&record, Period::default())?.previous.is_some());
    assert!(summary::trace(&record, TraceQuery::new(0, END.elapsed_s(), 500))?.thinned);

    let mut options = PatternOptions::default();
    options.without = PatternFeature::ALL[..2].to_vec();
    let (found, report) = (patterns::find(&record, &options)?, PatternReportOptions::default());
    assert_eq!(found.text(&report).outcomes.len(), 3);
    assert!(found.html(&report).contains("<html"));
    assert!(found.day_html(&found.days[0].date, &report).is_some());
    Ok(())
}

#[test]
fn a_record_is_forecast_replayed_and_fitted() -> Result<()> {
    fn is_shared<T: Send + Sync>(_: &T) {}
    let (record, options, mut forecaster) =
        (sample(), ForecastOptions::default(), Forecaster::new()?);
    is_shared(&forecaster);
    let night = Model::from_bytes(&Model::shipped()?[0].to_bytes()?)?;
    assert_eq!(forecaster.cards()[0], night.card());
    forecaster.add_model(night)?;
    let tasks = forecaster.latest(&record, &options)?.into_iter().map(|forecast| forecast.task);
    assert!(tasks.take(4).eq(["low_night", "low_30min", "low_60min", "low_24h"]));
    assert_eq!(forecaster.replay(&record, &options)?.review(&record)?.alarm_levels.len(), 5);
    assert_eq!(forecaster.fit(&record, &options)?.tasks[0].task, "low_night");
    assert_eq!(scalogram(&record)?.until, record.readings()[record.readings().len() - 1].time);
    Ok(())
}

#[test]
fn wavelets_transform_a_signal() -> Result<()> {
    let scales = geometric_scales(4, 8.0);
    assert_eq!(Wavelet::Morlet.transform(&[1.0; 16], &scales)?.len(), 4 * 16);
    assert_eq!(Wavelet::MexicanHat.matrix(16, &scales).len(), 16 * 4 * 16);
    assert_eq!(Wavelet::MexicanHat.tensor(16, &scales, &Device::flex()).dims(), [16, 4 * 16]);
    Ok(())
}

#[test]
fn an_error_has_a_kind_and_a_sentence_in_each_language() {
    let error: Error = scalogram(&Record::default()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NoReadings);
    assert_ne!(error.message(Language::Spanish), error.message(Language::English));
    let english = error.message(Language::default()).to_owned();
    assert_eq!(Box::<dyn std::error::Error + Send + Sync>::from(error).to_string(), english);
}
