//! Every field and variant of the first release's types, with its type. Compiling is the test.

/// A struct's fields, and the traits that it must still have.
macro_rules! fields {
    ($owner:ident: $($trait:ident)* { $($field:ident: $type:ty),* }) => {
        const _: fn(&$owner) = |value| {
            fn has_traits<T: $($trait +)*>(_: &T) {}
            has_traits(value);
            $(let _: &$type = &value.$field;)*
        };
    };
}

/// The same for one that a program can build, and which so can gain no field.
macro_rules! all_fields {
    ($owner:ident: $($trait:ident)* { $($field:ident: $type:ty),* }) => {
        fields!($owner: $($trait)* { $($field: $type),* });
        const _: fn(&$owner) = |$owner { $($field: _),* }| {};
    };
}

/// An enum's variants. One that was released as exhaustive has no `_`, and so can gain none.
macro_rules! variants {
    ($owner:ident: $($trait:ident)* { $($variant:pat),* }) => {
        fields!($owner: $($trait)* {});
        const _: fn(&$owner) = |value| {
            use $owner::*;
            match value { $($variant => {}),* }
        };
    };
}

use jiff::civil::Date;
use lowcast::forecast::*;
use lowcast::glucose::*;
use lowcast::import::*;
use lowcast::patterns::*;
use lowcast::summary::*;
use lowcast::wavelet::*;
use lowcast::*;
use serde::Serialize;
use serde::de::DeserializeOwned as Deserialize;
use std::fmt::Debug;

variants!(Carbs: Clone Copy Debug PartialEq Serialize { Grams(_), Servings(_) });
all_fields!(Dose: Clone Copy Debug PartialEq Serialize {
    time: Moment, insulin: Insulin, units: Option<f32>
});
fields!(Error: Clone Debug PartialEq Eq {});
variants!(ErrorKind: Clone Copy Debug PartialEq Eq Serialize {
    EmptyFile, UnknownFormat, DamagedFile, NoReadings, DateOrderNeeded, UnitNeeded, TimeZoneNeeded,
    TooLarge, TooLittleData, InvalidSetting, DamagedModel, NewerFormat, Device, _
});
variants!(Insulin: Clone Copy Debug PartialEq Eq Serialize { Rapid, Long });
variants!(Language: Clone Copy Debug Default PartialEq Eq Serialize Deserialize {
    English, Spanish, _
});
all_fields!(Meal: Clone Copy Debug PartialEq Serialize { time: Moment, carbs: Option<Carbs> });
fields!(Moment: Clone Copy Debug PartialEq Eq PartialOrd Ord {});
all_fields!(Reading: Clone Copy Debug PartialEq Eq Serialize { time: Moment, mg_dl: u16 });
fields!(Record: Clone Debug Default PartialEq {});

