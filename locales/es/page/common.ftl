common-as-table = Ver como tabla
common-working = Calculando…
common-cancel = Cancelar
common-print = Imprimir
common-earlier = Anterior
common-later = Siguiente
common-unexpected = Algo ha fallado. Vuelve a intentarlo y, si no sirve, recarga la página.
common-live = Sigue tu sensor en directo
