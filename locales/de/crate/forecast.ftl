forecast-error-no-readings = es gibt keine Sensorwerte für eine Prognose
forecast-error-threshold = die Schwelle muss 54 bis 80 mg/dL (3,0 bis 4,4 mmol/L) betragen
forecast-error-bedtime = die Schlafenszeit muss zwischen 20:00 und 02:00 liegen
forecast-error-replay-days = eine Nachberechnung muss mindestens einen Tag umfassen
forecast-error-other-record = die Nachberechnung stammt aus anderen Daten
forecast-error-task = kein verwendetes Modell sagt { $task } vorher
forecast-error-scalogram = das Skalogramm braucht Messwerte für den größten Teil der letzten 24 Stunden

forecast-error-no-fit = die Datei ist ein Modell, das an niemanden angepasst wurde
forecast-error-damaged-fit = die Datei der Anpassung ist beschädigt; wiederhole die Anpassung
forecast-error-newer-fit = die Datei der Anpassung braucht ein neueres Lowcast; aktualisiere es, um sie zu öffnen

package-error-setting = ungültige Einstellung: { $detail }
package-error-device = die Berechnung ist auf dem Prozessor oder der GPU dieses Geräts fehlgeschlagen
package-error-empty-record = die Daten enthalten keine Messwerte
package-error-language = der Text enthält keine Meldungen der Sprache { $language }
