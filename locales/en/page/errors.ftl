error-crashed = The calculation stopped unexpectedly ({ $cause }). Try again, or with a shorter export.
error-not-downloaded = Part of the page could not be downloaded. Check your connection and try again.
error-no-webassembly = This browser cannot run Lowcast, which needs WebAssembly with SIMD. Update it or try another.
error-model-list = models.json must hold a list "models", each with a "name" and a "file" on this site.
error-model-not-downloaded = { $name }: the model could not be downloaded.
error-newer-storage = The remembered data was saved by a newer Lowcast. Reload the page to update it.
error-damaged-backup = { $file }: this backup is damaged or cut short. Nothing was restored.
error-newer-backup = { $file }: this backup was saved by a newer Lowcast. Reload the page to update it.
