pattern-caution = Les schémas décrivent votre passé. Ils ne montrent pas de causes et ne sont pas des conseils sur les doses : parlez-en avec votre équipe de diabétologie. Lowcast n'est pas un dispositif médical et ne remplace pas les alarmes de votre capteur.

pattern-ask-pattern = Qu'est-ce qu'un schéma ?
pattern-help-pattern = Quelques conditions qui, toutes réunies, ont souvent été suivies d'une hypo, d'une hyper ou d'une mesure très haute. Une seule mesure au-delà de la limite suffit. Les mesures très hautes comptent aussi comme des hypers. Comparez la proportion du schéma à celle des autres cas : plus l'écart est grand, plus il vous en apprend.
pattern-ask-block = Qu'est-ce qu'un bloc ?
pattern-help-block = { $blocking ->
    [meals] La période qui va de 2 heures avant un repas noté à 4 heures après. Les repas de chaque jour sont numérotés à partir de 1, et le bloc 0 est le reste de la journée. Quand des repas sont rapprochés, leurs blocs se chevauchent, et une mesure ou une dose compte dans chacun.
   *[time_of_day] Un quart de la journée : 1 est la nuit (00:00–06:00), 2 le matin, 3 l'après-midi et 4 le soir (18:00–24:00).
}
pattern-ask-moment = Quand les conditions s'appliquent-elles ?
pattern-help-moment = { $samples ->
    [paper] À chaque mesure. Le schéma porte sur le bloc qui suit celui de cette mesure.
    [meals] À chaque repas noté, puis toutes les 4 heures jusqu'au suivant. Elles n'utilisent que ce qui était connu à ce moment-là. Les moments où vous étiez déjà en hypo sont écartés des schémas d'hypo, et de même pour les hypers.
   *[time_of_day] Au début de chaque bloc. Elles n'utilisent que ce qui était connu à ce moment-là. Les blocs commencés en hypo sont écartés des schémas d'hypo, et de même pour les hypers.
}
pattern-ask-confirmed = Confirmé ou provisoire ?
pattern-help-confirmed = Tout relevé contient des coïncidences. Un schéma n'est confirmé que si, sur des jours ultérieurs qui n'ont pas servi à le trouver, il s'est vérifié au moins trois jours, et plus souvent que le hasard ne l'expliquerait. Les autres sont provisoires : ils peuvent être réels, ou dus au hasard. Les jours où un schéma a été trouvé l'avantagent : les chiffres des jours réservés à la vérification sont donc un repère plus juste. Un schéma plus faible a augmenté le risque, mais s'est vérifié moins régulièrement.
pattern-ask-figures = Que sont les échantillons et l'impureté ?
pattern-help-figures = Un échantillon est un moment dont l'arbre a appris. Il est positif si l'hypo ou l'hyper a suivi, et négatif sinon. Les pourcentages d'un schéma se rapportent à l'ensemble des échantillons, des positifs et des négatifs de l'arbre. L'impureté (Gini) vaut 0 quand tous les échantillons d'un groupe ont eu la même issue, et 0,5 quand ils sont moitié-moitié. Un long schéma avec peu d'échantillons peut être dû au hasard, même s'il est pur.
pattern-ask-tree = Comment lire un arbre ?
pattern-help-tree = De gauche à droite. Chaque case ajoute une condition et indique combien de ses échantillons étaient positifs. Les cases orange sont surtout positives, et les bleues surtout négatives ; plus la couleur est vive, plus la case est pure. Une bordure épaisse signale un schéma. L'importance est la part de chaque variable dans le tri. L'AUC indique à quel point un tel arbre classe bien des échantillons dont il n'a pas appris.
pattern-ask-day = Comment lire une journée ?
pattern-help-day = Les points sont les mesures, et la ligne est une courbe lissée qui les suit, ce qui peut atténuer une hypo brève. La bande verte est la cible. Les barres numérotées sont les blocs, et les triangles les repas. L'ET (écart type) indique la dispersion de la glycémie, et le MAGE l'ampleur moyenne de ses grandes variations.
