"""Whole data sets. Coordinates are compared with PROJ's through pyproj, all else with the input."""

import numpy as np
import pytest
from datasets import (
    add_table,
    all_but_coordinates,
    cadastre,
    execute,
    pin_labels,
    project_dataset,
    vertices_of,
)
from files import read_table, snapshot, sql, table_names, write_table
from layers import Log, crs, layer, points
from osgeo import gdal, ogr
from osgeo_utils.samples import validate_gpkg
from pyproj import Proj, Transformer
from qgis.core import (
    QgsEditorWidgetSetup,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProperty,
    QgsRelation,
    QgsVectorLayer,
)

from widestrip.algorithms.layers.datasets.links import load_styles

STRIP = {"CENTRAL_MERIDIAN": 10.5}
BESSEL = Proj("+proj=tmerc +lon_0=10.5 +ellps=bessel")


@pytest.fixture
def zones(tmp_path):
    (tmp_path / "in").mkdir()
    return [cadastre(tmp_path / "in" / f"gk{zone}.gpkg", zone) for zone in (2, 3, 4)]


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.gpkg"


def in_strip(xy, epsg):
    return np.transpose(BESSEL(*Proj(f"EPSG:{epsg}")(*np.transpose(xy), inverse=True)))


def test_there_and_back_nothing_differs_but_rounding(zones, out, tmp_path):
    source, back = zones[0], tmp_path / "back.gpkg"
    there = project_dataset([source], out, **STRIP)
    project_dataset([out], back, TARGET_CRS="EPSG:31466")
    assert there.log.warnings == []
    assert all_but_coordinates(back) == all_but_coordinates(source)
    for table in ("parcels", "roads", "labels"):
        given = vertices_of(source, table)
        assert vertices_of(out, table) == pytest.approx(in_strip(given, 31466), abs=1e-6, rel=0)
        assert vertices_of(back, table) == pytest.approx(given, abs=1e-8, rel=0)
    pinned = np.array([sql(each, "SELECT lab_x, lab_y FROM labels")[0] for each in (out, back)])
    places = np.array([vertices_of(each, "labels")[0] for each in (out, back)])
    assert pinned == pytest.approx(places, abs=1e-8, rel=0)
    line = ogr.CreateGeometryFromWkb(read_table(f"{out}|layername=roads")[0][2])
    assert line.GetPointZM(1)[2:] == (81, 2193)


def test_the_result_is_as_valid_as_its_sources_and_has_an_index(zones, out):
    project_dataset(zones, out, TOLERANCE=0.01, ADD_FACTORS=True, **STRIP)
    faults = [
        validate_gpkg.check(str(each), abort_at_first_error=False) for each in (out, zones[0])
    ]
    assert {code for code, _ in faults[0]} <= {code for code, _ in faults[1]}
    parcels = QgsVectorLayer(f"{out}|layername=parcels_3")
    assert len(list(parcels.getFeatures(parcels.extent()))) == 2
    assert sql(out, "SELECT count(*) FROM rtree_parcels_3_shape") == [(2,)]
    ((scale,),) = sql(out, "SELECT scale FROM labels")
    place = BESSEL(*vertices_of(out, "labels")[0], inverse=True)
    assert scale == pytest.approx(BESSEL.get_factors(*place).meridional_scale, abs=1e-9)


def test_equal_names_get_a_suffix_and_all_that_refers_to_them_follows(zones, out):
    project_dataset([zones[0].parent], out)
    assert sql(out, "SELECT * FROM owned_2") == [("3-0", "first of 3-0"), ("3-1", "first of 3-1")]
    assert sql(out, "SELECT \"table\" FROM pragma_foreign_key_list('owners_3')") == [("parcels_3",)]
    relations = (
        "SELECT base_table_name, related_table_name, mapping_table_name FROM gpkgext_relations"
    )
    assert sql(out, relations)[1] == ("parcels_2", "owners_2", "heirs_2")
    assert sql(out, "SELECT tbl_name FROM sqlite_master WHERE name = 'stamp_3'") == [("parcels_3",)]
    assert QgsVectorLayer(f"{out}|layername=labels_3").labelsEnabled()
    # The strip runs through the middle of all the data.
    ends = vertices_of(out, "parcels")[:, 0].min(), vertices_of(out, "parcels_3")[:, 0].max()
    assert ends[0] == pytest.approx(-ends[1], rel=0.01)


