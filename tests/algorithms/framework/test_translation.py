"""Every text that users read is translated, and QGIS's language setting selects it."""

import ast
import json
import re

import pytest
import translate
from dialogs import in_dialog
from layers import crs, points, run
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsProcessingException,
)
from qgis.PyQt.QtCore import QTranslator
from setup.qgis_profile import Profile

from widestrip.algorithms.crs import wkt
from widestrip.algorithms.crs.pseudo_crs import pseudo_crs
from widestrip.algorithms.crs.reference_system import read_crs
from widestrip.algorithms.desktop.menu import example_model
from widestrip.algorithms.framework.i18n import CONTEXT, tr
from widestrip.core.methods import METHODS
from widestrip.core.pseudo import Bonne, Wiechel

CATALOGUES = sorted(translate.FOLDER.glob("*.ts"))
GERMAN_NAME = "Layer in Streifen oder Gitter projizieren"
REMEDY = "Run scripts/translate.py and mend what it lists."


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


@pytest.mark.parametrize("catalogue", CATALOGUES, ids=lambda path: path.stem)
def test_a_translation_names_the_same_parameters_and_tools(catalogue):
    tools = QgsApplication.processingRegistry().providerById("widestrip").algorithms()
    ids = {each.name() for tool in tools for each in tool.parameterDefinitions()} - {"CRS"}
    translations, wrong = translate.read(catalogue), []

    def named(text):
        return ids.intersection(re.findall(r"[\w-]+", text)), set(re.findall(r"\$[\w-]+", text))

    for text, translation in translations.items():
        cited = [tool.displayName() for tool in tools if f"'{tool.displayName()}'" in text]
        has_tools = all(translations[name] in translation for name in cited)
        if translation and not (has_tools and named(text) == named(translation)):
            wrong.append(translation)
    assert wrong == []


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
    names = {*METHODS, "Bonne", "Stab-Werner", "Wiechel", "UTM", "Gon", "Bilinear"}
    assert texts() & english == {*names, "West (ouest, oeste, ovest)"}


@pytest.mark.parametrize(
    ("language", "expected"),
    [("de", GERMAN_NAME), ("de_AT", GERMAN_NAME), ("ja", "Project a layer to a strip or grid")],
)
def test_the_language_is_qgiss_and_goes_with_the_plugin(language, expected, speak, plugin):
    speak(language)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("widestrip:project")
    assert algorithm.displayName() == expected
    assert {"Gauss-Krueger", "reproject"} < set(algorithm.tags())
    plugin.unload()
    assert tr("Project a layer to a strip or grid") == "Project a layer to a strip or grid"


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


def test_a_german_dialog_names_parameters_by_their_labels(speak):
    speak("de")
    assert in_dialog("graticule", lambda: tr("Set $CRS to the map that you want to draw on.")) == (
        "Setzen Sie „Projiziertes KBS“ auf die Abbildung, in der Sie zeichnen möchten."
    )


@pytest.mark.parametrize(
    ("kind", "parameter", "value", "cause"),
    [
        (None, "Scale factor at natural origin", 0, "der Maßstabsfaktor 0 ist"),
        (None, "Latitude of natural origin", 100, "die Breite des Ursprungs 100°"),
        (Bonne, "Latitude of natural origin", 100, "der Berührungsbreitenkreis 100°"),
        (Wiechel, "Latitude of natural origin", 50, "der Ursprung muss ein Pol sein"),
        (Wiechel, "Twist", 99, "die Verdrehung 99 ist"),
    ],
)
def test_the_cores_refusal_of_a_crs_is_german(kind, parameter, value, cause, speak):
    speak("de")
    datum = read_crs(crs("EPSG:4326"))
    good = pseudo_crs(kind(datum.ellipsoid), datum.definition) if kind else crs("EPSG:32632")
    text = re.sub(f'(?<="{parameter}",)[^,]+', str(value), wkt.text_of(good))
    with pytest.raises(QgsProcessingException, match=cause):
        read_crs(QgsCoordinateReferenceSystem.fromWkt(text.replace(',ID["EPSG",32632]', "")))


def test_qgis_process_speaks_the_language_of_its_profile(archive, tmp_path):
    profile = Profile(tmp_path)
    profile.install(archive)
    (settings,) = tmp_path.glob("profiles/default/*/QGIS*.ini")
    with settings.open("a") as file:
        file.write("\n[locale]\noverrideFlag=true\nuserLocale=de\n")
    description = json.loads(profile.qgis_process("help", "widestrip:project", "--json"))
    assert description["algorithm_details"]["name"] == GERMAN_NAME
