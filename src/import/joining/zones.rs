//! The person's clock at each instant. The evidence has one rank for all formats: the option given,
//! a record's own offset, a zone that a file names for that date, and the device's zone. A default
//! `UTC` is no evidence, and where two disagree by an hour the notes say so.

use jiff::tz::TimeZone;

use super::own_offsets::{self, Stay};
use crate::Result;
use crate::catalogue::{Argument, Message};
use crate::import::cells::stamp::Clock;
use crate::import::cells::zone;
use crate::import::errors;
use crate::import::note::{ImportNote, ImportNoteKind};
use crate::import::options::ImportOptions;
use crate::import::sheets::{NamedZone, Namer};
use crate::import::sources::Source;
use crate::moment::{DAY, HOUR};

/// Over a shorter time, a clock change is too unlikely to be worth a warning.
const LONG_EXPORT_S: i64 = 7 * DAY;
const ZONES_NOTED: usize = 6;

/// What a time was placed by.
#[derive(Clone, Copy, PartialEq)]
enum Basis {
    Chosen,
    /// The offsets of the records around it.
    Neighbours,
    /// The offset of records that are more than a day away.
    Distant(i32),
    /// An index into the named zones.
    Named(usize),
    Device,
    /// The offset at which it was exported.
    Export(i32),
}

/// How many times were placed by one basis, and the first and last of them.
struct Use {
    basis: Basis,
    count: usize,
    from_s: i64,
    to_s: i64,
}

pub struct Zones {
    chosen: Option<TimeZone>,
    stays: Vec<Stay>,
    /// In order of date.
    named: Vec<NamedZone>,
    device: Option<TimeZone>,
    /// Its winter looks like an offset that was left out.
    london: Option<TimeZone>,
}

fn differ(a_s: i32, b_s: i32) -> bool {
    i64::from(a_s - b_s).abs() >= HOUR
}

fn offset_name(offset_s: i32) -> String {
    zone::name(&zone::fixed(offset_s))
}

fn conflict(message: &'static str, used: String, other: String) -> ImportNote {
    let message = Message::new(message).with("zone", used).with("other", other);
    ImportNote::new(ImportNoteKind::TimeZoneConflict, 1, message)
}

impl Zones {
    pub fn new(options: &ImportOptions, sources: &[Source]) -> Result<Self> {
        let chosen = options.time_zone.as_deref();
        let chosen = chosen.map(|name| zone::parse(name).ok_or_else(|| errors::unknown_zone(name)));
        let mut named: Vec<_> = sources.iter().flat_map(|source| source.zones.clone()).collect();
        named.sort_by_key(|named| named.since_s);
        named.dedup_by_key(|named| named.since_s);
        named.dedup_by(|next, kept| next.name == kept.name);
        Ok(Self {
            chosen: chosen.transpose()?,
            stays: Vec::new(),
            named,
            // A browser may name a zone newer than our list; the person is then asked.
            device: options.fallback_time_zone.as_deref().and_then(zone::parse),
            london: None,
        })
    }

