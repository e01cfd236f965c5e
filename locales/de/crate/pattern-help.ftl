pattern-caution = Muster beschreiben deine Vergangenheit. Sie zeigen keine Ursachen und sind keine Dosierungsempfehlung: Besprich sie mit deinem Diabetesteam. Lowcast ist kein Medizinprodukt und ersetzt nicht die Alarme deines Sensors.

pattern-ask-pattern = Was ist ein Muster?
pattern-help-pattern = Ein paar Bedingungen, auf die oft eine Unterzuckerung, eine Überzuckerung oder ein sehr hoher Wert folgte, wenn sie alle zugleich zutrafen. Ein einziger Messwert jenseits der Grenze zählt schon. Sehr hohe Werte zählen auch als Überzuckerung. Vergleiche den Anteil beim Muster mit dem Anteil sonst: Je größer der Unterschied, desto mehr sagt es aus.
pattern-ask-block = Was ist ein Block?
pattern-help-block = { $blocking ->
    [meals] Die Zeit von 2 Stunden vor einer eingetragenen Mahlzeit bis 4 Stunden danach. Die Mahlzeiten eines Tages werden ab 1 gezählt, Block 0 ist der Rest des Tages. Liegen Mahlzeiten nah beieinander, überlappen sich ihre Blöcke, und ein Messwert oder eine Insulingabe zählt in jedem.
   *[time_of_day] Ein Viertel des Tages: 1 ist die Nacht (00:00–06:00), 2 der Vormittag, 3 der Nachmittag und 4 der Abend (18:00–24:00).
}
pattern-ask-moment = Wann gelten die Bedingungen?
pattern-help-moment = { $samples ->
    [paper] Bei jedem Messwert. Das Muster spricht von dem Block, der auf den Block dieses Messwerts folgt.
    [meals] Bei jeder eingetragenen Mahlzeit und danach alle 4 Stunden bis zur nächsten. Sie nutzen nur, was in diesem Moment bekannt war. Momente, in denen du schon unterzuckert warst, fehlen in den Mustern für Unterzuckerungen; für Überzuckerungen gilt das entsprechend.
   *[time_of_day] Zu Beginn jedes Blocks. Sie nutzen nur, was in diesem Moment bekannt war. Blöcke, die mit einer Unterzuckerung begannen, fehlen in den Mustern für Unterzuckerungen; für Überzuckerungen gilt das entsprechend.
}
pattern-ask-confirmed = Bestätigt oder vorläufig?
pattern-help-confirmed = In allen Daten stecken Zufälle. Ein Muster gilt nur als bestätigt, wenn es an späteren Tagen, die bei der Suche keine Rolle spielten, an mindestens drei Tagen eintraf, und öfter, als der Zufall erklären würde. Die übrigen sind vorläufig: Sie können echt sein oder Zufall. Die Tage, in denen ein Muster gefunden wurde, lassen es zu gut aussehen, daher sind die Zahlen der Prüftage der fairere Maßstab. Ein schwächeres Muster erhöhte das Risiko, traf aber weniger verlässlich ein.
pattern-ask-figures = Was sind Datenpunkte und Unreinheit?
pattern-help-figures = Ein Datenpunkt ist ein Moment, aus dem der Baum gelernt hat. Er ist positiv, wenn die Unter- oder Überzuckerung folgte, sonst negativ. Die Prozentwerte eines Musters beziehen sich auf alle Datenpunkte, alle positiven und alle negativen des Baums. Die Unreinheit (Gini) ist 0, wenn alle Datenpunkte einer Gruppe gleich ausgingen, und 0,5 bei halb und halb. Ein langes Muster mit wenigen Datenpunkten kann Zufall sein, auch wenn es rein ist.
pattern-ask-tree = Wie lese ich einen Baum?
pattern-help-tree = Von links nach rechts. Jeder Kasten fügt eine Bedingung hinzu und zeigt, wie viele seiner Datenpunkte positiv waren. Orange Kästen sind überwiegend positiv, blaue überwiegend negativ; je kräftiger die Farbe, desto reiner. Ein dicker Rand markiert ein Muster. Die Wichtigkeit ist der Anteil jedes Merkmals an der Aufteilung. Die AUC sagt, wie gut so ein Baum Datenpunkte einordnet, aus denen er nicht gelernt hat.
pattern-ask-day = Wie lese ich einen Tag?
pattern-help-day = Punkte sind Messwerte, die Linie ist eine geglättete Kurve hindurch, die eine kurze Unterzuckerung abrunden kann. Das grüne Band ist der Zielbereich. Nummerierte Balken sind Blöcke, Dreiecke sind Mahlzeiten. Die SD (Standardabweichung) zeigt, wie stark die Glukose streute, und MAGE ist die mittlere Höhe ihrer größeren Schwankungen.
