<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Backups</name>
    <message>
        <source>Backups (*.wilco);;All files (*)</source>
        <translation>Sicherungen (*.wilco);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Sicherung läuft…</translation>
    </message>
    <message>
        <source>The backup is in %1</source>
        <translation>Die Sicherung liegt in %1</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Sicherung wiederherstellen</translation>
    </message>
    <message>
        <source>Replace the station with the backup %1?

Its links are closed meanwhile. Newer traffic stays only in the present database, which is moved aside. What was queued at the time of the backup is sent again.</source>
        <translation>Die Station durch die Sicherung %1 ersetzen?

Ihre Verbindungen sind solange geschlossen. Neuerer Verkehr bleibt nur in der jetzigen Datenbank, die beiseitegelegt wird. Was zur Zeit der Sicherung in der Warteschlange stand, wird erneut gesendet.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
</context>
<context>
    <name>DocumentText</name>
    <message>
        <source>This fax has no pages.</source>
        <translation>Dieses Fax hat keine Seiten.</translation>
    </message>
    <message>
        <source>Page %1: %2</source>
        <translation>Seite %1: %2</translation>
    </message>
    <message>
        <source>The printer or file did not take the page.</source>
        <translation>Der Drucker oder die Datei hat die Seite nicht angenommen.</translation>
    </message>
    <message>
        <source>A fax is saved as .tif, .pdf or .png, which &quot;%1&quot; is not.</source>
        <translation>Ein Fax wird als .tif, .pdf oder .png gespeichert; „%1“ ist nichts davon.</translation>
    </message>
    <message>
        <source>A PNG file holds one page, and this fax has %1. Save it as PDF or TIFF.</source>
        <translation>Eine PNG-Datei fasst eine Seite, dieses Fax hat %1. Speichern Sie es als PDF oder TIFF.</translation>
    </message>
    <message>
        <source>This JPEG image cannot be read (%1).</source>
        <translation>Dieses JPEG-Bild ist nicht lesbar (%1).</translation>
    </message>
    <message>
        <source>This TIFF image is not a fax page.</source>
        <translation>Dieses TIFF-Bild ist keine Faxseite.</translation>
    </message>
    <message>
        <source>Its pages hold more than %1 million pels.</source>
        <translation>Die Seiten haben mehr als %1 Millionen Bildpunkte.</translation>
    </message>
    <message>
        <source>Its pages are far larger than the file itself.</source>
        <translation>Die Seiten sind weit größer als die Datei selbst.</translation>
    </message>
    <message>
        <source>This PDF file needs a password. Save or print a copy without one.</source>
        <translation>Diese PDF-Datei verlangt ein Passwort. Speichern oder drucken Sie eine Kopie ohne.</translation>
    </message>
    <message>
        <source>Its stated resolution of %1 dpi is unlikely to be its true one, so it was fitted to the page.</source>
        <translation>Die angegebene Auflösung von %1 dpi stimmt wohl nicht; das Bild wurde in die Seite eingepasst.</translation>
    </message>
    <message>
        <source>It states no resolution, so it was fitted to the page.</source>
        <translation>Es nennt keine Auflösung und wurde in die Seite eingepasst.</translation>
    </message>
    <message>
        <source>It is %1 mm wide, and was reduced to %2%.</source>
        <translation>Sie ist %1 mm breit und wurde auf %2 % verkleinert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name pages. Write them as 1-3,7,9-</source>
        <translation>„%1“ nennt keine Seiten. Schreiben Sie sie als 1-3,7,9-</translation>
    </message>
    <message>
        <source>There is no page %1; the last is %2.</source>
        <translation>Es gibt keine Seite %1; die letzte ist %2.</translation>
    </message>
    <message>
        <source>A marking holds at most %1 characters.</source>
        <translation>Eine Kennzeichnung fasst höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>It was turned on its side to fit the paper.</source>
        <translation>Sie wurde gedreht, damit sie auf das Papier passt.</translation>
    </message>
    <message>
        <source>It is %1 mm long, past the limit of %2 mm. Crop it or split it.</source>
        <translation>Sie ist %1 mm lang, mehr als die Grenze von %2 mm. Schneiden Sie sie zu oder teilen Sie sie.</translation>
    </message>
    <message>
        <source>It is mostly black. If it is a negative, invert it.</source>
        <translation>Sie ist überwiegend schwarz. Wenn es ein Negativ ist, invertieren Sie sie.</translation>
    </message>
    <message>
        <source>%1, page %2</source>
        <translation>%1, Seite %2</translation>
    </message>
    <message>
        <source>N</source>
        <comment>north</comment>
        <translation>N</translation>
    </message>
    <message>
        <source>1  Start point</source>
        <translation>1  Ablaufpunkt</translation>
    </message>
    <message>
        <source>2  Crossroads</source>
        <translation>2  Kreuzung</translation>
    </message>
    <message>
        <source>3  Bridge</source>
        <translation>3  Brücke</translation>
    </message>
    <message>
        <source>4  Release point</source>
        <translation>4  Auslaufpunkt</translation>
    </message>
    <message>
        <source>CHECKPOINTS</source>
        <translation>MELDEPUNKTE</translation>
    </message>
    <message>
        <source>The bridge takes one vehicle at a time. Report each checkpoint as you pass it.</source>
        <translation>Die Brücke trägt nur ein Fahrzeug. Jeden Meldepunkt beim Passieren melden.</translation>
    </message>
    <message>
        <source>EXERCISE. Sample page.</source>
        <translation>ÜBUNG. Beispielseite.</translation>
    </message>
    <message>
        <source>ROUTE SKETCH</source>
        <translation>WEGSKIZZE</translation>
    </message>
    <message>
        <source>From %1
To %2</source>
        <translation>Von %1
An %2</translation>
    </message>
    <message>
        <source>The image is empty.</source>
        <translation>Das Bild ist leer.</translation>
    </message>
    <message>
        <source>The image is %1 by %2 pixels, past the limit of %3 million. Scan or save it at 600 dpi or less.</source>
        <translation>Das Bild hat %1 mal %2 Pixel, mehr als die Grenze von %3 Millionen. Scannen oder speichern Sie es mit höchstens 600 dpi.</translation>
    </message>
    <message>
        <source>There is no page to send.</source>
        <translation>Es gibt keine Seite zu senden.</translation>
    </message>
    <message>
        <source>There are more than %1 pages, the limit for one fax.</source>
        <translation>Es sind mehr als %1 Seiten, die Grenze für ein Fax.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>FACSIMILE</source>
        <translation>TELEFAX</translation>
    </message>
    <message>
        <source>To</source>
        <translation>An</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Vorrangstufe</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Datum und Zeit</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>%1, with this one</source>
        <translation>%1, mit dieser</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Betreff</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>The cover sheet&apos;s text does not fit on one page. Send it as a text file.</source>
        <translation>Der Text des Deckblatts passt nicht auf eine Seite. Senden Sie ihn als Textdatei.</translation>
    </message>
    <message>
        <source>No installed font has some of its characters; they show as boxes.</source>
        <translation>Keine installierte Schrift hat einige der Zeichen; sie erscheinen als Kästchen.</translation>
    </message>
    <message>
        <source>Not one row of this page&apos;s fax coding can be decoded.</source>
        <translation>Keine einzige Zeile der Faxcodierung dieser Seite lässt sich decodieren.</translation>
    </message>
    <message>
        <source>It is tagged Group 3 but has no EOL codes; it was read without them.</source>
        <translation>Sie ist als Gruppe 3 markiert, hat aber keine EOL-Codes; sie wurde ohne diese gelesen.</translation>
    </message>
    <message>
        <source>Damaged or missing rows were concealed: %1 of %2.</source>
        <translation>Beschädigte oder fehlende Zeilen wurden verdeckt: %1 von %2.</translation>
    </message>
    <message>
        <source>The TIFF data is damaged or cut short (%1).</source>
        <translation>Die TIFF-Daten sind beschädigt oder abgeschnitten (%1).</translation>
    </message>
    <message>
        <source>Its TIFF compression %1 (%2) cannot be decoded. Scan it again as PDF, PNG or Group 4 TIFF.</source>
        <translation>Die TIFF-Kompression %1 (%2) lässt sich nicht decodieren. Scannen Sie erneut als PDF, PNG oder Gruppe-4-TIFF.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>The TIFF file is damaged or cut short from here on.</source>
        <translation>Die TIFF-Datei ist ab hier beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>This HEIF image cannot be decoded (%1). Save it as JPEG.</source>
        <translation>Dieses HEIF-Bild lässt sich nicht decodieren (%1). Speichern Sie es als JPEG.</translation>
    </message>
    <message>
        <source>The file has a flaw (%1). Check the page.</source>
        <translation>Die Datei hat einen Fehler (%1). Prüfen Sie die Seite.</translation>
    </message>
    <message>
        <source>The JPEG data is damaged or cut short (%1); part of the image may be missing.</source>
        <translation>Die JPEG-Daten sind beschädigt oder abgeschnitten (%1); ein Teil des Bildes kann fehlen.</translation>
    </message>
    <message>
        <source>at octet %1</source>
        <translation>bei Oktett %1</translation>
    </message>
    <message>
        <source>This PAM image is in CMYK. Save it as PNG or PDF.</source>
        <translation>Dieses PAM-Bild ist in CMYK. Speichern Sie es als PNG oder PDF.</translation>
    </message>
    <message>
        <source>Its font %1 is not in the file, and no installed font can stand in for &quot;%2&quot;.</source>
        <translation>Die Schrift %1 ist nicht in der Datei, und keine installierte Schrift kann für „%2“ einspringen.</translation>
    </message>
    <message>
        <source>A picture on it is damaged (%1).</source>
        <translation>Ein Bild darauf ist beschädigt (%1).</translation>
    </message>
    <message>
        <source>Annotations or form fields that are not for printing were left out: %1.</source>
        <translation>Anmerkungen oder Formularfelder, die nicht zum Drucken bestimmt sind, wurden weggelassen: %1.</translation>
    </message>
    <message>
        <source>This page of the PDF file is damaged (%1).</source>
        <translation>Diese Seite der PDF-Datei ist beschädigt (%1).</translation>
    </message>
    <message>
        <source>it has no size</source>
        <translation>sie hat keine Größe</translation>
    </message>
    <message>
        <source>Part of it could not be drawn (%1).</source>
        <translation>Ein Teil davon ließ sich nicht zeichnen (%1).</translation>
    </message>
    <message>
        <source>This is an XFA form, whose page is only a placeholder. Open it in a program that shows the form, and print it to PDF first.</source>
        <translation>Dies ist ein XFA-Formular, dessen Seite nur ein Platzhalter ist. Öffnen Sie es in einem Programm, das das Formular zeigt, und drucken Sie es zuerst als PDF.</translation>
    </message>
    <message>
        <source>This is a PDF portfolio, whose page is only a cover. Open each document in it, and print it to PDF first.</source>
        <translation>Dies ist ein PDF-Portfolio, dessen Seite nur ein Deckblatt ist. Öffnen Sie jedes Dokument darin, und drucken Sie es zuerst als PDF.</translation>
    </message>
    <message>
        <source>This PDF file is damaged or cut short (%1).</source>
        <translation>Diese PDF-Datei ist beschädigt oder abgeschnitten (%1).</translation>
    </message>
    <message>
        <source>Layers that are not for printing were left out: %1.</source>
        <translation>Ebenen, die nicht zum Drucken bestimmt sind, wurden weggelassen: %1.</translation>
    </message>
    <message>
        <source>Files that are attached to it were left out: %1.</source>
        <translation>Angehängte Dateien wurden weggelassen: %1.</translation>
    </message>
    <message>
        <source>The file is cut short, so its last pages or latest changes may be missing.</source>
        <translation>Die Datei ist abgeschnitten; ihre letzten Seiten oder neuesten Änderungen können fehlen.</translation>
    </message>
    <message>
        <source>There is not enough memory for the image.</source>
        <translation>Der Arbeitsspeicher reicht für das Bild nicht aus.</translation>
    </message>
    <message>
        <source>This %1 image is damaged or cut short (%2).</source>
        <translation>Dieses %1-Bild ist beschädigt oder abgeschnitten (%2).</translation>
    </message>
    <message>
        <source>It is an animation of %1 frames, and only the first can be read.</source>
        <translation>Es ist eine Animation aus %1 Einzelbildern, und nur das erste ist lesbar.</translation>
    </message>
    <message>
        <source>A photograph on it is drawn coarsely. If that matters, send the page as a photograph.</source>
        <translation>Ein Foto darauf wird grob wiedergegeben. Wenn das stört, senden Sie die Seite als Foto.</translation>
    </message>
    <message>
        <source>Its coloured areas became outlines or hatching.</source>
        <translation>Farbige Flächen wurden zu Umrissen oder Schraffuren.</translation>
    </message>
    <message>
        <source>Save or print it as PDF again.</source>
        <translation>Speichern oder drucken Sie die Datei erneut als PDF.</translation>
    </message>
    <message>
        <source>It is all white.</source>
        <translation>Die Seite ist ganz weiß.</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>Die Datei ist abgeschnitten.</translation>
    </message>
    <message>
        <source>This frame is larger than the GIF image, which cuts it off.</source>
        <translation>Dieses Einzelbild ist größer als das GIF-Bild und wird daher beschnitten.</translation>
    </message>
    <message>
        <source>it holds no picture</source>
        <translation>es enthält keine Bilddaten</translation>
    </message>
    <message>
        <source>WebP images need the package qt6-image-formats-plugins.</source>
        <translation>WebP-Bilder brauchen das Paket qt6-image-formats-plugins.</translation>
    </message>
    <message>
        <source>This is %1, which would be faxed as its source, hidden text too. Save or print it as PDF.</source>
        <translation>Dies ist %1 und würde als Quelltext gefaxt, samt verborgenem Text. Speichern oder drucken Sie es als PDF.</translation>
    </message>
    <message>
        <source>Its element &lt;%1&gt; cannot be drawn.</source>
        <translation>Das Element &lt;%1&gt; lässt sich nicht zeichnen.</translation>
    </message>
    <message>
        <source>It shows another file, &quot;%1&quot;, which is not opened.</source>
        <translation>Das Bild zeigt eine andere Datei, „%1“, die nicht geöffnet wird.</translation>
    </message>
    <message>
        <source>Its fax coding is damaged (%1); the rows from there on may be wrong.</source>
        <translation>Die Faxcodierung ist beschädigt (%1); die Zeilen ab dort können falsch sein.</translation>
    </message>
    <message>
        <source>This kind of TIFF image cannot be read (%1). Save it as PNG or PDF.</source>
        <translation>Diese Art von TIFF-Bild ist nicht lesbar (%1). Speichern Sie es als PNG oder PDF.</translation>
    </message>
    <message>
        <source>The content of sticky notes and attached files was left out. Number on this page: %1.</source>
        <translation>Der Inhalt von Haftnotizen und angehängten Dateien wurde weggelassen. Anzahl auf dieser Seite: %1.</translation>
    </message>
    <message>
        <source>Text, lines or marks of different colours all became black. If the colours mean something, add it in words.</source>
        <translation>Text, Linien oder Zeichen verschiedener Farben wurden alle schwarz. Falls die Farben etwas bedeuten, ergänzen Sie es in Worten.</translation>
    </message>
    <message>
        <source>Areas of different colours all became white. If the colours mean something, add it in words.</source>
        <translation>Flächen verschiedener Farben wurden alle weiß. Falls die Farben etwas bedeuten, ergänzen Sie es in Worten.</translation>
    </message>
    <message>
        <source>Some faint marks were left out. If they matter, make the page darker (--darker).</source>
        <translation>Einige blasse Zeichen wurden weggelassen. Falls sie wichtig sind, machen Sie die Seite dunkler (--darker).</translation>
    </message>
    <message>
        <source>Some faint marks were left out. If they matter, send the page in shades of gray.</source>
        <translation>Einige blasse Zeichen wurden weggelassen. Falls sie wichtig sind, senden Sie die Seite in Graustufen.</translation>
    </message>
    <message>
        <source>Only brightness is kept, so colours that are equally bright look alike.</source>
        <translation>Nur die Helligkeit bleibt erhalten; gleich helle Farben sehen daher gleich aus.</translation>
    </message>
    <message>
        <source>This is not a %1 or text file. Save or print it as PDF.</source>
        <translation>Dies ist keine Datei im Format %1 und keine Textdatei. Speichern oder drucken Sie sie als PDF.</translation>
    </message>
    <message>
        <source>%1 If that is wrong, save it as UTF-8.</source>
        <translation>%1 Falls das falsch ist, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>The slides&apos; footers, dates and numbers need its script, and were left out. If they matter, export it as PDF.</source>
        <translation>Fußzeilen, Daten und Nummern der Folien brauchen das Skript und wurden weggelassen. Falls sie wichtig sind, exportieren Sie als PDF.</translation>
    </message>
    <message>
        <source>Its script was not run, so anything that this would draw is missing.</source>
        <translation>Das Skript wurde nicht ausgeführt; was es zeichnen würde, fehlt.</translation>
    </message>
    <message>
        <source>Its transparent ground became white, which hides some white marks. If they matter, save it on a gray ground.</source>
        <translation>Der transparente Grund wurde weiß und verdeckt einige weiße Zeichen. Falls sie wichtig sind, speichern Sie das Bild auf grauem Grund.</translation>
    </message>
    <message>
        <source>It has white marks on a transparent ground, so that was taken as gray.</source>
        <translation>Das Bild hat weiße Zeichen auf transparentem Grund; dieser wurde daher als grau angenommen.</translation>
    </message>
</context>
<context>
    <name>ExerciseText</name>
    <message>
        <source>Debrief</source>
        <translation>Auswertung</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV exportieren…</translation>
    </message>
    <message>
        <source>A second window for the exercise could not be started.</source>
        <translation>Ein zweites Fenster für die Übung ließ sich nicht starten.</translation>
    </message>
    <message>
        <source>Briefing</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>Exercise: %1. %2 of %3</source>
        <translation>Übung: %1. %2 von %3</translation>
    </message>
    <message>
        <source>End and debrief</source>
        <translation>Beenden und auswerten</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Beginnen</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus einer Datei…</translation>
    </message>
</context>
<context>
    <name>FirstContact</name>
    <message>
        <source>Step 3 of 3: see whether the unit hears you.</source>
        <translation>Schritt 3 von 3: Prüfen Sie, ob die Einheit Sie hört.</translation>
    </message>
    <message>
        <source>Step 2 of 3: name a station that you will write to. Saving sends it a radio check.</source>
        <translation>Schritt 2 von 3: Nennen Sie eine Station, der Sie schreiben wollen. Beim Speichern geht eine Funkprobe an sie.</translation>
    </message>
    <message>
        <source>Step 1 of 3: add the link by which this station reaches others.</source>
        <translation>Schritt 1 von 3: Legen Sie die Verbindung an, über die diese Station andere erreicht.</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>This is required.</source>
        <translation>Diese Angabe fehlt.</translation>
    </message>
    <message>
        <source>This is required when %1 is %2.</source>
        <translation>Diese Angabe ist nötig bei %1 = %2.</translation>
    </message>
    <message>
        <source>This is allowed only when %1 is %2.</source>
        <translation>Diese Angabe ist nur erlaubt bei %1 = %2.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>Give a number from %1 to %2, in steps of %3.</source>
        <translation>Geben Sie eine Zahl von %1 bis %2 an, in Schritten von %3.</translation>
    </message>
    <message>
        <source>Give a number from %1 to %2.</source>
        <translation>Geben Sie eine Zahl von %1 bis %2 an.</translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>Geben Sie eine ganze Zahl von %1 bis %2 an.</translation>
    </message>
    <message>
        <source>This has %1 characters; at most %2 fit.</source>
        <translation>Das sind %1 Zeichen; höchstens %2 passen.</translation>
    </message>
    <message>
        <source>Sent as %1.</source>
        <translation>Gesendet wird %1.</translation>
    </message>
    <message>
        <source>Sent in ASCII: %1</source>
        <translation>In ASCII gesendet: %1</translation>
    </message>
    <message>
        <source>Sent without its seconds.</source>
        <translation>Wird ohne Sekunden gesendet.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>Free text (local)</source>
        <translation>Freitext (lokal)</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Position report (local)</source>
        <translation>Standortmeldung (lokal)</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Kurs</translation>
    </message>
    <message>
        <source>Clockwise from true north.</source>
        <translation>Im Uhrzeigersinn ab Geografisch-Nord.</translation>
    </message>
    <message>
        <source>deg</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Situation report (local)</source>
        <translation>Lagemeldung (lokal)</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Tätigkeit</translation>
    </message>
    <message>
        <source>halted</source>
        <translation>hält</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>in Bewegung</translation>
    </message>
    <message>
        <source>attacking</source>
        <translation>greift an</translation>
    </message>
    <message>
        <source>defending</source>
        <translation>verteidigt</translation>
    </message>
    <message>
        <source>withdrawing</source>
        <translation>weicht aus</translation>
    </message>
    <message>
        <source>reconnoitring</source>
        <translation>klärt auf</translation>
    </message>
    <message>
        <source>resupplying</source>
        <translation>wird versorgt</translation>
    </message>
    <message>
        <source>resting</source>
        <translation>ruht</translation>
    </message>
    <message>
        <source>other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Personnel</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>green</source>
        <translation>grün</translation>
    </message>
    <message>
        <source>amber</source>
        <translation>gelb</translation>
    </message>
    <message>
        <source>red</source>
        <translation>rot</translation>
    </message>
    <message>
        <source>black</source>
        <translation>schwarz</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Ausrüstung</translation>
    </message>
    <message>
        <source>Ammunition</source>
        <translation>Munition</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Betriebsstoff</translation>
    </message>
    <message>
        <source>In contact</source>
        <translation>Feindberührung</translation>
    </message>
    <message>
        <source>Enemy situation</source>
        <translation>Feindlage</translation>
    </message>
    <message>
        <source>Intentions</source>
        <translation>Absicht</translation>
    </message>
    <message>
        <source>Spot report (local)</source>
        <translation>Beobachtungsmeldung (lokal)</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>How many people were seen.</source>
        <translation>Wie viele Personen gesehen wurden.</translation>
    </message>
    <message>
        <source>stationary</source>
        <translation>steht</translation>
    </message>
    <message>
        <source>digging in</source>
        <translation>gräbt sich ein</translation>
    </message>
    <message>
        <source>observing</source>
        <translation>beobachtet</translation>
    </message>
    <message>
        <source>firing</source>
        <translation>feuert</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Its identity, uniforms or markings.</source>
        <translation>Ihre Identität, Uniformen oder Kennzeichen.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>tank</source>
        <translation>Kampfpanzer</translation>
    </message>
    <message>
        <source>armoured vehicle</source>
        <translation>gepanzertes Fahrzeug</translation>
    </message>
    <message>
        <source>truck</source>
        <translation>Lastwagen</translation>
    </message>
    <message>
        <source>light vehicle</source>
        <translation>leichtes Fahrzeug</translation>
    </message>
    <message>
        <source>artillery</source>
        <translation>Artillerie</translation>
    </message>
    <message>
        <source>mortar</source>
        <translation>Mörser</translation>
    </message>
    <message>
        <source>air defence</source>
        <translation>Flugabwehr</translation>
    </message>
    <message>
        <source>helicopter</source>
        <translation>Hubschrauber</translation>
    </message>
    <message>
        <source>aeroplane</source>
        <translation>Flugzeug</translation>
    </message>
    <message>
        <source>drone</source>
        <translation>Drohne</translation>
    </message>
    <message>
        <source>boat</source>
        <translation>Boot</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Logistics report (local)</source>
        <translation>Versorgungsmeldung (lokal)</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Vorrat</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>food and water</source>
        <translation>Verpflegung und Wasser</translation>
    </message>
    <message>
        <source>clothing and equipment</source>
        <translation>Bekleidung und Ausrüstung</translation>
    </message>
    <message>
        <source>fuel</source>
        <translation>Betriebsstoff</translation>
    </message>
    <message>
        <source>construction</source>
        <translation>Baumaterial</translation>
    </message>
    <message>
        <source>ammunition</source>
        <translation>Munition</translation>
    </message>
    <message>
        <source>personal items</source>
        <translation>persönlicher Bedarf</translation>
    </message>
    <message>
        <source>major items</source>
        <translation>Großgerät</translation>
    </message>
    <message>
        <source>medical</source>
        <translation>Sanitätsmaterial</translation>
    </message>
    <message>
        <source>repair parts</source>
        <translation>Ersatzteile</translation>
    </message>
    <message>
        <source>Days of supply</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Lieferung</translation>
    </message>
    <message>
        <source>No later than</source>
        <translation>Spätestens</translation>
    </message>
    <message>
        <source>Medical evacuation request (local)</source>
        <translation>MEDEVAC-Anforderung (lokal)</translation>
    </message>
    <message>
        <source>Pickup site</source>
        <translation>Aufnahmeort</translation>
    </message>
    <message>
        <source>Call sign</source>
        <translation>Rufzeichen</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patienten</translation>
    </message>
    <message>
        <source>Urgency</source>
        <translation>Dringlichkeit</translation>
    </message>
    <message>
        <source>urgent</source>
        <translation>dringend</translation>
    </message>
    <message>
        <source>urgent surgical</source>
        <translation>dringend chirurgisch</translation>
    </message>
    <message>
        <source>priority</source>
        <translation>vorrangig</translation>
    </message>
    <message>
        <source>routine</source>
        <translation>Routine</translation>
    </message>
    <message>
        <source>convenience</source>
        <translation>bei Gelegenheit</translation>
    </message>
    <message>
        <source>Carriage</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>litter</source>
        <translation>liegend</translation>
    </message>
    <message>
        <source>ambulatory</source>
        <translation>gehfähig</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>own military</source>
        <translation>eigener Soldat</translation>
    </message>
    <message>
        <source>own civilian</source>
        <translation>eigener Zivilist</translation>
    </message>
    <message>
        <source>other military</source>
        <translation>fremder Soldat</translation>
    </message>
    <message>
        <source>other civilian</source>
        <translation>fremder Zivilist</translation>
    </message>
    <message>
        <source>prisoner</source>
        <translation>Gefangener</translation>
    </message>
    <message>
        <source>Special equipment</source>
        <translation>Sonderausrüstung</translation>
    </message>
    <message>
        <source>hoist</source>
        <translation>Winde</translation>
    </message>
    <message>
        <source>extraction equipment</source>
        <translation>Bergegerät</translation>
    </message>
    <message>
        <source>ventilator</source>
        <translation>Beatmungsgerät</translation>
    </message>
    <message>
        <source>Security of site</source>
        <translation>Sicherheit am Ort</translation>
    </message>
    <message>
        <source>no enemy</source>
        <translation>feindfrei</translation>
    </message>
    <message>
        <source>possible enemy</source>
        <translation>Feind möglich</translation>
    </message>
    <message>
        <source>enemy in area</source>
        <translation>Feind im Raum</translation>
    </message>
    <message>
        <source>escort required</source>
        <translation>Begleitschutz nötig</translation>
    </message>
    <message>
        <source>Marking of site</source>
        <translation>Markierung des Orts</translation>
    </message>
    <message>
        <source>panels</source>
        <translation>Sichttücher</translation>
    </message>
    <message>
        <source>pyrotechnics</source>
        <translation>Leuchtmittel</translation>
    </message>
    <message>
        <source>smoke</source>
        <translation>Rauch</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Marking detail</source>
        <translation>Näheres zur Markierung</translation>
    </message>
    <message>
        <source>Contamination</source>
        <translation>Kontamination</translation>
    </message>
    <message>
        <source>chemical</source>
        <translation>chemisch</translation>
    </message>
    <message>
        <source>biological</source>
        <translation>biologisch</translation>
    </message>
    <message>
        <source>radiological</source>
        <translation>radiologisch</translation>
    </message>
    <message>
        <source>nuclear</source>
        <translation>nuklear</translation>
    </message>
    <message>
        <source>Check fire (Table B-2 example)</source>
        <translation>Feuer halt (Beispiel aus Tabelle B-2)</translation>
    </message>
    <message>
        <source>Check fire type</source>
        <translation>Art des Feuerhalts</translation>
    </message>
    <message>
        <source>Check fire or cancel command</source>
        <translation>Befehl zum Feuerhalt oder Widerruf</translation>
    </message>
    <message>
        <source>Target number</source>
        <translation>Zielnummer</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Observer URN</source>
        <translation>URN des Beobachters</translation>
    </message>
    <message>
        <source>First unit URN</source>
        <translation>URN der ersten Einheit</translation>
    </message>
    <message>
        <source>Effective time</source>
        <translation>Gültig ab</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Sekunde</translation>
    </message>
    <message>
        <source>Launcher sequencing number</source>
        <translation>Folgenummer des Werfers</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>no statement</source>
        <translation>keine Angabe</translation>
    </message>
    <message>
        <source>Choose yes or no.</source>
        <translation>Wählen Sie ja oder nein.</translation>
    </message>
    <message>
        <source>Check fire (Table XIX example)</source>
        <translation>Feuer halt (Beispiel aus Tabelle XIX)</translation>
    </message>
    <message>
        <source>Entity ID reference</source>
        <translation>Bezug auf Objektkennung</translation>
    </message>
    <message>
        <source>URN</source>
        <translation>URN</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Laufende Nummer</translation>
    </message>
    <message>
        <source>Day of month</source>
        <translation>Tag des Monats</translation>
    </message>
</context>
<context>
    <name>Guide</name>
    <message>
        <source>BRAVO is sending another order to your inbox.</source>
        <translation>BRAVO sendet einen weiteren Befehl an Ihren Eingang.</translation>
    </message>
    <message>
        <source>Demonstration: BRAVO is a live station on this machine. Try:</source>
        <translation>Vorführung: BRAVO ist eine echte Station. Probieren Sie:</translation>
    </message>
    <message>
        <source>Send a message</source>
        <translation>Meldung senden</translation>
    </message>
    <message>
        <source>Fax a page</source>
        <translation>Seite faxen</translation>
    </message>
    <message>
        <source>Receive a fax</source>
        <translation>Fax empfangen</translation>
    </message>
    <message>
        <source>Watch the links</source>
        <translation>Verbindungen ansehen</translation>
    </message>
    <message>
        <source>Add a link…</source>
        <translation>Verbindung hinzufügen…</translation>
    </message>
    <message>
        <source>Open the address book…</source>
        <translation>Adressbuch öffnen…</translation>
    </message>
    <message>
        <source>Next, add the units that you will write to.</source>
        <translation>Fügen Sie nun die Einheiten hinzu, denen Sie schreiben.</translation>
    </message>
    <message>
        <source>This station has no link yet, so it can neither send nor receive.</source>
        <translation>Diese Station hat noch keine Verbindung und kann weder senden noch empfangen.</translation>
    </message>
    <message>
        <source>Reply to an order</source>
        <translation>Befehl beantworten</translation>
    </message>
    <message>
        <source>Radio check…</source>
        <translation>Funkprobe…</translation>
    </message>
    <message>
        <source>No unit has answered this station yet.</source>
        <translation>Noch hat keine Einheit dieser Station geantwortet.</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Anywhere</source>
        <translation>Überall</translation>
    </message>
    <message>
        <source>Composer</source>
        <translation>Verfassen</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Close, and keep the draft</source>
        <translation>Schließen und Entwurf behalten</translation>
    </message>
    <message>
        <source>Choose from the address book</source>
        <translation>Aus dem Adressbuch wählen</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>VMF messages (MIL-STD-2045-47001), fax (MIL-STD-188-161D), Mode VI (MIL-STD-188-174) and memos (RFC 841).

Wilco has no cryptography and no accreditation: use it behind your own link encryption.

Free software under the GNU General Public License, version 3 or later. The French and German texts are model-translated.</source>
        <translation>VMF-Meldungen (MIL-STD-2045-47001), Fax (MIL-STD-188-161D), Mode VI (MIL-STD-188-174) und Memos (RFC 841).

Wilco hat keine Kryptografie und keine Zulassung: Betreiben Sie es hinter Ihrer eigenen Leitungsverschlüsselung.

Freie Software unter der GNU General Public License, Version 3 oder später. Die französischen und deutschen Texte hat ein Modell übersetzt.</translation>
    </message>
    <message>
        <source>About Wilco</source>
        <translation>Über Wilco</translation>
    </message>
    <message>
        <source>Pick a position from the map</source>
        <translation>Standort auf der Karte wählen</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Arrows move the crosshair; with Shift by a pixel, with Ctrl far</source>
        <translation>Pfeiltasten bewegen das Fadenkreuz; mit Umschalt um ein Pixel, mit Strg weit</translation>
    </message>
    <message>
        <source>Open what is under the crosshair</source>
        <translation>Öffnen, was unter dem Fadenkreuz liegt</translation>
    </message>