def test_merging_renumbers_keys_and_relations_follow(zones, out):
    result = project_dataset(zones, out, MERGE=True, **STRIP)
    keys = sql(out, "SELECT objectid, source_file, source_key FROM parcels")
    assert keys[:4] == [
        (100, "gk2.gpkg", 100),
        (110, "gk2.gpkg", 110),
        (111, "gk3.gpkg", 100),
        (112, "gk3.gpkg", 110),
    ]
    owned = sql(out, "SELECT * FROM owned")
    assert len(owned) == 6 and all(name == f"first of {pid}" for pid, name in owned)
    joined = "heirs JOIN parcels ON base_id = objectid JOIN owners ON related_id = owners.id"
    assert sql(out, f"SELECT pid, name FROM {joined}") == [
        (f"{zone}-1", f"first of {zone}-1") for zone in (2, 3, 4)
    ]
    assert sql(out, "SELECT * FROM codes") == [("W", "wood")]
    assert result.warned("renumbered in parcels (4)")


def test_an_undeclared_reference_follows_with_a_warning(zones, out):
    for zone, path in enumerate(zones, 2):
        execute(
            path, f"CREATE TABLE deeds (parcel_id, pid); INSERT INTO deeds VALUES (110, '{zone}-1')"
        )
    result = project_dataset(zones, out, MERGE=True)
    pairs = sql(
        out, "SELECT deeds.pid = parcels.pid FROM deeds JOIN parcels ON parcel_id = objectid"
    )
    assert pairs == [(1,)] * 3 and result.warned("'parcel_id' of 'deeds'")


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (
            "ALTER TABLE owners ADD born DATE",
            "only one of gk2.gpkg and gk3.gpkg has the field 'born'",
        ),
        ("UPDATE codes SET meaning = 'water'", "'code' must be unique, but is 'W' in both"),
        ("UPDATE gpkg_data_column_constraints SET description = 'Sea'", "'use' has another type"),
    ],
)
def test_what_cannot_be_merged_is_refused(change, reason, zones, out, tmp_path):
    execute(zones[1], change)
    with pytest.raises(QgsProcessingException, match=reason):
        project_dataset(zones, out, MERGE=True)
    assert [path.name for path in tmp_path.iterdir()] == ["in"]


def test_zones_meet_on_one_datum_shift(out, tmp_path):
    """One point of Pulkovo 1942 in two zones, for which QGIS has different default shifts."""
    place = Proj("EPSG:28404")(4691955.601, 6101455.311, inverse=True)
    files = [
        write_table(
            tmp_path / f"{code}.gpkg",
            ["POINT ({!r} {!r})".format(*Proj(f"EPSG:{code}")(*place))],
            "p",
            epsg=code,
        )
        for code in (28404, 28405)
    ]
    result = project_dataset(files, out, CENTRAL_MERIDIAN=20, DATUM="EPSG:4258", MERGE=True)
    one, other = vertices_of(out, "p")
    assert one == pytest.approx(other, abs=1e-7, rel=0)
    assert sum(text.startswith("Datum shift") for text in result.log.infos) == 1
    assert not result.warned("shift")


@pytest.mark.parametrize("tolerance", [0, 0.001])
def test_shared_edges_stay_shared_to_the_bit(tolerance, zones, out):
    project_dataset(zones[:1], out, TOLERANCE=tolerance, DATUM="EPSG:4258", **STRIP)
    parcels = [ogr.CreateGeometryFromWkb(row[2]) for row in read_table(f"{out}|layername=parcels")]
    arcs = [set(each.GetGeometryRef(0).GetLinearGeometry().GetPoints()) for each in parcels]
    assert len(arcs[0] & arcs[1]) > 10
    assert {*map(tuple, vertices_of(out, "roads"))} <= {*map(tuple, vertices_of(out, "parcels"))}


def test_a_folder_of_shapefiles_with_a_style(out, tmp_path):
    (folder := tmp_path / "in" / "zone3").mkdir(parents=True)
    write_table(folder / "stones.shp", ["POINT (3500000 5600000)"], epsg=31467)
    file = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(folder / "names.shp"))
    fields = [(name, ogr.OFTReal) for name in ("rot", "lab_x", "lab_y")]
    row = 0, "POINT (2561000 5601000)", 270, 2561000, 5601000
    add_table(file, "names", 31466, ogr.wkbPoint, fields, [row])
    file = None
    styled = pin_labels(QgsVectorLayer(str(folder / "names.shp")), '360 - "rot"')
    styled.saveNamedStyle(str(folder / "names.qml"))
    (folder / "notes.doc").write_text("no data")
    result = project_dataset([tmp_path / "in"], out, DATUM="EPSG:4258", **STRIP)
    assert table_names(out) == ["layer_styles", "names", "stones"]
    ((rotation, *pinned),) = sql(out, "SELECT rot, lab_x, lab_y FROM names")
    # The convergences of PROJ differ by 3.476° there, and this field counts the other way round.
    assert rotation == pytest.approx(270 - 3.476, abs=5e-4)
    assert pinned == pytest.approx(vertices_of(out, "names")[0], abs=1e-8, rel=0)
    assert result.log.warnings == result.warned("are left out: notes.doc.") != []


