pattern-folded = { $heading } (voir --tentative)
