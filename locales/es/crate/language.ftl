language-name = Español
language-name-in-english = Spanish
decimal-separator = ,
list-of-two = { $first } y { $second }
error-in-file = { $file }: { $cause }