def test_a_file_geodatabase_keeps_keys_domains_and_its_relation(out, tmp_path):
    path = tmp_path / "a.gdb"
    file = gdal.GetDriverByName("OpenFileGDB").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    file.AddFieldDomain(ogr.CreateCodedFieldDomain("use", "", ogr.OFTInteger, 0, {1: "Wood"}))
    use = ogr.FieldDefn("use", ogr.OFTInteger)
    use.SetDomainName("use")
    add_table(file, "stones", 31467, ogr.wkbPoint, [use], [(40, "POINT (3500000 5600000)", 1)])
    add_table(file, "visits", None, ogr.wkbNone, [("stone", ogr.OFTInteger)], [(3, None, 40)])
    relation = gdal.Relationship("visited", "stones", "visits", gdal.GRC_ONE_TO_MANY)
    relation.SetLeftTableFields(["OBJECTID"])
    relation.SetRelatedTableType("feature")
    relation.SetRightTableFields(["stone"])
    # GDAL adds a relation only to tables that it has written out.
    file = None
    file = gdal.OpenEx(str(path), gdal.OF_UPDATE)
    assert file.AddRelationship(relation)
    file = None
    assert project_dataset([path], out, **STRIP).log.warnings == []
    assert sql(
        out, "SELECT visits.OBJECTID FROM visits JOIN stones ON stone = stones.OBJECTID"
    ) == [(3,)]
    assert sql(out, "SELECT \"table\" FROM pragma_foreign_key_list('visits')") == [("stones",)]
    assert sql(out, "SELECT description FROM gpkg_data_column_constraints WHERE value = '1'") == [
        ("Wood",)
    ]
    assert vertices_of(out, "stones") == pytest.approx(in_strip([(3.5e6, 5.6e6)], 31467), abs=1e-6)


def test_layers_of_the_project_bring_their_styles_filters_and_relations(zones, out, qgis_project):
    parcels = QgsVectorLayer(f"{zones[0]}|layername=parcels", "Plots")
    roads = QgsVectorLayer(f"{zones[0]}|layername=roads", "Main roads")
    roads.setSubsetString("fid = 7")
    trees = points(
        [(2561000, 5601000)], "EPSG:31466", fields="plot:integer,a:double", rows=[[110, 90.0]]
    )
    trees.setName("trees")
    trees.renderer().symbol().setDataDefinedAngle(QgsProperty.fromField("a"))
    qgis_project.addMapLayers([parcels, roads, trees])
    relation = QgsRelation()
    relation.setId("grows")
    relation.setName("grows")
    relation.setReferencedLayer(parcels.id())
    relation.setReferencingLayer(trees.id())
    relation.addFieldPair("plot", "objectid")
    qgis_project.relationManager().addRelation(relation)
    (context := QgsProcessingContext()).setProject(qgis_project)
    layers = [parcels, roads.id(), trees]
    result = project_dataset([], out, LAYERS=layers, context=context, DATUM="EPSG:4258", **STRIP)
    assert table_names(out) == ["Main roads", "layer_styles", "parcels", "trees"]
    assert sql(out, 'SELECT fid FROM "Main roads"') == [(7,)]
    assert sql(out, "SELECT \"table\" FROM pragma_foreign_key_list('trees')") == [("parcels",)]
    assert sql(out, "SELECT a FROM trees")[0][0] == pytest.approx(93.476, abs=5e-4)
    assert (
        QgsVectorLayer(f"{out}|layername=trees").renderer().symbol().dataDefinedAngle().isActive()
    )
    assert result.warned("stamp") and result.warned("the relation of parcels and owners")


