<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>WideStrip</name>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>Datum shift from {source} to {target}, as chosen in the project: {operation}</source>
      <translation>Datumsübergang von {source} nach {target}, wie im Projekt gewählt: {operation}</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>There is no way from the datum {source} to {target}. Check the layer's CRS, or stay on its datum.</source>
      <translation>Es gibt keinen Übergang vom Datum {source} nach {target}. Prüfen Sie das KBS des Layers oder bleiben Sie in seinem Datum.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>Datum shift from {source} to {target} by QGIS's default operation. To choose one, see Project Properties, Transformations.</source>
      <translation>Datumsübergang von {source} nach {target} mit der Standardtransformation von QGIS. Eine andere wählen Sie unter Projekteigenschaften, Transformationen.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>The datum shift from {source} to {target} needs the grid {grids}, which is not installed. Install it, or choose another operation in Project Properties, Transformations.</source>
      <translation>Der Datumsübergang von {source} nach {target} benötigt die Gitterdatei {grids}, die nicht installiert ist. Installieren Sie sie oder wählen Sie unter Projekteigenschaften, Transformationen einen anderen Übergang.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>For some or all of the data QGIS knows only a ballpark shift from {source} to {target}, so positions may be off by hundreds of metres. Choose an operation in Project Properties, Transformations, or stay on the layer's datum.</source>
      <translation>Für einen Teil der Daten oder für alle kennt QGIS nur einen groben Näherungsübergang von {source} nach {target}. Die Lage kann daher um Hunderte Meter abweichen. Wählen Sie unter Projekteigenschaften, Transformationen einen Übergang oder bleiben Sie im Datum des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>These grids are not installed: {grids}.</source>
      <translation>Diese Gitterdateien sind nicht installiert: {grids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The layer's CRS is in degrees, but its coordinates look like metres or feet. Give it its real CRS with 'Assign projection'.</source>
      <translation>Das KBS des Layers rechnet in Grad, seine Koordinaten sehen aber nach Metern oder Fuß aus. Geben Sie ihm mit „Projektion zuweisen“ sein tatsächliches KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>Latitude and longitude look swapped: x must be the longitude. If they are, run 'Swap X and Y coordinates' first.</source>
      <translation>Breite und Länge scheinen vertauscht: x muss die Länge sein. Führen Sie in diesem Fall zuerst „X- und Y-Koordinaten vertauschen“ aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The layer's CRS is projected, but its coordinates look like degrees. If they are, give it its real CRS with 'Assign projection'.</source>
      <translation>Das KBS des Layers ist projiziert, seine Koordinaten sehen aber nach Grad aus. Geben Sie ihm in diesem Fall mit „Projektion zuweisen“ sein tatsächliches KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>Easting and northing look swapped: x must be the easting. If they are, run 'Swap X and Y coordinates' first.</source>
      <translation>Rechts- und Hochwert scheinen vertauscht: x muss der Rechtswert sein. Führen Sie in diesem Fall zuerst „X- und Y-Koordinaten vertauschen“ aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The CRS expects the zone prefix {expected} before each easting, but the layer's eastings lack it. If so, assign the CRS without a prefix. When projecting back, FALSE_EASTING 500000 does the same.</source>
      <translation>Das KBS erwartet vor jedem Rechtswert die Kennziffer {expected}, die den Rechtswerten des Layers fehlt. Weisen Sie in diesem Fall das KBS ohne Kennziffer zu. Beim Zurückprojizieren bewirkt FALSE_EASTING 500000 dasselbe.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The eastings seem to start with the zone prefix {found}, which the CRS does not expect. If so, assign the CRS with that prefix. When projecting back, FALSE_EASTING {found}500000 does the same.</source>
      <translation>Die Rechtswerte scheinen mit der Kennziffer {found} zu beginnen, die das KBS nicht erwartet. Weisen Sie in diesem Fall das KBS mit dieser Kennziffer zu. Beim Zurückprojizieren bewirkt FALSE_EASTING {found}500000 dasselbe.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The eastings seem to start with the zone prefix {found}, but the CRS expects {expected}. If so, assign the CRS of zone {found}.</source>
      <translation>Die Rechtswerte scheinen mit der Kennziffer {found} zu beginnen, das KBS erwartet aber {expected}. Weisen Sie in diesem Fall das KBS der Zone {found} zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/display_check.py"></location>
      <source>Some data lie so far from the central meridian that QGIS's on-the-fly display in another CRS will misplace them by up to {error:.2f} m.</source>
      <translation>Einige Daten liegen so weit vom Mittelmeridian entfernt, dass QGIS sie bei der Spontanreprojektion in ein anderes KBS um bis zu {error:.2f} m versetzt anzeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/display_check.py"></location>
      <source>Some data lie so far from the central meridian that QGIS's on-the-fly display in another CRS will misplace them by {error:.2f} m or more. The farthest it cannot show at all.</source>
      <translation>Einige Daten liegen so weit vom Mittelmeridian entfernt, dass QGIS sie bei der Spontanreprojektion in ein anderes KBS um {error:.2f} m oder mehr versetzt anzeigt. Die fernsten kann es gar nicht anzeigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/display_check.py"></location>
      <source>The stored coordinates are right. To see them so, set the project's CRS to the layer's; to convert them, use 'Project back from a wide strip'.</source>
      <translation>Die gespeicherten Koordinaten sind richtig. Setzen Sie zum Anzeigen das Projekt-KBS auf das des Layers; verwenden Sie zum Umrechnen „Aus breitem Streifen zurückprojizieren“.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/reference_system.py"></location>
      <source>{parameter}: the CRS '{crs}' is neither geographic nor projected. Choose or assign one that is.</source>
      <translation>{parameter}: Das KBS „{crs}“ ist weder geografisch noch projiziert. Wählen Sie ein solches oder weisen Sie eines zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/reference_system.py"></location>
      <source>{parameter}: the ellipsoid '{name}' has the flattening 1/{inverse}. Use a sphere, or an oblate ellipsoid no flatter than 1/{limit:g}.</source>
      <translation>{parameter}: Das Ellipsoid „{name}“ hat die Abplattung 1/{inverse}. Verwenden Sie eine Kugel oder ein abgeplattetes Ellipsoid mit einer Abplattung von höchstens 1/{limit:g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/reference_system.py"></location>
      <source>{parameter}: QGIS has lost the definition of the CRS, because a background thread made it and has ended. Restart QGIS and load the layer again.</source>
      <translation>{parameter}: QGIS hat die Definition des KBS verloren, weil ein inzwischen beendeter Hintergrund-Thread es erzeugt hat. Starten Sie QGIS neu und laden Sie den Layer noch einmal.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/reference_system.py"></location>
      <source>{parameter}: the CRS '{crs}' has an impossible value ({cause}). Correct it.</source>
      <translation>{parameter}: Das KBS „{crs}“ hat einen unmöglichen Wert ({cause}). Berichtigen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/reference_system.py"></location>
      <source>{parameter}: QGIS does not know the CRS '{value}'. Give a code such as EPSG:25832, or WKT.</source>
      <translation>{parameter}: QGIS kennt das KBS „{value}“ nicht. Geben Sie einen Code wie EPSG:25832 oder WKT an.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/tissot.py"></location>
      <source>{crs} is not a projected CRS. Set CRS to the map that you mean.</source>
      <translation>{crs} ist kein projiziertes KBS. Setzen Sie CRS auf die gewünschte Abbildung.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/tissot.py"></location>
      <source>QGIS cannot compute the projection of {crs}. Choose another CRS.</source>
      <translation>QGIS kann die Abbildung von {crs} nicht berechnen. Wählen Sie ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>A number as the strip is a meridian, up to ±360°, and needs a crs or a layer. Write a code as text, such as 'EPSG:25832'.</source>
      <translation>Eine Zahl als Streifen ist ein Meridian bis ±360° und erfordert das Argument crs oder einen Layer. Schreiben Sie einen Code als Text, etwa 'EPSG:25832'.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>{crs} is not a transverse Mercator CRS. Give a strip as the second argument, such as 'EPSG:25832', or a central meridian.</source>
      <translation>{crs} ist kein transversales Mercator-KBS. Geben Sie als zweites Argument einen Streifen wie 'EPSG:25832' oder einen Mittelmeridian an.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>There is no layer with a CRS here. Give the strip as the second argument.</source>
      <translation>Hier gibt es keinen Layer mit KBS. Geben Sie den Streifen als zweites Argument an.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>The first argument must be a geometry, such as $geometry.</source>
      <translation>Das erste Argument muss eine Geometrie sein, etwa $geometry.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>a geometry; NULL gives NULL</source>
      <translation>eine Geometrie; NULL ergibt NULL</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>a transverse Mercator CRS as a code or WKT, or the central meridian of a Gauss-Krüger strip. Default: the layer's CRS.</source>
      <translation>ein transversales Mercator-KBS als Code oder WKT oder der Mittelmeridian eines Gauß-Krüger-Streifens. Vorgabe: das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>Syntax</source>
      <translation>Syntax</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>Arguments</source>
      <translation>Argumente</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>Examples</source>
      <translation>Beispiele</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>the geometry's CRS. Default: the layer's.</source>
      <translation>das KBS der Geometrie. Vorgabe: das des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>Returns a strip's point scale, the central meridian's included. Lines take it at their middle and polygons at a point inside.</source>
      <translation>Liefert den Maßstabsfaktor eines Streifens in einem Punkt, einschließlich des Faktors im Mittelmeridian. Bei Linien gilt er für die Mitte, bei Polygonen für einen Punkt im Inneren.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>Returns the bearing of grid north in degrees, clockwise from true north. On a map in the strip, a symbol rotated by minus this angle points to true north.</source>
      <translation>Liefert die Meridiankonvergenz in Grad: die Richtung von Gitternord, von Geografisch-Nord aus im Uhrzeigersinn. Auf einer Karte im Streifen zeigt ein um den negativen Winkel gedrehtes Symbol nach Geografisch-Nord.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>Projects a geometry into a strip of any width. Vertices are moved, and lines and polygons are split at the strip's cut.</source>
      <translation>Projiziert eine Geometrie in einen beliebig breiten Streifen. Die Stützpunkte werden umgerechnet, Linien und Polygone am Schnitt des Streifens geteilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>the geometry's CRS. Default: the layer's; but without a strip, longitude and latitude on the layer's datum.</source>
      <translation>das KBS der Geometrie. Vorgabe: das des Layers; ohne Streifen jedoch Länge und Breite im Datum des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>Projects a geometry back from a strip of any width.</source>
      <translation>Projiziert eine Geometrie aus einem beliebig breiten Streifen zurück.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions.py"></location>
      <source>the result's CRS. Default: longitude and latitude on the strip's datum.</source>
      <translation>das KBS des Ergebnisses. Vorgabe: Länge und Breite im Datum des Streifens.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py"></location>
      <source>Wide strips</source>
      <translation>Breite Streifen</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py"></location>
      <source>Surveying</source>
      <translation>Vermessung</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py"></location>
      <source>Distortion</source>
      <translation>Verzerrung</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py"></location>
      <source>Methods and other projections</source>
      <translation>Verfahren und weitere Abbildungen</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py"></location>
      <source>Gauss-Krüger,Gauss-Krueger,UTM,transverse Mercator,grid convergence,reproject</source>
      <translation>Gauß-Krüger,Meridianstreifen,transversale Mercatorabbildung,Meridiankonvergenz,reprojizieren,Gauss-Krüger,Gauss-Krueger,UTM,transverse Mercator,grid convergence,reproject</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py"></location>
      <source>Canceled. The output is incomplete.</source>
      <translation>Abgebrochen. Die Ausgabe ist unvollständig.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/fields.py"></location>
      <source>The field '{taken}' exists already, so the new one is '{name}'.</source>
      <translation>Das Feld „{taken}“ gibt es bereits, das neue heißt daher „{name}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py"></location>
      <source>Input layer</source>
      <translation>Eingabelayer</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py"></location>
      <source>Failed features</source>
      <translation>Fehlgeschlagene Objekte</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py"></location>
      <source>Copies of the features that could not be converted, as they came in, with a field that gives the reason. Their rows stay in the main output too.</source>
      <translation>Unveränderte Kopien der Objekte, die sich nicht umrechnen ließen, mit einem Feld für den Grund. Ihre Zeilen bleiben auch in der Hauptausgabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py"></location>
      <source>Number of failed features</source>
      <translation>Anzahl fehlgeschlagener Objekte</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py"></location>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py"></location>
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/run.py"></location>
      <source>{parameter} is '{value}'. Give a finite number with a decimal point, such as 10.5, or leave it empty.</source>
      <translation>{parameter} ist „{value}“. Geben Sie eine endliche Zahl mit Dezimalpunkt an, etwa 10.5, oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py"></location>
      <source>QGIS cannot write to {parameter}={value}. Give a plain file name, or for a table of a GeoPackage: {example}</source>
      <translation>QGIS kann nicht nach {parameter}={value} schreiben. Geben Sie einen einfachen Dateinamen an, oder für eine Tabelle eines GeoPackage: {example}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py"></location>
      <source>{parameter} would overwrite {other} in '{path}'. Choose another file, or another table of the GeoPackage.</source>
      <translation>{parameter} würde {other} in „{path}“ überschreiben. Wählen Sie eine andere Datei oder eine andere Tabelle des GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/layer_types.py"></location>
      <source>INPUT mixes points, lines or polygons, which this output cannot hold. Save to a GeoPackage file, or add the input to the project one geometry type at a time.</source>
      <translation>INPUT mischt Punkte, Linien oder Polygone, was diese Ausgabe nicht aufnehmen kann. Speichern Sie in eine GeoPackage-Datei oder fügen Sie die Eingabe dem Projekt nach Geometrietypen getrennt hinzu.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sink.py"></location>
      <source>Some values of the field 'fid' are equal or empty, which a GeoPackage forbids, so the features were renumbered. To keep the values, rename the field first.</source>
      <translation>Einige Werte des Feldes „fid“ sind gleich oder leer, was ein GeoPackage nicht erlaubt. Die Objekte wurden daher neu nummeriert. Um die Werte zu behalten, benennen Sie das Feld zuerst um.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sink.py"></location>
      <source>Writing {parameter} failed: {cause} Check the free disk space and your right to write there, and that the format can hold this geometry and these fields.</source>
      <translation>{parameter} ließ sich nicht schreiben: {cause} Prüfen Sie den freien Speicherplatz, Ihr Schreibrecht und ob das Format diese Geometrie und diese Felder aufnehmen kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/verification.py"></location>
      <source>This version of GDAL leaves rows without geometry out of a FlatGeobuf file, so '{path}' lacks {count} of them. Save as GeoPackage to keep them.</source>
      <translation>Diese GDAL-Version schreibt Zeilen ohne Geometrie nicht in FlatGeobuf-Dateien, daher fehlen in „{path}“ {count} davon. Speichern Sie als GeoPackage, um sie zu behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/verification.py"></location>
      <source>'{path}' is incomplete; it should hold {count} feature(s). Free some disk space, or choose another folder or format.</source>
      <translation>„{path}“ ist unvollständig; die Datei sollte {count} Objekt(e) enthalten. Geben Sie Speicherplatz frei oder wählen Sie einen anderen Ordner oder ein anderes Format.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/verification.py"></location>
      <source>The format of '{path}' holds the attributes but no geometry. To keep that, save as GeoPackage; for a list of coordinates, use 'Convert coordinate columns'.</source>
      <translation>Das Format von „{path}“ speichert die Attribute, aber keine Geometrie. Speichern Sie als GeoPackage, um sie zu behalten; verwenden Sie für eine Koordinatenliste „Koordinatenspalten umrechnen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/verification.py"></location>
      <source>The format of '{path}' cannot hold coordinates so large, and has changed them. Save as GeoPackage instead.</source>
      <translation>Das Format von „{path}“ kann so große Koordinaten nicht speichern und hat sie verändert. Speichern Sie stattdessen als GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/verification.py"></location>
      <source>The format of '{path}' does not allow this CRS, so GDAL has changed the coordinates. Save as GeoPackage to keep them.</source>
      <translation>Das Format von „{path}“ lässt dieses KBS nicht zu, daher hat GDAL die Koordinaten verändert. Speichern Sie als GeoPackage, um sie zu behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/verification.py"></location>
      <source>The format of '{path}' cannot hold this CRS, so the file will open without it or with a wrong one. Save as GeoPackage instead, or assign the CRS after loading.</source>
      <translation>Das Format von „{path}“ kann dieses KBS nicht speichern. Die Datei wird daher ohne KBS oder mit einem falschen geöffnet. Speichern Sie stattdessen als GeoPackage oder weisen Sie das KBS nach dem Laden zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py"></location>
      <source>Feature {id}: {reason}</source>
      <translation>Objekt {id}: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py"></location>
      <source>{count} feature(s) could not be converted. Their rows are kept, without a result; the output FAILED lists them with reasons. {first}</source>
      <translation>{count} Objekt(e) ließen sich nicht umrechnen. Ihre Zeilen bleiben ohne Ergebnis erhalten; die Ausgabe FAILED listet sie mit Begründung auf. {first}</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py"></location>
      <source>Cannot read {path}. Install the plugin again.</source>
      <translation>{path} lässt sich nicht lesen. Installieren Sie die Erweiterung neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py"></location>
      <source>Fit, project and reduce</source>
      <translation>Anpassen, projizieren und reduzieren</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py"></location>
      <source>Fits a strip to lines or polygons, projects them into it, and reduces their lengths or areas. With a height, lengths on the grid come close to those on the ground.</source>
      <translation>Passt einen Streifen an Linien oder Polygone an, projiziert sie hinein und reduziert ihre Strecken oder Flächen. Mit einer Höhe kommen die Gitterstrecken denen im Gelände nahe.</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py"></location>
      <source>Ellipsoidal height (metres)</source>
      <translation>Ellipsoidische Höhe (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py"></location>
      <source>Project to a wide strip</source>
      <translation>In breiten Streifen projizieren</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py"></location>
      <source>Open the example model</source>
      <translation>Beispielmodell öffnen</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py"></location>
      <source>Enable the plugin 'Processing' in the plugin manager first.</source>
      <translation>Aktivieren Sie zuerst die Erweiterung „Processing“ in der Erweiterungsverwaltung.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/conversion.py"></location>
      <source>Tolerance (metres)</source>
      <translation>Toleranz (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/conversion.py"></location>
      <source>0 moves the vertices and adds none, except along a cut. Above 0, edges and arcs get vertices until they are this close to their true, curved image.</source>
      <translation>0 rechnet die Stützpunkte um und fügt keine hinzu, außer längs eines Schnitts. Über 0 erhalten Kanten und Bögen so viele Stützpunkte, dass sie höchstens so weit von ihrem wahren, gekrümmten Bild abweichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/conversion.py"></location>
      <source>TOLERANCE is {value:g}. Give 0, or at least the limit of {limit:f} m.</source>
      <translation>TOLERANCE ist {value:g}. Geben Sie 0 oder mindestens den Grenzwert von {limit:f} m an.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/conversion.py"></location>
      <source>With this TOLERANCE one feature would need more than the limit of {limit:,} added vertices. Raise TOLERANCE: 100 times as much needs a tenth of them.</source>
      <translation>Mit dieser TOLERANCE bräuchte ein Objekt mehr als die zulässigen {limit} zusätzlichen Stützpunkte. Erhöhen Sie TOLERANCE: Beim Hundertfachen genügt ein Zehntel davon.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/conversion.py"></location>
      <source>Some features meet a cut of the map, so the output is multipart.</source>
      <translation>Einige Objekte treffen einen Schnitt der Karte, daher ist die Ausgabe mehrteilig.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/conversion.py"></location>
      <source>Some edges are long: as drawn, they lie {distance:.0f} m or more from their true, curved image, which can also make polygons invalid. Set TOLERANCE, for instance to 1 m, to add vertices.</source>
      <translation>Einige Kanten sind lang: So wie sie gezeichnet werden, weichen sie um {distance:.0f} m oder mehr von ihrem wahren, gekrümmten Bild ab, was Polygone auch ungültig machen kann. Setzen Sie TOLERANCE, etwa auf 1 m, um Stützpunkte einzufügen.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/factors.py"></location>
      <source>Add scale factor and convergence</source>
      <translation>Maßstabsfaktor und Meridiankonvergenz hinzufügen</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/factors.py"></location>
      <source>Adds the fields scale, scale_ppm and converg; lines and polygons also get scale_min and scale_max.</source>
      <translation>Fügt die Felder scale, scale_ppm und converg hinzu; Linien und Polygone erhalten auch scale_min und scale_max.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/factors.py"></location>
      <source>Adds the elevation factor and the combined factor. Give a number, or use the data-defined override for a field or for a point's z($geometry). It is the height above the ellipsoid: the height above sea level plus the geoid's.</source>
      <translation>Fügt den Höhenfaktor und den Gesamtmaßstabsfaktor hinzu. Geben Sie eine Zahl an oder nutzen Sie die datendefinierte Übersteuerung für ein Feld oder für z($geometry) eines Punktes. Gemeint ist die Höhe über dem Ellipsoid: Höhe über dem Meer plus Geoidundulation.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/factors.py"></location>
      <source>Degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/factors.py"></location>
      <source>Gon</source>
      <translation>Gon</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/factors.py"></location>
      <source>Radians</source>
      <translation>Radiant</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/factors.py"></location>
      <source>Angle unit</source>
      <translation>Winkeleinheit</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/factors.py"></location>
      <source>The unit of the convergence and of other angles that are added.</source>
      <translation>Die Einheit der Meridiankonvergenz und anderer hinzugefügter Winkel.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>HEIGHT: {expression} cannot be evaluated on this layer. Check its field names and its syntax.</source>
      <translation>HEIGHT: {expression} lässt sich für diesen Layer nicht auswerten. Prüfen Sie Feldnamen und Syntax.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>{count} feature(s) have no usable HEIGHT, so the values that depend on it are NULL. Fill in their heights, in metres. z($geometry) reads points only; for lines and polygons use z_min($geometry) or z_max($geometry).</source>
      <translation>Bei {count} Objekt(en) fehlt ein brauchbarer Wert für HEIGHT, die davon abhängigen Werte sind daher NULL. Tragen Sie die Höhen in Metern ein. z($geometry) liest nur Punkte; verwenden Sie für Linien und Polygone z_min($geometry) oder z_max($geometry).</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/job.py"></location>
      <source>No feature could be converted.</source>
      <translation>Kein Objekt ließ sich umrechnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/keep_valid.py"></location>
      <source>{count} polygon(s) were given more vertices, because they would have become invalid with straight edges.</source>
      <translation>{count} Polygon(e) erhielten zusätzliche Stützpunkte, weil sie mit geraden Kanten ungültig geworden wären.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/keep_valid.py"></location>
      <source>{count} polygon(s) became invalid, because their straight edges cross. Set TOLERANCE, for instance to 1 m.</source>
      <translation>{count} Polygon(e) wurden ungültig, weil sich ihre geraden Kanten kreuzen. Setzen Sie TOLERANCE, etwa auf 1 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>The vertex {vertex} is beyond the reach of the method '{method}'. Set METHOD to auto, which covers the whole ellipsoid.</source>
      <translation>Der Stützpunkt {vertex} liegt außerhalb der Reichweite des Verfahrens „{method}“. Setzen Sie METHOD auf auto, das für das ganze Ellipsoid gilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>The vertex {vertex} is no longitude and latitude. Check it and the layer's CRS.</source>
      <translation>Der Stützpunkt {vertex} ist keine gültige Länge und Breite. Prüfen Sie ihn und das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>The vertex {vertex} is outside the map of the layer's CRS. Check it and that CRS.</source>
      <translation>Der Stützpunkt {vertex} liegt außerhalb der Karte des Layer-KBS. Prüfen Sie ihn und dieses KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>The vertex {vertex} has no image in the target CRS. Choose another central meridian or CRS, or clip the feature.</source>
      <translation>Der Stützpunkt {vertex} hat im Ziel-KBS kein Bild. Wählen Sie einen anderen Mittelmeridian oder ein anderes KBS, oder schneiden Sie das Objekt zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>An edge or the interior leaves the map, or holds a point that has no image. Clip the feature, or choose another central meridian.</source>
      <translation>Eine Kante oder das Innere verlässt die Karte oder enthält einen Punkt ohne Bild. Schneiden Sie das Objekt zu oder wählen Sie einen anderen Mittelmeridian.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>Or set METHOD to auto.</source>
      <translation>Oder setzen Sie METHOD auf auto.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>The vertex {vertex} is not finite. Correct or remove it.</source>
      <translation>Der Stützpunkt {vertex} ist nicht endlich. Berichtigen oder entfernen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>The datum shift does not cover the vertex {vertex}. Choose another operation in Project Properties, Transformations.</source>
      <translation>Der Datumsübergang deckt den Stützpunkt {vertex} nicht ab. Wählen Sie unter Projekteigenschaften, Transformationen einen anderen.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>The feature lies in the hemisphere that this map leaves out. Map the other one.</source>
      <translation>Das Objekt liegt auf der Halbkugel, die diese Karte nicht zeigt. Bilden Sie die andere Halbkugel ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>The polygon meets the map's cut and has no area left. Set TOLERANCE, or repair the polygon.</source>
      <translation>Das Polygon trifft den Schnitt der Karte und hat keine Fläche mehr. Setzen Sie TOLERANCE oder reparieren Sie das Polygon.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>The map has no finite scale at this feature. Choose another CRS or central meridian.</source>
      <translation>Die Abbildung hat bei diesem Objekt keinen endlichen Maßstabsfaktor. Wählen Sie ein anderes KBS oder einen anderen Mittelmeridian.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>The polygon holds a point that the target CRS spreads round its whole map, so it would turn inside out. Clip it, or choose another CRS.</source>
      <translation>Das Polygon enthält einen Punkt, den das Ziel-KBS auf den ganzen Kartenrand abbildet; Innen und Außen würden daher vertauscht. Schneiden Sie es zu oder wählen Sie ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>{count} feature(s) met a cut of the map and were split or joined there.</source>
      <translation>{count} Objekt(e) trafen einen Schnitt der Karte und wurden dort geteilt oder zusammengefügt.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>{count} feature(s) were clipped to the hemisphere that is mapped.</source>
      <translation>{count} Objekt(e) wurden auf die abgebildete Halbkugel zugeschnitten.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>{count} invalid polygon(s) met a cut of the map and were rebuilt from the area that their rings enclose; spikes are gone. To decide that yourself, run 'Fix geometries' first.</source>
      <translation>{count} ungültige(s) Polygon(e) trafen einen Schnitt der Karte und wurden aus der von ihren Ringen umschlossenen Fläche neu aufgebaut; Spitzen sind entfallen. Um das selbst zu entscheiden, führen Sie zuerst „Geometrien reparieren“ aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/messages.py"></location>
      <source>{count} polygon(s) became invalid, because their rings pass within the tolerance of each other. Lower TOLERANCE.</source>
      <translation>{count} Polygon(e) wurden ungültig, weil ihre Ringe einander näher kommen als die Toleranz. Verringern Sie TOLERANCE.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>strip {meridian}</source>
      <translation>Streifen {meridian}</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>If empty: the layer's CRS, or, if that is no strip, Gauss-Krüger through the middle of the data.</source>
      <translation>Wenn leer: das KBS des Layers oder, falls es kein Streifen ist, Gauß-Krüger durch die Mitte der Daten.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Strip</source>
      <translation>Streifen</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Any transverse Mercator CRS; the values below override it.</source>
      <translation>Ein beliebiges transversales Mercator-KBS; die Werte darunter haben Vorrang.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Keep the strip's values</source>
      <translation>Werte des Streifens beibehalten</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Gauss-Krüger (scale 1, no offsets)</source>
      <translation>Gauß-Krüger (Maßstabsfaktor 1, ohne Zuschläge)</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>UTM north</source>
      <translation>UTM Nord</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>UTM south</source>
      <translation>UTM Süd</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Convention</source>
      <translation>Konvention</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Sets the scale, the origin and the offsets at once, with easting and northing in metres. UTM has the scale 0.9996 and a false easting of 500 km.</source>
      <translation>Legt Maßstabsfaktor, Ursprung und Zuschläge zugleich fest, mit Rechts- und Hochwert in Metern. UTM hat den Maßstabsfaktor 0,9996 und einen Rechtswertzuschlag von 500 km.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Central meridian (degrees)</source>
      <translation>Mittelmeridian (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Positive to the east of the datum's prime meridian.</source>
      <translation>Positiv östlich des Nullmeridians des Datums.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Scale on the central meridian</source>
      <translation>Maßstabsfaktor im Mittelmeridian</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>1 for Gauss-Krüger, 0.9996 for UTM.</source>
      <translation>1 für Gauß-Krüger, 0,9996 für UTM.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Latitude of origin (degrees)</source>
      <translation>Breite des Ursprungs (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Where the northing on the central meridian equals the false northing.</source>
      <translation>Die Breite, in der der Hochwert im Mittelmeridian gleich dem Hochwertzuschlag ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>False easting (metres)</source>
      <translation>Rechtswertzuschlag (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Added to every easting. It includes a zone prefix: 3500000 for zone 3.</source>
      <translation>Wird zu jedem Rechtswert addiert (False Easting). Er schließt die Kennziffer ein: 3500000 für Zone 3.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>False northing (metres)</source>
      <translation>Hochwertzuschlag (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Added to every northing.</source>
      <translation>Wird zu jedem Hochwert addiert (False Northing).</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Datum</source>
      <translation>Geodätisches Datum</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>The geographic CRS that the strip lies on; a custom one gives any ellipsoid. A layer without a CRS is taken to be on it.</source>
      <translation>Das geografische KBS, auf dem der Streifen beruht; ein benutzerdefiniertes erlaubt jedes Ellipsoid. Es gilt auch für einen Layer ohne KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>auto is exact on the whole ellipsoid. The others repeat a published computation, and refuse points where it is not accurate.</source>
      <translation>auto ist auf dem ganzen Ellipsoid exakt. Die übrigen vollziehen eine veröffentlichte Berechnung nach und lehnen Punkte ab, an denen sie ungenau ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Strip as WKT</source>
      <translation>Streifen als WKT</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>SCALE is {value:g}. Give a scale above 0, such as 1 or 0.9996, or leave it empty.</source>
      <translation>SCALE ist {value:g}. Geben Sie einen Maßstabsfaktor über 0 an, etwa 1 oder 0.9996, oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>{parameter} is {value:g}. Give a value within the limit of {limit:g}.</source>
      <translation>{parameter} ist {value:g}. Geben Sie einen Wert innerhalb der Grenze von {limit:g} an.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>{parameter} is {value:g}. Give degrees between -{limit} and {limit}, or leave it empty.</source>
      <translation>{parameter} ist {value:g}. Geben Sie einen Wert zwischen -{limit} und {limit} Grad an oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>STRIP: {crs} is not a transverse Mercator CRS. Choose a Gauss-Krüger or UTM CRS, or leave STRIP empty and set CENTRAL_MERIDIAN.</source>
      <translation>STRIP: {crs} ist kein transversales Mercator-KBS. Wählen Sie ein Gauß-Krüger- oder UTM-KBS, oder lassen Sie STRIP leer und setzen Sie CENTRAL_MERIDIAN.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>Strip: {name}; datum {datum}, central meridian {strip.central_meridian:.12g}°, scale {strip.scale:.12g}, origin latitude {strip.origin_latitude:.12g}°, false easting {strip.false_easting:.12g} m, false northing {strip.false_northing:.12g} m, method {strip.method}.</source>
      <translation>Streifen: {name}; Datum {datum}, Mittelmeridian {strip.central_meridian:.12g}°, Maßstabsfaktor {strip.scale:.12g}, Breite des Ursprungs {strip.origin_latitude:.12g}°, Rechtswertzuschlag {strip.false_easting:.12g} m, Hochwertzuschlag {strip.false_northing:.12g} m, Verfahren {strip.method}.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>INPUT has no CRS. Give it one with 'Assign projection', or set DATUM to the geographic CRS of its coordinates.</source>
      <translation>INPUT hat kein KBS. Weisen Sie mit „Projektion zuweisen“ eines zu oder setzen Sie DATUM auf das geografische KBS der Koordinaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>INPUT has no geometry. For a table of coordinates, use 'Convert coordinate columns'.</source>
      <translation>INPUT hat keine Geometrie. Verwenden Sie für eine Koordinatentabelle „Koordinatenspalten umrechnen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>INPUT is not in a transverse Mercator CRS. Set STRIP, or CENTRAL_MERIDIAN, to say which strip its coordinates are in.</source>
      <translation>INPUT liegt nicht in einem transversalen Mercator-KBS vor. Geben Sie mit STRIP oder CENTRAL_MERIDIAN an, in welchem Streifen die Koordinaten vorliegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/strip_parameters.py"></location>
      <source>The layer's CRS is {crs}, but its coordinates are read as those of the strip given here. If its CRS is right, leave the strip's parameters empty.</source>
      <translation>Das KBS des Layers ist {crs}, seine Koordinaten werden aber als solche des hier angegebenen Streifens gelesen. Stimmt sein KBS, lassen Sie die Parameter des Streifens leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/report.py"></location>
      <source>The report cannot be written to {path}: {reason}. Choose another place.</source>
      <translation>Der Bericht lässt sich nicht nach {path} schreiben: {reason}. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>Add distortion measures</source>
      <translation>Verzerrungsmaße hinzufügen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>Tissot,indicatrix,scale factor,area scale,angular distortion,deformation</source>
      <translation>Tissot,Indikatrix,Maßstabsfaktor,Flächenverzerrung,Winkelverzerrung,Verzerrung,indicatrix,scale factor,area scale,angular distortion,deformation</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>Adds Tissot's measures of any projected CRS to each feature. Geometry and CRS stay as they are. Lines take the values at their middle and polygons at a point inside.
merid_h and parall_k are the scales along the meridian and the parallel. tissot_a and tissot_b are the largest and the smallest scale, and tissot_dir is the grid bearing of the largest (0 where they are equal).
area_scale is map area per true area, angle_dist the most by which an angle changes, and converg the bearing of grid north, clockwise from the meridian.
All compare the map with the CRS's ellipsoid. Maps that apply a sphere's formulas to it, such as Web Mercator and Mollweide, are therefore not exactly conformal or equal-area.</source>
      <translation>Fügt jedem Objekt die Tissotschen Verzerrungsmaße eines beliebigen projizierten KBS hinzu. Geometrie und KBS bleiben unverändert. Bei Linien gelten die Werte für die Mitte, bei Polygonen für einen Punkt im Inneren.
merid_h und parall_k sind die Maßstabsfaktoren längs des Meridians und des Breitenkreises. tissot_a und tissot_b sind der größte und der kleinste Maßstabsfaktor, tissot_dir ist der Richtungswinkel des größten (0, wo beide gleich sind).
area_scale ist das Verhältnis von Kartenfläche zu wahrer Fläche, angle_dist die größte Winkelverzerrung und converg die Richtung von Gitternord, vom Meridian aus im Uhrzeigersinn.
Alle Maße vergleichen die Karte mit dem Ellipsoid des KBS. Abbildungen, die darauf Kugelformeln anwenden, etwa Web Mercator und Mollweide, sind daher nicht streng winkel- oder flächentreu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>Points, lines or polygons in any CRS.</source>
      <translation>Punkte, Linien oder Polygone in einem beliebigen KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>Projected CRS</source>
      <translation>Projiziertes KBS</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>The map whose distortion is measured. If empty: the layer's CRS.</source>
      <translation>Die Abbildung, deren Verzerrung gemessen wird. Wenn leer: das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>With distortion</source>
      <translation>Mit Verzerrungsmaßen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>The input layer with the new fields.</source>
      <translation>Der Eingabelayer mit den neuen Feldern.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>INPUT has no CRS. Give it one with 'Assign projection'.</source>
      <translation>INPUT hat kein KBS. Weisen Sie mit „Projektion zuweisen“ eines zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>distortion of {crs}</source>
      <translation>Verzerrung von {crs}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/contours.py"></location>
      <source>GDAL could not trace the lines: {cause}</source>
      <translation>GDAL konnte die Linien nicht erzeugen: {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/coverage.py"></location>
      <source>No part of EXTENT lies on the map of {crs}. Check the extent and its CRS, or leave it empty.</source>
      <translation>Kein Teil von EXTENT liegt auf der Karte von {crs}. Prüfen Sie die Ausdehnung und ihr KBS oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/coverage.py"></location>
      <source>EXTENT has no area. Give it as xmin,xmax,ymin,ymax [CRS], such as 5,15,47,55 [EPSG:4326], or leave it empty.</source>
      <translation>EXTENT hat keine Fläche. Geben Sie xmin,xmax,ymin,ymax [KBS] an, etwa 5,15,47,55 [EPSG:4326], oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/coverage.py"></location>
      <source>EXTENT names no CRS, and is read in {crs}.</source>
      <translation>EXTENT nennt kein KBS und wird in {crs} gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>The map to draw on, which may be a wide strip. If empty: the project's CRS.</source>
      <translation>Die Abbildung, in der gezeichnet wird; das kann ein breiter Streifen sein. Wenn leer: das Projekt-KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>A rectangle on the map, or a box of longitude and latitude. If empty: the CRS's area of use, or the whole map if it states none.</source>
      <translation>Ein Rechteck auf der Karte oder ein Bereich in Länge und Breite. Wenn leer: der Gültigkeitsbereich des KBS oder, falls es keinen nennt, die ganze Karte.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>{parameter} is {value:g}. Give a number above 0, or leave it empty.</source>
      <translation>{parameter} ist {value:g}. Geben Sie eine Zahl über 0 an oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>This would draw about {count:,.0f} features, and the limit is {limit:,}. Raise SPACING, or choose a smaller EXTENT.</source>
      <translation>Das ergäbe etwa {count:.0f} Objekte, möglich sind höchstens {limit}. Erhöhen Sie SPACING oder verkleinern Sie EXTENT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>Set CRS to the map that you want to draw on.</source>
      <translation>Setzen Sie CRS auf die Abbildung, in der Sie zeichnen möchten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>Drawing {crs} from {box.west:.8g}° to {box.east:.8g}° in longitude and from {box.south:.8g}° to {box.north:.8g}° in latitude.</source>
      <translation>{crs} wird von {box.west:.8g}° bis {box.east:.8g}° Länge und von {box.south:.8g}° bis {box.north:.8g}° Breite gezeichnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>One line would need more than the limit of {limit:,} vertices. Raise TOLERANCE.</source>
      <translation>Eine Linie bräuchte mehr als die zulässigen {limit} Stützpunkte. Erhöhen Sie TOLERANCE.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>Nothing falls into the extent. Lower SPACING, or enlarge EXTENT.</source>
      <translation>In die Ausdehnung fällt nichts. Verringern Sie SPACING oder vergrößern Sie EXTENT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>{count} part(s) of lines are missing, because they cross a gap in the map.</source>
      <translation>{count} Linienstück(e) fehlen, weil sie eine Lücke der Karte kreuzen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>Draw a graticule</source>
      <translation>Gradnetz zeichnen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>meridians,parallels,grid,net,longitude,latitude,outline</source>
      <translation>Meridiane,Breitenkreise,Gitter,Kartennetz,Länge,Breite,Umriss,meridians,parallels,grid,net,longitude,latitude,outline</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>Draws the meridians and parallels of any projected CRS as smooth, labelled lines.
Lines stop at the map's edge and at its cuts. One that runs along a cut is drawn on both sides, so a world map gets its outline.
Each line has the fields kind, degrees and label. Longitudes count from the prime meridian of the CRS's datum. The limit is {limit:,} lines.</source>
      <translation>Zeichnet die Meridiane und Breitenkreise eines beliebigen projizierten KBS als glatte, beschriftete Linien.
Die Linien enden am Rand der Karte und an ihren Schnitten. Eine Linie längs eines Schnitts wird auf beiden Seiten gezeichnet, sodass eine Weltkarte ihren Umriss erhält.
Jede Linie hat die Felder kind, degrees und label. Die Längen zählen vom Nullmeridian des Datums des KBS. Möglich sind höchstens {limit} Linien.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>Spacing (degrees)</source>
      <translation>Abstand (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>Between neighbouring lines. If empty: a round value that suits the extent.</source>
      <translation>Zwischen benachbarten Linien. Wenn leer: ein runder Wert, der zur Ausdehnung passt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>How far a line may stray from the true curve. If empty or 0: a hundred-thousandth of the drawing's diagonal.</source>
      <translation>Wie weit eine Linie von der wahren Kurve abweichen darf. Wenn leer oder 0: ein Hunderttausendstel der Diagonale der Zeichnung.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>Graticule</source>
      <translation>Gradnetz</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>One feature for each line.</source>
      <translation>Ein Objekt je Linie.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>Spacing {spacing:g}°, tolerance {tolerance:.3g} m.</source>
      <translation>Abstand {spacing:g}°, Toleranz {tolerance:.3g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>S</source>
      <translation>S</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>E</source>
      <translation>O</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>W</source>
      <translation>W</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/indicatrices.py"></location>
      <source>Draw Tissot's indicatrices</source>
      <translation>Tissotsche Indikatrizen zeichnen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/indicatrices.py"></location>
      <source>indicatrix,ellipses,circles,distortion,deformation,scale factor</source>
      <translation>Indikatrix,Verzerrungsellipsen,Kreise,Verzerrung,Maßstabsfaktor,indicatrix,ellipses,circles,distortion,deformation,scale factor</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/indicatrices.py"></location>
      <source>Draws Tissot's ellipses for any projected CRS, where meridians and parallels cross. Each is the image of an infinitely small circle, enlarged to the radius.
They carry longitude, latitude and the fields of 'Add distortion measures', with angles in degrees. The label gives the largest and the smallest scale.
The poles get no ellipse. The limit is {limit:,} ellipses.</source>
      <translation>Zeichnet für ein beliebiges projiziertes KBS die Tissotschen Verzerrungsellipsen in den Schnittpunkten von Meridianen und Breitenkreisen. Jede ist das Bild eines unendlich kleinen Kreises, vergrößert auf den Radius.
Sie tragen Länge, Breite und die Felder von „Verzerrungsmaße hinzufügen“, mit Winkeln in Grad. Die Beschriftung nennt den größten und den kleinsten Maßstabsfaktor.
Die Pole erhalten keine Ellipse. Möglich sind höchstens {limit} Ellipsen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/indicatrices.py"></location>
      <source>Between neighbouring ellipses. If empty: a round value that suits the extent.</source>
      <translation>Zwischen benachbarten Ellipsen. Wenn leer: ein runder Wert, der zur Ausdehnung passt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/indicatrices.py"></location>
      <source>Radius (metres)</source>
      <translation>Radius (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/indicatrices.py"></location>
      <source>The radius of an undistorted circle. If empty: one that suits the spacing.</source>
      <translation>Der Radius eines unverzerrten Kreises. Wenn leer: passend zum Abstand.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/indicatrices.py"></location>
      <source>Indicatrices</source>
      <translation>Indikatrizen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/indicatrices.py"></location>
      <source>One polygon for each.</source>
      <translation>Ein Polygon je Ellipse.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/indicatrices.py"></location>
      <source>Spacing {spacing:g}°, radius {radius:.8g} m.</source>
      <translation>Abstand {spacing:g}°, Radius {radius:.8g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/indicatrices.py"></location>
      <source>{count} point(s) get no ellipse, because the map has no finite, positive scale there.</source>
      <translation>{count} Punkt(e) ohne Ellipse, weil die Abbildung dort keinen endlichen, positiven Maßstabsfaktor hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>Scale error</source>
      <translation>Längenverzerrung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>Meridian convergence</source>
      <translation>Meridiankonvergenz</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>Area error</source>
      <translation>Flächenverzerrung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>Angular distortion</source>
      <translation>Winkelverzerrung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>Draw isolines of distortion</source>
      <translation>Linien gleicher Verzerrung zeichnen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>contours,isocols,scale error,scale factor,ppm,area,angle,Tissot</source>
      <translation>Isolinien,Äquideformaten,Längenverzerrung,Maßstabsfaktor,Fläche,Winkel,contours,isocols,scale error,scale factor,ppm,area,angle,Tissot</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>Draws labelled lines of equal scale error, meridian convergence, area error or angular distortion for any projected CRS, at round values.
The scale error is the scale minus 1, in parts per million (mm per km). Where the scale depends on the direction, the largest counts.
A value that the measure only touches, such as 0 on the central meridian of a Gauss-Krüger strip, gets no line.
Each value is one feature, with the fields measure, value (ppm or degrees) and label. The limit is {limit} values.</source>
      <translation>Zeichnet für ein beliebiges projiziertes KBS beschriftete Linien gleicher Längenverzerrung, Meridiankonvergenz, Flächen- oder Winkelverzerrung, bei runden Werten.
Die Längenverzerrung ist der Maßstabsfaktor minus 1, in ppm (mm je km). Wo der Maßstabsfaktor von der Richtung abhängt, zählt der größte.
Ein Wert, den das Maß nur berührt, etwa 0 im Mittelmeridian eines Gauß-Krüger-Streifens, erhält keine Linie.
Jeder Wert ist ein Objekt mit den Feldern measure, value (ppm oder Grad) und label. Möglich sind höchstens {limit} Werte.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>Measure</source>
      <translation>Verzerrungsmaß</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>What is the same along each line.</source>
      <translation>Die Größe, die längs jeder Linie gleich bleibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>Spacing (ppm or degrees)</source>
      <translation>Abstand (ppm oder Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>Between neighbouring values: ppm for the errors (10000 is 1 %), degrees for the angles. If empty: round values, in steps of 1, 2, 5, 10… if the error soars.</source>
      <translation>Zwischen benachbarten Werten: ppm bei Längen und Flächen (10000 ist 1 %), Grad bei Winkeln. Wenn leer: runde Werte, bei steil wachsender Verzerrung in Stufen von 1, 2, 5, 10…</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>Isolines</source>
      <translation>Isolinien</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>One feature for each value.</source>
      <translation>Ein Objekt je Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>{measure}: it is {value} all over this extent of {crs}, so it has no isolines. Choose another MEASURE.</source>
      <translation>{measure}: Der Wert beträgt in dieser Ausdehnung von {crs} überall {value}, daher gibt es keine Isolinien. Wählen Sie für MEASURE ein anderes Maß.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/styles.py"></location>
      <source>Equator, prime meridian and edge</source>
      <translation>Äquator, Nullmeridian und Rand</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/styles.py"></location>
      <source>Other lines</source>
      <translation>Übrige Linien</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/styles.py"></location>
      <source>Above 0</source>
      <translation>Über 0</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/styles.py"></location>
      <source>Below 0</source>
      <translation>Unter 0</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>Compare methods</source>
      <translation>Verfahren vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>accuracy,error,audit,PROJ,series,Stuifbergen,Klotz,Simpson,Ecker,Bretterbauer,Lapaine</source>
      <translation>Genauigkeit,Fehler,Prüfung,Reihenentwicklung,accuracy,error,audit,PROJ,series,Stuifbergen,Klotz,Simpson,Ecker,Bretterbauer,Lapaine</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>Tells you whether the usual formula is good enough for your data. At the layer's vertices it measures QGIS's own transformation (PROJ) and six published methods against the exact one, into the strip and back.
The table has a row for each, with errors in metres on the ground: max_error and rms_error into the strip, inv_error back. missing and inv_miss count vertices without a result. adequate is 1 if both directions reach the accuracy that you need.
The report gives the verdict, and plots the error against the distance from the central meridian. If you choose a method, the verdict covers it too.</source>
      <translation>Zeigt, ob die übliche Formel für Ihre Daten genügt. An den Stützpunkten des Layers werden die QGIS-eigene Transformation (PROJ) und sechs veröffentlichte Verfahren mit dem exakten verglichen, in den Streifen und zurück.
Die Tabelle hat für jedes eine Zeile, mit Fehlern in Metern in der Natur: max_error und rms_error in den Streifen, inv_error zurück. missing und inv_miss zählen Stützpunkte ohne Ergebnis. adequate ist 1, wenn beide Richtungen die geforderte Genauigkeit erreichen.
Der Bericht enthält die Bewertung und trägt den Fehler über dem Abstand vom Mittelmeridian auf. Wenn Sie ein Verfahren wählen, wird auch dieses bewertet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>Points, lines or polygons in any CRS. Only their vertices are used.</source>
      <translation>Punkte, Linien oder Polygone in einem beliebigen KBS. Nur ihre Stützpunkte werden verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>Accuracy needed (metres)</source>
      <translation>Geforderte Genauigkeit (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>A method is good enough if no vertex is farther off than this, on the ground.</source>
      <translation>Ein Verfahren genügt, wenn kein Stützpunkt in der Natur um mehr als diesen Betrag abweicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>Comparison</source>
      <translation>Vergleich</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>A table with one row for PROJ and one for each method.</source>
      <translation>Eine Tabelle mit einer Zeile für PROJ und einer für jedes Verfahren.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>The verdict, the table and the plots, in one HTML file.</source>
      <translation>Bewertung, Tabelle und Diagramme in einer HTML-Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>Verdict</source>
      <translation>Bewertung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>{layer} (methods compared)</source>
      <translation>{layer} (Verfahrensvergleich)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>ACCURACY is {value:g}. Give metres above 0, such as 0.001.</source>
      <translation>ACCURACY ist {value:g}. Geben Sie einen Wert in Metern über 0 an, etwa 0.001.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>INPUT has no vertex that can be projected, so there is nothing to compare.</source>
      <translation>INPUT hat keinen Stützpunkt, der sich projizieren lässt. Es gibt daher nichts zu vergleichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>Choose a layer with geometries, and check its CRS.</source>
      <translation>Wählen Sie einen Layer mit Geometrien und prüfen Sie sein KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>{count} vertices were left out, because even the exact method cannot project them. 'Project to a wide strip' lists their features, with reasons.</source>
      <translation>{count} Stützpunkte wurden ausgelassen, weil auch das exakte Verfahren sie nicht projizieren kann. „In breiten Streifen projizieren“ listet ihre Objekte mit Begründung auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>QGIS's own transformation (PROJ)</source>
      <translation>Die QGIS-eigene Transformation (PROJ)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Krüger's three-term series (bretterbauer)</source>
      <translation>Krügers dreigliedrige Reihe (bretterbauer)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>The method {name}</source>
      <translation>Das Verfahren {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Use 'Project to a wide strip' with the method auto for this layer.</source>
      <translation>Verwenden Sie für diesen Layer „In breiten Streifen projizieren“ mit dem Verfahren auto.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>{subject} is good enough for {accuracy} on this layer.</source>
      <translation>{subject} genügt bei diesem Layer für {accuracy}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>{subject} is not good enough for {accuracy} on this layer.</source>
      <translation>{subject} genügt bei diesem Layer nicht für {accuracy}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Its largest error is {error}.</source>
      <translation>Der größte Fehler beträgt {error}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>It gives no result for {missing} of {count} vertices.</source>
      <translation>Für {missing} von {count} Stützpunkten gibt es kein Ergebnis.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>It is good enough up to {reach} from the central meridian.</source>
      <translation>Die Genauigkeit genügt bis {reach} Abstand vom Mittelmeridian.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Methods compared on {layer}</source>
      <translation>Verfahrensvergleich für {layer}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Errors on the ground</source>
      <translation>Fehler in der Natur</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>{count} vertices, up to {distance} from the central meridian of {strip}, against the exact method auto. Differences below about 30 nm are round-off.</source>
      <translation>{count} Stützpunkte, bis {distance} vom Mittelmeridian von {strip} entfernt, verglichen mit dem exakten Verfahren auto. Unterschiede unter etwa 30 nm sind Rundungsfehler.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Largest</source>
      <translation>Maximum</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Root mean square</source>
      <translation>Quadr. Mittel</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>No result</source>
      <translation>Ohne Ergebnis</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Largest, back</source>
      <translation>Maximum, zurück</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>No result, back</source>
      <translation>Ohne Ergebnis, zurück</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Refused</source>
      <translation>Abgelehnt</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Good enough</source>
      <translation>Genügt</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>The methods ran unchecked here. 'Refused' counts the vertices that would fail if the method were chosen as METHOD, because it exceeds its bound there: 1 cm for bretterbauer and lapaine, 1 µm for the others.</source>
      <translation>Die Verfahren liefen hier ohne Kontrolle. „Abgelehnt“ zählt die Stützpunkte, die fehlschlügen, wenn das Verfahren als METHOD gewählt würde, weil es dort seine Fehlerschranke überschreitet: 1 cm für bretterbauer und lapaine, 1 µm für die übrigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>{name} is slow, so it was measured on {count} vertices, spread from the nearest to the farthest.</source>
      <translation>{name} ist langsam und wurde daher an {count} Stützpunkten gemessen, verteilt vom nächsten bis zum fernsten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Into the strip</source>
      <translation>In den Streifen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Back from the strip</source>
      <translation>Aus dem Streifen zurück</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>accuracy needed</source>
      <translation>geforderte Genauigkeit</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Distance from the central meridian (km)</source>
      <translation>Abstand vom Mittelmeridian (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Error on the ground (m)</source>
      <translation>Fehler in der Natur (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>The largest error at each distance. Errors below 1 nm or above 1000 km are drawn at those limits.</source>
      <translation>Der größte Fehler je Abstand. Fehler unter 1 nm oder über 1000 km sind an diesen Grenzen eingezeichnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Bonne, Werner and Wiechel</source>
      <translation>Bonne, Werner und Wiechel</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Stab-Werner,heart,cordiform,pinwheel,sinusoidal,pseudoconic,pseudoazimuthal,equal area,equidistant,polar,Joos</source>
      <translation>Herz,herzförmig,Windrad,unechte Kegelabbildung,unechte Azimutalabbildung,flächentreu,abstandstreu,Stab-Werner,heart,cordiform,pinwheel,sinusoidal,pseudoconic,pseudoazimuthal,equal area,equidistant,polar,Joos</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Projects a layer to one of the four maps of Joos (1989), or back.
Bonne and the heart-shaped Stab-Werner map show the whole earth with true areas and true parallels. Lines and polygons are split at the back meridian.
Wiechel's map has true areas and meridians; the equidistant pseudoazimuthal map has true meridians and parallels. Both show one hemisphere and clip the layer at the equator. On an ellipsoid they use the sphere of equal area, so areas stay true and lengths are off by about 0.1 %. QGIS cannot reproject these two on the fly: set the project's CRS to the layer's.
The output's CRS records the parameters, so the way back needs only 'Inverse'.</source>
      <translation>Projiziert einen Layer in eine der vier Abbildungen nach Joos (1989) oder zurück.
Bonne und die herzförmige Stab-Werner-Abbildung zeigen die ganze Erde flächentreu und mit längentreuen Breitenkreisen. Linien und Polygone werden am Gegenmeridian geteilt.
Wiechels Abbildung ist flächentreu und hat längentreue Meridiane; in der abstandstreuen Pseudoazimutalabbildung sind Meridiane und Breitenkreise längentreu. Beide zeigen eine Halbkugel und schneiden den Layer am Äquator ab. Bei einem Ellipsoid nutzen sie die flächengleiche Kugel: Flächen bleiben richtig, Strecken weichen um etwa 0,1 % ab. QGIS kann diese beiden nicht spontan reprojizieren. Setzen Sie das Projekt-KBS auf das des Layers.
Das KBS der Ausgabe hält die Parameter fest; für den Rückweg genügt daher „Umkehrung“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Points, lines or polygons in any CRS. Z and M are kept.</source>
      <translation>Punkte, Linien oder Polygone in einem beliebigen KBS. Z und M bleiben erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Bonne</source>
      <translation>Bonne</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Stab-Werner</source>
      <translation>Stab-Werner</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Wiechel</source>
      <translation>Wiechel</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Equidistant pseudoazimuthal</source>
      <translation>Abstandstreue Pseudoazimutalabbildung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Projection</source>
      <translation>Abbildung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>The first two map the whole earth, the others one hemisphere.</source>
      <translation>Die ersten beiden bilden die ganze Erde ab, die anderen eine Halbkugel.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Positive to the east of the datum's prime meridian. If empty: 0.</source>
      <translation>Positiv östlich des Nullmeridians des Datums. Wenn leer: 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Standard parallel (degrees)</source>
      <translation>Berührungsbreitenkreis (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Bonne only: the parallel without distortion, negative in the south. 0 gives the sinusoidal map. If empty: 45.</source>
      <translation>Nur für Bonne: der verzerrungsfreie Breitenkreis, im Süden negativ. 0 ergibt die Sinusoidalabbildung. Wenn leer: 45.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Centre on the south pole</source>
      <translation>Auf den Südpol zentrieren</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>For all but Bonne, which takes a negative standard parallel instead.</source>
      <translation>Für alle außer Bonne; dort ist stattdessen ein negativer Berührungsbreitenkreis anzugeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Inverse</source>
      <translation>Umkehrung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Converts back to longitude and latitude. The map is read from the layer's CRS.</source>
      <translation>Rechnet in Länge und Breite zurück. Die Abbildung wird dem KBS des Layers entnommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Twist</source>
      <translation>Verdrehung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Joos's ωR/v: the degrees by which the map turns with each degree from the pole. If empty: 0.5 for Wiechel (at most 10 either way) and 1 for the equidistant map (at most 1). With other values Wiechel keeps only its areas and the equidistant map only its meridians.</source>
      <translation>ωR/v bei Joos: um wie viel Grad sich die Karte je Grad Polabstand dreht. Wenn leer: 0,5 für Wiechel (Betrag höchstens 10) und 1 für die abstandstreue Abbildung (höchstens 1). Bei anderen Werten bleiben bei Wiechel nur die Flächen treu, bei der abstandstreuen Abbildung nur die Meridiane.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>The geographic CRS that the result lies on; a custom one gives any sphere or ellipsoid. If empty: the layer's. A layer without a CRS is taken to be on it.</source>
      <translation>Das geografische KBS, auf dem das Ergebnis beruht; ein benutzerdefiniertes erlaubt jede Kugel und jedes Ellipsoid. Wenn leer: das des Layers. Es gilt auch für einen Layer ohne KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Projected</source>
      <translation>Projiziert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>The layer on the map, or back from it.</source>
      <translation>Der abgebildete oder zurückgerechnete Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>QGIS cannot reproject this layer on the fly, because PROJ lacks the projection. To see it, set the project's CRS to the layer's; to convert it, run this algorithm with INVERSE.</source>
      <translation>QGIS kann diesen Layer nicht spontan reprojizieren, weil PROJ die Abbildung nicht kennt. Setzen Sie zum Anzeigen das Projekt-KBS auf das des Layers; führen Sie zum Umrechnen diesen Algorithmus mit INVERSE aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>{parameter} is {value:g}. Give a value between -{limit:g} and {limit:g}, or leave it empty.</source>
      <translation>{parameter} ist {value:g}. Geben Sie einen Wert zwischen -{limit:g} und {limit:g} an oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>{parameter} does not apply to this projection, and is ignored.</source>
      <translation>{parameter} gilt nicht für diese Abbildung und wird ignoriert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>{parameter} is ignored: the layer's CRS says {value:g}. If that CRS is wrong, remove it from the layer and set DATUM.</source>
      <translation>{parameter} wird ignoriert: Das KBS des Layers gibt {value:g} vor. Ist dieses KBS falsch, entfernen Sie es vom Layer und setzen Sie DATUM.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>INPUT is not in the CRS of one of these maps, so INVERSE cannot read it. If its CRS was lost, set DATUM and the parameters that the map was made with.</source>
      <translation>INPUT liegt nicht im KBS einer dieser Abbildungen vor, daher kann INVERSE den Layer nicht lesen. Ging sein KBS verloren, setzen Sie DATUM und die Parameter, mit denen die Karte erzeugt wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>The layer's CRS is {crs}, but its coordinates are read as those of the map given here.</source>
      <translation>Das KBS des Layers ist {crs}, seine Koordinaten werden aber als solche der hier angegebenen Abbildung gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Map: {name}; central meridian {map.central_meridian:.12g}°, standard parallel {map.standard_parallel:.12g}°.</source>
      <translation>Abbildung: {name}; Mittelmeridian {map.central_meridian:.12g}°, Berührungsbreitenkreis {map.standard_parallel:.12g}°.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>Map: {name}; central meridian {map.central_meridian:.12g}°, twist {map.twist:.12g}.</source>
      <translation>Abbildung: {name}; Mittelmeridian {map.central_meridian:.12g}°, Verdrehung {map.twist:.12g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>This projection is defined on a sphere, so the ellipsoid is first mapped onto its authalic sphere, of the same area and with the radius {radius:.3f} m.</source>
      <translation>Diese Abbildung ist auf der Kugel definiert. Das Ellipsoid wird daher zuerst auf seine flächengleiche Kugel mit dem Radius {radius:.3f} m abgebildet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>Map to the conformal sphere</source>
      <translation>Auf die konforme Kugel abbilden</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>Lapaine,sphere,conformal,rectifying,double mapping,inverse</source>
      <translation>Kugel,konform,winkeltreu,rektifizierend,Doppelprojektion,Umkehrung,Lapaine,sphere,conformal,rectifying,double mapping,inverse</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>Maps a layer conformally from its ellipsoid to Lapaine's sphere, on which the central meridian keeps its length, or back. The transverse Mercator projection of that sphere is the Gauss-Krüger projection of the ellipsoid.
The result is in degrees on the sphere. These coordinates will not overlay ellipsoidal ones: QGIS draws them about 16 km off at middle latitudes.
Of the strip, only the datum, the central meridian and the method matter. The output's CRS records the first two, so the way back needs no parameters. GeoPackage and shapefile keep that record.
The sphere has two gaps, on the equator 90° east and west of the central meridian. Lines and polygons are split there, and polygons are joined again on the way back.</source>
      <translation>Bildet einen Layer konform von seinem Ellipsoid auf Lapaines Kugel ab, auf der der Mittelmeridian längentreu bleibt, oder zurück. Die transversale Mercatorabbildung dieser Kugel ist die Gauß-Krüger-Abbildung des Ellipsoids.
Das Ergebnis steht in Grad auf der Kugel. Diese Koordinaten decken sich nicht mit ellipsoidischen: QGIS zeichnet sie in mittleren Breiten um etwa 16 km versetzt.
Vom Streifen zählen nur Datum, Mittelmeridian und Verfahren. Das KBS der Ausgabe hält die ersten beiden fest, sodass der Rückweg keine Parameter braucht. GeoPackage und Shapefile bewahren diese Angaben.
Die Kugel hat zwei Lücken, am Äquator 90° östlich und westlich des Mittelmeridians. Dort werden Linien und Polygone geteilt; auf dem Rückweg werden Polygone wieder zusammengefügt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>From the sphere back to the ellipsoid</source>
      <translation>Von der Kugel zurück auf das Ellipsoid</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>The input is on the sphere. The strip's parameters then say which sphere that is, and are needed only if the layer's CRS has lost its record.</source>
      <translation>Die Eingabe liegt auf der Kugel. Die Parameter des Streifens geben dann an, auf welcher; sie sind nur nötig, wenn das KBS des Layers diese Angaben verloren hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>Mapped</source>
      <translation>Abgebildet</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>Longitude and latitude on the sphere, or on the ellipsoid.</source>
      <translation>Länge und Breite auf der Kugel oder auf dem Ellipsoid.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>INPUT is on a conformal sphere already. Set INVERSE to return to the ellipsoid.</source>
      <translation>INPUT liegt bereits auf einer konformen Kugel. Setzen Sie INVERSE, um auf das Ellipsoid zurückzukehren.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>sphere {meridian}</source>
      <translation>Kugel {meridian}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>This format cannot hold the sphere's CRS, so the file will pass for ellipsoidal. Save as GeoPackage instead, or give DATUM and CENTRAL_MERIDIAN ({meridian:.15g}) on the way back.</source>
      <translation>Dieses Format kann das KBS der Kugel nicht speichern, die Datei wird daher als ellipsoidisch gelten. Speichern Sie stattdessen als GeoPackage oder geben Sie auf dem Rückweg DATUM und CENTRAL_MERIDIAN ({meridian:.15g}) an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>The CRS of INPUT is not a conformal sphere. If its coordinates are on one, say which: set STRIP, or DATUM and CENTRAL_MERIDIAN. Otherwise turn INVERSE off.</source>
      <translation>Das KBS von INPUT ist keine konforme Kugel. Liegen die Koordinaten auf einer, geben Sie sie mit STRIP oder mit DATUM und CENTRAL_MERIDIAN an. Schalten Sie andernfalls INVERSE aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>The layer's CRS is {crs}, but its coordinates are read as those of the sphere given here.</source>
      <translation>Das KBS des Layers ist {crs}, seine Koordinaten werden aber als solche der hier angegebenen Kugel gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere_steps.py"></location>
      <source>Some features near the sphere's gaps have long edges, which may end up far from their true, curved image. Set TOLERANCE, for instance to 1 m.</source>
      <translation>Einige Objekte nahe den Lücken der Kugel haben lange Kanten, die weit von ihrem wahren, gekrümmten Bild abweichen können. Setzen Sie TOLERANCE, etwa auf 1 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere_steps.py"></location>
      <source>The vertex {vertex} lies in one of the sphere's two gaps, to which no point of the ellipsoid is mapped. Check the central meridian, or clip the feature.</source>
      <translation>Der Stützpunkt {vertex} liegt in einer der beiden Lücken der Kugel, auf die kein Punkt des Ellipsoids abgebildet wird. Prüfen Sie den Mittelmeridian oder schneiden Sie das Objekt zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addfactors.py"></location>
      <source>point scale,combined factor,elevation factor,grid north,grid to ground</source>
      <translation>Punktmaßstab,Gesamtmaßstabsfaktor,Höhenfaktor,Höhenreduktion,Gitternord,Abbildungsreduktion,point scale,combined factor,elevation factor,grid north,grid to ground</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addfactors.py"></location>
      <source>Adds a strip's point scale (scale, scale_ppm) and meridian convergence (converg) to each feature. Geometry and CRS stay as they are.
The convergence is the bearing of grid north, clockwise from true north: grid bearing = true azimuth − convergence.
Lines take the values at their middle and polygons at a point inside. Both also get scale_min and scale_max.
With a height, elev_fact and comb_fact are added: grid distance = ground distance × comb_fact.</source>
      <translation>Fügt jedem Objekt den Maßstabsfaktor (scale, scale_ppm) und die Meridiankonvergenz (converg) eines Streifens hinzu. Geometrie und KBS bleiben unverändert.
Die Meridiankonvergenz ist die Richtung von Gitternord, von Geografisch-Nord aus im Uhrzeigersinn: Richtungswinkel = Azimut − Meridiankonvergenz.
Bei Linien gelten die Werte für die Mitte, bei Polygonen für einen Punkt im Inneren. Beide erhalten auch scale_min und scale_max.
Mit einer Höhe kommen elev_fact und comb_fact hinzu: Gitterstrecke = Horizontalstrecke im Gelände × comb_fact.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addfactors.py"></location>
      <source>With factors</source>
      <translation>Mit Faktoren</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addfactors.py"></location>
      <source>factors in {strip}</source>
      <translation>Faktoren in {strip}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/project.py"></location>
      <source>transform,projection,zone,scale factor</source>
      <translation>transformieren,Projektion,Abbildung,Zone,Maßstabsfaktor,Rechtswert,Hochwert,transform,projection,zone,scale factor</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/project.py"></location>
      <source>Projects a layer into one Gauss-Krüger or UTM strip of any width, up to the whole ellipsoid, and adds the scale factor and the meridian convergence.
With the defaults you get a Gauss-Krüger strip on the layer's datum through the middle of the data. Choose a CRS as the strip, or give a central meridian.
The map is cut along the equator from about 82.6° east of the central meridian, round the back, to as far west. Lines and polygons are split there. Set a tolerance if the layer has long edges.
A feature that cannot be converted keeps its row, without geometry.</source>
      <translation>Projiziert einen Layer in einen einzigen Gauß-Krüger- oder UTM-Streifen beliebiger Breite, bis hin zum ganzen Ellipsoid, und fügt Maßstabsfaktor und Meridiankonvergenz hinzu.
Mit den Vorgaben erhalten Sie einen Gauß-Krüger-Streifen im Datum des Layers durch die Mitte der Daten. Wählen Sie ein KBS als Streifen oder geben Sie einen Mittelmeridian an.
Die Karte ist längs des Äquators aufgeschnitten, von etwa 82,6° östlich des Mittelmeridians über die Rückseite bis ebenso weit westlich. Dort werden Linien und Polygone geteilt. Setzen Sie eine Toleranz, wenn der Layer lange Kanten hat.
Ein Objekt, das sich nicht umrechnen lässt, behält seine Zeile, ohne Geometrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/project.py"></location>
      <source>If empty: Gauss-Krüger on the layer's datum, through the middle of the data.</source>
      <translation>Wenn leer: Gauß-Krüger im Datum des Layers, durch die Mitte der Daten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/project.py"></location>
      <source>The layer in the strip's CRS.</source>
      <translation>Der Layer im KBS des Streifens.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>Project back from a wide strip</source>
      <translation>Aus breitem Streifen zurückprojizieren</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>inverse,unproject,geographic,longitude,latitude</source>
      <translation>Umkehrung,zurückrechnen,geografisch,Länge,Breite,inverse,unproject,geographic,longitude,latitude</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>Converts a layer from a Gauss-Krüger or UTM strip of any width to longitude and latitude, or on to another CRS.
The strip is read from the layer's CRS. Use the strip's parameters only if that CRS is missing or wrong: they describe the input's coordinates.
Lines and polygons are split at the antimeridian, and polygons round a pole are closed. Polygons that were split at the strip's cut are joined again. Set a tolerance if the layer has long edges.</source>
      <translation>Rechnet einen Layer aus einem beliebig breiten Gauß-Krüger- oder UTM-Streifen in Länge und Breite um oder weiter in ein anderes KBS.
Der Streifen wird dem KBS des Layers entnommen. Verwenden Sie die Parameter des Streifens nur, wenn dieses KBS fehlt oder falsch ist: Sie beschreiben die Koordinaten der Eingabe.
Linien und Polygone werden am 180. Längengrad geteilt, Polygone um einen Pol geschlossen. Polygone, die am Schnitt des Streifens geteilt wurden, werden wieder zusammengefügt. Setzen Sie eine Toleranz, wenn der Layer lange Kanten hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>A layer in a transverse Mercator CRS. Z and M are kept.</source>
      <translation>Ein Layer in einem transversalen Mercator-KBS. Z und M bleiben erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>If empty: the layer's CRS.</source>
      <translation>Wenn leer: das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>Target CRS</source>
      <translation>Ziel-KBS</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>If empty: longitude and latitude on the strip's datum.</source>
      <translation>Wenn leer: Länge und Breite im Datum des Streifens.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>Projected back</source>
      <translation>Zurückprojiziert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>The layer in the target CRS.</source>
      <translation>Der Layer im Ziel-KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>{target} from {strip}</source>
      <translation>{target} aus {strip}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: the decimal mark is '{mark}', as other values show.</source>
      <translation>{field}: Das Dezimaltrennzeichen ist „{mark}“, wie andere Werte zeigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: '{text}' is no angle. Write it like 10.5, 10,5 or 10°30'15" E.</source>
      <translation>{field}: „{text}“ ist kein Winkel. Schreiben Sie ihn wie 10.5, 10,5 oder 10°30'15" E.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: '{text}' is out of range for degrees. Check that the columns are not swapped. For grid coordinates set INVERSE or SOURCE_CRS.</source>
      <translation>{field}: „{text}“ liegt außerhalb des Bereichs für Grad. Prüfen Sie, ob die Spalten vertauscht sind. Setzen Sie für Gitterkoordinaten INVERSE oder SOURCE_CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field} is empty. Fill it in, or delete the row.</source>
      <translation>{field} ist leer. Tragen Sie einen Wert ein oder löschen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: QGIS has read '{text}' with the wrong encoding. Load the file with 'Add Delimited Text Layer' and choose its encoding, or save it as UTF-8.</source>
      <translation>{field}: QGIS hat „{text}“ mit der falschen Kodierung gelesen. Laden Sie die Datei mit „Getrennte Textdatei als Layer hinzufügen“ und wählen Sie ihre Kodierung, oder speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: '{text}' is ambiguous: its mark may be the decimal mark or group thousands, and the column does not settle that. Set DECIMAL_MARK.</source>
      <translation>{field}: „{text}“ ist zweideutig: Das Zeichen kann Dezimalstellen oder Tausender abtrennen, und die Spalte klärt das nicht. Setzen Sie DECIMAL_MARK.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: '{text}' is ambiguous: O is east in German and west in French. Set LETTER_O.</source>
      <translation>{field}: „{text}“ ist zweideutig: O bedeutet im Deutschen Ost und im Französischen West. Setzen Sie LETTER_O.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: '{text}' has the letter of the other axis. Swap the values, or EAST_FIELD and NORTH_FIELD.</source>
      <translation>{field}: „{text}“ trägt den Buchstaben der anderen Achse. Vertauschen Sie die Werte oder EAST_FIELD und NORTH_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: '{text}' has both a sign and a letter. Keep one of them.</source>
      <translation>{field}: „{text}“ hat ein Vorzeichen und einen Buchstaben. Behalten Sie nur eines von beiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: '{text}' has 60 or more minutes or seconds. Correct it.</source>
      <translation>{field}: „{text}“ hat 60 oder mehr Minuten oder Sekunden. Berichtigen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: '{text}' is an angle, but grid coordinates are expected. Check INVERSE and SOURCE_CRS.</source>
      <translation>{field}: „{text}“ ist ein Winkel, erwartet werden aber Gitterkoordinaten. Prüfen Sie INVERSE und SOURCE_CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: '{text}' is not in the unit of its CRS. Convert it, or choose another CRS.</source>
      <translation>{field}: „{text}“ hat nicht die Einheit seines KBS. Rechnen Sie den Wert um oder wählen Sie ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/columns.py"></location>
      <source>{field}: '{text}' is no number. Write it like 500123.45 or 500 123,45.</source>
      <translation>{field}: „{text}“ ist keine Zahl. Schreiben Sie sie wie 500123.45 oder 500 123,45.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Convert coordinate columns</source>
      <translation>Koordinatenspalten umrechnen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>coordinate list,table,CSV,spreadsheet,DMS,degrees minutes seconds,change zone</source>
      <translation>Koordinatenliste,Koordinatenverzeichnis,Tabelle,Grad Minuten Sekunden,Streifenwechsel,Zonenwechsel,Rechtswert,Hochwert,coordinate list,table,CSV,spreadsheet,DMS,degrees minutes seconds,change zone</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Converts two columns of a table into a strip's easting and northing, or back into longitude and latitude. It adds the scale factor and the convergence, and makes points. With another strip as the source CRS it changes zones.
Values are read as people type them: 10,5 or 10°30′ E or N51:15:00, and 3 500 123,45 or 3.500.123,45 or 5'412'345.6.
Nothing is guessed. A grid value such as 3.500 needs other values in its column that show the decimal mark, or the advanced parameter for it. So does the letter O, which is east in German and west in French.
A row that cannot be read keeps its place, without a point. The failed features list it with the reason.</source>
      <translation>Rechnet zwei Spalten einer Tabelle in Rechts- und Hochwert eines Streifens um oder zurück in Länge und Breite. Maßstabsfaktor und Meridiankonvergenz werden ergänzt und Punkte erzeugt. Mit einem anderen Streifen als Quell-KBS ergibt sich ein Streifenwechsel.
Die Werte werden so gelesen, wie man sie schreibt: 10,5 oder 10°30′ E oder N51:15:00 sowie 3 500 123,45 oder 3.500.123,45 oder 5'412'345.6.
Nichts wird geraten. Bei einer Gitterkoordinate wie 3.500 müssen andere Werte der Spalte das Dezimaltrennzeichen erkennen lassen, oder Sie legen es in den fortgeschrittenen Parametern fest. Das gilt auch für den Buchstaben O, der im Deutschen Ost und im Französischen West bedeutet.
Eine unlesbare Zeile bleibt ohne Punkt an ihrem Platz. Die fehlgeschlagenen Objekte führen sie mit Begründung auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>A table, with or without geometry.</source>
      <translation>Eine Tabelle mit oder ohne Geometrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Longitude or easting field</source>
      <translation>Feld für Länge oder Rechtswert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Latitude or northing field</source>
      <translation>Feld für Breite oder Hochwert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Numbers or text, in the unit of their CRS.</source>
      <translation>Zahlen oder Text, in der Einheit ihres KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Source CRS</source>
      <translation>Quell-KBS</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>The CRS of the columns; another strip changes zones. If empty: longitude and latitude on the strip's datum. With INVERSE, a geographic CRS is the result's.</source>
      <translation>Das KBS der Spalten; ein anderer Streifen ergibt einen Streifenwechsel. Wenn leer: Länge und Breite im Datum des Streifens. Mit INVERSE gilt ein geografisches KBS für das Ergebnis.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>From the strip to longitude and latitude</source>
      <translation>Vom Streifen in Länge und Breite</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>The columns hold the strip's coordinates, and longitude and latitude are added.</source>
      <translation>Die Spalten enthalten Koordinaten des Streifens; Länge und Breite werden hinzugefügt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Write degrees, minutes and seconds</source>
      <translation>Grad, Minuten und Sekunden schreiben</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>With INVERSE, longitude and latitude become text such as 10°30'15.00000"E.</source>
      <translation>Mit INVERSE werden Länge und Breite zu Text wie 10°30'15.00000"E.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>If empty: the layer's CRS or the source CRS, or, if neither is a strip, Gauss-Krüger through the middle of the data.</source>
      <translation>Wenn leer: das KBS des Layers oder das Quell-KBS. Ist keines davon ein Streifen: Gauß-Krüger durch die Mitte der Daten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>As the column shows</source>
      <translation>Wie aus der Spalte ersichtlich</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Point (3.500 is 3½)</source>
      <translation>Punkt (3.500 ist 3½)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Comma (3.500 is 3500)</source>
      <translation>Komma (3.500 ist 3500)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Decimal mark</source>
      <translation>Dezimaltrennzeichen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Decides grid values that read both ways, such as 3.500 and 3,500.</source>
      <translation>Entscheidet bei zweideutigen Gitterkoordinaten wie 3.500 und 3,500.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Refuse it</source>
      <translation>Ablehnen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>East (Ost)</source>
      <translation>Ost</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>West (ouest, oeste, ovest)</source>
      <translation>West (ouest, oeste, ovest)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>The letter O</source>
      <translation>Der Buchstabe O</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>What O means on a longitude.</source>
      <translation>Was O bei einer geografischen Länge bedeutet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Converted</source>
      <translation>Umgerechnet</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>The table as points, with new fields.</source>
      <translation>Die Tabelle als Punkte, mit neuen Feldern.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>The columns are read as longitude and latitude on {datum}. If they are on another datum, set SOURCE_CRS.</source>
      <translation>Die Spalten werden als Länge und Breite in {datum} gelesen. Setzen Sie SOURCE_CRS, wenn sie in einem anderen Datum vorliegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>With INVERSE the columns are in the strip, but SOURCE_CRS is {crs}. Give the columns' transverse Mercator CRS once, as STRIP or as SOURCE_CRS.</source>
      <translation>Mit INVERSE liegen die Spalten im Streifen vor, aber SOURCE_CRS ist {crs}. Geben Sie das transversale Mercator-KBS der Spalten nur einmal an, als STRIP oder als SOURCE_CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Set STRIP, or CENTRAL_MERIDIAN, to say which strip the columns are in.</source>
      <translation>Geben Sie mit STRIP oder CENTRAL_MERIDIAN an, in welchem Streifen die Spalten vorliegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/coordinate_table.py"></location>
      <source>EAST_FIELD and NORTH_FIELD are the same field. Choose two; if one holds both values, split it first.</source>
      <translation>EAST_FIELD und NORTH_FIELD sind dasselbe Feld. Wählen Sie zwei; enthält eines beide Werte, teilen Sie es zuerst auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/csv_file.py"></location>
      <source>INPUT has a cell of over {limit} characters that ends near line {line}. Close its quote, or load the file with 'Add Delimited Text Layer'.</source>
      <translation>INPUT hat eine Zelle mit über {limit} Zeichen, die etwa in Zeile {line} endet. Schließen Sie ihr Anführungszeichen oder laden Sie die Datei mit „Getrennte Textdatei als Layer hinzufügen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/csv_file.py"></location>
      <source>QGIS has misread the file: it takes a seconds sign (") for the start of a quotation. Load the file with 'Add Delimited Text Layer' and clear 'Quote'.</source>
      <translation>QGIS hat die Datei falsch gelesen: Es hält ein Sekundenzeichen (") für ein öffnendes Anführungszeichen. Laden Sie die Datei mit „Getrennte Textdatei als Layer hinzufügen“ und leeren Sie das Feld „Anführungszeichen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/csv_file.py"></location>
      <source>QGIS's reader stumbles over the file's seconds signs, so it was read afresh.</source>
      <translation>QGIS liest die Sekundenzeichen der Datei falsch, daher wurde sie neu eingelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>A strip for {layer}</source>
      <translation>Ein Streifen für {layer}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>The CRS</source>
      <translation>Das KBS</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Paste this into Settings, Custom Projections, or give it as STRIP.</source>
      <translation>Fügen Sie diesen Text unter Einstellungen, Benutzerprojektionen ein oder geben Sie ihn als STRIP an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Combined factor − 1 (ppm)</source>
      <translation>Gesamtmaßstabsfaktor − 1 (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Scale − 1 (ppm)</source>
      <translation>Maßstabsfaktor − 1 (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Grid lengths differ from lengths on the ground by at most {ppm} ppm (millimetres per kilometre), at the ellipsoidal height {height}.</source>
      <translation>Gitterstrecken weichen von den Strecken im Gelände um höchstens {ppm} ppm (Millimeter je Kilometer) ab, bei der ellipsoidischen Höhe {height}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Grid lengths differ from lengths on the ellipsoid by at most {ppm} ppm (millimetres per kilometre). No height was given.</source>
      <translation>Gitterstrecken weichen von den Strecken auf dem Ellipsoid um höchstens {ppm} ppm (Millimeter je Kilometer) ab. Es wurde keine Höhe angegeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>The error across the strip</source>
      <translation>Die Verzerrung quer zum Streifen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>East of the central meridian (km)</source>
      <translation>Östlich des Mittelmeridians (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Places on the features</source>
      <translation>Stellen auf den Objekten</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Largest error</source>
      <translation>Größte Verzerrung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Fitted strip</source>
      <translation>Angepasster Streifen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>UTM zone {number}</source>
      <translation>UTM-Zone {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>3° Gauss-Krüger zone {number}</source>
      <translation>3°-GK-Streifen {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Meridian</source>
      <translation>Meridian</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Scale</source>
      <translation>Maßstabsfaktor</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>From (ppm)</source>
      <translation>Von (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>To (ppm)</source>
      <translation>Bis (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Largest (ppm)</source>
      <translation>Maximum (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Compared with the best standard zones</source>
      <translation>Vergleich mit den besten Standardzonen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Longitude (degrees)</source>
      <translation>Geografische Länge (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Each zone is stretched over the whole layer, on the same datum.</source>
      <translation>Jede Zone ist im selben Datum auf den ganzen Layer ausgedehnt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Fit a strip to a layer</source>
      <translation>Streifen an Layer anpassen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>low distortion projection,LDP,project grid,local grid,optimise,central meridian</source>
      <translation>verzerrungsarme Abbildung,Projektkoordinatensystem,lokales System,optimieren,Mittelmeridian,low distortion projection,LDP,project grid,local grid,optimise,central meridian</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Finds the central meridian and the scale that make the largest scale error over the layer least. Edges and the insides of polygons count, not only vertices.
With a height it minimises the error of the combined factor instead. That gives a low-distortion project grid, whose lengths are those on the ground.
The false origin keeps all coordinates positive. The report plots the error and compares it with the best UTM zone and the best 3° Gauss-Krüger zone.
In a model, feed the output STRIP_WKT into the STRIP of the other algorithms.</source>
      <translation>Bestimmt Mittelmeridian und Maßstabsfaktor so, dass die größte Längenverzerrung im Layer möglichst klein wird. Dabei zählen nicht nur Stützpunkte, sondern auch Kanten und das Innere von Polygonen.
Mit einer Höhe wird stattdessen die Abweichung des Gesamtmaßstabsfaktors minimiert. So entsteht ein verzerrungsarmes Projektkoordinatensystem, dessen Strecken denen im Gelände entsprechen.
Die Zuschläge halten alle Koordinaten positiv. Der Bericht stellt die Verzerrung dar und vergleicht sie mit der besten UTM-Zone und dem besten 3°-Gauß-Krüger-Streifen.
Verbinden Sie in einem Modell die Ausgabe STRIP_WKT mit dem Parameter STRIP der anderen Algorithmen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Points, lines or polygons in any CRS: the area that the strip serves.</source>
      <translation>Punkte, Linien oder Polygone in einem beliebigen KBS: das Gebiet, für das der Streifen gelten soll.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Fits the grid to the ground at this height. Give a number, or use the data-defined override for a field or for z($geometry). It is the height above the ellipsoid: the height above sea level plus the geoid's.</source>
      <translation>Passt das Gitter an das Gelände in dieser Höhe an. Geben Sie eine Zahl an oder nutzen Sie die datendefinierte Übersteuerung für ein Feld oder für z($geometry). Gemeint ist die Höhe über dem Ellipsoid: Höhe über dem Meer plus Geoidundulation.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>The geographic CRS that the strip lies on. If empty: the layer's. A layer without a CRS is taken to be on it.</source>
      <translation>Das geografische KBS, auf dem der Streifen beruht. Wenn leer: das des Layers. Es gilt auch für einen Layer ohne KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>The strip's values and CRS, plots of its error, and the best standard zones.</source>
      <translation>Parameter und KBS des Streifens, Diagramme seiner Verzerrung und die besten Standardzonen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Largest error (ppm)</source>
      <translation>Größte Verzerrung (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Fitted strip: datum {datum}, central meridian {strip.central_meridian:.15g}°, scale {strip.scale:.15g}, false easting {strip.false_easting:.0f} m, false northing {strip.false_northing:.0f} m. Largest error: {ppm} ppm.</source>
      <translation>Angepasster Streifen: Datum {datum}, Mittelmeridian {strip.central_meridian:.15g}°, Maßstabsfaktor {strip.scale:.15g}, Rechtswertzuschlag {strip.false_easting:.0f} m, Hochwertzuschlag {strip.false_northing:.0f} m. Größte Verzerrung: {ppm} ppm.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>The best meridian lies far to one side of the data, so grid north is {angle:.0f}° or more from true north. A slope or a narrow route causes that. To avoid it, fit to a buffer round the data, with one height.</source>
      <translation>Der beste Meridian liegt weit seitlich der Daten, sodass Gitternord um mindestens {angle:.0f}° von Geografisch-Nord abweicht. Ursache ist ein Hang oder eine schmale Trasse. Um das zu vermeiden, passen Sie den Streifen mit einheitlicher Höhe an einen Puffer um die Daten an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/layer_footprint.py"></location>
      <source>INPUT has no feature to fit a strip to.</source>
      <translation>INPUT hat kein Objekt, an das sich ein Streifen anpassen ließe.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/layer_footprint.py"></location>
      <source>Check its filter and its selection, and that it has geometry.</source>
      <translation>Prüfen Sie Filter und Auswahl des Layers und ob er Geometrien hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/layer_footprint.py"></location>
      <source>{count} feature(s) were left out of the fit. {first}</source>
      <translation>{count} Objekt(e) wurden bei der Anpassung ausgelassen. {first}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/layer_footprint.py"></location>
      <source>Some edges span over {limit:g}° of longitude. They were taken the short way, across the antimeridian. If the long way is meant, densify them first.</source>
      <translation>Einige Kanten überspannen mehr als {limit:g}° Länge. Für sie wurde der kurze Weg über den 180. Längengrad angenommen. Ist der lange Weg gemeint, verdichten Sie sie zuerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/layer_footprint.py"></location>
      <source>It has no usable HEIGHT. Fill that in, in metres.</source>
      <translation>Es hat keinen brauchbaren Wert für HEIGHT. Tragen Sie ihn in Metern ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>The last row is the sum of the others. If it is a total, delete it.</source>
      <translation>Die letzte Zeile ist die Summe der übrigen. Löschen Sie sie, falls es eine Summenzeile ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>The point ({east:.12g}, {north:.12g}) is outside the map of its CRS. Check the values, their zone prefix and the CRS.</source>
      <translation>Der Punkt ({east:.12g}, {north:.12g}) liegt außerhalb der Karte seines KBS. Prüfen Sie die Werte, ihre Kennziffer und das KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>For coordinate columns, that means: check SOURCE_CRS, the strip, and the order of EAST_FIELD and NORTH_FIELD.</source>
      <translation>Bei Koordinatenspalten heißt das: Prüfen Sie SOURCE_CRS, den Streifen und die Reihenfolge von EAST_FIELD und NORTH_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>No row could be converted.</source>
      <translation>Keine Zeile ließ sich umrechnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>INPUT has no rows. Check the file, its filter and its selection.</source>
      <translation>INPUT hat keine Zeilen. Prüfen Sie Datei, Filter und Auswahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Reduce lengths and areas</source>
      <translation>Strecken und Flächen reduzieren</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>grid to ground,distance,geodesic,line scale,bearing,azimuth,arc to chord,t-T</source>
      <translation>Streckenreduktion,Flächenreduktion,Richtungsreduktion,Höhenreduktion,geodätische Linie,Richtungswinkel,Azimut,grid to ground,distance,geodesic,line scale,bearing,azimuth,arc to chord,t-T</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Measures lines and polygons on a strip's grid, on the ellipsoid and, with a height, on the ground. Lengths are in metres and areas in square metres, whatever the unit of the CRS. Geometry and CRS stay as they are.
Lines get grid_len, ell_len, line_scale and ground_len. For the chord from the first vertex to the last they get grid_brg, true_az and arc_chord: grid bearing = true azimuth − convergence + arc_chord.
Polygons get grid_area, ell_area and grnd_area.
Neighbouring vertices are joined by a straight line on the grid and by a geodesic on the ellipsoid. Densify edges that should follow another course, such as a parallel.
A feature that crosses the strip's cut gets no grid values and counts as failed.</source>
      <translation>Misst Linien und Polygone im Gitter eines Streifens, auf dem Ellipsoid und, mit einer Höhe, im Gelände. Strecken stehen in Metern und Flächen in Quadratmetern, unabhängig von der Einheit des KBS. Geometrie und KBS bleiben unverändert.
Linien erhalten grid_len, ell_len, line_scale und ground_len. Für die Sehne vom ersten zum letzten Stützpunkt erhalten sie grid_brg, true_az und die Richtungsreduktion arc_chord: Richtungswinkel = Azimut − Meridiankonvergenz + arc_chord.
Polygone erhalten grid_area, ell_area und grnd_area.
Benachbarte Stützpunkte sind im Gitter durch eine Gerade und auf dem Ellipsoid durch eine geodätische Linie verbunden. Verdichten Sie Kanten, die anders verlaufen sollen, etwa längs eines Breitenkreises.
Ein Objekt, das den Schnitt des Streifens kreuzt, erhält keine Gitterwerte und zählt als fehlgeschlagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Lines or polygons in any CRS.</source>
      <translation>Linien oder Polygone in einem beliebigen KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Adds the length or area on the ground. Give a number, or use the data-defined override for each feature's mean height. It is the height above the ellipsoid: the height above sea level plus the geoid's.</source>
      <translation>Fügt die Strecke oder Fläche im Gelände hinzu. Geben Sie eine Zahl an oder nutzen Sie die datendefinierte Übersteuerung für die mittlere Höhe jedes Objekts. Gemeint ist die Höhe über dem Ellipsoid: Höhe über dem Meer plus Geoidundulation.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Reduced</source>
      <translation>Reduziert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>reduced in {strip}</source>
      <translation>reduziert in {strip}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>INPUT has neither lines nor polygons. For points use 'Add scale factor and convergence', or join them first with 'Points to path'.</source>
      <translation>INPUT enthält weder Linien noch Polygone. Verwenden Sie für Punkte „Maßstabsfaktor und Meridiankonvergenz hinzufügen“ oder verbinden Sie sie zuerst mit „Punkte zu Weg“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>The feature meets the strip's cut, so it has no length or area on the grid. Choose a nearer central meridian, or split it first with 'Project to a wide strip'.</source>
      <translation>Das Objekt trifft den Schnitt des Streifens und hat daher im Gitter keine Länge oder Fläche. Wählen Sie einen näheren Mittelmeridian oder teilen Sie es zuerst mit „In breiten Streifen projizieren“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>{count} feature(s) have an edge that spans over 180° of longitude. It was measured the short way round. If the long way is meant, densify it first.</source>
      <translation>Bei {count} Objekt(en) überspannt eine Kante mehr als 180° Länge. Sie wurde auf dem kurzen Weg gemessen. Ist der lange Weg gemeint, verdichten Sie sie zuerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>{count} polygon(s) are invalid on the grid, so their areas may be wrong: loops cancel and overlaps count twice. Run 'Fix geometries', or densify long edges.</source>
      <translation>{count} Polygon(e) sind im Gitter ungültig, ihre Flächen können daher falsch sein: Schleifen heben sich auf, Überlappungen zählen doppelt. Führen Sie „Geometrien reparieren“ aus oder verdichten Sie lange Kanten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>{parameter}: there is no field '{name}'; QGIS sees {names}.</source>
      <translation>{parameter}: Es gibt kein Feld „{name}“; QGIS erkennt {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>no fields</source>
      <translation>keine Felder</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>The field name '{name}' looks like a coordinate: QGIS seems to have taken the first row for a header. Load the file with 'Add Delimited Text Layer' and untick 'First record has field names'.</source>
      <translation>Der Feldname „{name}“ sieht wie eine Koordinate aus: QGIS hat wohl die erste Zeile für die Kopfzeile gehalten. Laden Sie die Datei mit „Getrennte Textdatei als Layer hinzufügen“ und schalten Sie „Erster Datensatz enthält Feldnamen“ aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>Line {line} holds a NUL character, at which QGIS stops reading it. Remove it.</source>
      <translation>Zeile {line} enthält ein NUL-Zeichen, an dem QGIS das Lesen der Zeile beendet. Entfernen Sie es.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>Line {line} has more cells than the header, so its values may have shifted: '{text}'. Put quotes round values with a comma, or separate by semicolons.</source>
      <translation>Zeile {line} hat mehr Zellen als die Kopfzeile, ihre Werte können daher verrutscht sein: „{text}“. Setzen Sie Werte mit Komma in Anführungszeichen oder trennen Sie mit Semikolons.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>QGIS has read only {read} of the file's {count} rows. Reload the layer, or load the file with 'Add Delimited Text Layer'.</source>
      <translation>QGIS hat nur {read} der {count} Zeilen der Datei gelesen. Laden Sie den Layer neu oder laden Sie die Datei mit „Getrennte Textdatei als Layer hinzufügen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>{count} line(s) have fewer cells than the header, first line {line}. Check that their values have not shifted.</source>
      <translation>{count} Zeile(n) haben weniger Zellen als die Kopfzeile, zuerst Zeile {line}. Prüfen Sie, ob ihre Werte verrutscht sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>QGIS has read '{field}' as numbers below 1000. If the file's 500.123 means 500123, load it again with 'Detect field types' unticked, and set DECIMAL_MARK.</source>
      <translation>QGIS hat „{field}“ als Zahlen unter 1000 gelesen. Wenn 500.123 in der Datei 500123 bedeutet, laden Sie sie erneut ohne „Feldtypen bestimmen“ und setzen Sie DECIMAL_MARK.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>Some rows have more cells than the header. If decimal commas stand between commas, the values have shifted: put quotes round them, or separate by semicolons.</source>
      <translation>Einige Zeilen haben mehr Zellen als die Kopfzeile. Stehen Dezimalkommas zwischen trennenden Kommas, sind die Werte verrutscht: Setzen Sie sie in Anführungszeichen oder trennen Sie mit Semikolons.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>QGIS has not recognised the file's delimiter. Load the file with 'Add Delimited Text Layer' and choose the delimiter.</source>
      <translation>QGIS hat das Trennzeichen der Datei nicht erkannt. Laden Sie die Datei mit „Getrennte Textdatei als Layer hinzufügen“ und wählen Sie das Trennzeichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>QGIS has taken a title or another line above the header for the header. Delete the first {count} line(s), or load the file with 'Add Delimited Text Layer' and set 'Number of header lines to discard' to {count}.</source>
      <translation>QGIS hat einen Titel oder eine andere Zeile über der Kopfzeile für die Kopfzeile gehalten. Löschen Sie die erste(n) {count} Zeile(n), oder laden Sie die Datei mit „Getrennte Textdatei als Layer hinzufügen“ und setzen Sie „Anzahl der zu überspringenden Kopfzeilen“ auf {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>Choose one of them. If the file was misread, load it with 'Add Delimited Text Layer'.</source>
      <translation>Wählen Sie eines davon. Wurde die Datei falsch gelesen, laden Sie sie mit „Getrennte Textdatei als Layer hinzufügen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>INPUT: you have no right to read '{path}'.</source>
      <translation>INPUT: Sie haben kein Leserecht für „{path}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>INPUT: QGIS cannot open '{path}', whose encoding is UTF-16. Save it as UTF-8, or load it with 'Add Delimited Text Layer' and choose its encoding.</source>
      <translation>INPUT: QGIS kann die UTF-16-kodierte Datei „{path}“ nicht öffnen. Speichern Sie sie als UTF-8, oder laden Sie sie mit „Getrennte Textdatei als Layer hinzufügen“ und wählen Sie ihre Kodierung.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>INPUT: QGIS cannot open '{path}' as a table. It needs the header on the first line, with no title or empty line above, and the ending .csv. Or load it with 'Add Delimited Text Layer', which can discard header lines.</source>
      <translation>INPUT: QGIS kann „{path}“ nicht als Tabelle öffnen. Die Datei muss auf .csv enden und mit der Kopfzeile beginnen, ohne Titel oder Leerzeile darüber. Oder laden Sie sie mit „Getrennte Textdatei als Layer hinzufügen“, wo sich Kopfzeilen überspringen lassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table_check.py"></location>
      <source>QGIS has read the file with the wrong encoding, and letters are lost. Load it with 'Add Delimited Text Layer' and choose its encoding, or save it as UTF-8.</source>
      <translation>QGIS hat die Datei mit der falschen Kodierung gelesen, dabei gingen Buchstaben verloren. Laden Sie sie mit „Getrennte Textdatei als Layer hinzufügen“ und wählen Sie ihre Kodierung, oder speichern Sie sie als UTF-8.</translation>
    </message>
  </context>
</TS>
