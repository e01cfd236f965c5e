lows-none = Es gibt keine Unterzuckerung von mindestens 15 Minuten.
