pattern-folded = { $heading } (ver --tentative)
