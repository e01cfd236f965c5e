//! A source scored on a cohort: what `evaluate` and `score` do.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::columns::Columns;
use super::contender::Contender;
use super::cuts::GivenCut;
use super::grids::error_grid_page;
use super::matching::RowCounts;
use super::outcome::{Evaluation, ScoredPart};
use super::person::{PersonScores, Scorer, Subject};
use super::scores::Scores;
use super::source::{Against, Source};
use super::standing::Standing;
use super::subgroups;
use crate::cohort::{Cohort, Entry, Part, head_count};
use crate::parallel;
use crate::progress::Progress;
use crate::tables::{FileWriter, Format, Table};

/// How to score.
#[derive(Default)]
pub struct Scoring {
    /// Of a split file; without it, the validation part.
    pub part: Option<Part>,
    pub against: Option<Against>,
    pub cuts: Vec<GivenCut>,
    /// What to divide people or moments into subgroups by.
    pub by: Vec<String>,
    /// Leaves out the moments that have no forecast, as a card's figures do.
    pub answered_only: bool,
    /// Where to write the forecasts as a table.
    pub predictions: Option<PathBuf>,
    pub draws_grids: bool,
}

/// One person, with what each contender scored and how it stands to them.
struct Judged<'a> {
    entry: &'a Entry,
    scores: Vec<PersonScores>,
    standings: Vec<Standing>,
    rows: Vec<RowCounts>,
}

impl Scoring {
    /// Scores everyone in the cohort or, if it has a split file, those of one part.
    pub fn run(&self, source: &Source, cohort: &Cohort) -> Result<Evaluation> {
        self.check(&source.columns(), &[])?;
        self.run_on(source, &cohort.people(&[])?)
    }

    /// Refuses what it can before any forecast is made, of a source with those columns.
    pub(crate) fn check(&self, columns: &Columns, scored: &[&Entry]) -> Result<()> {
        ensure!(
            !self.draws_grids || !columns.points.is_empty(),
            "--grids needs a model that has a curve"
        );
        let format = self.predictions.as_deref().map(Format::of).transpose()?;
        ensure!(format != Some(Format::Json), "--predictions writes CSV or Parquet");
        let subjects = Vec::from_iter(scored.iter().map(|entry| Subject::of(entry)));
        let mut by = self.by.iter().filter(|_| !scored.is_empty());
        by.try_for_each(|by| subgroups::check(by, &subjects))
    }

    pub(crate) fn run_on(&self, source: &Source, everyone: &[Entry]) -> Result<Evaluation> {
        let mut contenders = self.contenders(source)?;
        let mut writer = self.predictions.as_deref().map(FileWriter::create).transpose()?;
        let part = self.part.unwrap_or(Part::Validation);
        let scored =
            Vec::from_iter(everyone.iter().filter(|own| own.part.is_none_or(|own| own == part)));
        ensure!(!scored.is_empty(), "the split has nobody in its {part} part");
        self.check(&source.columns(), &scored)?;
        let mut rows = Vec::new();
        for contender in &mut contenders {
            let table = contender.source.table();
            rows.push(
                table
                    .map(|own| own.count_strays(everyone, &scored))
                    .transpose()?
                    .unwrap_or_default(),
            );
            contender.choose_cuts(everyone, &scored, self.answered_only)?;
        }

        let mut judged = self.judge_all(&contenders, &scored, writer.as_mut())?;
        for own in &mut judged {
            rows.iter_mut().zip(own.rows.drain(..)).for_each(|(sum, own)| *sum += own);
        }
        let (judged, short): (Vec<_>, Vec<_>) =
            judged.into_iter().partition(|own| own.scores[0].is_scored());
        let mut warnings = self.warnings(&contenders, &judged, &short);
        for (contender, rows) in
            contenders.iter().zip(&rows).filter(|own| own.0.source.table().is_some())
        {
            let name = contender.source.name();
            ensure!(
                rows.matched > 0,
                "no row is at the time of a reading. {}",
                rows.faults(&name).join(" ")
            );
            warnings.extend(rows.faults(&name));
        }
        ensure!(
            !judged.is_empty(),
            "no record is long and whole enough for one window and its horizon"
        );

        let mut evaluation = Evaluation::of(self.parts(&contenders, judged)?, source.name(), self)?;
        warnings.into_iter().for_each(|warning| evaluation.note(warning, true));
        (evaluation.too_short, evaluation.in_other_parts) =
            (short.len(), everyone.len() - scored.len());
        evaluation.account_for(&contenders, rows);
        for (note, warns) in contenders.iter().flat_map(|own| own.tell_cuts(&scored)) {
            evaluation.note(note, warns);
        }
        if self.draws_grids {
            evaluation.grids = Some(error_grid_page(&source.name(), &evaluation.parts[0].scores)?);
        }
        writer.map(FileWriter::finish).transpose()?;
        Ok(evaluation)
    }

