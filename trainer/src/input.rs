//! One person's export files, read from disk.
