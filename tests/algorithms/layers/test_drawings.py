"""A drafter's DXF through our tools. ezdxf makes the drawings, reads them, and measures them."""

import math

import ezdxf
import numpy as np
import pytest
from ezdxf.enums import TextEntityAlignment
from layers import DATA, crs, layer, run
from qgis.core import QgsVectorLayer

GRID, BASE, FACTOR = "EPSG:6428", 3142000 + 1695000j, 0.99975


@pytest.fixture(scope="module")
def ground():
    """The WKT of a ground grid, and the complex factor that takes it to the grid about `BASE`."""
    given = {"BASE_POINT": "3142000,1695000", "COMBINED_FACTOR": FACTOR, "TRUE_NORTH": True}
    made = run("groundgrid", CRS=GRID, **given)
    return made["CRS_WKT"], FACTOR * np.exp(-1j * math.radians(made["ROTATION"]))


def at(z):
    return (BASE + z).real, (BASE + z).imag


def onto_grid(path, ground, tmp_path, by_way_of=None):
    output = str(tmp_path / (by_way_of or "out.dxf"))
    result = run("unproject", str(path), STRIP=ground[0], TARGET_CRS=GRID, OUTPUT=output)
    if by_way_of:
        result = run("project", output, STRIP=GRID, OUTPUT=str(tmp_path / "out.dxf"))
    drawing = ezdxf.readfile(result["OUTPUT"])
    audit = drawing.audit()
    assert not (audit.has_errors or audit.has_fixes) and drawing.header["$INSUNITS"] == 21
    return drawing, result


def colour(entity):
    own = entity.dxf.color
    return entity.doc.layers.get(entity.dxf.layer).color if own == 256 else own


@pytest.mark.parametrize("by_way_of", [None, "between.gpkg"])
def test_the_drawing_from_the_field(ground, tmp_path, by_way_of):
    drawing, result = onto_grid(DATA / "field/drawing.dxf", ground, tmp_path, by_way_of)
    arc, circle, text, line = entities = [*drawing.modelspace()]
    assert [(each.dxftype(), each.dxf.layer, colour(each)) for each in entities] == [
        ("ARC", "BNDY", 1),
        ("CIRCLE", "MH", 3),
        ("TEXT", "TXT", 2),
        ("LINE", "EP", 5),
    ]
    turn = math.degrees(np.angle(ground[1]))
    assert (arc.dxf.radius, circle.dxf.radius) == pytest.approx(
        (500 * FACTOR, 2 * FACTOR), abs=1e-6
    )
    assert arc.dxf.end_angle == pytest.approx(90 + turn, abs=1e-6)
    assert (text.dxf.text, text.dxf.height) == ("LOT 7", pytest.approx(8 * FACTOR))
    assert text.dxf.rotation == pytest.approx(30 + turn, abs=1e-5)
    assert tuple(line.dxf.end)[:2] == pytest.approx(at(100 * ground[1]), abs=1e-6)
    assert by_way_of or result.log.warnings == []


def test_an_arc_is_measured_as_one():
    source = QgsVectorLayer(f"{DATA / 'field/drawing.dxf'}|geometrytype=LineString")
    source.setCrs(crs(GRID))
    result = run("reduce", source, OWN_GRID=True, LENGTH_UNIT=2)
    lengths = [feature["grid_len"] for feature in result.features]
    assert lengths == pytest.approx([250 * math.pi, 4 * math.pi, 100], abs=1e-6)