</context>
<context>
    <name>StationText</name>
    <message>
        <source>No row of the file has the column titles. One must be &quot;name&quot;; the others are urn, link, address, revision, groups and broadcast.</source>
        <translation>Keine Zeile der Datei enthält die Spaltentitel. Einer muss „name“ sein; die übrigen sind urn, link, address, revision, groups und broadcast.</translation>
    </message>
    <message>
        <source>The URN &quot;%1&quot; is not a whole number from 0 to 16777215.</source>
        <translation>Die URN „%1“ ist keine ganze Zahl von 0 bis 16777215.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>„%1“ ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>The row has more cells than the header has titles.</source>
        <translation>Die Zeile hat mehr Zellen, als die Kopfzeile Titel hat.</translation>
    </message>
    <message>
        <source>The row names no link, and none was chosen for the file.</source>
        <translation>Die Zeile nennt keine Verbindung, und für die Datei wurde keine gewählt.</translation>
    </message>
    <message>
        <source>Line %1 says something else about this unit.</source>
        <translation>Zeile %1 sagt etwas anderes über diese Einheit.</translation>
    </message>
    <message>
        <source>This is a spreadsheet&apos;s own file. Save it as CSV first.</source>
        <translation>Das ist die Datei einer Tabellenkalkulation. Speichern Sie sie zuerst als CSV.</translation>
    </message>
    <message>
        <source>[Only the beginning is shown. Export the message for all of it.]</source>
        <translation>[Nur der Anfang wird gezeigt. Exportieren Sie die Meldung, um alles zu sehen.]</translation>
    </message>
    <message>
        <source>Station log of %1</source>
        <translation>Betriebsbuch der Station %1</translation>
    </message>
    <message>
        <source>An amplification holds 50 characters, and this has %1 (5.6.25).</source>
        <translation>Eine Erläuterung fasst 50 Zeichen, diese hat %1 (5.6.25).</translation>
    </message>
    <message>
        <source>Message %1 is this station&apos;s own.</source>
        <translation>Meldung %1 stammt von dieser Station.</translation>
    </message>
    <message>
        <source>Message %1 has no 47001 originator and DTG, so no answer can refer to it.</source>
        <translation>Meldung %1 hat weder Absender noch DTG nach 47001; keine Antwort kann sich auf sie beziehen.</translation>
    </message>
    <message>
        <source>Message %1 was rejected, so the operator cannot answer it.</source>
        <translation>Meldung %1 wurde abgewiesen; der Bediener kann sie nicht beantworten.</translation>
    </message>
    <message>
        <source>This station is not an action addressee of message %1, and only those answer (5.7.5.1).</source>
        <translation>Diese Station ist kein Aktionsempfänger der Meldung %1, und nur diese antworten (5.7.5.1).</translation>
    </message>
    <message>
        <source>Message %1 was answered HAVCO, which is final.</source>
        <translation>Meldung %1 wurde mit HAVCO beantwortet; das ist endgültig.</translation>
    </message>
    <message>
        <source>Message %1 has had its reply, which says more than an acknowledgment.</source>
        <translation>Meldung %1 hat ihre Antwort; die sagt mehr als eine Bestätigung.</translation>
    </message>
    <message>
        <source>The operator answered message %1 from %2: %3</source>
        <translation>Der Bediener hat Meldung %1 von %2 beantwortet: %3</translation>
    </message>
    <message>
        <source>%1 exists already, and a backup never overwrites a file.</source>
        <translation>%1 gibt es schon, und eine Sicherung überschreibt nie eine Datei.</translation>
    </message>
    <message>
        <source>The station was restored from %1.</source>
        <translation>Die Station wurde aus %1 wiederhergestellt.</translation>
    </message>
    <message>
        <source>Message %1 holds no file.</source>
        <translation>Meldung %1 enthält keine Datei.</translation>
    </message>
    <message>
        <source>Message %1 has no 47001 PDU.</source>
        <translation>Meldung %1 hat keine 47001-PDU.</translation>
    </message>
    <message>
        <source>%1 (this station for information)</source>
        <translation>%1 (diese Station nachrichtlich)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Markings</source>
        <translation>Kennzeichnung</translation>
    </message>
    <message>
        <source>None; held as %1, the clearance of its link</source>
        <translation>Keine; gilt als %1, die Freigabe der Verbindung</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Verfasst</translation>
    </message>
    <message>
        <source>Sent by</source>
        <translation>Gesendet von</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Formular</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Possible duplicate</source>
        <translation>Mögliches Duplikat</translation>
    </message>
    <message>
        <source>It is the same as message %1.</source>
        <translation>Sie gleicht der Meldung %1.</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>Beantwortet</translation>
    </message>
    <message>
        <source>Cannot write in %1: %2.</source>
        <translation>In %1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>The station in %1 is already running, in a window or in &quot;wilco-cli run&quot;. Stop that first.</source>
        <translation>Die Station in %1 läuft schon, in einem Fenster oder in „wilco-cli run“. Beenden Sie das zuerst.</translation>
    </message>
    <message>
        <source>%1 already holds a station.</source>
        <translation>%1 enthält schon eine Station.</translation>
    </message>
    <message>
        <source>%1 is not a folder that you may open.</source>
        <translation>%1 ist kein Ordner, den Sie öffnen dürfen.</translation>
    </message>
    <message>
        <source>There is no station in %1. Make one with &quot;wilco-cli init&quot;, or choose another folder with --station.</source>
        <translation>In %1 gibt es keine Station. Legen Sie mit „wilco-cli init“ eine an, oder wählen Sie mit --station einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Cannot make %1 a folder that is yours alone.</source>
        <translation>%1 kann nicht zu einem Ordner allein für Sie gemacht werden.</translation>
    </message>
    <message>
        <source>The dictionary %1 was added.</source>
        <translation>Das Wörterbuch %1 wurde hinzugefügt.</translation>
    </message>
    <message>
        <source>%1 is already the name of a group.</source>
        <translation>%1 ist schon der Name einer Gruppe.</translation>
    </message>
    <message>
        <source>%1 is a unit, so it cannot also be a group.</source>
        <translation>%1 ist eine Einheit und kann nicht zugleich eine Gruppe sein.</translation>
    </message>
    <message>
        <source>On this link, URN %1 already belongs to %2.</source>
        <translation>An dieser Verbindung gehört die URN %1 schon %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the address book.</source>
        <translation>„%1“ steht nicht im Adressbuch.</translation>
    </message>
    <message>
        <source>There is no link &quot;%1&quot;.</source>
        <translation>Es gibt keine Verbindung „%1“.</translation>
    </message>
    <message>
        <source>A name needs 1 to 64 characters.</source>
        <translation>Ein Name braucht 1 bis 64 Zeichen.</translation>
    </message>
    <message>
        <source>There is already a link &quot;%1&quot;.</source>
        <translation>Es gibt schon eine Verbindung „%1“.</translation>
    </message>
    <message>
        <source>A link keeps its protocol. Add another link instead.</source>
        <translation>Eine Verbindung behält ihr Protokoll. Fügen Sie stattdessen eine weitere hinzu.</translation>
    </message>
    <message>
        <source>Link %1 changed: %2.</source>
        <translation>Verbindung %1 geändert: %2.</translation>
    </message>
    <message>
        <source>Link %1 added: %2.</source>
        <translation>Verbindung %1 hinzugefügt: %2.</translation>
    </message>
    <message>
        <source>%1 is reached over %2. Move or remove the link&apos;s units first.</source>
        <translation>%1 wird über %2 erreicht. Verlegen oder entfernen Sie zuerst die Einheiten der Verbindung.</translation>
    </message>
    <message>
        <source>Messages are queued on %1. Cancel them first.</source>
        <translation>Auf %1 warten Meldungen. Brechen Sie diese zuerst ab.</translation>
    </message>
    <message>
        <source>Link %1 removed.</source>
        <translation>Verbindung %1 entfernt.</translation>
    </message>
    <message>
        <source>Link %1 stopped by the operator.</source>
        <translation>Verbindung %1 vom Bediener angehalten.</translation>
    </message>
    <message>
        <source>Link %1 started by the operator.</source>
        <translation>Verbindung %1 vom Bediener gestartet.</translation>
    </message>
    <message>
        <source>%1 is already in the address book.</source>
        <translation>%1 steht schon im Adressbuch.</translation>
    </message>
    <message>
        <source>Unit %1 changed: %2.</source>
        <translation>Einheit %1 geändert: %2.</translation>
    </message>
    <message>
        <source>Unit %1 added: %2.</source>
        <translation>Einheit %1 hinzugefügt: %2.</translation>
    </message>
    <message>
        <source>Unit %1 removed.</source>
        <translation>Einheit %1 entfernt.</translation>
    </message>
    <message>
        <source>Message %1 was not written at this station. Forward it instead.</source>
        <translation>Meldung %1 wurde nicht an dieser Station verfasst. Leiten Sie sie stattdessen weiter.</translation>
    </message>
    <message>
        <source>Message %1 is a draft, or is unreadable, and cannot be forwarded.</source>
        <translation>Meldung %1 ist ein Entwurf oder unlesbar und kann nicht weitergeleitet werden.</translation>
    </message>
    <message>
        <source>The station stopped.</source>
        <translation>Die Station wurde beendet.</translation>
    </message>
    <message>
        <source>The station started.</source>
        <translation>Die Station wurde gestartet.</translation>
    </message>
    <message>
        <source>The link is stopped.</source>
        <translation>Die Verbindung ist angehalten.</translation>
    </message>
    <message>
        <source>Link %1 is at fault: %2</source>
        <translation>Verbindung %1 ist gestört: %2</translation>
    </message>
    <message>
        <source>Link %1 is up: %2</source>
        <translation>Verbindung %1 steht: %2</translation>
    </message>
    <message>
        <source>Link %1 is open: %2</source>
        <translation>Verbindung %1 ist geöffnet: %2</translation>
    </message>
    <message>
        <source>Stopped by the operator</source>
        <translation>Vom Bediener angehalten</translation>
    </message>
    <message>
        <source>The end of this fax has not arrived.</source>
        <translation>Das Ende dieses Faxes ist nicht eingetroffen.</translation>
    </message>
    <message>
        <source>Message %1 from %2 was rejected: %3</source>
        <translation>Meldung %1 von %2 wurde abgewiesen: %3</translation>
    </message>
    <message>
        <source>Message %1 was received from %2: %3</source>
        <translation>Meldung %1 wurde von %2 empfangen: %3</translation>
    </message>
    <message>
        <source>%1 traffic from %2 was rejected: %3</source>
        <translation>%1-Verkehr von %2 wurde abgewiesen: %3</translation>
    </message>
    <message>
        <source>%1 from %2: %3</source>
        <translation>%1 von %2: %3</translation>
    </message>
    <message>
        <source>Message %1 is marked %2, but came over link %3, which is cleared only for %4.</source>
        <translation>Meldung %1 ist als %2 eingestuft, kam aber über Verbindung %3, die nur für %4 freigegeben ist.</translation>
    </message>
    <message>
        <source>There is no text to send.</source>
        <translation>Es gibt keinen Text zu senden.</translation>
    </message>
    <message>
        <source>The message is %1, but link %2 is cleared only for %3 traffic.</source>
        <translation>Die Meldung ist %1, aber Verbindung %2 ist nur für Verkehr der Stufe %3 freigegeben.</translation>
    </message>
    <message>
        <source>Link %1 is a %2 link, which does not carry %3.</source>
        <translation>Verbindung %1 ist eine %2-Verbindung und überträgt keine %3.</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Machine receipt</source>
        <translation>Maschinenquittung</translation>
    </message>
    <message>
        <source>Timed out</source>
        <translation>Ohne Antwort</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Verfallen</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Communications</source>
        <translation>Fernmeldemittel</translation>
    </message>
    <message>
        <source>Ammunition</source>
        <translation>Munition</translation>
    </message>
    <message>
        <source>Personnel</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Betriebsstoff</translation>
    </message>
    <message>
        <source>Terrain or environment</source>
        <translation>Gelände oder Umwelt</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Tactical situation</source>
        <translation>Taktische Lage</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Einsatz</translation>
    </message>
    <message>
        <source>plain record text</source>
        <translation>Fernschreibtexte</translation>
    </message>
    <message>
        <source>files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>tapes</source>
        <translation>Bänder</translation>
    </message>
    <message>
        <source>faxes</source>
        <translation>Faxe</translation>
    </message>
    <message>
        <source>VMF messages, memos or files</source>
        <translation>VMF-Meldungen, Memos oder Dateien</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Steht</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Gestört</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Memo</source>
        <translation>Memo</translation>
    </message>
    <message>
        <source>Record text</source>
        <translation>Fernschreibtext</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Forwarded</source>
        <translation>Weitergeleitet</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Unlesbar</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>Nachrichtlich</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>Rundsendung</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Answer received</source>
        <translation>Antwort erhalten</translation>
    </message>
    <message>
        <source>Answer given</source>
        <translation>Antwort gegeben</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplikat</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Abgewiesen</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Urgent traffic</source>
        <translation>Dringender Verkehr</translation>
    </message>
    <message>
        <source>No acknowledgment</source>
        <translation>Keine Bestätigung</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Nicht gesendet</translation>
    </message>
    <message>
        <source>Link lost</source>
        <translation>Verbindung verloren</translation>
    </message>
    <message>
        <source>Link alarm</source>
        <translation>Verbindungsalarm</translation>
    </message>
    <message>
        <source>Above clearance</source>
        <translation>Über der Freigabe</translation>
    </message>
    <message>
        <source>Reminder</source>
        <translation>Erinnerung</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Needs action</source>
        <translation>Zu erledigen</translation>
    </message>
    <message>
        <source>Outbox</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Sent</source>
        <comment>folder</comment>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Drafts</source>
        <translation>Entwürfe</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Vorlagen</translation>
    </message>
    <message>
        <source>Archive</source>
        <comment>folder</comment>
        <translation>Archiv</translation>
    </message>
    <message>
        <source>Rejected</source>
        <comment>folder</comment>
        <translation>Abgewiesen</translation>
    </message>
    <message>
        <source>Trash</source>
        <translation>Papierkorb</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Zugestellt</translation>
    </message>
    <message>
        <source>Perishes in %1</source>
        <translation>Verfällt in %1</translation>
    </message>
    <message>
        <source>Answer due in %1</source>
        <translation>Antwort fällig in %1</translation>
    </message>
    <message>
        <source>Retransmit in %1</source>
        <translation>Wiederholung in %1</translation>
    </message>
    <message>
        <source>Alarm in %1</source>
        <translation>Alarm in %1</translation>
    </message>
    <message>
        <source>%1 octets</source>
        <translation>%1 Oktette</translation>
    </message>
    <message>
        <source>Concatenate</source>
        <translation>Verketten</translation>
    </message>
    <message>
        <source>Join up to 16 waiting messages for the same addressees into one PDU</source>
        <translation>Bis zu 16 wartende Meldungen an dieselben Empfänger in einer PDU zusammenfassen</translation>
    </message>
    <message>
        <source>Ignored by the station</source>
        <translation>Von der Station ignoriert</translation>
    </message>
    <message>
        <source>Known addresses only</source>
        <translation>Nur bekannte Adressen</translation>
    </message>
    <message>
        <source>Ignore traffic from addresses that are not in the address book</source>
        <translation>Verkehr von Adressen ignorieren, die nicht im Adressbuch stehen</translation>
    </message>
    <message>
        <source>Size threshold</source>
        <translation>Größenschwelle</translation>
    </message>
    <message>
        <source>Octets from which a message asks for high throughput or reliability</source>
        <translation>Oktette, ab denen eine Meldung hohen Durchsatz oder hohe Zuverlässigkeit verlangt</translation>
    </message>
    <message>
        <source>Perish threshold</source>
        <translation>Verfallsschwelle</translation>
    </message>
    <message>
        <source>Seconds of life up to which an urgent message asks for low delay</source>
        <translation>Lebensdauer in Sekunden, bis zu der eine dringende Meldung geringe Verzögerung verlangt</translation>
    </message>
    <message>
        <source>There is no protocol &quot;%1&quot;. There are: %2.</source>
        <translation>Es gibt kein Protokoll „%1“. Es gibt: %2.</translation>
    </message>
    <message>
        <source>There is no folder &quot;%1&quot;. There are: %2.</source>
        <translation>Es gibt keinen Ordner „%1“. Es gibt: %2.</translation>
    </message>
    <message>
        <source>There is already a folder &quot;%1&quot;.</source>
        <translation>Es gibt schon einen Ordner „%1“.</translation>
    </message>
    <message>
        <source>%1 is one of the station&apos;s own folders.</source>
        <translation>%1 ist einer der festen Ordner der Station.</translation>
    </message>
    <message>
        <source>Message %1 cannot be moved to %2.</source>
        <translation>Meldung %1 kann nicht nach %2 verschoben werden.</translation>
    </message>
    <message>
        <source>Message %1 has not been moved.</source>
        <translation>Meldung %1 wurde nicht verschoben.</translation>
    </message>
    <message>
        <source>Message %1 is still under way. Cancel it first.</source>
        <translation>Meldung %1 ist noch unterwegs. Brechen Sie sie zuerst ab.</translation>
    </message>
    <message>
        <source>The operator deleted message %1 for good.</source>
        <translation>Der Bediener hat Meldung %1 endgültig gelöscht.</translation>
    </message>
    <message>
        <source>There is no standing alarm %1.</source>
        <translation>Es steht kein Alarm %1 an.</translation>
    </message>
    <message>
        <source>The operator dismissed an alarm: %1</source>
        <translation>Der Bediener hat einen Alarm quittiert: %1</translation>
    </message>
    <message>
        <source>Message %1 is not a memo that was sent or received.</source>
        <translation>Meldung %1 ist kein gesendetes oder empfangenes Memo.</translation>
    </message>
    <message>
        <source>Memo %1 has no Message-ID to refer to.</source>
        <translation>Memo %1 hat keine Message-ID, auf die man sich beziehen kann.</translation>
    </message>
    <message>
        <source>Memo %1 was passed on already, as message %2.</source>
        <translation>Memo %1 wurde schon weitergegeben, als Meldung %2.</translation>
    </message>
    <message>
        <source>Message %1 is not a memo for this station to pass on.</source>
        <translation>Meldung %1 ist kein Memo, das diese Station weitergeben soll.</translation>
    </message>
    <message>
        <source>Left out, because the address book does not have them: %1</source>
        <translation>Ausgelassen, weil sie nicht im Adressbuch stehen: %1</translation>
    </message>
    <message>
        <source>Name at least one addressee.</source>
        <translation>Nennen Sie mindestens einen Empfänger.</translation>
    </message>
    <message>
        <source>The memo would end before it starts.</source>
        <translation>Das Memo würde enden, bevor es beginnt.</translation>
    </message>
    <message>
        <source>Give the memo a subject, a text or an attachment.</source>
        <translation>Geben Sie dem Memo einen Betreff, einen Text oder einen Anhang.</translation>
    </message>
    <message>
        <source>The memo breaks RFC 841. %1</source>
        <translation>Das Memo verstößt gegen RFC 841. %1</translation>
    </message>
    <message>
        <source>what is not ASCII goes as UTF-8, which other systems may not show</source>
        <translation>was nicht ASCII ist, geht als UTF-8, das andere Systeme vielleicht nicht anzeigen</translation>
    </message>
    <message>
        <source>Assigned: to the To addressees for action, to Cc for information</source>
        <translation>Zugewiesen: den An-Empfängern zur Erledigung, Cc nachrichtlich</translation>
    </message>
    <message>
        <source>Redistribution</source>
        <translation>Weiterverteilung</translation>
    </message>
    <message>
        <source>Field %1</source>
        <translation>Feld %1</translation>
    </message>
    <message>
        <source>Not opened</source>
        <translation>Nicht geöffnet</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Attachment</source>
        <translation>Anhang</translation>
    </message>
    <message>
        <source>Original memo</source>
        <translation>Ursprüngliches Memo</translation>
    </message>
    <message>
        <source>Breaks RFC 841</source>
        <translation>Verstößt gegen RFC 841</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Verfasser</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Absender</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Antwort an</translation>
    </message>
    <message>
        <source>Cc</source>
        <translation>Cc</translation>
    </message>
    <message>
        <source>Bcc</source>
        <translation>Bcc</translation>
    </message>
    <message>
        <source>Circulation</source>
        <translation>Umlauf</translation>
    </message>
    <message>
        <source>Still to see it</source>
        <translation>Noch ausstehend</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Betreff</translation>
    </message>
    <message>
        <source>Reissued as</source>
        <translation>Neu ausgegeben als</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Laufende Nummer</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Vorrangstufe</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Schlagwörter</translation>
    </message>
    <message>
        <source>Dated</source>
        <translation>Datiert</translation>
    </message>
    <message>
        <source>Posted</source>
        <translation>Aufgegeben</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Beginnt</translation>
    </message>
    <message>
        <source>Reminders</source>
        <translation>Erinnerungen</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Endet</translation>
    </message>
    <message>
        <source>Replaces</source>
        <translation>Ersetzt</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Kommentare</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Obsolete</source>
        <translation>Überholt</translation>
    </message>
    <message>
        <source>Replaced by message %1</source>
        <translation>Ersetzt durch Meldung %1</translation>
    </message>
    <message>
        <source>Passed on</source>
        <translation>Weitergegeben</translation>
    </message>
    <message>
        <source>As message %1</source>
        <translation>Als Meldung %1</translation>
    </message>
    <message>
        <source>Memo %1 was replaced by memo %2.</source>
        <translation>Memo %1 wurde durch Memo %2 ersetzt.</translation>
    </message>
    <message>
        <source>The memo from %1 has taken effect: %2</source>
        <translation>Das Memo von %1 ist in Kraft getreten: %2</translation>
    </message>
    <message>
        <source>The memo from %1 has reached its end date: %2</source>
        <translation>Das Memo von %1 hat sein Enddatum erreicht: %2</translation>
    </message>
    <message>
        <source>Reminder of the memo from %1: %2</source>
        <translation>Erinnerung an das Memo von %1: %2</translation>
    </message>
    <message>
        <source>%1 (it ends %2)</source>
        <translation>%1 (endet %2)</translation>
    </message>
    <message>
        <source>Choose one file to send.</source>
        <translation>Wählen Sie eine Datei zum Senden.</translation>
    </message>
    <message>
        <source>The content is %1; the limit of a message is 16 MiB.</source>
        <translation>Der Inhalt hat %1; die Grenze einer Meldung ist 16 MiB.</translation>
    </message>
    <message>
        <source>Message %1 has no originator and DTG to refer to.</source>
        <translation>Meldung %1 hat weder Absender noch DTG, auf die man sich beziehen kann.</translation>
    </message>
    <message>
        <source>The message would have perished already, at %1.</source>
        <translation>Die Meldung wäre schon verfallen, um %1.</translation>
    </message>
    <message>
        <source>A message must not perish before its retransmission timer of %1 seconds runs out (5.7.5.4). Give it longer, or shorten the timer.</source>
        <translation>Eine Meldung darf nicht verfallen, bevor ihre Wiederholfrist von %1 Sekunden abläuft (5.7.5.4). Geben Sie ihr mehr Zeit, oder verkürzen Sie die Frist.</translation>
    </message>
    <message>
        <source>In revision D1 a release marking is a list of country codes from 0 to 511.</source>
        <translation>In Revision D1 ist ein Freigabevermerk eine Liste von Ländercodes von 0 bis 511.</translation>
    </message>
    <message>
        <source>an empty file is sent compressed, since a message must have a body</source>
        <translation>eine leere Datei wird komprimiert gesendet, da eine Meldung einen Inhalt haben muss</translation>
    </message>
    <message>
        <source>A fax needs at least one page.</source>
        <translation>Ein Fax braucht mindestens eine Seite.</translation>
    </message>
    <message>
        <source>an impossible date</source>
        <translation>ein unmögliches Datum</translation>
    </message>
    <message>
        <source>%1, extension %2</source>
        <translation>%1, Erweiterung %2</translation>
    </message>
    <message>
        <source>Original from</source>
        <translation>Ursprünglich von</translation>
    </message>
    <message>
        <source>Original to</source>
        <translation>Ursprünglich an</translation>
    </message>
    <message>
        <source>Forwarded message</source>
        <translation>Weitergeleitete Meldung</translation>
    </message>
    <message>
        <source>Fwd: %1</source>
        <translation>WG: %1</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>Zweck</translation>
    </message>
    <message>
        <source>Release marking</source>
        <translation>Freigabevermerk</translation>
    </message>
    <message>
        <source>Perishes</source>
        <translation>Verfällt</translation>
    </message>
    <message>
        <source>Refers to</source>
        <translation>Bezug</translation>
    </message>
    <message>
        <source>Security group</source>
        <translation>Sicherheitsgruppe</translation>
    </message>
    <message>
        <source>Present, but not verified</source>
        <translation>Vorhanden, aber nicht geprüft</translation>
    </message>
    <message>
        <source>Fax, 1 page</source>
        <translation>Fax, 1 Seite</translation>
    </message>
    <message>
        <source>Fax, %1 pages</source>
        <translation>Fax, %1 Seiten</translation>
    </message>
    <message>
        <source>Unreadable PDU</source>
        <translation>Unlesbare PDU</translation>
    </message>
    <message>
        <source>An acknowledgment from %1 matches no message, and was ignored.</source>
        <translation>Eine Bestätigung von %1 passt zu keiner Meldung und wurde ignoriert.</translation>
    </message>
    <message>
        <source>Not unpacked</source>
        <translation>Nicht entpackt</translation>
    </message>
    <message>
        <source>%1 sent message %2 again.</source>
        <translation>%1 hat Meldung %2 erneut gesendet.</translation>
    </message>
    <message>
        <source>It has the originator, DTG and extension of message %1, so it counts as a duplicate, but its content differs (5.7.5.3).</source>
        <translation>Sie hat Absender, DTG und Erweiterung der Meldung %1 und gilt daher als Duplikat, aber ihr Inhalt weicht ab (5.7.5.3).</translation>
    </message>
    <message>
        <source>%1 could not be answered: %2</source>
        <translation>%1 konnte nicht geantwortet werden: %2</translation>
    </message>
    <message>
        <source>Others hear what is sent to %1, so it cannot get a blind copy.</source>
        <translation>Andere hören mit, was an %1 geht; eine Blindkopie ist daher nicht möglich.</translation>
    </message>
    <message>
        <source>%1 and %2 are the same station. Choose one of them.</source>
        <translation>%1 und %2 sind dieselbe Station. Wählen Sie eine davon.</translation>
    </message>
    <message>
        <source>%1 uses revision %2 of 47001: %3</source>
        <translation>%1 verwendet Revision %2 von 47001: %3</translation>
    </message>
    <message>
        <source>Message %1 was queued for %2: %3</source>
        <translation>Meldung %1 wurde für %2 eingereiht: %3</translation>
    </message>
    <message>
        <source>One PDU holds at most 16 messages.</source>
        <translation>Eine PDU fasst höchstens 16 Meldungen.</translation>
    </message>
    <message>
        <source>Messages that go in one PDU must have the same addressees and compression (5.7.5.5).</source>
        <translation>Meldungen in einer PDU müssen dieselben Empfänger und dieselbe Kompression haben (5.7.5.5).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>An answer can be overdue after 5 seconds to 7 days.</source>
        <translation>Eine Antwort kann nach 5 Sekunden bis 7 Tagen überfällig sein.</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot;. There are: %2.</source>
        <translation>Es gibt keine Einstellung „%1“. Es gibt: %2.</translation>
    </message>
    <message>
        <source>The setting &quot;%1&quot; is now %2.</source>
        <translation>Die Einstellung „%1“ ist jetzt %2.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; cannot hold &quot;%2&quot;: a name travels as plain ASCII, and commas separate addressees.</source>
        <translation>Der Name „%1“ darf kein „%2“ enthalten: Ein Name reist als reines ASCII, und Kommas trennen Empfänger.</translation>
    </message>
    <message>
        <source>A Unit Reference Number runs from 0 to 16777214; 16777215 means everyone.</source>
        <translation>Eine Einheitsreferenznummer reicht von 0 bis 16777214; 16777215 meint alle.</translation>
    </message>
    <message>
        <source>A message can be retransmitted 0 to 3 times (5.7.5.4).</source>
        <translation>Eine Meldung kann 0- bis 3-mal wiederholt werden (5.7.5.4).</translation>
    </message>
    <message>
        <source>The retransmission timer runs from 5 to 600 seconds (5.7.5.4).</source>
        <translation>Die Wiederholfrist reicht von 5 bis 600 Sekunden (5.7.5.4).</translation>
    </message>
    <message>
        <source>The answer to message %1 was sent to %2.</source>
        <translation>Die Antwort auf Meldung %1 wurde an %2 gesendet.</translation>
    </message>
    <message>
        <source>Message %1 was delivered to %2.</source>
        <translation>Meldung %1 wurde %2 zugestellt.</translation>
    </message>
    <message>
        <source>Message %1 was sent to %2 again.</source>
        <translation>Meldung %1 wurde erneut an %2 gesendet.</translation>
    </message>
    <message>
        <source>Message %1 was sent to %2.</source>
        <translation>Meldung %1 wurde an %2 gesendet.</translation>
    </message>
    <message>
        <source>The answer to message %1 could not be sent to %2.</source>
        <translation>Die Antwort auf Meldung %1 konnte nicht an %2 gesendet werden.</translation>
    </message>
    <message>
        <source>Message %1 could not be sent to %2.</source>
        <translation>Meldung %1 konnte nicht an %2 gesendet werden.</translation>
    </message>
    <message>
        <source>%2 answered message %1:</source>
        <translation>%2 hat Meldung %1 beantwortet:</translation>
    </message>
    <message>
        <source>%2 refused message %1:</source>
        <translation>%2 hat Meldung %1 abgelehnt:</translation>
    </message>
    <message>
        <source>%1 does not implement the revision of 47001 that it was sent. Choose another for it in the address book, and send the message anew.</source>
        <translation>%1 beherrscht die gesendete Revision von 47001 nicht. Wählen Sie im Adressbuch eine andere, und senden Sie die Meldung neu.</translation>
    </message>
    <message>
        <source>%2 has not acknowledged message %1.</source>
        <translation>%2 hat Meldung %1 nicht bestätigt.</translation>
    </message>
    <message>
        <source>Transmissions without an answer: %1.</source>
        <translation>Sendungen ohne Antwort: %1.</translation>
    </message>
    <message>
        <source>Message %1 to %2 has expired.</source>
        <translation>Meldung %1 an %2 ist verfallen.</translation>
    </message>
    <message>
        <source>It perished before it was acknowledged.</source>
        <translation>Sie verfiel, bevor sie bestätigt wurde.</translation>
    </message>
    <message>
        <source>The operator at %2 has not answered message %1.</source>
        <translation>Der Bediener bei %2 hat Meldung %1 nicht beantwortet.</translation>
    </message>
    <message>
        <source>The answer is overdue.</source>
        <translation>Die Antwort ist überfällig.</translation>
    </message>
    <message>
        <source>Message %1 has nothing to retry: it is queued, answered or has perished.</source>
        <translation>Bei Meldung %1 gibt es nichts zu wiederholen: Sie wartet, ist beantwortet oder verfallen.</translation>
    </message>
    <message>
        <source>The operator queued message %1 for %2 again.</source>
        <translation>Der Bediener hat Meldung %1 für %2 erneut eingereiht.</translation>
    </message>
    <message>
        <source>Message %1 has nothing left to cancel.</source>
        <translation>Bei Meldung %1 gibt es nichts mehr abzubrechen.</translation>
    </message>
    <message>
        <source>The operator cancelled message %1 to %2.</source>
        <translation>Der Bediener hat Meldung %1 an %2 abgebrochen.</translation>
    </message>
    <message>
        <source>%2 is past the limit of %1 answers a second, and some of its messages get none.</source>
        <translation>%2 überschreitet die Grenze von %1 Antworten pro Sekunde, und manche seiner Nachrichten erhalten keine.</translation>
    </message>
    <message>
        <source>%2 is past the limit of %1 refused or repeated messages a second, and some get no answer.</source>
        <translation>%2 überschreitet die Grenze von %1 abgelehnten oder wiederholten Nachrichten pro Sekunde, und manche bleiben ohne Antwort.</translation>
    </message>
    <message>
        <source>Past the limit of %1 rejected messages a second, more are only counted. One came from %2.</source>
        <translation>Über der Grenze von %1 zurückgewiesenen Nachrichten pro Sekunde werden weitere nur gezählt. Eine kam von %2.</translation>
    </message>
    <message>
        <source>%3 is past the limit of %1 messages or %2 MB that wait to be stored, and more are dropped.</source>
        <translation>%3 überschreitet die Grenze von %1 Nachrichten oder %2 MB, die auf das Speichern warten; weitere werden verworfen.</translation>
    </message>
    <message>
        <source>Fax %1 was sent again after a break. Message %2 holds all its pages, and takes its place.</source>
        <translation>Fax %1 wurde nach einer Unterbrechung erneut gesendet. Nachricht %2 enthält alle seine Seiten und tritt an seine Stelle.</translation>
    </message>
    <message>
        <source>Traffic had to wait. %1</source>
        <translation>Der Verkehr musste warten. %1</translation>
    </message>
    <message>
        <source>All that the station held was saved as %1. Stop the station, and restore that file.</source>
        <translation>Der ganze Bestand der Station wurde als %1 gespeichert. Halten Sie die Station an, und stellen Sie diese Datei wieder her.</translation>
    </message>
    <message>
        <source>What was deleted for good is still in the database&apos;s files. The station keeps trying to erase it. %1</source>
        <translation>Endgültig Gelöschtes steht noch in den Dateien der Datenbank. Die Station versucht weiter, es zu tilgen. %1</translation>
    </message>
    <message>
        <source>The port &quot;%1&quot; is not a whole number from 1 to 65535.</source>
        <translation>Der Port „%1“ ist keine ganze Zahl von 1 bis 65535.</translation>
    </message>
    <message>
        <source>The port %1 does not go with the address &quot;%2&quot;.</source>
        <translation>Der Port %1 passt nicht zur Adresse „%2“.</translation>
    </message>
    <message>
        <source>Message %1 is damaged or incomplete: %2</source>
        <translation>Meldung %1 ist beschädigt oder unvollständig: %2</translation>
    </message>
    <message>
        <source>column %1, which has no title</source>
        <translation>Spalte %1, die keinen Titel hat</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was read as the UDP port of each address.</source>
        <translation>Die Spalte „%1“ wurde als UDP-Port der jeweiligen Adresse gelesen.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was read as %2.</source>
        <translation>Die Spalte „%1“ wurde als %2 gelesen.</translation>
    </message>
    <message>
        <source>These columns were ignored: %1.</source>
        <translation>Diese Spalten wurden ignoriert: %1.</translation>
    </message>
    <message>
        <source>What stands above the titles in line %1 was ignored.</source>
        <translation>Was über den Titeln in Zeile %1 steht, wurde ignoriert.</translation>
    </message>
    <message>
        <source>%1 is not whole: its newest messages are in the write-ahead log beside it. Make a backup of that station, and restore the backup.</source>
        <translation>%1 ist nicht vollständig: Die neuesten Meldungen stehen im Write-Ahead-Log daneben. Erstellen Sie eine Sicherung jener Station, und stellen Sie die Sicherung wieder her.</translation>
    </message>
    <message>
        <source>The clock was set back by %1. Timers keep their length.</source>
        <translation>Die Uhr wurde um %1 zurückgestellt. Fristen behalten ihre Länge.</translation>
    </message>
    <message>
        <source>The clock was set forward by %1. Timers keep their length.</source>
        <translation>Die Uhr wurde um %1 vorgestellt. Fristen behalten ihre Länge.</translation>
    </message>
    <message>
        <source>The clock was set back while the station was stopped. No timer runs longer than its length.</source>
        <translation>Die Uhr wurde zurückgestellt, während die Station angehalten war. Keine Frist läuft länger als vorgesehen.</translation>
    </message>
    <message>
        <source>Came from</source>
        <translation>Kam von</translation>
    </message>
    <message>
        <source>%1, though the address book had %2</source>
        <translation>%1, obwohl im Adressbuch %2 stand</translation>
    </message>
    <message>
        <source>A message that came in the same PDU was deleted for good.</source>
        <translation>Eine Meldung, die in derselben PDU kam, wurde endgültig gelöscht.</translation>
    </message>
    <message>
        <source>[Erased with its message.]</source>
        <translation>[Mit der zugehörigen Meldung getilgt.]</translation>
    </message>
    <message>
        <source>What was deleted may still be in these former databases of %1: %2. Remove them if you no longer need them.</source>
        <translation>Gelöschtes kann noch in diesen früheren Datenbanken von %1 stehen: %2. Entfernen Sie sie, wenn Sie sie nicht mehr brauchen.</translation>
    </message>
    <message>
        <source>Message %1 cannot be read, so it cannot be sent anew.</source>
        <translation>Meldung %1 ist nicht lesbar und lässt sich daher nicht neu senden.</translation>
    </message>
    <message>
        <source>Message %1 has a problem, of which its recipient will not be told: %2</source>
        <translation>Meldung %1 hat ein Problem, von dem ihr Empfänger nichts erfährt: %2</translation>
    </message>
    <message>
        <source>Message %1 perished at %2.</source>
        <translation>Meldung %1 ist um %2 verfallen.</translation>
    </message>
    <message>
        <source>Message %1 came in one PDU with others, and a forward takes them along: %2.</source>
        <translation>Meldung %1 kam mit anderen in einer PDU, und eine Weiterleitung nimmt diese mit: %2.</translation>
    </message>
    <message>
        <source>The forwarded message perished at %1, so its recipient would discard it (5.7.4.1). If it still matters, send its content anew.</source>
        <translation>Die weitergeleitete Meldung ist um %1 verfallen; ihr Empfänger würde sie verwerfen (5.7.4.1). Wenn sie noch von Belang ist, senden Sie ihren Inhalt neu.</translation>
    </message>
    <message>
        <source>Answers conflict</source>
        <translation>Widersprüchliche Antworten</translation>
    </message>
    <message>
        <source>Unexpected address</source>
        <translation>Unerwartete Adresse</translation>
    </message>
    <message>
        <source>Not yet erased</source>
        <translation>Noch nicht getilgt</translation>
    </message>
    <message>
        <source>It holds, or was made from, a message that is %1, so this one must be too.</source>
        <translation>Sie enthält eine Meldung, die %1 ist, oder ist aus ihr entstanden; diese muss es daher auch sein.</translation>
    </message>
    <message>
        <source>Memo %1 came from %2, and only its own originator can replace it. No Wilco station will mark it obsolete.</source>
        <translation>Memo %1 kam von %2, und nur sein eigener Absender kann es ersetzen. Keine Wilco-Station wird es als überholt kennzeichnen.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codierung</translation>
    </message>
    <message>
        <source>Its encoding is unknown.</source>
        <translation>Die Codierung ist unbekannt.</translation>
    </message>
    <message>
        <source>To choose one, export the memo and import it.</source>
        <translation>Um eine zu wählen, exportieren Sie das Memo und importieren Sie es.</translation>
    </message>
    <message>
        <source>The message came over link %1, which was removed, and %2 is not in the address book.</source>
        <translation>Die Meldung kam über Verbindung %1, die entfernt wurde, und %2 steht nicht im Adressbuch.</translation>
    </message>
    <message>
        <source>Message %1 did not reach %2, and will be sent again.</source>
        <translation>Meldung %1 hat %2 nicht erreicht und wird erneut gesendet.</translation>
    </message>
    <message>
        <source>Link %1 was removed, and %2 is not in the address book.</source>
        <translation>Verbindung %1 wurde entfernt, und %2 steht nicht im Adressbuch.</translation>
    </message>
    <message>
        <source>An answer from %2 does not change the state of message %1:</source>
        <translation>Eine Antwort von %2 ändert den Zustand von Meldung %1 nicht:</translation>
    </message>
    <message>
        <source>The answers from %2 to message %1 contradict each other.</source>
        <translation>Die Antworten von %2 auf Meldung %1 widersprechen einander.</translation>
    </message>
    <message>
        <source>The database could not be written, and traffic was refused until it recovered. %1</source>
        <translation>Die Datenbank war nicht beschreibbar, und Verkehr wurde bis zur Behebung abgewiesen. %1</translation>
    </message>
    <message>
        <source>%1 The station&apos;s messages could not be rescued yet, and may be lost if the station stops: %2</source>
        <translation>%1 Die Nachrichten der Station konnten noch nicht gerettet werden und können verloren gehen, wenn die Station anhält: %2</translation>
    </message>
    <message>
        <source>The station once lost its database files, and saved what it held as %1. That copy may have acknowledged messages that are missing here. Restore it, or move it out of %2.</source>
        <translation>Die Station hat einmal ihre Datenbankdateien verloren und ihren Bestand als %1 gesichert. Diese Kopie kann bestätigte Nachrichten enthalten, die hier fehlen. Stellen Sie sie wieder her oder verschieben Sie sie aus %2.</translation>
    </message>
    <message>
        <source>Reply overdue</source>
        <translation>Antwort überfällig</translation>
    </message>
    <message>
        <source>Database fault</source>
        <translation>Datenbankstörung</translation>
    </message>
    <message>
        <source>The recipient also answered %1, and nothing shows which answer is the newer.</source>
        <translation>Der Empfänger hat auch mit %1 geantwortet, und nichts zeigt, welche Antwort die neuere ist.</translation>
    </message>
    <message>
        <source>Its beginning was deleted while the rest was still arriving.</source>
        <translation>Der Anfang wurde gelöscht, während der Rest noch ankam.</translation>
    </message>
    <message>
        <source>Fax %1 from %2 to %3, %4</source>
        <translation>Fax %1 von %2 an %3, %4</translation>
    </message>
    <message>
        <source>INCOMPLETE: %1</source>
        <translation>UNVOLLSTÄNDIG: %1</translation>
    </message>
    <message>
        <source>Message %1 has ended: %2</source>
        <translation>Nachricht %1 ist zu Ende: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2, perished)</source>
        <translation>„%1“ (%2, verfallen)</translation>
    </message>
    <message>
        <source>Messages to %1 wait until earlier ones have been taken or acknowledged; other addresses go ahead.</source>
        <translation>Nachrichten an %1 warten, bis frühere abgenommen oder bestätigt sind; andere Adressen kommen vorher dran.</translation>
    </message>
    <message>
        <source>A message of the kind &quot;%1&quot; cannot be sent.</source>
        <translation>Eine Nachricht der Art „%1“ kann nicht gesendet werden.</translation>
    </message>
    <message>
        <source>Message %1 is marked %2, and this file must be treated as such.</source>
        <translation>Nachricht %1 ist als %2 eingestuft, und diese Datei ist ebenso zu behandeln.</translation>
    </message>
    <message>
        <source>This file is %1, because another message in the same PDU is.</source>
        <translation>Diese Datei ist %1, weil eine andere Nachricht derselben PDU so eingestuft ist.</translation>
    </message>
    <message>
        <source>The log dropped %1 of its oldest entries before they could be exported.</source>
        <translation>Das Protokoll hat %1 seiner ältesten Einträge verworfen, bevor sie exportiert werden konnten.</translation>
    </message>
    <message>
        <source>%1 wrote from %2, but acknowledgments to it go to %3, as the address book says. Change its address, or set it to follow the address that it writes from.</source>
        <translation>%1 hat von %2 geschrieben, aber Bestätigungen gehen laut Adressbuch an %3. Ändern Sie die Adresse, oder lassen Sie die Einheit der Absenderadresse folgen.</translation>
    </message>
    <message>
        <source>A seven-track tape carries six bits of each octet; its parity bit is not sent.</source>
        <translation>Ein Siebenspurband trägt sechs Bits jedes Oktetts; sein Paritätsbit wird nicht gesendet.</translation>
    </message>
    <message>
        <source>Message %1, %2: %3</source>
        <translation>Nachricht %1, %2: %3</translation>
    </message>
    <message>
        <source>A log entry needs 1 to %1 characters.</source>
        <translation>Ein Protokolleintrag braucht 1 bis %1 Zeichen.</translation>
    </message>
    <message>
        <source>Operator: %1</source>
        <translation>Bediener: %1</translation>
    </message>
    <message>
        <source>%1: %2 Queued: %3.</source>
        <translation>%1: %2 Wartend: %3.</translation>
    </message>
    <message>
        <source>The station is not running.</source>
        <translation>Die Station läuft nicht.</translation>
    </message>
    <message>
        <source>There are more; only the first %1 are listed.</source>
        <translation>Es gibt weitere; nur die ersten %1 sind aufgeführt.</translation>
    </message>
    <message>
        <source>The watch was handed over to %1.</source>
        <translation>Die Wache wurde an %1 übergeben.</translation>
    </message>
    <message>
        <source>Handover of the watch</source>
        <translation>Wachübergabe</translation>
    </message>
    <message>
        <source>Replies owed</source>
        <translation>Geschuldete Antworten</translation>
    </message>
    <message>
        <source>Replies awaited</source>
        <translation>Erwartete Antworten</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Fehlschläge</translation>
    </message>
    <message>
        <source>Open alarms</source>
        <translation>Offene Alarme</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Verbindungen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Link %1 works again.</source>
        <translation>Verbindung %1 arbeitet wieder.</translation>
    </message>
    <message>
        <source>The operator stopped link %1.</source>
        <translation>Der Bediener hat Verbindung %1 angehalten.</translation>
    </message>
    <message>
        <source>Link %1 is down: %2</source>
        <translation>Verbindung %1 ist ausgefallen: %2</translation>
    </message>
    <message>
        <source>Over at %1, after %2. %3</source>
        <translation>Vorbei um %1, nach %2. %3</translation>
    </message>
    <message>
        <source>Link %1 is stopped. Start it, and check again.</source>
        <translation>Verbindung %1 ist angehalten. Starten Sie sie, und prüfen Sie erneut.</translation>
    </message>
    <message>
        <source>Link %1 cannot open its port. %2 Correct the link&apos;s settings, and check again.</source>
        <translation>Verbindung %1 kann ihren Anschluss nicht öffnen. %2 Berichtigen Sie ihre Einstellungen, und prüfen Sie erneut.</translation>
    </message>
    <message>
        <source>Link %1 is down. %2 Look at the cable or radio, and whether the far station is running with the same link settings.</source>
        <translation>Verbindung %1 ist ausgefallen. %2 Prüfen Sie Kabel oder Funkgerät, und ob die Gegenstelle mit denselben Einstellungen läuft.</translation>
    </message>
    <message>
        <source>The station there goes by another number or name. Compare the unit&apos;s URN and address with that station&apos;s own.</source>
        <translation>Die Station dort hat eine andere Nummer oder einen anderen Namen. Vergleichen Sie URN und Adresse der Einheit mit denen jener Station.</translation>
    </message>
    <message>
        <source>The link and the addresses are right, but it does not know Wilco&apos;s free-text form. Use a form that both stations have.</source>
        <translation>Verbindung und Adressen stimmen, aber sie kennt Wilcos Freitext-Formular nicht. Nehmen Sie ein Formular, das beide Stationen haben.</translation>
    </message>
    <message>
        <source>The link and the addresses are right, but it cannot take messages now. Tell its operator.</source>
        <translation>Verbindung und Adressen stimmen, aber sie kann gerade keine Nachrichten annehmen. Verständigen Sie ihren Bediener.</translation>
    </message>
    <message>
        <source>The link works. Compare the unit&apos;s revision of 47001 with what that station reads.</source>
        <translation>Die Verbindung arbeitet. Vergleichen Sie die 47001-Revision der Einheit mit der, die jene Station liest.</translation>
    </message>
    <message>
        <source>Link %1 took the message, but %2 sent no receipt. Look at the unit&apos;s URN and revision, and whether that station reads 47001 messages on this line.</source>
        <translation>Verbindung %1 hat die Nachricht übertragen, aber %2 hat nicht quittiert. Prüfen Sie URN und Revision der Einheit, und ob jene Station auf dieser Leitung 47001-Nachrichten liest.</translation>
    </message>
    <message>
        <source>No receipt came from %1. Look at whether its station is running at %2, whether a firewall stops UDP either way, and whether its address book has this station&apos;s right address.</source>
        <translation>Von %1 kam keine Quittung. Prüfen Sie, ob die Station unter %2 läuft, ob eine Firewall UDP in einer Richtung sperrt, und ob ihr Adressbuch die richtige Adresse dieser Station hat.</translation>
    </message>
    <message>
        <source>%1 answered over link %2, but only at the second try. Round trip: %3.</source>
        <translation>%1 hat über Verbindung %2 geantwortet, aber erst beim zweiten Versuch. Umlaufzeit: %3.</translation>
    </message>
    <message>
        <source>%1 answered over link %2. Round trip: %3.</source>
        <translation>%1 hat über Verbindung %2 geantwortet. Umlaufzeit: %3.</translation>
    </message>
    <message>
        <source>The check to %1 was refused: %2. %3</source>
        <translation>Die Funkprobe an %1 wurde abgelehnt: %2. %3</translation>
    </message>
    <message>
        <source>Sent. Waiting for a receipt from %1…</source>
        <translation>Gesendet. Warten auf die Quittung von %1…</translation>
    </message>
    <message>
        <source>Queued on link %1. %2</source>
        <translation>Wartet auf Verbindung %1. %2</translation>
    </message>
    <message>
        <source>The check to %1 ended: %2. %3</source>
        <translation>Die Funkprobe an %1 ist beendet: %2. %3</translation>
    </message>
    <message>
        <source>Link %1 is up, but it carries only faxes. To prove the way to %2, fax a page and watch the tracker.</source>
        <translation>Verbindung %1 steht, überträgt aber nur Faxe. Um den Weg zu %2 zu prüfen, faxen Sie eine Seite und beobachten Sie die Verfolgung.</translation>
    </message>
    <message>
        <source>Nobody answers a broadcast. Check one of the stations that hear %1 instead.</source>
        <translation>Auf einen Rundspruch antwortet niemand. Prüfen Sie stattdessen eine der Stationen, die %1 hören.</translation>
    </message>
    <message>
        <source>%1 is out of date, and cannot be removed.</source>
        <translation>%1 ist veraltet und lässt sich nicht entfernen.</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>Heard again</source>
        <translation>Wieder gehört</translation>
    </message>
    <message>
        <source>Link %1 is not open, or is not one that takes calls.</source>
        <translation>Verbindung %1 ist nicht offen oder nimmt keine Anrufe an.</translation>
    </message>
    <message>
        <source>A call is already under way on link %1.</source>
        <translation>Auf Verbindung %1 läuft schon ein Anruf.</translation>
    </message>
    <message>
        <source>%1 needs an IP address or a host name, since it is on a %2 link.</source>
        <translation>%1 braucht eine IP-Adresse oder einen Hostnamen, da es an einer %2-Verbindung liegt.</translation>
    </message>
    <message>
        <source>A multicast group needs its URN, and is no broadcast.</source>
        <translation>Eine Multicast-Gruppe braucht ihre URN und ist kein Rundspruch.</translation>
    </message>
    <message>
        <source>A fallback is another entry for the same station, with the same URN, on a link that carries 47001 messages. %1 is not that for %2.</source>
        <translation>Ein Ausweichweg ist ein weiterer Eintrag derselben Station, mit derselben URN, an einer Verbindung für 47001-Nachrichten. Das ist %1 für %2 nicht.</translation>
    </message>
    <message>
        <source>%1 is the fallback of %2. Change that first.</source>
        <translation>%1 ist der Ausweichweg von %2. Ändern Sie zuerst das.</translation>
    </message>
    <message>
        <source>Accept undescribed messages</source>
        <translation>Unbeschriebene Nachrichten annehmen</translation>
    </message>
    <message>
        <source>File and acknowledge a VMF message that no dictionary describes, as octets</source>
        <translation>Eine VMF-Nachricht, die kein Wörterbuch beschreibt, als Oktette ablegen und quittieren</translation>
    </message>
    <message>
        <source>Pass on what is for a unit on another link that has this setting</source>
        <translation>Weitergeben, was an eine Einheit an einer anderen Verbindung mit dieser Einstellung geht</translation>
    </message>
    <message>
        <source>Traffic from %1 for URN %2 is heard on link %3, and ignored. If that is a group that this station belongs to, add it to the setting group-urns.</source>
        <translation>Verkehr von %1 an URN %2 wird auf Verbindung %3 gehört und ignoriert. Gehört diese Station zu dieser Gruppe, tragen Sie sie in die Einstellung group-urns ein.</translation>
    </message>
    <message>
        <source>%1 Add a dictionary for it. Or, to file and acknowledge such messages as octets, choose &quot;Accept undescribed messages&quot; for link %2: wilco-cli link set %2 --accept-undescribed</source>
        <translation>%1 Fügen Sie ein Wörterbuch dafür hinzu. Oder wählen Sie „Unbeschriebene Nachrichten annehmen“ für Verbindung %2, um solche Nachrichten als Oktette abzulegen und zu quittieren: wilco-cli link set %2 --accept-undescribed</translation>
    </message>
    <message>
        <source>It has passed here %1 times. Relays may be passing it round in a ring.</source>
        <translation>Sie kam hier schon %1-mal vorbei. Vielleicht reichen Relais sie im Kreis weiter.</translation>
    </message>
    <message>
        <source>A PDU from %1 was not relayed to %2: %3</source>
        <translation>Eine PDU von %1 wurde nicht an %2 weitergegeben: %3</translation>
    </message>
    <message>
        <source>It had perished before it arrived.</source>
        <translation>Sie war vor der Ankunft verfallen.</translation>
    </message>
    <message>
        <source>The queue of link %1 is full.</source>
        <translation>Die Warteschlange der Verbindung %1 ist voll.</translation>
    </message>
    <message>
        <source>A PDU from %1 on link %2 is relayed to %3 on link %4: %5</source>
        <translation>Eine PDU von %1 auf Verbindung %2 wird an %3 auf Verbindung %4 weitergegeben: %5</translation>
    </message>
    <message>
        <source>%1, %2 octets.</source>
        <translation>%1, %2 Oktette.</translation>
    </message>
    <message>
        <source>%1 (this station as a member of a group)</source>
        <translation>%1 (diese Station als Mitglied einer Gruppe)</translation>
    </message>
    <message>
        <source>Not described</source>
        <translation>Nicht beschrieben</translation>
    </message>
    <message>
        <source>Only a file, cards or a tape can be sent bare.</source>
        <translation>Nur eine Datei, Karten oder ein Band können roh gesendet werden.</translation>
    </message>
    <message>
        <source>This message goes as it is, and takes no header or trailer.</source>
        <translation>Diese Nachricht geht unverändert und nimmt weder Vor- noch Nachspann.</translation>
    </message>
    <message>
        <source>It goes bare, with no file name, precedence, classification or CRC. The far end learns only what the header says.</source>
        <translation>Sie geht roh, ohne Dateinamen, Vorrang, Einstufung oder CRC. Die Gegenstelle erfährt nur, was der Vorspann sagt.</translation>
    </message>
    <message>
        <source>Each line is a card, and is filled with spaces to 80 columns.</source>
        <translation>Jede Zeile ist eine Karte und wird mit Leerzeichen auf 80 Spalten gefüllt.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Cards: %1</source>
        <translation>Karten: %1</translation>
    </message>
    <message>
        <source>Records of text: %1</source>
        <translation>Textsätze: %1</translation>
    </message>
    <message>
        <source>Tape records: %1</source>
        <translation>Bandsätze: %1</translation>
    </message>
    <message>
        <source>Binary, %1. It does not end in a whole octet and its fill, so it may be in a seven-bit code.</source>
        <translation>Binär, %1. Es endet nicht mit einem ganzen Oktett samt Füllung; vielleicht ist es ein Sieben-Bit-Code.</translation>
    </message>
    <message>
        <source>Binary, %1</source>
        <translation>Binär, %1</translation>
    </message>
    <message>
        <source>Text, %1</source>
        <translation>Text, %1</translation>
    </message>
    <message>
        <source>Section %1</source>
        <translation>Abschnitt %1</translation>
    </message>
    <message>
        <source>Sections in all</source>
        <translation>Abschnitte insgesamt</translation>
    </message>
    <message>
        <source>%1 or more; the rest are only in the whole message</source>
        <translation>%1 oder mehr; der Rest steht nur in der ganzen Nachricht</translation>
    </message>
    <message>
        <source>The whole message, as its Mode VI characters</source>
        <translation>Die ganze Nachricht, als ihre Mode-VI-Zeichen</translation>
    </message>
    <message>
        <source>Wilco&apos;s own lines take the place of the tape&apos;s header and trailer. Send it bare to keep those.</source>
        <translation>Wilcos eigene Zeilen ersetzen Vor- und Nachspann des Bandes. Senden Sie es roh, um diese zu behalten.</translation>
    </message>
    <message>
        <source>%1 reads edition %2 and %3 reads edition %4. Send to each apart.</source>
        <translation>%1 liest Ausgabe %2, und %3 liest Ausgabe %4. Senden Sie an beide getrennt.</translation>
    </message>
    <message>
        <source>%1 reads edition %2.</source>
        <translation>%1 liest Ausgabe %2.</translation>
    </message>
    <message>
        <source>No dictionary describes edition %1 of %2.</source>
        <translation>Kein Wörterbuch beschreibt Ausgabe %1 von %2.</translation>
    </message>
    <message>
        <source>It goes as the form &quot;%1&quot;.</source>
        <translation>Sie geht als Formular „%1“.</translation>
    </message>
    <message>
        <source>edition %1</source>
        <translation>Ausgabe %1</translation>
    </message>
    <message>
        <source>Take care</source>
        <translation>Vorsicht</translation>
    </message>
    <message>
        <source>It was refused, since nothing described it when it came. The form &quot;%1&quot; explains it now.</source>
        <translation>Sie wurde abgelehnt, weil bei ihrer Ankunft nichts sie beschrieb. Das Formular „%1“ erklärt sie jetzt.</translation>
    </message>
    <message>
        <source>It is next, and takes about %1 on the air.</source>
        <translation>Sie ist als Nächste dran und braucht etwa %1 Sendezeit.</translation>
    </message>
    <message>
        <source>It waits about %1, and then takes %2 on the air.</source>
        <translation>Sie wartet etwa %1 und braucht dann %2 Sendezeit.</translation>
    </message>
    <message>
        <source>It cannot go by %1, since link %2 is stopped.</source>
        <translation>Über %1 kann sie nicht gehen, da Verbindung %2 angehalten ist.</translation>
    </message>
    <message>
        <source>It cannot go by %1, since link %2 is cleared too low.</source>
        <translation>Über %1 kann sie nicht gehen, da Verbindung %2 zu niedrig freigegeben ist.</translation>
    </message>
    <message>
        <source>It goes by %1, over link %2.</source>
        <translation>Sie geht über %1, auf Verbindung %2.</translation>
    </message>
    <message>
        <source>Message %1 to %2 takes its fallback. %3</source>
        <translation>Nachricht %1 an %2 nimmt den Ausweichweg. %3</translation>
    </message>
    <message>
        <source>Link %1 is not up.</source>
        <translation>Verbindung %1 steht nicht.</translation>
    </message>
    <message>
        <source>%2 is heard again, so message %1 was queued for it again.</source>
        <translation>%2 wird wieder gehört; Nachricht %1 wurde erneut eingereiht.</translation>
    </message>
    <message>
        <source>%1 is heard again, on link %2. Messages that did not reach it, and can be retried: %3.</source>
        <translation>%1 wird wieder gehört, auf Verbindung %2. Nachrichten, die nicht ankamen und wiederholt werden können: %3.</translation>
    </message>
    <message>
        <source>A PDU could not be relayed to %1: %2</source>
        <translation>Eine PDU konnte nicht an %1 weitergegeben werden: %2</translation>
    </message>
    <message>
        <source>The link gave up.</source>
        <translation>Die Verbindung hat aufgegeben.</translation>
    </message>
    <message>
        <source>It perished while it waited.</source>
        <translation>Sie ist beim Warten verfallen.</translation>
    </message>
    <message>
        <source>No field is named &quot;%1&quot;, so its codes were not used.</source>
        <translation>Kein Feld heißt „%1“; seine Codes wurden nicht verwendet.</translation>
    </message>
    <message>
        <source>Fields of more than 48 bits that have no type were taken for text: %1.</source>
        <translation>Felder mit mehr als 48 Bit ohne Typ wurden als Text gelesen: %1.</translation>
    </message>
    <message>
        <source>The column &quot;Message&quot; must give its number, such as K02.1.</source>
        <translation>Die Spalte „Message“ muss die Nummer angeben, etwa K02.1.</translation>
    </message>
    <message>
        <source>Give a code that fits in %1 bits, in decimal, and its meaning.</source>
        <translation>Geben Sie dezimal einen Code an, der in %1 Bit passt, und seine Bedeutung.</translation>
    </message>
    <message>
        <source>Code %1 is given twice.</source>
        <translation>Code %1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The type &quot;%1&quot; is not one of: %2.</source>
        <translation>Der Typ „%1“ ist keiner von: %2.</translation>
    </message>
    <message>
        <source>A field of the type &quot;%1&quot; cannot have %2 bits.</source>
        <translation>Ein Feld vom Typ „%1“ kann nicht %2 Bit haben.</translation>
    </message>
    <message>
        <source>A field needs a name, and a size in bits.</source>
        <translation>Ein Feld braucht einen Namen und eine Größe in Bit.</translation>
    </message>
    <message>
        <source>No table of enumerations has &quot;%1&quot;.</source>
        <translation>Keine Tabelle der Aufzählungen enthält „%1“.</translation>
    </message>
    <message>
        <source>None of the files is a table with fields in it.</source>
        <translation>Keine der Dateien ist eine Tabelle mit Feldern.</translation>
    </message>
    <message>
        <source>Groups nest too deeply.</source>
        <translation>Die Gruppen sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>An indicator has one bit, not &quot;%1&quot;.</source>
        <translation>Ein Indikator hat ein Bit, nicht „%1“.</translation>
    </message>
    <message>
        <source>Nothing follows this indicator.</source>
        <translation>Auf diesen Indikator folgt nichts.</translation>
    </message>
    <message>
        <source>The repeat code must say how often it may repeat, as R1(16) does.</source>
        <translation>Der Wiederholungscode muss die Höchstzahl nennen, wie R1(16).</translation>
    </message>
    <message>
        <source>%1 has ended already. Its rows must stand together.</source>
        <translation>%1 ist schon zu Ende. Seine Zeilen müssen beieinanderstehen.</translation>
    </message>
    <message>
        <source>This row should be the first of %1, but does not have that code.</source>
        <translation>Diese Zeile sollte die erste von %1 sein, hat aber diesen Code nicht.</translation>
    </message>
    <message>
        <source>%1 has no GPI, so it is always present.</source>
        <translation>%1 hat keinen GPI und ist daher immer vorhanden.</translation>
    </message>
    <message>
        <source>No GRI or FRI opens %1 before this row.</source>
        <translation>Kein GRI oder FRI eröffnet %1 vor dieser Zeile.</translation>
    </message>
    <message>
        <source>A field must follow an FPI.</source>
        <translation>Auf einen FPI muss ein Feld folgen.</translation>
    </message>
    <message>
        <source>The row after a GPI needs a new group code, such as G1.</source>
        <translation>Die Zeile nach einem GPI braucht einen neuen Gruppencode, etwa G1.</translation>
    </message>
    <message>
        <source>A GRI or FRI needs a new repeat code, such as R1(16).</source>
        <translation>Ein GRI oder FRI braucht einen neuen Wiederholungscode, etwa R1(16).</translation>
    </message>
    <message>
        <source>A field must follow an FRI.</source>
        <translation>Auf einen FRI muss ein Feld folgen.</translation>
    </message>
    <message>
        <source>No row of %1 has the column titles. A table of fields needs &quot;Field Name&quot; and &quot;Size&quot;; one of enumerations needs &quot;Field Name&quot;, &quot;Code&quot; and &quot;Meaning&quot;.</source>
        <translation>Keine Zeile von %1 enthält die Spaltentitel. Eine Tabelle der Felder braucht „Field Name“ und „Size“, eine der Aufzählungen „Field Name“, „Code“ und „Meaning“.</translation>
    </message>
    <message>
        <source>%1 is not a JPEG, PNG, WebP or BMP picture that can be read.</source>
        <translation>%1 ist kein lesbares JPEG-, PNG-, WebP- oder BMP-Bild.</translation>
    </message>
    <message>
        <source>Without a 47001 header it names no addressee. It reaches the terminal on link %1, and no relay passes it on to %2.</source>
        <translation>Ohne 47001-Kopf nennt sie keinen Empfänger. Sie erreicht das Endgerät an Verbindung %1, und kein Relais gibt sie an %2 weiter.</translation>
    </message>
    <message>
        <source>%1 needs a callsign for its address, since it is on a %2 link.</source>
        <translation>%1 braucht ein Rufzeichen als Adresse, da die Verbindung vom Typ %2 ist.</translation>
    </message>
    <message>
        <source>This message has no Standard Version, so it serves for every edition.</source>
        <translation>Diese Nachricht hat keine Standard Version und gilt daher für jede Ausgabe.</translation>
    </message>
    <message>
        <source>A table with &quot;Code&quot; and &quot;Meaning&quot; is read for its codes alone. Give the fields a table of their own.</source>
        <translation>Aus einer Tabelle mit &quot;Code&quot; und &quot;Meaning&quot; werden nur die Codes gelesen. Geben Sie den Feldern eine eigene Tabelle.</translation>
    </message>
    <message>
        <source>This row has more cells than there are titles. Put a cell that holds the separator in double quotes.</source>
        <translation>Diese Zeile hat mehr Zellen, als es Überschriften gibt. Setzen Sie eine Zelle mit dem Trennzeichen in doppelte Anführungszeichen.</translation>
    </message>
    <message>
        <source>The members of a multicast group do not answer, so no receipt or reply is asked for.</source>
        <translation>Die Mitglieder einer Multicast-Gruppe antworten nicht, daher wird weder Quittung noch Antwort verlangt.</translation>
    </message>
    <message>
        <source>If this is an indicator, begin its name with FPI, FRI, GPI or GRI. If not, give it a type.</source>
        <translation>Ist dies ein Indikator, muss sein Name mit FPI, FRI, GPI oder GRI beginnen. Sonst geben Sie einen Typ an.</translation>
    </message>
    <message>
        <source>The unit is a number. Put a cell that holds the separator in double quotes.</source>
        <translation>Die Einheit ist eine Zahl. Setzen Sie eine Zelle mit dem Trennzeichen in doppelte Anführungszeichen.</translation>
    </message>
    <message>
        <source>A copy of message %1 still waits to be relayed. Delete it when that has gone.</source>
        <translation>Eine Kopie von Nachricht %1 wartet noch auf die Weiterleitung. Löschen Sie sie danach.</translation>
    </message>
    <message>
        <source>Cursor-on-Target events</source>
        <translation>Cursor-on-Target-Ereignisse</translation>
    </message>
    <message>
        <source>The receiver says that it has no fix.</source>
        <translation>Der GNSS-Empfänger meldet, dass er keinen Fix hat.</translation>
    </message>
    <message>
        <source>The receiver repeats an old time.</source>
        <translation>Der GNSS-Empfänger wiederholt eine alte Uhrzeit.</translation>
    </message>
    <message>
        <source>The receiver&apos;s time differs from this computer&apos;s by %1.</source>
        <translation>Die Uhrzeit des GNSS-Empfängers weicht um %1 von der dieses Rechners ab.</translation>
    </message>
    <message>
        <source>What comes holds no sound NMEA position. Check the receiver and its speed.</source>
        <translation>Die Daten enthalten keinen gültigen NMEA-Standort. Prüfen Sie den GNSS-Empfänger und seine Geschwindigkeit.</translation>
    </message>
    <message>
        <source>The receiver is silent.</source>
        <translation>Der GNSS-Empfänger schweigt.</translation>
    </message>
    <message>
        <source>The position receiver %1 has a fix. %2</source>
        <translation>Der GNSS-Empfänger %1 hat einen Fix. %2</translation>
    </message>
    <message>
        <source>The position receiver is no longer used.</source>
        <translation>Der GNSS-Empfänger wird nicht mehr verwendet.</translation>
    </message>
    <message>
        <source>The position receiver %1 has had no fix since %2.</source>
        <translation>Der GNSS-Empfänger %1 hat seit %2 keinen Fix.</translation>
    </message>
    <message>
        <source>The position receiver %1 has no fix.</source>
        <translation>Der GNSS-Empfänger %1 hat keinen Fix.</translation>
    </message>
    <message>
        <source>Give 0 to turn it off, or a number from %1 to %2.</source>
        <translation>Geben Sie 0 zum Ausschalten an, oder eine Zahl von %1 bis %2.</translation>
    </message>
    <message>
        <source>Automatic position reports need addressees while they are on: see the setting position-report-to.</source>
        <translation>Eingeschaltete automatische Standortmeldungen brauchen Empfänger: siehe die Einstellung position-report-to.</translation>
    </message>
    <message>
        <source>A receiver is a serial device such as /dev/ttyUSB0, or &quot;gpsd&quot;, or the HOST:PORT of gpsd, or &quot;none&quot;.</source>
        <translation>Ein GNSS-Empfänger ist ein serielles Gerät wie /dev/ttyUSB0, oder „gpsd“, oder HOST:PORT von gpsd, oder „none“.</translation>
    </message>
    <message>
        <source>A receiver&apos;s speed is 300 to 921600 baud.</source>
        <translation>Die Geschwindigkeit eines GNSS-Empfängers liegt zwischen 300 und 921600 Baud.</translation>
    </message>
    <message>
        <source>A PDU from %1 came again at once, and was not relayed again.</source>
        <translation>Eine PDU von %1 kam sofort noch einmal und wurde nicht erneut weitergegeben.</translation>
    </message>
    <message>
        <source>A chat goes to one person or one room. Write to each apart.</source>
        <translation>Ein Chat geht an eine Person oder einen Raum. Schreiben Sie jedem einzeln.</translation>
    </message>
    <message>
        <source>A chat holds at most %1 characters.</source>
        <translation>Ein Chat fasst höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>control characters were left out</source>
        <translation>Steuerzeichen wurden weggelassen</translation>
    </message>
    <message>
        <source>The chat cannot be written: %1.</source>
        <translation>Der Chat kann nicht erstellt werden: %1.</translation>
    </message>
    <message>
        <source>It goes as TAK chat to %1. No receipt, acknowledgment or reply can be asked for there, so it will show as sent, and never as received.</source>
        <translation>Die Meldung geht als TAK-Chat an %1. Dort lässt sich keine Quittung, Bestätigung oder Antwort anfordern; sie erscheint daher als gesendet und nie als empfangen.</translation>
    </message>
    <message>
        <source>Nobody called %1 has been heard on link %2, so it may reach no one. A broadcast unit on that link writes to All Chat Rooms.</source>
        <translation>Auf Verbindung %2 wurde niemand namens %1 gehört; der Chat erreicht vielleicht niemanden. Eine Rundspruch-Einheit auf dieser Verbindung schreibt an All Chat Rooms.</translation>
    </message>
    <message>
        <source>%1 was heard from %2, but link %3 sends only to %4.</source>
        <translation>%1 wurde von %2 gehört, aber Verbindung %3 sendet nur an %4.</translation>
    </message>
    <message>
        <source>A chat shows no precedence. If it is urgent, say so in its text.</source>
        <translation>Ein Chat zeigt keine Vorrangstufe. Ist er dringend, schreiben Sie es in den Text.</translation>
    </message>
    <message>
        <source>It is marked as not real, but TAK may not show that. Say so in its text too.</source>
        <translation>Er ist als nicht real gekennzeichnet, aber TAK zeigt das vielleicht nicht an. Schreiben Sie es auch in den Text.</translation>
    </message>
    <message>
        <source>Message %1 names nobody who takes chat on a link of this station.</source>
        <translation>Meldung %1 nennt niemanden, der auf einer Verbindung dieser Station Chats annimmt.</translation>
    </message>
    <message>
        <source>TAK chat</source>
        <translation>TAK-Chat</translation>
    </message>
    <message>
        <source>TAK event</source>
        <translation>TAK-Ereignis</translation>
    </message>
    <message>
        <source>It was stale already.</source>
        <translation>Sie war bereits veraltet.</translation>
    </message>
    <message>
        <source>It has a release marking, which TAK would not heed.</source>
        <translation>Sie trägt einen Freigabevermerk, den TAK nicht beachten würde.</translation>
    </message>
    <message>
        <source>A position in message %1 was not shared on link %2. %3</source>
        <translation>Eine Position aus Meldung %1 wurde auf Verbindung %2 nicht geteilt. %3</translation>
    </message>
    <message>
        <source>The link no longer shares positions.</source>
        <translation>Die Verbindung teilt keine Positionen mehr.</translation>
    </message>
    <message>
        <source>A position was not shared on link %1. %2 So far that has held back %3.</source>
        <translation>Eine Position wurde auf Verbindung %1 nicht geteilt. %2 Bisher deshalb zurückgehalten: %3.</translation>
    </message>
    <message>
        <source>Friendly</source>
        <translation>Eigene Kräfte</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutral</translation>
    </message>
    <message>
        <source>Hostile</source>
        <translation>Feind</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Emergency: %1</source>
        <translation>Notruf: %1</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Height above the ellipsoid</source>
        <translation>Höhe über dem Ellipsoid</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Nicht bekannt</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Current until</source>
        <translation>Gültig bis</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Link %1 has reached its limit of %2 tracks. Current ones give way to new ones, and leave the map: %3 so far.</source>
        <translation>Verbindung %1 hat ihre Grenze von %2 Spuren erreicht. Aktuelle weichen neuen und verschwinden von der Karte: bisher %3.</translation>
    </message>
    <message>
        <source>Link %1 has reached its limit of %2 tracks. Stale ones give way to new ones: %3 so far.</source>
        <translation>Verbindung %1 hat ihre Grenze von %2 Spuren erreicht. Veraltete weichen neuen: bisher %3.</translation>
    </message>
    <message>
        <source>Positions marked %1 come over link %2, which is cleared only for %3.</source>
        <translation>Positionen der Stufe %1 kommen über Verbindung %2, die nur für %3 freigegeben ist.</translation>
    </message>
    <message>
        <source>withdrawn by its sender</source>
        <translation>vom Absender zurückgezogen</translation>
    </message>
    <message>
        <source>Withdrawn by its sender</source>
        <translation>Vom Absender zurückgezogen</translation>
    </message>
    <message>
        <source>%1 reads edition %2, but this body goes as edition %3.</source>
        <translation>%1 liest Ausgabe %2, aber dieser Inhalt geht als Ausgabe %3.</translation>
    </message>
    <message>
        <source>No position is typed, and no receiver is set.</source>
        <translation>Es ist weder ein Standort eingegeben noch ein GNSS-Empfänger eingestellt.</translation>
    </message>
    <message>
        <source>Only the first %1 of its positions are on the map.</source>
        <translation>Nur die ersten %1 ihrer Standorte sind auf der Karte.</translation>
    </message>
    <message>
        <source>Messages that stay in the trash, since they are still under way or wait to be relayed: %1.</source>
        <translation>Nachrichten, die im Papierkorb bleiben, weil sie noch unterwegs sind oder auf die Weitergabe warten: %1.</translation>
    </message>
    <message>
        <source>Position report %1 was withdrawn before it left for %2.</source>
        <translation>Standortmeldung %1 wurde zurückgezogen, bevor sie an %2 abging.</translation>
    </message>
    <message>
        <source>They wait too long for the link to %1.</source>
        <translation>Sie warten zu lange auf die Verbindung zu %1.</translation>
    </message>
    <message>
        <source>Automatic position reports are not being sent. %1</source>
        <translation>Automatische Standortmeldungen werden nicht gesendet. %1</translation>
    </message>
    <message>
        <source>Link %1 is up, but it carries no receipts. To prove the way to %2, write and ask for a reply.</source>
        <translation>Verbindung %1 steht, überträgt aber keine Quittungen. Um den Weg zu %2 zu prüfen, schreiben Sie und bitten Sie um Antwort.</translation>
    </message>
    <message>
        <source>The standard version &quot;%1&quot; is not a whole number from 0 to 15.</source>
        <translation>Die Standardversion „%1“ ist keine ganze Zahl von 0 bis 15.</translation>
    </message>
    <message>
        <source>Its fallback cannot be set: %1</source>
        <translation>Ihr Ausweichweg lässt sich nicht setzen: %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Zu spät</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Falsch</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Versäumt</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Noch offen</translation>
    </message>
    <message>
        <source>Did not arrive</source>
        <translation>Nicht angekommen</translation>
    </message>
    <message>
        <source>Read it</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Any reply</source>
        <translation>Beliebige Antwort</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 within %2</source>
        <translation>%1 binnen %2</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Messages that were still to come: %1.</source>
        <translation>Nachrichten, die noch kommen sollten: %1.</translation>
    </message>
    <message>
        <source>%1 could not follow the scenario: %2</source>
        <translation>%1 konnte dem Szenario nicht folgen: %2</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; must end in .geojson, .kml or .gpx.</source>
        <translation>Der Name „%1“ muss auf .geojson, .kml oder .gpx enden.</translation>
    </message>
    <message>
        <source>%1, which has not reached %2</source>
        <translation>%1, was %2 nicht erreicht hat</translation>
    </message>
    <message>
        <source>More than one device has called itself %1. This goes to %2. To reach another, reply to its message.</source>
        <translation>Mehr als ein Gerät hat sich %1 genannt. Dies geht an %2. Um ein anderes zu erreichen, antworten Sie auf dessen Nachricht.</translation>
    </message>
    <message>
        <source>The positions in message %1 are shared on link %2.</source>
        <translation>Die Positionen in Nachricht %1 werden über Verbindung %2 geteilt.</translation>
    </message>
    <message>
        <source>Link %1 is to take back what it shared of message %2.</source>
        <translation>Verbindung %1 soll zurücknehmen, was sie von Nachricht %2 geteilt hat.</translation>
    </message>
    <message>
        <source>What link %1 shared of message %2 cannot be taken back. %3</source>
        <translation>Was Verbindung %1 von Nachricht %2 geteilt hat, lässt sich nicht zurücknehmen. %3</translation>
    </message>
