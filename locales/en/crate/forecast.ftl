forecast-error-no-readings = there are no sensor readings to forecast from
forecast-error-threshold = the threshold must be 54 to 80 mg/dL (3.0 to 4.4 mmol/L)
forecast-error-bedtime = bedtime must be from 20:00 to 02:00
# A replay makes every past forecast again.
forecast-error-replay-days = a replay must cover at least one day
forecast-error-other-record = the replay was made from another record
# $task is an identifier, such as low_30min.
forecast-error-task = no model in use forecasts { $task }
forecast-error-scalogram = the scalogram needs readings for most of the last 24 hours

## A fit is what "Fit to me" stores: an adjustment of a model to one person.

forecast-error-no-fit = the file is a model that was not fitted to anyone
forecast-error-damaged-fit = the fit's file is damaged; fit again
forecast-error-newer-fit = the fit's file needs a newer Lowcast; update to open it

## For programs that use the package. $detail is in English.

package-error-setting = invalid setting: { $detail }
package-error-device = the calculation failed on this device's processor or GPU
package-error-empty-record = the record holds no readings
package-error-language = the text holds no messages of the language { $language }
