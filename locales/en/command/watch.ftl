site-fetched = { $site }: fetched the last { $days ->
        [one] day
       *[other] { $days } days
    }. --history sets how many.
site-history-failed = The site failed before it had sent all the days asked for. Try again, or ask for fewer with --history.
input-give-zone = Give yours with --tz, as --tz Europe/Madrid.
input-give-flag = Say so with { $first } or { $second }.

watch-started = Following { $site }. Lowcast is not a medical device: keep your sensor's own alarms on.
watch-running-already = another lowcast watch already follows this site and posts to this topic
watch-state-damaged = { $file } is damaged, so an alert may be repeated.
watch-state-unwritable = A restart may repeat or lose an alert: { $cause }
watch-not-a-topic = --notify takes a topic's URL, as https://ntfy.sh/a-long-secret-name
watch-post-unanswered = The ntfy server did not answer.
watch-post-refused = The ntfy server refused the post with status { $status }. { $status ->
        [401] Check the topic's user name and password.
        [403] Check the topic's user name and password.
        [404] Check the topic's URL, and that the server is ntfy 2.16 or later.
        [429] Its limit of messages has been reached.
       *[other] Check the server.
    }
watch-post-retrying = Lowcast keeps trying; until then no alert reaches your phone.

watch-test-title = Lowcast: test alert
watch-test-body = This is how an alert will arrive. Check that it would wake you.
watch-test-sent = The test alert was posted. Check that your phone rang.
watch-dead-title = Lowcast has stopped watching
watch-dead-body = Nothing has come from lowcast watch for { $minutes } minutes. You will get no alerts from it until it runs again.
