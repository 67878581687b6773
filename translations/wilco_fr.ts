<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Backups</name>
    <message>
        <source>Backups (*.wilco);;All files (*)</source>
        <translation>Sauvegardes (*.wilco);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Sauvegarde en cours…</translation>
    </message>
    <message>
        <source>The backup is in %1</source>
        <translation>La sauvegarde est dans %1</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Sauvegarder</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurer une sauvegarde</translation>
    </message>
    <message>
        <source>Replace the station with the backup %1?

Its links are closed meanwhile. Newer traffic stays only in the present database, which is moved aside. What was queued at the time of the backup is sent again.</source>
        <translation>Remplacer la station par la sauvegarde %1 ?

Ses liaisons sont fermées pendant ce temps. Le trafic plus récent ne reste que dans la base de données actuelle, qui est mise de côté. Ce qui était en file d’attente lors de la sauvegarde est envoyé de nouveau.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
</context>
<context>
    <name>DocumentText</name>
    <message>
        <source>This fax has no pages.</source>
        <translation>Ce fax n’a aucune page.</translation>
    </message>
    <message>
        <source>Page %1: %2</source>
        <translation>Page %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The printer or file did not take the page.</source>
        <translation>L’imprimante ou le fichier n’a pas accepté la page.</translation>
    </message>
    <message>
        <source>A fax is saved as .tif, .pdf or .png, which &quot;%1&quot; is not.</source>
        <translation>Un fax s’enregistre en .tif, .pdf ou .png, ce que «&#xa0;%1&#xa0;» n’est pas.</translation>
    </message>
    <message>
        <source>A PNG file holds one page, and this fax has %1. Save it as PDF or TIFF.</source>
        <translation>Un fichier PNG contient une page, et ce fax en a %1. Enregistrez-le en PDF ou en TIFF.</translation>
    </message>
    <message>
        <source>This JPEG image cannot be read (%1).</source>
        <translation>Cette image JPEG est illisible (%1).</translation>
    </message>
    <message>
        <source>This TIFF image is not a fax page.</source>
        <translation>Cette image TIFF n’est pas une page de fax.</translation>
    </message>
    <message>
        <source>Its pages hold more than %1 million pels.</source>
        <translation>Ses pages comptent plus de %1 millions de points.</translation>
    </message>
    <message>
        <source>Its pages are far larger than the file itself.</source>
        <translation>Ses pages sont bien plus grandes que le fichier lui-même.</translation>
    </message>
    <message>
        <source>This PDF file needs a password. Save or print a copy without one.</source>
        <translation>Ce fichier PDF demande un mot de passe. Enregistrez ou imprimez une copie qui n’en a pas.</translation>
    </message>
    <message>
        <source>Its stated resolution of %1 dpi is unlikely to be its true one, so it was fitted to the page.</source>
        <translation>Sa résolution déclarée de %1 ppp n’est sans doute pas la vraie&#xa0;: elle a été ajustée à la page.</translation>
    </message>
    <message>
        <source>It states no resolution, so it was fitted to the page.</source>
        <translation>Elle ne déclare aucune résolution&#xa0;: elle a été ajustée à la page.</translation>
    </message>
    <message>
        <source>It is %1 mm wide, and was reduced to %2%.</source>
        <translation>Elle fait %1 mm de large, et a été réduite à %2 %.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name pages. Write them as 1-3,7,9-</source>
        <translation>«&#xa0;%1&#xa0;» ne désigne pas des pages. Écrivez-les ainsi&#xa0;: 1-3,7,9-</translation>
    </message>
    <message>
        <source>There is no page %1; the last is %2.</source>
        <translation>Il n’y a pas de page %1&#xa0;; la dernière est %2.</translation>
    </message>
    <message>
        <source>A marking holds at most %1 characters.</source>
        <translation>Un marquage compte au plus %1 caractères.</translation>
    </message>
    <message>
        <source>It was turned on its side to fit the paper.</source>
        <translation>Elle a été tournée pour tenir sur le papier.</translation>
    </message>
    <message>
        <source>It is %1 mm long, past the limit of %2 mm. Crop it or split it.</source>
        <translation>Elle fait %1 mm de long, au-delà de la limite de %2 mm. Rognez-la ou coupez-la.</translation>
    </message>
    <message>
        <source>It is mostly black. If it is a negative, invert it.</source>
        <translation>Elle est surtout noire. Si c’est un négatif, inversez-la.</translation>
    </message>
    <message>
        <source>%1, page %2</source>
        <translation>%1, page %2</translation>
    </message>
    <message>
        <source>N</source>
        <comment>north</comment>
        <translation>N</translation>
    </message>
    <message>
        <source>1  Start point</source>
        <translation>1  Point de départ</translation>
    </message>
    <message>
        <source>2  Crossroads</source>
        <translation>2  Carrefour</translation>
    </message>
    <message>
        <source>3  Bridge</source>
        <translation>3  Pont</translation>
    </message>
    <message>
        <source>4  Release point</source>
        <translation>4  Dislocation</translation>
    </message>
    <message>
        <source>CHECKPOINTS</source>
        <translation>JALONS</translation>
    </message>
    <message>
        <source>The bridge takes one vehicle at a time. Report each checkpoint as you pass it.</source>
        <translation>Un seul véhicule à la fois sur le pont. Signalez chaque jalon au passage.</translation>
    </message>
    <message>
        <source>EXERCISE. Sample page.</source>
        <translation>EXERCICE. Page d’exemple.</translation>
    </message>
    <message>
        <source>ROUTE SKETCH</source>
        <translation>ITINÉRAIRE</translation>
    </message>
    <message>
        <source>From %1
To %2</source>
        <translation>De %1
À %2</translation>
    </message>
    <message>
        <source>The image is empty.</source>
        <translation>L’image est vide.</translation>
    </message>
    <message>
        <source>The image is %1 by %2 pixels, past the limit of %3 million. Scan or save it at 600 dpi or less.</source>
        <translation>L’image fait %1 sur %2 pixels, au-delà de la limite de %3 millions. Numérisez-la ou enregistrez-la à 600 ppp au plus.</translation>
    </message>
    <message>
        <source>There is no page to send.</source>
        <translation>Il n’y a aucune page à envoyer.</translation>
    </message>
    <message>
        <source>There are more than %1 pages, the limit for one fax.</source>
        <translation>Il y a plus de %1 pages, la limite pour un fax.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>FACSIMILE</source>
        <translation>TÉLÉCOPIE</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Date et heure</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>%1, with this one</source>
        <translation>%1, avec celle-ci</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>The cover sheet&apos;s text does not fit on one page. Send it as a text file.</source>
        <translation>Le texte de la page de garde ne tient pas sur une page. Envoyez-le comme fichier texte.</translation>
    </message>
    <message>
        <source>No installed font has some of its characters; they show as boxes.</source>
        <translation>Aucune police installée n’a certains de ses caractères&#xa0;; ils apparaissent comme des cases.</translation>
    </message>
    <message>
        <source>Not one row of this page&apos;s fax coding can be decoded.</source>
        <translation>Aucune ligne du codage fax de cette page n’est décodable.</translation>
    </message>
    <message>
        <source>It is tagged Group 3 but has no EOL codes; it was read without them.</source>
        <translation>Elle est marquée Groupe 3 mais n’a pas de codes EOL&#xa0;; elle a été lue sans eux.</translation>
    </message>
    <message>
        <source>Damaged or missing rows were concealed: %1 of %2.</source>
        <translation>Des lignes abîmées ou manquantes ont été masquées&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>The TIFF data is damaged or cut short (%1).</source>
        <translation>Les données TIFF sont abîmées ou tronquées (%1).</translation>
    </message>
    <message>
        <source>Its TIFF compression %1 (%2) cannot be decoded. Scan it again as PDF, PNG or Group 4 TIFF.</source>
        <translation>Sa compression TIFF %1 (%2) n’est pas décodable. Numérisez-la de nouveau en PDF, PNG ou TIFF Groupe 4.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnue</translation>
    </message>
    <message>
        <source>The TIFF file is damaged or cut short from here on.</source>
        <translation>Le fichier TIFF est abîmé ou tronqué à partir d’ici.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>This HEIF image cannot be decoded (%1). Save it as JPEG.</source>
        <translation>Cette image HEIF ne peut pas être décodée (%1). Enregistrez-la en JPEG.</translation>
    </message>
    <message>
        <source>The file has a flaw (%1). Check the page.</source>
        <translation>Le fichier a un défaut (%1). Vérifiez la page.</translation>
    </message>
    <message>
        <source>The JPEG data is damaged or cut short (%1); part of the image may be missing.</source>
        <translation>Les données JPEG sont abîmées ou tronquées (%1)&#xa0;; une partie de l’image peut manquer.</translation>
    </message>
    <message>
        <source>at octet %1</source>
        <translation>à l’octet %1</translation>
    </message>
    <message>
        <source>This PAM image is in CMYK. Save it as PNG or PDF.</source>
        <translation>Cette image PAM est en CMJN. Enregistrez-la en PNG ou en PDF.</translation>
    </message>
    <message>
        <source>Its font %1 is not in the file, and no installed font can stand in for &quot;%2&quot;.</source>
        <translation>Sa police %1 n’est pas dans le fichier, et aucune police installée ne peut la remplacer pour «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>A picture on it is damaged (%1).</source>
        <translation>Une de ses images est abîmée (%1).</translation>
    </message>
    <message>
        <source>Annotations or form fields that are not for printing were left out: %1.</source>
        <translation>Des annotations ou des champs de formulaire non destinés à l’impression ont été omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This page of the PDF file is damaged (%1).</source>
        <translation>Cette page du fichier PDF est abîmée (%1).</translation>
    </message>
    <message>
        <source>it has no size</source>
        <translation>elle n’a pas de dimensions</translation>
    </message>
    <message>
        <source>Part of it could not be drawn (%1).</source>
        <translation>Une partie n’a pas pu être dessinée (%1).</translation>
    </message>
    <message>
        <source>This is an XFA form, whose page is only a placeholder. Open it in a program that shows the form, and print it to PDF first.</source>
        <translation>C’est un formulaire XFA, dont la page n’est qu’un substitut. Ouvrez-le dans un programme qui affiche le formulaire, et imprimez-le d’abord en PDF.</translation>
    </message>
    <message>
        <source>This is a PDF portfolio, whose page is only a cover. Open each document in it, and print it to PDF first.</source>
        <translation>C’est un porte-documents PDF, dont la page n’est qu’une couverture. Ouvrez chacun de ses documents, et imprimez-le d’abord en PDF.</translation>
    </message>
    <message>
        <source>This PDF file is damaged or cut short (%1).</source>
        <translation>Ce fichier PDF est abîmé ou tronqué (%1).</translation>
    </message>
    <message>
        <source>Layers that are not for printing were left out: %1.</source>
        <translation>Des calques non destinés à l’impression ont été omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Files that are attached to it were left out: %1.</source>
        <translation>Les fichiers qui y sont joints ont été omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file is cut short, so its last pages or latest changes may be missing.</source>
        <translation>Le fichier est tronqué&#xa0;: ses dernières pages ou ses dernières modifications peuvent manquer.</translation>
    </message>
    <message>
        <source>There is not enough memory for the image.</source>
        <translation>Il n’y a pas assez de mémoire pour l’image.</translation>
    </message>
    <message>
        <source>This %1 image is damaged or cut short (%2).</source>
        <translation>Cette image %1 est abîmée ou tronquée (%2).</translation>
    </message>
    <message>
        <source>It is an animation of %1 frames, and only the first can be read.</source>
        <translation>C’est une animation de %1 images, dont seule la première peut être lue.</translation>
    </message>
    <message>
        <source>A photograph on it is drawn coarsely. If that matters, send the page as a photograph.</source>
        <translation>Une photographie y est rendue grossièrement. Si cela importe, envoyez la page comme photographie.</translation>
    </message>
    <message>
        <source>Its coloured areas became outlines or hatching.</source>
        <translation>Ses zones colorées sont devenues des contours ou des hachures.</translation>
    </message>
    <message>
        <source>Save or print it as PDF again.</source>
        <translation>Enregistrez ou imprimez de nouveau le fichier en PDF.</translation>
    </message>
    <message>
        <source>It is all white.</source>
        <translation>La page est toute blanche.</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>Le fichier est tronqué.</translation>
    </message>
    <message>
        <source>This frame is larger than the GIF image, which cuts it off.</source>
        <translation>Cette image de l’animation dépasse le cadre du GIF, qui la coupe.</translation>
    </message>
    <message>
        <source>it holds no picture</source>
        <translation>elle ne contient pas de données d’image</translation>
    </message>
    <message>
        <source>WebP images need the package qt6-image-formats-plugins.</source>
        <translation>Les images WebP demandent le paquet qt6-image-formats-plugins.</translation>
    </message>
    <message>
        <source>This is %1, which would be faxed as its source, hidden text too. Save or print it as PDF.</source>
        <translation>C’est du %1, qui serait faxé sous forme de code source, texte masqué compris. Enregistrez-le ou imprimez-le en PDF.</translation>
    </message>
    <message>
        <source>Its element &lt;%1&gt; cannot be drawn.</source>
        <translation>Son élément &lt;%1&gt; ne peut pas être dessiné.</translation>
    </message>
    <message>
        <source>It shows another file, &quot;%1&quot;, which is not opened.</source>
        <translation>L’image montre un autre fichier, «&#xa0;%1&#xa0;», qui n’est pas ouvert.</translation>
    </message>
    <message>
        <source>Its fax coding is damaged (%1); the rows from there on may be wrong.</source>
        <translation>Son codage fax est abîmé (%1)&#xa0;; les lignes peuvent être fausses à partir de là.</translation>
    </message>
    <message>
        <source>This kind of TIFF image cannot be read (%1). Save it as PNG or PDF.</source>
        <translation>Ce type d’image TIFF ne peut pas être lu (%1). Enregistrez l’image en PNG ou en PDF.</translation>
    </message>
    <message>
        <source>The content of sticky notes and attached files was left out. Number on this page: %1.</source>
        <translation>Le contenu des notes et des fichiers joints a été omis. Nombre sur cette page&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Text, lines or marks of different colours all became black. If the colours mean something, add it in words.</source>
        <translation>Des textes, traits ou marques de couleurs différentes sont tous devenus noirs. Si les couleurs ont un sens, précisez-le par écrit.</translation>
    </message>
    <message>
        <source>Areas of different colours all became white. If the colours mean something, add it in words.</source>
        <translation>Des zones de couleurs différentes sont toutes devenues blanches. Si les couleurs ont un sens, précisez-le par écrit.</translation>
    </message>
    <message>
        <source>Some faint marks were left out. If they matter, make the page darker (--darker).</source>
        <translation>Des marques pâles ont été omises. Si elles comptent, assombrissez la page (--darker).</translation>
    </message>
    <message>
        <source>Some faint marks were left out. If they matter, send the page in shades of gray.</source>
        <translation>Des marques pâles ont été omises. Si elles comptent, envoyez la page en niveaux de gris.</translation>
    </message>
    <message>
        <source>Only brightness is kept, so colours that are equally bright look alike.</source>
        <translation>Seule la luminosité est conservée&#xa0;: des couleurs aussi claires l’une que l’autre se confondent.</translation>
    </message>
    <message>
        <source>This is not a %1 or text file. Save or print it as PDF.</source>
        <translation>Ce n’est ni un fichier %1, ni un fichier texte. Enregistrez-le ou imprimez-le en PDF.</translation>
    </message>
    <message>
        <source>%1 If that is wrong, save it as UTF-8.</source>
        <translation>%1 Si c’est faux, enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
        <source>The slides&apos; footers, dates and numbers need its script, and were left out. If they matter, export it as PDF.</source>
        <translation>Les pieds de page, dates et numéros des diapositives exigent son script et ont été omis. S’ils comptent, exportez en PDF.</translation>
    </message>
    <message>
        <source>Its script was not run, so anything that this would draw is missing.</source>
        <translation>Son script n’a pas été exécuté&#xa0;: ce qu’il dessinerait manque.</translation>
    </message>
    <message>
        <source>Its transparent ground became white, which hides some white marks. If they matter, save it on a gray ground.</source>
        <translation>Son fond transparent est devenu blanc, ce qui masque des marques blanches. Si elles comptent, enregistrez l’image sur un fond gris.</translation>
    </message>
    <message>
        <source>It has white marks on a transparent ground, so that was taken as gray.</source>
        <translation>L’image a des marques blanches sur un fond transparent, qui a donc été pris pour gris.</translation>
    </message>
</context>
<context>
    <name>ExerciseText</name>
    <message>
        <source>Debrief</source>
        <translation>Bilan</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exporter en CSV…</translation>
    </message>
    <message>
        <source>A second window for the exercise could not be started.</source>
        <translation>Impossible d&apos;ouvrir une seconde fenêtre pour l&apos;exercice.</translation>
    </message>
    <message>
        <source>Briefing</source>
        <translation>Consignes</translation>
    </message>
    <message>
        <source>Exercise: %1. %2 of %3</source>
        <translation>Exercice&#xa0;: %1. %2 sur %3</translation>
    </message>
    <message>
        <source>End and debrief</source>
        <translation>Terminer et faire le bilan</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Commencer</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Exercice</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Depuis un fichier…</translation>
    </message>
</context>
<context>
    <name>FirstContact</name>
    <message>
        <source>Step 3 of 3: see whether the unit hears you.</source>
        <translation>Étape 3 sur 3&#xa0;: vérifiez que l’unité vous entend.</translation>
    </message>
    <message>
        <source>Step 2 of 3: name a station that you will write to. Saving sends it a radio check.</source>
        <translation>Étape 2 sur 3&#xa0;: nommez une station à qui écrire. L’enregistrement lui envoie un contrôle radio.</translation>
    </message>
    <message>
        <source>Step 1 of 3: add the link by which this station reaches others.</source>
        <translation>Étape 1 sur 3&#xa0;: ajoutez la liaison par laquelle cette station joint les autres.</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>This is required.</source>
        <translation>Ce champ est obligatoire.</translation>
    </message>
    <message>
        <source>This is required when %1 is %2.</source>
        <translation>Ce champ est obligatoire si %1 = %2.</translation>
    </message>
    <message>
        <source>This is allowed only when %1 is %2.</source>
        <translation>Ce champ n’est permis que si %1 = %2.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Choisissez parmi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Give a number from %1 to %2, in steps of %3.</source>
        <translation>Indiquez un nombre de %1 à %2, par pas de %3.</translation>
    </message>
    <message>
        <source>Give a number from %1 to %2.</source>
        <translation>Indiquez un nombre de %1 à %2.</translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>Indiquez un nombre entier de %1 à %2.</translation>
    </message>
    <message>
        <source>This has %1 characters; at most %2 fit.</source>
        <translation>Il y a %1 caractères&#xa0;; %2 au plus tiennent.</translation>
    </message>
    <message>
        <source>Sent as %1.</source>
        <translation>Envoyé comme %1.</translation>
    </message>
    <message>
        <source>Sent in ASCII: %1</source>
        <translation>Envoyé en ASCII&#xa0;: %1</translation>
    </message>
    <message>
        <source>Sent without its seconds.</source>
        <translation>Envoyé sans les secondes.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> ou </translation>
    </message>
    <message>
        <source>Free text (local)</source>
        <translation>Texte libre (local)</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Position report (local)</source>
        <translation>Compte rendu de position (local)</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Altitude</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Cap</translation>
    </message>
    <message>
        <source>Clockwise from true north.</source>
        <translation>Dans le sens horaire à partir du nord vrai.</translation>
    </message>
    <message>
        <source>deg</source>
        <translation>degrés</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Situation report (local)</source>
        <translation>Compte rendu de situation (local)</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>Arrêté à</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Activité</translation>
    </message>
    <message>
        <source>halted</source>
        <translation>à l’arrêt</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>en mouvement</translation>
    </message>
    <message>
        <source>attacking</source>
        <translation>attaque</translation>
    </message>
    <message>
        <source>defending</source>
        <translation>défend</translation>
    </message>
    <message>
        <source>withdrawing</source>
        <translation>se replie</translation>
    </message>
    <message>
        <source>reconnoitring</source>
        <translation>reconnaît</translation>
    </message>
    <message>
        <source>resupplying</source>
        <translation>se ravitaille</translation>
    </message>
    <message>
        <source>resting</source>
        <translation>au repos</translation>
    </message>
    <message>
        <source>other</source>
        <translation>autre</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Personnel</source>
        <translation>Personnel</translation>
    </message>
    <message>
        <source>green</source>
        <translation>vert</translation>
    </message>
    <message>
        <source>amber</source>
        <translation>orange</translation>
    </message>
    <message>
        <source>red</source>
        <translation>rouge</translation>
    </message>
    <message>
        <source>black</source>
        <translation>noir</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Matériel</translation>
    </message>
    <message>
        <source>Ammunition</source>
        <translation>Munitions</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Carburant</translation>
    </message>
    <message>
        <source>In contact</source>
        <translation>Au contact</translation>
    </message>
    <message>
        <source>Enemy situation</source>
        <translation>Situation ennemie</translation>
    </message>
    <message>
        <source>Intentions</source>
        <translation>Intentions</translation>
    </message>
    <message>
        <source>Spot report (local)</source>
        <translation>Compte rendu d’observation (local)</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Effectif</translation>
    </message>
    <message>
        <source>How many people were seen.</source>
        <translation>Le nombre de personnes vues.</translation>
    </message>
    <message>
        <source>stationary</source>
        <translation>immobile</translation>
    </message>
    <message>
        <source>digging in</source>
        <translation>s’enterre</translation>
    </message>
    <message>
        <source>observing</source>
        <translation>observe</translation>
    </message>
    <message>
        <source>firing</source>
        <translation>tire</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Lieu</translation>
    </message>
    <message>
        <source>Its identity, uniforms or markings.</source>
        <translation>Son identité, ses uniformes ou ses marques.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>tank</source>
        <translation>char</translation>
    </message>
    <message>
        <source>armoured vehicle</source>
        <translation>véhicule blindé</translation>
    </message>
    <message>
        <source>truck</source>
        <translation>camion</translation>
    </message>
    <message>
        <source>light vehicle</source>
        <translation>véhicule léger</translation>
    </message>
    <message>
        <source>artillery</source>
        <translation>artillerie</translation>
    </message>
    <message>
        <source>mortar</source>
        <translation>mortier</translation>
    </message>
    <message>
        <source>air defence</source>
        <translation>défense antiaérienne</translation>
    </message>
    <message>
        <source>helicopter</source>
        <translation>hélicoptère</translation>
    </message>
    <message>
        <source>aeroplane</source>
        <translation>avion</translation>
    </message>
    <message>
        <source>drone</source>
        <translation>drone</translation>
    </message>
    <message>
        <source>boat</source>
        <translation>bateau</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Logistics report (local)</source>
        <translation>Compte rendu logistique (local)</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Ressource</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>food and water</source>
        <translation>vivres et eau</translation>
    </message>
    <message>
        <source>clothing and equipment</source>
        <translation>habillement et équipement</translation>
    </message>
    <message>
        <source>fuel</source>
        <translation>carburant</translation>
    </message>
    <message>
        <source>construction</source>
        <translation>construction</translation>
    </message>
    <message>
        <source>ammunition</source>
        <translation>munitions</translation>
    </message>
    <message>
        <source>personal items</source>
        <translation>articles personnels</translation>
    </message>
    <message>
        <source>major items</source>
        <translation>matériels majeurs</translation>
    </message>
    <message>
        <source>medical</source>
        <translation>santé</translation>
    </message>
    <message>
        <source>repair parts</source>
        <translation>pièces de rechange</translation>
    </message>
    <message>
        <source>Days of supply</source>
        <translation>Autonomie</translation>
    </message>
    <message>
        <source>days</source>
        <translation>jours</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Article</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>En stock</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Besoin</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Livraison</translation>
    </message>
    <message>
        <source>No later than</source>
        <translation>Au plus tard</translation>
    </message>
    <message>
        <source>Medical evacuation request (local)</source>
        <translation>Demande d’évacuation sanitaire (local)</translation>
    </message>
    <message>
        <source>Pickup site</source>
        <translation>Lieu d’enlèvement</translation>
    </message>
    <message>
        <source>Call sign</source>
        <translation>Indicatif</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patients</translation>
    </message>
    <message>
        <source>Urgency</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>urgent</source>
        <translation>urgent</translation>
    </message>
    <message>
        <source>urgent surgical</source>
        <translation>urgent chirurgical</translation>
    </message>
    <message>
        <source>priority</source>
        <translation>prioritaire</translation>
    </message>
    <message>
        <source>routine</source>
        <translation>routine</translation>
    </message>
    <message>
        <source>convenience</source>
        <translation>à l’occasion</translation>
    </message>
    <message>
        <source>Carriage</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>litter</source>
        <translation>couché</translation>
    </message>
    <message>
        <source>ambulatory</source>
        <translation>assis</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>own military</source>
        <translation>militaire ami</translation>
    </message>
    <message>
        <source>own civilian</source>
        <translation>civil ami</translation>
    </message>
    <message>
        <source>other military</source>
        <translation>autre militaire</translation>
    </message>
    <message>
        <source>other civilian</source>
        <translation>autre civil</translation>
    </message>
    <message>
        <source>prisoner</source>
        <translation>prisonnier</translation>
    </message>
    <message>
        <source>Special equipment</source>
        <translation>Matériel spécial</translation>
    </message>
    <message>
        <source>hoist</source>
        <translation>treuil</translation>
    </message>
    <message>
        <source>extraction equipment</source>
        <translation>matériel d’extraction</translation>
    </message>
    <message>
        <source>ventilator</source>
        <translation>respirateur</translation>
    </message>
    <message>
        <source>Security of site</source>
        <translation>Sûreté du lieu</translation>
    </message>
    <message>
        <source>no enemy</source>
        <translation>pas d’ennemi</translation>
    </message>
    <message>
        <source>possible enemy</source>
        <translation>ennemi possible</translation>
    </message>
    <message>
        <source>enemy in area</source>
        <translation>ennemi dans la zone</translation>
    </message>
    <message>
        <source>escort required</source>
        <translation>escorte requise</translation>
    </message>
    <message>
        <source>Marking of site</source>
        <translation>Balisage du lieu</translation>
    </message>
    <message>
        <source>panels</source>
        <translation>panneaux</translation>
    </message>
    <message>
        <source>pyrotechnics</source>
        <translation>artifices</translation>
    </message>
    <message>
        <source>smoke</source>
        <translation>fumigène</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Marking detail</source>
        <translation>Détail du balisage</translation>
    </message>
    <message>
        <source>Contamination</source>
        <translation>Contamination</translation>
    </message>
    <message>
        <source>chemical</source>
        <translation>chimique</translation>
    </message>
    <message>
        <source>biological</source>
        <translation>biologique</translation>
    </message>
    <message>
        <source>radiological</source>
        <translation>radiologique</translation>
    </message>
    <message>
        <source>nuclear</source>
        <translation>nucléaire</translation>
    </message>
    <message>
        <source>Check fire (Table B-2 example)</source>
        <translation>Halte au feu (exemple du tableau B-2)</translation>
    </message>
    <message>
        <source>Check fire type</source>
        <translation>Type de halte au feu</translation>
    </message>
    <message>
        <source>Check fire or cancel command</source>
        <translation>Ordre de halte au feu ou d’annulation</translation>
    </message>
    <message>
        <source>Target number</source>
        <translation>Numéro d’objectif</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Lettres</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numéro</translation>
    </message>
    <message>
        <source>Observer URN</source>
        <translation>URN de l’observateur</translation>
    </message>
    <message>
        <source>First unit URN</source>
        <translation>URN de la première unité</translation>
    </message>
    <message>
        <source>Effective time</source>
        <translation>Heure d’effet</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Seconde</translation>
    </message>
    <message>
        <source>Launcher sequencing number</source>
        <translation>Numéro d’ordre du lanceur</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>no statement</source>
        <translation>non précisé</translation>
    </message>
    <message>
        <source>Choose yes or no.</source>
        <translation>Choisissez oui ou non.</translation>
    </message>
    <message>
        <source>Check fire (Table XIX example)</source>
        <translation>Halte au feu (exemple du tableau XIX)</translation>
    </message>
    <message>
        <source>Entity ID reference</source>
        <translation>Référence d’entité</translation>
    </message>
    <message>
        <source>URN</source>
        <translation>URN</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numéro de série</translation>
    </message>
    <message>
        <source>Day of month</source>
        <translation>Jour du mois</translation>
    </message>
</context>
<context>
    <name>Guide</name>
    <message>
        <source>BRAVO is sending another order to your inbox.</source>
        <translation>BRAVO envoie un autre ordre dans votre boîte de réception.</translation>
    </message>
    <message>
        <source>Demonstration: BRAVO is a live station on this machine. Try:</source>
        <translation>Démonstration&#xa0;: BRAVO est une vraie station. Essayez&#xa0;:</translation>
    </message>
    <message>
        <source>Send a message</source>
        <translation>Envoyer un message</translation>
    </message>
    <message>
        <source>Fax a page</source>
        <translation>Faxer une page</translation>
    </message>
    <message>
        <source>Receive a fax</source>
        <translation>Recevoir un fax</translation>
    </message>
    <message>
        <source>Watch the links</source>
        <translation>Voir les liaisons</translation>
    </message>
    <message>
        <source>Add a link…</source>
        <translation>Ajouter une liaison…</translation>
    </message>
    <message>
        <source>Open the address book…</source>
        <translation>Ouvrir le carnet d’adresses…</translation>
    </message>
    <message>
        <source>Next, add the units that you will write to.</source>
        <translation>Ajoutez maintenant les unités auxquelles vous écrirez.</translation>
    </message>
    <message>
        <source>This station has no link yet, so it can neither send nor receive.</source>
        <translation>Cette station n’a pas encore de liaison&#xa0;: elle ne peut ni émettre ni recevoir.</translation>
    </message>
    <message>
        <source>Reply to an order</source>
        <translation>Répondre à un ordre</translation>
    </message>
    <message>
        <source>Radio check…</source>
        <translation>Contrôle radio…</translation>
    </message>
    <message>
        <source>No unit has answered this station yet.</source>
        <translation>Aucune unité n’a encore répondu à cette station.</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Anywhere</source>
        <translation>Partout</translation>
    </message>
    <message>
        <source>Composer</source>
        <translation>Rédaction</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Close, and keep the draft</source>
        <translation>Fermer en gardant le brouillon</translation>
    </message>
    <message>
        <source>Choose from the address book</source>
        <translation>Choisir dans le carnet d’adresses</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Raccourcis clavier</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Où</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Touches</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>VMF messages (MIL-STD-2045-47001), fax (MIL-STD-188-161D), Mode VI (MIL-STD-188-174) and memos (RFC 841).

Wilco has no cryptography and no accreditation: use it behind your own link encryption.

Free software under the GNU General Public License, version 3 or later. The French and German texts are model-translated.</source>
        <translation>Messages VMF (MIL-STD-2045-47001), fax (MIL-STD-188-161D), Mode VI (MIL-STD-188-174) et notes (RFC 841).

Wilco n’a ni cryptographie ni homologation&#xa0;: utilisez-le derrière votre propre chiffrement de liaison.

Logiciel libre sous licence publique générale GNU, version 3 ou ultérieure. Les textes français et allemands sont traduits par un modèle.</translation>
    </message>
    <message>
        <source>About Wilco</source>
        <translation>À propos de Wilco</translation>
    </message>
    <message>
        <source>Pick a position from the map</source>
        <translation>Choisir une position sur la carte</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Arrows move the crosshair; with Shift by a pixel, with Ctrl far</source>
        <translation>Les flèches déplacent le réticule&#xa0;; d’un pixel avec Maj, loin avec Ctrl</translation>
    </message>
    <message>
        <source>Open what is under the crosshair</source>
        <translation>Ouvrir ce qui est sous le réticule</translation>
    </message>
