//! Link-time optimisation runs at the level of the last crate, and vectorises loops only if that is
//! built for speed. This one is, so that `lowcast` can be built for size.

extern crate lowcast;