variants!(AgainstUsual: Clone Copy Debug PartialEq Eq Serialize { Lower, Near, Higher });
fields!(AlarmLevel: Clone Debug PartialEq Serialize { probability: f32, alarms: Alarms });
fields!(Alarms: Clone Debug Default PartialEq Serialize {
    episodes: Vec<WarnedEpisode>, false_alarms: Vec<Moment>, days: f64
});
fields!(CalibrationBin: Clone Copy Debug PartialEq Serialize {
    mean_probability: f32, forecasts: usize, events: usize
});
fields!(Card: Clone Debug Default PartialEq Serialize Deserialize {
    name: String, author: String, architecture: String, tasks: Vec<String>, data: String,
    credit: Vec<String>, split: String, validation_people: Vec<String>, test_people: Vec<String>,
    leaky: bool, counts_current: bool, fitted_to_a_person: bool, figures: Vec<CardFigure>,
    findings: Vec<String>, limits: Vec<String>
});
all_fields!(CardFigure: Clone Debug PartialEq Serialize Deserialize {
    task: String, part: String, metric: String, model: Estimate, baseline: Option<Estimate>,
    baseline_name: String
});
variants!(Direction: Clone Copy Debug Default PartialEq Eq Serialize Deserialize { Low, High });
fields!(Driver: Clone Copy Debug PartialEq Serialize { fact: DriverFact, effect: f32 });
variants!(DriverFact: Clone Copy Debug PartialEq Serialize {
    Level { mg_dl: _ }, Trend { change_mg_dl: _, minutes: _ }, LastDay { furthest_mg_dl: _ },
    RecentDays { events: _, of: _ }, RecentNights { events: _, of: _ }, TimeOfDay,
    Movement { during: _ }, _
});
all_fields!(Estimate: Clone Copy Debug PartialEq Serialize Deserialize {
    value: f64, low: f64, high: f64
});
fields!(Fit: Clone Debug PartialEq { tasks: Vec<TaskFit>, models: Vec<Model> });
variants!(FitVerdict: Clone Copy Debug PartialEq Eq Serialize {
    Kept, NotBetter, TooLittleData, _
});
fields!(Forecast: Clone Debug PartialEq Serialize {
    task: String, direction: Direction, threshold_mg_dl: u16, made_at: Moment,
    at_last_reading: bool, from: Moment, until: Moment, probability: Option<f32>,
    withheld: Option<Withheld>, usual: Option<Usual>, drivers: Vec<Driver>,
    halves: Option<NightHalves>, happened: Option<Happened>, fitted: bool
});
fields!(ForecastOptions: Clone Debug PartialEq Serialize Deserialize {
    threshold_mg_dl: Option<u16>, bedtime_minute: u16, replay_days: Option<u32>
});
fields!(Forecaster: {});
fields!(Happened: Clone Copy Debug PartialEq Serialize { event: bool, furthest_mg_dl: u16 });
fields!(Model: Clone Debug PartialEq {});
fields!(NightHalves: Clone Copy Debug PartialEq Serialize {
    middle: Moment, first: f32, second: f32
});
fields!(PastNight: Clone Copy Debug PartialEq Serialize {
    made_at: Moment, from: Moment, until: Moment, probability: Option<f32>,
    happened: Option<Happened>
});
fields!(Replay: Clone Debug PartialEq Serialize { first_reading: usize, tasks: Vec<TaskReplay> });
fields!(Review: Clone Debug Default PartialEq Serialize {
    track_records: Vec<TrackRecord>, nights: Vec<PastNight>, alarm_levels: Vec<AlarmLevel>,
    trend_alarms: Option<Alarms>
});
fields!(Scalogram: Clone Debug PartialEq Serialize {
    from: Moment, until: Moment, wavelength_hours: Vec<f32>, rows: Vec<Vec<f32>>
});
variants!(Stretch: Clone Copy Debug PartialEq Eq Serialize {
    LastHours, LastDay, RecentDays, RecentNights, _
});
fields!(TaskFit: Clone Debug PartialEq Serialize {
    task: String, verdict: FitVerdict, judged_from: Option<Moment>, gain: Option<Estimate>
});
fields!(TaskReplay: Clone Debug PartialEq Serialize {
    task: String, direction: Direction, threshold_mg_dl: u16, probabilities: Vec<Option<f32>>
});
fields!(TrackRecord: Clone Debug PartialEq Serialize {
    task: String, verdict: Verdict, forecasts: usize, events: usize, days: usize,
    event_days: usize, calibration: Vec<CalibrationBin>, hit_rate: Option<f64>,
    baseline_hit_rate: Option<f64>, skill: Option<Estimate>
});
fields!(Usual: Clone Copy Debug PartialEq Serialize {
    rate: f32, events: u32, of: u32, comparison: Option<AgainstUsual>
});
variants!(Verdict: Clone Copy Debug PartialEq Eq Serialize {
    BetterThanUsual, NoBetterThanUsual, TooFewLows, TooFewWithoutLows, _
});
fields!(WarnedEpisode: Clone Copy Debug PartialEq Serialize {
    onset: Moment, lead_minutes: Option<f64>
});
variants!(Withheld: Clone Copy Debug PartialEq Eq Serialize {
    AlreadyBeyond, TooLittleData, Gap, NoBedtimeReading, ThresholdNotLearnt, _
});

variants!(Unit: Clone Copy Debug Default PartialEq Eq Serialize Deserialize { MgDl, MmolL });

variants!(DateOrder: Clone Copy Debug PartialEq Eq Serialize Deserialize {
    DayFirst, MonthFirst, _
});
fields!(ImportNote: Clone Debug PartialEq Eq Serialize {
    file: Option<String>, kind: ImportNoteKind, count: usize, lines: Vec<u32>, english: String,
    spanish: String
});
variants!(ImportNoteKind: Clone Copy Debug PartialEq Eq PartialOrd Ord Serialize {
    Read, UnitCorrected, UnitInferred, DatesRepaired, OutOfRange, PassesInferred, ClockChange,
    TimeZone, FallbackTimeZone, UnknownTimeZone, UnreadableTime, UnreadableValue, ImpossibleValue,
    StatusCode, CutShort, NotSensor, Interpolated, NotADose, Duplicate, Overlap, OtherRows,
    OtherFiles, _
});
fields!(ImportOptions: Clone Debug Default PartialEq Eq Deserialize {
    time_zone: Option<String>, fallback_time_zone: Option<String>, unit: Option<Unit>,
    date_order: Option<DateOrder>
});
fields!(Imported: Clone Debug PartialEq { record: Record, notes: Vec<ImportNote>, unit: Unit });
fields!(Importer: Debug {});

