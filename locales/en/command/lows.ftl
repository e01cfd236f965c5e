lows-none = There is no low of 15 minutes or more.
