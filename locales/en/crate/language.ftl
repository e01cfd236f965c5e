language-name = English
# Becomes the name of this language's variant of `lowcast::Language`.
language-name-in-english = English
decimal-separator = .
list-of-two = { $first } and { $second }
error-in-file = { $file }: { $cause }
