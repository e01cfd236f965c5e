# Model-translated, and not yet reviewed by a native speaker.
language-name = Français
language-name-in-english = French
decimal-separator = ,
list-of-two = { $first } et { $second }
error-in-file = { $file } : { $cause }
