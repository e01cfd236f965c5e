live-title = Lowcast live: your chance of a low, now
live-heading = A forecast about now
live-intro = Follow your own Nightscout site, or xDrip+ or Juggluco on this phone. The readings come straight to this device, and the forecasts are worked out here.
live-intro-household = Once one person is connected, you can add the rest of the household.
live-address = Your site's address
live-address-hint = In Nightscout, “cors” must be in the ENABLE setting. For xDrip+ or Juggluco on this phone: http://127.0.0.1:17580
live-token = Token
live-token-hint = One with the role “readable”, from Nightscout's Admin Tools. Leave it empty if your site is open.
live-remember = Remember the address and token on this device
live-connect = Connect
live-demo = Try the demo
live-file-page = Open an export instead
live-promise = This page cannot wake anyone from a dark screen. It alerts only while it is open and on screen: a locked phone or another app stops it, and it cannot tell you so. Keep the sensor's own alarms on.
live-guide = To be woken with the screen off, set up “lowcast watch”.
live-guide-link = Read the guide to a night alarm.
live-erased = Lowcast's data on this device was erased, so it has stopped following your site. There will be no alerts until you connect again.
live-connecting = Fetching your readings…
live-other-site = Give another address or token
live-demo-note = Demo: a made-up person, sped up.
live-demo-over = The demo has ended.
live-demo-leave = Leave the demo

## The present

live-stopped = Lowcast has stopped
live-hung = The calculation stopped answering. Lowcast is starting it again.
live-testing = Testing the alert
live-trend = { $trend ->
        [falling_fast] Falling fast
        [falling] Falling
       *[level] Level
        [rising] Rising
        [rising_fast] Rising fast
    }
live-age = { $minutes ->
        [0] Just now
        [one] 1 minute ago
       *[other] { $minutes } minutes ago
    }
live-change = { $way ->
        [up] up { $change } in 15 min
        [down] down { $change } in 15 min
       *[flat] no change in 15 min
    }
live-low-plan = Follow the plan agreed with the diabetes team.
live-snooze = Snooze { $duration }
live-snoozed = Snoozed for { $duration } more. Anything worse still sounds.
live-snooze-end = End the snooze
live-not-rung = No sound for now. Anything worse still sounds.
live-pause-end = End the pause
live-no-sound = Sound is off: you would not hear an alert.
live-allow-sound = Turn sound on
live-not-awake = This browser is not keeping the screen on. Turn off the automatic screen lock, or alerts stop with it. On an iPhone before iOS 18.4, the installed page cannot keep it on: open the page in Safari.
live-suspended = This page was suspended for { $duration }, from { $from } to { $until }. It could give no alert in that time.
live-dismiss = Dismiss
live-outlook = The last three hours, and the next two
live-readings = The last readings
live-chances = Your chances
live-task = { $task ->
       *[low_30min] A low in the next 30 minutes
        [low_60min] A low in the next hour
        [low_120min] A low in the next 2 hours
        [low_night] A low tonight
        [low_24h] A low in the next 24 hours
        [high_120min] A high in the next 2 hours
    }

## Settings

live-alerts = Alerts
live-test = Test the alert
live-volume = The page cannot know the volume, so test it where you will sleep.
live-pause = Pause the alerts, as for a sensor change:
live-pause-for = Pause { $duration }
live-limits = What sounds
live-what-sounds = It sounds when a low is likely, when a low is deep or has lasted ten minutes, and when readings stop or cannot be believed. A shallow, brief low is only shown.
live-every-low = Sound every low at once, however shallow or brief
live-high = Sound for a high over
live-high-off = Off
live-high-minutes = Once it has lasted, and is not falling
live-sensitivity = Sensitivity: { $name }
live-sensitivity-basis = What each would have meant on your last { $days ->
        [one] day
       *[other] { $days } days
    } of readings:
