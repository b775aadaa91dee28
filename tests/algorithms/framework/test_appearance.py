"""The look of a loaded result. tests/window/ sees the same in QGIS's window."""

import pytest
from layers import points
from qgis.core import (
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsVectorLayerSimpleLabeling,
)
from qgis.gui import QgsAttributeForm, QgsGui


@pytest.fixture
def load(qgis_project, monkeypatch):
    import processing

    # pytest-qgis's interface has no layer tree to put results in.
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)

    def load(tool, source, **values):
        before = set(qgis_project.mapLayers()) | {source.id()}
        qgis_project.addMapLayer(source)
        values = {"INPUT": source.id(), "OUTPUT": "TEMPORARY_OUTPUT", **values}
        processing.runAndLoadResults(f"widestrip:{tool}", values)
        (added,) = set(qgis_project.mapLayers()) - before
        return qgis_project.mapLayer(added)

    return load


def test_a_name_keeps_the_users_brackets_and_a_renamed_result_starts_anew(load):
    source = points([(10, 50)])
    source.setName("wells (2024)")
    first = load("project", source, STRIP="EPSG:32632")
    assert load("project", first, STRIP="EPSG:32633").name() == "wells (2024) (EPSG:32633)"
    first.setName("final")
    assert load("project", first, STRIP="EPSG:32633").name() == "final (EPSG:32633)"


def test_a_users_field_of_the_same_name_is_left_alone(load, tmp_path):
    source = points([(10, 50)], fields="scale:double", rows=[(500.0,)])
    first = load("addfactors", source, OUTPUT=str(tmp_path / "first.gpkg"))
    aliases = load("addfactors", first).attributeAliases()
    assert aliases["scale"] == ""
    assert aliases["scale_2"] == "Scale factor"
    assert aliases["scale_3"] == "Scale factor [scale_3]"


def test_saving_a_form_does_not_round_the_values(load):
    QgsGui.editorWidgetRegistry().initEditors()
    source = points([(10.123, 50)], fields="name:string", rows=[("a",)])
    result = load("addfactors", source, STRIP="EPSG:32632")
    before = next(result.getFeatures())
    result.startEditing()
    form = QgsAttributeForm(result, before)
    form.changeAttribute("name", "b")
    assert form.save()
    assert next(result.getFeatures()).attributes() == ["b", *before.attributes()[1:]]
    result.rollBack()


@pytest.mark.parametrize("with_rules", [False, True])
@pytest.mark.parametrize(("tool", "stays"), [("addfactors", True), ("project", False)])
def test_labels_that_were_moved_by_hand_keep_their_place_only_in_the_same_crs(
    load, tool, stays, with_rules
):
    source, settings = points([(10, 50)], fields="x:double"), QgsPalLayerSettings()
    settings.fieldName, key = "x", QgsPalLayerSettings.Property.PositionX
    settings.dataDefinedProperties().setProperty(key, QgsProperty.fromField("x"))
    root = QgsRuleBasedLabeling.Rule(None)
    root.appendChild(QgsRuleBasedLabeling.Rule(QgsPalLayerSettings(settings)))
    source.setLabeling(
        QgsRuleBasedLabeling(root) if with_rules else QgsVectorLayerSimpleLabeling(settings)
    )
    source.setLabelsEnabled(True)

    result = load(tool, source)
    copied = result.labeling().settings(result.labeling().subProviders()[0])
    assert result.labelsEnabled()
    assert copied.fieldName == "x"
    assert copied.dataDefinedProperties().isActive(key) == stays