</context>
<context>
    <name>StationText</name>
    <message>
        <source>No row of the file has the column titles. One must be &quot;name&quot;; the others are urn, link, address, revision, groups and broadcast.</source>
        <translation>Aucune ligne du fichier ne porte les titres des colonnes. L’un doit être «&#xa0;name&#xa0;»&#xa0;; les autres sont urn, link, address, revision, groups et broadcast.</translation>
    </message>
    <message>
        <source>The URN &quot;%1&quot; is not a whole number from 0 to 16777215.</source>
        <translation>L’URN «&#xa0;%1&#xa0;» n’est pas un entier de 0 à 16777215.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni oui ni non.</translation>
    </message>
    <message>
        <source>The row has more cells than the header has titles.</source>
        <translation>La ligne a plus de cellules que l’en-tête n’a de titres.</translation>
    </message>
    <message>
        <source>The row names no link, and none was chosen for the file.</source>
        <translation>La ligne ne nomme aucune liaison, et aucune n’a été choisie pour le fichier.</translation>
    </message>
    <message>
        <source>Line %1 says something else about this unit.</source>
        <translation>La ligne %1 dit autre chose de cette unité.</translation>
    </message>
    <message>
        <source>This is a spreadsheet&apos;s own file. Save it as CSV first.</source>
        <translation>C’est un fichier de tableur. Enregistrez-le d’abord en CSV.</translation>
    </message>
    <message>
        <source>[Only the beginning is shown. Export the message for all of it.]</source>
        <translation>[Seul le début est affiché. Exportez le message pour le lire en entier.]</translation>
    </message>
    <message>
        <source>Station log of %1</source>
        <translation>Journal de la station %1</translation>
    </message>
    <message>
        <source>An amplification holds 50 characters, and this has %1 (5.6.25).</source>
        <translation>Une précision tient en 50 caractères, et celle-ci en a %1 (5.6.25).</translation>
    </message>
    <message>
        <source>Message %1 is this station&apos;s own.</source>
        <translation>Le message %1 vient de cette station.</translation>
    </message>
    <message>
        <source>Message %1 has no 47001 originator and DTG, so no answer can refer to it.</source>
        <translation>Le message %1 n’a ni expéditeur ni DTG 47001&#xa0;: aucune réponse ne peut s’y référer.</translation>
    </message>
    <message>
        <source>Message %1 was rejected, so the operator cannot answer it.</source>
        <translation>Le message %1 a été rejeté&#xa0;: l’opérateur ne peut pas y répondre.</translation>
    </message>
    <message>
        <source>This station is not an action addressee of message %1, and only those answer (5.7.5.1).</source>
        <translation>Cette station n’est pas destinataire pour action du message %1, et seuls ceux-ci répondent (5.7.5.1).</translation>
    </message>
    <message>
        <source>Message %1 was answered HAVCO, which is final.</source>
        <translation>Le message %1 a reçu la réponse HAVCO, qui est définitive.</translation>
    </message>
    <message>
        <source>Message %1 has had its reply, which says more than an acknowledgment.</source>
        <translation>Le message %1 a eu sa réponse, qui en dit plus qu’un accusé de réception.</translation>
    </message>
    <message>
        <source>The operator answered message %1 from %2: %3</source>
        <translation>L’opérateur a répondu au message %1 de %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 exists already, and a backup never overwrites a file.</source>
        <translation>%1 existe déjà, et une sauvegarde n’écrase jamais un fichier.</translation>
    </message>
    <message>
        <source>The station was restored from %1.</source>
        <translation>La station a été restaurée depuis %1.</translation>
    </message>
    <message>
        <source>Message %1 holds no file.</source>
        <translation>Le message %1 ne contient aucun fichier.</translation>
    </message>
    <message>
        <source>Message %1 has no 47001 PDU.</source>
        <translation>Le message %1 n’a pas de PDU 47001.</translation>
    </message>
    <message>
        <source>%1 (this station for information)</source>
        <translation>%1 (cette station pour information)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Markings</source>
        <translation>Marquages</translation>
    </message>
    <message>
        <source>None; held as %1, the clearance of its link</source>
        <translation>Aucun&#xa0;; tenu pour %1, l’habilitation de sa liaison</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Reçu</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Rédigé</translation>
    </message>
    <message>
        <source>Sent by</source>
        <translation>Envoyé par</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Formulaire</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>Possible duplicate</source>
        <translation>Doublon possible</translation>
    </message>
    <message>
        <source>It is the same as message %1.</source>
        <translation>Il est identique au message %1.</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>Répondu</translation>
    </message>
    <message>
        <source>Cannot write in %1: %2.</source>
        <translation>Impossible d’écrire dans %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The station in %1 is already running, in a window or in &quot;wilco-cli run&quot;. Stop that first.</source>
        <translation>La station de %1 fonctionne déjà, dans une fenêtre ou dans «&#xa0;wilco-cli run&#xa0;». Arrêtez-la d’abord.</translation>
    </message>
    <message>
        <source>%1 already holds a station.</source>
        <translation>%1 contient déjà une station.</translation>
    </message>
    <message>
        <source>%1 is not a folder that you may open.</source>
        <translation>%1 n’est pas un dossier que vous pouvez ouvrir.</translation>
    </message>
    <message>
        <source>There is no station in %1. Make one with &quot;wilco-cli init&quot;, or choose another folder with --station.</source>
        <translation>Il n’y a pas de station dans %1. Créez-en une avec «&#xa0;wilco-cli init&#xa0;», ou choisissez un autre dossier avec --station.</translation>
    </message>
    <message>
        <source>Cannot make %1 a folder that is yours alone.</source>
        <translation>Impossible de faire de %1 un dossier qui vous soit réservé.</translation>
    </message>
    <message>
        <source>The dictionary %1 was added.</source>
        <translation>Le dictionnaire %1 a été ajouté.</translation>
    </message>
    <message>
        <source>%1 is already the name of a group.</source>
        <translation>%1 est déjà le nom d’un groupe.</translation>
    </message>
    <message>
        <source>%1 is a unit, so it cannot also be a group.</source>
        <translation>%1 est une unité, et ne peut donc pas être aussi un groupe.</translation>
    </message>
    <message>
        <source>On this link, URN %1 already belongs to %2.</source>
        <translation>Sur cette liaison, l’URN %1 appartient déjà à %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the address book.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas dans le carnet d’adresses.</translation>
    </message>
    <message>
        <source>There is no link &quot;%1&quot;.</source>
        <translation>Il n’y a pas de liaison «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A name needs 1 to 64 characters.</source>
        <translation>Un nom compte de 1 à 64 caractères.</translation>
    </message>
    <message>
        <source>There is already a link &quot;%1&quot;.</source>
        <translation>Il y a déjà une liaison «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A link keeps its protocol. Add another link instead.</source>
        <translation>Une liaison garde son protocole. Ajoutez plutôt une autre liaison.</translation>
    </message>
    <message>
        <source>Link %1 changed: %2.</source>
        <translation>Liaison %1 modifiée&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Link %1 added: %2.</source>
        <translation>Liaison %1 ajoutée&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is reached over %2. Move or remove the link&apos;s units first.</source>
        <translation>%1 est jointe par %2. Déplacez ou retirez d’abord les unités de la liaison.</translation>
    </message>
    <message>
        <source>Messages are queued on %1. Cancel them first.</source>
        <translation>Des messages attendent sur %1. Annulez-les d’abord.</translation>
    </message>
    <message>
        <source>Link %1 removed.</source>
        <translation>Liaison %1 retirée.</translation>
    </message>
    <message>
        <source>Link %1 stopped by the operator.</source>
        <translation>Liaison %1 arrêtée par l’opérateur.</translation>
    </message>
    <message>
        <source>Link %1 started by the operator.</source>
        <translation>Liaison %1 démarrée par l’opérateur.</translation>
    </message>
    <message>
        <source>%1 is already in the address book.</source>
        <translation>%1 est déjà dans le carnet d’adresses.</translation>
    </message>
    <message>
        <source>Unit %1 changed: %2.</source>
        <translation>Unité %1 modifiée&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Unit %1 added: %2.</source>
        <translation>Unité %1 ajoutée&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Unit %1 removed.</source>
        <translation>Unité %1 retirée.</translation>
    </message>
    <message>
        <source>Message %1 was not written at this station. Forward it instead.</source>
        <translation>Le message %1 n’a pas été rédigé à cette station. Transférez-le plutôt.</translation>
    </message>
    <message>
        <source>Message %1 is a draft, or is unreadable, and cannot be forwarded.</source>
        <translation>Le message %1 est un brouillon ou est illisible, et ne peut pas être transféré.</translation>
    </message>
    <message>
        <source>The station stopped.</source>
        <translation>La station s’est arrêtée.</translation>
    </message>
    <message>
        <source>The station started.</source>
        <translation>La station a démarré.</translation>
    </message>
    <message>
        <source>The link is stopped.</source>
        <translation>La liaison est arrêtée.</translation>
    </message>
    <message>
        <source>Link %1 is at fault: %2</source>
        <translation>La liaison %1 est en panne&#xa0;: %2</translation>
    </message>
    <message>
        <source>Link %1 is up: %2</source>
        <translation>La liaison %1 est établie&#xa0;: %2</translation>
    </message>
    <message>
        <source>Link %1 is open: %2</source>
        <translation>La liaison %1 est ouverte&#xa0;: %2</translation>
    </message>
    <message>
        <source>Stopped by the operator</source>
        <translation>Arrêtée par l’opérateur</translation>
    </message>
    <message>
        <source>The end of this fax has not arrived.</source>
        <translation>La fin de ce fax n’est pas arrivée.</translation>
    </message>
    <message>
        <source>Message %1 from %2 was rejected: %3</source>
        <translation>Le message %1 de %2 a été rejeté&#xa0;: %3</translation>
    </message>
    <message>
        <source>Message %1 was received from %2: %3</source>
        <translation>Le message %1 a été reçu de %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 traffic from %2 was rejected: %3</source>
        <translation>Du trafic %1 de %2 a été rejeté&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 from %2: %3</source>
        <translation>%1 de %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Message %1 is marked %2, but came over link %3, which is cleared only for %4.</source>
        <translation>Le message %1 est marqué %2, mais est arrivé par la liaison %3, habilitée seulement pour %4.</translation>
    </message>
    <message>
        <source>There is no text to send.</source>
        <translation>Il n’y a pas de texte à envoyer.</translation>
    </message>
    <message>
        <source>The message is %1, but link %2 is cleared only for %3 traffic.</source>
        <translation>Le message est %1, mais la liaison %2 n’est habilitée que pour le trafic %3.</translation>
    </message>
    <message>
        <source>Link %1 is a %2 link, which does not carry %3.</source>
        <translation>La liaison %1 est une liaison %2, qui ne transporte pas de %3.</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Envoyé</translation>
    </message>
    <message>
        <source>Machine receipt</source>
        <translation>Accusé machine</translation>
    </message>
    <message>
        <source>Timed out</source>
        <translation>Sans réponse</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Périmé</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annulé</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Communications</source>
        <translation>Transmissions</translation>
    </message>
    <message>
        <source>Ammunition</source>
        <translation>Munitions</translation>
    </message>
    <message>
        <source>Personnel</source>
        <translation>Personnel</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Carburant</translation>
    </message>
    <message>
        <source>Terrain or environment</source>
        <translation>Terrain ou environnement</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Matériel</translation>
    </message>
    <message>
        <source>Tactical situation</source>
        <translation>Situation tactique</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Exercice</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Essai</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Opération</translation>
    </message>
    <message>
        <source>plain record text</source>
        <translation>textes télégraphiques</translation>
    </message>
    <message>
        <source>files</source>
        <translation>fichiers</translation>
    </message>
    <message>
        <source>tapes</source>
        <translation>bandes</translation>
    </message>
    <message>
        <source>faxes</source>
        <translation>fax</translation>
    </message>
    <message>
        <source>VMF messages, memos or files</source>
        <translation>messages VMF, de notes ni de fichiers</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Coupée</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Établie</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>En panne</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Arrêtée</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Memo</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Record text</source>
        <translation>Texte télégraphique</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Bande</translation>
    </message>
    <message>
        <source>Forwarded</source>
        <translation>Transféré</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Illisible</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>Information</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>Diffusion</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>Answer received</source>
        <translation>Réponse reçue</translation>
    </message>
    <message>
        <source>Answer given</source>
        <translation>Réponse donnée</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Doublon</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rejeté</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Urgent traffic</source>
        <translation>Trafic urgent</translation>
    </message>
    <message>
        <source>No acknowledgment</source>
        <translation>Pas d’accusé de réception</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Refusé</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Non envoyé</translation>
    </message>
    <message>
        <source>Link lost</source>
        <translation>Liaison perdue</translation>
    </message>
    <message>
        <source>Link alarm</source>
        <translation>Alarme de liaison</translation>
    </message>
    <message>
        <source>Above clearance</source>
        <translation>Au-delà de l’habilitation</translation>
    </message>
    <message>
        <source>Reminder</source>
        <translation>Rappel</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Réception</translation>
    </message>
    <message>
        <source>Needs action</source>
        <translation>À traiter</translation>
    </message>
    <message>
        <source>Outbox</source>
        <translation>À envoyer</translation>
    </message>
    <message>
        <source>Sent</source>
        <comment>folder</comment>
        <translation>Envoyés</translation>
    </message>
    <message>
        <source>Drafts</source>
        <translation>Brouillons</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Modèles</translation>
    </message>
    <message>
        <source>Archive</source>
        <comment>folder</comment>
        <translation>Archives</translation>
    </message>
    <message>
        <source>Rejected</source>
        <comment>folder</comment>
        <translation>Rejetés</translation>
    </message>
    <message>
        <source>Trash</source>
        <translation>Corbeille</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Remis</translation>
    </message>
    <message>
        <source>Perishes in %1</source>
        <translation>Périme dans %1</translation>
    </message>
    <message>
        <source>Answer due in %1</source>
        <translation>Réponse due dans %1</translation>
    </message>
    <message>
        <source>Retransmit in %1</source>
        <translation>Réémission dans %1</translation>
    </message>
    <message>
        <source>Alarm in %1</source>
        <translation>Alarme dans %1</translation>
    </message>
    <message>
        <source>%1 octets</source>
        <translation>%1 octets</translation>
    </message>
    <message>
        <source>Concatenate</source>
        <translation>Concaténer</translation>
    </message>
    <message>
        <source>Join up to 16 waiting messages for the same addressees into one PDU</source>
        <translation>Réunir en un PDU jusqu’à 16 messages en attente pour les mêmes destinataires</translation>
    </message>
    <message>
        <source>Ignored by the station</source>
        <translation>Ignorés par la station</translation>
    </message>
    <message>
        <source>Known addresses only</source>
        <translation>Adresses connues seulement</translation>
    </message>
    <message>
        <source>Ignore traffic from addresses that are not in the address book</source>
        <translation>Ignorer le trafic des adresses absentes du carnet d’adresses</translation>
    </message>
    <message>
        <source>Size threshold</source>
        <translation>Seuil de taille</translation>
    </message>
    <message>
        <source>Octets from which a message asks for high throughput or reliability</source>
        <translation>Octets à partir desquels un message demande un débit ou une fiabilité élevés</translation>
    </message>
    <message>
        <source>Perish threshold</source>
        <translation>Seuil de péremption</translation>
    </message>
    <message>
        <source>Seconds of life up to which an urgent message asks for low delay</source>
        <translation>Durée de vie en secondes jusqu’à laquelle un message urgent demande un faible délai</translation>
    </message>
    <message>
        <source>There is no protocol &quot;%1&quot;. There are: %2.</source>
        <translation>Il n’y a pas de protocole «&#xa0;%1&#xa0;». Il y a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>There is no folder &quot;%1&quot;. There are: %2.</source>
        <translation>Il n’y a pas de dossier «&#xa0;%1&#xa0;». Il y a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>There is already a folder &quot;%1&quot;.</source>
        <translation>Il y a déjà un dossier «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 is one of the station&apos;s own folders.</source>
        <translation>%1 est l’un des dossiers propres à la station.</translation>
    </message>
    <message>
        <source>Message %1 cannot be moved to %2.</source>
        <translation>Le message %1 ne peut pas être déplacé vers %2.</translation>
    </message>
    <message>
        <source>Message %1 has not been moved.</source>
        <translation>Le message %1 n’a pas été déplacé.</translation>
    </message>
    <message>
        <source>Message %1 is still under way. Cancel it first.</source>
        <translation>Le message %1 est encore en cours. Annulez-le d’abord.</translation>
    </message>
    <message>
        <source>The operator deleted message %1 for good.</source>
        <translation>L’opérateur a supprimé définitivement le message %1.</translation>
    </message>
    <message>
        <source>There is no standing alarm %1.</source>
        <translation>Il n’y a pas d’alarme %1 en cours.</translation>
    </message>
    <message>
        <source>The operator dismissed an alarm: %1</source>
        <translation>L’opérateur a acquitté une alarme&#xa0;: %1</translation>
    </message>
    <message>
        <source>Message %1 is not a memo that was sent or received.</source>
        <translation>Le message %1 n’est pas une note envoyée ou reçue.</translation>
    </message>
    <message>
        <source>Memo %1 has no Message-ID to refer to.</source>
        <translation>La note %1 n’a pas de Message-ID auquel se référer.</translation>
    </message>
    <message>
        <source>Memo %1 was passed on already, as message %2.</source>
        <translation>La note %1 a déjà été transmise, comme message %2.</translation>
    </message>
    <message>
        <source>Message %1 is not a memo for this station to pass on.</source>
        <translation>Le message %1 n’est pas une note que cette station doit faire suivre.</translation>
    </message>
    <message>
        <source>Left out, because the address book does not have them: %1</source>
        <translation>Omis, car absents du carnet d’adresses&#xa0;: %1</translation>
    </message>
    <message>
        <source>Name at least one addressee.</source>
        <translation>Nommez au moins un destinataire.</translation>
    </message>
    <message>
        <source>The memo would end before it starts.</source>
        <translation>La note prendrait fin avant de commencer.</translation>
    </message>
    <message>
        <source>Give the memo a subject, a text or an attachment.</source>
        <translation>Donnez à la note un objet, un texte ou une pièce jointe.</translation>
    </message>
    <message>
        <source>The memo breaks RFC 841. %1</source>
        <translation>La note enfreint la RFC 841. %1</translation>
    </message>
    <message>
        <source>what is not ASCII goes as UTF-8, which other systems may not show</source>
        <translation>ce qui n’est pas ASCII part en UTF-8, que d’autres systèmes peuvent ne pas afficher</translation>
    </message>
    <message>
        <source>Assigned: to the To addressees for action, to Cc for information</source>
        <translation>Attribuée&#xa0;: aux destinataires À pour action, aux Cc pour information</translation>
    </message>
    <message>
        <source>Redistribution</source>
        <translation>Rediffusion</translation>
    </message>
    <message>
        <source>Field %1</source>
        <translation>Champ %1</translation>
    </message>
    <message>
        <source>Not opened</source>
        <translation>Non ouvert</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commentaire</translation>
    </message>
    <message>
        <source>Attachment</source>
        <translation>Pièce jointe</translation>
    </message>
    <message>
        <source>Original memo</source>
        <translation>Note d’origine</translation>
    </message>
    <message>
        <source>Breaks RFC 841</source>
        <translation>Enfreint la RFC 841</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Expéditeur</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Répondre à</translation>
    </message>
    <message>
        <source>Cc</source>
        <translation>Cc</translation>
    </message>
    <message>
        <source>Bcc</source>
        <translation>Cci</translation>
    </message>
    <message>
        <source>Circulation</source>
        <translation>Circulation</translation>
    </message>
    <message>
        <source>Still to see it</source>
        <translation>Doivent encore la voir</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Reissued as</source>
        <translation>Réémise comme</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numéro d’ordre</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Mots-clés</translation>
    </message>
    <message>
        <source>Dated</source>
        <translation>Datée du</translation>
    </message>
    <message>
        <source>Posted</source>
        <translation>Postée</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Reminders</source>
        <translation>Rappels</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Replaces</source>
        <translation>Remplace</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Commentaires</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Obsolete</source>
        <translation>Caduque</translation>
    </message>
    <message>
        <source>Replaced by message %1</source>
        <translation>Remplacée par le message %1</translation>
    </message>
    <message>
        <source>Passed on</source>
        <translation>Transmise</translation>
    </message>
    <message>
        <source>As message %1</source>
        <translation>Comme message %1</translation>
    </message>
    <message>
        <source>Memo %1 was replaced by memo %2.</source>
        <translation>La note %1 a été remplacée par la note %2.</translation>
    </message>
    <message>
        <source>The memo from %1 has taken effect: %2</source>
        <translation>La note de %1 a pris effet&#xa0;: %2</translation>
    </message>
    <message>
        <source>The memo from %1 has reached its end date: %2</source>
        <translation>La note de %1 a atteint sa date de fin&#xa0;: %2</translation>
    </message>
    <message>
        <source>Reminder of the memo from %1: %2</source>
        <translation>Rappel de la note de %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 (it ends %2)</source>
        <translation>%1 (prend fin %2)</translation>
    </message>
    <message>
        <source>Choose one file to send.</source>
        <translation>Choisissez un fichier à envoyer.</translation>
    </message>
    <message>
        <source>The content is %1; the limit of a message is 16 MiB.</source>
        <translation>Le contenu fait %1&#xa0;; la limite d’un message est de 16 Mio.</translation>
    </message>
    <message>
        <source>Message %1 has no originator and DTG to refer to.</source>
        <translation>Le message %1 n’a ni expéditeur ni DTG auxquels se référer.</translation>
    </message>
    <message>
        <source>The message would have perished already, at %1.</source>
        <translation>Le message serait déjà périmé, depuis %1.</translation>
    </message>
    <message>
        <source>A message must not perish before its retransmission timer of %1 seconds runs out (5.7.5.4). Give it longer, or shorten the timer.</source>
        <translation>Un message ne doit pas périmer avant la fin de son délai de réémission de %1 secondes (5.7.5.4). Donnez-lui plus de temps, ou raccourcissez le délai.</translation>
    </message>
    <message>
        <source>In revision D1 a release marking is a list of country codes from 0 to 511.</source>
        <translation>En révision D1, une mention de diffusion est une liste de codes de pays de 0 à 511.</translation>
    </message>
    <message>
        <source>an empty file is sent compressed, since a message must have a body</source>
        <translation>un fichier vide est envoyé compressé, car un message doit avoir un corps</translation>
    </message>
    <message>
        <source>A fax needs at least one page.</source>
        <translation>Un fax doit avoir au moins une page.</translation>
    </message>
    <message>
        <source>an impossible date</source>
        <translation>une date impossible</translation>
    </message>
    <message>
        <source>%1, extension %2</source>
        <translation>%1, extension %2</translation>
    </message>
    <message>
        <source>Original from</source>
        <translation>Expéditeur d’origine</translation>
    </message>
    <message>
        <source>Original to</source>
        <translation>Destinataires d’origine</translation>
    </message>
    <message>
        <source>Forwarded message</source>
        <translation>Message transféré</translation>
    </message>
    <message>
        <source>Fwd: %1</source>
        <translation>Tr&#xa0;: %1</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>Cadre</translation>
    </message>
    <message>
        <source>Release marking</source>
        <translation>Mention de diffusion</translation>
    </message>
    <message>
        <source>Perishes</source>
        <translation>Péremption</translation>
    </message>
    <message>
        <source>Refers to</source>
        <translation>Se réfère à</translation>
    </message>
    <message>
        <source>Security group</source>
        <translation>Groupe de sécurité</translation>
    </message>
    <message>
        <source>Present, but not verified</source>
        <translation>Présent, mais non vérifié</translation>
    </message>
    <message>
        <source>Fax, 1 page</source>
        <translation>Fax, 1 page</translation>
    </message>
    <message>
        <source>Fax, %1 pages</source>
        <translation>Fax, %1 pages</translation>
    </message>
    <message>
        <source>Unreadable PDU</source>
        <translation>PDU illisible</translation>
    </message>
    <message>
        <source>An acknowledgment from %1 matches no message, and was ignored.</source>
        <translation>Un accusé de %1 ne correspond à aucun message, et a été ignoré.</translation>
    </message>
    <message>
        <source>Not unpacked</source>
        <translation>Non décompressé</translation>
    </message>
    <message>
        <source>%1 sent message %2 again.</source>
        <translation>%1 a renvoyé le message %2.</translation>
    </message>
    <message>
        <source>It has the originator, DTG and extension of message %1, so it counts as a duplicate, but its content differs (5.7.5.3).</source>
        <translation>Il a l’expéditeur, le DTG et l’extension du message %1, et compte donc comme doublon, mais son contenu diffère (5.7.5.3).</translation>
    </message>
    <message>
        <source>%1 could not be answered: %2</source>
        <translation>Impossible de répondre à %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Others hear what is sent to %1, so it cannot get a blind copy.</source>
        <translation>D’autres entendent ce qui est envoyé à %1, qui ne peut donc pas recevoir de copie cachée.</translation>
    </message>
    <message>
        <source>%1 and %2 are the same station. Choose one of them.</source>
        <translation>%1 et %2 sont la même station. Choisissez l’une des deux.</translation>
    </message>
    <message>
        <source>%1 uses revision %2 of 47001: %3</source>
        <translation>%1 utilise la révision %2 de 47001&#xa0;: %3</translation>
    </message>
    <message>
        <source>Message %1 was queued for %2: %3</source>
        <translation>Le message %1 a été mis en attente pour %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>One PDU holds at most 16 messages.</source>
        <translation>Un PDU contient au plus 16 messages.</translation>
    </message>
    <message>
        <source>Messages that go in one PDU must have the same addressees and compression (5.7.5.5).</source>
        <translation>Les messages d’un même PDU doivent avoir les mêmes destinataires et la même compression (5.7.5.5).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre entier.</translation>
    </message>
    <message>
        <source>An answer can be overdue after 5 seconds to 7 days.</source>
        <translation>Une réponse peut être en retard après 5 secondes à 7 jours.</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot;. There are: %2.</source>
        <translation>Il n’y a pas de réglage «&#xa0;%1&#xa0;». Il y a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The setting &quot;%1&quot; is now %2.</source>
        <translation>Le réglage «&#xa0;%1&#xa0;» vaut maintenant %2.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; cannot hold &quot;%2&quot;: a name travels as plain ASCII, and commas separate addressees.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» ne peut pas contenir «&#xa0;%2&#xa0;»&#xa0;: un nom voyage en ASCII simple, et les virgules séparent les destinataires.</translation>
    </message>
    <message>
        <source>A Unit Reference Number runs from 0 to 16777214; 16777215 means everyone.</source>
        <translation>Un numéro de référence d’unité va de 0 à 16777214&#xa0;; 16777215 désigne tout le monde.</translation>
    </message>
    <message>
        <source>A message can be retransmitted 0 to 3 times (5.7.5.4).</source>
        <translation>Un message peut être réémis de 0 à 3 fois (5.7.5.4).</translation>
    </message>
    <message>
        <source>The retransmission timer runs from 5 to 600 seconds (5.7.5.4).</source>
        <translation>Le délai de réémission va de 5 à 600 secondes (5.7.5.4).</translation>
    </message>
    <message>
        <source>The answer to message %1 was sent to %2.</source>
        <translation>La réponse au message %1 a été envoyée à %2.</translation>
    </message>
    <message>
        <source>Message %1 was delivered to %2.</source>
        <translation>Le message %1 a été remis à %2.</translation>
    </message>
    <message>
        <source>Message %1 was sent to %2 again.</source>
        <translation>Le message %1 a été renvoyé à %2.</translation>
    </message>
    <message>
        <source>Message %1 was sent to %2.</source>
        <translation>Le message %1 a été envoyé à %2.</translation>
    </message>
    <message>
        <source>The answer to message %1 could not be sent to %2.</source>
        <translation>La réponse au message %1 n’a pas pu être envoyée à %2.</translation>
    </message>
    <message>
        <source>Message %1 could not be sent to %2.</source>
        <translation>Le message %1 n’a pas pu être envoyé à %2.</translation>
    </message>
    <message>
        <source>%2 answered message %1:</source>
        <translation>%2 a répondu au message %1&#xa0;:</translation>
    </message>
    <message>
        <source>%2 refused message %1:</source>
        <translation>%2 a refusé le message %1&#xa0;:</translation>
    </message>
    <message>
        <source>%1 does not implement the revision of 47001 that it was sent. Choose another for it in the address book, and send the message anew.</source>
        <translation>%1 ne met pas en œuvre la révision de 47001 qui lui a été envoyée. Choisissez-en une autre dans le carnet d’adresses, et envoyez le message à nouveau.</translation>
    </message>
    <message>
        <source>%2 has not acknowledged message %1.</source>
        <translation>%2 n’a pas accusé réception du message %1.</translation>
    </message>
    <message>
        <source>Transmissions without an answer: %1.</source>
        <translation>Émissions sans réponse&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Message %1 to %2 has expired.</source>
        <translation>Le message %1 pour %2 est périmé.</translation>
    </message>
    <message>
        <source>It perished before it was acknowledged.</source>
        <translation>Il a périmé avant son accusé de réception.</translation>
    </message>
    <message>
        <source>The operator at %2 has not answered message %1.</source>
        <translation>L’opérateur de %2 n’a pas répondu au message %1.</translation>
    </message>
    <message>
        <source>The answer is overdue.</source>
        <translation>La réponse est en retard.</translation>
    </message>
    <message>
        <source>Message %1 has nothing to retry: it is queued, answered or has perished.</source>
        <translation>Le message %1 n’a rien à réessayer&#xa0;: il est en attente, a reçu sa réponse ou est périmé.</translation>
    </message>
    <message>
        <source>The operator queued message %1 for %2 again.</source>
        <translation>L’opérateur a remis en attente le message %1 pour %2.</translation>
    </message>
    <message>
        <source>Message %1 has nothing left to cancel.</source>
        <translation>Le message %1 n’a plus rien à annuler.</translation>
    </message>
    <message>
        <source>The operator cancelled message %1 to %2.</source>
        <translation>L’opérateur a annulé le message %1 pour %2.</translation>
    </message>
    <message>
        <source>%2 is past the limit of %1 answers a second, and some of its messages get none.</source>
        <translation>%2 dépasse la limite de %1 réponses par seconde, et certains de ses messages n’en reçoivent pas.</translation>
    </message>
    <message>
        <source>%2 is past the limit of %1 refused or repeated messages a second, and some get no answer.</source>
        <translation>%2 dépasse la limite de %1 messages refusés ou répétés par seconde, et certains restent sans réponse.</translation>
    </message>
    <message>
        <source>Past the limit of %1 rejected messages a second, more are only counted. One came from %2.</source>
        <translation>Au-delà de la limite de %1 messages rejetés par seconde, les suivants sont seulement comptés. L’un venait de %2.</translation>
    </message>
    <message>
        <source>%3 is past the limit of %1 messages or %2 MB that wait to be stored, and more are dropped.</source>
        <translation>%3 dépasse la limite de %1 messages ou %2 Mo en attente d’enregistrement, et les suivants sont écartés.</translation>
    </message>
    <message>
        <source>Fax %1 was sent again after a break. Message %2 holds all its pages, and takes its place.</source>
        <translation>La télécopie %1 a été renvoyée après une coupure. Le message %2 contient toutes ses pages et la remplace.</translation>
    </message>
    <message>
        <source>Traffic had to wait. %1</source>
        <translation>Le trafic a dû attendre. %1</translation>
    </message>
    <message>
        <source>All that the station held was saved as %1. Stop the station, and restore that file.</source>
        <translation>Tout ce que contenait la station a été enregistré sous %1. Arrêtez la station, et restaurez ce fichier.</translation>
    </message>
    <message>
        <source>What was deleted for good is still in the database&apos;s files. The station keeps trying to erase it. %1</source>
        <translation>Ce qui a été supprimé définitivement est encore dans les fichiers de la base de données. La station essaie toujours de l’effacer. %1</translation>
    </message>
    <message>
        <source>The port &quot;%1&quot; is not a whole number from 1 to 65535.</source>
        <translation>Le port «&#xa0;%1&#xa0;» n’est pas un nombre entier de 1 à 65535.</translation>
    </message>
    <message>
        <source>The port %1 does not go with the address &quot;%2&quot;.</source>
        <translation>Le port %1 ne va pas avec l’adresse «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Message %1 is damaged or incomplete: %2</source>
        <translation>Le message %1 est abîmé ou incomplet&#xa0;: %2</translation>
    </message>
    <message>
        <source>column %1, which has no title</source>
        <translation>la colonne %1, qui n’a pas de titre</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was read as the UDP port of each address.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» a été lue comme le port UDP de chaque adresse.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was read as %2.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» a été lue comme %2.</translation>
    </message>
    <message>
        <source>These columns were ignored: %1.</source>
        <translation>Ces colonnes ont été ignorées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>What stands above the titles in line %1 was ignored.</source>
        <translation>Ce qui précède les titres de la ligne %1 a été ignoré.</translation>
    </message>
    <message>
        <source>%1 is not whole: its newest messages are in the write-ahead log beside it. Make a backup of that station, and restore the backup.</source>
        <translation>%1 n’est pas complet&#xa0;: ses messages les plus récents sont dans le journal d’écriture anticipée (WAL) voisin. Faites une sauvegarde de cette station-là, et restaurez la sauvegarde.</translation>
    </message>
    <message>
        <source>The clock was set back by %1. Timers keep their length.</source>
        <translation>L’horloge a été retardée de %1. Les délais gardent leur durée.</translation>
    </message>
    <message>
        <source>The clock was set forward by %1. Timers keep their length.</source>
        <translation>L’horloge a été avancée de %1. Les délais gardent leur durée.</translation>
    </message>
    <message>
        <source>The clock was set back while the station was stopped. No timer runs longer than its length.</source>
        <translation>L’horloge a été retardée pendant l’arrêt de la station. Aucun délai ne dépasse sa durée prévue.</translation>
    </message>
    <message>
        <source>Came from</source>
        <translation>Provenance</translation>
    </message>
    <message>
        <source>%1, though the address book had %2</source>
        <translation>%1, alors que le carnet d’adresses indiquait %2</translation>
    </message>
    <message>
        <source>A message that came in the same PDU was deleted for good.</source>
        <translation>Un message arrivé dans le même PDU a été supprimé définitivement.</translation>
    </message>
    <message>
        <source>[Erased with its message.]</source>
        <translation>[Effacé avec son message.]</translation>
    </message>
    <message>
        <source>What was deleted may still be in these former databases of %1: %2. Remove them if you no longer need them.</source>
        <translation>Ce qui a été supprimé peut encore se trouver dans ces anciennes bases de données de %1&#xa0;: %2. Supprimez-les si vous n’en avez plus besoin.</translation>
    </message>
    <message>
        <source>Message %1 cannot be read, so it cannot be sent anew.</source>
        <translation>Le message %1 est illisible&#xa0;: il ne peut pas être envoyé à nouveau.</translation>
    </message>
    <message>
        <source>Message %1 has a problem, of which its recipient will not be told: %2</source>
        <translation>Le message %1 a un problème, dont son destinataire ne sera pas informé&#xa0;: %2</translation>
    </message>
    <message>
        <source>Message %1 perished at %2.</source>
        <translation>Le message %1 est périmé depuis %2.</translation>
    </message>
    <message>
        <source>Message %1 came in one PDU with others, and a forward takes them along: %2.</source>
        <translation>Le message %1 est arrivé dans un même PDU avec d’autres, et un transfert les emporte aussi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The forwarded message perished at %1, so its recipient would discard it (5.7.4.1). If it still matters, send its content anew.</source>
        <translation>Le message transféré est périmé depuis %1&#xa0;: son destinataire l’écarterait (5.7.4.1). S’il importe encore, envoyez son contenu à nouveau.</translation>
    </message>
    <message>
        <source>Answers conflict</source>
        <translation>Réponses contradictoires</translation>
    </message>
    <message>
        <source>Unexpected address</source>
        <translation>Adresse inattendue</translation>
    </message>
    <message>
        <source>Not yet erased</source>
        <translation>Pas encore effacé</translation>
    </message>
    <message>
        <source>It holds, or was made from, a message that is %1, so this one must be too.</source>
        <translation>Il contient un message qui est %1, ou en est issu&#xa0;: celui-ci doit l’être aussi.</translation>
    </message>
    <message>
        <source>Memo %1 came from %2, and only its own originator can replace it. No Wilco station will mark it obsolete.</source>
        <translation>La note %1 vient de %2, et seul son propre expéditeur peut la remplacer. Aucune station Wilco ne la marquera comme caduque.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codage</translation>
    </message>
    <message>
        <source>Its encoding is unknown.</source>
        <translation>Son codage est inconnu.</translation>
    </message>
    <message>
        <source>To choose one, export the memo and import it.</source>
        <translation>Pour en choisir un, exportez la note et importez-la.</translation>
    </message>
    <message>
        <source>The message came over link %1, which was removed, and %2 is not in the address book.</source>
        <translation>Le message est arrivé par la liaison %1, qui a été retirée, et %2 n’est pas dans le carnet d’adresses.</translation>
    </message>
    <message>
        <source>Message %1 did not reach %2, and will be sent again.</source>
        <translation>Le message %1 n’a pas atteint %2, et sera envoyé de nouveau.</translation>
    </message>
    <message>
        <source>Link %1 was removed, and %2 is not in the address book.</source>
        <translation>La liaison %1 a été retirée, et %2 n’est pas dans le carnet d’adresses.</translation>
    </message>
    <message>
        <source>An answer from %2 does not change the state of message %1:</source>
        <translation>Une réponse de %2 ne change pas l’état du message %1&#xa0;:</translation>
    </message>
    <message>
        <source>The answers from %2 to message %1 contradict each other.</source>
        <translation>Les réponses de %2 au message %1 se contredisent.</translation>
    </message>
    <message>
        <source>The database could not be written, and traffic was refused until it recovered. %1</source>
        <translation>La base était inaccessible en écriture, et le trafic a été refusé jusqu’à son rétablissement. %1</translation>
    </message>
    <message>
        <source>%1 The station&apos;s messages could not be rescued yet, and may be lost if the station stops: %2</source>
        <translation>%1 Les messages de la station n’ont pas encore pu être sauvés et risquent d’être perdus si elle s’arrête&#xa0;: %2</translation>
    </message>
    <message>
        <source>The station once lost its database files, and saved what it held as %1. That copy may have acknowledged messages that are missing here. Restore it, or move it out of %2.</source>
        <translation>La station a perdu les fichiers de sa base et a enregistré leur contenu sous %1. Cette copie peut contenir des messages acquittés qui manquent ici. Restaurez-la ou sortez-la de %2.</translation>
    </message>
    <message>
        <source>Reply overdue</source>
        <translation>Réponse en retard</translation>
    </message>
    <message>
        <source>Database fault</source>
        <translation>Panne de la base</translation>
    </message>
    <message>
        <source>The recipient also answered %1, and nothing shows which answer is the newer.</source>
        <translation>Le destinataire a aussi répondu %1, et rien n’indique quelle réponse est la plus récente.</translation>
    </message>
    <message>
        <source>Its beginning was deleted while the rest was still arriving.</source>
        <translation>Son début a été supprimé alors que la suite arrivait encore.</translation>
    </message>
    <message>
        <source>Fax %1 from %2 to %3, %4</source>
        <translation>Fax %1 de %2 à %3, %4</translation>
    </message>
    <message>
        <source>INCOMPLETE: %1</source>
        <translation>INCOMPLET&#xa0;: %1</translation>
    </message>
    <message>
        <source>Message %1 has ended: %2</source>
        <translation>Le message %1 est terminé&#xa0;: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2, perished)</source>
        <translation>«&#xa0;%1&#xa0;» (%2, périmé)</translation>
    </message>
    <message>
        <source>Messages to %1 wait until earlier ones have been taken or acknowledged; other addresses go ahead.</source>
        <translation>Les messages pour %1 attendent que les précédents soient pris ou acquittés&#xa0;; les autres adresses passent devant.</translation>
    </message>
    <message>
        <source>A message of the kind &quot;%1&quot; cannot be sent.</source>
        <translation>Un message de type «&#xa0;%1&#xa0;» ne peut pas être envoyé.</translation>
    </message>
    <message>
        <source>Message %1 is marked %2, and this file must be treated as such.</source>
        <translation>Le message %1 est marqué %2, et ce fichier doit être traité comme tel.</translation>
    </message>
    <message>
        <source>This file is %1, because another message in the same PDU is.</source>
        <translation>Ce fichier est %1, car un autre message de la même PDU l’est.</translation>
    </message>
    <message>
        <source>The log dropped %1 of its oldest entries before they could be exported.</source>
        <translation>Le journal a supprimé %1 de ses plus anciennes entrées avant leur export.</translation>
    </message>
    <message>
        <source>%1 wrote from %2, but acknowledgments to it go to %3, as the address book says. Change its address, or set it to follow the address that it writes from.</source>
        <translation>%1 a écrit depuis %2, mais les accusés partent vers %3, selon le carnet d’adresses. Changez son adresse, ou faites-lui suivre celle d’où elle écrit.</translation>
    </message>
    <message>
        <source>A seven-track tape carries six bits of each octet; its parity bit is not sent.</source>
        <translation>Une bande à sept pistes porte six bits de chaque octet&#xa0;; son bit de parité n’est pas envoyé.</translation>
    </message>
    <message>
        <source>Message %1, %2: %3</source>
        <translation>Message %1, %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>A log entry needs 1 to %1 characters.</source>
        <translation>Une entrée du journal doit avoir de 1 à %1 caractères.</translation>
    </message>
    <message>
        <source>Operator: %1</source>
        <translation>Opérateur&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2 Queued: %3.</source>
        <translation>%1&#xa0;: %2 En file&#xa0;: %3.</translation>
    </message>
    <message>
        <source>The station is not running.</source>
        <translation>La station n’est pas en marche.</translation>
    </message>
    <message>
        <source>There are more; only the first %1 are listed.</source>
        <translation>Il y en a d’autres&#xa0;; seuls les %1 premiers sont listés.</translation>
    </message>
    <message>
        <source>The watch was handed over to %1.</source>
        <translation>Le quart a été passé à %1.</translation>
    </message>
    <message>
        <source>Handover of the watch</source>
        <translation>Passation de quart</translation>
    </message>
    <message>
        <source>Replies owed</source>
        <translation>Réponses dues</translation>
    </message>
    <message>
        <source>Replies awaited</source>
        <translation>Réponses attendues</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Échecs</translation>
    </message>
    <message>
        <source>Open alarms</source>
        <translation>Alarmes en cours</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Liaisons</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Link %1 works again.</source>
        <translation>La liaison %1 fonctionne de nouveau.</translation>
    </message>
    <message>
        <source>The operator stopped link %1.</source>
        <translation>L’opérateur a arrêté la liaison %1.</translation>
    </message>
    <message>
        <source>Link %1 is down: %2</source>
        <translation>La liaison %1 est coupée&#xa0;: %2</translation>
    </message>
    <message>
        <source>Over at %1, after %2. %3</source>
        <translation>Terminé à %1, après %2. %3</translation>
    </message>
    <message>
        <source>Link %1 is stopped. Start it, and check again.</source>
        <translation>La liaison %1 est arrêtée. Démarrez-la, puis recommencez.</translation>
    </message>
    <message>
        <source>Link %1 cannot open its port. %2 Correct the link&apos;s settings, and check again.</source>
        <translation>La liaison %1 ne peut pas ouvrir son port. %2 Corrigez ses réglages, puis recommencez.</translation>
    </message>
    <message>
        <source>Link %1 is down. %2 Look at the cable or radio, and whether the far station is running with the same link settings.</source>
        <translation>La liaison %1 est coupée. %2 Vérifiez le câble ou la radio, et que la station distante tourne avec les mêmes réglages.</translation>
    </message>
    <message>
        <source>The station there goes by another number or name. Compare the unit&apos;s URN and address with that station&apos;s own.</source>
        <translation>La station distante porte un autre numéro ou un autre nom. Comparez l’URN et l’adresse de l’unité avec les siennes.</translation>
    </message>
    <message>
        <source>The link and the addresses are right, but it does not know Wilco&apos;s free-text form. Use a form that both stations have.</source>
        <translation>La liaison et les adresses sont bonnes, mais elle ne connaît pas le texte libre de Wilco. Utilisez un formulaire commun aux deux stations.</translation>
    </message>
    <message>
        <source>The link and the addresses are right, but it cannot take messages now. Tell its operator.</source>
        <translation>La liaison et les adresses sont bonnes, mais elle ne peut pas recevoir de messages pour l’instant. Prévenez son opérateur.</translation>
    </message>
    <message>
        <source>The link works. Compare the unit&apos;s revision of 47001 with what that station reads.</source>
        <translation>La liaison fonctionne. Comparez la révision 47001 de l’unité avec celle que lit cette station.</translation>
    </message>
    <message>
        <source>Link %1 took the message, but %2 sent no receipt. Look at the unit&apos;s URN and revision, and whether that station reads 47001 messages on this line.</source>
        <translation>La liaison %1 a pris le message, mais %2 n’a pas accusé réception. Vérifiez l’URN et la révision de l’unité, et que cette station lit les messages 47001 sur cette ligne.</translation>
    </message>
    <message>
        <source>No receipt came from %1. Look at whether its station is running at %2, whether a firewall stops UDP either way, and whether its address book has this station&apos;s right address.</source>
        <translation>Aucun accusé n’est venu de %1. Vérifiez que sa station tourne à %2, qu’aucun pare-feu ne bloque UDP dans un sens, et que son annuaire a la bonne adresse de cette station.</translation>
    </message>
    <message>
        <source>%1 answered over link %2, but only at the second try. Round trip: %3.</source>
        <translation>%1 a répondu par la liaison %2, mais seulement au second essai. Aller-retour&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 answered over link %2. Round trip: %3.</source>
        <translation>%1 a répondu par la liaison %2. Aller-retour&#xa0;: %3.</translation>
    </message>
    <message>
        <source>The check to %1 was refused: %2. %3</source>
        <translation>Le contrôle vers %1 a été refusé&#xa0;: %2. %3</translation>
    </message>
    <message>
        <source>Sent. Waiting for a receipt from %1…</source>
        <translation>Envoyé. Attente de l’accusé de %1…</translation>
    </message>
    <message>
        <source>Queued on link %1. %2</source>
        <translation>En attente sur la liaison %1. %2</translation>
    </message>
    <message>
        <source>The check to %1 ended: %2. %3</source>
        <translation>Le contrôle vers %1 a pris fin&#xa0;: %2. %3</translation>
    </message>
    <message>
        <source>Link %1 is up, but it carries only faxes. To prove the way to %2, fax a page and watch the tracker.</source>
        <translation>La liaison %1 est établie, mais ne transporte que des fax. Pour vérifier le chemin vers %2, faxez une page et regardez le suivi.</translation>
    </message>
    <message>
        <source>Nobody answers a broadcast. Check one of the stations that hear %1 instead.</source>
        <translation>Personne ne répond à une diffusion. Contrôlez plutôt une des stations qui entendent %1.</translation>
    </message>
    <message>
        <source>%1 is out of date, and cannot be removed.</source>
        <translation>%1 est périmé et ne peut pas être supprimé.</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>Heard again</source>
        <translation>De nouveau entendue</translation>
    </message>
    <message>
        <source>Link %1 is not open, or is not one that takes calls.</source>
        <translation>La liaison %1 n’est pas ouverte, ou ne prend pas d’appels.</translation>
    </message>
    <message>
        <source>A call is already under way on link %1.</source>
        <translation>Un appel est déjà en cours sur la liaison %1.</translation>
    </message>
    <message>
        <source>%1 needs an IP address or a host name, since it is on a %2 link.</source>
        <translation>%1 a besoin d’une adresse IP ou d’un nom d’hôte, car sa liaison est de type %2.</translation>
    </message>
    <message>
        <source>A multicast group needs its URN, and is no broadcast.</source>
        <translation>Un groupe multicast a besoin de son URN, et n’est pas une diffusion.</translation>
    </message>
    <message>
        <source>A fallback is another entry for the same station, with the same URN, on a link that carries 47001 messages. %1 is not that for %2.</source>
        <translation>Un repli est une autre entrée de la même station, avec le même URN, sur une liaison qui porte des messages 47001. %1 n’en est pas un pour %2.</translation>
    </message>
    <message>
        <source>%1 is the fallback of %2. Change that first.</source>
        <translation>%1 est le repli de %2. Changez d’abord cela.</translation>
    </message>
    <message>
        <source>Accept undescribed messages</source>
        <translation>Accepter les messages non décrits</translation>
    </message>
    <message>
        <source>File and acknowledge a VMF message that no dictionary describes, as octets</source>
        <translation>Classer comme octets et acquitter un message VMF qu’aucun dictionnaire ne décrit</translation>
    </message>
    <message>
        <source>Pass on what is for a unit on another link that has this setting</source>
        <translation>Transmettre ce qui est destiné à une unité d’une autre liaison ayant ce réglage</translation>
    </message>
    <message>
        <source>Traffic from %1 for URN %2 is heard on link %3, and ignored. If that is a group that this station belongs to, add it to the setting group-urns.</source>
        <translation>Du trafic de %1 pour l’URN %2 est entendu sur la liaison %3, et ignoré. Si cette station appartient à ce groupe, ajoutez-le au réglage group-urns.</translation>
    </message>
    <message>
        <source>%1 Add a dictionary for it. Or, to file and acknowledge such messages as octets, choose &quot;Accept undescribed messages&quot; for link %2: wilco-cli link set %2 --accept-undescribed</source>
        <translation>%1 Ajoutez un dictionnaire. Ou, pour classer de tels messages comme octets et les acquitter, choisissez «&#xa0;Accepter les messages non décrits&#xa0;» pour la liaison %2&#xa0;: wilco-cli link set %2 --accept-undescribed</translation>
    </message>
    <message>
        <source>It has passed here %1 times. Relays may be passing it round in a ring.</source>
        <translation>Elle est passée ici %1 fois. Des relais la font peut-être tourner en boucle.</translation>
    </message>
    <message>
        <source>A PDU from %1 was not relayed to %2: %3</source>
        <translation>Une PDU de %1 n’a pas été relayée à %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>It had perished before it arrived.</source>
        <translation>Elle était périmée avant d’arriver.</translation>
    </message>
    <message>
        <source>The queue of link %1 is full.</source>
        <translation>La file de la liaison %1 est pleine.</translation>
    </message>
    <message>
        <source>A PDU from %1 on link %2 is relayed to %3 on link %4: %5</source>
        <translation>Une PDU de %1 sur la liaison %2 est relayée à %3 sur la liaison %4&#xa0;: %5</translation>
    </message>
    <message>
        <source>%1, %2 octets.</source>
        <translation>%1, %2 octets.</translation>
    </message>
    <message>
        <source>%1 (this station as a member of a group)</source>
        <translation>%1 (cette station comme membre d’un groupe)</translation>
    </message>
    <message>
        <source>Not described</source>
        <translation>Non décrit</translation>
    </message>
    <message>
        <source>Only a file, cards or a tape can be sent bare.</source>
        <translation>Seuls un fichier, des cartes ou une bande peuvent être envoyés bruts.</translation>
    </message>
    <message>
        <source>This message goes as it is, and takes no header or trailer.</source>
        <translation>Ce message part tel quel, sans en-tête ni fin.</translation>
    </message>
    <message>
        <source>It goes bare, with no file name, precedence, classification or CRC. The far end learns only what the header says.</source>
        <translation>Il part brut, sans nom de fichier, urgence, classification ni CRC. Le correspondant n’apprend que ce que dit l’en-tête.</translation>
    </message>
    <message>
        <source>Each line is a card, and is filled with spaces to 80 columns.</source>
        <translation>Chaque ligne est une carte, complétée d’espaces jusqu’à 80 colonnes.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>Cards: %1</source>
        <translation>Cartes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Records of text: %1</source>
        <translation>Enregistrements de texte&#xa0;: %1</translation>
    </message>
    <message>
        <source>Tape records: %1</source>
        <translation>Enregistrements de bande&#xa0;: %1</translation>
    </message>
    <message>
        <source>Binary, %1. It does not end in a whole octet and its fill, so it may be in a seven-bit code.</source>
        <translation>Binaire, %1. Il ne finit pas par un octet entier et son bourrage&#xa0;; c’est peut-être un code à sept bits.</translation>
    </message>
    <message>
        <source>Binary, %1</source>
        <translation>Binaire, %1</translation>
    </message>
    <message>
        <source>Text, %1</source>
        <translation>Texte, %1</translation>
    </message>
    <message>
        <source>Section %1</source>
        <translation>Section %1</translation>
    </message>
    <message>
        <source>Sections in all</source>
        <translation>Sections en tout</translation>
    </message>
    <message>
        <source>%1 or more; the rest are only in the whole message</source>
        <translation>%1 ou plus&#xa0;; le reste n’est que dans le message entier</translation>
    </message>
    <message>
        <source>The whole message, as its Mode VI characters</source>
        <translation>Le message entier, en caractères Mode VI</translation>
    </message>
    <message>
        <source>Wilco&apos;s own lines take the place of the tape&apos;s header and trailer. Send it bare to keep those.</source>
        <translation>Les lignes propres à Wilco remplacent l’en-tête et la fin de la bande. Envoyez-la brute pour les garder.</translation>
    </message>
    <message>
        <source>%1 reads edition %2 and %3 reads edition %4. Send to each apart.</source>
        <translation>%1 lit l’édition %2 et %3 lit l’édition %4. Envoyez à chacun séparément.</translation>
    </message>
    <message>
        <source>%1 reads edition %2.</source>
        <translation>%1 lit l’édition %2.</translation>
    </message>
    <message>
        <source>No dictionary describes edition %1 of %2.</source>
        <translation>Aucun dictionnaire ne décrit l’édition %1 de %2.</translation>
    </message>
    <message>
        <source>It goes as the form &quot;%1&quot;.</source>
        <translation>Il part sous le formulaire «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>edition %1</source>
        <translation>édition %1</translation>
    </message>
    <message>
        <source>Take care</source>
        <translation>Attention</translation>
    </message>
    <message>
        <source>It was refused, since nothing described it when it came. The form &quot;%1&quot; explains it now.</source>
        <translation>Il a été refusé, car rien ne le décrivait à son arrivée. Le formulaire «&#xa0;%1&#xa0;» l’explique maintenant.</translation>
    </message>
    <message>
        <source>It is next, and takes about %1 on the air.</source>
        <translation>Il est le prochain, et demande environ %1 d’émission.</translation>
    </message>
    <message>
        <source>It waits about %1, and then takes %2 on the air.</source>
        <translation>Il attend environ %1, puis demande %2 d’émission.</translation>
    </message>
    <message>
        <source>It cannot go by %1, since link %2 is stopped.</source>
        <translation>Il ne peut pas passer par %1, car la liaison %2 est arrêtée.</translation>
    </message>
    <message>
        <source>It cannot go by %1, since link %2 is cleared too low.</source>
        <translation>Il ne peut pas passer par %1, car l’habilitation de la liaison %2 est trop basse.</translation>
    </message>
    <message>
        <source>It goes by %1, over link %2.</source>
        <translation>Il passe par %1, sur la liaison %2.</translation>
    </message>
    <message>
        <source>Message %1 to %2 takes its fallback. %3</source>
        <translation>Le message %1 pour %2 prend son repli. %3</translation>
    </message>
    <message>
        <source>Link %1 is not up.</source>
        <translation>La liaison %1 n’est pas établie.</translation>
    </message>
    <message>
        <source>%2 is heard again, so message %1 was queued for it again.</source>
        <translation>%2 est de nouveau entendue&#xa0;; le message %1 a été remis en file.</translation>
    </message>
    <message>
        <source>%1 is heard again, on link %2. Messages that did not reach it, and can be retried: %3.</source>
        <translation>%1 est de nouveau entendue, sur la liaison %2. Messages non parvenus qui peuvent être renvoyés&#xa0;: %3.</translation>
    </message>
    <message>
        <source>A PDU could not be relayed to %1: %2</source>
        <translation>Une PDU n’a pas pu être relayée à %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The link gave up.</source>
        <translation>La liaison a abandonné.</translation>
    </message>
    <message>
        <source>It perished while it waited.</source>
        <translation>Elle s’est périmée pendant l’attente.</translation>
    </message>
    <message>
        <source>No field is named &quot;%1&quot;, so its codes were not used.</source>
        <translation>Aucun champ ne s’appelle «&#xa0;%1&#xa0;»&#xa0;; ses codes n’ont pas servi.</translation>
    </message>
    <message>
        <source>Fields of more than 48 bits that have no type were taken for text: %1.</source>
        <translation>Champs de plus de 48 bits sans type, pris pour du texte&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The column &quot;Message&quot; must give its number, such as K02.1.</source>
        <translation>La colonne «&#xa0;Message&#xa0;» doit donner son numéro, tel que K02.1.</translation>
    </message>
    <message>
        <source>Give a code that fits in %1 bits, in decimal, and its meaning.</source>
        <translation>Donnez en décimal un code qui tient sur %1 bits, et son sens.</translation>
    </message>
    <message>
        <source>Code %1 is given twice.</source>
        <translation>Le code %1 est donné deux fois.</translation>
    </message>
    <message>
        <source>The type &quot;%1&quot; is not one of: %2.</source>
        <translation>Le type «&#xa0;%1&#xa0;» n’est pas parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>A field of the type &quot;%1&quot; cannot have %2 bits.</source>
        <translation>Un champ de type «&#xa0;%1&#xa0;» ne peut pas avoir %2 bits.</translation>
    </message>
    <message>
        <source>A field needs a name, and a size in bits.</source>
        <translation>Un champ a besoin d’un nom et d’une taille en bits.</translation>
    </message>
    <message>
        <source>No table of enumerations has &quot;%1&quot;.</source>
        <translation>Aucune table d’énumérations ne contient «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>None of the files is a table with fields in it.</source>
        <translation>Aucun des fichiers n’est une table contenant des champs.</translation>
    </message>
    <message>
        <source>Groups nest too deeply.</source>
        <translation>Les groupes sont trop imbriqués.</translation>
    </message>
    <message>
        <source>An indicator has one bit, not &quot;%1&quot;.</source>
        <translation>Un indicateur a un bit, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Nothing follows this indicator.</source>
        <translation>Rien ne suit cet indicateur.</translation>
    </message>
    <message>
        <source>The repeat code must say how often it may repeat, as R1(16) does.</source>
        <translation>Le code de répétition doit donner le maximum, comme R1(16).</translation>
    </message>
    <message>
        <source>%1 has ended already. Its rows must stand together.</source>
        <translation>%1 est déjà terminé. Ses lignes doivent se suivre.</translation>
    </message>
    <message>
        <source>This row should be the first of %1, but does not have that code.</source>
        <translation>Cette ligne devrait être la première de %1, mais n’a pas ce code.</translation>
    </message>
    <message>
        <source>%1 has no GPI, so it is always present.</source>
        <translation>%1 n’a pas de GPI&#xa0;; il est donc toujours présent.</translation>
    </message>
    <message>
        <source>No GRI or FRI opens %1 before this row.</source>
        <translation>Aucun GRI ni FRI n’ouvre %1 avant cette ligne.</translation>
    </message>
    <message>
        <source>A field must follow an FPI.</source>
        <translation>Un champ doit suivre un FPI.</translation>
    </message>
    <message>
        <source>The row after a GPI needs a new group code, such as G1.</source>
        <translation>La ligne qui suit un GPI a besoin d’un nouveau code de groupe, tel que G1.</translation>
    </message>
    <message>
        <source>A GRI or FRI needs a new repeat code, such as R1(16).</source>
        <translation>Un GRI ou un FRI a besoin d’un nouveau code de répétition, tel que R1(16).</translation>
    </message>
    <message>
        <source>A field must follow an FRI.</source>
        <translation>Un champ doit suivre un FRI.</translation>
    </message>
    <message>
        <source>No row of %1 has the column titles. A table of fields needs &quot;Field Name&quot; and &quot;Size&quot;; one of enumerations needs &quot;Field Name&quot;, &quot;Code&quot; and &quot;Meaning&quot;.</source>
        <translation>Aucune ligne de %1 ne porte les titres des colonnes. Une table de champs a besoin de «&#xa0;Field Name&#xa0;» et «&#xa0;Size&#xa0;»&#xa0;; une table d’énumérations, de «&#xa0;Field Name&#xa0;», «&#xa0;Code&#xa0;» et «&#xa0;Meaning&#xa0;».</translation>
    </message>
    <message>
        <source>%1 is not a JPEG, PNG, WebP or BMP picture that can be read.</source>
        <translation>%1 n’est pas une image JPEG, PNG, WebP ou BMP lisible.</translation>
    </message>
    <message>
        <source>Without a 47001 header it names no addressee. It reaches the terminal on link %1, and no relay passes it on to %2.</source>
        <translation>Sans en-tête 47001, il ne nomme aucun destinataire. Il atteint le terminal de la liaison %1, et aucun relais ne le transmet à %2.</translation>
    </message>
    <message>
        <source>%1 needs a callsign for its address, since it is on a %2 link.</source>
        <translation>%1 a besoin d&apos;un indicatif comme adresse, car sa liaison est de type %2.</translation>
    </message>
    <message>
        <source>This message has no Standard Version, so it serves for every edition.</source>
        <translation>Ce message n&apos;a pas de Standard Version&#xa0;; il vaut donc pour toutes les éditions.</translation>
    </message>
    <message>
        <source>A table with &quot;Code&quot; and &quot;Meaning&quot; is read for its codes alone. Give the fields a table of their own.</source>
        <translation>D&apos;un tableau avec &quot;Code&quot; et &quot;Meaning&quot;, seuls les codes sont lus. Donnez aux champs leur propre tableau.</translation>
    </message>
    <message>
        <source>This row has more cells than there are titles. Put a cell that holds the separator in double quotes.</source>
        <translation>Cette ligne a plus de cellules qu&apos;il n&apos;y a de titres. Mettez entre guillemets doubles une cellule qui contient le séparateur.</translation>
    </message>
    <message>
        <source>The members of a multicast group do not answer, so no receipt or reply is asked for.</source>
        <translation>Les membres d&apos;un groupe multicast ne répondent pas&#xa0;; aucun accusé ni réponse n&apos;est donc demandé.</translation>
    </message>
    <message>
        <source>If this is an indicator, begin its name with FPI, FRI, GPI or GRI. If not, give it a type.</source>
        <translation>Si c&apos;est un indicateur, commencez son nom par FPI, FRI, GPI ou GRI. Sinon, donnez-lui un type.</translation>
    </message>
    <message>
        <source>The unit is a number. Put a cell that holds the separator in double quotes.</source>
        <translation>L&apos;unité est un nombre. Mettez entre guillemets doubles une cellule qui contient le séparateur.</translation>
    </message>
    <message>
        <source>A copy of message %1 still waits to be relayed. Delete it when that has gone.</source>
        <translation>Une copie du message %1 attend encore d&apos;être relayée. Supprimez-le quand elle sera partie.</translation>
    </message>
    <message>
        <source>Cursor-on-Target events</source>
        <translation>événements Cursor-on-Target</translation>
    </message>
    <message>
        <source>The receiver says that it has no fix.</source>
        <translation>Le récepteur indique qu’il n’a pas de point.</translation>
    </message>
    <message>
        <source>The receiver repeats an old time.</source>
        <translation>Le récepteur répète une heure ancienne.</translation>
    </message>
    <message>
        <source>The receiver&apos;s time differs from this computer&apos;s by %1.</source>
        <translation>L’heure du récepteur diffère de %1 de celle de cet ordinateur.</translation>
    </message>
    <message>
        <source>What comes holds no sound NMEA position. Check the receiver and its speed.</source>
        <translation>Les données reçues ne contiennent aucune position NMEA valide. Vérifiez le récepteur et sa vitesse.</translation>
    </message>
    <message>
        <source>The receiver is silent.</source>
        <translation>Le récepteur est muet.</translation>
    </message>
    <message>
        <source>The position receiver %1 has a fix. %2</source>
        <translation>Le récepteur de position %1 a un point. %2</translation>
    </message>
    <message>
        <source>The position receiver is no longer used.</source>
        <translation>Le récepteur de position n’est plus utilisé.</translation>
    </message>
    <message>
        <source>The position receiver %1 has had no fix since %2.</source>
        <translation>Le récepteur de position %1 n’a plus de point depuis %2.</translation>
    </message>
    <message>
        <source>The position receiver %1 has no fix.</source>
        <translation>Le récepteur de position %1 n’a pas de point.</translation>
    </message>
    <message>
        <source>Give 0 to turn it off, or a number from %1 to %2.</source>
        <translation>Donnez 0 pour désactiver, ou un nombre de %1 à %2.</translation>
    </message>
    <message>
        <source>Automatic position reports need addressees while they are on: see the setting position-report-to.</source>
        <translation>Les comptes rendus de position automatiques exigent des destinataires tant qu’ils sont actifs&#xa0;: voir le réglage position-report-to.</translation>
    </message>
    <message>
        <source>A receiver is a serial device such as /dev/ttyUSB0, or &quot;gpsd&quot;, or the HOST:PORT of gpsd, or &quot;none&quot;.</source>
        <translation>Un récepteur est un périphérique série tel que /dev/ttyUSB0, ou «&#xa0;gpsd&#xa0;», ou l’HÔTE:PORT de gpsd, ou «&#xa0;none&#xa0;».</translation>
    </message>
    <message>
        <source>A receiver&apos;s speed is 300 to 921600 baud.</source>
        <translation>La vitesse d’un récepteur va de 300 à 921600 bauds.</translation>
    </message>
    <message>
        <source>A PDU from %1 came again at once, and was not relayed again.</source>
        <translation>Une PDU de %1 est revenue aussitôt et n&apos;a pas été relayée de nouveau.</translation>
    </message>
    <message>
        <source>A chat goes to one person or one room. Write to each apart.</source>
        <translation>Un chat va à une seule personne ou à un seul salon. Écrivez à chacun séparément.</translation>
    </message>
    <message>
        <source>A chat holds at most %1 characters.</source>
        <translation>Un chat contient au plus %1 caractères.</translation>
    </message>
    <message>
        <source>control characters were left out</source>
        <translation>les caractères de contrôle ont été omis</translation>
    </message>
    <message>
        <source>The chat cannot be written: %1.</source>
        <translation>Le chat ne peut pas être composé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It goes as TAK chat to %1. No receipt, acknowledgment or reply can be asked for there, so it will show as sent, and never as received.</source>
        <translation>Le message part comme chat TAK vers %1. Aucun accusé ni réponse ne peut y être demandé&#xa0;: il apparaîtra comme envoyé, et jamais comme reçu.</translation>
    </message>
    <message>
        <source>Nobody called %1 has been heard on link %2, so it may reach no one. A broadcast unit on that link writes to All Chat Rooms.</source>
        <translation>Personne du nom de %1 n’a été entendu sur la liaison %2&#xa0;: le chat risque de n’atteindre personne. Une unité de diffusion sur cette liaison écrit à All Chat Rooms.</translation>
    </message>
    <message>
        <source>%1 was heard from %2, but link %3 sends only to %4.</source>
        <translation>%1 a été entendu depuis %2, mais la liaison %3 n’envoie qu’à %4.</translation>
    </message>
    <message>
        <source>A chat shows no precedence. If it is urgent, say so in its text.</source>
        <translation>Un chat n’indique aucune priorité. S’il est urgent, dites-le dans son texte.</translation>
    </message>
    <message>
        <source>It is marked as not real, but TAK may not show that. Say so in its text too.</source>
        <translation>Il est marqué comme non réel, mais TAK peut ne pas l’afficher. Dites-le aussi dans son texte.</translation>
    </message>
    <message>
        <source>Message %1 names nobody who takes chat on a link of this station.</source>
        <translation>Le message %1 ne désigne personne qui reçoive le chat sur une liaison de cette station.</translation>
    </message>
    <message>
        <source>TAK chat</source>
        <translation>Chat TAK</translation>
    </message>
    <message>
        <source>TAK event</source>
        <translation>Événement TAK</translation>
    </message>
    <message>
        <source>It was stale already.</source>
        <translation>Elle était déjà périmée.</translation>
    </message>
    <message>
        <source>It has a release marking, which TAK would not heed.</source>
        <translation>Elle porte une mention de diffusion, dont TAK ne tiendrait pas compte.</translation>
    </message>
    <message>
        <source>A position in message %1 was not shared on link %2. %3</source>
        <translation>Une position du message %1 n’a pas été partagée sur la liaison %2. %3</translation>
    </message>
    <message>
        <source>The link no longer shares positions.</source>
        <translation>La liaison ne partage plus les positions.</translation>
    </message>
    <message>
        <source>A position was not shared on link %1. %2 So far that has held back %3.</source>
        <translation>Une position n’a pas été partagée sur la liaison %1. %2 Retenues pour cette raison jusqu’ici&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Friendly</source>
        <translation>Ami</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutre</translation>
    </message>
    <message>
        <source>Hostile</source>
        <translation>Ennemi</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Emergency: %1</source>
        <translation>Urgence&#xa0;: %1</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Height above the ellipsoid</source>
        <translation>Hauteur au-dessus de l’ellipsoïde</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Précision</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnue</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Current until</source>
        <translation>Valable jusqu’à</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Link %1 has reached its limit of %2 tracks. Current ones give way to new ones, and leave the map: %3 so far.</source>
        <translation>La liaison %1 a atteint sa limite de %2 pistes. Des pistes à jour cèdent la place aux nouvelles et quittent la carte&#xa0;: %3 jusqu’ici.</translation>
    </message>
    <message>
        <source>Link %1 has reached its limit of %2 tracks. Stale ones give way to new ones: %3 so far.</source>
        <translation>La liaison %1 a atteint sa limite de %2 pistes. Les pistes périmées cèdent la place aux nouvelles&#xa0;: %3 jusqu’ici.</translation>
    </message>
    <message>
        <source>Positions marked %1 come over link %2, which is cleared only for %3.</source>
        <translation>Des positions marquées %1 arrivent par la liaison %2, qui n’est habilitée que pour %3.</translation>
    </message>
    <message>
        <source>withdrawn by its sender</source>
        <translation>retiré par son expéditeur</translation>
    </message>
    <message>
        <source>Withdrawn by its sender</source>
        <translation>Retiré par son expéditeur</translation>
    </message>
    <message>
        <source>%1 reads edition %2, but this body goes as edition %3.</source>
        <translation>%1 lit l&apos;édition %2, mais ce corps part comme édition %3.</translation>
    </message>
    <message>
        <source>No position is typed, and no receiver is set.</source>
        <translation>Aucune position n’est saisie, et aucun récepteur n’est réglé.</translation>
    </message>
    <message>
        <source>Only the first %1 of its positions are on the map.</source>
        <translation>Seules ses %1 premières positions sont sur la carte.</translation>
    </message>
    <message>
        <source>Messages that stay in the trash, since they are still under way or wait to be relayed: %1.</source>
        <translation>Messages qui restent dans la corbeille, car ils sont encore en cours ou attendent d&apos;être relayés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Position report %1 was withdrawn before it left for %2.</source>
        <translation>Le compte rendu de position %1 a été retiré avant son départ pour %2.</translation>
    </message>
    <message>
        <source>They wait too long for the link to %1.</source>
        <translation>Ils attendent trop longtemps la liaison vers %1.</translation>
    </message>
    <message>
        <source>Automatic position reports are not being sent. %1</source>
        <translation>Les comptes rendus de position automatiques ne partent pas. %1</translation>
    </message>
    <message>
        <source>Link %1 is up, but it carries no receipts. To prove the way to %2, write and ask for a reply.</source>
        <translation>La liaison %1 est établie, mais ne transporte pas d’accusés. Pour vérifier le chemin vers %2, écrivez et demandez une réponse.</translation>
    </message>
    <message>
        <source>The standard version &quot;%1&quot; is not a whole number from 0 to 15.</source>
        <translation>La version de la norme «&#xa0;%1&#xa0;» n&apos;est pas un entier de 0 à 15.</translation>
    </message>
    <message>
        <source>Its fallback cannot be set: %1</source>
        <translation>Son repli ne peut pas être défini&#xa0;: %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fait</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Faux</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Manqué</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Encore ouvert</translation>
    </message>
    <message>
        <source>Did not arrive</source>
        <translation>Non arrivé</translation>
    </message>
    <message>
        <source>Read it</source>
        <translation>Le lire</translation>
    </message>
    <message>
        <source>Any reply</source>
        <translation>Toute réponse</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 within %2</source>
        <translation>%1 sous %2</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Attendu</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Messages that were still to come: %1.</source>
        <translation>Messages encore à venir&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 could not follow the scenario: %2</source>
        <translation>%1 n&apos;a pas pu suivre le scénario&#xa0;: %2</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; must end in .geojson, .kml or .gpx.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» doit se terminer par .geojson, .kml ou .gpx.</translation>
    </message>
    <message>
        <source>%1, which has not reached %2</source>
        <translation>%1, qui n&apos;est pas parvenu à %2</translation>
    </message>
    <message>
        <source>More than one device has called itself %1. This goes to %2. To reach another, reply to its message.</source>
        <translation>Plusieurs appareils se sont appelés %1. Ceci va à %2. Pour en joindre un autre, répondez à son message.</translation>
    </message>
    <message>
        <source>The positions in message %1 are shared on link %2.</source>
        <translation>Les positions du message %1 sont partagées sur la liaison %2.</translation>
    </message>
    <message>
        <source>Link %1 is to take back what it shared of message %2.</source>
        <translation>La liaison %1 doit retirer ce qu&apos;elle a partagé du message %2.</translation>
    </message>
    <message>
        <source>What link %1 shared of message %2 cannot be taken back. %3</source>
        <translation>Ce que la liaison %1 a partagé du message %2 ne peut pas être retiré. %3</translation>
    </message>
