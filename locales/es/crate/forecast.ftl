forecast-error-no-readings = no hay lecturas del sensor con las que hacer una previsión
forecast-error-threshold = el umbral debe estar entre 54 y 80 mg/dL (3,0 y 4,4 mmol/L)
forecast-error-bedtime = la hora de acostarse debe estar entre las 20:00 y las 02:00
forecast-error-replay-days = el repaso debe abarcar al menos un día
forecast-error-other-record = el repaso se hizo con otro registro
forecast-error-task = ningún modelo en uso prevé { $task }
forecast-error-scalogram = el escalograma necesita lecturas de la mayor parte de las últimas 24 horas

forecast-error-no-fit = el archivo es un modelo que no se ajustó a nadie
forecast-error-damaged-fit = el archivo del ajuste está dañado; vuelve a ajustar
forecast-error-newer-fit = el archivo del ajuste necesita un Lowcast más reciente; actualízalo para abrirlo

package-error-setting = ajuste no válido (detalle en inglés: { $detail })
package-error-device = el cálculo falló en el procesador o la GPU de este dispositivo
package-error-empty-record = el registro no contiene lecturas
package-error-language = el texto no contiene mensajes del idioma { $language }
