forecast-error-no-readings = il n'y a aucune mesure du capteur pour faire une prévision
forecast-error-threshold = le seuil doit être compris entre 54 et 80 mg/dL (3,0 et 4,4 mmol/L)
forecast-error-bedtime = l'heure du coucher doit être comprise entre 20:00 et 02:00
forecast-error-replay-days = une relecture doit couvrir au moins un jour
forecast-error-other-record = la relecture a été faite à partir d'un autre relevé
forecast-error-task = aucun modèle utilisé ne prévoit { $task }
forecast-error-scalogram = le scalogramme demande des mesures sur la majeure partie des 24 dernières heures

forecast-error-no-fit = le fichier est un modèle qui n'a été ajusté pour personne
forecast-error-damaged-fit = le fichier de l'ajustement est endommagé ; refaites l'ajustement
forecast-error-newer-fit = le fichier de l'ajustement demande un Lowcast plus récent ; faites la mise à jour pour l'ouvrir

package-error-setting = réglage non valide (en anglais) : { $detail }
package-error-device = le calcul a échoué sur le processeur ou le GPU de cet appareil
package-error-empty-record = le relevé ne contient aucune mesure
package-error-language = le texte ne contient aucun message dans la langue { $language }
