untranslated = { $english }
untranslated-pair = { $english }