def linked_by_styles(folder, zone, project):
    """Owners whose relation to their plot, and whose list of kinds, only their style knows."""
    folder.mkdir()
    file = ogr.GetDriverByName("GPKG").CreateDataSource(path := str(folder / "a.gpkg"))
    names, place = [("name", ogr.OFTString)], f"POINT ({zone}500000 5500000)"
    add_table(file, "plots", 31464 + zone, ogr.wkbPoint, names, [(1, place, f"plot {zone}")])
    add_table(file, "kinds", None, ogr.wkbNone, names, [(1, None, f"kind {zone}")])
    fields = [("of", ogr.OFTInteger), ("sort", ogr.OFTInteger)]
    add_table(file, "owners", None, ogr.wkbNone, fields, [(1, None, 1, 1)])
    file = None
    plots, kinds, owners = project.addMapLayers(
        [QgsVectorLayer(f"{path}|layername={name}", name) for name in ("plots", "kinds", "owners")]
    )
    relation = QgsRelation()
    relation.setId(f"owns {zone}")
    relation.setName("owns")
    relation.setReferencedLayer(plots.id())
    relation.setReferencingLayer(owners.id())
    relation.addFieldPair("of", "fid")
    project.relationManager().addRelation(relation)
    values = {
        "Layer": kinds.id(),
        "LayerName": "kinds",
        "LayerSource": kinds.source(),
        "Key": "fid",
    }
    owners.setEditorWidgetSetup(
        1, QgsEditorWidgetSetup("RelationReference", {"Relation": relation.id()})
    )
    owners.setEditorWidgetSetup(2, QgsEditorWidgetSetup("ValueRelation", values))
    for each in (plots, owners):
        each.saveStyleToDatabase("usual", "", True, "")
    return [plots, kinds, owners]


@pytest.mark.parametrize("as_layers", [False, True])
def test_links_in_styles_follow_the_keys_and_leave_the_originals(
    as_layers, tmp_path, out, qgis_project
):
    old = [linked_by_styles(tmp_path / f"zone{zone}", zone, qgis_project) for zone in (2, 3)]
    (context := QgsProcessingContext()).setProject(qgis_project)
    given = {"LAYERS": [*old[0], *old[1]]} if as_layers else {}
    files = [] if as_layers else [tmp_path / "zone2", tmp_path / "zone3"]
    project_dataset(files, out, context=context, MERGE=True, **given, **STRIP)
    joined = 'owners JOIN plots ON plots.fid = "of" JOIN kinds ON kinds.fid = sort'
    assert sql(out, f"SELECT owners.source_file, plots.name, kinds.name FROM {joined}") == [
        (f"zone{zone}/a.gpkg", f"plot {zone}", f"kind {zone}") for zone in (2, 3)
    ]
    addresses = [f"{out}|layername={each.name()}" for each in old[0]]
    new = qgis_project.addMapLayers([QgsVectorLayer(each, "new") for each in addresses])
    load_styles(dict(zip(addresses, new)))
    relations = qgis_project.relationManager().relations()
    ends = {(each.referencedLayer(), each.referencingLayer()) for each in relations.values()}
    assert ends == {(plots, owners) for plots, _, owners in (*old, new)}
    assert relations[new[2].editorWidgetSetup(1).config()["Relation"]].referencedLayer() is new[0]
    assert new[2].editorWidgetSetup(2).config()["Layer"] == new[1].id()


def with_kinds(path, kinds, widget):
    """A plot of the last of the `kinds`, which are codes and names. Its style has the `widget`."""
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    rows = [(number, None, *kind) for number, kind in enumerate(kinds, 1)]
    fields = [("code", ogr.OFTInteger), ("name", ogr.OFTString)]
    add_table(file, "kinds", None, ogr.wkbNone, fields, rows)
    rows = [(1, "POINT (3500000 5500000)", kinds[-1][0])]
    add_table(file, "plots", 31467, ogr.wkbPoint, [("sort", ogr.OFTInteger)], rows)
    file = None
    if widget:
        plots = QgsVectorLayer(f"{path}|layername=plots")
        values = {"LayerSource": f"{path}|layername=kinds", **widget}
        plots.setEditorWidgetSetup(1, QgsEditorWidgetSetup("ValueRelation", values))
        plots.saveStyleToDatabase("usual", "", True, "")
    return path