    /// The source, and then any that it is compared with.
    fn contenders<'a>(&'a self, source: &'a Source) -> Result<Vec<Contender<'a>>> {
        let columns = source.columns();
        let mut contenders = vec![Contender::new(source, columns.clone(), &self.cuts)?];
        if let Some(Against::Source(other)) = &self.against {
            ensure!(
                !self.answered_only && !columns.counts_current,
                "two models are compared at the same moments, which --answered-only and a model that \
                 counts people who are low already do not allow"
            );
            let shared = other.columns().shared_with(&columns);
            let names = (source.name(), other.name());
            ensure!(
                !shared.is_empty(),
                "{} and {} have no task or point of the curve in common",
                names.0,
                names.1
            );
            contenders.push(Contender::new(other, shared, &[])?);
        }
        Ok(contenders)
    }

    fn scorers(&self, contenders: &[Contender], people: usize) -> Vec<Scorer> {
        let scorer = |(place, own): (usize, &Contender)| Scorer {
            keeps_dots: self.draws_grids && place == 0,
            ..Scorer::new(own.columns.clone(), people).thorough()
        };
        contenders.iter().enumerate().map(scorer).collect()
    }

    fn judge_all<'a>(
        &self,
        contenders: &[Contender],
        people: &[&'a Entry],
        mut writer: Option<&mut FileWriter>,
    ) -> Result<Vec<Judged<'a>>> {
        log::info!("scoring {}", head_count(people.len()));
        let (scorers, mut judged) = (self.scorers(contenders, people.len()), Vec::new());
        let (progress, writes) = (Progress::new("scoring", people.len()), writer.is_some());
        // Forecasts are written in order, so only a few people's wait at a time.
        for some in people.chunks(if writes { 2 * parallel::threads() } else { people.len() }) {
            let judge = |&entry| {
                self.judge(entry, contenders, &scorers, writes).inspect(|_| progress.add(1))
            };
            for (own, table) in parallel::map(some, judge)? {
                writer
                    .as_mut()
                    .zip(table)
                    .map(|(writer, table)| writer.write(&table))
                    .transpose()?;
                judged.push(own);
            }
        }
        Ok(judged)
    }

    fn judge<'a>(
        &self,
        entry: &'a Entry,
        contenders: &[Contender],
        scorers: &[Scorer],
        writes: bool,
    ) -> Result<(Judged<'a>, Option<Table>)> {
        let (person, mut table) = (entry.read()?, None);
        let mut judged =
            Judged { entry, scores: Vec::new(), standings: Vec::new(), rows: Vec::new() };
        for (contender, scorer) in contenders.iter().zip(scorers) {
            let (given, cuts) =
                (contender.source.give(entry, &person, self.answered_only)?, contender.cuts(entry));
            let mut scores =
                scorer.person(Subject::of(entry), person.record.readings(), &given.forecasts)?;
            scores.fix_cuts(&contender.columns, &cuts);
            if writes && table.is_none() {
                table = Some(given.table(&person, &contender.columns, &cuts));
            }
            judged.scores.push(scores);
            judged.standings.push(given.standing);
            judged.rows.push(given.rows);
        }
        Ok((judged, table))
    }

    /// People apart by what the source has seen of them, from the least.
    fn parts(&self, contenders: &[Contender], judged: Vec<Judged>) -> Result<Vec<ScoredPart>> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        judged.into_iter().for_each(|own| groups.entry(own.standings[0]).or_default().push(own));
        let part = |(standing, mut people): (Standing, Vec<Judged>)| {
            // It shows only now that someone is alone, so that their days must be resampled.
            if let [alone] = &mut *people
                && alone.scores[0].groups.count() == 1
            {
                *alone =
                    self.judge(alone.entry, contenders, &self.scorers(contenders, 1), false)?.0;
            }
            let mut each = Vec::from_iter(people.into_iter().map(|own| own.scores.into_iter()));
            let mut scores_of = |own: &Contender| {
                Scores::of_all(
                    own.columns.clone(),
                    each.iter_mut().filter_map(Iterator::next).collect(),
                )
            };
            let scores = scores_of(&contenders[0]);
            Ok(ScoredPart {
                name: standing.name().into(),
                scores,
                against: contenders.get(1).map(scores_of),
            })
        };
        groups.into_iter().map(part).collect()
    }

    fn warnings(
        &self,
        contenders: &[Contender],
        judged: &[Judged],
        short: &[Judged],
    ) -> Vec<String> {
        let names = |people: &[Judged], is_meant: &dyn Fn(&Judged) -> bool| {
            let names = Vec::from_iter(
                people.iter().filter(|own| is_meant(own)).map(|own| &*own.entry.name),
            );
            (!names.is_empty()).then(|| listed(&names))
        };
        let (source, mut warnings) = (contenders[0].source, Vec::new());
        // Without a split, it is usual for a table not to say who its people are.
        let needs_telling = |&own: &Standing| source.table().is_none() || own != Standing::Unknown;
        for standing in Standing::ALL.into_iter().filter(needs_telling) {
            let is_moved = |own: &Judged| {
                own.standings[0] == standing
                    && own.entry.part.map(Standing::of_part) != Some(standing)
            };
            warnings.extend(names(judged, &is_moved).and_then(|names| standing.explain(names)));
        }
        if let Some(other) = contenders.get(1) {
            let is_seen = |own: &Judged| own.standings[1] > own.standings[0].max(Standing::Unknown);
            let other = other.source.name();
            warnings.extend(names(judged, &is_seen).map(|names| {
                format!("These people trained {other} or served to choose it, which flatters it here: {names}")
            }));
        }
        let too_short = names(short, &|_| true);
        warnings.extend(
            too_short
                .map(|names| format!("These people have no moment that can be scored: {names}")),
        );
        if contenders[0].columns.counts_current {
            warnings.push("This model's protocol counts people who are low already, which flatters all but the figures by episode. `score` does not count them.".into());
        }
        if self.answered_only {
            warnings.push(
                "Only moments with a forecast are scored, so a model gains by skipping hard ones."
                    .into(),
            );
        }
        for table in contenders.iter().filter_map(|own| own.source.table()) {
            let (name, crossed) = (&table.name, table.crossed);
            if !table.unused.is_empty() {
                let columns = listed(&Vec::from_iter(table.unused.iter().map(String::as_str)));
                warnings.push(format!(
                    "These columns of {name} name no forecast, and are not used: {columns}"
                ));
            }
            if crossed > 0 {
                warnings.push(format!(
                    "Rows of {name} in which a q10 lies over its q90, so that the band holds nothing: {crossed}."
                ));
            }
        }
        warnings
    }
}

fn listed(names: &[&str]) -> String {
    const MOST: usize = 100;
    match names.split_at_checked(MOST) {
        Some((first, rest @ [_, ..])) => format!("{} and {} more", first.join(", "), rest.len()),
        _ => names.join(", "),
    }
}
