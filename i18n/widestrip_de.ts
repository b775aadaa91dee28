<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>WideStrip</name>
    <message>
      <location filename="../algorithms/crs/changed_grids.py"></location>
      <source>{parameter} does not apply to {crs}, whose method is '{method}'. Leave it at its default, or choose a transverse Mercator CRS as $STRIP.</source>
      <translation>{parameter} gilt nicht für {crs} mit der Abbildung „{method}“. Belassen Sie den Parameter bei der Vorgabe oder wählen Sie als $STRIP ein transversales Mercator-KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_operations.py"></location>
      <source>accuracy not stated</source>
      <translation>Genauigkeit nicht angegeben</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_operations.py"></location>
      <source>To choose another shift, set $OPERATION.</source>
      <translation>Einen anderen Übergang wählen Sie in $OPERATION.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_operations.py"></location>
      <source>To choose another shift, see Project Properties, Transformations.</source>
      <translation>Einen anderen Übergang wählen Sie unter Projekteigenschaften, Transformationen.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_operations.py"></location>
      <source>QGIS cannot set up the datum shift {operation}.</source>
      <translation>QGIS kann den Datumsübergang {operation} nicht einrichten.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>Datum shift from {source} to {target}: {operation}.</source>
      <translation>Datumsübergang von {source} nach {target}: {operation}.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>Datum shift from {source} to {target}, as chosen in the project: {operation}</source>
      <translation>Datumsübergang von {source} nach {target}, wie im Projekt gewählt: {operation}</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>The datum shift is the one that the project has for {start} to {end}. 'Reproject layer' and the map view use it for that pair alone, and here would take {operation}. To make them agree, add this pair of CRSs in Project Properties, Transformations.</source>
      <translation>Verwendet wird der Datumsübergang, den das Projekt für {start} nach {end} festlegt. „Layer reprojizieren“ und die Kartenansicht nutzen ihn nur für dieses Paar und nähmen hier {operation}. Damit beides übereinstimmt, ergänzen Sie dieses KBS-Paar unter Projekteigenschaften, Transformationen.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>There is no way from the datum {source} to {target}. Check the layer's CRS, or stay on its datum.</source>
      <translation>Es gibt keinen Übergang vom Datum {source} nach {target}. Prüfen Sie das KBS des Layers oder bleiben Sie in seinem Datum.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>Datum shift from {source} to {target}: {operation}. That is QGIS's default.</source>
      <translation>Datumsübergang von {source} nach {target}: {operation}. Das ist die Vorgabe von QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>The datum shift from {source} to {target} needs the grid {grids}, which is not installed. Install it, or do without it.</source>
      <translation>Der Datumsübergang von {source} nach {target} benötigt die Gitterdatei {grids}, die nicht installiert ist. Installieren Sie sie oder verzichten Sie darauf.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>Beyond the grid of that shift, QGIS takes {operation}.</source>
      <translation>Außerhalb der Gitterdatei dieses Übergangs verwendet QGIS {operation}.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>For these data, set $OPERATION to {shift}.</source>
      <translation>Setzen Sie für diese Daten $OPERATION auf {shift}.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>Some data lie {distance:.0f} km outside the area of use of the datum shift from {source} to {target} ({operation}). It moves them by {moved:.0f} m, but there it is only a ballpark shift, and that accuracy does not hold.</source>
      <translation>Einige Daten liegen {distance:.0f} km außerhalb des Gültigkeitsbereichs des Datumsübergangs von {source} nach {target} ({operation}). Er verschiebt sie um {moved:.0f} m, ist dort aber nur eine grobe Näherung, für die diese Genauigkeit nicht gilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>For some or all of the data QGIS knows only a ballpark shift from {source} to {target}, so positions may be off by hundreds of metres.</source>
      <translation>Für einen Teil der Daten oder für alle kennt QGIS nur einen groben Näherungsübergang von {source} nach {target}. Die Lage kann daher um Hunderte Meter abweichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>To keep the grid on that datum, set $DATUM to {crs}.</source>
      <translation>Damit das Gitter in diesem Datum bleibt, setzen Sie $DATUM auf {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/datum_shift.py"></location>
      <source>These grids are not installed: {grids}.</source>
      <translation>Diese Gitterdateien sind nicht installiert: {grids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>If so, correct $SOURCE_CRS.</source>
      <translation>Berichtigen Sie in diesem Fall $SOURCE_CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>If so, give the layer its real CRS with 'Assign projection'.</source>
      <translation>Geben Sie dem Layer in diesem Fall mit „Projektion zuweisen“ sein tatsächliches KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>For a list, check $CRS and which pair is the grid's.</source>
      <translation>Bei einer Liste prüfen Sie $CRS, und welches Paar zum Gitter gehört.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>If so, correct $COLUMNS, or exchange $EAST_FIELD and $NORTH_FIELD.</source>
      <translation>Berichtigen Sie in diesem Fall $COLUMNS oder tauschen Sie $EAST_FIELD und $NORTH_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>If so, run 'Swap X and Y coordinates' first. For a list, exchange $GRID_EAST_FIELD and $GRID_NORTH_FIELD.</source>
      <translation>Führen Sie in diesem Fall zuerst „X- und Y-Koordinaten vertauschen“ aus. Bei einer Liste tauschen Sie $GRID_EAST_FIELD und $GRID_NORTH_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The CRS is in degrees, but the coordinates look like metres or feet.</source>
      <translation>Das KBS rechnet in Grad, die Koordinaten sehen aber nach Metern oder Fuß aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>Latitude and longitude look swapped.</source>
      <translation>Breite und Länge scheinen vertauscht.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The coordinates fit only with another sign. West longitudes and south latitudes need a minus sign, or in a list the letter W or S.</source>
      <translation>Die Koordinaten passen nur mit anderem Vorzeichen. Westliche Längen und südliche Breiten brauchen ein Minus, in einer Liste genügt auch der Buchstabe W oder S.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The longitudes look counted from Greenwich, but {crs} counts them from {meridian}, which moves them by about {distance:.0f} m.</source>
      <translation>Die Längen scheinen ab Greenwich gezählt, {crs} zählt sie aber ab {meridian}, was sie um etwa {distance:.0f} m verschiebt.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The CRS is projected, but the coordinates look like degrees.</source>
      <translation>Das KBS ist projiziert, die Koordinaten sehen aber nach Grad aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>Easting and northing look swapped.</source>
      <translation>Rechts- und Hochwert scheinen vertauscht.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The coordinates fit the area of {crs} only with the opposite signs. Their axes may point the other way.</source>
      <translation>Die Koordinaten passen nur mit umgekehrten Vorzeichen in das Gebiet von {crs}. Ihre Achsen zeigen vielleicht in die Gegenrichtung.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The coordinates fit the area of {crs} only if feet and metres were mixed up.</source>
      <translation>Die Koordinaten passen nur dann in das Gebiet von {crs}, wenn Fuß und Meter verwechselt wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The coordinates are small and lie outside the area of {crs}, as if they were on a local grid.</source>
      <translation>Die Koordinaten sind klein und liegen außerhalb des Gebiets von {crs}, als gehörten sie zu einem örtlichen System.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The coordinates lie far outside the area of {crs}, and may belong to another.</source>
      <translation>Die Koordinaten liegen weit außerhalb des Gebiets von {crs} und gehören vielleicht zu einem anderen KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The CRS expects the zone prefix {expected} before each easting, but the layer's eastings lack it. If so, assign the CRS without a prefix. When projecting back, $FALSE_EASTING 500000 does the same.</source>
      <translation>Das KBS erwartet vor jedem Rechtswert die Kennziffer {expected}, die den Rechtswerten des Layers fehlt. Weisen Sie in diesem Fall das KBS ohne Kennziffer zu. Beim Zurückprojizieren bewirkt $FALSE_EASTING 500000 dasselbe.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The eastings seem to start with the zone prefix {found}, which the CRS does not expect. If so, assign the CRS with that prefix. When projecting back, $FALSE_EASTING {found}500000 does the same.</source>
      <translation>Die Rechtswerte scheinen mit der Kennziffer {found} zu beginnen, die das KBS nicht erwartet. Weisen Sie in diesem Fall das KBS mit dieser Kennziffer zu. Beim Zurückprojizieren bewirkt $FALSE_EASTING {found}500000 dasselbe.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/diagnosis.py"></location>
      <source>The eastings seem to start with the zone prefix {found}, but the CRS expects {expected}. If so, assign the CRS of zone {found}.</source>
      <translation>Die Rechtswerte scheinen mit der Kennziffer {found} zu beginnen, das KBS erwartet aber {expected}. Weisen Sie in diesem Fall das KBS der Zone {found} zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/grids.py"></location>
      <source>{parameter}: {crs} is not a transverse Mercator CRS or another grid. Choose a projected CRS that is conformal, such as UTM or a Lambert grid.</source>
      <translation>{parameter}: {crs} ist weder ein transversales Mercator-KBS noch ein anderes Gitter. Wählen Sie ein konformes projiziertes KBS, etwa UTM oder eine Lambert-Abbildung.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/grids.py"></location>
      <source>{parameter}: QGIS cannot compute the projection of {crs}. Choose another CRS.</source>
      <translation>{parameter}: QGIS kann die Abbildung von {crs} nicht berechnen. Wählen Sie ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/grids.py"></location>
      <source>{parameter}: {crs} is not conformal, so it has no single scale at a point. Choose a conformal grid, such as a transverse Mercator or Lambert one, or get the scale in each direction from 'Add distortion measures' (widestrip:adddistortion).</source>
      <translation>{parameter}: {crs} ist nicht konform und hat daher in einem Punkt keinen einheitlichen Maßstabsfaktor. Wählen Sie ein konformes Gitter, etwa eine transversale Mercator- oder eine Lambert-Abbildung, oder ermitteln Sie den Maßstabsfaktor je Richtung mit „Verzerrungsmaße hinzufügen“ (widestrip:adddistortion).</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/prj.py"></location>
      <source>The .prj file holds the same projection.</source>
      <translation>Die .prj-Datei enthält dieselbe Abbildung.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/prj.py"></location>
      <source>A .prj file cannot hold this CRS, so it gets the nearest oblique Mercator projection. Over the site of {width} × {height} km that differs by at most {difference:.1f} mm.</source>
      <translation>Eine .prj-Datei kann dieses KBS nicht speichern und erhält daher die ähnlichste schiefachsige Mercatorabbildung. Im Projektgebiet von {width} × {height} km weicht diese um höchstens {difference:.1f} mm ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/prj.py"></location>
      <source>A .prj file cannot hold the datum shift that is bound to this CRS. Set that in the program that reads it.</source>
      <translation>Eine .prj-Datei kann den an dieses KBS gebundenen Datumsübergang nicht speichern. Stellen Sie ihn in dem Programm ein, das die Datei liest.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/prj.py"></location>
      <source>From the .prj file QGIS does not find the same datum shift as for the CRS itself. On {datum} its coordinates are right. For another datum, set the shift in the program that reads it.</source>
      <translation>Für die .prj-Datei findet QGIS nicht denselben Datumsübergang wie für das KBS selbst. Im Datum {datum} stimmen die Koordinaten. Stellen Sie für ein anderes Datum den Übergang in dem Programm ein, das die Datei liest.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/prj.py"></location>
      <source>The shapefile '{path}': {statement} Save as GeoPackage to keep the CRS itself.</source>
      <translation>Shapefile „{path}“: {statement} Speichern Sie als GeoPackage, um das KBS selbst zu behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/prj.py"></location>
      <source>The shapefile '{path}' has no CRS, since no plain projection comes near this one. Save as GeoPackage instead, or assign the CRS after loading.</source>
      <translation>Das Shapefile „{path}“ hat kein KBS, weil keine einfache Abbildung diesem nahekommt. Speichern Sie stattdessen als GeoPackage oder weisen Sie das KBS nach dem Laden zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/pseudo_crs.py"></location>
      <source>the origin must be a pole, with no false easting or northing</source>
      <translation>der Ursprung muss ein Pol sein, ohne Rechts- oder Hochwertzuschlag</translation>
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
      <source>the scale {value:g} is not above 0</source>
      <translation>der Maßstabsfaktor {value:g} ist nicht größer als 0</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/reference_system.py"></location>
      <source>the latitude of origin {value:g}° is beyond a pole</source>
      <translation>die Breite des Ursprungs {value:g}° liegt jenseits eines Pols</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/reference_system.py"></location>
      <source>the standard parallel {value:g}° is beyond a pole</source>
      <translation>der Berührungsbreitenkreis {value:g}° liegt jenseits eines Pols</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/reference_system.py"></location>
      <source>the twist {value:g} is too large for this projection</source>
      <translation>die Verdrehung {value:g} ist für diese Abbildung zu groß</translation>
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
      <source>{parameter}: QGIS does not know the CRS '{value}'. Give a code such as EPSG:25832, WKT, or the path of a .prj file.</source>
      <translation>{parameter}: QGIS kennt das KBS '{value}' nicht. Geben Sie einen Code wie EPSG:25832, WKT oder den Pfad einer .prj-Datei an.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/shift_choice.py"></location>
      <source>; {one} is taken for {other}</source>
      <translation>; {one} wird mit {other} gleichgesetzt</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/shift_choice.py"></location>
      <source>$OPERATION does not work on longitude and latitude, so it cannot serve every zone. Give an EPSG code, or the whole text that 'Reproject layer' shows.</source>
      <translation>$OPERATION arbeitet nicht mit Länge und Breite und kann daher nicht für jede Zone dienen. Geben Sie einen EPSG-Code an oder den ganzen Text, den 'Layer reprojizieren' zeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/shift_choice.py"></location>
      <source>$OPERATION is '{value}'. Give an EPSG code such as EPSG:1776, the path of an NTv2 file without a comma in it, or the text that 'Reproject layer' shows.</source>
      <translation>$OPERATION ist '{value}'. Geben Sie einen EPSG-Code wie EPSG:1776 an, den Pfad einer NTv2-Datei ohne Komma darin oder den Text, den 'Layer reprojizieren' zeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/site_crs.py"></location>
      <source>QGIS cannot compute a grid that is based on {crs} at this place. Check the coordinates, or choose another CRS.</source>
      <translation>QGIS kann an dieser Stelle kein Gitter berechnen, das auf {crs} beruht. Prüfen Sie die Koordinaten oder wählen Sie ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/tissot.py"></location>
      <source>{crs} is not a projected CRS. Set $CRS to the map that you mean.</source>
      <translation>{crs} ist kein projiziertes KBS. Setzen Sie $CRS auf die gewünschte Abbildung.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/tissot.py"></location>
      <source>QGIS cannot compute the projection of {crs}. Choose another CRS.</source>
      <translation>QGIS kann die Abbildung von {crs} nicht berechnen. Wählen Sie ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/vertical.py"></location>
      <source>ellipsoidal height on {datum}</source>
      <translation>ellipsoidische Höhe auf {datum}</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/vertical.py"></location>
      <source>Converting Z from {source} to {target} needs the file {grids}, which is not installed. Install it among PROJ's data, or turn $TRANSFORM_Z off.</source>
      <translation>Um Z von {source} nach {target} umzurechnen, wird die Datei {grids} gebraucht, die nicht installiert ist. Installieren Sie sie bei den Daten von PROJ, oder schalten Sie $TRANSFORM_Z aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/vertical.py"></location>
      <source>PROJ knows no way from {source} to {target}. Turn $TRANSFORM_Z off.</source>
      <translation>PROJ kennt keinen Weg von {source} nach {target}. Schalten Sie $TRANSFORM_Z aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/crs/vertical.py"></location>
      <source> or </source>
      <translation> oder </translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>The view lies off the map. Zoom to your layers first.</source>
      <translation>Die Ansicht liegt außerhalb der Karte. Zoomen Sie zuerst auf Ihre Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>The scale bar holds on the whole plan. Scale factor {scale:.6f}.</source>
      <translation>Die Maßstabsleiste gilt im ganzen Plan. Maßstabsfaktor {scale:.6f}.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>The scale bar holds on the central meridian, {longitude}.</source>
      <translation>Die Maßstabsleiste gilt auf dem Mittelmeridian, {longitude}.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>The scale bar holds at {latitude}, {longitude}.</source>
      <translation>Die Maßstabsleiste gilt bei {latitude}, {longitude}.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>The scale bar holds along the meridian at {latitude}, {longitude}.</source>
      <translation>Die Maßstabsleiste gilt längs des Meridians bei {latitude}, {longitude}.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>E</source>
      <translation>O</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>W</source>
      <translation>W</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>S</source>
      <translation>S</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>On most of the map, lengths are drawn {least} to {most} times as long.</source>
      <translation>Im größten Teil der Karte erscheinen Längen {least}- bis {most}-mal so groß.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>The map is in no projected CRS. Project a layer and press 'View in this CRS', or set the project's CRS.</source>
      <translation>Die Karte hat kein projiziertes KBS. Projizieren Sie einen Layer und drücken Sie „In diesem KBS zeigen“, oder setzen Sie das Projekt-KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>Map {number}</source>
      <translation>Karte {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>Map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>Graticule</source>
      <translation>Gradnetz</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>Title</source>
      <translation>Titel</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>Notes</source>
      <translation>Anmerkungen</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>Outline</source>
      <translation>Umriss</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>{method} on {datum}</source>
      <translation>{method} auf {datum}</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>central meridian {meridian}, scale {scale:.10g}</source>
      <translation>Mittelmeridian {meridian}, Maßstabsfaktor {scale:.10g}</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>Longitudes count from {meridian}</source>
      <translation>Die Längen zählen ab {meridian}</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>Grid north (GN) is true north (TN) in the middle.</source>
      <translation>In der Mitte fällt Gitternord (GiN) mit Geographisch-Nord (GeN) zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>Convergence in the middle: grid north (GN) is {angle} east of true north (TN).</source>
      <translation>Konvergenz in der Mitte: Gitternord (GiN) liegt {angle} östlich von Geographisch-Nord (GeN).</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>Convergence in the middle: grid north (GN) is {angle} west of true north (TN).</source>
      <translation>Konvergenz in der Mitte: Gitternord (GiN) liegt {angle} westlich von Geographisch-Nord (GeN).</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>The diagram enlarges that angle.</source>
      <translation>Die Skizze vergrößert diesen Winkel.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>Scale bar</source>
      <translation>Maßstabsleiste</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>GN</source>
      <translation>GiN</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/layout.py"></location>
      <source>TN</source>
      <translation>GeN</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>Longitude</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>Latitude</source>
      <translation>Breite</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>Westing</source>
      <translation>Westwert</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>Easting</source>
      <translation>Rechtswert</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>Southing</source>
      <translation>Südwert</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>Northing</source>
      <translation>Hochwert</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>The map</source>
      <translation>Die Karte</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>Grid</source>
      <translation>Gitter</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>The project has no CRS. Set one, or type the point.</source>
      <translation>Das Projekt hat kein KBS. Legen Sie eines fest oder geben Sie den Punkt ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>That place is off the map. Choose one on it.</source>
      <translation>Diese Stelle liegt außerhalb der Karte. Wählen Sie eine auf ihr.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>Read as {first}, {second} in {crs}.</source>
      <translation>Gelesen als {first}, {second} in {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>The S may mean south or the latitude band. Write {zone} south or {zone} north.</source>
      <translation>Das S kann Süd oder das Breitenband meinen. Schreiben Sie {zone} süd oder {zone} nord.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>'{text}' is no point. Write it like 51.25 N 10.5 E; E 604685.2 N 5678652.1; 32N 604685 5678652 or 32U PB 04685 78652.</source>
      <translation>„{text}“ ist kein Punkt. Schreiben Sie ihn wie 51,25 N 10,5 E; E 604685,2 N 5678652,1; 32N 604685 5678652 oder 32U PB 04685 78652.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>'{text}' is not on the map of this grid. Check it, or choose a grid.</source>
      <translation>„{text}“ liegt nicht auf der Karte dieses Gitters. Prüfen Sie die Angabe oder wählen Sie ein Gitter.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>'{text}' has grid values. Put their UTM zone first, or choose a grid.</source>
      <translation>„{text}“ enthält Gitterkoordinaten. Stellen Sie ihre UTM-Zone voran oder wählen Sie ein Gitter.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>The datum shift from {source} to {target} does not reach this place.</source>
      <translation>Der Datumsübergang von {source} nach {target} reicht nicht bis zu dieser Stelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>Here it may be off by hundreds of metres.</source>
      <translation>Hier kann er um Hunderte Meter falsch sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>That place is not on the map of {crs}. Choose another grid.</source>
      <translation>Diese Stelle liegt nicht auf der Karte von {crs}. Wählen Sie ein anderes Gitter.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>That place lies far outside the area of {crs}. West longitudes need a minus sign or a W.</source>
      <translation>Dieser Ort liegt weit außerhalb des Gebiets von {crs}. Westliche Längen brauchen ein Minus oder ein W.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>For MGRS: {message}</source>
      <translation>Für MGRS: {message}</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/lookup.py"></location>
      <source>Closed back to point 1, the line crosses itself or encloses nothing.</source>
      <translation>Zu Punkt 1 geschlossen kreuzt sich die Linie oder umschließt nichts.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>Cannot read {path}. Install the plugin again.</source>
      <translation>{path} lässt sich nicht lesen. Installieren Sie die Erweiterung neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>Fit, project and reduce</source>
      <translation>Anpassen, projizieren und reduzieren</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>Fits a strip to a layer, projects the layer into it with its factors, and reduces any lengths or areas. With a height, lengths on the grid come close to those on the ground.</source>
      <translation>Passt einen Streifen an einen Layer an, projiziert den Layer samt Faktoren hinein und reduziert etwaige Strecken oder Flächen. Mit einer Höhe kommen die Gitterstrecken denen im Gelände nahe.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>Input layer</source>
      <translation>Eingabelayer</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>Ellipsoidal height (metres)</source>
      <translation>Ellipsoidische Höhe (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>Project a layer to a strip or grid</source>
      <translation>Layer in Streifen oder Gitter projizieren</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>Look up and measure</source>
      <translation>Abfragen und messen</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>New map layout</source>
      <translation>Neues Kartenlayout</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>Load sample data</source>
      <translation>Beispieldaten laden</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>Open the example model</source>
      <translation>Beispielmodell öffnen</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>Manual</source>
      <translation>Handbuch</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>Enable the plugin 'Processing' in the plugin manager first.</source>
      <translation>Aktivieren Sie zuerst die Erweiterung „Processing“ in der Erweiterungsverwaltung.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>The manual is missing. Install the plugin again.</source>
      <translation>Das Handbuch fehlt. Installieren Sie die Erweiterung neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/menu.py"></location>
      <source>No browser opened. The manual is at {url}</source>
      <translation>Es ließ sich kein Browser öffnen. Das Handbuch liegt unter {url}</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>{count} run(s) done.</source>
      <translation>Abgeschlossene Durchläufe: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>{count} warning(s)</source>
      <translation>{count} Warnung(en)</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>Details</source>
      <translation>Details</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>View in this CRS</source>
      <translation>In diesem KBS zeigen</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>Save CRS</source>
      <translation>KBS speichern</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>Hidden, since QGIS would draw them wrongly here: {layers}. Project them too.</source>
      <translation>Ausgeblendet, weil QGIS sie hier falsch zeichnen würde: {layers}. Projizieren Sie auch diese.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>{count} layer(s) hidden</source>
      <translation>{count} Layer ausgeblendet</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>Saved as {code}</source>
      <translation>Als {code} gespeichert</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>The tool's log has the rest.</source>
      <translation>Der Rest steht im Protokoll des Werkzeugs.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>Save the CRS</source>
      <translation>KBS speichern</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>Every CRS chooser will offer it as user-defined, under this name:</source>
      <translation>Jede KBS-Auswahl bietet es dann als benutzerdefiniertes KBS unter diesem Namen an:</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/notices.py"></location>
      <source>You have another CRS of that name. Replace its definition?</source>
      <translation>Sie haben bereits ein anderes KBS dieses Namens. Soll seine Definition ersetzt werden?</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Project or UTM</source>
      <translation>Projekt oder UTM</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Above the ellipsoid: add the geoid's height to a levelled one.</source>
      <translation>Über dem Ellipsoid: Addieren Sie zu einer nivellierten Höhe die Geoidhöhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Type, then Enter</source>
      <translation>Eingeben, dann Enter</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Above the ellipsoid</source>
      <translation>Über dem Ellipsoid</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Angles</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Pick</source>
      <translation>Wählen</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Click points on the map. A right click starts again.</source>
      <translation>Klicken Sie Punkte in der Karte an. Ein Rechtsklick beginnt von vorn.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Follow the cursor</source>
      <translation>Der Maus folgen</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Clear</source>
      <translation>Leeren</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Keep as layer</source>
      <translation>Als Layer behalten</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>The height cannot be used. Write it like 1609.3, in the grid's unit.</source>
      <translation>Die Höhe ist nicht verwendbar. Schreiben Sie sie wie 1609,3, in der Einheit des Gitters.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>The panel takes {limit} points. For more, use 'Convert a coordinate list'.</source>
      <translation>Das Fenster nimmt {limit} Punkte auf. Verwenden Sie für mehr „Koordinatenliste umrechnen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Click on the map, or type a point. More points are measured.</source>
      <translation>Klicken Sie in die Karte oder geben Sie einen Punkt ein. Mehrere Punkte werden gemessen.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>From {start} to {end}</source>
      <translation>Von {start} nach {end}</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>The line crosses the map's cut, so it has no length on the grid.</source>
      <translation>Die Linie kreuzt den Schnitt der Karte und hat daher keine Länge im Gitter.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Length from 1 to {end}</source>
      <translation>Länge von 1 bis {end}</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Area</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Point {number}</source>
      <translation>Punkt {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Cursor</source>
      <translation>Mauszeiger</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>The layer is temporary. Save it, or export its points.</source>
      <translation>Der Layer ist temporär. Speichern Sie ihn oder exportieren Sie seine Punkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/panel.py"></location>
      <source>Looked-up points</source>
      <translation>Abgefragte Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Try '{tool}' in the toolbox.</source>
      <translation>Probieren Sie „{tool}“ in der Werkzeugkiste aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>A country</source>
      <translation>Ein Land</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Kazakhstan spans eight UTM zones.</source>
      <translation>Kasachstan erstreckt sich über acht UTM-Zonen.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>The world</source>
      <translation>Die Welt</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>The raster shows the distance from the coast.</source>
      <translation>Das Raster zeigt den Abstand von der Küste.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Districts in three zones</source>
      <translation>Bezirke in drei Zonen</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Gauss-Krüger zones 2, 3 and 4, with pinned labels.</source>
      <translation>Gauß-Krüger-Zonen 2, 3 und 4, mit fixierten Beschriftungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Boundary stones</source>
      <translation>Grenzsteine</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Two points in Gauss-Krüger zone 4, near zone 3.</source>
      <translation>Zwei Punkte im 4. Gauß-Krüger-Streifen, nahe dem 3.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>A coordinate list</source>
      <translation>Eine Koordinatenliste</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Typed longitudes and latitudes, two of them faulty.</source>
      <translation>Eingetippte Längen und Breiten, zwei davon fehlerhaft.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>A point file</source>
      <translation>Eine Punktdatei</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Points in the order PNEZD, in EPSG:6428.</source>
      <translation>Punkte in der Spaltenfolge PNEZD, in EPSG:6428.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Parcels on State Plane</source>
      <translation>Flurstücke im State-Plane-System</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Z is the height above sea level in US survey feet; the geoid is at −17 m.</source>
      <translation>Z ist die Höhe über dem Meer in US-Vermessungsfuß; die Geoidundulation beträgt −17 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Control points and a site drawing</source>
      <translation>Passpunkte und ein Lageplan</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>The drawing is in site coordinates, and has no CRS yet.</source>
      <translation>Der Plan liegt in örtlichen Koordinaten vor und hat noch kein KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Bearings and distances</source>
      <translation>Richtungen und Strecken</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>A lot in EPSG:6428 that starts at 3140000, 1695000.</source>
      <translation>Ein Grundstück in EPSG:6428 mit dem Anfangspunkt 3140000, 1695000.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/samples.py"></location>
      <source>Cannot read {path}. Delete it and try again.</source>
      <translation>{path} lässt sich nicht lesen. Löschen Sie die Datei und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Deg, min, sec</source>
      <translation>Grad, Min., Sek.</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Quadrant bearings</source>
      <translation>Quadrantenwinkel</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Gon</source>
      <translation>Gon</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>UTM zone</source>
      <translation>UTM-Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Scale</source>
      <translation>Maßstab</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Convergence</source>
      <translation>Konvergenz</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Combined</source>
      <translation>Gesamtfaktor</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Bearing (grid)</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>True azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Ellipsoid</source>
      <translation>Ellipsoid</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Ground</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Copy the value</source>
      <translation>Wert kopieren</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Copy all</source>
      <translation>Alles kopieren</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/value_table.py"></location>
      <source>Double-click to copy.</source>
      <translation>Zum Kopieren doppelklicken.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/calls.py"></location>
      <source>a geometry; NULL gives NULL</source>
      <translation>eine Geometrie; NULL ergibt NULL</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/calls.py"></location>
      <source>The first argument must be a geometry, such as $geometry.</source>
      <translation>Das erste Argument muss eine Geometrie sein, etwa $geometry.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/calls.py"></location>
      <source>Syntax</source>
      <translation>Syntax</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/calls.py"></location>
      <source>Arguments</source>
      <translation>Argumente</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/calls.py"></location>
      <source>Examples</source>
      <translation>Beispiele</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/calls.py"></location>
      <source>A number as the strip is a meridian, up to ±360°, and needs a crs or a layer. Write a code as text, such as 'EPSG:25832'.</source>
      <translation>Eine Zahl als Streifen ist ein Meridian bis ±360° und erfordert das Argument crs oder einen Layer. Schreiben Sie einen Code als Text, etwa 'EPSG:25832'.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/calls.py"></location>
      <source>{crs} is not a transverse Mercator CRS or another grid. Give the argument strip, such as 'EPSG:25832', or a central meridian.</source>
      <translation>{crs} ist weder ein transversales Mercator-KBS noch ein anderes Gitter. Geben Sie das Argument strip an, etwa 'EPSG:25832' oder einen Mittelmeridian.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/calls.py"></location>
      <source>There is no layer with a CRS here. Give the argument crs.</source>
      <translation>Hier gibt es keinen Layer mit KBS. Geben Sie das Argument crs an.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/calls.py"></location>
      <source>There is no layer with a CRS here. Give the argument strip.</source>
      <translation>Hier gibt es keinen Layer mit KBS. Geben Sie das Argument strip an.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>a conformal projected CRS as a code or WKT, or the central meridian of a Gauss-Krüger strip. Default: the layer's CRS.</source>
      <translation>ein konformes projiziertes KBS als Code oder WKT oder der Mittelmeridian eines Gauß-Krüger-Streifens. Vorgabe: das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>the geometry's CRS. Default: the layer's.</source>
      <translation>das KBS der Geometrie. Vorgabe: das des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>the geometry's CRS. Default: the layer's; but without a strip, longitude and latitude on the layer's datum.</source>
      <translation>das KBS der Geometrie. Vorgabe: das des Layers; ohne Streifen jedoch Länge und Breite im Datum des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>the result's CRS. Default: longitude and latitude on the strip's datum.</source>
      <translation>das KBS des Ergebnisses. Vorgabe: Länge und Breite im Datum des Streifens.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Returns a strip's point scale, the central meridian's included. Lines take it at their middle and polygons at a point inside.</source>
      <translation>Liefert den Maßstabsfaktor eines Streifens in einem Punkt, einschließlich des Faktors im Mittelmeridian. Bei Linien gilt er für die Mitte, bei Polygonen für einen Punkt im Inneren.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Returns the bearing of grid north in degrees, clockwise from true north. On a map in the strip, a symbol rotated by minus this angle points to true north.</source>
      <translation>Liefert die Meridiankonvergenz in Grad: die Richtung von Gitternord, von Geografisch-Nord aus im Uhrzeigersinn. Auf einer Karte im Streifen zeigt ein um den negativen Winkel gedrehtes Symbol nach Geografisch-Nord.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Projects a geometry into a strip of any width. Vertices are moved, and lines and polygons are split at the strip's cut.</source>
      <translation>Projiziert eine Geometrie in einen beliebig breiten Streifen. Die Stützpunkte werden umgerechnet, Linien und Polygone am Schnitt des Streifens geteilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Projects a geometry back from a strip of any width.</source>
      <translation>Projiziert eine Geometrie aus einem beliebig breiten Streifen zurück.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>{argument} is '{value}'. Give a number between -{limit:g} and {limit:g}.</source>
      <translation>{argument} ist „{value}“. Geben Sie eine Zahl zwischen -{limit:g} und {limit:g} an.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>unit is '{value}'. Give 'm', 'ft' or 'ftUS'.</source>
      <translation>unit ist „{value}“. Geben Sie 'm', 'ft' oder 'ftUS' an.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>The geometry has no Z. Give the height as a number.</source>
      <translation>Die Geometrie hat keine Z-Werte. Geben Sie die Höhe als Zahl an.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>decimals is '{value}'. Give a whole number from 0 to {limit}.</source>
      <translation>decimals ist „{value}“. Geben Sie eine ganze Zahl von 0 bis {limit} an.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>the height, or 'z' for the geometry's Z</source>
      <translation>die Höhe oder 'z' für die Z-Werte der Geometrie</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>of the height, and of a length or area that is returned: 'm', 'ft' or 'ftUS'. Default: 'm', whatever the unit of the CRS.</source>
      <translation>die Einheit der Höhe und einer gelieferten Strecke oder Fläche: 'm', 'ft' oder 'ftUS'. Vorgabe: 'm', unabhängig von der Einheit des KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>for a height above sea level, the geoid's height above the ellipsoid in metres. Default: 0, for an ellipsoidal height.</source>
      <translation>bei einer Höhe über dem Meer die Geoidundulation (Höhe des Geoids über dem Ellipsoid) in Metern. Vorgabe: 0, für eine ellipsoidische Höhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>in degrees, clockwise from north</source>
      <translation>in Grad, von Nord aus im Uhrzeigersinn</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>of the seconds. Default: 0.</source>
      <translation>die Nachkommastellen der Sekunden. Vorgabe: 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Returns the horizontal length of a line on the ground, at its height.</source>
      <translation>Liefert die horizontale Länge einer Linie im Gelände, in ihrer Höhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Returns the horizontal area of a polygon on the ground, at its height.</source>
      <translation>Liefert die horizontale Fläche eines Polygons im Gelände, in seiner Höhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Returns the point scale times the elevation factor: grid distance = ground distance × this factor. Lines take it at their middle and polygons at a point inside.</source>
      <translation>Liefert den Maßstabsfaktor mal den Höhenfaktor: Gitterstrecke = Horizontalstrecke im Gelände × dieser Faktor. Bei Linien gilt er für die Mitte, bei Polygonen für einen Punkt im Inneren.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Returns the azimuth of the geodesic from a line's first vertex to its last, in degrees clockwise from true north.</source>
      <translation>Liefert das Azimut der geodätischen Linie vom ersten zum letzten Stützpunkt einer Linie, in Grad von Geografisch-Nord aus im Uhrzeigersinn.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Returns the bearing of the chord from a line's first vertex to its last, in degrees clockwise from grid north.</source>
      <translation>Liefert den Richtungswinkel der Sehne vom ersten zum letzten Stützpunkt einer Linie, in Grad von Gitternord aus im Uhrzeigersinn.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Writes a bearing in degrees, minutes and seconds, from 0° up to 360°.</source>
      <translation>Schreibt eine Richtung in Grad, Minuten und Sekunden, von 0° bis unter 360°.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Writes a signed angle, such as a convergence, in degrees, minutes and seconds.</source>
      <translation>Schreibt einen Winkel mit Vorzeichen, etwa eine Meridiankonvergenz, in Grad, Minuten und Sekunden.</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>in degrees</source>
      <translation>in Grad</translation>
    </message>
    <message>
      <location filename="../algorithms/expressions/functions.py"></location>
      <source>Writes a bearing as the angle from north or south towards east or west.</source>
      <translation>Schreibt eine Richtung als Winkel von Nord oder Süd nach Ost oder West.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/i18n.py"></location>
      <source>or</source>
      <translation>oder</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/log.py"></location>
      <source>Under Advanced Parameters: {labels}.</source>
      <translation>Unter „Fortgeschrittene Parameter“: {labels}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/manual.py"></location>
      <source>Cannot prepare the manual: {error}</source>
      <translation>Das Handbuch lässt sich nicht bereitstellen: {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/c_data.py"></location>
      <source>GDAL is older than 3.8.4</source>
      <translation>GDAL ist älter als 3.8.4</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/c_data.py"></location>
      <source>this GDAL does not hand over its columns</source>
      <translation>dieses GDAL gibt seine Spalten nicht heraus</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>the input is no GeoPackage, shapefile or FlatGeobuf file</source>
      <translation>die Eingabe ist weder GeoPackage noch Shapefile noch FlatGeobuf-Datei</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>the input has a selection, a filter or a limit</source>
      <translation>die Eingabe hat eine Auswahl, einen Filter oder eine Höchstzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>the input is being edited</source>
      <translation>die Eingabe wird gerade bearbeitet</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>the input has joined or virtual fields</source>
      <translation>die Eingabe hat verknüpfte oder virtuelle Felder</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>the encoding is not the file's own</source>
      <translation>die Kodierung ist nicht die der Datei</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>the input's file has other fields than its layer</source>
      <translation>die Eingabedatei hat andere Felder als ihr Layer</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>the input has no geometry</source>
      <translation>die Eingabe hat keine Geometrie</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>the input has mixed or rare geometry types</source>
      <translation>die Eingabe hat gemischte oder seltene Geometrietypen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>the input's file states a wrong number of features</source>
      <translation>die Eingabedatei nennt eine falsche Objektanzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>the field '{name}' needs converting</source>
      <translation>das Feld „{name}“ muss umgewandelt werden</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>its features have changed</source>
      <translation>die Objekte haben sich geändert</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrow/reader.py"></location>
      <source>a geometry is damaged</source>
      <translation>eine Geometrie ist beschädigt</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/back_ends.py"></location>
      <source>the output is no new GeoPackage, shapefile, FlatGeobuf or temporary layer</source>
      <translation>die Ausgabe ist weder ein temporärer Layer noch eine neue GeoPackage-, Shape- oder FlatGeobuf-Datei</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/back_ends.py"></location>
      <source>the output's encoding is not UTF-8</source>
      <translation>die Kodierung der Ausgabe ist nicht UTF-8</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/batch.py"></location>
      <source>Feature {id}</source>
      <translation>Objekt {id}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/assembly.py"></location>
      <source>$OUTPUT must be a GeoPackage. Give a name that ends in .gpkg.</source>
      <translation>$OUTPUT muss ein GeoPackage sein. Geben Sie einen Namen an, der auf .gpkg endet.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/assembly.py"></location>
      <source>The layer '{layer}' reads '{path}'. Remove it from the project, or choose another file.</source>
      <translation>Der Layer '{layer}' liest '{path}'. Entfernen Sie ihn aus dem Projekt, oder wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/assembly.py"></location>
      <source>'{path}' holds the table '{table}', which would be lost. Delete the file, or choose another.</source>
      <translation>'{path}' enthält die Tabelle '{table}', die verloren ginge. Löschen Sie die Datei, oder wählen Sie eine andere.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/assembly.py"></location>
      <source>Writing '{path}' failed: {cause}. Check the free disk space, and that the data meet their own constraints.</source>
      <translation>Das Schreiben von '{path}' ist fehlgeschlagen: {cause}. Prüfen Sie den freien Speicherplatz und ob die Daten ihre eigenen Einschränkungen erfüllen.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/catalogues.py"></location>
      <source>the relation of {one} and {other}</source>
      <translation>die Beziehung zwischen {one} und {other}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/merging.py"></location>
      <source>{table} becomes '{name}'.</source>
      <translation>{table} wird zu '{name}'.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/merging.py"></location>
      <source>The tables '{name}' cannot be merged: {reason}. Correct the data, or turn $MERGE off.</source>
      <translation>Die Tabellen „{name}“ lassen sich nicht zusammenführen: {reason}. Berichtigen Sie die Daten, oder schalten Sie $MERGE aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/merging.py"></location>
      <source>{one} and {other} have different kinds of geometry</source>
      <translation>{one} und {other} haben verschiedene Geometriearten</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/merging.py"></location>
      <source>only one of {one} and {other} has the field '{field}'</source>
      <translation>nur eine von {one} und {other} hat das Feld '{field}'</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/merging.py"></location>
      <source>the field '{field}' has another type, default, constraint or domain in {other} than in {one}</source>
      <translation>das Feld '{field}' hat in {other} einen anderen Typ, Vorgabewert, Wertebereich oder eine andere Einschränkung als in {one}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/merging.py"></location>
      <source>{one} and {other} have different checks</source>
      <translation>{one} und {other} haben verschiedene Prüfbedingungen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/merging.py"></location>
      <source>The field '{field}' of '{table}' is taken to hold keys of '{parent}', by its name and its values, and follows them. No relation says so; check that it is right.</source>
      <translation>Nach Name und Werten enthält das Feld '{field}' von '{table}' Schlüssel von '{parent}' und folgt ihnen daher. Keine Beziehung legt das fest; prüfen Sie, ob es stimmt.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/merging.py"></location>
      <source>{table} has the same rows as in {first}, so they are taken once.</source>
      <translation>{table} hat dieselben Zeilen wie in {first}, daher werden sie nur einmal übernommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/merging.py"></location>
      <source>their keys collide, and '{field}' in {table} holds lists of them, which cannot be renumbered</source>
      <translation>ihre Schlüssel überschneiden sich, und „{field}“ in {table} enthält Listen davon, die sich nicht umnummerieren lassen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/merging.py"></location>
      <source>'{field}' in {table} is {value}, which is no key in that file, but in another</source>
      <translation>'{field}' in {table} ist {value}, was in dieser Datei kein Schlüssel ist, wohl aber in einer anderen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/merging.py"></location>
      <source>'{fields}' must be unique, but is {value} in both {one} and {other}, and an index, a relation or a list of values relies on it</source>
      <translation>„{fields}“ muss eindeutig sein, ist aber sowohl in {one} als auch in {other} {value}, und ein Index, eine Beziehung oder eine Werteliste verlässt sich darauf</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/package.py"></location>
      <source>'{path}' cannot be read: {cause}. Check that it is whole and not locked.</source>
      <translation>'{path}' lässt sich nicht lesen: {cause}. Prüfen Sie, ob die Datei vollständig und nicht gesperrt ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/sources.py"></location>
      <source>$INPUT: there is no '{path}'. Give files or folders, and layers as $LAYERS.</source>
      <translation>$INPUT: '{path}' gibt es nicht. Geben Sie Dateien oder Ordner an, und Layer unter $LAYERS.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/sources.py"></location>
      <source>$INPUT: GDAL finds no table in '{path}'. Give a vector file.</source>
      <translation>$INPUT: GDAL findet in '{path}' keine Tabelle. Geben Sie eine Vektordatei an.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/sources.py"></location>
      <source>GDAL finds no table in it</source>
      <translation>GDAL findet darin keine Tabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/datasets/sources.py"></location>
      <source>the subtypes or rules of {table}</source>
      <translation>die Subtypen oder Regeln von {table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destination.py"></location>
      <source>{parameter}: this format cannot be written in {encoding}. Choose UTF-8.</source>
      <translation>{parameter}: Dieses Format lässt sich nicht in {encoding} schreiben. Wählen Sie UTF-8.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destination.py"></location>
      <source>{parameter} would replace the layer '{layer}', which is being edited. Stop editing it, or choose another destination.</source>
      <translation>{parameter} würde den Layer „{layer}“ ersetzen, der gerade bearbeitet wird. Beenden Sie die Bearbeitung oder wählen Sie ein anderes Ziel.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destination.py"></location>
      <source>{parameter}: QGIS writes '{path}' in Geoconcept's format. For a plain table, save as CSV.</source>
      <translation>{parameter}: QGIS schreibt „{path}“ im Format von Geoconcept. Speichern Sie eine einfache Tabelle als CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destination.py"></location>
      <source>{parameter}: QGIS cannot write a file with that ending, so the result is '{path}'.</source>
      <translation>{parameter}: QGIS kann keine Datei mit dieser Endung schreiben, daher heißt das Ergebnis „{path}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destination.py"></location>
      <source>QGIS cannot write to {parameter}={value}. Give a plain file name, or for a table of a GeoPackage: {example}</source>
      <translation>QGIS kann nicht nach {parameter}={value} schreiben. Geben Sie einen einfachen Dateinamen an, oder für eine Tabelle eines GeoPackage: {example}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destination.py"></location>
      <source>{parameter}: the workbook '{path}' has several sheets, which would be lost. Choose another file.</source>
      <translation>{parameter}: Die Arbeitsmappe „{path}“ hat mehrere Blätter, die verloren gingen. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destination.py"></location>
      <source>'{path}' holds other tables too. They are kept, and the result is the table '{table}'.</source>
      <translation>„{path}“ enthält noch weitere Tabellen. Sie bleiben erhalten; das Ergebnis ist die Tabelle „{table}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destination.py"></location>
      <source>{parameter}: '{table}' in '{path}' is a raster or a project. Name another table, as in {example}</source>
      <translation>{parameter}: „{table}“ in „{path}“ ist ein Raster oder ein Projekt. Geben Sie eine andere Tabelle an, etwa so: {example}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destination.py"></location>
      <source>{parameter}: a layer cannot be added to '{path}', and its other layers would be lost. Choose another file, or a GeoPackage.</source>
      <translation>{parameter}: Zu „{path}“ lässt sich kein Layer hinzufügen, und die anderen Layer der Datei gingen verloren. Wählen Sie eine andere Datei oder ein GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destination.py"></location>
      <source>{parameter}: '{path}' cannot be read ({cause}), and its tables would be lost. Close it in other programs. If it is damaged, delete it or choose another file.</source>
      <translation>{parameter}: „{path}“ lässt sich nicht lesen ({cause}), und die Tabellen darin gingen verloren. Schließen Sie die Datei in anderen Programmen. Ist sie beschädigt, löschen Sie sie oder wählen Sie eine andere.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/dxf/reader.py"></location>
      <source>'{name}' has {count} spline(s). They are read as straight chords, which are a little shorter. For exact lengths, convert them to arcs in CAD.</source>
      <translation>„{name}“ enthält {count} Spline(s). Sie werden als gerade Sehnen gelesen, die etwas kürzer sind. Wandeln Sie sie für genaue Längen im CAD in Bögen um.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/dxf/reader.py"></location>
      <source>'{name}' has {count} element(s) in paper space, such as a title block. They are treated like the rest, though they are not on the ground. In CAD, take the layouts from the original.</source>
      <translation>„{name}“ hat {count} Element(e) im Papierbereich, etwa ein Schriftfeld. Sie werden wie die übrigen behandelt, obwohl sie nicht im Gelände liegen. Übernehmen Sie die Layouts im CAD aus dem Original.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/dxf/reader.py"></location>
      <source>its file has gone</source>
      <translation>die Datei ist verschwunden</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/dxf/writer.py"></location>
      <source>A DXF hatch is flat, so polygons with Z are saved as closed 3D polylines.</source>
      <translation>Eine DXF-Schraffur ist eben, daher werden Polygone mit Z-Werten als geschlossene 3D-Polylinien gespeichert.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/dxf/writer.py"></location>
      <source>Hatches with a pattern or with arcs are saved as their outlines.</source>
      <translation>Schraffuren mit Muster oder mit Bögen werden als Umringe gespeichert.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/file_schema.py"></location>
      <source>The result is a table without geometry, which a shapefile cannot hold. Save as GeoPackage, CSV or XLSX.</source>
      <translation>Das Ergebnis ist eine Tabelle ohne Geometrie, die ein Shapefile nicht aufnehmen kann. Speichern Sie als GeoPackage, CSV oder XLSX.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/file_schema.py"></location>
      <source>The result has no field, and the format of '{path}' needs one. Add a field, or save as GeoPackage.</source>
      <translation>Das Ergebnis hat kein Feld, aber das Format von '{path}' braucht eines. Fügen Sie ein Feld hinzu, oder speichern Sie als GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/file_schema.py"></location>
      <source>DXF holds no CRS, no M and no fields but its own, such as Layer and Text. These fields are left out: {fields}. To keep all, save as GeoPackage.</source>
      <translation>DXF speichert kein KBS, keine M-Werte und nur seine eigenen Felder, etwa Layer und Text. Diese Felder entfallen: {fields}. Speichern Sie als GeoPackage, um alles zu behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/file_schema.py"></location>
      <source>Some values of the field 'fid' are equal or empty, which a GeoPackage forbids, so the features were renumbered. To keep the values, rename the field first.</source>
      <translation>Einige Werte des Feldes „fid“ sind gleich oder leer, was ein GeoPackage nicht erlaubt. Die Objekte wurden daher neu nummeriert. Um die Werte zu behalten, benennen Sie das Feld zuerst um.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/file_schema.py"></location>
      <source>This format takes no notice of case in a field's name, so '{old}' is saved as '{new}'.</source>
      <translation>Dieses Format unterscheidet in Feldnamen nicht zwischen Groß- und Kleinschreibung, daher wird „{old}“ als „{new}“ gespeichert.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/file_writers.py"></location>
      <source>The format of '{path}' cannot hold one of the features: {cause}. Save as GeoPackage instead.</source>
      <translation>Das Format von '{path}' kann eines der Objekte nicht speichern: {cause}. Speichern Sie stattdessen als GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/file_writers.py"></location>
      <source>The format of '{path}' cannot hold one of the fields: {cause}. Drop or convert that field, or save as GeoPackage.</source>
      <translation>Das Format von „{path}“ kann eines der Felder nicht speichern: {cause}. Entfernen Sie dieses Feld, wandeln Sie es um oder speichern Sie als GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/gdal_calls.py"></location>
      <source>Could not create or replace '{path}': {cause}. Check the free disk space and your right to write there. If it is open in QGIS or another program, close it there.</source>
      <translation>„{path}“ ließ sich nicht anlegen oder ersetzen: {cause}. Prüfen Sie den freien Speicherplatz und Ihr Schreibrecht. Ist die Datei in QGIS oder einem anderen Programm geöffnet, schließen Sie sie dort.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/gdal_calls.py"></location>
      <source>Waiting for another program, which has locked the output's file.</source>
      <translation>Ein anderes Programm hat die Ausgabedatei gesperrt. Es wird gewartet.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/guard.py"></location>
      <source>{parameter} would overwrite {other} in '{path}'. Choose another file, or another table of the GeoPackage.</source>
      <translation>{parameter} würde {other} in „{path}“ überschreiben. Wählen Sie eine andere Datei oder eine andere Tabelle des GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/field_types.py"></location>
      <source>The field '{name}' stays text, to keep the spelling of '{cell}'.</source>
      <translation>Das Feld „{name}“ bleibt ein Textfeld, damit die Schreibweise von „{cell}“ erhalten bleibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/files.py"></location>
      <source>$INPUT: '{path}' cannot be read ({cause}). Check your right to read it, and close it in other programs.</source>
      <translation>$INPUT: „{path}“ lässt sich nicht lesen ({cause}). Prüfen Sie Ihr Leserecht und schließen Sie die Datei in anderen Programmen.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>As the file shows</source>
      <translation>Wie aus der Datei ersichtlich</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>Commas</source>
      <translation>Kommas</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>Semicolons</source>
      <translation>Semikolons</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>Tabs</source>
      <translation>Tabulatoren</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>Spaces</source>
      <translation>Leerzeichen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>Two or more spaces</source>
      <translation>Zwei oder mehr Leerzeichen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>Vertical bars</source>
      <translation>Senkrechte Striche</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>Commas with a space after them</source>
      <translation>Kommas mit folgendem Leerzeichen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{name}' is neither a text file nor a workbook. Export the list as text, or set $ENCODING.</source>
      <translation>„{name}“ ist weder eine Textdatei noch eine Arbeitsmappe. Exportieren Sie die Liste als Text oder setzen Sie $ENCODING.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>$ENCODING '{detail}' is unknown. Give a name such as UTF-8, UTF-16 or windows-1250, or leave it empty.</source>
      <translation>$ENCODING: „{detail}“ ist unbekannt. Geben Sie einen Namen wie UTF-8, UTF-16 oder windows-1250 an oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{name}' is not in the encoding {detail}, near line {line}. Set $ENCODING to the right one, or save the file again.</source>
      <translation>„{name}“ entspricht etwa in Zeile {line} nicht der Kodierung {detail}. Geben Sie unter $ENCODING die richtige an oder speichern Sie die Datei neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>Line {line} of '{name}' is longer than the limit of {max_line} characters. Check that the file is a list, with a line to each point.</source>
      <translation>Zeile {line} von „{name}“ ist länger als die zulässigen {max_line} Zeichen. Prüfen Sie, ob die Datei eine Liste mit einer Zeile je Punkt ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>Line {line} of '{name}' goes beyond the limit of {max_columns} columns. Check that the file is a list, with a line to each point.</source>
      <translation>Zeile {line} von „{name}“ hat mehr als die zulässigen {max_columns} Spalten. Prüfen Sie, ob die Datei eine Liste mit einer Zeile je Punkt ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>Line {line} of '{name}' is ambiguous: in '{detail}' the columns may be separated by commas or by spaces. Set $DELIMITER.</source>
      <translation>Zeile {line} von „{name}“ ist zweideutig: In „{detail}“ können Kommas oder Leerzeichen die Spalten trennen. Setzen Sie $DELIMITER.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>$HEADER_ROW is {line}, but that line of '{name}' is empty or missing. Correct it, or leave it empty.</source>
      <translation>$HEADER_ROW ist {line}, aber diese Zeile von „{name}“ ist leer oder fehlt. Berichtigen Sie den Wert oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{name}' is damaged, has a password, or is no workbook ({detail}). Open it in a spreadsheet program and save it again, as XLSX or CSV.</source>
      <translation>„{name}“ ist beschädigt, kennwortgeschützt oder keine Arbeitsmappe ({detail}). Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie neu, als XLSX oder CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{name}' unpacks to more than the limit of {max_megabytes} MB or {max_cells} cells. Save the list as CSV, which has no such limit.</source>
      <translation>„{name}“ hat entpackt mehr als die zulässigen {max_megabytes} MB oder {max_cells} Zellen. Speichern Sie die Liste als CSV; dafür gilt diese Grenze nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>The rows of '{name}' cannot be put into the temporary folder '{folder}' ({detail}). Free some disk space there.</source>
      <translation>Die Zeilen von „{name}“ lassen sich nicht im temporären Ordner „{folder}“ ablegen ({detail}). Schaffen Sie dort Speicherplatz.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{name}' has no such sheet. Choose one of: {detail}</source>
      <translation>„{name}“ hat kein solches Blatt. Wählen Sie eines von diesen: {detail}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>The header in line {line} of '{name}' does not fit its rows (cells in the header/in a row: {detail}), so its names stand above the wrong values. Correct it, or give the order of the columns in $COLUMNS.</source>
      <translation>Die Kopfzeile in Zeile {line} von „{name}“ passt nicht zu den Zeilen (Zellen im Kopf/in einer Zeile: {detail}); ihre Namen stehen daher über den falschen Werten. Berichtigen Sie sie oder geben Sie die Spaltenfolge in $COLUMNS an.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{name}' holds raw observations ({detail}), which are not reduced here. In the instrument or its office software, export the coordinates instead: as PNEZD text, LandXML, or GSI or SDR33 with coordinates.</source>
      <translation>„{name}“ enthält Messwerte ({detail}), die hier nicht ausgewertet werden. Exportieren Sie im Instrument oder in seiner Bürosoftware stattdessen die Koordinaten: als PNEZD-Text, als LandXML oder als GSI oder SDR33 mit Koordinaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{name}' is in the format {detail}, but holds no points. Export their coordinates; in LandXML those are CgPoints.</source>
      <translation>„{name}“ hat das Format {detail}, enthält aber keine Punkte. Exportieren Sie deren Koordinaten; in LandXML sind das CgPoints.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{name}' is larger than the limit of {max_records} MB. Export the points as text, which has no such limit.</source>
      <translation>„{name}“ überschreitet die Grenze von {max_records} MB. Exportieren Sie die Punkte als Text; dafür gilt keine solche Grenze.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{name}' is damaged near line {line}, or is no plain LandXML ({detail}). Export it again.</source>
      <translation>„{name}“ ist bei Zeile {line} beschädigt oder kein einfaches LandXML ({detail}). Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{text}' has more cells than the list has columns, so its values may have shifted. Put quotes round cells that hold the delimiter, or set $DELIMITER.</source>
      <translation>„{text}“ hat mehr Zellen, als die Liste Spalten hat; die Werte können daher verrutscht sein. Setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen oder legen Sie $DELIMITER fest.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>In '{text}' it is unclear which words belong to which column. Put quotes round cells that hold spaces, or set $DELIMITER.</source>
      <translation>In „{text}“ ist unklar, welche Wörter zu welcher Spalte gehören. Setzen Sie Zellen mit Leerzeichen in Anführungszeichen oder legen Sie $DELIMITER fest.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>The record '{text}' is damaged, or has another unit than the first. Export the file again.</source>
      <translation>Der Datensatz „{text}“ ist beschädigt oder hat eine andere Einheit als der erste. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>For another sheet, load it as a layer, or add |layername={sheet} to the path.</source>
      <translation>Ein anderes Blatt laden Sie als Layer, oder Sie hängen |layername={sheet} an den Pfad an.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{name}' was read as {format}.</source>
      <translation>„{name}“ wurde als {format} gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>'{name}' was read as text. Encoding: {encoding}. Delimiter: {delimiter}.</source>
      <translation>„{name}“ wurde als Text gelesen. Kodierung: {encoding}. Trennzeichen: {delimiter}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>That encoding is the likeliest; if letters are wrong, set $ENCODING.</source>
      <translation>Diese Kodierung ist die wahrscheinlichste; sind Buchstaben falsch, setzen Sie $ENCODING.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>The sheet '{sheet}' of '{name}' was read.</source>
      <translation>Das Blatt „{sheet}“ von „{name}“ wurde gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>The header is in line {line}.</source>
      <translation>Die Spaltennamen stehen in Zeile {line}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>There is no header.</source>
      <translation>Es gibt keine Kopfzeile.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>It has {count} row(s).</source>
      <translation>Die Liste hat {count} Datenzeile(n).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>{count} line(s) above the list were left out, first line {line}: '{text}'</source>
      <translation>{count} Zeile(n) über der Liste wurden ausgelassen, zuerst Zeile {line}: „{text}“</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>{count} comment(s) or heading(s) were left out, first line {line}: '{text}'</source>
      <translation>{count} Kommentar(e) oder Überschrift(en) wurden ausgelassen, zuerst Zeile {line}: „{text}“</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>{count} row(s) are marked as comments and were left out, first line {line}: '{text}'. To keep them, remove the mark.</source>
      <translation>{count} Zeile(n) sind als Kommentar markiert und wurden ausgelassen, zuerst Zeile {line}: „{text}“. Um sie zu behalten, entfernen Sie das Kommentarzeichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>{count} line(s) have fewer cells than the list has columns, first line {line}: '{text}'. Check that their values have not shifted.</source>
      <translation>{count} Zeile(n) haben weniger Zellen, als die Liste Spalten hat, zuerst Zeile {line}: „{text}“. Prüfen Sie, ob ihre Werte verrutscht sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>{count} line(s) belong to a table with other columns and were left out, from line {line}: '{text}'. To read that table, set $HEADER_ROW to its line.</source>
      <translation>{count} Zeile(n) gehören zu einer Tabelle mit anderen Spalten und wurden ausgelassen, ab Zeile {line}: „{text}“. Um jene Tabelle zu lesen, setzen Sie $HEADER_ROW auf ihre Zeile.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>{count} observation(s) have no coordinates and were left out, first line {line}: '{text}'. To keep them, export their coordinates.</source>
      <translation>{count} Messung(en) haben keine Koordinaten und wurden ausgelassen, zuerst Zeile {line}: „{text}“. Exportieren Sie ihre Koordinaten, um sie zu behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>To fit the rows, the header's words were read as {names}.</source>
      <translation>Passend zu den Zeilen wurden die Wörter der Kopfzeile als {names} gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>The header has {names} names, but the rows have {cells} cells. Check that each name stands above its values, or correct the header.</source>
      <translation>Die Kopfzeile hat {names} Namen, die Zeilen haben aber {cells} Zellen. Prüfen Sie, ob jeder Name über seinen Werten steht, oder berichtigen Sie die Kopfzeile.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>The sheet '{sheet}' is hidden, but no other has a list. Check that it is meant.</source>
      <translation>Das Blatt „{sheet}“ ist ausgeblendet, aber kein anderes enthält eine Liste. Prüfen Sie, ob es gemeint ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/messages.py"></location>
      <source>The sheet '{other}' has the same columns as '{sheet}', and was not read. To choose one, load it as a layer, or add |layername={other} to the path.</source>
      <translation>Das Blatt „{other}“ hat dieselben Spalten wie „{sheet}“ und wurde nicht gelesen. Um eines zu wählen, laden Sie es als Layer oder hängen Sie |layername={other} an den Pfad an.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/reader.py"></location>
      <source>$INPUT: '{name}' is empty. Export the list again.</source>
      <translation>$INPUT: „{name}“ ist leer. Exportieren Sie die Liste erneut.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/reader.py"></location>
      <source>Line {number}</source>
      <translation>Zeile {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/reader.py"></location>
      <source>Row {number}</source>
      <translation>Zeile {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/reader.py"></location>
      <source>$INPUT is filtered or edited, or only a part of it is used, so QGIS reads it.</source>
      <translation>$INPUT ist gefiltert oder bearbeitet oder wird nur teilweise verwendet, daher liest QGIS die Liste.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/reader.py"></location>
      <source>Convert the whole file, and filter the result.</source>
      <translation>Rechnen Sie die ganze Datei um und filtern Sie das Ergebnis.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/reader.py"></location>
      <source>It has found only {read} of the file's {count} rows.</source>
      <translation>Es hat nur {read} der {count} Zeilen der Datei gefunden.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/lists/reader.py"></location>
      <source>It may misread letters, numbers that stand among texts, and durations.</source>
      <translation>Es liest möglicherweise Buchstaben, Zahlen zwischen Texten und Zeitdauern falsch.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/ogr_table.py"></location>
      <source>Reading '{name}' failed: {cause}. Check that the file is whole, and that nothing changes it during the run.</source>
      <translation>„{name}“ ließ sich nicht lesen: {cause}. Prüfen Sie, ob die Datei vollständig ist und während der Ausführung unverändert bleibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/point_files.py"></location>
      <source>The x of {crs} counts north or south, so CAD shows the points as a mirror image. For a true plan, choose a grid whose x counts east as $CRS, such as EPSG:5514 for Krovak.</source>
      <translation>Das x von {crs} zählt nach Norden oder Süden; ein CAD zeigt die Punkte daher spiegelbildlich. Wählen Sie für einen seitenrichtigen Plan als $CRS ein Gitter, dessen x nach Osten zählt, für Krovak etwa EPSG:5514.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/point_files.py"></location>
      <source>LandXML needs a grid in metres or feet. Choose one as $CRS, or write text.</source>
      <translation>LandXML braucht ein Gitter in Metern oder Fuß. Wählen Sie eines als $CRS oder schreiben Sie Text.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/postgis.py"></location>
      <source>The database '{name}' answers: {cause} Check the connection and your rights there, or choose another table.</source>
      <translation>Die Datenbank „{name}“ meldet: {cause} Prüfen Sie die Verbindung und Ihre Rechte oder wählen Sie eine andere Tabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/postgis.py"></location>
      <source>The database does not know this CRS, and you may not add it, so the table has none. Ask for the right to insert into spatial_ref_sys and run again, or assign the CRS after loading.</source>
      <translation>Die Datenbank kennt dieses KBS nicht, und Sie dürfen es nicht eintragen; die Tabelle hat daher keines. Lassen Sie sich das Recht zum Einfügen in spatial_ref_sys geben und führen Sie das Werkzeug erneut aus, oder weisen Sie das KBS nach dem Laden zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py"></location>
      <source>The bands have different no-data values, and a GeoTIFF holds only one. So the result has floating-point numbers, with NaN for no data.</source>
      <translation>Die Kanäle haben verschiedene Leerwerte, ein GeoTIFF speichert aber nur einen. Das Ergebnis hat daher Gleitkommazahlen, mit NaN als Leerwert.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py"></location>
      <source>'{layer}' is no raster that GDAL reads. Save it as a file first, with Export, Save As.</source>
      <translation>„{layer}“ ist kein Raster, das GDAL liest. Speichern Sie es zuerst als Datei, mit Exportieren, Speichern als.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py"></location>
      <source>'{layer}' holds several rasters. Load the one that you mean, and choose it.</source>
      <translation>„{layer}“ enthält mehrere Raster. Laden Sie das gemeinte und wählen Sie es aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py"></location>
      <source>'{layer}' does not say where it lies. Place it with the Georeferencer first.</source>
      <translation>„{layer}“ gibt seine Lage nicht an. Verorten Sie es zuerst mit der Georeferenzierung.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py"></location>
      <source>Could not read '{layer}': {cause}. Check that its files are whole and in place.</source>
      <translation>„{layer}“ konnte nicht gelesen werden: {cause}. Prüfen Sie, ob seine Dateien vollständig und an ihrem Platz sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py"></location>
      <source>This version of GDAL rounds values above 16,777,216 in overviews. The cells are right, but QGIS may show other numbers when zoomed out.</source>
      <translation>Diese GDAL-Version rundet Werte über 16.777.216 in den Pyramiden. Die Zellen stimmen, aber QGIS kann in kleinen Maßstäben andere Zahlen zeigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py"></location>
      <source>it is incomplete</source>
      <translation>sie ist unvollständig</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py"></location>
      <source>'{path}' cannot hold the input's palette in full. Give the layer a style.</source>
      <translation>„{path}“ kann die Farbtabelle der Eingabe nicht vollständig speichern. Geben Sie dem Layer einen Stil.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py"></location>
      <source>'{path}' cannot hold this CRS. Assign it to the layer after loading.</source>
      <translation>„{path}“ kann dieses KBS nicht speichern. Weisen Sie es dem Layer nach dem Laden zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py"></location>
      <source>Keep '{path}.aux.xml' beside the raster. It holds what a GeoTIFF cannot.</source>
      <translation>Belassen Sie „{path}.aux.xml“ neben dem Raster. Darin steht, was ein GeoTIFF nicht speichern kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reader.py"></location>
      <source>Read feature by feature, since {reason}.</source>
      <translation>Objekt für Objekt gelesen, weil {reason}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reader.py"></location>
      <source>Read in columns, through GDAL's Arrow interface.</source>
      <translation>Spaltenweise gelesen, über die Arrow-Schnittstelle von GDAL.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reader.py"></location>
      <source>the input is small</source>
      <translation>die Eingabe klein ist</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reader.py"></location>
      <source>'{name}' was changed while it was being read. Run again, and save edits only afterwards.</source>
      <translation>'{name}' wurde während des Lesens geändert. Starten Sie erneut, und speichern Sie Änderungen erst danach.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reader.py"></location>
      <source>Only {count} of the {total} features of '{name}' could be read{cause}. Check that its file or server is still there and whole, and load the layer again.</source>
      <translation>Nur {count} der {total} Objekte von „{name}“ ließen sich lesen{cause}. Prüfen Sie, ob die Datei oder der Server noch erreichbar und intakt ist, und laden Sie den Layer neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reader.py"></location>
      <source>'{name}' seems damaged, so features may lack their geometry or be missing: {cause}. Check the result, or use a whole copy of the file.</source>
      <translation>„{name}“ scheint beschädigt, daher können Objekte oder ihre Geometrien fehlen: {cause}. Prüfen Sie das Ergebnis oder verwenden Sie eine intakte Kopie der Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/schema.py"></location>
      <source>The field '{taken}' exists already, so the new one is '{name}'.</source>
      <translation>Das Feld „{taken}“ gibt es bereits, das neue heißt daher „{name}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/schema.py"></location>
      <source>$INPUT mixes points, lines or polygons, which this output cannot hold. Save to a GeoPackage or a DXF, or add the input to the project one geometry type at a time.</source>
      <translation>$INPUT mischt Punkte, Linien oder Polygone, was diese Ausgabe nicht aufnehmen kann. Speichern Sie als GeoPackage oder DXF oder fügen Sie die Eingabe dem Projekt nach Geometrietypen getrennt hinzu.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapefile.py"></location>
      <source>A shapefile cuts texts off after {limit} bytes, and some in '{path}' reach that limit. Check these fields, or save as GeoPackage: {fields}</source>
      <translation>Ein Shapefile schneidet Texte nach {limit} Bytes ab, und einige in „{path}“ erreichen diese Grenze. Speichern Sie als GeoPackage oder prüfen Sie diese Felder: {fields}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapefile.py"></location>
      <source>Some numbers are too long for their fields, so '{path}' holds only their first digits, which makes them wrong. Widen these fields, or save as GeoPackage: {fields}</source>
      <translation>Einige Zahlen sind zu lang für ihre Felder. „{path}“ enthält nur ihre ersten Ziffern, sie sind also falsch. Speichern Sie als GeoPackage oder verbreitern Sie diese Felder: {fields}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/staging.py"></location>
      <source>it is read-only</source>
      <translation>die Datei ist schreibgeschützt</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/staging.py"></location>
      <source>it is a folder</source>
      <translation>es ist ein Ordner</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/staging.py"></location>
      <source>The layer '{layer}' has '{path}' open, so that it cannot be replaced ({cause}). Remove that layer from the project, or choose another file.</source>
      <translation>Der Layer „{layer}“ hat „{path}“ geöffnet, sodass die Datei nicht ersetzt werden kann ({cause}). Entfernen Sie diesen Layer aus dem Projekt oder wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/staging.py"></location>
      <source>Could not replace '{path}': {cause}. If it is open in another program, close it there. Otherwise check your right to write there.</source>
      <translation>„{path}“ konnte nicht ersetzt werden: {cause}. Ist die Datei in einem anderen Programm geöffnet, schließen Sie sie dort. Prüfen Sie andernfalls Ihr Schreibrecht.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/staging.py"></location>
      <source>The table '{table}' was added to '{path}' during the run, and would be lost. Run again to write the result beside it.</source>
      <translation>Die Tabelle „{table}“ wurde während der Ausführung zu „{path}“ hinzugefügt und ginge verloren. Führen Sie das Werkzeug erneut aus, um das Ergebnis daneben zu speichern.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/texts.py"></location>
      <source>Some texts would run as formulas in a spreadsheet, so they are saved with an apostrophe in front. To keep them as they are, save as XLSX or GeoPackage.</source>
      <translation>Einige Texte würden in einer Tabellenkalkulation als Formeln ausgeführt und werden daher mit vorangestelltem Apostroph gespeichert. Speichern Sie als XLSX oder GeoPackage, um sie unverändert zu behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/texts.py"></location>
      <source>This format cannot hold the control characters in the field '{field}', so they are saved as spaces. To keep them, save as GeoPackage.</source>
      <translation>Dieses Format kann die Steuerzeichen im Feld „{field}“ nicht aufnehmen, daher werden sie als Leerzeichen gespeichert. Speichern Sie als GeoPackage, um sie zu behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/texts.py"></location>
      <source>The encoding {encoding} lacks some letters in the field '{field}', which are lost. To keep them, choose UTF-8 for this output.</source>
      <translation>Der Kodierung {encoding} fehlen einige Zeichen im Feld „{field}“; sie gehen verloren. Wählen Sie UTF-8 für diese Ausgabe, um sie zu behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/texts.py"></location>
      <source>This format holds only plain letters in a field's name, so '{old}' is saved as '{new}'.</source>
      <translation>Dieses Format erlaubt in Feldnamen nur einfache Buchstaben, daher wird '{old}' als '{new}' gespeichert.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/transaction.py"></location>
      <source>The finished result is kept in {folders}.</source>
      <translation>Das fertige Ergebnis liegt in {folders}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/user_crs.py"></location>
      <source>'{name}' is among your CRSs already, as USER:{number}.</source>
      <translation>„{name}“ gehört bereits zu Ihren benutzerdefinierten KBS, als USER:{number}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/user_crs.py"></location>
      <source>Your CRS '{name}' (USER:{number}) had another definition, which is replaced. To keep both, give another name. The log has the old one.</source>
      <translation>Ihr KBS „{name}“ (USER:{number}) hatte eine andere Definition, die nun ersetzt ist. Um beide zu behalten, vergeben Sie einen anderen Namen. Die alte steht im Protokoll.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/user_crs.py"></location>
      <source>'{name}' is now among your CRSs, as USER:{number}.</source>
      <translation>„{name}“ gehört jetzt zu Ihren benutzerdefinierten KBS, als USER:{number}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/user_crs.py"></location>
      <source>$SAVE_CRS: QGIS could not write to {path}. Check your right to write there, or turn $SAVE_CRS off.</source>
      <translation>$SAVE_CRS: QGIS konnte nicht nach {path} schreiben. Prüfen Sie Ihr Schreibrecht oder schalten Sie $SAVE_CRS aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/verification.py"></location>
      <source>This version of GDAL cannot write '{path}', since no row has a geometry. Save as GeoPackage or CSV.</source>
      <translation>Diese Version von GDAL kann '{path}' nicht schreiben, da keine Zeile eine Geometrie hat. Speichern Sie als GeoPackage oder CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/verification.py"></location>
      <source>'{path}' is incomplete; it should hold {count} feature(s). Free some disk space, or choose another folder or format.</source>
      <translation>„{path}“ ist unvollständig; die Datei sollte {count} Objekt(e) enthalten. Geben Sie Speicherplatz frei oder wählen Sie einen anderen Ordner oder ein anderes Format.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/verification.py"></location>
      <source>This version of GDAL leaves rows without geometry out of this format, so '{path}' will open without {count} of them. Save as GeoPackage to keep them.</source>
      <translation>Diese GDAL-Version lässt in diesem Format Zeilen ohne Geometrie aus, daher fehlen beim Öffnen von „{path}“ {count} davon. Speichern Sie als GeoPackage, um sie zu behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/verification.py"></location>
      <source>The format of '{path}' holds the attributes but no geometry. To keep that, save as GeoPackage; for a list of coordinates, use 'Convert a coordinate list'.</source>
      <translation>Das Format von „{path}“ speichert die Attribute, aber keine Geometrie. Speichern Sie als GeoPackage, um sie zu behalten; verwenden Sie für eine Koordinatenliste „Koordinatenliste umrechnen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/verification.py"></location>
      <source>'{path}' does not hold the coordinate epoch {epoch:g}. Save as GeoPackage, or set the epoch after loading.</source>
      <translation>„{path}“ speichert die Koordinatenepoche {epoch:g} nicht. Speichern Sie als GeoPackage oder setzen Sie die Epoche nach dem Laden.</translation>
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
      <location filename="../algorithms/layers/writer.py"></location>
      <source>This format cannot hold a Z that is NaN, so such a Z is saved as 0. To tell it from a real height of 0, save as GeoPackage.</source>
      <translation>Dieses Format kann kein Z mit dem Wert NaN aufnehmen, daher wird ein solches Z als 0 gespeichert. Um es von einer echten Höhe 0 zu unterscheiden, speichern Sie als GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writer.py"></location>
      <source>DXF cannot hold rows without geometry, so they are left out.</source>
      <translation>DXF kann keine Zeilen ohne Geometrie speichern, sie werden daher ausgelassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writer.py"></location>
      <source>Writing {parameter} failed: {cause} Check the free disk space and your right to write there, and that the format can hold this geometry and these fields.</source>
      <translation>{parameter} ließ sich nicht schreiben: {cause} Prüfen Sie den freien Speicherplatz, Ihr Schreibrecht und ob das Format diese Geometrie und diese Felder aufnehmen kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writer.py"></location>
      <source>Appending to {parameter} stopped: {cause}. The first {count} of {total} row(s) were added and stay in the layer. Remove them before you run again, and check the layer's fields, its constraints and the free disk space.</source>
      <translation>Das Anhängen an {parameter} brach ab: {cause}. Die ersten {count} von {total} Zeile(n) wurden angehängt und bleiben im Layer. Entfernen Sie sie vor dem nächsten Lauf, und prüfen Sie die Felder des Layers, seine Einschränkungen und den freien Speicherplatz.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>Project back to degrees or another grid</source>
      <translation>Zurück in Grad oder ein anderes Gitter projizieren</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>Some data lie so far from the central meridian that QGIS's on-the-fly display in another CRS will misplace them by up to {error:.2f} m.</source>
      <translation>Einige Daten liegen so weit vom Mittelmeridian entfernt, dass QGIS sie bei der Spontanreprojektion in ein anderes KBS um bis zu {error:.2f} m versetzt anzeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>Some data lie so far from the central meridian that QGIS's on-the-fly display in another CRS will misplace them by {error:.2f} m or more. The farthest it cannot show at all.</source>
      <translation>Einige Daten liegen so weit vom Mittelmeridian entfernt, dass QGIS sie bei der Spontanreprojektion in ein anderes KBS um {error:.2f} m oder mehr versetzt anzeigt. Die fernsten kann es gar nicht anzeigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>The stored coordinates are right. To see them so, set the project's CRS to the layer's; to convert them, use '{tool}'.</source>
      <translation>Die gespeicherten Koordinaten sind richtig. Setzen Sie zum Anzeigen das Projekt-KBS auf das des Layers; verwenden Sie zum Umrechnen „{tool}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>QGIS's measure tools and $area fail there too; use Plugins, Wide Strip, Look up and measure.</source>
      <translation>Auch die Messwerkzeuge von QGIS und $area versagen dort; verwenden Sie Erweiterungen, Wide Strip, Abfragen und messen.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>{count} feature(s) have an edge that spans more than 180° of longitude. It is read as QGIS draws it: the long way round the world.</source>
      <translation>Bei {count} Objekt(en) überspannt eine Kante mehr als 180° Länge. Sie wird so gelesen, wie QGIS sie zeichnet: auf dem langen Weg um die Erde.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>If it should take the short way across the antimeridian, split it there first: for lines, with 'Geodesic line split at antimeridian'.</source>
      <translation>Soll sie den kurzen Weg über den 180. Längengrad nehmen, teilen Sie sie zuerst dort, bei Linien mit „Geodätische Linienbruch bei 180°“.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>$SHORT_WAY cannot apply to a ring round a pole, or to a line that winds round the earth more than three times. Split such features at the antimeridian first.</source>
      <translation>$SHORT_WAY lässt sich weder auf einen Ring um einen Pol anwenden noch auf eine Linie, die die Erde mehr als dreimal umläuft. Teilen Sie solche Objekte zuerst am 180. Längengrad.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>If it should take the short way across the antimeridian, set $SHORT_WAY.</source>
      <translation>Soll sie den kurzen Weg über den 180. Längengrad nehmen, setzen Sie $SHORT_WAY.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>Some edges are long: as drawn, they lie {distance:.0f} m or more from their true, curved image, which can also make polygons invalid. Set $TOLERANCE, for instance to 1 m, to add vertices.</source>
      <translation>Einige Kanten sind lang: So wie sie gezeichnet werden, weichen sie um {distance:.0f} m oder mehr von ihrem wahren, gekrümmten Bild ab, was Polygone auch ungültig machen kann. Setzen Sie $TOLERANCE, etwa auf 1 m, um Stützpunkte einzufügen.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>Arcs stay circular, but their true images are not: as drawn, they lie {distance} m or more from them, which changes lengths and areas. Set $TOLERANCE, for instance to {tolerance:g} m, to replace them by edges that follow the true image.</source>
      <translation>Bögen bleiben Kreisbögen, ihre wahren Bilder sind aber keine: So wie sie gezeichnet werden, weichen sie um {distance} m oder mehr davon ab, was Strecken und Flächen verändert. Setzen Sie $TOLERANCE, etwa auf {tolerance:g} m, um sie durch Kanten zu ersetzen, die dem wahren Bild folgen.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>{count} feature(s) have an edge that spans over 180° of longitude. It was measured the short way round. If the long way is meant, densify it first.</source>
      <translation>Bei {count} Objekt(en) überspannt eine Kante mehr als 180° Länge. Sie wurde auf dem kurzen Weg gemessen. Ist der lange Weg gemeint, verdichten Sie sie zuerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/checks.py"></location>
      <source>A factor of {factor:.6f} between grid and ground is further from 1 than that of any survey. Check that the coordinates belong to this grid, their order and unit, and the height. A survey needs a grid that is made for its region.</source>
      <translation>Ein Faktor von {factor:.6f} zwischen Gitter und Gelände weicht stärker von 1 ab als bei jeder Vermessung. Prüfen Sie, ob die Koordinaten zu diesem Gitter gehören, ihre Reihenfolge und Einheit sowie die Höhe. Eine Vermessung braucht ein Gitter, das für ihre Gegend gemacht ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/dataset.py"></location>
      <source>{count} feature(s) could not be converted. Their rows are kept, without a result.</source>
      <translation>{count} Objekt(e) ließen sich nicht umrechnen. Ihre Zeilen bleiben ohne Ergebnis erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/dataset.py"></location>
      <source>To go on without the geometry of such features, set $ALLOW_FAILURES.</source>
      <translation>Um ohne die Geometrie solcher Objekte fortzufahren, setzen Sie $ALLOW_FAILURES.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/dataset.py"></location>
      <source>The tables '{name}' cannot be merged, since their heights are on different datums. Set $TRANSFORM_Z, or turn $MERGE off.</source>
      <translation>Die Tabellen '{name}' lassen sich nicht zusammenführen, da ihre Höhen verschiedene Bezugssysteme haben. Setzen Sie $TRANSFORM_Z, oder schalten Sie $MERGE aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/factors.py"></location>
      <source>The coefficients of this site grid are not quite those of a similarity. Its scale is given as a mean, and differs by up to {ppm:.2g} ppm with the direction.</source>
      <translation>Die Koeffizienten dieses örtlichen Systems sind nicht genau die einer Ähnlichkeitstransformation. Sein Maßstabsfaktor ist als Mittel angegeben und weicht je nach Richtung um bis zu {ppm:.2g} ppm ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>{parameter}: '{name}' is a map service without cells of its own. Export the area as a GeoTIFF of heights.</source>
      <translation>{parameter}: „{name}“ ist ein Kartendienst ohne eigene Rasterzellen. Exportieren Sie das Gebiet als GeoTIFF mit Höhenwerten.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>{parameter}: '{name}' has no CRS. Set it in the layer's properties.</source>
      <translation>{parameter}: „{name}“ hat kein KBS. Setzen Sie es in den Layereigenschaften.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>{parameter}: '{name}' looks like a picture, whose red is read as the height. Give a raster whose first band holds heights.</source>
      <translation>{parameter}: „{name}“ sieht nach einem Bild aus, dessen Rotanteil als Höhe gelesen wird. Geben Sie ein Raster an, dessen erster Kanal Höhen enthält.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>{parameter}: '{name}' cannot be read as numbers. Check the file.</source>
      <translation>{parameter}: Aus „{name}“ lassen sich keine Zahlen lesen. Prüfen Sie die Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>$GEOID: '{name}' holds values up to {value:g}, which no geoid reaches. Give geoid heights in metres. A terrain model goes into $DEM.</source>
      <translation>$GEOID: „{name}“ enthält Werte bis {value:g}, die kein Geoid erreicht. Geben Sie Geoidundulationen in Metern an. Geländehöhen gehören in den Parameter $DEM.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>In {crs}, Z is a depth, but it is read as a height. For points, set $HEIGHT to the expression -z($geometry) instead.</source>
      <translation>In {crs} ist Z eine Tiefe, wird aber als Höhe gelesen. Setzen Sie bei Punkten stattdessen $HEIGHT auf den Ausdruck -z($geometry).</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>In {crs}, Z counts from sea level, but it is read as the height above the ellipsoid. That can be 16 ppm off. Set $GEOID_HEIGHT or $GEOID.</source>
      <translation>In {crs} zählt Z ab Meereshöhe, wird aber als Höhe über dem Ellipsoid gelesen. Das kann 16 ppm ausmachen. Setzen Sie $GEOID_HEIGHT oder $GEOID.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>{source} gives its heights in '{theirs}', but they are read in '{ours}'. Set $HEIGHT_UNIT to say which unit they have.</source>
      <translation>{source} gibt die Höhen in „{theirs}“ an, gelesen werden sie aber in „{ours}“. Geben Sie ihre Einheit mit $HEIGHT_UNIT an.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>{crs} is in feet, but the heights are read as metres. Set $HEIGHT_UNIT to say which unit they have.</source>
      <translation>{crs} rechnet in Fuß, die Höhen werden aber als Meter gelesen. Geben Sie ihre Einheit mit $HEIGHT_UNIT an.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>{parameter} reaches {height:g} m, but the earth's geoid stays within 110 m of the ellipsoid. The height of the ground goes into $HEIGHT or $DEM.</source>
      <translation>{parameter} erreicht {height:g} m, das Geoid der Erde weicht aber höchstens 110 m vom Ellipsoid ab. Die Geländehöhe gehört in den Parameter $HEIGHT oder $DEM.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>A height of {height:.0f} m was used, which no ground on the earth has. Check $HEIGHT_UNIT and the source of the heights. If it marks a missing value, make it NULL or no-data.</source>
      <translation>Es wurde eine Höhe von {height:.0f} m verwendet, die kein Gelände der Erde hat. Prüfen Sie $HEIGHT_UNIT und die Quelle der Höhen. Steht die Zahl für einen fehlenden Wert, ersetzen Sie sie durch NULL oder den Leerwert.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>$GEOID_HEIGHT must count from the grid's own ellipsoid, {ellipsoid}, where it is mostly near 0. A value for WGS 84 or ETRS89 makes an error of 1 ppm for each 6 m.</source>
      <translation>$GEOID_HEIGHT muss sich auf das Ellipsoid des Gitters beziehen, {ellipsoid}, und liegt dort meist nahe 0. Ein Wert für WGS 84 oder ETRS89 bewirkt je 6 m einen Fehler von 1 ppm.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/height_sources.py"></location>
      <source>$GEOID counts from the ellipsoid {theirs}, but the grid lies on {ours}. Each 6 m between them is 1 ppm. Give a geoid of the grid's datum; for many old datums $GEOID_HEIGHT is near 0.</source>
      <translation>$GEOID bezieht sich auf das Ellipsoid {theirs}, das Gitter aber auf {ours}. Je 6 m Abstand zwischen beiden machen 1 ppm aus. Geben Sie ein Geoid im Datum des Gitters an; bei vielen alten Bezugssystemen liegt $GEOID_HEIGHT nahe 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>{parameters} exclude one another. Keep one of them.</source>
      <translation>{parameters} schließen einander aus. Behalten Sie nur eine dieser Angaben.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>A geoid is given but no height, so nothing is reduced to the ground. Set $HEIGHT, $HEIGHT_FROM_Z or $DEM. For sea level, $HEIGHT is 0.</source>
      <translation>Ein Geoid ist angegeben, aber keine Höhe, daher wird nichts auf das Gelände umgerechnet. Setzen Sie $HEIGHT, $HEIGHT_FROM_Z oder $DEM. Für Meereshöhe ist $HEIGHT 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>$HEIGHT_FROM_Z is set, but $INPUT has no Z. Use $Z_FIELD, $HEIGHT or $DEM.</source>
      <translation>$HEIGHT_FROM_Z ist gesetzt, aber $INPUT hat keine Z-Werte. Verwenden Sie $Z_FIELD, $HEIGHT oder $DEM.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>$GEOID_HEIGHT is {value:g}. Give the geoid's height above the ellipsoid in metres, such as −30 or 47. The height of the ground goes into $HEIGHT.</source>
      <translation>$GEOID_HEIGHT ist {value:g}. Geben Sie die Höhe des Geoids über dem Ellipsoid in Metern an, etwa −30 oder 47. Die Geländehöhe gehört in den Parameter $HEIGHT.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>Height: {height}.</source>
      <translation>Höhe: {height}.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>It counts from the ellipsoid. For heights above sea level, as most terrain models have, set $GEOID_HEIGHT or $GEOID.</source>
      <translation>Sie zählt ab dem Ellipsoid. Setzen Sie für Höhen über dem Meeresspiegel, wie sie die meisten Geländemodelle enthalten, $GEOID_HEIGHT oder $GEOID.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>The heights are read in the grid's unit, '{unit}', but come from a layer in {crs}. Set $HEIGHT_UNIT to say which unit they have.</source>
      <translation>Die Höhen werden in der Einheit des Gitters gelesen, „{unit}“, stammen aber aus einem Layer in {crs}. Geben Sie ihre Einheit mit $HEIGHT_UNIT an.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>$HEIGHT: {expression} cannot be evaluated on this layer. Check its field names and its syntax.</source>
      <translation>$HEIGHT: {expression} lässt sich für diesen Layer nicht auswerten. Prüfen Sie Feldnamen und Syntax.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>{height} above the geoid ({geoid})</source>
      <translation>{height} über dem Geoid ({geoid})</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>The height '{text}' is in another unit. Set $HEIGHT_UNIT.</source>
      <translation>Die Höhe „{text}“ hat eine andere Einheit. Setzen Sie $HEIGHT_UNIT.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>The height '{text}' may have decimals or thousands. Set $DECIMAL_MARK.</source>
      <translation>Bei der Höhe „{text}“ kann das Zeichen Dezimalstellen oder Tausender abtrennen. Setzen Sie $DECIMAL_MARK.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>The height '{text}' may have decimals or thousands. Write it with a decimal point, or replace the comma in an expression.</source>
      <translation>Bei der Höhe „{text}“ kann das Zeichen Dezimalstellen oder Tausender abtrennen. Schreiben Sie sie mit Dezimalpunkt oder ersetzen Sie das Komma in einem Ausdruck.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>'{text}' is no height. Write one number, such as 1250.5.</source>
      <translation>„{text}“ ist keine Höhe. Schreiben Sie eine einzelne Zahl, etwa 1250.5.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>Fill in their Z.</source>
      <translation>Tragen Sie ihre Z-Werte ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>Fill in their $HEIGHT.</source>
      <translation>Tragen Sie ihre Werte für $HEIGHT ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>For their Z, use $HEIGHT_FROM_Z.</source>
      <translation>Verwenden Sie für ihre Z-Werte $HEIGHT_FROM_Z.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>They may lie outside {parameter}, or on its no-data.</source>
      <translation>Sie liegen möglicherweise außerhalb von {parameter} oder auf dessen Leerwerten.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/heights.py"></location>
      <source>{count} feature(s) have no usable $HEIGHT, so the values that depend on it are NULL.</source>
      <translation>Bei {count} Objekt(en) fehlt ein brauchbarer Wert für $HEIGHT, die davon abhängigen Werte sind daher NULL.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/job.py"></location>
      <source>From {source} to {target}, an earlier layer got the shift {first}, and this one {second}. So the two do not fit together. Give both the same $OPERATION, or use 'Project a whole data set'.</source>
      <translation>Von {source} nach {target} erhielt ein früherer Layer den Datumsübergang {first}, dieser aber {second}. Die beiden passen daher nicht zusammen. Geben Sie beiden denselben Wert für $OPERATION, oder verwenden Sie 'Vollständigen Datenbestand projizieren'.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/loop.py"></location>
      <source>No feature could be converted.</source>
      <translation>Kein Objekt ließ sich umrechnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/loop.py"></location>
      <source>Check its filter and its selection, and that it has geometry.</source>
      <translation>Prüfen Sie Filter und Auswahl des Layers und ob er Geometrien hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/loop.py"></location>
      <source>{count} feature(s) were left out of the fit. {first}</source>
      <translation>{count} Objekt(e) wurden bei der Anpassung ausgelassen. {first}</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/loop.py"></location>
      <source>The output $FAILED lists them with reasons.</source>
      <translation>Die Ausgabe $FAILED listet sie mit Begründung auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/loop.py"></location>
      <source>Set the output $FAILED to get a list with reasons.</source>
      <translation>Setzen Sie die Ausgabe $FAILED, um eine Liste mit Begründungen zu erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/operations.py"></location>
      <source>Some features meet a cut of the map, so the output is multipart.</source>
      <translation>Einige Objekte treffen einen Schnitt der Karte, daher ist die Ausgabe mehrteilig.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/operations.py"></location>
      <source>With this $TOLERANCE one feature would need more than the limit of {limit:,} added vertices. Raise $TOLERANCE: 100 times as much needs a tenth of them.</source>
      <translation>Mit dieser $TOLERANCE bräuchte ein Objekt mehr als die zulässigen {limit} zusätzlichen Stützpunkte. Erhöhen Sie $TOLERANCE: Beim Hundertfachen genügt ein Zehntel davon.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>The vertex {vertex} is beyond the reach of the method '{method}'. Set $METHOD to auto, which covers the whole ellipsoid.</source>
      <translation>Der Stützpunkt {vertex} liegt außerhalb der Reichweite des Verfahrens „{method}“. Setzen Sie $METHOD auf auto, das für das ganze Ellipsoid gilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>The vertex {vertex} is no longitude and latitude. Check it and the layer's CRS.</source>
      <translation>Der Stützpunkt {vertex} ist keine gültige Länge und Breite. Prüfen Sie ihn und das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>The vertex {vertex} is outside the map of the layer's CRS. Check it and that CRS.</source>
      <translation>Der Stützpunkt {vertex} liegt außerhalb der Karte des Layer-KBS. Prüfen Sie ihn und dieses KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>The vertex {vertex} has no image in the target CRS. Choose another central meridian or CRS, or clip the feature.</source>
      <translation>Der Stützpunkt {vertex} hat im Ziel-KBS kein Bild. Wählen Sie einen anderen Mittelmeridian oder ein anderes KBS, oder schneiden Sie das Objekt zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>An edge or the interior leaves the map, or holds a point that has no image. Clip the feature, or choose another central meridian.</source>
      <translation>Eine Kante oder das Innere verlässt die Karte oder enthält einen Punkt ohne Bild. Schneiden Sie das Objekt zu oder wählen Sie einen anderen Mittelmeridian.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>Or set $METHOD to auto.</source>
      <translation>Oder setzen Sie $METHOD auf auto.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>The vertex {vertex} is not finite. Correct or remove it.</source>
      <translation>Der Stützpunkt {vertex} ist nicht endlich. Berichtigen oder entfernen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>The datum shift does not cover the vertex {vertex}.</source>
      <translation>Der Datumsübergang deckt den Stützpunkt {vertex} nicht ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>PROJ cannot convert the height of the vertex {vertex}. Check that the geoid covers it, or turn $TRANSFORM_Z off.</source>
      <translation>PROJ kann die Höhe des Stützpunkts {vertex} nicht umrechnen. Prüfen Sie, ob das Geoid ihn abdeckt, oder schalten Sie $TRANSFORM_Z aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>The feature lies in the hemisphere that this map leaves out. Map the other one.</source>
      <translation>Das Objekt liegt auf der Halbkugel, die diese Karte nicht zeigt. Bilden Sie die andere Halbkugel ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>The polygon meets the map's cut and has no area left. Repair it. Or set $TOLERANCE.</source>
      <translation>Das Polygon trifft den Schnitt der Karte und hat keine Fläche mehr. Reparieren Sie es. Oder setzen Sie $TOLERANCE.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>The map has no finite scale at this feature. Choose another CRS or central meridian.</source>
      <translation>Die Abbildung hat bei diesem Objekt keinen endlichen Maßstabsfaktor. Wählen Sie ein anderes KBS oder einen anderen Mittelmeridian.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>The polygon holds a point that the target CRS spreads round its whole map, so it would turn inside out. Clip it, or choose another CRS.</source>
      <translation>Das Polygon enthält einen Punkt, den das Ziel-KBS auf den ganzen Kartenrand abbildet; Innen und Außen würden daher vertauscht. Schneiden Sie es zu oder wählen Sie ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>{count} feature(s) met a cut of the map and were split or joined there.</source>
      <translation>{count} Objekt(e) trafen einen Schnitt der Karte und wurden dort geteilt oder zusammengefügt.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>{count} feature(s) were clipped to the hemisphere that is mapped.</source>
      <translation>{count} Objekt(e) wurden auf die abgebildete Halbkugel zugeschnitten.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>{count} invalid polygon(s) met a cut of the map and were rebuilt from the area that their rings enclose; spikes are gone. To decide that yourself, run 'Fix geometries' first.</source>
      <translation>{count} ungültige(s) Polygon(e) trafen einen Schnitt der Karte und wurden aus der von ihren Ringen umschlossenen Fläche neu aufgebaut; Spitzen sind entfallen. Um das selbst zu entscheiden, führen Sie zuerst „Geometrien reparieren“ aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/outcome.py"></location>
      <source>{count} polygon(s) became invalid, because their rings pass within the tolerance of each other. Lower $TOLERANCE.</source>
      <translation>{count} Polygon(e) wurden ungültig, weil ihre Ringe einander näher kommen als die Toleranz. Verringern Sie $TOLERANCE.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/placement.py"></location>
      <source>The field '{name}' holds whole numbers, so its converted values are rounded. To keep the decimals, change its type first.</source>
      <translation>Das Feld '{name}' enthält ganze Zahlen, daher werden seine umgerechneten Werte gerundet. Um die Nachkommastellen zu behalten, ändern Sie zuerst seinen Typ.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/placement.py"></location>
      <source>{count} position(s) or direction(s) in fields were left as they are, since they have no place on the new grid. Check those of features without geometry.</source>
      <translation>{count} Position(en) oder Richtung(en) in Feldern blieben unverändert, da sie im neuen Gitter keinen Ort haben. Prüfen Sie die von Objekten ohne Geometrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/rasters/warp.py"></location>
      <source>GDAL {version} could not resample the raster: {cause}. Set $RESAMPLING to the nearest cell, or update QGIS.</source>
      <translation>GDAL {version} konnte das Raster nicht abtasten: {cause}. Setzen Sie $RESAMPLING auf die nächste Zelle oder aktualisieren Sie QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/replacing.py"></location>
      <source>Replaced the fields of an earlier run: {names}.</source>
      <translation>Felder eines früheren Durchlaufs wurden ersetzt: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/replacing.py"></location>
      <source>These fields now hold the new grid's values: {names}.</source>
      <translation>Diese Felder enthalten jetzt die Werte des neuen Gitters: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/replacing.py"></location>
      <source>The fields {names} are from an earlier run, and do not hold the values of the new CRS. Delete them, or run their tool again.</source>
      <translation>Die Felder {names} stammen aus einem früheren Lauf und enthalten nicht die Werte des neuen KBS. Löschen Sie sie oder führen Sie ihr Werkzeug erneut aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/replacing.py"></location>
      <source>$REPLACE_FACTORS brings coordinates and factors up to date.</source>
      <translation>$REPLACE_FACTORS bringt Koordinaten und Faktoren auf den neuen Stand.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/transform.py"></location>
      <source>{count} feature(s) were given more vertices, because with straight edges they would have become invalid or left the map.</source>
      <translation>{count} Objekt(e) erhielten zusätzliche Stützpunkte, weil sie mit geraden Kanten ungültig geworden wären oder die Karte verlassen hätten.</translation>
    </message>
    <message>
      <location filename="../algorithms/pipeline/transform.py"></location>
      <source>{count} polygon(s) became invalid, because their straight edges cross. Set $TOLERANCE, for instance to 1 m.</source>
      <translation>{count} Polygon(e) wurden ungültig, weil sich ihre geraden Kanten kreuzen. Setzen Sie $TOLERANCE, etwa auf 1 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/report.py"></location>
      <source>The report cannot be written to {path}: {reason}. Choose another place.</source>
      <translation>Der Bericht lässt sich nicht nach {path} schreiben: {reason}. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/algorithm.py"></location>
      <source>1 Projecting and factors</source>
      <translation>1 Abbildung und Faktoren</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/algorithm.py"></location>
      <source>2 Surveying</source>
      <translation>2 Vermessung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/algorithm.py"></location>
      <source>3 Distortion</source>
      <translation>3 Verzerrung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/algorithm.py"></location>
      <source>4 Methods and other projections</source>
      <translation>4 Verfahren und weitere Abbildungen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/algorithm.py"></location>
      <source>Canceled. Nothing was written or replaced.</source>
      <translation>Abgebrochen. Es wurde nichts geschrieben oder ersetzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/algorithm.py"></location>
      <source>{name} is no parameter of this tool, and was ignored.</source>
      <translation>{name} ist kein Parameter dieses Werkzeugs und wurde ignoriert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/algorithm.py"></location>
      <source>Use {parameter} instead.</source>
      <translation>Verwenden Sie stattdessen {parameter}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/algorithm.py"></location>
      <source>'{label}'</source>
      <translation>„{label}“</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Scale factor</source>
      <translation>Maßstabsfaktor</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Least scale factor</source>
      <translation>Minimaler Maßstabsfaktor</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Greatest scale factor</source>
      <translation>Maximaler Maßstabsfaktor</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Elevation factor</source>
      <translation>Höhenfaktor</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Combined factor</source>
      <translation>Gesamtmaßstabsfaktor</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Line scale factor</source>
      <translation>Maßstabsfaktor der Linie</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Scale along the meridian</source>
      <translation>Maßstab im Meridian</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Scale along the parallel</source>
      <translation>Maßstab im Breitenkreis</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Largest scale</source>
      <translation>Größter Maßstab</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Smallest scale</source>
      <translation>Kleinster Maßstab</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Area scale</source>
      <translation>Flächenmaßstab</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Scale in the azimuth</source>
      <translation>Maßstab im Azimut</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Scale error</source>
      <translation>Längenverzerrung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Grid bearing</source>
      <translation>Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Arc-to-chord correction</source>
      <translation>Richtungsreduktion</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Bearing of the largest scale</source>
      <translation>Richtungswinkel des größten Maßstabs</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Angular distortion</source>
      <translation>Winkelverzerrung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Grid length</source>
      <translation>Länge im Gitter</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Ellipsoidal length</source>
      <translation>Länge auf dem Ellipsoid</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Ground length</source>
      <translation>Länge im Gelände</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Grid area</source>
      <translation>Fläche im Gitter</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Ellipsoidal area</source>
      <translation>Fläche auf dem Ellipsoid</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Ground area</source>
      <translation>Fläche im Gelände</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Grid distance</source>
      <translation>Gitterstrecke</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Ellipsoidal distance</source>
      <translation>Ellipsoidische Strecke</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Ground distance</source>
      <translation>Strecke im Gelände</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Correction of x</source>
      <translation>Verbesserung in x</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Correction of y</source>
      <translation>Verbesserung in y</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Residual in easting</source>
      <translation>Restklaffung im Rechtswert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Residual in northing</source>
      <translation>Restklaffung im Hochwert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Residual</source>
      <translation>Restklaffung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>EPSG code</source>
      <translation>EPSG-Code</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>MGRS reference</source>
      <translation>MGRS-Koordinate</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Blunder</source>
      <translation>Grober Fehler</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Leg</source>
      <translation>Seite</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/appearance.py"></location>
      <source>Reason for the failure</source>
      <translation>Fehlerursache</translation>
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
      <source>Azimuth (degrees)</source>
      <translation>Azimut (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>Adds scale_az, the scale of a short line that runs in this direction on the ground, clockwise from true north.</source>
      <translation>Fügt scale_az hinzu, den Maßstabsfaktor einer kurzen Strecke, die in der Natur in dieser Richtung verläuft, von Geografisch-Nord aus im Uhrzeigersinn.</translation>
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
      <source>$INPUT has no CRS. Give it one with 'Assign projection'.</source>
      <translation>$INPUT hat kein KBS. Weisen Sie mit „Projektion zuweisen“ eines zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/adddistortion.py"></location>
      <source>distortion of {crs}</source>
      <translation>Verzerrung von {crs}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/coverage.py"></location>
      <source>No part of $EXTENT lies on the map of {crs}. Check the extent and its CRS, or leave it empty.</source>
      <translation>Kein Teil von $EXTENT liegt auf der Karte von {crs}. Prüfen Sie die Ausdehnung und ihr KBS oder lassen Sie den Parameter leer.</translation>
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
      <source>This would draw about {count:,.0f} features, and the limit is {limit:,}. Raise $SPACING, or choose a smaller $EXTENT.</source>
      <translation>Das ergäbe etwa {count:.0f} Objekte, möglich sind höchstens {limit}. Erhöhen Sie $SPACING oder verkleinern Sie $EXTENT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>Set $CRS to the map that you want to draw on.</source>
      <translation>Setzen Sie $CRS auf die Abbildung, in der Sie zeichnen möchten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>{count} part(s) of lines are missing, because they cross a gap in the map.</source>
      <translation>{count} Linienstück(e) fehlen, weil sie eine Lücke der Karte kreuzen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>Drawing {crs} from {box.west:.8g}° to {box.east:.8g}° in longitude and from {box.south:.8g}° to {box.north:.8g}° in latitude.</source>
      <translation>{crs} wird von {box.west:.8g}° bis {box.east:.8g}° Länge und von {box.south:.8g}° bis {box.north:.8g}° Breite gezeichnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>One line would need more than the limit of {limit:,} vertices. Raise $TOLERANCE.</source>
      <translation>Eine Linie bräuchte mehr als die zulässigen {limit} Stützpunkte. Erhöhen Sie $TOLERANCE.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/drawing.py"></location>
      <source>Nothing falls into the extent. Lower $SPACING, or enlarge $EXTENT.</source>
      <translation>In die Ausdehnung fällt nichts. Verringern Sie $SPACING oder vergrößern Sie $EXTENT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>Draw a graticule</source>
      <translation>Gradnetz zeichnen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>meridians,parallels,grid,net,longitude,latitude,outline,ocean,frame,world map</source>
      <translation>Meridiane,Breitenkreise,Gitter,Kartennetz,Länge,Breite,Umriss,Ozean,Rahmen,meridians,parallels,grid,net,longitude,latitude,outline,ocean,frame,world map,Weltkarte</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>Draws the meridians and parallels of any projected CRS as smooth, labelled lines.
Lines stop at the map's edge and at its cuts, and are labelled there. The map's outline is a polygon, for the ocean and the frame.
Each line has the fields kind, degrees and label. Longitudes count from the prime meridian of the CRS's datum. The limit is {limit:,} lines.</source>
      <translation>Zeichnet die Meridiane und Breitenkreise eines beliebigen projizierten KBS als glatte, beschriftete Linien.
Die Linien enden am Rand der Karte und an ihren Schnitten und werden dort beschriftet. Der Umriss der Karte ist ein Polygon, für Ozean und Rahmen.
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
      <source>Spacing of the meridians (degrees)</source>
      <translation>Abstand der Meridiane (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>For a map near a pole, where they crowd. If empty: the spacing above.</source>
      <translation>Für eine Karte nahe einem Pol, wo sie sich drängen. Wenn leer: der Abstand oben.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>Tolerance (metres)</source>
      <translation>Toleranz (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>How far a line may stray from the true curve. If empty or 0: a hundred-thousandth of the drawing's diagonal.</source>
      <translation>Wie weit eine Linie von der wahren Kurve abweichen darf. Wenn leer oder 0: ein Hunderttausendstel der Diagonale der Zeichnung.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>One feature for each line.</source>
      <translation>Ein Objekt je Linie.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>Outline of the map</source>
      <translation>Umriss der Karte</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>One polygon of all that is drawn. It loads below the other layers.</source>
      <translation>Ein Polygon um alles Gezeichnete. Es wird unter die anderen Layer geladen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/graticule.py"></location>
      <source>Spacing {spacing:g}°, tolerance {tolerance:.3g} m.</source>
      <translation>Abstand {spacing:g}°, Toleranz {tolerance:.3g} m.</translation>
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
      <source>Draw isolines of distortion</source>
      <translation>Linien gleicher Verzerrung zeichnen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>contours,isocols,scale error,scale factor,ppm,meridian convergence,area,angle,Tissot</source>
      <translation>Isolinien,Äquideformaten,Längenverzerrung,Maßstabsfaktor,Massstabsfaktor,Meridiankonvergenz,Fläche,Winkel,contours,isocols,scale error,scale factor,ppm,meridian convergence,area,angle,Tissot</translation>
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
      <source>{measure}: it is {value} all over this extent of {crs}, so it has no isolines. Choose another $MEASURE.</source>
      <translation>{measure}: Der Wert beträgt in dieser Ausdehnung von {crs} überall {value}, daher gibt es keine Isolinien. Wählen Sie für $MEASURE ein anderes Maß.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/distortion/isolines.py"></location>
      <source>GDAL could not trace the lines: {cause}</source>
      <translation>GDAL konnte die Linien nicht erzeugen: {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>$ROTATION is {value:g}. Give degrees between -360 and 360, or leave it empty.</source>
      <translation>$ROTATION ist {value:g}. Geben Sie einen Wert zwischen -360 und 360 Grad an oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>Failed features</source>
      <translation>Fehlgeschlagene Objekte</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>Copies of the features that could not be converted, as they came in, with a field that gives the reason. Their rows stay in the main output too.</source>
      <translation>Unveränderte Kopien der Objekte, die sich nicht umrechnen ließen, mit einem Feld für den Grund. Ihre Zeilen bleiben auch in der Hauptausgabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>Number of failed features</source>
      <translation>Anzahl fehlgeschlagener Objekte</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>Replace the fields of an earlier run</source>
      <translation>Felder eines früheren Durchlaufs ersetzen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>Values that were added before give way to new ones, and coordinates in fields follow their points. If off, the old fields stay, and the new names end in a number.</source>
      <translation>Früher hinzugefügte Werte weichen den neuen, und Koordinaten in Feldern folgen ihren Punkten. Wenn aus, bleiben die alten Felder, und die neuen Namen enden auf eine Zahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>Tolerance for adding vertices (metres)</source>
      <translation>Toleranz für neue Stützpunkte (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>0 moves the vertices and adds none, except along a cut. Above 0, edges and arcs get vertices until they are this close to their true, curved image.</source>
      <translation>0 rechnet die Stützpunkte um und fügt keine hinzu, außer längs eines Schnitts. Über 0 erhalten Kanten und Bögen so viele Stützpunkte, dass sie höchstens so weit von ihrem wahren, gekrümmten Bild abweichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>$TOLERANCE is {value:g}. Give 0, or at least the limit of {limit:f} m.</source>
      <translation>$TOLERANCE ist {value:g}. Geben Sie 0 oder mindestens den Grenzwert von {limit:f} m an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>Take the short way across 180°</source>
      <translation>Den kurzen Weg über 180° nehmen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>For a layer in longitude and latitude. If off, an edge from 179° to -179° runs round the world, as QGIS draws it. If on, it crosses 180°.</source>
      <translation>Für einen Layer in Länge und Breite. Wenn aus, läuft eine Kante von 179° nach -179° um die ganze Erde, so wie QGIS sie zeichnet. Wenn ein, kreuzt sie 180°.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>{parameter} is {value:g}. Give a number above 0, or leave it empty.</source>
      <translation>{parameter} ist {value:g}. Geben Sie eine Zahl über 0 an oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>$EXTENT has no area. Give it as xmin,xmax,ymin,ymax [CRS], such as 5,15,47,55 [EPSG:4326], or leave it empty.</source>
      <translation>$EXTENT hat keine Fläche. Geben Sie xmin,xmax,ymin,ymax [KBS] an, etwa 5,15,47,55 [EPSG:4326], oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/common.py"></location>
      <source>$EXTENT names no CRS, and is read in {crs}.</source>
      <translation>$EXTENT nennt kein KBS und wird in {crs} gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/crs_outputs.py"></location>
      <source>Name of the new CRS</source>
      <translation>Name des neuen KBS</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/crs_outputs.py"></location>
      <source>The name that QGIS shows.</source>
      <translation>Der Name, den QGIS anzeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/crs_outputs.py"></location>
      <source>$NAME has {count} characters. Shorten it to {limit}.</source>
      <translation>$NAME hat {count} Zeichen. Kürzen Sie ihn auf {limit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/crs_outputs.py"></location>
      <source>Save among my CRSs</source>
      <translation>Als benutzerdefiniertes KBS speichern</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/crs_outputs.py"></location>
      <source>Stores the CRS under its name, so that every CRS chooser offers it as user-defined. A user-defined CRS of that name is replaced.</source>
      <translation>Speichert das KBS unter seinem Namen, sodass jede KBS-Auswahl es anbietet. Ein benutzerdefiniertes KBS dieses Namens wird ersetzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/crs_outputs.py"></location>
      <source>Projection file</source>
      <translation>Projektionsdatei</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/crs_outputs.py"></location>
      <source>Projection files (*.prj)</source>
      <translation>Projektionsdateien (*.prj)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/crs_outputs.py"></location>
      <source>The CRS for CAD and older software, in ESRI's WKT. That holds only a plain projection, so a rotated grid gets the nearest oblique Mercator. The log states the difference.</source>
      <translation>Das KBS für CAD und ältere Software, im WKT von ESRI. Dieses kennt nur einfache Abbildungen; ein gedrehtes Gitter erhält daher die ähnlichste schiefachsige Mercatorabbildung. Das Protokoll nennt die Abweichung.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/crs_outputs.py"></location>
      <source>The CRS is not saved, since it could replace a good one of that name.</source>
      <translation>Das KBS wird nicht gespeichert, da es ein gutes gleichen Namens ersetzen könnte.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/crs_outputs.py"></location>
      <source>QGIS knows this CRS as {code}.</source>
      <translation>QGIS kennt dieses KBS als {code}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/crs_outputs.py"></location>
      <source>$PRJ: no plain projection with axes to the east and north comes near {crs}. Leave $PRJ empty, and hand on its WKT or a GeoPackage.</source>
      <translation>$PRJ: Keine einfache Abbildung mit Achsen nach Ost und Nord kommt {crs} nahe. Lassen Sie $PRJ leer und geben Sie das WKT oder ein GeoPackage weiter.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Add scale factor and convergence</source>
      <translation>Maßstabsfaktor und Meridiankonvergenz hinzufügen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Adds the fields scale, scale_ppm and converg; lines and polygons also get scale_min and scale_max.</source>
      <translation>Fügt die Felder scale, scale_ppm und converg hinzu; Linien und Polygone erhalten auch scale_min und scale_max.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Adds the elevation factor and the combined factor. Give a number, or use the data-defined override for a field.</source>
      <translation>Fügt den Höhenfaktor und den Gesamtmaßstabsfaktor hinzu. Geben Sie eine Zahl an oder nutzen Sie die datendefinierte Übersteuerung für ein Feld.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Radians</source>
      <translation>Radiant</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Angle unit</source>
      <translation>Winkeleinheit</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>The unit of the convergence and of other angles that are added.</source>
      <translation>Die Einheit der Meridiankonvergenz und anderer hinzugefügter Winkel.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>US survey feet</source>
      <translation>US-Vermessungsfuß</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>The grid's unit</source>
      <translation>Einheit des Gitters</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>It counts from the ellipsoid, unless a geoid is set.</source>
      <translation>Sie zählt vom Ellipsoid, sofern kein Geoid gesetzt ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>The unit of the height, of Z and of the terrain model. If not set: metres.</source>
      <translation>Die Einheit der Höhe, der Z-Werte und des Geländemodells. Wenn nicht gesetzt: Meter.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Height unit</source>
      <translation>Höheneinheit</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Take heights from Z</source>
      <translation>Höhen aus Z-Werten übernehmen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Uses each point's Z instead of the height above.</source>
      <translation>Verwendet den Z-Wert jedes Punkts statt der oben angegebenen Höhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Terrain model</source>
      <translation>Geländemodell</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Takes the heights from the first band of this raster, in any CRS.</source>
      <translation>Entnimmt die Höhen dem ersten Kanal dieses Rasters (DGM), dessen KBS beliebig ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Geoid height (metres)</source>
      <translation>Geoidundulation (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>For heights above sea level: the height of the geoid above the ellipsoid, which is added to them. It is about −30 in the USA and 47 in Germany.</source>
      <translation>Für Höhen über dem Meer: die Höhe des Geoids über dem Ellipsoid, die zu ihnen addiert wird. Sie beträgt in den USA etwa −30 und in Deutschland etwa 47.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>Geoid model</source>
      <translation>Geoidmodell</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/factors.py"></location>
      <source>A raster of geoid heights in metres, such as egm96_15.gtx, instead of one number.</source>
      <translation>Ein Raster mit Geoidundulationen in Metern, etwa egm96_15.gtx, statt einer einzelnen Zahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grid_warnings.py"></location>
      <source>The input's CRS is {crs}, but with {parameters} its coordinates are read as those of {other}. They are relabelled, not converted.</source>
      <translation>Das KBS der Eingabe ist {crs}, wegen {parameters} werden ihre Koordinaten aber als solche von {other} gelesen. Sie werden nur umgedeutet, nicht umgerechnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grid_warnings.py"></location>
      <source>That moves them by about {distance} m.</source>
      <translation>Das verschiebt sie um etwa {distance} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grid_warnings.py"></location>
      <source>If the input's CRS is right, leave {parameters} at the default, and set {instead} to the CRS that you want.</source>
      <translation>Stimmt das KBS der Eingabe, belassen Sie {parameters} bei der Vorgabe und setzen Sie {instead} auf das gewünschte KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grid_warnings.py"></location>
      <source>No $CENTRAL_MERIDIAN is set, so the strip runs through the middle of the data, on {meridian:.12g}°. That is no UTM zone: its coordinates are about {distance} m from those of zone {zone}. For that zone, set $STRIP to {code}.</source>
      <translation>$CENTRAL_MERIDIAN ist nicht gesetzt, daher verläuft der Streifen durch die Mitte der Daten, bei {meridian:.12g}°. Das ist keine UTM-Zone: Seine Koordinaten weichen um etwa {distance} m von denen der Zone {zone} ab. Setzen Sie für diese Zone $STRIP auf {code}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grid_warnings.py"></location>
      <source>$CENTRAL_MERIDIAN is in degrees, and {typed:g}° is {distance:.0f}° from the data. If you mean UTM zone {typed:g}, set it to {meridian:.12g}.</source>
      <translation>$CENTRAL_MERIDIAN wird in Grad angegeben, und {typed:g}° liegt {distance:.0f}° von den Daten entfernt. Meinen Sie die UTM-Zone {typed:g}, setzen Sie den Wert auf {meridian:.12g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grid_warnings.py"></location>
      <source>On the datum {datum}, $CENTRAL_MERIDIAN counts from {origin}. So the meridian lies about {distance} m from {meridian:.12g}° of Greenwich. For that one, set $CENTRAL_MERIDIAN to {meant:.12g}, or $DATUM to a datum that counts from Greenwich.</source>
      <translation>Im Datum {datum} zählt $CENTRAL_MERIDIAN ab {origin}. Der Meridian liegt daher etwa {distance} m von {meridian:.12g}° ab Greenwich entfernt. Ist dieser gemeint, setzen Sie $CENTRAL_MERIDIAN auf {meant:.12g} oder wählen Sie unter $DATUM eines, das ab Greenwich zählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grid_warnings.py"></location>
      <source>The result's longitudes count from {origin}, as the datum {datum} does. Taken for longitudes from Greenwich, they would be about {distance} m off. For those, set {instead}, for instance to EPSG:4326.</source>
      <translation>Die Längen des Ergebnisses zählen ab {origin}, wie im Datum {datum} festgelegt. Als Längen ab Greenwich gelesen, wären sie um etwa {distance} m falsch. Setzen Sie für solche {instead}, etwa auf EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grid_warnings.py"></location>
      <source>The angles are in grads, not degrees.</source>
      <translation>Die Winkel stehen in Gon, nicht in Grad.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>$STRIP: {crs} is not a transverse Mercator CRS, and this tool works with that projection's formulas. Choose a Gauss-Krüger or UTM CRS, such as the one that a site grid was fitted on, or leave $STRIP empty and set $CENTRAL_MERIDIAN.</source>
      <translation>$STRIP: {crs} ist kein transversales Mercator-KBS, dieses Werkzeug rechnet aber mit den Formeln dieser Abbildung. Wählen Sie ein Gauß-Krüger- oder UTM-KBS, etwa das, auf dem ein örtliches System eingepasst wurde, oder lassen Sie $STRIP leer und setzen Sie $CENTRAL_MERIDIAN.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>strip {meridian}</source>
      <translation>Streifen {meridian}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>If empty: the layer's CRS, if that is a strip.</source>
      <translation>Wenn leer: das KBS des Layers, falls es ein Streifen ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Any transverse Mercator CRS; the values below override it.</source>
      <translation>Ein beliebiges transversales Mercator-KBS; die Werte darunter haben Vorrang.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Any conformal projected CRS, such as a transverse Mercator, Lambert or stereographic one, or a site grid; the values below override it.</source>
      <translation>Ein beliebiges konformes projiziertes KBS, etwa eine transversale Mercator-, Lambert- oder stereografische Abbildung oder ein örtliches System; die Werte darunter haben Vorrang.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Grid CRS (zone or strip)</source>
      <translation>Gitter-KBS (Zone oder Streifen)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Those of the grid CRS, or else Gauss-Krüger</source>
      <translation>Wie im Gitter-KBS, sonst Gauß-Krüger</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Gauss-Krüger (scale 1, no offsets)</source>
      <translation>Gauß-Krüger (Maßstabsfaktor 1, ohne Zuschläge)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>UTM north</source>
      <translation>UTM Nord</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>UTM south</source>
      <translation>UTM Süd</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Scale and offsets</source>
      <translation>Maßstab und Zuschläge</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Sets the scale, the origin and the offsets at once, with easting and northing in metres. UTM has the scale 0.9996 and a false easting of 500 km.</source>
      <translation>Legt Maßstabsfaktor, Ursprung und Zuschläge zugleich fest, mit Rechts- und Hochwert in Metern. UTM hat den Maßstabsfaktor 0,9996 und einen Rechtswertzuschlag von 500 km.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Central meridian (degrees)</source>
      <translation>Mittelmeridian (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Positive to the east of the datum's prime meridian.</source>
      <translation>Positiv östlich des Nullmeridians des Datums.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Scale on the central meridian</source>
      <translation>Maßstabsfaktor im Mittelmeridian</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>1 for Gauss-Krüger, 0.9996 for UTM.</source>
      <translation>1 für Gauß-Krüger, 0,9996 für UTM.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Latitude of origin (degrees)</source>
      <translation>Breite des Ursprungs (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Where the northing on the central meridian equals the false northing.</source>
      <translation>Die Breite, in der der Hochwert im Mittelmeridian gleich dem Hochwertzuschlag ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>False easting (metres)</source>
      <translation>Rechtswertzuschlag (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Added to every easting. It includes a zone prefix: 3500000 for zone 3.</source>
      <translation>Wird zu jedem Rechtswert addiert (False Easting). Er schließt die Kennziffer ein: 3500000 für Zone 3.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>False northing (metres)</source>
      <translation>Hochwertzuschlag (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Added to every northing.</source>
      <translation>Wird zu jedem Hochwert addiert (False Northing).</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Datum (a geographic CRS)</source>
      <translation>Geodätisches Datum (ein geografisches KBS)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>The geographic CRS that the strip lies on; a custom one gives any ellipsoid. A layer without a CRS is taken to be on it.</source>
      <translation>Das geografische KBS, auf dem der Streifen beruht; ein benutzerdefiniertes erlaubt jedes Ellipsoid. Es gilt auch für einen Layer ohne KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>auto is exact on the whole ellipsoid. The others repeat a published computation, and refuse points where it is not accurate.</source>
      <translation>auto ist auf dem ganzen Ellipsoid exakt. Die übrigen vollziehen eine veröffentlichte Berechnung nach und lehnen Punkte ab, an denen sie ungenau ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Grid CRS as WKT</source>
      <translation>Gitter-KBS als WKT</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Target CRS, instead of a strip</source>
      <translation>Ziel-KBS statt eines Streifens</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Any CRS, such as an old zone for the way back.</source>
      <translation>Ein beliebiges KBS, etwa eine alte Zone für den Rückweg.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>$TARGET_CRS is set, and so is a strip or a datum. Leave one of the two empty.</source>
      <translation>$TARGET_CRS ist gesetzt, aber auch ein Streifen oder ein Datum. Lassen Sie eines von beiden leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>$SCALE is {value:g}. Give a scale above 0, such as 1 or 0.9996, or leave it empty.</source>
      <translation>$SCALE ist {value:g}. Geben Sie einen Maßstabsfaktor über 0 an, etwa 1 oder 0.9996, oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>{parameter} is {value:g}. Give a value within the limit of {limit:g}.</source>
      <translation>{parameter} ist {value:g}. Geben Sie einen Wert innerhalb der Grenze von {limit:g} an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>{parameter} is {value:g}. Give degrees between -{limit} and {limit}, or leave it empty.</source>
      <translation>{parameter} ist {value:g}. Geben Sie einen Wert zwischen -{limit} und {limit} Grad an oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>No strip is given, so each layer gets one of its own, through its middle. Their coordinates do not fit together. For one strip for all, set $STRIP or $CENTRAL_MERIDIAN.</source>
      <translation>Es ist kein Streifen angegeben, daher erhält jeder Layer einen eigenen durch seine Mitte. Ihre Koordinaten passen nicht zusammen. Setzen Sie für einen gemeinsamen Streifen $STRIP oder $CENTRAL_MERIDIAN.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Choose your grid as $STRIP, such as UTM zone {zone}. For a Gauss-Krüger strip through the data, set $CENTRAL_MERIDIAN to {meridian:.8g}.</source>
      <translation>Wählen Sie Ihr Gitter als $STRIP, etwa die UTM-Zone {zone}. Für einen Gauß-Krüger-Streifen durch die Daten setzen Sie $CENTRAL_MERIDIAN auf {meridian:.8g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>The data are in {crs}, which is no grid for this tool.</source>
      <translation>Die Daten liegen in {crs}, und das ist kein Gitter für dieses Werkzeug.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>No grid is given, so the values are those of a Gauss-Krüger strip through the data, where the scale is near 1 and the convergence near 0.</source>
      <translation>Es ist kein Gitter angegeben. Die Werte gelten daher für einen Gauß-Krüger-Streifen durch die Daten, in dem der Maßstabsfaktor nahe 1 und die Meridiankonvergenz nahe 0 ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>For the data's own grid, {crs}, set $OWN_GRID to true.</source>
      <translation>Für das eigene Gitter der Daten, {crs}, setzen Sie $OWN_GRID auf true.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>{crs} is no conformal grid and has no single scale: for its scales use 'Add distortion measures' (widestrip:adddistortion).</source>
      <translation>{crs} ist kein konformes Gitter und hat keinen einheitlichen Maßstabsfaktor. Seine Maßstabsfaktoren liefert „Verzerrungsmaße hinzufügen“ (widestrip:adddistortion).</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Grid: {name}; datum {datum}, method {method}.</source>
      <translation>Gitter: {name}; Datum {datum}, Abbildung {method}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Strip: {name}; datum {datum}, central meridian {strip.central_meridian:.12g}°, scale {strip.scale:.12g}, origin latitude {strip.origin_latitude:.12g}°, false easting {strip.false_easting:.12g} m, false northing {strip.false_northing:.12g} m, method {strip.method}.</source>
      <translation>Streifen: {name}; Datum {datum}, Mittelmeridian {strip.central_meridian:.12g}°, Maßstabsfaktor {strip.scale:.12g}, Breite des Ursprungs {strip.origin_latitude:.12g}°, Rechtswertzuschlag {strip.false_easting:.12g} m, Hochwertzuschlag {strip.false_northing:.12g} m, Verfahren {strip.method}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>$INPUT has no CRS. Give it one with 'Assign projection', or set $DATUM to the geographic CRS of its coordinates.</source>
      <translation>$INPUT hat kein KBS. Weisen Sie mit „Projektion zuweisen“ eines zu oder setzen Sie $DATUM auf das geografische KBS der Koordinaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>$INPUT has no geometry. For a table of coordinates, use 'Convert a coordinate list'.</source>
      <translation>$INPUT hat keine Geometrie. Verwenden Sie für eine Koordinatentabelle „Koordinatenliste umrechnen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>$INPUT has no CRS. Choose the grid of its coordinates as $STRIP.</source>
      <translation>$INPUT hat kein KBS. Wählen Sie das Gitter der Koordinaten als $STRIP.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Or describe a strip, with its $DATUM.</source>
      <translation>Oder beschreiben Sie einen Streifen, samt $DATUM.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>$INPUT is not in a transverse Mercator CRS. Set $STRIP, or $CENTRAL_MERIDIAN, to say which strip its coordinates are in.</source>
      <translation>$INPUT liegt nicht in einem transversalen Mercator-KBS vor. Geben Sie mit $STRIP oder $CENTRAL_MERIDIAN an, in welchem Streifen die Koordinaten vorliegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Use the layer's own grid</source>
      <translation>Gitter des Layers verwenden</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Measures a layer in a Lambert, stereographic or other conformal CRS on that grid, unless a strip is given below. If off, such a layer is measured on a Gauss-Krüger strip through its middle.</source>
      <translation>Misst einen Layer mit Lambert-, stereografischem oder anderem konformem KBS in diesem Gitter, sofern unten kein Streifen angegeben ist. Wenn aus, wird ein solcher Layer in einem Gauß-Krüger-Streifen durch seine Mitte gemessen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>A layer in longitude and latitude needs it, or a central meridian.</source>
      <translation>Ein Layer in Länge und Breite braucht es, oder einen Mittelmeridian.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Grid (if empty: the layer's own)</source>
      <translation>Gitter (wenn leer: das des Layers)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/grids.py"></location>
      <source>Choose a grid as $STRIP, or turn $OWN_GRID off for a strip through the data.</source>
      <translation>Wählen Sie ein Gitter als $STRIP, oder schalten Sie $OWN_GRID aus, um einen Streifen durch die Daten zu erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>Coordinate lists</source>
      <translation>Koordinatenlisten</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>List or table</source>
      <translation>Liste oder Tabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>Decimal mark</source>
      <translation>Dezimaltrennzeichen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>As the column shows</source>
      <translation>Wie aus der Spalte ersichtlich</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>Point (3.500 is 3½)</source>
      <translation>Punkt (3.500 ist 3½)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>Comma (3.500 is 3500)</source>
      <translation>Komma (3.500 ist 3500)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>Decides grid values that read both ways, such as 3.500 and 3,500.</source>
      <translation>Entscheidet bei zweideutigen Gitterkoordinaten wie 3.500 und 3,500.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>Encoding</source>
      <translation>Kodierung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>Of a text file, such as UTF-8, windows-1250 or cp850. If empty: as the file shows.</source>
      <translation>Die Kodierung einer Textdatei, etwa UTF-8, windows-1250 oder cp850. Wenn leer: wie aus der Datei ersichtlich.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>Delimiter</source>
      <translation>Trennzeichen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>What separates the columns of a text file.</source>
      <translation>Was die Spalten einer Textdatei trennt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>Line of the header</source>
      <translation>Nummer der Kopfzeile</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>The line or row with the columns' names, or 0 for none. If empty: as the file shows.</source>
      <translation>Die Zeile mit den Spaltennamen oder 0, wenn es keine gibt. Wenn leer: wie aus der Datei ersichtlich.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>$COLUMNS is '{value}'. Give a letter to each column, as in PNEZD or PENZD: P point, N north, E east, Z height, D description, - any other.</source>
      <translation>$COLUMNS ist „{value}“. Geben Sie einen Buchstaben je Spalte an, etwa PNEZD oder PENZD: P Punktnummer, N Nord (Hochwert), E Ost (Rechtswert), Z Höhe, D Beschreibung, - jede andere.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/lists.py"></location>
      <source>$HEADER_ROW is {value:g}. Give a line's number, or 0 for none.</source>
      <translation>$HEADER_ROW ist {value:g}. Geben Sie eine Zeilennummer an oder 0, wenn es keine Kopfzeile gibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>Datum shift</source>
      <translation>Datumsübergang</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>For a change of datum, in any zone: an EPSG code such as EPSG:1776, the path of an NTv2 file, or the text that 'Reproject layer' shows.</source>
      <translation>Für einen Datumswechsel, in jeder Zone: ein EPSG-Code wie EPSG:1776, der Pfad einer NTv2-Datei oder der Text, den 'Layer reprojizieren' zeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>Convert heights (Z)</source>
      <translation>Höhen (Z) umrechnen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>Converts Z from the height datum of the input's CRS to that of the new one, such as EPSG:32632+5773. It needs QGIS 3.38 and the geoid's file.</source>
      <translation>Rechnet Z vom Höhensystem des Eingabe-KBS in das des neuen um, etwa EPSG:32632+5773. Dafür sind QGIS 3.38 und die Datei des Geoids nötig.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>Fields with directions</source>
      <translation>Felder mit Richtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>Clockwise bearings on the input's grid, such as a strike or a symbol's angle, in the angle unit. They are turned onto the new grid.</source>
      <translation>Richtungswinkel im Uhrzeigersinn im Gitter der Eingabe, etwa ein Streichen oder der Winkel eines Symbols, in der Winkeleinheit. Sie werden auf das neue Gitter gedreht.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>Separate the names by semicolons.</source>
      <translation>Trennen Sie die Namen durch Semikolons.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>$OPERATION is set, but the data stay on {datum}. Choose a CRS on the new datum, or leave $OPERATION empty.</source>
      <translation>$OPERATION ist gesetzt, aber die Daten bleiben auf {datum}. Wählen Sie ein KBS mit dem neuen Datum, oder lassen Sie $OPERATION leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>$OPERATION is no shift from {source} to {target}.</source>
      <translation>$OPERATION ist kein Datumsübergang von {source} nach {target}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>These are: {shifts}.</source>
      <translation>In Frage kommen: {shifts}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>Leave it empty.</source>
      <translation>Lassen Sie den Wert leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>$OPERATION does not tell which of the datums {source} it is for. Give an EPSG code, or convert each datum's data by themselves.</source>
      <translation>$OPERATION lässt nicht erkennen, welches Datum von {source} gemeint ist. Geben Sie einen EPSG-Code an, oder rechnen Sie die Daten jedes Datums für sich um.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>{shift} (not installed)</source>
      <translation>{shift} (nicht installiert)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>Z is converted from {source} to {target}: {operation}.</source>
      <translation>Z wird von {source} nach {target} umgerechnet: {operation}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>Z stays in {own}, so the result does not state {wanted}. To convert Z, set $TRANSFORM_Z.</source>
      <translation>Z bleibt in {own}, daher gibt das Ergebnis nicht {wanted} an. Um Z umzurechnen, setzen Sie $TRANSFORM_Z.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>The input's CRS does not say what Z is, so the result does not state {wanted}. If you know it, assign a CRS with that height datum to the input.</source>
      <translation>Das KBS der Eingabe sagt nicht, was Z ist, daher gibt das Ergebnis nicht {wanted} an. Wenn Sie es wissen, weisen Sie der Eingabe ein KBS mit diesem Höhensystem zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>$TRANSFORM_Z needs QGIS 3.38 or later. Update QGIS, or turn it off.</source>
      <translation>$TRANSFORM_Z braucht QGIS 3.38 oder neuer. Aktualisieren Sie QGIS, oder schalten Sie es aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>$TRANSFORM_Z: the input's CRS does not say what Z is. Assign one that does, such as EPSG:4979 or EPSG:25832+5783. For a list, give it as $SOURCE_CRS.</source>
      <translation>$TRANSFORM_Z: Das KBS der Eingabe sagt nicht, was Z ist. Weisen Sie eines zu, das es sagt, etwa EPSG:4979 oder EPSG:25832+5783. Bei einer Liste geben Sie es als $SOURCE_CRS an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>$TRANSFORM_Z: the new CRS has no height datum. Choose one that has, such as EPSG:32632+5773.</source>
      <translation>$TRANSFORM_Z: Das neue KBS hat kein Höhensystem. Wählen Sie eines, das eines hat, etwa EPSG:32632+5773.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>$DIRECTION_FIELDS: '{name}' is no field of numbers. Convert it to one first.</source>
      <translation>$DIRECTION_FIELDS: '{name}' ist kein Zahlenfeld. Wandeln Sie es zuerst in eines um.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>$DIRECTION_FIELDS: the input has no field '{name}'. Check its spelling.</source>
      <translation>$DIRECTION_FIELDS: Die Eingabe hat kein Feld '{name}'. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>The style takes positions or rotations from the fields {fields}, which still refer to the old grid. Any pinned labels are released. 'Project a whole data set' converts these fields. For rotations, $DIRECTION_FIELDS does too.</source>
      <translation>Der Stil entnimmt Positionen oder Drehungen den Feldern {fields}, die sich noch auf das alte Gitter beziehen. Etwa fixierte Beschriftungen werden gelöst. „Vollständigen Datenbestand projizieren“ rechnet diese Felder um. Für Drehungen leistet das auch $DIRECTION_FIELDS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/parameters/shifts.py"></location>
      <source>Only '{first}' is converted. '{path}' also holds {others}. To convert all, use 'Project a whole data set' (widestrip:projectdataset).</source>
      <translation>Nur '{first}' wird umgerechnet. '{path}' enthält auch {others}. Um alle umzurechnen, verwenden Sie 'Vollständigen Datenbestand projizieren' (widestrip:projectdataset).</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>Compare projection formulas</source>
      <translation>Abbildungsformeln vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>accuracy,error,audit,PROJ,series,Stuifbergen,Klotz,Simpson,Ecker,Bretterbauer,Lapaine,Gauss-Schreiber</source>
      <translation>Genauigkeit,Fehler,Prüfung,Verfahren,Reihenentwicklung,Gauß-Schreiber,accuracy,error,audit,PROJ,series,Stuifbergen,Klotz,Simpson,Ecker,Bretterbauer,Lapaine,Gauss-Schreiber</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>Tells you whether the usual formula is good enough for your data. At the layer's vertices it measures QGIS's own transformation (PROJ) and seven published methods against the exact one, into the strip and back.
The table has a row for each, with errors in metres on the ground: max_error and rms_error into the strip, inv_error back. missing and inv_miss count vertices without a result. adequate is 1 if both directions reach the accuracy that you need.
The report gives the verdict, and plots the error against the distance from the central meridian. If you choose a method, the verdict covers it too.</source>
      <translation>Zeigt, ob die übliche Formel für Ihre Daten genügt. An den Stützpunkten des Layers werden die QGIS-eigene Transformation (PROJ) und sieben veröffentlichte Verfahren mit dem exakten verglichen, in den Streifen und zurück.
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
      <source>$ACCURACY is {value:g}. Give metres above 0, such as 0.001.</source>
      <translation>$ACCURACY ist {value:g}. Geben Sie einen Wert in Metern über 0 an, etwa 0.001.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>$INPUT has no vertex that can be projected, so there is nothing to compare.</source>
      <translation>$INPUT hat keinen Stützpunkt, der sich projizieren lässt. Es gibt daher nichts zu vergleichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparemethods.py"></location>
      <source>{count} vertices were left out, because even the exact method cannot project them. 'Project a layer to a strip or grid' lists their features, with reasons.</source>
      <translation>{count} Stützpunkte wurden ausgelassen, weil auch das exakte Verfahren sie nicht projizieren kann. „Layer in Streifen oder Gitter projizieren“ listet ihre Objekte mit Begründung auf.</translation>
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
      <source>The classical Gauss-Schreiber series (schreiber)</source>
      <translation>Die klassische Gauß-Schreiber-Reihe (schreiber)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>The method {name}</source>
      <translation>Das Verfahren {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/comparison_report.py"></location>
      <source>Use 'Project a layer to a strip or grid' with the method auto for this layer.</source>
      <translation>Verwenden Sie für diesen Layer „Layer in Streifen oder Gitter projizieren“ mit dem Verfahren auto.</translation>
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
      <source>The methods ran unchecked here. 'Refused' counts the vertices that would fail if the method were chosen as METHOD, because it exceeds its bound there: 1 cm for bretterbauer, lapaine and schreiber, 1 µm for the others.</source>
      <translation>Die Verfahren liefen hier ohne Kontrolle. „Abgelehnt“ zählt die Stützpunkte, die fehlschlügen, wenn das Verfahren als METHOD gewählt würde, weil es dort seine Fehlerschranke überschreitet: 1 cm für bretterbauer, lapaine und schreiber, 1 µm für die übrigen.</translation>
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
      <source>Project to Bonne, Werner or Wiechel</source>
      <translation>Nach Bonne, Werner oder Wiechel projizieren</translation>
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
      <source>Back to longitude and latitude</source>
      <translation>Zurück in Länge und Breite</translation>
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
      <source>Datum</source>
      <translation>Geodätisches Datum</translation>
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
      <source>QGIS cannot reproject this layer on the fly, because PROJ lacks the projection. To see it, set the project's CRS to the layer's; to convert it, run this algorithm with $INVERSE.</source>
      <translation>QGIS kann diesen Layer nicht spontan reprojizieren, weil PROJ die Abbildung nicht kennt. Setzen Sie zum Anzeigen das Projekt-KBS auf das des Layers; führen Sie zum Umrechnen diesen Algorithmus mit $INVERSE aus.</translation>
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
      <source>{parameter} is ignored: the layer's CRS says {value:g}. If that CRS is wrong, remove it from the layer and set $DATUM.</source>
      <translation>{parameter} wird ignoriert: Das KBS des Layers gibt {value:g} vor. Ist dieses KBS falsch, entfernen Sie es vom Layer und setzen Sie $DATUM.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/pseudoproject.py"></location>
      <source>$INPUT is not in the CRS of one of these maps, so $INVERSE cannot read it. If its CRS was lost, set $DATUM and the parameters that the map was made with.</source>
      <translation>$INPUT liegt nicht im KBS einer dieser Abbildungen vor, daher kann $INVERSE den Layer nicht lesen. Ging sein KBS verloren, setzen Sie $DATUM und die Parameter, mit denen die Karte erzeugt wurde.</translation>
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
      <source>Lapaine,sphere,conformal,rectifying,double mapping</source>
      <translation>Kugel,konform,winkeltreu,rektifizierend,Doppelprojektion,Umkehrung,Lapaine,sphere,conformal,rectifying,double mapping</translation>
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
      <source>$INPUT is on a conformal sphere already. Set $INVERSE to return to the ellipsoid.</source>
      <translation>$INPUT liegt bereits auf einer konformen Kugel. Setzen Sie $INVERSE, um auf das Ellipsoid zurückzukehren.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>This format cannot hold the sphere's CRS, so the file will pass for ellipsoidal. Save as GeoPackage instead, or give $DATUM and $CENTRAL_MERIDIAN ({meridian:.15g}) on the way back.</source>
      <translation>Dieses Format kann das KBS der Kugel nicht speichern, die Datei wird daher als ellipsoidisch gelten. Speichern Sie stattdessen als GeoPackage oder geben Sie auf dem Rückweg $DATUM und $CENTRAL_MERIDIAN ({meridian:.15g}) an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>The CRS of $INPUT is not a conformal sphere. If its coordinates are on one, say which: set $STRIP, or $DATUM and $CENTRAL_MERIDIAN. Otherwise turn $INVERSE off.</source>
      <translation>Das KBS von $INPUT ist keine konforme Kugel. Liegen die Koordinaten auf einer, geben Sie sie mit $STRIP oder mit $DATUM und $CENTRAL_MERIDIAN an. Schalten Sie andernfalls $INVERSE aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>The layer's CRS is {crs}, but its coordinates are read as those of the sphere given here.</source>
      <translation>Das KBS des Layers ist {crs}, seine Koordinaten werden aber als solche der hier angegebenen Kugel gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>sphere {meridian}</source>
      <translation>Kugel {meridian}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>The vertex {vertex} lies in one of the sphere's two gaps, to which no point of the ellipsoid is mapped. Check the central meridian, or clip the feature.</source>
      <translation>Der Stützpunkt {vertex} liegt in einer der beiden Lücken der Kugel, auf die kein Punkt des Ellipsoids abgebildet wird. Prüfen Sie den Mittelmeridian oder schneiden Sie das Objekt zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/projections/sphere.py"></location>
      <source>Some features near the sphere's gaps have long edges, which may end up far from their true, curved image. Set $TOLERANCE, for instance to 1 m.</source>
      <translation>Einige Objekte nahe den Lücken der Kugel haben lange Kanten, die weit von ihrem wahren, gekrümmten Bild abweichen können. Setzen Sie $TOLERANCE, etwa auf 1 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/run.py"></location>
      <source>{parameter} is '{value}'. Give a finite number with a decimal point, such as 10.5, or leave it empty.</source>
      <translation>{parameter} ist „{value}“. Geben Sie eine endliche Zahl mit Dezimalpunkt an, etwa 10.5, oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/run.py"></location>
      <source>{parameter}: '{value}' is no vector layer that QGIS can read.</source>
      <translation>{parameter}: '{value}' ist kein Vektorlayer, den QGIS lesen kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addfactors.py"></location>
      <source>Scale factor and convergence</source>
      <translation>Maßstabsfaktor und Meridiankonvergenz</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addfactors.py"></location>
      <source>point scale,combined factor,elevation factor,meridian convergence,grid north,true north,grid to ground,State Plane</source>
      <translation>Punktmaßstab,Massstabsfaktor,Gesamtmaßstabsfaktor,Höhenfaktor,Höhenreduktion,Abbildungsreduktion,Projektionsverzerrung,Gitternord,Geografisch-Nord,Gitter zu Gelände,point scale,combined factor,elevation factor,meridian convergence,grid north,true north,grid to ground,State Plane</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addfactors.py"></location>
      <source>Adds the point scale (scale, scale_ppm) and the meridian convergence (converg) of a conformal grid to each feature: transverse or oblique Mercator, Lambert, stereographic and others. Geometry and CRS stay as they are.
The convergence is the bearing of grid north, clockwise from true north: grid bearing = true azimuth − convergence.
Lines take the values at their middle and polygons at a point inside. Both also get scale_min and scale_max.
With a height, elev_fact and comb_fact are added: grid distance = ground distance × comb_fact.</source>
      <translation>Fügt jedem Objekt den Maßstabsfaktor (scale, scale_ppm) und die Meridiankonvergenz (converg) eines konformen Gitters hinzu: transversale oder schiefachsige Mercatorabbildung, Lambert, stereografisch und andere. Geometrie und KBS bleiben unverändert.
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
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>Zone coordinates and MGRS</source>
      <translation>Zonenkoordinaten und MGRS</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>UTM zone,MGRS,UTMREF,UPS,EPSG code,easting,northing,grid reference,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger,GK</source>
      <translation>UTM-Zone,Meridianstreifen,Kennziffer,Meldegitter,Rechtswert,Hochwert,Ostwert,Nordwert,UTM zone,MGRS,UTMREF,UPS,EPSG code,easting,northing,grid reference,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger,GK</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>Finds the UTM or Gauss-Krüger zone of each feature, and adds zone, epsg, easting, northing, and the scale and convergence in that zone. UTM also gets mgrs. Geometry and CRS stay as they are.
Lines take the values at their middle and polygons at a point inside.
The coordinates are on the layer's datum, unless another is chosen. epsg is NULL where EPSG has no code for the zone on that datum. mgrs is always on WGS 84.</source>
      <translation>Bestimmt für jedes Objekt die UTM-Zone oder den Gauß-Krüger-Streifen und fügt zone, epsg, easting und northing sowie Maßstabsfaktor und Meridiankonvergenz in dieser Zone hinzu, bei UTM auch mgrs. Geometrie und KBS bleiben unverändert.
Bei Linien gelten die Werte für die Mitte, bei Polygonen für einen Punkt im Inneren.
Die Koordinaten stehen im Datum des Layers, sofern kein anderes gewählt ist. epsg ist NULL, wo EPSG für die Zone in diesem Datum keinen Code hat. mgrs bezieht sich immer auf WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>Zones</source>
      <translation>Zonen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>Gauss-Krüger 3°</source>
      <translation>Gauß-Krüger 3°</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>Gauss-Krüger 6°</source>
      <translation>Gauß-Krüger 6°</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>UTM has wider zones in Norway and Svalbard, and UPS round the poles. Gauss-Krüger eastings begin with the zone's number.</source>
      <translation>UTM hat in Norwegen und auf Spitzbergen breitere Zonen und um die Pole UPS. Gauß-Krüger-Rechtswerte beginnen mit der Kennziffer des Streifens.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>The datum of the new coordinates, such as EPSG:4326 for WGS 84. If empty: the layer's. A layer without a CRS is taken to be on it.</source>
      <translation>Das Datum der neuen Koordinaten, etwa EPSG:4326 für WGS 84. Wenn leer: das des Layers. Es gilt auch für einen Layer ohne KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>With zones</source>
      <translation>Mit Zonen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>zones</source>
      <translation>Zonen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>Zones on the datum {datum}: {zones}.</source>
      <translation>Zonen im Datum {datum}: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>epsg is NULL for {count} feature(s), since EPSG has no code for their zone on the datum {datum}: {zones}. Their coordinates are right on that datum. For codes, set $DATUM to one that has these zones; WGS 84 has all of UTM.</source>
      <translation>epsg ist NULL bei {count} Objekt(en), weil EPSG für ihre Zone im Datum {datum} keinen Code hat: {zones}. Ihre Koordinaten sind in diesem Datum richtig. Um Codes zu erhalten, wählen Sie unter $DATUM eines mit diesen Zonen; WGS 84 hat alle UTM-Zonen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>mgrs is NULL for {count} feature(s) that the shift to WGS 84 does not cover.</source>
      <translation>mgrs ist NULL bei {count} Objekt(en), die der Übergang nach WGS 84 nicht abdeckt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>mgrs is NULL, since it needs WGS 84. {cause}</source>
      <translation>mgrs ist NULL, weil es WGS 84 voraussetzt. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/addzones.py"></location>
      <source>For mgrs, which is on WGS 84: {message}</source>
      <translation>Für mgrs, das sich auf WGS 84 bezieht: {message}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>{tables} table(s) with {rows:,} row(s) in {crs}.</source>
      <translation>{tables} Tabelle(n) mit {rows:,} Zeile(n) in {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>{file}: these cannot come along, and stay only there: {names}.</source>
      <translation>{file}: Dies lässt sich nicht übernehmen und bleibt nur dort: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Keys that collided were renumbered in {tables}. Relations follow them. For anything else that holds such keys, the fields source_file and source_key tell the old ones.</source>
      <translation>Doppelte Schlüssel wurden neu nummeriert in {tables}. Beziehungen folgen ihnen. Für alles andere, was solche Schlüssel enthält, nennen die Felder source_file und source_key die alten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Projected data set: {name}</source>
      <translation>Projizierter Datenbestand: {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Tables</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Source</source>
      <translation>Quelle</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>CRS</source>
      <translation>KBS</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Rows in</source>
      <translation>Zeilen gelesen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Result</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Rows out</source>
      <translation>Zeilen geschrieben</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Failed</source>
      <translation>Fehlgeschlagen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Least scale</source>
      <translation>Kleinster Maßstab</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Greatest scale</source>
      <translation>Größter Maßstab</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>The scale is that of the new grid, at the table's vertices.</source>
      <translation>Der Maßstab ist der des neuen Gitters an den Stützpunkten der Tabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Datum shifts</source>
      <translation>Datumsübergänge</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>None: the datum stays.</source>
      <translation>Keiner: Das Datum bleibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Shift and stated accuracy</source>
      <translation>Übergang und angegebene Genauigkeit</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Converted fields</source>
      <translation>Umgerechnete Felder</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>They hold positions or directions.</source>
      <translation>Sie enthalten Positionen oder Richtungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Fields</source>
      <translation>Felder</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Stored measures</source>
      <translation>Gespeicherte Maße</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Up to 1000 of each table.</source>
      <translation>Bis zu 1000 je Tabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>Key</source>
      <translation>Schlüssel</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>The result's CRS</source>
      <translation>Das KBS des Ergebnisses</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>taken once</source>
      <translation>einmal übernommen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/dataset_record.py"></location>
      <source>By their names, these fields hold lengths, areas or coordinates. They are unchanged, and so may be out of date:</source>
      <translation>Dem Namen nach enthalten diese Felder Längen, Flächen oder Koordinaten. Sie sind unverändert und daher vielleicht veraltet:</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>Scale factor as live fields</source>
      <translation>Maßstabsfaktor als virtuelle Felder</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>virtual field,in place,scale factor,convergence,combined factor,ground length,ground area</source>
      <translation>virtuelles Feld,insitu,dynamisch,Maßstabsfaktor,Massstabsfaktor,Meridiankonvergenz,Gesamtmaßstabsfaktor,Länge im Gelände,Fläche im Gelände,virtual field,in place,scale factor,convergence,combined factor,ground length,ground area</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>Adds virtual fields to a layer of the project, instead of making a new layer. They follow every edit. They are stored in the project, not in the layer's file, and need this plugin.
Every layer gets scale, scale_ppm and converg, and lines also grid_brg and true_az, in degrees. A height adds comb_fact, and ground_len or grnd_area.
Another run replaces them. They are computed whenever a feature is read, so for a large layer use the tools that write a new one.</source>
      <translation>Fügt einem Layer des Projekts virtuelle Felder hinzu, statt einen neuen Layer zu erzeugen. Sie folgen jeder Bearbeitung. Sie werden im Projekt gespeichert, nicht in der Datei des Layers, und benötigen diese Erweiterung.
Jeder Layer erhält scale, scale_ppm und converg, Linien auch grid_brg und true_az, in Grad. Mit einer Höhe kommen comb_fact sowie ground_len oder grnd_area hinzu.
Ein weiterer Durchlauf ersetzt sie. Sie werden bei jedem Lesen eines Objekts berechnet; verwenden Sie für einen großen Layer daher die Werkzeuge, die einen neuen schreiben.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>Points, lines or polygons of the project, in any CRS.</source>
      <translation>Punkte, Linien oder Polygone des Projekts, in einem beliebigen KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>Any conformal projected CRS. If empty: the layer's.</source>
      <translation>Ein beliebiges konformes projiziertes KBS. Wenn leer: das des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>A number, a field or an expression. It is ellipsoidal without a geoid height.</source>
      <translation>Eine Zahl, ein Feld oder ein Ausdruck. Ohne Geoidundulation gilt die Höhe als ellipsoidisch.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>Areas are in its square. If not set: metres.</source>
      <translation>Flächen stehen in ihrem Quadrat. Wenn nicht gesetzt: Meter.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>Unit of heights and lengths</source>
      <translation>Einheit der Höhen und Strecken</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>For heights above sea level: the height of the geoid above the ellipsoid.</source>
      <translation>Für Höhen über dem Meer: die Höhe des Geoids über dem Ellipsoid.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>The layer</source>
      <translation>Der Layer</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>$INPUT is no layer of the project, which stores the fields. Add it first.</source>
      <translation>$INPUT ist kein Layer des Projekts, in dem die Felder gespeichert werden. Fügen Sie ihn zuerst hinzu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>$INPUT has no CRS. Give it one first.</source>
      <translation>$INPUT hat kein KBS. Weisen Sie zuerst eines zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>{crs} is no grid. Set $STRIP to a projected CRS.</source>
      <translation>{crs} ist kein Gitter. Setzen Sie $STRIP auf ein projiziertes KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>Added the virtual fields {names}.</source>
      <translation>Die virtuellen Felder {names} wurden hinzugefügt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>{count} live field(s) added</source>
      <translation>{count} virtuelle(s) Feld(er) ergänzt</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>$HEIGHT is no valid expression: {cause}</source>
      <translation>$HEIGHT ist kein gültiger Ausdruck: {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>Set either $HEIGHT or $HEIGHT_FROM_Z, not both.</source>
      <translation>Setzen Sie entweder $HEIGHT oder $HEIGHT_FROM_Z, nicht beides.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>$GEOID_HEIGHT is of no use without $HEIGHT or $HEIGHT_FROM_Z.</source>
      <translation>$GEOID_HEIGHT ist ohne $HEIGHT oder $HEIGHT_FROM_Z wirkungslos.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>The grid is not in metres, but heights and lengths are. Check $HEIGHT_UNIT.</source>
      <translation>Das Gitter rechnet nicht in Metern, Höhen und Strecken stehen aber in Metern. Prüfen Sie $HEIGHT_UNIT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/livefields.py"></location>
      <source>The field '{name}' cannot be computed: {cause}</source>
      <translation>Das Feld „{name}“ lässt sich nicht berechnen: {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/project.py"></location>
      <source>UTM,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger,transverse Mercator,reproject,transform,change zone,central meridian,State Plane,Lambert,world map</source>
      <translation>Meridianstreifen,transversale Mercatorabbildung,reprojizieren,transformieren,Koordinatentransformation,umrechnen,Streifenwechsel,Zonenwechsel,Mittelmeridian,Rechtswert,Hochwert,UTM,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger,transverse Mercator,reproject,transform,change zone,central meridian,State Plane,Lambert,world map,Weltkarte</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/project.py"></location>
      <source>Projects a layer into one Gauss-Krüger or UTM strip of any width, up to the whole ellipsoid, and adds the scale factor and the meridian convergence.
With the defaults you get a Gauss-Krüger strip on the layer's datum through the middle of the data. Choose a CRS as the strip, or give a central meridian. Any other conformal grid will do too, such as a Lambert or a site grid.
The map is cut along the equator from about 82.6° east of the central meridian, round the back, to as far west. Lines and polygons are split there. Set a tolerance if the layer has long edges.
A feature that cannot be converted keeps its row, without geometry.</source>
      <translation>Projiziert einen Layer in einen einzigen Gauß-Krüger- oder UTM-Streifen beliebiger Breite, bis hin zum ganzen Ellipsoid, und fügt Maßstabsfaktor und Meridiankonvergenz hinzu.
Mit den Vorgaben erhalten Sie einen Gauß-Krüger-Streifen im Datum des Layers durch die Mitte der Daten. Wählen Sie ein KBS als Streifen oder geben Sie einen Mittelmeridian an. Auch jedes andere konforme Gitter ist möglich, etwa eine Lambert-Abbildung oder ein örtliches System.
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
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>Project a whole data set</source>
      <translation>Vollständigen Datenbestand projizieren</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>batch project,reproject,all layers,folder,GeoPackage,geodatabase,cadastre,merge zones,migrate,datum,NTv2,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger</source>
      <translation>batch project,reproject,all layers,folder,GeoPackage,geodatabase,cadastre,merge zones,migrate,datum,NTv2,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger,alle Layer,Ordner,Kataster,Zonen zusammenführen,Lagebezugswechsel</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>Projects all tables of some files, folders or layers into one strip, or into another CRS, and writes them to one GeoPackage.
Keys, constraints, domains, relations, metadata and styles stay. Pinned labels and rotated symbols are converted. All tables on one datum get the same datum shift, so zones meet.
With the defaults you get a Gauss-Krüger strip through the middle of all the data. A feature that cannot be converted stops the run.</source>
      <translation>Projiziert alle Tabellen einiger Dateien, Ordner oder Layer in einen Streifen oder ein anderes KBS und schreibt sie in ein GeoPackage.
Schlüssel, Einschränkungen, Wertebereiche, Beziehungen, Metadaten und Stile bleiben erhalten. Fixierte Beschriftungen und gedrehte Symbole werden umgerechnet. Alle Tabellen eines Datums erhalten denselben Datumsübergang, sodass die Zonen aneinanderpassen.
Mit den Vorgaben erhalten Sie einen Gauß-Krüger-Streifen durch die Mitte aller Daten. Ein Objekt, das sich nicht umrechnen lässt, bricht den Lauf ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>Files or folders</source>
      <translation>Dateien oder Ordner</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>All their tables are taken, also from folders within a folder.</source>
      <translation>Alle ihre Tabellen werden übernommen, auch aus Unterordnern.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>Layers of the project</source>
      <translation>Layer des Projekts</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>With their styles, filters, joins and relations.</source>
      <translation>Mit ihren Stilen, Filtern, Verknüpfungen und Beziehungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>If empty: Gauss-Krüger through the middle of all the data.</source>
      <translation>Wenn leer: Gauß-Krüger durch die Mitte aller Daten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>Merge tables of the same name</source>
      <translation>Gleichnamige Tabellen zusammenführen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>Keys that collide are renumbered, and their relations follow. If off, equal names get a suffix.</source>
      <translation>Doppelte Schlüssel werden neu nummeriert, und ihre Beziehungen folgen. Wenn aus, erhalten gleiche Namen eine Endung.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>Go on if a feature fails</source>
      <translation>Fortfahren, wenn ein Objekt fehlschlägt</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>It keeps its row without geometry, and the report lists it.</source>
      <translation>Es behält seine Zeile ohne Geometrie, und der Bericht führt es auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>Load the result's layers</source>
      <translation>Layer des Ergebnisses laden</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>Adds the tables to the project, with their styles.</source>
      <translation>Fügt die Tabellen mit ihren Stilen dem Projekt hinzu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>Projected data set</source>
      <translation>Projizierter Datenbestand</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>GeoPackage (*.gpkg)</source>
      <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>One GeoPackage, which appears whole or not at all.</source>
      <translation>Ein GeoPackage, das vollständig oder gar nicht erscheint.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>The record of the run: each table's rows, CRS, datum shift and scale.</source>
      <translation>Das Protokoll des Laufs: Zeilen, KBS, Datumsübergang und Maßstab jeder Tabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>Tables of the result</source>
      <translation>Tabellen des Ergebnisses</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>{count} table(s) written</source>
      <translation>{count} Tabelle(n) geschrieben</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>These files hold no vector data, and are left out: {files}. For rasters, use 'Project a raster'.</source>
      <translation>Diese Dateien enthalten keine Vektordaten und werden ausgelassen: {files}. Für Raster gibt es „Raster projizieren“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>There is no table with geometry. Give vector files or folders as $INPUT, or layers as $LAYERS.</source>
      <translation>Es gibt keine Tabelle mit Geometrie. Geben Sie Vektordateien oder Ordner als $INPUT an oder Layer als $LAYERS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>{table} has no CRS. Load it, set its CRS, and give it under $LAYERS.</source>
      <translation>{table} hat kein KBS. Laden Sie die Tabelle, setzen Sie ihr KBS und geben Sie sie unter $LAYERS an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectdataset.py"></location>
      <source>A style computes positions or rotations from the fields {fields}, which are not converted. If they hold bearings, name them in $DIRECTION_FIELDS.</source>
      <translation>Ein Stil berechnet Positionen oder Drehungen aus den Feldern {fields}, die nicht umgerechnet werden. Falls sie Richtungswinkel enthalten, nennen Sie sie in $DIRECTION_FIELDS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Project a raster</source>
      <translation>Raster projizieren</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>warp,reproject,resample,orthophoto,terrain,DEM,relief,image,GeoTIFF,NTv2</source>
      <translation>transformieren,umprojizieren,entzerren,Orthofoto,DGM,Relief,Bild,warp,reproject,resample,orthophoto,terrain,DEM,relief,image,GeoTIFF,NTv2</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Projects a raster into one strip of any width, up to the whole ellipsoid, or into any other CRS, with the same datum shift as your vector layers.
With the defaults you get a Gauss-Krüger strip through the middle of the raster, and its cells keep their size and their values. Bands, no-data, palettes and the style stay. Cells off the map or off the input are transparent.
The limit is {limit:,} cells.</source>
      <translation>Projiziert ein Raster in einen Streifen beliebiger Breite, bis hin zum ganzen Ellipsoid, oder in ein anderes KBS, mit demselben Datumsübergang wie Ihre Vektorlayer.
Mit den Vorgaben erhalten Sie einen Gauß-Krüger-Streifen durch die Mitte des Rasters, und die Zellen behalten Größe und Werte. Kanäle, Leerwerte, Farbtabellen und der Stil bleiben. Zellen außerhalb der Karte oder der Eingabe sind durchsichtig.
Möglich sind höchstens {limit} Zellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Input raster</source>
      <translation>Eingaberaster</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Any raster that GDAL reads, in any CRS.</source>
      <translation>Jedes Raster, das GDAL liest, in beliebigem KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Size of a cell (in the new CRS's unit)</source>
      <translation>Zellgröße (in der Einheit des neuen KBS)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>In the unit of the new CRS. If empty, cells keep their size on the ground near the middle of the data.</source>
      <translation>In der Einheit des neuen KBS. Wenn leer, behalten die Zellen nahe der Mitte der Daten ihre Größe in der Natur.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Resampling</source>
      <translation>Abtastung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Nearest cell</source>
      <translation>Nächste Zelle</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Bilinear</source>
      <translation>Bilinear</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Cubic</source>
      <translation>Kubisch</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Average</source>
      <translation>Mittelwert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Mode</source>
      <translation>Häufigster Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>The nearest cell and the mode never mix classes. Take bilinear for terrain, cubic for photos, and the average for much larger cells.</source>
      <translation>Die nächste Zelle und der häufigste Wert mischen nie Klassen. Nehmen Sie bilinear für Gelände, kubisch für Fotos und den Mittelwert für viel größere Zellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>A rectangle in any CRS. If empty: the image of the whole input.</source>
      <translation>Ein Rechteck in beliebigem KBS. Wenn leer: das Bild der ganzen Eingabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Projected raster</source>
      <translation>Projiziertes Raster</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>A tiled, compressed GeoTIFF with overviews.</source>
      <translation>Ein gekacheltes, komprimiertes GeoTIFF mit Pyramiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>$OUTPUT is a GeoTIFF. Give it a name that ends in .tif.</source>
      <translation>$OUTPUT ist ein GeoTIFF. Geben Sie einen Namen an, der auf .tif endet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>{columns:,} × {rows:,} cells of the size {cell:.10g}.</source>
      <translation>{columns} × {rows} Zellen der Größe {cell:.10g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>{output}: {columns:,} × {rows:,} cells in {crs}.</source>
      <translation>{output}: {columns} × {rows} Zellen in {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>{columns:,} × {rows:,} cells</source>
      <translation>{columns} × {rows} Zellen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>The cells keep their values, so the result does not state {wanted}.</source>
      <translation>Die Zellen behalten ihre Werte, daher gibt das Ergebnis {wanted} nicht an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>No cell of the result would lie on the raster, on the map of {crs}. Check the raster's CRS, $EXTENT and $RESOLUTION.</source>
      <translation>Auf der Karte von {crs} läge keine Zelle des Ergebnisses auf dem Raster. Prüfen Sie das KBS des Rasters, $EXTENT und $RESOLUTION.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>The map of {crs} has no end, so the result stops where it enlarges {scale:g} times. For more, set $EXTENT in that CRS.</source>
      <translation>Die Karte von {crs} hat kein Ende, daher hört das Ergebnis dort auf, wo sie {scale:g}-fach vergrößert. Setzen Sie für mehr $EXTENT in diesem KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>With cells of {cell:.10g}, the result would pass the limit of {limit:,} cells. Set $RESOLUTION to {fitting:g} or more, or choose a smaller $EXTENT.</source>
      <translation>Mit Zellen von {cell:.10g} überschritte das Ergebnis die Grenze von {limit} Zellen. Setzen Sie $RESOLUTION auf mindestens {fitting:g} oder verkleinern Sie $EXTENT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>One new cell would span {ratio:,.0f} old ones, and the limit for this $RESAMPLING is {limit}. Lower $RESOLUTION, or take the nearest cell.</source>
      <translation>Eine neue Zelle überspannte {ratio:.0f} alte; die Grenze für diese Wahl von $RESAMPLING ist {limit}. Verringern Sie $RESOLUTION oder nehmen Sie die nächste Zelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>Before GDAL 3.7, signed bytes can only take the nearest cell. Set $RESAMPLING so.</source>
      <translation>Vor GDAL 3.7 ist für Bytes mit Vorzeichen nur die nächste Zelle möglich. Setzen Sie $RESAMPLING darauf.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>The raster's values stand for colours or classes, and this $RESAMPLING mixes them into wrong ones. Take the nearest cell or the mode.</source>
      <translation>Die Werte des Rasters stehen für Farben oder Klassen, und diese Wahl von $RESAMPLING mischt sie zu falschen. Nehmen Sie die nächste Zelle oder den häufigsten Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>The raster crosses the edge of the map, so the result is as wide as the world. For a small one, give $EXTENT in the new CRS, with x from about {west:.7g} to {east:.7g}.</source>
      <translation>Das Raster überquert den Kartenrand, daher ist das Ergebnis so breit wie die Welt. Geben Sie für ein kleines $EXTENT im neuen KBS an, mit x von etwa {west:.7g} bis {east:.7g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/projectraster.py"></location>
      <source>About {share:.2g}% of the raster is left out, since it lies off the map of {crs} or beyond the grid of the datum shift. To keep it, choose another CRS or $OPERATION.</source>
      <translation>Etwa {share:.2g} % des Rasters fehlen, weil sie außerhalb der Karte von {crs} oder des Gitters für den Datumsübergang liegen. Wählen Sie ein anderes KBS oder ändern Sie $OPERATION, um sie zu behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>inverse,unproject,reproject,geographic,longitude,latitude,lat long,WGS 84,from UTM,ground to grid,DXF,drawing,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger</source>
      <translation>Umkehrung,zurückrechnen,umrechnen,reprojizieren,geografische Koordinaten,geographische Koordinaten,aus UTM,Länge,Breite,Gelände zu Gitter,Zeichnung,inverse,unproject,reproject,geographic,longitude,latitude,lat long,WGS 84,from UTM,ground to grid,DXF,drawing,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>Converts a layer from a Gauss-Krüger or UTM strip of any width, or from any other conformal grid, to longitude and latitude, or on to another CRS.
The strip is read from the layer's CRS. Use the strip's parameters only if that CRS is missing or wrong: they describe the input's coordinates.
Lines and polygons are split at the antimeridian, and polygons round a pole are closed. Polygons that were split at the strip's cut are joined again. Set a tolerance if the layer has long edges.</source>
      <translation>Rechnet einen Layer aus einem beliebig breiten Gauß-Krüger- oder UTM-Streifen oder aus einem anderen konformen Gitter in Länge und Breite um oder weiter in ein anderes KBS.
Der Streifen wird dem KBS des Layers entnommen. Verwenden Sie die Parameter des Streifens nur, wenn dieses KBS fehlt oder falsch ist: Sie beschreiben die Koordinaten der Eingabe.
Linien und Polygone werden am 180. Längengrad geteilt, Polygone um einen Pol geschlossen. Polygone, die am Schnitt des Streifens geteilt wurden, werden wieder zusammengefügt. Setzen Sie eine Toleranz, wenn der Layer lange Kanten hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>A layer in a strip or another conformal grid. Z and M are kept.</source>
      <translation>Ein Layer in einem Streifen oder einem anderen konformen Gitter. Z und M bleiben erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>If empty: the layer's CRS.</source>
      <translation>Wenn leer: das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>Grid of the input (if not its CRS)</source>
      <translation>Gitter der Eingabe (falls nicht ihr KBS)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/strips/unproject.py"></location>
      <source>Target CRS (if empty: longitude and latitude)</source>
      <translation>Ziel-KBS (wenn leer: Länge und Breite)</translation>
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
      <location filename="../algorithms/tools/styles.py"></location>
      <source>Equator, prime meridian and edge</source>
      <translation>Äquator, Nullmeridian und Rand</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/styles.py"></location>
      <source>Other lines</source>
      <translation>Übrige Linien</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/styles.py"></location>
      <source>At the edge</source>
      <translation>Am Rand</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/styles.py"></location>
      <source>Above 0</source>
      <translation>Über 0</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/styles.py"></location>
      <source>Below 0</source>
      <translation>Unter 0</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/summary.py"></location>
      <source>QGIS draws every layer in the project's CRS, so the result lies on top of its input.</source>
      <translation>QGIS zeichnet jeden Layer im KBS des Projekts. Das Ergebnis liegt daher auf seiner Eingabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/summary.py"></location>
      <source>{count:,} feature(s) failed</source>
      <translation>{count} Objekt(e) fehlerhaft</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/summary.py"></location>
      <source>Scale {range}</source>
      <translation>Maßstab {range}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/summary.py"></location>
      <source>{count:,} feature(s) written</source>
      <translation>{count} Objekt(e) geschrieben</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/summary.py"></location>
      <source>Done.</source>
      <translation>Fertig.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/summary.py"></location>
      <source>{output}: {count:,} row(s).</source>
      <translation>{output}: {count} Zeile(n).</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/summary.py"></location>
      <source>{output}: {count:,} feature(s) in {crs}.</source>
      <translation>{output}: {count} Objekt(e) in {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/summary.py"></location>
      <source>Done, with {count} warning(s).</source>
      <translation>Fertig, mit {count} Warnung(en).</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>Point {name} (feature {id})</source>
      <translation>Punkt {name} (Objekt {id})</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>The list does not say which grid its coordinates are on. Set $CRS.</source>
      <translation>Die Liste sagt nicht, zu welchem Gitter ihre Koordinaten gehören. Setzen Sie $CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>A list needs the points' places on the grid too. Set $GRID_EAST_FIELD and $GRID_NORTH_FIELD, and their CRS as $CRS.</source>
      <translation>Eine Liste braucht auch die Lage der Punkte im Gitter. Setzen Sie $GRID_EAST_FIELD und $GRID_NORTH_FIELD, und deren KBS als $CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>$INPUT has no CRS. Give it the CRS of its points with 'Assign projection'.</source>
      <translation>$INPUT hat kein KBS. Weisen Sie mit „Projektion zuweisen“ das KBS der Punkte zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>{parameters} are the same field. Choose different ones.</source>
      <translation>{parameters} sind dasselbe Feld. Wählen Sie verschiedene.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>$INPUT has more than {limit} features. Select the control points.</source>
      <translation>$INPUT hat mehr als {limit} Objekte. Wählen Sie die Passpunkte aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>Its site coordinates exceed {limit:g}. Correct them.</source>
      <translation>Die örtlichen Koordinaten überschreiten {limit:g}. Berichtigen Sie sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>It is not a single point on the map. Correct its geometry.</source>
      <translation>Es ist kein einzelner Punkt auf der Karte. Berichtigen Sie die Geometrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>It lies off the map. Check its coordinates and their CRS.</source>
      <translation>Es liegt außerhalb der Karte. Prüfen Sie seine Koordinaten und deren KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>$INPUT has no usable control point.</source>
      <translation>$INPUT hat keinen brauchbaren Passpunkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>$CRS: {crs} distorts angles here, so no site grid is similar to it. Choose a conformal grid, or leave $CRS empty.</source>
      <translation>$CRS: {crs} verzerrt hier die Winkel, daher ist ihm kein örtliches System ähnlich. Wählen Sie ein konformes Gitter oder lassen Sie $CRS leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>{crs} is no conformal grid, so the fit is made on a strip of scale 1 through the points, at {meridian:.10g}°. Its north is true north there.</source>
      <translation>{crs} ist kein konformes Gitter. Eingepasst wird daher in einen Streifen mit dem Maßstabsfaktor 1 durch die Punkte, bei {meridian:.10g}°. Sein Gitternord ist dort Geografisch-Nord.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/control_points.py"></location>
      <source>international foot</source>
      <translation>internationaler Fuß</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Convert a coordinate list</source>
      <translation>Koordinatenliste umrechnen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>table,columns,CSV,TXT,Excel,spreadsheet,DMS,degrees minutes seconds,UTM,change zone,PNEZD,NMEA,MGRS,GSI,SDR33,LandXML,import points,coordinate list,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger</source>
      <translation>Koordinatenverzeichnis,Punktliste,Tabelle,Spalten,GMS,Grad Minuten Sekunden,Streifenwechsel,Zonenwechsel,Rechtswert,Hochwert,Punkte importieren,table,columns,CSV,TXT,Excel,spreadsheet,DMS,degrees minutes seconds,UTM,change zone,PNEZD,NMEA,MGRS,UTMREF,GSI,SDR33,LandXML,import points,coordinate list,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Makes points of a list, and adds their scale factor and convergence. They stay on the grid of the source CRS, or move to another grid or to longitude and latitude.
Choose a text file or a workbook as it is. Its encoding, delimiter and header are found, and the log says how it was read. Coordinates in Leica GSI, Sokkia SDR33 and LandXML, and MGRS references, are read too.
Values are read as people type them: 10,5 or 10°30′ E or N51:15:00, and 3 500 123,45 or 3.500.123,45 or 5'412'345.6. One that has two readings, such as 3.500, needs other values that settle it, or an advanced parameter.
A row that cannot be read keeps its place, without a point. The failed features list it with the reason.</source>
      <translation>Erzeugt Punkte aus einer Liste und ergänzt Maßstabsfaktor und Meridiankonvergenz. Sie bleiben im Gitter des Quell-KBS oder wechseln in ein anderes Gitter oder zu Länge und Breite.
Wählen Sie eine Textdatei oder Arbeitsmappe so, wie sie ist. Kodierung, Trennzeichen und Kopfzeile werden erkannt; das Protokoll nennt, wie sie gelesen wurde. Auch Koordinaten in Leica GSI, Sokkia SDR33 und LandXML sowie MGRS-Angaben werden gelesen.
Die Werte werden so gelesen, wie man sie schreibt: 10,5 oder 10°30′ E oder N51:15:00 sowie 3 500 123,45 oder 3.500.123,45 oder 5'412'345.6. Ein zweideutiger Wert wie 3.500 muss durch andere Werte oder einen fortgeschrittenen Parameter geklärt werden.
Eine unlesbare Zeile bleibt ohne Punkt an ihrem Platz. Die fehlgeschlagenen Objekte führen sie mit Begründung auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>A text file, a workbook, or any table.</source>
      <translation>Eine Textdatei, eine Arbeitsmappe oder eine beliebige Tabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Order of the columns (such as PNEZD)</source>
      <translation>Spaltenfolge (etwa PNEZD)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Instead of the fields, a letter to each column, such as PNEZD or PENZD: P point, N north, E east, Z height, D description, - any other. PNNNEEE reads degrees, minutes and seconds from columns of their own.</source>
      <translation>Statt der Felder ein Buchstabe je Spalte, etwa PNEZD oder PENZD: P Punktnummer, N Nord (Hochwert), E Ost (Rechtswert), Z Höhe, D Beschreibung, - jede andere. PNNNEEE liest Grad, Minuten und Sekunden aus eigenen Spalten.</translation>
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
      <source>Numbers or text, in the unit of their CRS. If empty: by the order of the columns, or by a clear header such as lon, lat, easting or northing.</source>
      <translation>Zahlen oder Text, in der Einheit ihres KBS. Wenn leer: nach der Spaltenfolge oder nach einem eindeutigen Spaltennamen wie Länge, Breite, Rechtswert oder Hochwert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Z field</source>
      <translation>Feld für Z</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Makes 3D points. Z is taken as it is, unless heights are converted.</source>
      <translation>Erzeugt 3D-Punkte. Z wird unverändert übernommen, außer wenn Höhen umgerechnet werden.</translation>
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
      <source>Longitudes and latitudes need it, or a central meridian.</source>
      <translation>Längen und Breiten brauchen es, oder einen Mittelmeridian.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Grid (if empty: the source CRS)</source>
      <translation>Gitter (wenn leer: das Quell-KBS)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>From the grid to longitude and latitude</source>
      <translation>Vom Gitter in Länge und Breite</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>The columns hold the grid's coordinates, and longitude and latitude are added.</source>
      <translation>Die Spalten enthalten Koordinaten des Gitters; Länge und Breite werden hinzugefügt.</translation>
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
      <source>Keep the points on their own grid</source>
      <translation>Punkte in ihrem eigenen Gitter lassen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Points on a Lambert, stereographic or other conformal grid stay there, unless a grid is given. If off, they go to a Gauss-Krüger strip through their middle.</source>
      <translation>Punkte in einem Lambert-, stereographischen oder anderen konformen Gitter bleiben dort, sofern kein Gitter angegeben ist. Wenn aus, kommen sie in einen Gauß-Krüger-Streifen durch ihre Mitte.</translation>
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
      <source>UTM zone field</source>
      <translation>Feld für die UTM-Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Each row's own zone, as 32, 32N, 32U or an EPSG code, on the source CRS's datum.</source>
      <translation>Die Zone jeder Zeile, als 32, 32N, 32U oder EPSG-Code, im Datum des Quell-KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Keep all eastings in one zone</source>
      <translation>Alle Rechtswerte in einer Zone belassen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>For a wide strip, in which the first digits of an easting are no zone number.</source>
      <translation>Für einen breiten Streifen, in dem die ersten Ziffern eines Rechtswerts keine Kennziffer sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Angle format</source>
      <translation>Winkelformat</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>As written</source>
      <translation>Wie geschrieben</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Packed (DDD.MMSS)</source>
      <translation>Gepackt (GGG.MMSS)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>NMEA (DDMM.mmm)</source>
      <translation>NMEA (GGMM.mmm)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>What a bare number means. 10°30′15″ is 10.3015 packed, and 1030.25 in NMEA.</source>
      <translation>Was eine bloße Zahl bedeutet. 10°30′15″ ist gepackt 10.3015 und in NMEA 1030.25.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>The letter O</source>
      <translation>Bedeutung des Buchstabens O</translation>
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
      <source>What O means on a longitude.</source>
      <translation>Was O bei einer geografischen Länge bedeutet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>No row could be converted.</source>
      <translation>Keine Zeile ließ sich umrechnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>{format} holds grid coordinates, but this file names no CRS. Set $SOURCE_CRS.</source>
      <translation>{format} enthält Gitterkoordinaten, aber diese Datei nennt kein KBS. Setzen Sie $SOURCE_CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>The file states the CRS {crs}.</source>
      <translation>Die Datei nennt das KBS {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>'{east}' and '{north}' were read on {crs}, since '{lon}' and '{lat}' lie outside its area as longitude and latitude. To say which is meant, set $SOURCE_CRS.</source>
      <translation>„{east}“ und „{north}“ wurden in {crs} gelesen, weil „{lon}“ und „{lat}“ als Länge und Breite außerhalb seines Gebiets liegen. Mit $SOURCE_CRS legen Sie fest, was gemeint ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>'{lon}' and '{lat}' were read as longitude and latitude, but '{east}' and '{north}' may be the coordinates. To say which are meant, set $SOURCE_CRS.</source>
      <translation>„{lon}“ und „{lat}“ wurden als Länge und Breite gelesen, doch könnten „{east}“ und „{north}“ die Koordinaten sein. Mit $SOURCE_CRS legen Sie fest, was gemeint ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>The columns are read as longitude and latitude on {datum}. If they are on another datum, set $SOURCE_CRS.</source>
      <translation>Die Spalten werden als Länge und Breite in {datum} gelesen. Setzen Sie $SOURCE_CRS, wenn sie in einem anderen Datum vorliegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>The zones are taken to be on {datum}. For another datum, set $SOURCE_CRS.</source>
      <translation>Für die Zonen wird das Datum {datum} angenommen. Setzen Sie für ein anderes Datum $SOURCE_CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Longitude and latitude are on {datum}, and differ from those that a satellite receiver or a web map shows, often by 100 m or more. For those, give the grid as $STRIP and set $SOURCE_CRS to EPSG:4326.</source>
      <translation>Länge und Breite stehen im Datum {datum} und weichen von denen eines GNSS-Empfängers oder einer Webkarte ab, oft um 100 m oder mehr. Um solche zu erhalten, geben Sie das Gitter als $STRIP an und setzen Sie $SOURCE_CRS auf EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>With $INVERSE the columns are in the strip, but $SOURCE_CRS is {crs}. Give the columns' grid once, as $STRIP or as $SOURCE_CRS. It must be conformal.</source>
      <translation>Mit $INVERSE liegen die Spalten im Streifen vor, aber $SOURCE_CRS ist {crs}. Geben Sie das Gitter der Spalten nur einmal an, als $STRIP oder als $SOURCE_CRS. Es muss konform sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>Set $STRIP, or $CENTRAL_MERIDIAN, to say which strip the columns are in.</source>
      <translation>Geben Sie mit $STRIP oder $CENTRAL_MERIDIAN an, in welchem Streifen die Spalten vorliegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/convertfields.py"></location>
      <source>With $DATUM, the columns are taken to be on {datum} already, and are not shifted from {crs}. To shift them, give that datum as $SOURCE_CRS instead.</source>
      <translation>Mit $DATUM gelten die Spalten als bereits im Datum {datum} gegeben und werden nicht aus {crs} transformiert. Um sie zu transformieren, geben Sie jenes Datum stattdessen als $SOURCE_CRS an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Export points for CAD or a data collector</source>
      <translation>Punkte für CAD oder Feldrechner exportieren</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>PNEZD,PENZD,point file,DXF,LandXML,CgPoints,AutoCAD,Civil 3D,stakeout,deliver</source>
      <translation>Punktdatei,Absteckung,Abgabe,PNEZD,PENZD,point file,DXF,LandXML,CgPoints,AutoCAD,Civil 3D,stakeout,deliver</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Writes a point layer as a text list such as PNEZD, as a DXF or as LandXML, on its own grid or on any other, such as a ground or site grid.
The file's extension picks the format: .csv or .txt, .dxf, or .xml.
A DXF has each point's number, height and description as text, on layers of their own.</source>
      <translation>Schreibt einen Punktlayer als Textliste wie PNEZD, als DXF oder als LandXML, in seinem eigenen oder jedem anderen Gitter, etwa einem örtlichen oder einem im Geländemaßstab.
Die Dateiendung bestimmt das Format: .csv oder .txt, .dxf oder .xml.
Eine DXF enthält Nummer, Höhe und Beschreibung jedes Punkts als Text auf eigenen Layern.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Points in any CRS. Their Z is the height.</source>
      <translation>Punkte in einem beliebigen KBS. Ihr Z ist die Höhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>The grid to write on. If empty: the layer's CRS.</source>
      <translation>Das Gitter, in dem geschrieben wird. Wenn leer: das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>If empty, it is found by its name, or by its place in an imported list.</source>
      <translation>Wenn leer, wird das Feld an seinem Namen oder an seiner Stelle in einer importierten Liste erkannt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Point names</source>
      <translation>Punktnummern</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Descriptions</source>
      <translation>Beschreibungen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Heights that are written instead of the points' Z.</source>
      <translation>Höhen, die statt des Z der Punkte geschrieben werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Order of the columns</source>
      <translation>Spaltenfolge</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>For text: P point, N north, E east, Z height, D description, - an empty column.</source>
      <translation>Für Text: P Punkt, N Nord, E Ost, Z Höhe, D Beschreibung, - eine leere Spalte.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Decimals</source>
      <translation>Nachkommastellen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Of coordinates and heights in text and LandXML. Degrees get five more.</source>
      <translation>Von Koordinaten und Höhen in Text und LandXML. Gradwerte erhalten fünf mehr.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>By the file's extension</source>
      <translation>Nach der Dateiendung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Write a header</source>
      <translation>Kopfzeile schreiben</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Names the columns in the first line.</source>
      <translation>Benennt die Spalten in der ersten Zeile.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Text height</source>
      <translation>Texthöhe</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>For a DXF, in the grid's unit. If empty: 1.</source>
      <translation>Für eine DXF, in der Einheit des Gitters. Wenn leer: 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Text (*.csv *.txt);;DXF (*.dxf);;LandXML (*.xml)</source>
      <translation>Textdatei (*.csv *.txt);;DXF (*.dxf);;LandXML (*.xml)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Point file</source>
      <translation>Punktdatei</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Its extension picks the format.</source>
      <translation>Ihre Endung bestimmt das Format.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>Number of points</source>
      <translation>Anzahl der Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>{crs} is in degrees, which a drawing cannot use. Choose a grid as $CRS.</source>
      <translation>{crs} zählt in Grad, womit eine Zeichnung nichts anfangen kann. Wählen Sie ein Gitter als $CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>{count:,} point(s) were written in {crs}.</source>
      <translation>{count} Punkt(e) wurden in {crs} geschrieben.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>the layer's coordinates</source>
      <translation>den Koordinaten des Layers</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>{count:,} point(s) written</source>
      <translation>{count} Punkt(e) geschrieben</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>$OUTPUT: points cannot be exported as {suffix}. End its name in .csv or .txt for text, in .dxf, or in .xml for LandXML.</source>
      <translation>$OUTPUT: Punkte lassen sich nicht als {suffix} exportieren. Lassen Sie den Namen für Text auf .csv oder .txt enden, auf .dxf oder für LandXML auf .xml.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>$COLUMNS repeats N or E. Give each once, as in PNEZD.</source>
      <translation>$COLUMNS wiederholt N oder E. Geben Sie jedes einmal an, wie in PNEZD.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>$TEXT_HEIGHT must be above 0. Correct it.</source>
      <translation>$TEXT_HEIGHT muss größer als 0 sein. Berichtigen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>{parameter} is taken to be '{name}'.</source>
      <translation>Als {parameter} wird „{name}“ genommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>The points are numbered from 1. For names, set $NAME_FIELD.</source>
      <translation>Die Punkte werden ab 1 nummeriert. Für Namen setzen Sie $NAME_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>The points get no descriptions. For those, set $DESCRIPTION_FIELD.</source>
      <translation>Die Punkte erhalten keine Beschreibungen. Setzen Sie dafür $DESCRIPTION_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>$INPUT has no points. For corners, run QGIS's 'Extract vertices' first.</source>
      <translation>$INPUT hat keine Punkte. Führen Sie für Eckpunkte zuerst „Stützpunkte extrahieren“ von QGIS aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>{count} value(s) in $Z_FIELD are no numbers, so those points have no height. Write them like 1250.5.</source>
      <translation>{count} Wert(e) in $Z_FIELD sind keine Zahlen; diese Punkte haben daher keine Höhe. Schreiben Sie sie wie 1250.5.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>{crs} has another unit than the layer, but heights are written as they are. If they are not in its unit, convert them in a field, and give that as $Z_FIELD.</source>
      <translation>{crs} hat eine andere Einheit als der Layer, die Höhen werden aber unverändert geschrieben. Stehen sie nicht in seiner Einheit, rechnen Sie sie in einem Feld um und geben Sie dieses als $Z_FIELD an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>It has no point.</source>
      <translation>Es hat keinen Punkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>$INPUT has no point to write. Check its filter and its selection.</source>
      <translation>$INPUT hat keinen Punkt zum Schreiben. Prüfen Sie Filter und Auswahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>{count} feature(s) were left out. {first}</source>
      <translation>{count} Objekt(e) wurden ausgelassen. {first}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>{count} point(s) have no height. It is left empty, and is 0 in a DXF. If a field has the heights, set $Z_FIELD; if none are wanted, take the Z out of $COLUMNS.</source>
      <translation>{count} Punkt(e) haben keine Höhe. Sie bleibt leer und ist in einer DXF 0. Stehen die Höhen in einem Feld, setzen Sie $Z_FIELD; sind keine gewünscht, nehmen Sie das Z aus $COLUMNS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/exportpoints.py"></location>
      <source>{count} point(s) have the name of an earlier one, which CAD and data collectors may overwrite. Check $NAME_FIELD.</source>
      <translation>{count} Punkt(e) tragen den Namen eines früheren, den CAD und Feldrechner überschreiben können. Prüfen Sie $NAME_FIELD.</translation>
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
      <source>Paste this into Settings, Custom Projections, to use it as a CRS.</source>
      <translation>Fügen Sie diesen Text unter Einstellungen, Benutzerprojektionen ein, um ihn als KBS zu verwenden.</translation>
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
      <source>Grid lengths differ from lengths on the ground by at most {ppm} ppm (millimetres per kilometre). Heights: {height}.</source>
      <translation>Gitterstrecken weichen von den Strecken im Gelände um höchstens {ppm} ppm (Millimeter je Kilometer) ab. Höhen: {height}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Grid lengths differ from lengths on the ellipsoid by at most {ppm} ppm (millimetres per kilometre). No height was given.</source>
      <translation>Gitterstrecken weichen von den Strecken auf dem Ellipsoid um höchstens {ppm} ppm (Millimeter je Kilometer) ab. Es wurde keine Höhe angegeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>The RMS is {rms} ppm. {ten} of the layer lies within 10 ppm, and {twenty} within 20 ppm.</source>
      <translation>Das quadratische Mittel (RMS) beträgt {rms} ppm. {ten} des Layers bleiben innerhalb von 10 ppm und {twenty} innerhalb von 20 ppm.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Easting (km)</source>
      <translation>Rechtswert (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Northing (km)</source>
      <translation>Hochwert (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>The error over the area</source>
      <translation>Die Verzerrung im Gebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Where it is blue, lengths on the grid are too short; where red, too long.</source>
      <translation>In blauen Bereichen sind die Gitterstrecken zu kurz, in roten zu lang.</translation>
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
      <source>Fitted grid</source>
      <translation>Angepasstes Gitter</translation>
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
      <source>RMS (ppm)</source>
      <translation>RMS (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Within 10 ppm</source>
      <translation>Anteil bis 10 ppm</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Within 20 ppm</source>
      <translation>Anteil bis 20 ppm</translation>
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
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Transverse Mercator</source>
      <translation>Transversale Mercatorabbildung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Lambert with one parallel</source>
      <translation>Lambert mit einem Berührungsbreitenkreis</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Oblique Mercator</source>
      <translation>Schiefachsige Mercatorabbildung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Longitude of the centre</source>
      <translation>Länge des Zentrums</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Latitude of the centre</source>
      <translation>Breite des Zentrums</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Azimuth and skew of the centre line</source>
      <translation>Azimut der Mittellinie und Drehwinkel</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Scale at the centre</source>
      <translation>Maßstabsfaktor im Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Central meridian</source>
      <translation>Mittelmeridian</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Latitude of origin</source>
      <translation>Breite des Ursprungs</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Standard parallel and latitude of origin</source>
      <translation>Berührungsbreitenkreis und Breite des Ursprungs</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_report.py"></location>
      <source>Scale on the standard parallel</source>
      <translation>Maßstabsfaktor im Berührungsbreitenkreis</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_samples.py"></location>
      <source>Some edges span over {limit:g}° of longitude. They were taken the short way, across the antimeridian. If the long way is meant, densify them first.</source>
      <translation>Einige Kanten überspannen mehr als {limit:g}° Länge. Für sie wurde der kurze Weg über den 180. Längengrad angenommen. Ist der lange Weg gemeint, verdichten Sie sie zuerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_samples.py"></location>
      <source>$INPUT has no feature to fit a strip to.</source>
      <translation>$INPUT hat kein Objekt, an das sich ein Streifen anpassen ließe.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_samples.py"></location>
      <source>It has no usable $HEIGHT. Fill that in, in metres.</source>
      <translation>Es hat keinen brauchbaren Wert für $HEIGHT. Tragen Sie ihn in Metern ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_samples.py"></location>
      <source>Check that $DEM and $GEOID cover it, without no-data.</source>
      <translation>Prüfen Sie, ob $DEM und $GEOID das Gebiet ohne Leerwerte abdecken.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_samples.py"></location>
      <source>Check $HEIGHT, or the Z values.</source>
      <translation>Prüfen Sie $HEIGHT oder die Z-Werte.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_samples.py"></location>
      <source>No part of $INPUT has a usable height.</source>
      <translation>Kein Teil von $INPUT hat eine brauchbare Höhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_samples.py"></location>
      <source>Up to {percent}% of $INPUT has no usable height, and was left out of the fit.</source>
      <translation>Bis zu {percent} % von $INPUT haben keine brauchbare Höhe und wurden bei der Anpassung ausgelassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fit_samples.py"></location>
      <source>$DEM has so many cells here that one in {count} × {count} is used.</source>
      <translation>$DEM hat hier so viele Zellen, dass von je {count} × {count} nur eine verwendet wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Design a low-distortion grid</source>
      <translation>Verzerrungsarmes Gitter entwerfen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>low distortion projection,LDP,fit a strip,project grid,local grid,optimise,optimize,central meridian,Lambert,oblique Mercator,Hotine,county coordinates</source>
      <translation>verzerrungsarme Abbildung,Streifen anpassen,Projektkoordinatensystem,lokales Koordinatensystem,optimieren,Mittelmeridian,schiefachsige Mercatorabbildung,low distortion projection,LDP,fit a strip,project grid,local grid,optimise,optimize,central meridian,Lambert,oblique Mercator,Hotine,county coordinates</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Designs the transverse Mercator, Lambert or oblique Mercator grid whose scale error over the layer is least. Edges and the insides of polygons count, not only vertices.
With a height or a terrain model it minimises the error of the combined factor instead. That gives a low-distortion grid, whose lengths are those on the ground.
The false origin keeps all coordinates positive. The report maps the error and compares it with the best UTM zone and the best 3° Gauss-Krüger zone.
In a model, feed the output STRIP_WKT into the STRIP of the other algorithms.</source>
      <translation>Entwirft die transversale Mercator-, Lambert- oder schiefachsige Mercatorabbildung mit der geringsten Längenverzerrung im Layer. Dabei zählen nicht nur Stützpunkte, sondern auch Kanten und das Innere von Polygonen.
Mit einer Höhe oder einem Geländemodell wird stattdessen die Abweichung des Gesamtmaßstabsfaktors minimiert. So entsteht ein verzerrungsarmes Gitter, dessen Strecken denen im Gelände entsprechen.
Die Zuschläge halten alle Koordinaten positiv. Der Bericht zeigt die Verzerrung als Karte und vergleicht sie mit der besten UTM-Zone und dem besten 3°-Gauß-Krüger-Streifen.
Verbinden Sie in einem Modell die Ausgabe STRIP_WKT mit dem Parameter STRIP der anderen Algorithmen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Points, lines or polygons in any CRS: the area that the strip serves.</source>
      <translation>Punkte, Linien oder Polygone in einem beliebigen KBS: das Gebiet, für das der Streifen gelten soll.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>The best of them</source>
      <translation>Die beste davon</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>The largest error</source>
      <translation>Die größte Verzerrung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>The RMS error</source>
      <translation>Das quadratische Mittel (RMS)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Transverse Mercator suits an area that runs north and south, Lambert one that runs east and west, and oblique Mercator any direction or slope.</source>
      <translation>Die transversale Mercatorabbildung eignet sich für ein Gebiet in Nord-Süd-Richtung, Lambert für eines in Ost-West-Richtung, die schiefachsige Mercatorabbildung für jede Richtung oder Hanglage.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Minimise</source>
      <translation>Minimieren</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>The RMS serves most of the area better, and lets a peak or a corner be worse.</source>
      <translation>Das quadratische Mittel ist für den Großteil des Gebiets günstiger, lässt aber auf einem Gipfel oder in einer Ecke mehr Verzerrung zu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Fits the grid to the ground at this height. Give a number, or use the data-defined override for a field. A terrain model can stand in for it.</source>
      <translation>Passt das Gitter an das Gelände in dieser Höhe an. Geben Sie eine Zahl an oder nutzen Sie die datendefinierte Übersteuerung für ein Feld. Ein Geländemodell kann sie ersetzen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>The geographic CRS that the strip lies on. If empty: the layer's. A layer without a CRS is taken to be on it.</source>
      <translation>Das geografische KBS, auf dem der Streifen beruht. Wenn leer: das des Layers. Es gilt auch für einen Layer ohne KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Round as agencies do</source>
      <translation>Runden wie bei amtlichen Systemen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Prefers whole minutes and a scale of six decimals, as long as the error stays within 1% of the least.</source>
      <translation>Bevorzugt ganze Minuten und einen Maßstabsfaktor mit sechs Nachkommastellen, solange die Verzerrung höchstens 1 % über der kleinstmöglichen liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>If empty: the datum, the projection and its position.</source>
      <translation>Wenn leer: das Datum, die Abbildung und ihre Lage.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>The grid's values and CRS, a map of its error, and the best standard zones.</source>
      <translation>Parameter und KBS des Gitters, eine Karte seiner Verzerrung und die besten Standardzonen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Largest error (ppm)</source>
      <translation>Größte Verzerrung (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>RMS error (ppm)</source>
      <translation>RMS der Verzerrung (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Within 10 ppm (%)</source>
      <translation>Anteil bis 10 ppm (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Within 20 ppm (%)</source>
      <translation>Anteil bis 20 ppm (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Fitted on {datum}. {values}. Largest error: {ppm} ppm; RMS: {rms} ppm.</source>
      <translation>Angepasst im Datum {datum}. {values}. Größte Verzerrung: {ppm} ppm; RMS: {rms} ppm.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>Largest error {ppm} ppm</source>
      <translation>Größter Fehler {ppm} ppm</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>{projection} cannot show an area so large, or one round a pole. Choose another $PROJECTION.</source>
      <translation>{projection} kann weder ein so großes Gebiet noch eines um einen Pol abbilden. Wählen Sie unter $PROJECTION eine andere.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/fitstrip.py"></location>
      <source>The best meridian lies far to one side of the data, so grid north is {angle:.0f}° or more from true north. A slope or a narrow route causes that. To avoid it, fit to a buffer round the data, with one height.</source>
      <translation>Der beste Meridian liegt weit seitlich der Daten, sodass Gitternord um mindestens {angle:.0f}° von Geografisch-Nord abweicht. Ursache ist ein Hang oder eine schmale Trasse. Um das zu vermeiden, passen Sie den Streifen mit einheitlicher Höhe an einen Puffer um die Daten an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Make a ground grid</source>
      <translation>Gitter im Geländemaßstab erzeugen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>grid to ground,ground coordinates,surface coordinates,modified State Plane,combined scale factor,surface adjustment factor,project grid,true north,custom CRS</source>
      <translation>Gitter zu Gelände,Geländekoordinaten,Maßstab 1,Massstab 1,maßstabsfrei,Gesamtmaßstabsfaktor,Projektkoordinatensystem,lokales Koordinatensystem,Geografisch-Nord,benutzerdefiniertes KBS,grid to ground,ground coordinates,surface coordinates,modified State Plane,combined scale factor,surface adjustment factor,project grid,true north,custom CRS</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Makes a CRS whose lengths are those on the ground, by scaling a grid about a base point: ground = base + (grid − base) / combined factor.
Give the combined factor, or a height from which it is computed at the base point. The factor is a grid length over a ground length, so it is mostly below 1.
Save the result among your CRSs. Then reproject into it for ground coordinates, or assign it to a drawing that has them. QGIS needs no plugin for that.</source>
      <translation>Erzeugt ein KBS, dessen Strecken denen im Gelände entsprechen. Dazu wird ein Gitter um einen Bezugspunkt skaliert: Gelände = Bezugspunkt + (Gitter − Bezugspunkt) / Gesamtmaßstabsfaktor.
Geben Sie den Gesamtmaßstabsfaktor an oder eine Höhe, aus der er im Bezugspunkt berechnet wird. Der Faktor ist die Gitterstrecke geteilt durch die Strecke im Gelände und liegt daher meist unter 1.
Speichern Sie das Ergebnis als benutzerdefiniertes KBS. Reprojizieren Sie dann in dieses KBS, um Geländekoordinaten zu erhalten, oder weisen Sie es einer Zeichnung zu, die solche hat. Dafür braucht QGIS keine Erweiterung.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>The projected CRS to start from. The ground grid keeps its unit and its axes.</source>
      <translation>Das projizierte Ausgangs-KBS. Das neue Gitter behält dessen Einheit und Achsen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Base point (easting,northing)</source>
      <translation>Bezugspunkt (Rechtswert,Hochwert)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>The point that keeps its coordinates: x,y on the grid, or a click on the map. If empty: the grid's origin, 0,0.</source>
      <translation>Der Punkt, der seine Koordinaten behält: x,y im Gitter (meist Rechtswert,Hochwert) oder ein Klick in die Karte. Wenn leer: der Ursprung des Gitters, 0,0.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>A grid length over a ground length. If empty, it is computed from the height.</source>
      <translation>Gitterstrecke geteilt durch Strecke im Gelände. Wenn leer, wird er aus der Höhe berechnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>The height of the ground, from which the factor at the base point is computed.</source>
      <translation>Die Geländehöhe, aus der der Faktor im Bezugspunkt berechnet wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Turn to true north</source>
      <translation>Nach Geografisch-Nord drehen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Also turns the grid about the base point, by the convergence there.</source>
      <translation>Dreht das Gitter außerdem im Bezugspunkt um die dortige Meridiankonvergenz.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Add to the easting</source>
      <translation>Zuschlag zum Rechtswert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Add to the northing</source>
      <translation>Zuschlag zum Hochwert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>In the grid's unit, after scaling. A large offset keeps ground coordinates from being mistaken for grid ones.</source>
      <translation>In der Einheit des Gitters, nach dem Skalieren. Ein großer Zuschlag verhindert, dass Geländekoordinaten mit Gitterkoordinaten verwechselt werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>If empty, it is named after the grid and the factor.</source>
      <translation>Wenn leer, wird es nach dem Gitter und dem Faktor benannt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>CRS as WKT</source>
      <translation>KBS als WKT</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Statement for a plat</source>
      <translation>Vermerk für einen Plan</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Rotation: the grid bearing of site north</source>
      <translation>Drehung (Richtungswinkel der örtlichen Nordrichtung)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>{grid}, ground {factor:.10g}</source>
      <translation>{grid}, Gesamtfaktor {factor:.10g}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>true north</source>
      <translation>Geografisch-Nord</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Without $BASE_POINT the .prj file is fitted in the middle of the grid's area, and may be metres off at your site. Hand on the WKT or a GeoPackage instead, or a shapefile from Wide Strip, which is fitted to its data.</source>
      <translation>Ohne $BASE_POINT wird die .prj-Datei in der Mitte des Gebiets des Gitters eingepasst und kann in Ihrem Projektgebiet um Meter abweichen. Geben Sie stattdessen das WKT oder ein GeoPackage weiter, oder ein Shapefile aus Wide Strip, das an seine Daten angepasst ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Combined factor {factor:.10g}</source>
      <translation>Gesamtmaßstab {factor:.10g}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Coordinates are ground coordinates, derived from {grid} by dividing by the combined factor {factor:.12g} about the base point {base}. The unit is the {unit}.</source>
      <translation>Die Koordinaten stehen im Geländemaßstab. Sie sind aus {grid} durch Division durch den Gesamtmaßstabsfaktor {factor:.12g} um den Bezugspunkt {base} abgeleitet. Einheit: {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>They are turned about that point, so that their north lies {rotation:.8f}° clockwise from grid north.</source>
      <translation>Sie sind um diesen Punkt gedreht, sodass ihre Nordrichtung {rotation:.8f}° im Uhrzeigersinn von Gitternord abweicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Then {offset} is added.</source>
      <translation>Danach wird {offset} addiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>$CRS: {crs} is not a projected CRS. Choose the grid that the combined factor belongs to, or design one with 'Design a low-distortion grid'.</source>
      <translation>$CRS: {crs} ist kein projiziertes KBS. Wählen Sie das Gitter, zu dem der Gesamtmaßstabsfaktor gehört, oder erzeugen Sie eines mit „Verzerrungsarmes Gitter entwerfen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>The offsets exceed {limit:g}. Give smaller ones.</source>
      <translation>Die Zuschläge überschreiten {limit:g}. Geben Sie kleinere an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>{parameter} needs a place. Set $BASE_POINT to a point of the project.</source>
      <translation>{parameter} erfordert einen Ort. Setzen Sie $BASE_POINT auf einen Punkt im Projektgebiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>{crs} has no scale at $BASE_POINT. Choose a point of the project.</source>
      <translation>{crs} hat bei $BASE_POINT keinen Maßstabsfaktor. Wählen Sie einen Punkt im Projektgebiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>Give $COMBINED_FACTOR, or a $BASE_POINT and its $HEIGHT or a $DEM.</source>
      <translation>Geben Sie $COMBINED_FACTOR an oder aber $BASE_POINT und dazu $HEIGHT oder $DEM.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>$COMBINED_FACTOR is {value:g}. Give a factor near 1, such as 0.99987.</source>
      <translation>$COMBINED_FACTOR ist {value:g}. Geben Sie einen Faktor nahe 1 an, etwa 0.99987.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>There is no usable height at $BASE_POINT. Check $HEIGHT, and that $DEM and $GEOID cover the point.</source>
      <translation>Bei $BASE_POINT gibt es keine brauchbare Höhe. Prüfen Sie $HEIGHT und ob $DEM und $GEOID den Punkt abdecken.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>At the base point the scale is {scale:.10f}. At {height:.2f} m above the ellipsoid the elevation factor is {elevation:.10f}.</source>
      <translation>Im Bezugspunkt beträgt der Maßstabsfaktor {scale:.10f}. In {height:.2f} m über dem Ellipsoid beträgt der Höhenfaktor {elevation:.10f}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>$BASE_POINT is not on the map of {crs}. Give its x and y on that grid.</source>
      <translation>$BASE_POINT liegt nicht auf der Karte von {crs}. Geben Sie x und y in diesem Gitter an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>$BASE_POINT is read on the grid, but looks like degrees. If it is, add its CRS, as in {x:.10g},{y:.10g} [EPSG:4326].</source>
      <translation>$BASE_POINT wird als Gitterkoordinaten gelesen, sieht aber nach Grad aus. Fügen Sie in diesem Fall das KBS hinzu, etwa {x:.10g},{y:.10g} [EPSG:4326].</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>$BASE_POINT lies far outside the area of {crs}. Check that the easting comes first, and that both values are in the grid's unit.</source>
      <translation>$BASE_POINT liegt weit außerhalb des Gebiets von {crs}. Prüfen Sie, ob der Rechtswert zuerst steht und beide Werte die Einheit des Gitters haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>The height gives the factor {factor:.10f}.</source>
      <translation>Die Höhe ergibt den Faktor {factor:.10f}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>$COMBINED_FACTOR is used, but the height gives {factor:.10f} at the base point. Check both, or leave one of them empty.</source>
      <translation>$COMBINED_FACTOR wird verwendet, die Höhe ergibt im Bezugspunkt aber {factor:.10f}. Prüfen Sie beide Angaben oder lassen Sie eine leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>$COMBINED_FACTOR is {factor:.10g}, which fits no height on earth in this grid. Check its digits and the CRS.</source>
      <translation>$COMBINED_FACTOR ist {factor:.10g}, was in diesem Gitter zu keiner Höhe auf der Erde passt. Prüfen Sie die Ziffern und das KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>At the base point this factor holds about {height:.0f} m above the ellipsoid.</source>
      <translation>Im Bezugspunkt gilt dieser Faktor etwa {height:.0f} m über dem Ellipsoid.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/groundgrid.py"></location>
      <source>$COMBINED_FACTOR looks inverted. It is a grid length over a ground length, and {given:.10g} is used as such. If your source gives ground over grid, enter {inverse:.12f}.</source>
      <translation>$COMBINED_FACTOR scheint der Kehrwert zu sein. Gemeint ist Gitterstrecke geteilt durch Strecke im Gelände, und so wird {given:.10g} verwendet. Nennt Ihre Quelle Gelände geteilt durch Gitter, geben Sie {inverse:.12f} ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>Most points lie far outside the area of {crs}, such as east {east:.12g}, north {north:.12g}. Check $COLUMNS or the fields, $DELIMITER and $SOURCE_CRS. For a wide strip, set $ONE_ZONE.</source>
      <translation>Die meisten Punkte liegen weit außerhalb des Gebiets von {crs}, etwa Ost {east:.12g}, Nord {north:.12g}. Prüfen Sie $COLUMNS oder die Felder sowie $DELIMITER und $SOURCE_CRS. Setzen Sie bei einem breiten Streifen $ONE_ZONE.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>{count} point(s) lie far from all the others: {places}. Check their digits, and that east and north are not swapped there.</source>
      <translation>{count} Punkt(e) liegen weit von allen anderen: {places}. Prüfen Sie ihre Ziffern und ob dort Ost und Nord vertauscht sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>{count} point(s) lie far outside the area of {crs}: {places}. Check their values. For a wide strip, set $ONE_ZONE.</source>
      <translation>{count} Punkt(e) liegen weit außerhalb des Gebiets von {crs}: {places}. Prüfen Sie ihre Werte. Setzen Sie für einen breiten Streifen $ONE_ZONE.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>{field}: {count} height(s) lie far from all the others: {places}. Check their digits and their decimal mark.</source>
      <translation>{field}: {count} Höhe(n) liegen weit von allen anderen: {places}. Prüfen Sie ihre Ziffern und ihr Dezimalzeichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>$INPUT has no rows. Check the file, its filter and its selection.</source>
      <translation>$INPUT hat keine Zeilen. Prüfen Sie Datei, Filter und Auswahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>'{name}' seems to say west or south, but was not read. For that, each of the two angles needs its letter in the next column, or in its own cell.</source>
      <translation>„{name}“ scheint West oder Süd anzugeben, wurde aber nicht gelesen. Dazu braucht jeder der beiden Winkel seinen Buchstaben in der nächsten Spalte oder in derselben Zelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>'{name}' has only whole numbers. If they end names such as CP 1, put quotes round the names, or give the numbers a column of their own, as in $COLUMNS P-NEZD.</source>
      <translation>„{name}“ enthält nur ganze Zahlen. Sind sie das Ende von Punktnummern wie CP 1, setzen Sie die Punktnummern in Anführungszeichen oder geben Sie den Zahlen eine eigene Spalte, etwa mit P-NEZD für $COLUMNS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>The last row is the sum of the others. If it is a total, delete it.</source>
      <translation>Die letzte Zeile ist die Summe der übrigen. Löschen Sie sie, falls es eine Summenzeile ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>The angles were read as decimal degrees, but every one could be packed DDD.MMSS, where 10.3015 is 10°30′15″. If they are, set $ANGLE_FORMAT.</source>
      <translation>Die Winkel wurden als Dezimalgrad gelesen, könnten aber alle als GGG.MMSS gepackt sein, wobei 10.3015 für 10°30′15″ steht. Setzen Sie in diesem Fall $ANGLE_FORMAT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>All angles are whole degrees, and more numbers follow them. If those are minutes and seconds, repeat the letters in $COLUMNS, as in PNNNEEE. If they are decimals, separate the columns by semicolons.</source>
      <translation>Alle Winkel sind ganze Grad, und es folgen weitere Zahlen. Sind das Minuten und Sekunden, wiederholen Sie die Buchstaben in $COLUMNS, etwa PNNNEEE. Sind es Nachkommastellen, trennen Sie die Spalten mit Semikolons.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>'{name}' names another unit than that of {crs}, in which bare numbers are read. Choose a CRS in that unit, or convert the values.</source>
      <translation>„{name}“ nennt eine andere Einheit als die von {crs}, in der Zahlen ohne Einheit gelesen werden. Wählen Sie ein KBS in der genannten Einheit oder rechnen Sie die Werte um.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>The header '{name}' says west or south, but its angles count east or north. If they should not, give them a minus, or the letter W or S.</source>
      <translation>Der Spaltenname „{name}“ nennt West oder Süd, die Winkel der Spalte zählen aber nach Ost oder Nord. Ist das nicht gewollt, geben Sie ihnen ein Minuszeichen oder den Buchstaben W oder S.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_checks.py"></location>
      <source>The header '{name}' counts west or south, but {crs} does not. Choose the CRS with those axes, or change the signs.</source>
      <translation>Der Spaltenname „{name}“ zählt nach Westen oder Süden, {crs} aber nicht. Wählen Sie das KBS mit diesen Achsen oder ändern Sie die Vorzeichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>The points get no Z. For heights from '{name}', set $Z_FIELD.</source>
      <translation>Die Punkte erhalten kein Z. Für Höhen aus „{name}“ setzen Sie $Z_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>Description</source>
      <translation>Beschreibung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>East, as read</source>
      <translation>Ost, wie gelesen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>North, as read</source>
      <translation>Nord, wie gelesen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>The point ({east:.12g}, {north:.12g}) is outside the map of its CRS. Check the values, their zone prefix and the CRS.</source>
      <translation>Der Punkt ({east:.12g}, {north:.12g}) liegt außerhalb der Karte seines KBS. Prüfen Sie die Werte, ihre Kennziffer und das KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>Z is taken from '{name}' as it is, but may not be in the unit of {crs}. If it is not, convert it before you deliver the points.</source>
      <translation>Z wird unverändert aus „{name}“ übernommen, hat aber vielleicht nicht die Einheit von {crs}. Rechnen Sie es dann um, bevor Sie die Punkte abgeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>It is empty.</source>
      <translation>Die Zelle ist leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_conversion.py"></location>
      <source>{count} point(s) have no usable Z, so theirs is NaN. {first}</source>
      <translation>Bei {count} Punkt(en) fehlt ein brauchbarer Z-Wert, er ist daher NaN. {first}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_coordinates.py"></location>
      <source>The angles are put together from {east} and from {north}.</source>
      <translation>Die Winkel werden aus {east} und aus {north} zusammengesetzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_coordinates.py"></location>
      <source>The hemispheres are read from '{east}' and '{north}'.</source>
      <translation>Die Himmelsrichtungen werden aus „{east}“ und „{north}“ gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_coordinates.py"></location>
      <source>$COLUMNS has {letter} in place {place}, but there are fewer columns.</source>
      <translation>$COLUMNS hat {letter} an Stelle {place}, es gibt aber weniger Spalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_coordinates.py"></location>
      <source>{parameter} is '{name}', but by $COLUMNS it would be '{other}'. Leave one of them empty.</source>
      <translation>{parameter} ist „{name}“, nach $COLUMNS wäre es aber „{other}“. Lassen Sie einen der beiden Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_coordinates.py"></location>
      <source>$EAST_FIELD and $NORTH_FIELD are the same field. Choose two; if one holds both values, split it first.</source>
      <translation>$EAST_FIELD und $NORTH_FIELD sind dasselbe Feld. Wählen Sie zwei; enthält eines beide Werte, teilen Sie es zuerst auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_coordinates.py"></location>
      <source>'{east}' and '{north}' were read, but '{one}' and '{other}' may be the coordinates. To say which are meant, set $EAST_FIELD and $NORTH_FIELD.</source>
      <translation>„{east}“ und „{north}“ wurden gelesen, doch könnten „{one}“ und „{other}“ die Koordinaten sein. Mit $EAST_FIELD und $NORTH_FIELD legen Sie fest, welche gemeint sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_coordinates.py"></location>
      <source>East is read from '{east}', and north from '{north}'.</source>
      <translation>Die Ostkoordinate wird aus „{east}“ gelesen, die Nordkoordinate aus „{north}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_coordinates.py"></location>
      <source>$COLUMNS repeats N or E, as for degrees, minutes and seconds, but grid coordinates are expected. Check $INVERSE and $SOURCE_CRS.</source>
      <translation>$COLUMNS wiederholt N oder E wie für Grad, Minuten und Sekunden, erwartet werden aber Gitterkoordinaten. Prüfen Sie $INVERSE und $SOURCE_CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_coordinates.py"></location>
      <source>'{east}' is read as east and '{north}' as north, against their names. Exchange them, unless the names are wrong.</source>
      <translation>„{east}“ wird als Ost und „{north}“ als Nord gelesen, entgegen ihren Namen. Vertauschen Sie beide, wenn nicht die Namen falsch sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_coordinates.py"></location>
      <source>It is not clear which columns hold the coordinates; X and Y are not enough, since geodesists swap them. Set $EAST_FIELD and $NORTH_FIELD, or $COLUMNS.</source>
      <translation>Es ist unklar, welche Spalten die Koordinaten enthalten; X und Y genügen nicht, weil sie in der Geodäsie vertauscht sind. Setzen Sie $EAST_FIELD und $NORTH_FIELD oder aber $COLUMNS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_coordinates.py"></location>
      <source>It is not clear which columns hold the coordinates. Set $EAST_FIELD and $NORTH_FIELD, or $COLUMNS. If one column holds both, split it first.</source>
      <translation>Es ist unklar, welche Spalten die Koordinaten enthalten. Setzen Sie $EAST_FIELD und $NORTH_FIELD oder aber $COLUMNS. Enthält eine Spalte beide Koordinaten, teilen Sie sie zuerst auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_zones.py"></location>
      <source>{field}: '{text}' is no zone. Write it like 32, 32N, 32U or 25832.</source>
      <translation>{field}: „{text}“ ist keine Zone. Schreiben Sie sie wie 32, 32N, 32U oder 25832.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_zones.py"></location>
      <source>{field}: '{text}' is ambiguous: S may be the southern hemisphere or the band from 32° to 40° N. In $ZONE_FIELD write N for north, 'south', or an EPSG code.</source>
      <translation>{field}: „{text}“ ist zweideutig: S kann die Südhalbkugel oder das Band von 32° bis 40° N bedeuten. Schreiben Sie in $ZONE_FIELD N für Nord, „Süd“ oder einen EPSG-Code.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_zones.py"></location>
      <source>{field}: the northing does not lie in the latitude band of '{text}'. Check the letter, and the order of the columns.</source>
      <translation>{field}: Der Hochwert liegt nicht im Breitenband von „{text}“. Prüfen Sie den Buchstaben und die Reihenfolge der Spalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_zones.py"></location>
      <source>A zone without a letter is taken to be south of the equator.</source>
      <translation>Eine Zone ohne Buchstaben gilt als südlich des Äquators.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_zones.py"></location>
      <source>A zone without a letter is taken to be north of the equator. For the south, give a southern UTM zone as $SOURCE_CRS.</source>
      <translation>Eine Zone ohne Buchstaben gilt als nördlich des Äquators. Geben Sie für den Süden eine südliche UTM-Zone als $SOURCE_CRS an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_zones.py"></location>
      <source>{field}: '{text}' is not the EPSG code of a zone. Correct it.</source>
      <translation>{field}: „{text}“ ist nicht der EPSG-Code einer Zone. Berichtigen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_zones.py"></location>
      <source>{field}: '{text}' is on another datum than $SOURCE_CRS. Correct one of them, or leave $SOURCE_CRS empty.</source>
      <translation>{field}: „{text}“ hat ein anderes Datum als $SOURCE_CRS. Berichtigen Sie eines von beiden oder lassen Sie $SOURCE_CRS leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_zones.py"></location>
      <source>'{field}' holds MGRS references. Each point lies in the middle of its square.</source>
      <translation>„{field}“ enthält MGRS-Angaben. Jeder Punkt liegt in der Mitte seines Quadrats.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_zones.py"></location>
      <source>{field}: '{text}' is no MGRS reference, or its square is not in its zone. Write it like 32U PU 91607 34760.</source>
      <translation>{field}: „{text}“ ist keine MGRS-Angabe, oder ihr Quadrat liegt nicht in ihrer Zone. Schreiben Sie sie wie 32U PU 91607 34760.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_zones.py"></location>
      <source>The zone number {zone} was taken off the front of the eastings.</source>
      <translation>Die vorangestellte Kennziffer {zone} wurde von den Rechtswerten abgetrennt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/list_zones.py"></location>
      <source>The eastings begin with the zone numbers {zones}, and each row was read in its own zone. If they are all in {crs}, far from its meridian, set $ONE_ZONE.</source>
      <translation>Die Rechtswerte beginnen mit den Kennziffern {zones}; jede Zeile wurde in ihrer eigenen Zone gelesen. Liegen alle in {crs}, weit von dessen Mittelmeridian, setzen Sie $ONE_ZONE.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Measure on grid and ground</source>
      <translation>Im Gitter und im Gelände messen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>grid to ground,reduce,reduction,length,area,distance,geodesic,line scale,bearing,azimuth,inverse,arc to chord,t-T</source>
      <translation>Gitter zu Gelände,reduzieren,Streckenreduktion,Flächenreduktion,Richtungsreduktion,Höhenreduktion,Abbildungsreduktion,Länge,Entfernung,geodätische Linie,Richtungswinkel,Azimut,grid to ground,reduce,reduction,length,area,distance,geodesic,line scale,bearing,azimuth,inverse,arc to chord,t-T</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Measures lines and polygons on a conformal grid, on the ellipsoid and, with a height, on the ground. Geometry and CRS stay as they are.
Lines get grid_len, ell_len, line_scale and ground_len. For the chord from the first vertex to the last they get grid_brg, true_az and arc_chord: grid bearing = true azimuth − convergence + arc_chord.
Polygons get grid_area, ell_area and grnd_area.
Neighbouring vertices are joined by a straight line on the grid and by a geodesic on the ellipsoid. Densify edges that should follow another course, such as a parallel.
A feature that crosses the map's cut gets no grid values and counts as failed.</source>
      <translation>Misst Linien und Polygone in einem konformen Gitter, auf dem Ellipsoid und, mit einer Höhe, im Gelände. Geometrie und KBS bleiben unverändert.
Linien erhalten grid_len, ell_len, line_scale und ground_len. Für die Sehne vom ersten zum letzten Stützpunkt erhalten sie grid_brg, true_az und die Richtungsreduktion arc_chord: Richtungswinkel = Azimut − Meridiankonvergenz + arc_chord.
Polygone erhalten grid_area, ell_area und grnd_area.
Benachbarte Stützpunkte sind im Gitter durch eine Gerade und auf dem Ellipsoid durch eine geodätische Linie verbunden. Verdichten Sie Kanten, die anders verlaufen sollen, etwa längs eines Breitenkreises.
Ein Objekt, das den Schnitt der Karte kreuzt, erhält keine Gitterwerte und zählt als fehlgeschlagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Lines or polygons in any CRS.</source>
      <translation>Linien oder Polygone in einem beliebigen KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Adds the length or area on the ground. Give a number, or use the data-defined override for each feature's mean height.</source>
      <translation>Fügt die Strecke oder Fläche im Gelände hinzu. Geben Sie eine Zahl an oder nutzen Sie die datendefinierte Übersteuerung für die mittlere Höhe jedes Objekts.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Length unit</source>
      <translation>Längeneinheit</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>The unit of the lengths that are added. Areas are in its square.</source>
      <translation>Die Einheit der hinzugefügten Strecken. Flächen stehen in ihrem Quadrat.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Let points pass</source>
      <translation>Punkte durchreichen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>For a model that takes any layer: points are copied as they are, not refused.</source>
      <translation>Für ein Modell, das beliebige Layer annimmt: Punkte werden unverändert kopiert statt abgelehnt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Reduced</source>
      <translation>Reduziert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Lengths are in {unit}, and areas in {unit}².</source>
      <translation>Strecken stehen in {unit} und Flächen in {unit}².</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>reduced in {strip}</source>
      <translation>reduziert in {strip}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>{count} polygon(s) are invalid on the grid, so their areas may be wrong: loops cancel and overlaps count twice. Run 'Fix geometries', or densify long edges.</source>
      <translation>{count} Polygon(e) sind im Gitter ungültig, ihre Flächen können daher falsch sein: Schleifen heben sich auf, Überlappungen zählen doppelt. Führen Sie „Geometrien reparieren“ aus oder verdichten Sie lange Kanten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Ground length {total:,.3f} {unit}</source>
      <translation>Geländestrecke {total:.3f} {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Ground area {total:,.2f} {unit}²</source>
      <translation>Geländefläche {total:.2f} {unit}²</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Grid length {total:,.3f} {unit}</source>
      <translation>Gitterstrecke {total:.3f} {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>Grid area {total:,.2f} {unit}²</source>
      <translation>Gitterfläche {total:.2f} {unit}²</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>$INPUT has neither lines nor polygons. For points use 'Scale factor and convergence', or join them first with 'Points to path'.</source>
      <translation>$INPUT enthält weder Linien noch Polygone. Verwenden Sie für Punkte „Maßstabsfaktor und Meridiankonvergenz“ oder verbinden Sie sie zuerst mit „Punkte zu Weg“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/reduce.py"></location>
      <source>The feature meets the strip's cut, so it has no length or area on the grid. Choose a nearer central meridian, or split it first with 'Project a layer to a strip or grid'.</source>
      <translation>Das Objekt trifft den Schnitt des Streifens und hat daher im Gitter keine Länge oder Fläche. Wählen Sie einen näheren Mittelmeridian oder teilen Sie es zuerst mit „Layer in Streifen oder Gitter projizieren“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>The site coordinates are a mirror image of the map: their axes are swapped, or one of them is reversed. Exchange $EAST_FIELD and $NORTH_FIELD, or change the sign of one; the RMS is then {rms}. Do not use this result.</source>
      <translation>Die örtlichen Koordinaten sind ein Spiegelbild der Karte: Ihre Achsen sind vertauscht, oder eine ist umgekehrt. Vertauschen Sie $EAST_FIELD und $NORTH_FIELD oder ändern Sie bei einem das Vorzeichen; der RMS beträgt dann {rms}. Verwenden Sie dieses Ergebnis nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>{point} looks like a blunder: it misses the fit of the others by {miss}, and their RMS is {rms}. It is still in the fit. Correct it or leave it out.</source>
      <translation>{point} scheint grob falsch: Er weicht um {miss} von der Einpassung der übrigen ab, deren RMS {rms} beträgt. Er geht dennoch in die Einpassung ein. Berichtigen Sie ihn oder lassen Sie ihn weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>The points give a scale of {scale:.6f}: the site coordinates look like feet, but are taken for metres. Set $UNIT to feet or US survey feet.</source>
      <translation>Die Punkte ergeben den Maßstab {scale:.6f}: Die örtlichen Koordinaten sehen nach Fuß aus, werden aber als Meter gelesen. Setzen Sie $UNIT auf Fuß oder US-Vermessungsfuß.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>The points give a scale of {scale:.6f}: the site coordinates look like metres, but are taken for feet. Set $UNIT to metres.</source>
      <translation>Die Punkte ergeben den Maßstab {scale:.6f}: Die örtlichen Koordinaten sehen nach Metern aus, werden aber als Fuß gelesen. Setzen Sie $UNIT auf Meter.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>The points give a scale of {scale:.6f}: the layer's coordinates look like feet that are taken for metres. Check the layer's CRS.</source>
      <translation>Die Punkte ergeben den Maßstab {scale:.6f}: Die Koordinaten des Layers sehen nach Fuß aus, werden aber als Meter gelesen. Prüfen Sie das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>The scale of {scale:.6f} is further from 1 than that of any survey. Check the layer's CRS, $UNIT and $FIXED_SCALE, and that each point has its own coordinates.</source>
      <translation>Der Maßstab {scale:.6f} weicht stärker von 1 ab als bei jeder Vermessung. Prüfen Sie das KBS des Layers, $UNIT und $FIXED_SCALE und ob jedem Punkt seine eigenen Koordinaten zugeordnet sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>The RMS of {rms} is larger than that of any survey.</source>
      <translation>Der RMS von {rms} ist größer als bei jeder Vermessung.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Check $FIXED_SCALE and $ROTATION: the points alone give {scale:.8f} and {rotation:.6f}°.</source>
      <translation>Prüfen Sie $FIXED_SCALE und $ROTATION: Die Punkte allein ergeben {scale:.8f} und {rotation:.6f}°.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Three points cannot show which of them is wrong. Add a fourth.</source>
      <translation>Bei drei Punkten lässt sich nicht erkennen, welcher falsch ist. Fügen Sie einen vierten hinzu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Check the layer's CRS, and that each point has its own site coordinates.</source>
      <translation>Prüfen Sie das KBS des Layers und ob jedem Punkt seine eigenen örtlichen Koordinaten zugeordnet sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>One point leaves no check on the fit. Add points to find mistakes.</source>
      <translation>Mit einem Punkt ist die Einpassung unkontrolliert. Fügen Sie Punkte hinzu, um Fehler aufzudecken.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Two points leave no check: they always fit, even if one is wrong or the axes are swapped. Add a third point.</source>
      <translation>Mit zwei Punkten fehlt jede Kontrolle: Sie passen immer, auch wenn einer falsch ist oder die Achsen vertauscht sind. Fügen Sie einen dritten Punkt hinzu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Two points leave no check on the value that is not held, nor on the order of the axes. Add a third point.</source>
      <translation>Mit zwei Punkten bleiben der nicht festgehaltene Wert und die Reihenfolge der Achsen unkontrolliert. Fügen Sie einen dritten Punkt hinzu.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>For CAD and older software</source>
      <translation>Für CAD und ältere Software</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>(held)</source>
      <translation>(festgehalten)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Fitted on</source>
      <translation>Eingepasst in</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Control points</source>
      <translation>Passpunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Scale, site over grid</source>
      <translation>Maßstab, örtliches System zu Gitter</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>The site's origin on the grid</source>
      <translation>Örtlicher Ursprung im Gitter</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>RMS of the residuals</source>
      <translation>RMS der Restklaffungen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Site east ({unit})</source>
      <translation>Rechts, örtlich ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Site north ({unit})</source>
      <translation>Hoch, örtlich ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Residuals</source>
      <translation>Restklaffungen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Given minus computed site coordinates, enlarged.</source>
      <translation>Gegebene minus berechnete örtliche Koordinaten, vergrößert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Only the {count} largest are shown.</source>
      <translation>Nur die {count} größten werden gezeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Residual east</source>
      <translation>Restklaffung Rechts</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>Residual north</source>
      <translation>Restklaffung Hoch</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/site_report.py"></location>
      <source>blunder</source>
      <translation>grober Fehler</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Fit a site grid to control points</source>
      <translation>Örtliches System über Passpunkte einpassen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>mine grid,plant grid,local grid,rotated grid,site calibration,localization,Helmert,similarity,custom CRS,CAD,georeference,site grid,control points</source>
      <translation>örtliches Koordinatensystem,oertliches System,lokales Koordinatensystem,Baustellensystem,Werkssystem,Werkskoordinaten,Werksnetz,Grubensystem,gedrehtes Gitter,identische Punkte,Einpassung,Helmert-Transformation,Helmerttransformation,Ähnlichkeitstransformation,Restklaffungen,benutzerdefiniertes KBS,georeferenzieren,mine grid,plant grid,local grid,rotated grid,site calibration,localization,Helmert,similarity,custom CRS,CAD,georeference,site grid,control points</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Makes a CRS of a site, mine or plant grid. It needs points on the map whose site coordinates are in two fields, or a list with both pairs of coordinates. It fits a shift, a rotation and a scale to them.
Two points are enough, or one with a rotation. From four on it can name a blunder. It also notices swapped axes, and feet that are taken for metres.
Save the result among your CRSs. Then assign it to a drawing in site coordinates, or reproject map data into it. QGIS needs no plugin for that.</source>
      <translation>Erzeugt ein KBS für das örtliche System einer Baustelle, eines Bergwerks oder eines Werks. Nötig sind Punkte auf der Karte, deren örtliche Koordinaten in zwei Feldern stehen, oder eine Liste mit beiden Koordinatenpaaren. Daraus werden Verschiebung, Drehung und Maßstab bestimmt (Helmert-Transformation).
Es genügen zwei Punkte oder ein Punkt und die Drehung. Ab vier Punkten lässt sich ein grober Fehler zuordnen. Auch vertauschte Achsen und als Meter gelesene Fußwerte werden erkannt.
Speichern Sie das Ergebnis als benutzerdefiniertes KBS. Weisen Sie es dann einer Zeichnung in örtlichen Koordinaten zu oder reprojizieren Sie Kartendaten in dieses KBS. Dafür braucht QGIS keine Erweiterung.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Control points on the map, or a list with both pairs of coordinates.</source>
      <translation>Passpunkte auf der Karte oder eine Liste mit beiden Koordinatenpaaren.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Site easting</source>
      <translation>Örtlicher Rechtswert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Site northing</source>
      <translation>Örtlicher Hochwert</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>The points' coordinates on the site grid, as numbers or text.</source>
      <translation>Die Koordinaten der Punkte im örtlichen System, als Zahlen oder Text.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Site unit</source>
      <translation>Einheit des örtlichen Systems</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>If not set: that of the grid to fit on, or metres for a geographic CRS.</source>
      <translation>Wenn nicht gesetzt: die des Bezugsgitters, bei einem geografischen KBS Meter.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Grid easting (for a list)</source>
      <translation>Rechtswert im Gitter (bei einer Liste)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Grid northing (for a list)</source>
      <translation>Hochwert im Gitter (bei einer Liste)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>The points' coordinates on the grid, or their longitudes and latitudes.</source>
      <translation>Die Koordinaten der Punkte im Gitter oder ihre Längen und Breiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>The grid to fit on, which is also that of a list's grid coordinates. For a geographic CRS, the fit is made on a strip through the points.</source>
      <translation>Das Gitter, auf das eingepasst wird und in dem die Gitterkoordinaten einer Liste stehen. Bei einem geografischen KBS dient ein Streifen durch die Punkte als Gitter.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Hold the scale at</source>
      <translation>Fester Maßstab</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>A length on the site over that on the grid, in the same unit. For a site at ground level it is 1 over the combined factor. If empty, it is fitted.</source>
      <translation>Örtliche Strecke geteilt durch Gitterstrecke, in derselben Einheit. Für ein System in Geländehöhe ist das der Kehrwert des Gesamtmaßstabsfaktors. Wenn leer, wird er mitbestimmt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Hold the rotation at (degrees)</source>
      <translation>Feste Drehung (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>The grid bearing of site north, clockwise: a line's grid bearing minus its site bearing. If empty, it is fitted.</source>
      <translation>Der Richtungswinkel der örtlichen Nordrichtung, im Uhrzeigersinn: der Richtungswinkel einer Linie im Gitter minus der im örtlichen System. Wenn leer, wird er mitbestimmt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>If empty, it is named after the layer.</source>
      <translation>Wenn leer, wird es nach dem Layer benannt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Names the points in warnings and in the report. If empty: the first text field.</source>
      <translation>Benennt die Punkte in Warnungen und im Bericht. Wenn leer: das erste Textfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>The points with the fields res_east, res_north, residual and blunder.</source>
      <translation>Die Punkte mit den Feldern res_east, res_north, residual und blunder.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>The fit, a plot of its residuals, and the CRS.</source>
      <translation>Die Einpassung, ein Plan ihrer Restklaffungen und das KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Rotation: the grid bearing of site north (degrees)</source>
      <translation>Drehung: Richtungswinkel der örtlichen Nordachse (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Site grid of {layer}</source>
      <translation>Lokales System {layer}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>Fitted on {crs}: scale {fit.scale:.10f}; site north lies {fit.rotation:.8f}° clockwise from grid north; RMS {rms:.4f} {unit}.</source>
      <translation>Eingepasst in {crs}: Maßstab {fit.scale:.10f}; die örtliche Nordrichtung ist gegen Gitternord um {fit.rotation:.8f}° im Uhrzeigersinn gedreht; RMS {rms:.4f} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>RMS {rms:.4f} {unit}</source>
      <translation>RMS {rms:.4f} {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>$FIXED_SCALE is {value:g}. Give a scale near 1, or leave it empty.</source>
      <translation>$FIXED_SCALE ist {value:g}. Geben Sie einen Maßstab nahe 1 an oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>One control point gives no direction. Add a second one at another place, or set $ROTATION.</source>
      <translation>Ein einzelner Passpunkt ergibt keine Richtung. Fügen Sie einen zweiten an anderer Stelle hinzu oder setzen Sie $ROTATION.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>One point gives no scale, so it is 1. $FIXED_SCALE sets another.</source>
      <translation>Ein einzelner Punkt ergibt keinen Maßstab, daher gilt 1. Einen anderen geben Sie unter $FIXED_SCALE an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>The points do not fit with this $ROTATION; alone they give {rotation:.6f}°. Correct it, or leave it empty.</source>
      <translation>Die Punkte passen nicht zum Wert von $ROTATION; allein ergeben sie {rotation:.6f}°. Berichtigen Sie ihn oder lassen Sie den Parameter leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/sitegrid.py"></location>
      <source>The site coordinates bear no likeness to the points on the map. Check $EAST_FIELD, $NORTH_FIELD and the layer's CRS.</source>
      <translation>Die örtlichen Koordinaten haben keine Ähnlichkeit mit den Punkten auf der Karte. Prüfen Sie $EAST_FIELD, $NORTH_FIELD und das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{parameter}: there is no field '{name}'. {choice}</source>
      <translation>{parameter}: Es gibt kein Feld „{name}“. {choice}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>The fields are {names}.</source>
      <translation>Die Felder heißen {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>$INPUT has no fields.</source>
      <translation>$INPUT hat keine Felder.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>If the list was misread, set $HEADER_ROW, $DELIMITER or $ENCODING.</source>
      <translation>Wurde die Liste falsch gelesen, setzen Sie $HEADER_ROW, $DELIMITER oder $ENCODING.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' may have lost whole days, which GDAL drops from a duration in an XLS file. Save the workbook as XLSX.</source>
      <translation>{field}: Bei „{text}“ fehlen möglicherweise ganze Tage, die GDAL bei einer Zeitdauer in einer XLS-Datei weglässt. Speichern Sie die Arbeitsmappe als XLSX.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: the decimal mark is '{mark}', as other values show.</source>
      <translation>{field}: Das Dezimaltrennzeichen ist „{mark}“, wie andere Werte zeigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{mark}' is taken for the decimal mark, as in the layer. If it groups thousands, set $DECIMAL_MARK.</source>
      <translation>{field}: „{mark}“ gilt wie im Layer als Dezimaltrennzeichen. Trennt es Tausender ab, setzen Sie $DECIMAL_MARK.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' is no angle. Write it like 10.5, 10,5 or 10°30'15" E.</source>
      <translation>{field}: „{text}“ ist kein Winkel. Schreiben Sie ihn wie 10.5, 10,5 oder 10°30'15" E.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' is out of range for degrees. For grid coordinates, give their grid as $SOURCE_CRS or $CRS. For NMEA, set $ANGLE_FORMAT. Otherwise, check that the columns are not swapped.</source>
      <translation>{field}: „{text}“ liegt außerhalb des Bereichs für Grad. Geben Sie bei Gitterkoordinaten deren Gitter als $SOURCE_CRS oder $CRS an. Setzen Sie für NMEA $ANGLE_FORMAT. Prüfen Sie sonst, ob die Spalten vertauscht sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' has 60 or more minutes or seconds. Check $ANGLE_FORMAT.</source>
      <translation>{field}: „{text}“ hat 60 oder mehr Minuten oder Sekunden. Prüfen Sie $ANGLE_FORMAT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field} is empty. Fill it in, or delete the row.</source>
      <translation>{field} ist leer. Tragen Sie einen Wert ein oder löschen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' was read with the wrong encoding. Give the file itself as $INPUT, and set $ENCODING.</source>
      <translation>{field}: „{text}“ wurde mit der falschen Kodierung gelesen. Geben Sie die Datei selbst als $INPUT an und setzen Sie $ENCODING.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' is ambiguous: its mark may be the decimal mark or group thousands, and the column does not settle that. Set $DECIMAL_MARK.</source>
      <translation>{field}: „{text}“ ist zweideutig: Das Zeichen kann Dezimalstellen oder Tausender abtrennen, und die Spalte klärt das nicht. Setzen Sie $DECIMAL_MARK.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' has another decimal mark than the rest of the file. Correct it. If it groups thousands, set $DECIMAL_MARK.</source>
      <translation>{field}: „{text}“ hat ein anderes Dezimalzeichen als der Rest der Datei. Berichtigen Sie den Wert. Falls es Tausender trennt, setzen Sie $DECIMAL_MARK.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' is ambiguous: O is east in German and west in French. Set $LETTER_O. Or write E or W.</source>
      <translation>{field}: „{text}“ ist zweideutig: O bedeutet im Deutschen Ost und im Französischen West. Setzen Sie $LETTER_O. Oder schreiben Sie E oder W.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' has the letter of the other axis. Swap the values, or $EAST_FIELD and $NORTH_FIELD.</source>
      <translation>{field}: „{text}“ trägt den Buchstaben der anderen Achse. Vertauschen Sie die Werte oder $EAST_FIELD und $NORTH_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' has both a sign and a letter. Keep one of them.</source>
      <translation>{field}: „{text}“ hat ein Vorzeichen und einen Buchstaben. Behalten Sie nur eines von beiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' has 60 or more minutes or seconds. Correct it.</source>
      <translation>{field}: „{text}“ hat 60 oder mehr Minuten oder Sekunden. Berichtigen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' is an angle, but grid coordinates are expected. Check $INVERSE and $SOURCE_CRS.</source>
      <translation>{field}: „{text}“ ist ein Winkel, erwartet werden aber Gitterkoordinaten. Prüfen Sie $INVERSE und $SOURCE_CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' is not in the unit of its CRS. Convert it, or choose another CRS.</source>
      <translation>{field}: „{text}“ hat nicht die Einheit seines KBS. Rechnen Sie den Wert um oder wählen Sie ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/table.py"></location>
      <source>{field}: '{text}' is no number. Write it like 500123.45 or 500 123,45.</source>
      <translation>{field}: „{text}“ ist keine Zahl. Schreiben Sie sie wie 500123.45 oder 500 123,45.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Points from bearings and distances</source>
      <translation>Punkte aus Richtungen und Strecken</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>traverse,COGO,metes and bounds,deed,azimuth,DMS,polar points,misclosure,compass rule,Bowditch,curve,closure,mapcheck,parcel,acres</source>
      <translation>Kreisbogen,Flurstück,Polygonzug,Ringpolygon,polares Anhängen,Polarpunkte,Polaraufnahme,Richtungswinkel,Azimut,Gon,GMS,Grad Minuten Sekunden,Grenzbeschreibung,Abschlussfehler,traverse,COGO,metes and bounds,deed,azimuth,DMS,polar points,misclosure,compass rule,Bowditch,curve,closure,mapcheck,parcel,acres</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Draws a traverse, a deed or polar points from a list with a bearing and a distance in each row. True azimuths, and distances on the ground or the ellipsoid, are reduced to the grid.
Each row gives the point at the end of its leg, with the row's other columns.
With a known end, or for a closed loop, the log states the misclosure and its ratio to the length. The compass rule can distribute it. A loop also gives its area.
Advanced Parameters holds curves, a rotation, the known end, polar points, the geoid height, and units such as gon and chains.
A row that cannot be read stops the run, since every later point depends on it.</source>
      <translation>Berechnet einen Polygonzug, einen Grenzverlauf oder Polarpunkte aus einer Liste mit einer Richtung und einer Strecke je Zeile. Azimute sowie Strecken im Gelände oder auf dem Ellipsoid werden in das Gitter reduziert.
Jede Zeile ergibt den Endpunkt ihrer Seite, mit den übrigen Spalten der Zeile.
Bei bekanntem Endpunkt oder einem Ringpolygon nennt das Protokoll den Abschlussfehler und sein Verhältnis zur Zuglänge. Er lässt sich streckenproportional verteilen. Ein Ringpolygon liefert auch seine Fläche.
Unter „Fortgeschrittene Parameter“ stehen Bögen, eine Drehung, der bekannte Endpunkt, Polarpunkte, die Geoidundulation und Einheiten wie Gon und Chains.
Eine unlesbare Zeile bricht die Berechnung ab, weil jeder folgende Punkt von ihr abhängt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>A text file, workbook or table with one leg to a row, in order.</source>
      <translation>Eine Textdatei, Arbeitsmappe oder Tabelle mit einer Seite je Zeile, in der Reihenfolge des Zugs.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>If empty, it is found by its name or its values.</source>
      <translation>Wenn leer, wird sie an ihrem Namen oder ihren Werten erkannt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Bearing column</source>
      <translation>Spalte der Richtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Clockwise, such as 134.5, 134°30'00" or 149.4444g, or a quadrant: S 45°30' E.</source>
      <translation>Im Uhrzeigersinn, etwa 134.5, 134°30'00" oder 149.4444g, oder mit Quadrant: S 45°30' E.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Distance column</source>
      <translation>Spalte der Strecken</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Horizontal distances, in the grid's unit unless a distance unit is set.</source>
      <translation>Horizontalstrecken, in der Einheit des Gitters, sofern keine Streckeneinheit gesetzt ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Any conformal projected CRS. The results are in it.</source>
      <translation>Ein beliebiges konformes projiziertes KBS. Die Ergebnisse liegen darin vor.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Start point (easting,northing)</source>
      <translation>Anfangspunkt (Rechtswert,Hochwert)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Type x,y on the grid, which is usually easting,northing, or pick it on the map.</source>
      <translation>Geben Sie x,y im Gitter ein, also meist Rechtswert,Hochwert, oder wählen Sie den Punkt in der Karte.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Bearings are</source>
      <translation>Art der Richtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Grid bearings</source>
      <translation>Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>True azimuths</source>
      <translation>Azimute</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>A true azimuth counts from the meridian through the start of its own leg.</source>
      <translation>Ein Azimut zählt vom Meridian durch den Anfang der jeweiligen Seite.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Distances are</source>
      <translation>Art der Strecken</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>On the grid</source>
      <translation>Im Gitter</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>On the ellipsoid</source>
      <translation>Auf dem Ellipsoid</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>On the ground</source>
      <translation>Im Gelände</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Measured distances and those of deeds are on the ground, and need a height.</source>
      <translation>Gemessene Strecken und solche aus Grenzbeschreibungen gelten im Gelände und erfordern eine Höhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>For distances on the ground. Give a number, or use the data-defined override for each leg's mean height.</source>
      <translation>Für Strecken im Gelände. Geben Sie eine Zahl an oder nutzen Sie die datendefinierte Übersteuerung für die mittlere Höhe jeder Seite.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Closed loop</source>
      <translation>Ringpolygon</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>The last leg should end at the start point. Reports the misclosure.</source>
      <translation>Die letzte Seite soll im Anfangspunkt enden. Der Abschlussfehler wird ausgegeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Known end point (easting,northing)</source>
      <translation>Bekannter Endpunkt (Rechtswert,Hochwert)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Where the last leg should end. Reports the misclosure.</source>
      <translation>Wo die letzte Seite enden soll. Der Abschlussfehler wird ausgegeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Rotation (degrees)</source>
      <translation>Drehung (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Added to every bearing, for a deed with its own basis of bearings: a line's bearing on the grid minus that in the deed.</source>
      <translation>Wird zu jeder Richtung addiert, wenn eine Grenzbeschreibung ihre eigene Bezugsrichtung hat: die Richtung einer Linie im Gitter minus die in der Beschreibung.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Distribute the misclosure by the compass rule</source>
      <translation>Abschlussfehler streckenproportional verteilen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Moves each point in proportion to the length from the start to it (Bowditch).</source>
      <translation>Verbessert jeden Punkt proportional zur Zuglänge vom Anfangspunkt bis zu ihm (Bowditch).</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Legs</source>
      <translation>Seiten</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Follow one another</source>
      <translation>Folgen aufeinander</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>All leave from the start</source>
      <translation>Gehen alle vom Anfangspunkt aus</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>The first is a traverse or a boundary, the second polar points round a station.</source>
      <translation>Das erste ergibt einen Polygonzug oder Grenzverlauf, das zweite Polarpunkte um einen Standpunkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>The end of each leg, with its row, its coordinates and its reductions.</source>
      <translation>Der Endpunkt jeder Seite, mit ihrer Zeile, seinen Koordinaten und den Reduktionen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Lines</source>
      <translation>Linien</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>A line or an arc for each leg, with its row and a label.</source>
      <translation>Eine Linie oder ein Bogen je Seite, mit ihrer Zeile und einer Beschriftung.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Polygon</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>The closed figure, with true arcs and its area.</source>
      <translation>Die geschlossene Figur mit echten Bögen und ihrem Flächeninhalt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>A closure sheet with the legs, the misclosure and the area.</source>
      <translation>Ein Berechnungsblatt mit den Seiten, dem Abschlussfehler und der Fläche.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Length on the grid</source>
      <translation>Zuglänge im Gitter</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Misclosure, in the grid's unit</source>
      <translation>Abschlussfehler, in der Einheit des Gitters</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Misclosure in x</source>
      <translation>Abschlussfehler in x</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Misclosure in y</source>
      <translation>Abschlussfehler in y</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Length divided by the misclosure</source>
      <translation>Zuglänge geteilt durch Abschlussfehler</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Area on the grid, in the square of its unit</source>
      <translation>Fläche im Gitter, im Quadrat seiner Einheit</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Area in acres</source>
      <translation>Fläche in Acres</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Area in hectares</source>
      <translation>Fläche in Hektar</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>Area on the ground</source>
      <translation>Fläche im Gelände</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>lines</source>
      <translation>Linien</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse.py"></location>
      <source>polygon</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>Radius column</source>
      <translation>Spalte der Radien</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>Makes a leg an arc on its chord: positive or with R to the right, negative or with L to the left. Columns named arc, delta and side are then read too.</source>
      <translation>Macht eine Seite zum Bogen über ihrer Sehne: positiv oder mit R nach rechts, negativ oder mit L nach links. Spalten für Bogenlänge, Zentriwinkel und Drehsinn werden dann ebenfalls gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>Arc length column</source>
      <translation>Spalte der Bogenlängen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>With the radius, it gives a curve without a chord.</source>
      <translation>Ergibt mit dem Radius einen Bogen ohne Sehne.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>Central angle column</source>
      <translation>Spalte der Zentriwinkel</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>Written like a bearing. A curve without a bearing is tangent to the leg before.</source>
      <translation>Geschrieben wie eine Richtung. Ein Bogen ohne Richtung schließt tangential an die vorige Seite an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>Curve side column</source>
      <translation>Spalte des Drehsinns</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>R or L, if the radius does not say it.</source>
      <translation>R oder L, falls der Radius es nicht angibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>For curves, the columns {names} are read too.</source>
      <translation>Für Bögen werden auch die Spalten {names} gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>The columns {names} seem to describe curves, but were not used: every leg is straight. To draw arcs, set {parameter}.</source>
      <translation>Die Spalten {names} scheinen Bögen zu beschreiben, wurden aber nicht verwendet: Jede Seite ist gerade. Setzen Sie {parameter}, um Bögen zu zeichnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>{parameter}: '{value}' cannot be read. Write it like {example}.</source>
      <translation>{parameter}: „{value}“ ist nicht lesbar. Schreiben Sie den Wert wie {example}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>The curve is said to turn both left and right. Keep one.</source>
      <translation>Der Bogen soll zugleich nach links und nach rechts führen. Behalten Sie eine Angabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>These values make no curve. Give two of chord, radius, arc length and central angle. The chord must be shorter than the arc and the diameter.</source>
      <translation>Diese Werte ergeben keinen Bogen. Geben Sie zwei von Sehne, Radius, Bogenlänge und Zentriwinkel an. Die Sehne muss kürzer sein als Bogen und Durchmesser.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>The values of {count} curve(s) disagree; the difference in length is in brackets: {places}. Where there are a chord and a radius, those were used. Check the others.</source>
      <translation>Bei {count} Bogen/Bögen widersprechen sich die Werte; der Längenunterschied steht in Klammern: {places}. Wo Sehne und Radius vorliegen, wurden diese verwendet. Prüfen Sie die übrigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>{places}: the curve would be tangent to the leg before if it turned the other way. Check its side. Where none is given, it turns right.</source>
      <translation>{places}: Der Bogen schlösse tangential an die vorige Seite an, wenn er zur anderen Seite führte. Prüfen Sie seinen Drehsinn. Ohne Angabe führt er nach rechts.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_curves.py"></location>
      <source>The columns {names} have values for curves alone, but were not used. If they give a side, an arc length or an angle, set $SIDE_FIELD, $ARC_FIELD or $DELTA_FIELD.</source>
      <translation>Die Spalten {names} haben nur bei Bögen Werte, wurden aber nicht verwendet. Geben sie Drehsinn, Bogenlänge oder Winkel an, setzen Sie $SIDE_FIELD, $ARC_FIELD oder $DELTA_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>The sides cross or enclose nothing, so the area means little. Check the legs.</source>
      <translation>Die Seiten kreuzen sich oder umschließen nichts; die Fläche sagt daher wenig aus. Prüfen Sie die Seiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>1:{ratio:,.0f}</source>
      <translation>1 : {ratio:.0f}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>exact</source>
      <translation>fehlerfrei</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Closure</source>
      <translation>Abschluss</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Area on the grid</source>
      <translation>Fläche im Gitter</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>{area:,.1f} {unit}², or {large:,.4f} ha</source>
      <translation>{area:.1f} {unit}² oder {large:.4f} ha</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>{area:,.0f} {unit}², or {large:,.4f} acres</source>
      <translation>{area:.0f} {unit}² oder {large:.4f} Acres</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Closure sheet: {name}</source>
      <translation>Berechnungsblatt: {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Misclosure, computed minus known</source>
      <translation>Abschlussfehler, Ist minus Soll</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Compass rule</source>
      <translation>Streckenproportional</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Adjustment</source>
      <translation>Fehlerverteilung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>East of the start ({unit})</source>
      <translation>Östlich des Anfangspunkts ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>North of the start ({unit})</source>
      <translation>Nördlich des Anfangspunkts ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Each leg's end has its number.</source>
      <translation>Das Ende jeder Seite trägt ihre Nummer.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Bearing</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Distance</source>
      <translation>Strecke</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Curve</source>
      <translation>Bogen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Start point</source>
      <translation>Anfangspunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Bearings and distances are the list's. A curve has those of its chord.</source>
      <translation>Richtungen und Strecken sind die der Liste. Ein Bogen hat die seiner Sehne.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_figure.py"></location>
      <source>Only the first {count} are shown.</source>
      <translation>Nur die ersten {count} werden gezeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>Chains</source>
      <translation>Chains (Ketten)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>Links</source>
      <translation>Links (Kettenglieder)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>Rods</source>
      <translation>Rods (Ruten)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>Distance unit</source>
      <translation>Streckeneinheit</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>Also of the distances that are added. A chain is 66 US survey feet, or 100 links.</source>
      <translation>Gilt auch für die hinzugefügten Strecken. Eine Chain hat 66 US-Vermessungsfuß oder 100 Links.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The unit of bearings that are bare numbers, and of the angles that are added.</source>
      <translation>Die Einheit der Richtungen, die als bloße Zahlen vorliegen, und der hinzugefügten Winkel.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>Bearing format</source>
      <translation>Format der Richtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>Packed DDD.MMSS</source>
      <translation>Gepackt (GGG.MMSS)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>Calculators and instruments pack 45°30'15" as 45.3015.</source>
      <translation>Taschenrechner und Instrumente schreiben 45°30'15" gepackt als 45.3015.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>North</source>
      <translation>Nord</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>South</source>
      <translation>Süd</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>Bearings count from</source>
      <translation>Nullrichtung</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>If not set: north. Directions on south-oriented grids, and old US azimuths, count clockwise from south. Quadrant bearings are not affected.</source>
      <translation>Wenn nicht gesetzt: Nord. Richtungen in südorientierten Gittern und alte US-Azimute zählen von Süd aus im Uhrzeigersinn. Richtungen mit Quadrant sind nicht betroffen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>$BEARING_FIELD and $DISTANCE_FIELD are the same column. Choose two.</source>
      <translation>$BEARING_FIELD und $DISTANCE_FIELD sind dieselbe Spalte. Wählen Sie zwei verschiedene.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>right</source>
      <translation>rechts</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>left</source>
      <translation>links</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>It is not clear which columns hold the legs. Set $BEARING_FIELD and $DISTANCE_FIELD.</source>
      <translation>Es ist unklar, welche Spalten die Seiten enthalten. Setzen Sie $BEARING_FIELD und $DISTANCE_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The bearings are read from '{bearing}', and the distances from '{distance}'.</source>
      <translation>Die Richtungen werden aus „{bearing}“ gelesen, die Strecken aus „{distance}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>That is a guess. If it is wrong, set $BEARING_FIELD and $DISTANCE_FIELD.</source>
      <translation>Das ist eine Vermutung. Falls sie falsch ist, setzen Sie $BEARING_FIELD und $DISTANCE_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>$INPUT has more than {limit} rows. Split it.</source>
      <translation>$INPUT hat mehr als {limit} Zeilen. Teilen Sie die Liste auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>$INPUT has no rows. Give one row to each leg.</source>
      <translation>$INPUT hat keine Zeilen. Geben Sie eine Zeile je Seite an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>{place} is no leg, and was left out: '{text}'.</source>
      <translation>{place} ist keine Seite und wurde ausgelassen: „{text}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>It holds another point than $START. Check that.</source>
      <translation>Sie enthält einen anderen Punkt als $START. Prüfen Sie das.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>{place}: {reason} Nothing was written, since the other points may depend on it.</source>
      <translation>{place}: {reason} Es wurde nichts geschrieben, weil die übrigen Punkte davon abhängen können.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The bearing is empty. Fill it in, or remove the row.</source>
      <translation>Die Richtung fehlt. Tragen Sie sie ein oder löschen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The bearing '{value}' is garbled. Set $ENCODING.</source>
      <translation>Die Richtung „{value}“ enthält falsch gelesene Zeichen. Setzen Sie $ENCODING.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The O in '{value}' may be east or west. Write E or W.</source>
      <translation>Das O in „{value}“ kann Ost oder West bedeuten. Schreiben Sie E oder W.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The bearing '{value}' has 60 or more minutes or seconds. Correct it, or $ANGLE_FORMAT.</source>
      <translation>Die Richtung „{value}“ hat 60 oder mehr Minuten oder Sekunden. Berichtigen Sie den Wert oder $ANGLE_FORMAT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The bearing '{value}' exceeds its circle or quadrant. Correct it, or for gon set $ANGLE_UNIT.</source>
      <translation>Die Richtung „{value}“ überschreitet den Vollkreis oder ihren Quadranten. Berichtigen Sie sie oder setzen Sie für Gon $ANGLE_UNIT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>'{value}' is no bearing. Write it like 134.5, 134°30'00" or S 45°30' E.</source>
      <translation>„{value}“ ist keine Richtung. Schreiben Sie sie wie 134.5, 134°30'00" oder S 45°30' E.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The distance is empty. Fill it in, or remove the row.</source>
      <translation>Die Strecke fehlt. Tragen Sie sie ein oder löschen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The distance '{value}' may have decimals or thousands. Set $DECIMAL_MARK.</source>
      <translation>Bei der Strecke „{value}“ kann das Zeichen Dezimalstellen oder Tausender abtrennen. Setzen Sie $DECIMAL_MARK.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The distance '{value}' is in another unit. Set $DISTANCE_UNIT.</source>
      <translation>Die Strecke „{value}“ hat eine andere Einheit. Setzen Sie $DISTANCE_UNIT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The distance '{value}' is negative or not finite. To go back, turn the bearing.</source>
      <translation>Die Strecke „{value}“ ist negativ oder nicht endlich. Um zurückzugehen, geben Sie die Gegenrichtung an.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>'{value}' is no distance. Write one number, such as 120.45.</source>
      <translation>„{value}“ ist keine Strecke. Schreiben Sie eine einzelne Zahl, etwa 120.45.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The bearings were read as decimal degrees, but all of them could be packed DDD.MMSS. If they are, set $ANGLE_FORMAT; if not, give them a degree sign.</source>
      <translation>Die Richtungen wurden als Dezimalgrad gelesen, könnten aber alle als GGG.MMSS gepackt sein. Setzen Sie in diesem Fall $ANGLE_FORMAT; geben Sie ihnen andernfalls ein Gradzeichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>Read as packed, the loop closes far better.</source>
      <translation>Gepackt gelesen schließt das Ringpolygon weit besser.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>{crs} is south-oriented, but the bearings were counted from north. Set $ZERO to say which they count from.</source>
      <translation>{crs} ist nach Süden orientiert, die Richtungen wurden aber ab Nord gezählt. Geben Sie unter $ZERO an, ab wo sie zählen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The name '{field}' states another unit than the column is read in. Set {parameter}.</source>
      <translation>Der Name „{field}“ nennt eine andere Einheit als die, in der die Spalte gelesen wird. Setzen Sie {parameter}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The bearings were read from '{field}' alone, but '{following}' may hold their minutes. If so, join degrees, minutes and seconds in one column, as 45-30-15.</source>
      <translation>Die Richtungen wurden allein aus „{field}“ gelesen, „{following}“ enthält aber möglicherweise ihre Minuten. Fassen Sie in diesem Fall Grad, Minuten und Sekunden in einer Spalte zusammen, etwa 45-30-15.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>{field} may hold only the start of each value, and {following} more of it. If so, put semicolons between the columns.</source>
      <translation>{field} enthält möglicherweise nur den Anfang jedes Werts und {following} den Rest. Trennen Sie die Spalten in diesem Fall mit Semikolons.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_legs.py"></location>
      <source>The bearing may have lost whole days, which GDAL drops from a duration in an XLS file. Save the workbook as XLSX.</source>
      <translation>Bei der Richtung fehlen möglicherweise ganze Tage, die GDAL bei einer Zeitdauer in einer XLS-Datei weglässt. Speichern Sie die Arbeitsmappe als XLSX.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>Legs that all leave from the start have no misclosure. Set $MODE to follow one another, or leave out $END, $CLOSED, $ADJUST and $POLYGON.</source>
      <translation>Seiten, die alle vom Anfangspunkt ausgehen, haben keinen Abschlussfehler. Setzen Sie $MODE auf „Folgen aufeinander“ oder lassen Sie $END, $CLOSED, $ADJUST und $POLYGON weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>A closed loop ends at $START. Set either $CLOSED or $END; a $POLYGON is closed.</source>
      <translation>Ein Ringpolygon endet bei $START. Setzen Sie entweder $CLOSED oder $END; ein $POLYGON ist geschlossen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>$ADJUST needs a misclosure. Set $END, or $CLOSED for a loop.</source>
      <translation>$ADJUST erfordert einen Abschlussfehler. Setzen Sie $END oder, für einen geschlossenen Zug, $CLOSED.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>{parameter} is {point} in {own}, which is {moved} on the grid.</source>
      <translation>{parameter} ist {point} in {own}, im Gitter also {moved}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>{parameter} ({point}) is not on the map of {crs}. Check it and $CRS. x, usually the easting, comes first.</source>
      <translation>{parameter} ({point}) liegt nicht auf der Karte von {crs}. Prüfen Sie den Punkt und $CRS. Zuerst steht x, meist der Rechtswert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>{parameter} ({point}) fits the area of {crs} only if feet and metres were mixed up. Give it in the grid's unit, or choose the CRS in its own.</source>
      <translation>{parameter} ({point}) passt nur dann in das Gebiet von {crs}, wenn Fuß und Meter verwechselt wurden. Geben Sie den Punkt in der Einheit des Gitters an oder wählen Sie das KBS in der Einheit des Punktes.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>{parameter} ({point}) lies outside the area of {crs}, so the legs get the reductions of another place. With assumed coordinates, take bearings and distances to be on the grid.</source>
      <translation>{parameter} ({point}) liegt außerhalb des Gebiets von {crs}; die Seiten erhalten daher die Reduktionen eines anderen Ortes. Nehmen Sie bei angenommenen Koordinaten Richtungen und Strecken als Gitterwerte.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>{parameter} ({point}) lies far outside the area of {crs}. Check it and $CRS. x, usually the easting, comes first.</source>
      <translation>{parameter} ({point}) liegt weit außerhalb des Gebiets von {crs}. Prüfen Sie den Punkt und $CRS. Zuerst steht x, meist der Rechtswert.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>Distances on the ground need a height. Set $HEIGHT or $DEM.</source>
      <translation>Strecken im Gelände erfordern eine Höhe. Setzen Sie $HEIGHT oder $DEM.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>The height adds fields but moves no point. If the distances were measured on the ground, set $DISTANCE_TYPE.</source>
      <translation>Die Höhe fügt Felder hinzu, verschiebt aber keinen Punkt. Wurden die Strecken im Gelände gemessen, setzen Sie $DISTANCE_TYPE.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>The leg leaves the map of {crs}, or is too long for it. Check the distance, its unit and $START.</source>
      <translation>Die Seite verlässt die Karte von {crs} oder ist zu lang dafür. Prüfen Sie die Strecke, ihre Einheit und $START.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>The leg has no height, which a distance on the ground needs. Fill in its $HEIGHT, or use a $DEM and a $GEOID that cover it.</source>
      <translation>Der Seite fehlt die Höhe, die eine Strecke im Gelände erfordert. Tragen Sie ihren Wert für $HEIGHT ein oder wählen Sie $DEM und $GEOID so, dass sie die Seite abdecken.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>The last point is near $START. For the misclosure of a loop, set $CLOSED.</source>
      <translation>Der letzte Punkt liegt nahe bei $START. Setzen Sie $CLOSED, um den Abschlussfehler zu erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>All distances are 0, so $ADJUST has no length.</source>
      <translation>Alle Strecken sind 0, daher fehlt für $ADJUST die Zuglänge.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>The misclosure was distributed by the compass rule.</source>
      <translation>Der Abschlussfehler wurde streckenproportional verteilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>The traverse closes exactly.</source>
      <translation>Der Polygonzug schließt exakt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>Misclosure: {MISCLOSURE:.4f} in {LENGTH:.3f}, or 1:{MISCLOSURE_RATIO:,.0f}. Computed minus known: x {MISCLOSURE_X:+.4f}, y {MISCLOSURE_Y:+.4f}, grid bearing {bearing}. Lengths are in the grid's unit.</source>
      <translation>Abschlussfehler: {MISCLOSURE:.4f} auf {LENGTH:.3f} oder 1:{MISCLOSURE_RATIO:.0f}. Ist minus Soll: x {MISCLOSURE_X:+.4f}, y {MISCLOSURE_Y:+.4f}, Richtungswinkel {bearing}. Die Strecken stehen in der Einheit des Gitters.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/surveying/traverse_route.py"></location>
      <source>A misclosure of 1:{ratio:.0f} points to a blunder. Check the units, the types of bearing and distance, and the legs that run along the misclosure.</source>
      <translation>Ein Abschlussfehler von 1:{ratio:.0f} deutet auf einen groben Fehler. Prüfen Sie die Einheiten, die Art der Richtungen und Strecken und die Seiten, die in Richtung des Abschlussfehlers verlaufen.</translation>
    </message>
  </context>
</TS>