</context>
<context>
    <name>Theme</name>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nuit</translation>
    </message>
</context>
<context>
    <name>wilco::documents::Scanner</name>
    <message>
        <source>The scanner stopped answering. Switch it off and on, and try again.</source>
        <translation>Le scanner ne répond plus. Éteignez-le, rallumez-le et réessayez.</translation>
    </message>
    <message>
        <source>The scanner&apos;s driver crashed.</source>
        <translation>Le pilote du scanner a planté.</translation>
    </message>
    <message>
        <source>%1 could not be started. Install Wilco again.</source>
        <translation>%1 n’a pas pu démarrer. Réinstallez Wilco.</translation>
    </message>
    <message>
        <source>Paper is jammed in the scanner. Clear it, and scan the remaining pages.</source>
        <translation>Il y a un bourrage dans le scanner. Dégagez-le, et numérisez les pages restantes.</translation>
    </message>
    <message>
        <source>The scanner&apos;s cover is open. Close it and try again.</source>
        <translation>Le capot du scanner est ouvert. Fermez-le et réessayez.</translation>
    </message>
    <message>
        <source>There is no paper in the feeder.</source>
        <translation>Il n’y a pas de papier dans le chargeur.</translation>
    </message>
    <message>
        <source>The scanner is busy. Close any other program that uses it.</source>
        <translation>Le scanner est occupé. Fermez tout autre programme qui l’utilise.</translation>
    </message>
    <message>
        <source>You may not use this scanner. Ask to be added to the &quot;scanner&quot; group.</source>
        <translation>Vous n’avez pas le droit d’utiliser ce scanner. Demandez à être ajouté au groupe «&#xa0;scanner&#xa0;».</translation>
    </message>
    <message>
        <source>The connection to the scanner failed. Check its cable and its power.</source>
        <translation>La connexion au scanner a échoué. Vérifiez son câble et son alimentation.</translation>
    </message>
    <message>
        <source>No scanner was found. Check that it is switched on and connected.</source>
        <translation>Aucun scanner n’a été trouvé. Vérifiez qu’il est allumé et branché.</translation>
    </message>
    <message>
        <source>The scanner &quot;%1&quot; was not found.</source>
        <translation>Le scanner «&#xa0;%1&#xa0;» est introuvable.</translation>
    </message>
    <message>
        <source>This scanner has no document feeder.</source>
        <translation>Ce scanner n’a pas de chargeur de documents.</translation>
    </message>
    <message>
        <source>The scanner does not take the setting &quot;%1&quot;.</source>
        <translation>Le scanner n’accepte pas le réglage «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The scanner failed: %1</source>
        <translation>Le scanner a échoué&#xa0;: %1</translation>
    </message>
    <message>
        <source>The scanner gave %1 of the %2 rows that it announced. Check the end of the page.</source>
        <translation>Le scanner a fourni %1 des %2 lignes annoncées. Vérifiez la fin de la page.</translation>
    </message>
    <message>
        <source>The scan was cancelled at the scanner.</source>
        <translation>La numérisation a été annulée sur le scanner.</translation>
    </message>
    <message>
        <source>The scanner did not deliver a whole sheet. Scan that sheet and the rest again.</source>
        <translation>Le scanner n’a pas fourni une feuille entière. Numérisez de nouveau cette feuille et les suivantes.</translation>
    </message>
    <message>
        <source>The scanner ended the batch after sheet %1. Check that the feeder is empty.</source>
        <translation>Le scanner a terminé le lot après la feuille %1. Vérifiez que le chargeur est vide.</translation>
    </message>
    <message>
        <source>The scanner does not say whether it has a feeder. If it has none, stop the scan.</source>
        <translation>Le scanner n’indique pas s’il a un chargeur. S’il n’en a pas, arrêtez la numérisation.</translation>
    </message>
    <message>
        <source>The scanner takes at most %1 by %2 mm. Of a larger sheet, the rest is cut off.</source>
        <translation>Le scanner prend au plus %1 × %2 mm. Sur une feuille plus grande, le reste est coupé.</translation>
    </message>
    <message>
        <source>The setting &quot;%1&quot; has no effect with the scanner&apos;s other settings.</source>
        <translation>Le réglage «&#xa0;%1&#xa0;» est sans effet avec les autres réglages du scanner.</translation>
    </message>
    <message>
        <source>The scanner does not take the setting &quot;%1&quot;. It takes: %2</source>
        <translation>Le scanner n’accepte pas le réglage «&#xa0;%1&#xa0;». Il accepte&#xa0;: %2</translation>
    </message>
    <message>
        <source>The scanner rounded &quot;%1&quot; to %2.</source>
        <translation>Le scanner a arrondi «&#xa0;%1&#xa0;» à %2.</translation>
    </message>