@pytest.mark.parametrize("both_have_styles", [True, False])
@pytest.mark.parametrize(
    ("kinds", "widget", "refusal"),
    [
        ([(1, "vines")], {"Key": "code"}, "'code' must be unique, but is 1"),
        ([(1, "vines")], {"Key": "code", "AllowMulti": True}, "'code' must be unique, but is 1"),
        ([(1, "vines")], {"Key": "fid", "AllowMulti": True}, "'sort' .* holds lists of them"),
        ([(1, "vines")], {"Key": "fid"}, None),
        ([(1, "wood")], {"Key": "fid", "AllowMulti": True}, None),
        ([(1, "wood"), (2, "vines")], {"Key": "code"}, None),
    ],
)
def test_a_merge_never_changes_what_a_code_means(
    kinds, widget, refusal, both_have_styles, tmp_path, out
):
    files = [
        with_kinds(tmp_path / "a.gpkg", [(1, "wood")], widget),
        with_kinds(tmp_path / "b.gpkg", kinds, both_have_styles and widget),
    ]
    if refusal:
        with pytest.raises(QgsProcessingException, match=refusal):
            project_dataset(files, out, MERGE=True, **STRIP)
        return
    project_dataset(files, out, MERGE=True, **STRIP)
    joined = f"plots JOIN kinds ON kinds.{widget['Key']} = sort ORDER BY 1"
    shown = sql(out, f"SELECT DISTINCT plots.source_file, name FROM {joined}")
    assert shown == [("a.gpkg", "wood"), ("b.gpkg", kinds[-1][1])]


def test_a_folder_may_hold_rasters_and_notes(zones, out):
    gdal.GetDriverByName("GTiff").Create(str(zones[0].with_name("dem.tif")), 2, 2)
    zones[0].with_name("readme.txt").write_text("Read me.")
    assert project_dataset([zones[0].parent], out).warned("left out: dem.tif, readme.txt.")


def test_what_cannot_come_along_is_named(zones, out):
    tiles = gdal.GetDriverByName("GPKG").Create(
        str(zones[0]), 4, 4, 1, options=["APPEND_SUBDATASET=YES", "RASTER_TABLE=photo"]
    )
    tiles.SetGeoTransform((0, 1, 0, 0, 0, -1))
    tiles = None
    execute(zones[0], "CREATE TABLE qgis_projects (name); INSERT INTO qgis_projects VALUES ('a')")
    assert project_dataset(zones[:1], out).warned("only there: photo, qgis_projects.")


def test_a_failure_stops_the_run_unless_it_is_allowed(out, tmp_path):
    path = write_table(tmp_path / "<b>.gpkg", ["POINT (9 50)", "POINT (9 95)"], "p")
    with pytest.raises(QgsProcessingException, match=r"Feature 2.*ALLOW_FAILURES"):
        project_dataset([path], out)
    assert not out.exists()
    report = tmp_path / "report.html"
    result = project_dataset(
        [path], out, ALLOW_FAILURES=True, REPORT=str(report), STRIP="EPSG:25832"
    )
    assert result["FAILED_COUNT"] == 1
    assert sql(out, "SELECT n, geom IS NULL FROM p") == [(0, 0), (1, 1)]
    page = report.read_text("utf-8")
    assert "(9, 95)" in page and "0.9996000" in page and "<b>" not in page


def test_the_report_is_a_record(zones, out, tmp_path):
    report = tmp_path / "report.html"
    project_dataset(zones, out, STRIP="EPSG:25832", OPERATION="EPSG:1776", REPORT=str(report))
    page = report.read_text("utf-8")
    for text in (
        "gk4.gpkg, owners",
        "EPSG:31468",
        "DHDN to ETRS89 (2), 3 m",
        "Shape_Area",
        "lab_x",
    ):
        assert text in page
    pipeline = Transformer.from_pipeline("EPSG:1776")
    lon, lat = Proj("EPSG:31466")(2561000, 5601000, inverse=True)
    expected = Proj("EPSG:25832")(*pipeline.transform(lat, lon)[::-1])
    assert vertices_of(out, "labels")[0] == pytest.approx(expected, abs=1e-6, rel=0)


def test_a_cut_makes_the_table_multipart(out, tmp_path):
    path = write_table(tmp_path / "a.gpkg", ["LINESTRING (120 -5, 120 5)", "LINESTRING (9 0, 9 1)"])
    project_dataset([path], out, STRIP="EPSG:32632")
    assert sql(out, "SELECT geometry_type_name FROM gpkg_geometry_columns") == [
        ("MULTILINESTRING",)
    ]
    parts = [ogr.CreateGeometryFromWkb(row[2]).GetGeometryCount() for row in read_table(out)]
    assert parts == [2, 1]


