pattern-error-depth = La profondeur des arbres doit être comprise entre 1 et 10.
pattern-error-share = La part minimale d'échantillons doit être comprise entre 0,01 et 0,5 (1 % et 50 %).
pattern-error-impurity = La limite d'impureté doit être comprise entre 0 et 0,5.
pattern-error-no-features = Toutes les variables de ces blocs sont désactivées. Activez-en au moins une.
pattern-error-too-short = Les schémas demandent au moins 24 heures de mesures, sans interruption de plus de 8 heures.
pattern-error-no-meals = Les blocs par repas demandent des repas notés. Choisissez les blocs par moment de la journée.
pattern-error-too-many-meals = Plus de 48 repas sont notés par jour. Choisissez les blocs par moment de la journée.

pattern-hours = { $count ->
    [one] { $count } heure
   *[other] { $count } heures
}
pattern-days = { $count ->
    [one] { $count } jour
   *[other] { $count } jours
}
pattern-blocks = { $count ->
    [one] { $count } bloc
   *[other] { $count } blocs
}
pattern-cases = { $count ->
    [one] { $count } cas
   *[other] { $count } cas
}
pattern-meals = { $count ->
    [one] { $count } repas
   *[other] { $count } repas
}

pattern-warn-paper = C'est la méthode de l'article, pour comparaison. Elle compte chaque mesure comme un échantillon et peut utiliser des mesures qui n'avaient pas encore eu lieu : ses schémas paraissent donc plus solides qu'ils ne le sont.
pattern-warn-fallback = { $meals ->
    [0] Aucun repas n'est noté : chaque jour est donc découpé par moment de la journée.
   *[other] Trop peu de repas sont notés ({ $meals } en tout) : chaque jour est donc découpé par moment de la journée.
}
pattern-warn-few-meals = Moins de trois repas sont notés par jour ({ $average } en moyenne). Les repas manquants rendent les schémas moins fiables.
pattern-warn-few-days = Les mesures utilisables ne couvrent que { $days }. Il faut en général un mois ou plus pour confirmer un schéma.
pattern-warn-dropped = { $blocking ->
    [meals] Les séries de mesures de moins de 24 heures, ou sans repas noté, ont été écartées : environ { $length } en tout.
   *[time_of_day] Les séries de mesures de moins de 24 heures ont été écartées : environ { $length } en tout.
}
pattern-warn-mixed-carbs = { $measure ->
    [grams] Les règles sur les glucides comptent en grammes, et écartent les repas notés en portions ou sans quantité ({ $meals }).
   *[servings] Les règles sur les glucides comptent en portions, et écartent les repas notés en grammes ({ $meals }).
}
pattern-warn-doses = Les doses notées sans quantité ({ $doses }) comptent chacune pour une unité : les chiffres d'insuline ne sont donc pas de vraies unités.

pattern-method-blocks = { $blocking ->
    [meals] Vos journées sont découpées en blocs : un autour de chaque repas noté, et le temps qui les sépare.
   *[time_of_day] Vos journées sont découpées en quatre blocs de six heures : nuit, matin, après-midi et soir.
}
pattern-method-check = Les schémas ont été cherchés dans les jours précédant le { $date }, et ne sont confirmés que s'ils se sont aussi vérifiés à partir de cette date.

