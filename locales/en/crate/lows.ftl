lows-error-no-low = No low was under way at { $time }.
lows-start = Began
lows-length = Lasted
lows-lowest = Lowest
lows-dose = Last dose
lows-meal = Last food
lows-rebound = Rebound to
lows-warning = Warning
lows-key = The dose and the food are the last that you logged in the six hours before. The rebound is the highest reading in the two hours after. The worst lows are the deepest and longest.
# $what is a dose or a meal, and $time is like "2 h 5 min".
lows-before = { $what }, { $time } before
lows-warned = { $time } ahead
lows-not-warned = none in time
lows-marked = { $start } (pressure)
lows-insulin = { $insulin ->
    [long] long-acting
   *[rapid] rapid
}
# $kind is lows-insulin.
lows-units = { $amount } U { $kind }
lows-grams = { $amount } g
lows-servings = { $amount } serv.
lows-food = no amount
lows-figures = { $lows ->
    [one] one low, { $share } of the time under { $low } and { $deeper } under { $very_low }
   *[other] { $lows } lows, { $share } of the time under { $low } and { $deeper } under { $very_low }
}
# $with and $without are lows-figures.
lows-pressure = { $count ->
    [one] You marked one low as pressure on the sensor. With it, as in every other figure: { $with }. Without it: { $without }.
   *[other] You marked { $count } lows as pressure on the sensor. With them, as in every other figure: { $with }. Without them: { $without }.
}