</context>
<context>
    <name>wilco::forms::LineEditor</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>Such as 201430Z DEC 26</source>
        <translation>Par exemple 201430Z DEC 26</translation>
    </message>
    <message numerus="yes">
        <source>Up to %n characters</source>
        <translation>
            <numerusform>Jusqu’à %n caractère</numerusform>
            <numerusform>Jusqu’à %n caractères</numerusform>
        </translation>
    </message>
    <message>
        <source>Now (Ctrl+T)</source>
        <translation>Maintenant (Ctrl+T)</translation>
    </message>
    <message>
        <source>This station&apos;s position. %1</source>
        <translation>Position de cette station. %1</translation>
    </message>
    <message>
        <source>%1 to %2, or no statement</source>
        <translation>%1 à %2, ou non précisé</translation>
    </message>
    <message>
        <source>MGRS, UTM or degrees</source>
        <translation>MGRS, UTM ou degrés</translation>
    </message>
    <message>
        <source>Pick from the map (Ctrl+G)</source>
        <translation>Choisir sur la carte (Ctrl+G)</translation>
    </message>
</context>
<context>
    <name>wilco::forms::ListEditor</name>
    <message>
        <source>Add: %1</source>
        <translation>Ajouter&#xa0;: %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Add another</source>
        <translation>En ajouter un</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Retirer&#xa0;: %1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
</context>
<context>
    <name>wilco::forms::ValueEditor</name>
    <message>
        <source>Optional. %1</source>
        <translation>Facultatif. %1</translation>
    </message>
</context>
<context>
    <name>wilco::inspect</name>
    <message>
        <source>This is not a pcap or pcapng file.</source>
        <translation>Ce n’est pas un fichier pcap ou pcapng.</translation>
    </message>
    <message>
        <source>The capture is damaged: %1.</source>
        <translation>La capture est abîmée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Only the first %1 frames were read.</source>
        <translation>Seules les %1 premières trames ont été lues.</translation>
    </message>
    <message>
        <source>The rest of the capture cannot be read: %1.</source>
        <translation>Le reste de la capture est illisible&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>This is not a capture, and a PDU has at most %1 MB.</source>
        <translation>Ce n’est pas une capture, et un PDU fait au plus %1 Mo.</translation>
    </message>
    <message>
        <source>There is not enough memory to write the capture.</source>
        <translation>Il n’y a pas assez de mémoire pour écrire la capture.</translation>
    </message>
    <message>
        <source>%1, expanded</source>
        <translation>%1, décompressé</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, de %2 à %3</translation>
    </message>
    <message>
        <source>%1; breaks %2</source>
        <translation>%1&#xa0;; enfreint %2</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Trame</translation>
    </message>
    <message>
        <source>Reassembled: %1</source>
        <translation>Réassemblé&#xa0;: %1</translation>
    </message>
    <message>
        <source>it ends within a block</source>
        <translation>le fichier se termine au milieu d’un bloc</translation>
    </message>
    <message>
        <source>the block at octet %1 is malformed</source>
        <translation>le bloc à l’octet %1 est mal formé</translation>
    </message>
    <message>
        <source>It expands to more than %1 MB.</source>
        <translation>Le contenu décompressé dépasse %1 Mo.</translation>
    </message>
    <message>
        <source>The IP and UDP headers were taken off.</source>
        <translation>Les en-têtes IP et UDP ont été retirés.</translation>
    </message>
    <message>
        <source>This capture is in another format. Save it as pcapng with Wireshark or editcap.</source>
        <translation>Cette capture est dans un autre format. Enregistrez-la en pcapng avec Wireshark ou editcap.</translation>
    </message>
    <message>
        <source>Skipped packets of a link type that cannot be read: %1 (%2).</source>
        <translation>Paquets ignorés, d’un type de liaison illisible&#xa0;: %1 (%2).</translation>
    </message>
    <message>
        <source>Skipped packets that are not 47001 over UDP: %1 of %2.</source>
        <translation>Paquets ignorés, qui ne sont pas du 47001 sur UDP&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>Skipped IP fragments whose datagram is incomplete: %1. Frame numbers: %2.</source>
        <translation>Fragments IP ignorés dont le datagramme est incomplet&#xa0;: %1. Numéros de trame&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Packets that were captured only in part: %1. Frame numbers: %2.</source>
        <translation>Paquets capturés seulement en partie&#xa0;: %1. Numéros de trame&#xa0;: %2.</translation>
    </message>
    <message>
        <source>(absent)</source>
        <translation>(absent)</translation>
    </message>
    <message>
        <source>This PDU has no field &quot;%1&quot;. Fields are named like %2.</source>
        <translation>Ce PDU n’a pas de champ «&#xa0;%1&#xa0;». Un champ se nomme par exemple %2.</translation>
    </message>
    <message>
        <source>Only a header that can be read can be edited. %1</source>
        <translation>Seul un en-tête lisible peut être modifié. %1</translation>
    </message>
    <message>
        <source>The filter &quot;%1&quot; needs a value.</source>
        <translation>Le filtre «&#xa0;%1&#xa0;» demande une valeur.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a message number, such as K02.1.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un numéro de message, tel que K02.1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a paragraph, such as 5.7.2, or the word &quot;any&quot;.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni un paragraphe, tel que 5.7.2, ni le mot «&#xa0;any&#xa0;».</translation>
    </message>
    <message>
        <source>Cannot send from %1: %2.</source>
        <translation>Impossible d’envoyer depuis %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cannot send to %1: %2.</source>
        <translation>Impossible d’envoyer à %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Datagrams sent: %1 of %2. Frames skipped: %3.</source>
        <translation>Datagrammes envoyés&#xa0;: %1 sur %2. Trames ignorées&#xa0;: %3.</translation>
    </message>
    <message>
        <source>There is nothing to send.</source>
        <translation>Il n’y a rien à envoyer.</translation>
    </message>
    <message>
        <source>The replay was stopped.</source>
        <translation>Le rejeu a été arrêté.</translation>
    </message>
    <message>
        <source>Datagrams came back: nothing listens at %1, or it cannot be reached.</source>
        <translation>Des datagrammes sont revenus&#xa0;: rien n’écoute sur %1, ou cette adresse est injoignable.</translation>
    </message>
    <message>
        <source>Skipped frames that are not 47001: %1. Frame numbers: %2.</source>
        <translation>Trames ignorées qui ne sont pas du 47001&#xa0;: %1. Numéros de trame&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Skipped frames of PDUs that were captured only in part: %1. Frame numbers: %2.</source>
        <translation>Trames ignorées de PDU capturés en partie seulement&#xa0;: %1. Numéros de trame&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Skipped PDUs that are too long for a datagram: %1. Frame numbers: %2.</source>
        <translation>PDU ignorés, trop longs pour un datagramme&#xa0;: %1. Numéros de trame&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Skipped segment acknowledgments and aborts, which belong to the original exchange: %1. Frame numbers: %2.</source>
        <translation>Accusés de segments et abandons ignorés, qui relèvent de l’échange d’origine&#xa0;: %1. Numéros de trame&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Skipped segments that make no whole PDU: %1. Frame numbers: %2.</source>
        <translation>Segments ignorés qui ne forment pas un PDU entier&#xa0;: %1. Numéros de trame&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Skipped frames that are marked higher than the address is cleared for: %1. Frame numbers: %2.</source>
        <translation>Trames ignorées dont la classification dépasse l’habilitation de l’adresse&#xa0;: %1. Numéros de trame&#xa0;: %2.</translation>
    </message>
    <message>
        <source>PDUs that keep their DTG, as it cannot be read: %1. Frame numbers: %2.</source>
        <translation>PDU qui gardent leur DTG, car il est illisible&#xa0;: %1. Numéros de trame&#xa0;: %2.</translation>
    </message>
    <message>
        <source>PDUs whose signature does not cover their new DTG: %1. Frame numbers: %2.</source>
        <translation>PDU dont la signature ne couvre pas le nouveau DTG&#xa0;: %1. Numéros de trame&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::CompareDialog</name>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Trame %1</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Fields that differ: %1 of %2</source>
        <translation>Champs différents&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>Show &amp;all fields</source>
        <translation>&amp;Afficher tous les champs</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::ConformDialog</name>
    <message>
        <source>Cases</source>
        <translation>Cas</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>Paragraphe</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Cas</translation>
    </message>
    <message>
        <source>Test another system</source>
        <translation>Tester un autre système</translation>
    </message>
    <message>
        <source>Details of the case</source>
        <translation>Détails du cas</translation>
    </message>
    <message>
        <source>Sends about 100 exercise messages to the target, some of them illegal on purpose. Test only a system that you are allowed to.</source>
        <translation>Envoie environ 100 messages d&apos;exercice à la cible, dont certains volontairement non conformes. Ne testez qu&apos;un système que vous êtes autorisé à tester.</translation>
    </message>
    <message>
        <source>&amp;Target&apos;s address:</source>
        <translation>Adresse de la &amp;cible&#xa0;:</translation>
    </message>
    <message>
        <source>Its URN:</source>
        <translation>Son URN&#xa0;:</translation>
    </message>
    <message>
        <source>Revision:</source>
        <translation>Révision&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Listen on:</source>
        <translation>Éc&amp;outer sur&#xa0;:</translation>
    </message>
    <message>
        <source>As URN:</source>
        <translation>Avec l&apos;URN&#xa0;:</translation>
    </message>
    <message>
        <source>Wait for each answer:</source>
        <translation>Attente par réponse&#xa0;:</translation>
    </message>
    <message>
        <source>Cases:</source>
        <translation>Cas&#xa0;:</translation>
    </message>
    <message>
        <source>Skip the cases that need its operator</source>
        <translation>Ignorer les cas qui demandent son opérateur</translation>
    </message>
    <message>
        <source>All cases</source>
        <translation>Tous les cas</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Acknowledgments</source>
        <translation>Accusés de réception</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segments</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>Show its &amp;bits</source>
        <translation>Afficher ses &amp;bits</translation>
    </message>
    <message>
        <source>&amp;Save report…</source>
        <translation>&amp;Enregistrer le rapport…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Enregistrer le rapport</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>ÉCHEC</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Réussi</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Ignoré</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fait</translation>
    </message>
    <message>
        <source>Passed: %1. Failed: %2. Skipped: %3.</source>
        <translation>Réussis&#xa0;: %1. Échoués&#xa0;: %2. Ignorés&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Showing case %1. Expected: %2. Came: %3.</source>
        <translation>Affichage du cas %1. Attendu&#xa0;: %2. Reçu&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 enregistré.</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::EditDialog</name>
    <message>
        <source>Edit and send</source>
        <translation>Modifier et envoyer</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Empty takes the field out</source>
        <translation>Vide retire le champ</translation>
    </message>
    <message>
        <source>&amp;Set</source>
        <translation>A&amp;ppliquer</translation>
    </message>
    <message>
        <source>The header is legal.</source>
        <translation>L’en-tête est conforme.</translation>
    </message>
    <message>
        <source>This PDU is illegal. Broken rules: %1.</source>
        <translation>Ce PDU n’est pas conforme. Règles enfreintes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Send it as it is</source>
        <translation>Envoyer tel quel</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::FieldModel</name>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>Octet.bit</source>
        <translation>Octet.bit</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::FrameActions</name>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Edit and send…</source>
        <translation>Modifier et envoyer…</translation>
    </message>
    <message>
        <source>Replay…</source>
        <translation>Rejouer…</translation>
    </message>
    <message>
        <source>Choose two frames to compare: hold Ctrl to add the second.</source>
        <translation>Choisissez deux trames à comparer&#xa0;: maintenez Ctrl pour ajouter la seconde.</translation>
    </message>
    <message>
        <source>Only a whole PDU whose header can be read can be edited. For segments, choose their reassembled row.</source>
        <translation>Seul un PDU entier à l’en-tête lisible peut être modifié. Pour des segments, choisissez leur ligne réassemblée.</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::FrameDetail</name>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Frame and expanded data</source>
        <translation>Trame et données décompressées</translation>
    </message>
    <message>
        <source>Choose a frame to see its fields.</source>
        <translation>Choisissez une trame pour voir ses champs.</translation>
    </message>
    <message>
        <source>Choose a field, an octet or a bit.</source>
        <translation>Choisissez un champ, un octet ou un bit.</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::FrameModel</name>
    <message>
        <source>In on %1</source>
        <translation>Reçu sur %1</translation>
    </message>
    <message>
        <source>Out on %1</source>
        <translation>Émis sur %1</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Heure (UTC)</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocole</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::InspectorView</name>
    <message>
        <source>Frames</source>
        <translation>Trames</translation>
    </message>
    <message>
        <source>Back to live traffic</source>
        <translation>Retour au trafic en direct</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>Open a capture, a hex dump or a PDU</source>
        <translation>Ouvrir une capture, un vidage hexadécimal ou un PDU</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Paste hex</source>
        <translation>Coller l’hexa</translation>
    </message>
    <message>
        <source>Save as pcap…</source>
        <translation>Enregistrer en pcap…</translation>
    </message>
    <message>
        <source>Save the listed frames</source>
        <translation>Enregistrer les trames listées</translation>
    </message>
    <message>
        <source>Copy fields</source>
        <translation>Copier les champs</translation>
    </message>
    <message>
        <source>Copy hex</source>
        <translation>Copier l’hexa</translation>
    </message>
    <message>
        <source>Show FPI and GPI</source>
        <translation>Afficher FPI et GPI</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>All links</source>
        <translation>Toutes les liaisons</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Faults only</source>
        <translation>Fautes seulement</translation>
    </message>
    <message>
        <source>Showing a stored message.</source>
        <translation>Affichage d’un message enregistré.</translation>
    </message>
    <message>
        <source>Showing %1.</source>
        <translation>Affichage de %1.</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Lecture de %1…</translation>
    </message>
    <message>
        <source>The clipboard holds no hex dump. %1</source>
        <translation>Le presse-papiers ne contient pas de vidage hexadécimal. %1</translation>
    </message>
    <message>
        <source>Showing what you pasted.</source>
        <translation>Affichage de ce que vous avez collé.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 enregistré.</translation>
    </message>
    <message>
        <source>Saved %1, without the frames that are not 47001 datagrams (%2).</source>
        <translation>%1 enregistré, sans les trames qui ne sont pas des datagrammes 47001 (%2).</translation>
    </message>
    <message>
        <source>%1 of %2 frames</source>
        <translation>%1 trames sur %2</translation>
    </message>
    <message>
        <source>Paused; %1</source>
        <translation>En pause&#xa0;; %1</translation>
    </message>
    <message>
        <source>No frame matches</source>
        <translation>Aucune trame ne correspond</translation>
    </message>
    <message>
        <source>Change the filter to see more.</source>
        <translation>Changez le filtre pour en voir plus.</translation>
    </message>
    <message>
        <source>No traffic yet</source>
        <translation>Pas encore de trafic</translation>
    </message>
    <message>
        <source>Frames appear here as they pass on a link. You can also open a capture or paste a hex dump.</source>
        <translation>Les trames apparaissent ici quand elles passent sur une liaison. Vous pouvez aussi ouvrir une capture ou coller un vidage hexadécimal.</translation>
    </message>
    <message>
        <source>No 47001 traffic</source>
        <translation>Pas de trafic 47001</translation>
    </message>
    <message>
        <source>The file has no PDU or segment in UDP.</source>
        <translation>Le fichier n’a ni PDU ni segment sur UDP.</translation>
    </message>
    <message>
        <source>Captures (*.pcap *.pcapng *.cap *.gz)</source>
        <translation>Captures (*.pcap *.pcapng *.cap *.gz)</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Suivre</translation>
    </message>
    <message>
        <source>Filter: words, -words, %1</source>
        <translation>Filtre&#xa0;: mots, -mots, %1</translation>
    </message>
    <message>
        <source>The followed frame has left the list, so following has ended.</source>
        <translation>La trame suivie a quitté la liste&#xa0;; le suivi est terminé.</translation>
    </message>
    <message>
        <source>Test another system…</source>
        <translation>Tester un autre système…</translation>
    </message>
    <message>
        <source>Choose &quot;Test another system&quot; to see the report again.</source>
        <translation>Choisissez «&#xa0;Tester un autre système&#xa0;» pour revoir le rapport.</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::OctetPane</name>
    <message>
        <source>Octets</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::ReplayDialog</name>
    <message>
        <source>Replay</source>
        <translation>Rejeu</translation>
    </message>
    <message>
        <source>As captured</source>
        <translation>Comme dans la capture</translation>
    </message>
    <message>
        <source>%1 times as fast</source>
        <translation>%1 fois plus vite</translation>
    </message>
    <message>
        <source>No pauses</source>
        <translation>Sans pause</translation>
    </message>
    <message>
        <source>Frames in the list: %1 of %2</source>
        <translation>Trames dans la liste&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>&amp;Pace:</source>
        <translation>&amp;Rythme&#xa0;:</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::SendingDialog</name>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Fresh &amp;DTGs</source>
        <translation>Nouveaux &amp;DTG</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>IP or IP:PORT</source>
        <translation>IP ou IP:PORT</translation>
    </message>
    <message>
        <source>Any address of this computer</source>
        <translation>Toute adresse de cet ordinateur</translation>
    </message>
    <message>
        <source>Cleared for:</source>
        <translation>Habilitée pour&#xa0;:</translation>
    </message>
    <message>
        <source>Send &amp;to:</source>
        <translation>&amp;Envoyer à&#xa0;:</translation>
    </message>
    <message>
        <source>Send f&amp;rom:</source>
        <translation>Envoyer &amp;depuis&#xa0;:</translation>
    </message>
    <message>
        <source>Give the IP address to send to.</source>
        <translation>Indiquez l’adresse IP de destination.</translation>
    </message>
