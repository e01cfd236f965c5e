site-fetched = { $site }: fetched the last { $days ->
        [one] day
       *[other] { $days } days
    }. --history sets how many.
site-history-failed = The site failed before it had sent all the days asked for. Try again, or ask for fewer with --history.
input-give-zone = Give yours with --tz, as --tz Europe/Madrid.
input-give-flag = Say so with { $first } or { $second }.

watch-started = Following { $site }. Lowcast is not a medical device: keep the sensor's own alarms on.
watch-running-already = another lowcast watch already follows this site and posts to this topic
watch-state-damaged = { $file } is damaged, so an alert may be repeated.
watch-state-unwritable = A restart may repeat or lose an alert: { $cause }
watch-not-a-topic = a notifier is a topic's URL on ntfy, as https://ntfy.sh/a-long-secret-name, or pover://USER@TOKEN, or jsons://HOST/PATH
watch-post-unanswered = { $route } did not answer.
watch-post-refused = { $route } refused with status { $status }. { $status ->
        [400] Check the keys, or the user name and password.
        [401] Check the keys, or the user name and password.
        [403] Check the keys, or the user name and password.
        [404] Check the URL. An ntfy server must be 2.16 or later.
        [429] Its limit of messages or requests has been reached.
       *[other] Check the server.
    }
watch-post-retrying = Lowcast keeps trying; until then nothing arrives that way.

watch-test-title = test alert
watch-test-body = This is how an alert will arrive. Check that it would wake a sleeper.
watch-test-sent = The test alert was posted. Check that the phone rang.
watch-dead-title = Lowcast has stopped watching
watch-dead-body = Nothing has come from lowcast watch for { $minutes } minutes. No alert will come from it until it runs again.
watch-not-a-ping = the address to ping must be a monitor's URL, as https://hc-ping.com/its-id
watch-listen-failed = Until that is put right, an answer given there is not heard.
watch-dead-title-named = Lowcast has stopped watching { $names }
watch-title = { $name }: { $title }
watch-answer = I've got it
watch-pause = Pause { $duration }
watch-running-title = Lowcast is watching
watch-running-body = The alarm is running. Last reading: { $reading }
watch-stopped-title = stopped on purpose
watch-stopped-body = lowcast watch was told to stop. No alert will come from it until it runs again.
watch-unsent-title = alerts that could not be sent at the time
watch-budget-short = Few of the day's ntfy messages are left. Until midnight UTC, repeats and signs of life come less often, so that a new low has room.
watch-no-sign-of-life = If this watcher stops, nobody will be told. Add an ntfy topic, or a monitor to ping.
watch-bad-name = a name must have 1 to 40 characters, on one line
watch-none-running = no lowcast watch of that name is running for this user of the machine
