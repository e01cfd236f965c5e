pattern-folded = { $heading } (siehe --tentative)