    /// Gives every instant in the files its offset. Gives the zone for times that are only on a
    /// wall clock, if there is one, and the notes.
    pub fn localize(
        mut self,
        sources: &mut [Source],
    ) -> Result<(Option<TimeZone>, Vec<ImportNote>)> {
        let mut files: Vec<_> = sources.iter_mut().filter(|source| source.file.is_some()).collect();
        files.iter_mut().for_each(|source| own_offsets::drop_defaults(source));
        self.stays = own_offsets::stays(&files);
        self.london = self.stays.first().and_then(|_| zone::parse("Europe/London"));
        let overruled = self.overruled();
        let readings = files.iter().flat_map(|source| &source.readings);
        let last_s = readings.map(|point| point.rough_s()).max().unwrap_or(0);
        self.settle_signs(last_s);

        let mut uses: Vec<Use> = Vec::new();
        for source in &mut files {
            let has_readings = !source.readings.is_empty();
            for (written_s, clock) in source.times() {
                let Some(written_offset_s) = clock.offset_s() else { continue };
                if matches!(clock, Clock::Offset(_)) && self.chosen.is_none() {
                    continue;
                }
                let unix_s = *written_s - i64::from(written_offset_s);
                let (offset_s, basis) = self.place(unix_s, *clock, last_s)?;
                (*written_s, *clock) = (unix_s + i64::from(offset_s), Clock::Offset(offset_s));
                match uses.iter_mut().rfind(|used| used.basis == basis) {
                    Some(used) => {
                        used.count += usize::from(has_readings);
                        (used.from_s, used.to_s) = (used.from_s.min(unix_s), used.to_s.max(unix_s));
                    }
                    None => uses.push(Use { basis, count: 1, from_s: unix_s, to_s: unix_s }),
                }
            }
        }
        let mut notes = self.notes(&uses)?;
        let is_named_sound = overruled.is_none();
        notes.extend(overruled.or_else(|| self.device_overruled(&files)));
        let named = self.named_at(last_s).filter(|_| is_named_sound);
        let named = named.map(|index| self.named.swap_remove(index).zone);
        let device = self.device.filter(|_| uses.iter().any(|used| used.basis == Basis::Device));
        Ok((self.chosen.or(named).or(device), notes))
    }

    /// The device's zone, unless that is the default which stands in for none.
    fn known_device(&self) -> Option<&TimeZone> {
        self.device.as_ref().filter(|device| !device.iana_name().is_some_and(zone::is_default))
    }

    /// The last that had begun by then, or else the first.
    fn named_at(&self, unix_s: i64) -> Option<usize> {
        let begun = self.named.partition_point(|named| named.since_s <= unix_s);
        (!self.named.is_empty()).then(|| begun.saturating_sub(1))
    }

    fn place(&self, unix_s: i64, clock: Clock, last_s: i64) -> Result<(i32, Basis)> {
        let by = |zone, basis| Ok((zone::offset_s(zone, unix_s), basis));
        if let Some(chosen) = &self.chosen {
            return by(chosen, Basis::Chosen);
        }
        let named = self.named_at(unix_s);
        let stay = own_offsets::nearest(&self.stays, unix_s);
        if let Some(stay) = stay {
            let then_s = stay.closest_s(unix_s);
            let agrees = |zone: &&TimeZone| zone::offset_s(zone, then_s) == stay.offset_s;
            let is_near = (then_s - unix_s).abs() <= DAY;
            let basis = if is_near { Basis::Neighbours } else { Basis::Distant(stay.offset_s) };
            if is_near || named.is_none() && self.known_device().is_none() {
                // A zone that agrees with them also knows when the clocks change.
                let zones = [named.map(|at| &self.named[at].zone), self.known_device()];
                let zone = zones.into_iter().chain([self.london.as_ref()]).flatten().find(agrees);
                let zone = zone.filter(|_| then_s != unix_s);
                return zone.map_or(Ok((stay.offset_s, basis)), |zone| by(zone, basis));
            }
        }
        match (named, clock) {
            (Some(at), _) => by(&self.named[at].zone, Basis::Named(at)),
            (None, Clock::Exported(offset_s)) => {
                let is_its_zone = |device: &&TimeZone| {
                    let export_s = [last_s, last_s + LONG_EXPORT_S];
                    export_s.iter().any(|&then_s| zone::offset_s(device, then_s) == offset_s)
                };
                let device = self.known_device().filter(is_its_zone);
                device
                    .map_or(Ok((offset_s, Basis::Export(offset_s))), |zone| by(zone, Basis::Device))
            }
            _ => by(self.device.as_ref().ok_or_else(errors::time_zone_needed)?, Basis::Device),
        }
    }

    /// Lets the records, or else the device, say which side of UTC `GMT+4` is on.
    fn settle_signs(&mut self, last_s: i64) {
        let device_s = self.known_device().map(|device| zone::offset_s(device, last_s));
        for named in self.named.iter_mut().filter(|named| named.has_open_sign()) {
            let stay = own_offsets::nearest(&self.stays, named.since_s.max(0));
            let Some(known_s) = stay.map(|stay| stay.offset_s).or(device_s) else { continue };
            let written_s = zone::offset_s(&named.zone, 0);
            let meant_s = if (known_s < 0) == (written_s < 0) { written_s } else { -written_s };
            if known_s != 0 && i64::from(known_s - meant_s).abs() <= HOUR {
                named.zone = zone::fixed(meant_s);
                named.name = zone::name(&named.zone);
            }
        }
    }

