network-failed = no se pudo ejecutar la red: el procesador o la GPU no dio ningún resultado
network-gave-no-number = no se pudo ejecutar la red: su resultado no es un número
wavelet-scale-out-of-range = la escala { $scale } no está entre 1 y 10 000
