//! File bytes to a [`Record`](crate::Record).
