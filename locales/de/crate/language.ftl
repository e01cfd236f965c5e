# Model-translated, and not yet reviewed by a native speaker.
language-name = Deutsch
language-name-in-english = German
decimal-separator = ,
list-of-two = { $first } und { $second }
error-in-file = { $file }: { $cause }