@pytest.mark.parametrize("version", ["R2000", "R2018"])
def test_what_else_a_drafter_draws(ground, tmp_path, version):
    made = ezdxf.new(version, setup=True)
    made.layers.add("Zäune", color=30, linetype="DASHED")
    made.layers.add("OLD", color=4).off()
    space, corners = made.modelspace(), [(0, 0), (100, 0.4), (100 + 80j, -0.05), (80j, 0)]
    fence = {"layer": "Zäune"}
    space.add_lwpolyline([(*at(z), b) for z, b in corners], "xyb", close=True, dxfattribs=fence)
    space.add_line(at(0), at(9), {"color": 140, **fence})
    space.add_line(at(0), at(9j), {"layer": "OLD"})
    label = space.add_text("Flur 5%%d", height=2.5, rotation=123)
    label.set_placement(at(50), align=TextEntityAlignment.MIDDLE_CENTER)
    space.add_mtext("A {b}\\PStraße", {"insert": at(5), "char_height": 3})
    space.add_polyline3d([(*at(0), 1), (*at(5), 2), (*at(5j), 4)])
    space.add_hatch(color=1).paths.add_polyline_path([at(0), at(7), at(7j)])
    made.blocks.new("TREE").add_circle((0, 0), 1.5)
    space.add_blockref("TREE", at(20j))
    space.add_ellipse(at(0), (30, 0), 0.5)
    space.add_open_spline([at(0), at(10 + 10j), at(20), at(30 + 5j)])
    made.saveas(tmp_path / "in.dxf")

    drawing, result = onto_grid(tmp_path / "in.dxf", ground, tmp_path)
    ring, own, hidden, text, lines, slope, hatch, tree, ellipse, _ = drawing.modelspace()
    expected = [(*at(z * ground[1]), bulge) for z, bulge in corners]
    assert np.array(ring.get_points("xyb")) == pytest.approx(np.array(expected), abs=1e-6)
    assert ring.closed and (ring.dxf.layer, ring.dxf.color, own.dxf.color) == ("Zäune", 256, 140)
    assert colour(ring) == 30 and drawing.layers.get("Zäune").dxf.linetype != "Continuous"
    assert drawing.layers.get(hidden.dxf.layer).is_off()
    alignment, place, _ = text.get_placement()
    assert (text.plain_text(), alignment) == ("Flur 5°", TextEntityAlignment.MIDDLE_CENTER)
    assert tuple(place)[:2] == pytest.approx(at(50 * ground[1]), abs=1e-6)
    assert lines.plain_text().endswith("\nStraße") and hatch.dxftype() == "HATCH"
    assert [vertex.z for vertex in slope.points()] == [1, 2, 4]
    assert tree.dxf.radius == pytest.approx(1.5 * FACTOR) and not ellipse.has_arc
    assert ["1 spline(s)" in text for text in result.log.warnings] == [True]


@pytest.mark.parametrize(
    "text", ["50%%d", "a^Jb", "x\n0\nEOF", "\\P{a}\n", "日本" * 126], ids=[*"abcde"]
)
def test_a_users_text_stays_text(text, tmp_path):
    fields, rows = "Text:string,Layer:string", [[text, "a\n0/b"]]
    source = layer(["Point(500000 0)"], "EPSG:32632", fields=fields, rows=rows)
    path = run("project", source, STRIP="EPSG:32632", OUTPUT=str(tmp_path / "out.dxf"))["OUTPUT"]
    (entity,) = ezdxf.readfile(path).modelspace()
    assert entity.dxf.layer == "a_0_b"
    if entity.dxftype() == "TEXT":
        # By the DXF Reference, %%% is a percent sign, and a caret is followed by a space.
        assert entity.dxf.text.replace("%%%", "%").replace("^ ", "^") == text
    else:
        entity.text = ezdxf.decode_dxf_unicode(entity.text)
        assert entity.plain_text() == text


def test_a_drawing_that_gdal_stops_reading_earns_a_warning(ground, tmp_path):
    made = ezdxf.new()
    made.modelspace().add_line(at(0), at(9))
    made.modelspace().add_spline([at(0), at(10 + 10j), at(20), at(30 + 5j)])
    made.modelspace().add_line(at(0), at(9j))
    made.saveas(tmp_path / "in.dxf")
    drawing, result = onto_grid(tmp_path / "in.dxf", ground, tmp_path)
    assert len(drawing.modelspace()) == 3 or result.warned("be missing")


def test_fractions_flat_arcs_sheets_and_hidden_texts(ground, tmp_path):
    made = ezdxf.new()
    for text in ('FND 1\\S1/2;" PIPE', '{\\H0.7x;\\S5#8;}" REBAR'):
        made.modelspace().add_mtext(text, {"insert": at(0)})
    made.modelspace().add_arc(at(-25000j), 25000, 90, 90.46)
    made.modelspace().add_text("hidden", dxfattribs={"insert": at(0), "invisible": 1})
    made.paperspace().add_text("Sheet 1")
    made.saveas(tmp_path / "in.dxf")
    drawing, result = onto_grid(tmp_path / "in.dxf", ground, tmp_path)
    pipe, rebar, arc, hidden = drawing.modelspace()
    assert (pipe.dxf.text, rebar.dxf.text) == ('FND 1 1/2" PIPE', '5/8" REBAR')
    assert arc.dxf.radius == pytest.approx(25000 * FACTOR, abs=0.01) and hidden.dxf.invisible
    assert result.warned("1 element(s) in paper space")
