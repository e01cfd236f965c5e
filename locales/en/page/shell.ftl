shell-title = Lowcast: a warning before a low, and a clear picture of your glucose
shell-language = Language
shell-unit = Unit
shell-update = A new version of Lowcast is ready.
shell-update-closes-file = A new version of Lowcast is ready. After updating you will need to open your file again.
shell-update-now = Update now
shell-disclaimer = Lowcast is not a medical device and does not replace your sensor's alarms. Its forecasts can be wrong, and it gives no advice on doses. Talk to your diabetes team before you change your treatment.
shell-erased = Everything that Lowcast kept on this device has been erased.
