common-as-table = Ver como tabla
common-working = Calculando…
common-cancel = Cancelar
common-print = Imprimir
common-earlier = Anterior
common-later = Siguiente
common-unexpected = Algo ha fallado: { $cause }
common-live = Sigue tu sensor en directo