</context>
<context>
    <name>wilco::links::Cot</name>
    <message>
        <source>Events received</source>
        <translation>Événements reçus</translation>
    </message>
    <message>
        <source>Events that cannot be shown</source>
        <translation>Événements non affichables</translation>
    </message>
    <message>
        <source>Events in protobuf</source>
        <translation>Événements en protobuf</translation>
    </message>
    <message>
        <source>Unreadable events</source>
        <translation>Événements illisibles</translation>
    </message>
    <message>
        <source>Events dropped in a flood</source>
        <translation>Écartés par saturation</translation>
    </message>
    <message>
        <source>chat or emergency that came too fast</source>
        <translation>chat ou urgence arrivé trop vite</translation>
    </message>
    <message>
        <source>position that came too fast</source>
        <translation>position arrivée trop vite</translation>
    </message>
    <message>
        <source>Chat or emergencies come faster than the limit, and some are dropped.</source>
        <translation>Des chats ou des urgences arrivent plus vite que la limite, et certains sont écartés.</translation>
    </message>
    <message>
        <source>other event</source>
        <translation>autre événement</translation>
    </message>
    <message>
        <source>An event was not shown: %1. The link&apos;s status counts any more of these.</source>
        <translation>Un événement n’a pas été affiché&#xa0;: %1. L’état de la liaison compte les suivants.</translation>
    </message>
    <message>
        <source>%1 Not shown: %2.</source>
        <translation>%1 Non affiché&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Give listen and peer for UDP, or connect alone for TCP.</source>
        <translation>Indiquez listen et peer pour UDP, ou connect seul pour TCP.</translation>
    </message>
    <message>
        <source>The peer must be a host or a multicast group.</source>
        <translation>Le correspondant doit être un hôte ou un groupe multicast.</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>Écouter sur</translation>
    </message>
    <message>
        <source>For UDP: an IP:PORT of this computer, or a multicast group&apos;s.</source>
        <translation>Pour UDP&#xa0;: IP:PORT de cet ordinateur ou d’un groupe multicast.</translation>
    </message>
    <message>
        <source>Send to</source>
        <translation>Envoyer à</translation>
    </message>
    <message>
        <source>For UDP: the IP:PORT of a device, or of a group such as 239.2.3.1:6969.</source>
        <translation>Pour UDP&#xa0;: IP:PORT d’un appareil ou d’un groupe tel que 239.2.3.1:6969.</translation>
    </message>
    <message>
        <source>Or connect to</source>
        <translation>Ou se connecter à</translation>
    </message>
    <message>
        <source>For TCP: the HOST:PORT at which a TAK server takes events without TLS.</source>
        <translation>Pour TCP&#xa0;: HOST:PORT où un serveur TAK reçoit les événements sans TLS.</translation>
    </message>
    <message>
        <source>Share positions</source>
        <translation>Partager les positions</translation>
    </message>
    <message>
        <source>Send the positions and reports that this station sends, or receives on other links.</source>
        <translation>Envoie les positions et comptes rendus que cette station émet, ou reçoit sur d’autres liaisons.</translation>
    </message>
    <message>
        <source>TAK (Cursor-on-Target)</source>
        <translation>TAK (Cursor-on-Target)</translation>
    </message>
    <message>
        <source>The connection broke %1 times before the far end had taken all of it.</source>
        <translation>La connexion s’est rompue %1 fois avant que le correspondant ait tout reçu.</translation>
    </message>
    <message>
        <source>Listening on %1.</source>
        <translation>À l’écoute sur %1.</translation>
    </message>
    <message>
        <source>position without a fix</source>
        <translation>position sans point valide</translation>
    </message>
    <message>
        <source>shape</source>
        <translation>forme</translation>
    </message>
    <message>
        <source>range and bearing</source>
        <translation>distance et azimut</translation>
    </message>
    <message>
        <source>route</source>
        <translation>itinéraire</translation>
    </message>
    <message>
        <source>chat receipt or notice</source>
        <translation>accusé ou avis de chat</translation>
    </message>
    <message>
        <source>file transfer</source>
        <translation>transfert de fichier</translation>
    </message>
    <message>
        <source>XML with a DTD</source>
        <translation>XML avec DTD</translation>
    </message>
    <message>
        <source>broken XML</source>
        <translation>XML mal formé</translation>
    </message>
    <message>
        <source>XML nested more than %1 deep</source>
        <translation>XML de plus de %1 niveaux</translation>
    </message>
    <message>
        <source>XML that is no event</source>
        <translation>XML qui n’est pas un événement</translation>
    </message>
    <message>
        <source>event without a usable uid or type</source>
        <translation>événement sans uid ou type utilisable</translation>
    </message>
    <message>
        <source>event without a readable time</source>
        <translation>événement sans heure lisible</translation>
    </message>
    <message>
        <source>protobuf</source>
        <translation>protobuf</translation>
    </message>
    <message>
        <source>event of more than %1 KB</source>
        <translation>événement de plus de %1 Ko</translation>
    </message>
    <message>
        <source>XML with more than %1 attributes</source>
        <translation>XML de plus de %1 attributs</translation>
    </message>
</context>
<context>
    <name>wilco::links::Fax</name>
    <message>
        <source>This fax has no pages.</source>
        <translation>Ce fax n’a aucune page.</translation>
    </message>
    <message>
        <source>Receiving page %1.</source>
        <translation>Réception de la page %1.</translation>
    </message>
    <message>
        <source>The line is half duplex, and the far end is sending.</source>
        <translation>La ligne est à l’alternat, et le correspondant émet.</translation>
    </message>
    <message>
        <source>Page %1 of %2: waiting for the far end.</source>
        <translation>Page %1 sur %2&#xa0;: attente du correspondant.</translation>
    </message>
    <message>
        <source>Sending page %1 of %2.</source>
        <translation>Envoi de la page %1 sur %2.</translation>
    </message>
    <message>
        <source>The line was lost. The fax will go on from page %1.</source>
        <translation>La ligne a été perdue. Le fax reprendra à la page %1.</translation>
    </message>
    <message>
        <source>An extended command SOM (X = %1) was declined.</source>
        <translation>Un SOM de commande étendue (X = %1) a été décliné.</translation>
    </message>
    <message>
        <source>An illegal SOM (X = %1) was declined.</source>
        <translation>Un SOM illégal (X = %1) a été décliné.</translation>
    </message>
    <message>
        <source>The far fax terminal calls for your attention.</source>
        <translation>Le terminal fax distant demande votre attention.</translation>
    </message>
    <message>
        <source>The far end received page %1 with errors.</source>
        <translation>Le correspondant a reçu la page %1 avec des erreurs.</translation>
    </message>
    <message>
        <source>A more urgent fax goes first. This one will go on from page %1.</source>
        <translation>Un fax plus urgent passe d’abord. Celui-ci reprendra à la page %1.</translation>
    </message>
    <message>
        <source>It went in the nearest mode that both ends allow: %1.</source>
        <translation>Il est parti dans le mode le plus proche que les deux côtés permettent&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Digital fax (MIL-STD-188-161D)</source>
        <translation>Fax numérique (MIL-STD-188-161D)</translation>
    </message>
    <message>
        <source>Handshake</source>
        <translation>Prise de contact</translation>
    </message>
    <message>
        <source>Wait for the far end&apos;s ACK before each page. Set it at both ends.</source>
        <translation>Attendre l’ACK du correspondant avant chaque page. À régler des deux côtés.</translation>
    </message>
    <message>
        <source>Appended protocols</source>
        <translation>Protocoles annexés</translation>
    </message>
    <message>
        <source>Terminal ID, further modes and, with the handshake, page acknowledgment. Only another Wilco station understands them.</source>
        <translation>Identifiant de terminal, autres modes et, avec la prise de contact, accusé de page. Seule une autre station Wilco les comprend.</translation>
    </message>
    <message>
        <source>Half duplex</source>
        <translation>Alternat</translation>
    </message>
    <message>
        <source>Never start a fax while one is arriving.</source>
        <translation>Ne jamais commencer un fax pendant qu’un autre arrive.</translation>
    </message>
    <message>
        <source>Terminal ID</source>
        <translation>Identifiant du terminal</translation>
    </message>
    <message>
        <source>Up to 20 ASCII characters; the station&apos;s name if empty.</source>
        <translation>Jusqu’à 20 caractères ASCII&#xa0;; le nom de la station si vide.</translation>
    </message>
    <message>
        <source>Minimum line time (ms)</source>
        <translation>Durée minimale de ligne (ms)</translation>
    </message>
    <message>
        <source>Any but 20 needs the appended protocols. With the handshake, the receiver&apos;s counts.</source>
        <translation>Toute autre que 20 demande les protocoles annexés. Avec la prise de contact, celle du récepteur compte.</translation>
    </message>
    <message>
        <source>A terminal ID holds at most %1 ASCII characters.</source>
        <translation>Un identifiant de terminal compte au plus %1 caractères ASCII.</translation>
    </message>
    <message>
        <source>A line time other than 20 ms needs the appended protocols.</source>
        <translation>Une durée de ligne autre que 20 ms demande les protocoles annexés.</translation>
    </message>
    <message>
        <source>Damaged lines</source>
        <translation>Lignes abîmées</translation>
    </message>
    <message>
        <source>Pages sent</source>
        <translation>Pages envoyées</translation>
    </message>
    <message>
        <source>Pages received</source>
        <translation>Pages reçues</translation>
    </message>
    <message>
        <source>Lines received</source>
        <translation>Lignes reçues</translation>
    </message>
    <message>
        <source>lines</source>
        <translation>lignes</translation>
    </message>
    <message>
        <source>The far end did not answer the call for page %1. Is its handshake switched on?</source>
        <translation>Le correspondant n’a pas répondu à l’appel pour la page %1. Sa prise de contact est-elle activée&#xa0;?</translation>
    </message>
    <message>
        <source>The far end is not ready for page %1 (NAK).</source>
        <translation>Le correspondant n’est pas prêt pour la page %1 (NAK).</translation>
    </message>
    <message>
        <source>The far end cannot take the mode of page %1 (ILL). Try medium resolution in black and white.</source>
        <translation>Le correspondant n’accepte pas le mode de la page %1 (ILL). Essayez la résolution moyenne en noir et blanc.</translation>
    </message>
    <message>
        <source>The far end found page %1 unacceptable.</source>
        <translation>Le correspondant a jugé la page %1 inacceptable.</translation>
    </message>
    <message>
        <source>Page %1 cannot be sent. %2</source>
        <translation>La page %1 ne peut pas être envoyée. %2</translation>
    </message>
    <message>
        <source>The sender broke off page %1 after %2 mm.</source>
        <translation>L’émetteur a interrompu la page %1 après %2 mm.</translation>
    </message>
    <message>
        <source>Synchronization was lost on page %1, after %2 mm.</source>
        <translation>La synchronisation a été perdue à la page %1, après %2 mm.</translation>
    </message>
    <message>
        <source>Page %1 was cut at the limit of %2 mm.</source>
        <translation>La page %1 a été coupée à la limite de %2 mm.</translation>
    </message>
    <message>
        <source>Page %1 lost %2 of its %3 lines.</source>
        <translation>La page %1 a perdu %2 de ses %3 lignes.</translation>
    </message>
    <message>
        <source>The line stalled for longer than a fax terminal waits. The fax will go again from page %1.</source>
        <translation>La ligne est restée bloquée plus longtemps que n’attend un terminal fax. Le fax repartira de la page %1.</translation>
    </message>
    <message>
        <source>Page %1 of %2: %3</source>
        <translation>Page %1 sur %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>The line is moving again, and page %1 goes on where it stopped.</source>
        <translation>La ligne est débloquée, et la page %1 reprend là où elle s’était arrêtée.</translation>
    </message>
    <message>
        <source>A fax was announced, but its first page did not arrive.</source>
        <translation>Un fax a été annoncé, mais sa première page n’est pas arrivée.</translation>
    </message>
    <message>
        <source>The line stalled each time that a fax was sent, so the far end may lack pages of it.</source>
        <translation>La ligne s’est bloquée à chaque envoi d’un fax&#xa0;: il peut en manquer des pages au correspondant.</translation>
    </message>
    <message>
        <source>It went in parts: from page %1 on, the far end has it as another fax.</source>
        <translation>Il est parti en plusieurs fois&#xa0;: à partir de la page %1, le correspondant l’a comme un autre fax.</translation>
    </message>
    <message>
        <source>It reached the limit of %1 pages; any further ones are filed as another fax.</source>
        <translation>Il a atteint la limite de %1 pages&#xa0;; les suivantes éventuelles sont classées comme un autre fax.</translation>
    </message>
    <message>
        <source>Page %1 was announced, but did not arrive.</source>
        <translation>La page %1 a été annoncée, mais n’est pas arrivée.</translation>
    </message>
    <message>
        <source>The line was lost or fell silent after page %1, so further pages may be missing.</source>
        <translation>La ligne a été perdue ou s’est tue après la page %1&#xa0;: d’autres pages peuvent manquer.</translation>
    </message>
    <message>
        <source>The far end has not confirmed page %1.</source>
        <translation>Le correspondant n’a pas confirmé la page %1.</translation>
    </message>
    <message>
        <source>The far end has not confirmed page %1. The fax will go again from that page.</source>
        <translation>Le correspondant n’a pas confirmé la page %1. Le fax repartira de cette page.</translation>
    </message>
    <message>
        <source>No page was confirmed. Are the far end&apos;s appended protocols switched on?</source>
        <translation>Aucune page n’a été confirmée. Les protocoles annexés du correspondant sont-ils activés&#xa0;?</translation>
    </message>
    <message>
        <source>The far end did not answer for a time after page %1, and may lack part of that page.</source>
        <translation>Le correspondant n’a pas répondu pendant un temps après la page %1, et il peut lui en manquer une partie.</translation>
    </message>
    <message>
        <source>This may be only the rest of an earlier fax, without its first pages.</source>
        <translation>Ce n’est peut-être que la suite d’un fax précédent, sans ses premières pages.</translation>
    </message>
    <message>
        <source>Received and repaired</source>
        <translation>Reçues et réparées</translation>
    </message>
    <message>
        <source>Received and concealed</source>
        <translation>Reçues et masquées</translation>
    </message>
    <message>
        <source>Received bits corrected by FEC</source>
        <translation>Bits reçus corrigés par FEC</translation>
    </message>
</context>
<context>
    <name>wilco::links::Group3</name>
    <message>
        <source>A Group 3 call carries a fax of 1 to %1 pages.</source>
        <translation>Un appel Groupe 3 transporte un fax de 1 à %1 pages.</translation>
    </message>
    <message>
        <source>The circuit is busy with an incoming call.</source>
        <translation>Le circuit est occupé par un appel entrant.</translation>
    </message>
    <message>
        <source>Pausing between calls.</source>
        <translation>Pause entre deux appels.</translation>
    </message>
    <message>
        <source>An incoming call brought no page. %1</source>
        <translation>Un appel entrant n’a apporté aucune page. %1</translation>
    </message>
    <message>
        <source>The call broke off, so pages may be missing. %1</source>
        <translation>L’appel a été interrompu&#xa0;: des pages peuvent manquer. %1</translation>
    </message>
    <message>
        <source>Pages confirmed: %1 of %2</source>
        <translation>Pages confirmées&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>%1, at %2.</source>
        <translation>%1, à %2.</translation>
    </message>
    <message>
        <source>%1, at %2, by &quot;%3&quot;.</source>
        <translation>%1, à %2, par «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>%1 %2. Calling again shortly.</source>
        <translation>%1 %2. Nouvel appel sous peu.</translation>
    </message>
    <message>
        <source>%1 %2.</source>
        <translation>%1 %2.</translation>
    </message>
    <message>
        <source>&quot;listen&quot; and &quot;peer&quot; must differ, and both be IPv4 or both IPv6.</source>
        <translation>«&#xa0;listen&#xa0;» et «&#xa0;peer&#xa0;» doivent différer, et être tous deux en IPv4 ou tous deux en IPv6.</translation>
    </message>
    <message>
        <source>A station identifier is at most 20 ASCII characters.</source>
        <translation>Un identifiant de station compte au plus 20 caractères ASCII.</translation>
    </message>
    <message>
        <source>Group 3 fax over RTP (ITU-T T.30)</source>
        <translation>Fax Groupe 3 sur RTP (UIT-T T.30)</translation>
    </message>
    <message>
        <source>%1 bit/s with ECM</source>
        <translation>%1 bit/s avec ECM</translation>
    </message>
    <message>
        <source>%1 bit/s without ECM</source>
        <translation>%1 bit/s sans ECM</translation>
    </message>
    <message>
        <source>Calling</source>
        <translation>Appel en cours</translation>
    </message>
    <message>
        <source>Answering a call</source>
        <translation>Réponse à un appel</translation>
    </message>
    <message>
        <source>Agreeing on a mode</source>
        <translation>Négociation du mode</translation>
    </message>
    <message>
        <source>Training at %1 bit/s</source>
        <translation>Conditionnement à %1 bit/s</translation>
    </message>
    <message>
        <source>Receiving at %1; pages so far: %2</source>
        <translation>Réception à %1&#xa0;; pages jusqu’ici&#xa0;: %2</translation>
    </message>
    <message>
        <source>Sending page %1 of %2 at %3; %4 confirmed</source>
        <translation>Envoi de la page %1 sur %2 à %3&#xa0;; confirmées&#xa0;: %4</translation>
    </message>
    <message>
        <source>Awaiting confirmation of page %1 of %2 at %3; %4 confirmed</source>
        <translation>Attente de la confirmation de la page %1 sur %2 à %3&#xa0;; confirmées&#xa0;: %4</translation>
    </message>
    <message>
        <source>Ending the call</source>
        <translation>Fin de l’appel</translation>
    </message>
    <message>
        <source>The call ended normally.</source>
        <translation>L’appel s’est terminé normalement.</translation>
    </message>
    <message>
        <source>No fax machine answered.</source>
        <translation>Aucun télécopieur n’a répondu.</translation>
    </message>
    <message>
        <source>The circuit is too poor for any modem speed.</source>
        <translation>Le circuit est trop mauvais pour toute vitesse de modem.</translation>
    </message>
    <message>
        <source>A page arrived too damaged to accept.</source>
        <translation>Une page est arrivée trop abîmée pour être acceptée.</translation>
    </message>
    <message>
        <source>The far machine hung up.</source>
        <translation>L’appareil distant a raccroché.</translation>
    </message>
    <message>
        <source>The far machine stopped responding.</source>
        <translation>L’appareil distant ne répond plus.</translation>
    </message>
    <message>
        <source>The call went past %1 pages, %2 rows on a page or an hour for a page.</source>
        <translation>L’appel a dépassé %1 pages, %2 lignes sur une page ou une heure pour une page.</translation>
    </message>
    <message>
        <source>This station broke off the call.</source>
        <translation>Cette station a interrompu l’appel.</translation>
    </message>
    <message>
        <source>The two machines fell out of step.</source>
        <translation>Les deux appareils se sont désynchronisés.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>Écouter sur</translation>
    </message>
    <message>
        <source>Far end</source>
        <translation>Correspondant</translation>
    </message>
    <message>
        <source>G.711 law</source>
        <translation>Loi G.711</translation>
    </message>
    <message>
        <source>Send mu-law or A-law. Both are received.</source>
        <translation>Émettre en loi mu ou en loi A. Les deux sont reçues.</translation>
    </message>
    <message>
        <source>Error correction (ECM)</source>
        <translation>Correction d’erreurs (ECM)</translation>
    </message>
    <message>
        <source>Repeat damaged parts of a page, if the far machine can too.</source>
        <translation>Répéter les parties abîmées d’une page, si l’appareil distant le peut aussi.</translation>
    </message>
    <message>
        <source>Station identifier</source>
        <translation>Identifiant de station</translation>
    </message>
    <message>
        <source>Up to 20 ASCII characters; the station&apos;s name if left empty.</source>
        <translation>Jusqu’à 20 caractères ASCII&#xa0;; le nom de la station si vide.</translation>
    </message>
    <message>
        <source>Highest speed (bit/s)</source>
        <translation>Vitesse maximale (bit/s)</translation>
    </message>
    <message>
        <source>The fastest modem to offer.</source>
        <translation>Le modem le plus rapide à proposer.</translation>
    </message>
    <message>
        <source>Jitter buffer (ms)</source>
        <translation>Tampon de gigue (ms)</translation>
    </message>
    <message>
        <source>How long to wait for a packet that is out of order.</source>
        <translation>Durée d’attente d’un paquet arrivé dans le désordre.</translation>
    </message>
    <message>
        <source>Send packets twice</source>
        <translation>Envoyer les paquets deux fois</translation>
    </message>
    <message>
        <source>On a lossy network, repeat each RTP packet 20 ms later.</source>
        <translation>Sur un réseau à pertes, répéter chaque paquet RTP 20 ms plus tard.</translation>
    </message>
    <message>
        <source>Retries of a call</source>
        <translation>Nouveaux essais d’un appel</translation>
    </message>
    <message>
        <source>How often to call again after a call that got no page through.</source>
        <translation>Combien de fois rappeler après un appel où aucune page n’est passée.</translation>
    </message>
    <message>
        <source>Pages received</source>
        <translation>Pages reçues</translation>
    </message>
    <message>
        <source>Modem speed</source>
        <translation>Vitesse du modem</translation>
    </message>
    <message>
        <source>bit/s</source>
        <translation>bit/s</translation>
    </message>
    <message>
        <source>packets</source>
        <translation>paquets</translation>
    </message>
    <message>
        <source>Packet loss</source>
        <translation>Perte de paquets</translation>
    </message>
    <message>
        <source>lines</source>
        <translation>lignes</translation>
    </message>
    <message>
        <source>Damaged lines</source>
        <translation>Lignes abîmées</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Impossible d’écouter sur %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Ready, on the circuit between %1 and %2.</source>
        <translation>Prêt, sur le circuit entre %1 et %2.</translation>
    </message>
    <message>
        <source>Listening on %1; no audio comes from %2. %3</source>
        <translation>À l’écoute sur %1&#xa0;; aucun son ne vient de %2. %3</translation>
    </message>
    <message>
        <source>Page %1 broke off after %2 mm.</source>
        <translation>La page %1 s’est interrompue après %2 mm.</translation>
    </message>
    <message>
        <source>Part of page %1 was lost on the way, so lines are missing.</source>
        <translation>Une partie de la page %1 s’est perdue en route&#xa0;: des lignes manquent.</translation>
    </message>
    <message>
        <source>Page %1 lost %2 of its %3 lines.</source>
        <translation>La page %1 a perdu %2 de ses %3 lignes.</translation>
    </message>
    <message>
        <source>%1 It was refused (RTN), and its sender may send it again.</source>
        <translation>%1 Elle a été refusée (RTN), et son émetteur peut l’envoyer de nouveau.</translation>
    </message>
    <message>
        <source>Cannot send to %1: %2.</source>
        <translation>Impossible d’envoyer à %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Ready. %1 sends no packets during silence, so only a call shows that it is still there.</source>
        <translation>Prêt. %1 n’envoie aucun paquet pendant les silences&#xa0;; seul un appel montre qu’il est encore là.</translation>
    </message>
    <message>
        <source>Pages sent and confirmed</source>
        <translation>Pages envoyées et confirmées</translation>
    </message>
    <message>
        <source>Incoming, lost</source>
        <translation>Entrants, perdus</translation>
    </message>
    <message>
        <source>Incoming, late or repeated</source>
        <translation>Entrants, tardifs ou répétés</translation>
    </message>
    <message>
        <source>Outgoing, not sent</source>
        <translation>Sortants, non envoyés</translation>
    </message>
    <message>
        <source>Incoming packets ignored</source>
        <translation>Paquets entrants ignorés</translation>
    </message>
    <message>
        <source>Received and concealed</source>
        <translation>Reçues et masquées</translation>
    </message>
    <message>
        <source>Answering, as the operator asked.</source>
        <translation>Décroché à la demande de l’opérateur.</translation>
    </message>
    <message>
        <source>Not answered: a call is already under way.</source>
        <translation>Pas de réponse&#xa0;: un appel est déjà en cours.</translation>
    </message>
    <message>
        <source>The far machine has no fine resolution, so the pages were reduced to standard.</source>
        <translation>L’appareil distant n’a pas la résolution fine&#xa0;; les pages ont été réduites en standard.</translation>
    </message>
    <message>
        <source>The far machine cannot take this fax.</source>
        <translation>L’appareil distant ne peut pas recevoir ce fax.</translation>
    </message>
    <message>
        <source>This station&apos;s HOST:PORT for RTP.</source>
        <translation>HÔTE:PORT de cette station pour RTP.</translation>
    </message>
    <message>
        <source>The HOST:PORT that takes this station&apos;s RTP. Packets from any other IP are ignored.</source>
        <translation>HÔTE:PORT qui reçoit le RTP de cette station. Toute autre IP est ignorée.</translation>
    </message>
    <message>
        <source>Receive standard resolution only</source>
        <translation>Recevoir seulement en résolution standard</translation>
    </message>
    <message>
        <source>Do not offer far senders fine resolution, which takes up to twice as long.</source>
        <translation>Ne pas proposer la résolution fine, qui prend jusqu’à deux fois plus de temps.</translation>
    </message>
    <message>
        <source>The setting &quot;%1&quot; must be IP:PORT or NAME:PORT, such as 127.0.0.1:5004, not &quot;%2&quot;.</source>
        <translation>Le réglage «&#xa0;%1&#xa0;» doit être IP:PORT ou NOM:PORT, tel que 127.0.0.1:5004, et non «&#xa0;%2&#xa0;».</translation>
    </message>
</context>
<context>
    <name>wilco::links::Kiss</name>
    <message>
        <source>A KISS link carries only 47001 PDUs.</source>
        <translation>Une liaison KISS ne transporte que des PDU 47001.</translation>
    </message>
    <message>
        <source>A segment from %1 was dropped. %2</source>
        <translation>Un segment de %1 a été écarté. %2</translation>
    </message>
    <message>
        <source>Messages over a packet radio modem (KISS)</source>
        <translation>Messages par un modem radio à paquets (KISS)</translation>
    </message>
    <message>
        <source>Frames sent</source>
        <translation>Trames émises</translation>
    </message>
    <message>
        <source>Frames heard</source>
        <translation>Trames reçues</translation>
    </message>
    <message>
        <source>Frames of other stations</source>
        <translation>Trames d&apos;autres stations</translation>
    </message>
    <message>
        <source>Frames dropped</source>
        <translation>Trames rejetées</translation>
    </message>
    <message>
        <source>Own callsign</source>
        <translation>Indicatif propre</translation>
    </message>
    <message>
        <source>This station&apos;s callsign, such as N0CALL-1.</source>
        <translation>L&apos;indicatif de cette station, par exemple N0CALL-1.</translation>
    </message>
    <message>
        <source>The modem&apos;s rate on the air.</source>
        <translation>Le débit radio du modem.</translation>
    </message>
    <message>
        <source>The speed of the cable to the modem. 0 means 9600, or more if the rate needs it.</source>
        <translation>La vitesse du câble vers le modem. 0 signifie 9600, ou plus si le débit l&apos;exige.</translation>
    </message>
    <message>
        <source>Frame size (octets)</source>
        <translation>Taille de trame (octets)</translation>
    </message>
    <message>
        <source>The longest frame that is sent, with its addresses. Longer PDUs go in segments.</source>
        <translation>La plus longue trame émise, adresses comprises. Les PDU plus longues partent en segments.</translation>
    </message>
    <message>
        <source>Key-up time (s)</source>
        <translation>Montée en émission (s)</translation>
    </message>
    <message>
        <source>How long the modem takes to find the channel clear and start the transmitter.</source>
        <translation>Le temps qu&apos;il faut au modem pour trouver le canal libre et lancer l&apos;émetteur.</translation>
    </message>
    <message>
        <source>Callsign of the whole net</source>
        <translation>Indicatif du réseau</translation>
    </message>
    <message>
        <source>Frames to this callsign are heard as broadcasts.</source>
        <translation>Les trames pour cet indicatif sont reçues comme diffusions.</translation>
    </message>
    <message>
        <source>Radio port of the modem</source>
        <translation>Port radio du modem</translation>
    </message>
    <message>
        <source>Which radio to use on a modem that has several, counted from 0.</source>
        <translation>La radio à utiliser sur un modem qui en a plusieurs, à partir de 0.</translation>
    </message>
    <message>
        <source>Give this station&apos;s callsign, such as N0CALL-1.</source>
        <translation>Indiquez l&apos;indicatif de cette station, par exemple N0CALL-1.</translation>
    </message>
    <message>
        <source>The station&apos;s callsign must differ from the net&apos;s.</source>
        <translation>L&apos;indicatif de la station doit différer de celui du réseau.</translation>
    </message>
</context>
<context>
    <name>wilco::links::Link</name>
    <message>
        <source>Throughput</source>
        <translation>Débit</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Envoyé</translation>
    </message>
    <message>
        <source>octets</source>
        <translation>octets</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Reçu</translation>
    </message>
    <message>
        <source>Messages sent</source>
        <translation>Messages envoyés</translation>
    </message>
    <message>
        <source>Messages received</source>
        <translation>Messages reçus</translation>
    </message>
    <message>
        <source>Retransmissions</source>
        <translation>Réémissions</translation>
    </message>
    <message>
        <source>Acknowledgment time</source>
        <translation>Délai d’accusé</translation>
    </message>
    <message>
        <source>Retransmissions sent</source>
        <translation>Retransmissions envoyées</translation>
    </message>
    <message>
        <source>Sent until acknowledged</source>
        <translation>De l’envoi à l’accusé</translation>
    </message>
