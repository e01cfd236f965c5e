//! The clinical summary of a period.
