lows-none = No hay ninguna bajada de 15 minutos o más.
