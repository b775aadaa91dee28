"""Loads the plugin into a real QGIS for every test here."""

import gc
import tempfile

import pytest
from columns import HAS_COLUMNS
from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProject
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper
from qgis.PyQt import sip

import widestrip
from widestrip.algorithms.desktop.field_box import FieldBoxes
from widestrip.algorithms.layers import reader


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    # The tests read English messages, whatever the system's language.
    qgis_app.setTranslation("en")
    plugin = widestrip.classFactory(None)
    plugin.initProcessing()
    yield plugin
    plugin.unload()
    # QGIS keeps the traceback of each failed run, and with it the caller's layers. Freed after
    # QGIS has gone, they would crash the interpreter. So would the layers of a batch's cells.
    gc.collect()
    for kind in (QgsAbstractProcessingParameterWidgetWrapper, QgsProcessingContext, QgsMapLayer):
        for leaked in [each for each in gc.get_objects() if issubclass(type(each), kind)]:
            if not sip.isdeleted(leaked) and sip.ispyowned(leaked):
                sip.delete(leaked)


@pytest.fixture(scope="session", autouse=True)
def temporary_folder(tmp_path_factory):
    """Results that could not take their place are kept there, and should go with pytest's files."""
    tempfile.tempdir = str(tmp_path_factory.mktemp("temporary"))
    yield
    tempfile.tempdir = None


@pytest.fixture
def field_boxes():
    """The one part of the window that QGIS's own dialogs need."""
    boxes = FieldBoxes()
    yield
    boxes.remove()


@pytest.fixture
def qgis_project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def speak(plugin, qgis_app):
    def speak(language):
        plugin.unload()
        qgis_app.setTranslation(language)
        plugin.initProcessing()

    yield speak
    speak("en")


@pytest.fixture(scope="session", autouse=True)
def small_input():
    """Where GDAL has columns, samples of a few rows take them too. Gives the real limit.

    On an older GDAL the same tests cover the way of small inputs.
    """
    limit = reader._SMALL
    if HAS_COLUMNS:
        reader._SMALL = -1
    return limit