live-sensitivity-scope = A serious low goes under { $urgent } or lasts half an hour. These figures count lows under { $glucose }, and leave out highs, missing readings and the choice to sound every low.
live-dim = Dim the screen from 22:00 to 07:00
live-your-data = Your data
live-kept = Following { $site }. The address and token are kept on this device.
live-not-kept = Following { $site }. The token is not kept, so a reload will ask for it again.
live-summary = Open my summary and patterns
live-summary-hint = Opens up to 90 days in a new tab. Come back to this one for alerts.
live-summary-blocked = The browser did not open the tab. Allow pop-ups for this page, and try again.
live-disconnect = Disconnect
live-own-model = Use your own model
live-own-model-hint = A model file takes over its forecasts until you leave this page.

## Several people. A name is never bent, so no sentence may depend on its gender or first letter.

live-household = The household
live-household-hint = This screen can follow up to { $most } people, each with their own site, limits and alarm.
live-named = { $name }: { $text }
live-waiting = Waiting for the site…
live-whose = Chances and settings for
live-chances-of = { $name }: Chances
live-data-of = { $name }: Site and data
live-summary-of = Open the summary and patterns for { $name }
live-pause-title = Pause
live-pause-of = Pause the alerts for { $name } alone, as for a sensor change:
live-sensitivity-basis-of = What each would have meant for { $name } on the last { $days ->
        [one] day
       *[other] { $days } days
    } of readings:
live-name = Name
live-name-optional = Name of the person who wears the sensor (optional)
live-name-first = Whose site is { $site }, which you follow already?
live-new-person = The new person
live-their-address = The address of this person's site
live-remember-all = Remember everyone's address and token on this device
live-add = Add a person
live-add-confirm = Follow this person too
live-rename = Change the name
live-remove = Stop following { $name }
live-remove-hint = This page will give no more alerts for { $name }, and forgets that address and token.
live-disconnect-all = Disconnect everyone
live-bad-name = Give each person a name of 1 to { $most } ordinary characters, so that an alert can say whose it is.
live-same-name = Two people would be called { $name }. Give each their own name.
live-same-site = That site is already followed for { $name }. A site has one person's readings, so each needs their own.
live-too-many = This page follows at most { $most } people.

## The watcher's config. Each live-file-… is a comment in it, and must stay on one line.

live-config = Write the config for “lowcast watch”
live-config-hint = “lowcast watch” runs on a computer that stays on, and rings a phone. This file gives it the names, sites and limits that are set here.
live-config-first = The phone to ring first
live-config-new-topic = Make a new topic
live-config-carer-hint = If you have saved a file before, give the same address again. For a new Android phone, make a secret topic and subscribe to it in the app ntfy. On an iPhone, ntfy cannot ring through the mute switch: use Pushover, as pover://USER@TOKEN. This address goes into the file.
live-config-second = The phone to ring if that one does not answer (optional)
live-config-bad-carer = Write a phone's address as https://ntfy.sh/a-long-secret-name, pover://USER@TOKEN or jsons://HOST/PATH.
live-config-tokens = Put the sites' tokens in the file too. Whoever gets it can then read the readings.
live-config-save = Save { $file }
live-config-move = Copy { $file } to the computer that stays on, and open a terminal in its folder.
live-config-token-step = Beside it, make a file { $file } that holds only the token for { $name }.
live-config-drill = Pass the drill, with each phone locked and silent:
live-config-start = Start the alarm. No phone rings unless this is running:
live-file-top = Lowcast's household, from the live page. It holds secrets. After a change, start the alarm again.
live-file-carers = Each carer's phone: an ntfy topic, or pover://USER@TOKEN for Pushover.
live-file-token = Put the token in a file of that name beside this one, or write token = "…" here.
live-file-order = The carers, in the order in which they are rung.
live-file-limits = Limits are in mg/dL, or in mmol/L if under 35. Sensitivity is 1 to 5. With high = false, no high rings.
live-file-schedule = For another limit by night, take the # from these four lines.
