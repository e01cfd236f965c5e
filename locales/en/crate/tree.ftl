# The decision trees, in the terms of the paper that they come from.
tree-feature = { $feature ->
    [glucose] Current glucose
    [glucose_day_before] Glucose of 24 hours before
    [change_since_day_before] Change from 24 hours before
    [block] Block
    [hour] Time
    [overlapped] Overlap of two meals' blocks
    [weekday] Day of the week
    [minutes_since_meal] Time since the last meal
    [last_meal_hour] Time of the last meal
    [previous_block_mean] Previous block's average glucose
    [previous_block_sd] Previous block's glucose spread (SD)
    [previous_block_max] Previous block's highest glucose
    [previous_block_min] Previous block's lowest glucose
    [previous_block_carbs] Previous block's carbohydrate
    [previous_block_insulin] Previous block's rapid insulin
    [previous_day_mean] Previous day's average glucose
    [previous_day_sd] Previous day's glucose spread (SD)
    [previous_day_max] Previous day's highest glucose
    [previous_day_min] Previous day's lowest glucose
    [previous_day_carbs] Previous day's carbohydrate
    [previous_day_insulin] Previous day's rapid insulin
   *[previous_day_mage] Previous day's average swing (MAGE)
}
tree-condition = { $feature ->
    [glucose] The current glucose is { $extent }
    [glucose_day_before] The glucose of 24 hours before is { $extent }
    [change_since_day_before] The change from 24 hours before is { $extent }
    [block] The block is { $extent }
    [hour] The time is { $extent }
    [weekday] The day of the week is { $extent }
    [minutes_since_meal] The time since the last meal is { $extent }
    [last_meal_hour] The time of the last meal is { $extent }
    [previous_block_mean] The previous block's average glucose is { $extent }
    [previous_block_sd] The previous block's glucose spread (SD) is { $extent }
    [previous_block_max] The previous block's highest glucose is { $extent }
    [previous_block_min] The previous block's lowest glucose is { $extent }
    [previous_block_carbs] The previous block's carbohydrate is { $extent }
    [previous_block_insulin] The previous block's rapid insulin is { $extent }
    [previous_day_mean] The previous day's average glucose is { $extent }
    [previous_day_sd] The previous day's glucose spread (SD) is { $extent }
    [previous_day_max] The previous day's highest glucose is { $extent }
    [previous_day_min] The previous day's lowest glucose is { $extent }
    [previous_day_carbs] The previous day's carbohydrate is { $extent }
    [previous_day_insulin] The previous day's rapid insulin is { $extent }
   *[previous_day_mage] The previous day's average swing (MAGE) is { $extent }
}
tree-overlapped = Two meals' blocks overlap
tree-not-overlapped = The block does not overlap another

# Each of these is the $extent above, and also stands alone under a feature's name in a tree's box.
tree-yes = yes
tree-no = no
tree-hours = from { $from } to { $to }
# Weekdays or quarters of the day: one, two, or more in a row.
tree-run = { $steps ->
    [0] { $from }
    [1] { $from } or { $to }
   *[other] from { $from } to { $to }
}
tree-quarter = { $number ->
    [1] the night
    [2] the morning
    [3] the afternoon
   *[4] the evening
}
tree-meals-up-to = { $last ->
    [0] one without a meal
    [1] the day's first meal, or no meal
   *[other] one of the day's first { $last } meals, or no meal
}
tree-meals-from = { $first ->
    [1] a meal
   *[other] meal { $first } of the day, or a later one
}
tree-meal = meal { $number } of the day
tree-meals-between = one of meals { $first } to { $last } of the day
tree-amounts = { $side ->
    [over] over { $amount }
    [at_most] { $amount } or less
   *[between] between { $from } and { $amount }
}

tree-duration = { $hours } h { $minutes } min
tree-carbs = { $measure ->
    [grams] { $amount } g
   *[servings] { $amount } servings
}
tree-insulin = { $amount } units

tree-root = All samples
tree-counts = { $positives } of { $samples } ({ $share })
tree-impurity = impurity { $impurity }
tree-figures = In the tree: samples { $samples }, impurity { $impurity }, positives { $positives }, negatives { $negatives }.
tree-auc = AUC { $auc } over { $folds } of 5 folds (0.5 is chance, 1 is perfect).
tree-no-auc = No AUC: no fold has samples of both kinds.
tree-importance = Importance: { $features }.
tree-settings = Depth up to { $depth }, at least { $share } of the samples in a leaf, impurity up to { $impurity }.
tree-switched-off = Switched off: { $features }.