</context>
<context>
    <name>Theme</name>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
</context>
<context>
    <name>wilco::documents::Scanner</name>
    <message>
        <source>The scanner stopped answering. Switch it off and on, and try again.</source>
        <translation>Der Scanner antwortet nicht mehr. Schalten Sie ihn aus und ein, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The scanner&apos;s driver crashed.</source>
        <translation>Der Treiber des Scanners ist abgestürzt.</translation>
    </message>
    <message>
        <source>%1 could not be started. Install Wilco again.</source>
        <translation>%1 ließ sich nicht starten. Installieren Sie Wilco neu.</translation>
    </message>
    <message>
        <source>Paper is jammed in the scanner. Clear it, and scan the remaining pages.</source>
        <translation>Im Scanner ist ein Papierstau. Beheben Sie ihn, und scannen Sie die übrigen Seiten.</translation>
    </message>
    <message>
        <source>The scanner&apos;s cover is open. Close it and try again.</source>
        <translation>Der Deckel des Scanners ist offen. Schließen Sie ihn, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>There is no paper in the feeder.</source>
        <translation>Im Einzug liegt kein Papier.</translation>
    </message>
    <message>
        <source>The scanner is busy. Close any other program that uses it.</source>
        <translation>Der Scanner ist belegt. Schließen Sie andere Programme, die ihn verwenden.</translation>
    </message>
    <message>
        <source>You may not use this scanner. Ask to be added to the &quot;scanner&quot; group.</source>
        <translation>Sie dürfen diesen Scanner nicht verwenden. Lassen Sie sich in die Gruppe „scanner“ aufnehmen.</translation>
    </message>
    <message>
        <source>The connection to the scanner failed. Check its cable and its power.</source>
        <translation>Die Verbindung zum Scanner ist fehlgeschlagen. Prüfen Sie Kabel und Strom.</translation>
    </message>
    <message>
        <source>No scanner was found. Check that it is switched on and connected.</source>
        <translation>Kein Scanner gefunden. Prüfen Sie, ob er eingeschaltet und angeschlossen ist.</translation>
    </message>
    <message>
        <source>The scanner &quot;%1&quot; was not found.</source>
        <translation>Der Scanner „%1“ wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>This scanner has no document feeder.</source>
        <translation>Dieser Scanner hat keinen Dokumenteneinzug.</translation>
    </message>
    <message>
        <source>The scanner does not take the setting &quot;%1&quot;.</source>
        <translation>Der Scanner nimmt die Einstellung „%1“ nicht an.</translation>
    </message>
    <message>
        <source>The scanner failed: %1</source>
        <translation>Der Scanner meldet einen Fehler: %1</translation>
    </message>
    <message>
        <source>The scanner gave %1 of the %2 rows that it announced. Check the end of the page.</source>
        <translation>Der Scanner hat %1 der %2 angekündigten Zeilen geliefert. Prüfen Sie das Ende der Seite.</translation>
    </message>
    <message>
        <source>The scan was cancelled at the scanner.</source>
        <translation>Der Scan wurde am Scanner abgebrochen.</translation>
    </message>
    <message>
        <source>The scanner did not deliver a whole sheet. Scan that sheet and the rest again.</source>
        <translation>Der Scanner hat kein ganzes Blatt geliefert. Scannen Sie dieses Blatt und die übrigen erneut.</translation>
    </message>
    <message>
        <source>The scanner ended the batch after sheet %1. Check that the feeder is empty.</source>
        <translation>Der Scanner hat den Stapel nach Blatt %1 beendet. Prüfen Sie, ob der Einzug leer ist.</translation>
    </message>
    <message>
        <source>The scanner does not say whether it has a feeder. If it has none, stop the scan.</source>
        <translation>Der Scanner gibt nicht an, ob er einen Einzug hat. Hat er keinen, halten Sie den Scan an.</translation>
    </message>
    <message>
        <source>The scanner takes at most %1 by %2 mm. Of a larger sheet, the rest is cut off.</source>
        <translation>Der Scanner erfasst höchstens %1 × %2 mm. Bei einem größeren Blatt wird der Rest abgeschnitten.</translation>
    </message>
    <message>
        <source>The setting &quot;%1&quot; has no effect with the scanner&apos;s other settings.</source>
        <translation>Die Einstellung „%1“ hat bei den übrigen Einstellungen des Scanners keine Wirkung.</translation>
    </message>
    <message>
        <source>The scanner does not take the setting &quot;%1&quot;. It takes: %2</source>
        <translation>Der Scanner nimmt die Einstellung „%1“ nicht an. Er nimmt an: %2</translation>
    </message>
    <message>
        <source>The scanner rounded &quot;%1&quot; to %2.</source>
        <translation>Der Scanner hat „%1“ auf %2 gerundet.</translation>
    </message>
