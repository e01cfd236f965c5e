setup-welcome = This sets up Lowcast's alarm: whose readings to follow, and whose phones to ring. Have each phone at hand. Lowcast is not a medical device: keep the sensor's own alarms on.
setup-exists = { $file } exists already. Change it with an editor, or name another with --output
setup-no-answer = a question got no answer. Without a terminal, give it with { $flag }
setup-first-person = What is the name of the person who wears the sensor?
setup-next-person = Does anyone else wear one? Give their name, or just press Enter.
setup-site = What is the address of { $name }'s Nightscout site?
setup-token = What is its token? Make one with the role “readable” in Admin Tools. For an open site, just press Enter.
setup-site-works = { $name }'s site answers: { $reading }
    Check that this is what { $name }'s sensor shows.
setup-first-carer = Whose phone should ring first? Give their name.
setup-next-carer = Whose should ring if they do not answer? Give their name, or just press Enter.
setup-phone = Which phone does { $name } have? Type android or iphone.
setup-same-name = that name has been given already
setup-android = On { $name }'s phone, install the free app ntfy. Scan this code, or add the topic { $topic } in the app. Keep it secret.
    In the app, turn on “Instant delivery” and “Keep alerting for highest priority”. In Android's settings for ntfy, let it override Do Not Disturb, and use the battery without limits.
setup-iphone = A silenced iPhone can be woken by Pushover, and not by ntfy. On { $name }'s phone, install Pushover, which is paid for once, and turn on its critical alerts for emergency priority.
    Then open https://pushover.net/apps/build and create an application called Lowcast.
setup-pushover-user = What is the user key that the app shows?
setup-pushover-token = What is the new application's API token?
setup-wrote = Wrote { $file }. It holds secrets, so keep it private.
setup-start = Nothing is being watched yet. To start the alarm, now and whenever this computer starts, run:
setup-run = Nothing is being watched yet. To start the alarm, run this and leave it running:
setup-again = To run the drill again: { $command }
setup-file-top = Lowcast's household. After a change, start the alarm again. It holds secrets.
setup-file-carers = In the order in which they are rung.
setup-file-options = Take the # from a line to use it. Limits are in mg/dL or mmol/L.
drill-lock = Drill for phone { $number }, by { $route }. Lock it, and set it to silent, as at night.
drill-enter = Press Enter to start.
drill-waiting = The alert is on its way. If it would have woken a sleeper, answer it on the phone.
drill-answered = It was answered.
drill-one-way = It was delivered. That route cannot answer, so check that it did what it should.
drill-escalation = Next, phone { $first } will ring again: do NOT answer it. A minute later the next one rings. Answer only on phone { $number }.
drill-dead = Now the message for a dead watcher. It rings on phone { $number } in a minute; answer it there.
drill-unanswered = the drill failed: no answer came from phone { $number }. Check that it is subscribed, online, and allowed to ring while silent
drill-passed = The drill has passed.
setup-same-site = That is { $name }'s site. Each person has a site of their own.
setup-which-phone = Type android or iphone. A Samsung or a Pixel is an android.
