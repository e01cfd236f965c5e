data-title = Your data
data-keeping = On this device
data-not-kept = Nothing is saved: your readings are gone when you close this page. If you ask, Lowcast remembers them in this browser, and adds each new export to them. Anyone who uses this browser could then see them.
data-kept = Your readings are remembered in this browser. Each new export that you open is added to them.
data-other = These readings are not saved, and this browser remembers others. If both are one person's, remember them together. Remembering these instead loses the others.
data-sample = The made-up sample is never saved.
data-remember = Remember my data
data-remember-instead = Remember these instead
data-erase = Erase everything
data-erase-hint = Lowcast also closes what is open, in every tab. The live view stops, and gives no alerts until you connect again. Your own files are not touched.
data-stored = This browser remembers readings from before.
data-open-stored = Open them
data-downloads = Download the results
data-csv = Download CSV
data-csv-hint = Every reading in mg/dL, with the forecasts made at it.
data-json = Download JSON
data-json-hint = The latest forecasts, the summary of all your readings, past nights and how well each forecast did.
data-preparing = Preparing the file…
data-remember-too = Remember my data together
data-persistent = The browser has agreed to keep them until you erase them or clear its data.
data-evictable = This browser has not promised to keep them. It may clear them when space runs short, and Safari does after a week without a visit. Save a backup.
data-not-erased = This browser still holds readings. Erase again, or clear this site's data in the browser's settings.
data-backup = Backup
data-backup-intro = One file with your readings, meals, doses, notes, settings and models. Open it in Lowcast on any device to have them back.
data-backup-save = Save a backup
data-backup-restore = Restore a backup
data-backup-hint = The file is not encrypted, so keep it as you would an export. It does not hold the live view's address or token.
data-erase-ask = Erase all that Lowcast keeps in this browser?
data-erase-intro = This cannot be undone. You will lose:
data-erase-confirm = Yes, erase for good
data-instead-ask = Replace what this browser remembers?
data-instead-intro = The readings that are open will take the place of:
data-instead-hint = You can undo this until your next change. After that, only a backup brings them back.
data-instead-confirm = Yes, replace them
data-loss-nothing = No readings or settings are saved in this browser.
data-loss-readings = { $count ->
    [one] 1 reading ({ $dates }), with any meals and doses
   *[other] { $count } readings ({ $dates }), with any meals and doses
}
data-loss-unreadable = any saved readings, which this page could not open to count or back up
data-loss-notes = { $count ->
    [one] 1 note
   *[other] { $count } notes
}
data-loss-marks = { $count ->
    [one] 1 low marked as pressure on the sensor
   *[other] { $count } lows marked as pressure on the sensor
}
data-loss-fit = the forecasts' fit to those readings
data-loss-models = { $count ->
    [one] 1 model that you loaded
   *[other] { $count } models that you loaded
}
data-loss-settings = your settings
data-loss-live = the live view's address and token, which a backup does not hold
data-loss-backup = Save a backup first
data-last-change = Last change ({ $time }): { $what }
data-change-remember = these readings were first remembered.
data-change-together = more readings were remembered with these.
data-change-instead = these readings took the place of others.
data-change-merge = an export was added.
data-change-restore = a backup was restored, with its settings and models.
data-change-zone = the time zone was corrected.
data-change-models = a model was loaded or removed.
data-change-fit = your personal fit was changed.
data-change-notes = a note or a mark was changed.
