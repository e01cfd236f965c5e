models-title = Modelle und Methode

models-scalogram = Die Schwankungen des letzten Tages, wie ein Modell sie sieht
models-scalogram-intro = Das 24-Stunden-Modell ordnet die Schwankungen deines letzten Tages nach Dauer: schnelle unten, langsame oben. Je kräftiger die Farbe, desto größer die Schwankung.
models-scalogram-caption = Glukoseschwankungen nach Dauer, { $period }
models-peak = Spitze
models-trough = Tal
models-swing = Dauer der Schwankung
models-highest-peak = Höchste Spitze
models-deepest-trough = Tiefstes Tal

models-backend = Wo die Prognosen berechnet werden
models-choice-auto = Automatisch
models-choice-cpu = CPU
models-choice-webgpu = WebGPU
models-on-webgpu = Auf dem Grafikprozessor dieses Geräts (WebGPU), der bei einer Prüfung dieselben Ergebnisse lieferte wie die CPU.
models-on-chosen = Auf der CPU dieses Geräts, wie von dir gewählt.
models-on-no_gpu = Auf der CPU dieses Geräts, weil dieser Browser keinen Grafikprozessor für WebGPU anbietet.
models-on-gpu_pending = Auf der CPU dieses Geräts, während WebGPU geladen und geprüft wird.
models-on-gpu_mismatch = Auf der CPU dieses Geräts, weil WebGPU bei einer Prüfung andere Ergebnisse lieferte.
models-on-gpu_failed = Auf der CPU dieses Geräts, weil WebGPU fehlgeschlagen ist.

models-cards = Steckbriefe der verwendeten Modelle
models-authors-words = Dieser Steckbrief steht im Wortlaut seines Autors.
models-leaky = Dieses Modell wurde mit Daten getestet, die sich mit seinen Lerndaten überschneiden. Seine Zahlen sind zu gut: Rechne damit, dass es bei dir viel schlechter abschneidet.
models-counts-current = Sein Test zählte Personen, die schon unterzuckert waren, als Treffer. Seine Zahlen sehen daher besser aus, als seine Prognosen sind.
models-fitted = Dieses Modell wurde nach der Messung dieser Zahlen an eine Person angepasst und eignet sich für niemanden sonst.
models-no-figures = Dieser Steckbrief nennt keine Testergebnisse, daher lässt sich nicht sagen, wie gut das Modell ist.
models-tasks = Prognose
models-task-curve = Die Kurve
models-task-within = { $direction ->
    [high] Überzuckerung in { $duration }
   *[low] Unterzuckerung in { $duration }
}
models-author = Autor
models-architecture = Netz
models-data = Trainiert mit
models-split = Testverfahren
models-findings = Erkenntnisse
models-limits = Grenzen
models-figures = Ergebnisse, mit 95-%-Intervallen
models-people = Gemessen an
models-part = { $part ->
    [test] Test
    [validation] Validierung
   *[other] { $part }
}
models-metric = Kennzahl
models-model = Modell
models-baseline = Einfache Regel

models-load = Anderes Modell verwenden
models-load-intro = Eine mit „lowcast train“ erstellte Modelldatei übernimmt die Prognosen, die sie abdeckt. Zuerst siehst du ihren Steckbrief.
models-pick = Modelldatei wählen
models-see-card = Steckbrief von { $name } ansehen
models-checking = Modell wird geprüft…
models-offer = „{ $name }“ verwenden?
models-use = Dieses Modell verwenden
models-loaded = { $count ->
    [one] Ein von dir geladenes Modell wird verwendet.
   *[other] { $count } von dir geladene Modelle werden verwendet.
}
models-unload = Zurück zu Lowcasts Modellen
models-taken-over = Nicht in Gebrauch: Ein später geladenes Modell macht seine Prognosen.
models-remove = Entfernen
models-remove-named = { $name } entfernen
models-race = Beide messen
models-race-intro = Berechne deine letzten 90 Tage auf der CPU und mit WebGPU nach. Danach nutzt „Automatisch“ dafür den schnelleren Weg.
models-racing = Zeit wird gemessen…
models-race-result = CPU: { $cpu } ms. WebGPU: { $webgpu } ms. „Automatisch“ nutzt zum Nachberechnen jetzt { $faster ->
    [webgpu] WebGPU.
   *[cpu] die CPU.
}
models-race-cpu-alone = CPU: { $cpu } ms. WebGPU ist hier nicht nutzbar und wurde daher nicht gemessen.
