import-read =
    Gelesen als { $format }: { $readings ->
        [one] 1 Messwert
       *[other] { $readings } Messwerte
    }, { $meals ->
        [one] 1 Mahlzeit
       *[other] { $meals } Mahlzeiten
    }, { $doses ->
        [one] 1 Insulingabe
       *[other] { $doses } Insulingaben
    }.
import-format-stored = gespeicherte Daten
import-format-plain = einfache Tabelle
import-format-notes = Tabelle mit Notizen
import-format-apple-health = Apple Health
import-format-libre-desktop = Desktop-Software von FreeStyle Libre
import-format-hupa-ucm = HUPA-UCM-Kohorte
import-format-shanghai = Shanghai-Kohorte

import-zone = Uhrzeiten werden in der Zeitzone { $zone } angezeigt.
import-zones = Uhrzeiten werden in den Zeitzonen { $zones } angezeigt, jeweils ab dem Datum, das die Dateien dafür nennen.
import-zone-fallback = Keine Datei nennt eine Zeitzone, daher werden Uhrzeiten in { $zone } angezeigt.
import-zone-borrowed = Einige Uhrzeiten haben keine eigene Zeitzone und folgen daher den nächstgelegenen, die eine haben: { $zone }.
import-zone-of-export = Die Datei schreibt alle Uhrzeiten in { $zone }, wie am Tag des Exports. Uhrzeiten vor einer Zeitumstellung können daher um eine Stunde abweichen.
import-zone-sign-open = Ein Profil nennt als Zeitzone „{ $name }“, was Programme sowohl für eine Zone vor als auch hinter UTC schreiben. Uhrzeiten werden in { $zone } angezeigt.
import-zone-chosen-over-file = Die Dateien haben Uhrzeiten in { $other }, angezeigt werden sie aber in { $zone }, wie von dir gewählt.
import-zone-file-over-profile = Ein Profil nennt als Zeitzone { $other }, die Daten selbst sind aber in { $zone }; diese Zeitzone wird verwendet.
import-zone-file-over-device = Die neuesten Uhrzeiten werden laut den Dateien in { $zone } angezeigt, obwohl dieses Gerät in { $other } ist.
import-clock-back = Die Uhr wurde am { $date } um { $minutes } Minuten zurückgestellt; bei Zeitspannen ist das berücksichtigt.
import-clock-forward = Die Uhr wurde am { $date } um { $minutes } Minuten vorgestellt; bei Zeitspannen ist das berücksichtigt.

import-remark =
    { $shown ->
        [0] { $what }: { $count }.
        [one] { $what }: { $count } (Zeile { $lines }).
       *[other] { $what }: { $count } (Zeilen { $lines }).
    }
import-remark-really-mg-dl = Werte als mg/dL gelesen, was sie eindeutig sind, obwohl die Kopfzeile mmol/L nennt
import-remark-really-mmol-l = Werte als mmol/L gelesen, was sie eindeutig sind, obwohl die Kopfzeile mg/dL nennt
import-remark-looks-mg-dl = Werte ohne Einheit, wegen ihrer Größe als mg/dL gelesen
import-remark-looks-mmol-l = Werte ohne Einheit, wegen ihrer Größe als mmol/L gelesen
import-remark-dates-repaired = Datumsangaben korrigiert, bei denen ein Tabellenprogramm Tag und Monat vertauscht hatte
import-remark-out-of-range = Messwerte außerhalb des Messbereichs des Sensors, als sehr niedrig oder sehr hoch gezählt
import-remark-passes-inferred = Messwerte einer doppelten Stunde, so geordnet, dass die glatteste Kurve entsteht
import-remark-unknown-zone = Zeitzonen ausgelassen, weil ihre Namen unbekannt sind
import-remark-unreadable-time = Zeilen ausgelassen, weil Datum und Uhrzeit nicht lesbar sind
import-remark-unreadable-value = Werte ausgelassen, weil sie keine Zahlen sind
import-remark-impossible-value = Werte ausgelassen, weil sie unmöglich klein oder groß sind
import-remark-status-code = Werte ausgelassen, weil sie Statuscodes des Sensors sind
import-remark-cut-short = Werte ausgelassen, weil die Datei mitten in ihrer Zeile endet
import-remark-scan = Scans ausgelassen, weil der Verlauf des Sensors selbst verwendet wird
import-remark-not-sensor = Teststreifenwerte, Kalibrierungen und Alarmschwellen ausgelassen
import-remark-excluded = Messwerte ausgelassen, weil die Datei sie als ausgeschlossen markiert
import-remark-interpolated = Zeilen ausgelassen, weil sie ergänzt und nicht gemessen wurden
import-remark-not-a-dose = Zeilen ausgelassen, weil sie das Basalinsulin einer Pumpe oder eine Tagessumme sind
import-remark-duplicate = Doppelte Messwerte, Mahlzeiten oder Insulingaben, einmal gezählt
import-remark-overlap = Messwerte ausgelassen, weil ein anderer dieselben Minuten abdeckt
import-remark-other-rows = Zeilen ausgelassen, weil ihre Tabelle keine Sensorwerte, Mahlzeiten oder Insulingaben enthält
import-remark-other-files = Enthaltene Dateien oder Blätter ausgelassen, weil sie nichts enthalten, was Lowcast liest
import-remark-lone-low = Einzelne Werte unter 39 mg/dL ausgelassen, weil die Messwerte davor und danach viel höher sind
import-remark-finger-prick = Blutige Messungen ausgelassen, weil sie vom Messgerät und nicht vom Sensor stammen
import-remark-no-rhythm = Werte ausgelassen, weil sie für einen Sensor zu selten kommen, so wie blutige Messungen
import-remark-other-measure = Zeilen ausgelassen, weil sie etwas anderes als Glukose, eine Mahlzeit oder eine Insulingabe erfassen
import-remark-no-amount = Zeilen, die nach Mahlzeit oder Insulingabe aussehen, ausgelassen, weil sie keine zugeführte Menge nennen
import-remark-unread-amount = Insulin- oder Kohlenhydratmengen ausgelassen, weil ihre Spalte eine Summe statt einer einzelnen Gabe oder Mahlzeit enthalten kann
import-remark-without-amount = Mahlzeiten und Insulingaben ohne Menge übernommen, weil die Datei keine nennt
import-remark-unnamed-values = Werte als Glukose gelesen, obwohl die Datei weder Glukose noch eine Einheit nennt
import-remark-not-delivered = Eingaben für einen Bolus ausgelassen, weil er laut Datei nicht abgegeben wurde
import-remark-note = Notizen übernommen
import-remark-long-note = Notizen auf ihre ersten 500 Zeichen gekürzt
import-remark-too-many-notes = Notizen ausgelassen, weil ihre Tabelle mehr als 50.000 enthält
import-remark-nothing-read = Zeilen ausgelassen, weil sie weder Messwert noch Mahlzeit oder Insulingabe enthalten, etwa Alarme und Einstellungen
import-remark-second-column = Werte ausgelassen, weil sie in einer zweiten Glukosespalte stehen
import-remark-other-clock = Umstellungen der Uhr dieses Geräts ausgelassen, weil die Uhr des Sensors nicht mit umgestellt wurde
