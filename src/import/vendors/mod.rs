//! One file a vendor. To add one, write its file and list its `READERS`.

mod apple_health;
mod carelink;
mod clarity;
mod dexcom_studio;
mod diary;
mod glooko;
pub mod hupa_ucm;
mod libre;
mod nightscout;
pub mod plain;
mod shanghai;
mod tandem;
mod tidepool;
mod xdrip;
mod yourloops;

use crate::import::sheets::Reader;

/// Tried in order, so the most general comes last.
const VENDORS: &[&[Reader]] = &[
    carelink::READERS,
    clarity::READERS,
    dexcom_studio::READERS,
    libre::READERS,
    tandem::READERS,
    glooko::READERS,
    xdrip::READERS,
    tidepool::READERS,
    yourloops::READERS,
    nightscout::READERS,
    apple_health::READERS,
    hupa_ucm::READERS,
    shanghai::READERS,
    plain::READERS,
    diary::READERS,
];

pub fn readers() -> impl Iterator<Item = &'static Reader> {
    VENDORS.iter().copied().flatten()
}
