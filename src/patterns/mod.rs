//! Readable rules for what comes before lows and highs.
