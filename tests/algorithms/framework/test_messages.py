"""How messages name parameters, and the summary at the end of a run."""

import re

import pytest
import translate
from dialogs import in_dialog
from layers import points, run
from qgis.core import QgsApplication
from setup.qgis_profile import Profile

from widestrip.algorithms.framework.i18n import tr
from widestrip.algorithms.tools.summary import Summary


@pytest.mark.parametrize(
    ("tool", "text", "expected"),
    [
        ("project", "Set $STRIP, or $CENTRAL_MERIDIAN.", "Set '{STRIP}', or '{CENTRAL_MERIDIAN}'."),
        ("project", "The layer's edges and $INPUT's", "The layer's edges and '{INPUT}''s"),
        ("project", "Set $SCALE.", "Set '{SCALE}'. Under Advanced Parameters: '{SCALE}'."),
        ("graticule", "$CRS: this CRS is bad. Set $CRS.", "'{CRS}': this CRS is bad. Set '{CRS}'."),
        ("traverse", "Check it and $CRS.", "Check it and '{CRS}'."),
        ("project", "Use $geometry, not $EAST_FIELD.", "Use $geometry, not EAST_FIELD."),
    ],
)
def test_ids_become_labels(tool, text, expected):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"widestrip:{tool}")
    labels = {
        p.name(): p.description().partition(" (")[0] for p in algorithm.parameterDefinitions()
    }
    assert in_dialog(tool, lambda: tr(text)) == expected.format(**labels)
    assert tr(text) == text.replace("$", "").replace("geometry", "$geometry")


@pytest.mark.parametrize(
    "text",
    [
        "There is no field 'HEIGHT' in 'my INPUT list'.",
        "Es gibt kein Feld „HEIGHT“.",
        r"Cannot write /data/OUTPUT/a.gpkg, C:\DEM\a.tif, DEM.tif or a.PRJ",
        'It was: DATUM["SCALE 2"]',
        "STRIP_WKT and EAST_FIELD are no parameters here",
        "A layer called STRIP, or $DATUM",
    ],
)
def test_the_users_own_words_stay(text):
    assert in_dialog("project", lambda: tr("{text}").format(text=text)) == text


def test_every_marked_id_is_a_parameter_and_no_remedy_lacks_its_mark():
    tools = QgsApplication.processingRegistry().providerById("widestrip").algorithms()
    ids = {each.name() for tool in tools for each in tool.parameterDefinitions()}
    texts = " ".join(translate.source_texts())
    assert set(re.findall(r"\$([A-Z]\w*)", texts)) <= ids
    assert ids.isdisjoint(re.findall(r"\b(?:[Ss]et|[Ll]eave|[Cc]heck) ([A-Z]\w*)", texts))


def test_a_run_ends_with_what_it_wrote_and_a_count_of_its_warnings():
    result = run("project", points([(9, 50), (9, 95)]), STRIP="EPSG:32632", FAILED="memory:")
    assert result.log.warnings
    # Processing adds its list of results.
    assert result.log.infos[-2] == (
        f"Done, with {len(result.log.warnings)} warning(s). Projected: 2 feature(s) in EPSG:32632. "
        "Failed features: 1 feature(s) in EPSG:4326."
    )


def test_the_summary_names_a_choice_and_rounds_errors(monkeypatch):
    made, real = [], Summary.of
    monkeypatch.setattr(Summary, "of", lambda *given: made.append(real(*given)) or made[0])
    out = run("fitstrip", points([(9, 50), (11, 50.2), (10, 50.7)]), PROJECTION=1)
    values = dict(line.split(": ") for line in made[0].values)
    assert values["Projection"].startswith("Lambert")
    assert float(values["Largest error (ppm)"]) == round(out["MAX_PPM"], 4)


def test_qgis_process_uses_ids_and_imports_nothing_of_the_desktop(archive, tmp_path):
    profile = Profile(tmp_path)
    profile.install(archive)
    plugin = profile.plugins / "widestrip"
    (plugin / "algorithms/desktop/__init__.py").write_text("raise SystemExit('imported')")
    values = {"INPUT": plugin / "samples" / "country.geojson", "OUTPUT": "out.gpkg"}
    arguments = [f"{name}={value}" for name, value in values.items()]
    output = profile.qgis_process("run", "widestrip:project", "--", *arguments, "TOLERANCE=1")
    assert "set STRIP or CENTRAL_MERIDIAN" in output
    assert "Done. Projected: 1 feature(s)" in output
