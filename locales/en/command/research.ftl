## Studies. A "run" is one training of one model. $own and $other are versions, as 0.1.0.

research-cannot-make = cannot make the folder { $folder }
research-run-damaged = { $file } is damaged; delete it to do that run again
research-repeat-version =
    { $count ->
        [one] 1 run is done again, because Lowcast { $other } did it and this is { $own }
       *[other] { $count } runs are done again, because Lowcast { $other } did them and this is { $own }
    }
research-repeat-data =
    { $count ->
        [one] 1 run is done again, because its readings, people or pretrained weights have changed
       *[other] { $count } runs are done again, because their readings, people or pretrained weights have changed
    }
research-repeat-settings =
    { $count ->
        [one] 1 run in the folder is not used, because its settings, seed or people are not this study's
       *[other] { $count } runs in the folder are not used, because their settings, seeds or people are not this study's
    }
research-merge-version = these are the results of Lowcast { $other }; this one, { $own }, has done none of the runs
research-set-aside = starting again, because Lowcast { $other } began this work and this is { $own }; its file is now { $file }

## Devices. $kind is wgpu or cuda.

research-device-not-built = this lowcast was built without { $kind }; install it with `--features { $kind }`
research-device-not-found =
    { $kind ->
        [cuda] --device cuda found no NVIDIA driver, or no GPU
       *[wgpu] --device wgpu found no Vulkan, Metal or DirectX 12 driver, or no GPU
    }
research-devices-method = Each figure is the distance from the CPU's outputs or gradients, as a share of their size. The limit is { $limit }.
# The head of a Markdown table: keep the bars.
research-devices-head = | Network | Forwards | Backwards | Result |
research-devices-agrees = agrees
research-devices-fails = FAILS
# Of a network that is not trained, and so has no backward pass.
research-devices-frozen = frozen
research-devices-failed =
    { $count ->
        [one] 1 check failed; do not train that network on that device
       *[other] { $count } checks failed; do not train those networks on those devices
    }

## The Hugging Face hub. $model is OWNER/NAME@REVISION.

research-hub-reference = write a model on the hub as hf:OWNER/NAME or hf:OWNER/NAME@REVISION
research-hub-no-home = there is no home folder for the hub's cache; set HF_HOME and XDG_CACHE_HOME
research-hub-offline = { $model } is not in the hub's cache, and HF_HUB_OFFLINE forbids a download
research-hub-outage = the hub did not answer, so the cached { $model } is used
research-hub-refused = the hub refused { $model }; check its name, and set HF_TOKEN if it is private or gated
research-hub-cannot-find = cannot find model.safetensors of { $model } on the hub
research-hub-commit = the hub did not confirm the revision of { $model }
research-hub-downloading = downloading { $url }
research-hub-cannot-download = cannot download { $url }
research-hub-not-whole = { $url } is not a whole safetensors file
research-hub-other-bytes = { $url } does not have the SHA-256 that the hub gives for it

## A model's README, in Markdown.

research-card-usage-heading = Use
research-card-usage =
    Run `lowcast forecast export.csv --model { $file }`, or choose that file in Lowcast's page.
    Lowcast is not a medical device. It does not replace a sensor's alarms and gives no dosing advice.

## Cohorts. $names is a list of people.

research-files-contradict = { $first } and { $second } cannot be one person's: they disagree in { $apart } of the { $shared } hours that they share. Give each person a file or a sub-folder of their own, or list them in a split file
research-people-trained = these people trained the model, so they are scored as “train”, and their figures flatter it: { $names }
research-people-validated = the model was chosen on these people, so they are scored as “validation”: { $names }
research-people-unknown = this model's file does not say who trained it, so these people are scored as “unknown”; a split file can say that they are test people: { $names }
research-people-shared = Some readings of { $names } are also those of a person who trained the model, which flatters the { $part } figures.