</context>
<context>
    <name>wilco::forms::LineEditor</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Such as 201430Z DEC 26</source>
        <translation>Etwa 201430Z DEC 26</translation>
    </message>
    <message numerus="yes">
        <source>Up to %n characters</source>
        <translation>
            <numerusform>Bis zu %n Zeichen</numerusform>
            <numerusform>Bis zu %n Zeichen</numerusform>
        </translation>
    </message>
    <message>
        <source>Now (Ctrl+T)</source>
        <translation>Jetzt (Strg+T)</translation>
    </message>
    <message>
        <source>This station&apos;s position. %1</source>
        <translation>Standort dieser Station. %1</translation>
    </message>
    <message>
        <source>%1 to %2, or no statement</source>
        <translation>%1 bis %2, oder keine Angabe</translation>
    </message>
    <message>
        <source>MGRS, UTM or degrees</source>
        <translation>MGRS, UTM oder Grad</translation>
    </message>
    <message>
        <source>Pick from the map (Ctrl+G)</source>
        <translation>Auf der Karte wählen (Strg+G)</translation>
    </message>
</context>
<context>
    <name>wilco::forms::ListEditor</name>
    <message>
        <source>Add: %1</source>
        <translation>Hinzufügen: %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add another</source>
        <translation>Weiteres hinzufügen</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Entfernen: %1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>wilco::forms::ValueEditor</name>
    <message>
        <source>Optional. %1</source>
        <translation>Optional. %1</translation>
    </message>
</context>
<context>
    <name>wilco::inspect</name>
    <message>
        <source>This is not a pcap or pcapng file.</source>
        <translation>Das ist keine pcap- oder pcapng-Datei.</translation>
    </message>
    <message>
        <source>The capture is damaged: %1.</source>
        <translation>Der Mitschnitt ist beschädigt: %1.</translation>
    </message>
    <message>
        <source>Only the first %1 frames were read.</source>
        <translation>Nur die ersten %1 Rahmen wurden gelesen.</translation>
    </message>
    <message>
        <source>The rest of the capture cannot be read: %1.</source>
        <translation>Der Rest des Mitschnitts ist nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>This is not a capture, and a PDU has at most %1 MB.</source>
        <translation>Das ist kein Mitschnitt, und eine PDU hat höchstens %1 MB.</translation>
    </message>
    <message>
        <source>There is not enough memory to write the capture.</source>
        <translation>Der Arbeitsspeicher reicht nicht, um den Mitschnitt zu schreiben.</translation>
    </message>
    <message>
        <source>%1, expanded</source>
        <translation>%1, entpackt</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, von %2 an %3</translation>
    </message>
    <message>
        <source>%1; breaks %2</source>
        <translation>%1; verstößt gegen %2</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>Reassembled: %1</source>
        <translation>Zusammengesetzt: %1</translation>
    </message>
    <message>
        <source>it ends within a block</source>
        <translation>die Datei endet mitten in einem Block</translation>
    </message>
    <message>
        <source>the block at octet %1 is malformed</source>
        <translation>der Block bei Oktett %1 ist fehlerhaft</translation>
    </message>
    <message>
        <source>It expands to more than %1 MB.</source>
        <translation>Entpackt sind es mehr als %1 MB.</translation>
    </message>
    <message>
        <source>The IP and UDP headers were taken off.</source>
        <translation>Die IP- und UDP-Header wurden entfernt.</translation>
    </message>
    <message>
        <source>This capture is in another format. Save it as pcapng with Wireshark or editcap.</source>
        <translation>Dieser Mitschnitt hat ein anderes Format. Speichern Sie ihn mit Wireshark oder editcap als pcapng.</translation>
    </message>
    <message>
        <source>Skipped packets of a link type that cannot be read: %1 (%2).</source>
        <translation>Übersprungene Pakete eines nicht lesbaren Verbindungstyps: %1 (%2).</translation>
    </message>
    <message>
        <source>Skipped packets that are not 47001 over UDP: %1 of %2.</source>
        <translation>Übersprungene Pakete, die nicht 47001 über UDP sind: %1 von %2.</translation>
    </message>
    <message>
        <source>Skipped IP fragments whose datagram is incomplete: %1. Frame numbers: %2.</source>
        <translation>Übersprungene IP-Fragmente unvollständiger Datagramme: %1. Rahmennummern: %2.</translation>
    </message>
    <message>
        <source>Packets that were captured only in part: %1. Frame numbers: %2.</source>
        <translation>Nur teilweise aufgezeichnete Pakete: %1. Rahmennummern: %2.</translation>
    </message>
    <message>
        <source>(absent)</source>
        <translation>(fehlt)</translation>
    </message>
    <message>
        <source>This PDU has no field &quot;%1&quot;. Fields are named like %2.</source>
        <translation>Diese PDU hat kein Feld „%1“. Felder heißen zum Beispiel %2.</translation>
    </message>
    <message>
        <source>Only a header that can be read can be edited. %1</source>
        <translation>Nur ein lesbarer Kopf lässt sich bearbeiten. %1</translation>
    </message>
    <message>
        <source>The filter &quot;%1&quot; needs a value.</source>
        <translation>Der Filter „%1“ braucht einen Wert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a message number, such as K02.1.</source>
        <translation>„%1“ ist keine Meldungsnummer wie K02.1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a paragraph, such as 5.7.2, or the word &quot;any&quot;.</source>
        <translation>„%1“ ist weder ein Absatz wie 5.7.2 noch das Wort „any“.</translation>
    </message>
    <message>
        <source>Cannot send from %1: %2.</source>
        <translation>Senden von %1 ist nicht möglich: %2.</translation>
    </message>
    <message>
        <source>Cannot send to %1: %2.</source>
        <translation>Senden an %1 nicht möglich: %2.</translation>
    </message>
    <message>
        <source>Datagrams sent: %1 of %2. Frames skipped: %3.</source>
        <translation>Gesendete Datagramme: %1 von %2. Übersprungene Rahmen: %3.</translation>
    </message>
    <message>
        <source>There is nothing to send.</source>
        <translation>Es gibt nichts zu senden.</translation>
    </message>
    <message>
        <source>The replay was stopped.</source>
        <translation>Die Wiedergabe wurde angehalten.</translation>
    </message>
    <message>
        <source>Datagrams came back: nothing listens at %1, or it cannot be reached.</source>
        <translation>Datagramme kamen zurück: Auf %1 hört niemand, oder die Adresse ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>Skipped frames that are not 47001: %1. Frame numbers: %2.</source>
        <translation>Übersprungene Rahmen, die nicht 47001 sind: %1. Rahmennummern: %2.</translation>
    </message>
    <message>
        <source>Skipped frames of PDUs that were captured only in part: %1. Frame numbers: %2.</source>
        <translation>Übersprungene Rahmen nur teilweise mitgeschnittener PDUs: %1. Rahmennummern: %2.</translation>
    </message>
    <message>
        <source>Skipped PDUs that are too long for a datagram: %1. Frame numbers: %2.</source>
        <translation>Übersprungene PDUs, die für ein Datagramm zu lang sind: %1. Rahmennummern: %2.</translation>
    </message>
    <message>
        <source>Skipped segment acknowledgments and aborts, which belong to the original exchange: %1. Frame numbers: %2.</source>
        <translation>Übersprungene Segmentbestätigungen und Abbrüche, die zum ursprünglichen Austausch gehören: %1. Rahmennummern: %2.</translation>
    </message>
    <message>
        <source>Skipped segments that make no whole PDU: %1. Frame numbers: %2.</source>
        <translation>Übersprungene Segmente, die keine ganze PDU ergeben: %1. Rahmennummern: %2.</translation>
    </message>
    <message>
        <source>Skipped frames that are marked higher than the address is cleared for: %1. Frame numbers: %2.</source>
        <translation>Übersprungene Rahmen, die höher eingestuft sind, als die Adresse freigegeben ist: %1. Rahmennummern: %2.</translation>
    </message>
    <message>
        <source>PDUs that keep their DTG, as it cannot be read: %1. Frame numbers: %2.</source>
        <translation>PDUs, die ihre DTG behalten, weil sie nicht lesbar ist: %1. Rahmennummern: %2.</translation>
    </message>
    <message>
        <source>PDUs whose signature does not cover their new DTG: %1. Frame numbers: %2.</source>
        <translation>PDUs, deren Signatur ihre neue DTG nicht abdeckt: %1. Rahmennummern: %2.</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::CompareDialog</name>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Rahmen %1</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Fields that differ: %1 of %2</source>
        <translation>Abweichende Felder: %1 von %2</translation>
    </message>
    <message>
        <source>Show &amp;all fields</source>
        <translation>&amp;Alle Felder zeigen</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::ConformDialog</name>
    <message>
        <source>Cases</source>
        <translation>Prüffälle</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>Absatz</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Prüffall</translation>
    </message>
    <message>
        <source>Test another system</source>
        <translation>Anderes System prüfen</translation>
    </message>
    <message>
        <source>Details of the case</source>
        <translation>Einzelheiten des Prüffalls</translation>
    </message>
    <message>
        <source>Sends about 100 exercise messages to the target, some of them illegal on purpose. Test only a system that you are allowed to.</source>
        <translation>Sendet etwa 100 Übungsmeldungen an das Zielsystem, einige absichtlich regelwidrig. Prüfen Sie nur ein System, das Sie prüfen dürfen.</translation>
    </message>
    <message>
        <source>&amp;Target&apos;s address:</source>
        <translation>&amp;Zieladresse:</translation>
    </message>
    <message>
        <source>Its URN:</source>
        <translation>Ziel-URN:</translation>
    </message>
    <message>
        <source>Revision:</source>
        <translation>Revision:</translation>
    </message>
    <message>
        <source>&amp;Listen on:</source>
        <translation>&amp;Empfangen auf:</translation>
    </message>
    <message>
        <source>As URN:</source>
        <translation>Als URN:</translation>
    </message>
    <message>
        <source>Wait for each answer:</source>
        <translation>Wartezeit je Antwort:</translation>
    </message>
    <message>
        <source>Cases:</source>
        <translation>Prüffälle:</translation>
    </message>
    <message>
        <source>Skip the cases that need its operator</source>
        <translation>Prüffälle überspringen, die einen Bediener brauchen</translation>
    </message>
    <message>
        <source>All cases</source>
        <translation>Alle Prüffälle</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Kopf</translation>
    </message>
    <message>
        <source>Acknowledgments</source>
        <translation>Bestätigungen</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Show its &amp;bits</source>
        <translation>&amp;Bits zeigen</translation>
    </message>
    <message>
        <source>&amp;Save report…</source>
        <translation>Bericht &amp;speichern…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>FEHLER</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Passed: %1. Failed: %2. Skipped: %3.</source>
        <translation>Bestanden: %1. Fehlgeschlagen: %2. Übersprungen: %3.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Showing case %1. Expected: %2. Came: %3.</source>
        <translation>Gezeigt wird Prüffall %1. Erwartet: %2. Erhalten: %3.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::EditDialog</name>
    <message>
        <source>Edit and send</source>
        <translation>Bearbeiten und senden</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Empty takes the field out</source>
        <translation>Leer entfernt das Feld</translation>
    </message>
    <message>
        <source>&amp;Set</source>
        <translation>&amp;Setzen</translation>
    </message>
    <message>
        <source>The header is legal.</source>
        <translation>Der Kopf ist zulässig.</translation>
    </message>
    <message>
        <source>This PDU is illegal. Broken rules: %1.</source>
        <translation>Diese PDU ist unzulässig. Verletzte Regeln: %1.</translation>
    </message>
    <message>
        <source>Send it as it is</source>
        <translation>Trotzdem senden</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::FieldModel</name>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Octet.bit</source>
        <translation>Oktett.Bit</translation>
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
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Edit and send…</source>
        <translation>Bearbeiten und senden…</translation>
    </message>
    <message>
        <source>Replay…</source>
        <translation>Wiedergeben…</translation>
    </message>
    <message>
        <source>Choose two frames to compare: hold Ctrl to add the second.</source>
        <translation>Wählen Sie zwei Rahmen zum Vergleichen: den zweiten mit gedrückter Strg-Taste.</translation>
    </message>
    <message>
        <source>Only a whole PDU whose header can be read can be edited. For segments, choose their reassembled row.</source>
        <translation>Nur eine ganze PDU mit lesbarem Kopf lässt sich bearbeiten. Wählen Sie bei Segmenten die zusammengesetzte Zeile.</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::FrameDetail</name>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Frame and expanded data</source>
        <translation>Rahmen und entpackte Daten</translation>
    </message>
    <message>
        <source>Choose a frame to see its fields.</source>
        <translation>Wählen Sie einen Rahmen, um seine Felder zu sehen.</translation>
    </message>
    <message>
        <source>Choose a field, an octet or a bit.</source>
        <translation>Wählen Sie ein Feld, ein Oktett oder ein Bit.</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::FrameModel</name>
    <message>
        <source>In on %1</source>
        <translation>Ein über %1</translation>
    </message>
    <message>
        <source>Out on %1</source>
        <translation>Aus über %1</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Zeit (UTC)</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Oktette</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::InspectorView</name>
    <message>
        <source>Frames</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>Back to live traffic</source>
        <translation>Zurück zum laufenden Verkehr</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Open a capture, a hex dump or a PDU</source>
        <translation>Mitschnitt, Hexdump oder PDU öffnen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Paste hex</source>
        <translation>Hex einfügen</translation>
    </message>
    <message>
        <source>Save as pcap…</source>
        <translation>Als pcap speichern…</translation>
    </message>
    <message>
        <source>Save the listed frames</source>
        <translation>Die aufgeführten Rahmen speichern</translation>
    </message>
    <message>
        <source>Copy fields</source>
        <translation>Felder kopieren</translation>
    </message>
    <message>
        <source>Copy hex</source>
        <translation>Hex kopieren</translation>
    </message>
    <message>
        <source>Show FPI and GPI</source>
        <translation>FPI und GPI zeigen</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>All links</source>
        <translation>Alle Verbindungen</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Faults only</source>
        <translation>Nur Fehler</translation>
    </message>
    <message>
        <source>Showing a stored message.</source>
        <translation>Eine gespeicherte Meldung wird gezeigt.</translation>
    </message>
    <message>
        <source>Showing %1.</source>
        <translation>%1 wird gezeigt.</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>%1 wird gelesen…</translation>
    </message>
    <message>
        <source>The clipboard holds no hex dump. %1</source>
        <translation>Die Zwischenablage enthält keinen Hexdump. %1</translation>
    </message>
    <message>
        <source>Showing what you pasted.</source>
        <translation>Das Eingefügte wird gezeigt.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Saved %1, without the frames that are not 47001 datagrams (%2).</source>
        <translation>%1 gespeichert, ohne die Rahmen, die keine 47001-Datagramme sind (%2).</translation>
    </message>
    <message>
        <source>%1 of %2 frames</source>
        <translation>%1 von %2 Rahmen</translation>
    </message>
    <message>
        <source>Paused; %1</source>
        <translation>Angehalten; %1</translation>
    </message>
    <message>
        <source>No frame matches</source>
        <translation>Kein Rahmen passt</translation>
    </message>
    <message>
        <source>Change the filter to see more.</source>
        <translation>Ändern Sie den Filter, um mehr zu sehen.</translation>
    </message>
    <message>
        <source>No traffic yet</source>
        <translation>Noch kein Verkehr</translation>
    </message>
    <message>
        <source>Frames appear here as they pass on a link. You can also open a capture or paste a hex dump.</source>
        <translation>Rahmen erscheinen hier, sobald sie über eine Verbindung laufen. Sie können auch einen Mitschnitt öffnen oder einen Hexdump einfügen.</translation>
    </message>
    <message>
        <source>No 47001 traffic</source>
        <translation>Kein 47001-Verkehr</translation>
    </message>
    <message>
        <source>The file has no PDU or segment in UDP.</source>
        <translation>Die Datei hat keine PDU und kein Segment über UDP.</translation>
    </message>
    <message>
        <source>Captures (*.pcap *.pcapng *.cap *.gz)</source>
        <translation>Mitschnitte (*.pcap *.pcapng *.cap *.gz)</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Verfolgen</translation>
    </message>
    <message>
        <source>Filter: words, -words, %1</source>
        <translation>Filter: Wörter, -Wörter, %1</translation>
    </message>
    <message>
        <source>The followed frame has left the list, so following has ended.</source>
        <translation>Der verfolgte Rahmen hat die Liste verlassen; das Verfolgen ist beendet.</translation>
    </message>
    <message>
        <source>Test another system…</source>
        <translation>Anderes System prüfen…</translation>
    </message>
    <message>
        <source>Choose &quot;Test another system&quot; to see the report again.</source>
        <translation>Mit „Anderes System prüfen“ kehren Sie zum Bericht zurück.</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::OctetPane</name>
    <message>
        <source>Octets</source>
        <translation>Oktette</translation>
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
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>As captured</source>
        <translation>Wie mitgeschnitten</translation>
    </message>
    <message>
        <source>%1 times as fast</source>
        <translation>%1-mal so schnell</translation>
    </message>
    <message>
        <source>No pauses</source>
        <translation>Ohne Pausen</translation>
    </message>
    <message>
        <source>Frames in the list: %1 of %2</source>
        <translation>Rahmen in der Liste: %1 von %2</translation>
    </message>
    <message>
        <source>&amp;Pace:</source>
        <translation>&amp;Tempo:</translation>
    </message>
</context>
<context>
    <name>wilco::inspector::SendingDialog</name>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Fresh &amp;DTGs</source>
        <translation>Neue &amp;DTGs</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>IP or IP:PORT</source>
        <translation>IP oder IP:PORT</translation>
    </message>
    <message>
        <source>Any address of this computer</source>
        <translation>Beliebige Adresse dieses Rechners</translation>
    </message>
    <message>
        <source>Cleared for:</source>
        <translation>Freigegeben für:</translation>
    </message>
    <message>
        <source>Send &amp;to:</source>
        <translation>Senden &amp;an:</translation>
    </message>
    <message>
        <source>Send f&amp;rom:</source>
        <translation>Senden &amp;von:</translation>
    </message>
    <message>
        <source>Give the IP address to send to.</source>
        <translation>Geben Sie die IP-Adresse an, an die gesendet wird.</translation>
    </message>
