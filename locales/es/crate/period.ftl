period-error-empty = Un periodo debe tener al menos un día.
period-error-backwards = El periodo termina el { $last }, antes de empezar el { $first }.
period-error-no-record = No hay lecturas del sensor.
period-error-no-readings = Ese periodo no tiene lecturas. El registro va del { $first } al { $last }.
period-error-trace = Una gráfica necesita un intervalo que termine después de empezar, y al menos dos puntos.
period-error-own-range = Tu propio rango debe ir de menor a mayor y estar entre 55 y 250 mg/dL (de 3,1 a 13,9 mmol/L).