</context>
<context>
    <name>wilco::links::ModeVi</name>
    <message>
        <source>No line</source>
        <translation>Pas de ligne</translation>
    </message>
    <message>
        <source>Closed.</source>
        <translation>Fermée.</translation>
    </message>
    <message>
        <source>%1 of %2 characters acknowledged</source>
        <translation>%1 caractères sur %2 acquittés</translation>
    </message>
    <message>
        <source>Try %1: %2</source>
        <translation>Essai %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 No retry is left.</source>
        <translation>%1 Il ne reste aucun essai.</translation>
    </message>
    <message>
        <source>%1 The message will be sent again.</source>
        <translation>%1 Le message sera renvoyé.</translation>
    </message>
    <message>
        <source>Blocks in a group</source>
        <translation>Blocs par groupe</translation>
    </message>
    <message>
        <source>The same at both ends. Larger groups suit longer delays.</source>
        <translation>Le même des deux côtés. Les grands groupes conviennent aux longs délais.</translation>
    </message>
    <message>
        <source>Fixed blocks</source>
        <translation>Blocs fixes</translation>
    </message>
    <message>
        <source>Keep blocks at 80 characters, however noisy the line.</source>
        <translation>Garder des blocs de 80 caractères, quel que soit le bruit de la ligne.</translation>
    </message>
    <message>
        <source>Retries of a cancelled message</source>
        <translation>Nouveaux essais d’un message annulé</translation>
    </message>
    <message>
        <source>How often a cancelled or rejected message is sent again before it fails.</source>
        <translation>Combien de fois un message annulé ou rejeté est renvoyé avant d’échouer.</translation>
    </message>
    <message>
        <source>Mode VI (MIL-STD-188-174)</source>
        <translation>Mode VI (MIL-STD-188-174)</translation>
    </message>
    <message>
        <source>A Mode VI message carries one text, PDU, file or tape.</source>
        <translation>Un message Mode VI transporte un seul texte, PDU, fichier ou bande.</translation>
    </message>
    <message>
        <source>The far end has not confirmed a group for 10 seconds (no answer to FS).</source>
        <translation>Le correspondant n’a pas confirmé de groupe depuis 10 secondes (pas de réponse à FS).</translation>
    </message>
    <message>
        <source>No Mode VI terminal has answered for 10 seconds (no answer to CAN).</source>
        <translation>Aucun terminal Mode VI n’a répondu depuis 10 secondes (pas de réponse à CAN).</translation>
    </message>
    <message>
        <source>The far end has not cancelled a rejected message for 10 seconds (no answer to RM).</source>
        <translation>Le correspondant n’a pas annulé un message rejeté depuis 10 secondes (pas de réponse à RM).</translation>
    </message>
    <message>
        <source>The far end has asked this station to wait for 5 minutes (WBT).</source>
        <translation>Le correspondant demande à cette station d’attendre depuis 5 minutes (WBT).</translation>
    </message>
    <message>
        <source>The far end has not been ready for the next group for a minute (WBT after VT).</source>
        <translation>Le correspondant n’est pas prêt pour le groupe suivant depuis une minute (WBT après VT).</translation>
    </message>
    <message>
        <source>170 unexpected characters came in a row; looking for character sync.</source>
        <translation>170 caractères inattendus sont arrivés de suite&#xa0;; recherche de la synchronisation.</translation>
    </message>
    <message>
        <source>A message of Flash or higher precedence is arriving (select character F or S).</source>
        <translation>Un message d’urgence Flash ou supérieure arrive (caractère de sélection F ou S).</translation>
    </message>
    <message>
        <source>Asked the far end to start its message again, since this link has just started.</source>
        <translation>Le correspondant a été prié de recommencer son message, car cette liaison vient de démarrer.</translation>
    </message>
    <message>
        <source>Rejected a message because a group lacked blocks. Check that both ends use the same group size.</source>
        <translation>Message rejeté, car des blocs manquaient à un groupe. Vérifiez que les deux côtés ont la même taille de groupe.</translation>
    </message>
    <message>
        <source>Rejected a message because two different blocks came under one number.</source>
        <translation>Message rejeté, car deux blocs différents sont arrivés sous un même numéro.</translation>
    </message>
    <message>
        <source>Rejected a message longer than %1 characters.</source>
        <translation>Message de plus de %1 caractères rejeté.</translation>
    </message>
    <message>
        <source>Rejected a message that could not be filed; the far end still holds it.</source>
        <translation>Un message qui n’a pas pu être classé a été rejeté&#xa0;; le correspondant l’a toujours.</translation>
    </message>
    <message>
        <source>A block went eight times without an ACK.</source>
        <translation>Un bloc est parti huit fois sans ACK.</translation>
    </message>
    <message>
        <source>The far end rejected the message (RM).</source>
        <translation>Le correspondant a rejeté le message (RM).</translation>
    </message>
    <message>
        <source>A more urgent message broke in.</source>
        <translation>Un message plus urgent l’a interrompu.</translation>
    </message>
    <message>
        <source>Waiting, as the far end asks (WBT)</source>
        <translation>En attente, à la demande du correspondant (WBT)</translation>
    </message>
    <message>
        <source>Calling the far terminal (CAN)</source>
        <translation>Appel du terminal distant (CAN)</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Au repos</translation>
    </message>
    <message>
        <source>Pausing before another try</source>
        <translation>Pause avant un nouvel essai</translation>
    </message>
    <message>
        <source>Sending blocks</source>
        <translation>Envoi de blocs</translation>
    </message>
    <message>
        <source>Waiting for acknowledgments</source>
        <translation>Attente des accusés</translation>
    </message>
    <message>
        <source>Waiting for the group to be confirmed (VT)</source>
        <translation>Attente de la confirmation du groupe (VT)</translation>
    </message>
    <message>
        <source>Waiting for the far end to be ready (GS)</source>
        <translation>Attente que le correspondant soit prêt (GS)</translation>
    </message>
    <message>
        <source>Cancelling a message (CAN)</source>
        <translation>Annulation d’un message (CAN)</translation>
    </message>
    <message>
        <source>Looking for character sync</source>
        <translation>Recherche de la synchronisation</translation>
    </message>
    <message>
        <source>In sync; the far terminal has not yet called</source>
        <translation>Synchronisé&#xa0;; le terminal distant n’a pas encore appelé</translation>
    </message>
    <message>
        <source>Idle; the line is inverted</source>
        <translation>Au repos&#xa0;; la ligne est inversée</translation>
    </message>
    <message>
        <source>Receiving blocks</source>
        <translation>Réception de blocs</translation>
    </message>
    <message>
        <source>Filing a message</source>
        <translation>Classement d’un message</translation>
    </message>
    <message>
        <source>Asking the far end to wait (WBT)</source>
        <translation>Demande d’attente au correspondant (WBT)</translation>
    </message>
    <message>
        <source>Rejecting a message (RM)</source>
        <translation>Rejet d’un message (RM)</translation>
    </message>
    <message>
        <source>characters</source>
        <translation>caractères</translation>
    </message>
    <message>
        <source>Goodput</source>
        <translation>Débit utile</translation>
    </message>
    <message>
        <source>Estimated bit error ratio</source>
        <translation>Taux d’erreur binaire estimé</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Aller-retour</translation>
    </message>
    <message>
        <source>Blocks sent</source>
        <translation>Blocs envoyés</translation>
    </message>
    <message>
        <source>INV received</source>
        <translation>INV reçus</translation>
    </message>
    <message>
        <source>No Mode VI terminal has answered yet. %1</source>
        <translation>Aucun terminal Mode VI n’a encore répondu. %1</translation>
    </message>
    <message>
        <source>The far end has fallen silent.</source>
        <translation>Le correspondant s’est tu.</translation>
    </message>
    <message>
        <source>Character sync is lost: the line is cut, or very noisy.</source>
        <translation>La synchronisation des caractères est perdue&#xa0;: la ligne est coupée ou très bruitée.</translation>
    </message>
    <message>
        <source>Receiving a message. %1</source>
        <translation>Réception d’un message. %1</translation>
    </message>
    <message>
        <source>A block was sent eight times without an ACK, so its message starts again if it has a retry left. Check the line, and that both ends use the same group size.</source>
        <translation>Un bloc est parti huit fois sans ACK&#xa0;; son message recommence s’il lui reste un essai. Vérifiez la ligne, et que les deux côtés ont la même taille de groupe.</translation>
    </message>
    <message>
        <source>Goodput sent</source>
        <translation>Débit utile émis</translation>
    </message>
    <message>
        <source>Goodput received</source>
        <translation>Débit utile reçu</translation>
    </message>
    <message>
        <source>Errors, outgoing</source>
        <translation>Erreurs, en émission</translation>
    </message>
    <message>
        <source>per bit</source>
        <translation>par bit</translation>
    </message>
    <message>
        <source>Errors, incoming</source>
        <translation>Erreurs, en réception</translation>
    </message>
    <message>
        <source>Outgoing block</source>
        <translation>Bloc sortant</translation>
    </message>
    <message>
        <source>Blocks received</source>
        <translation>Blocs reçus</translation>
    </message>
    <message>
        <source>Blocks received damaged</source>
        <translation>Blocs reçus endommagés</translation>
    </message>
    <message>
        <source>Framing errors, incoming</source>
        <translation>Erreurs de trame, en réception</translation>
    </message>
    <message>
        <source>Blocks received twice</source>
        <translation>Blocs reçus deux fois</translation>
    </message>
    <message>
        <source>Outgoing messages broken off</source>
        <translation>Messages sortants interrompus</translation>
    </message>
    <message>
        <source>Bit slips, incoming</source>
        <translation>Glissements de bits, en réception</translation>
    </message>
    <message>
        <source>No MC block ends its binary data, so a trailer may have been read as binary too.</source>
        <translation>Aucun bloc MC ne termine ses données binaires&#xa0;; une fin de message a pu être lue comme binaire.</translation>
    </message>
</context>
<context>
    <name>wilco::links::Stream</name>
    <message>
        <source>Listen on</source>
        <translation>Écouter sur</translation>
    </message>
    <message>
        <source>Wait for the far end to connect to this HOST:PORT.</source>
        <translation>Attendre que le correspondant se connecte à cet HÔTE:PORT.</translation>
    </message>
    <message>
        <source>Connect to</source>
        <translation>Se connecter à</translation>
    </message>
    <message>
        <source>Call the far end at this HOST:PORT, and call again if it is lost.</source>
        <translation>Appeler le correspondant à cet HÔTE:PORT, et rappeler s’il est perdu.</translation>
    </message>
    <message>
        <source>Serial device</source>
        <translation>Port série</translation>
    </message>
    <message>
        <source>A serial device, such as /dev/ttyUSB0.</source>
        <translation>Un port série, comme /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>Rate (bit/s)</source>
        <translation>Débit (bit/s)</translation>
    </message>
    <message>
        <source>The line&apos;s data rate, at which the link transmits.</source>
        <translation>Le débit de la ligne, auquel la liaison émet.</translation>
    </message>
    <message>
        <source>Serial speed (baud)</source>
        <translation>Vitesse série (bauds)</translation>
    </message>
    <message>
        <source>0 takes the lowest usual speed that carries the rate with start and stop bits.</source>
        <translation>0 prend la plus basse vitesse usuelle qui porte le débit avec les bits de départ et d’arrêt.</translation>
    </message>
    <message>
        <source>RTS and CTS</source>
        <translation>RTS et CTS</translation>
    </message>
    <message>
        <source>On a serial device, raise RTS to transmit and wait for CTS.</source>
        <translation>Sur un port série, lever RTS pour émettre et attendre CTS.</translation>
    </message>
    <message>
        <source>Give exactly one of listen, connect and serial.</source>
        <translation>Indiquez un seul de listen, connect et serial.</translation>
    </message>
    <message>
        <source>The line has taken nothing for %1 s; what waits for it is kept.</source>
        <translation>La ligne n’a rien accepté depuis %1 s&#xa0;; ce qui l’attend est conservé.</translation>
    </message>
    <message>
        <source>The line has taken nothing for %1 s, and traffic waits. Check the adapter or modem.</source>
        <translation>La ligne n’a rien accepté depuis %1 s, et du trafic attend. Vérifiez l’adaptateur ou le modem.</translation>
    </message>
    <message>
        <source>Give exactly one of listen and connect.</source>
        <translation>Donnez soit listen, soit connect.</translation>
    </message>
</context>
<context>
    <name>wilco::links::Tcp</name>
    <message>
        <source>A TCP link carries only 47001 PDUs.</source>
        <translation>Une liaison TCP ne porte que des PDU 47001.</translation>
    </message>
    <message>
        <source>Receiving a PDU: %1 of %2 octets. %3</source>
        <translation>Réception d’une PDU&#xa0;: %1 octets sur %2. %3</translation>
    </message>
    <message>
        <source>The connection broke %1 times before the far end had taken all of it.</source>
        <translation>La connexion s’est rompue %1 fois avant que le correspondant ait tout reçu.</translation>
    </message>
    <message>
        <source>%1 of %2 octets</source>
        <translation>%1 octets sur %2</translation>
    </message>
    <message>
        <source>The end of a PDU could not be found</source>
        <translation>La fin d’une PDU est introuvable</translation>
    </message>
    <message>
        <source>The end of a PDU could not be found, so the connection was closed.</source>
        <translation>La fin d’une PDU est introuvable&#xa0;; la connexion a été fermée.</translation>
    </message>
    <message>
        <source>The rest of a PDU did not come in time, so the connection was closed.</source>
        <translation>La suite d’une PDU n’est pas arrivée à temps&#xa0;; la connexion a été fermée.</translation>
    </message>
    <message>
        <source>The connection ended in the middle of a PDU.</source>
        <translation>La connexion s’est terminée au milieu d’une PDU.</translation>
    </message>
    <message>
        <source>%1 of its %2 octets had come.</source>
        <translation>%1 de ses %2 octets étaient arrivés.</translation>
    </message>
    <message>
        <source>Its header was not whole.</source>
        <translation>Son en-tête était incomplet.</translation>
    </message>
    <message>
        <source>%1 What had come is in Rejected, with the details.</source>
        <translation>%1 Ce qui était arrivé est dans les messages rejetés, avec les détails.</translation>
    </message>
    <message>
        <source>Longest pause in a PDU (s)</source>
        <translation>Pause maximale dans une PDU (s)</translation>
    </message>
    <message>
        <source>The connection is closed when a PDU has begun and nothing comes for so long.</source>
        <translation>La connexion est fermée si une PDU a commencé et que rien ne vient pendant ce temps.</translation>
    </message>
    <message>
        <source>Messages over TCP (MIL-STD-2045-47001 C and D1)</source>
        <translation>Messages sur TCP (MIL-STD-2045-47001 C et D1)</translation>
    </message>
    <message>
        <source>PDUs cut short or without an end</source>
        <translation>PDU tronquées ou sans fin</translation>
    </message>
</context>
<context>
    <name>wilco::links::Transfers</name>
    <message>
        <source>The far end does not acknowledge segments.</source>
        <translation>Le correspondant n’acquitte pas les segments.</translation>
    </message>
    <message>
        <source>A segment was lost on every try.</source>
        <translation>Un segment a été perdu à chaque essai.</translation>
    </message>
    <message>
        <source>The far end aborted the transfer.</source>
        <translation>Le correspondant a abandonné le transfert.</translation>
    </message>
    <message>
        <source>%1 does not acknowledge segments.</source>
        <translation>%1 n’accuse pas réception des segments.</translation>
    </message>
    <message>
        <source>Receiving from %1: segment %2 of %3</source>
        <translation>Réception de %1&#xa0;: segment %2 sur %3</translation>
    </message>
    <message>
        <source>Messages wait for their turn on the net of %1 bit/s.</source>
        <translation>Les messages attendent leur tour sur le réseau à %1 bit/s.</translation>
    </message>
    <message>
        <source>Segment %1 of %2</source>
        <translation>Segment %1 sur %2</translation>
    </message>
    <message>
        <source>Segment %1 of %2; no answer, asking again (%3 of %4)</source>
        <translation>Segment %1 sur %2&#xa0;; pas de réponse, nouvelle demande (%3 sur %4)</translation>
    </message>
</context>
<context>
    <name>wilco::links::Udp</name>
    <message>
        <source>&quot;%1&quot; is not an IP address, such as 192.168.1.20.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse IP, comme 192.168.1.20.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, a port must be from 1 to 65535.</source>
        <translation>Dans «&#xa0;%1&#xa0;», un port doit aller de 1 à 65535.</translation>
    </message>
    <message>
        <source>A UDP link carries only 47001 PDUs.</source>
        <translation>Une liaison UDP ne transporte que des PDU 47001.</translation>
    </message>
    <message>
        <source>%1 and this link&apos;s address are of different IP versions.</source>
        <translation>%1 et l’adresse de cette liaison sont de versions IP différentes.</translation>
    </message>
    <message>
        <source>it cannot be reached from the link&apos;s own address</source>
        <translation>elle est injoignable depuis l’adresse de la liaison</translation>
    </message>
    <message>
        <source>it is a broadcast address, or it is forbidden</source>
        <translation>c’est une adresse de diffusion, ou elle est interdite</translation>
    </message>
    <message>
        <source>Cannot send to %1: %2.</source>
        <translation>Impossible d’envoyer à %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>A segment from %1 was dropped. %2</source>
        <translation>Un segment de %1 a été écarté. %2</translation>
    </message>
    <message>
        <source>Listening on %1</source>
        <translation>À l’écoute sur %1</translation>
    </message>
    <message>
        <source>Messages over UDP (MIL-STD-2045-47001)</source>
        <translation>Messages sur UDP (MIL-STD-2045-47001)</translation>
    </message>
    <message>
        <source>Datagrams sent</source>
        <translation>Datagrammes envoyés</translation>
    </message>
    <message>
        <source>Datagrams received</source>
        <translation>Datagrammes reçus</translation>
    </message>
    <message>
        <source>another program or link is using it</source>
        <translation>un autre programme ou une autre liaison l’utilise</translation>
    </message>
    <message>
        <source>this computer has no such address</source>
        <translation>cet ordinateur n’a pas cette adresse</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Impossible d’écouter sur %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Segment size (octets)</source>
        <translation>Taille de segment (octets)</translation>
    </message>
    <message>
        <source>496 is never fragmented by IP; 1420 suits Ethernet.</source>
        <translation>496 n’est jamais fragmenté par IP&#xa0;; 1420 convient à Ethernet.</translation>
    </message>
    <message>
        <source>Largest plain PDU (octets)</source>
        <translation>Plus grand PDU simple (octets)</translation>
    </message>
    <message>
        <source>A longer PDU goes in segments. 0 means the segment size; raise it for a peer that cannot reassemble.</source>
        <translation>Un PDU plus long part en segments. 0 vaut la taille de segment&#xa0;; augmentez-la pour un pair qui ne sait pas réassembler.</translation>
    </message>
    <message>
        <source>Window (segments)</source>
        <translation>Fenêtre (segments)</translation>
    </message>
    <message>
        <source>Segment retries</source>
        <translation>Nouveaux essais d’un segment</translation>
    </message>
    <message>
        <source>How often a missing segment is sent again (SRCL).</source>
        <translation>Combien de fois un segment manquant est renvoyé (SRCL).</translation>
    </message>
    <message>
        <source>Request retries</source>
        <translation>Nouveaux essais d’une demande</translation>
    </message>
    <message>
        <source>How often an unanswered acknowledgment request is repeated (RFARL).</source>
        <translation>Combien de fois une demande d’accusé sans réponse est répétée (RFARL).</translation>
    </message>
    <message>
        <source>First round trip (s)</source>
        <translation>Premier aller-retour (s)</translation>
    </message>
    <message>
        <source>The estimate until one is measured (IRTD); 30 suits a radio net.</source>
        <translation>L’estimation avant toute mesure (IRTD)&#xa0;; 30 convient à un réseau radio.</translation>
    </message>
    <message>
        <source>Longest wait (s)</source>
        <translation>Attente maximale (s)</translation>
    </message>
    <message>
        <source>The longest wait for the acknowledgment of segments (RFAIT).</source>
        <translation>La plus longue attente de l’accusé des segments (RFAIT).</translation>
    </message>
    <message>
        <source>Longest silence (s)</source>
        <translation>Silence maximal (s)</translation>
    </message>
    <message>
        <source>A reassembly is given up when nothing comes for so long (ISRIT).</source>
        <translation>Un réassemblage est abandonné quand rien n’arrive pendant ce temps (ISRIT).</translation>
    </message>
    <message>
        <source>Multicast pause (s)</source>
        <translation>Pause en multidiffusion (s)</translation>
    </message>
    <message>
        <source>The pause after each window of segments to a broadcast or multicast address.</source>
        <translation>La pause après chaque fenêtre de segments vers une adresse de diffusion ou de multidiffusion.</translation>
    </message>
    <message>
        <source>Broadcast and multicast need IPv4.</source>
        <translation>La diffusion et la multidiffusion demandent IPv4.</translation>
    </message>
    <message>
        <source>%1 is not a multicast group, such as 239.1.2.3.</source>
        <translation>%1 n’est pas un groupe de multidiffusion, comme 239.1.2.3.</translation>
    </message>
    <message>
        <source>%1 is not a broadcast address, such as 192.168.1.255.</source>
        <translation>%1 n’est pas une adresse de diffusion, comme 192.168.1.255.</translation>
    </message>
    <message>
        <source>A link listens to at most %1 broadcast and multicast addresses.</source>
        <translation>Une liaison écoute au plus %1 adresses de diffusion et de multidiffusion.</translation>
    </message>
    <message>
        <source>Own IP address</source>
        <translation>Adresse IP locale</translation>
    </message>
    <message>
        <source>The address of this computer on which the link listens; 0.0.0.0 for all.</source>
        <translation>L’adresse de cet ordinateur sur laquelle la liaison écoute&#xa0;; 0.0.0.0 pour toutes.</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>The UDP port for whole PDUs.</source>
        <translation>Le port UDP des PDU entiers.</translation>
    </message>
    <message>
        <source>Segment port</source>
        <translation>Port des segments</translation>
    </message>
    <message>
        <source>The UDP port for segments. 0 means 43 above the port, which makes 1624 of 1581.</source>
        <translation>Le port UDP des segments. 0 vaut 43 de plus que le port, soit 1624 pour 1581.</translation>
    </message>
    <message>
        <source>Hear broadcasts to</source>
        <translation>Entendre la diffusion vers</translation>
    </message>
    <message>
        <source>Also listen to this broadcast address, such as 192.168.1.255.</source>
        <translation>Écouter aussi cette adresse de diffusion, comme 192.168.1.255.</translation>
    </message>
    <message>
        <source>Multicast groups</source>
        <translation>Groupes de multidiffusion</translation>
    </message>
    <message>
        <source>Also listen to these groups, with commas between them.</source>
        <translation>Écouter aussi ces groupes, séparés par des virgules.</translation>
    </message>
    <message>
        <source>Multicast hops</source>
        <translation>Sauts en multidiffusion</translation>
    </message>
    <message>
        <source>The time to live of what is sent to a group; 1 stays on this net.</source>
        <translation>La durée de vie de ce qui est envoyé à un groupe&#xa0;; 1 reste sur ce réseau.</translation>
    </message>
    <message>
        <source>Whether a sender that is not in the address book is answered at its source port or at this link&apos;s port number.</source>
        <translation>Répondre à un expéditeur absent du carnet d’adresses sur son port source, ou sur le numéro de port de cette liaison.</translation>
    </message>
    <message>
        <source>Give the IP address to bind, such as 127.0.0.1.</source>
        <translation>Indiquez l’adresse IP locale, comme 127.0.0.1.</translation>
    </message>
    <message>
        <source>Bind an address of this computer, not a shared one.</source>
        <translation>Indiquez une adresse de cet ordinateur, et non une adresse partagée.</translation>
    </message>
    <message>
        <source>Give a segment port that differs from the port.</source>
        <translation>Indiquez un port des segments différent du port.</translation>
    </message>
    <message>
        <source>Datagrams are dropped at the limit of %1 messages or %2 MB that wait to be stored.</source>
        <translation>Des datagrammes sont écartés à la limite de %1 messages ou %2 Mo en attente d’enregistrement.</translation>
    </message>
    <message>
        <source>The network adapter %1 is unplugged or switched off.</source>
        <translation>L’adaptateur réseau %1 est débranché ou désactivé.</translation>
    </message>
    <message>
        <source>No network adapter has the address %1 any more.</source>
        <translation>Plus aucun adaptateur réseau n’a l’adresse %1.</translation>
    </message>
    <message>
        <source>No network adapter is connected.</source>
        <translation>Aucun adaptateur réseau n’est connecté.</translation>
    </message>
    <message>
        <source>The network has not yet taken what is for %1.</source>
        <translation>Le réseau n’a pas encore accepté ce qui est destiné à %1.</translation>
    </message>
    <message>
        <source>Answer unknown hosts at</source>
        <translation>Répondre aux hôtes inconnus sur</translation>
    </message>
    <message>
        <source>Datagrams dropped, both ways</source>
        <translation>Datagrammes écartés, deux sens</translation>
    </message>
    <message>
        <source>Messages arriving in segments</source>
        <translation>Messages arrivant en segments</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address, such as 192.168.1.20, or a host name.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une adresse IP, telle que 192.168.1.20, ni un nom d’hôte.</translation>
    </message>
    <message>
        <source>How many segments may await acknowledgment (SCL). 0 means 5, or with a rate as many as suit the net.</source>
        <translation>Nombre de segments pouvant attendre un accusé (SCL). 0 signifie 5 ou, avec un débit, autant qu&apos;il convient au réseau.</translation>
    </message>
    <message>
        <source>Rate (bit/s)</source>
        <translation>Débit (bit/s)</translation>
    </message>
    <message>
        <source>The rate of a slow net, IP and UDP headers included, to which the link paces itself. 0 means unknown.</source>
        <translation>Le débit d&apos;un réseau lent, en-têtes IP et UDP compris, sur lequel la liaison se règle. 0 signifie inconnu.</translation>
    </message>
    <message>
        <source>The rate must be at least %1 bit/s, or 0 if it is unknown.</source>
        <translation>Le débit doit être d&apos;au moins %1 bit/s, ou 0 s&apos;il est inconnu.</translation>
    </message>
</context>
<context>
    <name>wilco::map::TileFile</name>
    <message>
        <source>a tile of zoom level %1 is not a whole PNG, JPEG or WebP picture of at most 2048 pixels</source>
        <translation>une tuile du niveau de zoom %1 n’est pas une image PNG, JPEG ou WebP complète d’au plus 2048 pixels</translation>
    </message>
    <message>
        <source>The map file %1 is damaged: %2.</source>
        <translation>Le fichier de carte %1 est abîmé&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The map file %1 is missing.</source>
        <translation>Le fichier de carte %1 est introuvable.</translation>
    </message>
    <message>
        <source>The map file %1 cannot be read: %2.</source>
        <translation>Le fichier de carte %1 est illisible&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is not an MBTiles file: it is no SQLite database.</source>
        <translation>%1 n’est pas un fichier MBTiles&#xa0;: ce n’est pas une base SQLite.</translation>
    </message>
    <message>
        <source>it takes too long to find a tile in it</source>
        <translation>y trouver une tuile prend trop de temps</translation>
    </message>
    <message>
        <source>%1 is not an MBTiles file: it has no table of tiles.</source>
        <translation>%1 n’est pas un fichier MBTiles&#xa0;: il n’a pas de table de tuiles.</translation>
    </message>
    <message>
        <source>The map file %1 holds no tiles.</source>
        <translation>Le fichier de carte %1 ne contient aucune tuile.</translation>
    </message>
    <message>
        <source>The map file %1 is not in the Web Mercator projection: it has tiles beyond the edge of the world.</source>
        <translation>Le fichier de carte %1 n’est pas en projection Web Mercator&#xa0;: il a des tuiles hors des limites du monde.</translation>
    </message>
    <message>
        <source>The map file %1 holds vector tiles. Wilco draws only raster tiles: PNG, JPEG or WebP.</source>
        <translation>Le fichier de carte %1 contient des tuiles vectorielles. Wilco ne dessine que des tuiles matricielles&#xa0;: PNG, JPEG ou WebP.</translation>
    </message>
    <message>
        <source>its rows count from the north, and MBTiles counts them from the south</source>
        <translation>ses lignes sont comptées depuis le nord, alors que MBTiles les compte depuis le sud</translation>
    </message>
    <message>
        <source>The map file %1 has tiles that cannot be read, such as %2/%3/%4.</source>
        <translation>Le fichier de carte %1 a des tuiles illisibles, par exemple %2/%3/%4.</translation>
    </message>
    <message>
        <source>The map can have %1 files. Remove one first.</source>
        <translation>La carte peut avoir %1 fichiers. Retirez-en un d’abord.</translation>
    </message>
    <message>
        <source>The map file %1 was added.</source>
        <translation>Le fichier de carte %1 a été ajouté.</translation>
    </message>
    <message>
        <source>The map has no file %1.</source>
        <translation>La carte n’a pas de fichier %1.</translation>
    </message>
    <message>
        <source>Several map files have that name. Give one of these paths: %1</source>
        <translation>Plusieurs fichiers de carte portent ce nom. Indiquez l’un de ces chemins&#xa0;: %1</translation>
    </message>
    <message>
        <source>The map file %1 was removed.</source>
        <translation>Le fichier de carte %1 a été retiré.</translation>
    </message>
</context>
<context>
    <name>wilco::ports::Endpoint</name>
    <message>
        <source>&quot;%1&quot; is not HOST:PORT, such as 127.0.0.1:4000.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas HÔTE:PORT, comme 127.0.0.1:4000.</translation>
    </message>
    <message>
        <source>The rate must be from %1 to %2 bit/s.</source>
        <translation>Le débit doit aller de %1 à %2 bit/s.</translation>
    </message>
    <message>
        <source>Name the serial device, such as /dev/ttyUSB0.</source>
        <translation>Nommez le port série, comme /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>The serial speed must be from %1 to %2 baud.</source>
        <translation>La vitesse série doit aller de %1 à %2 bauds.</translation>
    </message>
    <message>
        <source>A connection needs a port from 1 to 65535.</source>
        <translation>Une connexion demande un port de 1 à 65535.</translation>
    </message>
    <message>
        <source>To listen, give one of this computer&apos;s IP addresses or names, not &quot;%1&quot;.</source>
        <translation>Pour écouter, donnez une adresse IP ou un nom de cet ordinateur, et non «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>wilco::ports::HostNames</name>
    <message>
        <source>Cannot look up the host name %1: %2.</source>
        <translation>Impossible de résoudre le nom d’hôte %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Looking up the host name %1.</source>
        <translation>Résolution du nom d’hôte %1.</translation>
    </message>
    <message>
        <source>The host %1 has no %2 address, which this link needs.</source>
        <translation>L’hôte %1 n’a pas d’adresse %2, dont cette liaison a besoin.</translation>
    </message>
</context>
<context>
    <name>wilco::ports::SerialPort</name>
    <message>
        <source>Lost %1: %2.</source>
        <translation>%1 perdu&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cannot open %1: another program holds it, or you are not in its group (%2).</source>
        <translation>Impossible d’ouvrir %1&#xa0;: un autre programme l’occupe, ou vous n’êtes pas dans son groupe (%2).</translation>
    </message>
    <message>
        <source>Cannot open %1: %2.</source>
        <translation>Impossible d’ouvrir %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Open on %1 at %2 baud.</source>
        <translation>Ouverte sur %1 à %2 bauds.</translation>
    </message>
    <message>
        <source>Open on %1; waiting for CTS.</source>
        <translation>Ouverte sur %1&#xa0;; attente de CTS.</translation>
    </message>
    <message>
        <source>%1 is not a serial device.</source>
        <translation>%1 n’est pas un périphérique série.</translation>
    </message>
    <message>
        <source>The device was unplugged (%1).</source>
        <translation>Le périphérique a été débranché (%1).</translation>
    </message>
</context>
<context>
    <name>wilco::ports::StreamPort</name>
    <message>
        <source>Closed.</source>
        <translation>Fermée.</translation>
    </message>
    <message>
        <source>%1 Trying again.</source>
        <translation>%1 Nouvel essai.</translation>
    </message>
