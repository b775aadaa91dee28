"""Every text that users read is translated, and QGIS's language setting selects it."""

import ast
import json

import pytest
import translate
from layers import points, run
from qgis.core import QgsApplication, QgsExpression, QgsProcessingException
from qgis.PyQt.QtCore import QTranslator
from setup.qgis_profile import Profile
from source_tree import build_zip

from widestrip.algorithms.framework.i18n import CONTEXT, tr
from widestrip.algorithms.menu import example_model
from widestrip.core.mapping import METHODS

CATALOGUES = sorted(translate.FOLDER.glob("*.ts"))
GERMAN_NAME = "In breiten Streifen projizieren"
REMEDY = "Run scripts/translate.py and mend what it lists."


@pytest.fixture
def speak(plugin, qgis_app):
    def speak(language):
        plugin.unload()
        qgis_app.setTranslation(language)
        plugin.initProcessing()

    yield speak
    speak("en")


@pytest.mark.parametrize("catalogue", CATALOGUES, ids=lambda path: path.stem)
def test_every_text_has_a_translation_with_its_placeholders(catalogue):
    assert translate.faults(catalogue) == [], REMEDY
    assert translate.read(catalogue).keys() == translate.source_texts().keys(), REMEDY


@pytest.mark.parametrize("catalogue", CATALOGUES, ids=lambda path: path.stem)
def test_the_compiled_file_is_up_to_date(catalogue):
    translator = QTranslator()
    assert translator.load(str(catalogue.with_suffix(".qm"))), REMEDY
    expected = translate.read(catalogue)
    compiled = {text: translator.translate(CONTEXT, text.encode()) for text in expected}
    assert compiled == expected, REMEDY


def test_the_script_keeps_translations_and_reports_gaps(tmp_path):
    catalogue = tmp_path / "widestrip_fr.ts"
    given = {"Method": "Fuseau <&>", "strip {meridian}": "fuseau {méridien}", "Unused": "Inutile"}
    translate.write(catalogue, given)
    written, faults = translate.read(catalogue), translate.faults(catalogue)
    assert written["Method"] == "Fuseau <&>"
    assert "Unused" not in written
    assert {"Other placeholders: 'strip {meridian}'", "No translation: 'Report'"} < set(faults)
    assert len(faults) == len(written) - 1


def test_nothing_is_translated_at_import():
    early = []
    for path in translate.source_files():
        tree = ast.parse(path.read_text(encoding="utf-8"))
        functions = [node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)]
        late = {call for f in functions for line in f.body for call in translate.tr_calls(line)}
        early += [(path.name, call.lineno) for call in translate.tr_calls(tree) if call not in late]
    assert early == []


def shown_texts(algorithm):
    yield from (algorithm.displayName(), algorithm.group(), algorithm.shortHelpString())
    yield from (output.description() for output in algorithm.outputDefinitions())
    for parameter in algorithm.parameterDefinitions():
        yield from (parameter.description(), parameter.help())
        if parameter.type() == "enum":
            yield from parameter.options()


def test_no_algorithm_shows_english_in_german(speak):
    def texts():
        provider = QgsApplication.processingRegistry().providerById("widestrip")
        return {text for algorithm in provider.algorithms() for text in shown_texts(algorithm)}

    english = texts()
    speak("de")
    names = {*METHODS, "Bonne", "Stab-Werner", "Wiechel", "Gon", "West (ouest, oeste, ovest)"}
    assert texts() & english == names


@pytest.mark.parametrize(
    ("language", "expected"),
    [("de", GERMAN_NAME), ("de_AT", GERMAN_NAME), ("ja", "Project to a grid or wide strip")],
)
def test_the_language_is_qgiss_and_goes_with_the_plugin(language, expected, speak, plugin):
    speak(language)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("widestrip:project")
    assert algorithm.displayName() == expected
    assert {"Gauss-Krueger", "reproject"} < set(algorithm.tags())
    plugin.unload()
    assert tr("Project to a grid or wide strip") == "Project to a grid or wide strip"


def test_german_reaches_logs_errors_functions_and_the_model_but_no_field(speak):
    speak("de")
    result = run("project", points([(10, 50)]), CENTRAL_MERIDIAN=9)
    assert any("Mittelmeridian 9°" in line for line in result.log.infos)
    assert result.output.fields().names() == ["scale", "scale_ppm", "converg"]
    with pytest.raises(QgsProcessingException, match="Maßstabsfaktor über 0"):
        run("project", points([(10, 50)]), SCALE=-1)
    function = QgsExpression.Functions()[QgsExpression.functionIndex("strip_convergence")]
    assert "Meridiankonvergenz" in function.helpText()
    model = example_model()
    # QGIS names a model's outputs after their labels.
    names = [parameter.name() for parameter in model.parameterDefinitions()]
    assert names == ["INPUT", "HEIGHT", "fitstrip:Bericht", "reduce:Reduziert"]
    labels = [parameter.description() for parameter in model.parameterDefinitions()]
    assert labels == ["Eingabelayer", "Ellipsoidische Höhe (Meter)", "Bericht", "Reduziert"]


def test_qgis_process_speaks_the_language_of_its_profile(tmp_path):
    profile = Profile(tmp_path)
    profile.install(build_zip(tmp_path))
    (settings,) = tmp_path.glob("profiles/default/*/QGIS*.ini")
    with settings.open("a") as file:
        file.write("\n[locale]\noverrideFlag=true\nuserLocale=de\n")
    description = json.loads(profile.qgis_process("help", "widestrip:project", "--json"))
    assert description["algorithm_details"]["name"] == GERMAN_NAME
