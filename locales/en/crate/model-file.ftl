model-file-too-large = a model file may be at most { $most } MB
model-needs-too-much-memory = the model would take { $needed } MB of memory beside its weights, and the limit is { $most } MB; it needs fewer members, scales or points
model-layer-too-large-for-webgpu = one layer of the model takes { $needed } MB, and WebGPU promises only { $most } MB; run it on the CPU
model-newer-format = the model file needs a newer Lowcast (format { $version }); update to open it
# $name is a setting's name in the file.
model-newer-setting = the model file needs a newer Lowcast, which knows its setting `{ $name }`; update to open it
# $cause is one of the faults below.
model-damaged = the model file is damaged: { $cause }
# $detail is a rule for settings, in English, which other languages say.
model-fault-in-english = { $detail }
model-fault-checksum = its checksum does not match
model-fault-scaling = its scaling does not fit its features
model-fault-calibration = its calibration does not fit its outputs
model-fault-personal = its fit to a person does not fit its outputs
model-fault-not-a-weight = `{ $name }` is not a weight of 32-bit numbers
model-fault-not-a-number = `{ $name }` holds a value that is not a number
model-fault-no-network = it holds no network
model-newer-settings = the model file needs a newer Lowcast, which can read its settings; update to open it
model-fault-contents = it is cut short, or its list of contents is wrong
model-fault-description = its description cannot be read
model-not-a-model = this is not a model file; a model is a .safetensors file from `lowcast train` or `lowcast fit`
model-foreign = this model file was not written by Lowcast, which runs only its own
