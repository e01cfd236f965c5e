notes-error-length = Una nota admite de 1 a { $most } caracteres.
notes-error-time = Una nota no puede ser del { $date }, que queda a más de un año de tus lecturas.
tags-none = Aún no hay notas en días con lecturas. Anota la misma palabra, como «fútbol», cinco días o más, y Lowcast comparará esos días y las noches siguientes con el resto.
tags-heading = { $tag }, en { $days } días
tags-others = Otros
tags-own = Estos
tags-hours = { $when ->
    [day] ese día
    [night] la noche siguiente
   *[next] al día siguiente
}
tags-row-low = Bajada { $hours }
tags-row-mean = Media { $hours }
tags-lows = { $when ->
    [day] Hubo una bajada en { $own } días con «{ $tag }», y en { $others } del resto.
    [night] Hubo una bajada en { $own } noches tras «{ $tag }», y en { $others } del resto.
   *[next] Hubo una bajada en { $own } días tras «{ $tag }», y en { $others } del resto.
}
tags-mean = { $when ->
    [day] Tu media fue de { $own } { $unit } los días con «{ $tag }», y de { $others } el resto.
    [night] Tu media fue de { $own } { $unit } las noches tras «{ $tag }», y de { $others } el resto.
   *[next] Tu media fue de { $own } { $unit } los días tras «{ $tag }», y de { $others } el resto.
}
tags-caution = { $count ->
    [one] Se probó una etiqueta.
   *[other] Se probaron { $count } etiquetas, y cada veredicto lo tiene en cuenta.
} La noche va de 00:00 a 06:00. Una diferencia no demuestra su causa, y puede que escribieras una nota a raíz de una bajada.
tags-rare = Hacen falta cinco días para saberlo, y estas tienen menos: { $tags }.
meals-none = Ninguna comida anotada tiene lecturas en las tres horas siguientes.
meals-time = Hora
meals-rise = Subida
meals-course = Glucosa
meals-carbs = Hidratos
meals-note = Nota
meals-up-to = de { $start } a { $peak }, tras { $time }
meals-no-higher = no pasó de { $start }
meals-groups = Subida media, por nota
meals-group = { $tag } ({ $meals } comidas)
meals-key = La subida llega hasta la lectura más alta en tres horas, así que puede incluir la de una comida posterior. Se omite lo que comiste durante una bajada. Una nota es de una comida si está a menos de media hora de ella.
