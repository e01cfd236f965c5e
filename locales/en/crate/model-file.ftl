model-file-too-large = a model file may be at most { $most } MB
model-needs-too-much-memory = the model would take { $needed } MB of memory beside its weights, and the limit is { $most } MB; it needs fewer members, scales or points
model-layer-too-large-for-webgpu = one layer of the model takes { $needed } MB, and WebGPU promises only { $most } MB; run it on the CPU
model-newer-format = the model file needs a newer Lowcast (format { $version }); update to open it
# $detail is in English, here and below.
model-newer-setting = the model file needs a newer Lowcast ({ $detail }); update to open it
# $cause is one of the faults below.
model-damaged = the model file is damaged: { $cause }
# Other languages say that the detail is in English.
model-fault-in-english = { $detail }
model-fault-not-safetensors = it is cut short, or is not a safetensors file ({ $detail })
model-fault-foreign = it was not written by Lowcast
model-fault-checksum = its checksum does not match
model-fault-scaling = its scaling does not fit its features
model-fault-calibration = its calibration does not fit its outputs
model-fault-personal = its fit to a person does not fit its outputs
model-fault-not-a-weight = `{ $name }` is not a weight of 32-bit numbers
model-fault-not-a-number = `{ $name }` holds a value that is not a number
model-fault-no-network = it holds no network