</context>
<context>
    <name>wilco::ports::TcpCaller</name>
    <message>
        <source>No answer</source>
        <translation>Pas de réponse</translation>
    </message>
    <message>
        <source>Connected to %1.</source>
        <translation>Connectée à %1.</translation>
    </message>
    <message>
        <source>Connecting to %1.</source>
        <translation>Connexion à %1.</translation>
    </message>
    <message>
        <source>Not connected to %1: %2.</source>
        <translation>Non connectée à %1&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>wilco::ports::TcpListener</name>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Impossible d’écouter sur %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Listening on %1; nobody is connected.</source>
        <translation>À l’écoute sur %1&#xa0;; personne n’est connecté.</translation>
    </message>
    <message>
        <source>Connected from %1.</source>
        <translation>Connectée depuis %1.</translation>
    </message>
    <message>
        <source>Callers turned away at the limit of one connection: %1.</source>
        <translation>Appelants refusés à la limite d’une connexion : %1.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::AddresseeEdit</name>
    <message>
        <source>Units or groups, separated by commas</source>
        <translation>Unités ou groupes, séparés par des virgules</translation>
    </message>
    <message>
        <source>Choose from the address book</source>
        <translation>Choisir dans le carnet d’adresses</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::AlarmBanner</name>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Acquitter</translation>
    </message>
    <message>
        <source>Nothing can be stored, so nothing is acknowledged. %1</source>
        <translation>Rien ne peut être enregistré, donc rien n’est acquitté. %1</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2 fois)</translation>
    </message>
    <message>
        <source>All %1…</source>
        <translation>Les %1…</translation>
    </message>
    <message>
        <source>Still waiting: %1</source>
        <translation>Toujours en attente&#xa0;: %1</translation>
    </message>
    <message>
        <source>Retry them</source>
        <translation>Les renvoyer</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::AlarmsDialog</name>
    <message>
        <source>Alarm</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Last raised</source>
        <translation>Dernier déclenchement</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Fois</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Cause</translation>
    </message>
    <message>
        <source>Dismissed ones too</source>
        <translation>Les acquittées aussi</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmes</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Aucune alarme</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Acquitter</translation>
    </message>
    <message>
        <source>Dismiss all</source>
        <translation>Tout acquitter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Flash traffic, a missing acknowledgment, a lost link or a database fault raises one.</source>
        <translation>Un trafic FLASH, un accusé manquant, une liaison perdue ou une panne de la base en déclenche une.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::AttachmentList</name>
    <message>
        <source>Attachments</source>
        <translation>Pièces jointes</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Voir</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>This file comes from a message that is marked %1.</source>
        <translation>Ce fichier provient d’un message marqué %1.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::AttachmentViewer</name>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Page précédente</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Page suivante</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>It cannot be shown</source>
        <translation>Affichage impossible</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::BlockMap</name>
    <message>
        <source>Waiting</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Envoyé</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Acquitté</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Refusé</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::BodyEditor</name>
    <message>
        <source>Message text</source>
        <translation>Texte du message</translation>
    </message>
    <message>
        <source>Type the message</source>
        <translation>Tapez le message</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Choisir un fichier…</translation>
    </message>
    <message>
        <source>File to send</source>
        <translation>Fichier à envoyer</translation>
    </message>
    <message>
        <source>No dictionary of this station has this form any more.</source>
        <translation>Aucun dictionnaire de cette station n’a plus ce formulaire.</translation>
    </message>
    <message>
        <source>Choose a file, or drop one here.</source>
        <translation>Choisissez un fichier, ou déposez-en un ici.</translation>
    </message>
    <message>
        <source>VMF number</source>
        <translation>Numéro VMF</translation>
    </message>
    <message>
        <source>That of the addressee</source>
        <translation>Celle du destinataire</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Édition</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::Chart</name>
    <message>
        <source>Made with Natural Earth</source>
        <translation>Réalisé avec Natural Earth</translation>
    </message>
    <message>
        <source>Rough outline made with Natural Earth</source>
        <translation>Contour approximatif réalisé avec Natural Earth</translation>
    </message>
    <message>
        <source>As of %1. Period: %2. Centre: %3.</source>
        <translation>Situation au %1. Période&#xa0;: %2. Centre&#xa0;: %3.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::Composer</name>
    <message>
        <source>New message</source>
        <translation>Nouveau message</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>&amp;À&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Info:</source>
        <translation>&amp;Info&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Handling:</source>
        <translation>&amp;Traitement&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Message:</source>
        <translation>&amp;Message&#xa0;:</translation>
    </message>
    <message>
        <source>Save as a template…</source>
        <translation>Enregistrer comme modèle…</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Name at least one addressee.</source>
        <translation>Nommez au moins un destinataire.</translation>
    </message>
    <message>
        <source>Changed to fit the wire: %1</source>
        <translation>Modifié pour la transmission&#xa0;: %1</translation>
    </message>
    <message>
        <source>Save as a template</source>
        <translation>Enregistrer comme modèle</translation>
    </message>
    <message>
        <source>Title:</source>
        <translation>Titre&#xa0;:</translation>
    </message>
    <message>
        <source>For information only; they do not acknowledge</source>
        <translation>Pour information, sans accusé de réception</translation>
    </message>
    <message>
        <source>Temp&amp;lates</source>
        <translation>Modè&amp;les</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::DeliveryList</name>
    <message>
        <source>Retry now</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Cancel sending</source>
        <translation>Annuler l’envoi</translation>
    </message>
    <message>
        <source>Recipients and their states</source>
        <translation>Destinataires et leurs états</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::DeliveryModel</name>
    <message>
        <source>No.</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>Destinataire</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Tries</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Ensuite</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>%1 (info)</source>
        <translation>%1 (info)</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>%1 in reply to: %2</source>
        <translation>%1 en réponse à&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::DictionariesPage</name>
    <message>
        <source>Forms</source>
        <translation>Formulaires</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Formulaire</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numéro</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Add a dictionary…</source>
        <translation>Ajouter un dictionnaire…</translation>
    </message>
    <message>
        <source>Add a dictionary</source>
        <translation>Ajouter un dictionnaire</translation>
    </message>
    <message>
        <source>Dictionaries (*.json)</source>
        <translation>Dictionnaires (*.json)</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>Ouvrir le dossier</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Vérifier de nouveau</translation>
    </message>
    <message>
        <source>Faults found: %1. Nothing was imported.</source>
        <translation>Erreurs trouvées&#xa0;: %1. Rien n’a été importé.</translation>
    </message>
    <message>
        <source>Forms imported: %1.</source>
        <translation>Formulaires importés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Import tables…</source>
        <translation>Importer des tables…</translation>
    </message>
    <message>
        <source>Tables of fields and of enumerations</source>
        <translation>Tables de champs et d’énumérations</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tables (*.csv *.tsv *.txt)</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::DraftWindow</name>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Save the draft</source>
        <translation>Enregistrer le brouillon</translation>
    </message>
    <message>
        <source>Close, and keep the draft</source>
        <translation>Fermer en gardant le brouillon</translation>
    </message>
    <message>
        <source>The message was kept in Drafts.</source>
        <translation>Le message a été gardé dans Brouillons.</translation>
    </message>
    <message>
        <source>Discard this message?</source>
        <translation>Abandonner ce message&#xa0;?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::EncodingBox</name>
    <message>
        <source>Encoding</source>
        <translation>Codage</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>&amp;Codage&#xa0;:</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::EnvelopeEditor</name>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Your own text before the data</source>
        <translation>Votre texte avant les données</translation>
    </message>
    <message>
        <source>Trailer</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Your own text after the data</source>
        <translation>Votre texte après les données</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::FaxComposer</name>
    <message>
        <source>&amp;Mark each page with the classification</source>
        <translation>&amp;Marquer la classification sur chaque page</translation>
    </message>
    <message>
        <source>Co&amp;ver sheet</source>
        <translation>Page de &amp;garde</translation>
    </message>
    <message>
        <source>New fax</source>
        <translation>Nouveau fax</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>Ajouter des fichiers</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Numériser</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>&amp;À</translation>
    </message>
    <message>
        <source>&amp;Precedence</source>
        <translation>&amp;Urgence</translation>
    </message>
    <message>
        <source>&amp;Classification</source>
        <translation>&amp;Classification</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Subject of the cover sheet</source>
        <translation>Objet de la page de garde</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Remarks on the cover sheet</source>
        <translation>Remarques sur la page de garde</translation>
    </message>
    <message>
        <source>Drop pages here</source>
        <translation>Déposez des pages ici</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Ajouter des fichiers…</translation>
    </message>
    <message>
        <source>Add pages</source>
        <translation>Ajouter des pages</translation>
    </message>
    <message>
        <source>There is no picture, text or file to add.</source>
        <translation>Il n’y a ni image, ni texte, ni fichier à ajouter.</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Pages&#xa0;: %1</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Préparation…</translation>
    </message>
    <message>
        <source>Airtime %1</source>
        <translation>Durée d’émission %1</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>These pages were not ready when the draft was saved, and are not in it: %1</source>
        <translation>Ces pages n’étaient pas prêtes à l’enregistrement du brouillon, et n’y figurent pas&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 and text files will do. You can also paste a picture or text, or scan.</source>
        <translation>Les fichiers %1 et texte conviennent. Vous pouvez aussi coller une image ou du texte, ou numériser.</translation>
    </message>
    <message>
        <source>Files that were still being opened when it was saved.</source>
        <translation>Des fichiers encore en cours d’ouverture lors de l’enregistrement.</translation>
    </message>
    <message>
        <source>It was not ready when the draft was saved.</source>
        <translation>Elle n’était pas prête lors de l’enregistrement du brouillon.</translation>
    </message>
    <message>
        <source>Not in this fax: %1</source>
        <translation>Absent de ce fax&#xa0;: %1</translation>
    </message>
    <message>
        <source>The page was cropped as you had marked it. Look it over, and send again.</source>
        <translation>La page a été rognée comme vous l’aviez marqué. Vérifiez-la, puis envoyez de nouveau.</translation>
    </message>
    <message>
        <source>All files (*);;Documents (%1)</source>
        <translation>Tous les fichiers (*);;Documents (%1)</translation>
    </message>
    <message>
        <source>Page %1 failed. Select it to see why, or delete it to send the rest.</source>
        <translation>La page %1 a échoué. Sélectionnez-la pour en voir la cause, ou supprimez-la pour envoyer le reste.</translation>
    </message>
    <message>
        <source>Fax its raw code as text</source>
        <translation>Faxer son code source comme texte</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::FaxListModel</name>
    <message>
        <source>Incomplete</source>
        <translation>Incomplet</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>De %1</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>À %1</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Faxes</source>
        <translation>Fax</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::FaxView</name>
    <message>
        <source>No faxes yet</source>
        <translation>Pas encore de fax</translation>
    </message>
    <message>
        <source>Send a PDF, a picture, a text file or a scan. A page that arrives is painted here line by line.</source>
        <translation>Envoyez un PDF, une image, un fichier texte ou une numérisation. Une page qui arrive se dessine ici ligne par ligne.</translation>
    </message>
    <message>
        <source>New fax</source>
        <translation>Nouveau fax</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Transférer</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimer</translation>
    </message>
    <message>
        <source>Show in Messages</source>
        <translation>Afficher dans Messages</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>The fax was moved to the trash, in Messages.</source>
        <translation>Le fax a été mis à la corbeille, dans Messages.</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
    <message>
        <source>Arriving</source>
        <translation>En réception</translation>
    </message>
    <message>
        <source>Arriving from %1</source>
        <translation>En réception de %1</translation>
    </message>
    <message>
        <source>On link %1</source>
        <translation>Sur la liaison %1</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>Liaison %1</translation>
    </message>
    <message>
        <source>Cancel sending</source>
        <translation>Annuler l’envoi</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::FirstRunDialog</name>
    <message>
        <source>Welcome to Wilco</source>
        <translation>Bienvenue dans Wilco</translation>
    </message>
    <message>
        <source>Create the station</source>
        <translation>Créer la station</translation>
    </message>
    <message>
        <source>Say who this station is. Other stations will address it by its number or its name; you can change both later.</source>
        <translation>Dites qui est cette station. Les autres s’adresseront à elle par son numéro ou son nom&#xa0;; vous pourrez changer les deux.</translation>
    </message>
    <message>
        <source>Its messages and settings will be kept in %1</source>
        <translation>Ses messages et ses réglages seront gardés dans %1</translation>
    </message>
    <message>
        <source>0 to 16777214</source>
        <translation>0 à 16777214</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Unit Reference Number:</source>
        <translation>Numéro de &amp;référence d’unité&#xa0;:</translation>
    </message>
    <message>
        <source>Try the demonstration</source>
        <translation>Essayer la démonstration</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurer une sauvegarde…</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::FolderList</name>
    <message>
        <source>New folder…</source>
        <translation>Nouveau dossier…</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Dossiers</translation>
    </message>
    <message>
        <source>Remove this folder</source>
        <translation>Retirer ce dossier</translation>
    </message>
    <message>
        <source>Empty the trash</source>
        <translation>Vider la corbeille</translation>
    </message>
    <message>
        <source>Messages: %1</source>
        <translation>Messages&#xa0;: %1</translation>
    </message>
    <message>
        <source>New folder</source>
        <translation>Nouveau dossier</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nom&#xa0;:</translation>
    </message>
    <message>
        <source>Remove the folder &quot;%1&quot;? Its messages go to the archive.</source>
        <translation>Retirer le dossier «&#xa0;%1&#xa0;»&#xa0;? Ses messages iront aux archives.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Delete everything in the trash for good?</source>
        <translation>Supprimer définitivement tout le contenu de la corbeille&#xa0;?</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>Supprimer définitivement</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::HandlingPanel</name>
    <message>
        <source>Machine receipt</source>
        <translation>Accusé machine</translation>
    </message>
    <message>
        <source>Operator acknowledgment</source>
        <translation>Accusé de l’opérateur</translation>
    </message>
    <message>
        <source>Reply (WILCO, HAVCO or CANTCO)</source>
        <translation>Réponse (WILCO, HAVCO ou CANTCO)</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>Plus d’options</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>Classification</source>
        <translation>Classification</translation>
    </message>
    <message>
        <source>Ask for:</source>
        <translation>Demander&#xa0;:</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Never, or as %1</source>
        <translation>Jamais, ou comme %1</translation>
    </message>
    <message>
        <source>Message numbers</source>
        <translation>Numéros de messages</translation>
    </message>
    <message>
        <source>Retransmissions:</source>
        <translation>Réémissions&#xa0;:</translation>
    </message>
    <message>
        <source>Timer:</source>
        <translation>Délai&#xa0;:</translation>
    </message>
    <message>
        <source>Purpose:</source>
        <translation>Cadre&#xa0;:</translation>
    </message>
    <message>
        <source>Compression:</source>
        <translation>Compression&#xa0;:</translation>
    </message>
    <message>
        <source>Perishes:</source>
        <translation>Péremption&#xa0;:</translation>
    </message>
    <message>
        <source>Release marking:</source>
        <translation>Mention de diffusion&#xa0;:</translation>
    </message>
    <message>
        <source>Refers to:</source>
        <translation>Se réfère à&#xa0;:</translation>
    </message>
    <message>
        <source>%1, about %2 on the air</source>
        <translation>%1, environ %2 d’émission</translation>
    </message>
    <message>
        <source>As the addressees are set</source>
        <translation>Selon les destinataires</translation>
    </message>
    <message>
        <source>If it saves airtime</source>
        <translation>Si cela raccourcit l’émission</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ImportDialog</name>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Révision</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>Import units</source>
        <translation>Importer des unités</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Rows of the file</source>
        <translation>Lignes du fichier</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>&amp;Link for rows that name none:</source>
        <translation>&amp;Liaison des lignes qui n’en nomment pas&#xa0;:</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouvelle</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modifiée</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Inchangée</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Refusé</translation>
    </message>
    <message>
        <source>Rows to import: %1. Rows with a fault, which will be left out: %2.</source>
        <translation>Lignes à importer&#xa0;: %1. Lignes fautives, qui seront omises&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::KindText</name>
    <message>
        <source>New fax</source>
        <translation>Nouveau fax</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incomplet</translation>
    </message>
    <message>
        <source>Reissue</source>
        <translation>Réémettre</translation>
    </message>
    <message>
        <source>Reply to all</source>
        <translation>Répondre à tous</translation>
    </message>
    <message>
        <source>Redistribute, for information</source>
        <translation>Rediffuser, pour information</translation>
    </message>
    <message>
        <source>Assign, for action</source>
        <translation>Attribuer, pour action</translation>
    </message>
    <message>
        <source>Replace with a newer memo</source>
        <translation>Remplacer par une note plus récente</translation>
    </message>
    <message>
        <source>Obsolete</source>
        <translation>Caduque</translation>
    </message>
    <message>
        <source>To pass on</source>
        <translation>À faire suivre</translation>
    </message>
    <message>
        <source>New memo</source>
        <translation>Nouvelle note</translation>
    </message>
    <message>
        <source>PDF, e-mail, encoded memo, JSON, JANAP-128 or text files (*.pdf *.eml *.fips98 *.json *.janap *.txt)</source>
        <translation>Fichiers PDF, courriel, note codée, JSON, JANAP-128 ou texte (*.pdf *.eml *.fips98 *.json *.janap *.txt)</translation>
    </message>
    <message>
        <source>File as %1</source>
        <translation>Fichier en %1</translation>
    </message>
    <message>
        <source>Tape image, %1 tracks (Mode VI)</source>
        <translation>Image de bande, %1 pistes (Mode VI)</translation>
    </message>
    <message>
        <source>New VMF message</source>
        <translation>Nouveau message VMF</translation>
    </message>
    <message>
        <source>PDF or text files (*.pdf *.txt)</source>
        <translation>Fichiers PDF ou texte (*.pdf *.txt)</translation>
    </message>
    <message>
        <source>Send a file</source>
        <translation>Envoyer un fichier</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>New record text</source>
        <translation>Nouveau texte télégraphique</translation>
    </message>
    <message>
        <source>Plain record text (Mode VI)</source>
        <translation>Texte télégraphique (Mode VI)</translation>
    </message>
    <message>
        <source>Forwarded message</source>
        <translation>Message transféré</translation>
    </message>
    <message>
        <source>It goes untouched, with its own header.</source>
        <translation>Il part tel quel, avec son propre en-tête.</translation>
    </message>
    <message>
        <source>%1, edition %2</source>
        <translation>%1, édition %2</translation>
    </message>
    <message>
        <source>Ready-made VMF body</source>
        <translation>Corps VMF tout fait</translation>
    </message>
    <message>
        <source>Card images (Mode VI)</source>
        <translation>Images de cartes (Mode VI)</translation>
    </message>
    <message>
        <source>Binary file, bare (Mode VI)</source>
        <translation>Fichier binaire, brut (Mode VI)</translation>
    </message>
    <message>
        <source>Mode VI message with sections</source>
        <translation>Message Mode VI à sections</translation>
    </message>
    <message>
        <source>Tape image, %1 tracks, bare (Mode VI)</source>
        <translation>Image de bande, %1 pistes, brute (Mode VI)</translation>
    </message>
    <message>
        <source>TAK chat</source>
        <translation>Chat TAK</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::Launcher</name>
    <message>
        <source>The backup was restored.</source>
        <translation>La sauvegarde a été restaurée.</translation>
    </message>
    <message>
        <source>The backup was restored. The former database is now %1.</source>
        <translation>La sauvegarde a été restaurée. L’ancienne base de données s’appelle désormais %1.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LineControls</name>
    <message>
        <source>Cut</source>
        <translation>Coupée</translation>
    </message>
    <message>
        <source>Simulated line</source>
        <translation>Ligne simulée</translation>
    </message>
    <message>
        <source>Noise: 1 bit in %L1</source>
        <translation>Bruit&#xa0;: 1 bit sur %L1</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>Cut the line</source>
        <translation>Couper la ligne</translation>
    </message>
    <message>
        <source>Noise: none</source>
        <translation>Bruit&#xa0;: aucun</translation>
    </message>
    <message>
        <source>Delay: %L1 s each way</source>
        <translation>Délai&#xa0;: %L1 s dans chaque sens</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LinkDialog</name>
    <message>
        <source>Add a link</source>
        <translation>Ajouter une liaison</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>Liaison %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Show advanced settings</source>
        <translation>Afficher les réglages avancés</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Protocol:</source>
        <translation>&amp;Protocole&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Cleared for:</source>
        <translation>&amp;Habilitée pour&#xa0;:</translation>
    </message>
    <message>
        <source>Test link</source>
        <translation>Tester la liaison</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1&#xa0;:</translation>
    </message>
    <message>
        <source>The link is running with its saved settings. Save these, or stop the link, and then test.</source>
        <translation>La liaison fonctionne avec ses réglages enregistrés. Enregistrez ceux-ci, ou arrêtez la liaison, puis testez.</translation>
    </message>
    <message>
        <source>Opening the port…</source>
        <translation>Ouverture du port…</translation>
    </message>
    <message>
        <source>The link is up: %1</source>
        <translation>La liaison est établie&#xa0;: %1</translation>
    </message>
    <message>
        <source>No far end was found: %1</source>
        <translation>Aucun correspondant n’a été trouvé&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LinkLine</name>
    <message>
        <source>Link</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Doing now</source>
        <translation>Activité</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Far end last heard</source>
        <translation>Dernier contact</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Maintenant</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Jamais</translation>
    </message>
    <message>
        <source>Sending, %1%: %2</source>
        <translation>Envoi, %1 %&#xa0;: %2</translation>
    </message>
    <message>
        <source>%L1 queued. %2</source>
        <translation>%L1 en attente. %2</translation>
    </message>
    <message>
        <source>The link is not up.</source>
        <translation>La liaison n’est pas établie.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>%L1 behind the message that is going</source>
        <translation>%L1 derrière le message en cours</translation>
    </message>
    <message>
        <source>%L1 queued</source>
        <translation>%L1 en attente</translation>
    </message>
    <message>
        <source>%1, just now</source>
        <translation>%1, à l’instant</translation>
    </message>
    <message>
        <source>%1, %2 min ago</source>
        <translation>%1, il y a %2 min</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LinkPage</name>
    <message>
        <source>Progress of the message being sent</source>
        <translation>Avancement du message en cours d’envoi</translation>
    </message>
    <message>
        <source>%1, cleared to %2</source>
        <translation>%1, habilitée jusqu’à %2</translation>
    </message>
    <message>
        <source>Nothing is queued</source>
        <translation>Rien n’est en attente</translation>
    </message>
    <message>
        <source>Queued: %L1</source>
        <translation>En attente&#xa0;: %L1</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>The queue waits. %1</source>
        <translation>La file attend. %1</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LinksPage</name>
    <message>
        <source>Links</source>
        <translation>Liaisons</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocole</translation>
    </message>
    <message>
        <source>Cleared for</source>
        <translation>Habilitée pour</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>Edit or test…</source>
        <translation>Modifier ou tester…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>No links yet</source>
        <translation>Pas encore de liaison</translation>
    </message>
    <message>
        <source>A link is a port and the protocol spoken on it. Add one to reach other stations.</source>
        <translation>Une liaison est un port et le protocole qu’on y parle. Ajoutez-en une pour joindre d’autres stations.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LinksView</name>
    <message>
        <source>Links</source>
        <translation>Liaisons</translation>
    </message>
    <message>
        <source>Counters of the chosen link</source>
        <translation>Compteurs de la liaison choisie</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Compteur</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>This station has no link yet</source>
        <translation>Cette station n’a pas encore de liaison</translation>
    </message>
    <message>
        <source>A link carries traffic to other stations: over UDP, a Mode VI line or a fax circuit.</source>
        <translation>Une liaison porte le trafic vers d’autres stations&#xa0;: par UDP, une ligne Mode VI ou un circuit fax.</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>Ajouter une liaison</translation>
    </message>
    <message>
        <source>The chosen link</source>
        <translation>La liaison choisie</translation>
    </message>
    <message>
        <source>Stop or start</source>
        <translation>Arrêter ou démarrer</translation>
    </message>
    <message>
        <source>Add link</source>
        <translation>Ajouter une liaison</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Time that the graphs span</source>
        <translation>Durée couverte par les graphiques</translation>
    </message>
    <message>
        <source>Last 2 minutes</source>
        <translation>2 dernières minutes</translation>
    </message>
    <message>
        <source>Last 10 minutes</source>
        <translation>10 dernières minutes</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Dernière heure</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Answer now</source>
        <translation>Décrocher</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LogView</name>
    <message>
        <source>Time (Zulu)</source>
        <translation>Heure (Zulu)</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Search the log</source>
        <translation>Chercher dans le journal</translation>
    </message>
    <message>
        <source>Station log</source>
        <translation>Journal de la station</translation>
    </message>
    <message>
        <source>No entries</source>
        <translation>Aucune entrée</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>Tous les événements</translation>
    </message>
    <message>
        <source>Kind of event</source>
        <translation>Type d’événement</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Last 12 hours</source>
        <translation>12 dernières heures</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>24 dernières heures</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>7 derniers jours</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Between…</source>
        <translation>Entre…</translation>
    </message>
    <message>
        <source>From, as %1</source>
        <translation>Du, comme %1</translation>
    </message>
    <message>
        <source>To, as %1</source>
        <translation>Au, comme %1</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exporter en CSV…</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Fichiers CSV (*.csv)</translation>
    </message>
    <message>
        <source>Export PDF…</source>
        <translation>Exporter en PDF…</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Fichiers PDF (*.pdf)</translation>
    </message>
    <message>
        <source>The newest %1 entries are shown. An export holds all that fit the filter.</source>
        <translation>Les %1 entrées les plus récentes sont affichées. Un export contient toutes celles du filtre.</translation>
    </message>
    <message>
        <source>Every message, acknowledgment, alarm and change of settings is logged. None fits this filter.</source>
        <translation>Chaque message, accusé, alarme et changement de réglage est consigné. Rien ne correspond à ce filtre.</translation>
    </message>
    <message>
        <source>Exporting the log…</source>
        <translation>Export du journal…</translation>
    </message>
    <message>
        <source>Write an entry…</source>
        <translation>Écrire une entrée…</translation>
    </message>
    <message>
        <source>Hand over the watch…</source>
        <translation>Passer le quart…</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Chercher</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LookPage</name>
    <message>
        <source>As the system</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>Show a desktop notification</source>
        <translation>Afficher une notification</translation>
    </message>
    <message>
        <source>Play a sound</source>
        <translation>Jouer un son</translation>
    </message>
    <message>
        <source>&amp;Theme:</source>
        <translation>&amp;Thème&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Font size:</source>
        <translation>Taille de &amp;police&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>&amp;Langue&#xa0;:</translation>
    </message>
    <message>
        <source>At an alarm:</source>
        <translation>En cas d’alarme&#xa0;:</translation>
    </message>
    <message>
        <source>Sound until it is read or dismissed</source>
        <translation>Sonner jusqu’à lecture ou acquittement</translation>
    </message>
    <message>
        <source>Try the sound</source>
        <translation>Essayer le son</translation>
    </message>
    <message>
        <source>At Flash traffic:</source>
        <translation>Pour le trafic Flash&#xa0;:</translation>
    </message>
    <message>
        <source>No sound player was found, so alarms may be silent. Install pipewire-bin, pulseaudio-utils or alsa-utils.</source>
        <translation>Aucun lecteur de son n’a été trouvé&#xa0;; les alarmes risquent d’être muettes. Installez pipewire-bin, pulseaudio-utils ou alsa-utils.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MailboxView</name>
    <message>
        <source>Search</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Tous les types</translation>
    </message>
    <message>
        <source>Kind of message</source>
        <translation>Type de message</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordre</translation>
    </message>
    <message>
        <source>Newest first</source>
        <translation>Récents d’abord</translation>
    </message>
    <message>
        <source>By precedence</source>
        <translation>Par urgence</translation>
    </message>
    <message>
        <source>By conversation</source>
        <translation>Par conversation</translation>
    </message>
    <message>
        <source>By unit</source>
        <translation>Par unité</translation>
    </message>
    <message>
        <source>By subject</source>
        <translation>Par objet</translation>
    </message>
    <message>
        <source>Only unread</source>
        <translation>Non lus seulement</translation>
    </message>
    <message>
        <source>Only IMMEDIATE and above</source>
        <translation>IMMEDIATE et au-dessus seulement</translation>
    </message>
    <message>
        <source>From all folders</source>
        <translation>De tous les dossiers</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Filter (%1)</source>
        <translation>Filtre (%1)</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>Try fewer words, or choose &quot;From all folders&quot; under Filter.</source>
        <translation>Essayez moins de mots, ou choisissez «&#xa0;De tous les dossiers&#xa0;» sous Filtre.</translation>
    </message>
    <message>
        <source>Messages, memos, files and faxes arrive here.</source>
        <translation>Les messages, notes, fichiers et fax arrivent ici.</translation>
    </message>
    <message>
        <source>A message waits here until its link has sent it.</source>
        <translation>Un message attend ici que sa liaison l’ait envoyé.</translation>
    </message>
    <message>
        <source>A message that you have begun is kept here by itself.</source>
        <translation>Un message commencé est gardé ici automatiquement.</translation>
    </message>
    <message>
        <source>Choose &quot;Save as a template&quot; in the composer to keep a message for reuse.</source>
        <translation>Choisissez «&#xa0;Enregistrer comme modèle&#xa0;» en rédigeant pour garder un message à réutiliser.</translation>
    </message>
    <message>
        <source>What the station cannot process is kept here, with the reason.</source>
        <translation>Ce que la station ne peut pas traiter est gardé ici, avec la raison.</translation>
    </message>
    <message>
        <source>Deleted messages stay here until you empty the trash.</source>
        <translation>Les messages supprimés restent ici jusqu’à ce que vous vidiez la corbeille.</translation>
    </message>
    <message>
        <source>No messages</source>
        <translation>Aucun message</translation>
    </message>
    <message>
        <source>Drag messages onto this folder to keep them here.</source>
        <translation>Faites glisser des messages sur ce dossier pour les y garder.</translation>
    </message>
    <message>
        <source>Whatever asks for your acknowledgment or reply shows here until you have given it.</source>
        <translation>Ce qui demande votre accusé ou votre réponse reste ici tant que vous ne l’avez pas donné.</translation>
    </message>
    <message>
        <source>What you have sent shows here, with its receipts and replies.</source>
        <translation>Ce que vous avez envoyé figure ici, avec ses accusés et ses réponses.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MainWindow</name>
    <message>
        <source>Messages</source>
        <translation>Messages</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>Suivi</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Liaisons</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Message %1 is queued.</source>
        <translation>Le message %1 est en attente d’envoi.</translation>
    </message>
    <message>
        <source>Unread: %1   Needing action: %2</source>
        <translation>Non lus&#xa0;: %1   À traiter&#xa0;: %2</translation>
    </message>
    <message>
        <source>Message %1</source>
        <translation>Message %1</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Raccourcis clavier</translation>
    </message>
    <message>
        <source>About Wilco</source>
        <translation>À propos de Wilco</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>&amp;Station</translation>
    </message>
    <message>
        <source>Import an e-mail or a memo…</source>
        <translation>Importer un courriel ou une note…</translation>
    </message>
    <message>
        <source>Alarms…</source>
        <translation>Alarmes…</translation>
    </message>
    <message>
        <source>Address book…</source>
        <translation>Carnet d’adresses…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Réglages…</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Sauvegarder…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>Rédiger</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Thème</translation>
    </message>
    <message>
        <source>Larger text</source>
        <translation>Texte plus grand</translation>
    </message>
    <message>
        <source>Smaller text</source>
        <translation>Texte plus petit</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurer une sauvegarde…</translation>
    </message>
    <message>
        <source>Messages that are queued or await an acknowledgment: %1. The most urgent is %2.</source>
        <translation>Messages en file ou en attente d’un accusé&#xa0;: %1. Le plus urgent est %2.</translation>
    </message>
    <message>
        <source>Messages that await your acknowledgment or reply: %1.</source>
        <translation>Messages qui attendent votre accusé ou votre réponse&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Nothing is sent or received while Wilco is closed. Quit?</source>
        <translation>Rien n’est envoyé ni reçu tant que Wilco est fermé. Quitter&#xa0;?</translation>
    </message>
    <message>
        <source>Radio check…</source>
        <translation>Contrôle radio…</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MapCanvas</name>
    <message>
        <source>Map. The arrow keys move the crosshair.</source>
        <translation>Carte. Les flèches déplacent le réticule.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>et %1 de plus</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MapPanel</name>
    <message>
        <source>Position or unit</source>
        <translation>Position ou unité</translation>
    </message>
    <message>
        <source>Symbols on the map</source>
        <translation>Symboles de la carte</translation>
    </message>
    <message>
        <source>Go to a position or a unit</source>
        <translation>Aller à une position ou à une unité</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Agrandir</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Réduire</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Carroyage</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesurer</translation>
    </message>
    <message>
        <source>Stop measuring</source>
        <translation>Arrêter la mesure</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Last 15 minutes</source>
        <translation>15 dernières minutes</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Dernière heure</translation>
    </message>
    <message>
        <source>Last 6 hours</source>
        <translation>6 dernières heures</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>24 dernières heures</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>7 derniers jours</translation>
    </message>
    <message>
        <source>Until now</source>
        <translation>Jusqu’à maintenant</translation>
    </message>
    <message>
        <source>Show the map as it was at this time, such as 1430Z</source>
        <translation>Afficher la carte telle qu’elle était à cette heure, par exemple 1430Z</translation>
    </message>
    <message>
        <source>Nothing in this period</source>
        <translation>Rien dans cette période</translation>
    </message>
    <message>
        <source>Choose a longer one above.</source>
        <translation>Choisissez-en une plus longue ci-dessus.</translation>
    </message>
    <message>
        <source>No positions yet</source>
        <translation>Pas encore de position</translation>
    </message>
    <message>
        <source>Units and reports show here once a message gives their position.</source>
        <translation>Les unités et les comptes rendus s’affichent ici dès qu’un message donne leur position.</translation>
    </message>
    <message>
        <source>That message has no position on the map.</source>
        <translation>Ce message n’a pas de position sur la carte.</translation>
    </message>
    <message>
        <source>The crosshair is where %1 was then. It has reported since.</source>
        <translation>Le réticule montre où se trouvait alors %1. Il existe un compte rendu plus récent.</translation>
    </message>
    <message>
        <source>Nothing on the map has that name, and it is no position: %1</source>
        <translation>Rien ne porte ce nom sur la carte, et ce n’est pas une position&#xa0;: %1</translation>
    </message>
    <message>
        <source>Match %1 of %2. Enter goes to the next.</source>
        <translation>Résultat %1 sur %2. Entrée passe au suivant.</translation>
    </message>
    <message>
        <source>Pointer: %1 · %2</source>
        <translation>Pointeur&#xa0;: %1 · %2</translation>
    </message>
    <message>
        <source>Crosshair: %1 · %2</source>
        <translation>Réticule&#xa0;: %1 · %2</translation>
    </message>
    <message>
        <source>%1, %2° true (%3 mils)</source>
        <translation>%1, %2° vrai (%3 millièmes)</translation>
    </message>
    <message>
        <source>Pick a position</source>
        <translation>Choisir une position</translation>
    </message>
    <message>
        <source>Click, or move the crosshair with the arrow keys.</source>
        <translation>Cliquez, ou déplacez le réticule avec les flèches.</translation>
    </message>
    <message>
        <source>Use this position</source>
        <translation>Utiliser cette position</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MapView</name>
    <message>
        <source>End the file&apos;s name with .pdf, .geojson, .kml or .gpx.</source>
        <translation>Le nom du fichier doit finir par .pdf, .geojson, .kml ou .gpx.</translation>
    </message>
    <message>
        <source>Report here…</source>
        <translation>Rendre compte ici…</translation>
    </message>
    <message>
        <source>Copy the position</source>
        <translation>Copier la position</translation>
    </message>
    <message>
        <source>Copied %1.</source>
        <translation>Copié&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Map files</source>
        <translation>Fichiers de carte</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimer…</translation>
    </message>
    <message>
        <source>Add an MBTiles file…</source>
        <translation>Ajouter un fichier MBTiles…</translation>
    </message>
    <message>
        <source>MBTiles (*.mbtiles);;All files (*)</source>
        <translation>MBTiles (*.mbtiles);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Show its area</source>
        <translation>Afficher sa zone</translation>
    </message>
    <message>
        <source>Remove from the map</source>
        <translation>Retirer de la carte</translation>
    </message>
    <message>
        <source>Checking %1…</source>
        <translation>Vérification de %1…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>Envoyé à l’imprimante.</translation>
    </message>
    <message>
        <source>The printer could not be used.</source>
        <translation>L’imprimante n’a pas pu être utilisée.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MemoBar</name>
    <message>
        <source>Open the newer memo</source>
        <translation>Ouvrir la note plus récente</translation>
    </message>
    <message>
        <source>Pass on</source>
        <translation>Faire suivre</translation>
    </message>
    <message>
        <source>Your comment, if any</source>
        <translation>Votre commentaire, s’il y a lieu</translation>
    </message>
    <message>
        <source>In circulation: %1 is next.</source>
        <translation>En circulation&#xa0;: au tour de %1.</translation>
    </message>
    <message>
        <source>This memo is obsolete: another has replaced it.</source>
        <translation>Cette note est caduque&#xa0;: une autre l’a remplacée.</translation>
    </message>
    <message>
        <source>This memo lost effect at %1.</source>
        <translation>Cette note a cessé d’avoir effet le %1.</translation>
    </message>
    <message>
        <source>This memo takes effect at %1.</source>
        <translation>Cette note prend effet le %1.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MemoComposer</name>
    <message>
        <source>This finished memo goes as it is, with whatever you add.</source>
        <translation>Cette note achevée part telle quelle, avec ce que vous ajoutez.</translation>
    </message>
    <message>
        <source>Assignment: the original goes untouched, to the To addressees for action.</source>
        <translation>Attribution&#xa0;: l’original part tel quel, aux destinataires À pour action.</translation>
    </message>
    <message>
        <source>Redistribution: the original goes untouched.</source>
        <translation>Rediffusion&#xa0;: l’original part tel quel.</translation>
    </message>
    <message>
        <source>This memo will mark the earlier one obsolete.</source>
        <translation>Cette note rendra la précédente caduque.</translation>
    </message>
    <message>
        <source>More &amp;fields</source>
        <translation>Autres c&amp;hamps</translation>
    </message>
    <message>
        <source>New memo</source>
        <translation>Nouvelle note</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Original memo</source>
        <translation>Note d’origine</translation>
    </message>
    <message>
        <source>Bcc, Reply-To, dates and reminders, serial number, circulation and more</source>
        <translation>Cci, adresse de réponse, dates et rappels, numéro d’ordre, circulation et plus</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>&amp;À&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Cc:</source>
        <translation>&amp;Cc&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Subject:</source>
        <translation>&amp;Objet&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Handling:</source>
        <translation>&amp;Traitement&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Attach…</source>
        <translation>&amp;Joindre…</translation>
    </message>
    <message>
        <source>Attach a file</source>
        <translation>Joindre un fichier</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>An attachment is still being read.</source>
        <translation>Une pièce jointe est encore en cours de lecture.</translation>
    </message>
    <message>
        <source>Changed to fit the wire: %1</source>
        <translation>Modifié pour la transmission&#xa0;: %1</translation>
    </message>
    <message>
        <source>Import a memo</source>
        <translation>Importer une note</translation>
    </message>
    <message>
        <source>E-mail and memo files (*.eml *.mbox *.fips98 *.json *.janap *.txt);;All files (*)</source>
        <translation>Courriels et notes (*.eml *.mbox *.fips98 *.json *.janap *.txt);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>For information only; they do not acknowledge</source>
        <translation>Pour information, sans accusé de réception</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MemoFields</name>
    <message>
        <source>Circulate: the To addressees get it in turn, each from the one before</source>
        <translation>Faire circuler&#xa0;: les destinataires À la reçoivent tour à tour, chacun du précédent</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1&#xa0;:</translation>
    </message>
    <message>
        <source>No other copy mentions them</source>
        <translation>Aucune autre copie ne les mentionne</translation>
    </message>
    <message>
        <source>Who is to get the replies</source>
        <translation>Qui doit recevoir les réponses</translation>
    </message>
    <message>
        <source>This station</source>
        <translation>Cette station</translation>
    </message>
    <message>
        <source>Separated by commas</source>
        <translation>Séparés par des virgules</translation>
    </message>
    <message>
        <source>Such as Memorandum</source>
        <translation>Par exemple Memorandum</translation>
    </message>
    <message>
        <source>OPS-# takes the next number</source>
        <translation>OPS-# prend le numéro suivant</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>Par exemple %1</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Tout de suite</translation>
    </message>
    <message>
        <source>Times, separated by commas</source>
        <translation>Heures, séparées par des virgules</translation>
    </message>
    <message>
        <source>Never, or as %1</source>
        <translation>Jamais, ou comme %1</translation>
    </message>
    <message>
        <source>Numbers of stored memos</source>
        <translation>Numéros de notes enregistrées</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MemoImportDialog</name>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>&amp;Mail:</source>
        <translation>Cou&amp;rriel&#xa0;:</translation>
    </message>
    <message>
        <source>Open in the composer</source>
        <translation>Ouvrir en rédaction</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MessageActions</name>
    <message>
        <source>The printer could not be used.</source>
        <translation>L’imprimante n’a pas pu être utilisée.</translation>
    </message>
    <message>
        <source>&amp;Message</source>
        <translation>&amp;Message</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Transférer</translation>
    </message>
    <message>
        <source>Send these drafts in one PDU</source>
        <translation>Envoyer ces brouillons en un PDU</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archiver</translation>
    </message>
    <message>
        <source>Move to</source>
        <translation>Déplacer vers</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Restore from the trash</source>
        <translation>Restaurer de la corbeille</translation>
    </message>
    <message>
        <source>Undo the last move or deletion</source>
        <translation>Annuler le dernier déplacement ou la suppression</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimer…</translation>
    </message>
    <message>
        <source>Inspect the bits</source>
        <translation>Inspecter les bits</translation>
    </message>
    <message>
        <source>Edit the draft</source>
        <translation>Modifier le brouillon</translation>
    </message>
    <message>
        <source>Edit as a new message</source>
        <translation>Modifier comme nouveau message</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Marquer comme lu</translation>
    </message>
    <message>
        <source>Mark as unread</source>
        <translation>Marquer comme non lu</translation>
    </message>
    <message>
        <source>Moved to %1. %2 undoes it.</source>
        <translation>Déplacé vers %1. %2 annule.</translation>
    </message>
    <message>
        <source>Delete the chosen messages for good?</source>
        <translation>Supprimer définitivement les messages choisis&#xa0;?</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>Supprimer définitivement</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>Envoyé à l’imprimante.</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Répondre</translation>
    </message>
    <message>
        <source>%1 still awaits your acknowledgment or reply to &quot;%2&quot;. Delete it all the same?</source>
        <translation>%1 attend encore votre accusé ou votre réponse à «&#xa0;%2&#xa0;». Supprimer quand même&#xa0;?</translation>
    </message>
    <message>
        <source>Show on map</source>
        <translation>Voir sur la carte</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MessageList</name>
    <message>
        <source>No addressee yet</source>
        <translation>Pas encore de destinataire</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>À %1</translation>
    </message>
    <message>
        <source>Reply needed</source>
        <translation>Réponse attendue</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Accuser réception</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Messages</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MessageModel</name>
    <message>
        <source>Unread</source>
        <translation>Non lu</translation>
    </message>
    <message>
        <source>Attachments</source>
        <translation>Pièces jointes</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MessageStates</name>
    <message>
        <source>Delivered</source>
        <translation>Remis</translation>
    </message>
    <message>
        <source>Sending, %1%</source>
        <translation>Envoi, %1 %</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MetricGraph</name>
    <message>
        <source>%1 (per second)</source>
        <translation>%1 (par seconde)</translation>
    </message>
    <message>
        <source>%1 (%2/s)</source>
        <translation>%1 (%2/s)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>No reading yet</source>
        <translation>Pas encore de mesure</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ModePanel</name>
    <message>
        <source>Low</source>
        <translation>Basse</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Haute</translation>
    </message>
    <message>
        <source>Superfine</source>
        <translation>Superfine</translation>
    </message>
    <message>
        <source>300 dpi</source>
        <translation>300 ppp</translation>
    </message>
    <message>
        <source>Ultrafine</source>
        <translation>Ultrafine</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Noir et blanc</translation>
    </message>
    <message>
        <source>4 grays</source>
        <translation>4 gris</translation>
    </message>
    <message>
        <source>8 grays</source>
        <translation>8 gris</translation>
    </message>
    <message>
        <source>16 grays</source>
        <translation>16 gris</translation>
    </message>
    <message>
        <source>Uncompressed</source>
        <translation>Non compressé</translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation>Compressé</translation>
    </message>
    <message>
        <source>Compressed with FEC</source>
        <translation>Compressé avec FEC</translation>
    </message>
    <message>
        <source>215 mm (A4)</source>
        <translation>215 mm (A4)</translation>
    </message>
    <message>
        <source>255 mm (B4)</source>
        <translation>255 mm (B4)</translation>
    </message>
    <message>
        <source>303 mm (A3)</source>
        <translation>303 mm (A3)</translation>
    </message>
    <message>
        <source>Two-dimensional coding</source>
        <translation>Codage bidimensionnel</translation>
    </message>
    <message>
        <source>Alert the far operator</source>
        <translation>Alerter l’opérateur distant</translation>
    </message>
    <message>
        <source>FEC takes a little longer, and keeps a page legible with one bit in a hundred wrong.</source>
        <translation>La FEC prend un peu plus de temps, et garde une page lisible avec un bit faux sur cent.</translation>
    </message>
    <message>
        <source>Resol&amp;ution</source>
        <translation>&amp;Résolution</translation>
    </message>
    <message>
        <source>S&amp;hades</source>
        <translation>&amp;Nuances</translation>
    </message>
    <message>
        <source>Cod&amp;ing</source>
        <translation>Co&amp;dage</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Largeur</translation>
    </message>
    <message>
        <source>Uncompr.</source>
        <translation>Non compr.</translation>
    </message>
    <message>
        <source>Compr.</source>
        <translation>Compr.</translation>
    </message>
    <message>
        <source>FEC</source>
        <translation>FEC</translation>
    </message>
    <message>
        <source>Airtime: %1, %2</source>
        <translation>Durée d’émission&#xa0;: %1, %2</translation>
    </message>
    <message>
        <source>Group 3 carries black and white at medium or high resolution. The preview shows what will go.</source>
        <translation>Le Groupe 3 transporte du noir et blanc en résolution moyenne ou haute. L’aperçu montre ce qui partira.</translation>
    </message>
    <message>
        <source>That needs a compressed coding and a link with the appended protocols. The preview shows what will go instead.</source>
        <translation>Cela demande un codage compressé et une liaison avec les protocoles annexés. L’aperçu montre ce qui partira à la place.</translation>
    </message>
    <message>
        <source>Airtime at %1 bit/s, before any handshake:</source>
        <translation>Durée d’émission à %1 bit/s, hors prise de contact&#xa0;:</translation>
    </message>
    <message>
        <source>A Group 3 call chooses its own rate and coding.</source>
        <translation>Un appel Groupe 3 choisit lui-même son débit et son codage.</translation>
    </message>
    <message>
        <source>It goes as a file of about %1.</source>
        <translation>Il part comme fichier d’environ %1.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ModeViPanel</name>
    <message>
        <source>Outgoing</source>
        <translation>Sortant</translation>
    </message>
    <message>
        <source>Blocks of the outgoing group</source>
        <translation>Blocs du groupe sortant</translation>
    </message>
    <message>
        <source>Incoming</source>
        <translation>Entrant</translation>
    </message>
    <message>
        <source>Blocks of the incoming group</source>
        <translation>Blocs du groupe entrant</translation>
    </message>
    <message>
        <source>The time that MIL-STD-188-174 5.14 allows, over the time taken. The standard asks for %1% on a clean line. It allows a second for safe storage, so a short message scores far above 100%.</source>
        <translation>Le temps qu’accorde MIL-STD-188-174 5.14, divisé par le temps pris. La norme demande %1 % sur une ligne propre. Elle accorde une seconde pour l’enregistrement sûr, si bien qu’un message court dépasse de loin 100 %.</translation>
    </message>
    <message>
        <source>Alarm history</source>
        <translation>Historique des alarmes</translation>
    </message>
    <message>
        <source>Efficiency %1%: the last message took %2 s of the %3 s allowed</source>
        <translation>Efficacité %1 %&#xa0;: le dernier message a pris %2 s sur les %3 s accordées</translation>
    </message>
    <message>
        <source>Efficiency: no message has been delivered yet</source>
        <translation>Efficacité&#xa0;: aucun message n’a encore été remis</translation>
    </message>
    <message>
        <source>Alarm history: none since the link started</source>
        <translation>Historique des alarmes&#xa0;: aucune depuis le démarrage de la liaison</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::NotesStrip</name>
    <message>
        <source>All %1 notes…</source>
        <translation>Les %1 remarques…</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::PagePane</name>
    <message>
        <source>Zoom out</source>
        <translation>Réduire</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Agrandir</translation>
    </message>
    <message>
        <source>Fit the width</source>
        <translation>Ajuster à la largeur</translation>
    </message>
    <message>
        <source>Fit the whole page</source>
        <translation>Ajuster à la page</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>Tourner à gauche</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>Tourner à droite</translation>
    </message>
    <message>
        <source>Mark repaired lines (a tick on the left) and concealed ones (on both sides)</source>
        <translation>Marquer les lignes réparées (un trait à gauche) et masquées (des deux côtés)</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 mm</translation>
    </message>
    <message>
        <source>%1 × %2 dpi</source>
        <translation>%1 × %2 ppp</translation>
    </message>
    <message>
        <source>%1 shades</source>
        <translation>%1 nuances</translation>
    </message>
    <message>
        <source>lines repaired: %1, concealed: %2</source>
        <translation>lignes réparées&#xa0;: %1, masquées&#xa0;: %2</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::PageView</name>
    <message>
        <source>Fax page</source>
        <translation>Page de fax</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::PhotographSizes</name>
    <message>
        <source>Size of the photograph</source>
        <translation>Taille de la photographie</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Telle quelle</translation>
    </message>
    <message>
        <source>%1, about %2 on the air</source>
        <translation>%1, environ %2 d’émission</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::PositionPage</name>
    <message>
        <source>/dev/ttyUSB0, gpsd or HOST:PORT</source>
        <translation>/dev/ttyUSB0, gpsd ou HÔTE:PORT</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Désactivé</translation>
    </message>
    <message>
        <source>Automatic position reports</source>
        <translation>Comptes rendus de position automatiques</translation>
    </message>
    <message>
        <source>&amp;Receiver:</source>
        <translation>&amp;Récepteur&#xa0;:</translation>
    </message>
    <message>
        <source>Serial speed in &amp;baud:</source>
        <translation>Vitesse série en &amp;bauds&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Addressees:</source>
        <translation>&amp;Destinataires&#xa0;:</translation>
    </message>
    <message>
        <source>By &amp;interval:</source>
        <translation>Par &amp;intervalle&#xa0;:</translation>
    </message>
    <message>
        <source>By &amp;distance:</source>
        <translation>Par di&amp;stance&#xa0;:</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Enregistré.</translation>
    </message>
    <message>
        <source>With no receiver, the position that is typed under Station is used.</source>
        <translation>Sans récepteur, la position saisie sous «&#xa0;Station&#xa0;» est utilisée.</translation>
    </message>
    <message>
        <source>%1, with an age of %2. %3</source>
        <translation>%1, ancienneté %2. %3</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::RadioCheckDialog</name>
    <message>
        <source>Radio check</source>
        <translation>Contrôle radio</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Contrôler</translation>
    </message>
    <message>
        <source>Sends the words &quot;Radio check&quot;, unclassified, and waits for the far station&apos;s machine receipt. Its operator need do nothing.</source>
        <translation>Envoie les mots «&#xa0;Radio check&#xa0;», non classifiés, et attend l’accusé automatique de la station distante. Son opérateur n’a rien à faire.</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>&amp;Unité&#xa0;:</translation>
    </message>
    <message>
        <source>Choose a unit, and press Check.</source>
        <translation>Choisissez une unité, puis appuyez sur Contrôler.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>&amp;Edit unit…</source>
        <translation>&amp;Modifier l’unité…</translation>
    </message>
    <message>
        <source>Edit &amp;link…</source>
        <translation>Modifier la &amp;liaison…</translation>
    </message>
    <message>
        <source>The address book is empty. Add a unit first.</source>
        <translation>L’annuaire est vide. Ajoutez d’abord une unité.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ReadBack</name>
    <message>
        <source>Read-back</source>
        <translation>Collationnement</translation>
    </message>
    <message>
        <source>The recipient will read</source>
        <translation>Le destinataire lira</translation>
    </message>
    <message>
        <source>Still to fill in</source>
        <translation>Reste à remplir</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ReadingPane</name>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>Messages selected: %1</source>
        <translation>Messages sélectionnés&#xa0;: %1</translation>
    </message>
    <message>
        <source>You can archive, move or delete them together.</source>
        <translation>Vous pouvez les archiver, les déplacer ou les supprimer ensemble.</translation>
    </message>
    <message>
        <source>No message is open</source>
        <translation>Aucun message n’est ouvert</translation>
    </message>
    <message>
        <source>Choose one from the list to read it here.</source>
        <translation>Choisissez-en un dans la liste pour le lire ici.</translation>
    </message>
    <message>
        <source>The message cannot be read</source>
        <translation>Le message est illisible</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ReplyBar</name>
    <message>
        <source>Amplification (optional, 50 characters)</source>
        <translation>Précision (facultative, 50 caractères)</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Accuser réception</translation>
    </message>
    <message>
        <source>I have seen it</source>
        <translation>Je l’ai vu</translation>
    </message>
    <message>
        <source>Will comply</source>
        <translation>Sera exécuté</translation>
    </message>
    <message>
        <source>Have complied</source>
        <translation>A été exécuté</translation>
    </message>
    <message>
        <source>Cannot comply</source>
        <translation>Ne peut être exécuté</translation>
    </message>
    <message>
        <source>Send CANTCO</source>
        <translation>Envoyer CANTCO</translation>
    </message>
    <message>
        <source>Reason:</source>
        <translation>Raison&#xa0;:</translation>
    </message>
    <message>
        <source>%1 asks for your reply.</source>
        <translation>%1 demande votre réponse.</translation>
    </message>
    <message>
        <source>%1 asks you to acknowledge this.</source>
        <translation>%1 vous demande d’en accuser réception.</translation>
    </message>
    <message>
        <source>It goes as: %1</source>
        <translation>Elle partira ainsi&#xa0;: %1</translation>
    </message>
    <message>
        <source>Choose a reason</source>
        <translation>Choisissez un motif</translation>
    </message>
    <message>
        <source>You replied %1. You can follow it up:</source>
        <translation>Vous avez répondu %1. Vous pouvez y donner suite&#xa0;:</translation>
    </message>
    <message>
        <source>%1 of %2 characters.</source>
        <translation>%1 caractères sur %2.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ScanBar</name>
    <message>
        <source>Scanner</source>
        <translation>Scanner</translation>
    </message>
    <message>
        <source>Where the paper lies</source>
        <translation>Où se trouve le papier</translation>
    </message>
    <message>
        <source>Flatbed</source>
        <translation>À plat</translation>
    </message>
    <message>
        <source>Feeder, all sheets</source>
        <translation>Chargeur, toutes les feuilles</translation>
    </message>
    <message>
        <source>What the paper shows</source>
        <translation>Ce que montre le papier</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>Photo</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Numériser</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Progress of the scan</source>
        <translation>Avancement de la numérisation</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
    <message>
        <source>No scanner was found. Check that it is switched on and connected.</source>
        <translation>Aucun scanner n’a été trouvé. Vérifiez qu’il est allumé et branché.</translation>
    </message>
    <message>
        <source>Looking for scanners…</source>
        <translation>Recherche de scanners…</translation>
    </message>
    <message>
        <source>No scanner</source>
        <translation>Aucun scanner</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Chercher de nouveau</translation>
    </message>
    <message>
        <source>Darker keeps pencil; lighter drops print that shows through</source>
        <translation>Plus foncé garde le crayon&#xa0;; plus clair élimine l’impression vue par transparence</translation>
    </message>
    <message>
        <source>Lighter</source>
        <translation>Plus clair</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Darker</source>
        <translation>Plus foncé</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Liaisons</translation>
    </message>
    <message>
        <source>Address book</source>
        <translation>Carnet d’adresses</translation>
    </message>
    <message>
        <source>Dictionaries</source>
        <translation>Dictionnaires</translation>
    </message>
    <message>
        <source>Look and sound</source>
        <translation>Aspect et son</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::SheetEditor</name>
    <message>
        <source>Turn the page left</source>
        <translation>Tourner la page à gauche</translation>
    </message>
    <message>
        <source>Turn the page right</source>
        <translation>Tourner la page à droite</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Rogner</translation>
    </message>
    <message>
        <source>Treat the page as a photograph</source>
        <translation>Traiter la page comme une photographie</translation>
    </message>
    <message>
        <source>Move the page up</source>
        <translation>Monter la page</translation>
    </message>
    <message>
        <source>Move the page down</source>
        <translation>Descendre la page</translation>
    </message>
    <message>
        <source>Delete the page</source>
        <translation>Supprimer la page</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler l’action</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Bas</translation>
    </message>
    <message>
        <source>How much to cut off. You can also drag across the page.</source>
        <translation>Combien retrancher. Vous pouvez aussi faire glisser sur la page.</translation>
    </message>
    <message>
        <source>%</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Black and white are swapped.</source>
        <translation>Le noir et le blanc sont inversés.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>Drag across what you want to keep</source>
        <translation>Faites glisser sur ce que vous voulez garder</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Inverser</translation>
    </message>
    <message>
        <source>Make the page lighter</source>
        <translation>Éclaircir la page</translation>
    </message>
    <message>
        <source>Make the page darker</source>
        <translation>Foncer la page</translation>
    </message>
    <message>
        <source>Darker: step %1 of %2.</source>
        <translation>Plus foncé&#xa0;: niveau %1 sur %2.</translation>
    </message>
    <message>
        <source>Lighter: step %1 of %2.</source>
        <translation>Plus clair&#xa0;: niveau %1 sur %2.</translation>
    </message>
    <message>
        <source>Use it as it is</source>
        <translation>Utiliser telle quelle</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::SheetList</name>
    <message>
        <source>Cover sheet</source>
        <translation>Page de garde</translation>
    </message>
    <message>
        <source>%1: failed</source>
        <translation>%1&#xa0;: échec</translation>
    </message>
    <message>
        <source>Pages %1: %2</source>
        <translation>Pages %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Page %1: %2</source>
        <translation>Page %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::SheetLoader</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, page %2</source>
        <translation>%1, page %2</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Texte collé</translation>
    </message>
    <message>
        <source>Pasted picture</source>
        <translation>Image collée</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Numériser</translation>
    </message>
    <message>
        <source>Page %1: %2</source>
        <translation>Page %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::StandbyDialog</name>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurer une sauvegarde…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Until the station is open, nothing is sent or received here.</source>
        <translation>Tant que la station n’est pas ouverte, rien n’est envoyé ni reçu ici.</translation>
    </message>
    <message>
        <source>The station cannot be opened</source>
        <translation>Impossible d’ouvrir la station</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Restoring the station</source>
        <translation>Restauration de la station</translation>
    </message>
    <message>
        <source>Checking %1…</source>
        <translation>Vérification de %1…</translation>
    </message>
    <message>
        <source>Open the station</source>
        <translation>Ouvrir la station</translation>
    </message>
    <message>
        <source>The backup was not restored</source>
        <translation>La sauvegarde n’a pas été restaurée</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::StationBar</name>
    <message>
        <source>Zulu time (UTC)</source>
        <translation>Heure Zulu (UTC)</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Aucune alarme</translation>
    </message>
    <message>
        <source>Alarms: %1</source>
        <translation>Alarmes&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2, %3 queued</source>
        <translation>%1&#xa0;: %2, %3 en attente</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>No links yet</source>
        <translation>Pas encore de liaison</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>No fix</source>
        <translation>Pas de point</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::StationPage</name>
    <message>
        <source>Defaults of a new message</source>
        <translation>Valeurs par défaut d’un nouveau message</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Unit Reference Number:</source>
        <translation>Numéro de &amp;référence d’unité&#xa0;:</translation>
    </message>
    <message>
        <source>Folder:</source>
        <translation>Dossier&#xa0;:</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Enregistré.</translation>
    </message>
    <message>
        <source>A reply is &amp;overdue after:</source>
        <translation>Une réponse est en re&amp;tard après&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Position:</source>
        <translation>&amp;Position&#xa0;:</translation>
    </message>
    <message>
        <source>MGRS, UTM or degrees. Forms are filled in with it.</source>
        <translation>MGRS, UTM ou degrés. Elle est reportée dans les formulaires.</translation>
    </message>
    <message>
        <source>Member of &amp;groups:</source>
        <translation>Membre des &amp;groupes&#xa0;:</translation>
    </message>
    <message>
        <source>URNs, separated by commas</source>
        <translation>URN, séparés par des virgules</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::StoredFax</name>
    <message>
        <source>Previous page</source>
        <translation>Page précédente</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Page suivante</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
    <message>
        <source>The fax was sent to the printer.</source>
        <translation>Le fax a été envoyé à l’imprimante.</translation>
    </message>
    <message>
        <source>Export the fax</source>
        <translation>Exporter le fax</translation>
    </message>
    <message>
        <source>PDF, TIFF or PNG (*.pdf *.tif *.tiff *.png)</source>
        <translation>PDF, TIFF ou PNG (*.pdf *.tif *.tiff *.png)</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::SymbolModel</name>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Âge</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::SymbolWords</name>
    <message>
        <source>Friendly unit</source>
        <translation>Unité amie</translation>
    </message>
    <message>
        <source>Friendly report</source>
        <translation>Compte rendu&#xa0;: ami</translation>
    </message>
    <message>
        <source>Hostile unit</source>
        <translation>Unité ennemie</translation>
    </message>
    <message>
        <source>Hostile report</source>
        <translation>Compte rendu&#xa0;: ennemi</translation>
    </message>
    <message>
        <source>Neutral unit</source>
        <translation>Unité neutre</translation>
    </message>
    <message>
        <source>Neutral report</source>
        <translation>Compte rendu&#xa0;: neutre</translation>
    </message>
    <message>
        <source>Unknown unit</source>
        <translation>Unité inconnue</translation>
    </message>
    <message>
        <source>Unknown report</source>
        <translation>Compte rendu&#xa0;: inconnu</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 d</source>
        <translation>%1 j</translation>
    </message>
    <message>
        <source>dated %1 ahead</source>
        <translation>postdaté de %1</translation>
    </message>
    <message>
        <source>%1, stale</source>
        <translation>%1, périmé</translation>
    </message>
    <message>
        <source>%1, exercise</source>
        <translation>%1, exercice</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, de %2</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgence</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::TrackerView</name>
    <message>
        <source>Only what is under way</source>
        <translation>Seulement ce qui est en cours</translation>
    </message>
    <message>
        <source>Open the message</source>
        <translation>Ouvrir le message</translation>
    </message>
    <message>
        <source>Nothing to track</source>
        <translation>Rien à suivre</translation>
    </message>
    <message>
        <source>Each message that you send shows here with a row for each recipient, from the queue to WILCO.</source>
        <translation>Chaque message envoyé apparaît ici, avec une ligne par destinataire, de la file d’attente jusqu’au WILCO.</translation>
    </message>
    <message>
        <source>Compose a message</source>
        <translation>Rédiger un message</translation>
    </message>
    <message>
        <source>Under way: %1</source>
        <translation>En cours&#xa0;: %1</translation>
    </message>
    <message>
        <source>Under way: %1 or more; the newest are shown</source>
        <translation>En cours&#xa0;: %1 ou plus&#xa0;; les plus récents sont affichés</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::UnitDialog</name>
    <message>
        <source>Unit %1</source>
        <translation>Unité %1</translation>
    </message>
    <message>
        <source>Add a unit</source>
        <translation>Ajouter une unité</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Everyone who hears this address (broadcast)</source>
        <translation>Tous ceux qui entendent cette adresse (diffusion)</translation>
    </message>
    <message>
        <source>Without one, it is addressed by name</source>
        <translation>Sans numéro, elle est désignée par son nom</translation>
    </message>
    <message>
        <source>Names of groups, separated by commas</source>
        <translation>Noms de groupes, séparés par des virgules</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Link:</source>
        <translation>&amp;Liaison&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;URN:</source>
        <translation>&amp;URN&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Address:</source>
        <translation>&amp;Adresse&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Revision of 47001:</source>
        <translation>&amp;Révision de 47001&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Groups:</source>
        <translation>&amp;Groupes&#xa0;:</translation>
    </message>
    <message>
        <source>A unit is reached over a link. Add a link first.</source>
        <translation>Une unité se joint par une liaison. Ajoutez d’abord une liaison.</translation>
    </message>
    <message>
        <source>Follow the address that it writes from</source>
        <translation>Suivre l’adresse d’émission de l’unité</translation>
    </message>
    <message>
        <source>It knows stations only by name</source>
        <translation>Ne connaît les stations que par leur nom</translation>
    </message>
    <message>
        <source>A multicast group, whose members do not answer</source>
        <translation>Groupe multicast, qui ne répond pas</translation>
    </message>
    <message>
        <source>That of each form</source>
        <translation>Celle de chaque formulaire</translation>
    </message>
    <message>
        <source>Compress when that saves airtime</source>
        <translation>Compresser si cela raccourcit l’émission</translation>
    </message>
    <message>
        <source>Retry when it is heard again</source>
        <translation>Renvoyer dès qu’elle est réentendue</translation>
    </message>
    <message>
        <source>Its entry on another link</source>
        <translation>Son entrée sur une autre liaison</translation>
    </message>
    <message>
        <source>IP address or host name, or HOST:PORT</source>
        <translation>Adresse IP, nom d’hôte ou HÔTE:PORT</translation>
    </message>
    <message>
        <source>&amp;Edition of VMF:</source>
        <translation>Édi&amp;tion VMF&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Fallback:</source>
        <translation>Re&amp;pli&#xa0;:</translation>
    </message>
    <message>
        <source>A callsign, such as N0CALL-2</source>
        <translation>Un indicatif, par exemple N0CALL-2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::UnitsPage</name>
    <message>
        <source>Address book</source>
        <translation>Carnet d’adresses</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove %1 from the address book?</source>
        <translation>Retirer %1 du carnet d’adresses&#xa0;?</translation>
    </message>
    <message>
        <source>CSV files (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Fichiers CSV (*.csv *.tsv *.txt);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Import CSV…</source>
        <translation>Importer un CSV…</translation>
    </message>
    <message>
        <source>Import units</source>
        <translation>Importer des unités</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exporter en CSV…</translation>
    </message>
    <message>
        <source>The address book is empty</source>
        <translation>Le carnet d’adresses est vide</translation>
    </message>
    <message>
        <source>Add the units that you write to, or import them from a spreadsheet.</source>
        <translation>Ajoutez les unités auxquelles vous écrivez, ou importez-les d’un tableur.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Jamais</translation>
    </message>
    <message>
        <source>Last heard</source>
        <translation>Dernier contact</translation>
    </message>
    <message>
        <source>Radio check</source>
        <translation>Contrôle radio</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::WatchText</name>
    <message>
        <source>Print…</source>
        <translation>Imprimer…</translation>
    </message>
    <message>
        <source>The printer could not be used.</source>
        <translation>L’imprimante n’a pas pu être utilisée.</translation>
    </message>
    <message>
        <source>Write an entry</source>
        <translation>Écrire une entrée</translation>
    </message>
    <message>
        <source>Entry, which is not classified:</source>
        <translation>Entrée, qui n’est pas classifiée&#xa0;:</translation>
    </message>
    <message>
        <source>Hand over the watch</source>
        <translation>Passer le quart</translation>
    </message>
    <message>
        <source>Who takes over?</source>
        <translation>Qui prend la relève&#xa0;?</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::Workspace</name>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
    <message>
        <source>Remove the link &quot;%1&quot;?</source>
        <translation>Retirer la liaison «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Forward as it is</source>
        <translation>Transférer tel quel</translation>
    </message>
    <message>
        <source>Send this one anew</source>
        <translation>Envoyer celui-ci à nouveau</translation>
    </message>
</context>
</TS>
