household-at = { $file }, line { $line }: { $cause }
household-not-toml = this cannot be read. Write a setting as name = "text" or name = 12, each once, with both quotes and brackets closed
household-unknown = there is no setting “{ $given }” here. Did you mean “{ $meant }”?
household-misplaced = there is no setting “{ $given }” here. Those that can stand here are { $known }
household-missing = “{ $key }” is missing. Add a line such as { $example }
household-wrong = “{ $key }” cannot be that. Write it as { $example }
household-no-carer = one of these is not a name under [carers], which has { $known }
household-nobody = with no carer, an urgent low would ring nobody. Name at least one, as carers = ["mum"]
household-same-name = two people have this name. Give each their own
household-no-variable = the environment variable { $name } is not set
household-no-file = the file { $name } cannot be read
