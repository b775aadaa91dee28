"""Loads the plugin into a real QGIS for every test here."""

import gc

import pytest

import widestrip


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    plugin = widestrip.classFactory(None)
    plugin.initProcessing()
    yield plugin
    plugin.unload()
    # A layer kept alive by a traceback would crash if it were freed after QGIS has gone.
    gc.collect()
