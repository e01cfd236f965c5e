groups-tally = { $seen } de { $of }
groups-whole-record = Todo el registro
groups-low-between = Bajada, { $from }–{ $to }
groups-clear = { $finding } Es más que tu variación habitual.
groups-unclear = { $finding } Es la mayor diferencia en bajadas, y podría ser casualidad.
groups-alike = Nada difiere más que tu variación habitual.
groups-too-little = Faltan datos: hacen falta cinco días de cada tipo.
weekends-heading = Entre semana y fines de semana
weekends-weekdays = Lun–vie
weekends-weekends = Sáb, dom
weekends-lows = { $quarter ->
    [0] Hubo una bajada en { $others } madrugadas entre semana, y en { $own } de fin de semana.
    [1] Hubo una bajada en { $others } mañanas entre semana, y en { $own } de fin de semana.
    [2] Hubo una bajada en { $others } tardes entre semana, y en { $own } de fin de semana.
   *[3] Hubo una bajada en { $others } noches entre semana, y en { $own } de fin de semana.
}
weekends-mean = Tu media fue de { $others } { $unit } entre semana, y de { $own } los fines de semana.
weekends-in-range = Estuviste en rango el { $others } del tiempo entre semana, y el { $own } los fines de semana.
