# Why the command failed. A cause follows what failed, after a colon.
failure-cannot-read = cannot read { $file }
failure-folder-given = { $file } is a folder; name the files in it
failure-long-pipe = { $file } pipes more than 1000 MB; save it as a file
failure-not-found = there is no such file or folder
failure-not-allowed = you are not allowed to use it
failure-folder = it is a folder, not a file
failure-in-the-way = a file of that name is in the way
failure-full = the disk is full
failure-damaged = the file is damaged, or is of another kind
failure-system = the system refused, with its code { $code }
failure-flag-whole = { $flag } takes a whole number, such as 14, and not "{ $value }"
failure-flag-number = { $flag } takes a number, with a decimal point or comma, and not "{ $value }"
failure-flag-range = { $value } is out of range for { $flag }; see --help
failure-flag-time = { $flag } takes a time of day, such as 22:30, and not "{ $value }"
failure-flag-date = { $flag } takes a date, such as 2025-03-31, and not "{ $value }"
failure-no-connection = the connection failed