fields!(BlockReading: Clone Copy Debug Serialize { time: Moment, mg_dl: u16, overlapped: bool });
variants!(Blocking: Clone Copy Debug PartialEq Eq Serialize Deserialize { Meals, TimeOfDay, _ });
variants!(CarbMeasure: Clone Copy Debug PartialEq Eq Serialize { Grams, Servings, _ });
fields!(FeatureImportance: Debug Serialize { feature: PatternFeature, importance: f64 });
fields!(FeatureText: Debug Serialize { feature: PatternFeature, name: String });
fields!(GlucoseStats: Clone Copy Debug PartialEq Serialize {
    mean: f64, sd: Option<f64>, min: u16, max: u16
});
fields!(HelpText: Debug Serialize { question: String, answer: String });
fields!(Intake: Clone Copy Debug Default PartialEq Serialize {
    carb_grams: f64, carb_servings: f64, insulin_units: f64
});
fields!(NightCount: Debug Default Serialize { nights: usize, days: Vec<String> });
fields!(NightEffects: Debug Default Serialize {
    dawn_rise: NightCount, rebound: NightCount, high_without_low: NightCount
});
fields!(NightText: Debug Serialize {
    heading: String, finding: String, definition: String, days: Vec<String>
});
fields!(OutcomeText: Debug Serialize {
    outcome: PatternOutcome, heading: String, note: Option<String>, patterns: Vec<RuleText>,
    tree_svg: Option<String>, tree_notes: Vec<String>
});
fields!(Pattern: Debug Serialize {
    outcome: PatternOutcome, rules: Vec<PatternRule>, node: usize, samples: usize,
    positives: usize, negatives: usize, impurity: f64, support: PatternSupport,
    check: Option<PatternCheck>, confirmed: bool
});
fields!(PatternBlock: Debug Serialize {
    number: usize, meal: Option<Moment>, intake: Intake, glucose: GlucoseStats,
    readings: Vec<BlockReading>
});
fields!(PatternCheck: Debug Serialize { support: PatternSupport, p_value: f64 });
fields!(PatternDay: Debug Serialize {
    date: String, blocks: Vec<PatternBlock>, glucose: GlucoseStats, mage: Option<f64>,
    intake: Intake
});
variants!(PatternFeature: Clone Copy Debug PartialEq Eq Serialize Deserialize {
    Glucose, GlucoseDayBefore, ChangeSinceDayBefore, Block, Hour, Overlapped, Weekday,
    MinutesSinceMeal, LastMealHour, PreviousBlockMean, PreviousBlockSd, PreviousBlockMax,
    PreviousBlockMin, PreviousBlockCarbs, PreviousBlockInsulin, PreviousDayMean, PreviousDaySd,
    PreviousDayMax, PreviousDayMin, PreviousDayCarbs, PreviousDayInsulin, PreviousDayMage, _
});
variants!(PatternMethod: Clone Copy Debug Default PartialEq Eq Serialize Deserialize {
    PastOnly, Paper, _
});
fields!(PatternOptions: Clone Debug PartialEq Serialize Deserialize {
    method: PatternMethod, blocking: Option<Blocking>, max_depth: u32, min_share: f64,
    max_impurity: f64, without: Vec<PatternFeature>
});
variants!(PatternOutcome: Clone Copy Debug PartialEq Eq Serialize { Low, High, VeryHigh, _ });
fields!(PatternReportOptions: Clone Copy Debug PartialEq Eq Deserialize {
    language: Language, unit: Unit, days: bool
});
fields!(PatternRule: Clone Copy Debug PartialEq Serialize {
    feature: PatternFeature, above: Option<f64>, at_most: Option<f64>
});
fields!(PatternSupport: Debug Default Serialize {
    blocks: usize, meal_blocks: usize, followed: usize, other_blocks: usize, other_followed: usize,
    days: Vec<String>, days_followed: Vec<String>
});
fields!(PatternText: Debug Serialize {
    warnings: Vec<String>, method: String, outcomes: Vec<OutcomeText>, nights: Vec<NightText>,
    help: Vec<HelpText>, caution: String, dates: Vec<String>, features: Vec<FeatureText>
});
fields!(PatternTree: Debug Serialize {
    outcome: PatternOutcome, nodes: Vec<TreeNode>, importances: Vec<FeatureImportance>,
    auc: Option<f64>, auc_folds: usize
});
variants!(PatternWarning: Clone Copy Debug PartialEq Serialize {
    PaperMethod, TimeOfDayFallback { meals: _ }, FewMeals { per_day: _ },
    DroppedPeriods { periods: _, hours: _ }, MixedCarbs { meals: _ },
    DosesWithoutAmount { doses: _ }, FewDays { days: _ }, _
});
fields!(Patterns: Debug Serialize {
    options: PatternOptions, blocking: Blocking, carb_measure: CarbMeasure,
    warnings: Vec<PatternWarning>, periods: Vec<ValidPeriod>, days: Vec<PatternDay>,
    unseen_from: Option<String>, trees: Vec<PatternTree>, patterns: Vec<Pattern>,
    weaker_patterns: Vec<Pattern>, nights: NightEffects
});
fields!(RuleText: Debug Serialize {
    confirmed: bool, status: String, lead: String, conditions: Vec<String>, support: String,
    check: String, figures: String, days: Vec<String>
});
fields!(TreeNode: Debug Serialize {
    samples: usize, positives: usize, impurity: f64, split: Option<TreeSplit>
});
fields!(TreeSplit: Clone Copy Debug Serialize {
    feature: PatternFeature, threshold: f64, left: usize, right: usize
});
fields!(ValidPeriod: Clone Copy Debug Serialize { start: Moment, end: Moment, meals: usize });

