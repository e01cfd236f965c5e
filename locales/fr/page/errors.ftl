error-crashed = Le calcul s'est arrêté de façon inattendue ({ $cause }). Réessayez, ou prenez un export plus court.
error-not-downloaded = Une partie de la page n'a pas pu être téléchargée. Vérifiez votre connexion et réessayez.
error-no-webassembly = Ce navigateur ne peut pas faire fonctionner Lowcast, qui a besoin de WebAssembly avec SIMD. Mettez-le à jour ou essayez-en un autre.
error-model-list = models.json doit contenir une liste "models", dont chaque élément a un "name" et un "file" sur ce site.
error-model-not-downloaded = { $name } : le modèle n'a pas pu être téléchargé.
error-newer-storage = Les données mémorisées ont été enregistrées par un Lowcast plus récent. Rechargez la page pour le mettre à jour.
error-damaged-backup = { $file } : cette sauvegarde est endommagée ou incomplète. Rien n'a été restauré.
error-newer-backup = { $file } : cette sauvegarde a été faite par un Lowcast plus récent. Rechargez la page pour le mettre à jour.
