# $heading is pattern-tentative-heading.
pattern-folded = { $heading } (see --tentative)