</context>
<context>
    <name>wilco::links::Cot</name>
    <message>
        <source>Events received</source>
        <translation>Empfangene Ereignisse</translation>
    </message>
    <message>
        <source>Events that cannot be shown</source>
        <translation>Nicht darstellbare Ereignisse</translation>
    </message>
    <message>
        <source>Events in protobuf</source>
        <translation>Ereignisse in Protobuf</translation>
    </message>
    <message>
        <source>Unreadable events</source>
        <translation>Unlesbare Ereignisse</translation>
    </message>
    <message>
        <source>Events dropped in a flood</source>
        <translation>Bei Überflutung verworfen</translation>
    </message>
    <message>
        <source>chat or emergency that came too fast</source>
        <translation>zu schnell eingetroffener Chat oder Notruf</translation>
    </message>
    <message>
        <source>position that came too fast</source>
        <translation>zu schnell eingetroffene Position</translation>
    </message>
    <message>
        <source>Chat or emergencies come faster than the limit, and some are dropped.</source>
        <translation>Chats oder Notrufe kommen schneller, als die Grenze erlaubt; einige werden verworfen.</translation>
    </message>
    <message>
        <source>other event</source>
        <translation>anderes Ereignis</translation>
    </message>
    <message>
        <source>An event was not shown: %1. The link&apos;s status counts any more of these.</source>
        <translation>Ein Ereignis wurde nicht angezeigt: %1. Weitere dieser Art zählt der Status der Verbindung.</translation>
    </message>
    <message>
        <source>%1 Not shown: %2.</source>
        <translation>%1 Nicht angezeigt: %2.</translation>
    </message>
    <message>
        <source>Give listen and peer for UDP, or connect alone for TCP.</source>
        <translation>Geben Sie listen und peer für UDP an, oder nur connect für TCP.</translation>
    </message>
    <message>
        <source>The peer must be a host or a multicast group.</source>
        <translation>Die Gegenstelle muss ein Rechner oder eine Multicast-Gruppe sein.</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>Lauschen auf</translation>
    </message>
    <message>
        <source>For UDP: an IP:PORT of this computer, or a multicast group&apos;s.</source>
        <translation>Für UDP: IP:PORT dieses Rechners oder einer Multicast-Gruppe.</translation>
    </message>
    <message>
        <source>Send to</source>
        <translation>Senden an</translation>
    </message>
    <message>
        <source>For UDP: the IP:PORT of a device, or of a group such as 239.2.3.1:6969.</source>
        <translation>Für UDP: IP:PORT eines Geräts oder einer Gruppe wie 239.2.3.1:6969.</translation>
    </message>
    <message>
        <source>Or connect to</source>
        <translation>Oder verbinden mit</translation>
    </message>
    <message>
        <source>For TCP: the HOST:PORT at which a TAK server takes events without TLS.</source>
        <translation>Für TCP: HOST:PORT, an dem ein TAK-Server Ereignisse ohne TLS annimmt.</translation>
    </message>
    <message>
        <source>Share positions</source>
        <translation>Positionen teilen</translation>
    </message>
    <message>
        <source>Send the positions and reports that this station sends, or receives on other links.</source>
        <translation>Sendet die Positionen und Meldungen, die diese Station sendet oder auf anderen Verbindungen empfängt.</translation>
    </message>
    <message>
        <source>TAK (Cursor-on-Target)</source>
        <translation>TAK (Cursor-on-Target)</translation>
    </message>
    <message>
        <source>The connection broke %1 times before the far end had taken all of it.</source>
        <translation>Die Verbindung brach %1-mal ab, bevor die Gegenstelle alles übernommen hatte.</translation>
    </message>
    <message>
        <source>Listening on %1.</source>
        <translation>Lauscht auf %1.</translation>
    </message>
    <message>
        <source>position without a fix</source>
        <translation>Position ohne Ortung</translation>
    </message>
    <message>
        <source>shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>range and bearing</source>
        <translation>Entfernung und Richtung</translation>
    </message>
    <message>
        <source>route</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>chat receipt or notice</source>
        <translation>Chat-Quittung oder -Hinweis</translation>
    </message>
    <message>
        <source>file transfer</source>
        <translation>Dateiübertragung</translation>
    </message>
    <message>
        <source>XML with a DTD</source>
        <translation>XML mit DTD</translation>
    </message>
    <message>
        <source>broken XML</source>
        <translation>fehlerhaftes XML</translation>
    </message>
    <message>
        <source>XML nested more than %1 deep</source>
        <translation>XML mit mehr als %1 Ebenen</translation>
    </message>
    <message>
        <source>XML that is no event</source>
        <translation>XML, das kein Ereignis ist</translation>
    </message>
    <message>
        <source>event without a usable uid or type</source>
        <translation>Ereignis ohne brauchbare UID oder Art</translation>
    </message>
    <message>
        <source>event without a readable time</source>
        <translation>Ereignis ohne lesbare Zeit</translation>
    </message>
    <message>
        <source>protobuf</source>
        <translation>Protobuf</translation>
    </message>
    <message>
        <source>event of more than %1 KB</source>
        <translation>Ereignis von mehr als %1 KB</translation>
    </message>
    <message>
        <source>XML with more than %1 attributes</source>
        <translation>XML mit mehr als %1 Attributen</translation>
    </message>
</context>
<context>
    <name>wilco::links::Fax</name>
    <message>
        <source>This fax has no pages.</source>
        <translation>Dieses Fax hat keine Seiten.</translation>
    </message>
    <message>
        <source>Receiving page %1.</source>
        <translation>Seite %1 wird empfangen.</translation>
    </message>
    <message>
        <source>The line is half duplex, and the far end is sending.</source>
        <translation>Die Leitung ist halbduplex, und die Gegenstelle sendet.</translation>
    </message>
    <message>
        <source>Page %1 of %2: waiting for the far end.</source>
        <translation>Seite %1 von %2: Warten auf die Gegenstelle.</translation>
    </message>
    <message>
        <source>Sending page %1 of %2.</source>
        <translation>Seite %1 von %2 wird gesendet.</translation>
    </message>
    <message>
        <source>The line was lost. The fax will go on from page %1.</source>
        <translation>Die Leitung ging verloren. Das Fax wird ab Seite %1 fortgesetzt.</translation>
    </message>
    <message>
        <source>An extended command SOM (X = %1) was declined.</source>
        <translation>Ein erweitertes Kommando-SOM (X = %1) wurde abgelehnt.</translation>
    </message>
    <message>
        <source>An illegal SOM (X = %1) was declined.</source>
        <translation>Ein unzulässiges SOM (X = %1) wurde abgelehnt.</translation>
    </message>
    <message>
        <source>The far fax terminal calls for your attention.</source>
        <translation>Das Faxgerät der Gegenstelle bittet um Ihre Aufmerksamkeit.</translation>
    </message>
    <message>
        <source>The far end received page %1 with errors.</source>
        <translation>Die Gegenstelle hat Seite %1 mit Fehlern empfangen.</translation>
    </message>
    <message>
        <source>A more urgent fax goes first. This one will go on from page %1.</source>
        <translation>Ein dringenderes Fax geht vor. Dieses wird ab Seite %1 fortgesetzt.</translation>
    </message>
    <message>
        <source>It went in the nearest mode that both ends allow: %1.</source>
        <translation>Es ging im nächstliegenden Modus, den beide Seiten erlauben: %1.</translation>
    </message>
    <message>
        <source>Digital fax (MIL-STD-188-161D)</source>
        <translation>Digitales Fax (MIL-STD-188-161D)</translation>
    </message>
    <message>
        <source>Handshake</source>
        <translation>Handshake</translation>
    </message>
    <message>
        <source>Wait for the far end&apos;s ACK before each page. Set it at both ends.</source>
        <translation>Vor jeder Seite auf das ACK der Gegenstelle warten. An beiden Enden einstellen.</translation>
    </message>
    <message>
        <source>Appended protocols</source>
        <translation>Angehängte Protokolle</translation>
    </message>
    <message>
        <source>Terminal ID, further modes and, with the handshake, page acknowledgment. Only another Wilco station understands them.</source>
        <translation>Gerätekennung, weitere Modi und, mit Handshake, Seitenbestätigung. Nur eine andere Wilco-Station versteht sie.</translation>
    </message>
    <message>
        <source>Half duplex</source>
        <translation>Halbduplex</translation>
    </message>
    <message>
        <source>Never start a fax while one is arriving.</source>
        <translation>Nie ein Fax beginnen, während eines eintrifft.</translation>
    </message>
    <message>
        <source>Terminal ID</source>
        <translation>Gerätekennung</translation>
    </message>
    <message>
        <source>Up to 20 ASCII characters; the station&apos;s name if empty.</source>
        <translation>Bis zu 20 ASCII-Zeichen; wenn leer, der Name der Station.</translation>
    </message>
    <message>
        <source>Minimum line time (ms)</source>
        <translation>Kleinste Zeilenzeit (ms)</translation>
    </message>
    <message>
        <source>Any but 20 needs the appended protocols. With the handshake, the receiver&apos;s counts.</source>
        <translation>Jede außer 20 braucht die angehängten Protokolle. Mit Handshake gilt die des Empfängers.</translation>
    </message>
    <message>
        <source>A terminal ID holds at most %1 ASCII characters.</source>
        <translation>Eine Gerätekennung fasst höchstens %1 ASCII-Zeichen.</translation>
    </message>
    <message>
        <source>A line time other than 20 ms needs the appended protocols.</source>
        <translation>Eine andere Zeilenzeit als 20 ms braucht die angehängten Protokolle.</translation>
    </message>
    <message>
        <source>Damaged lines</source>
        <translation>Beschädigte Zeilen</translation>
    </message>
    <message>
        <source>Pages sent</source>
        <translation>Gesendete Seiten</translation>
    </message>
    <message>
        <source>Pages received</source>
        <translation>Empfangene Seiten</translation>
    </message>
    <message>
        <source>Lines received</source>
        <translation>Empfangene Zeilen</translation>
    </message>
    <message>
        <source>lines</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>The far end did not answer the call for page %1. Is its handshake switched on?</source>
        <translation>Die Gegenstelle hat den Anruf für Seite %1 nicht beantwortet. Ist ihr Handshake eingeschaltet?</translation>
    </message>
    <message>
        <source>The far end is not ready for page %1 (NAK).</source>
        <translation>Die Gegenstelle ist für Seite %1 nicht bereit (NAK).</translation>
    </message>
    <message>
        <source>The far end cannot take the mode of page %1 (ILL). Try medium resolution in black and white.</source>
        <translation>Die Gegenstelle kann den Modus von Seite %1 nicht annehmen (ILL). Versuchen Sie mittlere Auflösung in Schwarzweiß.</translation>
    </message>
    <message>
        <source>The far end found page %1 unacceptable.</source>
        <translation>Die Gegenstelle fand Seite %1 unbrauchbar.</translation>
    </message>
    <message>
        <source>Page %1 cannot be sent. %2</source>
        <translation>Seite %1 kann nicht gesendet werden. %2</translation>
    </message>
    <message>
        <source>The sender broke off page %1 after %2 mm.</source>
        <translation>Der Sender hat Seite %1 nach %2 mm abgebrochen.</translation>
    </message>
    <message>
        <source>Synchronization was lost on page %1, after %2 mm.</source>
        <translation>Die Synchronisation ging auf Seite %1 nach %2 mm verloren.</translation>
    </message>
    <message>
        <source>Page %1 was cut at the limit of %2 mm.</source>
        <translation>Seite %1 wurde an der Grenze von %2 mm abgeschnitten.</translation>
    </message>
    <message>
        <source>Page %1 lost %2 of its %3 lines.</source>
        <translation>Seite %1 hat %2 ihrer %3 Zeilen verloren.</translation>
    </message>
    <message>
        <source>The line stalled for longer than a fax terminal waits. The fax will go again from page %1.</source>
        <translation>Die Leitung stockte länger, als ein Faxgerät wartet. Das Fax wird ab Seite %1 erneut gesendet.</translation>
    </message>
    <message>
        <source>Page %1 of %2: %3</source>
        <translation>Seite %1 von %2: %3</translation>
    </message>
    <message>
        <source>The line is moving again, and page %1 goes on where it stopped.</source>
        <translation>Die Leitung läuft wieder, und Seite %1 wird fortgesetzt, wo sie stehen blieb.</translation>
    </message>
    <message>
        <source>A fax was announced, but its first page did not arrive.</source>
        <translation>Ein Fax wurde angekündigt, aber seine erste Seite kam nicht an.</translation>
    </message>
    <message>
        <source>The line stalled each time that a fax was sent, so the far end may lack pages of it.</source>
        <translation>Die Leitung stockte bei jedem Senden eines Fax; der Gegenstelle können Seiten davon fehlen.</translation>
    </message>
    <message>
        <source>It went in parts: from page %1 on, the far end has it as another fax.</source>
        <translation>Es ging in Teilen hinaus: Ab Seite %1 hat die Gegenstelle es als weiteres Fax.</translation>
    </message>
    <message>
        <source>It reached the limit of %1 pages; any further ones are filed as another fax.</source>
        <translation>Es hat die Grenze von %1 Seiten erreicht; alle weiteren werden als eigenes Fax abgelegt.</translation>
    </message>
    <message>
        <source>Page %1 was announced, but did not arrive.</source>
        <translation>Seite %1 wurde angekündigt, kam aber nicht an.</translation>
    </message>
    <message>
        <source>The line was lost or fell silent after page %1, so further pages may be missing.</source>
        <translation>Die Leitung ging nach Seite %1 verloren oder verstummte; weitere Seiten können fehlen.</translation>
    </message>
    <message>
        <source>The far end has not confirmed page %1.</source>
        <translation>Die Gegenstelle hat Seite %1 nicht bestätigt.</translation>
    </message>
    <message>
        <source>The far end has not confirmed page %1. The fax will go again from that page.</source>
        <translation>Die Gegenstelle hat Seite %1 nicht bestätigt. Das Fax wird ab dieser Seite wiederholt.</translation>
    </message>
    <message>
        <source>No page was confirmed. Are the far end&apos;s appended protocols switched on?</source>
        <translation>Keine Seite wurde bestätigt. Sind bei der Gegenstelle die angehängten Protokolle eingeschaltet?</translation>
    </message>
    <message>
        <source>The far end did not answer for a time after page %1, and may lack part of that page.</source>
        <translation>Die Gegenstelle hat nach Seite %1 eine Weile nicht geantwortet; ihr kann ein Teil dieser Seite fehlen.</translation>
    </message>
    <message>
        <source>This may be only the rest of an earlier fax, without its first pages.</source>
        <translation>Dies ist vielleicht nur der Rest eines früheren Faxes, ohne dessen erste Seiten.</translation>
    </message>
    <message>
        <source>Received and repaired</source>
        <translation>Empfangen und repariert</translation>
    </message>
    <message>
        <source>Received and concealed</source>
        <translation>Empfangen und verdeckt</translation>
    </message>
    <message>
        <source>Received bits corrected by FEC</source>
        <translation>Empfangene Bits, durch FEC korrigiert</translation>
    </message>
</context>
<context>
    <name>wilco::links::Group3</name>
    <message>
        <source>A Group 3 call carries a fax of 1 to %1 pages.</source>
        <translation>Ein Gruppe-3-Anruf überträgt ein Fax von 1 bis %1 Seiten.</translation>
    </message>
    <message>
        <source>The circuit is busy with an incoming call.</source>
        <translation>Die Leitung ist durch einen eingehenden Anruf belegt.</translation>
    </message>
    <message>
        <source>Pausing between calls.</source>
        <translation>Pause zwischen Anrufen.</translation>
    </message>
    <message>
        <source>An incoming call brought no page. %1</source>
        <translation>Ein eingehender Anruf brachte keine Seite. %1</translation>
    </message>
    <message>
        <source>The call broke off, so pages may be missing. %1</source>
        <translation>Der Anruf brach ab; es können Seiten fehlen. %1</translation>
    </message>
    <message>
        <source>Pages confirmed: %1 of %2</source>
        <translation>Bestätigte Seiten: %1 von %2</translation>
    </message>
    <message>
        <source>%1, at %2.</source>
        <translation>%1, mit %2.</translation>
    </message>
    <message>
        <source>%1, at %2, by &quot;%3&quot;.</source>
        <translation>%1, mit %2, durch „%3“.</translation>
    </message>
    <message>
        <source>%1 %2. Calling again shortly.</source>
        <translation>%1 %2. Gleich folgt ein neuer Anruf.</translation>
    </message>
    <message>
        <source>%1 %2.</source>
        <translation>%1 %2.</translation>
    </message>
    <message>
        <source>&quot;listen&quot; and &quot;peer&quot; must differ, and both be IPv4 or both IPv6.</source>
        <translation>„listen“ und „peer“ müssen verschieden und beide IPv4 oder beide IPv6 sein.</translation>
    </message>
    <message>
        <source>A station identifier is at most 20 ASCII characters.</source>
        <translation>Eine Stationskennung hat höchstens 20 ASCII-Zeichen.</translation>
    </message>
    <message>
        <source>Group 3 fax over RTP (ITU-T T.30)</source>
        <translation>Gruppe-3-Fax über RTP (ITU-T T.30)</translation>
    </message>
    <message>
        <source>%1 bit/s with ECM</source>
        <translation>%1 bit/s mit ECM</translation>
    </message>
    <message>
        <source>%1 bit/s without ECM</source>
        <translation>%1 bit/s ohne ECM</translation>
    </message>
    <message>
        <source>Calling</source>
        <translation>Anruf läuft</translation>
    </message>
    <message>
        <source>Answering a call</source>
        <translation>Anruf wird angenommen</translation>
    </message>
    <message>
        <source>Agreeing on a mode</source>
        <translation>Modus wird ausgehandelt</translation>
    </message>
    <message>
        <source>Training at %1 bit/s</source>
        <translation>Training mit %1 bit/s</translation>
    </message>
    <message>
        <source>Receiving at %1; pages so far: %2</source>
        <translation>Empfang mit %1; Seiten bisher: %2</translation>
    </message>
    <message>
        <source>Sending page %1 of %2 at %3; %4 confirmed</source>
        <translation>Seite %1 von %2 wird mit %3 gesendet; %4 bestätigt</translation>
    </message>
    <message>
        <source>Awaiting confirmation of page %1 of %2 at %3; %4 confirmed</source>
        <translation>Warten auf Bestätigung der Seite %1 von %2 mit %3; %4 bestätigt</translation>
    </message>
    <message>
        <source>Ending the call</source>
        <translation>Anruf wird beendet</translation>
    </message>
    <message>
        <source>The call ended normally.</source>
        <translation>Der Anruf endete normal.</translation>
    </message>
    <message>
        <source>No fax machine answered.</source>
        <translation>Kein Faxgerät hat geantwortet.</translation>
    </message>
    <message>
        <source>The circuit is too poor for any modem speed.</source>
        <translation>Die Leitung ist für jede Modemgeschwindigkeit zu schlecht.</translation>
    </message>
    <message>
        <source>A page arrived too damaged to accept.</source>
        <translation>Eine Seite kam zu beschädigt an, um sie anzunehmen.</translation>
    </message>
    <message>
        <source>The far machine hung up.</source>
        <translation>Das ferne Gerät hat aufgelegt.</translation>
    </message>
    <message>
        <source>The far machine stopped responding.</source>
        <translation>Das ferne Gerät antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>The call went past %1 pages, %2 rows on a page or an hour for a page.</source>
        <translation>Der Anruf überschritt %1 Seiten, %2 Zeilen auf einer Seite oder eine Stunde für eine Seite.</translation>
    </message>
    <message>
        <source>This station broke off the call.</source>
        <translation>Diese Station hat den Anruf abgebrochen.</translation>
    </message>
    <message>
        <source>The two machines fell out of step.</source>
        <translation>Die beiden Geräte gerieten aus dem Takt.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>Lauschen auf</translation>
    </message>
    <message>
        <source>Far end</source>
        <translation>Gegenstelle</translation>
    </message>
    <message>
        <source>G.711 law</source>
        <translation>G.711-Kennlinie</translation>
    </message>
    <message>
        <source>Send mu-law or A-law. Both are received.</source>
        <translation>µ-Law oder A-Law senden. Beide werden empfangen.</translation>
    </message>
    <message>
        <source>Error correction (ECM)</source>
        <translation>Fehlerkorrektur (ECM)</translation>
    </message>
    <message>
        <source>Repeat damaged parts of a page, if the far machine can too.</source>
        <translation>Beschädigte Teile einer Seite wiederholen, wenn das ferne Gerät das auch kann.</translation>
    </message>
    <message>
        <source>Station identifier</source>
        <translation>Stationskennung</translation>
    </message>
    <message>
        <source>Up to 20 ASCII characters; the station&apos;s name if left empty.</source>
        <translation>Bis zu 20 ASCII-Zeichen; wenn leer, der Name der Station.</translation>
    </message>
    <message>
        <source>Highest speed (bit/s)</source>
        <translation>Höchste Geschwindigkeit (bit/s)</translation>
    </message>
    <message>
        <source>The fastest modem to offer.</source>
        <translation>Das schnellste Modem, das angeboten wird.</translation>
    </message>
    <message>
        <source>Jitter buffer (ms)</source>
        <translation>Jitterpuffer (ms)</translation>
    </message>
    <message>
        <source>How long to wait for a packet that is out of order.</source>
        <translation>Wie lange auf ein Paket außer der Reihe gewartet wird.</translation>
    </message>
    <message>
        <source>Send packets twice</source>
        <translation>Pakete doppelt senden</translation>
    </message>
    <message>
        <source>On a lossy network, repeat each RTP packet 20 ms later.</source>
        <translation>In einem verlustreichen Netz jedes RTP-Paket 20 ms später wiederholen.</translation>
    </message>
    <message>
        <source>Retries of a call</source>
        <translation>Wiederholungen eines Anrufs</translation>
    </message>
    <message>
        <source>How often to call again after a call that got no page through.</source>
        <translation>Wie oft nach einem Anruf, der keine Seite durchbrachte, erneut angerufen wird.</translation>
    </message>
    <message>
        <source>Pages received</source>
        <translation>Empfangene Seiten</translation>
    </message>
    <message>
        <source>Modem speed</source>
        <translation>Modemgeschwindigkeit</translation>
    </message>
    <message>
        <source>bit/s</source>
        <translation>bit/s</translation>
    </message>
    <message>
        <source>packets</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>Packet loss</source>
        <translation>Paketverlust</translation>
    </message>
    <message>
        <source>lines</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Damaged lines</source>
        <translation>Beschädigte Zeilen</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Lauschen auf %1 nicht möglich: %2.</translation>
    </message>
    <message>
        <source>Ready, on the circuit between %1 and %2.</source>
        <translation>Bereit, auf der Leitung zwischen %1 und %2.</translation>
    </message>
    <message>
        <source>Listening on %1; no audio comes from %2. %3</source>
        <translation>Lauscht auf %1; von %2 kommt kein Ton. %3</translation>
    </message>
    <message>
        <source>Page %1 broke off after %2 mm.</source>
        <translation>Seite %1 brach nach %2 mm ab.</translation>
    </message>
    <message>
        <source>Part of page %1 was lost on the way, so lines are missing.</source>
        <translation>Ein Teil von Seite %1 ging unterwegs verloren; es fehlen Zeilen.</translation>
    </message>
    <message>
        <source>Page %1 lost %2 of its %3 lines.</source>
        <translation>Seite %1 hat %2 ihrer %3 Zeilen verloren.</translation>
    </message>
    <message>
        <source>%1 It was refused (RTN), and its sender may send it again.</source>
        <translation>%1 Sie wurde abgelehnt (RTN), und der Sender sendet sie möglicherweise erneut.</translation>
    </message>
    <message>
        <source>Cannot send to %1: %2.</source>
        <translation>Senden an %1 nicht möglich: %2.</translation>
    </message>
    <message>
        <source>Ready. %1 sends no packets during silence, so only a call shows that it is still there.</source>
        <translation>Bereit. %1 sendet bei Stille keine Pakete; nur ein Anruf zeigt, dass die Gegenstelle noch da ist.</translation>
    </message>
    <message>
        <source>Pages sent and confirmed</source>
        <translation>Seiten gesendet und bestätigt</translation>
    </message>
    <message>
        <source>Incoming, lost</source>
        <translation>Eingehend, verloren</translation>
    </message>
    <message>
        <source>Incoming, late or repeated</source>
        <translation>Eingehend, spät oder doppelt</translation>
    </message>
    <message>
        <source>Outgoing, not sent</source>
        <translation>Ausgehend, nicht gesendet</translation>
    </message>
    <message>
        <source>Incoming packets ignored</source>
        <translation>Eingehende Pakete ignoriert</translation>
    </message>
    <message>
        <source>Received and concealed</source>
        <translation>Empfangen und verdeckt</translation>
    </message>
    <message>
        <source>Answering, as the operator asked.</source>
        <translation>Der Anruf wird auf Wunsch des Bedieners angenommen.</translation>
    </message>
    <message>
        <source>Not answered: a call is already under way.</source>
        <translation>Nicht angenommen: Es läuft schon ein Anruf.</translation>
    </message>
    <message>
        <source>The far machine has no fine resolution, so the pages were reduced to standard.</source>
        <translation>Das Gegengerät kennt keine Feinauflösung; die Seiten wurden auf Standard verringert.</translation>
    </message>
    <message>
        <source>The far machine cannot take this fax.</source>
        <translation>Das Gegengerät kann dieses Fax nicht annehmen.</translation>
    </message>
    <message>
        <source>This station&apos;s HOST:PORT for RTP.</source>
        <translation>HOST:PORT dieser Station für RTP.</translation>
    </message>
    <message>
        <source>The HOST:PORT that takes this station&apos;s RTP. Packets from any other IP are ignored.</source>
        <translation>HOST:PORT für das RTP dieser Station. Andere Absender werden ignoriert.</translation>
    </message>
    <message>
        <source>Receive standard resolution only</source>
        <translation>Nur Standardauflösung empfangen</translation>
    </message>
    <message>
        <source>Do not offer far senders fine resolution, which takes up to twice as long.</source>
        <translation>Absendern keine Feinauflösung anbieten; sie dauert bis zu doppelt so lange.</translation>
    </message>
    <message>
        <source>The setting &quot;%1&quot; must be IP:PORT or NAME:PORT, such as 127.0.0.1:5004, not &quot;%2&quot;.</source>
        <translation>Die Einstellung „%1“ muss IP:PORT oder NAME:PORT sein, etwa 127.0.0.1:5004, nicht „%2“.</translation>
    </message>
</context>
<context>
    <name>wilco::links::Kiss</name>
    <message>
        <source>A KISS link carries only 47001 PDUs.</source>
        <translation>Eine KISS-Verbindung überträgt nur 47001-PDUs.</translation>
    </message>
    <message>
        <source>A segment from %1 was dropped. %2</source>
        <translation>Ein Segment von %1 wurde verworfen. %2</translation>
    </message>
    <message>
        <source>Messages over a packet radio modem (KISS)</source>
        <translation>Nachrichten über ein Packet-Radio-Modem (KISS)</translation>
    </message>
    <message>
        <source>Frames sent</source>
        <translation>Gesendete Rahmen</translation>
    </message>
    <message>
        <source>Frames heard</source>
        <translation>Empfangene Rahmen</translation>
    </message>
    <message>
        <source>Frames of other stations</source>
        <translation>Rahmen anderer Stationen</translation>
    </message>
    <message>
        <source>Frames dropped</source>
        <translation>Verworfene Rahmen</translation>
    </message>
    <message>
        <source>Own callsign</source>
        <translation>Eigenes Rufzeichen</translation>
    </message>
    <message>
        <source>This station&apos;s callsign, such as N0CALL-1.</source>
        <translation>Das Rufzeichen dieser Station, etwa N0CALL-1.</translation>
    </message>
    <message>
        <source>The modem&apos;s rate on the air.</source>
        <translation>Die Rate des Modems auf dem Funkkanal.</translation>
    </message>
    <message>
        <source>The speed of the cable to the modem. 0 means 9600, or more if the rate needs it.</source>
        <translation>Die Geschwindigkeit des Kabels zum Modem. 0 bedeutet 9600, oder mehr, wenn die Rate es verlangt.</translation>
    </message>
    <message>
        <source>Frame size (octets)</source>
        <translation>Rahmengröße (Oktette)</translation>
    </message>
    <message>
        <source>The longest frame that is sent, with its addresses. Longer PDUs go in segments.</source>
        <translation>Der längste gesendete Rahmen, mit seinen Adressen. Längere PDUs gehen in Segmenten.</translation>
    </message>
    <message>
        <source>Key-up time (s)</source>
        <translation>Auftastzeit (s)</translation>
    </message>
    <message>
        <source>How long the modem takes to find the channel clear and start the transmitter.</source>
        <translation>Wie lange das Modem braucht, um den Kanal frei zu finden und den Sender zu starten.</translation>
    </message>
    <message>
        <source>Callsign of the whole net</source>
        <translation>Rufzeichen des Netzes</translation>
    </message>
    <message>
        <source>Frames to this callsign are heard as broadcasts.</source>
        <translation>Rahmen an dieses Rufzeichen gelten als Rundruf.</translation>
    </message>
    <message>
        <source>Radio port of the modem</source>
        <translation>Funkport des Modems</translation>
    </message>
    <message>
        <source>Which radio to use on a modem that has several, counted from 0.</source>
        <translation>Welches Funkgerät eines Modems mit mehreren benutzt wird, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>Give this station&apos;s callsign, such as N0CALL-1.</source>
        <translation>Geben Sie das Rufzeichen dieser Station an, etwa N0CALL-1.</translation>
    </message>
    <message>
        <source>The station&apos;s callsign must differ from the net&apos;s.</source>
        <translation>Das Rufzeichen der Station muss sich von dem des Netzes unterscheiden.</translation>
    </message>
</context>
<context>
    <name>wilco::links::Link</name>
    <message>
        <source>Throughput</source>
        <translation>Durchsatz</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>octets</source>
        <translation>Oktette</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Messages sent</source>
        <translation>Gesendete Meldungen</translation>
    </message>
    <message>
        <source>Messages received</source>
        <translation>Empfangene Meldungen</translation>
    </message>
    <message>
        <source>Retransmissions</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Acknowledgment time</source>
        <translation>Bestätigungszeit</translation>
    </message>
    <message>
        <source>Retransmissions sent</source>
        <translation>Wiederholungen gesendet</translation>
    </message>
    <message>
        <source>Sent until acknowledged</source>
        <translation>Vom Senden bis zur Quittung</translation>
    </message>