pattern-heading = { $outcome ->
    [low] Hypos (sous { $limit })
    [high] Hypers (au-dessus de { $limit })
   *[very_high] Glycémie très haute (au-dessus de { $limit })
}
pattern-too-few-blocks = Il y a trop peu de blocs utilisables pour chercher un schéma.
pattern-none = { $outcome ->
    [low] Aucun schéma ne ressort. Cela ne veut pas dire qu'une hypo ne peut pas arriver.
    [high] Aucun schéma ne ressort. Cela ne veut pas dire qu'une hyper ne peut pas arriver.
   *[very_high] Aucun schéma ne ressort. Cela ne veut pas dire qu'une mesure très haute ne peut pas arriver.
}
pattern-confirmed = Confirmé
pattern-weaker = Confirmé, plus faible
pattern-tentative = Provisoire
pattern-tentative-heading = { $count ->
    [one] { $count } règle provisoire, peut-être due au hasard
   *[other] { $count } règles provisoires, peut-être dues au hasard
}
pattern-lead-confirmed = { $outcome ->
    [low] Une hypo était plus probable{ $ahead } :
    [high] Une hyper était plus probable{ $ahead } :
   *[very_high] Une mesure très haute était plus probable{ $ahead } :
}
pattern-lead-tentative = { $outcome ->
    [low] Une hypo est peut-être plus probable{ $ahead } :
    [high] Une hyper est peut-être plus probable{ $ahead } :
   *[very_high] Une mesure très haute est peut-être plus probable{ $ahead } :
}
pattern-ahead = { $samples ->
    [paper] {" "}au bloc suivant dans ces conditions
    [meals] {" "}dans les 4 heures suivantes
    [time_of_day] {" "}dans les 6 heures suivantes
   *[named] {""}
}
pattern-support = { $outcome ->
    [low] Une hypo a suivi { $followed } fois sur { $cases } de ce type ({ $share }, sur { $days }), contre { $other_followed } sur { $others } autrement ({ $other_share }).
    [high] Une hyper a suivi { $followed } fois sur { $cases } de ce type ({ $share }, sur { $days }), contre { $other_followed } sur { $others } autrement ({ $other_share }).
   *[very_high] Une mesure très haute a suivi { $followed } fois sur { $cases } de ce type ({ $share }, sur { $days }), contre { $other_followed } sur { $others } autrement ({ $other_share }).
}
pattern-did-not-come-up = Le cas ne s'est pas présenté les jours réservés à la vérification : c'est peut-être un hasard.
pattern-not-checked = Cela n'a pas été vérifié sur d'autres jours : c'est peut-être un hasard.
pattern-check = Les jours réservés à la vérification : { $followed } sur { $cases }, contre { $other_followed } sur { $others }. { $verdict }
pattern-held = Cela s'est vérifié.
pattern-undecided = C'est trop peu pour exclure le hasard.
pattern-did-not-hold = Cela ne s'est pas vérifié.

pattern-of-nights = { $nights ->
    [one] { $seen } fois sur { $nights } nuit
   *[other] { $seen } fois sur { $nights } nuits
}
pattern-no-nights = Aucune nuit n'a pu être évaluée.
pattern-dawn-heading = Hausse de l'aube
pattern-dawn = La glycémie est montée vers le matin { $nights }.
pattern-rebound = La glycémie du matin était haute { $with } avec hypo, contre { $without } sans hypo.
pattern-dawn-definition = Une hausse de { $rise } ou plus entre la mesure la plus basse depuis 03:00 et celle de 07:00, ou d'un petit-déjeuner noté plus tôt. Les nuits avec une hypo ou une collation notée sont écartées. Un petit-déjeuner matinal non noté donne la même image.
pattern-rebound-heading = Rebond après une hypo nocturne
pattern-no-night-low = { $nights ->
    [one] Le capteur n'a enregistré aucune hypo sur { $nights } nuit ayant pu être évaluée.
   *[other] Le capteur n'a enregistré aucune hypo sur les { $nights } nuits ayant pu être évaluées.
}
pattern-rebound-definition = Une mesure sous { $low } après minuit, puis au-dessus de { $high } à 07:00, ou à un petit-déjeuner noté plus tôt. Le resucrage peut aussi en être la cause.

pattern-title = Schémas de glycémie
pattern-part-patterns = Schémas
pattern-part-trees = Arbres de décision
pattern-part-days = Jour par jour
pattern-part-guide = Comment lire ce rapport
pattern-method-after = Méthode d'après { $authors },

pattern-column-block = Bloc
pattern-column-carbs = Glucides
pattern-column-insulin = Insuline rapide
pattern-column-mean = Moyenne
pattern-column-sd = ET
pattern-column-highest = Max.
pattern-column-lowest = Min.
pattern-day-row = Jour
pattern-servings-short = port.
pattern-units-short = U
pattern-day-note = Glycémie en { $unit }. MAGE : { $mage }.
pattern-day-overlaps = La glycémie du jour est calculée sur ses blocs ; les chevauchements comptent dans chacun.

pattern-part-rules = Règles des arbres de décision
