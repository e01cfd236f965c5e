finding-time-low = Vous avez passé { $share } du temps sous { $glucose }, soit environ { $time } par jour.
finding-time-high = Vous avez passé { $share } du temps au-dessus de { $glucose }, soit environ { $time } par jour.
finding-minutes = { $minutes } minutes
finding-hours = { $hours } h
finding-target = L'objectif est de moins de { $limit }.
finding-target-and-before = L'objectif est de moins de { $limit } ; la période précédente était à { $before }.
finding-long-lows = { $count ->
    [one] { $night ->
        [all] Vous avez fait une hypo de plus de 2 heures, la nuit.
       *[none] Vous avez fait une hypo de plus de 2 heures.
    }
   *[other] { $night ->
        [all] Vous avez fait { $count } hypos de plus de 2 heures, toutes la nuit.
        [some] Vous avez fait { $count } hypos de plus de 2 heures, dont { $nights } la nuit.
       *[none] Vous avez fait { $count } hypos de plus de 2 heures.
    }
}
finding-very-lows = { $count ->
    [one] { $night ->
        [all] Vous avez fait une hypo sous { $glucose }, la nuit.
       *[none] Vous avez fait une hypo sous { $glucose }.
    }
   *[other] { $night ->
        [all] Vous avez fait { $count } hypos sous { $glucose }, toutes la nuit.
        [some] Vous avez fait { $count } hypos sous { $glucose }, dont { $nights } la nuit.
       *[none] Vous avez fait { $count } hypos sous { $glucose }.
    }
}
finding-window-confirmed = Les hypos reviennent à ce moment-là.
finding-window-tentative = C'est le moment où vos hypos ont été les plus fréquentes, ce qui peut être un hasard.
finding-whole-record = Sur tout votre relevé : { $finding }
finding-tentative = Cela peut être un hasard.
finding-less-low = Mieux que la période précédente : le temps sous { $glucose } est descendu de { $before } à { $now }.
finding-more-in-range = Mieux que la période précédente : le temps dans la cible est monté de { $before } à { $now }.
finding-on-target = Vous avez passé { $share } du temps dans la cible, et atteint les objectifs de temps en hypo et en hyper.
finding-passed-over = { $lows ->
    [0] Les mesures après ces jours, jusqu'au { $date }, sont trop peu nombreuses pour un bilan.
    [one] Les mesures après ces jours, jusqu'au { $date }, sont trop peu nombreuses pour un bilan. Elles comptent une hypo.
   *[other] Les mesures après ces jours, jusqu'au { $date }, sont trop peu nombreuses pour un bilan. Elles comptent { $lows } hypos.
}