</context>
<context>
    <name>wilco::links::ModeVi</name>
    <message>
        <source>No line</source>
        <translation>Keine Leitung</translation>
    </message>
    <message>
        <source>Closed.</source>
        <translation>Geschlossen.</translation>
    </message>
    <message>
        <source>%1 of %2 characters acknowledged</source>
        <translation>%1 von %2 Zeichen bestätigt</translation>
    </message>
    <message>
        <source>Try %1: %2</source>
        <translation>Versuch %1: %2</translation>
    </message>
    <message>
        <source>%1 No retry is left.</source>
        <translation>%1 Kein Versuch ist mehr übrig.</translation>
    </message>
    <message>
        <source>%1 The message will be sent again.</source>
        <translation>%1 Die Meldung wird erneut gesendet.</translation>
    </message>
    <message>
        <source>Blocks in a group</source>
        <translation>Blöcke je Gruppe</translation>
    </message>
    <message>
        <source>The same at both ends. Larger groups suit longer delays.</source>
        <translation>An beiden Enden gleich. Größere Gruppen passen zu längeren Laufzeiten.</translation>
    </message>
    <message>
        <source>Fixed blocks</source>
        <translation>Feste Blöcke</translation>
    </message>
    <message>
        <source>Keep blocks at 80 characters, however noisy the line.</source>
        <translation>Blöcke bei 80 Zeichen lassen, wie gestört die Leitung auch ist.</translation>
    </message>
    <message>
        <source>Retries of a cancelled message</source>
        <translation>Wiederholungen einer abgebrochenen Meldung</translation>
    </message>
    <message>
        <source>How often a cancelled or rejected message is sent again before it fails.</source>
        <translation>Wie oft eine abgebrochene oder abgewiesene Meldung erneut gesendet wird, bevor sie scheitert.</translation>
    </message>
    <message>
        <source>Mode VI (MIL-STD-188-174)</source>
        <translation>Mode VI (MIL-STD-188-174)</translation>
    </message>
    <message>
        <source>A Mode VI message carries one text, PDU, file or tape.</source>
        <translation>Eine Mode-VI-Meldung überträgt einen Text, eine PDU, eine Datei oder ein Band.</translation>
    </message>
    <message>
        <source>The far end has not confirmed a group for 10 seconds (no answer to FS).</source>
        <translation>Die Gegenstelle hat seit 10 Sekunden keine Gruppe bestätigt (keine Antwort auf FS).</translation>
    </message>
    <message>
        <source>No Mode VI terminal has answered for 10 seconds (no answer to CAN).</source>
        <translation>Seit 10 Sekunden hat kein Mode-VI-Endgerät geantwortet (keine Antwort auf CAN).</translation>
    </message>
    <message>
        <source>The far end has not cancelled a rejected message for 10 seconds (no answer to RM).</source>
        <translation>Die Gegenstelle hat eine abgewiesene Meldung seit 10 Sekunden nicht abgebrochen (keine Antwort auf RM).</translation>
    </message>
    <message>
        <source>The far end has asked this station to wait for 5 minutes (WBT).</source>
        <translation>Die Gegenstelle lässt diese Station seit 5 Minuten warten (WBT).</translation>
    </message>
    <message>
        <source>The far end has not been ready for the next group for a minute (WBT after VT).</source>
        <translation>Die Gegenstelle ist seit einer Minute nicht für die nächste Gruppe bereit (WBT nach VT).</translation>
    </message>
    <message>
        <source>170 unexpected characters came in a row; looking for character sync.</source>
        <translation>170 unerwartete Zeichen kamen in Folge; die Zeichensynchronisation wird gesucht.</translation>
    </message>
    <message>
        <source>A message of Flash or higher precedence is arriving (select character F or S).</source>
        <translation>Eine Meldung der Vorrangstufe Flash oder höher trifft ein (Auswahlzeichen F oder S).</translation>
    </message>
    <message>
        <source>Asked the far end to start its message again, since this link has just started.</source>
        <translation>Die Gegenstelle wurde gebeten, ihre Meldung neu zu beginnen, da diese Verbindung eben gestartet ist.</translation>
    </message>
    <message>
        <source>Rejected a message because a group lacked blocks. Check that both ends use the same group size.</source>
        <translation>Eine Meldung wurde abgewiesen, weil einer Gruppe Blöcke fehlten. Prüfen Sie, ob beide Enden dieselbe Gruppengröße haben.</translation>
    </message>
    <message>
        <source>Rejected a message because two different blocks came under one number.</source>
        <translation>Eine Meldung wurde abgewiesen, weil zwei verschiedene Blöcke unter einer Nummer kamen.</translation>
    </message>
    <message>
        <source>Rejected a message longer than %1 characters.</source>
        <translation>Eine Meldung mit mehr als %1 Zeichen wurde abgewiesen.</translation>
    </message>
    <message>
        <source>Rejected a message that could not be filed; the far end still holds it.</source>
        <translation>Eine Meldung, die sich nicht ablegen ließ, wurde abgewiesen; die Gegenstelle hat sie noch.</translation>
    </message>
    <message>
        <source>A block went eight times without an ACK.</source>
        <translation>Ein Block ging achtmal ohne ACK hinaus.</translation>
    </message>
    <message>
        <source>The far end rejected the message (RM).</source>
        <translation>Die Gegenstelle hat die Meldung abgewiesen (RM).</translation>
    </message>
    <message>
        <source>A more urgent message broke in.</source>
        <translation>Eine dringendere Meldung kam dazwischen.</translation>
    </message>
    <message>
        <source>Waiting, as the far end asks (WBT)</source>
        <translation>Wartet, wie die Gegenstelle es verlangt (WBT)</translation>
    </message>
    <message>
        <source>Calling the far terminal (CAN)</source>
        <translation>Ruft das ferne Endgerät (CAN)</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>In Ruhe</translation>
    </message>
    <message>
        <source>Pausing before another try</source>
        <translation>Pause vor dem nächsten Versuch</translation>
    </message>
    <message>
        <source>Sending blocks</source>
        <translation>Sendet Blöcke</translation>
    </message>
    <message>
        <source>Waiting for acknowledgments</source>
        <translation>Wartet auf Bestätigungen</translation>
    </message>
    <message>
        <source>Waiting for the group to be confirmed (VT)</source>
        <translation>Wartet auf die Bestätigung der Gruppe (VT)</translation>
    </message>
    <message>
        <source>Waiting for the far end to be ready (GS)</source>
        <translation>Wartet, bis die Gegenstelle bereit ist (GS)</translation>
    </message>
    <message>
        <source>Cancelling a message (CAN)</source>
        <translation>Bricht eine Meldung ab (CAN)</translation>
    </message>
    <message>
        <source>Looking for character sync</source>
        <translation>Sucht die Zeichensynchronisation</translation>
    </message>
    <message>
        <source>In sync; the far terminal has not yet called</source>
        <translation>Synchron; das ferne Endgerät hat noch nicht gerufen</translation>
    </message>
    <message>
        <source>Idle; the line is inverted</source>
        <translation>In Ruhe; die Leitung ist invertiert</translation>
    </message>
    <message>
        <source>Receiving blocks</source>
        <translation>Empfängt Blöcke</translation>
    </message>
    <message>
        <source>Filing a message</source>
        <translation>Legt eine Meldung ab</translation>
    </message>
    <message>
        <source>Asking the far end to wait (WBT)</source>
        <translation>Bittet die Gegenstelle zu warten (WBT)</translation>
    </message>
    <message>
        <source>Rejecting a message (RM)</source>
        <translation>Weist eine Meldung ab (RM)</translation>
    </message>
    <message>
        <source>characters</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Goodput</source>
        <translation>Nutzdurchsatz</translation>
    </message>
    <message>
        <source>Estimated bit error ratio</source>
        <translation>Geschätzte Bitfehlerquote</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Umlaufzeit</translation>
    </message>
    <message>
        <source>Blocks sent</source>
        <translation>Gesendete Blöcke</translation>
    </message>
    <message>
        <source>INV received</source>
        <translation>INV empfangen</translation>
    </message>
    <message>
        <source>No Mode VI terminal has answered yet. %1</source>
        <translation>Noch hat kein Mode-VI-Endgerät geantwortet. %1</translation>
    </message>
    <message>
        <source>The far end has fallen silent.</source>
        <translation>Die Gegenstelle ist verstummt.</translation>
    </message>
    <message>
        <source>Character sync is lost: the line is cut, or very noisy.</source>
        <translation>Die Zeichensynchronisation fehlt: Die Leitung ist unterbrochen oder stark gestört.</translation>
    </message>
    <message>
        <source>Receiving a message. %1</source>
        <translation>Eine Nachricht geht ein. %1</translation>
    </message>
    <message>
        <source>A block was sent eight times without an ACK, so its message starts again if it has a retry left. Check the line, and that both ends use the same group size.</source>
        <translation>Ein Block blieb achtmal ohne ACK; seine Nachricht beginnt neu, wenn sie noch einen Versuch hat. Prüfen Sie die Leitung, und ob beide Seiten dieselbe Gruppengröße verwenden.</translation>
    </message>
    <message>
        <source>Goodput sent</source>
        <translation>Nutzrate gesendet</translation>
    </message>
    <message>
        <source>Goodput received</source>
        <translation>Nutzrate empfangen</translation>
    </message>
    <message>
        <source>Errors, outgoing</source>
        <translation>Fehler, ausgehend</translation>
    </message>
    <message>
        <source>per bit</source>
        <translation>je Bit</translation>
    </message>
    <message>
        <source>Errors, incoming</source>
        <translation>Fehler, eingehend</translation>
    </message>
    <message>
        <source>Outgoing block</source>
        <translation>Ausgehender Block</translation>
    </message>
    <message>
        <source>Blocks received</source>
        <translation>Blöcke empfangen</translation>
    </message>
    <message>
        <source>Blocks received damaged</source>
        <translation>Blöcke beschädigt empfangen</translation>
    </message>
    <message>
        <source>Framing errors, incoming</source>
        <translation>Rahmenfehler, eingehend</translation>
    </message>
    <message>
        <source>Blocks received twice</source>
        <translation>Blöcke doppelt empfangen</translation>
    </message>
    <message>
        <source>Outgoing messages broken off</source>
        <translation>Ausgehende Nachrichten abgebrochen</translation>
    </message>
    <message>
        <source>Bit slips, incoming</source>
        <translation>Bitschlupf, eingehend</translation>
    </message>
    <message>
        <source>No MC block ends its binary data, so a trailer may have been read as binary too.</source>
        <translation>Kein MC-Block beendet die Binärdaten; ein Nachspann wurde vielleicht ebenfalls binär gelesen.</translation>
    </message>
</context>
<context>
    <name>wilco::links::Stream</name>
    <message>
        <source>Listen on</source>
        <translation>Lauschen auf</translation>
    </message>
    <message>
        <source>Wait for the far end to connect to this HOST:PORT.</source>
        <translation>Warten, bis sich die Gegenstelle mit diesem HOST:PORT verbindet.</translation>
    </message>
    <message>
        <source>Connect to</source>
        <translation>Verbinden mit</translation>
    </message>
    <message>
        <source>Call the far end at this HOST:PORT, and call again if it is lost.</source>
        <translation>Die Gegenstelle unter diesem HOST:PORT rufen, und erneut, wenn sie verloren geht.</translation>
    </message>
    <message>
        <source>Serial device</source>
        <translation>Serielles Gerät</translation>
    </message>
    <message>
        <source>A serial device, such as /dev/ttyUSB0.</source>
        <translation>Ein serielles Gerät, etwa /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>Rate (bit/s)</source>
        <translation>Datenrate (bit/s)</translation>
    </message>
    <message>
        <source>The line&apos;s data rate, at which the link transmits.</source>
        <translation>Die Datenrate der Leitung, mit der die Verbindung sendet.</translation>
    </message>
    <message>
        <source>Serial speed (baud)</source>
        <translation>Serielle Geschwindigkeit (Baud)</translation>
    </message>
    <message>
        <source>0 takes the lowest usual speed that carries the rate with start and stop bits.</source>
        <translation>0 nimmt die kleinste übliche Geschwindigkeit, die die Datenrate mit Start- und Stoppbits trägt.</translation>
    </message>
    <message>
        <source>RTS and CTS</source>
        <translation>RTS und CTS</translation>
    </message>
    <message>
        <source>On a serial device, raise RTS to transmit and wait for CTS.</source>
        <translation>An einem seriellen Gerät zum Senden RTS setzen und auf CTS warten.</translation>
    </message>
    <message>
        <source>Give exactly one of listen, connect and serial.</source>
        <translation>Geben Sie genau eines von listen, connect und serial an.</translation>
    </message>
    <message>
        <source>The line has taken nothing for %1 s; what waits for it is kept.</source>
        <translation>Die Leitung nimmt seit %1 s nichts an; was auf sie wartet, bleibt erhalten.</translation>
    </message>
    <message>
        <source>The line has taken nothing for %1 s, and traffic waits. Check the adapter or modem.</source>
        <translation>Die Leitung nimmt seit %1 s nichts an, und Verkehr wartet. Prüfen Sie den Adapter oder das Modem.</translation>
    </message>
    <message>
        <source>Give exactly one of listen and connect.</source>
        <translation>Geben Sie genau eines von listen und connect an.</translation>
    </message>
</context>
<context>
    <name>wilco::links::Tcp</name>
    <message>
        <source>A TCP link carries only 47001 PDUs.</source>
        <translation>Eine TCP-Verbindung überträgt nur 47001-PDUs.</translation>
    </message>
    <message>
        <source>Receiving a PDU: %1 of %2 octets. %3</source>
        <translation>Eine PDU geht ein: %1 von %2 Oktetten. %3</translation>
    </message>
    <message>
        <source>The connection broke %1 times before the far end had taken all of it.</source>
        <translation>Die Verbindung brach %1-mal ab, bevor die Gegenstelle alles übernommen hatte.</translation>
    </message>
    <message>
        <source>%1 of %2 octets</source>
        <translation>%1 von %2 Oktetten</translation>
    </message>
    <message>
        <source>The end of a PDU could not be found</source>
        <translation>Das Ende einer PDU war nicht zu finden</translation>
    </message>
    <message>
        <source>The end of a PDU could not be found, so the connection was closed.</source>
        <translation>Das Ende einer PDU war nicht zu finden; die Verbindung wurde geschlossen.</translation>
    </message>
    <message>
        <source>The rest of a PDU did not come in time, so the connection was closed.</source>
        <translation>Der Rest einer PDU kam nicht rechtzeitig; die Verbindung wurde geschlossen.</translation>
    </message>
    <message>
        <source>The connection ended in the middle of a PDU.</source>
        <translation>Die Verbindung endete mitten in einer PDU.</translation>
    </message>
    <message>
        <source>%1 of its %2 octets had come.</source>
        <translation>%1 ihrer %2 Oktette waren gekommen.</translation>
    </message>
    <message>
        <source>Its header was not whole.</source>
        <translation>Ihr Kopf war unvollständig.</translation>
    </message>
    <message>
        <source>%1 What had come is in Rejected, with the details.</source>
        <translation>%1 Was gekommen war, liegt mit den Einzelheiten bei den abgewiesenen Nachrichten.</translation>
    </message>
    <message>
        <source>Longest pause in a PDU (s)</source>
        <translation>Längste Pause in einer PDU (s)</translation>
    </message>
    <message>
        <source>The connection is closed when a PDU has begun and nothing comes for so long.</source>
        <translation>Die Verbindung wird geschlossen, wenn eine PDU begonnen hat und so lange nichts kommt.</translation>
    </message>
    <message>
        <source>Messages over TCP (MIL-STD-2045-47001 C and D1)</source>
        <translation>Nachrichten über TCP (MIL-STD-2045-47001 C und D1)</translation>
    </message>
    <message>
        <source>PDUs cut short or without an end</source>
        <translation>PDUs abgeschnitten oder ohne Ende</translation>
    </message>
</context>
<context>
    <name>wilco::links::Transfers</name>
    <message>
        <source>The far end does not acknowledge segments.</source>
        <translation>Die Gegenstelle bestätigt keine Segmente.</translation>
    </message>
    <message>
        <source>A segment was lost on every try.</source>
        <translation>Ein Segment ging bei jedem Versuch verloren.</translation>
    </message>
    <message>
        <source>The far end aborted the transfer.</source>
        <translation>Die Gegenstelle hat die Übertragung abgebrochen.</translation>
    </message>
    <message>
        <source>%1 does not acknowledge segments.</source>
        <translation>%1 bestätigt keine Segmente.</translation>
    </message>
    <message>
        <source>Receiving from %1: segment %2 of %3</source>
        <translation>Empfang von %1: Segment %2 von %3</translation>
    </message>
    <message>
        <source>Messages wait for their turn on the net of %1 bit/s.</source>
        <translation>Nachrichten warten im Netz mit %1 bit/s, bis sie an der Reihe sind.</translation>
    </message>
    <message>
        <source>Segment %1 of %2</source>
        <translation>Segment %1 von %2</translation>
    </message>
    <message>
        <source>Segment %1 of %2; no answer, asking again (%3 of %4)</source>
        <translation>Segment %1 von %2; keine Antwort, neue Anfrage (%3 von %4)</translation>
    </message>
</context>
<context>
    <name>wilco::links::Udp</name>
    <message>
        <source>&quot;%1&quot; is not an IP address, such as 192.168.1.20.</source>
        <translation>„%1“ ist keine IP-Adresse wie etwa 192.168.1.20.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, a port must be from 1 to 65535.</source>
        <translation>In „%1“ muss ein Port zwischen 1 und 65535 liegen.</translation>
    </message>
    <message>
        <source>A UDP link carries only 47001 PDUs.</source>
        <translation>Eine UDP-Verbindung überträgt nur 47001-PDUs.</translation>
    </message>
    <message>
        <source>%1 and this link&apos;s address are of different IP versions.</source>
        <translation>%1 und die Adresse dieser Verbindung haben verschiedene IP-Versionen.</translation>
    </message>
    <message>
        <source>it cannot be reached from the link&apos;s own address</source>
        <translation>sie ist von der Adresse der Verbindung aus nicht erreichbar</translation>
    </message>
    <message>
        <source>it is a broadcast address, or it is forbidden</source>
        <translation>es ist eine Broadcast-Adresse, oder sie ist gesperrt</translation>
    </message>
    <message>
        <source>Cannot send to %1: %2.</source>
        <translation>Senden an %1 nicht möglich: %2.</translation>
    </message>
    <message>
        <source>A segment from %1 was dropped. %2</source>
        <translation>Ein Segment von %1 wurde verworfen. %2</translation>
    </message>
    <message>
        <source>Listening on %1</source>
        <translation>Lauscht auf %1</translation>
    </message>
    <message>
        <source>Messages over UDP (MIL-STD-2045-47001)</source>
        <translation>Meldungen über UDP (MIL-STD-2045-47001)</translation>
    </message>
    <message>
        <source>Datagrams sent</source>
        <translation>Gesendete Datagramme</translation>
    </message>
    <message>
        <source>Datagrams received</source>
        <translation>Empfangene Datagramme</translation>
    </message>
    <message>
        <source>another program or link is using it</source>
        <translation>ein anderes Programm oder eine andere Verbindung verwendet sie</translation>
    </message>
    <message>
        <source>this computer has no such address</source>
        <translation>dieser Rechner hat keine solche Adresse</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Lauschen auf %1 nicht möglich: %2.</translation>
    </message>
    <message>
        <source>Segment size (octets)</source>
        <translation>Segmentgröße (Oktette)</translation>
    </message>
    <message>
        <source>496 is never fragmented by IP; 1420 suits Ethernet.</source>
        <translation>496 wird von IP nie fragmentiert; 1420 passt zu Ethernet.</translation>
    </message>
    <message>
        <source>Largest plain PDU (octets)</source>
        <translation>Größte einfache PDU (Oktette)</translation>
    </message>
    <message>
        <source>A longer PDU goes in segments. 0 means the segment size; raise it for a peer that cannot reassemble.</source>
        <translation>Eine längere PDU geht in Segmenten. 0 meint die Segmentgröße; erhöhen Sie den Wert für eine Gegenstelle, die nicht zusammensetzen kann.</translation>
    </message>
    <message>
        <source>Window (segments)</source>
        <translation>Fenster (Segmente)</translation>
    </message>
    <message>
        <source>Segment retries</source>
        <translation>Segmentwiederholungen</translation>
    </message>
    <message>
        <source>How often a missing segment is sent again (SRCL).</source>
        <translation>Wie oft ein fehlendes Segment erneut gesendet wird (SRCL).</translation>
    </message>
    <message>
        <source>Request retries</source>
        <translation>Anfragewiederholungen</translation>
    </message>
    <message>
        <source>How often an unanswered acknowledgment request is repeated (RFARL).</source>
        <translation>Wie oft eine unbeantwortete Bestätigungsanfrage wiederholt wird (RFARL).</translation>
    </message>
    <message>
        <source>First round trip (s)</source>
        <translation>Erste Umlaufzeit (s)</translation>
    </message>
    <message>
        <source>The estimate until one is measured (IRTD); 30 suits a radio net.</source>
        <translation>Die Schätzung bis zur ersten Messung (IRTD); 30 passt zu einem Funkkreis.</translation>
    </message>
    <message>
        <source>Longest wait (s)</source>
        <translation>Längste Wartezeit (s)</translation>
    </message>
    <message>
        <source>The longest wait for the acknowledgment of segments (RFAIT).</source>
        <translation>Die längste Wartezeit auf die Bestätigung von Segmenten (RFAIT).</translation>
    </message>
    <message>
        <source>Longest silence (s)</source>
        <translation>Längste Stille (s)</translation>
    </message>
    <message>
        <source>A reassembly is given up when nothing comes for so long (ISRIT).</source>
        <translation>Eine Zusammensetzung wird aufgegeben, wenn so lange nichts kommt (ISRIT).</translation>
    </message>
    <message>
        <source>Multicast pause (s)</source>
        <translation>Multicast-Pause (s)</translation>
    </message>
    <message>
        <source>The pause after each window of segments to a broadcast or multicast address.</source>
        <translation>Die Pause nach jedem Fenster von Segmenten an eine Broadcast- oder Multicast-Adresse.</translation>
    </message>
    <message>
        <source>Broadcast and multicast need IPv4.</source>
        <translation>Broadcast und Multicast brauchen IPv4.</translation>
    </message>
    <message>
        <source>%1 is not a multicast group, such as 239.1.2.3.</source>
        <translation>%1 ist keine Multicast-Gruppe wie etwa 239.1.2.3.</translation>
    </message>
    <message>
        <source>%1 is not a broadcast address, such as 192.168.1.255.</source>
        <translation>%1 ist keine Broadcast-Adresse wie etwa 192.168.1.255.</translation>
    </message>
    <message>
        <source>A link listens to at most %1 broadcast and multicast addresses.</source>
        <translation>Eine Verbindung lauscht auf höchstens %1 Broadcast- und Multicast-Adressen.</translation>
    </message>
    <message>
        <source>Own IP address</source>
        <translation>Eigene IP-Adresse</translation>
    </message>
    <message>
        <source>The address of this computer on which the link listens; 0.0.0.0 for all.</source>
        <translation>Die Adresse dieses Rechners, auf der die Verbindung lauscht; 0.0.0.0 für alle.</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>The UDP port for whole PDUs.</source>
        <translation>Der UDP-Port für ganze PDUs.</translation>
    </message>
    <message>
        <source>Segment port</source>
        <translation>Segmentport</translation>
    </message>
    <message>
        <source>The UDP port for segments. 0 means 43 above the port, which makes 1624 of 1581.</source>
        <translation>Der UDP-Port für Segmente. 0 meint 43 über dem Port, also 1624 bei 1581.</translation>
    </message>
    <message>
        <source>Hear broadcasts to</source>
        <translation>Broadcasts hören an</translation>
    </message>
    <message>
        <source>Also listen to this broadcast address, such as 192.168.1.255.</source>
        <translation>Auch auf diese Broadcast-Adresse lauschen, etwa 192.168.1.255.</translation>
    </message>
    <message>
        <source>Multicast groups</source>
        <translation>Multicast-Gruppen</translation>
    </message>
    <message>
        <source>Also listen to these groups, with commas between them.</source>
        <translation>Auch auf diese Gruppen lauschen, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>Multicast hops</source>
        <translation>Multicast-Sprünge</translation>
    </message>
    <message>
        <source>The time to live of what is sent to a group; 1 stays on this net.</source>
        <translation>Die Lebensdauer dessen, was an eine Gruppe geht; 1 bleibt in diesem Netz.</translation>
    </message>
    <message>
        <source>Whether a sender that is not in the address book is answered at its source port or at this link&apos;s port number.</source>
        <translation>Ob ein Absender, der nicht im Adressbuch steht, an seinem Quellport oder an der Portnummer dieser Verbindung Antwort erhält.</translation>
    </message>
    <message>
        <source>Give the IP address to bind, such as 127.0.0.1.</source>
        <translation>Geben Sie die eigene IP-Adresse an, etwa 127.0.0.1.</translation>
    </message>
    <message>
        <source>Bind an address of this computer, not a shared one.</source>
        <translation>Geben Sie eine Adresse dieses Rechners an, keine gemeinsame.</translation>
    </message>
    <message>
        <source>Give a segment port that differs from the port.</source>
        <translation>Geben Sie einen Segmentport an, der sich vom Port unterscheidet.</translation>
    </message>
    <message>
        <source>Datagrams are dropped at the limit of %1 messages or %2 MB that wait to be stored.</source>
        <translation>Datagramme werden an der Grenze von %1 Nachrichten oder %2 MB, die auf das Speichern warten, verworfen.</translation>
    </message>
    <message>
        <source>The network adapter %1 is unplugged or switched off.</source>
        <translation>Der Netzwerkadapter %1 ist ausgesteckt oder abgeschaltet.</translation>
    </message>
    <message>
        <source>No network adapter has the address %1 any more.</source>
        <translation>Kein Netzwerkadapter hat mehr die Adresse %1.</translation>
    </message>
    <message>
        <source>No network adapter is connected.</source>
        <translation>Kein Netzwerkadapter ist verbunden.</translation>
    </message>
    <message>
        <source>The network has not yet taken what is for %1.</source>
        <translation>Das Netz hat noch nicht angenommen, was für %1 bestimmt ist.</translation>
    </message>
    <message>
        <source>Answer unknown hosts at</source>
        <translation>Unbekannten Rechnern antworten an</translation>
    </message>
    <message>
        <source>Datagrams dropped, both ways</source>
        <translation>Datagramme verworfen, beide Richtungen</translation>
    </message>
    <message>
        <source>Messages arriving in segments</source>
        <translation>In Segmenten eingehende Nachrichten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address, such as 192.168.1.20, or a host name.</source>
        <translation>„%1“ ist weder eine IP-Adresse wie 192.168.1.20 noch ein Hostname.</translation>
    </message>
    <message>
        <source>How many segments may await acknowledgment (SCL). 0 means 5, or with a rate as many as suit the net.</source>
        <translation>Wie viele Segmente unbestätigt sein dürfen (SCL). 0 bedeutet 5, oder mit einer Rate so viele, wie zum Netz passen.</translation>
    </message>
    <message>
        <source>Rate (bit/s)</source>
        <translation>Datenrate (bit/s)</translation>
    </message>
    <message>
        <source>The rate of a slow net, IP and UDP headers included, to which the link paces itself. 0 means unknown.</source>
        <translation>Die Rate eines langsamen Netzes samt IP- und UDP-Köpfen, nach der sich die Verbindung richtet. 0 bedeutet unbekannt.</translation>
    </message>
    <message>
        <source>The rate must be at least %1 bit/s, or 0 if it is unknown.</source>
        <translation>Die Rate muss mindestens %1 bit/s betragen, oder 0, wenn sie unbekannt ist.</translation>
    </message>
</context>
<context>
    <name>wilco::map::TileFile</name>
    <message>
        <source>a tile of zoom level %1 is not a whole PNG, JPEG or WebP picture of at most 2048 pixels</source>
        <translation>eine Kachel der Zoomstufe %1 ist kein vollständiges PNG-, JPEG- oder WebP-Bild mit höchstens 2048 Pixeln</translation>
    </message>
    <message>
        <source>The map file %1 is damaged: %2.</source>
        <translation>Die Kartendatei %1 ist beschädigt: %2.</translation>
    </message>
    <message>
        <source>The map file %1 is missing.</source>
        <translation>Die Kartendatei %1 fehlt.</translation>
    </message>
    <message>
        <source>The map file %1 cannot be read: %2.</source>
        <translation>Die Kartendatei %1 lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>%1 is not an MBTiles file: it is no SQLite database.</source>
        <translation>%1 ist keine MBTiles-Datei: Sie ist keine SQLite-Datenbank.</translation>
    </message>
    <message>
        <source>it takes too long to find a tile in it</source>
        <translation>die Suche nach einer Kachel dauert darin zu lange</translation>
    </message>
    <message>
        <source>%1 is not an MBTiles file: it has no table of tiles.</source>
        <translation>%1 ist keine MBTiles-Datei: Sie hat keine Kacheltabelle.</translation>
    </message>
    <message>
        <source>The map file %1 holds no tiles.</source>
        <translation>Die Kartendatei %1 enthält keine Kacheln.</translation>
    </message>
    <message>
        <source>The map file %1 is not in the Web Mercator projection: it has tiles beyond the edge of the world.</source>
        <translation>Die Kartendatei %1 ist nicht in der Web-Mercator-Projektion: Sie hat Kacheln jenseits des Weltrands.</translation>
    </message>
    <message>
        <source>The map file %1 holds vector tiles. Wilco draws only raster tiles: PNG, JPEG or WebP.</source>
        <translation>Die Kartendatei %1 enthält Vektorkacheln. Wilco zeichnet nur Rasterkacheln: PNG, JPEG oder WebP.</translation>
    </message>
    <message>
        <source>its rows count from the north, and MBTiles counts them from the south</source>
        <translation>ihre Zeilen zählen von Norden, MBTiles zählt sie aber von Süden</translation>
    </message>
    <message>
        <source>The map file %1 has tiles that cannot be read, such as %2/%3/%4.</source>
        <translation>Die Kartendatei %1 hat unlesbare Kacheln, etwa %2/%3/%4.</translation>
    </message>
    <message>
        <source>The map can have %1 files. Remove one first.</source>
        <translation>Die Karte kann %1 Dateien haben. Entfernen Sie zuerst eine.</translation>
    </message>
    <message>
        <source>The map file %1 was added.</source>
        <translation>Die Kartendatei %1 wurde hinzugefügt.</translation>
    </message>
    <message>
        <source>The map has no file %1.</source>
        <translation>Die Karte hat keine Datei %1.</translation>
    </message>
    <message>
        <source>Several map files have that name. Give one of these paths: %1</source>
        <translation>Mehrere Kartendateien heißen so. Geben Sie einen dieser Pfade an: %1</translation>
    </message>
    <message>
        <source>The map file %1 was removed.</source>
        <translation>Die Kartendatei %1 wurde entfernt.</translation>
    </message>
</context>
<context>
    <name>wilco::ports::Endpoint</name>
    <message>
        <source>&quot;%1&quot; is not HOST:PORT, such as 127.0.0.1:4000.</source>
        <translation>„%1“ ist nicht HOST:PORT wie etwa 127.0.0.1:4000.</translation>
    </message>
    <message>
        <source>The rate must be from %1 to %2 bit/s.</source>
        <translation>Die Datenrate muss zwischen %1 und %2 bit/s liegen.</translation>
    </message>
    <message>
        <source>Name the serial device, such as /dev/ttyUSB0.</source>
        <translation>Nennen Sie das serielle Gerät, etwa /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>The serial speed must be from %1 to %2 baud.</source>
        <translation>Die serielle Geschwindigkeit muss zwischen %1 und %2 Baud liegen.</translation>
    </message>
    <message>
        <source>A connection needs a port from 1 to 65535.</source>
        <translation>Eine Verbindung braucht einen Port von 1 bis 65535.</translation>
    </message>
    <message>
        <source>To listen, give one of this computer&apos;s IP addresses or names, not &quot;%1&quot;.</source>
        <translation>Geben Sie zum Lauschen eine IP-Adresse oder einen Namen dieses Rechners an, nicht „%1“.</translation>
    </message>
</context>
<context>
    <name>wilco::ports::HostNames</name>
    <message>
        <source>Cannot look up the host name %1: %2.</source>
        <translation>Der Hostname %1 lässt sich nicht auflösen: %2.</translation>
    </message>
    <message>
        <source>Looking up the host name %1.</source>
        <translation>Der Hostname %1 wird aufgelöst.</translation>
    </message>
    <message>
        <source>The host %1 has no %2 address, which this link needs.</source>
        <translation>Der Host %1 hat keine %2-Adresse, die diese Verbindung braucht.</translation>
    </message>
</context>
<context>
    <name>wilco::ports::SerialPort</name>
    <message>
        <source>Lost %1: %2.</source>
        <translation>%1 verloren: %2.</translation>
    </message>
    <message>
        <source>Cannot open %1: another program holds it, or you are not in its group (%2).</source>
        <translation>%1 lässt sich nicht öffnen: Ein anderes Programm belegt es, oder Sie sind nicht in seiner Gruppe (%2).</translation>
    </message>
    <message>
        <source>Cannot open %1: %2.</source>
        <translation>%1 lässt sich nicht öffnen: %2.</translation>
    </message>
    <message>
        <source>Open on %1 at %2 baud.</source>
        <translation>Geöffnet an %1 mit %2 Baud.</translation>
    </message>
    <message>
        <source>Open on %1; waiting for CTS.</source>
        <translation>Geöffnet an %1; wartet auf CTS.</translation>
    </message>
    <message>
        <source>%1 is not a serial device.</source>
        <translation>%1 ist kein serielles Gerät.</translation>
    </message>
    <message>
        <source>The device was unplugged (%1).</source>
        <translation>Das Gerät wurde ausgesteckt (%1).</translation>
    </message>
</context>
<context>
    <name>wilco::ports::StreamPort</name>
    <message>
        <source>Closed.</source>
        <translation>Geschlossen.</translation>
    </message>
    <message>
        <source>%1 Trying again.</source>
        <translation>%1 Neuer Versuch läuft.</translation>
    </message>
</context>
<context>
    <name>wilco::ports::TcpCaller</name>
    <message>
        <source>No answer</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>Connected to %1.</source>
        <translation>Verbunden mit %1.</translation>
    </message>
    <message>
        <source>Connecting to %1.</source>
        <translation>Verbindet mit %1.</translation>
    </message>
    <message>
        <source>Not connected to %1: %2.</source>
        <translation>Nicht verbunden mit %1: %2.</translation>
    </message>
