"""How messages name parameters, and the summary at the end of a run."""

import pytest
from layers import points, run
from qgis.core import QgsApplication
from setup.qgis_profile import Profile

from widestrip.algorithms.framework.audience import with_labels
from widestrip.algorithms.framework.summary import Summary


def worded(tool, text):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"widestrip:{tool}")
    labels = {
        p.name(): p.description().partition(" (")[0] for p in algorithm.parameterDefinitions()
    }
    return with_labels(algorithm, text), labels


@pytest.mark.parametrize(
    ("tool", "text", "expected"),
    [
        ("project", "Set STRIP, or CENTRAL_MERIDIAN.", "Set '{STRIP}', or '{CENTRAL_MERIDIAN}'."),
        ("project", "The layer's edges and INPUT's", "The layer's edges and '{INPUT}''s"),
        ("project", "Set DATUM.", "Set '{DATUM}'. Under Advanced Parameters: '{DATUM}'."),
        ("graticule", "CRS: this CRS is bad. Set CRS.", "'{CRS}': this CRS is bad. Set '{CRS}'."),
        ("traverse", "Check it and CRS.", "Check it and '{CRS}'."),
    ],
)
def test_ids_become_labels(tool, text, expected):
    result, labels = worded(tool, text)
    assert result == expected.format(**labels)


@pytest.mark.parametrize(
    "text",
    [
        "There is no field 'HEIGHT' in 'my INPUT list'.",
        "Es gibt kein Feld „HEIGHT“.",
        r"Cannot write /data/OUTPUT/a.gpkg, C:\DEM\a.tif, DEM.tif or a.PRJ",
        'It was: DATUM["SCALE 2"]',
        "STRIP_WKT and EAST_FIELD are no parameters here",
    ],
)
def test_the_users_own_words_stay(text):
    assert worded("project", text)[0] == text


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
