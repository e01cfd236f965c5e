network-failed = das Netz ließ sich nicht ausführen: Der Prozessor oder die GPU lieferte kein Ergebnis
network-gave-no-number = das Netz ließ sich nicht ausführen: Seine Ausgabe ist keine Zahl
wavelet-scale-out-of-range = die Skala { $scale } liegt nicht zwischen 1 und 10.000