    /// Says where the records' own offsets lose to the option, or win over a profile.
    fn overruled(&self) -> Option<ImportNote> {
        self.stays.iter().rev().find_map(|stay| {
            // A profile may be a few hours late for a journey or a clock change.
            let (ends_s, own) = ([stay.from_s, stay.to_s], || offset_name(stay.offset_s));
            let is_off = |zone, unix_s| differ(zone::offset_s(zone, unix_s), stay.offset_s);
            if let Some(chosen) = &self.chosen {
                return (ends_s.iter().all(|&unix_s| is_off(chosen, unix_s)))
                    .then(|| conflict("import-zone-chosen-over-file", zone::name(chosen), own()));
            }
            let named = &self.named[self.named_at(stay.to_s)?];
            let is_overruled = named.namer != Namer::Upload
                && ends_s.iter().all(|&unix_s| is_off(&named.zone, unix_s));
            is_overruled.then(|| {
                let other = if named.has_open_sign() {
                    named.name.clone()
                } else {
                    zone::name(&named.zone)
                };
                conflict("import-zone-file-over-profile", own(), other)
            })
        })
    }

    fn device_overruled(&self, files: &[&mut Source]) -> Option<ImportNote> {
        let device = self.known_device().filter(|_| self.chosen.is_none())?;
        let last = files.iter().flat_map(|file| &file.readings).max_by_key(|p| p.rough_s())?;
        let offset_s = last.clock.offset_s()?;
        differ(zone::offset_s(device, last.rough_s()), offset_s).then(|| {
            conflict("import-zone-file-over-device", offset_name(offset_s), zone::name(device))
        })
    }

    fn notes(&self, uses: &[Use]) -> Result<Vec<ImportNote>> {
        use ImportNoteKind::{FallbackTimeZone, TimeZone as Known, TimeZoneConflict};
        let name = |zone: &Option<TimeZone>| zone.as_ref().map(zone::name).unwrap_or_default();
        let (mut notes, mut names, mut named_count) = (Vec::new(), Vec::new(), 0);
        for used in uses {
            let (kind, message, zone) = match used.basis {
                Basis::Chosen => (Known, Message::new("import-zone"), name(&self.chosen)),
                Basis::Device => {
                    (FallbackTimeZone, Message::new("import-zone-fallback"), name(&self.device))
                }
                Basis::Distant(offset_s) => {
                    (FallbackTimeZone, Message::new("import-zone-borrowed"), offset_name(offset_s))
                }
                Basis::Export(offset_s) if used.to_s - used.from_s > LONG_EXPORT_S => {
                    (FallbackTimeZone, Message::new("import-zone-of-export"), offset_name(offset_s))
                }
                Basis::Named(at) if self.named[at].has_open_sign() => {
                    let NamedZone { name, zone, namer, .. } = &self.named[at];
                    if *namer == Namer::ProfileOfEitherSign {
                        return Err(errors::zone_sign_needed(name));
                    }
                    let message = Message::new("import-zone-sign-open").with("name", &**name);
                    (TimeZoneConflict, message, zone::name(zone))
                }
                Basis::Named(at) => {
                    let name = Argument::from(zone::name(&self.named[at].zone));
                    if !names.contains(&name) && names.len() < ZONES_NOTED {
                        names.push(name);
                    }
                    named_count += used.count;
                    continue;
                }
                Basis::Neighbours | Basis::Export(_) => continue,
            };
            if notes.len() < ZONES_NOTED {
                notes.push(ImportNote::new(kind, used.count, message.with("zone", zone)));
            }
        }
        let message = match &names[..] {
            [] => return Ok(notes),
            [only] => Message::new("import-zone").with("zone", only.clone()),
            _ => Message::new("import-zones").with("zones", Argument::List(names)),
        };
        notes.insert(0, ImportNote::new(Known, named_count, message));
        Ok(notes)
    }
}
