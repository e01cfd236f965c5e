alerts-no-such-level = the sensitivity must be 1 to 5
alerts-other-record = the replay was made from another record
live-address-unreadable = That is not a site's address. It should look like https://my.site or http://127.0.0.1:17580.
live-address-has-secret = That address holds the site's API secret, which can change your data. Leave out everything up to the @, and give a token that can only read.
live-days-out-of-range = the history must be 1 to { $most } days
live-poll-out-of-range = the time between polls must be 1 to 300 seconds
live-no-readings = the site has no sensor readings from the last { $days ->
        [one] day
       *[other] { $days } days
    }
live-values-in-mmol = the site's values seem to be mmol/L, where Nightscout expects mg/dL
live-threshold-out-of-range = the threshold for a low must be 54 to 90 mg/dL (3.0 to 5.0 mmol/L)
live-high-out-of-range = the limit for a high must be 140 to 400 mg/dL (7.8 to 22.2 mmol/L), and its time at most 240 minutes
