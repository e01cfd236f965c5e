trace-title = Your readings
trace-chart = Glucose over time, in { $unit }
trace-zoom-in = Zoom in
trace-zoom-out = Zoom out
trace-help-mouse = Point to read a value. Drag across the chart to zoom in.
trace-help-touch = Tap to read a value. Swipe sideways to move in time.
trace-help-keys = Left and right arrows step through the readings, faster with Shift. Page Up and Page Down move in time. Plus and minus zoom.
trace-empty = There are no readings in this stretch.
trace-no-reading = no reading
trace-zoom-for-events = Zoom in to see meals and insulin.
trace-more = { $count } more

trace-low = Low episode
trace-high = High episode
trace-low-episode = Low episode of { $duration }, down to { $glucose }
trace-high-episode = High episode of { $duration }, up to { $glucose }
trace-meal = Food
trace-rapid = Rapid insulin
trace-long = Long insulin
trace-grams = { $amount } g
trace-servings = { $amount } serv.
trace-units = { $amount } U

trace-marked = Marked day
trace-mark-shown = Marked day { $index } of { $count }: { $day }
trace-mark-previous = Previous marked day
trace-mark-next = Next marked day

trace-table-whole = Every reading in view.
trace-table-thinned = The lowest and highest readings in view. Zoom in to list every one.
trace-table-no-events = There are too many episodes, meals and doses to list.
trace-table-time = Time
trace-table-what = Reading or event
