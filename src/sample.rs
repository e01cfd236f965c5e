//! A made-up record, for trying Lowcast without an export.