fields!(CalendarDay: Clone Debug PartialEq Serialize {
    date: Date, covered_hours: f64, enough: bool, ranges: Ranges, mean: f64, lows: u32, highs: u32
});
fields!(ClockOffset: Clone Copy Debug PartialEq Eq Serialize { from_s: i64, offset_s: i32 });
fields!(EnoughData: Clone Copy Debug PartialEq Eq Serialize {
    figures: bool, profile: bool, consensus: bool
});
fields!(Episode: Clone Copy Debug PartialEq Serialize {
    kind: EpisodeKind, level: u8, start: Moment, end: Moment, minutes: f64, extreme_mg_dl: u16,
    night: bool
});
fields!(EpisodeCount: Clone Copy Debug PartialEq Serialize {
    total: usize, day: usize, night: usize, mean_minutes: Option<f64>
});
fields!(EpisodeCounts: Clone Copy Debug PartialEq Serialize {
    low: EpisodeCount, very_low: EpisodeCount, extended_low: EpisodeCount, high: EpisodeCount,
    very_high: EpisodeCount
});
variants!(EpisodeKind: Clone Copy Debug PartialEq Eq Serialize { Low, High });
fields!(Figures: Clone Debug PartialEq Serialize {
    first_date: Date, last_date: Date, days: u32, readings: usize, covered_hours: f64,
    coverage: f64, enough: EnoughData, ranges: Ranges, tight_range: f64, targets: Targets,
    mean: f64, sd: f64, cv: f64, gmi: f64, gmi_mmol_mol: f64, gri: f64, lbgi: f64, hbgi: f64,
    mage: Option<f64>, episodes: EpisodeCounts
});
variants!(Period: Clone Copy Debug PartialEq Eq Serialize Deserialize {
    Whole, Last { days: _ }, Dates { first: _, last: _ }, _
});
fields!(ProfilePoint: Clone Copy Debug PartialEq Eq Serialize {
    minute: u16, p5: u16, p25: u16, p50: u16, p75: u16, p95: u16
});
fields!(Ranges: Clone Copy Debug PartialEq Serialize {
    very_low: f64, low: f64, in_range: f64, high: f64, very_high: f64
});
fields!(RecordExtent: Clone Debug PartialEq Eq Serialize {
    first_date: Date, last_date: Date, start_s: i64, end_s: i64, clock: Vec<ClockOffset>
});
fields!(Summary: Clone Debug PartialEq Serialize {
    record: RecordExtent, current: Figures, previous: Option<Figures>, profile: Vec<ProfilePoint>,
    calendar: Vec<CalendarDay>, episode_list: Vec<Episode>
});
fields!(Target: Clone Copy Debug PartialEq Serialize { value: f64, limit: f64, met: bool });
fields!(Targets: Clone Copy Debug PartialEq Serialize {
    very_low: Target, below_range: Target, in_range: Target, above_range: Target,
    very_high: Target, cv: Target
});
fields!(TraceQuery: Clone Copy Debug PartialEq Eq Serialize Deserialize {
    from_s: i64, to_s: i64, max_points: usize
});
fields!(TraceView: Clone Debug PartialEq Serialize {
    elapsed_s: Vec<i64>, mg_dl: Vec<u16>, gaps_after: Vec<usize>, thinned: bool, meals: Vec<Meal>,
    doses: Vec<Dose>, events_left_out: bool, episodes: Vec<Episode>
});

variants!(Wavelet: Clone Copy Debug Default PartialEq Eq Serialize Deserialize {
    MexicanHat, Morlet, _
});
