log-title = { $count ->
    [0] You had no low of 15 minutes or more
    [one] Your one low
   *[other] Your { $count } lows
}
log-link = The log of your lows
log-order = Order
log-worst = Worst first
log-latest = Latest first
log-pressure = I was lying on the sensor
log-more = Show more
log-save = Save all as CSV
log-file-name = lowcast-lows
log-hint = A low that you mark stays in the summary, which then also gives its figures without it. Marks are kept with your readings. Warnings are told for the lows that were replayed, at the usual threshold.
