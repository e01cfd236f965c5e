models-title = Models and method

## The scalogram

models-scalogram = The last day's swings, as a model sees them
models-scalogram-intro = The 24-hour model sorts your last day's swings by length: quick ones at the bottom, slow ones at the top. The stronger the colour, the larger the swing.
models-scalogram-caption = Swings of glucose by length, { $period }
models-peak = Peak
models-trough = Trough
models-swing = Length of swing
models-highest-peak = Highest peak
models-deepest-trough = Deepest trough

## The back end

models-backend = Where the forecasts run
models-choice-auto = Automatic
models-choice-cpu = CPU
models-choice-webgpu = WebGPU
models-on-webgpu = On this device's graphics processor (WebGPU), which gave the same answers as the CPU in a check.
models-on-chosen = On this device's CPU, as you chose.
models-on-no_gpu = On this device's CPU, because this browser offers no graphics processor for WebGPU.
models-on-gpu_pending = On this device's CPU, while WebGPU is loaded and checked.
models-on-gpu_mismatch = On this device's CPU, because WebGPU gave different answers in a check.
models-on-gpu_failed = On this device's CPU, because WebGPU failed.

## Cards

models-cards = Cards of the models in use
models-authors-words = This card is in its author's own words.
models-leaky = This model was tested on data that overlaps what it learnt from. Its figures are too good: expect it to do much worse on you.
models-counts-current = Its test counted people who were low already as successes, so its figures look better than its forecasts are.
models-fitted = This model was fitted to one person after these figures were measured, and suits nobody else.
models-no-figures = This card gives no test results, so there is no telling how good the model is.
models-tasks = Forecast
models-task-curve = The curve
models-task-within = { $direction ->
    [high] A high in { $duration }
   *[low] A low in { $duration }
}
models-author = Author
models-architecture = Network
models-data = Trained on
models-split = Tested how
models-findings = Findings
models-limits = Limits
models-figures = Results, with 95% intervals
models-people = Measured on
models-part = { $part ->
    [test] Test
    [validation] Validation
   *[other] { $part }
}
models-metric = Measure
models-model = Model
models-baseline = Simple rule

## Loading one

models-load = Use another model
models-load-intro = A model file made with “lowcast train” takes over the forecasts that it covers. You see its card first.
models-pick = Choose a model file
models-see-card = See the card of { $name }
models-checking = Checking the model…
models-offer = Use “{ $name }”?
models-use = Use this model
models-loaded = { $count ->
    [one] A model that you loaded is in use.
   *[other] { $count } models that you loaded are in use.
}
models-unload = Go back to Lowcast's models
models-taken-over = Not in use: a model that you loaded later makes its forecasts.
models-remove = Remove
models-remove-named = Remove { $name }
models-race = Time both
models-race-intro = Replay your last 90 days on the CPU and on WebGPU. From then on, “Automatic” replays on the faster.
models-racing = Timing…
models-race-result = CPU: { $cpu } ms. WebGPU: { $webgpu } ms. “Automatic” now replays on { $faster ->
    [webgpu] WebGPU.
   *[cpu] the CPU.
}
models-race-cpu-alone = CPU: { $cpu } ms. WebGPU cannot be used here, so it was not timed.
