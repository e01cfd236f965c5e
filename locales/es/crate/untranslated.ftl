untranslated = { $english }
untranslated-pair = { $spanish }
