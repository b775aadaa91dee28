"""What people type into the toolbox finds the right tool among a few."""

import pytest
from qgis.core import QgsApplication
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QModelIndex

# QGIS's own tools count too.
FEW = 5
GROUND = {"reduce", "groundgrid", "addfactors"}
ENGLISH = {
    "UTM": {"project", "addzones"},
    "gauss kruger": {"project"},
    "Gauss-Krüger": {"project"},
    "gauss krueger": {"project"},
    "convergence": {"addfactors"},
    "grid to ground": GROUND,
    "site grid": {"sitegrid"},
    "DMS": {"convertfields"},
    "MGRS": {"addzones"},
    "traverse": {"traverse"},
    "DXF": {"exportpoints", "unproject"},
    "stake": {"exportpoints"},
    "inverse": {"reduce", "unproject"},
    "warp": {"projectraster"},
    "GeoPackage": {"projectdataset"},
    "world map": {"project", "graticule"},
}
# So many of QGIS's tools have these words that only ours are counted.
COMMON = {"export": {"exportpoints"}, "raster": {"projectraster"}, "import": {"convertfields"}}
GERMAN = {
    "Gauß-Krüger": {"project"},
    "gauss krüger": {"project"},
    "Konvergenz": {"addfactors"},
    "Meridiankonvergenz": {"addfactors"},
    "Gitter zu Gelände": GROUND,
    "Streckenreduktion": {"reduce"},
    "örtliches System": {"sitegrid"},
    "lokales Koordinatensystem": {"sitegrid"},
    "Passpunkte": {"sitegrid"},
    "GMS": {"convertfields"},
    "Grad Minuten Sekunden": {"convertfields"},
    "Polygonzug": {"traverse"},
}


def listed(model, parent):
    for row in range(model.rowCount(parent)):
        index = model.index(row, 0, parent)
        if algorithm := model.toolboxModel().algorithmForIndex(model.mapToSource(index)):
            yield algorithm.id().replace("widestrip:", "")
        yield from listed(model, index)


@pytest.mark.parametrize(("language", "searches"), [("en", ENGLISH), ("de", {**ENGLISH, **GERMAN})])
def test_the_toolbox_finds_the_tool_among_a_few(language, searches, speak):
    speak(language)
    toolbox, wrong = QgsProcessingToolboxProxyModel(), {}
    for words, wanted in searches.items():
        toolbox.setFilterString(words)
        found = set(listed(toolbox, QModelIndex()))
        if not wanted <= found or len(found) > FEW:
            wrong[words] = found
    assert wrong == {}
    for words, wanted in COMMON.items():
        toolbox.setFilterString(words)
        assert {each for each in listed(toolbox, QModelIndex()) if ":" not in each} == wanted


def test_each_tool_has_its_own_tags_and_keeps_the_english_ones_in_german(speak):
    def tags():
        provider = QgsApplication.processingRegistry().providerById("widestrip")
        return {each.name(): frozenset(each.tags()) for each in provider.algorithms()}

    english = tags()
    speak("de")
    assert len(set(english.values())) == len(english)
    assert [name for name, german in tags().items() if not german > english[name]] == []
