alerts-sensitivity = { $level ->
        [1] Fewest alerts
        [2] Fewer alerts
       *[3] Balanced
        [4] More warnings
        [5] Most warnings
    }
# $rate is false alarms a day, already written with one decimal.
alerts-meant = Would have warned of { $warned } of { $lows ->
        [one] 1 low
       *[other] { $lows } lows
    }, { $minutes } minutes ahead, with { $rate } false alarms a day.
alerts-meant-none = Would not have warned in time of { $lows ->
        [one] the one low
       *[other] any of { $lows } lows
    }, with { $rate } false alarms a day.
alerts-meant-no-lows = There was no low to warn of. It would have given { $rate } false alarms a day.

## The state, as a headline. "quiet" must promise nothing.

alerts-state-quiet = No alert
alerts-state-warning = A low may be coming
alerts-state-low = Low now
alerts-state-stale = No new readings
alerts-state-unreachable = Cannot reach your site

alerts-warning-chance = Chance of going under { $threshold } within 30 minutes: { $chance }.
alerts-last-reading = The last reading was { $glucose } at { $time }, { $age } ago.
alerts-no-reading = No reading has arrived.
alerts-blind = Lowcast cannot warn you until readings come back.

## Why the site cannot be read, and the cure. Words in capitals are Nightscout's settings.

alerts-fault-no_connection = Nothing answers at that address. Check it, your connection, and that the site is running.
alerts-fault-timed_out = The site did not answer in time. It may be asleep or overloaded.
alerts-fault-too_large = The site sent far more than Lowcast asked for, so the reply was left unread. Check that the address is your Nightscout's.
alerts-fault-cut_short = The site's reply broke off. Check your connection.
alerts-fault-unauthorized = The site refused the token, or needs one. In Nightscout, open Admin Tools, add a subject with the role “readable”, and use its access token.
alerts-fault-rate_limited = The site asks for fewer requests, so Lowcast waits longer between them.
alerts-fault-server_error = The site reports an error of its own. Open it in a browser to see why.
alerts-fault-redirected = The site points to another address, where Lowcast will not take your token. Open the site in a browser, and give the address that it ends up at.
alerts-fault-not_nightscout = Something answers at that address, but it is not a Nightscout. Check the address.
alerts-fault-cors_off = Something answers, but this page may not read it: CORS is off, as it is by default, or it is not a Nightscout. In Nightscout, add “cors” to the ENABLE setting and restart it. In Juggluco, set an API secret of 8 or more characters and give it as the token.
alerts-fault-plain_http = This page is on HTTPS, and the browser will not let it read a plain HTTP address. Use the site's https:// address.
alerts-fault-local_network_refused = The browser was told not to let this page reach this device or its network. Allow local network access in the browser's settings for this page.

## Things that may have raised or hidden an alert. $duration is such as "1 h 5 min".

alerts-remark-sudden_jump = The sensor jumped to { $glucose } faster than glucose can move. That reading, and the forecast, may be wrong.
alerts-remark-after_gap = Readings are back after a gap of { $duration }. A new sensor's first readings can be off.
alerts-remark-no_forecast = There is no forecast yet, so warnings go by the trend alone.
alerts-remark-steady_fall = You have been falling steadily for half an hour. At this pace you would be low within 15 minutes.
alerts-remark-recovering = You are rising after a low, so no warning sounds unless you fall again.
alerts-remark-future_reading = A reading of { $glucose } is dated { $duration } in the future, and was left out. Check the clocks of this device and of the phone that uploads: what is shown may be older than it looks.
alerts-remark-clock_ahead = This device's clock is { $duration } ahead of the site's. Set whichever is wrong.
alerts-remark-clock_behind = This device's clock is { $duration } behind the site's. Set whichever is wrong.
alerts-remark-two_uploaders = More than one device is uploading readings. Lowcast follows one at a time, and alerts if another shows a low.
alerts-remark-other_uploader_low = Another device that uploads to your site shows { $glucose }.
alerts-remark-unusable_row = The newest value on your site is a sensor's error code or cannot be read. Check the sensor.
alerts-remark-token_can_write = This token can change your site's data. Lowcast only reads, so use a token with the role “readable” alone.
alerts-remark-history_incomplete = Some earlier days could not be fetched yet, so the chances may be less exact.
alerts-remark-no_treatments = Meals and doses could not be fetched. Forecasts and alerts do not need them.