</context>
<context>
    <name>wilco::ports::TcpListener</name>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Lauschen auf %1 nicht möglich: %2.</translation>
    </message>
    <message>
        <source>Listening on %1; nobody is connected.</source>
        <translation>Lauscht auf %1; niemand ist verbunden.</translation>
    </message>
    <message>
        <source>Connected from %1.</source>
        <translation>Verbunden von %1.</translation>
    </message>
    <message>
        <source>Callers turned away at the limit of one connection: %1.</source>
        <translation>An der Grenze von einer Verbindung abgewiesene Anrufer: %1.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::AddresseeEdit</name>
    <message>
        <source>Units or groups, separated by commas</source>
        <translation>Einheiten oder Gruppen, mit Kommas</translation>
    </message>
    <message>
        <source>Choose from the address book</source>
        <translation>Aus dem Adressbuch wählen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::AlarmBanner</name>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>Nothing can be stored, so nothing is acknowledged. %1</source>
        <translation>Nichts kann gespeichert werden, daher wird nichts bestätigt. %1</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2-mal)</translation>
    </message>
    <message>
        <source>All %1…</source>
        <translation>Alle %1…</translation>
    </message>
    <message>
        <source>Still waiting: %1</source>
        <translation>Wartet noch: %1</translation>
    </message>
    <message>
        <source>Retry them</source>
        <translation>Wiederholen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::AlarmsDialog</name>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Last raised</source>
        <translation>Zuletzt ausgelöst</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>Dismissed ones too</source>
        <translation>Auch quittierte</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Keine Alarme</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>Dismiss all</source>
        <translation>Alle quittieren</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Flash traffic, a missing acknowledgment, a lost link or a database fault raises one.</source>
        <translation>FLASH-Verkehr, eine fehlende Bestätigung, eine verlorene Verbindung oder eine Datenbankstörung löst einen aus.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::AttachmentList</name>
    <message>
        <source>Attachments</source>
        <translation>Anhänge</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansehen</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>This file comes from a message that is marked %1.</source>
        <translation>Diese Datei stammt aus einer Nachricht, die als %1 eingestuft ist.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::AttachmentViewer</name>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Vorige Seite</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Nächste Seite</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>It cannot be shown</source>
        <translation>Es lässt sich nicht anzeigen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::BlockMap</name>
    <message>
        <source>Waiting</source>
        <translation>Wartend</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::BodyEditor</name>
    <message>
        <source>Message text</source>
        <translation>Meldungstext</translation>
    </message>
    <message>
        <source>Type the message</source>
        <translation>Meldung eingeben</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>File to send</source>
        <translation>Zu sendende Datei</translation>
    </message>
    <message>
        <source>No dictionary of this station has this form any more.</source>
        <translation>Kein Wörterbuch dieser Station hat dieses Formular mehr.</translation>
    </message>
    <message>
        <source>Choose a file, or drop one here.</source>
        <translation>Wählen Sie eine Datei, oder legen Sie eine hier ab.</translation>
    </message>
    <message>
        <source>VMF number</source>
        <translation>VMF-Nummer</translation>
    </message>
    <message>
        <source>That of the addressee</source>
        <translation>Die des Empfängers</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Ausgabe</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::Chart</name>
    <message>
        <source>Made with Natural Earth</source>
        <translation>Erstellt mit Natural Earth</translation>
    </message>
    <message>
        <source>Rough outline made with Natural Earth</source>
        <translation>Grober Umriss, erstellt mit Natural Earth</translation>
    </message>
    <message>
        <source>As of %1. Period: %2. Centre: %3.</source>
        <translation>Stand: %1. Zeitraum: %2. Mitte: %3.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::Composer</name>
    <message>
        <source>New message</source>
        <translation>Neue Meldung</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>&amp;An:</translation>
    </message>
    <message>
        <source>&amp;Info:</source>
        <translation>&amp;Info:</translation>
    </message>
    <message>
        <source>&amp;Handling:</source>
        <translation>&amp;Behandlung:</translation>
    </message>
    <message>
        <source>&amp;Message:</source>
        <translation>&amp;Meldung:</translation>
    </message>
    <message>
        <source>Save as a template…</source>
        <translation>Als Vorlage speichern…</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Name at least one addressee.</source>
        <translation>Nennen Sie mindestens einen Empfänger.</translation>
    </message>
    <message>
        <source>Changed to fit the wire: %1</source>
        <translation>Für die Übertragung geändert: %1</translation>
    </message>
    <message>
        <source>Save as a template</source>
        <translation>Als Vorlage speichern</translation>
    </message>
    <message>
        <source>Title:</source>
        <translation>Titel:</translation>
    </message>
    <message>
        <source>For information only; they do not acknowledge</source>
        <translation>Nur nachrichtlich; sie bestätigen nicht</translation>
    </message>
    <message>
        <source>Temp&amp;lates</source>
        <translation>Vor&amp;lagen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::DeliveryList</name>
    <message>
        <source>Retry now</source>
        <translation>Jetzt wiederholen</translation>
    </message>
    <message>
        <source>Cancel sending</source>
        <translation>Senden abbrechen</translation>
    </message>
    <message>
        <source>Recipients and their states</source>
        <translation>Empfänger und ihre Zustände</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::DeliveryModel</name>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Betreff</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Vorrangstufe</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Tries</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Als Nächstes</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Einzelheit</translation>
    </message>
    <message>
        <source>%1 (info)</source>
        <translation>%1 (Info)</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 in reply to: %2</source>
        <translation>%1 als Antwort auf: %2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::DictionariesPage</name>
    <message>
        <source>Forms</source>
        <translation>Formulare</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Formular</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Add a dictionary…</source>
        <translation>Wörterbuch hinzufügen…</translation>
    </message>
    <message>
        <source>Add a dictionary</source>
        <translation>Wörterbuch hinzufügen</translation>
    </message>
    <message>
        <source>Dictionaries (*.json)</source>
        <translation>Wörterbücher (*.json)</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Erneut prüfen</translation>
    </message>
    <message>
        <source>Faults found: %1. Nothing was imported.</source>
        <translation>Gefundene Fehler: %1. Nichts wurde importiert.</translation>
    </message>
    <message>
        <source>Forms imported: %1.</source>
        <translation>Importierte Formulare: %1.</translation>
    </message>
    <message>
        <source>Import tables…</source>
        <translation>Tabellen importieren…</translation>
    </message>
    <message>
        <source>Tables of fields and of enumerations</source>
        <translation>Tabellen der Felder und der Aufzählungen</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tabellen (*.csv *.tsv *.txt)</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::DraftWindow</name>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Save the draft</source>
        <translation>Entwurf speichern</translation>
    </message>
    <message>
        <source>Close, and keep the draft</source>
        <translation>Schließen und Entwurf behalten</translation>
    </message>
    <message>
        <source>The message was kept in Drafts.</source>
        <translation>Die Meldung wurde unter Entwürfe aufbewahrt.</translation>
    </message>
    <message>
        <source>Discard this message?</source>
        <translation>Diese Meldung verwerfen?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::EncodingBox</name>
    <message>
        <source>Encoding</source>
        <translation>Codierung</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>&amp;Codierung:</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::EnvelopeEditor</name>
    <message>
        <source>Header</source>
        <translation>Vorspann</translation>
    </message>
    <message>
        <source>Your own text before the data</source>
        <translation>Ihr Text vor den Daten</translation>
    </message>
    <message>
        <source>Trailer</source>
        <translation>Nachspann</translation>
    </message>
    <message>
        <source>Your own text after the data</source>
        <translation>Ihr Text nach den Daten</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::FaxComposer</name>
    <message>
        <source>&amp;Mark each page with the classification</source>
        <translation>Einstufung auf &amp;jeder Seite</translation>
    </message>
    <message>
        <source>Co&amp;ver sheet</source>
        <translation>&amp;Deckblatt</translation>
    </message>
    <message>
        <source>New fax</source>
        <translation>Neues Fax</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Scannen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>&amp;An</translation>
    </message>
    <message>
        <source>&amp;Precedence</source>
        <translation>&amp;Vorrangstufe</translation>
    </message>
    <message>
        <source>&amp;Classification</source>
        <translation>&amp;Einstufung</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Betreff</translation>
    </message>
    <message>
        <source>Subject of the cover sheet</source>
        <translation>Betreff des Deckblatts</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Remarks on the cover sheet</source>
        <translation>Bemerkungen auf dem Deckblatt</translation>
    </message>
    <message>
        <source>Drop pages here</source>
        <translation>Seiten hier ablegen</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Add pages</source>
        <translation>Seiten hinzufügen</translation>
    </message>
    <message>
        <source>There is no picture, text or file to add.</source>
        <translation>Es gibt kein Bild, keinen Text und keine Datei zum Hinzufügen.</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Seiten: %1</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Wird vorbereitet…</translation>
    </message>
    <message>
        <source>Airtime %1</source>
        <translation>Sendezeit %1</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>These pages were not ready when the draft was saved, and are not in it: %1</source>
        <translation>Diese Seiten waren beim Speichern des Entwurfs nicht fertig und sind nicht darin enthalten: %1</translation>
    </message>
    <message>
        <source>%1 and text files will do. You can also paste a picture or text, or scan.</source>
        <translation>Geeignet sind %1 und Textdateien. Sie können auch ein Bild oder Text einfügen oder scannen.</translation>
    </message>
    <message>
        <source>Files that were still being opened when it was saved.</source>
        <translation>Dateien, die beim Speichern noch geöffnet wurden.</translation>
    </message>
    <message>
        <source>It was not ready when the draft was saved.</source>
        <translation>Sie war beim Speichern des Entwurfs noch nicht fertig.</translation>
    </message>
    <message>
        <source>Not in this fax: %1</source>
        <translation>Nicht in diesem Fax: %1</translation>
    </message>
    <message>
        <source>The page was cropped as you had marked it. Look it over, and send again.</source>
        <translation>Die Seite wurde wie markiert zugeschnitten. Prüfen Sie sie und senden Sie erneut.</translation>
    </message>
    <message>
        <source>All files (*);;Documents (%1)</source>
        <translation>Alle Dateien (*);;Dokumente (%1)</translation>
    </message>
    <message>
        <source>Page %1 failed. Select it to see why, or delete it to send the rest.</source>
        <translation>Seite %1 ist fehlgeschlagen. Wählen Sie sie aus, um den Grund zu sehen, oder löschen Sie sie, um den Rest zu senden.</translation>
    </message>
    <message>
        <source>Fax its raw code as text</source>
        <translation>Quelltext als Text faxen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::FaxListModel</name>
    <message>
        <source>Incomplete</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>An %1</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Faxes</source>
        <translation>Faxe</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::FaxView</name>
    <message>
        <source>No faxes yet</source>
        <translation>Noch keine Faxe</translation>
    </message>
    <message>
        <source>Send a PDF, a picture, a text file or a scan. A page that arrives is painted here line by line.</source>
        <translation>Senden Sie ein PDF, ein Bild, eine Textdatei oder einen Scan. Eine eintreffende Seite wird hier Zeile für Zeile gezeichnet.</translation>
    </message>
    <message>
        <source>New fax</source>
        <translation>Neues Fax</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Weiterleiten</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Show in Messages</source>
        <translation>In Meldungen zeigen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>The fax was moved to the trash, in Messages.</source>
        <translation>Das Fax wurde in den Papierkorb verschoben, unter Meldungen.</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Arriving</source>
        <translation>Trifft ein</translation>
    </message>
    <message>
        <source>Arriving from %1</source>
        <translation>Trifft ein von %1</translation>
    </message>
    <message>
        <source>On link %1</source>
        <translation>Über Verbindung %1</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>Verbindung %1</translation>
    </message>
    <message>
        <source>Cancel sending</source>
        <translation>Senden abbrechen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::FirstRunDialog</name>
    <message>
        <source>Welcome to Wilco</source>
        <translation>Willkommen bei Wilco</translation>
    </message>
    <message>
        <source>Create the station</source>
        <translation>Station anlegen</translation>
    </message>
    <message>
        <source>Say who this station is. Other stations will address it by its number or its name; you can change both later.</source>
        <translation>Sagen Sie, wer diese Station ist. Andere sprechen sie mit ihrer Nummer oder ihrem Namen an; beides lässt sich später ändern.</translation>
    </message>
    <message>
        <source>Its messages and settings will be kept in %1</source>
        <translation>Ihre Meldungen und Einstellungen liegen in %1</translation>
    </message>
    <message>
        <source>0 to 16777214</source>
        <translation>0 bis 16777214</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Unit Reference Number:</source>
        <translation>Einheits&amp;referenznummer:</translation>
    </message>
    <message>
        <source>Try the demonstration</source>
        <translation>Vorführung ausprobieren</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Sicherung wiederherstellen…</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::FolderList</name>
    <message>
        <source>New folder…</source>
        <translation>Neuer Ordner…</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Remove this folder</source>
        <translation>Diesen Ordner entfernen</translation>
    </message>
    <message>
        <source>Empty the trash</source>
        <translation>Papierkorb leeren</translation>
    </message>
    <message>
        <source>Messages: %1</source>
        <translation>Meldungen: %1</translation>
    </message>
    <message>
        <source>New folder</source>
        <translation>Neuer Ordner</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Remove the folder &quot;%1&quot;? Its messages go to the archive.</source>
        <translation>Den Ordner „%1“ entfernen? Seine Meldungen kommen ins Archiv.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Delete everything in the trash for good?</source>
        <translation>Alles im Papierkorb endgültig löschen?</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>Endgültig löschen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::HandlingPanel</name>
    <message>
        <source>Machine receipt</source>
        <translation>Maschinenquittung</translation>
    </message>
    <message>
        <source>Operator acknowledgment</source>
        <translation>Bedienerbestätigung</translation>
    </message>
    <message>
        <source>Reply (WILCO, HAVCO or CANTCO)</source>
        <translation>Antwort (WILCO, HAVCO oder CANTCO)</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>Weitere Optionen</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Vorrangstufe</translation>
    </message>
    <message>
        <source>Classification</source>
        <translation>Einstufung</translation>
    </message>
    <message>
        <source>Ask for:</source>
        <translation>Verlangen:</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Never, or as %1</source>
        <translation>Nie, oder wie %1</translation>
    </message>
    <message>
        <source>Message numbers</source>
        <translation>Meldungsnummern</translation>
    </message>
    <message>
        <source>Retransmissions:</source>
        <translation>Wiederholungen:</translation>
    </message>
    <message>
        <source>Timer:</source>
        <translation>Frist:</translation>
    </message>
    <message>
        <source>Purpose:</source>
        <translation>Zweck:</translation>
    </message>
    <message>
        <source>Compression:</source>
        <translation>Kompression:</translation>
    </message>
    <message>
        <source>Perishes:</source>
        <translation>Verfällt:</translation>
    </message>
    <message>
        <source>Release marking:</source>
        <translation>Freigabevermerk:</translation>
    </message>
    <message>
        <source>Refers to:</source>
        <translation>Bezug:</translation>
    </message>
    <message>
        <source>%1, about %2 on the air</source>
        <translation>%1, etwa %2 Sendezeit</translation>
    </message>
    <message>
        <source>As the addressees are set</source>
        <translation>Wie bei den Empfängern</translation>
    </message>
    <message>
        <source>If it saves airtime</source>
        <translation>Wenn es Sendezeit spart</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ImportDialog</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Import units</source>
        <translation>Einheiten importieren</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Rows of the file</source>
        <translation>Zeilen der Datei</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>&amp;Link for rows that name none:</source>
        <translation>&amp;Verbindung für Zeilen, die keine nennen:</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Rows to import: %1. Rows with a fault, which will be left out: %2.</source>
        <translation>Zu importierende Zeilen: %1. Fehlerhafte Zeilen, die ausgelassen werden: %2.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::KindText</name>
    <message>
        <source>New fax</source>
        <translation>Neues Fax</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>Reissue</source>
        <translation>Neu ausgeben</translation>
    </message>
    <message>
        <source>Reply to all</source>
        <translation>Allen antworten</translation>
    </message>
    <message>
        <source>Redistribute, for information</source>
        <translation>Weiterverteilen, nachrichtlich</translation>
    </message>
    <message>
        <source>Assign, for action</source>
        <translation>Zuweisen, zur Erledigung</translation>
    </message>
    <message>
        <source>Replace with a newer memo</source>
        <translation>Durch ein neueres Memo ersetzen</translation>
    </message>
    <message>
        <source>Obsolete</source>
        <translation>Überholt</translation>
    </message>
    <message>
        <source>To pass on</source>
        <translation>Weiterzugeben</translation>
    </message>
    <message>
        <source>New memo</source>
        <translation>Neues Memo</translation>
    </message>
    <message>
        <source>PDF, e-mail, encoded memo, JSON, JANAP-128 or text files (*.pdf *.eml *.fips98 *.json *.janap *.txt)</source>
        <translation>PDF-, E-Mail-, codierte Memo-, JSON-, JANAP-128- oder Textdateien (*.pdf *.eml *.fips98 *.json *.janap *.txt)</translation>
    </message>
    <message>
        <source>File as %1</source>
        <translation>Datei als %1</translation>
    </message>
    <message>
        <source>Tape image, %1 tracks (Mode VI)</source>
        <translation>Bandabbild, %1 Spuren (Mode VI)</translation>
    </message>
    <message>
        <source>New VMF message</source>
        <translation>Neue VMF-Meldung</translation>
    </message>
    <message>
        <source>PDF or text files (*.pdf *.txt)</source>
        <translation>PDF- oder Textdateien (*.pdf *.txt)</translation>
    </message>
    <message>
        <source>Send a file</source>
        <translation>Datei senden</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>New record text</source>
        <translation>Neuer Fernschreibtext</translation>
    </message>
    <message>
        <source>Plain record text (Mode VI)</source>
        <translation>Fernschreibtext (Mode VI)</translation>
    </message>
    <message>
        <source>Forwarded message</source>
        <translation>Weitergeleitete Meldung</translation>
    </message>
    <message>
        <source>It goes untouched, with its own header.</source>
        <translation>Sie geht unverändert, mit ihrem eigenen Kopf.</translation>
    </message>
    <message>
        <source>%1, edition %2</source>
        <translation>%1, Ausgabe %2</translation>
    </message>
    <message>
        <source>Ready-made VMF body</source>
        <translation>Fertiger VMF-Rumpf</translation>
    </message>
    <message>
        <source>Card images (Mode VI)</source>
        <translation>Kartenabbilder (Mode VI)</translation>
    </message>
    <message>
        <source>Binary file, bare (Mode VI)</source>
        <translation>Binärdatei, roh (Mode VI)</translation>
    </message>
    <message>
        <source>Mode VI message with sections</source>
        <translation>Mode-VI-Nachricht mit Abschnitten</translation>
    </message>
    <message>
        <source>Tape image, %1 tracks, bare (Mode VI)</source>
        <translation>Bandabbild, %1 Spuren, roh (Mode VI)</translation>
    </message>
    <message>
        <source>TAK chat</source>
        <translation>TAK-Chat</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::Launcher</name>
    <message>
        <source>The backup was restored.</source>
        <translation>Die Sicherung wurde wiederhergestellt.</translation>
    </message>
    <message>
        <source>The backup was restored. The former database is now %1.</source>
        <translation>Die Sicherung wurde wiederhergestellt. Die frühere Datenbank heißt jetzt %1.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LineControls</name>
    <message>
        <source>Cut</source>
        <translation>Unterbrochen</translation>
    </message>
    <message>
        <source>Simulated line</source>
        <translation>Simulierte Leitung</translation>
    </message>
    <message>
        <source>Noise: 1 bit in %L1</source>
        <translation>Rauschen: 1 Bit von %L1</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>Cut the line</source>
        <translation>Leitung unterbrechen</translation>
    </message>
    <message>
        <source>Noise: none</source>
        <translation>Rauschen: keines</translation>
    </message>
    <message>
        <source>Delay: %L1 s each way</source>
        <translation>Laufzeit: %L1 s je Richtung</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LinkDialog</name>
    <message>
        <source>Add a link</source>
        <translation>Verbindung hinzufügen</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>Verbindung %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Show advanced settings</source>
        <translation>Erweiterte Einstellungen zeigen</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Protocol:</source>
        <translation>&amp;Protokoll:</translation>
    </message>
    <message>
        <source>&amp;Cleared for:</source>
        <translation>&amp;Freigegeben für:</translation>
    </message>
    <message>
        <source>Test link</source>
        <translation>Verbindung testen</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>The link is running with its saved settings. Save these, or stop the link, and then test.</source>
        <translation>Die Verbindung läuft mit ihren gespeicherten Einstellungen. Speichern Sie diese, oder halten Sie die Verbindung an, und testen Sie dann.</translation>
    </message>
    <message>
        <source>Opening the port…</source>
        <translation>Port wird geöffnet…</translation>
    </message>
    <message>
        <source>The link is up: %1</source>
        <translation>Die Verbindung steht: %1</translation>
    </message>
    <message>
        <source>No far end was found: %1</source>
        <translation>Keine Gegenstelle gefunden: %1</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LinkLine</name>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Doing now</source>
        <translation>Tätigkeit</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartend</translation>
    </message>
    <message>
        <source>Far end last heard</source>
        <translation>Zuletzt gehört</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Sending, %1%: %2</source>
        <translation>Sendet, %1 %: %2</translation>
    </message>
    <message>
        <source>%L1 queued. %2</source>
        <translation>%L1 wartend. %2</translation>
    </message>
    <message>
        <source>The link is not up.</source>
        <translation>Die Verbindung steht nicht.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>%L1 behind the message that is going</source>
        <translation>%L1 hinter der laufenden Nachricht</translation>
    </message>
    <message>
        <source>%L1 queued</source>
        <translation>%L1 wartend</translation>
    </message>
    <message>
        <source>%1, just now</source>
        <translation>%1, soeben</translation>
    </message>
    <message>
        <source>%1, %2 min ago</source>
        <translation>%1, vor %2 min</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LinkPage</name>
    <message>
        <source>Progress of the message being sent</source>
        <translation>Fortschritt der Meldung, die gesendet wird</translation>
    </message>
    <message>
        <source>%1, cleared to %2</source>
        <translation>%1, freigegeben bis %2</translation>
    </message>
    <message>
        <source>Nothing is queued</source>
        <translation>Nichts wartet</translation>
    </message>
    <message>
        <source>Queued: %L1</source>
        <translation>Wartend: %L1</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>The queue waits. %1</source>
        <translation>Die Warteschlange steht. %1</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LinksPage</name>
    <message>
        <source>Links</source>
        <translation>Verbindungen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Cleared for</source>
        <translation>Freigegeben für</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Edit or test…</source>
        <translation>Bearbeiten oder testen…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>No links yet</source>
        <translation>Noch keine Verbindungen</translation>
    </message>
    <message>
        <source>A link is a port and the protocol spoken on it. Add one to reach other stations.</source>
        <translation>Eine Verbindung ist ein Port und das Protokoll darauf. Fügen Sie eine hinzu, um andere Stationen zu erreichen.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LinksView</name>
    <message>
        <source>Links</source>
        <translation>Verbindungen</translation>
    </message>
    <message>
        <source>Counters of the chosen link</source>
        <translation>Zähler der gewählten Verbindung</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>This station has no link yet</source>
        <translation>Diese Station hat noch keine Verbindung</translation>
    </message>
    <message>
        <source>A link carries traffic to other stations: over UDP, a Mode VI line or a fax circuit.</source>
        <translation>Eine Verbindung trägt Verkehr zu anderen Stationen: über UDP, eine Mode-VI-Leitung oder eine Faxleitung.</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>Verbindung hinzufügen</translation>
    </message>
    <message>
        <source>The chosen link</source>
        <translation>Die gewählte Verbindung</translation>
    </message>
    <message>
        <source>Stop or start</source>
        <translation>Anhalten oder starten</translation>
    </message>
    <message>
        <source>Add link</source>
        <translation>Verbindung hinzufügen</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Time that the graphs span</source>
        <translation>Zeitraum der Diagramme</translation>
    </message>
    <message>
        <source>Last 2 minutes</source>
        <translation>Letzte 2 Minuten</translation>
    </message>
    <message>
        <source>Last 10 minutes</source>
        <translation>Letzte 10 Minuten</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Letzte Stunde</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Answer now</source>
        <translation>Jetzt annehmen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LogView</name>
    <message>
        <source>Time (Zulu)</source>
        <translation>Zeit (Zulu)</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Search the log</source>
        <translation>Im Betriebsbuch suchen</translation>
    </message>
    <message>
        <source>Station log</source>
        <translation>Betriebsbuch der Station</translation>
    </message>
    <message>
        <source>No entries</source>
        <translation>Keine Einträge</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>Alle Ereignisse</translation>
    </message>
    <message>
        <source>Kind of event</source>
        <translation>Art des Ereignisses</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Last 12 hours</source>
        <translation>Letzte 12 Stunden</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>Letzte 24 Stunden</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Letzte 7 Tage</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Between…</source>
        <translation>Zwischen…</translation>
    </message>
    <message>
        <source>From, as %1</source>
        <translation>Von, wie %1</translation>
    </message>
    <message>
        <source>To, as %1</source>
        <translation>Bis, wie %1</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV exportieren…</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV-Dateien (*.csv)</translation>
    </message>
    <message>
        <source>Export PDF…</source>
        <translation>PDF exportieren…</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
        <source>The newest %1 entries are shown. An export holds all that fit the filter.</source>
        <translation>Die neuesten %1 Einträge werden gezeigt. Ein Export enthält alle, die zum Filter passen.</translation>
    </message>
    <message>
        <source>Every message, acknowledgment, alarm and change of settings is logged. None fits this filter.</source>
        <translation>Jede Nachricht, Bestätigung, jeder Alarm und jede Änderung der Einstellungen wird protokolliert. Nichts passt zu diesem Filter.</translation>
    </message>
    <message>
        <source>Exporting the log…</source>
        <translation>Protokoll wird exportiert…</translation>
    </message>
    <message>
        <source>Write an entry…</source>
        <translation>Eintrag schreiben…</translation>
    </message>
    <message>
        <source>Hand over the watch…</source>
        <translation>Wache übergeben…</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::LookPage</name>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Show a desktop notification</source>
        <translation>Eine Benachrichtigung zeigen</translation>
    </message>
    <message>
        <source>Play a sound</source>
        <translation>Einen Ton abspielen</translation>
    </message>
    <message>
        <source>&amp;Theme:</source>
        <translation>&amp;Farbschema:</translation>
    </message>
    <message>
        <source>&amp;Font size:</source>
        <translation>&amp;Schriftgröße:</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>S&amp;prache:</translation>
    </message>
    <message>
        <source>At an alarm:</source>
        <translation>Bei einem Alarm:</translation>
    </message>
    <message>
        <source>Sound until it is read or dismissed</source>
        <translation>Ton, bis gelesen oder quittiert</translation>
    </message>
    <message>
        <source>Try the sound</source>
        <translation>Ton testen</translation>
    </message>
    <message>
        <source>At Flash traffic:</source>
        <translation>Bei Flash-Verkehr:</translation>
    </message>
    <message>
        <source>No sound player was found, so alarms may be silent. Install pipewire-bin, pulseaudio-utils or alsa-utils.</source>
        <translation>Kein Tonprogramm gefunden; Alarme bleiben vielleicht stumm. Installieren Sie pipewire-bin, pulseaudio-utils oder alsa-utils.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MailboxView</name>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Alle Arten</translation>
    </message>
    <message>
        <source>Kind of message</source>
        <translation>Art der Meldung</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>Newest first</source>
        <translation>Neueste zuerst</translation>
    </message>
    <message>
        <source>By precedence</source>
        <translation>Nach Vorrangstufe</translation>
    </message>
    <message>
        <source>By conversation</source>
        <translation>Nach Vorgang</translation>
    </message>
    <message>
        <source>By unit</source>
        <translation>Nach Einheit</translation>
    </message>
    <message>
        <source>By subject</source>
        <translation>Nach Betreff</translation>
    </message>
    <message>
        <source>Only unread</source>
        <translation>Nur ungelesene</translation>
    </message>
    <message>
        <source>Only IMMEDIATE and above</source>
        <translation>Nur IMMEDIATE und höher</translation>
    </message>
    <message>
        <source>From all folders</source>
        <translation>Aus allen Ordnern</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter (%1)</source>
        <translation>Filter (%1)</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Nichts passt</translation>
    </message>
    <message>
        <source>Try fewer words, or choose &quot;From all folders&quot; under Filter.</source>
        <translation>Versuchen Sie weniger Wörter, oder wählen Sie unter Filter „Aus allen Ordnern“.</translation>
    </message>
    <message>
        <source>Messages, memos, files and faxes arrive here.</source>
        <translation>Meldungen, Memos, Dateien und Faxe treffen hier ein.</translation>
    </message>
    <message>
        <source>A message waits here until its link has sent it.</source>
        <translation>Eine Meldung wartet hier, bis ihre Verbindung sie gesendet hat.</translation>
    </message>
    <message>
        <source>A message that you have begun is kept here by itself.</source>
        <translation>Eine begonnene Meldung wird hier von selbst aufbewahrt.</translation>
    </message>
    <message>
        <source>Choose &quot;Save as a template&quot; in the composer to keep a message for reuse.</source>
        <translation>Wählen Sie beim Verfassen „Als Vorlage speichern“, um eine Meldung wiederzuverwenden.</translation>
    </message>
    <message>
        <source>What the station cannot process is kept here, with the reason.</source>
        <translation>Was die Station nicht verarbeiten kann, liegt hier, mit dem Grund.</translation>
    </message>
    <message>
        <source>Deleted messages stay here until you empty the trash.</source>
        <translation>Gelöschte Meldungen bleiben hier, bis Sie den Papierkorb leeren.</translation>
    </message>
    <message>
        <source>No messages</source>
        <translation>Keine Meldungen</translation>
    </message>
    <message>
        <source>Drag messages onto this folder to keep them here.</source>
        <translation>Ziehen Sie Meldungen auf diesen Ordner, um sie hier abzulegen.</translation>
    </message>
    <message>
        <source>Whatever asks for your acknowledgment or reply shows here until you have given it.</source>
        <translation>Was Ihre Bestätigung oder Antwort verlangt, steht hier, bis Sie sie gegeben haben.</translation>
    </message>
    <message>
        <source>What you have sent shows here, with its receipts and replies.</source>
        <translation>Was Sie gesendet haben, steht hier, mit Quittungen und Antworten.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MainWindow</name>
    <message>
        <source>Messages</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>Verfolgung</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Verbindungen</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Betriebsbuch</translation>
    </message>
    <message>
        <source>Message %1 is queued.</source>
        <translation>Meldung %1 ist eingereiht.</translation>
    </message>
    <message>
        <source>Unread: %1   Needing action: %2</source>
        <translation>Ungelesen: %1   Zu erledigen: %2</translation>
    </message>
    <message>
        <source>Message %1</source>
        <translation>Meldung %1</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>About Wilco</source>
        <translation>Über Wilco</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>&amp;Station</translation>
    </message>
    <message>
        <source>Import an e-mail or a memo…</source>
        <translation>E-Mail oder Memo importieren…</translation>
    </message>
    <message>
        <source>Alarms…</source>
        <translation>Alarme…</translation>
    </message>
    <message>
        <source>Address book…</source>
        <translation>Adressbuch…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Einstellungen…</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Sichern…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>Verfassen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>Larger text</source>
        <translation>Größere Schrift</translation>
    </message>
    <message>
        <source>Smaller text</source>
        <translation>Kleinere Schrift</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Sicherung wiederherstellen…</translation>
    </message>
    <message>
        <source>Messages that are queued or await an acknowledgment: %1. The most urgent is %2.</source>
        <translation>Nachrichten, die warten oder noch unbestätigt sind: %1. Die dringendste ist %2.</translation>
    </message>
    <message>
        <source>Messages that await your acknowledgment or reply: %1.</source>
        <translation>Nachrichten, die auf Ihre Bestätigung oder Antwort warten: %1.</translation>
    </message>
    <message>
        <source>Nothing is sent or received while Wilco is closed. Quit?</source>
        <translation>Solange Wilco geschlossen ist, wird nichts gesendet oder empfangen. Beenden?</translation>
    </message>
    <message>
        <source>Radio check…</source>
        <translation>Funkprobe…</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MapCanvas</name>
    <message>
        <source>Map. The arrow keys move the crosshair.</source>
        <translation>Karte. Die Pfeiltasten bewegen das Fadenkreuz.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MapPanel</name>
    <message>
        <source>Position or unit</source>
        <translation>Standort oder Einheit</translation>
    </message>
    <message>
        <source>Symbols on the map</source>
        <translation>Symbole auf der Karte</translation>
    </message>
    <message>
        <source>Go to a position or a unit</source>
        <translation>Zu einem Standort oder einer Einheit gehen</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alle zeigen</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Stop measuring</source>
        <translation>Messen beenden</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Last 15 minutes</source>
        <translation>Letzte 15 Minuten</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Letzte Stunde</translation>
    </message>
    <message>
        <source>Last 6 hours</source>
        <translation>Letzte 6 Stunden</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>Letzte 24 Stunden</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Letzte 7 Tage</translation>
    </message>
    <message>
        <source>Until now</source>
        <translation>Bis jetzt</translation>
    </message>
    <message>
        <source>Show the map as it was at this time, such as 1430Z</source>
        <translation>Die Karte zeigen, wie sie zu dieser Zeit war, etwa 1430Z</translation>
    </message>
    <message>
        <source>Nothing in this period</source>
        <translation>Nichts in diesem Zeitraum</translation>
    </message>
    <message>
        <source>Choose a longer one above.</source>
        <translation>Wählen Sie oben einen längeren.</translation>
    </message>
    <message>
        <source>No positions yet</source>
        <translation>Noch keine Standorte</translation>
    </message>
    <message>
        <source>Units and reports show here once a message gives their position.</source>
        <translation>Einheiten und Meldungen erscheinen hier, sobald ihr Standort gemeldet ist.</translation>
    </message>
    <message>
        <source>That message has no position on the map.</source>
        <translation>Diese Meldung hat keinen Standort auf der Karte.</translation>
    </message>
    <message>
        <source>The crosshair is where %1 was then. It has reported since.</source>
        <translation>Das Fadenkreuz zeigt, wo %1 damals war. Es gibt eine neuere Meldung.</translation>
    </message>
    <message>
        <source>Nothing on the map has that name, and it is no position: %1</source>
        <translation>Nichts auf der Karte heißt so, und es ist kein Standort: %1</translation>
    </message>
    <message>
        <source>Match %1 of %2. Enter goes to the next.</source>
        <translation>Treffer %1 von %2. Die Eingabetaste geht zum nächsten.</translation>
    </message>
    <message>
        <source>Pointer: %1 · %2</source>
        <translation>Zeiger: %1 · %2</translation>
    </message>
    <message>
        <source>Crosshair: %1 · %2</source>
        <translation>Fadenkreuz: %1 · %2</translation>
    </message>
    <message>
        <source>%1, %2° true (%3 mils)</source>
        <translation>%1, %2° rechtweisend (%3 Strich)</translation>
    </message>
    <message>
        <source>Pick a position</source>
        <translation>Standort wählen</translation>
    </message>
    <message>
        <source>Click, or move the crosshair with the arrow keys.</source>
        <translation>Klicken Sie, oder bewegen Sie das Fadenkreuz mit den Pfeiltasten.</translation>
    </message>
    <message>
        <source>Use this position</source>
        <translation>Diesen Standort übernehmen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MapView</name>
    <message>
        <source>End the file&apos;s name with .pdf, .geojson, .kml or .gpx.</source>
        <translation>Der Dateiname muss auf .pdf, .geojson, .kml oder .gpx enden.</translation>
    </message>
    <message>
        <source>Report here…</source>
        <translation>Hier melden…</translation>
    </message>
    <message>
        <source>Copy the position</source>
        <translation>Standort kopieren</translation>
    </message>
    <message>
        <source>Copied %1.</source>
        <translation>%1 wurde kopiert.</translation>
    </message>
    <message>
        <source>Map files</source>
        <translation>Kartendateien</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>Add an MBTiles file…</source>
        <translation>MBTiles-Datei hinzufügen…</translation>
    </message>
    <message>
        <source>MBTiles (*.mbtiles);;All files (*)</source>
        <translation>MBTiles (*.mbtiles);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Show its area</source>
        <translation>Ihr Gebiet zeigen</translation>
    </message>
    <message>
        <source>Remove from the map</source>
        <translation>Von der Karte entfernen</translation>
    </message>
    <message>
        <source>Checking %1…</source>
        <translation>%1 wird geprüft…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>An den Drucker gesendet.</translation>
    </message>
    <message>
        <source>The printer could not be used.</source>
        <translation>Der Drucker ließ sich nicht verwenden.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MemoBar</name>
    <message>
        <source>Open the newer memo</source>
        <translation>Das neuere Memo öffnen</translation>
    </message>
    <message>
        <source>Pass on</source>
        <translation>Weitergeben</translation>
    </message>
    <message>
        <source>Your comment, if any</source>
        <translation>Ihr Kommentar, falls nötig</translation>
    </message>
    <message>
        <source>In circulation: %1 is next.</source>
        <translation>Im Umlauf: Als Nächstes kommt %1.</translation>
    </message>
    <message>
        <source>This memo is obsolete: another has replaced it.</source>
        <translation>Dieses Memo ist überholt: Ein anderes hat es ersetzt.</translation>
    </message>
    <message>
        <source>This memo lost effect at %1.</source>
        <translation>Dieses Memo trat am %1 außer Kraft.</translation>
    </message>
    <message>
        <source>This memo takes effect at %1.</source>
        <translation>Dieses Memo tritt am %1 in Kraft.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MemoComposer</name>
    <message>
        <source>This finished memo goes as it is, with whatever you add.</source>
        <translation>Dieses fertige Memo geht, wie es ist, mit dem, was Sie hinzufügen.</translation>
    </message>
    <message>
        <source>Assignment: the original goes untouched, to the To addressees for action.</source>
        <translation>Zuweisung: Das Original geht unverändert an die An-Empfänger zur Erledigung.</translation>
    </message>
    <message>
        <source>Redistribution: the original goes untouched.</source>
        <translation>Weiterverteilung: Das Original geht unverändert.</translation>
    </message>
    <message>
        <source>This memo will mark the earlier one obsolete.</source>
        <translation>Dieses Memo macht das frühere ungültig.</translation>
    </message>
    <message>
        <source>More &amp;fields</source>
        <translation>Weitere &amp;Felder</translation>
    </message>
    <message>
        <source>New memo</source>
        <translation>Neues Memo</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Original memo</source>
        <translation>Ursprüngliches Memo</translation>
    </message>
    <message>
        <source>Bcc, Reply-To, dates and reminders, serial number, circulation and more</source>
        <translation>Bcc, Antwortadresse, Termine und Erinnerungen, laufende Nummer, Umlauf und mehr</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>&amp;An:</translation>
    </message>
    <message>
        <source>&amp;Cc:</source>
        <translation>&amp;Cc:</translation>
    </message>
    <message>
        <source>&amp;Subject:</source>
        <translation>B&amp;etreff:</translation>
    </message>
    <message>
        <source>&amp;Handling:</source>
        <translation>&amp;Behandlung:</translation>
    </message>
    <message>
        <source>&amp;Attach…</source>
        <translation>An&amp;hängen…</translation>
    </message>
    <message>
        <source>Attach a file</source>
        <translation>Datei anhängen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>An attachment is still being read.</source>
        <translation>Ein Anhang wird noch gelesen.</translation>
    </message>
    <message>
        <source>Changed to fit the wire: %1</source>
        <translation>Für die Übertragung geändert: %1</translation>
    </message>
    <message>
        <source>Import a memo</source>
        <translation>Memo importieren</translation>
    </message>
    <message>
        <source>E-mail and memo files (*.eml *.mbox *.fips98 *.json *.janap *.txt);;All files (*)</source>
        <translation>E-Mail- und Memodateien (*.eml *.mbox *.fips98 *.json *.janap *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>For information only; they do not acknowledge</source>
        <translation>Nur nachrichtlich; sie bestätigen nicht</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MemoFields</name>
    <message>
        <source>Circulate: the To addressees get it in turn, each from the one before</source>
        <translation>Umlauf: Die An-Empfänger erhalten es der Reihe nach, jeder vom vorigen</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>No other copy mentions them</source>
        <translation>Keine andere Kopie nennt sie</translation>
    </message>
    <message>
        <source>Who is to get the replies</source>
        <translation>Wer die Antworten erhalten soll</translation>
    </message>
    <message>
        <source>This station</source>
        <translation>Diese Station</translation>
    </message>
    <message>
        <source>Separated by commas</source>
        <translation>Durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Such as Memorandum</source>
        <translation>Etwa Memorandum</translation>
    </message>
    <message>
        <source>OPS-# takes the next number</source>
        <translation>OPS-# nimmt die nächste Nummer</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>Etwa %1</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>Times, separated by commas</source>
        <translation>Zeiten, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Never, or as %1</source>
        <translation>Nie, oder wie %1</translation>
    </message>
    <message>
        <source>Numbers of stored memos</source>
        <translation>Nummern gespeicherter Memos</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MemoImportDialog</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>&amp;Mail:</source>
        <translation>E-&amp;Mail:</translation>
    </message>
    <message>
        <source>Open in the composer</source>
        <translation>Zum Verfassen öffnen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MessageActions</name>
    <message>
        <source>The printer could not be used.</source>
        <translation>Der Drucker ließ sich nicht verwenden.</translation>
    </message>
    <message>
        <source>&amp;Message</source>
        <translation>&amp;Meldung</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Weiterleiten</translation>
    </message>
    <message>
        <source>Send these drafts in one PDU</source>
        <translation>Diese Entwürfe in einer PDU senden</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archivieren</translation>
    </message>
    <message>
        <source>Move to</source>
        <translation>Verschieben nach</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Restore from the trash</source>
        <translation>Aus dem Papierkorb holen</translation>
    </message>
    <message>
        <source>Undo the last move or deletion</source>
        <translation>Letztes Verschieben oder Löschen rückgängig machen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>Inspect the bits</source>
        <translation>Die Bits untersuchen</translation>
    </message>
    <message>
        <source>Edit the draft</source>
        <translation>Entwurf bearbeiten</translation>
    </message>
    <message>
        <source>Edit as a new message</source>
        <translation>Als neue Meldung bearbeiten</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Als gelesen markieren</translation>
    </message>
    <message>
        <source>Mark as unread</source>
        <translation>Als ungelesen markieren</translation>
    </message>
    <message>
        <source>Moved to %1. %2 undoes it.</source>
        <translation>Nach %1 verschoben. %2 macht es rückgängig.</translation>
    </message>
    <message>
        <source>Delete the chosen messages for good?</source>
        <translation>Die gewählten Meldungen endgültig löschen?</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>Endgültig löschen</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>An den Drucker gesendet.</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>%1 still awaits your acknowledgment or reply to &quot;%2&quot;. Delete it all the same?</source>
        <translation>%1 wartet noch auf Ihre Bestätigung oder Antwort zu „%2“. Trotzdem löschen?</translation>
    </message>
    <message>
        <source>Show on map</source>
        <translation>Auf der Karte zeigen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MessageList</name>
    <message>
        <source>No addressee yet</source>
        <translation>Noch kein Empfänger</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>An %1</translation>
    </message>
    <message>
        <source>Reply needed</source>
        <translation>Antwort nötig</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Bestätigen</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Meldungen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MessageModel</name>
    <message>
        <source>Unread</source>
        <translation>Ungelesen</translation>
    </message>
    <message>
        <source>Attachments</source>
        <translation>Anhänge</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MessageStates</name>
    <message>
        <source>Delivered</source>
        <translation>Zugestellt</translation>
    </message>
    <message>
        <source>Sending, %1%</source>
        <translation>Sendet, %1 %</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::MetricGraph</name>
    <message>
        <source>%1 (per second)</source>
        <translation>%1 (je Sekunde)</translation>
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
        <translation>Noch kein Messwert</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ModePanel</name>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Superfine</source>
        <translation>Superfein</translation>
    </message>
    <message>
        <source>300 dpi</source>
        <translation>300 dpi</translation>
    </message>
    <message>
        <source>Ultrafine</source>
        <translation>Ultrafein</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Schwarzweiß</translation>
    </message>
    <message>
        <source>4 grays</source>
        <translation>4 Graustufen</translation>
    </message>
    <message>
        <source>8 grays</source>
        <translation>8 Graustufen</translation>
    </message>
    <message>
        <source>16 grays</source>
        <translation>16 Graustufen</translation>
    </message>
    <message>
        <source>Uncompressed</source>
        <translation>Unkomprimiert</translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation>Komprimiert</translation>
    </message>
    <message>
        <source>Compressed with FEC</source>
        <translation>Komprimiert mit FEC</translation>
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
        <translation>Zweidimensionale Codierung</translation>
    </message>
    <message>
        <source>Alert the far operator</source>
        <translation>Den fernen Bediener rufen</translation>
    </message>
    <message>
        <source>FEC takes a little longer, and keeps a page legible with one bit in a hundred wrong.</source>
        <translation>FEC dauert etwas länger und hält eine Seite lesbar, wenn eines von hundert Bits falsch ist.</translation>
    </message>
    <message>
        <source>Resol&amp;ution</source>
        <translation>A&amp;uflösung</translation>
    </message>
    <message>
        <source>S&amp;hades</source>
        <translation>&amp;Tonstufen</translation>
    </message>
    <message>
        <source>Cod&amp;ing</source>
        <translation>&amp;Codierung</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Breite</translation>
    </message>
    <message>
        <source>Uncompr.</source>
        <translation>Unkompr.</translation>
    </message>
    <message>
        <source>Compr.</source>
        <translation>Kompr.</translation>
    </message>
    <message>
        <source>FEC</source>
        <translation>FEC</translation>
    </message>
    <message>
        <source>Airtime: %1, %2</source>
        <translation>Sendezeit: %1, %2</translation>
    </message>
    <message>
        <source>Group 3 carries black and white at medium or high resolution. The preview shows what will go.</source>
        <translation>Gruppe 3 überträgt Schwarzweiß in mittlerer oder hoher Auflösung. Die Vorschau zeigt, was hinausgeht.</translation>
    </message>
    <message>
        <source>That needs a compressed coding and a link with the appended protocols. The preview shows what will go instead.</source>
        <translation>Das braucht eine komprimierte Codierung und eine Verbindung mit den angehängten Protokollen. Die Vorschau zeigt, was stattdessen hinausgeht.</translation>
    </message>
    <message>
        <source>Airtime at %1 bit/s, before any handshake:</source>
        <translation>Sendezeit bei %1 bit/s, ohne Handshake:</translation>
    </message>
    <message>
        <source>A Group 3 call chooses its own rate and coding.</source>
        <translation>Ein Gruppe-3-Anruf wählt Datenrate und Codierung selbst.</translation>
    </message>
    <message>
        <source>It goes as a file of about %1.</source>
        <translation>Es geht als Datei von etwa %1.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ModeViPanel</name>
    <message>
        <source>Outgoing</source>
        <translation>Ausgehend</translation>
    </message>
    <message>
        <source>Blocks of the outgoing group</source>
        <translation>Blöcke der ausgehenden Gruppe</translation>
    </message>
    <message>
        <source>Incoming</source>
        <translation>Eingehend</translation>
    </message>
    <message>
        <source>Blocks of the incoming group</source>
        <translation>Blöcke der eingehenden Gruppe</translation>
    </message>
    <message>
        <source>The time that MIL-STD-188-174 5.14 allows, over the time taken. The standard asks for %1% on a clean line. It allows a second for safe storage, so a short message scores far above 100%.</source>
        <translation>Die Zeit, die MIL-STD-188-174 5.14 erlaubt, geteilt durch die gebrauchte. Die Norm verlangt %1 % auf sauberer Leitung. Sie erlaubt eine Sekunde für das sichere Speichern, daher liegt eine kurze Meldung weit über 100 %.</translation>
    </message>
    <message>
        <source>Alarm history</source>
        <translation>Alarmverlauf</translation>
    </message>
    <message>
        <source>Efficiency %1%: the last message took %2 s of the %3 s allowed</source>
        <translation>Wirkungsgrad %1 %: Die letzte Meldung brauchte %2 s der erlaubten %3 s</translation>
    </message>
    <message>
        <source>Efficiency: no message has been delivered yet</source>
        <translation>Wirkungsgrad: Noch wurde keine Meldung zugestellt</translation>
    </message>
    <message>
        <source>Alarm history: none since the link started</source>
        <translation>Alarmverlauf: keine seit dem Start der Verbindung</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::NotesStrip</name>
    <message>
        <source>All %1 notes…</source>
        <translation>Alle %1 Hinweise…</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::PagePane</name>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Fit the width</source>
        <translation>Breite einpassen</translation>
    </message>
    <message>
        <source>Fit the whole page</source>
        <translation>Ganze Seite einpassen</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>Nach links drehen</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>Nach rechts drehen</translation>
    </message>
    <message>
        <source>Mark repaired lines (a tick on the left) and concealed ones (on both sides)</source>
        <translation>Reparierte Zeilen (ein Strich links) und verdeckte (auf beiden Seiten) markieren</translation>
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
        <translation>%1 × %2 dpi</translation>
    </message>
    <message>
        <source>%1 shades</source>
        <translation>%1 Tonstufen</translation>
    </message>
    <message>
        <source>lines repaired: %1, concealed: %2</source>
        <translation>Zeilen repariert: %1, verdeckt: %2</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::PageView</name>
    <message>
        <source>Fax page</source>
        <translation>Faxseite</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::PhotographSizes</name>
    <message>
        <source>Size of the photograph</source>
        <translation>Größe des Fotos</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>%1, about %2 on the air</source>
        <translation>%1, etwa %2 Sendezeit</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::PositionPage</name>
    <message>
        <source>/dev/ttyUSB0, gpsd or HOST:PORT</source>
        <translation>/dev/ttyUSB0, gpsd oder HOST:PORT</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Automatic position reports</source>
        <translation>Automatische Standortmeldungen</translation>
    </message>
    <message>
        <source>&amp;Receiver:</source>
        <translation>&amp;GNSS-Empfänger:</translation>
    </message>
    <message>
        <source>Serial speed in &amp;baud:</source>
        <translation>Geschwindigkeit in &amp;Baud:</translation>
    </message>
    <message>
        <source>&amp;Addressees:</source>
        <translation>&amp;Empfänger:</translation>
    </message>
    <message>
        <source>By &amp;interval:</source>
        <translation>Nach &amp;Intervall:</translation>
    </message>
    <message>
        <source>By &amp;distance:</source>
        <translation>Nach &amp;Strecke:</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Gespeichert.</translation>
    </message>
    <message>
        <source>With no receiver, the position that is typed under Station is used.</source>
        <translation>Ohne GNSS-Empfänger gilt der unter „Station“ eingegebene Standort.</translation>
    </message>
    <message>
        <source>%1, with an age of %2. %3</source>
        <translation>%1, Alter %2. %3</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::RadioCheckDialog</name>
    <message>
        <source>Radio check</source>
        <translation>Funkprobe</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Sends the words &quot;Radio check&quot;, unclassified, and waits for the far station&apos;s machine receipt. Its operator need do nothing.</source>
        <translation>Sendet die Worte „Radio check“, nicht eingestuft, und wartet auf die Maschinenquittung der Gegenstelle. Deren Bediener muss nichts tun.</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>&amp;Einheit:</translation>
    </message>
    <message>
        <source>Choose a unit, and press Check.</source>
        <translation>Wählen Sie eine Einheit, und drücken Sie Prüfen.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>&amp;Edit unit…</source>
        <translation>Einheit &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>Edit &amp;link…</source>
        <translation>&amp;Verbindung bearbeiten…</translation>
    </message>
    <message>
        <source>The address book is empty. Add a unit first.</source>
        <translation>Das Adressbuch ist leer. Legen Sie zuerst eine Einheit an.</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ReadBack</name>
    <message>
        <source>Read-back</source>
        <translation>Wiederholung</translation>
    </message>
    <message>
        <source>The recipient will read</source>
        <translation>Der Empfänger liest</translation>
    </message>
    <message>
        <source>Still to fill in</source>
        <translation>Noch auszufüllen</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ReadingPane</name>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>Messages selected: %1</source>
        <translation>Ausgewählte Meldungen: %1</translation>
    </message>
    <message>
        <source>You can archive, move or delete them together.</source>
        <translation>Sie können sie gemeinsam archivieren, verschieben oder löschen.</translation>
    </message>
    <message>
        <source>No message is open</source>
        <translation>Keine Meldung ist geöffnet</translation>
    </message>
    <message>
        <source>Choose one from the list to read it here.</source>
        <translation>Wählen Sie eine aus der Liste, um sie hier zu lesen.</translation>
    </message>
    <message>
        <source>The message cannot be read</source>
        <translation>Die Meldung ist nicht lesbar</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::ReplyBar</name>
    <message>
        <source>Amplification (optional, 50 characters)</source>
        <translation>Erläuterung (optional, 50 Zeichen)</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Bestätigen</translation>
    </message>
    <message>
        <source>I have seen it</source>
        <translation>Ich habe sie gesehen</translation>
    </message>
    <message>
        <source>Will comply</source>
        <translation>Wird ausgeführt</translation>
    </message>
    <message>
        <source>Have complied</source>
        <translation>Ist ausgeführt</translation>
    </message>
    <message>
        <source>Cannot comply</source>
        <translation>Kann nicht ausgeführt werden</translation>
    </message>
    <message>
        <source>Send CANTCO</source>
        <translation>CANTCO senden</translation>
    </message>
    <message>
        <source>Reason:</source>
        <translation>Grund:</translation>
    </message>
    <message>
        <source>%1 asks for your reply.</source>
        <translation>%1 verlangt Ihre Antwort.</translation>
    </message>
    <message>
        <source>%1 asks you to acknowledge this.</source>
        <translation>%1 bittet Sie, dies zu bestätigen.</translation>
    </message>
    <message>
        <source>It goes as: %1</source>
        <translation>Sie geht als: %1</translation>
    </message>
    <message>
        <source>Choose a reason</source>
        <translation>Grund wählen</translation>
    </message>
    <message>
        <source>You replied %1. You can follow it up:</source>
        <translation>Sie haben mit %1 geantwortet. Sie können nachmelden:</translation>
    </message>
    <message>
        <source>%1 of %2 characters.</source>
        <translation>%1 von %2 Zeichen.</translation>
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
        <translation>Wo das Papier liegt</translation>
    </message>
    <message>
        <source>Flatbed</source>
        <translation>Flachbett</translation>
    </message>
    <message>
        <source>Feeder, all sheets</source>
        <translation>Einzug, alle Blätter</translation>
    </message>
    <message>
        <source>What the paper shows</source>
        <translation>Was das Papier zeigt</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Scannen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Progress of the scan</source>
        <translation>Fortschritt des Scans</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>No scanner was found. Check that it is switched on and connected.</source>
        <translation>Kein Scanner gefunden. Prüfen Sie, ob er eingeschaltet und angeschlossen ist.</translation>
    </message>
    <message>
        <source>Looking for scanners…</source>
        <translation>Scanner werden gesucht…</translation>
    </message>
    <message>
        <source>No scanner</source>
        <translation>Kein Scanner</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>Darker keeps pencil; lighter drops print that shows through</source>
        <translation>Dunkler erhält Bleistift; heller unterdrückt durchscheinenden Druck</translation>
    </message>
    <message>
        <source>Lighter</source>
        <translation>Heller</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Darker</source>
        <translation>Dunkler</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Verbindungen</translation>
    </message>
    <message>
        <source>Address book</source>
        <translation>Adressbuch</translation>
    </message>
    <message>
        <source>Dictionaries</source>
        <translation>Wörterbücher</translation>
    </message>
    <message>
        <source>Look and sound</source>
        <translation>Aussehen und Ton</translation>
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
        <translation>Seite nach links drehen</translation>
    </message>
    <message>
        <source>Turn the page right</source>
        <translation>Seite nach rechts drehen</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Zuschneiden</translation>
    </message>
    <message>
        <source>Treat the page as a photograph</source>
        <translation>Seite als Foto behandeln</translation>
    </message>
    <message>
        <source>Move the page up</source>
        <translation>Seite nach oben</translation>
    </message>
    <message>
        <source>Move the page down</source>
        <translation>Seite nach unten</translation>
    </message>
    <message>
        <source>Delete the page</source>
        <translation>Seite löschen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>How much to cut off. You can also drag across the page.</source>
        <translation>Wie viel abgeschnitten wird. Sie können auch über die Seite ziehen.</translation>
    </message>
    <message>
        <source>%</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Black and white are swapped.</source>
        <translation>Schwarz und Weiß sind vertauscht.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Drag across what you want to keep</source>
        <translation>Ziehen Sie über das, was bleiben soll</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Invertieren</translation>
    </message>
    <message>
        <source>Make the page lighter</source>
        <translation>Seite heller machen</translation>
    </message>
    <message>
        <source>Make the page darker</source>
        <translation>Seite dunkler machen</translation>
    </message>
    <message>
        <source>Darker: step %1 of %2.</source>
        <translation>Dunkler: Stufe %1 von %2.</translation>
    </message>
    <message>
        <source>Lighter: step %1 of %2.</source>
        <translation>Heller: Stufe %1 von %2.</translation>
    </message>
    <message>
        <source>Use it as it is</source>
        <translation>Unverändert verwenden</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::SheetList</name>
    <message>
        <source>Cover sheet</source>
        <translation>Deckblatt</translation>
    </message>
    <message>
        <source>%1: failed</source>
        <translation>%1: fehlgeschlagen</translation>
    </message>
    <message>
        <source>Pages %1: %2</source>
        <translation>Seiten %1: %2</translation>
    </message>
    <message>
        <source>Page %1: %2</source>
        <translation>Seite %1: %2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::SheetLoader</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, page %2</source>
        <translation>%1, Seite %2</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Eingefügter Text</translation>
    </message>
    <message>
        <source>Pasted picture</source>
        <translation>Eingefügtes Bild</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Scannen</translation>
    </message>
    <message>
        <source>Page %1: %2</source>
        <translation>Seite %1: %2</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::StandbyDialog</name>
    <message>
        <source>Restore a backup…</source>
        <translation>Sicherung wiederherstellen…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Until the station is open, nothing is sent or received here.</source>
        <translation>Solange die Station nicht geöffnet ist, wird hier nichts gesendet oder empfangen.</translation>
    </message>
    <message>
        <source>The station cannot be opened</source>
        <translation>Die Station lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Restoring the station</source>
        <translation>Die Station wird wiederhergestellt</translation>
    </message>
    <message>
        <source>Checking %1…</source>
        <translation>%1 wird geprüft…</translation>
    </message>
    <message>
        <source>Open the station</source>
        <translation>Station öffnen</translation>
    </message>
    <message>
        <source>The backup was not restored</source>
        <translation>Die Sicherung wurde nicht wiederhergestellt</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::StationBar</name>
    <message>
        <source>Zulu time (UTC)</source>
        <translation>Zulu-Zeit (UTC)</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Keine Alarme</translation>
    </message>
    <message>
        <source>Alarms: %1</source>
        <translation>Alarme: %1</translation>
    </message>
    <message>
        <source>%1: %2, %3 queued</source>
        <translation>%1: %2, %3 wartend</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No links yet</source>
        <translation>Noch keine Verbindungen</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Fix</translation>
    </message>
    <message>
        <source>No fix</source>
        <translation>Kein Fix</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::StationPage</name>
    <message>
        <source>Defaults of a new message</source>
        <translation>Vorgaben für eine neue Meldung</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Unit Reference Number:</source>
        <translation>Einheits&amp;referenznummer:</translation>
    </message>
    <message>
        <source>Folder:</source>
        <translation>Ordner:</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Gespeichert.</translation>
    </message>
    <message>
        <source>A reply is &amp;overdue after:</source>
        <translation>Eine Antwort ist über&amp;fällig nach:</translation>
    </message>
    <message>
        <source>&amp;Position:</source>
        <translation>&amp;Standort:</translation>
    </message>
    <message>
        <source>MGRS, UTM or degrees. Forms are filled in with it.</source>
        <translation>MGRS, UTM oder Grad. Wird in Formulare eingetragen.</translation>
    </message>
    <message>
        <source>Member of &amp;groups:</source>
        <translation>Mitglied der &amp;Gruppen:</translation>
    </message>
    <message>
        <source>URNs, separated by commas</source>
        <translation>URNs, durch Kommas getrennt</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::StoredFax</name>
    <message>
        <source>Previous page</source>
        <translation>Vorige Seite</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Nächste Seite</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>The fax was sent to the printer.</source>
        <translation>Das Fax wurde an den Drucker gesendet.</translation>
    </message>
    <message>
        <source>Export the fax</source>
        <translation>Fax exportieren</translation>
    </message>
    <message>
        <source>PDF, TIFF or PNG (*.pdf *.tif *.tiff *.png)</source>
        <translation>PDF, TIFF oder PNG (*.pdf *.tif *.tiff *.png)</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::SymbolModel</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::SymbolWords</name>
    <message>
        <source>Friendly unit</source>
        <translation>Eigene Einheit</translation>
    </message>
    <message>
        <source>Friendly report</source>
        <translation>Meldung: eigene Kräfte</translation>
    </message>
    <message>
        <source>Hostile unit</source>
        <translation>Feindliche Einheit</translation>
    </message>
    <message>
        <source>Hostile report</source>
        <translation>Meldung: Feind</translation>
    </message>
    <message>
        <source>Neutral unit</source>
        <translation>Neutrale Einheit</translation>
    </message>
    <message>
        <source>Neutral report</source>
        <translation>Meldung: neutral</translation>
    </message>
    <message>
        <source>Unknown unit</source>
        <translation>Unbekannte Einheit</translation>
    </message>
    <message>
        <source>Unknown report</source>
        <translation>Meldung: unbekannt</translation>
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
        <translation>%1 T</translation>
    </message>
    <message>
        <source>dated %1 ahead</source>
        <translation>um %1 vordatiert</translation>
    </message>
    <message>
        <source>%1, stale</source>
        <translation>%1, veraltet</translation>
    </message>
    <message>
        <source>%1, exercise</source>
        <translation>%1, Übung</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, von %2</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Notfall</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::TrackerView</name>
    <message>
        <source>Only what is under way</source>
        <translation>Nur was unterwegs ist</translation>
    </message>
    <message>
        <source>Open the message</source>
        <translation>Meldung öffnen</translation>
    </message>
    <message>
        <source>Nothing to track</source>
        <translation>Nichts zu verfolgen</translation>
    </message>
    <message>
        <source>Each message that you send shows here with a row for each recipient, from the queue to WILCO.</source>
        <translation>Jede gesendete Meldung steht hier mit einer Zeile je Empfänger, von der Warteschlange bis zum WILCO.</translation>
    </message>
    <message>
        <source>Compose a message</source>
        <translation>Meldung verfassen</translation>
    </message>
    <message>
        <source>Under way: %1</source>
        <translation>Unterwegs: %1</translation>
    </message>
    <message>
        <source>Under way: %1 or more; the newest are shown</source>
        <translation>Unterwegs: %1 oder mehr; die neuesten werden gezeigt</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::UnitDialog</name>
    <message>
        <source>Unit %1</source>
        <translation>Einheit %1</translation>
    </message>
    <message>
        <source>Add a unit</source>
        <translation>Einheit hinzufügen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Everyone who hears this address (broadcast)</source>
        <translation>Alle, die diese Adresse hören (Rundsendung)</translation>
    </message>
    <message>
        <source>Without one, it is addressed by name</source>
        <translation>Ohne sie wird die Einheit mit Namen angesprochen</translation>
    </message>
    <message>
        <source>Names of groups, separated by commas</source>
        <translation>Namen von Gruppen, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Link:</source>
        <translation>&amp;Verbindung:</translation>
    </message>
    <message>
        <source>&amp;URN:</source>
        <translation>&amp;URN:</translation>
    </message>
    <message>
        <source>&amp;Address:</source>
        <translation>&amp;Adresse:</translation>
    </message>
    <message>
        <source>&amp;Revision of 47001:</source>
        <translation>&amp;Revision von 47001:</translation>
    </message>
    <message>
        <source>&amp;Groups:</source>
        <translation>&amp;Gruppen:</translation>
    </message>
    <message>
        <source>A unit is reached over a link. Add a link first.</source>
        <translation>Eine Einheit wird über eine Verbindung erreicht. Fügen Sie zuerst eine Verbindung hinzu.</translation>
    </message>
    <message>
        <source>Follow the address that it writes from</source>
        <translation>Der Absenderadresse der Einheit folgen</translation>
    </message>
    <message>
        <source>It knows stations only by name</source>
        <translation>Kennt Stationen nur mit Namen</translation>
    </message>
    <message>
        <source>A multicast group, whose members do not answer</source>
        <translation>Multicast-Gruppe; Mitglieder antworten nicht</translation>
    </message>
    <message>
        <source>That of each form</source>
        <translation>Die des jeweiligen Formulars</translation>
    </message>
    <message>
        <source>Compress when that saves airtime</source>
        <translation>Komprimieren, wenn es Sendezeit spart</translation>
    </message>
    <message>
        <source>Retry when it is heard again</source>
        <translation>Wiederholen, sobald wieder gehört</translation>
    </message>
    <message>
        <source>Its entry on another link</source>
        <translation>Ihr Eintrag an einer anderen Verbindung</translation>
    </message>
    <message>
        <source>IP address or host name, or HOST:PORT</source>
        <translation>IP-Adresse, Hostname oder HOST:PORT</translation>
    </message>
    <message>
        <source>&amp;Edition of VMF:</source>
        <translation>VMF-Aus&amp;gabe:</translation>
    </message>
    <message>
        <source>&amp;Fallback:</source>
        <translation>Aus&amp;weichweg:</translation>
    </message>
    <message>
        <source>A callsign, such as N0CALL-2</source>
        <translation>Ein Rufzeichen, etwa N0CALL-2</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::UnitsPage</name>
    <message>
        <source>Address book</source>
        <translation>Adressbuch</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove %1 from the address book?</source>
        <translation>%1 aus dem Adressbuch entfernen?</translation>
    </message>
    <message>
        <source>CSV files (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>CSV-Dateien (*.csv *.tsv *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Import CSV…</source>
        <translation>CSV importieren…</translation>
    </message>
    <message>
        <source>Import units</source>
        <translation>Einheiten importieren</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV exportieren…</translation>
    </message>
    <message>
        <source>The address book is empty</source>
        <translation>Das Adressbuch ist leer</translation>
    </message>
    <message>
        <source>Add the units that you write to, or import them from a spreadsheet.</source>
        <translation>Fügen Sie die Einheiten hinzu, denen Sie schreiben, oder importieren Sie sie aus einer Tabelle.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Last heard</source>
        <translation>Zuletzt gehört</translation>
    </message>
    <message>
        <source>Radio check</source>
        <translation>Funkprobe</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::WatchText</name>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>The printer could not be used.</source>
        <translation>Der Drucker ließ sich nicht verwenden.</translation>
    </message>
    <message>
        <source>Write an entry</source>
        <translation>Eintrag schreiben</translation>
    </message>
    <message>
        <source>Entry, which is not classified:</source>
        <translation>Eintrag, der nicht eingestuft wird:</translation>
    </message>
    <message>
        <source>Hand over the watch</source>
        <translation>Wache übergeben</translation>
    </message>
    <message>
        <source>Who takes over?</source>
        <translation>Wer übernimmt?</translation>
    </message>
</context>
<context>
    <name>wilco::widgets::Workspace</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>Remove the link &quot;%1&quot;?</source>
        <translation>Die Verbindung „%1“ entfernen?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Forward as it is</source>
        <translation>Unverändert weiterleiten</translation>
    </message>
    <message>
        <source>Send this one anew</source>
        <translation>Diese neu senden</translation>
    </message>
</context>
</TS>
