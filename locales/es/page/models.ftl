models-title = Modelos y método

## The scalogram

models-scalogram = Las oscilaciones del último día, vistas por un modelo
models-scalogram-intro = El modelo de 24 horas ordena las oscilaciones de tu último día por duración: las rápidas abajo y las lentas arriba. Cuanto más intenso es el color, mayor es la oscilación.
models-scalogram-caption = Oscilaciones de la glucosa por duración, { $period }
models-peak = Pico
models-trough = Valle
models-swing = Duración de la oscilación
models-highest-peak = Pico más alto
models-deepest-trough = Valle más hondo

## The back end

models-backend = Dónde se calculan las previsiones
models-choice-auto = Automático
models-choice-cpu = CPU
models-choice-webgpu = WebGPU
models-on-webgpu = En el procesador gráfico de este dispositivo (WebGPU), que dio las mismas respuestas que la CPU en una comprobación.
models-on-chosen = En la CPU de este dispositivo, como has elegido.
models-on-no_gpu = En la CPU de este dispositivo, porque este navegador no ofrece un procesador gráfico para WebGPU.
models-on-gpu_pending = En la CPU de este dispositivo, mientras se carga y se comprueba WebGPU.
models-on-gpu_mismatch = En la CPU de este dispositivo, porque WebGPU dio respuestas distintas en una comprobación.
models-on-gpu_failed = En la CPU de este dispositivo, porque WebGPU ha fallado.

## Cards

models-cards = Fichas de los modelos en uso
models-authors-words = Esta ficha está en las palabras y el idioma de su autor.
models-leaky = Este modelo se probó con datos que se solapan con los que usó para aprender. Sus cifras son demasiado buenas: cuenta con que funcione mucho peor contigo.
models-counts-current = Su prueba contó como aciertos a personas que ya tenían la glucosa baja, así que sus cifras parecen mejores de lo que son sus previsiones.
models-fitted = Este modelo se ajustó a una persona después de medir estas cifras, y no sirve para nadie más.
models-no-figures = Esta ficha no da resultados de ninguna prueba, así que no se sabe si el modelo es bueno.
models-tasks = Previsión
models-task-curve = La curva
models-task-within = { $direction ->
    [high] Una subida en { $duration }
   *[low] Una bajada en { $duration }
}
models-author = Autor
models-architecture = Red
models-data = Entrenado con
models-split = Cómo se probó
models-findings = Hallazgos
models-limits = Límites
models-figures = Resultados, con intervalos del 95 %
models-people = Medido en
models-part = { $part ->
    [test] Prueba
    [validation] Validación
   *[other] { $part }
}
models-metric = Medida
models-model = Modelo
models-baseline = Regla simple

## Loading one

models-load = Usar otro modelo
models-load-intro = Un archivo de modelo hecho con «lowcast train» se encarga de las previsiones que cubre. Antes verás su ficha.
models-pick = Elegir un archivo de modelo
models-see-card = Ver la ficha de { $name }
models-checking = Comprobando el modelo…
models-offer = ¿Usar «{ $name }»?
models-use = Usar este modelo
models-loaded = { $count ->
    [one] Está en uso un modelo que has cargado.
   *[other] Están en uso { $count } modelos que has cargado.
}
models-unload = Volver a los modelos de Lowcast
models-taken-over = No está en uso: sus previsiones las hace un modelo que cargaste después.
models-remove = Quitar
models-remove-named = Quitar { $name }
models-race = Cronometrar los dos
models-race-intro = Repasa tus últimos 90 días en la CPU y en WebGPU. Desde entonces, «Automático» usa el más rápido para repasar.
models-racing = Cronometrando…
models-race-result = CPU: { $cpu } ms. WebGPU: { $webgpu } ms. «Automático» repasa ahora en { $faster ->
    [webgpu] WebGPU.
   *[cpu] la CPU.
}
models-race-cpu-alone = CPU: { $cpu } ms. Aquí no se puede usar WebGPU, así que no se ha cronometrado.
