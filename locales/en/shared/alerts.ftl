alerts-sensitivity = { $level ->
        [1] Fewest alerts
        [2] Fewer alerts
       *[3] Balanced
        [4] More warnings
        [5] Most warnings
    }

## The state, as a headline. "quiet" must promise nothing. The reader may be a carer, so nothing in
## this file says "you".

alerts-quiet = No alert
alerts-kind-warning = A low may be coming
alerts-kind-low = Low now
alerts-kind-silence = No new readings
alerts-unreachable = Cannot reach the site

alerts-warning-chance = Chance of going under { $threshold } within 30 minutes: { $chance }.
alerts-last-reading = The last reading was { $glucose } at { $time }, { $age } ago.
alerts-no-reading = No reading has arrived.
alerts-blind = Lowcast cannot warn of a low until readings come back.

## Why the site cannot be read, and the cure. Words in capitals are Nightscout's settings.

alerts-fault-no_connection = Nothing answers at that address. Check it, the connection, and that the site is running.
alerts-fault-timed_out = The site did not answer in time. It may be asleep or overloaded.
alerts-fault-too_large = The site sent far more than Lowcast asked for, so the reply was left unread. Check that the address is a Nightscout's.
alerts-fault-cut_short = The site's reply broke off. Check the connection.
alerts-fault-unauthorized = The site refused the token, or needs one. In Nightscout, open Admin Tools, add a subject with the role “readable”, and use its access token.
alerts-fault-rate_limited = The site asks for fewer requests, so Lowcast waits longer between them.
alerts-fault-server_error = The site reports an error of its own. Open it in a browser to see why.
alerts-fault-redirected = The site points to another address, where Lowcast will not take the token. Open the site in a browser, and give the address that it ends up at.
alerts-fault-not_nightscout = Something answers at that address, but it is not a Nightscout. Check the address.
alerts-fault-cors_off = Something answers, but this page may not read it. Open the site in a browser: if it shows an error, the site is down. If it works, CORS is off, as it is by default. In Nightscout, add “cors” to the ENABLE setting and restart it. In Juggluco, set an API secret of 8 or more characters and give it as the token.
alerts-fault-plain_http = This page is on HTTPS, and the browser will not let it read a plain HTTP address. Use the site's https:// address.
alerts-fault-local_network_refused = The browser was told not to let this page reach this device or its network. Allow local network access in the browser's settings for this page.

## Things that may have raised or hidden an alert. $duration is such as "1 h 5 min".

alerts-remark-sudden_jump = The sensor jumped to { $glucose } faster than glucose can move. That reading, and the forecast, may be wrong.
alerts-remark-after_gap = Readings are back after a gap of { $duration }. A new sensor's first readings can be off.
alerts-remark-no_forecast = There is no forecast yet, so warnings go by the trend alone.
alerts-remark-steady_fall = Glucose has been falling steadily for half an hour. At this pace it would be low within 15 minutes.
alerts-remark-recovering = Glucose is rising after a low, so no warning sounds unless it falls again.
alerts-remark-future_reading = A reading of { $glucose } is dated { $duration } in the future, and was left out. Check the clocks of this device and of the phone that uploads: what is shown may be older than it looks.
alerts-remark-clock_ahead = This device's clock is { $duration } ahead of the site's. Set whichever is wrong.
alerts-remark-clock_behind = This device's clock is { $duration } behind the site's. Set whichever is wrong.
alerts-remark-two_uploaders = More than one device is uploading readings. Lowcast follows one at a time, and alerts if another shows a low.
alerts-remark-other_uploader_low = Another upload to the site shows { $glucose }.
alerts-remark-unusable_row = The newest value on the site is a sensor's error code or cannot be read. Check the sensor.
alerts-remark-token_can_write = This token can change the site's data. Lowcast only reads, so use a token with the role “readable” alone.
alerts-remark-history_incomplete = Some earlier days could not be fetched yet, so the chances may be less exact.
alerts-remark-no_treatments = Meals and doses could not be fetched. Forecasts and alerts do not need them.
alerts-remark-frozen = The value has stopped changing: it has been { $glucose } for { $duration }. Check with a meter, and check the sensor.
alerts-remark-uploader_behind = A reading of { $glucose } has just arrived, dated { $duration } ago. The clock of the phone that uploads is behind, or it uploads that late.
alerts-remark-values_in_mmol = The site's values seem to be mmol/L, where Nightscout expects mg/dL, and were left out. Put the uploader's unit right.
alerts-remark-rows_left_out = A row in the site's reply could not be read, and was left out.
alerts-remark-warming_up = A sensor change was logged, so the missing readings do not ring during its warm-up.
alerts-remark-chances_at_other_threshold = The chances and warnings are for going under { $glucose }, the highest limit that the forecast knows. The low alert goes by the limit that was chosen.
alerts-days = { $days } days
alerts-fault-unreadable = The site answers, but Lowcast could not take in its newest readings. Look at the sensor or its app.

## More headlines: one for each kind of alert, and those of a high that does not ring.

alerts-kind-urgent_low = Urgent low
alerts-kind-frozen = The value has stopped changing
alerts-kind-wrong_clock = The uploader's clock is wrong
alerts-kind-wrong_unit = The values seem to be mmol/L
alerts-kind-silence_after_low = No new readings after a low
alerts-kind-high = High now
alerts-highs-off = High; alerts for highs are off
alerts-high-waiting = High; it rings if it lasts and does not fall
alerts-distrusted = Lowcast cannot warn of a low until the readings can be believed again.
alerts-reading = { $time }  { $glucose }{ $arrow }
alerts-last-carbs = Last carbs logged: { $grams } g, { $age } ago.
alerts-last-meal = Last meal logged: { $age } ago.
alerts-last-insulin = Last insulin logged: { $units } U, { $age } ago.

## What has become of an alert. These arrive without a sound.

alerts-answered = Answered ({ $alert })
alerts-answered-body = Someone has answered. It stays quiet for { $duration }, unless it gets worse.
alerts-paused = Alerts are paused for { $duration }
alerts-paused-body = An urgent low still rings.
alerts-resumed = Alerts are on again
alerts-over = { $state ->
        [warning] The warning is over
        [stale] Readings are back
        [high] The high is over, or falling
       *[low] The low is over
    }
alerts-past = { $state ->
        [warning] There was a warning
        [stale] Readings were missing for a time
        [high] There was a high
       *[low] There was a low
    }
alerts-past-lowest = The lowest reading was { $glucose }, at { $time }.
alerts-past-body = It could not be told at the time.

## What a sensitivity would have meant. A serious low goes under 54 mg/dL or lasts half an hour.

alerts-level-sounds = About { $rate } sounds a day.
alerts-level-nights = Nights woken with no real low: { $woken } of { $nights }.
alerts-level-caught = Serious lows warned of in time: { $warned } of { $lows }, on average { $minutes } minutes ahead.
alerts-level-none-caught = Serious lows warned of in time: 0 of { $lows }.
alerts-level-no-lows = There was no serious low to warn of.
alerts-answered-warning = Someone has answered. A low rings again if it is urgent, or is still there half an hour after the warning.