@pytest.mark.parametrize("after", [5, 40, 89])
def test_cancel_leaves_nothing(after, zones, out, tmp_path):
    log, shares = Log(), []
    log.progressChanged.connect(
        lambda share: (shares.append(share), share > after and log.cancel())
    )
    before = snapshot(tmp_path)
    assert project_dataset(zones, out, log=log).warned("Canceled")
    assert snapshot(tmp_path) == before and shares == sorted(shares)


def test_an_older_result_is_replaced_but_no_other_data(zones, out):
    for meridian in (9, 12):
        project_dataset(zones[:1], out, CENTRAL_MERIDIAN=meridian)
    assert "+lon_0=12" in QgsVectorLayer(f"{out}|layername=roads").crs().toProj()
    write_table(out, ["POINT (1 2)"], "mine")
    with pytest.raises(QgsProcessingException, match="'mine', which would be lost"):
        project_dataset(zones[:1], out)
    with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
        project_dataset(zones[:1], zones[0])


def test_odd_names_stay_text(out):
    source = layer(["Point (9 50)"], fields='a"; --:string', rows=[["x'); DROP"]])
    source.setName('it\'s "odd"')
    project_dataset([], out, LAYERS=[source, source.clone()], MERGE=True)
    rows = read_table(out)
    assert [row['a"; --'] for _, row, _ in rows] == ["x'); DROP"] * 2


def test_a_table_without_a_crs_is_refused(out):
    source = points([(9, 50)])
    source.setCrs(crs(""))
    with pytest.raises(QgsProcessingException, match="has no CRS"):
        project_dataset([], out, LAYERS=[source])


def test_a_style_of_one_file_moves_the_labels_of_all_that_are_merged(zones, out):
    execute(zones[1], "DELETE FROM layer_styles")
    project_dataset(zones, out, MERGE=True)
    pinned = np.array(sql(out, "SELECT lab_x, lab_y FROM labels"))
    assert pinned == pytest.approx(vertices_of(out, "labels"), abs=1e-8, rel=0)


def test_keys_in_text_and_in_pairs_follow_and_an_orphan_stays_one(zones, out):
    for zone, path in enumerate(zones, 2):
        execute(
            path,
            f"""
            CREATE TABLE parts (p TEXT REFERENCES parcels, k, pid, PRIMARY KEY (p, k));
            INSERT INTO parts VALUES (110, 1, '{zone}-1'), ({109 + zone}, 2, NULL);
            CREATE TABLE notes (a, b, FOREIGN KEY (a, b) REFERENCES parts (p, k));
            INSERT INTO notes VALUES ('110', 1);
            """,
        )
    project_dataset(zones, out, MERGE=True)
    assert (
        sql(out, "SELECT parts.pid = parcels.pid FROM parts JOIN parcels ON p = objectid")
        == [(1,)] * 3
    )
    assert len(sql(out, "SELECT DISTINCT p FROM notes JOIN parts ON p = a AND k = b")) == 3


def test_an_orphan_that_would_find_a_stranger_is_refused(zones, out):
    file = gdal.OpenEx(str(zones[0]), gdal.OF_UPDATE)
    file.GetLayerByName("parcels").DeleteFeature(110)
    file = None
    with pytest.raises(QgsProcessingException, match="is 110, which is no key in that file"):
        project_dataset(zones, out, MERGE=True)


def test_what_added_fields_would_break_is_named_and_records_are_not_taken_for_codes(zones, out):
    for path in zones:
        execute(
            path,
            """
            CREATE TABLE fees (id INTEGER PRIMARY KEY, amount);
            INSERT INTO fees VALUES (1, 5);
            CREATE VIEW due (a, b) AS SELECT * FROM fees;
            CREATE TRIGGER charge AFTER DELETE ON owners
                BEGIN INSERT INTO fees VALUES (NULL, 1); END;
            """,
        )
    assert project_dataset(zones, out, MERGE=True).warned("only there: due, charge.")
    assert sql(out, "SELECT sum(amount) FROM fees") == [(15,)]


def test_a_table_of_mixed_types_with_z_keeps_them(out, tmp_path):
    wkts = [
        "POINT Z (9 50 1)",
        "LINESTRING Z (9 50 1, 9 51 2)",
        "TIN Z (((9 50 1, 9 51 1, 10 50 1, 9 50 1)))",
    ]
    path = write_table(tmp_path / "a.gpkg", wkts, kind=ogr.wkbUnknown)
    project_dataset([path], out)
    assert [row[2][:5] for row in read_table(out)] == [row[2][:5] for row in read_table(path)]
