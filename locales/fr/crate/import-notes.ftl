import-read =
    Lu comme { $format } : { $readings ->
        [one] { $readings } mesure
       *[other] { $readings } mesures
    }, { $meals ->
        [one] { $meals } repas
       *[other] { $meals } repas
    }, { $doses ->
        [one] { $doses } dose
       *[other] { $doses } doses
    }.
import-format-stored = données enregistrées
import-format-plain = tableau simple
import-format-notes = tableau de notes
import-format-apple-health = Apple Santé
import-format-libre-desktop = logiciel FreeStyle Libre pour ordinateur
import-format-hupa-ucm = cohorte HUPA-UCM
import-format-shanghai = cohorte de Shanghai

import-zone = Les heures sont affichées dans le fuseau horaire { $zone }.
import-zones = Les heures sont affichées dans les fuseaux horaires { $zones }, chacun à partir de la date indiquée par les fichiers.
import-zone-fallback = Aucun fichier n'indique de fuseau horaire : les heures sont donc affichées dans le fuseau { $zone }.
import-zone-borrowed = Certaines heures n'ont pas de fuseau : elles suivent donc les plus proches qui en ont un, dans le fuseau { $zone }.
import-zone-of-export = Le fichier écrit toutes les heures dans le fuseau { $zone }, comme au jour de l'export : celles d'avant un changement d'heure peuvent donc être décalées d'une heure.
import-zone-sign-open = Un profil indique le fuseau « { $name } », que les logiciels écrivent aussi bien pour un fuseau en avance sur UTC que pour un fuseau en retard. Les heures sont affichées dans le fuseau { $zone }.
import-zone-chosen-over-file = Les heures des fichiers sont dans le fuseau { $other }, mais sont affichées dans le fuseau { $zone }, selon votre choix.
import-zone-file-over-profile = Un profil indique le fuseau { $other }, mais les données elles-mêmes sont dans le fuseau { $zone }, qui est utilisé.
import-zone-file-over-device = Les heures les plus récentes sont affichées dans le fuseau { $zone }, comme l'indiquent les fichiers, bien que cet appareil soit dans le fuseau { $other }.
import-clock-back = L'horloge a reculé de { $minutes } minutes le { $date } ; les durées en tiennent compte.
import-clock-forward = L'horloge a avancé de { $minutes } minutes le { $date } ; les durées en tiennent compte.

import-remark =
    { $shown ->
        [0] { $what } : { $count }.
        [one] { $what } : { $count } (ligne { $lines }).
       *[other] { $what } : { $count } (lignes { $lines }).
    }
import-remark-really-mg-dl = Valeurs lues en mg/dL, ce qu'elles sont à l'évidence, bien que l'en-tête indique mmol/L
import-remark-really-mmol-l = Valeurs lues en mmol/L, ce qu'elles sont à l'évidence, bien que l'en-tête indique mg/dL
import-remark-looks-mg-dl = Valeurs sans unité, lues en mg/dL d'après leur ordre de grandeur
import-remark-looks-mmol-l = Valeurs sans unité, lues en mmol/L d'après leur ordre de grandeur
import-remark-dates-repaired = Dates corrigées, un tableur ayant inversé le jour et le mois
import-remark-out-of-range = Mesures hors de la plage du capteur, comptées comme très basses ou très hautes
import-remark-passes-inferred = Mesures d'une heure répétée, mises dans l'ordre qui donne la courbe la plus lisse
import-remark-unknown-zone = Fuseaux horaires écartés car leur nom est inconnu
import-remark-unreadable-time = Lignes écartées faute de date et d'heure lisibles
import-remark-unreadable-value = Valeurs écartées car ce ne sont pas des nombres
import-remark-impossible-value = Valeurs écartées car trop petites ou trop grandes pour être possibles
import-remark-status-code = Valeurs écartées car ce sont des codes d'état du capteur
import-remark-cut-short = Valeurs écartées car le fichier s'arrête au milieu de leur ligne
import-remark-scan = Scans écartés car l'historique du capteur est utilisé
import-remark-not-sensor = Valeurs de bandelette, étalonnages et seuils d'alerte écartés
import-remark-excluded = Mesures écartées car le fichier les marque comme exclues
import-remark-interpolated = Lignes écartées car elles ont été complétées, et non mesurées
import-remark-not-a-dose = Lignes écartées car il s'agit du débit basal d'une pompe ou du total d'une journée
import-remark-duplicate = Mesures, repas ou doses en double, comptés une seule fois
import-remark-overlap = Mesures écartées car une autre couvre les mêmes minutes
import-remark-other-rows = Lignes écartées car leur tableau ne contient ni mesures de capteur, ni repas, ni doses
import-remark-other-files = Fichiers internes ou feuilles écartés car ils ne contiennent rien que Lowcast lise
import-remark-lone-low = Valeurs isolées sous 39 mg/dL écartées car les mesures voisines sont bien plus hautes
import-remark-finger-prick = Glycémies capillaires écartées car elles viennent d'un lecteur, et non d'un capteur
import-remark-no-rhythm = Valeurs écartées car trop espacées pour venir d'un capteur, comme le sont les glycémies capillaires
import-remark-other-measure = Lignes écartées car elles mesurent autre chose qu'une glycémie, un repas ou une dose
import-remark-no-amount = Lignes ressemblant à un repas ou à une dose, écartées car elles n'indiquent pas la quantité prise
import-remark-unread-amount = Quantités d'insuline ou de glucides écartées car leur colonne contient peut-être un total, et non une dose ou un repas
import-remark-without-amount = Repas et doses gardés sans quantité, car le fichier n'en indique pas
import-remark-unnamed-values = Valeurs lues comme des glycémies, bien que rien dans le fichier ne nomme la glycémie ou une unité
import-remark-not-delivered = Saisies d'un bolus écartées car le fichier indique qu'il n'a pas été administré
import-remark-note = Notes conservées
import-remark-long-note = Notes réduites à leurs 500 premiers caractères
import-remark-too-many-notes = Notes écartées car leur tableau en compte plus de 50 000
import-remark-nothing-read = Lignes écartées car elles ne contiennent ni mesure, ni repas, ni dose, comme les alarmes et les réglages
import-remark-second-column = Valeurs écartées car elles figurent dans une seconde colonne de glycémie
import-remark-other-clock = Changements d'heure de cet appareil écartés car l'heure du capteur n'a pas changé avec lui
